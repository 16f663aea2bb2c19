import { callFunction } from "../functions/registry";
import { parseAddress, type SheetArea } from "../src/workbook/address";
import type { NamedArea, SheetCells } from "../src/workbook/content";
import type { Call, Scope } from "../src/workbook/evaluate";
import { namedBy } from "../src/workbook/names";
import { spillAnchor } from "../src/workbook/references";
import type { Workbook } from "./workbook";

/** A workbook between two changes. The spreadsheet is asked for each thing once, however many views want it. */
export class BookState {
  private readonly known = new Map<string, Promise<unknown>>();

  constructor(private readonly workbook: Workbook) {}

  sheetNames(): Promise<string[]> {
    return this.once("sheets", () => this.workbook.sheetNames());
  }

  names(): Promise<(NamedArea & SheetArea)[]> {
    return this.once("names", () => this.workbook.names());
  }

  cells(sheet: string): Promise<SheetCells> {
    return this.once(`cells ${sheet}`, () => this.workbook.cells(sheet));
  }

  /** The cells of an address, a name or a spill. @param home The sheet of an address that names none. */
  async find(reference: string, home: string): Promise<SheetArea | undefined> {
    const anchor = spillAnchor(reference);
    if (anchor) {
      const cell = await this.find(anchor, home);
      return cell && this.workbook.formulaAt(cell);
    }
    const area = parseAddress(reference, home) ?? namedBy(await this.names(), reference);
    const sheet = area && (await this.sheetNames()).find((name) => name.toLowerCase() === area.sheet.toLowerCase());
    return area && sheet !== undefined
      ? { sheet, row: area.row, column: area.column, rows: area.rows, columns: area.columns }
      : undefined;
  }

  scope(home: string, call: Call = callFunction): Scope {
    return {
      home,
      call,
      find: (reference) => this.find(reference, home),
      read: (area) => this.once(JSON.stringify(area), () => this.workbook.read(area)),
    };
  }

  private once<T>(key: string, ask: () => Promise<T>): Promise<T> {
    if (!this.known.has(key)) {
      const forget = (error: unknown): Promise<never> => (this.known.delete(key), Promise.reject(error));
      this.known.set(key, ask().catch(forget));
    }
    return this.known.get(key) as Promise<T>;
  }
}

/** For work that the user starts: the workbook as it is now, from the sheet that is showing. */
export async function scopeNow(workbook: Workbook): Promise<Scope> {
  return new BookState(workbook).scope((await workbook.selection()).sheet);
}
