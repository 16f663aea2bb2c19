// A fluid as an argument of its own: a name, a record, a table, or a record with a table.
import { toGrid } from "../../cells/grid";
import type { SheetRecord } from "../../cells/record";
import { RecordKind, type Fields } from "../../cells/record-kind";
import { joinParts, readRecordPart } from "../../cells/record-reader";
import { FLUID_FIELDS } from "./fluid-fields";
import { findOilTable, OIL_TEMPERATURE, type OilTable } from "./oil-table";

const EXPANSION = FLUID_FIELDS["fluid expansion"];

/** With no piston in the record, the rows of a data sheet may keep their own names. */
export const LONE_FLUID_FIELDS = {
  ...FLUID_FIELDS,
  "fluid expansion": {
    ...EXPANSION,
    aliases: [...EXPANSION.aliases, "expansion", "expansion coefficient", "thermal expansion"],
  },
  temperature: { about: "At which the fluid is wanted.", aliases: ["t"], ...OIL_TEMPERATURE, default: 20 },
  "viscosity index": { note: true, about: "From a data sheet.", aliases: ["pour point", "flash point", "ISO VG"] },
} as const satisfies Fields;

export const LONE_FLUID = RecordKind.of(LONE_FLUID_FIELDS).for({
  ...FLUID_FIELDS,
  temperature: LONE_FLUID_FIELDS.temperature,
});

export interface FluidArgument<F extends Fields> {
  table?: OilTable;
  /** In °C, if the record has a row for it. */
  temperature?: number;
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
    temperature: own,
    recordAt: (temperature = own) =>
      joinParts(kind, [{ ...part, rows: [...part.rows, ...(table?.entriesAt(temperature) ?? [])] }]),
  };
}
