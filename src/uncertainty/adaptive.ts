// When an adaptive Monte Carlo run may stop: JCGM 101, clauses 7.9 and 8.2.
import { mean, standardDeviation } from "../statistics";

/**
 * Twice the standard deviation of the mean over the batches, for whichever of the estimate, its uncertainty and the two
 * ends of the interval is least stable. Infinity with fewer than two batches.
 * @param values NaN for a draw that failed.
 */
export function instability(values: Float64Array, batchSize: number, probability: number): number {
  const batches = Array.from({ length: Math.floor(values.length / batchSize) }, (_, h) => {
    const sorted = values
      .subarray(h * batchSize, (h + 1) * batchSize)
      .filter((value) => !Number.isNaN(value))
      .sort();
    const tail = Math.floor(((1 - probability) / 2) * sorted.length);
    return [mean(sorted), standardDeviation(sorted), sorted[tail], sorted[sorted.length - 1 - tail]];
  });
  if (batches.length < 2) return Infinity;
  const spreads = batches[0].map((_, k) => standardDeviation(batches.map((results) => results[k])));
  return (2 * Math.max(...spreads)) / Math.sqrt(batches.length);
}
