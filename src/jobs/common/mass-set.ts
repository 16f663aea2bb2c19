import { conventionalMass, CONVENTIONAL_DENSITY, loadOf } from "../../balance/load";
import type { Weight } from "../../balance/mass-set";
import { memoize } from "../../cache";
import { assume, setAside } from "../../cells/account";
import type { ResultGrid } from "../../cells/grid";
import { inEnglish } from "../../cells/languages";
import { MASS_TYPES } from "../../cells/notes";
import { UNCERTAINTY_HEADINGS, uncertaintyCells } from "../../cells/record-writer";
import { Table, type Column, type Row } from "../../cells/table";
import { TableKind, type ColumnKind } from "../../cells/table-kind";
import { isAbsent } from "../../cells/uncertainty";
import { UNCERTAINTY_COLUMNS } from "../../cells/uncertainty-columns";
import { nameKey } from "../../cells/vocabulary";
import { checkLimit } from "../../limits";
import { refuse, show, within } from "../../refusal";
import { MASS, SOLID_DENSITY } from "./quantities";

/** The columns that give a mass, in a mass set and in a table of loads. */
export const MASS_COLUMNS = {
  mass: {
    about: "A true mass, unless a `mass type` says otherwise.",
    aliases: ["m", "masses"],
    units: ["kg"],
    takes: ["mass"],
  },
  "true mass": { about: "In place of that.", units: ["kg"] },
  "conventional mass": {
    about: "In place of that. It is converted to true mass with the density. Beside a true mass, it must agree.",
    aliases: ["mc", "conventional", "conventional value", "conv mass"],
    units: ["kg"],
  },
  "mass type": { about: "`true` or `conventional`, row by row.", aliases: ["mass kind"], text: true },
  density: {
    about: "Without this column: the record's `mass density`, or 8000 kg/m³.",
    aliases: ["rho", "mass density"],
    units: ["kg/m3"],
  },
} as const satisfies Record<string, ColumnKind>;

export const MASS_SET = new TableKind({
  weight: {
    about: "The name or number that load lists use.",
    aliases: ["name", "id", "no", "nr", "#", "number", "marking", "piece", "item", "weight no", "weight id"],
    required: true,
    text: true,
  },
  ...MASS_COLUMNS,
  always: {
    about: "`yes` for what is on in every load. By default: piston, carrier, bell, hanger and table.",
    aliases: ["always on"],
    text: true,
  },
  ...UNCERTAINTY_COLUMNS,
  uncertainty: { ...UNCERTAINTY_COLUMNS.uncertainty, units: ["kg", ""] },
});

type MassTable = Table<string>;

/** What a balance's record says of masses whose table does not. */
export interface MassDefaults {
  density(): number;
  conventional(): boolean;
}

const USUAL: MassDefaults = {
  density: () => assume("density", CONVENTIONAL_DENSITY, "kg/m3"),
  conventional: () => assume("mass type", "true") !== "true",
};

/** Beside a true mass, a conventional one must agree. The two differ by 1.5 ppm between 7920 and 8000 kg/m³, and either may be rounded. */
export function checkBothMasses(table: MassTable, row: Row, used: Column, mass: number, density: number): void {
  const stated = used.name === "conventional mass" ? undefined : table.optional(row, "conventional mass", MASS);
  const expected = conventionalMass({ mass, density });
  if (stated !== undefined && Math.abs(stated - expected) > 5e-6 * mass + 1e-7)
    refuse(
      `${table.place(row)}: at ${show(density)} kg/m³ the true mass ${show(mass, 9)} kg is a conventional ${show(expected, 9)} kg, not ${show(stated, 9)} kg. Check the density.`,
    );
}

