import { readFileSync } from "node:fs";
import { column } from "../../scripts/formulas";
import { browserForTests, paneOf } from "../support/browser";
import { expectLneTable } from "../support/expect";

const browser = browserForTests();
let page, excel, pane;
beforeEach(async () => {
  ({ page, excel } = await browser.openExcel());
  pane = paneOf(page);
});

async function insert(title) {
  await pane.insert(title);
  expect(await excel.calculate()).toEqual([]);
}

test("a run on the example goes through the worker, is plotted and written as plain values; a long one can be cancelled", async () => {
  await insert("LNE 200 MPa");
  await pane.tab("Solve");
  await pane.press("Run");
  await pane.sees("Write to new sheet");
  await pane.figures(8);
  await pane.shot("excel-solve");
  await pane.press("Write to new sheet");
  await pane.sees(/Written to Run!A1/);
  const sheet = excel.sheet("Run");
  expectLneTable(sheet.get("A5:D10"), "No. 4");
  expect(sheet.formulas.map(({ formula }) => formula)).toEqual([
    expect.stringMatching(/^=PB.CHECK\(A2:L\d+,PB.JOB\(.*"assembly"\),PB.JOB\(.*"pressures"\)\)$/),
  ]);
  for (const blank of [null, "", 0]) {
    excel.blank = blank;
    await excel.calculate();
    expect(sheet.get("B1")).toEqual([["current"]]);
  }
  await pane.press("Insert Excel charts");
  await pane.sees("Charts inserted");
  expect(sheet.charts).toMatchObject([
    { x: "A6:A10", y: "C6:C10", yTitle: "Lambda / 1/MPa" },
    { x: "A6:A10", y: "D6:D10", xTitle: "Pressure / MPa" },
  ]);
  await cancelsAndRefuses();
});

test("an assembly is picked from the selection, and nothing is overwritten unasked", async () => {
  const sheet = excel.sheet("Sheet1");
  sheet.set("B2", [
    ["design", "lne-200"],
    ["piston radius", "4,000116 mm"],
    ["cylinder radius", "4,000388 mm"],
  ]);
  sheet.set("F20", [["keep me"]]);
  await pane.tab("Solve");
  excel.select("Sheet1", "B:C");
  await pane.press("Use selection for Assembly");
  await pane.sees("Geometry, loads and restraints");
  await pane.press("Run");
  excel.select("Sheet1", "A3");
  await pane.press("Write at selection");
  await pane.sees(/holds inputs of this run/);
  excel.select("Sheet1", "E10");
  await pane.press("Write at selection");
  await pane.press("Keep the cells");
  expect([sheet.get("F20"), sheet.get("E10")]).toEqual([[["keep me"]], [[null]]]);
  await pane.press("Write at selection");
  await pane.press("Overwrite");
  await pane.sees(/Written to/);
  expectLneTable(sheet.get("E14:H19"), "No. 5");
  expect(sheet.get("F20")).toEqual([[null]]);
});

test("a write that fails keeps the result: protected sheet, deleted target, cell-edit mode", async () => {
  await pane.tab("Solve");
  await pane.fill("Assembly", "lne-200");
  await pane.press("Run");
  await pane.sees("Write to new sheet");
  const sheet = excel.sheet("Sheet1");
  excel.select("Sheet1", "A1");
  sheet.isProtected = true;
  await pane.press("Write at selection");
  await pane.sees(/protected.*result is kept/);

  sheet.isProtected = false;
  sheet.set("A1", [["in use"]]);
  await pane.press("Write at selection");
  await pane.sees(/is not empty/);
  excel.sheets.shift();
  await pane.press("Overwrite");
  await pane.sees(/no longer exists.*result is kept/);

  excel.editing = true;
  await pane.press("Write to new sheet");
  await pane.sees(/If a cell is being edited/);
  expect(excel.sheet("Run")).toBeUndefined();
  excel.editing = false;
  await pane.sees(/Written to Run/);
  expectLneTable(excel.sheet("Run").get("A5:D10"), "No. 4");
});

