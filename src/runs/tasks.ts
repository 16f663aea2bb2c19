import { Account, withAccount, type AccountLine } from "../cells/account";
import { PDF_TASKS } from "../certificate/on-demand";
import { isRefusal } from "../refusal";
import type { Budget } from "../uncertainty/budget";
import type { Draws } from "../uncertainty/draws";
import { summariseDraws, type MonteCarloResult } from "../uncertainty/monte-carlo";
import { drawing, fallRate, fem, femDetail, femPoints, gapProfile, lambda } from "../jobs/assembly/fem";
import { studyPoint } from "../jobs/assembly/study";
import { identifiedRecord, identifiedResiduals } from "../jobs/design/identify-tables";
import { designRecord, designStart, designTrial } from "../jobs/design/optimisation";
import type { ImportRequest, ImportResult } from "../jobs/import/import";
import { CALCULATIONS } from "../jobs/list";
import { jobPart, jobReport } from "../jobs/sheets";
import { certificateRun } from "./certificate-run";
import { writeRun } from "./format";
import { snapshot } from "./snapshot";
import { runStatus } from "./status";
import { budget, draws, uncertainty } from "../jobs/budgets";

interface Accounted {
  output?: unknown;
  refusal?: string;
  /** As far as the reading got. */
  lines: AccountLine[];
}

/** Another task, with the account of its reading: an open account cannot follow a task into a worker. */
function accounted({ task, input }: { task: string; input: unknown }): Accounted {
  const account = new Account();
  try {
    const output: unknown = withAccount(account, () => runTask(task as TaskName, input as never));
    return { output, lines: account.lines };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { refusal: error.message, lines: account.lines };
  }
}

/** Everything that may take long. Inputs and outputs are plain data, so that they can pass to and from a worker. */
export const TASKS = {
  fem,
  lambda,
  fallRate,
  gapProfile,
  femPoints,
  femDetail,
  drawing,
  studyPoint,
  identifiedRecord,
  identifiedResiduals,
  designStart,
  designTrial,
  designRecord,
  uncertainty,
  budget,
  draws,
  summary: (input: Draws & { budget: Budget }): MonteCarloResult => summariseDraws(input, input.budget),
  snapshot,
  writeRun,
  runStatus,
  certificateRun,
  ...PDF_TASKS,
  jobReport,
  jobPart,
  // The XML reader is loaded on demand, so that it does not delay the functions.
  importCertificates: async (request: ImportRequest): Promise<ImportResult> =>
    (await import(/* webpackChunkName: "import" */ "../jobs/import/import")).importCertificates(request),
  accounted,
  ...CALCULATIONS,
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<K extends TaskName> = Parameters<(typeof TASKS)[K]>[0];
export type TaskOutput<K extends TaskName> = ReturnType<(typeof TASKS)[K]>;

export function runTask<K extends TaskName>(task: K, input: TaskInput<K>): TaskOutput<K> {
  return (TASKS[task] as (input: TaskInput<K>) => TaskOutput<K>)(input);
}
