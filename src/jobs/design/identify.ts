// PB.IDENTIFY: reads an assembly, its measurements and the unknowns, and fits them.
import jStat from "jstat";
import type { Assembly } from "../../assembly/assembly";
import { SHAPE_WARNING } from "../assembly/models";
import { listed } from "../../assembly/identifiability";
import { KIND_NAMES, type Identification, type UnitMeasurement, type Unknown } from "../../assembly/identification";
import { identifyUnit } from "../../assembly/identify";
import { AssemblyModel } from "../../assembly/model";
import { shiftProfile } from "../../assembly/unit";
import { Cache } from "../../cache";
import { enter, openAccount, setAside, unaccounted } from "../../cells/account";
import { textOf, toGrid } from "../../cells/grid";
import type { Entry } from "../../cells/record-entry";
import { refuse, show, within } from "../../refusal";
import { largest } from "../../statistics";
import { standardUncertainty } from "../../uncertainty/distribution";
import type { Input } from "../../uncertainty/model";
import { boreFollowsPiston, meanRadius } from "../assembly/dimensions";
import { readAssemblyInput, type AssemblyInput } from "../assembly/input";
import { pressureAcross } from "../assembly/pressures";
import { slipNotes } from "../assembly/slip";
import { withSettings } from "../assembly/study";
import { keypointTerms, replacedBy, sweptQuantity } from "../assembly/sweep";
import { assemblyOf } from "../assembly/unit";
import { fluidName } from "../common/fluid";
import { readMeasurements } from "./measurements";
import { checkNames, fieldOf, valueIn } from "./variables";

export interface IdentifyArguments {
  assembly: unknown;
  measurements: unknown;
  unknowns: unknown;
  profile?: unknown;
}

export interface IdentifiedUnit {
  /** With the fitted values, but not yet their uncertainties. */
  input: AssemblyInput;
  unknowns: string[];
  /** In SI. */
  starts: number[];
  fixed: Input[];
  measurements: UnitMeasurement[];
  fit: Identification;
  notes: string[];
}

/** What a large change is, of the fields that may be 0 or negative. */
const SCALES: Record<string, number | undefined> = {
  conicity: 2e-5,
  "jacket ratio": 0.5,
  temperature: 40,
  "viscosity coefficient": 1e-8,
  "viscosity coefficient 2": 1e-16,
  "viscosity coefficient 3": 1e-24,
  "density 1": 1e-6,
  "density 2": 1e-15,
  "density 3": 1e-24,
};
/** Where a fit starts if a plain unit's record does not say. */
const STARTS: Record<string, number | undefined> = { gap: 1e-6, "piston modulus": 4e11, "cylinder modulus": 4e11 };
/** The fields that give a gap its shape along z. */
const SHAPES = ["conicity", "outlet gap", "outlet length"];
const RADII = ["piston radius", "cylinder radius", "gap"];

function readUnknowns(range: unknown): string[] {
  const texts = toGrid(range, "unknowns")
    .flat()
    .flatMap((cell) => textOf(cell).split(/[,;]| and /))
    .map((text) => text.trim())
    .filter(Boolean);
  return within("unknowns", () => {
    if (texts.length === 0) refuse('Name the fields to fit, such as "gap, cylinder modulus".');
    const names = texts.map((text) =>
      keypointTerms(text)
        ? refuse(`${show(text)} is a keypoint, which has no place for an uncertainty. Name fields.`)
        : sweptQuantity(text).name,
    );
    checkNames(names, "unknowns");
    enter(() => ({ place: "unknowns", name: "unknowns", status: "used", value: names.join(", ") }));
    return names;
  });
}

/** An unknown's row may be blank or absent. */
function withStarts(input: AssemblyInput, names: readonly string[]): AssemblyInput {
  const { record, profile, keypoints } = input;
  for (const name of names.filter((one) => RADII.includes(one))) {
    const wall = name === "piston radius" ? "piston" : "bore";
    if (profile?.[wall])
      refuse(
        `unknowns: the profile gives the ${wall}'s radii, so "${name}" would have no effect. Leave the ${wall} out of the profile, or fit other fields.`,
      );
  }
  const isOpen = (name: string): boolean => !replacedBy(name).some((one) => record.has(one));
  const rows = record.rows.filter(({ name }) => !(names.includes(name) && !record.has(name)));
  const isPlain = !keypoints && !/^(lne|double)/.test(String(record.entries.get("design")?.value));
  const hasMaterial = (name: string): boolean =>
    record.has("material") || record.has(name.replace("modulus", "material"));
  const added = names.flatMap((name): Entry[] => {
    const value = STARTS[name];
    if (!isPlain || !value || !isOpen(name) || (name !== "gap" && hasMaterial(name))) return [];
    enter(() => ({
      place: "assembly",
      name,
      status: "assumed",
      value,
      unit: fieldOf(name).unit,
      detail: "The fit starts here.",
    }));
    return [{ name, value, argument: "start of the fit", row: 1 }];
  });
  return { ...input, record: record.withRows([...rows, ...added]) };
}

