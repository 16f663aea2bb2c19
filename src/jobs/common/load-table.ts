// Arguments that give loads: masses, or a table such as that of PB.MASS or PB.LOAD, which brings each load's own density.
import { conventionalMass, trueLoad, type Load, type StatedLoad } from "../../balance/load";
import { broadcast, type Outcome } from "../../cells/broadcast";
import { viewGrid, type ResultGrid } from "../../cells/grid";
import { unitInLabel } from "../../cells/label";
import { ValueRange } from "../../cells/range";
import type { SheetRecord } from "../../cells/record";
import { finite, heading, type ResultColumn } from "../../cells/results";
import { Table, type Column, type Row } from "../../cells/table";
import { TableKind } from "../../cells/table-kind";
import { OF_UNCERTAINTY } from "../../cells/qualifiers";
import { refuse, show, within } from "../../refusal";
import { fromSI } from "../../units/unit";
import type { LOAD_FIELDS } from "./balance-fields";
import { trimOfList } from "./load-list";
import { trimToAdd } from "./load-trim";
import { Loads } from "./loads";
import { checkBothMasses, MASS_COLUMNS, massIn } from "./mass-set";
import { MASS } from "./quantities";
import { CONDITION_COLUMNS, RowConditions, sameNames } from "./row-conditions";

/** How PB.LOAD marks a row that has no load. */
export const OUT_OF_REACH = "out of reach";

const CARRIED = "From PB.MASS or PB.LOAD; it is carried along.";

export const LOAD_TABLE = new TableKind({
  ...MASS_COLUMNS,
  ...CONDITION_COLUMNS,
  load: {
    about: "The list, from PB.MASS or PB.LOAD. With no column of masses, it is the mass.",
    units: ["kg"],
    takes: ["mass"],
    text: true,
  },
  trim: {
    about:
      "Added to the mass. In the table of PB.LOAD it is part of the mass already. Where that is unclear, it is refused.",
    units: ["kg"],
  },
  uncertainty: { about: CARRIED, takes: OF_UNCERTAINTY },
  target: { about: CARRIED, units: ["Pa"] },
  pressure: { about: CARRIED, units: ["Pa"] },
  note: { about: "From PB.MASS. A load without its piston is refused.", text: true },
});

type LoadTable = Table<keyof typeof LOAD_TABLE.columns>;

/** The columns by which a table hands its loads on. */
export function loadColumns<Row>(loadIn: (row: Row) => Load | undefined): ResultColumn<Row>[] {
  const of =
    (value: (load: Load) => number): ((row: Row) => number | undefined) =>
    (row) => {
      const load = loadIn(row);
      return load && value(load);
    };
  return [
    { title: "True mass", unit: "kg", value: of((load) => load.mass) },
    { title: "Density", unit: "kg/m3", value: of((load) => load.density) },
    { title: "Conventional mass", unit: "kg", value: of(conventionalMass) },
  ];
}

/** Beside a column of masses, a load is a list. One that is a mass itself must be that mass, or its nominal value. */
function checkLoad(table: LoadTable, row: Row, used: Column, mass: number): void {
  const column = table.column("load");
  if (!column || column === used) return;
  const isMass =
    (column.unit ?? column.unitIndex) !== undefined || /^[\d.]+ ?kg$/.test(String(row.cells[column.index]));
  const stated = isMass ? table.optional(row, column, MASS) : undefined;
  if (stated !== undefined && Math.abs(stated / mass - 1) > 0.02)
    refuse(
      `${table.place(row)}: its load is ${show(stated)} kg, and its mass ${show(mass)} kg. Give the whole mass in one column, and head the other "note".`,
    );
}

function loadIn(table: LoadTable, row: Row, loads: Loads, floats: boolean): StatedLoad {
  const lacks = /^without (.+)/.exec(table.text(row, "note"))?.[1];
  if (lacks && floats) refuse(`${table.place(row)}: the load leaves out ${lacks}. List everything that floats.`);
  const { column, conventional, density } = massIn(table, row, loads.defaults, table.column("load"));
  const load = { mass: (table as Table<string>).number(row, column, MASS), density, conventional };
  checkBothMasses(table, row, column, trueLoad(load).mass, density);
  const trim = trimToAdd(table, row, column, load.mass);
  checkLoad(table, row, column, load.mass + trim);
  return { ...load, trim };
}

/** Before a row of masses it would pass for their heading, as "Piston, kg" is. */
function looksLikeList(text: string): boolean {
  return trimOfList(text) > 0 || (/^piston, /i.test(text) && !unitInLabel(text));
}

export interface LoadFormula {
  /** Reads the record, as it is at a row, and gives the result for a load. */
  read(): (load: StatedLoad) => number;
  outcome: Outcome;
  /** Whether the loads float a piston, and so must include it. */
  floats: boolean;
}

/** Applies a formula to each load of an argument, and keeps the rows in line. */
export function eachLoad(
  range: unknown,
  record: SheetRecord<typeof LOAD_FIELDS>,
  { read, outcome, floats }: LoadFormula,
): ResultGrid {
  const [grid, loads] = [viewGrid(range, "mass"), new Loads(record)];
  if (grid.length === 1 || grid[0].length === 1 || LOAD_TABLE.findHeader(grid) < 0) {
    if (grid.length === 1 && grid[0].length > 1 && looksLikeList(String(grid[0][0])))
      refuse("mass: this is a row of a table of loads. Include the row of its headings.");
    const [formula, masses] = [read(), new ValueRange({ name: "mass", range: grid, quantity: MASS })];
    const like = loads.plain(0, masses.qualifiers.mass);
    record.close();
    return broadcast([masses], outcome, ([mass]) => formula({ ...like, mass }));
  }
  const table = new Table(LOAD_TABLE, grid, "mass");
  const listIndex = table.column("load")?.index ?? -1;
  const rows = table.rows.filter((row) => !String(row.cells[listIndex]).startsWith(OUT_OF_REACH));
  const conditions = new RowConditions(record, table, rows, sameNames(CONDITION_COLUMNS));
  const always = conditions.isEmpty ? read() : undefined;
  const stated = rows.map((row) => loadIn(table, row, loads, floats));
  const values = new Map(
    rows.map((row, i) => [row, within(table.place(row), () => (always ?? conditions.at(row, read))(stated[i]))]),
  );
  if (table.column("density"))
    loads.checkDensities(
      stated.map((load) => load.density as number),
      "mass",
      table.column("true mass") !== undefined,
    );
  table.pass(["load", "trim", "uncertainty", "target", "pressure"], "The mass says all that the result needs.");
  table.close();
  record.close();
  const { title, unit } = outcome;
  const cells = table.allRows.map((row) => {
    const value = values.get(row);
    return [value === undefined ? "" : finite(unit ? fromSI(value, unit) : value, title)];
  });
  return [[heading(title, unit)], ...cells];
}
