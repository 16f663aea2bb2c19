// The job that a sheet holds, known by its PB.JOB formula.
import { singleCell, textOf } from "../src/cells/grid";
import { nameKey } from "../src/cells/vocabulary";
import { TEMPLATES } from "../src/jobs/list";
import { jobCallOf, type JobCall } from "../src/jobs/sheets";
import { constantOf, type Scope } from "../src/workbook/evaluate";
import { withSheets } from "../src/workbook/references";
import type { Template } from "../src/workbook/template";
import type { BookState } from "./book-state";
import { readReference } from "./inputs";

export interface FoundJob {
  /** The same for a job's inputs and its results, wherever their cells move. */
  key: string;
  template: Template;
  /** The one with the inputs. */
  sheet: string;
  /** Each address has its sheet. So has each name on a copy of a sheet, which Excel spells as the original's. */
  call: Required<JobCall<string>>;
}

export async function findJob(book: BookState, sheet: string): Promise<FoundJob | undefined> {
  const cells = await book.cells(sheet);
  for (const { formula } of cells.formulas) {
    const call = jobCallOf(formula) && jobCallOf(withSheets(formula, cells));
    if (!call) continue;
    const id = nameKey(textOf(singleCell(constantOf(call.job), "job")));
    const template = TEMPLATES.find((one) => [one.id, one.title].map(nameKey).includes(id));
    if (!template) continue;
    const inputs = await book.find(call.inputs, sheet);
    return { key: `${template.id} ${call.inputs}`, template, sheet: inputs?.sheet ?? sheet, call };
  }
  return undefined;
}

/** The job as it is now, or undefined if its sheet has gone. */
export async function findAgain(book: BookState, job: FoundJob): Promise<FoundJob | undefined> {
  const inputs = await book.find(job.call.inputs, job.sheet);
  if (!inputs) return undefined;
  const found = await findJob(book, inputs.sheet);
  return found?.key === job.key ? found : { key: job.key, template: job.template, sheet: inputs.sheet, call: job.call };
}

/** The cells of its arguments, as the task `jobReport` takes them. */
export async function readJob({ call }: FoundJob, scope: Scope): Promise<JobCall> {
  const [job, inputs, standards, firstRow] = await Promise.all(
    [call.job, call.inputs, call.standards, call.firstRow].map((text) => readReference(scope, text)),
  );
  return { job, inputs, standards, firstRow };
}

/** What the fields of its solve, study and budget start with. */
export function jobFields({ template: { fields = {} }, call }: FoundJob): Record<string, string> {
  // The sheets state U for this coverage, so a run can be compared with them.
  const all: NonNullable<Template["fields"]> = fields.model ? { coverage: "95.45 %", ...fields } : fields;
  return Object.fromEntries(
    Object.entries(all).map(([name, value]) => [
      name,
      typeof value === "string" ? value : `PB.JOB(${call.job},${call.inputs},${call.standards},"${value.part}")`,
    ]),
  );
}
