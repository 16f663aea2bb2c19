import type { Grid, ResultGrid } from "../cells/grid";

export const RUN_KINDS = ["FEM", "design study", "Monte Carlo", "certificate", "optimisation"] as const;
export type RunKind = (typeof RUN_KINDS)[number];

/**
 * The three inputs of any run, as PB.CHECK takes them: a record (the assembly, or a model's record), the points (pressures,
 * or `at`) and a table (a profile, a mass set or bounds). A certificate's are its job's inputs, the standards, and its own sheet.
 */
export const INPUT_NAMES = ["record", "at", "table"] as const;
export type InputName = (typeof INPUT_NAMES)[number];
export type RunInputs<T> = Partial<Record<InputName, T>>;

/** What PB.CHECK compares, in the order of its arguments: the inputs, and the cell that holds a model's name or equation. */
export const LINK_NAMES = [...INPUT_NAMES, "model"] as const;
export type RunLinks<T> = Partial<Record<(typeof LINK_NAMES)[number], T>>;

export type Settings = Record<string, string | number>;

export interface RunRequest {
  kind: RunKind;
  settings: Settings;
  inputs: RunInputs<unknown>;
  /** For an optimisation: the values of its variables in SI, to be solved in place of a search. */
  optimum?: number[];
}

/** A finished run, with its inputs in SI. */
export interface Run {
  kind: RunKind;
  settings: Settings;
  inputs: RunInputs<ResultGrid>;
  /** The first is the main table. */
  outputs: { title: string; grid: ResultGrid }[];
  /** The largest estimated numerical error, relative to its result. 0 if nothing is solved numerically. */
  numericalError: number;
}

/** A run as it is read back from cells. */
export interface StoredRun {
  kind: RunKind;
  productVersion: string;
  date: string;
  settings: Settings;
  inputs: RunInputs<Grid>;
  results: Grid;
  numericalError: number;
  /** Whether the cells still have the hash that was written with them. */
  intact: boolean;
}

/** The first cell of every run record. */
export const RUN_MARK = "Crossfloat run record";
export const HASH_MARK = "[Hash]";

/** What an input is called in a run of a kind. */
export function inputTitle(kind: RunKind, name: InputName): string {
  if (kind === "certificate") return { record: "job", at: "standards", table: "sheet" }[name];
  if (kind === "optimisation" && name === "table") return "bounds";
  return kind === "Monte Carlo" ? name : { record: "assembly", at: "pressures", table: "profile" }[name];
}

/** A cell holds 15 significant digits, so that is all that a run keeps. */
export function storable(grid: ResultGrid): ResultGrid {
  return grid.map((row) => row.map((cell) => (typeof cell === "number" ? Number(cell.toPrecision(15)) : cell.trim())));
}

/** Where a run record lies in a sheet, from its first cell. The record says how wide it is. */
export function runExtent(
  cells: readonly (readonly unknown[])[],
  row: number,
  column: number,
): { rows: number; columns: number } {
  let columns = 0;
  for (let i = row + 1; i < cells.length && cells[i]?.[column] !== RUN_MARK; i++) {
    if (cells[i]?.[column] === "columns") columns ||= Number(cells[i][column + 1]);
    if (cells[i]?.[column] === HASH_MARK)
      return { rows: i - row + 1, columns: columns >= 3 && columns <= 1000 ? columns : 3 };
  }
  return { rows: 1, columns: 3 };
}
