import { refuse } from "../refusal";

/** The normalised error of two results with expanded uncertainties and a correlation coefficient. */
export function normalisedError(
  value: number,
  expanded: number,
  reference: number,
  referenceExpanded: number,
  correlation = 0,
): number {
  const variance = expanded ** 2 + referenceExpanded ** 2 - 2 * correlation * expanded * referenceExpanded;
  if (!(variance > 0)) refuse("The difference has no uncertainty, so En is not defined.");
  return (value - reference) / Math.sqrt(variance);
}

/** x × 10^power, without the rounding of a multiplication. */
function shift(x: number, power: number): number {
  const [digits, exponent] = x.toExponential(14).split("e");
  return Number(`${digits}e${Number(exponent) + power}`);
}

/** The power of ten of the first digit. */
export function magnitude(x: number): number {
  return Number(x.toExponential(14).split("e")[1]);
}

/** The nearest whole number of 10^place. A half goes away from zero. */
export function countAt(x: number, place: number): number {
  return Math.sign(x) * Math.round(shift(Math.abs(x), -place)) || 0;
}

/** The same for an uncertainty, which is rounded up if rounding down would lower it by more than 5 %. */
export function uncertaintyCountAt(uncertainty: number, place: number): number {
  const count = countAt(uncertainty, place);
  return count < 0.95 * shift(uncertainty, -place) ? count + 1 : count;
}

/** The power of ten of the last of so many significant digits of an uncertainty, once it is rounded. */
export function placeOfUncertainty(uncertainty: number, digits: number): number {
  const place = magnitude(uncertainty) - digits + 1;
  return uncertaintyCountAt(uncertainty, place) === 10 ** digits ? place + 1 : place;
}

/**
 * A value and its uncertainty as a certificate prints them (JCGM 100, 7.2.6): the uncertainty to `digits` significant
 * digits, rounded up if rounding down would lower it by more than 5 %, and the value to the same place.
 * Very small or large numbers share a power of ten.
 */
export function roundForCertificate(
  value: number,
  uncertainty: number,
  digits = 2,
): { value: string; uncertainty: string; exponent: number } {
  const place = placeOfUncertainty(uncertainty, digits);
  const [count, units] = [countAt(value, place), uncertaintyCountAt(uncertainty, place)];
  if (Math.abs(count) >= 1e15) refuse("The uncertainty is below the 15 digits that a cell holds of the value.");
  const size = magnitude(Math.max(Math.abs(value), uncertainty));
  const exponent = size < -4 || size > 11 ? size : 0;
  const print = (n: number): string => shift(n, place - exponent).toFixed(Math.max(0, exponent - place));
  return { value: print(count), uncertainty: print(units), exponent };
}

/** A positive number, rounded up to two significant digits. */
export function roundUp(x: number): number {
  const place = magnitude(x) - 1;
  return shift(Math.ceil(shift(x, -place) - 1e-9), place);
}
