import axe from "axe-core";
import { pb } from "../../scripts/formulas";
import { writeDcc } from "../../src/certificate/dcc";
import { Standards } from "../../src/jobs/common/standards";
import { valuesIn } from "../../src/workbook/content";
import { browserForTests, paneOf } from "../support/browser";
import { certificateOf, exampleJob } from "../support/certificates";
import { expectNear } from "../support/expect";
import { density, measured, weightsDcc } from "../support/synthetic-dcc";

const browser = browserForTests();

const WEIGHTS = weightsDcc(
  [
    { name: "Piston", results: measured("mass_mass", 0.2), conditions: density(10080) },
    { serial: "007", results: measured("", 5.00001), conditions: "" },
    { serial: "1-2", results: measured("mass_mass", 2.000003), conditions: "" },
  ],
  "=1+1",
);

const choose = (page, ...texts) =>
  page
    .getByLabel("Digital calibration certificates")
    .setInputFiles(
      texts.map((text, i) => ({ name: `file-${i}.xml`, mimeType: "text/xml", buffer: Buffer.from(text) })),
    );

const standardsOf = ({ values }) => valuesIn({ values }, { row: 0, column: 0, rows: values.length, columns: 10 });

test("weights are asked about, and go below the standards that there are", async () => {
  const { page, excel } = await browser.openExcel();
  const pane = paneOf(page);
  await pane.insert("Generated pressure");
  await pane.tab("Start");
  const sheet = excel.sheet("Standards");
  const before = standardsOf(sheet);

  await choose(page, "<html/>");
  await pane.sees(/file-0.xml: This is XML with the root "html"/);
  await choose(page, WEIGHTS);
  await page.getByLabel(/007.*true or the conventional/).selectOption("conventional");
  await page.getByLabel(/007.*density/).fill("7920");
  await pane.press("Continue");
  await pane.sees(/needs its unit/);
  await page.getByLabel(/007.*density/).fill("7920 kg/m3");
  await pane.press("The same for the unanswered");
  await pane.press("Continue");
  await pane.fill("Name of the mass set", "example weights");
  await pane.press("Add to the standards");
  await pane.sees(/There is a standard named "example weights" already/);
  await pane.shot("import");
  await page.evaluate(axe.source);
  expect((await page.evaluate(() => window.axe.run())).violations).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect(standardsOf(sheet)).toEqual(before);

  await pane.fill("Name of the mass set", "Set B");
  await pane.press("Add to the standards");
  await pane.sees(/Added Set B to the sheet Standards/);
  expect(await excel.calculate()).toEqual([]);
  const after = standardsOf(sheet);
  const filled = before.findLastIndex((row) => row.some(Boolean)) + 1;
  expect(after.slice(0, filled)).toEqual(before.slice(0, filled));
  expect(excel.sheet("Lists").get("B3:B4")).toEqual([["Example weights"], ["Set B"]]);
  const { certificate, part } = new Standards(after).find("Set B");
  expect([certificate, part.cells]).toEqual([
    "=1+1",
    [
      ["weight", "true mass / kg", "conventional mass / kg", "density / kg/m3", "uncertainty / mg", "k"],
      ["Piston", 0.2, null, 10080, 3, 2],
      ["007", null, 5.00001, 7920, 3, 2],
      ["1-2", 2.000003, null, 7920, 3, 2],
    ],
  ]);
});

test("a balance and weights make the sheet of standards, and give the budget that the certifying lab gets", async () => {
  const { page, excel } = await browser.openExcel();
  const pane = paneOf(page);
  await choose(
    page,
    writeDcc(certificateOf("cross-float")),
    weightsDcc([{ name: "Piston" }, { results: measured("mass", 10) }]),
  );
  await pane.fill("Name of the balance", "B");
  await pane.fill("Name of the mass set", "M");
  await pane.shot("import-balance");
  await pane.press("Add to the standards");
  await pane.sees("Added B and M to the sheet Standards");
  expect(await excel.calculate()).toEqual([]);

  const cells = standardsOf(excel.sheet("Standards"));
  const [record, set] = await Promise.all(["B", "M"].map((name) => pb("SECTION", cells, name)));
  const { job, inputs, standards } = exampleJob("cross-float");
  const [imported, own] = await Promise.all(
    [record, await pb("JOB", job, inputs, standards, "Balance record")].map(async (balance) => {
      const budget = await pb(
        "BUDGET",
        "pressure",
        [...balance, ["gravity", 9.81], ["temperature", 23]],
        "piston, 2",
        set,
      );
      return ["Result", "Combined uncertainty"].map((name) => budget.find((row) => row[0] === name)[1]);
    }),
  );
  expectNear(imported, own, { absolute: own[1] / 100 });
});
