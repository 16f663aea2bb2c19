import { refuse } from "../refusal";
import { largest } from "../statistics";
import { slipNotes } from "../jobs/assembly/slip";
import { femTable, type FemPoint } from "../jobs/assembly/tables";
import { readUnits } from "../cells/results";
import { runAll, type Progress, type Solver } from "./solver";
import { ADAPTIVE, runMonteCarlo, type MonteCarloRun } from "./monte-carlo";
import { budgetTable, histogramTable, monteCarloTable } from "../jobs/common/budget-tables";
import { optimisationRun, type OptimisationRun } from "./optimisation";
import type { Run, RunRequest } from "./run";
import { readSweeps, studyTable, sweepSettings, type StudyRow, type Sweep } from "./study";

/** A run, with the values behind its tables for plots. */
export interface FinishedRun extends Run {
  points?: FemPoint[];
  study?: { sweeps: Sweep[]; rows: StudyRow[] };
  monteCarlo?: MonteCarloRun;
  optimisation?: OptimisationRun;
}

type Outcome = Omit<FinishedRun, "kind" | "inputs">;
type Prepared = Pick<Run, "settings" | "inputs"> & Pick<RunRequest, "optimum">;

function relativeError(points: readonly FemPoint[]): number {
  return largest(
    points.flatMap((point) => [point.lambdaError / Math.abs(point.lambda), point.fallRateError / point.fallRate]),
  );
}

async function femRun(
  solver: Solver,
  { settings: { units }, inputs }: Prepared,
  progress?: Progress,
): Promise<Outcome> {
  const pressures = inputs.at?.slice(1) ?? [];
  const points: FemPoint[] = [];
  for (const [pressure] of pressures) {
    points.push(
      ...(await solver.run("femPoints", {
        assembly: inputs.record,
        profile: inputs.table,
        pressure: `${pressure} Pa`,
      })),
    );
    progress?.(points.length / pressures.length);
  }
  return {
    settings: { units },
    outputs: [
      { title: "Results", grid: femTable(points, units) },
      ...slipNotes(points).map((note) => ({ title: "Notes", grid: [["Note"], [note]] })),
    ],
    numericalError: relativeError(points),
    points,
  };
}

async function studyRun(solver: Solver, { settings, inputs }: Prepared, progress?: Progress): Promise<Outcome> {
  const sweeps = readSweeps(settings);
  const designs = sweeps.reduceRight<number[][]>(
    (rest, sweep) => rest.flatMap((others) => sweep.values.map((value) => [value, ...others])),
    [[]],
  );
  const tasks = designs.map((values) => ({
    assembly: inputs.record,
    pressure: inputs.at,
    profile: inputs.table,
    settings: values.map((value, i): [string, number] => [sweeps[i].name, value]),
  }));
  const rows = (await runAll(solver, "studyPoint", tasks, progress)).map((point, i) => ({ values: designs[i], point }));
  const solved = rows.map((row) => row.point).filter((point) => typeof point !== "string");
  if (solved.length === 0) refuse(`No design of the study could be solved. The first: ${String(rows[0].point)}`);
  return {
    settings: { units: settings.units, ...sweepSettings(sweeps) },
    outputs: [{ title: "Results", grid: studyTable(sweeps, rows, settings.units) }],
    numericalError: relativeError(solved),
    study: { sweeps, rows },
  };
}

async function monteCarloRun(solver: Solver, { settings, inputs }: Prepared, progress?: Progress): Promise<Outcome> {
  const { model, draws, seed, coverage, units } = settings;
  const monteCarlo = await runMonteCarlo(
    solver,
    { ...inputs, record: inputs.record, model, draws, seed, coverage, units },
    progress,
  );
  const { result, budget } = monteCarlo;
  const numerical = budget.heavy ? budget.lines[budget.lines.length - 1].uncertainty * Math.sqrt(3) : 0;
  return {
    settings: {
      model,
      draws: result.adaptive ? ADAPTIVE : result.draws,
      seed: monteCarlo.seed,
      coverage: budget.probability,
      units,
    },
    outputs: [
      { title: "Results", grid: monteCarloTable(result, budget, monteCarlo.seed, units) },
      { title: "Budget", grid: budgetTable(budget, units) },
      { title: "Histogram", grid: histogramTable(result, budget, units) },
    ],
    numericalError: numerical && numerical / Math.abs(budget.value),
    monteCarlo,
  };
}

const RUNNERS = { FEM: femRun, "design study": studyRun, "Monte Carlo": monteCarloRun, optimisation: optimisationRun };

export async function executeRun(solver: Solver, request: RunRequest, progress?: Progress): Promise<FinishedRun> {
  if (request.kind === "certificate") {
    const { record: inputs, at: standards } = request.inputs;
    return (await solver.run("certificateRun", { job: request.settings.job, inputs, standards })).run;
  }
  const settings = { ...request.settings, units: request.settings.units || "" };
  readUnits(settings.units);
  const inputs = await solver.run("snapshot", request);
  return {
    kind: request.kind,
    inputs,
    ...(await RUNNERS[request.kind](solver, { settings, inputs, optimum: request.optimum }, progress)),
  };
}
