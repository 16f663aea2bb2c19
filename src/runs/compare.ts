import { VERSION } from "../version";
import { isVoid, textOf, type Cell, type ResultGrid } from "../cells/grid";
import type { RunRequest, StoredRun } from "./run";

export interface Difference {
  /** The row's first cell and the column's heading. */
  row: string;
  column: string;
  before: Cell;
  after: Cell;
  /** (after − before)/|before|, for numbers. */
  relative?: number;
}

/** These are small differences of large numbers, so they do not repeat to as many digits as the results do. */
const ESTIMATES = /error|difference|spread|^note$/i;

/** The cells of a stored run's results that a new table does not repeat. Columns are matched by their headings. */
export function differences(stored: StoredRun, table: ResultGrid, tolerance: number): Difference[] {
  const [header = [], ...rows] = stored.results;
  const found: Difference[] = [];
  if (rows.length !== table.length - 1)
    found.push({ row: "all", column: "number of rows", before: rows.length, after: table.length - 1 });
  header.forEach((heading, j) =>
    rows.slice(0, table.length - 1).forEach((cells, i) => {
      const [row, column] = [textOf(cells[0]), textOf(heading)];
      const [before, after] = [cells[j], table[i + 1][table[0].indexOf(column)] ?? null];
      if (ESTIMATES.test(column) || ESTIMATES.test(row) || (isVoid(before) && (isVoid(after) || after === ""))) return;
      const relative =
        typeof before === "number" && typeof after === "number" && before !== 0
          ? (after - before) / Math.abs(before)
          : undefined;
      if (relative === undefined ? before !== after : Math.abs(relative) > tolerance)
        found.push({ row, column, before, after, relative });
    }),
  );
  return found;
}

/** What an audit computes. Another release may search along another path, so it solves the design that was found. */
export function auditRequest(stored: StoredRun): RunRequest {
  if (stored.kind !== "optimisation" || stored.productVersion === VERSION) return stored;
  const found = Object.entries(stored.settings).filter(([name]) => name.startsWith("optimum "));
  return { ...stored, optimum: found.map(([, value]) => Number(value)) };
}

/** The same release repeats a run but for rounding. Another may mesh differently, within the stated numerical error. */
export function agreementTolerance({ productVersion, numericalError }: StoredRun): number {
  return productVersion === VERSION ? 1e-6 : Math.max(1e-6, 2 * numericalError);
}
