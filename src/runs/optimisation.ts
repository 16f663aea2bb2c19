// An optimisation as a run: the search stays on this thread, and the workers solve its designs.
import type { OptimisedDesign } from "../assembly/optimise";
import type { DesignSettings } from "../jobs/assembly/study";
import type { DesignStart } from "../jobs/design/optimisation";
import { areaChangeError, curvesTable, summaryTable } from "../jobs/design/optimisation-tables";
import { refuse } from "../refusal";
import { largest } from "../statistics";
import type { Run, RunRequest } from "./run";
import { runAll, type Progress, type Solver } from "./solver";

export interface OptimisationRun extends OptimisedDesign {
  problem: DesignStart;
}

export async function optimisationRun(
  solver: Solver,
  { settings: { units }, inputs, optimum }: Pick<Run, "settings" | "inputs"> & Pick<RunRequest, "optimum">,
  progress?: Progress,
): Promise<Omit<Run, "kind" | "inputs"> & { optimisation: OptimisationRun }> {
  const assembly = inputs.record;
  const problem = await solver.run("designStart", { assembly, pressures: inputs.at, bounds: inputs.table });
  // Units that do not fit are refused before the search.
  summaryTable(problem, undefined, units);
  const { variables, pressures } = problem;
  const settingsOf = (values: readonly number[]): DesignSettings => variables.map(({ name }, j) => [name, values[j]]);

  const search = async (): Promise<OptimisedDesign> => {
    const { searchDesigns } = await import(/* webpackChunkName: "optimise" */ "../assembly/optimise");
    const steps = searchDesigns(problem);
    let [next, shown] = [steps.next(), 0];
    while (!next.done) {
      const { designs, share } = next.value;
      const tasks = designs.map((values) => ({ assembly, pressures, settings: settingsOf(values) }));
      // The sample comes first, and is about the first sixth.
      const report: Progress = (part) => progress?.((shown = Math.max(shown, share || 0.15 * part)));
      next = steps.next(await runAll(solver, "designTrial", tasks, report));
    }
    return next.value;
  };
  const solve = async (values: number[]): Promise<OptimisedDesign> => {
    if (values.length !== variables.length) refuse("The record does not hold the optimum of each variable.");
    const performance = await solver.run("designTrial", { assembly, pressures, settings: settingsOf(values) });
    return typeof performance === "string" ? refuse(performance) : { values, performance, trials: [], settled: true };
  };
  const found = await (optimum ? solve(optimum) : search());
  const { values, performance, trials, settled } = found;
  const design = await solver.run("designRecord", { assembly, settings: settingsOf(values), units });
  progress?.(1);
  const solved = [performance, problem.start].filter((one) => typeof one !== "string");
  return {
    settings: {
      units,
      ...Object.fromEntries(values.map((value, j) => [`optimum ${j + 1}`, value])),
      "designs tried": trials.length,
      search: settled ? "settled" : "stopped while still gaining",
    },
    outputs: [
      { title: "Results", grid: summaryTable(problem, found, units) },
      { title: "Curves", grid: curvesTable(problem, performance, units) },
      { title: "Design", grid: design },
    ],
    numericalError: largest(
      solved.flatMap((one) => [
        areaChangeError(one) / one.areaChange,
        ...one.points.map((point) => point.fallRateError / point.fallRate),
      ]),
    ),
    optimisation: { ...found, problem },
  };
}
