// The pane follows the workbook, behind office.js and in the playground.
import { pb, column } from "../../scripts/formulas";
import { show } from "../../src/refusal";
import { parseAddress } from "../../src/workbook/address";
import { browserForTests, paneOf } from "../support/browser";
import { quickOr } from "../support/long";

const browser = browserForTests();

/** What a user does to the sheets. Rows count from 1. */
const HOSTS = {
  async Excel() {
    const { page, excel } = await browser.openExcel();
    return {
      page,
      addSheet: async (name) => excel.addSheet(name),
      select: async (sheet, address) => excel.select(sheet, address),
      set: async (sheet, address, rows) => excel.sheet(sheet).set(address, rows),
      insertRows: async (sheet, row, count) => excel.insertRows(sheet, row, count),
      deleteRows: async (sheet, row, count) => excel.deleteRows(sheet, row, count),
      rename: async (from, to) => excel.rename(from, to),
      cells: async (sheet) => (await excel.calculate(), excel.sheet(sheet)),
      pins: async () => excel.sheets.flatMap(({ names }) => names).filter(({ hidden }) => hidden),
    };
  },
  async playground() {
    const page = await browser.openPlayground();
    const call = (method, ...args) => page.evaluate(([name, list]) => window.workbook[name](...list), [method, args]);
    const edit = (...all) =>
      page.evaluate(([sheet, name, ...list]) => void window.workbook.book.getSheetByName(sheet)[name](...list), all);
    return {
      page,
      addSheet: (name) => call("addSheet", name),
      select: (sheet, address) => call("select", parseAddress(address, sheet)),
      set: (sheet, address, rows) =>
        page.evaluate(
          ([name, { row, column }, values]) =>
            void window.workbook.book
              .getSheetByName(name)
              .getRange(row, column, values.length, values[0].length)
              .setValues(values),
          [sheet, parseAddress(address, sheet), rows] as const,
        ),
      insertRows: (sheet, row, count) => edit(sheet, "insertRowsBefore", row - 1, count),
      deleteRows: (sheet, row, count) => edit(sheet, "deleteRows", row - 1, count),
      rename: (from, to) => edit(from, "setName", to),
      cells: (sheet) => call("cells", sheet),
      pins: async () => (await call("names")).filter(({ hidden }) => hidden),
    };
  },
};

