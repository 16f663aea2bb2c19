import { scaleFluid, type Fluid } from "./fluid";
import { LIQUID_TEMPERATURE, namedFluid, type FluidName } from "./fluids";
import { onlyTemperature, thermalFactors, type ThermalLaw } from "./liquid-temperature";
import { liquid, type LiquidLaw } from "./liquids";

/** A pressure medium as plain quantities, so that any of them can be an input of a budget. */
export interface Medium {
  /** A built-in fluid, or a liquid's own law. */
  law: FluidName | LiquidLaw;
  /** How a liquid follows its temperature. Without it an own law is taken as it stands. */
  thermal?: ThermalLaw;
  /** In °C. If absent it is 20, or the only one at which a liquid's law holds. */
  temperature?: number;
  /** They multiply the law's values, and so carry its uncertainty; 1 if absent. */
  densityFactor?: number;
  viscosityFactor?: number;
}

export function fluidOf({ law, thermal, temperature, densityFactor = 1, viscosityFactor = 1 }: Medium): Fluid {
  const fluid =
    typeof law === "string" ? namedFluid(law, thermal ? LIQUID_TEMPERATURE : temperature) : liquid("your fluid", law);
  const [density, viscosity] = thermal
    ? thermalFactors(fluid, thermal, temperature ?? onlyTemperature(thermal) ?? 20)
    : [1, 1];
  return scaleFluid(fluid, density * densityFactor, viscosity * viscosityFactor);
}
