import { Gmres } from "../fem/gmres";
import { refuse, show, showMillimetres, showPressure } from "../refusal";
import { copyOf, norm, zeros } from "../vectors";
import type { Coupling, Load } from "./coupling";

/** The residual that counts as solved, relative to the displacements; and the one that is enough on the way there. */
export const TOLERANCE = 1e-8;
const STEP_TOLERANCE = 3e-3;
const ITERATIONS_PER_STEP = 14;
/** A gap counts as closed once it is down to this share of its unloaded width. */
export const CLOSED = 0.05;

/** Newton's method on a coupling. Each linear system is solved by GMRES, so the Jacobian is never formed. */
export class NewtonSolver {
  private readonly gmres: Gmres;
  private readonly residual: Float64Array;
  private readonly step: Float64Array;
  private iterationsLeft = 0;

  constructor(
    readonly coupling: Coupling,
    private readonly iterations: number,
  ) {
    this.gmres = Gmres.ofSize(coupling.size);
    this.residual = zeros(coupling.size);
    this.step = zeros(coupling.size);
  }

  /**
   * The wall displacements under the full load. The coupling's flows are left at that solution.
   * @param loadAt The load at a fraction of its full value.
   * @param guess Displacements near the solution. Without them, or if they fail, the load is raised in steps.
   */
  solve(loadAt: (fraction: number) => Load, guess?: Float64Array, tolerance = TOLERANCE): Float64Array {
    const { coupling } = this;
    const full = loadAt(1);
    this.iterationsLeft = this.iterations;
    const direct = guess && copyOf(guess);
    if (direct && this.converge(direct, full, tolerance) && coupling.tightest().share > CLOSED) return direct;

    // The first step takes half of the gap at most, and opens it by its own width at most, if the walls respond linearly.
    let solved = zeros(coupling.size);
    const rate = zeros(coupling.size);
    coupling.flowAt(solved, full);
    coupling.respond(full, rate);
    let stride = 1 / Math.max(1, 2 * coupling.narrowing(rate), coupling.narrowing(rate, -1));
    let reached = 0;
    let tightest = coupling.tightest();

    while (this.iterationsLeft > 0 && stride > 1e-3 * reached + 1e-12) {
      const fraction = Math.min(1, reached + stride);
      const load = fraction === 1 ? full : loadAt(fraction);
      coupling.flowAt(solved, load);
      const advance = Math.min(fraction - reached, 0.7 / coupling.narrowing(rate));
      const u = zeros(rate.length);
      for (let i = 0; i < u.length; i++) u[i] = solved[i] + advance * rate[i];
      const converged = this.converge(u, load, fraction === 1 ? tolerance : STEP_TOLERANCE * tightest.share);
      if (!converged || coupling.tightest().share <= CLOSED) {
        stride = (fraction - reached) / 3;
        continue;
      }
      if (fraction === 1) return u;
      for (let i = 0; i < u.length; i++) rate[i] = (u[i] - solved[i]) / (fraction - reached);
      tightest = coupling.tightest();
      stride *= tightest.share > 0.5 ? 4 : 1.5;
      [solved, reached] = [u, fraction];
    }

    const [wanted, last] = [showPressure(full.pressure), showPressure(reached * full.pressure, 3)];
    if (this.iterationsLeft > 0 && tightest.share < 4 * CLOSED) {
      const jacket = full.jacket > 0 ? `, with ${showPressure(reached * full.jacket, 3)} on the jacket,` : "";
      refuse(
        `The ${tightest.label} closes under load at z = ${showMillimetres(Number(tightest.z.toPrecision(4)))} from the inlet: at about ` +
          `${last}${jacket} it is down to ${show(tightest.width * 1e9, 2)} nm, so ${wanted} cannot be reached. ` +
          "Widen the gap or lower the pressure.",
      );
    }
    refuse(
      `The solve at ${wanted} did not converge: it reached ${last} in ${this.iterations - this.iterationsLeft} iterations. ` +
        (this.iterationsLeft > 0 ? "Check the gap, the profile and the fluid law." : 'Raise "max iterations".'),
    );
  }

  /** Fills the residual at u and returns its norm, which is infinite if a gap is shut. */
  private evaluate(u: Float64Array, load: Load): number {
    const { coupling, residual } = this;
    if (!coupling.flowAt(u, load)) return Infinity;
    coupling.respond(load, residual);
    for (let i = 0; i < u.length; i++) residual[i] -= u[i];
    return norm(residual);
  }

  /** Improves u in place, and says whether it met the tolerance. */
  private converge(u: Float64Array, load: Load, tolerance: number): boolean {
    const { coupling, residual, step } = this;
    let miss = this.evaluate(u, load);
    for (let iteration = 0; miss > tolerance * norm(u) || Number.isNaN(miss); iteration++) {
      if (this.iterationsLeft === 0) return false;
      this.iterationsLeft--;
      if (iteration === ITERATIONS_PER_STEP || !Number.isFinite(miss)) return false;
      // Far from the solution a rough step does as well as an exact one.
      const relative = miss / norm(u);
      const forcing = Math.min(0.05, Math.max(3 * relative, (0.3 * tolerance) / relative));
      this.gmres.solve((v, out) => coupling.multiply(v, out), residual, step, forcing);

      const before = miss;
      let length = Math.min(1, 0.7 / coupling.narrowing(step));
      let taken = 0;
      for (let tries = 0; !(miss < before); tries++, length /= 2) {
        if (tries === 6) return false;
        for (let i = 0; i < u.length; i++) u[i] += (length - taken) * step[i];
        taken = length;
        miss = this.evaluate(u, load);
      }
    }
    return true;
  }
}