describe.each(quickOr(Object.keys(HOSTS).slice(0, 1), Object.keys(HOSTS)))("in %s", (name) => {
  let host, pane;
  beforeEach(async () => {
    host = await HOSTS[name]();
    pane = paneOf(host.page);
  });
  const rowOf = async (sheet, label) => (await host.cells(sheet)).values.findIndex((row) => row?.[0] === label) + 1;
  const holds = async (label, text) => {
    const input = await pane.field(label).elementHandle();
    await host.page.waitForFunction(([field, wanted]) => field.value === wanted, [input, text]);
  };
  const run = async () => {
    await pane.press("Run");
    await pane.view.getByRole("heading", { name: "Results", exact: true }).waitFor();
  };
  const written = async () => {
    await pane.press("Write to new sheet");
    await pane.sees(/Written to Run/);
    return (await host.cells("Run")).formulas[0].formula;
  };
  const status = async () => (await host.cells("Run")).values[0][1];

  test("a job's solve follows a new fluid, an inserted row and a new name, and so does its run record", async () => {
    if (name === "Excel") await pane.insert("LNE 200 MPa");
    await pane.tab("Solve");
    await holds("Assembly", "LNE 200 MPa: assembly");
    await run();
    const fluid = await rowOf("LNE 200 MPa", "fluid");
    await host.set("LNE 200 MPa", `B${fluid}`, [["glycol"]]);
    await host.insertRows("LNE 200 MPa", fluid, 1);
    await host.rename("LNE 200 MPa", "Unit 4");
    await pane.sees(/inputs have changed since this run: fluid changed from "DEHS" to "glycol"/);
    await holds("Assembly", "Unit 4: assembly");
    await pane.shot(`${name}-stale`);

    const { values } = await host.cells("Unit 4");
    const record = values.slice(await rowOf("Unit 4", "design").then((row) => row - 1), fluid + 1);
    const direct = await pb(
      "FEM",
      record.map((row) => [0, 1, 2].map((j) => row?.[j] ?? null)),
      "200 MPa",
      null,
      "um/s",
    );
    await pane.press("Run");
    await pane.sees(show(column(direct, "Fall rate")[0], 4));
    expect(await pane.view.getByText(/Run again/).count()).toBe(0);
    expect(await written()).toMatch(/^=PB.CHECK\(A2:\w+,PB.JOB\("lne-200",LNE_inputs,\w*,"assembly"\),PB.JOB/);
    expect(await status()).toBe("current");
    await host.set("Unit 4", `B${fluid + 1}`, [["DEHS"]]);
    expect(await status()).toMatch(/^stale: fluid changed/);
    await pane.tab("Runs");
    await pane.sees(/^stale: fluid changed/);
    await pane.press("Rerun");
    await pane.sees(/The rerun differs/);
  });

  test("picked and typed ranges follow inserts and renames, and say when their cells are gone", async () => {
    await host.addSheet("Mine");
    await host.set("Mine", "B2", [
      ["design", "lne-200"],
      ["gap", "0.5 um"],
    ]);
    await host.set("Mine", "B6", [["20 MPa"], ["70 MPa"]]);
    await host.select("Mine", "B2:C3");
    await pane.press("Work on your own cells");
    await pane.press("Use selection for Assembly");
    await pane.fill("Pressures", "B6:B7");
    await run();
    await host.insertRows("Mine", 3, 2);
    await host.rename("Mine", "My unit");
    await holds("Assembly", "'My unit'!B2:C5");
    await holds("Pressures", "'My unit'!B8:B9");
    expect(await written()).toMatch(/,'My unit'!B2:C5,'My unit'!B8:B9\)$/);
    expect(await status()).toBe("current");
    expect(await pane.view.getByText(/Run again/).count()).toBe(0);

    await pane.fill("Pressures", "'My unit'!B8:B9");
    await run();
    expect(await host.pins()).toHaveLength(2);
    await host.deleteRows("My unit", 8, 2);
    await pane.sees("These cells have been deleted");
    await pane.sees(/inputs of this run can no longer be read/);
    await pane.press("Run");
    await pane.sees(/that were picked have been deleted/);
  });

  test("the view turns to the job that is showing, and its answer and plots follow the cells", async () => {
    // The playground starts with a job.
    const other = name === "Excel" ? "Gauge calibration" : "LNE 200 MPa";
    if (name === "Excel") await pane.insert(other);
    await pane.insert("Cross-float");
    const answer = async (sheet, line = 1) => (await host.cells(sheet)).values[3 + line][0].slice(0, 40);
    const dots = (count) =>
      host.page.waitForFunction(
        (wanted) =>
          document.querySelectorAll(".workspace:not([hidden]) figure")[0]?.querySelectorAll(".drawing .points > *")
            .length === wanted,
        count,
      );
    const before = await answer("Cross-float");
    await pane.sees(before);
    await dots(6);
    await pane.shot(`${name}-cross-float`);

    const last = (await rowOf("Cross-float", "reference load")) + 6;
    await host.deleteRows("Cross-float", last, 1);
    await dots(5);
    expect(await answer("Cross-float")).not.toBe(before);
    await pane.sees(await answer("Cross-float"));
    await host.set("Cross-float", `A${last - 1}`, [["piston, nonesuch"]]);
    expect(await pane.sees(/nonesuch/)).toContain(`row ${last - 1}`);
    expect(await pane.view.getByRole("figure").count()).toBe(0);

    await host.select(`${other} results`, "A1");
    await pane.sees(await answer(other, 0));
    await pane.figures(1);
    await host.select("Cross-float", "A1");
    await pane.sees(/nonesuch/);
    await host.select("Standards", "A1");
    await host.set("Standards", `B${await rowOf("Standards", "gravity")}`, [["strong"]]);
    await pane.sees(/strong/);
  });

  test("Inspect follows the selection and the cells: the account, a short range, and the whole error", async () => {
    await host.addSheet("Mine");
    await host.set("Mine", "A1", [
      ["design", "lne-200"],
      ["gap", "0.5 um"],
    ]);
    await host.set("Mine", "A5", [['=PB.FEM(A1:B2,"20 MPa")']]);
    await host.cells("Mine");
    await pane.tab("Inspect");
    await host.select("Mine", "C6");
    await pane.sees("Mine!A5:L6");
    expect(await pane.view.getByRole("row", { name: /^gap/ }).textContent()).toContain("5e-7 m");
    expect(await pane.view.getByRole("group", { name: "Assumed", exact: true }).textContent()).toMatch(/accuracy/);
    expect(await pane.view.getByText(/stops short/).count()).toBe(0);

    await host.set("Mine", "A3", [["fluid", "glycol"]]);
    await pane.sees("A1:B2 stops short of the data in A3:B3");
    await pane.shot(`${name}-inspect`);
    await host.set("Mine", "B1", [["lne-2000"]]);
    await host.cells("Mine");
    await host.select("Mine", "A5");
    const message = await pb("FEM", [["design", "lne-2000"]], "20 MPa").catch((error) => error.message);
    expect(
      await pane.view
        .getByRole("status")
        .getByText(/lne-2000/)
        .textContent(),
    ).toBe(message);
    await host.select("Mine", "A1");
    await pane.sees(/Select a cell with a PB formula/);
  });
});

