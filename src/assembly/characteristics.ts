// What a solved coupling means for the balance: area change, fall rate and gaps.
import { largest, smallest, sum } from "../statistics";
import type { Assembly } from "./assembly";
import type { CoupledGap, Coupling, Load } from "./coupling";
import { dadsonArea } from "../gap/dadson";
import { FlowPotential } from "../gap/flow-potential";
import { GapFlow } from "../gap/flow";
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

/** The radial displacements of a gap's two walls at its stations, in m. */
export function wallDisplacements(
  { piston, bore, change }: CoupledGap,
  u: Float64Array,
): [piston: Float64Array, bore: Float64Array] {
  const both = new Float64Array(2 * change.length);
  const [inner, outer] = [both.subarray(0, change.length), both.subarray(change.length)];
  piston.addDisplacement(u, 1, inner);
  bore.addDisplacement(u, 1, outer);
  return [inner, outer];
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

/** Reads results from one coupling. */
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
    const rigid = new GapFlow(coupling.gaps[this.floating].flow.channel);
    if (slips(assembly)) rigid.solve(vanishingFlow(assembly.fluid, assembly.outletPressure));
    else rigid.solve(intoVacuum(assembly) ? VANISHING.vacuum : VANISHING.liquid);
    this.unloadedExcess = rigid.average((i) => this.excess(i));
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
    const loadedExcess = flow.average((i) => this.excess(i) + inner[i] * R[i] + outer[i] * (r[i] + inner[i]));

    const density = this.assembly.fluid.density(this.assembly.outletPressure + load.pressure);
    const gaps = this.coupling.gaps.map(({ gap, flow: { gap: width, flux, channel } }): GapResult => {
      const leak = (Math.PI * channel.piston[0] * flux) / (6 * density);
      return {
        label: gap.label,
        leak,
        fallRate: leak / (Math.PI * r[0] ** 2),
        inlet: width[0],
        outlet: width[width.length - 1],
        smallest: smallest(width),
        largest: largest(width),
      };
    });
    return {
      lambda: (loadedExcess - this.unloadedExcess) / (r[0] * R[0] + this.unloadedExcess) / load.pressure,
      grossLambda: this.grossLambda(u, load),
      fallRate: sum(gaps.map((gap) => gap.fallRate)),
      gaps,
    };
  }

  /** The lambda that the displacements would give if they all had one sign, weighted by the present flow. */
  grossLambda(u: Float64Array, load: Load): number {
    const coupled = this.coupling.gaps[this.floating];
    const [inner, outer] = wallDisplacements(coupled, u);
    return coupled.flow.average((i) => Math.abs(inner[i]) + Math.abs(outer[i])) / coupled.gap.radius / load.pressure;
  }

  private excess(station: number): number {
    const { piston: r, bore: R } = this.coupling.gaps[this.floating].flow.channel;
    return (r[station] - r[0]) * R[station] + r[0] * (R[station] - R[0]);
  }
}
