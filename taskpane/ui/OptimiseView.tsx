import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { showAmount, showInterval } from "../../src/cells/display";
import type { ResultGrid } from "../../src/cells/grid";
import { slipNotes } from "../../src/jobs/assembly/slip";
import { areaChangeError, designPlots } from "../../src/jobs/design/optimisation-tables";
import { refuse } from "../../src/refusal";
import type { FinishedRun } from "../../src/runs/execute";
import type { OptimisationRun } from "../../src/runs/optimisation";
import { fullAddress } from "../../src/workbook/address";
import type { Scope } from "../../src/workbook/evaluate";
import type { ReportPlot } from "../../src/workbook/report";
import type { LinkedInputs } from "../inputs";
import { writeDesign } from "../run-writer";
import { usePane, type Form } from "./context";
import { BOUNDS, FALL_RATE_CAP, OPTIMISE_FIELDS, rowsInUse, SMALLEST_GAP, VARIABLE_ROWS } from "./design-fields";
import { Field } from "./Field";
import { useForm } from "./form";
import { GridTable } from "./GridTable";
import { JobStatus, useJob } from "./job";
import { ReportFigure } from "./ReportFigure";
import { RunForm } from "./RunForm";
import { AssemblyField, readAssemblyFields } from "./SolveView";
import { SWEEPABLE } from "./StudyView";

function hasTyped(form: Form): boolean {
  return OPTIMISE_FIELDS.some((name) => name !== BOUNDS && form[name].trim());
}

async function readFields(form: Form, scope: Scope): Promise<LinkedInputs> {
  const read = await readAssemblyFields({ ...form, profile: form[BOUNDS] }, scope, form.pressures);
  if (!hasTyped(form)) return read;
  if (form[BOUNDS].trim()) refuse("The bounds are given both as cells and in the fields below. Clear one of the two.");
  const table = [
    ["variable", "lower", "upper"],
    ...VARIABLE_ROWS.map(({ variable, lower, upper }) => [form[variable], form[lower], form[upper]]),
    ["fall rate", "", form[FALL_RATE_CAP]],
    ["smallest gap", form[SMALLEST_GAP], ""],
  ];
  return { ...read, inputs: { ...read.inputs, table } };
}

function TypedBounds(): JSX.Element | null {
  const { form } = useForm();
  if (form[BOUNDS].trim() && !hasTyped(form)) return null;
  return (
    <>
      {rowsInUse(VARIABLE_ROWS, form).map(({ variable, lower, upper }, i) => (
        <fieldset key={variable}>
          <legend>
            Variable {i + 1}
            {i > 0 && " (optional)"}
          </legend>
          <Field name={variable} label="Field or keypoint" hint="gap, or cylinder 5 r" suggestions={SWEEPABLE} />
          <div class="row">
            <Field name={lower} label="Lower bound" hint="0.3 um" />
            <Field name={upper} label="Upper bound" hint="0.8 um" />
          </div>
        </fieldset>
      ))}
      <div class="row">
        <Field name={FALL_RATE_CAP} label="Fall rate at most" hint="The start's" suggestions={["none"]} />
        <Field name={SMALLEST_GAP} label="Gap at least" hint="0.1 um" />
      </div>
    </>
  );
}

function trialsPlot({ trials, performance, problem: { start, fallRateCap } }: OptimisationRun): ReportPlot {
  const dots = (name: string, ...designs: (typeof start)[]): ReportPlot["series"][number] => ({
    name,
    kind: "dots",
    points: designs.flatMap((one) =>
      typeof one === "string" ? [] : [[1e6 * one.fallRate, 1e6 * one.areaChange] as const],
    ),
  });
  const series = [
    dots("start", start),
    dots("optimum", performance),
    dots("tried", ...trials.map((trial) => trial.performance)),
  ];
  const heights = series.flatMap(({ points }) => points.map(([, y]) => y));
  const cap = (at: number): ReportPlot["series"][number] => ({
    name: "cap",
    kind: "limit",
    points: [0, Math.max(...heights)].map((y) => [1e6 * at, y]),
  });
  return {
    title: "The designs that were tried",
    x: "Largest fall rate / µm/s",
    y: "Largest area change / ppm",
    series: [series[2], series[0], series[1], ...(fallRateCap ? [cap(fallRateCap)] : [])],
  };
}

