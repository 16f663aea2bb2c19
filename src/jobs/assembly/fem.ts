// The FEM calculations on cells. They run in a worker where there is one.
import type { Part } from "../../assembly/assembly";
import { checkDesign } from "../../assembly/design-checks";
import { bodyFields, gapFields, type BodyField, type GapField } from "../../assembly/solution-detail";
import { AssemblyModel } from "../../assembly/model";
import { isRefusal } from "../../refusal";
import { broadcast, outcome } from "../../cells/broadcast";
import type { ResultGrid } from "../../cells/grid";
import { readUnits } from "../../cells/results";
import { unitParts, type UnitGeometry } from "../../assembly/unit";
import { valuesOf } from "../../uncertainty/measured";
import { assemblyOf, readGeometry } from "./unit";
import { readAssemblyInput } from "./input";
import { readOnePressure, readPressures } from "./pressures";
import { assemblySession } from "./session";
import { slipNotes } from "./slip";
import { femTable, gapTable, type FemPoint } from "./tables";

/** The arguments of the FEM functions, as cells. */
export interface FemArguments {
  assembly: unknown;
  pressure: unknown;
  profile?: unknown;
  units?: unknown;
}

export function femPoints({ assembly, pressure, profile }: FemArguments): FemPoint[] {
  const session = assemblySession(assembly, profile);
  return session.points(readPressures(pressure, session.pressure));
}

/** A released call's table is full and may not grow, so only a record that names its flow gets a column for the note. */
export function fem(args: FemArguments): ResultGrid {
  readUnits(args.units);
  const session = assemblySession(args.assembly, args.profile);
  const points = session.points(readPressures(args.pressure, session.pressure));
  const table = femTable(points, args.units);
  if (session.model.assembly.flow !== "viscous") return table;
  return table.map((row, i) => [...row, i === 0 ? "Note" : (slipNotes([points[i - 1]])[0] ?? "")]);
}

/** They are those of the mean profile, so the generatrices are not solved for them. */
export function femNotes({ assembly, pressure, profile }: FemArguments): string[] {
  const session = assemblySession(assembly, profile);
  return slipNotes(readPressures(pressure, session.pressure).map((p) => session.solve(p)));
}

function eachPressure(
  { assembly, pressure, profile, units }: FemArguments,
  key: "lambda" | "fallRate",
  title: string,
  si: string,
): ResultGrid {
  const session = assemblySession(assembly, profile);
  // Checks all pressures before the first is solved.
  readPressures(pressure, session.pressure, "pressure");
  return broadcast(
    [{ name: "pressure", range: pressure, quantity: session.pressure }],
    outcome(title, si, units),
    ([p]) => session.solve(p)[key],
  );
}

export function lambda(args: FemArguments): ResultGrid {
  return eachPressure(args, "lambda", "Lambda", "1/Pa");
}

export function fallRate(args: FemArguments): ResultGrid {
  return eachPressure(args, "fallRate", "Fall rate", "m/s");
}

export function gapProfile({ assembly, pressure, profile, units }: FemArguments): ResultGrid {
  const session = assemblySession(assembly, profile);
  const solution = session.model.converge(readOnePressure(pressure, session.pressure));
  return gapTable(gapFields(solution)[solution.stage.reader.floating], units);
}

export interface FemDetail {
  pressure: number;
  gaps: GapField[];
  bodies: BodyField[];
  /** With a measured profile: the same assembly with the gap that its record gives, if that can be solved. */
  ideal?: { points: FemPoint[]; gaps: GapField[] };
}

/** What the pane draws after a run, at the highest of its pressures. */
export function femDetail({ assembly, pressure, profile }: FemArguments): FemDetail {
  const { model, pressure: quantity } = assemblySession(assembly, profile);
  const pressures = readPressures(pressure, quantity);
  const top = Math.max(...pressures);
  const solution = model.converge(top);
  const detail: FemDetail = { pressure: top, gaps: gapFields(solution), bodies: bodyFields(model, solution) };
  if (!model.assembly.profile) return detail;
  try {
    const ideal = new AssemblyModel({ ...model.assembly, profile: undefined });
    return { ...detail, ideal: { points: pressures.map((p) => ideal.solve(p)), gaps: gapFields(ideal.converge(top)) } };
  } catch (error) {
    if (isRefusal(error)) return detail;
    throw error;
  }
}

/** The polygons to draw before a run. They are returned even if they cannot be solved, since a drawing shows why. */
export function drawing({ assembly, profile }: Omit<FemArguments, "pressure">): { parts: Part[]; problem?: string } {
  const input = readAssemblyInput(assembly, profile);
  const parts = unitParts(valuesOf<UnitGeometry>(readGeometry(input)));
  try {
    checkDesign(assemblyOf(input));
    return { parts };
  } catch (error) {
    if (isRefusal(error)) return { parts, problem: error.message };
    throw error;
  }
}
