import type { Assembly } from "./assembly";
import { multiplySymmetric } from "../fem/products";
import { zeros } from "../vectors";
import { channelAt, createChannel } from "../gap/channel";
import type { WallResponse } from "./condensed-body";
import { flowLaw, GapFlow, type FlowLaw } from "../gap/flow";
import type { Gap } from "./find-gaps";
import type { NominalWall } from "./nominal-body";
import { distinctPositions, hasSamePoints } from "../gap/wall";
import { WallTransfer } from "./wall-transfer";

/** A condensed body, with the modulus in Pa that its nominal response is to be divided by. */
export interface CoupledBody {
  name: string;
  walls: readonly NominalWall[];
  wallNodes: readonly number[][];
  response: WallResponse;
  modulus: number;
}

export interface CoupledGap {
  gap: Gap;
  flow: GapFlow;
  piston: WallTransfer;
  bore: WallTransfer;
  /** Work space, with one entry for each station. */
  change: Float64Array;
  moved: [piston: Float64Array, bore: Float64Array];
}

/** The pressures on an assembly, in Pa above the outlet. */
export interface Load {
  pressure: number;
  jacket: number;
  law: FlowLaw;
}

export function createLoad({ fluid, outletPressure, flow }: Assembly, pressure: number, jacket: number): Load {
  return { pressure, jacket, law: flowLaw(fluid, outletPressure, pressure, flow) };
}

const STATIONS_PER_FACE = 4;

/**
 * The bodies and gaps of an assembly on one level of mesh. The unknowns u are the radial displacements in m of all wall
 * nodes, and the equations are u = C f(p(u)) + the response to the other loads.
 */
export class Coupling {
  readonly size: number;
  readonly gaps: CoupledGap[];
  /** Work space: the nodal forces, and each body's share of them with where it starts and what it gives. */
  private readonly forces: Float64Array;
  private readonly shares: { offset: number; forces: Float64Array; moved: Float64Array }[];
  /** The nominal unit of length, in m. */
  private readonly unit: number;

  /**
   * @param like A coupling on the same meshes. Its work space is used again, and its stations where the walls' points allow.
   * @param spare One that is no longer needed, whose flows give up their arrays.
   */
  constructor(
    readonly bodies: readonly CoupledBody[],
    gaps: readonly Gap[],
    like?: Coupling,
    spare?: Coupling,
  ) {
    this.unit = gaps[0].radius;
    this.size = bodies.reduce((size, body) => size + body.response.toPressure.length, 0);
    this.forces = like?.forces ?? zeros(this.size);
    let end = 0;
    this.shares =
      like?.shares ??
      bodies.map(({ response: { toPressure } }) => {
        const offset = end;
        end += toPressure.length;
        return { offset, forces: this.forces.subarray(offset, end), moved: zeros(toPressure.length) };
      });

    this.gaps = gaps.map((gap, g): CoupledGap => {
      const twin = like?.gaps[g];
      if (twin && hasSamePoints(twin.gap.piston, gap.piston) && hasSamePoints(twin.gap.bore, gap.bore)) {
        const flow = new GapFlow(channelAt(twin.flow.channel.z, gap.piston, gap.bore), spare?.gaps[g].flow);
        return { gap, flow, piston: twin.piston, bore: twin.bore, change: twin.change, moved: twin.moved };
      }
      const flow = new GapFlow(createChannel(gap.piston, gap.bore, 0, gap.length, this.stationsOf(gap)));
      const { z } = flow.channel;
      const [piston, bore] = [gap.pistonBody, gap.boreBody].map((body) => this.transfer(gap, body, z));
      return { gap, flow, piston, bore, change: zeros(z.length), moved: [zeros(z.length), zeros(z.length)] };
    });
  }

  /** A gap's wall on one body: the z of its nodes in m from the inlet, and where they stand among the unknowns. */
  private wallOn(gap: Gap, name: string): { wall: NominalWall; nodes: number[]; offset: number } {
    const b = this.bodies.findIndex((body) => body.name === name);
    const { walls, wallNodes } = this.bodies[b];
    const w = walls.findIndex((wall) => wall.label === gap.label);
    const { inlet, outlet } = walls[w];
    return {
      wall: walls[w],
      nodes: wallNodes[w].map((z) => ((z - inlet) / (outlet - inlet)) * gap.length),
      offset: wallNodes.slice(0, w).reduce((offset, nodes) => offset + nodes.length, this.shares[b].offset),
    };
  }

