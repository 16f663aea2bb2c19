import type { Assembly } from "../../assembly/assembly";
import { unaccounted } from "../../cells/account";
import type { Cell } from "../../cells/grid";
import { withParts, type Part } from "../../cells/sections";
import { checkLimit } from "../../limits";
import { refuse, within } from "../../refusal";
import { largest } from "../../statistics";
import type { Quantity } from "../../units/quantity";
import { checkedPressure, POSITIVE_PRESSURE } from "../common/quantities";
import { missingValue, ValueRange } from "../../cells/range";

/** The pressure across the gap. It is an absolute one only for a gas that leaves into vacuum. */
export function pressureAcross({ fluid, outletPressure }: Pick<Assembly, "fluid" | "outletPressure">): Quantity {
  return { ...POSITIVE_PRESSURE, datum: fluid.phase === "gas" && outletPressure === 0 ? "absolute" : "gauge" };
}

/** The pressures of a run in Pa, without blanks. */
export function readPressures(range: unknown, quantity: Quantity, name = "pressures"): number[] {
  const cells = new ValueRange({ name, range, quantity }).list();
  const pressures = cells.flatMap(({ reading, place }) =>
    reading ? [within(place(), () => checkedPressure(reading))] : [],
  );
  if (pressures.length === 0) missingValue(name);
  checkLimit(pressures.length, "pressuresPerSolve", "pressures");
  return pressures;
}

export function readOnePressure(range: unknown, quantity: Quantity, name = "pressure"): number {
  const [pressure, ...more] = readPressures(range, quantity, name);
  return more.length === 0 ? pressure : refuse(`${name}: give one pressure, not a range.`);
}

/** A sheet's column of pressures, with only the highest below its heading. */
export function highestOf(pressures: Part): Part {
  return unaccounted(() =>
    withParts({ pressures }, (cells) => {
      const range = new ValueRange({ name: "pressures", range: cells.pressures, quantity: POSITIVE_PRESSURE });
      const values = range.readAlong().map((reading) => reading?.value ?? 0);
      const top = range.skipped + values.indexOf(largest(values));
      const kept = pressures.cells.filter((_, i) => i < range.skipped || i === top);
      return pressures.filter((row) => kept.includes(row as Cell[]));
    }),
  );
}
