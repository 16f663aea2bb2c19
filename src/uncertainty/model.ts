import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { checkLimit } from "../limits";
import { refuse } from "../refusal";
import type { Distribution } from "./distribution";

/** An input quantity. Its value and standard uncertainty are in one unit, which is SI wherever a unit is known. */
export interface Input {
  name: string;
  value: number;
  uncertainty: number;
  distribution: Distribution;
  /** Infinity if not stated. */
  dof: number;
  /** That unit, if it is known. */
  unit?: string;
  /** Inputs of one group, such as the weights of a set, may be shown as one line. */
  group?: string;
}

export interface MeasurementModel {
  inputs: readonly Input[];
  /** Pairs of inputs by index, with their correlation coefficient. */
  correlations: readonly (readonly [number, number, number])[];
  /** The measurand for values of the inputs, in their order. It refuses values that it cannot take. */
  evaluate(values: readonly number[]): number;
  /** The same equation, by a method that is quicker over many thousand draws. */
  draw?(values: readonly number[]): number;
  /** The relative noise of `evaluate`, if that is an iteration and so coarser than rounding. */
  noise?: number;
  /** The share of an input's uncertainty over which its sensitivity is taken. If absent, a step is sought for each. */
  step?: number;
  /** The inputs, by index, that are listed although the equation does not hold them. */
  unused?: readonly number[];
}

/** Inputs that are correlated with one another and with no others. */
export interface InputGroup {
  members: number[];
  correlation: number[][];
  /** A matrix that gives the correlation when multiplied by its transpose. It exists for r = 1 too, unlike Cholesky's. */
  root: number[][];
}

export function groupInputs({ inputs, correlations }: Omit<MeasurementModel, "evaluate">): InputGroup[] {
  checkLimit(inputs.length, "uncertainInputs", "inputs with an uncertainty");
  const groupOf = inputs.map((_, i) => i);
  for (const [a, b, coefficient] of correlations) {
    const [kept, merged] = [groupOf[a], groupOf[b]];
    if (coefficient !== 0 && kept !== merged)
      groupOf.forEach((group, i) => (groupOf[i] = group === merged ? kept : group));
  }
  return [...new Set(groupOf)].map((group) => {
    const members = groupOf.flatMap((own, i) => (own === group ? [i] : []));
    const correlation = members.map((a) => members.map((b) => Number(a === b)));
    if (members.length === 1) return { members, correlation, root: correlation };
    for (const [a, b, coefficient] of correlations) {
      const [i, j] = [members.indexOf(a), members.indexOf(b)];
      if (i >= 0 && j >= 0) correlation[i][j] = correlation[j][i] = coefficient;
    }
    const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(correlation), {
      assumeSymmetric: true,
    });
    if (realEigenvalues.some((value) => value < -1e-9)) {
      const names = members.map((i) => inputs[i].name).join(", ");
      refuse(
        `The correlations among ${names} are impossible together: their matrix is not positive semi-definite. Check their signs, and that none is left out.`,
      );
    }
    const root = eigenvectorMatrix.mulRowVector(realEigenvalues.map((value) => (value > 1e-12 ? Math.sqrt(value) : 0)));
    return { members, correlation, root: root.to2DArray() };
  });
}
