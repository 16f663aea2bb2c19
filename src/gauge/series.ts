// Calibration of an indicating instrument from rising and falling series, in the manner of DKD-R 6-1 and EURAMET cg-17.
import { largest, mean, range, smallest } from "../statistics";
import { deviationEquation, ofWidth } from "./equation";

/** One pass up and, if it was measured, down again. Readings are in Pa, one for each reference pressure. */
export interface Cycle {
  rising: number[];
  falling?: number[];
}

/** Everything is in Pa. Widths are full widths of rectangular distributions. */
export interface GaugeSetup {
  resolutionWidth: number;
  reproducibility: number;
  /** The standard uncertainty of the reference at a pressure. Without it there is no expanded uncertainty. */
  referenceUncertainty?: (pressure: number) => number;
  /** The least values that may be stated. */
  leastUncertainty: number;
  leastErrorSpan: number;
}

/** In Pa. A value is undefined if the series that it needs were not measured. */
export interface GaugePoint {
  reference: number;
  mean: number;
  deviation: number;
  zeroDeviation?: number;
  repeatability?: number;
  hysteresis?: number;
  /** For k = 2. */
  expandedUncertainty?: number;
  errorSpan?: number;
}

/**
 * The row at which each cycle starts from zero, or −1. A zero in the middle of a compound range is an ordinary point, and so
 * is one that only closes a cycle whose rows are in the order of time.
 */
export function startingZero(references: readonly number[]): number {
  const zero = references.indexOf(0);
  if (zero <= 0) return zero;
  const isInside = zero < references.length - 1 && smallest(references) < 0 && largest(references) > 0;
  const turnsBack =
    zero > 1 &&
    references.slice(0, zero).some((p, i) => Math.abs(p) < Math.abs(references[i - 1])) &&
    references.slice(0, zero).some((p, i) => Math.abs(p) > Math.abs(references[i - 1]));
  return isInside || turnsBack ? -1 : zero;
}

/** What the series say at one row, each reading taken from the zero at the start of its own cycle. */
export function seriesAt(
  cycles: readonly Cycle[],
  row: number,
  zero: number,
): Pick<GaugePoint, "mean" | "repeatability" | "hysteresis"> {
  const closed = cycles.filter(({ falling }) => falling) as Required<Cycle>[];
  const up = cycles.map(({ rising }) => rising[row] - (rising[zero] ?? 0));
  const down = closed.map(({ rising, falling }) => falling[row] - (rising[zero] ?? 0));
  return {
    mean: down.length > 0 ? (mean(up) + mean(down)) / 2 : mean(up),
    repeatability: up.length > 1 ? Math.max(range(up), down.length > 1 ? range(down) : 0) : undefined,
    hysteresis:
      closed.length > 0 ? mean(closed.map(({ rising, falling }) => Math.abs(falling[row] - rising[row]))) : undefined,
  };
}

/** The largest change of the zero over a cycle, of those that have come back to it. */
export function zeroDeviationOf(cycles: readonly Cycle[], zero: number): number | undefined {
  const changes = cycles
    .map(({ rising, falling }) => Math.abs((falling?.[zero] ?? NaN) - rising[zero]))
    .filter(Number.isFinite);
  return changes.length > 0 ? largest(changes) : undefined;
}

export function calibrateGauge(
  references: readonly number[],
  cycles: readonly Cycle[],
  setup: GaugeSetup,
): GaugePoint[] {
  const zero = startingZero(references);
  const zeroDeviation = zeroDeviationOf(cycles, zero);
  return references.map((reference, i) => {
    const { mean: indication, repeatability, hysteresis } = seriesAt(cycles, i, zero);
    const deviation = deviationEquation({ indication, reference });
    const pointWith = (expandedUncertainty?: number, errorSpan?: number): GaugePoint => ({
      reference,
      mean: indication,
      deviation,
      zeroDeviation,
      repeatability,
      hysteresis,
      expandedUncertainty,
      errorSpan,
    });
    if (!setup.referenceUncertainty || hysteresis === undefined) return pointWith();

    // The equation is a sum, so each sensitivity is 1 and the budget is a root sum of squares.
    const widths = [setup.resolutionWidth, zeroDeviation ?? 0, repeatability ?? 0, setup.reproducibility, hysteresis];
    const own = widths.map(ofWidth);
    const expanded = 2 * Math.hypot(setup.referenceUncertainty(reference), ...own);
    return pointWith(
      Math.max(expanded, setup.leastUncertainty),
      Math.max(expanded + Math.abs(deviation), setup.leastErrorSpan, setup.leastUncertainty),
    );
  });
}
