/** A rectangle of cells. Rows and columns count from 0. */
export interface Area {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export interface SheetArea extends Area {
  sheet: string;
}

export const SHEET_ROWS = 1_048_576;
const ADDRESS =
  /^(?:(?:'((?:[^']|'')+)'|([^'!]+))!)?(?:\$?([A-Z]{1,3})\$?(\d{1,7})(?::\$?([A-Z]{1,3})\$?(\d{1,7}))?|\$?([A-Z]{1,3}):\$?([A-Z]{1,3}))$/i;

function columnIndex(letters: string): number {
  let count = 0;
  for (let i = 0; i < letters.length; i++) count = 26 * count + parseInt(letters[i], 36) - 9;
  return count - 1;
}

function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

/** Reads A1, A1:C9 and A:C, each with an optional sheet. Undefined for any other text. */
export function parseAddress(text: string, defaultSheet: string): SheetArea | undefined {
  const match = ADDRESS.exec(text.trim().replace(/^=/, ""));
  if (!match) return undefined;
  const [, quoted, plain, left, top, right = left, bottom = top, first, last] = match;
  const ordered = (a: number, b: number): number[] => (a <= b ? [a, b] : [b, a]);
  const columns = ordered(columnIndex(first ?? left), columnIndex(last ?? right));
  const rows = first ? [0, SHEET_ROWS - 1] : ordered(Number(top) - 1, Number(bottom) - 1);
  if (rows[0] < 0) return undefined;
  return {
    sheet: quoted?.replaceAll("''", "'") ?? plain ?? defaultSheet,
    row: rows[0],
    column: columns[0],
    rows: rows[1] - rows[0] + 1,
    columns: columns[1] - columns[0] + 1,
  };
}

export function localAddress({ row, column, rows, columns }: Area): string {
  const start = `${columnLetters(column)}${row + 1}`;
  return rows === 1 && columns === 1 ? start : `${start}:${columnLetters(column + columns - 1)}${row + rows}`;
}

export function fullAddress(area: SheetArea): string {
  const isPlain = /^[A-Za-z_]{2,}$/.test(area.sheet) && !/^rc$/i.test(area.sheet);
  return `${isPlain ? area.sheet : `'${area.sheet.replaceAll("'", "''")}'`}!${localAddress(area)}`;
}

/** With its sheet, and with $ signs. */
export function absoluteAddress(area: SheetArea): string {
  return fullAddress(area).replace(/[^!]+$/, (cells) => cells.replace(/[A-Z]+|\d+/g, "$$$&"));
}

export function cellAt(row: number, column: number): Area {
  return { row, column, rows: 1, columns: 1 };
}

export function overlaps(a: Area, b: Area): boolean {
  return (
    a.row < b.row + b.rows &&
    b.row < a.row + a.rows &&
    a.column < b.column + b.columns &&
    b.column < a.column + a.columns
  );
}

/** A name that no sheet has yet, within Excel's 31 characters. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  for (let n = 1; ; n++) {
    const suffix = n === 1 ? "" : ` ${n}`;
    const name = wanted.slice(0, 31 - suffix.length).replace(/[\s']+$/, "") + suffix;
    if (!taken.some((other) => other.toLowerCase() === name.toLowerCase())) return name;
  }
}

/** The name for a copy of a sheet that has values in place of its formulas. */
export function valuesSheetName(original: string, taken: readonly string[]): string {
  const short =
    original.length > 22 && original.endsWith(" results") ? `${original.slice(0, 14).trim()} results` : original;
  return freeSheetName(`${short.slice(0, 22)} (values)`, taken);
}
