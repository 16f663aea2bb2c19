import { refuse, showPressure } from "../refusal";
import type { Fluid } from "./fluid";

export interface ViscosityLaw {
  /** η0, the viscosity at atmospheric pressure, in Pa s. */
  viscosity: number;
  /** α in 1/Pa: η = η0 exp(αp), or η0 (1 + αp)ⁿ if there is an exponent n. */
  pressureCoefficient: number;
  exponent?: number;
  /** α2 in 1/Pa² and α3 in 1/Pa³, which multiply either form by exp(α2 p² + α3 p³). */
  square?: number;
  cube?: number;
}

export interface LiquidLaw extends ViscosityLaw {
  /** ρ = Σ density[i] pⁱ, in kg/m³ with p in Pa. */
  density: readonly number[];
  /** The top of the range, in Pa. */
  limit: number;
}

export function densityLaw([c0, c1 = 0, c2 = 0, c3 = 0]: readonly number[]): Fluid["density"] {
  return (p) => c0 + p * (c1 + p * (c2 + p * c3));
}

export function viscosityLaw(law: ViscosityLaw): Fluid["viscosity"] {
  const { viscosity, pressureCoefficient: alpha, exponent, square = 0, cube = 0 } = law;
  return (p) =>
    viscosity *
    Math.exp((exponent === undefined ? alpha * p : exponent * Math.log1p(alpha * p)) + p * p * (square + p * cube));
}

export function liquid(name: string, law: LiquidLaw): Fluid {
  const { density, viscosity, limit } = law;
  const fluid: Fluid = { name, phase: "liquid", limit, density: densityLaw(density), viscosity: viscosityLaw(law) };
  for (let p = limit / 8; p < 1.1 * limit; p += limit / 8) {
    const [swelling, thickening] = [fluid.density(p) / density[0], fluid.viscosity(p) / viscosity];
    if (!(swelling > 0.9 && swelling < 3 && thickening > 0.1 && thickening < 1e10)) {
      refuse(
        `The law for ${name} gives an implausible density or viscosity at ${showPressure(p)}. Check the units of its coefficients.`,
      );
    }
  }
  return fluid;
}

/** Di(2-ethylhexyl) sebacate at 20 °C: Wongthep et al., Metrologia 50 (2013) 180, eqs. 2 and 3. */
export const DEHS_LAW: LiquidLaw = {
  density: [912.6657, 0.752097e-6, -1.64485e-15, 1.45625e-24],
  viscosity: 0.021554,
  pressureCoefficient: 1.90036e-9,
  exponent: 8.8101,
  limit: 500e6,
};
export const DEHS = liquid("DEHS", DEHS_LAW);

/**
 * The mixture of the double-piston study at 20 °C, eqs. 2 and 3. Its printed exponent is a unit slip. It is not ethylene
 * glycol, which has 16 mPa s at 25 °C.
 */
export const GLYCOL_LAW: LiquidLaw = {
  density: [1185.9, 305.73e-9, -188.3e-18, 63.194e-27],
  viscosity: 0.13,
  pressureCoefficient: 4e-9,
  limit: 500e6,
};
export const GLYCOL = liquid("glycol", GLYCOL_LAW);
