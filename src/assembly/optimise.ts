// The design whose area changes least over a range of pressures, under a cap on the fall rate and with its gaps open.
import { minimax, type Response } from "../fitting/minimax";
import { checkLimit } from "../limits";
import { refuse, show } from "../refusal";
import { largest, smallest } from "../statistics";
import type { Assembly } from "./assembly";
import { LEAST_GAP, judgedPressures, performanceOrCause, type DesignPerformance } from "./design-performance";

/** In SI. */
export interface DesignVariable {
  name: string;
  lower: number;
  upper: number;
  /** A value to try first. */
  start?: number;
}

export interface DesignGoal {
  variables: readonly DesignVariable[];
  /** In m/s, at every pressure. No cap if absent. */
  fallRateCap?: number;
  /** In m: no gap may be narrower under load. 0.1 µm if absent. */
  leastGap?: number;
}

export interface DesignProblem extends DesignGoal {
  /** The assembly for values of the variables, in their order. It may refuse. */
  design(values: readonly number[]): Assembly;
  /** In Pa. The range runs from the lowest to the highest. */
  pressures: readonly number[];
}

export interface DesignTrial {
  values: number[];
  /** Or why it cannot be solved. */
  performance: DesignPerformance | string;
}

export interface OptimisedDesign {
  values: number[];
  performance: DesignPerformance;
  /** Every design that was tried, in order. */
  trials: DesignTrial[];
  /** False if the search was still gaining when it ended. */
  settled: boolean;
}

/** It yields the values of the designs to solve next, with the share of the search that is done. */
export type DesignSearch = Generator<
  { designs: number[][]; share: number },
  OptimisedDesign,
  DesignTrial["performance"][]
>;

/** Bounds of one sign that are more than this ratio apart are searched on a logarithmic scale. */
const WIDE = 10;

function isWide({ lower, upper }: DesignVariable): boolean {
  return lower > 0 && upper > WIDE * lower;
}

function valueAt(variable: DesignVariable, share: number): number {
  const { lower, upper } = variable;
  const value = isWide(variable) ? lower * (upper / lower) ** share : lower + share * (upper - lower);
  return share === 0 ? lower : share === 1 ? upper : Number(value.toPrecision(12));
}

function shareOf(variable: DesignVariable): number {
  const { lower, upper, start = valueAt(variable, 0.5) } = variable;
  const inside = Math.max(lower, Math.min(upper, start));
  return isWide(variable) ? Math.log(inside / lower) / Math.log(upper / lower) : (inside - lower) / (upper - lower);
}

function checkGoal({ variables, fallRateCap = 1, leastGap = 1 }: DesignGoal): void {
  if (variables.length === 0) refuse("Name a field or a keypoint to vary.");
  checkLimit(variables.length, "unknowns", "variables");
  for (const { name, lower, upper } of variables)
    if (!(lower < upper && Number.isFinite(upper - lower)))
      refuse(`The lower bound of "${name}" must be below its upper one.`);
  if (!(fallRateCap > 0 && leastGap > 0)) refuse("The cap on the fall rate and the least gap must be positive.");
}

function responseOf({ points }: DesignPerformance, { fallRateCap, leastGap = LEAST_GAP }: DesignGoal): Response {
  const changes = points.map(({ lambda, pressure }) => lambda * pressure);
  return {
    objectives: [...changes, ...changes.map((change) => -change)],
    constraints: points.flatMap(({ fallRate, gaps }) => [
      ...(fallRateCap === undefined ? [] : [Math.log(fallRate / fallRateCap)]),
      ...gaps.map((gap) => Math.log(leastGap / gap.smallest)),
    ]),
  };
}

function refuseAll(solved: readonly DesignPerformance[], nearest: DesignPerformance, goal: DesignGoal): never {
  const { fallRateCap = Infinity, leastGap = LEAST_GAP } = goal;
  const micro = (value: number): string => show(1e6 * value, 4);
  const [slowest, widest] = [
    smallest(solved.map((one) => one.fallRate)),
    largest(solved.map((one) => one.smallestGap)),
  ];
  const cause =
    slowest > fallRateCap
      ? `the cap on the fall rate is ${micro(fallRateCap)} µm/s, and the slowest design falls at ${micro(slowest)} µm/s`
      : widest < leastGap
        ? `the smallest gap must be ${micro(leastGap)} µm, and at best it is ${micro(widest)} µm`
        : `the nearest falls at ${micro(nearest.fallRate)} µm/s, with a smallest gap of ${micro(nearest.smallestGap)} µm`;
  refuse(`No design was found within the bounds that meets the limits: ${cause}. Widen the bounds, or ease a limit.`);
}

/** The search alone, for a caller that solves the designs on workers. */
export function* searchDesigns(goal: DesignGoal): DesignSearch {
  checkGoal(goal);
  const { variables } = goal;
  const search = minimax(variables.length, variables.map(shareOf));
  const trials: DesignTrial[] = [];
  let next = search.next();
  while (!next.done) {
    const designs = next.value.points.map((x) => variables.map((variable, j) => valueAt(variable, x[j])));
    const found = yield { designs, share: next.value.share };
    trials.push(...designs.map((values, i) => ({ values, performance: found[i] })));
    next = search.next(found.map((one) => (typeof one === "string" ? undefined : responseOf(one, goal))));
  }
  const { best, settled } = next.value;
  if (!best)
    refuse(`None of ${trials.length} designs within the bounds could be solved. The first: ${trials[0].performance}`);
  const { values, performance } = trials[next.value.trials.indexOf(best)] as Omit<OptimisedDesign, "trials">;
  const solved = trials.map((trial) => trial.performance).filter((one) => typeof one !== "string");
  if (largest(best.response.constraints) > 0) refuseAll(solved, performance, goal);
  return { values, performance, trials, settled };
}

/** On the calling thread. The same problem always gives the same design. */
export function optimiseDesign(problem: DesignProblem): OptimisedDesign {
  const pressures = judgedPressures(problem.pressures);
  const solve = (values: readonly number[]): DesignTrial["performance"] =>
    performanceOrCause(() => problem.design(values), pressures);
  const search = searchDesigns(problem);
  let next = search.next();
  while (!next.done) next = search.next(next.value.designs.map(solve));
  return next.value;
}
