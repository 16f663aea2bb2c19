// The six-node triangle for axisymmetric elasticity. Integrals are per radian.
// An element's twelve displacements are radial (u) and axial (w) at each node in turn. w is quadratic, and so is u in a
// body that touches the axis. In an annular body r·u is quadratic instead: that holds Lamé's u = Ar + B/r exactly,
// so a cylinder needs few elements away from the ends of its gap.
import type { QuadraticMesh } from "./nodes";

/** Fills `out` with the six shape functions at the area coordinates a, b, c. */
export function shapeValues(a: number, b: number, c: number, out: Float64Array): void {
  out[0] = a * (2 * a - 1);
  out[1] = b * (2 * b - 1);
  out[2] = c * (2 * c - 1);
  out[3] = 4 * a * b;
  out[4] = 4 * b * c;
  out[5] = 4 * c * a;
}

/** The shape functions' slopes at the corners, from the slopes a, b, c of the area coordinates. */
function fillSlopes(a: number, b: number, c: number, out: Float64Array): void {
  out[0] = 3 * a;
  out[1] = out[2] = -a;
  out[4] = 3 * b;
  out[3] = out[5] = -b;
  out[8] = 3 * c;
  out[6] = out[7] = -c;
  out[10] = out[17] = 4 * a;
  out[9] = out[14] = 4 * b;
  out[13] = out[15] = 4 * c;
}

/** One element's geometry. It is filled in place, since that happens in the hottest loops. */
export class Shape {
  /** A shape function's slopes are linear, so their values at the corners tell all: that of node i at corner k is at 3i + k. */
  readonly dr = new Float64Array(18);
  readonly dz = new Float64Array(18);
  /** The r of the corners. */
  readonly radii = new Float64Array(3);
  /** At each node, what is interpolated for a unit u: its r in an annular body, and else 1. */
  readonly scales = new Float64Array(6);
  annular = false;
  area = 0.5;

  moveTo({ points, elements, annular }: QuadraticMesh, element: number): void {
    const { radii, scales } = this;
    const a = 2 * elements[6 * element];
    const b = 2 * elements[6 * element + 1];
    const c = 2 * elements[6 * element + 2];
    const twiceArea =
      (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
      (points[c] - points[a]) * (points[b + 1] - points[a + 1]);
    const firstByR = (points[b + 1] - points[c + 1]) / twiceArea;
    const secondByR = (points[c + 1] - points[a + 1]) / twiceArea;
    const firstByZ = (points[c] - points[b]) / twiceArea;
    const secondByZ = (points[a] - points[c]) / twiceArea;
    fillSlopes(firstByR, secondByR, -firstByR - secondByR, this.dr);
    fillSlopes(firstByZ, secondByZ, -firstByZ - secondByZ, this.dz);
    radii[0] = points[a];
    radii[1] = points[b];
    radii[2] = points[c];
    for (let i = 0; i < 6; i++) scales[i] = annular ? points[2 * elements[6 * element + i]] : 1;
    this.annular = annular;
    this.area = twiceArea / 2;
  }
}
