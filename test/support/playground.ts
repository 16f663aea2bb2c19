// The playground's grid, as a user works it.
import { join } from "node:path";
import { parseAddress } from "../../src/workbook/address";
import { OUTPUT, paneOf } from "./browser";

const BLANK = { sheetOrder: ["a"], sheets: { a: { id: "a", name: "Blank" } } };

/** A playground with one empty sheet. It clears that of the last test if there is one, since loading takes seconds. */
export async function openBlank(browser) {
  const page = await browser.playgroundPage(true);
  const isCleared = await page.evaluate(async () => {
    const { workbook } = window;
    if (!workbook || workbook.book.isCellEditing()) return false;
    const old = await workbook.sheetNames();
    await workbook.addSheet("Next");
    await workbook.select({ sheet: "Next", row: 0, column: 0, rows: 1, columns: 1 });
    for (const { name } of await workbook.names()) await workbook.deleteName(name);
    for (const name of old) await workbook.deleteSheet(name);
    workbook.book.getActiveSheet().setName("Blank");
    return true;
  });
  if (!isCleared) return openOn(browser, page, BLANK);
  await paneOf(page).tab("Start");
  return page;
}

/** Opens the playground on work that the browser has stored, which spares a test the example's finite elements. */
export async function openStored(browser, data = BLANK) {
  return openOn(browser, await browser.playgroundPage(true), data);
}

async function openOn(browser, page, data) {
  await browser.empty(page);
  await page.evaluate(
    (data) =>
      new Promise((done) => {
        const request = indexedDB.open("keyval-store");
        request.onupgradeneeded = () =>
          request.result.createObjectStore("keyval").put(data, "crossfloat workbook, version 1");
        request.onsuccess = () => done(request.result.close());
      }),
    data,
  );
  await page.goto(browser.origin);
  await page.waitForFunction(() => window.workbook);
  return page;
}

/** @param home The sheet of addresses that name none. */
export function gridOf(page, home) {
  const call = (method, ...args) => page.evaluate(([method, args]) => window.workbook[method](...args), [method, args]);
  const select = async (address) => {
    await call("select", parseAddress(address, home));
    // The name box hands the keyboard to the grid.
    await page.locator("#grid input").first().click();
    await page.keyboard.press("Enter");
  };
  /** Does something, and waits for the command of Univer's that ends it. */
  const until = async (command, action) => {
    const done = await page.evaluateHandle((command) => {
      const api = window.univerAPI;
      const seen = new Promise((resolve) =>
        api.addEvent(api.Event.CommandExecuted, ({ id }) => id.includes(command) && resolve(id)),
      );
      return { seen };
    }, command);
    await action();
    await done.evaluate(({ seen }) => seen);
  };
  const clipboard = () => page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  return {
    call,
    select,
    read: (address) => call("read", parseAddress(address, home)),
    /** Calls a method of Univer's sheet, as its menus do. */
    edit: (method, ...args) =>
      page.evaluate(
        ([sheet, method, args]) => void window.workbook.book.getSheetByName(sheet)[method](...args),
        [home, method, args],
      ),
    /** As the menu of a sheet's tab does. */
    duplicate: (to) =>
      page.evaluate(
        ([from, to]) => {
          const { book } = window.workbook;
          book.duplicateSheet(book.getSheetByName(from)).setName(to);
        },
        [home, to],
      ),
    undo: () => page.evaluate(() => window.univerAPI.undo()),
    async type(address, text) {
      await select(address);
      await page.keyboard.type(text[0]);
      await page.waitForFunction(() => window.workbook.book.isCellEditing());
      if (text.length > 1) await page.keyboard.insertText(text.slice(1));
      await until("command.set-range-values", () => page.keyboard.press("Enter"));
    },
    /** Chooses from a cell's drop-down list. */
    async pick(address, entry) {
      await call("names");
      await select(address);
      await page.evaluate(
        ({ row, column }) => {
          const { book } = window.workbook;
          const cell = { unitId: book.getId(), subUnitId: book.getActiveSheet().getSheetId(), row, column };
          return window.univerAPI.executeCommand("sheet.operation.show-data-validation-dropdown", cell);
        },
        parseAddress(address, home),
      );
      await until("command.set-range-values", () => page.getByText(entry, { exact: true }).click());
    },
    async copy(address) {
      await clipboard();
      await select(address);
      await until("command.copy", () => page.keyboard.press("Control+C"));
      return page.evaluate(() => navigator.clipboard.readText());
    },
    /** Pastes rows as text, or else what was copied. */
    async paste(address, rows = undefined, keys = "Control+V") {
      await clipboard();
      if (rows)
        await page.evaluate(
          (text) => navigator.clipboard.writeText(text),
          rows.map((row) => row.join("\t")).join("\n"),
        );
      await select(address);
      await until("mutation.set-range-values", () => page.keyboard.press(keys));
    },
    async save(name) {
      const [file] = await Promise.all([
        page.waitForEvent("download"),
        page.getByRole("button", { name: "Save .xlsx" }).click(),
      ]);
      await file.saveAs(join(OUTPUT, name));
      return join(OUTPUT, name);
    },
    async open(path) {
      await Promise.all([page.waitForEvent("load"), page.locator("#file").setInputFiles(path)]);
      await page.getByText(/^Opened /).waitFor();
    },
    /** Waits until the browser has the workbook, which is when the page no longer objects to being left. */
    async reload() {
      await call("names");
      await page.waitForFunction(() => dispatchEvent(new Event("beforeunload", { cancelable: true })));
      await page.reload();
      await page.waitForFunction(() => window.workbook);
    },
  };
}
