import { existsSync, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { readXlsx } from "../files/workbook-reader";
import { callFunction } from "../functions/registry";
import { useSolver } from "../functions/solver";
import { writeDcc } from "../src/certificate/dcc";
import type { Certificate } from "../src/certificate/document";
import { logoOf, readLogo } from "../src/certificate/logo";
import { PDF_TASKS } from "../src/certificate/on-demand";
import { isCertified } from "../src/jobs/certified";
import { jobCertificate } from "../src/jobs/certificates";
import { jobCallOf, jobReport, type JobCall } from "../src/jobs/sheets";
import { placed, refuse, show, within } from "../src/refusal";
import { directSolver } from "../src/runs/direct-solver";
import type { SheetCells } from "../src/workbook/content";
import { evaluate, scopeIn } from "../src/workbook/evaluate";
import { readBytes } from "./arguments";

interface Options {
  pdf?: string;
  dcc?: string;
  sheet?: string;
  logo?: string;
  force?: boolean;
}

interface FoundJob {
  /** The sheet of its inputs, then the others that show its results. */
  sheets: string[];
  home: string;
  call: Required<JobCall<string>>;
}

/** Several formulas show one job, so a job is known by its inputs. */
async function findJobs(sheets: readonly SheetCells[]): Promise<FoundJob[]> {
  const jobs = new Map<string, FoundJob>();
  for (const { name, formulas } of sheets)
    for (const call of formulas.flatMap(({ formula }) => jobCallOf(formula) ?? [])) {
      const area = await scopeIn(sheets, name, callFunction).find(call.inputs);
      const key = JSON.stringify([call.job.toLowerCase(), area ?? call.inputs]);
      const job = jobs.get(key) ?? { sheets: [area?.sheet ?? name], home: name, call };
      job.sheets.push(name);
      jobs.set(key, job);
    }
  return [...jobs.values()];
}

async function jobIn(sheets: readonly SheetCells[], wanted: string | undefined): Promise<JobCall> {
  const jobs = await findJobs(sheets);
  if (jobs.length === 0)
    refuse("the workbook has no PB.JOB formula. Insert a job's template from the pane, and fill it in.");
  const namesOf = (all: readonly FoundJob[]): string => all.map((job) => show(job.sheets[0])).join(", ");
  // A job is named by an id that is typed in its formula, unless a user has changed that.
  const certified = jobs.filter(({ call }) => !/^"[a-z-]+"$/.test(call.job) || isCertified(call.job.slice(1, -1)));
  const candidates = wanted || certified.length === 0 ? jobs : certified;
  const chosen = candidates.filter(
    (job) => !wanted || job.sheets.some((name) => name.toLowerCase() === wanted.toLowerCase()),
  );
  if (chosen.length === 0) refuse(`the sheet ${show(wanted)} has no job. These have one: ${namesOf(jobs)}.`);
  if (chosen.length > 1) refuse(`there are several jobs, on the sheets ${namesOf(chosen)}. Choose one with --sheet.`);
  const [{ call, home }] = chosen;
  const [job, inputs, standards, firstRow] = await Promise.all(
    [call.job, call.inputs, call.standards, call.firstRow].map((text) =>
      evaluate(text, scopeIn(sheets, home, callFunction)),
    ),
  );
  return { job, inputs, standards, firstRow };
}

function checkTargets(book: string, { pdf, dcc, force }: Options): void {
  const paths = [pdf, dcc].filter((path) => path !== undefined);
  if (paths.length === 0) refuse("Name what to write: --pdf FILE, --dcc FILE or both.");
  if (new Set([book, ...paths].map((path) => resolve(path))).size <= paths.length)
    refuse("The workbook, the PDF and the DCC must be different files.");
  for (const path of paths) {
    if (!statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory()) refuse(`${path}: there is no such folder.`);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) refuse(`${path}: this is a folder, not a file.`);
    if (existsSync(path) && !force) refuse(`${path}: the file exists. Add --force to replace it.`);
  }
}

export async function certificateCommand(book: string, options: Options): Promise<void> {
  const { pdf, dcc, logo } = options;
  checkTargets(book, options);
  useSolver(() => directSolver);
  const chosenLogo = logo && within(logo, () => logoOf(readBytes(logo)));
  const files = new Map<string, string | Uint8Array>();
  let certificate: Certificate;
  let notes: readonly string[];
  // Nothing is written until all of it can be.
  try {
    const { sheets } = await readXlsx(readBytes(book));
    const job = await jobIn(sheets, options.sheet);
    certificate = jobCertificate(job);
    ({ notes } = jobReport(job));
    if (dcc) files.set(dcc, writeDcc(certificate));
    if (pdf) files.set(pdf, await PDF_TASKS.certificatePdf({ certificate, logo: chosenLogo || readLogo(sheets) }));
  } catch (error) {
    throw placed(book, error);
  }
  for (const [path, content] of files) writeFileSync(path, content);
  const { title, number, draft } = certificate;
  console.log(`${[title, number].filter(Boolean).join(" ")}: wrote ${[...files.keys()].join(" and ")}.`);
  if (draft.length > 0) console.error(["It is marked as a draft:", ...draft].join("\n  "));
  if (notes.length > 0) console.error(["The sheet has notes:", ...notes].join("\n  "));
}