function unknownOf(input: AssemblyInput, name: string): Unknown {
  const [{ min: lower, max: upper }, start] = [fieldOf(name), valueIn(input, name) ?? (SCALES[name] && 0)];
  if (name.endsWith("viscosity") && fluidName(input.record) !== "custom")
    refuse('unknowns: a built-in fluid has its own law of viscosity. Fit the "viscosity factor".');
  // The field must apply to this design and this fluid.
  within("unknowns", () =>
    assemblyOf(withSettings(input, [[name, start || (SCALES[name] ?? 0) / 10 || (lower ?? 1)]])),
  );
  const scale = SCALES[name];
  if (start === undefined || (start === 0 && !scale))
    refuse(`assembly: give "${name}" a value for the fit to start from.`);
  return {
    name,
    start,
    lower,
    upper,
    eitherSign: name === "conicity",
    scale,
  };
}

function fixedInputs(input: AssemblyInput, fitted: readonly string[]): Input[] {
  const { record, profile } = input;
  const walls: Record<string, number | undefined> = {
    "piston radius": meanRadius(profile?.piston),
    "cylinder radius": meanRadius(profile?.bore),
  };
  return [...record.entries.values()].flatMap(({ name, value: given, uncertainty }): Input[] => {
    if (!uncertainty || name === "pressure" || fitted.includes(name)) return [];
    const value = (given as number | undefined) ?? walls[name] ?? valueIn(input, name) ?? 0;
    const [standard, { distribution, dof }] = [standardUncertainty(uncertainty, value), uncertainty];
    return standard > 0 ? [{ name, value, uncertainty: standard, distribution, dof, unit: fieldOf(name).unit }] : [];
  });
}

/** As in the budgets, the error of a measured radius moves its whole wall, and a gap moves with the piston's radius. */
function withErrors(
  input: AssemblyInput,
  fixed: readonly Input[],
  values: Readonly<Record<string, number>>,
): AssemblyInput {
  const { record, profile } = input;
  const errors = new Map(fixed.map(({ name, value }) => [name, values[name] - value]));
  const [piston, bore, gap] = RADII.map((name) => errors.get(name) ?? 0);
  const follows = boreFollowsPiston((name) => record.lists(name), profile);
  const isDrawn = (name: string): boolean =>
    !RADII.includes(name) ||
    (name === "piston radius" ? !profile?.piston || (follows && !profile.bore) : !profile?.bore);
  const rows = record.rows.map((row) =>
    errors.get(row.name) && isDrawn(row.name)
      ? { ...row, value: (valueIn(input, row.name) ?? 0) + (errors.get(row.name) ?? 0) }
      : row,
  );
  return {
    ...input,
    record: record.withRows(rows),
    profile: shiftProfile(profile, { piston, bore: follows ? piston + gap : bore }),
  };
}

function fitNotes(
  unknowns: readonly string[],
  measurements: readonly UnitMeasurement[],
  fit: Identification,
): string[] {
  const { chiSquared = 0, wholeChiSquared = 0, dof, scatter, budgets, alternative } = fit;
  const shapes = unknowns.filter((name) => SHAPES.includes(name));
  const levels = new Set(measurements.filter(({ area }) => area).map(({ pressure }) => pressure)).size;
  const limit = dof > 0 ? jStat.chisquare.inv(0.99, dof) : Infinity;
  const scattered = Object.keys(scatter).map((kind) => `${KIND_NAMES[kind as keyof typeof scatter]}s`);
  const tooLarge = `Chi squared is ${show(chiSquared, 3)}, and chance would keep it below ${show(limit, 3)}.`;
  return [
    shapes.length > 0 &&
      levels < 2 &&
      `${SHAPE_WARNING}: ${listed(shapes)} may fit them well and leave lambda far off. Add effective areas at two pressures or more.`,
    alternative &&
      `A second solution fits about as well, and the uncertainties do not cover it: ${unknowns.map((name, j) => `${name} ${show(alternative[j], 4)}`).join(", ")}, in SI.`,
    !budgets &&
      "The fitted values have no uncertainty here or in a budget: the measurements have none, and are too few to show a scatter.",
    budgets &&
      scattered.length > 0 &&
      `The ${scattered.join(" and ")} have no uncertainties, so their scatter about the fit stands for them, and there is no chi squared.`,
    wholeChiSquared > limit &&
      `${tooLarge} The model does not fit within the uncertainties, so those of the result are too small.`,
    chiSquared > limit &&
      wholeChiSquared <= limit &&
      `${tooLarge} The uncertainties of the fixed inputs and common errors explain that: with them it is ${show(wholeChiSquared, 3)}.`,
  ].filter((note) => typeof note === "string");
}

