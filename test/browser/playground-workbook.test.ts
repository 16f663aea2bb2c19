// What the playground adds to Univer, so that a sheet behaves as it does in Excel.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readXlsx } from "../../files/xlsx";
import { pb } from "../../scripts/formulas";
import { cellAt, parseAddress } from "../../src/workbook/address";
import { valueBlock, valuesIn } from "../../src/workbook/content";
import { browserForTests, paneOf } from "../support/browser";
import { ROOT } from "../support/command";
import { expectLneTable, expectNear } from "../support/expect";
import { quickOr } from "../support/long";
import { gridOf, openBlank, openStored } from "../support/playground";

const browser = browserForTests();

const formula = (address, text) => ({ ...parseAddress(address, ""), sheet: undefined, formula: text });
const column = (...values) => values.map((value) => [value]);
const densities = (...temperatures) => pb("AIRDENSITY", column(...temperatures), 101325, 50);

/** Temperatures under an open name on Job, and a spill of densities from them on Out. */
async function start(job = {}, out = {}) {
  const page = await openBlank(browser);
  const grid = gridOf(page, "Job");
  for (const sheet of ["Job", "Out"]) await grid.call("addSheet", sheet);
  await grid.call("write", "Job", {
    blocks: [formula("A1", '=ROWS(Temps)&" "&SUM(Temps)&" "&ROW($A$4)'), valueBlock(3, 0, column(20, 21))],
    names: [{ name: "Temps", ...cellAt(3, 0), open: true }],
    ...job,
  });
  await grid.call("write", "Out", { blocks: [formula("A2", "=PB.AIRDENSITY(Temps,101325,50)")], ...out });
  return { page, grid, summary: async (sheet = "Job", cell = "A1") => (await gridOf(page, sheet).read(cell))[0][0] };
}

test("an open name follows typing, inserts, deletions, undo, renames, a reload and a long paste", async () => {
  const { page, grid, summary } = await start();
  expect(await summary()).toBe("2 41 4");
  await grid.type("A8", "22");
  expect(await summary()).toBe("5 63 4");
  await grid.edit("deleteRows", 5, 2);
  expect(await summary()).toBe("3 63 4");
  await grid.edit("insertRowsBefore", 4, 1);
  await grid.type("A5", "23");
  expectNear(await grid.read("Out!A2:A5"), await densities(20, 23, 21, 22), { relative: 1e-15 });
  await grid.edit("deleteRows", 3, 4);
  expect(await grid.call("names")).toContainEqual({ name: "Temps", sheet: "Job", ...cellAt(3, 0), open: true });
  await grid.undo();
  expect(await summary()).toBe("4 86 4");
  await grid.edit("insertRowsBefore", 1, 2);
  await grid.edit("insertColumnsBefore", 0, 1);
  await grid.edit("setName", "Lab's job");
  await grid.reload();
  expect(await summary("Lab's job", "B1")).toBe("4 86 6");

  const temperatures = Array.from({ length: 5000 }, (_, i) => 15 + (i % 11));
  await gridOf(page, "Lab's job").paste("B6", column(...temperatures));
  expect(await summary("Lab's job", "B1")).toBe(`5000 ${temperatures.reduce((sum, t) => sum + t)} 6`);
  expectNear(await grid.read("Out!A2:A5001"), await densities(...temperatures), { relative: 1e-15 });
  await grid.undo();
  expect(await summary("Lab's job", "B1")).toBe("4 86 6");
  expect((await grid.call("cells", "Out")).values.flat()).toHaveLength(5);
});

