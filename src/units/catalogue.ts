/** Exponents of kg, m, s, K, A, mol, the transducer response mV/V and the radian. */
export type Exponents = readonly number[];

/** A unit that has its own symbol. `factor` converts it to SI. */
export interface Atom {
  factor: number;
  exponents: Exponents;
  /** For a temperature scale: its reading at 0 °C. */
  icePoint?: number;
}

function dimension(kg: number, m: number, s: number, ...rest: number[]): Exponents {
  return Array.from({ length: 8 }, (_, i) => [kg, m, s, ...rest][i] ?? 0);
}

export const RATIO = dimension(0, 0, 0);
export const PRESSURE = dimension(1, -1, -2);
const MASS = dimension(1, 0, 0);
const LENGTH = dimension(0, 1, 0);
const FORCE = dimension(1, 1, -2);
const TEMPERATURE = dimension(0, 0, 0, 1);

// Exact by definition.
export const GRAVITY = 9.80665;
const INCH = 0.0254;
const POUND = 0.45359237;
const PREFIXES: Record<string, number> = {
  G: 1e9,
  M: 1e6,
  k: 1e3,
  h: 1e2,
  D: 10,
  d: 0.1,
  c: 1e-2,
  m: 1e-3,
  u: 1e-6,
  n: 1e-9,
};

export const ATOMS = new Map<string, Atom>();

/** @param prefixes The prefixes that the symbols take. D stands for deca. */
function define(symbols: string, factor: number, exponents: Exponents, prefixes = "", icePoint?: number): void {
  for (const symbol of symbols.split(" ")) {
    ATOMS.set(symbol, { factor, exponents, icePoint });
    for (const prefix of prefixes) {
      const scaled = Number((factor * PREFIXES[prefix]).toPrecision(15));
      ATOMS.set((prefix === "D" ? "da" : prefix) + symbol, { factor: scaled, exponents });
    }
  }
}

define("Pa", 1, PRESSURE, "GMkhDmu");
define("bar", 1e5, PRESSURE, "kmu");
define("atm", 101325, PRESSURE);
define("at", GRAVITY * 1e4, PRESSURE);
define("Torr", 101325 / 760, PRESSURE, "m");
define("psi", (POUND * GRAVITY) / INCH ** 2, PRESSURE, "k");
define("ksi", (1e3 * POUND * GRAVITY) / INCH ** 2, PRESSURE);
define("m", 1, LENGTH, "kdcmun");
define("micron", 1e-6, LENGTH);
define("in inch", INCH, LENGTH, "u");
define("ft", 12 * INCH, LENGTH);
define("g", 1e-3, MASS, "kmu");
define("tonne", 1e3, MASS);
define("lb", POUND, MASS);
define("oz", POUND / 16, MASS);
define("N", 1, FORCE, "MkDm");
define("kgf kp", GRAVITY, FORCE);
define("gf", GRAVITY / 1000, FORCE);
define("dyn", 1e-5, FORCE);
define("lbf", POUND * GRAVITY, FORCE);
define("s", 1, dimension(0, 0, 1), "mu");
define("min", 60, dimension(0, 0, 1));
define("h", 3600, dimension(0, 0, 1));
define("Hz", 1, dimension(0, 0, -1), "Mk");
define("Gal", 1e-2, dimension(0, 1, -2), "mu");
define("L l", 1e-3, dimension(0, 3, 0), "mu");
define("P", 0.1, dimension(1, -1, -1), "c");
define("St", 1e-4, dimension(0, 2, -1), "c");
define("J", 1, dimension(1, 2, -2), "km");
define("W", 1, dimension(1, 2, -3), "km");
define("A", 1, dimension(0, 0, 0, 0, 1), "mu");
define("V", 1, dimension(1, 2, -3, 0, -1), "kmu");
define("ohm Ω", 1, dimension(1, 2, -3, 0, -2), "Mkm");
define("mol", 1, dimension(0, 0, 0, 0, 0, 1), "kmu");
// The parser writes mV/V and µV/V without the stroke, so that they act as one symbol.
define("VV", 1e3, dimension(0, 0, 0, 0, 0, 0, 1), "mu");
define("° deg", Math.PI / 180, dimension(0, 0, 0, 0, 0, 0, 0, 1));
define("rad", 1, dimension(0, 0, 0, 0, 0, 0, 0, 1), "mun");
define("arcmin", Math.PI / 10_800, dimension(0, 0, 0, 0, 0, 0, 0, 1));
define("arcsec", Math.PI / 648_000, dimension(0, 0, 0, 0, 0, 0, 0, 1));
define("°C C degC", 1, TEMPERATURE, "", 0);
define("°F F degF", 5 / 9, TEMPERATURE, "", 32);
define("K", 1, TEMPERATURE, "", 273.15);
ATOMS.set("mK", { factor: 1e-3, exponents: TEMPERATURE, icePoint: 273150 });
define("% %RH", 1e-2, RATIO);
define("ppm", 1e-6, RATIO);
define("ppb", 1e-9, RATIO);

/** Heights of a manometer column, in m. */
export const COLUMN_HEIGHTS: Record<string, number> = { um: 1e-6, mm: 1e-3, cm: 1e-2, m: 1, in: INCH, ft: 12 * INCH };

/**
 * Pa for each metre of column. The conventional values are exact, with densities of 13 595.1 and 1000 kg/m³. Those at a
 * temperature are NIST SP 811's factors for the inch and the centimetre, except water at 20 °C, which has 998.2071 kg/m³.
 */
export const COLUMN_LIQUIDS: Record<"hg" | "h2o", Record<string, number | undefined>> = {
  hg: { "": 13595.1 * GRAVITY, "0c": 3386.38 / INCH, "32f": 3386.38 / INCH, "60f": 3376.85 / INCH },
  h2o: {
    "": 1000 * GRAVITY,
    "4c": 9806.38,
    "39.2f": 9806.38,
    "39f": 9806.38,
    "60f": 248.84 / INCH,
    "20c": 998.2071 * GRAVITY,
    "68f": 998.2071 * GRAVITY,
  },
};
