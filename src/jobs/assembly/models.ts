// The budgets of an assembly: A0 from dimensions, and lambda and the fall rate through the coupled FEM.
import { area0Equation, femModel, type RigidGap } from "../../assembly/equations";
import { fluidIn, type UnitMedium, type WallShifts } from "../../assembly/unit";
import { enterUnused, unaccounted } from "../../cells/account";
import type { Cell } from "../../cells/grid";
import type { Entry } from "../../cells/record-entry";
import type { RecordKind } from "../../cells/record-kind";
import { writeRecord } from "../../cells/record-writer";
import { STANDARD_ATMOSPHERE } from "../../materials/fluid";
import { refuse } from "../../refusal";
import {
  following,
  measurementModel,
  valueOf,
  valuesOf,
  type Estimate,
  type Measured,
} from "../../uncertainty/measured";
import { NOT_USED } from "../../uncertainty/notes";
import { extrapolatedTo, extrapolationNotes } from "../common/extrapolation";
import { fluidName, isGas } from "../common/fluid";
import { FLUID_FIELDS } from "../common/fluid-fields";
import { listInputs, pointCells, pointOf, withNotes, type ModelFamily, type NamedModel } from "../common/model-family";
import { POSITIVE_PRESSURE } from "../common/quantities";
import { areaSlip, areaSlipNotes } from "./area-slip";
import { boreFollowsPiston, cylinderRadiusOf, engagementLengthOf, meanRadius, pistonRadiusOf } from "./dimensions";
import { ASSEMBLY, RIGID_RECORD } from "./fields";
import { readAssemblyInput, type AssemblyInput } from "./input";
import { pressureAcross } from "./pressures";
import { writeProfile } from "./profile";
import { readUnitMedium } from "./medium";
import { readFlow, slipNotes } from "./slip";
import { readUnit } from "./unit";
import { writeAssembly } from "./writer";

/** With a measured profile, the uncertainty of a radius is that of the whole wall, and its value may be left blank. */
function readInput(range: unknown, table: unknown, kind: RecordKind<Partial<typeof ASSEMBLY.used>>): AssemblyInput {
  const input = readAssemblyInput(range, table, kind);
  const { record, profile } = input;
  if (record.has("gap") && record.has("cylinder radius"))
    refuse('record: for a budget, give only one of "gap" and "cylinder radius".');
  const [piston, bore] = [meanRadius(profile?.piston), meanRadius(profile?.bore)];
  const hasBore = record.has("gap") || record.has("cylinder radius");
  const measured: Record<string, number | undefined> = {
    "piston radius": piston,
    ...(!hasBore && { "cylinder radius": bore, gap: piston && bore && bore - piston }),
  };
  const filled = (row: Entry): Entry => (record.has(row.name) ? row : { ...row, value: measured[row.name] });
  return { ...input, record: record.withRows(record.rows.map(filled)) };
}

function wallShifts({ record, keypoints, profile }: AssemblyInput): Measured<WallShifts> {
  if (keypoints) return { piston: 0, bore: 0 };
  const errorOf = (name: "piston radius" | "cylinder radius" | "gap"): [Estimate | undefined, number] => [
    record.optional(name),
    1,
  ];
  return {
    piston: following(0, errorOf("piston radius")),
    bore: boreFollowsPiston((name) => record.has(name), profile)
      ? following(0, errorOf("piston radius"), errorOf("gap"))
      : following(0, errorOf("cylinder radius")),
  };
}

function hasOneGap({ keypoints, record }: AssemblyInput): boolean {
  return !keypoints && record.choice("design") !== "double-piston-500";
}

/** With a gas, at the limit of no pressure. */
function readRigidGap(input: AssemblyInput): Measured<RigidGap> {
  const { record, profile } = input;
  if (!hasOneGap(input)) refuse("record: the area0 model takes the radii or the profile of one gap.");
  const needsLength = record.acts("conicity") && !profile;
  record.pass(["engagement length"], "It only matters to a conicity without a profile.");
  const walls: Measured<RigidGap> = {
    pistonRadius: pistonRadiusOf(input),
    cylinderRadius: cylinderRadiusOf(input),
    engagementLength: needsLength ? engagementLengthOf(input) : undefined,
    conicity: record.estimate("conicity"),
    profile,
    shifts: wallShifts(input),
  };
  const gas = isGas(fluidName(record));
  const slipping = readFlow(record) === "kinetic" ? readUnitMedium(record, "viscosity").medium : undefined;
  record.pass(
    [...Object.keys(FLUID_FIELDS), "temperature", "mode", "pressure"],
    "Only the phase of the fluid matters to A0, and only a gas's pressures.",
  );
  const vacuum = gas && record.choice("mode") === "absolute";
  const outlet = vacuum ? 0 : STANDARD_ATMOSPHERE;
  if (gas) record.choice("fluid");
  return { ...walls, gas: gas ? { outlet, slipping } : undefined };
}

