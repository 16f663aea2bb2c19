import type { JSX } from "preact";
import type { Report } from "../../src/workbook/report";
import { readJob, type FoundJob } from "../sheet-job";
import { CertificatePanel } from "./CertificatePanel";
import { usePane } from "./context";
import { GridTable } from "./GridTable";
import { useDerived } from "./live";
import { MapFigure } from "./MapFigure";
import { ReportFigure } from "./ReportFigure";

/** A value stays on one line with its uncertainty, and k with its own. */
function AnswerLine({ text }: { text: string }): JSX.Element {
  const pieces = text.split(/(\([^()]{1,18}±[^()]{1,18}\)|\bk = [\d.]+)/);
  return <li>{pieces.map((piece, i) => (i % 2 === 1 ? <span key={i}>{piece}</span> : piece))}</li>;
}

function Tables({ tables }: Pick<Report, "tables">): JSX.Element {
  return (
    <>
      <h2>Tables</h2>
      {tables.map(({ title, shown, grid }) => (
        <details key={title} class="fold">
          <summary>{title}</summary>
          <GridTable label={title} grid={shown} headings={2} digits={15} whole={grid} />
        </details>
      ))}
    </>
  );
}

/** What a job's sheet gives, as its cells are now. */
export function ResultView({ job }: { job: FoundJob }): JSX.Element {
  const { book } = usePane();
  const {
    value: report,
    error,
    pending,
  } = useDerived(
    () => readJob(job, book.scope(job.sheet)),
    (solver, call) => solver.run("jobReport", call),
    [job.sheet, JSON.stringify(job.call)],
  );
  return (
    <section aria-label={`Result of ${job.sheet}`} aria-busy={pending}>
      <h2 class="beside">
        Answer
        {pending && (
          <span class="hint">{report || error ? "The inputs have changed. Calculating…" : "Calculating…"}</span>
        )}
      </h2>
      <div role="status">
        {error && (
          <p class="notice bad">
            <strong>Not calculated.</strong> {error}
          </p>
        )}
        {report && (
          <ul class="answer">
            {report.answer.map((line) => (
              <AnswerLine key={line} text={line} />
            ))}
          </ul>
        )}
      </div>
      {report?.notes.map((note) => (
        <p key={note} class="notice warn">
          {note}
        </p>
      ))}
      {report?.maps?.map((map) => (
        <MapFigure key={map.title} map={map} />
      ))}
      {report?.plots.map((plot) => (
        <ReportFigure key={plot.title} plot={plot} />
      ))}
      {report && report.tables.length > 0 && <Tables tables={report.tables} />}
      <CertificatePanel job={job} />
    </section>
  );
}
