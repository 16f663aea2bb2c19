// Smoothed stresses, and the error estimate of Zienkiewicz and Zhu that compares them with the raw ones.
import type { Material } from "./body";
import type { ElasticBody } from "./elasticity";
import { elementStress, Shape } from "./element";
import { SIX_POINTS, type AreaPoint } from "../quadrature";

const NODE_POSITIONS: readonly AreaPoint[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [0.5, 0.5, 0],
  [0, 0.5, 0.5],
  [0.5, 0, 0.5],
];

const shape = new Shape();
const stress = new Float64Array(4);
/** Smooth less raw stress, at the nodes of one element. */
const misfit = new Float64Array(24);

interface NodalStress {
  /** The four stresses at the six nodes of each element, as that element has them. */
  raw: Float64Array;
  /** Their averages at each node. Each polygon has its own array, since stress jumps between materials. */
  smooth: Float64Array[];
}

export function nodalStress({ mesh, materials }: ElasticBody, displacement: Float64Array): NodalStress {
  const nodes = mesh.points.length / 2;
  const raw = new Float64Array(4 * mesh.elements.length);
  const smooth = materials.map(() => new Float64Array(4 * nodes));
  const counts = materials.map(() => new Int32Array(nodes));
  for (let e = 0; e < mesh.polygon.length; e++) {
    const p = mesh.polygon[e];
    const average = smooth[p];
    shape.moveTo(mesh, e);
    for (let i = 0; i < 6; i++) {
      shape.evaluate(NODE_POSITIONS[i]);
      elementStress(mesh, e, shape, materials[p], displacement, stress);
      const node = mesh.elements[6 * e + i];
      const share = 1 / ++counts[p][node];
      for (let c = 0; c < 4; c++) {
        raw[24 * e + 4 * i + c] = stress[c];
        average[4 * node + c] += share * (stress[c] - average[4 * node + c]);
      }
    }
  }
  return { raw, smooth };
}

/** σ : C⁻¹ : σ */
function energyDensity(s: Float64Array, { modulus, poisson }: Material): number {
  const squares = s[0] * s[0] + s[1] * s[1] + s[2] * s[2] + 2 * s[3] * s[3];
  const trace = s[0] + s[1] + s[2];
  return ((1 + poisson) * squares - poisson * (trace * trace)) / modulus;
}

export interface ErrorEstimate {
  /** The squared energy norm of the error, in each element. */
  elements: Float64Array;
  /** The squared energy norm of the solution. */
  energy: number;
}

/** The difference between smooth and raw stress is taken at the nodes and then interpolated, so an exact 1/r² gives none. */
export function estimateError(body: ElasticBody, displacement: Float64Array): ErrorEstimate {
  const { mesh, materials } = body;
  const { raw, smooth } = nodalStress(body, displacement);
  const elements = new Float64Array(mesh.polygon.length);
  let energy = 0;
  for (let e = 0; e < elements.length; e++) {
    const material = materials[mesh.polygon[e]];
    const average = smooth[mesh.polygon[e]];
    for (let k = 0; k < 24; k++) misfit[k] = average[4 * mesh.elements[6 * e + (k >> 2)] + (k & 3)] - raw[24 * e + k];
    shape.moveTo(mesh, e);
    for (const { at, weight } of SIX_POINTS) {
      shape.evaluate(at);
      elementStress(mesh, e, shape, material, displacement, stress);
      const volume = weight * shape.area * shape.r;
      energy += volume * energyDensity(stress, material);
      for (let c = 0; c < 4; c++) {
        let difference = 0;
        for (let i = 0; i < 6; i++) difference += shape.value[i] * misfit[4 * i + c];
        stress[c] = difference;
      }
      elements[e] += volume * energyDensity(stress, material);
    }
  }
  return { elements, energy };
}
