// The measurement equation of a deadweight balance.
import { refuse, show } from "../refusal";
import { trueLoad, type StatedLoad } from "./load";
import {
  circumferenceOf,
  generatedPressure,
  loadForce,
  thermalFactor,
  type Balance,
  type Conditions,
} from "./pressure";
import { conditionsIn, type Surroundings } from "./surroundings";

/** What is known of a piston in its cylinder, apart from its area. */
export interface PistonState {
  /** In °C. They are 20 °C and equal if absent. */
  referenceTemperature?: number;
  temperature?: number;
  /** αp + αc in 1/K. It is needed if the temperatures differ. */
  expansion?: number;
  /** In N/m. */
  surfaceTension?: number;
  /** In m, where the piston leaves the fluid. If absent, that of a circle of its area. */
  circumference?: number;
  /** In m³: what the piston displaces of the fluid, beyond a plain cylinder that ends at the reference level. */
  immersedVolume?: number;
  /** For controlled clearance. */
  jacket?: Balance["jacket"];
}

export interface PressureBalance extends PistonState {
  /** A0 in m², at zero pressure and the reference temperature. */
  area: number;
  /** In 1/Pa, 1/Pa² and Pa, as in A = A0 (1 + λp + λ2 p² + Γ/p); 0 if absent. */
  lambda?: number;
  lambda2?: number;
  tare?: number;
}

export interface LoadedBalance {
  balance: PressureBalance;
  /** Everything that floats, the piston included. */
  load: StatedLoad;
  surroundings: Surroundings;
}

/** 1 + (αp + αc)(t − tref) */
export function thermalFactorOf({ referenceTemperature = 20, temperature, expansion }: PistonState): number {
  const t = temperature ?? referenceTemperature;
  if (expansion === undefined && Math.abs(t - referenceTemperature) > 1e-9)
    refuse(
      `The expansion αp + αc is needed, since the piston is at ${show(t)} °C and not at ${show(referenceTemperature)} °C.`,
    );
  return thermalFactor(expansion ?? 0, t, referenceTemperature);
}

/** The balance at its temperature. */
export function balanceAt(balance: PressureBalance): Balance {
  const { area, lambda = 0, lambda2 = 0, tare = 0, surfaceTension = 0, immersedVolume, jacket } = balance;
  const surfaceForce = surfaceTension * (balance.circumference ?? circumferenceOf(area));
  return { area, lambda, lambda2, tare, surfaceForce, thermalFactor: thermalFactorOf(balance), immersedVolume, jacket };
}

/** The pressure in Pa at the device. */
export function pressureEquation({ balance, load, surroundings }: LoadedBalance): number {
  return pressureUnder(balance, load, conditionsIn(surroundings));
}

/** The same, where the conditions have been worked out already. */
export function pressureUnder(balance: PressureBalance, load: StatedLoad, conditions: Conditions): number {
  return generatedPressure(balanceAt(balance), loadForce(trueLoad(load), conditions), conditions);
}
