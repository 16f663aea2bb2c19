import { refuse, within } from "../refusal";
import { HALF_WIDTHS, isBounded, type Distribution, type Uncertainty } from "../uncertainty/distribution";
import type { Datum } from "../units/datum";
import { parseOutputUnits, type OutputUnits } from "../units/output";
import { fromSI, parseUnit, type Unit } from "../units/unit";
import { textOf, toGrid, type ResultGrid } from "./grid";
import { ResultRows } from "./result-rows";

export interface ResultColumn<Row> {
  title: string;
  /** The SI unit of the values, which the user may change. Absent for text. */
  unit?: string;
  /** A unit that the values are always shown in, such as ppm. */
  shownIn?: string;
  /** Of two chosen lengths, such as "mm, um", this column takes the smaller. */
  fine?: boolean;
  /** In SI. Undefined leaves the cell empty. */
  value(row: Row): number | string | undefined;
}

export function readUnits(units: unknown): OutputUnits {
  const text = units === null || units === undefined ? "" : toGrid(units, "units").flat().map(textOf).join("; ");
  return within("units", () => parseOutputUnits(text));
}

export function heading(title: string, unit: Unit | undefined): string {
  return unit?.symbol ? `${title} / ${unit.symbol}` : title;
}

/** Excel would show a NaN in an array as 0, so none may leave. */
export function finite(value: number, title: string): number {
  return Number.isFinite(value) ? value : refuse(`These inputs give no finite value for "${title}".`);
}

/**
 * A table with a header row, in the chosen units.
 * @param datum What its pressures are counted from, if that is known.
 */
export function resultTable<Row>(
  rows: Iterable<Row>,
  columns: readonly ResultColumn<Row>[],
  units: unknown,
  datum?: Datum,
): ResultGrid {
  const chosen = readUnits(units);
  chosen.check(
    columns.flatMap((column) => column.unit ?? []),
    datum,
  );
  const shown = columns.map(({ unit, shownIn, fine }) =>
    shownIn ? parseUnit(shownIn) : unit === undefined ? undefined : chosen.pick(unit, fine),
  );
  const table = new ResultRows(columns.length, [columns.map(({ title }, j) => heading(title, shown[j]))]);
  for (const row of rows) {
    const line = table.add();
    for (let j = 0; j < columns.length; j++) {
      const value = columns[j].value(row) ?? "";
      const unit = shown[j];
      if (typeof value === "string") line[j] = value;
      else line[j] = finite(unit ? fromSI(value, unit) : value, columns[j].title);
    }
  }
  return table.all();
}

/** One SI value, in the chosen unit. */
export function resultValue(value: number, si: string, units: unknown): ResultGrid {
  return resultTable([value], [{ title: "the result", unit: si, value: () => value }], units).slice(1);
}

export interface RecordLine {
  name: string;
  /** In SI. */
  value: number | string;
  unit?: string;
  uncertainty?: number;
  dof?: number;
  /** Normal or t, by the degrees of freedom, if absent. */
  distribution?: Distribution;
  /** In place of `uncertainty`, for a quantity whose value comes later. */
  stated?: Uncertainty;
  /** For a line of text: it stands where a unit would. */
  note?: string;
}

/** A record with a header row, as the readers take it. */
export function resultRecord(lines: readonly RecordLine[], units: unknown): ResultGrid {
  const chosen = readUnits(units);
  chosen.check(lines.flatMap((line) => line.unit ?? []));
  const rows = lines.map(
    ({
      name,
      value,
      unit = "",
      uncertainty,
      dof = Infinity,
      distribution = Number.isFinite(dof) ? "t" : "normal",
      note,
      stated,
    }) => {
      const shown = chosen.pick(unit);
      if (stated) {
        const terms = [
          stated.absolute && `${stated.absolute.toExponential(3)} ${unit}`,
          stated.relative && `${(1e6 * stated.relative).toExponential(3)} ppm`,
        ];
        return [name, value, unit, terms.filter(Boolean).join(" + "), 1, "normal", ""];
      }
      const known = uncertainty !== undefined;
      return [
        name,
        typeof value === "string" ? value : finite(fromSI(value, shown), name),
        note ?? shown.symbol,
        known
          ? finite((uncertainty * (isBounded(distribution) ? HALF_WIDTHS[distribution] : 1)) / shown.factor, name)
          : "",
        known && !isBounded(distribution) ? 1 : "",
        known ? distribution : "",
        known && Number.isFinite(dof) ? dof : "",
      ];
    },
  );
  return [["name", "value", "unit", "uncertainty", "k", "distribution", "dof"], ...rows];
}