/** In m²: the A0 that lambda refers to, without a mesh. */
export function zeroPressureArea(range: unknown): number {
  return area0Equation(valuesOf<RigidGap>(readRigidGap(readInput(range, null, RIGID_RECORD))));
}

/** The share by which a gas's slip would change that A0. It is known only for the radii or the profile of one gap. */
export function zeroPressureSlip(range: unknown, table: unknown): number | undefined {
  return unaccounted(() => {
    const input = readInput(range, table, RIGID_RECORD);
    if (!hasOneGap(input) || !isGas(fluidName(input.record))) return undefined;
    return areaSlip(valuesOf<RigidGap>(readRigidGap(input)), input.record);
  });
}

/** @param isLimit Whether a gas's pressure is left out, wherever it is given. */
function area0Family(range: unknown, table: unknown, isLimit: boolean): ModelFamily {
  const input = readInput(range, table, RIGID_RECORD);
  const gap = readRigidGap(input);
  const [{ record, measured }, { gas }] = [input, gap];
  let point: Cell | undefined;
  return {
    title: "A0",
    unit: "m2",
    slow: gas?.slipping !== undefined,
    point: { ...POSITIVE_PRESSURE, datum: gas?.outlet === 0 ? "absolute" : "gauge" },
    at: (at) => {
      point = at;
      const stated = (): Estimate | undefined =>
        typeof at === "number" ? record.at("pressure", at) : gas ? record.optional("pressure") : undefined;
      const pressure = isLimit ? undefined : stated();
      if (!gas && !isLimit && at !== undefined)
        enterUnused("at", "The A0 of a liquid does not depend on the pressure.");
      const quantities = { ...gap, gas: gas && { ...gas, pressure } };
      const notes = areaSlipNotes(areaSlip(valuesOf<RigidGap>(quantities), record));
      return withNotes({ ...measurementModel(area0Equation, quantities, listInputs(record)), notes }, record);
    },
    snapshot: (writing) => ({
      record: writeRecord(record, writing),
      at: pointCells(point, "Pa"),
      table: measured && writeProfile(measured),
    }),
  };
}

/** The area between rigid walls. With a gas in a gap that is not even, it depends on the pressure. */
export const AREA0_MODEL: NamedModel = { name: "area0", read: (range, table) => area0Family(range, table, false) };
/** The A0 of A(p) = A0 (1 + λp). */
export const ZERO_PRESSURE_MODEL: NamedModel = {
  name: "area0",
  read: (range, table) => area0Family(range, table, true),
};

const OF_THE_AREA = ["piston radius", "cylinder radius", "gap", "conicity"];

/** Whether that A0 has a budget: it is of one gap, whose walls are uncertain. */
export function hasAreaBudget({ record }: AssemblyInput, gaps: number): boolean {
  return gaps === 1 && record.rows.some(({ name, uncertainty }) => uncertainty && OF_THE_AREA.includes(name));
}

/** How PB.IDENTIFY's record warns of itself. A budget of lambda repeats it. */
export const SHAPE_WARNING = "A shape fitted to fall rates alone does not give lambda";

function femFamily(result: "lambda" | "fallRate", range: unknown, table: unknown): ModelFamily {
  const input = readInput(range, table, ASSEMBLY);
  const { record, measured } = input;
  const [unit, shifts] = [readUnit(input), wallShifts(input)];
  const { medium, vacuum } = valuesOf<UnitMedium>(unit);
  let point: Cell | undefined;
  return {
    ...(result === "lambda" ? { title: "Lambda", unit: "1/Pa" } : { title: "Fall rate", unit: "m/s" }),
    heavy: true,
    point: pressureAcross(fluidIn({ medium, vacuum })),
    at: (at) => {
      const pressure = record.at("pressure", pointOf(record, "pressure", (point = at)));
      const options = listInputs(record);
      const notes = record.input("density factor") ? [`${NOT_USED} "density factor", which cancels.`] : [];
      if (result === "lambda" && record.remarks.some((remark) => remark.includes(SHAPE_WARNING)))
        notes.push(`${SHAPE_WARNING}, and this uncertainty does not cover that.`);
      const model = femModel(result, { unit, shifts, pressure }, options);
      const slip = slipNotes([{ pressure: valueOf(pressure), slipFactor: model.slipFactor }]);
      return withNotes({ ...model, notes: [...slip, ...notes, ...extrapolationNotes(extrapolatedTo(medium))] }, record);
    },
    snapshot: (writing) => ({
      record: writeAssembly(input, writing),
      at: pointCells(point, "Pa"),
      table: measured && writeProfile(measured),
    }),
  };
}

export const LAMBDA_MODEL: NamedModel = { name: "lambda", read: (record, table) => femFamily("lambda", record, table) };
export const FALL_RATE_MODEL: NamedModel = {
  name: "fall rate",
  read: (record, table) => femFamily("fallRate", record, table),
};
