import type { JSX } from "preact";
import { ASSEMBLY_FIELDS } from "../../src/jobs/assembly/fields";
import { slipNotes } from "../../src/jobs/assembly/slip";
import type { FinishedRun } from "../../src/runs/execute";
import { CompareDesigns } from "./CompareDesigns";
import type { Form } from "./context";
import { Field } from "./Field";
import { GridTable } from "./GridTable";
import { RunForm } from "./RunForm";
import { AssemblyField, readAssemblyFields } from "./SolveView";
import { StudyFigures } from "./StudyFigures";

export const SWEEPABLE = Object.entries(ASSEMBLY_FIELDS).flatMap(([name, field]) => ("unit" in field ? [name] : []));

function SweepFields({ n }: { n: 1 | 2 }): JSX.Element {
  return (
    <fieldset>
      <legend>{n === 1 ? "First sweep" : "Second sweep (optional)"}</legend>
      <Field name={`sweep${n}`} label="Field or keypoint" hint="gap, or cylinder 5 r" suggestions={SWEEPABLE} />
      <div class="row">
        <Field name={`from${n}`} label="From" hint="0.3 um" />
        <Field name={`to${n}`} label="To" hint="1 um" />
        <Field name={`steps${n}`} label="Steps" />
      </div>
    </fieldset>
  );
}

function Results({ run }: { run: FinishedRun }): JSX.Element {
  const { sweeps = [], rows = [] } = run.study ?? {};
  const { grid } = run.outputs[0];
  const [slip] = slipNotes(rows.map(({ point }) => point).filter((point) => typeof point !== "string"));
  const failures = rows.map(({ point }) => point).filter((point) => typeof point === "string");
  return (
    <>
      {failures.length > 0 && (
        <p class="notice warn">
          {failures.length} of {rows.length} designs have no result; the table gives each cause. The first:{" "}
          {failures[0]}
        </p>
      )}
      {slip && <p class="notice warn">{slip}</p>}
      <StudyFigures grid={grid} sweeps={sweeps} />
      <GridTable label="Designs" grid={grid.map((row) => row.slice(0, sweeps.length + 2))} whole={grid} digits={4} />
    </>
  );
}

const SWEEPS = [1, 2] as const;
const SWEEP_FIELDS = SWEEPS.flatMap((n) => [`sweep${n}`, `from${n}`, `to${n}`, `steps${n}`] as const);

function sweepSettings(form: Form): string[][] {
  return SWEEPS.flatMap((n) => [
    [`sweep ${n}`, form[`sweep${n}`].trim()],
    [`sweep ${n} from`, form[`from${n}`]],
    [`sweep ${n} to`, form[`to${n}`]],
    [`sweep ${n} steps`, form[`steps${n}`]],
  ]);
}

export function StudyView(): JSX.Element {
  return (
    <>
      <h2>Design study</h2>
      <RunForm
        kind="design study"
        fields={["assembly", "profile", "studyPressure", ...SWEEP_FIELDS]}
        request={async (form, scope) => ({
          ...(await readAssemblyFields(form, scope, form.studyPressure)),
          settings: { units: form.units, ...Object.fromEntries(sweepSettings(form)) },
        })}
        results={(run) => <Results run={run} />}
      >
        <AssemblyField />
        <Field name="profile" label="Measured profile" hint="Optional" cells />
        <Field name="studyPressure" label="Pressure" hint="500 MPa" />
        <SweepFields n={1} />
        <SweepFields n={2} />
      </RunForm>
      <CompareDesigns />
    </>
  );
}
