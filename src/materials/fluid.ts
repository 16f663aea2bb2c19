import { refuse, showPressure } from "../refusal";

/** In Pa. */
export const STANDARD_ATMOSPHERE = 101325;
/** 0 °C in K. */
export const ICE_POINT = 273.15;

/** A pressure medium at one temperature. Its laws take gauge pressure for a liquid and absolute pressure for a gas. */
export interface Fluid {
  name: string;
  phase: "liquid" | "gas";
  /** The top of the laws' range, in Pa. */
  limit: number;
  /** For a gas: the most probable speed of its molecules, √(2RT/M), in m/s. */
  thermalSpeed?: number;
  /** In kg/m³, for a pressure in Pa. */
  density(pressure: number): number;
  /** Dynamic viscosity in Pa s, for a pressure in Pa. */
  viscosity(pressure: number): number;
}

/** A balance generates slightly more than its nominal top pressure, so 1 % beyond the range is let through. */
export function checkFluidRange(fluid: Fluid, pressure: number): void {
  const lowest = fluid.phase === "gas" ? 0 : -STANDARD_ATMOSPHERE;
  if (pressure >= lowest && pressure <= 1.01 * fluid.limit) return;
  refuse(
    `The pressure ${showPressure(pressure)} is outside the range of the fluid law for ${fluid.name}, ` +
      `0 to ${showPressure(fluid.limit)}. Check its unit, or give your own fluid law or table up to that pressure.`,
  );
}

export function scaleFluid(fluid: Fluid, densityFactor: number, viscosityFactor: number): Fluid {
  if (densityFactor === 1 && viscosityFactor === 1) return fluid;
  return {
    name: fluid.name,
    phase: fluid.phase,
    limit: fluid.limit,
    thermalSpeed: fluid.thermalSpeed,
    density: (p) => densityFactor * fluid.density(p),
    viscosity: (p) => viscosityFactor * fluid.viscosity(p),
  };
}
