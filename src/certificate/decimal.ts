// Rounded numbers. A certificate rounds each number once, so that its forms cannot differ.
import { countAt, magnitude, placeOfUncertainty, uncertaintyCountAt } from "../uncertainty/reporting";

/** count × 10^place, which keeps its trailing zeros. */
export interface Decimal {
  count: number;
  place: number;
}

/** Of a record's uncertainties. Correlated coefficients cancel in use, so two digits would not give the same result again. */
export const GUARD_DIGITS = 4;

export function toPlace(x: number, place: number): Decimal {
  return { count: countAt(x, place), place };
}

export function toDigits(x: number, digits: number): Decimal {
  return x === 0 ? { count: 0, place: 0 } : toPlace(x, magnitude(Number(x.toPrecision(digits))) - digits + 1);
}

/** For a value that was given, not measured: no more digits than it has. */
export function asGiven(x: number, digits = 10): Decimal {
  let { count, place } = toDigits(x, digits);
  while (count !== 0 && count % 10 === 0) [count, place] = [count / 10, place + 1];
  return { count, place };
}

/** An uncertainty to two digits, as PB.ROUND gives it. Its value is rounded to the same place. */
export function roundUncertainty(uncertainty: number, digits = 2): Decimal {
  return uncertaintyToPlace(uncertainty, uncertainty === 0 ? 0 : placeOfUncertainty(uncertainty, digits));
}

export function uncertaintyToPlace(uncertainty: number, place: number): Decimal {
  return { count: uncertaintyCountAt(uncertainty, place), place };
}

export function numberOf({ count, place }: Decimal): number {
  return Number(`${count}e${place}`);
}

/** Its digits with a decimal point, as a multiple of 10^exponent. */
export function digitsOf({ count, place }: Decimal, exponent = 0): string {
  const decimals = exponent - place;
  const digits = String(Math.abs(count));
  const padded = decimals > 0 ? digits.padStart(decimals + 1, "0") : digits + "0".repeat(count === 0 ? 0 : -decimals);
  return (count < 0 ? "-" : "") + (decimals > 0 ? `${padded.slice(0, -decimals)}.${padded.slice(-decimals)}` : padded);
}

/** The power of ten that numbers share in print: none, unless they are very small or very large. */
export function sharedExponent(numbers: readonly Decimal[]): number {
  const size = magnitude(numbers.reduce((most, one) => Math.max(most, Math.abs(numberOf(one))), 0));
  return size < -4 || size > 9 ? size : 0;
}