/** The column that gives a row's mass, whether that is a conventional one, and its density. */
export function massIn(
  table: MassTable,
  row: Row,
  defaults: MassDefaults,
  fallback?: Column,
): { column: Column; conventional: boolean; density: number } {
  const columns = (["true mass", "mass", "conventional mass"] as const).flatMap((name) => table.column(name) ?? []);
  const filled = columns.filter(({ index }) => !isAbsent(row.cells[index]));
  const column = filled[0] ?? columns[0] ?? fallback ?? refuse(`${table.argument}: the column "mass" is missing.`);
  if (filled[1]?.name === "mass") refuse(`${table.argument}: there are two "true mass" columns.`);
  const density = table.column("density") ? table.number(row, "density", SOLID_DENSITY) : defaults.density();

  const headed = column.qualifiers.mass ?? /^(true|conventional) /.exec(column.name)?.[1];
  const typed = table.text(row, "mass type");
  const inRow =
    typed === "" ? undefined : within(table.place(row, "mass type"), () => MASS_TYPES.require(typed, "mass type"));
  if (headed && inRow && headed !== inRow)
    refuse(`${table.place(row)}: the heading says ${headed} mass, and the row ${inRow}.`);
  if (!headed && !inRow && table.hasText("mass type")) table.missing(row, "mass type");
  // Beside a conventional mass, a plain one is the true one.
  const type = headed ?? inRow ?? (filled.length > 1 ? "true" : undefined);
  const conventional = type ? type === "conventional" : defaults.conventional();
  return { column, conventional, density };
}

type SetTable = Table<keyof typeof MASS_SET.columns>;

function isAlwaysOn(table: SetTable, row: Row, name: string): boolean {
  if (!table.column("always")) return /piston|carrier|bell|hanger|table/i.test(inEnglish(name));
  const text = inEnglish(table.text(row, "always"));
  if (!/^(|yes|y|x|true|1|no|n|false|-)$/i.test(text))
    refuse(`${table.place(row, "always")}: ${show(text)} is neither yes nor no.`);
  return /^[yxt1]/i.test(text);
}

export interface MassSet {
  weights: Weight[];
  /** Whether its table gives the densities. */
  hasDensities: boolean;
}

export function readMassSet(range: unknown, argument = "massSet", defaults = USUAL): MassSet {
  const table = new Table(MASS_SET, range, argument);
  checkLimit(table.rows.length, "weights", "weights");
  const seen = new Set<string>();
  const weights = table.rows.map((row): Weight => {
    const name = table.text(row, "weight") || refuse(`${table.place(row)}: the weight has no name.`);
    if (/^(total|sum)\b/i.test(inEnglish(name)))
      refuse(`${table.place(row)}: ${show(name)} is a total, not a weight. Leave its row out of the range.`);
    if (seen.size === seen.add(weightKey(name)).size)
      refuse(`${table.place(row)}: there are two weights named ${show(name)}.`);
    const { column, conventional, density } = massIn(table, row, defaults);
    const { value, uncertainty } = (table as MassTable).measured(row, column, MASS);
    const load = loadOf(value, density, conventional);
    checkBothMasses(table, row, column, load.mass, density);
    return { ...load, name, always: isAlwaysOn(table, row, name), uncertainty };
  });
  table.close();
  return { weights, hasDensities: table.column("density") !== undefined };
}

export function setAsideUncertainties(argument: string): void {
  setAside(argument, Object.keys(UNCERTAINTY_COLUMNS), "This result has no uncertainty.");
}

/** Case and spaces do not matter in a weight's name, but its marks do: 1.5 is not 15, and 2* is not 2. */
export const weightKey = memoize((name) =>
  name
    .split(/([.*'-])/)
    .map((piece, i) => (i % 2 ? piece : nameKey(piece)))
    .join(""),
);

/** In SI, as true masses. */
export function writeMassSet(set: readonly Weight[]): ResultGrid {
  return [
    ["weight", "true mass / kg", "density / kg/m3", "always", "uncertainty / kg", ...UNCERTAINTY_HEADINGS],
    ...set.map(({ name, mass, density, always, uncertainty }) => [
      name,
      mass,
      density,
      always ? "yes" : "no",
      ...uncertaintyCells(uncertainty),
    ]),
  ];
}
