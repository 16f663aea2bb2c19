// The steps of an optimisation on cells. Each is a task for a worker.
import { judgedPressures, performanceOrCause, type DesignPerformance } from "../../assembly/design-performance";
import { unlessRefused } from "../../assembly/fixed-meshes";
import type { DesignGoal } from "../../assembly/optimise";
import { unaccounted } from "../../cells/account";
import type { ResultGrid } from "../../cells/grid";
import { checkFluidRange } from "../../materials/fluid";
import { refuse, within } from "../../refusal";
import { readAssemblyInput, type AssemblyInput } from "../assembly/input";
import { pressureAcross, readPressures } from "../assembly/pressures";
import { coordinatesOf, withSettings, type DesignSettings } from "../assembly/study";
import { keypointTerms } from "../assembly/sweep";
import { assemblyOf } from "../assembly/unit";
import { asCustom, writeAssembly } from "../assembly/writer";
import { readBounds, type Bounds } from "./bounds";
import { recordInUnits } from "./record";
import { valueIn } from "./variables";

export interface OptimiseArguments {
  assembly: unknown;
  pressures: unknown;
  bounds: unknown;
}

/** The problem in SI, with the design that it starts from. */
export interface DesignStart extends DesignGoal {
  variables: Bounds["variables"];
  leastGap: number;
  /** In Pa: those at which a design is judged. */
  pressures: number[];
  /** Or why it cannot be solved. */
  start: DesignPerformance | string;
}

/** Each variable must move the design, and no two the same coordinate. */
function checkVariables(input: AssemblyInput, variables: Bounds["variables"]): void {
  const parts = variables.some(({ name }) => keypointTerms(name)) ? (asCustom(input).keypoints ?? []) : [];
  const moved = variables.map(({ name }) => coordinatesOf(parts, name));
  variables.forEach(({ name, lower, upper }, i) => {
    const twin = moved.findIndex((others) =>
      others.some(([corner, axis]) => moved[i].some((own) => own[0] === corner && own[1] === axis)),
    );
    if (twin >= 0 && twin < i) refuse(`"${variables[twin].name}" and "${name}" move the same keypoint.`);
    const essence = (value: number): string => {
      const changed = withSettings(input, [[name, value]]);
      assemblyOf(changed);
      return String(writeAssembly(changed, { essence: "values" }));
    };
    const ends = [lower, (lower + upper) / 2, upper].map((value) => unlessRefused(() => essence(value)));
    // This gives the cause if the field does not apply. Bounds that cannot be drawn are left to the search.
    if (ends.every((end) => end === undefined)) essence(valueIn(input, name) ?? lower);
    else if (new Set(ends).size === 1) refuse(`"${name}" has no effect on this design.`);
  });
}

export function designStart({ assembly, pressures: range, bounds: table }: OptimiseArguments): DesignStart {
  const input = readAssemblyInput(assembly);
  const own = assemblyOf(input);
  const listed = readPressures(range, pressureAcross(own));
  const pressures = within("pressures", () => {
    for (const pressure of listed) checkFluidRange(own.fluid, own.outletPressure + pressure);
    return judgedPressures(listed);
  });
  const { fallRateCap: cap, leastGap, variables: bare } = readBounds(table);
  // Trying the variables reads the record again, which is no part of an account.
  const variables = unaccounted(() => {
    within("bounds", () => checkVariables(input, bare));
    return bare.map((variable) => ({ ...variable, start: valueIn(input, variable.name) }));
  });
  const start = performanceOrCause(() => own, pressures);
  if (cap !== undefined)
    return { variables, leastGap, pressures, start, fallRateCap: cap === "none" ? undefined : cap };
  if (typeof start === "string")
    refuse(`bounds: give a cap on the fall rate, or "none". The starting design has no fall rate to keep: ${start}`);
  return { variables, leastGap, pressures, start, fallRateCap: start.fallRate };
}

interface Design {
  assembly: unknown;
  settings: DesignSettings;
}

/** @param pressures In Pa. */
export function designTrial({
  assembly,
  settings,
  pressures,
}: Design & { pressures: number[] }): DesignPerformance | string {
  return performanceOrCause(() => assemblyOf(withSettings(readAssemblyInput(assembly), settings)), pressures);
}

/** A variable keeps the uncertainty that the assembly gave it. */
export function designRecord({ assembly, settings, units }: Design & { units?: unknown }): ResultGrid {
  const original = readAssemblyInput(assembly);
  const input = withSettings(original, settings);
  const rows = input.record.rows.map((row) => ({
    ...row,
    uncertainty: original.record.entries.get(row.name)?.uncertainty,
  }));
  const isKept = (name: string): boolean => rows.some((row) => row.name === name);
  const correlations = original.record.correlations.filter(({ first, second }) => isKept(first) && isKept(second));
  return recordInUnits({ ...input, record: input.record.withRows(rows, correlations) }, units);
}
