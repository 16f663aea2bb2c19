// The measurement equation of a gauge's calibration.
import { pressureEquation, type LoadedBalance } from "../balance/equation";
import { sum } from "../statistics";
import { uncertain, type Uncertain } from "../uncertainty/measured";

/** Everything is in Pa. */
export interface GaugeComparison {
  indication: number;
  /** The pressure at the gauge, or the balance that generates it. */
  reference: number | LoadedBalance;
  /** They are added to each. Most are 0, and only carry an uncertainty. */
  indicationCorrections?: readonly number[];
  referenceCorrections?: readonly number[];
}

/** The deviation of the indication from the reference, in Pa. */
export function deviationEquation({
  indication,
  reference,
  indicationCorrections = [],
  referenceCorrections = [],
}: GaugeComparison): number {
  const pressure = typeof reference === "number" ? reference : pressureEquation(reference);
  return indication - pressure + sum(indicationCorrections) - sum(referenceCorrections);
}

/** The full widths in Pa that a gauge's own behaviour gives. One that was not measured is absent. */
export type GaugeWidths = Partial<
  Record<"resolution" | "zeroDeviation" | "repeatability" | "reproducibility" | "hysteresis", number>
>;

/** The standard uncertainty of what is known only to lie within a full width. */
export function ofWidth(width: number): number {
  return width / (2 * Math.sqrt(3));
}

/** A correction of 0 that is known only to lie within a full width in Pa. */
export function withinWidth(name: string, width: number): Uncertain {
  return uncertain(name, 0, ofWidth(width), { distribution: "rectangular", unit: "Pa" });
}

export function widthCorrections(widths: GaugeWidths): Uncertain[] {
  return Object.entries(widths).flatMap(([name, width]) =>
    width ? [withinWidth(name === "zeroDeviation" ? "zero deviation" : name, width)] : [],
  );
}
