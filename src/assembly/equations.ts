// The measurement equations of a piston-cylinder unit: A0 from its dimensions, and lambda and the fall rate through the FEM.
import { profileArea, profileChannel } from "../gap/dadson";
import type { GapProfile } from "../gap/generatrices";
import { kineticArea } from "../gap/rarefied";
import { commonSpan, tiltWall, type Wall } from "../gap/wall";
import { STANDARD_ATMOSPHERE } from "../materials/fluid";
import { fluidOf, type Medium } from "../materials/medium";
import { refuse } from "../refusal";
import { measurementModel, uncertain, valuesOf, type Measured, type ModelOptions } from "../uncertainty/measured";
import type { MeasurementModel } from "../uncertainty/model";
import { AssemblyModel, type AssemblyResult } from "./model";
import { Neighbourhood } from "./neighbourhood";
import { TOLERANCE } from "./newton";
import { buildAssembly, shiftProfile, type BuiltInShape, type PistonCylinderUnit, type WallShifts } from "./unit";

const UNMOVED: WallShifts = { piston: 0, bore: 0 };

/** A gap between rigid walls. Lengths are in m. */
export interface RigidGap {
  /** They stand for a wall that the profile does not give. */
  pistonRadius: number;
  cylinderRadius: number;
  /** It is needed for a conicity without a profile. */
  engagementLength?: number;
  /** In m/m, about mid-length. */
  conicity?: number;
  profile?: GapProfile;
  /** The uncertainty of a radius goes here. */
  shifts?: WallShifts;
  /** For a gas, in Pa: the absolute pressure at the outlet, and the pressure above it. Without that, the limit of none. */
  gas?: {
    outlet: number;
    pressure?: number;
    /** The gas, if it is to slip. */
    slipping?: Medium;
  };
}

/** A0 in m², by Dadson's theory or the kinetic model. */
export function area0Equation(gap: RigidGap): number {
  const { conicity = 0, shifts = UNMOVED, gas } = gap;
  const profile = shiftProfile(gap.profile, shifts);
  const measured = [profile?.piston, profile?.bore].filter((wall) => wall !== undefined);
  const length = (): number => gap.engagementLength ?? refuse("A conicity needs the engagement length.");
  const [from, to] = measured.length > 0 ? commonSpan(measured) : [0, conicity === 0 ? 1 : length()];
  const straight = (radius: number): Wall => ({ z: [from, to], radius: [radius, radius] });
  const walls = {
    piston: profile?.piston ?? straight(gap.pistonRadius + shifts.piston),
    bore: tiltWall(profile?.bore ?? straight(gap.cylinderRadius + shifts.bore), 0, conicity, (from + to) / 2),
  };
  if (gas?.slipping) return kineticArea(profileChannel(walls), fluidOf(gas.slipping), gas.outlet, gas.pressure);
  return profileArea(
    walls,
    gas && { outlet: gas.outlet, inlet: gas.outlet + (gas.pressure ?? 1e-9 * STANDARD_ATMOSPHERE) },
  );
}

export interface LoadedUnit {
  unit: PistonCylinderUnit;
  /** In Pa, above the outlet. */
  pressure: number;
  /** The uncertainty of a radius or of the gap goes here. */
  shifts?: WallShifts;
}

function moved(unit: PistonCylinderUnit, shifts: WallShifts): PistonCylinderUnit {
  const { shape } = unit;
  if (shape.design === "custom") return unit;
  return {
    ...unit,
    shape: {
      ...shape,
      pistonRadius: shape.pistonRadius + shifts.piston,
      cylinderRadius: shape.cylinderRadius + shifts.bore,
    },
    profile: shiftProfile(unit.profile, shifts),
  };
}

/** A dimension that changes the mesh. */
interface Size {
  of(shape: BuiltInShape): number | undefined;
  with(shape: BuiltInShape, size: number): BuiltInShape;
}

const SIZES: Size[] = [
  ...(["pistonRadius", "outerRadius", "engagementLength", "reentrantLength"] as const).map((key): Size => ({
    of: (shape) => shape[key],
    with: (shape, size) => ({ ...shape, [key]: size }),
  })),
  {
    of: (shape) => shape.outer?.outletLength,
    with: (shape, outletLength) => ({ ...shape, outer: shape.outer && { ...shape.outer, outletLength } }),
  },
];
const SIZE_STEP = 0.98;

/**
 * The model of lambda in 1/Pa or of the fall rate in m/s. Each evaluation is a coupled solve on the meshes of the best
 * estimates. The uncertainties of sizes that change the mesh are small, so the slope from one more full solve stands for
 * each. The numerical error is the last input.
 */
export function femModel(
  result: "lambda" | "fallRate",
  quantities: Measured<LoadedUnit>,
  options?: ModelOptions,
): MeasurementModel & Pick<AssemblyResult, "slipFactor"> {
  const nominal = valuesOf<LoadedUnit>(quantities);
  const centreUnit = moved(nominal.unit, nominal.shifts ?? UNMOVED);
  const model = new AssemblyModel(buildAssembly(centreUnit));
  const centre = model.converge(nominal.pressure);
  const neighbourhood = new Neighbourhood(model, centre);

  const slopes = new Map<Size, number>();
  const slopeBy = (size: Size, shape: BuiltInShape): number => {
    if (!slopes.has(size)) {
      const value = size.of(shape) as number;
      const change = (SIZE_STEP - 1) * value;
      const smaller =
        size === SIZES[0]
          ? moved(centreUnit, { piston: change, bore: change })
          : { ...centreUnit, shape: size.with(shape, value + change) };
      slopes.set(
        size,
        (new AssemblyModel(buildAssembly(smaller)).solve(nominal.pressure)[result] - centre[result]) / change,
      );
    }
    return slopes.get(size) as number;
  };

  let method: "solve" | "draw" = "solve";
  const equation = ({ unit, pressure, shifts = UNMOVED, error }: LoadedUnit & { error: number }): number => {
    let [drawn, total] = [moved(unit, shifts), error];
    for (const size of SIZES) {
      if (drawn.shape.design === "custom" || centreUnit.shape.design === "custom") break;
      const [now, usual] = [size.of(drawn.shape), size.of(centreUnit.shape)];
      if (now === undefined || usual === undefined || now === usual) continue;
      total += slopeBy(size, centreUnit.shape) * (now - usual);
      if (size === SIZES[0]) drawn = moved(drawn, { piston: usual - now, bore: usual - now });
      drawn = { ...drawn, shape: size.with(drawn.shape as BuiltInShape, usual) };
    }
    return neighbourhood[method](buildAssembly(drawn), pressure)[result] + total;
  };
  const summary = model.summarise(centre);
  // The estimate is a bound, so it is taken as the half-width of a rectangular distribution.
  const error = uncertain("numerical error", 0, summary[`${result}Error`] / Math.sqrt(3), {
    distribution: "rectangular",
    unit: result === "lambda" ? "1/Pa" : "m/s",
  });
  const { evaluate, ...described } = measurementModel(equation, { ...quantities, error }, options);
  const by =
    (chosen: typeof method): typeof evaluate =>
    (values) => {
      method = chosen;
      return evaluate(values);
    };
  return { ...described, evaluate: by("solve"), draw: by("draw"), noise: TOLERANCE, slipFactor: summary.slipFactor };
}
