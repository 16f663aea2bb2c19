// Whether measurements fix the unknowns of a fit.
import type { ScaledSystem } from "../fitting/nonlinear";
import { refuse } from "../refusal";
import { largest } from "../statistics";

/** Unknowns whose effects differ by less than this share are the same to the model, whose derivatives are no better. */
const ALIKE = 1e-4;
/** An unknown is not fixed if its standard uncertainty is this share of itself or of its scale: ± half, with k = 2. */
const LOOSE = 0.25;

export function listed(names: readonly string[]): string {
  const quoted = names.map((name) => `"${name}"`);
  return quoted.length > 1 ? `${quoted.slice(0, -1).join(", ")} and ${quoted.at(-1)}` : quoted[0];
}

/** @param system The derivatives of the weighted values, by unknowns that are scaled so that 1 is a large change. */
export function checkIdentifiable({ lengths, singular, directions }: ScaledSystem, names: readonly string[]): void {
  const idle = names.filter((_, j) => !(lengths[j] * LOOSE > 1));
  if (idle.length > 0) {
    refuse(
      `The measurements cannot fix ${listed(idle)}: a change by half would not show beyond their uncertainty. Leave that out of the unknowns, or measure what depends on it.`,
    );
  }
  const isWeak = (value: number, k: number): boolean =>
    value < ALIKE || directions[k].some((part, j) => Math.abs(part) > LOOSE * value * lengths[j]);
  // An unknown takes part in a weak combination if it does much to cancel the others, or is itself left loose by it.
  const tangled = new Set(
    directions.flatMap((direction, k) => {
      if (!isWeak(singular[k], k)) return [];
      const moves = direction.map((part, j) => Math.abs(part) / lengths[j]);
      return names.filter((_, j) => Math.abs(direction[j]) > 0.1 || moves[j] > 0.1 * largest(moves));
    }),
  );
  if (tangled.size === 0) return;
  refuse(
    `The measurements cannot tell ${listed(names.filter((name) => tangled.has(name)))} apart: a change of one is made up for by the rest. ` +
      "Fix one of them, or add effective areas or a wider range of pressures.",
  );
}
