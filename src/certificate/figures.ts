// How a job states its numbers: from SI to the unit shown, rounded to their uncertainty.
import { superscript, typeset } from "../cells/display";
import { readUnits, type RecordLine } from "../cells/results";
import { largest, smallest } from "../statistics";
import { magnitude } from "../uncertainty/reporting";
import { parseUnit } from "../units/unit";
import {
  asGiven,
  GUARD_DIGITS,
  numberOf,
  roundUncertainty,
  toDigits,
  toPlace,
  uncertaintyToPlace,
  type Decimal,
} from "./decimal";
import type { Condition, Expanded, InstrumentRecord, NumberColumn, Quantity, RecordEntry, ShownUnit } from "./document";
import type { Wording } from "./wording";

/** A reciprocal is written as a power, since a number and a power of ten may stand before it. */
function symbolOf(symbol: string): string {
  const [, base, power] = /^1\/([A-Za-z]+|\([^()]+\))(\d?)$/.exec(symbol) ?? [];
  return base
    ? base + superscript(-(power || 1))
    : typeset(symbol).replace(/\)(\d)$/, (_, own) => `)${superscript(own)}`);
}

/** @param si The SI unit of that kind of quantity. */
export function shownAs(symbol: string, si = symbol): ShownUnit {
  return { symbol: symbolOf(symbol), si, factor: parseUnit(symbol).factor };
}

export const PURE = shownAs("");
export const PPM = shownAs("ppm", "");
export const PERCENT = shownAs("%", "");

/** @param fine Of two chosen units for one dimension, the smaller. */
export type UnitPicker = (si: string, fine?: boolean) => ShownUnit;

/** The units that the job's sheet asks for. Areas are otherwise in mm², and the rest in SI. */
export function unitPicker(units: unknown): UnitPicker {
  const choices = [readUnits(units), readUnits("mm2")];
  return (si, fine) => {
    if (si === "°C" || si === "") return shownAs(si);
    const { symbol, factor } = (choices.find((one) => one.has(si)) ?? choices[0]).pick(si, fine);
    return { symbol: symbolOf(symbol), si, factor };
  };
}

/** In SI. */
export interface Estimated {
  value: number;
  expanded: number;
  k: number;
}

/** A value to the last place of an uncertainty, which may be shown in another unit. */
export function roundedTo(value: number, uncertainty: number, unit: ShownUnit, ofUncertainty = unit): Decimal {
  if (uncertainty === 0) return asGiven(value / unit.factor, 8);
  const { place } = roundUncertainty(uncertainty / ofUncertainty.factor);
  return toPlace(value / unit.factor, place + magnitude(Number((ofUncertainty.factor / unit.factor).toPrecision(12))));
}

/** Below so many units of its last place, an uncertainty of one digit would be too coarse. */
const LEAST_COUNT = 5;

/**
 * For each row of a table, the uncertainty to whose last place it is rounded. That is the largest for all, so that a column
 * has one number of decimals, unless it would blur the smallest. Then each row has its own.
 */
export function governing(uncertainties: readonly number[], unit: ShownUnit): number[] {
  const [least, most] = [smallest(uncertainties), largest(uncertainties)];
  const isShared = least / unit.factor >= LEAST_COUNT * 10 ** roundUncertainty(most / unit.factor).place;
  return uncertainties.map((own) => (isShared ? most : own));
}

function expandedOf({ expanded, k }: Estimated, unit: ShownUnit, roundedAs = expanded): Expanded {
  const { place } = roundUncertainty(roundedAs / unit.factor);
  return { size: uncertaintyToPlace(expanded / unit.factor, place), k: toPlace(k, -2) };
}

export function measured(name: string, unit: ShownUnit, estimate: Estimated, role?: string): Quantity {
  const value = roundedTo(estimate.value, estimate.expanded, unit);
  return { name, unit, role, value, expanded: estimate.expanded > 0 ? expandedOf(estimate, unit) : undefined };
}

