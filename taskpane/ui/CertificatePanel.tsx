import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { fileNameOf, writeDcc } from "../../src/certificate/dcc";
import { logoOf } from "../../src/certificate/logo";
import { isCertified } from "../../src/jobs/certified";
import { checkLimit } from "../../src/limits";
import type { Solver } from "../../src/runs/solver";
import { BookState } from "../book-state";
import { certificateNow, storeLogo, workbookLogo, writeCertificate } from "../certificate";
import { readJob, type FoundJob } from "../sheet-job";
import { CertificatePreview } from "./CertificatePreview";
import { usePane } from "./context";
import { download } from "./download";
import { JobStatus, useJob } from "./job";
import { useDerived, useLive } from "./live";
import "./certificate.css";

function OpenPanel({ job }: { job: FoundJob }): JSX.Element {
  const { workbook, book, refresh } = usePane();
  const [work, picker] = [useJob(), useRef<HTMLInputElement>(null)];
  const { value, error, pending } = useDerived(
    () => readJob(job, book.scope(job.sheet)),
    (solver, call) => solver.run("certificateRun", call),
    [job.sheet, JSON.stringify(job.call)],
  );
  const logo = useLive(() => workbookLogo(book), [book]);
  const certificate = value?.certificate;
  useEffect(() => work.clearError(), [JSON.stringify(certificate)]);

  const writeSheet = async (solver: Solver): Promise<string> => {
    const { sheet, recordSheet } = await writeCertificate(workbook, solver, job);
    const lacking = logo.value && certificate?.laboratory.showsLogo ? "The plots and the logo are" : "The plots are";
    return `Written to the sheet ${sheet}. The sheet ${recordSheet} tells whether it is still current. ${lacking} only in the PDF.`;
  };
  const save = (extension: "pdf" | "xml") => async (solver: Solver) => {
    const now = (await certificateNow(workbook, solver, job)).certificate;
    const content =
      extension === "xml"
        ? writeDcc(now)
        : await solver.run(
            "certificatePdf",
            { certificate: now, logo: await workbookLogo(new BookState(workbook)) },
            true,
          );
    const name = `${fileNameOf(now)}.${extension}`;
    download(name, [content as BlobPart], `application/${extension}`);
    return `Made ${name}. Look for it among your downloads.`;
  };
  const chooseLogo = (input: HTMLInputElement): void => {
    const [file] = input.files ?? [];
    input.value = "";
    if (!file) return;
    work.start(async (solver) => {
      checkLimit(file.size, "logoBytes", "bytes in the logo");
      const picture = logoOf(new Uint8Array(await file.arrayBuffer()));
      await solver.run("checkLogo", picture, true);
      const sheet = await storeLogo(workbook, picture);
      await refresh();
      return `The logo is kept on the sheet ${sheet}.`;
    });
  };
  const button = (label: string, action: () => void): JSX.Element => (
    <button type="button" aria-disabled={work.busy} onClick={action}>
      {label}
    </button>
  );

  return (
    <div aria-busy={pending}>
      <p class="hint">Its details are under [Certificate] on the job's sheet, and under [Laboratory] on Standards.</p>
      <div role="status">
        {pending && <p class="hint">{certificate ? "The inputs have changed. Preparing…" : "Preparing…"}</p>}
        {error && <p class="notice bad">{error}</p>}
        {logo.error && <p class="notice warn">{logo.error}</p>}
        {certificate && certificate.draft.length > 0 && (
          <div class="notice warn">
            It is marked as a draft:
            <ul lang={certificate.language}>
              {certificate.draft.map((reason) => (
                <li key={reason}>{reason}</li>
              ))}
            </ul>
          </div>
        )}
      </div>
      <div class="row wrap">
        {button("Save PDF", () => work.start(save("pdf")))}
        {button("Save DCC", () => work.start(save("xml")))}
        {button("Write sheet", () => work.start(writeSheet))}
        {button("Choose logo", () => picker.current?.click())}
        <input
          ref={picker}
          hidden
          type="file"
          accept="image/png,image/jpeg"
          onChange={(event) => chooseLogo(event.currentTarget)}
        />
      </div>
      <JobStatus job={work} />
      {certificate && <CertificatePreview certificate={certificate} logo={logo.value} />}
    </div>
  );
}

/** It does no work while it is folded. */
export function CertificatePanel({ job }: { job: FoundJob }): JSX.Element | null {
  const [open, setOpen] = useState(false);
  if (!isCertified(job.template.id)) return null;
  return (
    <details class="fold certificate" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Certificate</summary>
      {open && <OpenPanel job={job} />}
    </details>
  );
}
