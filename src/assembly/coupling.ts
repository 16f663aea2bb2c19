import type { Assembly } from "./assembly";
import { createChannel } from "../gap/channel";
import type { WallResponse } from "./condensed-body";
import { flowLaw, GapFlow, type FlowLaw } from "../gap/flow";
import type { Gap } from "./find-gaps";
import type { NominalWall } from "./nominal-body";
import { distinctPositions } from "../gap/wall";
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
  private readonly offsets: number[] = [];
  private readonly forces: Float64Array;
  /** The nominal unit of length, in m. */
  private readonly unit: number;

  /** @param like A coupling on the same meshes, whose stations are used again. */
  constructor(
    readonly bodies: readonly CoupledBody[],
    gaps: readonly Gap[],
    like?: Coupling,
  ) {
    this.unit = gaps[0].radius;
    let size = 0;
    for (const body of bodies) {
      this.offsets.push(size);
      size += body.response.toPressure.length;
    }
    this.size = size;
    this.forces = new Float64Array(size);

    this.gaps = gaps.map((gap, g) => {
      const twin = like?.gaps[g];
      const channel = createChannel(gap.piston, gap.bore, 0, gap.length, twin?.flow.channel.z ?? this.stationsOf(gap));
      const { z } = channel;
      const sameStations =
        twin?.flow.channel.z.length === z.length && twin.flow.channel.z.every((station, i) => station === z[i]);
      const { piston, bore } = sameStations
        ? twin
        : { piston: this.transfer(gap, gap.pistonBody, z), bore: this.transfer(gap, gap.boreBody, z) };
      return {
        gap,
        flow: new GapFlow(channel),
        piston,
        bore,
        change: sameStations ? twin.change : new Float64Array(z.length),
      };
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
      offset: wallNodes.slice(0, w).reduce((offset, nodes) => offset + nodes.length, this.offsets[b]),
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

  /** The largest share of its present width that the change v would take from a gap anywhere. */
  narrowing(v: Float64Array): number {
    let most = 0;
    for (const coupled of this.gaps) {
      const { change, flow } = coupled;
      addOpening(coupled, v, change.fill(0));
      for (let i = 0; i < change.length; i++) most = Math.max(most, -change[i] / flow.gap[i]);
    }
    return most;
  }

  private addForces({ piston, bore }: CoupledGap, pressure: Float64Array): void {
    piston.addForces(pressure, this.forces);
    bore.addForces(pressure, this.forces);
  }

  private displace(pressure: number, jacket: number, out: Float64Array): void {
    const { forces } = this;
    for (let b = 0; b < this.bodies.length; b++) {
      const { compliance, toPressure, toJacket } = this.bodies[b].response;
      const scale = this.unit / this.bodies[b].modulus;
      const offset = this.offsets[b];
      const n = toPressure.length;
      // The matrix is symmetric, so each entry below the diagonal serves twice.
      for (let i = 0; i < n; i++) {
        const force = forces[offset + i] * scale;
        let total = 0;
        for (let j = 0, k = i * n; j < i; j++, k++) {
          total += compliance[k] * forces[offset + j];
          out[offset + j] += compliance[k] * force;
        }
        out[offset + i] =
          scale * (total + pressure * toPressure[i] + jacket * toJacket[i]) + compliance[i * n + i] * force;
      }
    }
  }
}

function addOpening({ piston, bore }: CoupledGap, u: Float64Array, stations: Float64Array): void {
  bore.addDisplacement(u, 1, stations);
  piston.addDisplacement(u, -1, stations);
}
