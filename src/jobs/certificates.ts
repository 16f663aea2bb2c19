// From a job's sheet to its certificate. Every number is computed again from the inputs.
import { compose } from "../certificate/compose";
import type { Certificate, Details, Laboratory } from "../certificate/document";
import { wordingIn } from "../certificate/wording";
import { refuse } from "../refusal";
import { assemblyFindings } from "./assembly/certificate";
import { CERTIFIED_JOBS, isCertified } from "./certified";
import { readDetails, readLaboratory } from "./common/certificate-details";
import { LABORATORY_ROWS } from "./common/certificate-rows";
import type { JobForm } from "./common/sheet-job";
import { isSynthetic } from "./common/standards";
import { crossfloatFindings } from "./crossfloat/certificate";
import { fpbFindings } from "./fpb/certificate";
import { gaugeFindings } from "./gauge/certificate";
import { openJob, type JobCall } from "./sheets";
import { v1600Findings } from "./v1600/certificate";

const FINDINGS = {
  crossfloat: crossfloatFindings,
  gauge: gaugeFindings,
  fpb: fpbFindings,
  v1600: v1600Findings,
  assembly: assemblyFindings,
};

export function jobCertificate(call: JobCall): Certificate {
  const { job, form, arguments: args } = openJob(call);
  if (!isCertified(job.id))
    refuse(`The job "${job.id}" has no certificate. These have one: ${Object.keys(CERTIFIED_JOBS).join(", ")}.`);
  const [details, laboratory] = [readDetails(form), readLaboratory(form.standards.laboratory)];
  const say = wordingIn(details.language);
  const findings = FINDINGS[CERTIFIED_JOBS[job.id]](args as never, say);
  const leftOver = examplesIn(form, details, laboratory).map((name) => say.sentence("example", name));
  return compose(details, laboratory, { ...findings, shortfalls: [...findings.shortfalls, ...leftOver] });
}

/** What a real certificate would take from the examples, which stay on the sheet of standards until they are replaced. */
function examplesIn({ picked }: JobForm, { number }: Details, laboratory: Laboratory): string[] {
  // One with no number is a draft anyway.
  if (number === "" || isSynthetic(number)) return [];
  const { name, address, email, country } = laboratory;
  const examples = LABORATORY_ROWS.flatMap(({ example }) => (typeof example === "string" ? example.split("; ") : []));
  const left = [name, ...address, email, country].filter((text) => isSynthetic(text) || examples.includes(text));
  return [...left, ...picked.filter((one) => one.isExample).map((one) => one.name)];
}
