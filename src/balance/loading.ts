// From a target pressure to the weights that give it.
import { refuse, show, showPressure } from "../refusal";
import { smallest, sum } from "../statistics";
import { balanceAt, type LoadedBalance } from "./equation";
import { trimLoad } from "./load";
import type { Weight } from "./mass-set";
import { generatedPressure, loadForce, requiredForce } from "./pressure";
import { conditionsIn } from "./surroundings";
import { WeightSearch } from "./weight-search";

/** In kg: the smallest trim mass, and the most trim that may be asked for. */
export interface Trimming {
  step: number;
  limit: number;
}

export interface ChosenLoad {
  weights: Weight[];
  /** In kg. */
  trim: number;
}

/** Real weights are off their nominal values by parts in a million, which is no reason to leave the order of the stack. */
const ALIKE = 2e-5;
/** With whole weights, a target this far beyond either end of the set still gets that end. */
const NEAR_END = 0.01;

/**
 * Gives the way from a target in Pa to its load. That refuses a target that is out of reach.
 * @param trimming Without it, the load is the nearest one of whole weights.
 */
export function loadPlanner(
  inUse: Omit<LoadedBalance, "load">,
  set: readonly Weight[],
  trimming?: Trimming,
): (target: number) => ChosenLoad {
  const [balance, conditions] = [balanceAt(inUse.balance), conditionsIn(inUse.surroundings)];
  const forceOf = (weight: Weight): number => loadForce(weight, conditions);
  const free = set.filter(({ always }) => !always);
  const [least, most] = [sum(set.filter(({ always }) => always).map(forceOf)), sum(set.map(forceOf))];
  const search = new WeightSearch(free.map(forceOf));
  const perStep = trimming ? loadForce(trimLoad(trimming.step), conditions) : 0;

  return (target) => {
    const force = requiredForce(balance, target, conditions);
    // Rounding must not make an exact load look too heavy.
    const slack = trimming ? Math.max(0.499 * perStep, 1e-13 * force) : NEAR_END * force;
    if (least > force + slack)
      refuse(
        `${showPressure(target)} is below the ${showPressure(generatedPressure(balance, least, conditions))} that the least load gives.`,
      );
    if (force > most + (trimming ? smallest(set.map(forceOf)) : slack))
      refuse(
        `${showPressure(target)} is above the ${showPressure(generatedPressure(balance, most, conditions))} that the whole mass set gives.`,
      );

    const { chosen, left } = trimming
      ? search.below(force - least, slack, ALIKE * force)
      : search.nearest(force - least);
    const taken = new Set(chosen.map((i) => free[i]));
    const weights = set.filter((weight) => weight.always || taken.has(weight));
    const trim = trimming ? trimming.step * Math.round(Math.max(0, left) / perStep) : 0;
    if (trimming && trim > trimming.limit * (1 + 1e-9))
      refuse(
        `${showPressure(target)} needs a trim of ${show(trim, 4)} kg, which is above the "trim limit" of ${show(trimming.limit)} kg.`,
      );
    if (weights.length === 0 && trim === 0) refuse(`${showPressure(target)} is below the balance's range.`);
    return { weights, trim };
  };
}
