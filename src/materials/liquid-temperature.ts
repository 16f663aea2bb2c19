// How a liquid follows its temperature. Temperatures are in °C. The effect of pressure is taken as the same at each.
import { refuse, show } from "../refusal";
import { fixedPoint } from "../roots";
import { ICE_POINT, type Fluid } from "./fluid";

/** A property that holds at `temperature`, and with a coefficient c in 1/K goes as exp(−c Δt). */
export interface Slope {
  temperature: number;
  coefficient?: number;
}

/** The kinematic viscosities of a data sheet, in m²/s. */
export interface DataSheetViscosity {
  at40: number;
  at100: number;
}

/** A property that is absent is not needed. */
export interface ThermalLaw {
  density?: Slope;
  /** With `kinematic`, the law's viscosity is a kinematic one times the law's density, which may hold at another temperature. */
  viscosity?: (Slope & { kinematic?: boolean }) | DataSheetViscosity;
}

/** In K. ln η bends with temperature, so that one coefficient serves only this far. */
export const COEFFICIENT_REACH = 10;
export const DATA_SHEET_RANGE = [10, 100] as const;
const EXPANSION_RANGE = [0, 100] as const;

/** Z of ASTM D341 is ν + 0.7 + this, with ν in mm²/s. It matters only below 2 mm²/s. */
const thinOilTerm = (nu: number): number => Math.exp(-1.47 - 1.84 * nu - 0.51 * nu * nu);

/** In m²/s, by the Ubbelohde–Walther line of ASTM D341: log log Z is linear in log T. */
export function dataSheetViscosity({ at40, at100 }: DataSheetViscosity, temperature: number): number {
  if (!(at100 < at40)) refuse("The viscosity at 100 °C must be below that at 40 °C.");
  const [cold, hot] = [1e6 * at40, 1e6 * at100].map((nu) => Math.log(Math.log(nu + 0.7 + thinOilTerm(nu))));
  const above40 = (t: number): number => Math.log((t + ICE_POINT) / (40 + ICE_POINT));
  const z = Math.exp(Math.exp(cold + ((hot - cold) * above40(temperature)) / above40(100)));
  return 1e-6 * (fixedPoint((nu) => z - 0.7 - thinOilTerm(nu), z - 0.7, 1e-14) ?? NaN);
}

function checkRange(temperature: number, [low, high]: readonly number[], what: string): void {
  if (temperature < low - 1e-6 || temperature > high + 1e-6)
    refuse(
      `${show(temperature)} °C is outside the range of ${what}, ${show(low)} to ${show(high)} °C. Give the oil's values at a nearer temperature.`,
    );
}

/** The temperature of a law that has no coefficients, and so holds at that one only. */
export function onlyTemperature({ density, viscosity }: ThermalLaw): number | undefined {
  if (viscosity && "at40" in viscosity) return undefined;
  return (density?.coefficient ?? viscosity?.coefficient) === undefined
    ? (viscosity ?? density)?.temperature
    : undefined;
}

/** What the law's density and viscosity are multiplied by at a temperature. */
export function thermalFactors(
  fluid: Fluid,
  { density, viscosity }: ThermalLaw,
  temperature: number,
): [density: number, viscosity: number] {
  const isShifted = (slope: Slope | undefined, t: number): slope is Slope =>
    slope !== undefined && Math.abs(t - slope.temperature) > (slope.coefficient === undefined ? 1e-6 : 0);
  const slopes = [
    ['"viscosity temperature coefficient"', viscosity && "at40" in viscosity ? undefined : viscosity],
    ['"fluid expansion"', density],
  ] as const;
  const factor = (slope: Slope | undefined, t: number): number => {
    if (!isShifted(slope, t)) return 1;
    if (slope.coefficient !== undefined) return Math.exp(-slope.coefficient * (t - slope.temperature));
    const rows = slopes.filter(([, one]) => isShifted(one, t) && one.coefficient === undefined);
    refuse(
      `The law for ${fluid.name} holds at ${show(slope.temperature)} °C only, not at ${show(t)} °C. ` +
        `To go on, give the fluid in a record with ${rows.map(([name]) => `a row ${name}`).join(" and ")}, in 1/K or %/K, from its data sheet. ` +
        `Or set "fluid" to custom, and put a table of pressure, density and viscosity at ${show(t)} °C below the record. PB.OIL shows the law that follows.`,
    );
  };
  const swelling = factor(density, temperature);
  if (density?.coefficient !== undefined) checkRange(temperature, EXPANSION_RANGE, 'the "fluid expansion"');
  if (!viscosity) return [swelling, 1];
  if ("at40" in viscosity) {
    checkRange(temperature, DATA_SHEET_RANGE, "the viscosities at 40 and 100 °C");
    return [swelling, (dataSheetViscosity(viscosity, temperature) * swelling * fluid.density(0)) / fluid.viscosity(0)];
  }
  const thinning = factor(viscosity, temperature);
  checkRange(
    temperature,
    [-COEFFICIENT_REACH, COEFFICIENT_REACH].map((reach) => viscosity.temperature + reach),
    'the "viscosity temperature coefficient"',
  );
  return [swelling, viscosity.kinematic ? thinning * factor(density, viscosity.temperature) : thinning];
}
