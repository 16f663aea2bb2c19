// The residuals of a unit's measurements, and their derivatives by the unknowns and by the errors that the rows share.
import { checkLimit } from "../limits";
import { refuse } from "../refusal";
import type { Input } from "../uncertainty/model";
import type { AssemblyUnderLoads, FixedMeshes, Prediction } from "./fixed-meshes";
import {
  KIND_NAMES,
  KINDS,
  type IdentificationProblem,
  type MeasuredKind,
  type Observation,
  type UnitMeasurement,
} from "./identification";

interface Point extends Observation {
  row: number;
  kind: MeasuredKind;
}

function pointsOf(measurements: readonly UnitMeasurement[]): Point[] {
  checkLimit(measurements.length, "identifyRows", "rows of measurements");
  const points = measurements.flatMap((one, row) =>
    KINDS.flatMap((kind) => (one[kind] ? [{ ...one[kind], row, kind }] : [])),
  );
  for (const { kind, value, uncertainty } of points) {
    if (!(value > 0 && (uncertainty ?? 1) > 0))
      refuse(`Each ${KIND_NAMES[kind]} and its uncertainty must be positive.`);
    if (points.some((other) => other.kind === kind && !other.uncertainty !== !uncertainty))
      refuse(`Give an uncertainty for every ${KIND_NAMES[kind]}, or for none.`);
  }
  return points;
}

/** The fit works on logarithms of the measured values, and on unknowns that are scaled so that 1 is a large change. */
export class UnitFit {
  readonly points: Point[];
  readonly fixed: readonly Input[];
  /** Repeated pressures are solved once. */
  private readonly loads: UnitMeasurement[];
  private readonly loadOf: number[];

  constructor(private readonly problem: IdentificationProblem) {
    const { measurements, fixed = [] } = problem;
    this.points = pointsOf(measurements);
    this.fixed = fixed;
    this.loads = [...new Map(measurements.map((one) => [one.pressure, one])).values()];
    this.loadOf = this.points.map(({ row }) =>
      this.loads.findIndex((one) => one.pressure === measurements[row].pressure),
    );
  }

  scaled(values: readonly number[]): number[] {
    return this.problem.unknowns.map(({ scale }, j) => (scale ? values[j] / scale : Math.log(values[j])));
  }

  values(x: readonly number[]): number[] {
    return this.problem.unknowns.map(({ scale }, j) => (scale ? x[j] * scale : Math.exp(x[j])));
  }

  /** The change of each unknown for a unit change of x. */
  sizes(x: readonly number[]): number[] {
    return this.values(x).map((value, j) => this.problem.unknowns[j].scale ?? value);
  }

  at(x: readonly number[], name = "", change = 0): AssemblyUnderLoads {
    const entries = [
      ...this.values(x).map((value, j) => [this.problem.unknowns[j].name, value] as const),
      ...this.fixed.map((input) => [input.name, input.value] as const),
    ];
    const values = Object.fromEntries(entries.map(([own, value]) => [own, own === name ? value + change : value]));
    return { assembly: this.problem.assembly(values), pressures: this.loads.map(({ pressure }) => pressure) };
  }

  ofPoints(predictions: readonly Prediction[]): number[] {
    return this.points.map(({ kind }, i) => predictions[this.loadOf[i]][kind]);
  }

  /** Measured over fitted, as logarithms. */
  residuals(meshes: FixedMeshes): number[] {
    return this.ofPoints(meshes.predicted).map((fitted, i) => Math.log(this.points[i].value) - fitted);
  }

  /** The change of the fitted values for a change of an input by `amount`. */
  private column(meshes: FixedMeshes, x: readonly number[], name: string, size: number, amount: number): number[] {
    const found = meshes.derivatives((change) => this.at(x, name, change), size);
    return this.ofPoints(found ?? refuse(`The model has no derivative by "${name}" at its value.`)).map(
      (slope) => slope * amount,
    );
  }

  byUnknowns(meshes: FixedMeshes, x: readonly number[]): number[][] {
    return this.sizes(x).map((size, j) => this.column(meshes, x, this.problem.unknowns[j].name, size, size));
  }

  /** Each error that all rows share, with what one standard uncertainty of it adds to the residuals. The fixed inputs are first. */
  sharedErrors(meshes: FixedMeshes, x: readonly number[]): { input: Input; column: number[] }[] {
    const { points, loads } = this;
    const shared = (name: string, column: number[], more?: Partial<Input>): { input: Input; column: number[] }[] =>
      column.some(Boolean) ? [{ input: { ...unitError(name), ...more }, column }] : [];
    const centre = this.at(x);
    const byPressure = loads.some((load) => load.pressureUncertainty)
      ? meshes.derivatives(
          (change) => ({
            ...centre,
            pressures: loads.map((load) => load.pressure + change * (load.pressureUncertainty ?? 0)),
          }),
          1e3,
        )
      : undefined;
    const errors = this.ofPoints(meshes.errors());
    return [
      ...this.fixed.map((input) => {
        const { name, value, uncertainty } = input;
        return {
          input,
          column: this.column(meshes, x, name, Math.max(Math.abs(value), 10 * uncertainty), -uncertainty),
        };
      }),
      ...shared("pressure", byPressure ? this.ofPoints(byPressure).map((slope) => -slope) : []),
      ...KINDS.flatMap((kind) => {
        const own = (values: number[]): number[] => values.map((value, i) => (points[i].kind === kind ? value : 0));
        return [
          ...shared(
            `${KIND_NAMES[kind]}, common`,
            own(points.map((point) => (point.commonUncertainty ?? 0) / point.value)),
          ),
          // The estimate is a bound, so it is taken as the half-width of a rectangular distribution.
          ...shared(`${KIND_NAMES[kind]}, numerical error`, own(errors.map((error) => error / Math.sqrt(3))), {
            distribution: "rectangular",
          }),
        ];
      }),
    ];
  }
}

/** An error that has no one value and unit, counted in its own standard uncertainties. */
export function unitError(name: string, dof = Infinity): Input {
  return { name, value: 0, uncertainty: 1, distribution: Number.isFinite(dof) ? "t" : "normal", dof };
}
