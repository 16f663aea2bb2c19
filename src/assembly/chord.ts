import { LowRankInverse } from "../fem/low-rank-inverse";
import { copyOf, norm, zeros } from "../vectors";
import type { Coupling, Load } from "./coupling";
import { CLOSED } from "./newton";
import type { StageSolution } from "./stage";

/** Each step must be smaller than the one before by this factor. */
const SLOWEST = 0.4;
/** It only slows the iteration, and by less than the Jacobian's own change over a few per cent of the gap. */
const JACOBIAN_ERROR = 0.03;

/** The chord method: Newton's, with the Jacobian of one solution inverted once, for the many solutions around it. */
export class ChordSolver {
  private readonly inverse: LowRankInverse;
  private readonly start: Float64Array;
  private readonly residual: Float64Array;
  private readonly step: Float64Array;

  constructor({ stage: { coupling }, displacement, load }: StageSolution) {
    const { size } = coupling;
    [this.start, this.residual, this.step] = [displacement, zeros(size), zeros(size)];
    coupling.flowAt(displacement, load);
    this.inverse = new LowRankInverse(size, (v, out) => coupling.multiply(v, out), JACOBIAN_ERROR);
  }

  /**
   * The wall displacements, with the coupling's flows left at them. Undefined if they are too far away for this method.
   * @param tolerance The error that may be left, relative to the displacements.
   */
  solve(coupling: Coupling, load: Load, tolerance: number): Float64Array | undefined {
    const { residual, step } = this;
    const u = copyOf(this.start);
    const allowed = tolerance * norm(u);
    for (let last = NaN, left = Infinity; coupling.flowAt(u, load);) {
      if (left <= allowed) return coupling.tightest().share > CLOSED ? u : undefined;
      coupling.respond(load, residual);
      for (let i = 0; i < u.length; i++) residual[i] -= u[i];
      this.inverse.solve(residual, step);
      for (let i = 0; i < u.length; i++) u[i] += step[i];
      const length = norm(step);
      const contraction = Number.isNaN(last) ? SLOWEST : length / last;
      if (!(contraction <= SLOWEST)) break;
      // The steps still to come sum to this. They shrink about half as fast as the second did, which gained from the
      // Jacobian being that of the start.
      left = (length * (2 * contraction + JACOBIAN_ERROR)) / (1 - contraction);
      last = length;
    }
    return undefined;
  }
}
