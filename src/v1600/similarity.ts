// A measured V1600 beside its two models: tables 1 to 5 and figures 2 to 4 of the paper. Pressures are gauge pressures in Pa.
import { fitLine } from "../fitting/polynomial";
import { idealSupply } from "./supply";
import { frictionForSlope, frictionSupply } from "./throttle";

/** Ps at each output pressure, and the straight line through those. */
export interface Characteristic {
  supplies: number[];
  slope: number;
  intercept: number;
}

export interface IdealDevice {
  alpha: number;
  offset: number;
}

/** The friction model is scaled to the slope of the readings, as in the paper. */
export function characteristics(
  pressures: readonly number[],
  readings: readonly number[],
  { alpha, offset }: IdealDevice,
): Record<"actual" | "ideal" | "friction", Characteristic> {
  const through = (supplies: readonly number[]): Characteristic => ({
    supplies: [...supplies],
    ...fitLine(pressures, supplies),
  });
  const actual = through(readings);
  const coefficient = frictionForSlope(pressures, actual.slope);
  return {
    actual,
    ideal: through(pressures.map((pressure) => idealSupply(pressure, alpha, offset))),
    friction: through(pressures.map((pressure) => frictionSupply(pressure, coefficient))),
  };
}
