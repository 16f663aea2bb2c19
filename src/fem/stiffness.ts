// An element's stiffness: ∫ [λ div u div v + 2μ ε(u):ε(v)] r dr dz.
// Most of its terms are products of two slopes, which are linear. Those need only the moments ∫ La Lb f(r) of the area
// coordinates L, where f is 1/r, 1 or r. Only 1/r and the hoop strain's terms are left for quadrature.
import { lameParameter, shearModulus, type Material } from "./body";
import { Shape, shapeValues } from "./element";
import type { QuadraticMesh } from "./nodes";
import { ruleForRadiusRatio, SIX_POINTS } from "../quadrature";

const shape = new Shape();
const values = new Float64Array(6);
/** The moments of 1/r, 1 and r: for a, b = 00, 11, 22, 01, 12, 20. */
const [overRadius, plain, timesRadius] = [0, 1, 2].map(() => new Float64Array(6));
/** Blocks of 6 × 6, by the displacements that they relate. The hoop strain's part of `uu` is `hoop` plus its transpose. */
const [uu, uw, ww, hoop] = [0, 1, 2, 3].map(() => new Float64Array(36));

/** The mean over a triangle of each shape function times each area coordinate. */
const MEANS = new Float64Array(18);
for (const { at, weight } of SIX_POINTS) {
  shapeValues(...at, values);
  for (let k = 0; k < 18; k++) MEANS[k] += weight * values[Math.floor(k / 3)] * at[k % 3];
}

function findPolynomialMoments(): void {
  const { radii, area } = shape;
  const total = radii[0] + radii[1] + radii[2];
  for (let k = 0; k < 3; k++) {
    plain[k] = area / 6;
    plain[3 + k] = area / 12;
    timesRadius[k] = (area / 30) * (total + 2 * radii[k]);
    timesRadius[3 + k] = (area / 60) * (total + radii[k] + radii[k === 2 ? 0 : k + 1]);
  }
}

/** Fills `hoop` and `overRadius`. */
function integrate(lambda: number, mu: number): void {
  const { dr, radii, area, annular } = shape;
  const r0 = radii[0],
    r1 = radii[1],
    r2 = radii[2];
  for (let k = 0; k < 36; k++) hoop[k] = 0;
  for (let k = 0; k < 6; k++) overRadius[k] = 0;
  for (const { at, weight } of annular ? ruleForRadiusRatio(Math.max(r0, r1, r2) / Math.min(r0, r1, r2)) : SIX_POINTS) {
    const a = at[0],
      b = at[1],
      c = at[2];
    const perR = 1 / (a * r0 + b * r1 + c * r2);
    const share = weight * area * perR;
    overRadius[0] += share * a * a;
    overRadius[1] += share * b * b;
    overRadius[2] += share * c * c;
    overRadius[3] += share * a * b;
    overRadius[4] += share * b * c;
    overRadius[5] += share * c * a;

    shapeValues(a, b, c, values);
    const ofValue = annular ? 2 * mu * share * perR * perR : (lambda / 2 + mu) * share;
    const ofSlope = annular ? -2 * mu * share * perR : lambda * weight * area;
    const n0 = values[0],
      n1 = values[1],
      n2 = values[2],
      n3 = values[3],
      n4 = values[4],
      n5 = values[5];
    for (let i = 0; i < 6; i++) {
      const stress = ofValue * values[i] + ofSlope * (a * dr[3 * i] + b * dr[3 * i + 1] + c * dr[3 * i + 2]);
      hoop[6 * i] += stress * n0;
      hoop[6 * i + 1] += stress * n1;
      hoop[6 * i + 2] += stress * n2;
      hoop[6 * i + 3] += stress * n3;
      hoop[6 * i + 4] += stress * n4;
      hoop[6 * i + 5] += stress * n5;
    }
  }
}

/**
 * Fills `out` with ∫ f(r) (p Ni,r Nj,r + q Ni,z Nj,z), in its lower triangle; or, if `crossed`, with
 * ∫ f(r) (p Ni,r Nj,z + q Ni,z Nj,r).
 * @param m The moments of f.
 */
function slopeProducts(m: Float64Array, p: number, q: number, crossed: boolean, out: Float64Array): void {
  const { dr, dz } = shape;
  const first = crossed ? dz : dr;
  const second = crossed ? dr : dz;
  for (let i = 0; i < 6; i++) {
    const r0 = p * dr[3 * i],
      r1 = p * dr[3 * i + 1],
      r2 = p * dr[3 * i + 2],
      z0 = q * dz[3 * i],
      z1 = q * dz[3 * i + 1],
      z2 = q * dz[3 * i + 2];
    const a0 = m[0] * r0 + m[3] * r1 + m[5] * r2,
      a1 = m[3] * r0 + m[1] * r1 + m[4] * r2,
      a2 = m[5] * r0 + m[4] * r1 + m[2] * r2,
      b0 = m[0] * z0 + m[3] * z1 + m[5] * z2,
      b1 = m[3] * z0 + m[1] * z1 + m[4] * z2,
      b2 = m[5] * z0 + m[4] * z1 + m[2] * z2;
    for (let j = 0, k = 0, end = crossed ? 5 : i; j <= end; j++, k += 3)
      out[6 * i + j] =
        a0 * first[k] +
        a1 * first[k + 1] +
        a2 * first[k + 2] +
        (b0 * second[k] + b1 * second[k + 1] + b2 * second[k + 2]);
  }
}

/** λ ∫ Ni Nj,z: the hoop strain's share of div u. Where r·u is interpolated, its slope holds that already. */
function addSwelling(lambda: number): void {
  const { dz, area } = shape;
  for (let i = 0; i < 6; i++)
    for (let j = 0; j < 6; j++)
      uw[6 * i + j] +=
        lambda *
        area *
        (MEANS[3 * i] * dz[3 * j] + MEANS[3 * i + 1] * dz[3 * j + 1] + MEANS[3 * i + 2] * dz[3 * j + 2]);
}

/** Fills the lower triangle of the 12 × 12 matrix. */
export function elementStiffness(mesh: QuadraticMesh, element: number, material: Material, out: Float64Array): void {
  const lambda = lameParameter(material);
  const mu = shearModulus(material);
  shape.moveTo(mesh, element);
  const { annular, scales } = shape;
  findPolynomialMoments();
  integrate(lambda, mu);
  slopeProducts(annular ? overRadius : timesRadius, lambda + 2 * mu, mu, false, uu);
  slopeProducts(annular ? plain : timesRadius, lambda, mu, true, uw);
  slopeProducts(timesRadius, mu, lambda + 2 * mu, false, ww);
  if (!annular) addSwelling(lambda);
  for (let i = 0; i < 6; i++)
    for (let j = 0, k = 24 * i; j <= i; j++, k += 2) {
      const own = 6 * i + j;
      const mirrored = 6 * j + i;
      out[k] = scales[i] * scales[j] * (uu[own] + hoop[own] + hoop[mirrored]);
      out[k + 1] = scales[i] * uw[own];
      out[k + 12] = scales[j] * uw[mirrored];
      out[k + 13] = ww[own];
    }
}
