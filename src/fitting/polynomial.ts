import { leastSquares, type Fit, type FitOptions } from "./least-squares";

export function powerColumns(x: readonly number[], powers: readonly number[]): (readonly number[])[] {
  return powers.map((power) => {
    if (power === 1) return x;
    const column = x.slice();
    for (let i = 0; i < x.length; i++) column[i] = power === 0 ? 1 : x[i] ** power;
    return column;
  });
}

/** Fits y = Σ c x^power. */
export function fitPowers(
  x: readonly number[],
  y: readonly number[],
  powers: readonly number[],
  options?: FitOptions,
): Fit {
  return leastSquares(powerColumns(x, powers), y, options);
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