test("a copy of a sheet calculates from its own cells, and calls nest", async () => {
  const { page, grid, summary } = await start();
  await grid.call("write", "Job", {
    blocks: [formula("C1", "=PB.AIRDENSITY(PB.AIRDENSITY(Temps,101325,50)*20,101325,50)")],
  });
  await grid.duplicate("Copy");
  await grid.type("Copy!A6", "25");
  expect([await summary(), await summary("Copy")]).toEqual(["2 41 4", "3 66 4"]);
  const inner = (await densities(20, 21, 25)).map(([density]) => density * 20);
  expectNear(await grid.read("Copy!C1:C3"), await densities(...inner), { relative: 1e-14 });
  expect(await grid.call("formulaAt", parseAddress("Copy!C2", ""))).toEqual({
    ...parseAddress("Copy!C1:C3", ""),
    formula: "=PB.AIRDENSITY(PB.AIRDENSITY(Temps_2,101325,50)*20,101325,50)",
  });
  expect(await grid.call("formulaAt", parseAddress("Job!C3", ""))).toBeUndefined();

  await page.evaluate(() => {
    window.heard = new Set();
    window.workbook.onChange(() => window.heard.add("change"));
    window.workbook.onSelect(() => window.heard.add("select"));
  });
  await grid.call("deleteName", "temps_2");
  await page.waitForFunction(() => window.heard.has("change"));
  expect([await summary(), await summary("Copy")]).toEqual(["2 41 4", "#NAME?"]);
  await grid.select("Job!B2");
  await page.waitForFunction(() => window.heard.has("select"));
});

test("a spill that has grown, moved or shrunk is whole in the grid, the file, the shared copy and the clipboard", async () => {
  const { page, grid } = await start();
  const out = gridOf(page, "Out");
  await grid.call("write", "Out", { blocks: [{ row: 1, column: 0, rows: 3, columns: 1, style: { bold: true } }] });
  const expectWhole = async (row, ...temperatures) => {
    const area = { row, column: 0, rows: temperatures.length, columns: 1 };
    const saved = (await readXlsx(readFileSync(await grid.save("spill.xlsx")))).sheets.find(
      ({ name }) => name === "Out",
    );
    for (const sheet of [await grid.call("cells", "Out"), saved]) {
      expectNear(valuesIn(sheet, area), await densities(...temperatures), { relative: 1e-15 });
      expect(sheet.values.flat().filter((value) => value != null)).toHaveLength(area.rows);
      expect(sheet.formulas).toMatchObject([area]);
    }
    const shown = await page.evaluate(() => window.workbook.book.getSheetByName("Out").getRange("A1:B20").getValues());
    expect(shown.flat().filter((value) => value != null)).toHaveLength(area.rows);
  };
  await grid.paste("A6", column(22, 23, 24, 25, 26));
  await expectWhole(1, 20, 21, 22, 23, 24, 25, 26);
  await out.type("A6", "in the way");
  expect(await out.read("A2:A4")).toEqual(column("#SPILL!", null, null));
  await grid.undo();
  await expectWhole(1, 20, 21, 22, 23, 24, 25, 26);
  await out.edit("insertRowsBefore", 3, 2);
  await expectWhole(1, 20, 21, 22, 23, 24, 25, 26);
  await out.edit("insertRowsBefore", 0, 2);
  await expectWhole(3, 20, 21, 22, 23, 24, 25, 26);
  await grid.edit("deleteRows", 4, 2);
  await out.edit("deleteRows", 0, 3);
  await expectWhole(0, 20, 23, 24, 25, 26);

  const expected = await densities(20, 23, 24, 25, 26);
  expectNear(column(...(await out.copy("A1:A5")).split("\n").map(Number)), expected, { relative: 1e-14 });
  await out.paste("C1");
  expect(await grid.call("formulaAt", parseAddress("Out!C5", ""))).toMatchObject({ row: 0, rows: 5 });
  await out.paste("D1", undefined, "Control+Shift+V");
  expect(await grid.call("formulaAt", parseAddress("Out!D1", ""))).toBeUndefined();
  await out.copy("A2:A5");
  await out.paste("E2");
  expectNear(await out.read("D1:D5"), expected, { relative: 1e-14 });
  expectNear(await out.read("E2:E5"), expected.slice(1), { relative: 1e-15 });

  const rule = (formula) => ({ ...cellAt(0, 0), formula, style: { bold: true } });
  await grid.call("write", "Out", { blocks: [], rules: [rule("=Job!$A$4>1"), rule("=A1>1")] });
  await paneOf(page).tab("Runs");
  await paneOf(page).press("Prepare to share");
  await paneOf(page).sees(/The originals are untouched/);
  expectNear(await grid.read("'Out (values)'!A1:A5"), expected, { relative: 1e-15 });
  const copy = (await grid.call("files")).find(({ name }) => name === "Out (values)");
  expect(copy.rules.map(({ formula }) => formula)).toEqual(["=A1>1"]);
});

