import type { Point } from "./polygon";

/** An isotropic elastic material. The modulus may be in any unit of pressure; loads and stresses then share it. */
export interface Material {
  modulus: number;
  poisson: number;
}

export function shearModulus({ modulus, poisson }: Material): number {
  return modulus / (2 * (1 + poisson));
}

export function lameParameter(material: Material): number {
  return (2 * shearModulus(material) * material.poisson) / (1 - 2 * material.poisson);
}

/** A corner of a polygon, with the label of the edge that runs from it to the next corner. */
export interface Corner extends Point {
  edge: string;
}

/** The section of a solid of revolution: polygons that are bonded wherever they share an edge. */
export type Section = readonly (readonly Corner[])[];

/** The directions in which edges are held, by edge label. Points on the axis are always held radially. */
export type Restraints = Readonly<Record<string, { radial?: boolean; axial?: boolean } | undefined>>;
