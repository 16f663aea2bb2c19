// The table of measured fall rates and effective areas.
import { KIND_NAMES, type Observation, type UnitMeasurement } from "../../assembly/identification";
import { OF_UNCERTAINTY } from "../../cells/qualifiers";
import { Table, type Column, type Row } from "../../cells/table";
import { TableKind } from "../../cells/table-kind";
import { readUncertainty } from "../../cells/uncertainty";
import { UNCERTAINTY_COLUMNS } from "../../cells/uncertainty-columns";
import { checkLimit } from "../../limits";
import { refuse, within } from "../../refusal";
import { standardUncertainty } from "../../uncertainty/distribution";
import type { Quantity, Reading } from "../../units/quantity";
import { AREA, checkedPressure } from "../common/quantities";

export const FALL_RATE = { unit: "m/s", min: 1e-13, max: 1e-2 } satisfies Quantity;

const widthOf = (...names: string[]): string[] =>
  names.flatMap((name) => [`u(${name})`, `u ${name}`, `uncertainty of ${name}`]);

export const MEASUREMENTS = new TableKind({
  pressure: { about: "The measured pressure.", aliases: ["p"], required: true, units: ["Pa"] },
  "fall rate": {
    about: "Of the piston, corrected for thermal drift. Blank where only the area was measured.",
    aliases: ["v", "vf", "piston fall rate", "sink rate"],
    units: ["m/s"],
  },
  "fall rate uncertainty": {
    about: "Independent from row to row: on every row with a fall rate, or on none. Its heading may say k = 2.",
    aliases: widthOf("fall rate", "v", "vf"),
    takes: OF_UNCERTAINTY,
    units: ["m/s"],
  },
  "common fall rate uncertainty": {
    about: "Of an error that all fall rates share. Give it on every row that has one.",
    takes: OF_UNCERTAINTY,
    units: ["m/s"],
  },
  "effective area": {
    about: "At that pressure and at the reference temperature. Blank where only the fall rate was measured.",
    aliases: ["area", "A", "Ae", "Ap"],
    units: ["m2"],
  },
  "effective area uncertainty": {
    about: "As for the fall rate.",
    aliases: ["area uncertainty", ...widthOf("effective area", "area", "A", "Ae")],
    takes: OF_UNCERTAINTY,
    units: ["m2"],
  },
  "common effective area uncertainty": {
    about:
      "Of an error that all areas share, such as that of the cross-float's reference. Give it on every row that has an area.",
    aliases: ["common area uncertainty"],
    takes: OF_UNCERTAINTY,
    units: ["m2"],
  },
  uncertainty: {
    about: "In a table with only fall rates or only areas: their uncertainty.",
    aliases: ["u", "unc", "±", "+/-"],
    takes: OF_UNCERTAINTY,
    units: ["m/s", "m2"],
  },
  k: { ...UNCERTAINTY_COLUMNS.k, about: "The coverage factor of the uncertainties in its row." },
});

type Name = keyof typeof MEASUREMENTS.columns;
type Kind = (typeof KIND_NAMES)[keyof typeof KIND_NAMES];

function ownColumn(table: Table<Name>, kind: Kind): Column<Name> | undefined {
  const [own, plain] = [table.column(`${kind} uncertainty`), table.column("uncertainty")];
  if (plain && (own || table.all("fall rate", "effective area").length > 1))
    refuse(
      `${table.argument}: "${plain.heading}" does not say of what. Head it "fall rate uncertainty" or "area uncertainty".`,
    );
  return own ?? plain;
}

function observation(table: Table<Name>, row: Row, kind: Kind, quantity: Quantity): Observation | undefined {
  if (!table.column(kind)) return undefined;
  const reading = table.reading(row, kind, quantity);
  const width = (
    column: Column<Name> | undefined,
    { value = 0, unit, ownUnit }: Partial<Reading> = {},
  ): number | undefined => {
    if (!column) return undefined;
    const found = within(table.place(row, column), () => {
      const widths = [
        { cell: table.cell(row, column), unit: table.unitAt(row, column), qualifiers: column.qualifiers },
      ];
      const unitUnclear = ownUnit && unit?.factor !== (table.column(kind)?.unit?.factor ?? 1);
      return readUncertainty({ widths, k: table.cell(row, "k") }, quantity, {
        unit,
        unitUnclear,
        value,
        mark: table.mark,
      });
    });
    if (found && !reading)
      refuse(`${table.place(row, column)}: there is an uncertainty, but no ${kind}. Enter it, or clear this cell.`);
    return (found && standardUncertainty(found, value)) || undefined;
  };
  const [uncertainty, commonUncertainty] = [ownColumn(table, kind), table.column(`common ${kind} uncertainty`)].map(
    (column) => width(column, reading),
  );
  return reading && { value: reading.value, uncertainty, commonUncertainty };
}

/** @param pressure What its pressures must be. */
export function readMeasurements(range: unknown, pressure: Quantity): UnitMeasurement[] {
  const table = new Table(MEASUREMENTS, range, "measurements");
  checkLimit(table.rows.length, "identifyRows", "rows of measurements");
  if (table.all("fall rate", "effective area").length === 0)
    refuse('measurements: there is no column "fall rate" or "effective area".');
  const rows = table.rows.map((row): UnitMeasurement => {
    const at = table.reading(row, "pressure", pressure) ?? table.missing(row, "pressure");
    const [fallRate, area] = [
      observation(table, row, "fall rate", FALL_RATE),
      observation(table, row, "effective area", AREA),
    ];
    if (!fallRate && !area)
      refuse(`${table.place(row)}: there is no fall rate and no effective area. Enter one, or clear the whole row.`);
    return { pressure: within(table.place(row, "pressure"), () => checkedPressure(at)), fallRate, area };
  });
  for (const kind of ["fallRate", "area"] as const) {
    for (const [key, title] of [
      ["uncertainty", "an uncertainty"],
      ["commonUncertainty", "a common uncertainty"],
    ] as const) {
      const without = rows.findIndex((row) => row[kind] && !row[kind][key]);
      if (without >= 0 && rows.some((row) => row[kind]?.[key]))
        refuse(
          `${table.place(table.rows[without])}: other rows have ${title} of the ${KIND_NAMES[kind]}, and this has none. Give it on all, or on none.`,
        );
    }
  }
  table.close();
  return rows;
}