  private transfer(gap: Gap, body: string, stations: readonly number[]): WallTransfer {
    const { wall, nodes, offset } = this.wallOn(gap, body);
    return new WallTransfer(nodes, stations, offset, (wall.opening * wall.radius) / this.unit);
  }

  /** The two walls are meshed apart, so the stations divide the stretches between the face ends of both. */
  private stationsOf(gap: Gap): number[] {
    const ends = [gap.pistonBody, gap.boreBody].flatMap((body) =>
      this.wallOn(gap, body).nodes.filter((_, i) => i % 2 === 0),
    );
    const distinct = distinctPositions(ends, 0, gap.length);
    const stations: number[] = [];
    for (let i = 1; i < distinct.length; i++) {
      for (let k = 0; k < STATIONS_PER_FACE; k++)
        stations.push(distinct[i] - (k / STATIONS_PER_FACE) * (distinct[i] - distinct[i - 1]));
    }
    return stations;
  }

  /** Moves the walls to u and solves the flows. False if that would shut a gap. */
  flowAt(u: Float64Array, load: Load): boolean {
    for (const coupled of this.gaps) {
      const { gap, clearance } = coupled.flow;
      gap.set(clearance);
      addOpening(coupled, u, gap);
      for (let i = 0; i < gap.length; i++) if (!(gap[i] > 0)) return false;
      coupled.flow.solve(load.law);
    }
    return true;
  }

  /** Fills `out` with the displacements that the last flows and the other loads cause. */
  respond(load: Load, out: Float64Array): void {
    this.forces.fill(0);
    for (const coupled of this.gaps) this.addForces(coupled, coupled.flow.pressure);
    this.displace(load.pressure, load.jacket, out);
  }

  /** The product of the Jacobian with v, about the last flows. */
  multiply(v: Float64Array, out: Float64Array): void {
    this.forces.fill(0);
    for (const coupled of this.gaps) {
      addOpening(coupled, v, coupled.change.fill(0));
      coupled.flow.linearise(coupled.change);
      this.addForces(coupled, coupled.change);
    }
    this.displace(0, 0, out);
    for (let i = 0; i < out.length; i++) out[i] = v[i] - out[i];
  }

  /** The largest share of its present width that the change v, times the sign, would take from a gap anywhere. */
  narrowing(v: Float64Array, sign = 1): number {
    let most = 0;
    for (const coupled of this.gaps) {
      const { change, flow } = coupled;
      addOpening(coupled, v, change.fill(0));
      for (let i = 0; i < change.length; i++)
        if (-sign * change[i] > most * flow.gap[i]) most = (-sign * change[i]) / flow.gap[i];
    }
    return most;
  }

  /** Where the gaps have lost the largest share of their width, in the last flows. */
  tightest(): { label: string; z: number; width: number; share: number } {
    let found = this.gaps[0];
    let station = 0;
    let share = Infinity;
    for (const coupled of this.gaps) {
      const { gap, clearance } = coupled.flow;
      for (let i = 0; i < gap.length; i++) {
        if (!(gap[i] < share * clearance[i])) continue;
        found = coupled;
        station = i;
        share = gap[i] / clearance[i];
      }
    }
    return { label: found.gap.label, z: found.flow.channel.z[station], width: found.flow.gap[station], share };
  }

  private addForces({ piston, bore }: CoupledGap, pressure: Float64Array): void {
    piston.addForces(pressure, this.forces);
    bore.addForces(pressure, this.forces);
  }

  private displace(pressure: number, jacket: number, out: Float64Array): void {
    for (let b = 0; b < this.bodies.length; b++) {
      const { compliance, toPressure, toJacket } = this.bodies[b].response;
      const { offset, forces, moved } = this.shares[b];
      const scale = this.unit / this.bodies[b].modulus;
      multiplySymmetric(compliance, forces, moved);
      for (let i = 0; i < moved.length; i++)
        out[offset + i] = scale * (moved[i] + pressure * toPressure[i] + jacket * toJacket[i]);
    }
  }
}

function addOpening({ piston, bore }: CoupledGap, u: Float64Array, stations: Float64Array): void {
  bore.addDisplacement(u, 1, stations);
  piston.addDisplacement(u, -1, stations);
}
