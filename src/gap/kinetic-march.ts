import { resistance, slipWidth } from "./channel";
import type { RarefiedGas } from "./rarefied-gas";

const MOST_STEPS = 60;

/**
 * A rarefied gas in a channel. Its mobility depends on the gap as well as on the pressure, so there is no potential: the
 * pressure is marched up from the outlet, and the flux is corrected until it arrives at the inlet's.
 * In each stretch, pressure difference × mobility = flux × ∫ dz/h³.
 */
export class KineticMarch {
  /** How the pressure at a station changes with that at the next, with the gap at both, and with the flux. */
  private readonly byNext: Float64Array;
  private readonly byGap: Float64Array;
  private readonly byNextGap: Float64Array;
  private readonly byFlux: Float64Array;

  constructor(private readonly z: readonly number[]) {
    this.byNext = new Float64Array(z.length);
    this.byGap = new Float64Array(z.length);
    this.byNextGap = new Float64Array(z.length);
    this.byFlux = new Float64Array(z.length);
  }

  /** Fills the pressures above the outlet, and returns the flux. */
  solve(gas: RarefiedGas, gap: Float64Array, pressure: Float64Array): number {
    const { z } = this;
    let total = 0;
    for (let i = 1; i < z.length; i++) {
      const mobility = gas.mobility(gas.drop / 2, slipWidth(gap[i - 1], gap[i]));
      total += resistance(z[i] - z[i - 1], gap[i - 1], gap[i]) / mobility;
    }
    let flux = gas.drop / total;
    for (let step = 0; step < MOST_STEPS; step++) {
      this.march(gas, gap, flux, pressure);
      const miss = gas.drop / pressure[0];
      if (Math.abs(miss - 1) < 1e-12) {
        pressure[0] = gas.drop;
        return flux;
      }
      // The inlet's pressure is close to a power of the flux.
      flux *= miss ** (pressure[0] / (flux * this.byFlux[0]));
    }
    throw new Error("The kinetic flow did not converge.");
  }

  /** Replaces a small change of the gap by the change of pressure that it causes, about the last solution. */
  linearise(change: Float64Array): void {
    const { byNext, byGap, byNextGap, byFlux } = this;
    let nextGap = change[change.length - 1];
    change[change.length - 1] = 0;
    for (let i = change.length - 2; i >= 0; i--) {
      const own = change[i];
      change[i] = byNext[i] * change[i + 1] + byGap[i] * own + byNextGap[i] * nextGap;
      nextGap = own;
    }
    const flux = -change[0] / byFlux[0];
    for (let i = 0; i < change.length; i++) change[i] += flux * byFlux[i];
  }

  private march(gas: RarefiedGas, gap: Float64Array, flux: number, pressure: Float64Array): void {
    const { z, byNext, byGap, byNextGap, byFlux } = this;
    pressure[z.length - 1] = 0;
    let mobility = gas.mobility(gas.drop / z.length, gap[z.length - 1]);
    for (let i = z.length - 2; i >= 0; i--) {
      const a = gap[i];
      const b = gap[i + 1];
      const stretch = resistance(z[i + 1] - z[i], a, b);
      const width = slipWidth(a, b);
      const wanted = flux * stretch;
      let rise = wanted / mobility;
      let stiffness = mobility;
      for (let step = 0; step < MOST_STEPS && wanted > 0; step++) {
        mobility = gas.mobility(pressure[i + 1] + rise / 2, width);
        stiffness = mobility + (rise * gas.byPressure) / 2;
        const correction = (wanted - rise * mobility) / stiffness;
        rise = Math.max(rise + correction, rise / 4);
        if (Math.abs(correction) <= 1e-8 * rise) break;
      }
      pressure[i] = pressure[i + 1] + rise;

      const throughResistance = wanted / (a * b * (a + b));
      const throughSlip = (2 * rise * gas.byGap) / (a + b) ** 2;
      byNext[i] = (2 * mobility) / stiffness - 1;
      byGap[i] = -(throughResistance * b * (a + 2 * b) + throughSlip * b * b) / stiffness;
      byNextGap[i] = -(throughResistance * a * (b + 2 * a) + throughSlip * a * a) / stiffness;
      byFlux[i] = byNext[i] * byFlux[i + 1] + stretch / stiffness;
    }
  }
}
