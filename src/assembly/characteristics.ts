// What a solved coupling means for the balance: area change, fall rate and gaps.
import { sum } from "../statistics";
import type { Assembly } from "./assembly";
import type { CoupledGap, Coupling, Load } from "./coupling";
import type { Channel } from "../gap/channel";
import { dadsonArea } from "../gap/dadson";
import { FlowPotential } from "../gap/flow-potential";
import { kineticArea, vanishingFlow } from "../gap/rarefied";
import { floatingIndex } from "./find-gaps";

/** The state of one gap under load. Widths are in m. */
export interface GapResult {
  label: string;
  /** The volume flow through the gap, at the measured pressure, in m³/s. */
  leak: number;
  /** That leak over the floating piston's area, in m/s. */
  fallRate: number;
  inlet: number;
  outlet: number;
  smallest: number;
  largest: number;
}

export interface Characteristics {
  /** (A/A0 − 1)/P, in 1/Pa. */
  lambda: number;
  /** What lambda would be if the two walls' movements did not cancel anywhere, in 1/Pa. It is the scale of its errors. */
  grossLambda: number;
  /** From the leaks of all gaps, in m/s. */
  fallRate: number;
  gaps: GapResult[];
}

/** The radial displacements of a gap's two walls at its stations, in m. They are valid until the next call. */
export function wallDisplacements({ piston, bore, moved }: CoupledGap, u: Float64Array): CoupledGap["moved"] {
  piston.addDisplacement(u, 1, moved[0].fill(0));
  bore.addDisplacement(u, 1, moved[1].fill(0));
  return moved;
}

/** rR − r0R0 at each station, with no load. */
function fillExcess({ piston: r, bore: R }: Channel, out: Float64Array): Float64Array {
  for (let i = 0; i < r.length; i++) out[i] = (r[i] - r[0]) * R[i] + r[0] * (R[i] - R[0]);
  return out;
}

function intoVacuum({ fluid, outletPressure }: Assembly): boolean {
  return fluid.phase === "gas" && outletPressure === 0;
}

export function slips({ fluid, flow }: Pick<Assembly, "fluid" | "flow">): boolean {
  return fluid.phase === "gas" && flow === "kinetic";
}

/** As the pressure tends to zero, ρ/η becomes constant, except in a gas that flows into vacuum. */
const VANISHING = {
  liquid: new FlowPotential({ density: () => 1, viscosity: () => 1 }, 0, 1),
  vacuum: new FlowPotential({ density: (p) => p, viscosity: () => 1 }, 0, 1),
};

/** Reads results from one coupling. It must be made before that is first solved. */
export class CharacteristicsReader {
  readonly floating: number;
  /** The mean of rR − r0R0 at zero pressure. It is found at the coupling's own stations, so that their error cancels in lambda. */
  private readonly unloadedExcess: number;

  constructor(
    private readonly coupling: Coupling,
    private readonly assembly: Assembly,
  ) {
    this.floating = floatingIndex(
      coupling.gaps.map(({ gap }) => gap),
      assembly.range,
    );
    // The coupling's flow is still that of the unloaded gap.
    const { flow: rigid, change } = coupling.gaps[this.floating];
    if (slips(assembly)) rigid.solve(vanishingFlow(assembly.fluid, assembly.outletPressure));
    else rigid.solve(intoVacuum(assembly) ? VANISHING.vacuum : VANISHING.liquid);
    this.unloadedExcess = rigid.average(fillExcess(rigid.channel, change));
  }

  /** A0 in m². */
  zeroPressureArea(): number {
    const { assembly } = this;
    const { channel } = this.coupling.gaps[this.floating].flow;
    if (slips(assembly)) return kineticArea(channel, assembly.fluid, assembly.outletPressure);
    return dadsonArea(channel, intoVacuum(assembly) ? { inlet: 1, outlet: 0 } : undefined);
  }

  /** The coupling's flows must be those of u. */
  read(u: Float64Array, load: Load): Characteristics {
    const coupled = this.coupling.gaps[this.floating];
    const { flow } = coupled;
    const { piston: r, bore: R } = flow.channel;
    const [inner, outer] = wallDisplacements(coupled, u);
    const change = fillExcess(flow.channel, coupled.change);
    for (let i = 0; i < r.length; i++) change[i] += inner[i] * R[i] + outer[i] * (r[i] + inner[i]);
    const loadedExcess = flow.average(change);

    const density = this.assembly.fluid.density(this.assembly.outletPressure + load.pressure);
    const gaps = this.coupling.gaps.map(({ gap, flow: { gap: width, flux, channel } }): GapResult => {
      const leak = (Math.PI * channel.piston[0] * flux) / (6 * density);
      let [smallest, largest] = [Infinity, 0];
      for (let i = 0; i < width.length; i++) {
        if (width[i] < smallest) smallest = width[i];
        if (width[i] > largest) largest = width[i];
      }
      return {
        label: gap.label,
        leak,
        fallRate: leak / (Math.PI * r[0] ** 2),
        inlet: width[0],
        outlet: width[width.length - 1],
        smallest,
        largest,
      };
    });
    return {
      lambda: (loadedExcess - this.unloadedExcess) / (r[0] * R[0] + this.unloadedExcess) / load.pressure,
      grossLambda: this.gross(inner, outer, load),
      fallRate: sum(gaps.map((gap) => gap.fallRate)),
      gaps,
    };
  }

  /** The lambda that the displacements would give if they all had one sign, weighted by the present flow. */
  grossLambda(u: Float64Array, load: Load): number {
    return this.gross(...wallDisplacements(this.coupling.gaps[this.floating], u), load);
  }

  private gross(inner: Float64Array, outer: Float64Array, load: Load): number {
    const { change, flow, gap } = this.coupling.gaps[this.floating];
    for (let i = 0; i < change.length; i++) change[i] = Math.abs(inner[i]) + Math.abs(outer[i]);
    return flow.average(change) / gap.radius / load.pressure;
  }
}
