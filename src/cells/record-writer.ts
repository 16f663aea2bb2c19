import { HALF_WIDTHS, isBounded, type Uncertainty } from "../uncertainty/distribution";
import { zeroIsBlank } from "../units/quantity";
import { fromSI, intervalOf, isKelvin, parseUnit } from "../units/unit";
import type { ResultGrid } from "./grid";
import type { SheetRecord } from "./record";
import type { Entry } from "./record-entry";
import { isNumberField, type Field, type Fields } from "./record-kind";

export const UNCERTAINTY_HEADINGS = ["relative uncertainty", "distribution", "dof"];

/** The cells for "uncertainty" and then {@link UNCERTAINTY_HEADINGS}, as the reader takes them with k = 1. */
export function uncertaintyCells(uncertainty: Uncertainty | undefined, unitFactor = 1): ResultGrid[number] {
  if (!uncertainty) return ["", "", "", ""];
  const { absolute, relative, distribution, dof } = uncertainty;
  const width = isBounded(distribution) ? HALF_WIDTHS[distribution] : 1;
  return [(width * absolute) / unitFactor || "", width * relative || "", distribution, Number.isFinite(dof) ? dof : ""];
}

export interface Writing {
  /** The unit to write a field in, given its SI unit. */
  unitFor?(si: string): string;
  /** Only what the result depends on, and no declared default: for comparing two records, not for reading back. */
  essence?: "values" | "with uncertainties";
}

/** A field that takes any unit is written without one, but a temperature must stay on its scale. */
function siUnit(field: Field, { unit }: Partial<Entry> = {}): string {
  if (!isNumberField(field)) return "";
  if (field.unit !== undefined || unit?.dimension !== parseUnit("K").dimension) return field.unit ?? "";
  return unit.difference ? "ΔK" : isKelvin(unit) ? "K" : "°C";
}

/** A record as cells that read back to the same values, with the defaults that were used on it. */
export function writeRecord<F extends Fields>(
  record: SheetRecord<F>,
  { unitFor = (si): string => si, essence }: Writing = {},
): ResultGrid {
  const rows: ResultGrid = [];
  const counted = new Set(
    record.rows.filter((row) => essence === "with uncertainties" && row.inputs).map((row) => row.name),
  );
  for (const [name, field] of Object.entries(record.kind.fields)) {
    const entry = record.entries.get(name);
    const assumed = record.assumed.get(name);
    const isUsed = record.rows.some((row) => row.name === name && row.used);
    const value = essence
      ? ((isUsed ? entry?.value : undefined) ?? assumed)
      : (entry?.value ?? (typeof assumed === "number" && assumed !== 0 ? assumed : undefined));
    const isLeftOut = essence ? !counted.has(name) : entry?.implied && !isUsed;
    const uncertainty = isLeftOut ? undefined : entry?.uncertainty;
    if (!uncertainty && (value === undefined || (essence && "default" in field && value === field.default))) continue;
    const unit = parseUnit(unitFor(siUnit(field, entry)));
    // A true zero must not read back as a blank.
    const shown =
      typeof value !== "number"
        ? (value ?? "")
        : value === 0 && isNumberField(field) && zeroIsBlank(field)
          ? `0 ${unit.symbol || "%"}`
          : fromSI(value, intervalOf(unit));
    const isFullHumidity = isNumberField(field) && field.percentOrFraction && value === 1;
    rows.push([
      entry?.qualifiers?.mass ? `${name} (${entry.qualifiers.mass})` : name,
      isFullHumidity ? "100 %" : shown,
      unit.symbol,
      ...uncertaintyCells(uncertainty, unit.factor),
    ]);
  }
  for (const { first, second, coefficient } of record.correlations) {
    if (essence && !(coefficient !== 0 && counted.has(first) && counted.has(second))) continue;
    const pair = essence ? [first, second].sort() : [first, second];
    rows.push([`correlation(${pair.join(", ")})`, coefficient, "", ...uncertaintyCells(undefined)]);
  }
  const width = rows.some((row) => row[5] !== "") ? 7 : 3;
  return [["name", "value", "unit", "uncertainty", ...UNCERTAINTY_HEADINGS], ...rows].map((row) => row.slice(0, width));
}
