// The measurement equation of one point of a cross-float.
import { refuse, showPressure } from "../refusal";
import { pressureUnder, thermalFactorOf, type LoadedBalance, type PistonState } from "./equation";
import { trueLoad, type StatedLoad } from "./load";
import { fluidBuoyancy, jacketFactor, loadForce } from "./pressure";
import { conditionsIn, type Surroundings } from "./surroundings";
import { pistonForce, type TransducerReading } from "./transducer";

export interface FloatedPiston {
  /** The force of its load, in N. */
  force: number;
  /** In N/m. */
  surfaceTension: number;
  /** In m. If absent, that of a circle of the effective area. */
  circumference?: number;
  thermalFactor: number;
}

/** The effective area in m² at the reference temperature, of a piston that floats at a pressure difference in Pa. */
export function crossfloatArea(
  { force, surfaceTension, circumference, thermalFactor }: FloatedPiston,
  pressure: number,
): number {
  const perArea = pressure * thermalFactor;
  if (circumference !== undefined) return (force + surfaceTension * circumference) / perArea;
  // A·p = F + 2γ √(πA) is a quadratic in √A.
  const half = (surfaceTension * Math.sqrt(Math.PI)) / perArea;
  const root = half + Math.sqrt(half * half + force / perArea);
  return root * root;
}

export interface CrossfloatPoint {
  /** The reference with its load; or the pressure in Pa that it gives at the test piston. */
  reference: Omit<LoadedBalance, "surroundings"> | number;
  test: { piston: PistonState; load: StatedLoad | TransducerReading };
  /** Of both balances. The height is that of the reference above the test piston. */
  surroundings: Surroundings;
}

export interface FloatedArea {
  /** In Pa, across the test piston. */
  pressure: number;
  /** In N, of its load. */
  force: number;
  /** In m², at its reference temperature and without a jacket pressure. */
  area: number;
}

export function crossfloatEquation({ reference, test: { piston, load }, surroundings }: CrossfloatPoint): FloatedArea {
  const conditions = conditionsIn(surroundings);
  const atTest =
    typeof reference === "number" ? reference : pressureUnder(reference.balance, reference.load, conditions);
  const pressure = atTest - conditions.referencePressure;
  const force = "response" in load ? pistonForce(load, conditions) : loadForce(trueLoad(load), conditions);
  const carried = force - fluidBuoyancy(piston, pressure, conditions);
  if (!(pressure > 0 && carried > 0))
    refuse(`The test piston cannot float at ${showPressure(pressure)} with this load.`);
  const floated = {
    force: carried,
    surfaceTension: piston.surfaceTension ?? 0,
    circumference: piston.circumference,
    thermalFactor: thermalFactorOf(piston) * jacketFactor(piston, pressure),
  };
  return { pressure, force, area: crossfloatArea(floated, pressure) };
}
