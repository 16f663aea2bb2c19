// The fields of the views that optimise and compare designs. They come in numbered rows.
import { LIMITS } from "../../src/limits";
import type { Form } from "./context";

type FieldName = keyof Form;

function numbered<Key extends string>(count: number, ...keys: Key[]): Record<Key, FieldName>[] {
  return Array.from(
    { length: count },
    (_, i) => Object.fromEntries(keys.map((key) => [key, `${key}${i + 1}`])) as Record<Key, FieldName>,
  );
}

export const [BOUNDS, FALL_RATE_CAP, SMALLEST_GAP] = [
  "bounds",
  "fallRateCap",
  "smallestGap",
] as string[] as FieldName[];
export const VARIABLE_ROWS = numbered(LIMITS.unknowns, "variable", "lower", "upper");
/** As many as there are pens. */
export const DESIGN_ROWS = numbered(4, "design", "label", "top");

export const OPTIMISE_FIELDS = [
  BOUNDS,
  FALL_RATE_CAP,
  SMALLEST_GAP,
  ...VARIABLE_ROWS.flatMap((row) => Object.values(row)),
];
export const DESIGN_CELL_FIELDS = [BOUNDS, ...DESIGN_ROWS.map(({ design }) => design)];
export const EMPTY_DESIGN_FIELDS: Partial<Form> = Object.fromEntries(
  [...OPTIMISE_FIELDS, ...DESIGN_ROWS.flatMap((row) => Object.values(row))].map((name) => [name, ""]),
);

/** Those that hold anything, and one more. */
export function rowsInUse<Row extends Record<string, FieldName>>(rows: readonly Row[], form: Form, least = 1): Row[] {
  const last = rows.findLastIndex((row) => Object.values(row).some((name) => form[name].trim()));
  return rows.slice(0, Math.max(least, last + 2));
}
