// The force balance of a floating piston. Everything is in SI, with temperatures in °C.
import { refuse, show } from "../refusal";
import { fixedPoint } from "../roots";
import { weightInAir, type Load } from "./load";

/** What the force on a piston depends on, apart from its load. */
export interface Piston {
  /** γC in N: the pull of the fluid's surface where the piston leaves it. */
  surfaceForce: number;
  /** 1 + (αp + αc)(t − tref) */
  thermalFactor: number;
  /** In m³: what the piston displaces of the fluid, beyond a plain cylinder that ends at the reference level. */
  immersedVolume?: number;
  /** For controlled clearance: the area is multiplied by 1 − coefficient × (pressure + ratio × p), in 1/Pa and Pa. */
  jacket?: { coefficient: number; pressure: number; ratio: number };
}

export interface Balance extends Piston {
  /** In m², at zero pressure and the reference temperature. */
  area: number;
  /** In 1/Pa and 1/Pa². */
  lambda: number;
  lambda2: number;
  /** Γ in Pa, as in A = A0 (1 + λp + Γ/p). */
  tare: number;
}

export interface Conditions {
  /** In m/s². */
  gravity: number;
  /** In kg/m³, around the weights: 0 under vacuum. */
  airDensity: number;
  /** In Pa, above the piston: 0 in gauge mode, else the residual or the barometric pressure. */
  referencePressure: number;
  /** In Pa: what the fluid column adds at the device, for a pressure difference across the piston. */
  head(pressure: number): number;
  /** In kg/m³, for the same difference. An immersed piston needs it. */
  fluidDensity?(pressure: number): number;
}

/** Distortion changes an area by parts in a thousand at most, so more than this shows a slip of units. */
const LARGEST_DISTORTION = 0.02;

/** 1 + λp + λ2 p² */
export function distortion(lambda: number, lambda2: number, pressure: number): number {
  const change = pressure * (lambda + lambda2 * pressure);
  if (!(Math.abs(change) <= LARGEST_DISTORTION)) {
    refuse(
      `lambda × pressure = ${show(change, 3)} is implausible. Are lambda and the pressure in matching units, and is the load right?`,
    );
  }
  return 1 + change;
}

export function thermalFactor(expansion: number, temperature: number, referenceTemperature: number): number {
  return 1 + expansion * (temperature - referenceTemperature);
}

/** The pressure in Pa at the foot of a column, less that at its top. The air outside counts in gauge mode. */
export function headPressure(fluidDensity: number, airDensity: number, gravity: number, height: number): number {
  return (fluidDensity - airDensity) * gravity * height;
}

export function loadForce(load: Load, { gravity, airDensity }: Conditions): number {
  return weightInAir(load, gravity, airDensity);
}

export function circumferenceOf(area: number): number {
  return 2 * Math.sqrt(Math.PI * area);
}

/** In N: what the fluid lifts of an immersed piston, beyond what the air would. */
export function fluidBuoyancy(
  { immersedVolume }: Pick<Piston, "immersedVolume">,
  pressure: number,
  conditions: Conditions,
): number {
  if (!immersedVolume) return 0;
  const density =
    conditions.fluidDensity?.(Math.max(0, pressure)) ?? refuse("An immersed piston needs the fluid's density.");
  return (density - conditions.airDensity) * conditions.gravity * immersedVolume;
}

/** What the jacket pressure makes of the area, as a factor. */
export function jacketFactor({ jacket }: Pick<Piston, "jacket">, pressure: number): number {
  const change = jacket ? jacket.coefficient * (jacket.pressure + jacket.ratio * pressure) : 0;
  if (!(Math.abs(change) <= LARGEST_DISTORTION))
    refuse(`jacket coefficient × jacket pressure = ${show(change, 3)} is implausible. Check their units.`);
  return 1 - change;
}

/** In Pa: what a force in N would give if the area kept the size that it has with no pressure. */
function undistortedPressure(balance: Balance, force: number, conditions: Conditions, pressure: number): number {
  const area = balance.area * balance.thermalFactor * jacketFactor(balance, pressure);
  return (force + balance.surfaceForce - fluidBuoyancy(balance, pressure, conditions)) / area - balance.tare;
}

/** The pressure in Pa at the device, for a force in N on the piston. */
export function generatedPressure(balance: Balance, force: number, conditions: Conditions): number {
  const pressure =
    fixedPoint(
      (p) => undistortedPressure(balance, force, conditions, p) / distortion(balance.lambda, balance.lambda2, p),
      undistortedPressure(balance, force, conditions, 0),
    ) ?? NaN;
  if (!(pressure > 0))
    refuse(`A force of ${show(force)} N does not float the piston: the pressure would be ${show(pressure)} Pa.`);
  return pressure + conditions.referencePressure + conditions.head(pressure);
}

/** The inverse of {@link generatedPressure}. */
export function requiredForce(balance: Balance, target: number, conditions: Conditions): number {
  const difference = target - conditions.referencePressure;
  const pressure =
    difference > 0 ? (fixedPoint((p) => difference - conditions.head(Math.max(0, p)), difference) ?? NaN) : 0;
  if (!(pressure > 0)) refuse(`${show(target)} Pa is not above the pressure that acts with no load.`);
  const undistorted = pressure * distortion(balance.lambda, balance.lambda2, pressure) + balance.tare;
  const area = balance.area * balance.thermalFactor * jacketFactor(balance, pressure);
  return undistorted * area - balance.surfaceForce + fluidBuoyancy(balance, pressure, conditions);
}