/** A long run shows its progress and can be cancelled, and bad input names its cause. */
async function cancelsAndRefuses() {
  await pane.tab("Budget");
  await pane.fill("Draws", "100000");
  await pane.press("Run");
  await page.waitForFunction(() => document.querySelector("progress")?.value > 0);
  await pane.press("Cancel");
  await pane.sees("Cancelled.");
  await pane.fill("Draws", "300");
  await pane.press("Run");
  await pane.figures(2);
  await pane.shot("excel-budget");
  await pane.tab("Solve");
  await pane.fill("Pressures", "900 MPa");
  await pane.press("Run");
  expect(await pane.sees(/outside the range/)).toMatch(/900 MPa.*DEHS/);
}

test("a measured profile is shown beside the ideal gap", async () => {
  await insert("Measured profile");
  await pane.tab("Solve");
  await pane.press("Run");
  await pane.figures(9);
  expect(await pane.view.getByText("ideal gap").filter({ visible: true }).count()).toBe(5);
  await pane.shot("excel-profile");
});

test("the design study shows that a narrower outlet slows the double piston's fall", async () => {
  await insert("Double piston");
  await pane.tab("Study");
  await pane.press("Run");
  await pane.figures(1);
  await pane.shot("excel-study");
  await pane.press("Write to new sheet");
  await pane.sees(/Written to Run/);
  const table = excel.sheet("Run").get("A5:H29");
  const rates = column(table, "Fall rate").slice(8, 16);
  expect(
    column(table, "outlet gap")
      .slice(8, 16)
      .map((gap) => gap.toFixed(1)),
  ).toEqual(["0.3", "0.4", "0.5", "0.6", "0.7", "0.8", "0.9", "1.0"]);
  expect(rates).toEqual([...rates].sort((a, b) => a - b));
  // The published design: the independent solver's two leaks over the inner piston's area.
  expect(rates[2] / (20.29113 + 166.1621 * (4.5011 / 2.5) ** 2)).toBeCloseTo(1, 2);
});

test("names that look like formulas, numbers, dates or markup stay text in cells, pane and CSV", async () => {
  const names = ["=1+1", "-5", "1-2", "<b>"];
  const sheet = excel.sheet("Sheet1");
  sheet.set("A1", [
    ["A0", "10 mm2", "", "20 ppm"],
    ["gravity", 9.81, "", ""],
  ]);
  names.forEach((_, i) => sheet.formats.set(`${4 + i} 0`, "@"));
  sheet.set("A4", [["weight", "mass / kg", "uncertainty / mg"], ...names.map((name) => [name, 1, 2])]);
  await pane.tab("Budget");
  await pane.fill("Record with uncertainties", "A1:D2");
  await pane.fill("At mass, response or pressure", "-5; 1-2; <b>");
  await pane.fill("Mass set or profile", "A4:C8");
  await pane.fill("Draws", "1000");
  await pane.press("Run");
  await pane.sees("weight <b>");
  expect(await pane.view.locator("b").count()).toBe(0);
  await pane.press("Write to new sheet");
  await pane.sees(/Written to Run/);
  expect(excel.sheet("Run").values.map((row) => row[0])).toEqual(expect.arrayContaining([...names, "-5; 1-2; <b>"]));
  await excel.calculate();
  expect(excel.sheet("Run").get("B1")).toEqual([["current"]]);
  const [file] = await Promise.all([page.waitForEvent("download"), pane.press("Save CSV")]);
  expect(readFileSync(await file.path(), "utf8")).toMatch(/^\ufeffQuantity,Value,Unit\r\nMean,29/);
});

test("the function reference is searched, and inserts a formula into an empty cell only", async () => {
  await pane.tab("Functions");
  await pane.fill("Search", "moist air");
  await pane.sees(/^1 of \d+ functions/);
  await pane.view.getByText("PB.AIRDENSITY", { exact: true }).click();
  await pane.press("Insert formula");
  await pane.sees(/Inserted in/);
  await pane.shot("excel-functions");
  await excel.calculate();
  expect(excel.sheet("Sheet1").get("A1")[0][0]).toBeCloseTo(1.199314, 6);
  await pane.press("Insert formula");
  await pane.sees(/is not empty/);
  const link = await pane.view.getByRole("link").getAttribute("href");
  expect(await (await page.request.get(`${browser.origin}/${link}`)).text()).toContain(`id="${link.split("#")[1]}"`);
});
