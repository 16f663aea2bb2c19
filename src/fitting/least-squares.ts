import { SingularValueDecomposition } from "ml-matrix";
import { checkLimit } from "../limits";
import { refuse } from "../refusal";
import { sum } from "../statistics";
import { Householder } from "./householder";

export interface Fit {
  coefficients: number[];
  /** Standard uncertainties of the coefficients, and their correlation coefficients. */
  uncertainties: number[];
  correlation: number[][];
  /** Observed minus fitted, in the unit of y. */
  residuals: number[];
  residualDeviation: number;
  dof: number;
  /** Only if the uncertainties of y were given. */
  chiSquared?: number;
}

export interface FitOptions {
  /** Standard uncertainties of y. They alone then set the covariance, which is not rescaled by the residuals (ISO/TS 28037). */
  uncertainties?: readonly number[];
  /** Lets there be as many terms as points, for a caller that needs no uncertainties. */
  exactAllowed?: boolean;
}

/** Terms count as dependent if the smallest singular value of the scaled design is below this share of the largest. */
const RANK_TOLERANCE = 1e-13;

/** Linear least squares by QR on columns scaled to unit length. `design` has a row for each point and a column for each term. */
export function leastSquares(
  design: readonly (readonly number[])[],
  y: readonly number[],
  options: FitOptions = {},
): Fit {
  const { uncertainties, exactAllowed } = options;
  const terms = design[0].length;
  checkLimit(terms, "fitTerms", "terms");
  const needed = uncertainties || exactAllowed ? terms : terms + 1;
  if (y.length < needed)
    refuse(
      `Too few points: a fit of ${terms} term${terms > 1 ? "s" : ""} needs at least ${needed}, and there ${y.length === 1 ? "is" : "are"} ${y.length}.`,
    );

  const weights = y.map((_, i) => 1 / (uncertainties?.[i] ?? 1));
  const columns = design[0].map((_, j) => design.map((row, i) => row[j] * weights[i]));
  const scales = columns.map((column) => Math.sqrt(column.reduce((total, term) => total + term * term, 0)) || 1);
  if (!scales.every(Number.isFinite))
    refuse("A term of the fit is not finite at one of the points. Check for a negative power of 0.");
  const qr = new Householder(columns.map((column, j) => column.map((term) => term / scales[j])));
  const svd = new SingularValueDecomposition(qr.triangle);
  const singular = svd.diagonal;
  if (!(singular[terms - 1] > RANK_TOLERANCE * singular[0])) {
    refuse(
      `The points cannot tell the ${terms} terms apart (the fit is rank deficient). Add points at other values, or drop a term.`,
    );
  }

  let coefficients = scales.map(() => 0);
  let residuals = [...y];
  // The second pass corrects the rounding of the first.
  for (let pass = 0; pass < 2; pass++) {
    const step = qr.solve(residuals.map((residual, i) => residual * weights[i]));
    coefficients = coefficients.map((coefficient, j) => coefficient + step[j] / scales[j]);
    residuals = y.map((observed, i) => design[i].reduce((rest, term, j) => rest - term * coefficients[j], observed));
  }

  const dof = y.length - terms;
  const residualDeviation = dof > 0 ? Math.sqrt(sum(residuals.map((residual) => residual ** 2)) / dof) : 0;
  const root = svd.rightSingularVectors.divRowVector(singular);
  const shape = root.mmul(root.transpose()).to2DArray();
  return {
    coefficients,
    uncertainties: shape.map((row, j) => ((uncertainties ? 1 : residualDeviation) * Math.sqrt(row[j])) / scales[j]),
    correlation: shape.map((row, i) =>
      row.map((value, j) => Math.max(-1, Math.min(1, value / Math.sqrt(shape[i][i] * shape[j][j])))),
    ),
    residuals,
    residualDeviation,
    dof,
    chiSquared: uncertainties && sum(residuals.map((residual, i) => (residual * weights[i]) ** 2)),
  };
}
