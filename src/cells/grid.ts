import { checkLimit, LIMITS } from "../limits";
import { refuse, show } from "../refusal";
import { commonMark, type DecimalMark } from "../units/number";

/** A cell as it is read: text is trimmed, and an empty cell is null. Some platforms send an empty cell as 0. */
export type Cell = number | string | boolean | null;
export type Grid = Cell[][];
export type GridView = readonly (readonly Cell[])[];

/** What a function may return: finite numbers and text, in rows of equal length. */
export type ResultGrid = (number | string)[][];

/** Empty, or the 0 that may stand for empty. */
export function isVoid(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || cell === 0;
}

/** A number, or text that begins as one and is no date or time. */
export function looksNumeric(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return typeof cell === "number" && cell !== 0;
  return /^[-+−±]? ?[.,]?\d/.test(cell) && !/^(\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{2,4}\b|\d\d?:\d\d)/.test(cell);
}

export function isEmptyRow(row: readonly Cell[]): boolean {
  return row.every(isVoid);
}

/** A cell in a column of names, where 0 is a blank. */
export function textOf(cell: Cell | undefined): string {
  return isVoid(cell) ? "" : String(cell);
}

export function isErrorValue(value: Cell | undefined): boolean {
  return typeof value === "string" && value.startsWith("#") && /^#(?:N\/A|[A-Z/0_]+[!?]|GETTING_DATA)$/.test(value);
}

function toCell(value: unknown, name: string, row: number): Cell {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  if (value === null || value === undefined) return null;
  if (typeof value === "boolean") return value;
  if (typeof value === "string" && !isErrorValue(value)) {
    if (value.length > LIMITS.textLength)
      checkLimit(value.length, "textLength", `characters in ${name}, row ${row + 1},`);
    return value.trim() || null;
  }
  refuse(
    `${name}, row ${row + 1}: the cell holds ${typeof value === "object" ? "an error" : `the error ${show(value)}`}. Mend that cell first.`,
  );
}

/** Any argument as a rectangle of cells. A whole-column reference is cut down to the rows in use. */
export function toGrid(argument: unknown, name: string): Grid {
  return viewGrid(argument, name).map((row) => row.slice());
}

/**
 * The same for a reader that keeps nothing. Rows that are as they should be are the argument's own: a long table pays for
 * each copy in garbage collection.
 */
export function viewGrid(argument: unknown, name: string): GridView {
  if (!Array.isArray(argument)) return [[toCell(argument, name, 0)]];
  const rowAt = (i: number): unknown[] => (Array.isArray(argument[i]) ? argument[i] : [argument[i]]);
  let height = argument.length;
  if (height > LIMITS.rows) while (height > 0 && rowAt(height - 1).every((value) => !value)) height--;
  checkLimit(height, "rows", `rows in ${name}`);
  let width = 1;
  for (let i = 0; i < height; i++) width = Math.max(width, rowAt(i).length);
  checkLimit(height * width, "cells", `cells in ${name}`);
  let first = 0;
  while (first < height && isClean(argument[first], width, name, first)) first++;
  if (first > 0 && first === argument.length) return argument;
  const grid = new Array<readonly Cell[]>(Math.max(height, 1));
  for (let i = 0; i < grid.length; i++) {
    const source = i < height ? rowAt(i) : [];
    grid[i] = i < first || isClean(source, width, name, i) ? (source as Cell[]) : cleaned(source, width, name, i);
  }
  return grid;
}

function isClean(source: unknown, width: number, name: string, row: number): boolean {
  if (!Array.isArray(source) || source.length !== width) return false;
  for (let j = 0; j < width; j++) if (toCell(source[j], name, row) !== source[j]) return false;
  return true;
}

function cleaned(source: readonly unknown[], width: number, name: string, row: number): Cell[] {
  const cells = new Array<Cell>(width);
  for (let j = 0; j < width; j++) cells[j] = toCell(source[j], name, row);
  return cells;
}

/** Whether an optional argument was left out, or points at empty cells. */
export function isOmitted(argument: unknown, name: string): boolean {
  return argument === null || argument === undefined || viewGrid(argument, name).every(isEmptyRow);
}

/** The one cell of an argument that must not be a range. */
export function singleCell(argument: unknown, name: string): Cell {
  const grid = viewGrid(argument, name);
  if (grid.length > 1 || grid[0].length > 1) refuse(`${name}: give one value, not a range.`);
  return grid[0][0];
}

export function transpose<T>(grid: readonly (readonly T[])[]): T[][] {
  return grid[0].map((_, j) => grid.map((row) => row[j]));
}

export function textsIn(grid: GridView): string[] {
  const texts: string[] = [];
  for (const row of grid) for (const cell of row) if (typeof cell === "string") texts.push(cell);
  return texts;
}

/** Looks through the cells for their decimal mark, once and only if asked. */
export function markOf(cells: () => GridView): () => DecimalMark {
  let found: [DecimalMark] | undefined;
  return () => (found ??= [commonMark(textsIn(cells()))])[0];
}

/** Pads rows with "" to one length. */
export function rectangular(rows: readonly (readonly (number | string)[])[]): ResultGrid {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 1);
  return rows.map((row) => Array.from({ length: width }, (_, j) => row[j] ?? ""));
}
