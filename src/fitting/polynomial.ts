import { leastSquares, type Fit, type FitOptions } from "./least-squares";

/** Fits y = Σ c x^power. */
export function fitPowers(
  x: readonly number[],
  y: readonly number[],
  powers: readonly number[],
  options?: FitOptions,
): Fit {
  return leastSquares(
    x.map((value) => powers.map((power) => (power === 0 ? 1 : power === 1 ? value : value ** power))),
    y,
    options,
  );
}

/** The straight line through two or more points. */
export function fitLine(x: readonly number[], y: readonly number[]): { intercept: number; slope: number } {
  const [intercept, slope] = fitPowers(x, y, [0, 1], { exactAllowed: true }).coefficients;
  return { intercept, slope };
}

/** A polynomial of degree 1 to 3 through the origin. */
export function fitThroughOrigin(
  x: readonly number[],
  y: readonly number[],
  degree: number,
  uncertainties?: readonly number[],
): Fit {
  return fitPowers(x, y, [1, 2, 3].slice(0, degree), { uncertainties });
}
