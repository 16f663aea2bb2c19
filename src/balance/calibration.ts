// The measurement equation of a whole cross-float: from the loads, through each point's area, to the fitted coefficients.
import type { Fit } from "../fitting/least-squares";
import { measurementModel, valuesOf, type Measured, type ModelOf, type ModelOptions } from "../uncertainty/measured";
import { scatterOf } from "../uncertainty/scatter";
import { AREA_MODELS, fitArea, type AreaModel } from "./area-fit";
import { crossfloatEquation, type CrossfloatPoint } from "./crossfloat";
import type { PressureBalance } from "./equation";
import { FloatedSeries } from "./floated-series";

export interface CrossfloatSeries {
  points: CrossfloatPoint[];
  model: AreaModel;
}

/** A0 in m², and those of lambda, lambda2 and the tare that the model has. */
export type AreaCoefficients = Pick<PressureBalance, "area" | "lambda" | "lambda2" | "tare">;

const BY_POWER = { 0: "area", 1: "lambda", 2: "lambda2", "-1": "tare" } as const;

/** Their names, in the order of the fit's coefficients. */
export function coefficientsOf(model: AreaModel): (keyof AreaCoefficients)[] {
  return AREA_MODELS[model].map((power) => BY_POWER[power]);
}

/** The areas by ordinary least squares. The fit's own uncertainties are those of the scatter alone. */
export function calibrationEquation({ points, model }: CrossfloatSeries): Fit {
  const floated = points.map(crossfloatEquation);
  return fitArea(
    floated.map(({ pressure }) => pressure),
    floated.map(({ area }) => area),
    model,
  );
}

/** The effective area in m² at a pressure in Pa. */
export function areaAt({ area, lambda = 0, lambda2 = 0, tare = 0 }: AreaCoefficients, pressure: number): number {
  return area * (1 + lambda * pressure + lambda2 * pressure ** 2 + tare / pressure);
}

/**
 * The model of whatever follows from the coefficients, with the whole uncertainty: each uncertain quantity is common to all
 * points that hold it, and the scatter is added with the fit's degrees of freedom.
 * @param more Further quantities that `measurands` takes. They may share inputs with the points.
 * @param known What several models of the same points and listed inputs can share.
 */
export function calibrationModel<More extends object>(
  series: Measured<CrossfloatSeries>,
  options: ModelOptions,
  measurands: (coefficients: AreaCoefficients, more: More) => number[],
  more: Measured<More>,
  known = {
    floated: new FloatedSeries(series.points, options.listed),
    fit: calibrationEquation(valuesOf<CrossfloatSeries>(series)),
  },
): ModelOf<number[]> {
  const { floated, fit } = known;
  const names = coefficientsOf(series.model);
  const { corrections, correlations } = scatterOf(fit, names);
  type Rest = { more: More; scatter: number[] };
  const rest = measurementModel((quantities: Rest) => quantities, { more, scatter: corrections } as Measured<Rest>, {
    listed: floated.quantities,
    correlations: [...(options.correlations ?? []), ...correlations],
  });
  return {
    ...rest,
    unused: rest.unused?.filter((index) => !floated.holds(index)),
    evaluate: (values) => {
      const [coefficients, quantities] = [floated.coefficients(series.model, values), rest.evaluate(values)];
      const corrected: AreaCoefficients = { area: NaN };
      names.forEach((name, i) => (corrected[name] = coefficients[i] + quantities.scatter[i]));
      return measurands(corrected, quantities.more);
    },
  };
}
