// Reads the pressure medium from any record.
import { setAside } from "../../cells/account";
import type { SheetRecord } from "../../cells/record";
import type { NumberField } from "../../cells/record-kind";
import { isLiquid, LIQUID_TEMPERATURE } from "../../materials/fluids";
import type { Slope, ThermalLaw } from "../../materials/liquid-temperature";
import type { LiquidLaw } from "../../materials/liquids";
import type { Medium } from "../../materials/medium";
import { refuse } from "../../refusal";
import { following, valueOf, type Estimate, type Measured } from "../../uncertainty/measured";
import { FLUID_FIELDS } from "./fluid-fields";

const DENSITY_TERMS = ["density 1", "density 2", "density 3"] as const;
const DATA_SHEET = ["viscosity at 40 °C", "viscosity at 100 °C"] as const;
const DENSITY_LAW = ["density", "density at 15 °C", ...DENSITY_TERMS, "bulk modulus", "density temperature"] as const;
const VISCOSITY_LAW = [
  "viscosity",
  "kinematic viscosity",
  ...DATA_SHEET,
  "viscosity coefficient",
  "viscosity coefficient 2",
  "viscosity coefficient 3",
  "viscosity exponent",
  "viscosity temperature",
] as const;
const COEFFICIENTS = ["fluid expansion", "viscosity temperature coefficient"] as const;
/** In Pa. Up to here the effect of pressure on an oil may be left out. */
const LOW_PRESSURE = 1e6;

type FluidRecord = SheetRecord<typeof FLUID_FIELDS>;
export type FluidChoice = keyof typeof FLUID_FIELDS.fluid.choices;

const hasAny = (record: FluidRecord, names: readonly string[]): boolean => names.some((name) => record.has(name));

function hasViscosity(record: FluidRecord): boolean {
  return hasAny(record, ["viscosity", "kinematic viscosity", ...DATA_SHEET]);
}

/** The fluid that the record names, or `custom` if it has a law. This does not count as using it. */
export function fluidName(record: FluidRecord): FluidChoice | undefined {
  const named = record.entries.get("fluid")?.value as FluidChoice | undefined;
  return named ?? (hasAny(record, ["density", "density at 15 °C"]) || hasViscosity(record) ? "custom" : undefined);
}

export function isGas(name: FluidChoice | undefined): boolean {
  return name !== undefined && name !== "custom" && !isLiquid(name);
}

/** Whether a liquid has rows by which it follows its temperature. */
function followsTemperature(record: FluidRecord): boolean {
  return hasAny(record, [...COEFFICIENTS, ...DATA_SHEET]);
}

/** Whether an own law says at which temperature it holds. */
function statesTemperature(record: FluidRecord): boolean {
  return hasAny(record, ["density temperature", "viscosity temperature", "density at 15 °C"]);
}

/** From the row `temperature` of a record in which that is the fluid's, and has a default. */
export function temperatureInUse(
  record: SheetRecord<typeof FLUID_FIELDS & { temperature: NumberField }>,
): Estimate | undefined {
  if (fluidName(record) !== "custom" || followsTemperature(record)) return record.estimate("temperature");
  // It must then be the law's, so its uncertainty has nothing to act on.
  if (statesTemperature(record)) return record.given("temperature");
  if (!record.lists("temperature")) return record.estimate("temperature");
  record.pass(["temperature"], "A law of your own holds at its own temperature.");
  return undefined;
}

function ownDensity(record: FluidRecord): Estimate {
  if (!record.has("density at 15 °C")) return record.estimate("density");
  record.forbid(["density", "density temperature"], 'is given beside a "density at 15 °C". Give one of them');
  return record.estimate("density at 15 °C");
}

/** A data sheet holds at atmospheric pressure, so the effect of pressure must not be left out by oversight. */
function checkPressureTerm(record: FluidRecord, names: readonly string[], ofDehs: string): void {
  if (names.some((name) => record.acts(name)) || record.number("fluid limit") <= LOW_PRESSURE) return;
  refuse(
    `${record.title}: a data sheet's values hold at atmospheric pressure. For a "fluid limit" above 1 MPa, add the "${names[0]}". That of DEHS is ${ofDehs}.`,
  );
}

function densityTerms(record: FluidRecord): Estimate[] {
  const density = ownDensity(record);
  if (record.has("density at 15 °C")) checkPressureTerm(record, ["bulk modulus", "density 1"], "1.2 GPa");
  if (!record.has("bulk modulus")) return [density, ...DENSITY_TERMS.map((name) => record.estimate(name))];
  record.forbid(["density 1"], 'is given beside a "bulk modulus". Give one of them');
  const modulus = record.estimate("bulk modulus");
  const slope = valueOf(density) / valueOf(modulus);
  return [
    density,
    following(slope, [density, 1 / valueOf(modulus)], [modulus, -slope / valueOf(modulus)]),
    ...DENSITY_TERMS.slice(1).map((name) => record.estimate(name)),
  ];
}

