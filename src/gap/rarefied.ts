// What slip does to a rigid gap: its area, its flow, and the width that a fall rate implies.
import type { Fluid } from "../materials/fluid";
import { bisect } from "../roots";
import { createChannel, type Channel } from "./channel";
import { flowLaw, GapFlow } from "./flow";
import { RarefiedGas } from "./rarefied-gas";

/** Slip that changes the flow by more than this share is worth a note. */
export const NOTABLE_SLIP = 0.01;
const STRETCHES = 200;

/** The channel with enough stations for the kinetic flow, and most of them where the pressure falls steeply. */
function graded({ z, piston, bore }: Channel): Channel {
  const [from, to] = [z[0], z[z.length - 1]];
  const stations = Array.from({ length: STRETCHES }, (_, i) => to - (to - from) * (i / STRETCHES) ** 2);
  return createChannel({ z, radius: piston }, { z, radius: bore }, from, to, stations);
}

/**
 * The effective area in m² of rigid walls, for a gas that slips.
 * @param outlet The absolute pressure there, in Pa.
 * @param drop In Pa. Without it, the limit of no drop.
 */
export function kineticArea(channel: Channel, gas: Fluid, outlet: number, drop?: number): number {
  const flow = new GapFlow(graded(channel));
  flow.solve(drop === undefined ? vanishingFlow(gas, outlet) : new RarefiedGas(gas, outlet, drop));
  const { piston: r, bore: R } = flow.channel;
  return Math.PI * (r[0] * R[0] + flow.average(flow.gap.map((_, i) => r[i] * R[i] - r[0] * R[0])));
}

/** Towards vacuum, G(δ) becomes the same all along the gap, but only as slowly as ln δ grows. */
class FreeMolecules extends RarefiedGas {
  override mobility(_above: number, gap: number): number {
    this.byGap = -1 / (gap * gap);
    return 1 / gap;
  }
}

/** A gas that slips, in the limit of no pressure across the gap. */
export function vanishingFlow(gas: Fluid, outlet: number): RarefiedGas {
  return outlet > 0 ? new RarefiedGas(gas, outlet, 1e-9 * outlet) : new FreeMolecules(gas, 0, 1);
}

/** How many times as much a gas leaks with slip as without, through a gap that keeps its present width. */
export function slipFactor({ channel, gap }: GapFlow, gas: Fluid, outlet: number, drop: number): number {
  const flow = new GapFlow(channel);
  flow.gap.set(gap);
  const [viscous, kinetic] = (["viscous", "kinetic"] as const).map((model) => {
    flow.solve(flowLaw(gas, outlet, drop, model));
    return flow.flux;
  });
  return kinetic / viscous;
}

/** The mean of the gas's mobility over the drop, in a parallel gap of this width in m. */
function meanMobility(gas: RarefiedGas, gap: number): number {
  let total = 0;
  for (let i = 0; i < STRETCHES; i++) {
    const [low, high] = [(i / STRETCHES) ** 2, ((i + 1) / STRETCHES) ** 2];
    total += (high - low) * gas.mobility((gas.drop * (low + high)) / 2, gap);
  }
  return total;
}

/** The same factor for a parallel gap of this width in m. In a gap of a metre nothing slips. */
export function uniformSlip(gas: RarefiedGas, gap: number): number {
  return meanMobility(gas, gap) / meanMobility(gas, 1);
}

/** The width in m of the parallel gap of this length in m that has this flux, as GapFlow defines it. */
export function kineticWidth(gas: RarefiedGas, flux: number, length: number): number {
  const excess = (gap: number): number => gap ** 3 * meanMobility(gas, gap) * gas.drop - flux * length;
  return Math.exp(bisect((logarithm) => excess(Math.exp(logarithm)), Math.log(1e-15), Math.log(1)));
}
