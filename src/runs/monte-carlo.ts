import { singleCell, textOf } from "../cells/grid";
import { checkLimit, LIMITS } from "../limits";
import { refuse } from "../refusal";
import type { ModelRequest } from "../jobs/budgets";
import { assume } from "../cells/account";
import { adaptiveBatch, BLOCK_SIZE } from "../uncertainty/blocks";
import type { MonteCarloResult } from "../uncertainty/monte-carlo";
import { runAll, type Progress, type Solver } from "./solver";
import { readText, readWhole } from "../cells/range";
import { resultUnit, type SheetBudget } from "../jobs/common/budget-tables";

export type MonteCarloArguments = ModelRequest & {
  draws?: unknown;
  seed?: unknown;
  coverage?: unknown;
  units?: unknown;
};

export interface MonteCarloRun {
  result: MonteCarloResult;
  budget: SheetBudget;
  seed: number;
}

/** What `draws` says for a run that goes on until its verdict is decided. */
export const ADAPTIVE = "adaptive";

function readDraws(draws: unknown): number | undefined {
  if (/^\p{L}/u.test(textOf(singleCell(draws, "draws")))) refuse(`draws: give a number, or "${ADAPTIVE}".`);
  const asked = readWhole(draws, "draws", 100);
  checkLimit(asked ?? 0, "draws", "draws");
  return asked;
}

/** The numbers of draws after which an adaptive run is judged: two batches, and then half as many again each time. */
function rounds(batchSize: number, most: number): number[] {
  const last = Math.floor(most / batchSize);
  if (last < 2)
    refuse(
      `draws: at this coverage an adaptive run needs ${2 * batchSize} draws or more, and the limit is ${most}. Give a number.`,
    );
  const batches = [2];
  for (let h = 2; h < last; batches.push(h)) h = Math.min(last, Math.ceil(1.5 * h));
  return batches.map((h) => h * batchSize);
}

/** Shares the draws among the solver's workers. The result depends on the seed alone. */
export async function runMonteCarlo(
  solver: Solver,
  args: MonteCarloArguments,
  progress?: Progress,
): Promise<MonteCarloRun> {
  const request: ModelRequest =
    "job" in args
      ? ({ job: args.job, args: args.args } as ModelRequest)
      : { model: args.model, record: args.record, at: args.at, table: args.table };
  const isAdaptive = /^(adaptive|auto(matic)?)$/i.test(textOf(singleCell(args.draws, "draws")));
  const seed = readWhole(args.seed, "seed", 1) ?? assume("seed", 1);
  const asked = isAdaptive ? void readText(args.draws, "draws") : readDraws(args.draws);
  const budget = await solver.run("budget", { ...request, coverage: args.coverage });
  resultUnit(budget, args.units);
  const isDear = budget.heavy || budget.slow;
  const batchSize = isAdaptive ? adaptiveBatch(budget.probability) : undefined;
  const counts = batchSize
    ? rounds(batchSize, LIMITS[isDear ? "adaptiveFemDraws" : "draws"])
    : [asked ?? (isDear ? 10_000 : 200_000)];
  if (isDear && !batchSize)
    checkLimit(counts[0], "femDraws", `draws through ${budget.heavy ? "the FEM" : "a whole calibration"}`);

  const share = BLOCK_SIZE * (budget.heavy ? 4 : budget.slow ? 10 : 200);
  let [values, firstFailure]: [Float64Array, string?] = [new Float64Array(0)];
  for (let round = 0; ; round++) {
    const [done, count] = [values.length, counts[round]];
    const starts = Array.from({ length: Math.ceil((count - done) / share) }, (_, i) => done + i * share);
    const shares = await runAll(
      solver,
      "draws",
      starts.map((first) => ({ ...request, seed, first, end: Math.min(count, first + share) })),
      progress && ((finished): void => progress((round + finished) / counts.length)),
    );
    const all = new Float64Array(count);
    all.set(values);
    shares.forEach((drawn, i) => all.set(drawn.values, starts[i]));
    [values, firstFailure] = [all, firstFailure ?? shares.find((drawn) => drawn.firstFailure)?.firstFailure];
    const result = await solver.run("summary", { values, firstFailure, batchSize, budget });
    const { isDecided, isStable } = result.adaptive ?? {};
    if (round + 1 === counts.length || (isDecided && (isStable || isDear))) return { result, budget, seed };
  }
}
