// Fits unknowns of a piston-cylinder unit to measured fall rates and effective areas, through the coupled model.
import { combination, fitNonlinear, ScaledSystem, sumOfSquares } from "../fitting/nonlinear";
import { checkLimit } from "../limits";
import { refuse, show, within } from "../refusal";
import { mean, sum } from "../statistics";
import { combine, type Budget } from "../uncertainty/budget";
import { groupInputs, type Input } from "../uncertainty/model";
import type { Assembly } from "./assembly";
import { FixedMeshes, unlessRefused, type AssemblyUnderLoads, type Prediction } from "./fixed-meshes";
import { checkIdentifiable, listed } from "./identifiability";

/** A measured value and its standard uncertainties, in SI. */
export interface Observation {
  value: number;
  /** Independent of all other rows. Give it for all values of a kind, or for none: their scatter then stands for it. */
  uncertainty?: number;
  /** Of an error that all values of its kind share, such as that of a cross-float's reference. */
  commonUncertainty?: number;
}

export interface UnitMeasurement {
  /** In Pa above the outlet. */
  pressure: number;
  /** The standard uncertainty of an error that all pressures share, in Pa. */
  pressureUncertainty?: number;
  /** In m/s. */
  fallRate?: Observation;
  /** In m². */
  area?: Observation;
}

/** In SI. */
export interface Unknown {
  name: string;
  start: number;
  lower?: number;
  upper?: number;
  /** What a large change is, for one that may be 0 or negative. Without it the unknown is positive, and moves by factors. */
  scale?: number;
  /** Set it for a taper, whose two signs can fit almost alike: the fit then starts from 0 and from the other sign too. */
  eitherSign?: boolean;
}

export interface IdentificationProblem {
  /** The assembly for values of the unknowns and the fixed inputs, by their names. It may refuse. */
  assembly(values: Readonly<Record<string, number>>): Assembly;
  unknowns: readonly Unknown[];
  measurements: readonly UnitMeasurement[];
  /** The inputs that are not fitted and have an uncertainty. */
  fixed?: readonly Input[];
  /** Pairs of those by name, with their correlation coefficient. */
  correlations?: readonly (readonly [string, string, number])[];
}

export type MeasuredKind = keyof Prediction;

export interface FitResidual {
  /** The index of its measurement. */
  row: number;
  kind: MeasuredKind;
  measured: number;
  fitted: number;
  /** The standard uncertainty that it was weighted with: its own, or that from the scatter. Absent if there is neither. */
  uncertainty?: number;
}

export interface Identification {
  /** Of the unknowns, in their order. */
  values: number[];
  /** One for each unknown, at 95 %. Absent if values without an uncertainty are too few to have a scatter. */
  budgets?: Budget[];
  /** Of each unknown with the unknowns, and then with the fixed inputs. Absent with the budgets. */
  correlation?: number[][];
  /** Values of the unknowns, well apart from these, that fit about as well. */
  alternative?: number[];
  residuals: FitResidual[];
  dof: number;
  /** Only if all values have an uncertainty of their own. */
  chiSquared?: number;
  /** The same, if the fixed inputs and the common errors may move within their uncertainties. It has the same dof. */
  wholeChiSquared?: number;
  /** The relative standard deviation of each kind of value that came without uncertainties. */
  scatter: Partial<Record<MeasuredKind, number>>;
}

