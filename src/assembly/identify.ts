// Fits unknowns of a piston-cylinder unit to measured fall rates and effective areas, through the coupled model.
import { combination, ScaledSystem, sumOfSquares } from "../fitting/nonlinear";
import { checkLimit } from "../limits";
import { refuse, show } from "../refusal";
import { sum } from "../statistics";
import { combine, type Budget } from "../uncertainty/budget";
import { TWO_SIGMA } from "../uncertainty/joint";
import { groupInputs } from "../uncertainty/model";
import { bestSolutions, FIRST_SCATTER, LEAST_DOF } from "./fit-search";
import { checkIdentifiable, listed } from "./identifiability";
import {
  KIND_NAMES,
  KINDS,
  type Identification,
  type IdentificationProblem,
  type MeasuredKind,
  type Unknown,
} from "./identification";
import { unitError, UnitFit } from "./unit-fit";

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
    return combine(inputs, groups, value, slopes, TWO_SIGMA);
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
