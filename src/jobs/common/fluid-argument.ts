// A fluid as an argument of its own: a name, a record, a table, or a record with a table.
import { toGrid } from "../../cells/grid";
import type { SheetRecord } from "../../cells/record";
import type { Fields, RecordKind } from "../../cells/record-kind";
import { joinParts, readRecordPart } from "../../cells/record-reader";
import { findOilTable, type OilTable } from "./oil-table";

export interface FluidArgument<F extends Fields> {
  table?: OilTable;
  /** A table of several isotherms gives another law at each temperature. If none is passed, it is the record's. */
  recordAt(temperature?: number): SheetRecord<F>;
}

export function readFluidArgument<F extends Fields>(
  kind: RecordKind<F>,
  range: unknown,
  argument: string,
): FluidArgument<F> {
  const grid = toGrid(range, argument);
  const table = findOilTable(grid, argument);
  const cells = grid.length === 1 && grid[0].length === 1 ? [["fluid", grid[0][0]]] : grid;
  const part = readRecordPart(kind, table?.rest ?? cells, argument);
  const own = part.rows.find(({ name }) => name === "temperature")?.value as number | undefined;
  return {
    table,
    recordAt: (temperature = own) =>
      joinParts(kind, [{ ...part, rows: [...part.rows, ...(table?.entriesAt(temperature) ?? [])] }]),
  };
}
