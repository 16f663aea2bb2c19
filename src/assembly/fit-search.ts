// Finds the unknowns that fit best: from several starts, and with the weights and meshes that the solution calls for.
import { combination, fitNonlinear, ScaledSystem, sumOfSquares } from "../fitting/nonlinear";
import { within } from "../refusal";
import { mean, sum } from "../statistics";
import { FixedMeshes, unlessRefused } from "./fixed-meshes";
import type { MeasuredKind, Unknown } from "./identification";
import type { UnitFit } from "./unit-fit";

/** The relative uncertainties that weigh one kind against the other, until their scatter is known. */
export const FIRST_SCATTER = { fallRate: 1e-2, area: 1e-6 };
/** A scatter needs this many degrees of freedom. The kinds share the unknowns, so they need not be whole. */
export const LEAST_DOF = 0.5;
const ROUNDS = 8;
/** A solution whose chi squared is higher by less than this is not ruled out. */
const RIVAL = 4;
/** If the start cannot be solved, each unknown in turn is tried at these multiples of it. */
const OTHER_STARTS = [4, 1 / 4, 16, 1 / 16, 0];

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
export function bestSolutions(fit: UnitFit, unknowns: readonly Unknown[]): [best: Solution, rival?: Solution] {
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
