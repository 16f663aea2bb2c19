import type { Fluid } from "../materials/fluid";
import { zeros } from "../vectors";
import type { Channel } from "./channel";
import { FlowPotential } from "./flow-potential";
import { KineticMarch } from "./kinetic-march";
import { RarefiedGas } from "./rarefied-gas";

/** `kinetic` lets a gas slip. */
export type FlowModel = "viscous" | "kinetic";

/** How a fluid flows between the pressures at the two ends of a gap. */
export type FlowLaw = FlowPotential | RarefiedGas;

/** Both pressures are in Pa: the outlet's as the fluid's laws take it, and the drop. */
export function flowLaw(fluid: Fluid, outlet: number, drop: number, model: FlowModel = "viscous"): FlowLaw {
  return model === "kinetic" && fluid.phase === "gas"
    ? new RarefiedGas(fluid, outlet, drop)
    : new FlowPotential(fluid, outlet, drop);
}

/** Laminar flow through one gap whose walls move. Arrays have one entry for each station and are filled in place. */
export class GapFlow {
  /** The unloaded and the loaded gap, in m. */
  readonly clearance: Float64Array;
  readonly gap: Float64Array;
  /** In Pa above the outlet. */
  readonly pressure: Float64Array;
  /** 12 times the mass flow for each unit of circumference, in kg/(m s). */
  flux = 0.5;
  /** ∫ dz/h³ over the whole gap, in 1/m². */
  private resistance = 0.5;
  /** While the last solution is a kinetic one. */
  private march: KineticMarch | undefined = undefined;
  private readonly upstream: Float64Array;
  private readonly slope: Float64Array;
  /** How each stretch's resistance changes with the gap at its first and its last station. */
  private readonly byFirst: Float64Array;
  private readonly byLast: Float64Array;

  /** @param spare A flow that is no longer needed, whose arrays this one may take. */
  constructor(
    readonly channel: Channel,
    spare?: GapFlow,
  ) {
    const n = channel.z.length;
    const old = spare?.gap.length === n ? spare : undefined;
    this.clearance = old?.clearance ?? zeros(n);
    this.gap = old?.gap ?? zeros(n);
    this.pressure = old?.pressure ?? zeros(n);
    this.upstream = old?.upstream ?? zeros(n);
    this.slope = old?.slope ?? zeros(n);
    this.byFirst = old?.byFirst ?? zeros(n);
    this.byLast = old?.byLast ?? zeros(n);
    for (let i = 0; i < n; i++) this.gap[i] = this.clearance[i] = channel.bore[i] - channel.piston[i];
  }

  /** Finds the pressure for the present `gap`, which must be open everywhere. */
  solve(law: FlowLaw): void {
    if (law instanceof RarefiedGas) {
      this.flux = (this.march ??= new KineticMarch(this.channel.z)).solve(law, this.gap, this.pressure);
      return;
    }
    this.march = undefined;
    const { gap, upstream, byFirst, byLast } = this;
    const { z } = this.channel;
    upstream[0] = 0;
    for (let i = 1; i < z.length; i++) {
      const a = gap[i - 1];
      const b = gap[i];
      // The resistance is `common` × a b (a + b), so one division serves it and both its derivatives.
      const common = (z[i] - z[i - 1]) / (2 * a * a * a * b * b * b);
      upstream[i] = upstream[i - 1] + common * a * b * (a + b);
      byFirst[i] = -common * b * (a + 2 * b);
      byLast[i] = -common * a * (b + 2 * a);
    }
    const total = (this.resistance = upstream[z.length - 1]);
    for (let i = 1, scale = 1 / total; i < z.length; i++) upstream[i] *= scale;
    upstream[z.length - 1] = 1;
    this.flux = law.total / total;
    law.distribute(upstream, this.pressure, this.slope);
  }

  /** Replaces a small change of the gap by the change of pressure that it causes, about the last solution. */
  linearise(change: Float64Array): void {
    if (this.march) return this.march.linearise(change);
    const { upstream, slope, byFirst, byLast } = this;
    let previous = change[0];
    let total = (change[0] = 0);
    for (let i = 1; i < change.length; i++) {
      total += byFirst[i] * previous + byLast[i] * change[i];
      previous = change[i];
      change[i] = total;
    }
    const scale = 1 / this.resistance;
    for (let i = 1; i < change.length; i++) change[i] = slope[i] * (change[i] - upstream[i] * total) * scale;
  }

  /** The mean of a quantity at the stations over the pressure drop: (1/P) ∫ f (−dp). */
  average(quantity: Float64Array): number {
    const { pressure } = this;
    let total = 0;
    for (let i = 1; i < pressure.length; i++)
      total += ((quantity[i - 1] + quantity[i]) / 2) * (pressure[i - 1] - pressure[i]);
    return total / pressure[0];
  }
}
