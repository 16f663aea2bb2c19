import { faceShape } from "../fem/elasticity";
import { zeros } from "../vectors";

/** Carries displacements from a wall's nodes to the stations of the flow, and pressures back as nodal forces. */
export class WallTransfer {
  /** For each station, the first node of the face that holds the stretch leading up to it. */
  private readonly firstNode: Int32Array;
  /** For each station, the first that is on a later face. */
  private readonly nextFace: number[];
  /** Nine for each station: the three shape functions there, and their integrals against the pressure at each end of the stretch. */
  private readonly weights: Float64Array;

  /**
   * @param nodes The z of the wall's nodes. The ends of its faces must be among the stations.
   * @param offset Where the wall's first node stands in the vectors of all nodes.
   * @param forceScale The nodal force for a unit of ∫ p N dz.
   */
  constructor(
    readonly nodes: readonly number[],
    stations: readonly number[],
    readonly offset: number,
    forceScale: number,
  ) {
    const firstNode = (this.firstNode = new Int32Array(stations.length));
    const weights = (this.weights = zeros(9 * stations.length));
    for (let i = 0, face = 0; i < stations.length; i++) {
      const from = stations[Math.max(0, i - 1)];
      while (face + 3 < nodes.length && nodes[face + 2] < (from + stations[i]) / 2) face += 2;
      firstNode[i] = offset + face;
      const a = (from - nodes[face]) / (nodes[face + 2] - nodes[face]);
      const b = (stations[i] - nodes[face]) / (nodes[face + 2] - nodes[face]);
      // Simpson's rule is exact for a linear pressure times a quadratic shape function.
      const sixth = (forceScale * (stations[i] - from)) / 6;
      for (let k = 0; k < 3; k++) {
        const middle = 2 * faceShape(k, (a + b) / 2);
        weights[9 * i + k] = faceShape(k, b);
        weights[9 * i + 3 + k] = sixth * (faceShape(k, a) + middle);
        weights[9 * i + 6 + k] = sixth * (faceShape(k, b) + middle);
      }
    }
    this.nextFace = stations.map((_, i) => i + 1);
    for (let i = stations.length - 2; i >= 0; i--)
      if (firstNode[i] === firstNode[i + 1]) this.nextFace[i] = this.nextFace[i + 1];
  }

  /** Adds `factor` times the wall's displacement to each station's entry. */
  addDisplacement(nodal: Float64Array, factor: number, stations: Float64Array): void {
    const { firstNode, weights } = this;
    for (let i = 0, w = 0; i < firstNode.length;) {
      const n = firstNode[i];
      const start = factor * nodal[n],
        middle = factor * nodal[n + 1],
        end = factor * nodal[n + 2];
      for (const next = this.nextFace[i]; i < next; i++, w = (w + 9) | 0)
        stations[i] += weights[w] * start + weights[(w + 1) | 0] * middle + weights[(w + 2) | 0] * end;
    }
  }

  /** Fills this wall's entries of `out` from the displacements of the same wall on another mesh. */
  interpolate({ nodes: from, offset }: WallTransfer, nodal: Float64Array, out: Float64Array): void {
    const { nodes } = this;
    for (let i = 0, face = 0; i < nodes.length; i++) {
      while (face + 3 < from.length && from[face + 2] < nodes[i]) face += 2;
      const s = (nodes[i] - from[face]) / (from[face + 2] - from[face]);
      const n = offset + face;
      out[this.offset + i] =
        faceShape(0, s) * nodal[n] + faceShape(1, s) * nodal[n + 1] + faceShape(2, s) * nodal[n + 2];
    }
  }

  addForces(pressure: Float64Array, forces: Float64Array): void {
    const { firstNode, weights } = this;
    // The stretches of one face follow each other, so their forces are summed before they are stored.
    for (let i = 1, w = 9; i < firstNode.length;) {
      const n = firstNode[i];
      let start = 0,
        middle = 0,
        end = 0;
      for (const next = this.nextFace[i]; i < next; i++, w = (w + 9) | 0) {
        const before = pressure[i - 1];
        const here = pressure[i];
        start += weights[(w + 3) | 0] * before + weights[(w + 6) | 0] * here;
        middle += weights[(w + 4) | 0] * before + weights[(w + 7) | 0] * here;
        end += weights[(w + 5) | 0] * before + weights[(w + 8) | 0] * here;
      }
      forces[n] += start;
      forces[n + 1] += middle;
      forces[n + 2] += end;
    }
  }
}
