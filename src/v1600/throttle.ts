// The flow through the two throttles of the V1600. Everything is in SI.
import { fitLine } from "../fitting/polynomial";
import { ICE_POINT, STANDARD_ATMOSPHERE } from "../materials/fluid";
import { AIR_STATE } from "../materials/gas-coefficients";
import { refuse, show, showMillimetres } from "../refusal";
import { ADIABATIC_INDEX } from "./supply";

export interface Air {
  /** In kg/m³. */
  density: number;
  /** Dynamic, in Pa s. */
  viscosity: number;
  /** In Pa, absolute: where it has that density. 101 325 Pa if absent. */
  pressure?: number;
}

export interface FixedThrottle {
  /** D0, H and L, in m. */
  diameter: number;
  width: number;
  length: number;
  /** ξin + ξout + ϑ */
  losses: number;
}

/** K′, the loss in the throttle's entry length. */
const ENTRY_LOSS = 0.16;

/** The theoretical speed of the jet, in m/s. */
export function jetSpeed(pressure: number, air: Air): number {
  return Math.sqrt((2 * pressure) / air.density);
}

/** The same for dry air that expands adiabatically from a temperature in °C. The printed R must be the specific gas constant. */
export function compressibleJetSpeed(pressure: number, temperature: number, atmosphere = STANDARD_ATMOSPHERE): number {
  const k = ADIABATIC_INDEX;
  const rt = (AIR_STATE.gasConstant / AIR_STATE.molarMass) * (temperature + ICE_POINT);
  return Math.sqrt(((2 * k * rt) / (k - 1)) * (1 - (atmosphere / (atmosphere + pressure)) ** ((k - 1) / k)));
}

/** hg = (D0 − Dp)/(2 cos β) in m, with β in degrees. */
export function geometricGap(nozzleDiameter: number, pistonDiameter: number, halfAngle: number): number {
  if (!(pistonDiameter < nozzleDiameter))
    refuse(
      `The piston's diameter ${showMillimetres(pistonDiameter)} is not below the nozzle's, ${showMillimetres(nozzleDiameter)}.`,
    );
  if (halfAngle >= 90) refuse("A half angle of 90° is a flat piston, whose gap does not follow from the diameters.");
  return (nozzleDiameter - pistonDiameter) / (2 * Math.cos((halfAngle * Math.PI) / 180));
}

/** The mean speed in the fixed throttle in m/s, which eq. 7 gives as v h/H. */
export function throttleSpeed(flow: number, { diameter, width }: Pick<FixedThrottle, "diameter" | "width">): number {
  return flow / (Math.PI * diameter * width);
}

/** The paper takes the flow in the fixed throttle as turbulent from Re = L/H on. */
export function transitionReynolds({ length, width }: Pick<FixedThrottle, "length" | "width">): number {
  return length / width;
}

/** G in kg/s by eq. 9, for a drop in Pa across the fixed throttle. */
export function laminarMassFlow(
  drop: number,
  { diameter, width }: Pick<FixedThrottle, "diameter" | "width">,
  laminarLength: number,
  air: Air,
): number {
  return (Math.PI * diameter * width ** 3 * drop) / (12 * (air.viscosity / air.density) * laminarLength);
}

/** The hole at which Ps is read. */
export interface Tapping {
  /** Of the pipe's bore, in m. */
  pipeDiameter: number;
  /** χ. It is positive if the stream draws the reading down. */
  coefficient: number;
}

/** χ ρ v′²/2 in Pa, which is added to a reading of Ps. The flow is that at the atmosphere; in the pipe the air is denser. */
export function tappingCorrection(supply: number, flow: number, tapping: Tapping, air: Air): number {
  const compression = 1 + supply / (air.pressure ?? STANDARD_ATMOSPHERE);
  const speed = flow / compression / ((Math.PI * tapping.pipeDiameter ** 2) / 4);
  return (tapping.coefficient * air.density * compression * speed ** 2) / 2;
}

/** h = Q/(π D0 v) in m, for a volume flow in m³/s. */
export function effectiveGap(pressure: number, flow: number, diameter: number, air: Air): number {
  return flow / (Math.PI * diameter * jetSpeed(pressure, air));
}

/** Of the fixed throttle, on its hydraulic diameter 2H. This is the definition that eq. 8a implies. */
export function reynoldsNumber(flow: number, diameter: number, air: Air): number {
  return (2 * flow * air.density) / (Math.PI * diameter * air.viscosity);
}

/** q = G v cos β/(Mg), with Mg taken as the pressure on the nozzle's area. β is in degrees. */
export function reactionShare(pressure: number, flow: number, diameter: number, halfAngle: number, air: Air): number {
  const reaction = air.density * flow * jetSpeed(pressure, air) * Math.cos((halfAngle * Math.PI) / 180);
  return reaction / ((pressure * Math.PI * diameter ** 2) / 4);
}

/** Ps in Pa by eq. 8, whose printed µh is the effective gap. */
export function throttleSupply(
  pressure: number,
  flow: number,
  { diameter, width, length, losses }: FixedThrottle,
  air: Air,
): number {
  const friction = ((96 / reynoldsNumber(flow, diameter, air)) * length) / (2 * width);
  return pressure * (1 + (effectiveGap(pressure, flow, diameter, air) / width) ** 2 * (friction + losses + ENTRY_LOSS));
}

/** Eq. 10 is Ps = P + c √P. This is c, with the dynamic viscosity for the printed ν: only then do the units balance. */
export function frictionCoefficient(gap: number, width: number, laminarLength: number, air: Air): number {
  return ((12 * air.viscosity * laminarLength * gap) / width ** 3) * Math.sqrt(2 / air.density);
}

/** The c for which the line through eq. 10 at these pressures has the given slope. */
export function frictionForSlope(pressures: readonly number[], slope: number): number {
  if (new Set(pressures).size < 3)
    refuse(`Too few points: scaling to the slope ${show(slope)} needs the 3 or more pressures that it was fitted at.`);
  return (slope - 1) / fitLine(pressures, pressures.map(Math.sqrt)).slope;
}

export function frictionSupply(pressure: number, coefficient: number): number {
  return pressure + coefficient * Math.sqrt(pressure);
}
