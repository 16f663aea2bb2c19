import { checkLimit } from "../limits";
import { placed, refuse } from "../refusal";
import type { Datum } from "../units/datum";
import { blankReading, type Reading } from "../units/quantity";
import { fromSI, type Unit } from "../units/unit";
import { assume } from "./account";
import type { ResultGrid } from "./grid";
import { finite, heading, readUnits } from "./results";
import { ResultRows } from "./result-rows";
import { missingValue, ValueRange, type Argument } from "./range";

/** What a broadcast gives: its title, for a range that came with a heading, and its unit. */
export interface Outcome {
  title: string;
  unit?: Unit;
}

export function outcome(title: string, si: string, units?: unknown, datum?: Datum): Outcome {
  const chosen = readUnits(units);
  chosen.check([si], datum);
  return { title, unit: chosen.pick(si) };
}

/**
 * Applies a formula cell by cell, as Excel's own operators do: a single value, row or column is repeated to fit.
 * A blank in a range gives a blank in the result, so the rows stay in line.
 * @param formula Takes the values in SI. An optional argument that was left out is its default or NaN; its reading is undefined.
 * It must keep neither list, nor a reading: they are filled again for the next cell.
 */
export function broadcast(
  given: readonly (Argument | ValueRange)[],
  { title, unit }: Outcome,
  formula: (values: number[], readings: (Reading | undefined)[]) => number | string,
): ResultGrid {
  const ranges = given.map((one) => (one instanceof ValueRange ? one : new ValueRange(one)));
  const args = ranges.map((range) => range.argument);
  const height = Math.max(...ranges.map(({ body }) => body.length));
  const width = Math.max(...ranges.map(({ body }) => body[0].length));
  checkLimit(height * width, "cells", "result cells");
  for (const { body, argument } of ranges) {
    if (![1, height].includes(body.length) || ![1, width].includes(body[0].length)) {
      refuse(
        `${argument.name} is ${body.length} × ${body[0].length} cells, and another argument ${height} × ${width}. They must be of equal length.`,
      );
    }
  }

  const widest = ranges.find((range) => !range.isSingle);
  const spare = ranges.map(blankReading);
  const readings: (Reading | undefined)[] = spare.slice();
  const values = ranges.map(() => NaN);
  const cell = (i: number, j: number): number | string => {
    for (let k = 0; k < ranges.length; k++) {
      const { body } = ranges[k];
      readings[k] = ranges[k].read(body.length > 1 ? i : 0, body[0].length > 1 ? j : 0, spare[k]);
    }
    for (let k = 0; k < ranges.length; k++) {
      if (readings[k]) continue;
      if (!ranges[k].isSingle && !args[k].sparse) return "";
      if (!args[k].optional && args[k].default === undefined) missingValue(args[k].name);
    }
    for (let k = 0; k < ranges.length; k++) values[k] = readings[k] ? spare[k].value : standIn(args[k]);
    try {
      const value = formula(values, readings);
      return typeof value === "string" ? value : finite(unit ? fromSI(value, unit) : value, title);
    } catch (error) {
      throw widest ? placed(widest.place(i, j), error) : error;
    }
  };
  const rows = new ResultRows(width);
  for (let i = 0; i < height; i++) {
    const row = rows.add();
    for (let j = 0; j < width; j++) row[j] = cell(i, j);
  }
  const result = rows.all();

  const headed = ranges.find((range) => range.skipped > 0);
  if (!headed) return result;
  const headings = Array.from({ length: headed.skipped }, (_, i) =>
    i === headed.skipped - 1 ? heading(title, unit) : "",
  );
  return headed.across
    ? result.map((row) => [...headings, ...row])
    : [...headings.map((text) => result[0].map(() => text)), ...result];
}

function standIn({ name, quantity, default: value }: Argument): number {
  return value === undefined ? NaN : assume(name, value, quantity.unit);
}
