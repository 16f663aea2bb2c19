import { checkFluidRange, STANDARD_ATMOSPHERE } from "../materials/fluid";
import { fluidOf, type Medium } from "../materials/medium";
import { refuse } from "../refusal";
import { airDensity } from "./air-density";
import { CONVENTIONAL_AIR } from "./load";
import { headPressure, type Conditions } from "./pressure";

export type Mode = "gauge" | "absolute" | "absolute by barometer";

export interface MoistAir {
  /** In °C. */
  temperature: number;
  /** In Pa, absolute. */
  pressure: number;
  /** Relative, as a fraction. */
  humidity: number;
  /** The mole fraction of carbon dioxide. */
  co2?: number;
}

/** What a balance stands in, and what lies between it and the device. */
export interface Surroundings {
  /** In m/s². */
  gravity: number;
  /** `gauge` if absent. */
  mode?: Mode;
  /** Its density in kg/m³, or its state; 1.2 kg/m³ if absent. There is none in the mode `absolute`. */
  air?: number | MoistAir;
  /** In Pa, above the piston: the residual pressure in the mode `absolute`, and the barometer's in the others. */
  abovePiston?: number;
  /** In m: of the balance's reference level above the device. */
  height?: number;
  /** Its density in kg/m³, or its law. A height or an immersed piston needs it. */
  fluid?: number | Medium;
}

/** In kg/m³. */
export function densityOfAir(air: Surroundings["air"] = CONVENTIONAL_AIR): number {
  return typeof air === "number" ? air : airDensity(air.temperature, air.pressure, air.humidity, air.co2);
}

/** The fluid's density in kg/m³, for a pressure difference across the piston. */
function densityLaw(fluid: Surroundings["fluid"], abovePiston: number): (difference: number) => number {
  if (fluid === undefined) return () => refuse("A height or an immersed piston needs the fluid's density.");
  if (typeof fluid === "number") return () => fluid;
  const law = fluidOf(fluid);
  return (difference) => {
    const pressure = difference + (law.phase === "gas" ? abovePiston : 0);
    checkFluidRange(law, pressure);
    return law.density(pressure);
  };
}

export function conditionsIn({
  gravity,
  mode = "gauge",
  air,
  abovePiston,
  height = 0,
  fluid,
}: Surroundings): Conditions {
  const around = mode === "absolute" ? 0 : densityOfAir(air);
  const above = abovePiston ?? (mode === "absolute" ? 0 : STANDARD_ATMOSPHERE);
  const fluidDensity = densityLaw(fluid, above);
  return {
    gravity,
    airDensity: around,
    referencePressure: mode === "gauge" ? 0 : above,
    head(p) {
      return height === 0 ? 0 : headPressure(fluidDensity(p), mode === "gauge" ? around : 0, gravity, height);
    },
    fluidDensity,
  };
}
