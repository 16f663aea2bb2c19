// Defined names. An open one is a formula that finds the last filled row, so its table grows in any spreadsheet.
import { absoluteAddress, parseAddress, SHEET_ROWS, type Area, type SheetArea } from "./address";
import type { NamedArea, SheetCells } from "./content";

/** So many empty rows may stand within an open name's cells. Looking further would slow Excel down. */
export const MOST_EMPTY_ROWS = 1000;

/** What the name refers to, as Excel takes and stores it. */
export function nameFormula(sheet: string, area: Area & Pick<NamedArea, "open">): string {
  if (!area.open) return `=${absoluteAddress({ ...area, sheet })}`;
  const band = absoluteAddress({ ...area, sheet, rows: SHEET_ROWS - area.row });
  const downTo = (row: string): string => `INDEX(${band},1,1):INDEX(${band},${row},COLUMNS(${band}))`;
  const scanned = downTo(`COUNTA(${band})+${MOST_EMPTY_ROWS}`);
  return `=${downTo(`MAX(1,SUMPRODUCT(MAX(NOT(ISBLANK(${scanned}))*ROW(${scanned})))-ROW(INDEX(${band},1,1))+1)`)}`;
}

/** The inverse. An open area has one row until it is {@link fitted}. Undefined for a name that is neither kind. */
export function parseNameFormula(formula: string): (SheetArea & Pick<NamedArea, "open">) | undefined {
  const band = /^=?INDEX\(((?:'(?:[^']|'')+'|[^'!(),]+)![$A-Z\d:]+), ?1, ?1\):INDEX\(.*ISBLANK\(.*COUNTA\(/i.exec(
    formula,
  );
  const address = band?.[1] ?? formula;
  const area = parseAddress(address, "");
  // Without its $ signs a name means other cells in each formula that uses it.
  if (!area || !/!\$[A-Z]+(\$\d+)?(:\$[A-Z]+(\$\d+)?)?$/i.test(address)) return undefined;
  return band ? { ...area, rows: 1, open: true } : area;
}

const NAME = String.raw`[\p{L}_\\][\p{L}\p{N}_.\\]*`;
const NAMES = new RegExp(
  String.raw`"(?:[^"]|"")*"|(?:(?:'((?:[^']|'')+)'|([\p{L}\p{N}_.]+))!)?(${NAME})(?![\p{L}\p{N}_.\\(!$])|'(?:[^']|'')*'|[\p{L}\p{N}_.$#]+`,
  "gu",
);

export function isName(text: string): boolean {
  return new RegExp(`^${NAME}$`, "u").test(text) && !parseAddress(text, "");
}

/** The formula with other names. `rename` gets each with the sheet before it, if any, and gives undefined to keep it. */
export function withNames(formula: string, rename: (name: string, sheet?: string) => string | undefined): string {
  return formula.replace(
    NAMES,
    (whole, quoted?: string, plain?: string, name?: string) =>
      (name && rename(name, quoted?.replaceAll("''", "'") ?? plain)) ?? whole,
  );
}

/** An open area as far as the sheet's cells now reach. */
export function fitted<T extends Area & Pick<NamedArea, "open">>(area: T, { values }: Pick<SheetCells, "values">): T {
  if (!area.open) return area;
  const isEmpty = (row: number): boolean =>
    (values[row] ?? []).slice(area.column, area.column + area.columns).every((value) => value == null || value === "");
  let last = values.length - 1;
  while (last > area.row && isEmpty(last)) last--;
  return { ...area, rows: Math.max(1, last - area.row + 1) };
}

/**
 * One with a sheet before it is that sheet's own. A bare name is the workbook's. Case does not matter.
 * @param home The sheet of the formula that uses it, whose own name goes before the workbook's.
 */
export function namedBy<T extends { name: string; sheet: string; local?: boolean }>(
  names: readonly T[],
  reference: string,
  home = "",
): T | undefined {
  const start = reference.lastIndexOf("!") + 1;
  const sheet = parseAddress(`${reference.slice(0, start)}A1`, home)?.sheet.toLowerCase();
  const spelled = names.filter(({ name }) => name.toLowerCase() === reference.slice(start).toLowerCase());
  return (
    spelled.find((one) => one.local && one.sheet.toLowerCase() === sheet) ??
    spelled.find((one) => !one.local && start === 0)
  );
}

/** The same among sheets that are at hand, with an open name fitted to its cells. */
export function findName(
  sheets: readonly SheetCells[],
  reference: string,
  home = "",
): (SheetArea & Pick<NamedArea, "open">) | undefined {
  const names = sheets.flatMap((cells) => (cells.names ?? []).map((area) => ({ ...area, sheet: cells.name, cells })));
  const found = namedBy(names, reference, home);
  if (!found) return undefined;
  const { sheet, row, column, rows, columns, open } = fitted(found, found.cells);
  return { sheet, row, column, rows, columns, ...(open && { open }) };
}

/** A name that nothing has yet. It must not look like an address, as `Job2` does. */
export function freeName(wanted: string, taken: readonly string[]): string {
  for (let n = 1; ; n++) {
    const name = n === 1 ? wanted : `${wanted}_${n}`;
    if (!taken.some((other) => other.toLowerCase() === name.toLowerCase())) return name;
  }
}