/** A fit that leaves a gas's slip out makes up for it with a gap that is too wide. */
function slipIn(assembly: Assembly, measurements: readonly UnitMeasurement[]): string[] {
  if (assembly.fluid.phase !== "gas") return [];
  const model = new AssemblyModel(assembly);
  return slipNotes(measurements.map(({ pressure }) => model.solve(pressure)));
}

function identify({ assembly, measurements: table, unknowns: list, profile }: IdentifyArguments): IdentifiedUnit {
  const names = readUnknowns(list);
  const given = readAssemblyInput(assembly, profile);
  const input = withStarts(given, names);
  const { record } = input;
  const fitted = names.flatMap(replacedBy);
  const ofPressure = record.entries.get("pressure")?.uncertainty;
  if (ofPressure)
    record.pass(["pressure"], "The pressures are among the measurements, so only its uncertainty counts.");
  const measurements = readMeasurements(table, pressureAcross(assemblyOf(input))).map((row) => ({
    ...row,
    pressureUncertainty: ofPressure && standardUncertainty(ofPressure, row.pressure),
  }));
  setAside("assembly", fitted, "It is only where the fit starts.");

  return unaccounted(() => {
    const [unknowns, fixed] = [names.map((name) => unknownOf(input, name)), fixedInputs(input, fitted)];
    const moves = [...unknowns, ...fixed].some(({ name }) => RADII.includes(name));
    if (moves && !fitted.includes("gap") && record.has("gap") && record.has("cylinder radius"))
      refuse('assembly: for a fit, give only one of "gap" and "cylinder radius".');
    const at = (values: Readonly<Record<string, number>>): AssemblyInput =>
      withSettings(
        input,
        names.map((name) => [name, values[name]]),
      );
    const isFixed = (name: string): boolean => fixed.some((one) => one.name === name);
    const correlations = record.correlations.filter(({ first, second }) => isFixed(first) && isFixed(second));
    const fit = identifyUnit({
      assembly: (values): Assembly => assemblyOf(withErrors(at(values), fixed, values)),
      unknowns,
      measurements,
      fixed,
      correlations: correlations.map(({ first, second, coefficient }) => [first, second, coefficient]),
    });
    const found = at(Object.fromEntries(names.map((name, j) => [name, fit.values[j]])));
    const dropped = given.record.rows
      .filter(({ name, uncertainty }) => uncertainty && fitted.includes(name))
      .map(({ name }) => name);
    const worst = largest(fit.residuals.map(({ measured, fitted: value }) => Math.abs(measured / value - 1)));
    return {
      input: { ...found, record: found.record.withRows(found.record.rows, correlations) },
      unknowns: names,
      starts: unknowns.map(({ start }) => start),
      fixed,
      measurements,
      fit,
      notes: [
        ...slipIn(assemblyOf(found), measurements),
        ...fitNotes(names, measurements, fit),
        ...(fit.chiSquared === undefined && worst > 0.1
          ? [`The model misses a measurement by ${show(100 * worst, 2)} %. Check the residuals and the fixed inputs.`]
          : []),
        ...(dropped.length > 0 ? [`The fit does not use the uncertainty that was given for ${listed(dropped)}.`] : []),
      ],
    };
  });
}

/** The record, the residuals and a job's report all ask for the same fit. */
const fits = new Cache<string, IdentifiedUnit>(8, (_, key) => 1 + Math.floor(key.length / 50_000));

export function identifiedUnit(args: IdentifyArguments): IdentifiedUnit {
  const names = ["assembly", "measurements", "unknowns", "profile"] as const;
  const key = JSON.stringify(names.map((name) => toGrid(args[name], name)));
  return openAccount() ? identify(args) : fits.get(key, () => identify(args));
}
