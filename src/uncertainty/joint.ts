// Several measurands of the same inputs, such as the coefficients of one fit: JCGM 100, annex H.2.
import { sum } from "../statistics";
import { combine, type Budget, type BudgetLine } from "./budget";
import { differenceBy } from "./difference";
import type { ModelOf } from "./measured";
import { groupInputs, type MeasurementModel } from "./model";

/** The coverage probability at which k is 2 for a normal distribution. */
export const TWO_SIGMA = 0.9544997361036416;

export interface JointBudget {
  /** One for each measurand. */
  budgets: Budget[];
  /** The correlation coefficient of two of them. */
  correlation(first: number, second: number): number;
}

/** The share of an input's uncertainty that it is moved by. One step serves all measurands. */
const STEP = 0.1;

function slopesBy(model: ModelOf<number[]>, index: number, centre: number[]): number[] {
  const { above, below, width } = differenceBy(model.inputs, (values) => model.evaluate(values), {
    index,
    share: STEP,
    centre,
  });
  return centre.map((_, i) => (above[i] - below[i]) / width);
}

export function propagateJoint(model: ModelOf<number[]>, probability = 0.95): JointBudget {
  const groups = groupInputs(model);
  const centre = model.evaluate(model.inputs.map((input) => input.value));
  const slopes = model.inputs.map((_, i) =>
    model.unused?.includes(i) ? centre.map(() => 0) : slopesBy(model, i, centre),
  );
  const budgets = centre.map((value, m) =>
    combine(
      model.inputs,
      groups,
      value,
      slopes.map((row) => row[m]),
      probability,
    ),
  );
  return {
    budgets,
    correlation: (first, second) => {
      const [a, b] = [budgets[first], budgets[second]];
      const covariance = sum(
        groups.flatMap(({ members, correlation }) =>
          members.flatMap((i, k) =>
            members.map((j, l) => a.lines[i].contribution * correlation[k][l] * b.lines[j].contribution),
          ),
        ),
      );
      return covariance === 0 ? 0 : Math.max(-1, Math.min(1, covariance / a.uncertainty / b.uncertainty));
    },
  };
}

/** The model of one of the measurands. Its budget is that of {@link propagateJoint}. */
export function measurandOf(model: ModelOf<number[]>, index: number): MeasurementModel {
  return { ...model, step: STEP, evaluate: (values) => model.evaluate(values)[index] };
}

/** The lines with those of each group as one, which has only a contribution and a share. */
export function groupedLines(
  { correlations }: Pick<MeasurementModel, "correlations">,
  { lines }: Budget,
): BudgetLine[] {
  return lines.flatMap((line, i) => {
    const { group } = line;
    if (group === undefined) return [line];
    if (lines.findIndex((other) => other.group === group) < i) return [];
    const members = lines.filter((other) => other.group === group);
    const pairs = new Map(
      correlations
        .filter(([a, b]) => lines[a].group === group && lines[b].group === group)
        .map(([a, b, r]) => [[a, b].sort().join(), 2 * r * lines[a].contribution * lines[b].contribution]),
    );
    const variance = sum(members.map((member) => member.contribution ** 2)) + sum([...pairs.values()]);
    const share = sum(members.map((member) => member.share));
    return [
      {
        ...line,
        name: group,
        value: NaN,
        uncertainty: NaN,
        sensitivity: NaN,
        contribution: Math.sqrt(Math.max(0, variance)),
        share,
      },
    ];
  });
}
