import type { Material, Restraints } from "./body";
import { SparseCholesky } from "./cholesky";
import { dissect } from "./dissection";
import { vertex } from "./mesh";
import type { QuadraticMesh } from "./nodes";
import type { Point } from "./polygon";
import { elementStiffness } from "./stiffness";
import { GAUSS_LINE } from "../quadrature";

/** The pressure on the labelled edge, at a point. */
export type PressureLoad = (label: string, point: Point) => number;

/** The shape function of a face's start (0), middle (1) or end (2) node, at the fraction s along the face. */
export function faceShape(node: number, s: number): number {
  return node === 0 ? (1 - s) * (1 - 2 * s) : node === 1 ? 4 * s * (1 - s) : s * (2 * s - 1);
}

/** A meshed and restrained body with its stiffness factored, ready for any number of loads. */
export class ElasticBody {
  private readonly held: Uint8Array;
  private readonly factor: SparseCholesky;

  /**
   * @param materials One for each polygon of the section.
   * @param condensedNodes Nodes whose radial displacements {@link compliance} relates.
   */
  constructor(
    readonly mesh: QuadraticMesh,
    readonly materials: readonly Material[],
    restraints: Restraints,
    private readonly condensedNodes: readonly number[] = [],
  ) {
    const { points, elements, faces, polygon } = mesh;
    const held = (this.held = new Uint8Array(points.length));
    for (const { start, middle, end, label } of faces) {
      for (const node of [start, middle, end]) {
        if (restraints[label]?.radial || points[2 * node] === 0) held[2 * node] = 1;
        if (restraints[label]?.axial) held[2 * node + 1] = 1;
      }
    }
    const unknowns = new Int32Array(2 * elements.length);
    for (let k = 0; k < unknowns.length; k++) {
      const unknown = 2 * elements[k >> 1] + (k & 1);
      unknowns[k] = held[unknown] ? -1 : unknown;
    }
    this.factor = new SparseCholesky(
      { size: points.length, unknowns, fill: (e, out) => elementStiffness(mesh, e, materials[polygon[e]], out) },
      dissect(mesh),
      condensedNodes.map((node) => 2 * node),
    );
  }

  /** The radial and axial displacement of each node in turn. */
  displace(load: PressureLoad): Float64Array {
    const x = this.forces(load);
    this.factor.solve(x);
    return x;
  }

  /** The radial displacement of each of the condensed nodes. */
  displaceCondensed(load: PressureLoad): Float64Array {
    const x = this.forces(load);
    this.factor.solveKept(x);
    return new Float64Array(this.condensedNodes.map((node) => x[2 * node]));
  }

  /** −∫ p (n · v) r ds */
  private forces(load: PressureLoad): Float64Array {
    const x = new Float64Array(this.held.length);
    for (const { start, middle, end, label } of this.mesh.faces) {
      const [a, b] = [vertex(this.mesh, start), vertex(this.mesh, end)];
      for (let g = 0; g < GAUSS_LINE.length; g++) {
        const s = GAUSS_LINE[g][0];
        const point = { r: a.r + s * (b.r - a.r), z: a.z + s * (b.z - a.z) };
        const force = GAUSS_LINE[g][1] * point.r * load(label, point);
        if (force === 0) continue;
        for (let k = 0; k < 3; k++) {
          const node = k === 0 ? start : k === 1 ? middle : end;
          const radialWeight = this.mesh.annular ? this.mesh.points[2 * node] / point.r : 1;
          x[2 * node] -= radialWeight * force * faceShape(k, s) * (b.z - a.z);
          x[2 * node + 1] += force * faceShape(k, s) * (b.r - a.r);
        }
      }
    }
    for (let i = 0; i < x.length; i++) if (this.held[i]) x[i] = 0;
    return x;
  }

  /** Radial displacements of the condensed nodes for unit radial forces (per radian) on them, row-major. */
  compliance(): Float64Array {
    return this.factor.keptInverse();
  }
}
