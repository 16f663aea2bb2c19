import { SingularValueDecomposition } from "ml-matrix";
import { checkLimit } from "../limits";
import { refuse } from "../refusal";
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

/** The design matrix, with a column for each term. */
type Columns = readonly (readonly number[])[];

/** Its QR factors, once the rows are weighted and the columns scaled to unit length. */
class ScaledDesign {
  readonly scales: number[];
  readonly qr: Householder;

  constructor(
    private readonly columns: Columns,
    private readonly weights?: readonly number[],
  ) {
    const weighted = columns.map((column) => this.weighted(column));
    this.scales = weighted.map((column) => Math.sqrt(sumOfSquares(column)) || 1);
    if (!this.scales.every(Number.isFinite))
      refuse("A term of the fit is not finite at one of the points. Check for a negative power of 0.");
    weighted.forEach((column, j) => {
      for (let i = 0; i < column.length; i++) column[i] /= this.scales[j];
    });
    this.qr = new Householder(weighted);
  }

  weighted(values: readonly number[]): number[] {
    const copy = values.slice();
    if (this.weights) for (let i = 0; i < copy.length; i++) copy[i] *= this.weights[i];
    return copy;
  }

  solve(y: readonly number[]): Pick<Fit, "coefficients" | "residuals"> {
    const { columns, scales } = this;
    const [coefficients, residuals] = [scales.map(() => 0), y.slice()];
    // The second pass corrects the rounding of the first.
    for (let pass = 0; pass < 2; pass++) {
      this.qr.solve(this.weighted(residuals)).forEach((step, j) => (coefficients[j] += step / scales[j]));
      for (let i = 0; i < y.length; i++) {
        let rest = y[i];
        for (let j = 0; j < columns.length; j++) rest -= columns[j][i] * coefficients[j];
        residuals[i] = rest;
      }
    }
    return { coefficients, residuals };
  }
}

function sumOfSquares(values: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i] * values[i];
  return total;
}

/** Those of {@link leastSquares}, for points near ones that it has fitted: neither their number nor the rank is checked. */
export function refittedCoefficients(columns: Columns, y: readonly number[]): number[] {
  return new ScaledDesign(columns).solve(y).coefficients;
}

/** Linear least squares by QR. */
export function leastSquares(columns: Columns, y: readonly number[], options: FitOptions = {}): Fit {
  const { uncertainties, exactAllowed } = options;
  const terms = columns.length;
  checkLimit(terms, "fitTerms", "terms");
  const needed = uncertainties || exactAllowed ? terms : terms + 1;
  if (y.length < needed)
    refuse(
      `Too few points: a fit of ${terms} term${terms > 1 ? "s" : ""} needs at least ${needed}, and there ${y.length === 1 ? "is" : "are"} ${y.length}.`,
    );

  const design = new ScaledDesign(
    columns,
    uncertainties?.map((uncertainty) => 1 / uncertainty),
  );
  const svd = new SingularValueDecomposition(design.qr.triangle);
  const singular = svd.diagonal;
  if (!(singular[terms - 1] > RANK_TOLERANCE * singular[0])) {
    refuse(
      `The points cannot tell the ${terms} terms apart (the fit is rank deficient). Add points at other values, or drop a term.`,
    );
  }

  const { coefficients, residuals } = design.solve(y);
  const dof = y.length - terms;
  const residualDeviation = dof > 0 ? Math.sqrt(sumOfSquares(residuals) / dof) : 0;
  const root = svd.rightSingularVectors.divRowVector(singular);
  const shape = root.mmul(root.transpose()).to2DArray();
  return {
    coefficients,
    uncertainties: shape.map(
      (row, j) => ((uncertainties ? 1 : residualDeviation) * Math.sqrt(row[j])) / design.scales[j],
    ),
    correlation: shape.map((row, i) =>
      row.map((value, j) => Math.max(-1, Math.min(1, value / Math.sqrt(shape[i][i] * shape[j][j])))),
    ),
    residuals,
    residualDeviation,
    dof,
    chiSquared: uncertainties && sumOfSquares(design.weighted(residuals)),
  };
}
