// A piston-cylinder unit as plain quantities, and the assembly that the solver makes of it.
import type { Material } from "../fem/body";
import type { GapProfile } from "../gap/generatrices";
import { tiltWall } from "../gap/wall";
import { STANDARD_ATMOSPHERE, type Fluid } from "../materials/fluid";
import { fluidOf, type Medium } from "../materials/medium";
import { refuse } from "../refusal";
import type { Assembly, Part } from "./assembly";
import { doublePiston500, lne200, plainUnit, type Dimensions } from "./designs";

/** A built-in design. Lengths are in m. */
export interface BuiltInShape extends Omit<Dimensions, "piston" | "cylinder"> {
  design: "simple" | "lne-200" | "re-entrant" | "controlled-clearance" | "double-piston-500";
  /** Whether a jacket acts on a simple or an LNE unit. */
  jacketed?: boolean;
  /** For the design `re-entrant`: how far from the inlet the pressure reaches. The whole engagement if absent. */
  reentrantLength?: number;
  /** For the double piston, which needs it. */
  outer?: { gap: number; outletGap: number; outletLength: number };
}

/** A part whose material may be the unit's for the piston or the cylinder. */
export interface DrawnPart extends Omit<Part, "material"> {
  material: Material | "piston" | "cylinder";
}

/** In m: how far each whole wall of the floating gap lies from where the dimensions or the profile put it. */
export interface WallShifts {
  piston: number;
  bore: number;
}

export interface UnitGeometry {
  shape: BuiltInShape | { design: "custom"; parts: DrawnPart[] };
  materials: { piston?: Material; cylinder?: Material };
}

export interface UnitMedium {
  medium: Medium;
  /** Whether a gas leaves into vacuum, and not at 101 325 Pa. */
  vacuum?: boolean;
}

export interface PistonCylinderUnit
  extends UnitGeometry, UnitMedium, Omit<Assembly, "parts" | "fluid" | "outletPressure"> {}

export function unitParts({ shape, materials }: UnitGeometry): Part[] {
  const materialOf = (body: "piston" | "cylinder"): Material =>
    materials[body] ?? refuse(`The ${body}'s material is missing.`);
  if (shape.design === "custom") {
    return shape.parts.map((part) => ({
      ...part,
      material: typeof part.material === "string" ? materialOf(part.material) : part.material,
    }));
  }
  const { pistonRadius, cylinderRadius, engagementLength, outerRadius } = shape;
  const [piston, cylinder] = [materialOf("piston"), materialOf("cylinder")];
  const dimensions = { pistonRadius, cylinderRadius, engagementLength, outerRadius, piston, cylinder };
  switch (shape.design) {
    case "lne-200":
      return lne200(dimensions, shape.jacketed === true);
    case "double-piston-500": {
      const { gap, ...outlet } = shape.outer ?? refuse("The double piston's outer gap is missing.");
      return doublePiston500({ ...dimensions, outerGap: gap, ...outlet });
    }
    case "re-entrant":
      return plainUnit(dimensions, { reentrantLength: shape.reentrantLength ?? shape.engagementLength });
    default:
      return plainUnit(dimensions, shape.jacketed || shape.design === "controlled-clearance" ? "jacket" : "free");
  }
}

/** The fluid, and the pressure at the outlet as its laws take it. */
export function fluidIn({ medium, vacuum }: UnitMedium): { fluid: Fluid; outletPressure: number } {
  const fluid = fluidOf(medium);
  return { fluid, outletPressure: fluid.phase === "gas" && !vacuum ? STANDARD_ATMOSPHERE : 0 };
}

export function buildAssembly(unit: PistonCylinderUnit): Assembly {
  const { jacketRatio, jacketPressure, range, conicity, accuracy, iterations, profile, flow } = unit;
  const parts = unitParts(unit);
  const { fluid, outletPressure } = fluidIn(unit);
  return {
    parts,
    fluid,
    outletPressure,
    jacketRatio,
    jacketPressure,
    range,
    conicity,
    accuracy,
    iterations,
    profile,
    flow,
  };
}

export function shiftProfile(profile: GapProfile | undefined, { piston, bore }: WallShifts): GapProfile | undefined {
  return (
    profile && {
      piston: profile.piston && tiltWall(profile.piston, piston),
      bore: profile.bore && tiltWall(profile.bore, bore),
    }
  );
}
