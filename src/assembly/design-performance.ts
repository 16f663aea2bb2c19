// What a design is judged by over a range of pressures.
import { isRefusal, refuse } from "../refusal";
import { largest, smallest } from "../statistics";
import type { Assembly } from "./assembly";
import { AssemblyModel, type AssemblyResult } from "./model";

export interface DesignPerformance {
  points: AssemblyResult[];
  /** The largest |A/A0 − 1|. */
  areaChange: number;
  /** The largest, in m/s. */
  fallRate: number;
  /** Of all gaps under load, in m. */
  smallestGap: number;
}

/** In m: how narrow a gap may become under load, unless the user says otherwise. */
export const LEAST_GAP = 1e-7;
const MOST_PRESSURES = 30;

/** Ascending, with more between them where a step would be over a tenth of the highest: the worst may lie there. */
export function judgedPressures(pressures: readonly number[]): number[] {
  const given = [...new Set(pressures)].sort((a, b) => a - b);
  if (given.length === 0 || !given.every((pressure) => pressure > 0 && pressure < Infinity))
    refuse("Give one positive pressure or more.");
  if (given.length > MOST_PRESSURES)
    refuse(
      `${given.length} pressures are more than the ${MOST_PRESSURES} of an optimisation. The lowest and the highest are enough.`,
    );
  const longest = largest(given) / 10;
  return given.flatMap((pressure, i) => {
    const step = pressure - (given[i - 1] ?? pressure);
    const parts = Math.max(1, Math.ceil(step / longest - 1e-9));
    return Array.from({ length: parts }, (_, k) => pressure - (step * (parts - 1 - k)) / parts);
  });
}

function performanceOf(assembly: Assembly, pressures: readonly number[]): DesignPerformance {
  const model = new AssemblyModel(assembly);
  // A design that fails does so at the highest pressure first.
  const points = pressures
    .toReversed()
    .map((pressure) => model.solve(pressure))
    .reverse();
  return {
    points,
    areaChange: largest(points.map(({ lambda, pressure }) => Math.abs(lambda * pressure))),
    fallRate: largest(points.map((point) => point.fallRate)),
    smallestGap: smallest(points.flatMap(({ gaps }) => gaps.map((gap) => gap.smallest))),
  };
}

/** A design that cannot be drawn or solved is a finding of a search, so its cause is returned as text. */
export function performanceOrCause(design: () => Assembly, pressures: readonly number[]): DesignPerformance | string {
  try {
    return performanceOf(design(), pressures);
  } catch (error) {
    if (isRefusal(error)) return error.message;
    throw error;
  }
}