function dynamicViscosity(record: FluidRecord): Estimate {
  if (hasAny(record, DATA_SHEET)) {
    record.forbid(
      ["viscosity", "kinematic viscosity", "viscosity temperature", "viscosity temperature coefficient"],
      "is given beside the viscosities at 40 and 100 °C, which take its place",
    );
    checkPressureTerm(record, ["viscosity coefficient"], "17 /GPa at low pressure");
    // The thermal law sets its level.
    return 1;
  }
  if (!record.has("kinematic viscosity")) return record.estimate("viscosity");
  record.forbid(["viscosity"], 'is given beside a "kinematic viscosity". Give one of them');
  const [kinematic, density] = [record.estimate("kinematic viscosity"), ownDensity(record)];
  return following(valueOf(kinematic) * valueOf(density), [kinematic, valueOf(density)], [density, valueOf(kinematic)]);
}

export interface MediumOptions {
  /** Is asked for a built-in fluid, and for an own law that has a temperature. */
  temperature(name: FluidChoice): Estimate | undefined;
  /** The one property that matters, if only one does. */
  only?: "density" | "viscosity";
  fallback?: FluidChoice;
}

function ownLaw(record: FluidRecord, only: MediumOptions["only"]): Measured<LiquidLaw> {
  // What cannot matter need not be given.
  const density =
    only !== "viscosity" ? densityTerms(record) : [hasAny(record, DATA_SHEET) ? ownDensity(record) : 1000];
  const viscosity =
    only === "density"
      ? { viscosity: 1, pressureCoefficient: 0 }
      : {
          viscosity: dynamicViscosity(record),
          pressureCoefficient: record.estimate("viscosity coefficient"),
          exponent: record.optional("viscosity exponent"),
          square: record.optional("viscosity coefficient 2"),
          cube: record.optional("viscosity coefficient 3"),
        };
  return { density, ...viscosity, limit: record.number("fluid limit") };
}

function thermalLaw(record: FluidRecord, isOwn: boolean, only: MediumOptions["only"]): Measured<ThermalLaw> {
  const slope = (property: "density" | "viscosity", coefficient: (typeof COEFFICIENTS)[number]): Measured<Slope> => {
    const name = `${property} temperature` as const;
    const isAt15 = property === "density" && record.has("density at 15 °C");
    if (isOwn && !isAt15 && !record.has(name))
      refuse(`${record.title}: "${name}" is missing. Add a row that says at which temperature the ${property} holds.`);
    return {
      temperature: isOwn ? (isAt15 ? 15 : record.number(name)) : LIQUID_TEMPERATURE,
      coefficient: record.optional(coefficient),
    };
  };
  const [isSheet, kinematic] = [hasAny(record, DATA_SHEET), record.has("kinematic viscosity")];
  const viscosity = (): Measured<ThermalLaw["viscosity"]> =>
    isSheet
      ? { at40: record.estimate(DATA_SHEET[0]), at100: record.estimate(DATA_SHEET[1]) }
      : { ...slope("viscosity", "viscosity temperature coefficient"), kinematic };
  return {
    density: only !== "viscosity" || isSheet || kinematic ? slope("density", "fluid expansion") : undefined,
    viscosity: only === "density" ? undefined : viscosity(),
  };
}

/** At the law's own temperature its coefficients change nothing. */
function withoutIdleCoefficients(record: FluidRecord, thermal: Measured<ThermalLaw>, temperature?: Estimate): void {
  const slopes = [thermal.density, thermal.viscosity].filter((slope) => slope !== undefined);
  if (!slopes.every((slope) => "temperature" in slope && slope.temperature === temperature)) return;
  for (const slope of slopes) if ("coefficient" in slope) slope.coefficient = undefined;
  setAside("", COEFFICIENTS, "The fluid is at the temperature of its law.");
}

export function readMedium(record: FluidRecord, { temperature, only, fallback }: MediumOptions): Measured<Medium> {
  const name =
    record.choice("fluid") ??
    fluidName(record) ??
    (fallback && record.assume("fluid", fallback)) ??
    record.missing("fluid");
  const isOwn = name === "custom";
  if (!isOwn)
    record.forbid(
      [...DENSITY_LAW, ...VISCOSITY_LAW, "fluid limit"],
      `belongs to a law of your own, but the fluid is ${name}. Set "fluid" to custom, or delete the row`,
    );
  if (isGas(name))
    record.forbid(COEFFICIENTS, `is for a liquid. The law for ${name} follows the temperature by itself`);
  if (only === "density")
    record.pass([...VISCOSITY_LAW, "viscosity factor", COEFFICIENTS[1]], "Only the fluid's density counts here.");
  if (only === "viscosity")
    record.pass([...DENSITY_LAW, "density factor", COEFFICIENTS[0]], "Only the fluid's viscosity counts here.");
  const law = isOwn ? ownLaw(record, only) : name;
  const thermal = followsTemperature(record) || statesTemperature(record) ? thermalLaw(record, isOwn, only) : undefined;
  const t = !isOwn || thermal ? temperature(name) : undefined;
  if (thermal) withoutIdleCoefficients(record, thermal, t);
  return {
    law,
    thermal,
    temperature: t,
    densityFactor: only === "viscosity" ? undefined : record.optional("density factor"),
    viscosityFactor: only === "density" ? undefined : record.optional("viscosity factor"),
  };
}

/** In a balance's record, a `density` with no law around it may as well be meant for the weights or the air. */
export function checkLoneDensity(record: FluidRecord): void {
  if (record.entries.get("fluid")?.value !== "custom" && !hasViscosity(record))
    record.forbid(["density"], 'does not say of what. Name it "mass density", "fluid density" or "air density"');
}
