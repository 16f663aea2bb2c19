import { refittedCoefficients, type Fit } from "../fitting/least-squares";
import { fitPowers, powerColumns } from "../fitting/polynomial";
import { refuse, show } from "../refusal";
import { sum } from "../statistics";

/** The powers of p in each model of A(p) = A0 (1 + λp + λ2 p² + Γ/p). */
export const AREA_MODELS = {
  constant: [0],
  linear: [0, 1],
  "linear with tare": [0, 1, -1],
  quadratic: [0, 1, 2],
} as const;
export type AreaModel = keyof typeof AREA_MODELS;

/** From those of the powers of p to A0 and the coefficients that multiply it. */
function relativeToFirst(coefficients: readonly number[], areas: readonly number[]): number[] {
  const [area] = coefficients;
  if (!(Math.abs(area / areas[0] - 1) < 0.1)) {
    refuse(
      `The fit gives A0 = ${show(area)}, far from the areas themselves. Are the arguments in the order pressures, areas?`,
    );
  }
  return coefficients.map((c, i) => (i === 0 ? c : c / area));
}

/** Those of {@link fitArea} without their covariance, for points near ones that it has fitted. */
export function areaCoefficients(pressures: readonly number[], areas: readonly number[], model: AreaModel): number[] {
  return relativeToFirst(refittedCoefficients(powerColumns(pressures, AREA_MODELS[model]), areas), areas);
}

/** Fits a model. The coefficients are A0 and then, in the model's order, λ and Γ or λ2, with their covariance carried over. */
export function fitArea(
  pressures: readonly number[],
  areas: readonly number[],
  model: AreaModel,
  uncertainties?: readonly number[],
): Fit {
  const fit = fitPowers(pressures, areas, AREA_MODELS[model], { uncertainties });
  const [area] = fit.coefficients;
  // The derivatives of (c0, c1/c0, c2/c0) by the fitted c, each times that c's uncertainty.
  const scale = fit.uncertainties;
  const jacobian = fit.coefficients.map((c, i) =>
    scale.map((u, j) => u * (i === 0 ? Number(j === 0) : j === 0 ? -c / area ** 2 : Number(i === j) / area)),
  );
  const covariance = jacobian.map((a) =>
    jacobian.map((b) => sum(a.flatMap((x, i) => b.map((y, j) => x * fit.correlation[i][j] * y)))),
  );
  const deviations = covariance.map((row, i) => Math.sqrt(Math.max(0, row[i])));
  return {
    ...fit,
    coefficients: relativeToFirst(fit.coefficients, areas),
    uncertainties: deviations,
    correlation: covariance.map((row, i) =>
      row.map((value, j) =>
        deviations[i] * deviations[j] > 0
          ? Math.max(-1, Math.min(1, value / deviations[i] / deviations[j]))
          : fit.correlation[i][j],
      ),
    ),
  };
}
