// Nonlinear least squares by Levenberg and Marquardt's method, for a model that has no value at some points.
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { largestSize, sum } from "../statistics";

export interface LeastSquaresProblem {
  /** Undefined where the model has no value. */
  residuals(x: readonly number[]): number[] | undefined;
  /** The derivatives of the residuals, as one list for each variable. */
  derivatives(x: readonly number[]): number[][];
  /** The variables are scaled so that a step of 1 is a long one. */
  lower: readonly number[];
  upper: readonly number[];
}

export interface LeastSquaresSolution {
  x: number[];
  /** False if it was still descending at the last iteration. */
  settled: boolean;
}

const ITERATIONS = 60;
/** It has settled when a full step would gain less than this in the sum of squares, or this share of a larger sum. */
const GAIN = 1e-9;
/** Smaller singular values are the noise of the derivatives. */
const NOISE = 1e-6;

export function sumOfSquares(values: readonly number[]): number {
  return sum(values.map((value) => value * value));
}

/** A linear least-squares problem, factored once with its columns scaled to unit length. */
export class ScaledSystem {
  readonly lengths: number[];
  /** Descending. */
  readonly singular: number[];
  /** For each singular value, the combination of the scaled columns that has it. */
  readonly directions: number[][];
  private readonly images: number[][];

  constructor(columns: readonly (readonly number[])[]) {
    this.lengths = columns.map((column) => Math.sqrt(sumOfSquares(column)));
    // Rows of zeros give every column a singular value, even if there are fewer rows.
    const scaled = columns.map((column, j) => [
      ...column.map((value) => value / (this.lengths[j] || 1)),
      ...columns.map(() => 0),
    ]);
    const svd = new SingularValueDecomposition(new Matrix(scaled).transpose());
    this.singular = svd.diagonal;
    this.directions = svd.rightSingularVectors.transpose().to2DArray();
    this.images = svd.leftSingularVectors.transpose().to2DArray();
  }

  /** The coefficients of the columns that come nearest to y. */
  solve(y: readonly number[], damping = 0): number[] {
    const amounts = this.singular.map((value, k) =>
      value > NOISE ? (value * sum(y.map((entry, i) => entry * this.images[k][i]))) / (value ** 2 + damping) : 0,
    );
    return this.lengths.map(
      (length, j) => sum(amounts.map((amount, k) => amount * this.directions[k][j])) / (length || 1),
    );
  }
}

export function combination(columns: readonly (readonly number[])[], coefficients: readonly number[]): number[] {
  return columns[0].map((_, i) => sum(columns.map((column, j) => column[i] * coefficients[j])));
}

/** @param start A point at which the model has a value. */
export function fitNonlinear(problem: LeastSquaresProblem, start: readonly number[]): LeastSquaresSolution {
  const { lower, upper } = problem;
  let x = [...start];
  let residuals = problem.residuals(x) as number[];
  let damping = 0;
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const [cost, wanted] = [sumOfSquares(residuals), residuals.map((residual) => -residual)];
    // A variable that presses on its bound stays there.
    const columns = problem.derivatives(x).map((column, j) => {
      const descent = sum(column.map((slope, i) => slope * wanted[i]));
      return (descent < 0 ? x[j] <= lower[j] : x[j] >= upper[j]) ? column.map(() => 0) : column;
    });
    const system = new ScaledSystem(columns);
    const gainOf = (step: readonly number[]): number => sumOfSquares(combination(columns, step));
    const isSlight = (step: readonly number[]): boolean => gainOf(step) <= GAIN * Math.max(1, cost);
    for (;;) {
      const step = system.solve(wanted, damping);
      if (isSlight(step) && (damping === 0 || isSlight(system.solve(wanted)))) return { x, settled: true };
      const length = Math.max(1, largestSize(step));
      const trial = x.map((value, j) => Math.max(lower[j], Math.min(upper[j], value + step[j] / length)));
      const found = problem.residuals(trial);
      if (found && sumOfSquares(found) < cost) {
        [x, residuals, damping] = [trial, found, damping < 1e-9 ? 0 : damping / 10];
        break;
      }
      // Not even the shortest step descends: the rest is the model's noise, or lies where it has no value.
      if (isSlight(step) || damping > 1e12)
        return { x, settled: gainOf(system.solve(wanted)) <= 0.05 * Math.max(1, cost) };
      damping = Math.max(10 * damping, system.singular.findLast((value) => value > NOISE)! ** 2);
    }
  }
  return { x, settled: false };
}
