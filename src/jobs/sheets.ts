// PB.JOB: finds the job that a sheet names, and gives its report or a part of it.
import { Cache } from "../cache";
import { openAccount } from "../cells/account";
import type { ResultGrid } from "../cells/grid";
import { readText, readWhole } from "../cells/range";
import { nameKey, Vocabulary } from "../cells/vocabulary";
import { isRefusal, refuse, show, within } from "../refusal";
import { SHEET_ROWS } from "../workbook/address";
import { splitCall } from "../workbook/formula";
import { answerCells, NOT_CALCULATED, reportCells, type Report } from "../workbook/report";
import { JobForm, type JobArguments, type SheetJob } from "./common/sheet-job";
import { partCells } from "./common/standards";
import { TEMPLATES } from "./list";

const IDS = new Vocabulary(Object.fromEntries(TEMPLATES.map(({ id, title }) => [id, [title]])));

/** The arguments of PB.JOB but its part. */
export interface JobCall<T = unknown> {
  job: T;
  inputs: T;
  standards?: T;
  firstRow?: T;
}

/** The text of those arguments, if a formula is a call of PB.JOB. */
export function jobCallOf(formula: string): Required<JobCall<string>> | undefined {
  const call = splitCall(formula);
  const [job = "", inputs = "", standards = "", , firstRow = ""] = call?.args ?? [];
  return call?.name === "PB.JOB" ? { job, inputs, standards, firstRow } : undefined;
}

export interface OpenJob {
  job: SheetJob;
  /** With its sections, the standards that it picked, and the laboratory's details. */
  form: JobForm;
  /** Give its parts to a reader through `withParts`, so that messages name the rows of the sheet. */
  arguments: JobArguments;
}

function jobOf({ job }: JobCall): SheetJob {
  const id = within("job", () =>
    IDS.require(readText(job, "job") ?? refuse("Name the job, such as cross-float."), "job"),
  );
  return TEMPLATES.find((template) => template.id === id) as SheetJob;
}

export function openJob(call: JobCall): OpenJob {
  const job = jobOf(call);
  const form = new JobForm(job, call.inputs, call.standards, readWhole(call.firstRow, "firstRow", 1, SHEET_ROWS) ?? 1);
  return { job, form, arguments: job.arguments(form) };
}

/** The answer, the results and the pane all ask for the same report. */
const reports = new Cache<string, Report>(8);

export function jobReport({ job, inputs, standards, firstRow }: JobCall): Report {
  const make = (): Report => {
    const opened = openJob({ job, inputs, standards, firstRow });
    const report = opened.job.report(opened.arguments);
    const examples = opened.form.picked.filter(({ isExample }) => isExample).map(({ name }) => name);
    const synthetic = examples.length > 0 ? [`These standards are synthetic examples: ${examples.join(", ")}.`] : [];
    return { ...report, notes: [...new Set([...report.notes, ...synthetic])] };
  };
  return openAccount() ? make() : reports.get(JSON.stringify([job, inputs, standards]), make);
}

/** The answer and the report are for reading, so they say what is wrong in place of an error. They then hold no number. */
function forReading(
  call: JobCall,
  cells: (report: Report) => ResultGrid,
  otherwise: (message: string) => ResultGrid,
): ResultGrid {
  try {
    return cells(jobReport(call));
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return otherwise(error.message);
  }
}

/** Each figure ends in a hair space. A spreadsheet with a decimal comma would otherwise take the text 12.500 for 12 500. */
function textCells(report: Report): ResultGrid {
  return reportCells(report).map((row) =>
    row.map((cell) => (typeof cell === "string" && /^\s*-?[\d.]+\s*$/.test(cell) ? `${cell}\u200a` : cell)),
  );
}

export function jobPart({ part: partRange, ...call }: JobCall & { part?: unknown }): ResultGrid {
  jobOf(call);
  const part = readText(partRange, "part") ?? "answer";
  const is = (name: string): boolean => nameKey(name) === nameKey(part);
  if (is("answer"))
    return forReading(call, answerCells, (message) =>
      answerCells({ answer: [`${NOT_CALCULATED} ${message}`], notes: [] }),
    );
  if (is("report")) return forReading(call, textCells, () => [[NOT_CALCULATED]]);
  const { job, arguments: args } = openJob(call);
  for (const name of ["record", "at"] as const) if (job.results && is(name)) return partCells(job.results[name](args));
  const name = Object.keys(args).find(is);
  if (name !== undefined) return typeof args[name] === "string" ? [[args[name]]] : partCells(args[name]);
  const { tables } = jobReport(call);
  const known = ["answer", "report", ...tables.map(({ title }) => title), ...Object.keys(args)].join(", ");
  return tables.find(({ title }) => is(title))?.grid ?? refuse(`part: this job has no ${show(part)}. It has ${known}.`);
}