function Design({ grid }: { grid: ResultGrid }): JSX.Element {
  const [{ workbook }, job] = [usePane(), useJob()];
  const write = async (): Promise<string> =>
    `The design is at ${fullAddress(await writeDesign(workbook, grid))}. Any function takes it as its assembly.`;
  return (
    <>
      <div class="row">
        <button onClick={() => job.start(write)}>Write the design alone</button>
      </div>
      <JobStatus job={job} />
      <details class="fold">
        <summary>The design's record</summary>
        <GridTable label="Design" grid={grid} digits={8} />
      </details>
    </>
  );
}

function Results({ run }: { run: FinishedRun }): JSX.Element {
  const found = run.optimisation as OptimisationRun;
  const { performance, trials, settled, problem } = found;
  const [summary, , design] = run.outputs.map(({ grid }) => grid);
  const start = typeof problem.start === "string" ? undefined : problem.start;
  const plots = useMemo(
    () => [
      ...designPlots([
        ...(start ? [{ name: "start", points: start.points }] : []),
        { name: "optimum", points: performance.points },
      ]),
      trialsPlot(found),
    ],
    [run],
  );
  const failures = trials.map((trial) => trial.performance).filter((one) => typeof one === "string");
  const ppm = (change: number): string => showAmount(1e6 * change, "ppm", 3);
  const held = summary.slice(1).filter((row) => row[2] !== "" && row[5] !== "");
  return (
    <>
      <ul class="answer">
        <li>
          The largest area change is{" "}
          {showInterval(1e6 * performance.areaChange, 1e6 * areaChangeError(performance), "ppm")}
          {start && `, from ${ppm(start.areaChange)} at the start`}.
        </li>
      </ul>
      {!start && <p class="notice warn">The starting design cannot be solved. {String(problem.start)}</p>}
      {slipNotes(performance.points).map((note) => (
        <p key={note} class="notice warn">
          {note}
        </p>
      ))}
      {!settled && (
        <p class="notice warn">
          The search was still gaining when it ended. Run again with narrower bounds about this design.
        </p>
      )}
      <GridTable
        label="Start and optimum"
        grid={summary.filter((row) => row[2] !== "").map((row) => row.slice(0, 3))}
        whole={summary}
        digits={6}
      />
      <p class="hint">
        {held.map((row) => `${String(row[0]).split(" / ")[0]}: ${String(row[5]).toLowerCase()}. `)}± is the numerical
        error. {trials.length} designs were tried
        {failures.length > 0 ? `, of which ${failures.length} have no result. The first: ${failures[0]}` : "."}
      </p>
      <Design grid={design} />
      {plots.map((plot) => (
        <ReportFigure key={plot.title} plot={plot} />
      ))}
    </>
  );
}

export function OptimiseView(): JSX.Element {
  return (
    <>
      <h2>Least area change</h2>
      <RunForm
        kind="optimisation"
        fields={["assembly", "pressures", "profile", "units", ...OPTIMISE_FIELDS]}
        request={async (form, scope) => {
          if (form.profile.trim())
            refuse(
              "A measured profile cannot be optimised. Clear that field under Solve, to optimise the drawn shape.",
            );
          return { ...(await readFields(form, scope)), settings: { units: form.units } };
        }}
        results={(run) => <Results run={run} />}
      >
        <AssemblyField />
        <Field name="pressures" label="Range of pressures" hint="Cells, or 50, 500 MPa" cells />
        <Field name={BOUNDS} label="Table of bounds" hint="Cells, or type them below" cells />
        <TypedBounds />
      </RunForm>
    </>
  );
}
