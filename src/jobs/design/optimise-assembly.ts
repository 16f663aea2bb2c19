import { optimiseDesign, type OptimisedDesign } from "../../assembly/optimise";
import type { ResultGrid } from "../../cells/grid";
import { readUnits } from "../../cells/results";
import { readAssemblyInput } from "../assembly/input";
import { withSettings, type DesignSettings } from "../assembly/study";
import { assemblyOf } from "../assembly/unit";
import { designRecord, designStart } from "./optimisation";
import { summaryTable } from "./optimisation-tables";

/**
 * Optimises an assembly from rows of cells, as the pane does, on the calling thread.
 * @param units Of `summary`, and of `design`, which is an assembly's record. All else is in SI.
 */
export function optimiseAssembly(
  assembly: unknown,
  pressures: unknown,
  bounds: unknown,
  units?: unknown,
): OptimisedDesign & { summary: ResultGrid; design: ResultGrid } {
  readUnits(units);
  const [problem, input] = [designStart({ assembly, pressures, bounds }), readAssemblyInput(assembly)];
  const settingsOf = (values: readonly number[]): DesignSettings =>
    problem.variables.map(({ name }, j) => [name, values[j]]);
  const found = optimiseDesign({ ...problem, design: (values) => assemblyOf(withSettings(input, settingsOf(values))) });
  return {
    ...found,
    summary: summaryTable(problem, found, units),
    design: designRecord({ assembly, settings: settingsOf(found.values), units }),
  };
}
