// Smoothed stresses, and the error estimate of Zienkiewicz and Zhu that compares them with the raw ones.
import type { Material } from "./body";
import type { ElasticBody } from "./elasticity";
import { ElementStress } from "./element-stress";
import { SIX_POINTS, type AreaPoint } from "../quadrature";

const NODE_POSITIONS: readonly AreaPoint[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [0.5, 0.5, 0],
  [0, 0.5, 0.5],
  [0.5, 0, 0.5],
];

const field = new ElementStress();
const { shape, stress, values } = field;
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
    const count = counts[p];
    field.moveTo(mesh, e, materials[p], displacement);
    for (let i = 0; i < 6; i++) {
      field.evaluate(NODE_POSITIONS[i]);
      const node = mesh.elements[6 * e + i];
      const share = 1 / ++count[node];
      for (let c = 0; c < 4; c++) {
        raw[24 * e + 4 * i + c] = stress[c];
        average[4 * node + c] += share * (stress[c] - average[4 * node + c]);
      }
    }
  }
  return { raw, smooth };
}

/** σ : C⁻¹ : σ */
function energyDensity(
  radial: number,
  axial: number,
  hoop: number,
  shear: number,
  { modulus, poisson }: Material,
): number {
  const squares = radial * radial + axial * axial + hoop * hoop + 2 * shear * shear;
  const trace = radial + axial + hoop;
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
    for (let i = 0; i < 6; i++) {
      const node = 4 * mesh.elements[6 * e + i];
      for (let c = 0; c < 4; c++) misfit[4 * i + c] = average[node + c] - raw[24 * e + 4 * i + c];
    }
    field.moveTo(mesh, e, material, displacement);
    for (const { at, weight } of SIX_POINTS) {
      field.evaluate(at);
      const volume = weight * shape.area * field.r;
      energy += volume * energyDensity(stress[0], stress[1], stress[2], stress[3], material);
      let radial = 0,
        axial = 0,
        hoop = 0,
        shear = 0;
      for (let i = 0; i < 6; i++) {
        const value = values[i];
        radial += value * misfit[4 * i];
        axial += value * misfit[4 * i + 1];
        hoop += value * misfit[4 * i + 2];
        shear += value * misfit[4 * i + 3];
      }
      elements[e] += volume * energyDensity(radial, axial, hoop, shear, material);
    }
  }
  return { elements, energy };
}