/** A value with no uncertainty of its own. */
export function plain(name: string, unit: ShownUnit, value: number, digits?: number): Quantity {
  return { name, unit, value: digits ? toDigits(value / unit.factor, digits) : asGiven(value / unit.factor) };
}

export function measuredColumn(name: string, unit: ShownUnit, rows: readonly Estimated[], role?: string): NumberColumn {
  const widths = governing(
    rows.map(({ expanded }) => expanded),
    unit,
  );
  return {
    name,
    unit,
    role,
    values: rows.map(({ value }, i) => roundedTo(value, widths[i], unit)),
    expanded: rows.some(({ expanded }) => expanded > 0)
      ? rows.map((row, i) => expandedOf(row, unit, widths[i]))
      : undefined,
  };
}

/** Values with no uncertainty of their own: all to one place, at which the largest has so many digits; or as they were given. */
export function plainColumn(
  name: string,
  unit: ShownUnit,
  values: readonly (number | undefined)[],
  digits?: number,
): NumberColumn {
  const shown = values.flatMap((value) => (value === undefined ? [] : value / unit.factor));
  const place = digits
    ? magnitude(largest([0, ...shown.map(Math.abs)])) - digits + 1
    : smallest(shown.map((value) => asGiven(value, 9).place));
  return {
    name,
    unit,
    values: values.map((value) => (value === undefined ? value : toPlace(value / unit.factor, place))),
  };
}

/** The range that a condition had during the work. */
export function condition(name: string, unit: ShownUnit, values: readonly number[], digits: number): Condition {
  const ends = [smallest(values), largest(values)].map((value) => toDigits(value / unit.factor, digits));
  return { name, unit, values: numberOf(ends[0]) === numberOf(ends[1]) ? [ends[0]] : ends };
}

const CORRELATION_PLACE = -6;

/** The lines of a record that its equation takes. */
export function recordOf(lines: readonly RecordLine[], pick: UnitPicker, say: Wording): InstrumentRecord {
  const pairs = lines.flatMap(({ name, value }) => {
    const [, first, second] = /^correlation\((.+), (.+)\)$/.exec(name) ?? [];
    return first ? [{ first, second, coefficient: toPlace(Number(value), CORRELATION_PLACE) }] : [];
  });
  const entries = lines.flatMap((line): RecordEntry[] => {
    const { name: field, value, uncertainty, dof = Infinity, stated } = line;
    const unit = pick(line.unit ?? "");
    const named = { field, name: say.term(field), unit };
    const guarded = (size: number): Decimal => toDigits(size, GUARD_DIGITS);
    if (stated) {
      const [absolute, relative] = [guarded(stated.absolute / unit.factor), guarded(stated.relative)];
      return [{ ...named, uncertainty: absolute, relative, distribution: "normal" }];
    }
    if (typeof value !== "number" || field.startsWith("correlation(")) return [];
    if (!uncertainty) return [{ ...named, value: asGiven(value / unit.factor) }];
    const rounded = guarded(uncertainty / unit.factor);
    return [
      {
        ...named,
        value: toPlace(value / unit.factor, Math.max(rounded.place, magnitude(value / unit.factor) - 13)),
        uncertainty: rounded,
        distribution: line.distribution ?? (Number.isFinite(dof) ? "t" : "normal"),
        dof: Number.isFinite(dof) ? asGiven(dof, GUARD_DIGITS) : undefined,
      },
    ];
  });
  // A correlation names "piston mass" without its qualifier.
  const indexOf = (name: string): number => entries.findIndex(({ field }) => field.replace(/ \(.*/, "") === name);
  return {
    entries,
    correlations: pairs
      .map(({ first, second, coefficient }): InstrumentRecord["correlations"][number] => [
        indexOf(first),
        indexOf(second),
        coefficient,
      ])
      .filter(([a, b, { count }]) => count !== 0 && entries[a]?.uncertainty && entries[b]?.uncertainty),
  };
}
