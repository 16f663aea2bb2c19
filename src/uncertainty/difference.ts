// The central difference from which each sensitivity is found.
import { isRefusal, refuse } from "../refusal";
import type { Input } from "./model";

export interface Difference<R> {
  /** The model's results on the two sides. At the edge of its range, one of them is that at the centre. */
  above: R;
  below: R;
  /** How far apart the input's two values are. */
  width: number;
}

/**
 * Moves one input each way by a share of its uncertainty.
 * @param evaluate Refuses, or gives undefined, outside the model's range.
 * @param instead What serves if neither side is within the range.
 */
export function differenceBy<R>(
  inputs: readonly Input[],
  evaluate: (values: readonly number[]) => R | undefined,
  { index, share, centre }: { index: number; share: number; centre: R },
  instead?: Difference<R>,
): Difference<R> {
  const values = inputs.map((input) => input.value);
  const { name, value, uncertainty } = inputs[index];
  // The step that the value really takes, once rounded.
  const step = value + Math.max(share * uncertainty, 1e-12 * Math.abs(value)) - value;
  let cause = "";
  const [above, below] = [step, -step].map((change) => {
    values[index] = value + change;
    try {
      return evaluate(values);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      cause = ` ${error.message}`;
      return undefined;
    }
  });
  const sides = Number(above !== undefined) + Number(below !== undefined);
  if (sides === 0) return instead ?? refuse(`The model has no derivative by "${name}" at its value.${cause}`);
  return { above: above ?? centre, below: below ?? centre, width: sides * step };
}
