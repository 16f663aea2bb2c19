// The summary of a Monte Carlo run, and the validation of the first-order result: JCGM 101, clauses 7 and 8.
import { refuse } from "../refusal";
import { mean, standardDeviation } from "../statistics";
import { instability } from "./adaptive";
import type { Budget } from "./budget";
import type { Draws } from "./draws";

export type Interval = [low: number, high: number];

export interface MonteCarloResult {
  draws: number;
  failed: number;
  firstFailure?: string;
  mean: number;
  uncertainty: number;
  symmetric: Interval;
  shortest: Interval;
  /** δ: half a unit in the second digit of the first-order uncertainty. */
  tolerance: number;
  /** The larger distance between an end of the first-order interval and the same end of the symmetric one. */
  difference: number;
  /** Undecided if the draws are too few to tell the difference from the tolerance, or if any failed. */
  verdict: "valid" | "not valid" | "undecided";
  adaptive?: {
    /** Whether more draws could not change the verdict, and whether the results are stable to δ. */
    isDecided: boolean;
    isStable: boolean;
    /** Whether the ends are clearly within the tolerance of an uncertainty with one digit. */
    holdsToOneDigit: boolean;
  };
  histogram: { from: number; to: number; count: number }[];
}

const BINS = 50;

function histogram(sorted: Float64Array): MonteCarloResult["histogram"] {
  // The outermost draws of a t distribution would squeeze the rest into one bin.
  const trimmed = Math.floor(sorted.length / 2000);
  const [low, high] = [sorted[trimmed], sorted[sorted.length - 1 - trimmed]];
  const width = (high - low) / BINS;
  const bins = Array.from({ length: BINS }, (_, i) => ({ from: low + i * width, to: low + (i + 1) * width, count: 0 }));
  for (const value of sorted.subarray(trimmed, sorted.length - trimmed))
    bins[Math.min(BINS - 1, Math.floor((value - low) / width) || 0)].count++;
  return bins;
}

/** Half a unit in the last place of an uncertainty with that many digits. */
function numericalTolerance(uncertainty: number, digits: number): number {
  return uncertainty > 0 ? 0.5 * 10 ** (Number(uncertainty.toExponential(digits - 1).split("e")[1]) - digits + 1) : 0;
}

export function summariseDraws({ values, firstFailure, batchSize }: Draws, budget: Budget): MonteCarloResult {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  const n = sorted.length;
  const failed = values.length - n;
  if (failed > 0.1 * values.length)
    refuse(`${failed} of ${values.length} draws failed, so the rest would mislead. The first failure: ${firstFailure}`);
  const inside = Math.round(budget.probability * n);
  if (n - inside < 10)
    refuse(
      `${n} draws are too few for this coverage probability. Take at least ${Math.ceil(11 / (1 - budget.probability))}.`,
    );

  const start = Math.ceil((n - inside) / 2) - 1;
  let best = start;
  for (let r = 0; r + inside < n; r++)
    if (sorted[r + inside] - sorted[r] < sorted[best + inside] - sorted[best]) best = r;

  const tolerance = numericalTolerance(budget.uncertainty, 2);
  // The rank of a quantile is binomial, which tells how far each end could move with other draws: three standard deviations.
  const ranks = Math.ceil(3 * Math.sqrt(start * (1 - start / n)));
  const ends = [start, start + inside].map((rank, side) => ({
    difference: Math.abs(budget.value + (side === 0 ? -1 : 1) * budget.expanded - sorted[rank]),
    scatter: (sorted[Math.min(n - 1, rank + ranks)] - sorted[Math.max(0, rank - ranks)]) / 2,
  }));
  const difference = Math.max(...ends.map((end) => end.difference));
  const unstable = batchSize ? instability(values, batchSize, budget.probability) : Infinity;
  // Results that are stable to δ/5 are compared as they stand.
  const isFinal = unstable <= tolerance / 5;
  const clearlyOff = ends.some((end) => end.difference - (isFinal ? 0 : end.scatter) > tolerance);
  const clearlyWithin = (bound: number): boolean => ends.every((end) => end.difference + end.scatter <= bound);
  const isDecided = isFinal || clearlyOff || clearlyWithin(tolerance);
  const isValid = difference <= tolerance && failed === 0 && (isDecided || !batchSize);
  return {
    draws: values.length,
    failed,
    firstFailure,
    mean: mean(sorted),
    uncertainty: standardDeviation(sorted),
    symmetric: [sorted[start], sorted[start + inside]],
    shortest: [sorted[best], sorted[best + inside]],
    tolerance,
    difference,
    verdict: clearlyOff ? "not valid" : isValid ? "valid" : "undecided",
    ...(batchSize && {
      adaptive: {
        isDecided,
        isStable: unstable <= tolerance,
        holdsToOneDigit: failed === 0 && clearlyWithin(numericalTolerance(budget.uncertainty, 1)),
      },
    }),
    histogram: histogram(sorted),
  };
}

/** The verdict as it is shown. An adaptive run that ends undecided falls back on one digit. */
export function shownVerdict({
  verdict,
  adaptive,
}: MonteCarloResult): MonteCarloResult["verdict"] | "valid to one digit" {
  return verdict === "undecided" && adaptive?.holdsToOneDigit ? "valid to one digit" : verdict;
}
