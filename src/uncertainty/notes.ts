// What a reader of a budget should know beyond its numbers.
import { isRefusal } from "../refusal";
import type { Budget } from "./budget";
import type { Input, MeasurementModel } from "./model";

/** How a note on an input without effect begins. */
export const NOT_USED = "The equation does not use";

const quoted = (inputs: readonly Input[]): string => inputs.map(({ name }) => `"${name}"`).join(", ");

/** A term of second order counts once it would add half a per cent to the combined uncertainty. */
const NOTICEABLE = 0.1;

/** Two ways to move all inputs at once: each by between a half and the whole of its uncertainty, and no two alike. */
const SCREENS = [Math.SQRT2, Math.E].map((irrational) => (index: number) => (1 + (((index + 1) * irrational) % 1)) / 2);

/** Inputs with next to no sensitivity that still act in second order: by their square, or with another input (JCGM 100, 5.1.2). */
function secondOrder(model: MeasurementModel, { value, lines, uncertainty }: Budget): Input[] {
  /** @param side How far each input is moved, in its uncertainties. */
  const moved = (side: (index: number) => number): number => {
    try {
      return model.evaluate(lines.map((line, index) => line.value + side(index) * line.uncertainty));
    } catch (error) {
      if (isRefusal(error)) return NaN;
      throw error;
    }
  };
  const least = Math.max(NOTICEABLE * uncertainty, 1e-13 * Math.abs(value));
  const [singles, screened]: number[][] = [[], []];
  const single = (i: number): number => (singles[i] ??= moved((k) => Number(k === i)));
  // Each screen gives a weighted sum of all the mixed terms of an input. Only one that shows there is tried with every other.
  const isAlone = (i: number): boolean =>
    SCREENS.every((screen, s) => {
      const together = moved((k) => screen(k) + Number(k === i)) - (screened[s] ??= moved(screen));
      return Math.abs(together - single(i) + value) < 1e-3 * least;
    });
  return lines.filter((line, i) => {
    if (
      model.unused?.includes(i) ||
      Math.abs(line.contribution) > 1e-3 * Math.max(uncertainty, Math.abs(single(i) - value))
    )
      return false;
    const square = (single(i) + moved((k) => -Number(k === i)) - 2 * value) / Math.SQRT2;
    const isJoint = (_: unknown, j: number): boolean =>
      j !== i && Math.abs(moved((k) => Number(k === i || k === j)) - single(i) - single(j) + value) > least;
    return Math.abs(square) > least || (!isAlone(i) && lines.some(isJoint));
  });
}

export function budgetNotes(model: MeasurementModel, budget: Budget): string[] {
  const unused = (model.unused ?? []).map((i) => model.inputs[i]);
  // Each evaluation of an iterated model is dear, and its noise would pass for curvature.
  const flat = model.noise === undefined ? secondOrder(model, budget) : [];
  const wide = model.inputs.filter(({ distribution, dof }) => distribution === "t" && dof <= 2);
  return [
    unused.length > 0 && `${NOT_USED} ${quoted(unused)}, so that uncertainty counts for nothing.`,
    flat.length > 0 &&
      `The sensitivity to ${quoted(flat)} is zero or nearly so, yet it acts in second order. First order understates the uncertainty: use Monte Carlo.`,
    wide.length > 0 &&
      `The t distribution of ${quoted(wide)} has no finite variance, with 2 degrees of freedom or fewer. The standard uncertainty of Monte Carlo will not settle: use its interval.`,
  ].filter((note) => note !== false);
}