test("names from before the workbook was opened are used again, and a field takes the user's own name", async () => {
  const { page, excel } = await browser.openExcel();
  const [pane, sheet] = [paneOf(page), excel.sheet("Sheet1")];
  excel.otherNames.push({ name: "Crossfloat_picked", formula: "=Sheet1!#REF!" });
  sheet.names.push({ ...sheet.area("A1:B1"), name: "My_unit" });
  sheet.set("A1", [["design", "lne-200", "70 MPa"]]);
  await pane.tab("Solve");
  await pane.fill("Assembly", "my_unit");
  await pane.fill("Pressures", "C1");
  await pane.press("Run");
  await pane.press("Write to new sheet");
  await pane.sees(/Written to Run/);
  expect(excel.sheet("Run").formulas[0].formula).toMatch(/,my_unit,'Sheet1'!C1\)$/);
  expect([sheet.names.map((one) => one.name), excel.otherNames]).toEqual([["My_unit", "Crossfloat_picked"], []]);
  await pane.fill("Units of the results", "bar");
  await pane.sees(/a field above is different/);
});

test("a copy of a job's sheet is a job of its own, though Excel gives it the same names", async () => {
  const { page, excel } = await browser.openExcel();
  const pane = paneOf(page);
  await pane.insert("Own equation");
  const copy = excel.copySheet("Own equation");
  copy.set(`B${copy.values.findIndex((row) => row?.[0] === "equation") + 1}`, [["2 * nonesuch"]]);
  excel.select(copy.name, "A4");
  await pane.sees(/nonesuch/);
  await pane.tab("Budget");
  expect(await pane.field("Model or expression").inputValue()).toMatch(/^Own equation \(2\): /);
  await pane.tab("Inspect");
  await pane.sees("'Own equation (2)'!A4");
  await pane.view
    .getByRole("status")
    .getByText(/nonesuch/)
    .waitFor();
  await pane.tab("Job");
  excel.select("Own equation", "A4");
  await pane.sees(/±/);
  await pane.tab("Budget");
  await pane.fill("Draws", "1000");
  await pane.press("Run");
  await pane.figures(2);
});

test("a chart of one's own takes a whole spill from one of its cells, and follows it", async () => {
  const { page, excel } = await browser.openExcel();
  const [pane, sheet] = [paneOf(page), excel.sheet("Sheet1")];
  sheet.set("A1", [['=PB.FEM("lne-200",{"20 MPa";"40 MPa";"60 MPa"})']]);
  await excel.calculate();
  await pane.tab("Chart");
  excel.select("Sheet1", "B2");
  await pane.press(/^Use selection/);
  await pane.view.getByRole("combobox", { name: "Up", exact: true }).selectOption({ index: 3 });
  await pane.view.getByRole("img", { name: "Fall rate" }).locator("circle").nth(2).waitFor();
  excel.insertRows("Sheet1", 1, 2);
  await page.waitForFunction(
    (input) => input.value.endsWith("B4"),
    await pane.field("Table with its header row").elementHandle(),
  );
  await pane.press("Insert Excel chart");
  await pane.sees("Chart inserted");
  expect(sheet.charts).toMatchObject([{ x: "A4:A6", y: "D4:D6" }]);
});

test("a copy of a table has the rows, columns and digits that the pane leaves out", async () => {
  const { page } = await browser.openExcel();
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  const pane = paneOf(page);
  const pressures = Array.from({ length: 35 }, (_, i) => [`${10 + i} MPa`]);
  await pane.tab("Solve");
  await pane.fill("Assembly", "lne-200");
  await pane.fill("Pressures", pressures.join(", "));
  await pane.fill("Units of the results", "");
  await pane.press("Run");
  await pane.sees("And 5 more rows.");
  const clipboard = async () =>
    (await page.evaluate(() => navigator.clipboard.readText())).split(/\r?\n/).map((line) => line.split("\t"));
  await pane.press(/^Copy table/);
  const [copied, direct] = [await clipboard(), await pb("FEM", "lne-200", pressures)];
  expect([copied.length, copied[0]]).toEqual([36, direct[0]]);
  expect(Number(copied[35][1]) / direct[35][1]).toBeCloseTo(1, 12);

  await page.evaluate(() => navigator.clipboard.writeText(""));
  await pane.view.getByRole("table").selectText();
  await page.keyboard.press("Control+C");
  expect(await clipboard()).toEqual(copied);
});
