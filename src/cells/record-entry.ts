// One row of a record, as it was understood.
import { refuse } from "../refusal";
import { standardUncertainty, type Uncertainty } from "../uncertainty/distribution";
import type { Uncertain } from "../uncertainty/measured";
import type { Datum } from "../units/datum";
import type { Unit } from "../units/unit";
import type { Qualifiers } from "./qualifiers";
import type { StatedSpecification } from "./specification";
import type { Coverage } from "./uncertainty";

export interface Entry {
  name: string;
  /** A number in SI, a choice or a text. Undefined if the row is there but its value is blank. */
  value?: number | string;
  /** The unit that the value was given in. */
  unit?: Unit;
  datum?: Datum;
  uncertainty?: Uncertainty;
  /** The uncertainty comes from a fit and not from the user, so it is listed only where it acts. */
  implied?: boolean;
  /** For a field whose value is a size. */
  size?: StatedSpecification & { coverage: Coverage };
  /** Those of its name. */
  qualifiers?: Qualifiers;
  /** The argument and the row. */
  argument: string;
  row: number;
  /** Whether a job has read it, or else why it need not. */
  used?: boolean;
  reason?: string;
  /** What a budget calls it, if not its name. */
  inputName?: string;
  /** The input quantity that it is, by value: however many records share the row, it is one input. */
  inputs?: Map<number, Uncertain>;
}

export interface CorrelationEntry {
  first: string;
  second: string;
  coefficient: number;
  argument: string;
  row: number;
}

export function placeOf({ argument, row }: Pick<Entry, "argument" | "row">): string {
  return `${argument}, row ${row}`;
}

/** Another unit may change the last digits. */
function same(a: unknown, b: unknown): boolean {
  if (typeof a === "number" && typeof b === "number") return a === b || Math.abs(a - b) <= 1e-13 * Math.abs(a);
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  return Object.entries(a).every(([key, value]) => key === "unit" || same(value, (b as Record<string, unknown>)[key]));
}

/** What the rows of one field say together. Two that contradict each other are refused. */
export function mergeEntries(rows: readonly Entry[]): Entry {
  return rows.reduce((earlier, later) => {
    const value = earlier.value ?? later.value;
    // At a known value it is the same uncertainty whether it is written as an amount or as a share.
    const [a, b] = [earlier, later].map((entry) =>
      entry.uncertainty && typeof value === "number"
        ? {
            ...entry,
            uncertainty: { ...entry.uncertainty, absolute: standardUncertainty(entry.uncertainty, value), relative: 0 },
          }
        : entry,
    );
    for (const key of ["value", "uncertainty", "size", "qualifiers"] as const) {
      if (a[key] !== undefined && b[key] !== undefined && !same(a[key], b[key]))
        refuse(`${placeOf(later)} (${later.name}): It is given twice, with different values: see ${placeOf(earlier)}.`);
    }
    const [main, other] =
      later.value === undefined && earlier.value !== undefined ? [earlier, later] : [later, earlier];
    return { ...main, unit: main.unit ?? other.unit, uncertainty: main.uncertainty ?? other.uncertainty };
  });
}
