// Identifying, optimising and comparing designs, in the pane behind office.js.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeXlsx } from "../../files/xlsx";
import { column, pb } from "../../scripts/formulas";
import { browserForTests, OUTPUT, paneOf } from "../support/browser";
import { crossfloat } from "../support/command";
import { longTest } from "../support/long";

const browser = browserForTests();

async function open() {
  const { page, excel } = await browser.openExcel();
  return { page, excel, pane: paneOf(page) };
}

longTest(
  "the template's optimisation can be cancelled, and writes a design and a run that the command audits",
  async () => {
    const { page, excel, pane } = await open();
    page.setDefaultTimeout(180_000);
    await pane.insert("Optimise a design");
    await pane.tab("Job");
    await pane.sees(/Starting design: largest area change/);
    await pane.tab("Optimise");
    await pane.press("Run");
    await pane.press("Cancel");
    await pane.sees("Cancelled.");
    await pane.press("Run");
    await pane.sees(/The largest area change is \(1\d\.\d+ ± [\d.]+\) ppm, from 71\.\d ppm/);
    await pane.figures(3);
    await pane.shot("excel-optimise");
    await pane.press("Write to new sheet");
    await pane.sees(/Written to Run/);
    await pane.press("Insert Excel charts");
    await pane.sees("Charts inserted beside the run.");
    await pane.press("Write the design alone");
    await pane.sees(/The design is at Design!A1/);
    const [change] = column(await pb("FEM", excel.sheet("Design").get("A1:H40"), "500 MPa"), "Area change");
    expect(Math.abs(change)).toBeLessThan(20);

    await excel.calculate();
    expect(excel.sheet("Run").values[0][1]).toBe("current");
    const path = join(OUTPUT, "optimised.xlsx");
    writeFileSync(
      path,
      await writeXlsx([{ name: "Run", values: excel.sheet("Run").values, formulas: [], looks: [], widths: [] }]),
    );
    expect((await crossfloat("check", path)).stdout).toMatch(/optimisation, intact[^]*recomputed, and it agrees/);
    const inputs = excel.sheet("Optimise a design");
    inputs.set(`B${inputs.values.findIndex((row) => row?.[0] === "inner gap start") + 1}`, [[27]]);
    await pane.tab("Runs");
    await pane.sees(/stale: bounds, row 1 \(lower\) changed from 0.026 to 0.027/);
  },
);

longTest("bounds can be typed, and designs plotted together", async () => {
  const { pane } = await open();
  await pane.tab("Job");
  await pane.tab("Optimise");
  await pane.fill("Assembly", "lne-200");
  await pane.fill("Range of pressures", "100 MPa");
  await pane.press("Run");
  await pane.sees(/name a field or a keypoint to vary/);
  await pane.fill("Field or keypoint", "jacket ratio");
  await pane.fill("Lower bound", "0.1");
  await pane.fill("Upper bound", "0.5");
  await pane.press("Run");
  await pane.sees(/The largest area change is \(0\.0\d+ ± [\d.]+\) ppm, from 80\.\d ppm/);
  await pane.figures(3);
  await pane.shot("excel-optimise-typed");

  await pane.tab("Study");
  await pane.press("Plot several designs together");
  await pane.fill("Assembly 1", "lne-200");
  await pane.fill("Assembly 2", "double-piston-500");
  await pane.fill("Up to", "200 MPa");
  await pane.press("Plot together");
  await pane.sees(/Design 2: Up to: the value is missing/);
  await pane.view.getByLabel("Up to").nth(1).fill("500 MPa");
  await pane.press("Plot together");
  await pane.figures(2);
  expect(await pane.view.getByLabel("Their curves", { exact: true }).locator("tbody tr").count()).toBe(20);
  await pane.shot("excel-designs-together");
});

longTest("a study shows both swept variables", async () => {
  const { pane } = await open();
  await pane.insert("Double piston");
  await pane.tab("Study");
  await pane.press("Run");
  await pane.figures(5);
  const map = pane.view.getByRole("img", { name: "Area change over both variables" });
  expect(await map.locator("rect").count()).toBe(24);
  expect(await map.textContent()).toMatch(/outlet length \/ mm[^]*outlet gap \/ µm/);
  await pane.shot("excel-study-maps");
});

longTest("an identified unit goes on to the budget of lambda", async () => {
  const { pane } = await open();
  await pane.insert("Identify a unit");
  await pane.tab("Job");
  await pane.sees(/χ² = /);
  await pane.figures(2);
  await pane.view.getByText("Fitted fields").click();
  await pane.shot("excel-identify");
  await pane.tab("Budget");
  await pane.fill("Draws", "300");
  await pane.press("Run");
  await pane.sees("Write to new sheet");
  await pane.shot("excel-identify-budget");
});
