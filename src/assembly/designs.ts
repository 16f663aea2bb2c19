// The built-in designs, as keypoint polygons. All lengths are in m.
import type { Corner, Material } from "../fem/body";
import { refuse, show, showMillimetres } from "../refusal";
import type { Part } from "./assembly";

export interface Dimensions {
  pistonRadius: number;
  cylinderRadius: number;
  engagementLength: number;
  outerRadius: number;
  piston: Material;
  cylinder: Material;
}

const MM = 1e-3;

function part(body: string, material: Material, corners: [r: number, z: number, edge: string][]): Part {
  return { body, name: "", material, keypoints: corners.map((at): Corner => ({ r: at[0], z: at[1], edge: at[2] })) };
}

function checkWall(outerRadius: number, innerRadius: number): void {
  if (outerRadius > 1.01 * innerRadius) return;
  refuse(
    `The outer radius ${showMillimetres(outerRadius)} leaves no wall: the cylinder is ${showMillimetres(innerRadius)} in radius inside.`,
  );
}

/** What acts on the outer wall of a plain cylinder. A re-entrant one has the measured pressure up to a length. */
export type OuterWall = "free" | "jacket" | { reentrantLength: number };

/** A plain piston in a plain cylinder, both held at the top. */
export function plainUnit(dimensions: Dimensions, outerWall: OuterWall): Part[] {
  const { pistonRadius: r, cylinderRadius: bore, engagementLength: length, outerRadius: outer } = dimensions;
  checkWall(outer, bore);
  const outside: [number, number, string][] = [];
  if (typeof outerWall === "string") {
    outside.push([bore, 0, "free"], [outer, 0, outerWall]);
  } else {
    const seal = outerWall.reentrantLength;
    if (seal > length * (1 + 1e-9))
      refuse(`The re-entrant length ${showMillimetres(seal)} is more than the engagement length.`);
    outside.push([bore, 0, "pressure"], [outer, 0, "pressure"]);
    if (seal < length * (1 - 1e-9)) outside.push([outer, seal, "free"]);
  }
  return [
    part("piston", dimensions.piston, [
      [0, -2 * r, "pressure"],
      [r, -2 * r, "pressure"],
      [r, 0, "gap"],
      [r, length, "free"],
      [r, length + 3 * r, "held"],
      [0, length + 3 * r, "free"],
    ]),
    part("cylinder", dimensions.cylinder, [...outside, [outer, length, "held"], [bore, length, "gap"]]),
  ];
}

/** The LNE 200 MPa unit: Wongthep et al., Metrologia 50 (2013) 180, table 1, with r for the R misprinted at points 17 and 18. */
export function lne200(dimensions: Dimensions, jacketed: boolean): Part[] {
  const { pistonRadius: r, cylinderRadius: bore, outerRadius: outer } = dimensions;
  const inlet = 22 * MM;
  const outlet = inlet + dimensions.engagementLength;
  // The counterbore is 0.2 mm wider in radius than the nominal size.
  const counterbore = (Math.round(r / (0.01 * MM)) * 0.01 + 0.2) * MM;
  checkWall(outer, counterbore);
  return [
    part("piston", dimensions.piston, [
      [0, 15 * MM - r * Math.sqrt(3), "pressure"],
      [r, 15 * MM, "pressure"],
      [r, inlet, "gap"],
      [r, outlet, "free"],
      [r, outlet + 29 * MM, "held"],
      [0, outlet + 29 * MM, "free"],
    ]),
    part("cylinder", dimensions.cylinder, [
      [bore, inlet, "pressure"],
      [counterbore, inlet, "pressure"],
      [counterbore, 5.2 * MM, "free"],
      [counterbore, 0, "free"],
      [outer, 0, "free"],
      [outer, inlet, jacketed ? "jacket" : "free"],
      [outer, outlet, "free"],
      [outer, outlet + 5 * MM, "held"],
      [counterbore, outlet + 5 * MM, "free"],
      [counterbore, outlet, "free"],
      [bore, outlet, "gap"],
    ]),
  ];
}

export interface DoublePistonDimensions extends Omit<Dimensions, "engagementLength"> {
  outerGap: number;
  /** The width and length of the narrowed last stretch of the outer gap. */
  outletGap: number;
  outletLength: number;
}

/** The 500 MPa double-piston design, table I. `cylinderRadius` is the bore of the hollow piston. */
export function doublePiston500(dimensions: DoublePistonDimensions): Part[] {
  const { pistonRadius: r, cylinderRadius: innerBore, outerRadius: outer, outerGap, outletGap } = dimensions;
  const [base, top] = [17 * MM, 38 * MM];
  const step = top - dimensions.outletLength;
  const hollow = 4.5011 * MM;
  const bore = hollow + outerGap;
  // As published, the piston makes two fifths of the step and the bore the rest.
  const hollowTop = hollow + 0.4 * (outerGap - outletGap);
  const boreTop = hollowTop + outletGap;
  if (innerBore > 3.9 * MM)
    refuse(`An inner bore of ${showMillimetres(innerBore)} does not fit the hollow piston, which is 4.5 mm in radius.`);
  if (step <= base)
    refuse(
      `An outlet length of ${show(dimensions.outletLength / MM)} mm does not fit the outer gap, which is 21 mm long.`,
    );
  checkWall(outer, bore);
  const stepAt = (radius: number): [number, number, string][] =>
    outletGap === outerGap ? [] : [[radius, step, "gap outer"]];
  return [
    part("piston", dimensions.piston, [
      [0, base, "pressure"],
      [r, base, "pressure"],
      [r, 28 * MM, "gap inner"],
      [r, top, "held"],
      [0, top, "free"],
    ]),
    part("hollow piston", dimensions.piston, [
      [r + 0.5 * MM, base, "pressure"],
      [hollow, base, "gap outer"],
      [hollow, step, "gap outer"],
      ...stepAt(hollowTop),
      [hollowTop, top, "held"],
      [innerBore, top, "gap inner"],
      [innerBore, 28 * MM, "pressure"],
    ]),
    part("cylinder", dimensions.cylinder, [
      [bore, 0, "free"],
      [outer, 0, "free"],
      [outer, top, "held"],
      [boreTop, top, "gap outer"],
      ...stepAt(boreTop),
      [bore, step, "gap outer"],
      [bore, base, "pressure"],
    ]),
  ];
}
