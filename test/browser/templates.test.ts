// Every template, with rows appended, inserted, deleted and pasted: all that shows its result must equal a direct call.
// Each has a workbook to itself, since a calculation and a share take the longer, the more jobs a workbook has.
import { readFileSync } from "node:fs";
import { readXlsx, writeXlsx } from "../../files/xlsx";
import { calculate } from "../../scripts/calculate";
import { pb } from "../../scripts/formulas";
import { TEMPLATES } from "../../src/jobs/list";
import { show } from "../../src/refusal";
import { valueBlock } from "../../src/workbook/content";
import { browserForTests, paneOf } from "../support/browser";
import { BLANKS } from "../support/expect";
import { JobSheets } from "../support/job-sheets";
import { IS_LONG, quickOr } from "../support/long";
import { workbookOf } from "../support/page-workbook";
import { gridOf, openStored } from "../support/playground";
import { directCall, rowEdits } from "../support/row-edits";
import { NONSENSE, scaled, whileTyped, yellowCells } from "../support/yellow-cells";

const browser = browserForTests();

const only = (id) => TEMPLATES.filter((template) => template.id === id);
/** The rows that a table in the pane shows. */
const PANE_ROWS = 30;

/** The cells that hold anything, with their places. */
const filled = (rows) =>
  Array.from(rows).flatMap((row, i) =>
    Array.from(row ?? []).flatMap((cell, j) => ((cell ?? "") === "" ? [] : [[i, j, cell]])),
  );

