import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ImportedStandard, ImportRequest, ImportResult } from "../../src/jobs/import/import";
import type { Answer, Question } from "../../src/jobs/import/questions";
import { importPlan } from "../../src/jobs/import/sheet";
import { checkLimit } from "../../src/limits";
import { refuse } from "../../src/refusal";
import { sum } from "../../src/statistics";
import { existingIn, writeSheets } from "../templates";
import type { Workbook } from "../workbook";
import { usePane } from "./context";
import { GridTable } from "./GridTable";
import { JobStatus, useJob } from "./job";

async function readFiles(chosen: readonly File[]): Promise<ImportRequest["files"]> {
  checkLimit(sum(chosen.map(({ size }) => size)), "fileBytes", "bytes in all the files");
  return Promise.all(
    chosen.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
}

/** Says where they went. */
async function addStandards(workbook: Workbook, standards: readonly ImportedStandard[]): Promise<string> {
  const plan = importPlan(standards, await existingIn(workbook));
  const { blocks } = plan.content;
  const { row } = blocks.find(({ values }) => values?.[0][0] === `[${standards[0].kind}]`)!;
  const area = {
    sheet: plan.name,
    row,
    column: 0,
    rows: Math.max(...blocks.map((block) => block.row + block.rows)) - row,
    columns: Math.max(...blocks.map((block) => block.column + block.columns)),
  };
  // A formula that shows nothing does not count towards the end of the standards.
  if (!plan.isNew && !(await workbook.isEmpty(area)))
    refuse(`${plan.name} has something in rows ${row + 1} to ${row + area.rows}, where this would go. Move it first.`);
  await writeSheets(workbook, [plan]);
  await workbook.select({ ...area, columns: 2 });
  return `Added ${standards.map(({ name }) => name).join(" and ")} to the sheet ${plan.name}, from row ${row + 1}.`;
}

interface QuestionProps {
  question: Question;
  value: string;
  /** Gives the answer to all the weights of which the same is asked. */
  toAll?(): void;
  onInput(text: string): void;
}

function QuestionField({ question, value, toAll, onInput }: QuestionProps): JSX.Element {
  const { weight, text, choices, problem } = question;
  const control = {
    value,
    "aria-invalid": problem !== undefined,
    onInput: (event: Event) => onInput((event.currentTarget as HTMLInputElement).value),
  };
  return (
    <div>
      <label class="field">
        <b>{weight}</b>: {text}
        {choices ? (
          <select {...control}>
            <option value="">Choose…</option>
            {choices.map(({ value, label }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        ) : (
          <input {...control} />
        )}
      </label>
      {problem && (
        <p class="notice bad" role="alert">
          {problem}
        </p>
      )}
      {toAll && value && (
        <button type="button" onClick={toAll}>
          The same for the unanswered
        </button>
      )}
    </div>
  );
}

function Preview({ standard, rename }: { standard: ImportedStandard; rename(name: string): void }): JSX.Element {
  const { kind, name, certificate, rows, notes } = standard;
  return (
    <>
      <label class="field">
        Name of the {kind.toLowerCase()}
        <input value={name} onInput={(event) => rename(event.currentTarget.value)} />
      </label>
      <p class="hint">Certificate {certificate}</p>
      <GridTable label={`Imported ${kind.toLowerCase()}`} grid={rows} digits={12} />
      {notes.map((note) => (
        <p key={note} class="hint">
          {note}
        </p>
      ))}
    </>
  );
}

const answering =
  ({ topic, weight }: Question | Answer) =>
  (answer: Answer) =>
    answer.topic === topic && answer.weight === weight;

export function ImportPanel(): JSX.Element {
  const { workbook } = usePane();
  const job = useJob();
  const [files, setFiles] = useState<ImportRequest["files"]>([]);
  const [answers, setAnswers] = useState<Answer[]>([]);
  const [{ questions = [], standards = [] }, setResult] = useState<Partial<ImportResult>>({});

  const choose = (input: HTMLInputElement): void => {
    const chosen = [...(input.files ?? [])];
    if (chosen.length === 0) return;
    job.start(async (solver) => {
      setResult({});
      setAnswers([]);
      // Emptied, the field takes the same files again once they have been mended.
      const read = await readFiles(chosen).finally(() => (input.value = ""));
      setFiles(read);
      setResult(await solver.run("importCertificates", { files: read }));
    });
  };
  const textFor = (question: Question): string => answers.find(answering(question))?.text ?? "";
  const answer = (asked: readonly Question[], text: string): void => {
    const others = answers.filter((one) => !asked.some((question) => answering(question)(one)));
    setAnswers([...others, ...asked.map(({ topic, weight }) => ({ topic, weight, text }))]);
    // The rows on show came from the earlier answers.
    setResult({ questions });
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    job.start(async (solver) => {
      if (standards.length === 0) {
        const result = await solver.run("importCertificates", { files, answers });
        setResult(result);
        return result.standards.length === 0 ? "Answer each question above." : undefined;
      }
      const message = await addStandards(
        workbook,
        standards.map((one) => ({ ...one, name: one.name.trim() })),
      );
      setResult({});
      return message;
    });
  };

  return (
    <form aria-label="Import certificates" onSubmit={submit}>
      <h2>Import certificates</h2>
      <p class="hint">
        Certificates of weights become a mass set, and Crossfloat's own of an instrument its record. They go below your
        other standards.
      </p>
      <label class="field">
        Digital calibration certificates (XML)
        <input
          type="file"
          accept=".xml,text/xml,application/xml"
          multiple
          disabled={job.busy}
          onChange={(event) => choose(event.currentTarget)}
        />
      </label>
      {questions.length + standards.length > 0 && (
        <>
          <p class="hint">{files.map(({ name }) => name).join(", ")}</p>
          {questions.map((question) => {
            const isShared = question.topic !== "weight-name" && question.topic !== "result";
            const alike = questions.filter((other) => isShared && other.topic === question.topic && !textFor(other));
            return (
              <QuestionField
                key={`${question.topic} ${question.weight}`}
                question={question}
                value={textFor(question)}
                toAll={alike.length > 0 ? () => answer(alike, textFor(question)) : undefined}
                onInput={(text) => answer([question], text)}
              />
            );
          })}
          {standards.map((standard, i) => (
            <Preview
              key={i}
              standard={standard}
              rename={(name) => setResult({ questions, standards: standards.with(i, { ...standard, name }) })}
            />
          ))}
          <div class="row">
            <button class="primary">{standards.length > 0 ? "Add to the standards" : "Continue"}</button>
            <button type="button" onClick={() => setResult({})}>
              Discard
            </button>
          </div>
        </>
      )}
      <JobStatus job={job} />
    </form>
  );
}
