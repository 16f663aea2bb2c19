// Whether one point of a fit lies further from the others than their scatter explains.
import { fitPowers } from "./polynomial";

export interface Outlier {
  index: number;
  /** Its y less that of the fit through the other points. */
  departure: number;
  /** That over its standard deviation by their scatter: the externally studentised residual, with its degrees of freedom. */
  t: number;
  dof: number;
}

/** The point with the largest |t|. Undefined if the others leave fewer than two degrees of freedom. */
export function furthestPoint(
  x: readonly number[],
  y: readonly number[],
  powers: readonly number[],
): Outlier | undefined {
  const dof = x.length - powers.length - 1;
  if (dof < 2) return undefined;
  // With uncertainties of 1, the variance of a fitted value is its point's leverage.
  const {
    residuals,
    uncertainties,
    correlation,
    chiSquared = 0,
  } = fitPowers(x, y, powers, { uncertainties: x.map(() => 1) });
  let furthest: Outlier | undefined;
  residuals.forEach((residual, index) => {
    const terms = powers.map((power, j) => x[index] ** power * uncertainties[j]);
    let rest = 1;
    terms.forEach((a, j) => terms.forEach((b, k) => (rest -= a * correlation[j][k] * b)));
    // A point that alone decides a term cannot be checked.
    if (rest < 1e-6) return;
    const ofOthers = Math.max(chiSquared - residual ** 2 / rest, 1e-12 * chiSquared) / dof;
    const t = residual / Math.sqrt(ofOthers * rest);
    if (Math.abs(t) > Math.abs(furthest?.t ?? 0)) furthest = { index, departure: residual / rest, t, dof };
  });
  return furthest;
}