/** The job's sheet and its results, as `values` has them. */
function expectSheets([job, results], { inputs, answer, report }, where) {
  const first = job.findIndex((row) => /^\[/.test(row?.[0]));
  const parts = [job.slice(3, first), job.slice(first), results.slice(3, first), results.slice(first)];
  expect([where, parts.map(filled)]).toEqual([where, [answer, inputs, answer, report].map(filled)]);
}

async function expectPane(page, { answer, notes, tables }) {
  const text = (cell) => (typeof cell === "number" ? show(cell, 15) : cell);
  const expected = [
    ...answer,
    ...notes,
    ...tables.flatMap(({ shown }) => shown.slice(2, 2 + PANE_ROWS).map((row) => row.map(text).join(""))),
  ];
  const result = ".workspace:not([hidden]) section[aria-label^='Result of'][aria-busy=false]";
  const selector = `${result} > div > .answer > li, ${result} > .notice, ${result} > .fold > div > .table tbody > tr`;
  const read = (selector) => Array.from(document.querySelectorAll(selector), (element) => element.textContent);
  // Once the wait has run out, the comparison says what differs.
  await page
    .waitForFunction(
      ([selector, wanted]) =>
        JSON.stringify(Array.from(document.querySelectorAll(selector), (one) => one.textContent)) === wanted,
      [selector, JSON.stringify(expected)],
      { polling: 50 },
    )
    .catch(() => {});
  expect(await page.evaluate(read, selector)).toEqual(expected);
}

/** The stored results, and those that the file's own names and formulas give afresh. */
async function expectFile(bytes, names, step) {
  const { sheets } = await readXlsx(bytes);
  const values = () => names.map((wanted) => sheets.find(({ name }) => name === wanted).values);
  expectSheets(values(), step, `saved after ${step.name}`);
  expect([...(await calculate(sheets, (name, args) => pb(name, ...args)))]).toEqual([]);
  expectSheets(values(), step, `reopened after ${step.name}`);
}

/** @param host Reads and changes the sheets of one spreadsheet. Its rows count from 0. */
async function grow(template, page, host) {
  const [pane, workbook, steps] = [paneOf(page), workbookOf(page), rowEdits(template)];
  await pane.insert(template.title);
  const originals = await workbook.sheetNames();
  const names = originals.slice(1, 3);
  for (const step of steps) {
    const { row, insert, remove, rows } = step;
    if (insert) await host.insert(names[0], row, insert);
    if (remove) await host.delete(names[0], row);
    if (rows) await host.paste(names[0], row, rows);
    expectSheets(await host.values(names), step, `after ${step.name}`);
    await pane.tab("Job");
    await expectPane(page, step.pane);
    if (!IS_LONG && step !== steps.at(-1)) continue;
    if (IS_LONG && step === steps.at(-1)) await pane.shot(`${host.name}-${template.id}`);

    await expectFile(await host.save(), names, step);
    await pane.tab("Runs");
    await pane.press("Prepare to share");
    // The last share's message may still be showing, so this waits for the last sheet of this one.
    while (!(await workbook.sheetNames()).includes("PB formulas"))
      expect(await pane.view.locator(".notice.bad").filter({ visible: true }).allTextContents()).toEqual([]);
    await pane.sees(/^Added: /);
    const added = (await workbook.sheetNames()).filter((name) => !originals.includes(name));
    const copies = await Promise.all(added.slice(0, 2).map((name) => workbook.cells(name)));
    expectSheets(
      copies.map(({ values }) => values),
      step,
      `shared after ${step.name}`,
    );
    expect(copies.flatMap(({ formulas, names }) => [...formulas, ...names])).toEqual([]);
    expect(await host.lists(added[0])).toBe(0);
    if (step === steps.at(-1)) return;
    await workbook.select({ sheet: names[0], row: 0, column: 0, rows: 1, columns: 1 });
    for (const name of added) await workbook.deleteSheet(name);
  }
}

test.each(quickOr(only("cross-float"), TEMPLATES))("behind office.js: $id", async (template) => {
  const { page, excel } = await browser.openExcel();
  excel.blank = BLANKS[TEMPLATES.indexOf(template) % BLANKS.length];
  await grow(template, page, {
    name: "excel",
    values: async (names) => (await excel.calculate(), names.map((name) => excel.sheet(name).values)),
    paste: (name, row, rows) => excel.sheet(name).paste(`A${row + 1}`, rows),
    insert: (name, row, count) => excel.insertRows(name, row + 1, count),
    delete: (name, row) => excel.deleteRows(name, row + 1),
    lists: (name) => excel.sheet(name).choices.length,
    // Saving is Excel's own work. It stores these cells, formulas and names.
    save: () =>
      writeXlsx(
        excel.sheets.map(({ name, values, formulas, names }) => ({
          name,
          values,
          formulas,
          names,
          looks: [],
          widths: [],
        })),
      ),
  });
});

test.each(quickOr(only("loading"), TEMPLATES))("in the playground: $id", async (template) => {
  const page = await openStored(browser);
  const grid = gridOf(page, "");
  await grow(template, page, {
    name: "playground",
    values: (names) => Promise.all(names.map(async (name) => (await grid.call("cells", name)).values)),
    paste: (name, row, rows) => grid.call("write", name, { blocks: [valueBlock(row, 0, rows)] }),
    insert: (name, row, count) => gridOf(page, name).edit("insertRowsBefore", row, count),
    delete: (name, row) => gridOf(page, name).edit("deleteRows", row, 1),
    lists: (name) =>
      page.evaluate((sheet) => window.workbook.book.getSheetByName(sheet).getDataValidations().length, name),
    save: async () => readFileSync(await grid.save("grown.xlsx")),
  });
});

// That each cell has an effect on a direct call is shown in test/jobs/sheets.test.ts. Here it must reach the sheet.
test.each(quickOr(only("own-equation"), TEMPLATES))("every yellow cell reaches the answer: $id", async (template) => {
  const { page, excel } = await browser.openExcel();
  await paneOf(page).insert(template.title);
  const sheets = new JobSheets(template.id);
  const before = directCall(sheets).answer;
  const cells = yellowCells(sheets).filter(({ isForCertificate }) => !isForCertificate);
  const changes = cells.map((cell) => {
    const old = cell.sheet.values[cell.row]?.[cell.column];
    // A refusal names its cell. Where there is none, as for a value that the job passes over, a number is tried.
    const tries = [NONSENSE, scaled(old, 2)].filter((value) => value !== undefined);
    const answerTo = (value) => whileTyped(cell, { [cell.column]: value }, () => directCall(sheets).answer);
    const value = tries.find((one) => String(answerTo(one)) !== String(before)) ?? NONSENSE;
    return { ...cell, value, answer: answerTo(value) };
  });
  expect(changes.some(({ answer }) => String(answer) !== String(before))).toBe(true);

  // office.js holds each result back for half a second, so each change has a copy of the workbook, and all go at once.
  const answers = await Promise.all(
    changes.map(async ({ sheet, row, column, value, label }) => {
      const copies = excel.sheets.map(({ name, values, formulas, names }) =>
        structuredClone({ name, values, names, formulas: name === sheets.inputs.name ? formulas : [] }),
      );
      (copies.find(({ name }) => name === sheet.name).values[row] ??= [])[column] = value;
      await calculate(copies, (name, args) => excel.call(name, args));
      const { values, formulas } = copies[1];
      return [label, values.slice(formulas[0].row, formulas[0].row + formulas[0].rows).map(([line]) => [line])];
    }),
  );
  expect(answers).toEqual(changes.map(({ label, answer }) => [label, answer]));
});
