import { memoize } from "../cache";
import { refuse, show } from "../refusal";
import { numberValue, splitNumber, type DecimalMark, type NumberText } from "./number";
import { commonDatum, type Datum } from "./datum";
import { checkDimension, intervalOf, isKelvin, parseUnit, toSI, type Unit } from "./unit";

/** What a value must be. */
export interface Quantity {
  /** The SI unit, which a bare number is in: `Pa`, `m2`, `°C`, `K` for a temperature difference, `""` for a pure number. Absent if any will do. */
  unit?: string;
  /** The plausible range, in that unit. */
  min?: number;
  max?: number;
  /** A bare 0 is a blank cell, although the range would allow it. */
  nonzero?: boolean;
  /** It is a difference or an uncertainty, so a temperature scale has no offset. */
  interval?: boolean;
  /** A bare number above 1 is in percent, and one below 1 is a fraction. */
  percentOrFraction?: boolean;
  /** What a pressure is counted from, if that is fixed. A unit that says otherwise is refused. */
  datum?: Datum;
}

/** A value in SI, with the unit that it was given in, if any. */
export interface Reading {
  value: number;
  /** As it was typed, in that unit. */
  number: number;
  unit?: Unit;
  /** Whether the cell itself carried that unit. */
  ownUnit: boolean;
  datum?: Datum;
}

export interface ReadingContext {
  /** The unit of the row or column. */
  unit?: Unit;
  /** What the heading, or another cell, says that the pressures are counted from. */
  datum?: Datum;
  mark?: () => DecimalMark;
}

const split = memoize(splitNumber);

/** The units that a bare number is most often meant to be in. */
const USUAL_UNITS: Record<string, string[] | undefined> = {
  Pa: ["MPa", "GPa", "hPa", "kPa"],
  m: ["mm", "µm"],
  m2: ["mm²"],
  kg: ["g"],
  "kg/m3": ["g/cm³"],
  "1/Pa": ["1/MPa", "ppm/MPa"],
  "1/Pa2": ["1/MPa²"],
  "1/K": ["ppm/K"],
  "°C": ["K", "°F"],
  "m/s2": ["Gal", "mGal"],
  "m/s": ["µm/s"],
  "N/m": ["mN/m"],
  "Pa s": ["mPa s"],
  "m3/s": ["L/min"],
  "": ["%", "ppm"],
};

const LARGEST = 1e30;

export function zeroIsBlank({ nonzero, min = -Infinity, max = Infinity }: Quantity): boolean {
  return nonzero === true || min > 0 || max < 0;
}

function checkPlausible(value: number, quantity: Quantity, bare = false): void {
  if (!(value >= (quantity.min ?? -LARGEST) && value <= (quantity.max ?? LARGEST)))
    refuseImplausible(value, quantity, bare);
}

function refuseImplausible(
  value: number,
  { unit = "", min = -LARGEST, max = LARGEST }: Quantity,
  bare: boolean,
): never {
  const withUnit = (x: number): string => `${show(x)} ${unit}`.trim();
  if (value < 0 && min >= 0) refuse(`${withUnit(value)} is negative. It must be positive.`);
  const fits = (symbol: string): boolean =>
    toSI(value, parseUnit(symbol)) >= min && toSI(value, parseUnit(symbol)) <= max;
  const likely = bare ? USUAL_UNITS[unit]?.filter(fits).slice(0, 2).join(" or ") : undefined;
  const bounds = `${withUnit(value)} is outside the range ${show(min)} to ${withUnit(max)}`;
  refuse(likely ? `${bounds}: is it in ${likely}? Give the unit.` : `${bounds}.`);
}

function humidityUnit(number: number, unit: Unit | undefined, ownUnit: boolean): Unit | undefined {
  if (!ownUnit && (unit ? unit.factor === 0.01 && number > 0 && number <= 1 : number === 1)) {
    refuse(
      `${show(number)} is ambiguous: it could be ${show(number)} % or ${show(100 * number)} %. Write it as text with the % sign.`,
    );
  }
  return unit ?? (number > 1 ? parseUnit("%") : undefined);
}

/** A dash, or a word, that says that there is no value. */
export function isNone(cell: unknown): boolean {
  return typeof cell === "string" && /^([-\u2010-\u2015\u2212]{1,3}|n\/a|n\.a\.|none)$/i.test(cell);
}

function checkRest(cell: string, rest: string | undefined): void {
  if (/^\([\d.,]+\)|±|\+\/-/.test(rest ?? "") || /^\(.*(±|\+\/-)/.test(cell)) {
    refuse(
      `${show(cell)} holds a value and an uncertainty. Give the value alone here, and the uncertainty in its own column or argument, with its k or its distribution.`,
    );
  }
  if (rest === undefined || /^[-+.,;:]|^\/ ?\d|^1$/.test(rest)) refuse(`${show(cell)} is not a number.`);
}

export function blankReading(): Reading {
  return { value: NaN, number: NaN, unit: undefined, ownUnit: false, datum: undefined };
}

/**
 * Reads a number, or text with an optional unit. Undefined for a blank, and for a 0 that stands for one.
 * @param into Is filled and returned. A long table that keeps only the values saves an object for each cell.
 */
export function readQuantity(
  cell: number | string | boolean | null,
  quantity: Quantity,
  context: ReadingContext = {},
  into = blankReading(),
): Reading | undefined {
  let { unit } = context;
  let number: number;
  let ownUnit = false;
  if (typeof cell === "number") number = cell;
  else if (cell === null || cell === "" || isNone(cell)) return undefined;
  else if (typeof cell === "boolean") refuse(`${cell ? "TRUE" : "FALSE"} is not a number.`);
  else {
    checkRest(cell, split(cell)?.rest);
    const parts = split(cell) as NumberText;
    number = numberValue(parts, cell, context.mark);
    ownUnit = parts.rest !== "";
    if (ownUnit) unit = parseUnit(parts.rest);
  }
  if (number === 0 && !ownUnit && zeroIsBlank(quantity)) return undefined;
  if (quantity.percentOrFraction) unit = humidityUnit(number, unit, ownUnit);

  let value = number;
  if (unit) {
    if (quantity.unit !== undefined) unit = checkDimension(unit, parseUnit(quantity.unit));
    if (unit.difference && quantity.unit === "°C" && !quantity.interval)
      refuse(`${show(unit.symbol)} is the unit of a difference, but a temperature is needed.`);
    // Where any unit will do, kelvins stay kelvins: they may be a difference, or feed a gas law.
    const difference = quantity.interval || quantity.unit === "K" || (quantity.unit === undefined && isKelvin(unit));
    value = toSI(number, difference ? intervalOf(unit) : unit);
    // Latitudes and cone angles are wanted in degrees.
    if (quantity.unit === "°") value = number * (unit.factor / parseUnit("°").factor);
  }
  checkPlausible(value, quantity, !unit);
  const datum = quantity.interval
    ? undefined
    : commonDatum(unit?.datum, context.datum, "its heading or its neighbours are");
  commonDatum(datum, quantity.datum, "what is needed here is");
  if (datum === "absolute" && value < 0) refuse(`${show(cell)} is negative, which no absolute pressure is.`);
  into.value = value;
  into.number = number;
  into.unit = unit;
  into.ownUnit = ownUnit;
  into.datum = datum;
  return into;
}
