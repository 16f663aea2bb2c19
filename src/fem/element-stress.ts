import { lameParameter, shearModulus, type Material } from "./body";
import { Shape, shapeValues } from "./element";
import type { QuadraticMesh } from "./nodes";
import type { AreaPoint } from "../quadrature";

/** The stress within one element at a time. It is filled in place, as its {@link Shape} is. */
export class ElementStress {
  readonly shape = new Shape();
  /** Where it was last evaluated: the radial, axial, hoop and shear stress, the shape functions and the radius. */
  readonly stress = new Float64Array(4);
  readonly values = new Float64Array(6);
  r = 0.5;

  /** At the nodes: u, or r·u in an annular body. */
  private readonly radial = new Float64Array(6);
  private readonly axial = new Float64Array(6);
  /** At each corner in turn: the slopes of `radial` by r and by z, and those of `axial`. */
  private readonly slopes = new Float64Array(12);
  private lambda = 0.5;
  private mu = 0.5;

  moveTo(mesh: QuadraticMesh, element: number, material: Material, displacement: Float64Array): void {
    const { shape, radial, axial, slopes } = this;
    shape.moveTo(mesh, element);
    const { dr, dz, scales } = shape;
    for (let i = 0; i < 6; i++) {
      const node = mesh.elements[6 * element + i];
      radial[i] = scales[i] * displacement[2 * node];
      axial[i] = displacement[2 * node + 1];
    }
    for (let k = 0; k < 3; k++) {
      let ur = 0,
        uz = 0,
        wr = 0,
        wz = 0;
      for (let i = 0, at = k; i < 6; i++, at += 3) {
        ur += dr[at] * radial[i];
        uz += dz[at] * radial[i];
        wr += dr[at] * axial[i];
        wz += dz[at] * axial[i];
      }
      slopes[4 * k] = ur;
      slopes[4 * k + 1] = uz;
      slopes[4 * k + 2] = wr;
      slopes[4 * k + 3] = wz;
    }
    this.lambda = lameParameter(material);
    this.mu = shearModulus(material);
  }

  evaluate(at: AreaPoint): void {
    const { shape, stress, values: n, radial: u, slopes, lambda, mu } = this;
    const { radii, annular } = shape;
    const a = at[0],
      b = at[1],
      c = at[2];
    shapeValues(a, b, c, n);
    const r = (this.r = a * radii[0] + b * radii[1] + c * radii[2]);
    const perR = 1 / r;
    const scale = annular ? perR : 1;
    const slope = scale * (a * slopes[0] + b * slopes[4] + c * slopes[8]);
    const moved = scale * (n[0] * u[0] + n[1] * u[1] + n[2] * u[2] + n[3] * u[3] + n[4] * u[4] + n[5] * u[5]);
    // On the axis, u/r tends to ∂u/∂r.
    const hoop = r > 0 ? moved * perR : slope;
    const radial = annular ? slope - hoop : slope;
    const axial = a * slopes[3] + b * slopes[7] + c * slopes[11];
    const shear =
      scale * (a * slopes[1] + b * slopes[5] + c * slopes[9]) + a * slopes[2] + b * slopes[6] + c * slopes[10];
    const volumetric = lambda * (radial + axial + hoop);
    stress[0] = volumetric + 2 * mu * radial;
    stress[1] = volumetric + 2 * mu * axial;
    stress[2] = volumetric + 2 * mu * hoop;
    stress[3] = mu * shear;
  }
}
