import { readFileSync } from "node:fs";
import { join } from "node:path";
import ExcelJS from "exceljs";
import { strFromU8, unzipSync } from "fflate";
import { readXlsx, writeXlsx } from "../../files/xlsx";
import { browserForTests, paneOf } from "../support/browser";
import { crossfloat, ROOT, scratchFile } from "../support/command";
import { expectLneTable, expectNear } from "../support/expect";
import { longTest } from "../support/long";
import { gridOf, openBlank } from "../support/playground";

const browser = browserForTests();

const LNE = "LNE 200 MPa";
const read = (page, address) => gridOf(page, LNE).read(address);
const type = (page, address, text) => gridOf(page, LNE).type(address, text);
const save = (page, name) => gridOf(page, LNE).save(name);
const open = (page, path) => gridOf(page, LNE).open(path);

/** Types beside the first cell that has a label. */
async function enter(page, label, text, sheet = LNE) {
  const grid = gridOf(page, sheet);
  const { values } = await grid.call("cells", sheet);
  await grid.type(`B${values.findIndex((row) => row?.[0] === label) + 1}`, text);
}

/** The first table of the report, as numbers. */
async function results(page) {
  const rows = await read(page, `'${LNE} results'!A1:F40`);
  const [headings, units, ...values] = rows.slice(rows.findIndex(([first]) => first === "Pressure"));
  expect(units[3]).toBe("10⁻⁷ /MPa");
  return [headings, ...values.slice(0, 5).map((row) => row.map((text, j) => Number(text) * (j === 3 ? 1e-7 : 1)))];
}

async function enterUnit5(page) {
  await enter(page, "piston radius", "4.000116");
  await enter(page, "gap", "0.272");
}

test("it opens on the live LNE example, and a pane run writes the same table", async () => {
  const page = await browser.openPlayground();
  const pane = paneOf(page);
  expectLneTable(await results(page), "No. 4");
  await pane.tab("Result");
  await pane.figures(1);
  await pane.shot("playground");

  await enterUnit5(page);
  expectLneTable(await results(page), "No. 5");
  await pane.tab("Solve");
  await pane.press("Run");
  await pane.sees("4.997");
  await pane.press("Write to new sheet");
  await pane.sees(/Written to Run/);
  expectLneTable(await read(page, "Run!A5:D10"), "No. 5");
  expect(await read(page, "Run!B1")).toEqual([["current"]]);
  await pane.shot("playground-run");
});

longTest("an example workbook opens live, and the README's first formula works in it", async () => {
  const page = await openBlank(browser);
  await open(page, join(ROOT, "examples/lne-200.xlsx"));
  expect(await page.locator("#notice").innerText()).toBe("Opened lne-200.xlsx.");
  await enterUnit5(page);
  expectLneTable(await results(page), "No. 5");
  const [, formula, shown] = /^(=PB.*\)) +→ (\S+)$/m.exec(readFileSync(join(ROOT, "README.md"), "utf8"));
  await type(page, "J1", formula);
  expectNear(await read(page, "J1"), Number(shown), { absolute: 5e-10 });
});

test("an error shows its cause, and a reload loses nothing", async () => {
  const page = await openBlank(browser);
  const grid = gridOf(page, "Blank");
  await grid.type("A1", "-1");
  await grid.type("A2", "=PB.AIRDENSITY(20,A1,15)");
  expect(await grid.read("A2")).toEqual([["#VALUE!"]]);
  await grid.select("A2");
  await page.getByText(/^A2: .*pressure/i).waitFor();
  await grid.type("A1", "101325");
  await grid.reload();
  expect(await grid.read("A1")).toEqual([[101325]]);
  expectNear(await grid.read("A2"), 1.202983, { absolute: 5e-7 });
});

test("a job's list offers a standard by its new name, and a copy of the job answers for itself", async () => {
  const page = await openBlank(browser);
  const [pane, job] = [paneOf(page), gridOf(page, "Generated pressure")];
  await pane.insert("Generated pressure");
  const answer = await job.read("A4:A5");
  expect(answer[0][0]).toMatch(/: p = /);
  await enter(page, "[Site]", "Basement", "Standards");
  expect((await job.read("A4"))[0][0]).toMatch(/^Not calculated/);
  await pane.shot("playground-standards");
  await job.pick(`B${(await job.read("A1:A40")).flat().indexOf("site") + 1}`, "Basement");
  expect(await job.read("A4:A5")).toEqual(answer);

  await job.duplicate("Second");
  await enter(page, "site", "Nowhere", "Second");
  expect((await job.read("Second!A4"))[0][0]).toMatch(/^Not calculated/);
  expect(await job.read("A4:A5")).toEqual(answer);
});

