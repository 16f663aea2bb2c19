// The arguments of PB formulas, without a spreadsheet: constants, references, names, and other PB calls.
import { refuse } from "../refusal";
import { parseAddress, type SheetArea } from "./address";
import { valuesIn, type CellValue, type SheetCells } from "./content";
import { rowArgument, splitCall, splitTopLevel } from "./formula";
import { findName } from "./names";
import { spillAnchor } from "./references";

export type Call = (name: string, args: unknown[]) => Promise<unknown>;

/** Where an expression stands, and what it can reach. */
export interface Scope {
  /** The sheet of references that name none. */
  home: string;
  /** The cells of an address or a name, or undefined if there are none. */
  find(reference: string): Promise<SheetArea | undefined>;
  read(area: SheetArea): Promise<CellValue[][]>;
  call: Call;
}

/** The scope of a formula among sheets that are all at hand. It reaches spills too, as in D2#. */
export function scopeIn(sheets: readonly SheetCells[], home: string, call: Call): Scope {
  const sheetOf = (name: string): SheetCells | undefined =>
    sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
  return {
    home,
    call,
    find: async (reference) => {
      const anchor = spillAnchor(reference);
      const area = parseAddress(anchor ?? reference, home) ?? findName(sheets, anchor ?? reference, home);
      const sheet = area && sheetOf(area.sheet);
      if (!area || !sheet) return undefined;
      const size = anchor ? sheet.formulas.find(({ row, column }) => row === area.row && column === area.column) : area;
      return size && { ...area, sheet: sheet.name, rows: size.rows, columns: size.columns };
    },
    read: async (area) => valuesIn(sheetOf(area.sheet) as SheetCells, area),
  };
}

/** A number, a text or an array of them; null for an argument that is left out. Undefined for anything else. */
export function constantOf(text: string): CellValue | CellValue[][] | undefined {
  if (text === "") return null;
  if (/^"([^"]|"")*"$/.test(text)) return text.slice(1, -1).replaceAll('""', '"');
  if (/^(TRUE|FALSE)$/i.test(text)) return text.toUpperCase() === "TRUE";
  if (/^\{.*\}$/s.test(text)) {
    const rows = splitTopLevel(text.slice(1, -1), ";").map((row) => splitTopLevel(row, ",").map(constantOf));
    return rows.flat().includes(undefined) ? undefined : (rows as CellValue[][]);
  }
  return Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** A reference gives rows of cells. What only a spreadsheet can calculate is refused. */
export async function evaluate(expression: string, scope: Scope): Promise<unknown> {
  const text = expression.trim().replace(/^=/, "");
  const constant = constantOf(text);
  if (constant !== undefined) return constant;
  const call = splitCall(text);
  if (call) return scope.call(call.name, await Promise.all(call.args.map((arg) => evaluate(arg, scope))));
  const row = rowArgument(text);
  const area = (await scope.find(row ?? text)) ?? refuse(`Only a spreadsheet can calculate ${text}.`);
  return row ? area.row + 1 : scope.read(area);
}
