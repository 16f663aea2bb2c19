// The supply pressure of the V1600: Proc. XVII IMEKO World Congress (2003), TC16. Pressures are gauge pressures in Pa.
import { fitLine, fitPowers } from "../fitting/polynomial";
import { STANDARD_ATMOSPHERE } from "../materials/fluid";
import { refuse, show } from "../refusal";
import { bisect } from "../roots";
import { mean, standardDeviation } from "../statistics";

export const ADIABATIC_INDEX = 1.4;

/** Up to this output pressure the tapping error of the supply pressure is negligible. */
const LOW_RANGE = 700;

/** Real loads give slightly more or less than the nominal ends of the range, so 2 % beyond them is let through. */
export function checkV1600Range(pressure: number): void {
  if (!(pressure >= 0.98 * 20 && pressure <= 1.02 * 16000))
    refuse(`${show(pressure)} Pa is outside the range of the V1600, 20 Pa to 16 kPa.`);
}

export function checkSupply(pressure: number, supply: number): void {
  checkV1600Range(pressure);
  if (supply <= pressure) {
    refuse(
      `The supply pressure ${show(supply)} Pa is not above the output pressure ${show(pressure)} Pa. Give Ps itself, not Ps − P, and check the order of the columns.`,
    );
  }
}

/**
 * Eq. 3, which holds for pressures divided by the atmosphere's.
 * @param alpha The ratio of the throttles' effective areas.
 * @param offset The drop across the fixed throttle with no piston on the nozzle.
 */
export function idealSupply(pressure: number, alpha: number, offset = 0, atmosphere = STANDARD_ATMOSPHERE): number {
  const k = ADIABATIC_INDEX;
  const x = 1 + pressure / atmosphere;
  const bracket = alpha ** 2 * (x ** (-(k + 1) / k) - x ** -2) + x ** (-(k - 1) / k);
  return atmosphere * (x * x * bracket ** (k / (k - 1)) - 1) + offset;
}

/** Eq. 3 solved for α. The whole drop counts, that with no piston on the nozzle too, as in the paper's figure 2. */
export function throttleRatio(pressure: number, supply: number): number {
  const k = ADIABATIC_INDEX;
  const [x, xs] = [pressure, supply].map((p) => 1 + p / STANDARD_ATMOSPHERE);
  const bracket = (xs / (x * x)) ** ((k - 1) / k);
  return Math.sqrt((bracket - x ** (-(k - 1) / k)) / (x ** (-(k + 1) / k) - x ** -2));
}

/** The paper's similarity criterion, (Ps − P)/P. */
export function eulerNumber(pressure: number, supply: number): number {
  return (supply - pressure) / pressure;
}

/** The alpha for which the line through eq. 3 at these pressures has the given slope. */
function alphaForSlope(pressures: readonly number[], slope: number): number {
  const miss = (alpha: number): number =>
    fitLine(
      pressures,
      pressures.map((p) => idealSupply(p, alpha)),
    ).slope - slope;
  if (!(slope > 1 && miss(1) > 0))
    refuse(`The supply pressure has the slope ${show(slope)}, which no ideal device has: it must be a little above 1.`);
  return bisect(miss, 0, 1);
}

export interface SimilarDevice {
  /** The measured line Ps = slope × P + intercept. */
  slope: number;
  intercept: number;
  alpha: number;
  offset: number;
  /** Standard uncertainties from the scatter of the readings, with their degrees of freedom. One low reading gives none. */
  alphaUncertainty: { value: number; dof: number };
  offsetUncertainty?: { value: number; dof: number };
}

/** The ideal device that is similar to a measured one. */
export function similarDevice(pressures: readonly number[], supplies: readonly number[]): SimilarDevice {
  if (new Set(pressures).size < 3)
    refuse(`Too few points: the fit needs at least 3 different pressures, and there are ${new Set(pressures).size}.`);
  pressures.forEach((pressure, i) => checkSupply(pressure, supplies[i]));
  const line = fitPowers(pressures, supplies, [0, 1]);
  const [intercept, slope] = line.coefficients;
  const alpha = alphaForSlope(pressures, slope);
  const low = pressures.flatMap((p, i) => (p <= 1.02 * LOW_RANGE ? [supplies[i] - idealSupply(p, alpha)] : []));
  if (low.length === 0) refuse(`Too few points: the offset needs at least one reading at or below ${LOW_RANGE} Pa.`);
  return {
    slope,
    intercept,
    alpha,
    offset: mean(low),
    // slope − 1 is very nearly proportional to α².
    alphaUncertainty: { value: (alpha * line.uncertainties[1]) / (2 * (slope - 1)), dof: line.dof },
    offsetUncertainty:
      low.length > 1 ? { value: standardDeviation(low) / Math.sqrt(low.length), dof: low.length - 1 } : undefined,
  };
}
