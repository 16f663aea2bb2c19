// Units and names as a DCC spells them.
export const DCC_NAMESPACE = "https://ptb.de/dcc";
export const SI_NAMESPACE = "https://ptb.de/si";

/** The refTypes by which our own DCC is read again. docs/certificates.md lists them all. */
export const ROLES = {
  draft: "crossfloat_draft",
  balanceRecord: "crossfloat_balanceRecord",
  v1600Record: "crossfloat_v1600Record",
  entry: "crossfloat_recordEntry",
  covariance: "crossfloat_covariance",
  dof: "crossfloat_degreesOfFreedom",
  relative: "crossfloat_relativeUncertainty",
} as const;

/** D-SI units. A temperature is in kelvins there, and a response in V/V. */
type Powers = Record<string, number>;

/** By the SI unit as the readers spell it: its D-SI unit, and the power of ten that it is of that. */
const UNITS: Record<string, [Powers, exponent?: number] | undefined> = {
  "": [{}],
  Pa: [{ pascal: 1 }],
  "1/Pa": [{ pascal: -1 }],
  "1/Pa2": [{ pascal: -2 }],
  "1/Pa3": [{ pascal: -3 }],
  "Pa s": [{ pascal: 1, second: 1 }],
  m: [{ metre: 1 }],
  m2: [{ metre: 2 }],
  m3: [{ metre: 3 }],
  "m/s": [{ metre: 1, second: -1 }],
  "m/s2": [{ metre: 1, second: -2 }],
  "m2/s": [{ metre: 2, second: -1 }],
  "m3/s": [{ metre: 3, second: -1 }],
  kg: [{ kilogram: 1 }],
  "kg/m3": [{ kilogram: 1, metre: -3 }],
  "kg/m3/Pa": [{ kilogram: 1, metre: -3, pascal: -1 }],
  "kg/m3/Pa2": [{ kilogram: 1, metre: -3, pascal: -2 }],
  "kg/m3/Pa3": [{ kilogram: 1, metre: -3, pascal: -3 }],
  N: [{ newton: 1 }],
  "N/m": [{ newton: 1, metre: -1 }],
  K: [{ kelvin: 1 }],
  "°C": [{ kelvin: 1 }],
  "1/K": [{ kelvin: -1 }],
  A: [{ ampere: 1 }],
  V: [{ volt: 1 }],
  "A/Pa": [{ ampere: 1, pascal: -1 }],
  "V/Pa": [{ volt: 1, pascal: -1 }],
  "mV/V": [{}, -3],
  "N/(mV/V)": [{ newton: 1 }, 3],
  "N/(mV/V)2": [{ newton: 1 }, 6],
  "N/(mV/V)3": [{ newton: 1 }, 9],
};

export const CELSIUS = "\\degreecelsius";
export const ICE_POINT = 273.15;

/** The D-SI unit of a product of SI units, and the power of ten that takes a value there. */
export function dsiUnit(...factors: string[]): { unit: string; exponent: number } {
  const product: Powers = {};
  let exponent = 0;
  for (const si of factors) {
    const known = UNITS[si];
    if (!known) throw new Error(`${si} has no D-SI unit.`);
    for (const [name, power] of Object.entries(known[0])) product[name] = (product[name] ?? 0) + power;
    exponent += known[1] ?? 0;
  }
  const terms = Object.entries(product).map(([name, power]) =>
    power === 0 ? "" : power === 1 ? `\\${name}` : `\\${name}\\tothe{${power}}`,
  );
  return { unit: terms.join("") || "\\one", exponent };
}