export const KIND_NAMES = { fallRate: "fall rate", area: "effective area" } as const;
const KINDS = ["fallRate", "area"] as const;
/** The relative uncertainties that weigh one kind against the other, until their scatter is known. */
const FIRST_SCATTER = { fallRate: 1e-2, area: 1e-6 };
/** A scatter needs this many degrees of freedom. The kinds share the unknowns, so they need not be whole. */
const LEAST_DOF = 0.5;
const ROUNDS = 8;
/** A solution whose chi squared is higher by less than this is not ruled out. */
const RIVAL = 4;
/** If the start cannot be solved, each unknown in turn is tried at these multiples of it. */
const OTHER_STARTS = [4, 1 / 4, 16, 1 / 16, 0];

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
class UnitFit {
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
function unitError(name: string, dof = Infinity): Input {
  return { name, value: 0, uncertainty: 1, distribution: Number.isFinite(dof) ? "t" : "normal", dof };
}

function solvableStart(fit: UnitFit, unknowns: readonly Unknown[]): [x: number[], meshes: FixedMeshes] {
  const given = unknowns.map(({ start }) => start);
  const others = OTHER_STARTS.flatMap((factor) =>
    unknowns.flatMap(({ start, scale, lower = -Infinity, upper = Infinity }, j) =>
      start !== 0 && (scale || factor > 0) && factor * start >= lower && factor * start <= upper
        ? [given.with(j, factor * start)]
        : [],
    ),
  );
  for (const x of [given, ...others].map((values) => fit.scaled(values))) {
    const meshes = unlessRefused(() => FixedMeshes.converged(fit.at(x)));
    if (meshes) return [x, meshes];
  }
  const x = fit.scaled(given);
  return [x, within("With the starting values", () => FixedMeshes.converged(fit.at(x)))];
}

interface Solution {
  x: number[];
  meshes: FixedMeshes;
  settled: boolean;
  /** Relative, for each point. */
  widths: number[];
  /** The derivatives by the unknowns, over the widths. */
  columns: number[][];
  /** For each kind that has no uncertainties. */
  scatter: Map<MeasuredKind, { width: number; dof: number }>;
}

/** Fits on fixed meshes with fixed weights, and again until the solution calls for neither to change. */
function solve(fit: UnitFit, unknowns: readonly Unknown[], start: [x: number[], meshes: FixedMeshes]): Solution {
  const { points } = fit;
  const [lower, upper] = [
    fit.scaled(unknowns.map((one) => one.lower ?? (one.scale ? -Infinity : 0))),
    fit.scaled(unknowns.map((one) => one.upper ?? Infinity)),
  ];
  const scatter: Solution["scatter"] = new Map(
    points.filter((point) => !point.uncertainty).map(({ kind }) => [kind, { width: FIRST_SCATTER[kind], dof: 0 }]),
  );
  const widthsNow = (): number[] =>
    points.map(({ kind, value, uncertainty = 0 }) => scatter.get(kind)?.width ?? uncertainty / value);
  let [x, meshes] = start;
  for (let round = 1; ; round++) {
    const [widths, levels] = [widthsNow(), String(meshes.levels)];
    const weighted = (values: readonly number[]): number[] => values.map((value, i) => value / widths[i]);
    let last = meshes;
    const found = fitNonlinear(
      {
        lower,
        upper,
        residuals: (trial) => unlessRefused(() => weighted(fit.residuals((last = meshes.movedTo(fit.at(trial)))))),
        // They are asked for at the point that was tried last.
        derivatives: (at) =>
          fit.byUnknowns((meshes = last), at).map((column) => weighted(column).map((slope) => -slope)),
      },
      x,
    );
    x = found.x;
    meshes = FixedMeshes.converged(fit.at(x));

    const slopes = fit.byUnknowns(meshes, x);
    const [system, residuals, errors] = [
      new ScaledSystem(slopes.map(weighted)),
      fit.residuals(meshes),
      fit.ofPoints(meshes.errors()),
    ];
    const leverage = (i: number): number =>
      combination(slopes, system.solve(points.map((_, k) => Number(k === i))))[i] / widths[i];
    for (const [kind, own] of scatter) {
      const rows = points.flatMap((point, i) => (point.kind === kind ? [i] : []));
      own.dof = sum(rows.map((i) => 1 - leverage(i)));
      // Data that the model meets exactly are still no better than the model.
      const least = mean(rows.map((i) => errors[i])) / Math.sqrt(3);
      if (own.dof >= LEAST_DOF)
        own.width = Math.max(least, Math.sqrt(sumOfSquares(rows.map((i) => residuals[i])) / own.dof));
    }
    // Only the ratios of the weights move the solution.
    const changes = widthsNow().map((width, i) => width / widths[i]);
    const isSteady = changes.every((change) => Math.abs(change / changes[0] - 1) < 0.02);
    if (!found.settled || round === ROUNDS || (isSteady && (round > 2 || String(meshes.levels) === levels))) {
      const final = widthsNow();
      const columns = slopes.map((column) => column.map((slope, i) => slope / final[i]));
      return { x, meshes, settled: found.settled, widths: final, columns, scatter };
    }
  }
}

/** Twice the negative logarithm of the likelihood, but for a constant. */
function devianceOf(fit: UnitFit, { meshes, widths }: Solution): number {
  return sum(fit.residuals(meshes).map((residual, i) => (residual / widths[i]) ** 2 + 2 * Math.log(widths[i])));
}

/** The best of the solutions from each start, and another that the measurements do not rule out. */
function bestSolutions(fit: UnitFit, unknowns: readonly Unknown[]): [best: Solution, rival?: Solution] {
  const from = (x: number[]): Solution[] =>
    [unlessRefused(() => solve(fit, unknowns, [x, FixedMeshes.converged(fit.at(x))])) ?? []].flat();
  // A taper that closes one end mimics a narrow gap. So it is held at 0 until the other unknowns are near.
  const held = unknowns.map((one) => (one.eitherSign ? { ...one, start: 0, lower: 0, upper: 0 } : one));
  const start = solvableStart(fit, held);
  const rough = unknowns.some((one) => one.eitherSign) ? solve(fit, held, start) : undefined;
  const first = solve(fit, unknowns, rough ? [rough.x, rough.meshes] : start);
  const others = [
    ...unknowns.flatMap(({ eitherSign }, j) => (eitherSign ? from(first.x.with(j, -first.x[j])) : [])),
    ...(unknowns.some((one) => one.eitherSign && one.start) ? from(fit.scaled(unknowns.map((one) => one.start))) : []),
  ].filter(({ settled }) => settled);
  const [best, ...rest] = [first, ...others].sort((a, b) => devianceOf(fit, a) - devianceOf(fit, b));
  // By the derivatives at the best it would fit far worse, so the best's uncertainties do not cover it.
  const isApart = ({ x }: Solution): boolean =>
    sumOfSquares(
      combination(
        best.columns,
        x.map((value, j) => value - best.x[j]),
      ),
    ) >
    4 * RIVAL;
  return [best, rest.find((other) => isApart(other) && devianceOf(fit, other) - devianceOf(fit, best) < RIVAL)];
}

function checkUnknowns({ unknowns, fixed = [] }: IdentificationProblem, count: number): void {
  if (unknowns.length === 0) refuse("Name an unknown to fit.");
  checkLimit(unknowns.length, "unknowns", "unknowns");
  const names = [...unknowns, ...fixed].map(({ name }) => name);
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (twice) refuse(`"${twice}" is named twice.`);
  for (const { name, start, scale, lower = -Infinity, upper = Infinity } of unknowns) {
    if (!(start >= lower && start <= upper && Number.isFinite(start) && (scale ?? start) > 0))
      refuse(
        `"${name}" cannot start at ${show(start)}: it must be within its bounds, and positive unless it has a scale.`,
      );
  }
  if (count < unknowns.length) {
    refuse(
      `${count} measured value${count === 1 ? "" : "s"} cannot tell ${listed(unknowns.map(({ name }) => name))} apart. Measure at more pressures, or fit fewer unknowns.`,
    );
  }
}

function checkEnd(unknowns: readonly Unknown[], values: readonly number[], settled: boolean): void {
  unknowns.forEach(({ name, lower, upper }, j) => {
    const bound = [lower, upper].find((end) => end !== undefined && Math.abs(values[j] - end) <= 1e-9 * Math.abs(end));
    if (bound !== undefined)
      refuse(
        `No "${name}" within its range fits the measurements: the fit ends on its bound, ${show(bound)} in SI. Check their units, and the fixed inputs.`,
      );
  });
  if (settled) return;
  const ends = unknowns.map(({ name }, j) => `${name} = ${show(values[j], 4)}`).join(", ");
  refuse(
    `The fit did not settle. It ended at ${ends} in SI. Check the measurements, start nearer, or fit fewer unknowns.`,
  );
}

/**
 * Weighted least squares. The measurements' own uncertainties set the weights. Those of the fixed inputs, of common
 * errors and of the model are carried through the fit, so they widen the result and do not move it.
 */
export function identifyUnit(problem: IdentificationProblem): Identification {
  const { unknowns } = problem;
  const fit = new UnitFit(problem);
  const { points, fixed } = fit;
  checkUnknowns(problem, points.length);
  const indexOf = (name: string): number =>
    fixed.some((input) => input.name === name)
      ? fixed.findIndex((input) => input.name === name)
      : refuse(`"${name}" is no fixed input.`);
  const correlations = (problem.correlations ?? []).map(([a, b, r]) => [indexOf(a), indexOf(b), r] as const);

  const [{ x, meshes, settled, widths, columns, scatter }, rival] = bestSolutions(fit, unknowns);
  const [system, values, sizes] = [new ScaledSystem(columns), fit.values(x), fit.sizes(x)];
  const names = unknowns.map(({ name }) => name);
  // A fit that failed has a wide scatter for that reason, so at first the unknowns are judged by an ordinary one.
  const narrowing = points.map(({ kind }) => Math.max(1, (scatter.get(kind)?.width ?? 0) / FIRST_SCATTER[kind]));
  checkIdentifiable(new ScaledSystem(columns.map((column) => column.map((slope, i) => slope * narrowing[i]))), names);
  checkEnd(unknowns, values, settled);
  checkIdentifiable(system, names);

  const misfit = fit.residuals(meshes);
  const hasWidth = (kind: MeasuredKind): boolean => (scatter.get(kind)?.dof ?? Infinity) >= LEAST_DOF;
  const result: Identification = {
    values,
    alternative: rival && fit.values(rival.x),
    residuals: points.map(({ row, kind, value }, i) => ({
      row,
      kind,
      measured: value,
      fitted: value * Math.exp(-misfit[i]),
      uncertainty: hasWidth(kind) ? widths[i] * value : undefined,
    })),
    dof: points.length - unknowns.length,
    scatter: Object.fromEntries(
      [...scatter].filter(([kind]) => hasWidth(kind)).map(([kind, { width }]) => [kind, width]),
    ),
  };
  if (!KINDS.every(hasWidth)) return result;

  const weighted = (column: readonly number[]): number[] => column.map((value, i) => value / widths[i]);
  const moveBy = (column: readonly number[]): number[] => system.solve(column).map((move, j) => move * sizes[j]);
  const shared = fit.sharedErrors(meshes, x).map(({ input, column }) => ({ input, column: weighted(column) }));
  const kinds = KINDS.filter((kind) => points.some((point) => point.kind === kind));
  const inputs = [
    ...shared.map(({ input }) => input),
    ...kinds.map((kind) => unitError(KIND_NAMES[kind], scatter.get(kind)?.dof)),
  ];
  const groups = groupInputs({ inputs, correlations });
  // The shared errors as independent ones: each is a list of how far every input moves, in its standard uncertainties.
  const modes = groups
    .filter(({ members }) => members[0] < shared.length)
    .flatMap(({ members, root }) => members.map((_, k) => shared.map((_, i) => root[members.indexOf(i)]?.[k] ?? 0)));
  const modeColumns = modes.map((mode) =>
    combination(
      shared.map(({ column }) => column),
      mode,
    ),
  );

  const byPoint = points.map((_, i) => moveBy(points.map((_, k) => Number(k === i))));
  const [byShared, byMode] = [shared.map(({ column }) => moveBy(column)), modeColumns.map(moveBy)];
  const budgets = values.map((value, j) => {
    const ofKind = (kind: MeasuredKind): number =>
      Math.hypot(...byPoint.filter((_, i) => points[i].kind === kind).map((move) => move[j]));
    const slopes = [...byShared.map((move, i) => move[j] / inputs[i].uncertainty), ...kinds.map(ofKind)];
    return combine(inputs, groups, value, slopes, 0.95);
  });
  const coefficient = (covariance: number, ...of: Budget[]): number =>
    Math.max(
      -1,
      Math.min(
        1,
        of.reduce((rest, { uncertainty }) => rest / uncertainty, covariance),
      ),
    );
  const correlation = budgets.map((own, j) => [
    ...budgets.map((other, k) =>
      coefficient(sum([...byPoint, ...byMode].map((move) => move[j] * move[k])), own, other),
    ),
    ...fixed.map((_, i) => coefficient(sum(modes.map((mode, m) => mode[i] * byMode[m][j])), own)),
  ]);
  if (scatter.size > 0) return { ...result, budgets, correlation };

  const [left, none] = [weighted(misfit), modes.map(() => 0)];
  const freed = [
    ...columns.map((column) => [...column, ...none]),
    ...modeColumns.map((column, m) => [...column, ...none.with(m, 1)]),
  ];
  const explained = combination(freed, new ScaledSystem(freed).solve([...left, ...none]));
  const wholeChiSquared = sumOfSquares(explained.map((value, i) => (left[i] ?? 0) - value));
  return { ...result, budgets, correlation, chiSquared: sumOfSquares(left), wholeChiSquared };
}
