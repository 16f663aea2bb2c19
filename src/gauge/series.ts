// Calibration of an indicating instrument from rising and falling series, in the manner of DKD-R 6-1 and EURAMET cg-17.
import { largest, smallest, Tally } from "../statistics";
import { deviationEquation, ofWidth } from "./equation";

/** One pass up and, if it was measured, down again. Readings are in Pa, one for each reference pressure. */
export interface Cycle {
  rising: number[];
  falling?: number[];
}

/** The same, in any kind of array. */
export type CycleView = { [Way in keyof Cycle]: ArrayLike<number> };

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

type SeriesFigures = Pick<GaugePoint, "mean" | "repeatability" | "hysteresis">;

/**
 * What the series say at one row, each reading taken from the zero at the start of its own cycle.
 * @param into Is filled and returned.
 */
export function seriesAt(
  cycles: readonly CycleView[],
  row: number,
  zero: number,
  into: SeriesFigures = { mean: NaN },
): SeriesFigures {
  const up = new Tally();
  const down = new Tally();
  const gaps = new Tally();
  for (const { rising, falling } of cycles) {
    const start = zero < 0 ? 0 : rising[zero];
    up.add(rising[row] - start);
    if (!falling) continue;
    down.add(falling[row] - start);
    gaps.add(Math.abs(falling[row] - rising[row]));
  }
  into.mean = down.count > 0 ? (up.mean + down.mean) / 2 : up.mean;
  into.repeatability = up.count > 1 ? Math.max(up.range, down.count > 1 ? down.range : 0) : undefined;
  into.hysteresis = gaps.count > 0 ? gaps.mean : undefined;
  return into;
}

/** The largest change of the zero over a cycle, of those that have come back to it. */
export function zeroDeviationOf(cycles: readonly CycleView[], zero: number): number | undefined {
  const changes = cycles
    .map(({ rising, falling }) => Math.abs((falling?.[zero] ?? NaN) - rising[zero]))
    .filter(Number.isFinite);
  return changes.length > 0 ? largest(changes) : undefined;
}

/** One at a time and in one object, so that a long table need not hold them all. */
export function* gaugePoints(
  references: readonly number[],
  cycles: readonly CycleView[],
  setup: GaugeSetup,
): Generator<GaugePoint> {
  const zero = startingZero(references);
  const zeroDeviation = zeroDeviationOf(cycles, zero);
  const steady = setup.resolutionWidth ** 2 + (zeroDeviation ?? 0) ** 2 + setup.reproducibility ** 2;
  const point: GaugePoint = {
    reference: NaN,
    mean: NaN,
    deviation: NaN,
    zeroDeviation,
    repeatability: undefined,
    hysteresis: undefined,
    expandedUncertainty: undefined,
    errorSpan: undefined,
  };
  for (let i = 0; i < references.length; i++) {
    const reference = (point.reference = references[i]);
    const { mean, repeatability, hysteresis } = seriesAt(cycles, i, zero, point);
    point.deviation = deviationEquation({ indication: mean, reference });
    // Either every point has a hysteresis, or none has.
    if (setup.referenceUncertainty && hysteresis !== undefined) {
      // The equation is a sum, so each sensitivity is 1 and the budget is a root sum of squares.
      const widths = steady + (repeatability ?? 0) ** 2 + hysteresis ** 2;
      const expanded = 2 * Math.sqrt(setup.referenceUncertainty(reference) ** 2 + ofWidth(1) ** 2 * widths);
      point.expandedUncertainty = Math.max(expanded, setup.leastUncertainty);
      point.errorSpan = Math.max(expanded + Math.abs(point.deviation), setup.leastErrorSpan, setup.leastUncertainty);
    }
    yield point;
  }
}

export function calibrateGauge(
  references: readonly number[],
  cycles: readonly Cycle[],
  setup: GaugeSetup,
): GaugePoint[] {
  return Array.from(gaugePoints(references, cycles, setup), (point) => ({ ...point }));
}
