// The law of propagation of uncertainty: JCGM 100, clause 5 and annex G.
import { refuse } from "../refusal";
import { smallest, sum } from "../statistics";
import { coverageFactor } from "./coverage";
import { differenceBy, type Difference } from "./difference";
import { groupInputs, type Input, type InputGroup, type MeasurementModel } from "./model";

export interface BudgetLine extends Input {
  sensitivity: number;
  /** sensitivity × uncertainty, with its sign. */
  contribution: number;
  /** Of the combined variance, with half of each of its covariance terms. The shares sum to 1, and may be negative. */
  share: number;
}

export interface Budget {
  value: number;
  lines: BudgetLine[];
  uncertainty: number;
  /** By Welch and Satterthwaite. */
  dof: number;
  probability: number;
  k: number;
  expanded: number;
}

/** The step starts at a small part of the uncertainty, whatever the value, and grows only until the result moves clear of the model's noise. */
function sensitivity(model: MeasurementModel, index: number, centre: number): number {
  const finite = (values: readonly number[]): number | undefined => {
    const result = model.evaluate(values);
    return Number.isFinite(result) ? result : undefined;
  };
  const clear = Math.abs(centre) * (model.noise === undefined ? 1e-7 : 1e4 * model.noise);
  // A change that is the same on both sides is curvature, which a longer step would turn into a false slope.
  const isClear = ({ above, below }: Difference<number>): boolean =>
    Math.abs(above - below) > clear || Math.abs(above - centre) > clear;
  const [first, ...longer] = model.step ? [model.step] : model.noise === undefined ? [1e-4, 1e-2, 1] : [0.1, 1];
  let found = differenceBy(model.inputs, finite, { index, share: first, centre });
  for (const share of longer)
    if (!isClear(found)) found = differenceBy(model.inputs, finite, { index, share, centre }, found);
  return (found.above - found.below) / found.width;
}

export function propagate(model: MeasurementModel, probability = 0.95): Budget {
  const groups = groupInputs(model);
  const value = model.evaluate(model.inputs.map((input) => input.value));
  if (!Number.isFinite(value))
    refuse(
      "The model has no finite value at the inputs' values. Check for a division by 0, or a root or logarithm of a negative number.",
    );
  const slopes = model.inputs.map((_, i) => (model.unused?.includes(i) ? 0 : sensitivity(model, i, value)));
  return combine(model.inputs, groups, value, slopes, probability);
}

/**
 * Correlated inputs with equal degrees of freedom, as the coefficients of one fit have, are one component. Those with
 * others are combined by Welch and Satterthwaite, but to no less than the least of them.
 */
function groupDof(lines: readonly BudgetLine[], correlation: InputGroup["correlation"], variance: number): number {
  const dofs = [...new Set(lines.map(({ dof }) => dof))];
  if (dofs.length === 1 || variance === 0) return smallest(dofs);
  const varianceWith = (dof: number): number =>
    sum(
      lines.flatMap((a, i) =>
        lines.map((b, j) => (a.dof === dof && b.dof === dof ? a.contribution * correlation[i][j] * b.contribution : 0)),
      ),
    );
  return Math.max(smallest(dofs), 1 / sum(dofs.map((dof) => (varianceWith(dof) / variance) ** 2 / dof)));
}

/** The budget of a value whose sensitivities are known. */
export function combine(
  inputs: readonly Input[],
  groups: readonly InputGroup[],
  value: number,
  slopes: readonly number[],
  probability: number,
): Budget {
  // Spreading each input takes several times as long.
  const lines = inputs.map((input, i): BudgetLine =>
    Object.assign({}, input, { sensitivity: slopes[i], contribution: slopes[i] * input.uncertainty, share: 0 }),
  );

  const components = groups.map(({ members, correlation }) => {
    if (members.length === 1) {
      const line = lines[members[0]];
      line.share = line.contribution * line.contribution;
      return { variance: line.share, dof: line.dof };
    }
    members.forEach(
      (a, i) =>
        (lines[a].share =
          lines[a].contribution * sum(members.map((b, j) => correlation[i][j] * lines[b].contribution))),
    );
    const variance = Math.max(0, sum(members.map((a) => lines[a].share)));
    return {
      variance,
      dof: groupDof(
        members.map((a) => lines[a]),
        correlation,
        variance,
      ),
    };
  });
  const variance = sum(components.map((component) => component.variance));
  if (!Number.isFinite(variance)) refuse("The combined uncertainty is too large to compute.");
  for (const line of lines) line.share = variance > 0 ? line.share / variance : 0;
  const dof =
    variance > 0
      ? 1 / sum(components.map((component) => (component.variance / variance) ** 2 / component.dof))
      : Infinity;
  const k = coverageFactor(probability, dof);
  return { value, lines, uncertainty: Math.sqrt(variance), dof, probability, k, expanded: k * Math.sqrt(variance) };
}