test("it says what it cannot keep of an opened file, and refuses one that is no workbook", async () => {
  const page = await openBlank(browser);
  await page.locator("#file").setInputFiles(scratchFile("broken.xlsx", "not a workbook"));
  await page.getByText(/not an .xlsx workbook/).waitFor();
  expect(await gridOf(page, "").call("sheetNames")).toEqual(["Blank"]);

  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet("Data");
  sheet.addRow([20, { formula: "_xldudf_PB_AIRDENSITY(A1,101325,50)", result: 0 }, "=1+1", "007"]);
  sheet.mergeCells("A3:B3");
  sheet.getCell("A1").note = "A comment";
  await open(page, scratchFile("rich.xlsx", Buffer.from(await book.xlsx.writeBuffer())));
  expect(await page.locator("#notice").innerText()).toMatch(/cannot keep its comments, merged cells/);
  const [[, density, ...texts]] = await read(page, "Data!A1:D1");
  expect([density.toFixed(6), ...texts]).toEqual(["1.199314", "=1+1", "007"]);
});

longTest(
  "two labs: A runs and saves; B opens, sees it current, changes a modulus, sees it stale, and reruns",
  async () => {
    const labA = await browser.openPlayground();
    const paneA = paneOf(labA);
    await paneA.tab("Solve");
    await paneA.press("Run");
    await paneA.press("Write to new sheet");
    await paneA.sees(/Written to Run/);
    const fileA = await save(labA, "lab-a.xlsx");
    expect(strFromU8(unzipSync(readFileSync(fileA))["xl/worksheets/sheet1.xml"])).toMatch(
      /cm="1"><f t="array" ref="A4:A\d+">_xldudf_PB_JOB\(/,
    );

    const labB = await openBlank(browser);
    const paneB = paneOf(labB);
    await open(labB, fileA);
    await paneB.tab("Runs");
    await paneB.sees(/^current$/);
    await labB.evaluate((name) => {
      const book = window.univerAPI.getActiveWorkbook();
      book.getSheetByName(name).insertRowsBefore(17, 2);
      book.getSheetByName(name).setName("Unit 4");
      book.getSheetByName("Run").insertRowsBefore(6, 1);
      book.getSheetByName("Run").insertRowsBefore(0, 3);
    }, LNE);
    expect(await read(labB, "Run!B4")).toEqual([["current"]]);

    await enter(labB, "cylinder modulus", "600", "Unit 4");
    expect(await read(labB, "Run!B4")).toEqual([["stale: cylinder modulus changed from 6.28e11 to 6e11 Pa"]]);
    await paneB.press("Refresh");
    await paneB.sees(/^stale: cylinder modulus/);
    await paneB.press("Rerun");
    await paneB.sees(/The rerun differs/);
    await paneB.sees("Lambda / 1/MPa at 200");
    await paneB.shot("lab-b");
    await paneB.press("Write to new sheet");
    await paneB.sees(/Written to 'Run 2'/);
    expect(await read(labB, "'Run 2'!B1")).toEqual([["current"]]);
    const fileB = await save(labB, "lab-b.xlsx");

    const check = (...args) => {
      const { status, stdout } = crossfloat("check", "--json", ...args);
      return [status, ...JSON.parse(stdout).map(({ state, agrees }) => [state, agrees])];
    };
    expect(check(fileA)).toEqual([0, ["current", true]]);
    expect(check(fileB)).toEqual([0, ["stale", true], ["current", true]]);
    expect(check(fileB, "--require-current")[0]).toBe(1);

    const { sheets } = await readXlsx(readFileSync(fileA));
    sheets.find(({ name }) => name === "Run").values[5][2] *= 1.001;
    const edited = scratchFile("edited.xlsx", await writeXlsx(sheets));
    expect(check(edited)).toEqual([1, ["edited", false]]);
    await type(labA, "Run!C6", "0.00000081");
    expect((await read(labA, "Run!B1"))[0][0]).toMatch(/^edited/);
  },
);

test("pasted text keeps the cells' fill and their format as text, and is undone in one step", async () => {
  const page = await openBlank(browser);
  const grid = gridOf(page, "Blank");
  const block = { row: 0, column: 0, rows: 3, columns: 1, style: { fill: "#FFF9DB" }, format: "@" };
  await grid.call("write", "Blank", { blocks: [block] });
  const rows = [
    ["piston", 1],
    ["", 2],
    ["5-8", 3],
  ];
  const fills = () =>
    page.evaluate(() => window.workbook.book.getActiveSheet().getRange("A1:A3").getBackgrounds().flat());
  await grid.paste("A1", rows);
  await grid.undo();
  expect([(await grid.read("A1:B3")).flat().filter(Boolean), await fills()]).toEqual([[], Array(3).fill("#FFF9DB")]);
  await grid.paste("A1", rows);
  await grid.type("A2", "2-4");
  expect([await grid.read("A1:B3"), await fills()]).toEqual([rows.with(1, ["2-4", 2]), Array(3).fill("#FFF9DB")]);
});

test("a comma that may be a decimal mark stays as it was typed or pasted", async () => {
  const grid = gridOf(await openBlank(browser), "Blank");
  await grid.type("A1", "1,250");
  await grid.type("B1", "1,250,000");
  await grid.paste("A2", [["16,044", "4,01"]]);
  await grid.paste("A3", [["-2,500"]]);
  await grid.type("B3", '=PB.CONVERT(A1, "mm", "m")');
  expect(await grid.read("A1:B2")).toEqual([
    ["1,250", 1_250_000],
    ["16,044", "4,01"],
  ]);
  expect(await grid.read("A3:B3")).toEqual([["-2,500", expect.stringMatching(/^#/)]]);
});
