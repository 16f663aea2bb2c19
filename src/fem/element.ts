// The six-node triangle for axisymmetric elasticity. Integrals are per radian.
// An element's twelve displacements are radial (u) and axial (w) at each node in turn. w is quadratic, and so is u in a
// body that touches the axis. In an annular body r·u is quadratic instead: that holds Lamé's u = Ar + B/r exactly,
// so a cylinder needs few elements away from the ends of its gap.
import type { Material } from "./body";
import type { QuadraticMesh } from "./nodes";
import { ruleForRadiusRatio, SIX_POINTS, type AreaPoint, type TriangleRule } from "../quadrature";

/** The shape functions of one element at one point. It is filled in place, since that happens in the hottest loops. */
export class Shape {
  readonly value = new Float64Array(6);
  readonly dr = new Float64Array(6);
  readonly dz = new Float64Array(6);
  /** ∂u/∂r, ∂u/∂z and u/r for a unit radial displacement of each node. */
  readonly udr = new Float64Array(6);
  readonly udz = new Float64Array(6);
  readonly hoop = new Float64Array(6);
  r = 0.5;
  area = 0.5;

  /** Of the element that it is on: the slopes of its area coordinates by r and by z, and the r of its nodes. */
  private readonly byR = new Float64Array(3);
  private readonly byZ = new Float64Array(3);
  private readonly radii = new Float64Array(6);
  private annular = false;

  moveTo({ points, elements, annular }: QuadraticMesh, element: number): void {
    const { byR, byZ, radii } = this;
    const a = 2 * elements[6 * element];
    const b = 2 * elements[6 * element + 1];
    const c = 2 * elements[6 * element + 2];
    const twiceArea =
      (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
      (points[c] - points[a]) * (points[b + 1] - points[a + 1]);
    byR[0] = (points[b + 1] - points[c + 1]) / twiceArea;
    byR[1] = (points[c + 1] - points[a + 1]) / twiceArea;
    byR[2] = -byR[0] - byR[1];
    byZ[0] = (points[c] - points[b]) / twiceArea;
    byZ[1] = (points[a] - points[c]) / twiceArea;
    byZ[2] = -byZ[0] - byZ[1];
    for (let i = 0; i < 6; i++) radii[i] = points[2 * elements[6 * element + i]];
    this.annular = annular;
    this.area = twiceArea / 2;
  }

  /** At a point of the element that it was moved to. */
  evaluate(at: AreaPoint): void {
    const { value, dr, dz, udr, udz, hoop, byR, byZ, radii, annular } = this;
    for (let i = 0; i < 3; i++) {
      const j = i === 2 ? 0 : i + 1;
      const own = at[i];
      const next = at[j];
      value[3 + i] = 4 * own * next;
      dr[3 + i] = 4 * (own * byR[j] + next * byR[i]);
      dz[3 + i] = 4 * (own * byZ[j] + next * byZ[i]);
      value[i] = own * (2 * own - 1);
      dr[i] = byR[i] * (4 * own - 1);
      dz[i] = byZ[i] * (4 * own - 1);
    }
    const r = at[0] * radii[0] + at[1] * radii[1] + at[2] * radii[2];
    const perR = 1 / r;
    for (let i = 0; i < 6; i++) {
      const weight = annular ? radii[i] * perR : 1;
      // On the axis, u/r tends to ∂u/∂r.
      const slope = dr[i];
      const round = r > 0 ? weight * value[i] * perR : slope;
      hoop[i] = round;
      udr[i] = annular ? weight * slope - round : slope;
      udz[i] = weight * dz[i];
    }
    this.r = r;
  }
}

const shape = new Shape();

function shearModulus({ modulus, poisson }: Material): number {
  return modulus / (2 * (1 + poisson));
}

function lameParameter(material: Material): number {
  return (2 * shearModulus(material) * material.poisson) / (1 - 2 * material.poisson);
}

function ruleFor({ points, elements, annular }: QuadraticMesh, element: number): TriangleRule {
  if (!annular) return SIX_POINTS;
  const a = points[2 * elements[6 * element]];
  const b = points[2 * elements[6 * element + 1]];
  const c = points[2 * elements[6 * element + 2]];
  return ruleForRadiusRatio(Math.max(a, b, c) / Math.min(a, b, c));
}

/** Fills the lower triangle of the 12 × 12 stiffness: ∫ [λ div u div v + 2μ ε(u):ε(v)] r dr dz. */
export function elementStiffness(mesh: QuadraticMesh, element: number, material: Material, out: Float64Array): void {
  const { dr, dz, udr, udz, hoop } = shape;
  out.fill(0);
  const [lame, shearing] = [lameParameter(material), shearModulus(material)];
  shape.moveTo(mesh, element);
  for (const { at, weight } of ruleFor(mesh, element)) {
    shape.evaluate(at);
    const volume = weight * shape.area * shape.r;
    const lambda = volume * lame;
    const mu = volume * shearing;
    for (let i = 0; i < 6; i++) {
      // The stresses of node i's two displacements, by the strain of node j's that they work on.
      const swelling = lambda * (udr[i] + hoop[i]);
      const radial = swelling + 2 * mu * udr[i];
      const round = swelling + 2 * mu * hoop[i];
      const shear = mu * udz[i];
      const lateral = lambda * dz[i];
      const axial = lateral + 2 * mu * dz[i];
      const axialShear = mu * dr[i];
      for (let j = 0, k = 24 * i; j <= i; j++, k = (k + 2) | 0) {
        const udrJ = udr[j],
          udzJ = udz[j],
          hoopJ = hoop[j],
          drJ = dr[j],
          dzJ = dz[j];
        out[k] += radial * udrJ + round * hoopJ + shear * udzJ;
        out[(k + 1) | 0] += swelling * dzJ + shear * drJ;
        out[(k + 12) | 0] += lateral * (udrJ + hoopJ) + axialShear * udzJ;
        out[(k + 13) | 0] += axial * dzJ + axialShear * drJ;
      }
    }
  }
}

/** Fills `out` with the radial, axial, hoop and shear stress where `at` was last evaluated. */
export function elementStress(
  mesh: QuadraticMesh,
  element: number,
  at: Shape,
  material: Material,
  displacement: Float64Array,
  out: Float64Array,
): void {
  let radial = 0,
    axial = 0,
    hoop = 0,
    shear = 0;
  for (let i = 0; i < 6; i++) {
    const node = mesh.elements[6 * element + i];
    const u = displacement[2 * node];
    const w = displacement[2 * node + 1];
    radial += at.udr[i] * u;
    axial += at.dz[i] * w;
    hoop += at.hoop[i] * u;
    shear += at.udz[i] * u + at.dr[i] * w;
  }
  const mu = shearModulus(material);
  const volumetric = lameParameter(material) * (radial + axial + hoop);
  out[0] = volumetric + 2 * mu * radial;
  out[1] = volumetric + 2 * mu * axial;
  out[2] = volumetric + 2 * mu * hoop;
  out[3] = mu * shear;
}