test("a change passes along a chain of spills, of which each reads only the lower cells of the one before", async () => {
  const page = await openBlank(browser);
  const grid = gridOf(page, "Blank");
  const links = ["BC", "CD", "DE"].map(([to, from]) =>
    formula(`${to}1`, `=SEQUENCE(COUNT(${from}3:${from}20)+3+0*$H$1)`),
  );
  await grid.call("write", "Blank", {
    blocks: [formula("A1", "=SUM(B3:B20)"), ...links, formula("E1", "=SEQUENCE(H1)"), valueBlock(0, 7, [[2]])],
  });
  for (const count of [2, 9, 3]) {
    await grid.call("write", "Blank", { blocks: [valueBlock(0, 7, [[count]])] });
    const values = await grid.read("A1:E20");
    expect(values[0][0]).toBe(((count + 3) * (count + 4)) / 2 - 3);
    expect(await page.evaluate(() => window.workbook.book.getActiveSheet().getRange("A1:E20").getValues())).toEqual(
      values,
    );
  }
});

test("work that the playground of release 0.1.0 has stored opens and calculates", async () => {
  const stored = JSON.parse(readFileSync(join(ROOT, "test/fixtures/release-0.1.0-playground.json"), "utf8"));
  const grid = gridOf(await openStored(browser, stored), "LNE 200 MPa");
  expectLneTable(await grid.read("A25:D30"), "No. 5");
});

test("lists, rules, styles and page setup work, and survive saving and opening", async () => {
  const job = {
    choices: [
      { ...cellAt(0, 2), options: { name: "Labels" } },
      { row: 1, column: 2, rows: 2, columns: 1, options: ["mm²", "cm²"] },
    ],
    heights: { 1: 45 },
    print: "landscape",
  };
  const out = {
    names: [
      { name: "Labels", ...cellAt(0, 2), open: true },
      { name: "Field", ...cellAt(0, 0), hidden: true },
    ],
    rules: [
      { row: 1, column: 0, rows: 20_000, columns: 2, formula: "=$A2>1.197", style: { color: "#b10e1c" } },
      { row: 1, column: 0, rows: 20_000, columns: 2, formula: "=$A2>0", style: { bold: true, color: "#0f548c" } },
    ],
    columnStyles: [undefined, { align: "right", wrap: true }],
  };
  const { page, grid } = await start(job, out);
  await grid.call("write", "Out", { blocks: [formula("C1", '="At "&Temps')] });
  const shows = (row, color) =>
    page.waitForFunction(
      ([row, color]) =>
        window.workbook.book.getSheetByName("Out").getSheet().getCell(row, 0)?.s?.cl?.rgb?.toLowerCase() === color,
      [row, color],
    );
  await shows(1, "#b10e1c");
  await shows(2, "#0f548c");
  await grid.type("A6", "24");
  await grid.pick("C1", "At 24");
  await grid.type("C2", "in²");
  expect(await grid.read("C2")).toEqual([["in²"]]);
  await paneOf(page).shot("playground-lists");

  await grid.open(await grid.save("features.xlsx"));
  const count = quickOr(200, 1100);
  await grid.paste("A7", column(...Array(count).fill(25)));
  await shows(count + 3, "#0f548c");
  await grid.pick("C1", "At 25");
  const { sheets, notKept } = await readXlsx(readFileSync(await grid.save("features.xlsx")));
  const lowerCase = (name) =>
    JSON.parse(
      JSON.stringify(sheets.find((sheet) => sheet.name === name)).replace(/#\w{6}/g, (rgb) => rgb.toLowerCase()),
    );
  expect(lowerCase("Job")).toMatchObject({ ...job, names: [{ name: "Temps", row: 3, rows: count + 3, open: true }] });
  expect(lowerCase("Out")).toMatchObject({
    ...out,
    names: [{ ...out.names[0], rows: count + 3 }, out.names[1]],
    columnStyles: [null, out.columnStyles[1]],
  });
  expect(notKept).toEqual([]);
});
