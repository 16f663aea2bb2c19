import type { StoredSheet } from "../files/book";
import { readXlsx } from "../files/workbook-reader";
import { callFunction, describeError } from "../functions/registry";
import { useSolver } from "../functions/solver";
import { placed, refuse, show } from "../src/refusal";
import { fullAddress } from "../src/workbook/address";
import type { SheetCells } from "../src/workbook/content";
import { scopeIn } from "../src/workbook/evaluate";
import { checkFormulas } from "../src/workbook/recompute";
import { agreementTolerance, auditRequest, differences, type Difference } from "../src/runs/compare";
import { executeRun } from "../src/runs/execute";
import { findRuns, readLinks, type FoundRun } from "../src/runs/sheet";
import { runStatus, type RunStatus } from "../src/runs/status";
import { directSolver } from "../src/runs/direct-solver";
import { readBytes } from "./arguments";
import { describeFormulas } from "./formulas";

interface Report {
  address: string;
  state: RunStatus["state"] | "unreadable";
  status: string;
  /** Whether the stored inputs give the stored results. */
  agrees: boolean;
  differences: Difference[];
}

async function checkRun(found: FoundRun, sheets: readonly SheetCells[]): Promise<Report> {
  const report: Report = {
    address: fullAddress(found.area),
    state: "unreadable",
    status: "",
    agrees: false,
    differences: [],
  };
  try {
    const inputs = await readLinks(found.links, scopeIn(sheets, found.area.sheet, callFunction));
    const { run, state, text } = runStatus({ cells: found.cells, inputs });
    Object.assign(report, { state, status: `${run.kind}, ${text}` });
    const { outputs } = await executeRun(directSolver, auditRequest(run));
    report.differences = differences(run, outputs[0].grid, agreementTolerance(run));
    return { ...report, agrees: report.differences.length === 0 };
  } catch (error) {
    return { ...report, status: [report.status, describeError(error)].filter(Boolean).join("; ") };
  }
}

function describe({ address, status, agrees, differences: found }: Report): string {
  const verdict = agrees
    ? "recomputed, and it agrees"
    : found.length > 0
      ? "recomputed, and it DIFFERS"
      : "could NOT be recomputed";
  const lines = found
    .slice(0, 10)
    .map(
      ({ row, column, before, after }) =>
        `    ${column} at ${row}: stored ${show(before, 10)}, recomputed ${show(after, 10)}`,
    );
  return [`${address}: ${status}`, `  ${verdict}`, ...lines].join("\n");
}

interface CheckOptions {
  json?: boolean;
  requireCurrent?: boolean;
  formulas?: boolean;
}

export async function checkCommand(path: string, options: CheckOptions): Promise<void> {
  useSolver(() => directSolver);
  const read = async (): Promise<StoredSheet[]> => (await readXlsx(readBytes(path))).sheets;
  const sheets = await read().catch((error: unknown) => Promise.reject(placed(path, error)));
  const found = findRuns(sheets);
  if (found.length === 0 && !options.formulas)
    refuse(`${path}: the workbook has no run records, so nothing was checked. Add --formulas to check its formulas.`);
  const runs: Report[] = [];
  for (const run of found) runs.push(await checkRun(run, sheets));
  const failed = runs.filter(
    ({ agrees, state }) => !agrees || state === "edited" || (state === "stale" && options.requireCurrent),
  );
  const formulas = options.formulas ? await checkFormulas(sheets, callFunction) : undefined;
  const lines = [
    ...runs.map(describe),
    ...(runs.length > 0 ? [`${runs.length - failed.length} of ${runs.length} runs pass.`] : []),
    ...(formulas ? describeFormulas(formulas) : []),
  ];
  console.log(options.json ? JSON.stringify(formulas ? { runs, formulas } : runs) : lines.join("\n"));
  if (failed.length > 0 || formulas?.some(({ verdict }) => verdict === "differs")) process.exitCode = 1;
}
