import { refuse, show } from "../refusal";
import { ICE_POINT, type Fluid } from "./fluid";
import { AIR_STATE, HELIUM_STATE, NITROGEN_STATE } from "./gas-coefficients";
import { molarDensityLaw } from "./gas-state";
import { airViscosity, heliumViscosity, nitrogenViscosity } from "./gas-viscosity";
import { thermalFactors } from "./liquid-temperature";
import { DEHS, GLYCOL } from "./liquids";

const LIQUIDS = { DEHS, glycol: GLYCOL };
const GASES = {
  nitrogen: { state: NITROGEN_STATE, viscosity: nitrogenViscosity },
  air: { state: AIR_STATE, viscosity: airViscosity },
  helium: { state: HELIUM_STATE, viscosity: heliumViscosity },
};
const GAS_LIMIT = 100e6;
/** In °C: where the laws of the built-in liquids hold. */
export const LIQUID_TEMPERATURE = 20;
const AS_PUBLISHED = { temperature: LIQUID_TEMPERATURE };

export type FluidName = keyof typeof LIQUIDS | keyof typeof GASES;

export function isLiquid(name: string): name is keyof typeof LIQUIDS {
  return Object.hasOwn(LIQUIDS, name);
}

/** A built-in fluid at a temperature in °C. */
export function namedFluid(name: FluidName, temperature = 20): Fluid {
  if (isLiquid(name)) {
    // With no coefficients this refuses any other temperature, and says how to go on.
    thermalFactors(LIQUIDS[name], { density: AS_PUBLISHED, viscosity: AS_PUBLISHED }, temperature);
    return LIQUIDS[name];
  }
  if (!(temperature >= -20 && temperature <= 130)) {
    refuse(`${show(temperature)} °C is outside the range of the law for ${name}, −20 to 130 °C.`);
  }
  const { state, viscosity } = GASES[name];
  const kelvin = temperature + ICE_POINT;
  const molarDensity = molarDensityLaw(state, kelvin);
  return {
    name,
    phase: "gas",
    limit: GAS_LIMIT,
    thermalSpeed: Math.sqrt((2 * state.gasConstant * kelvin) / state.molarMass),
    density: (p) => molarDensity(p) * state.molarMass,
    viscosity: (p) => viscosity(kelvin, molarDensity(p)),
  };
}
