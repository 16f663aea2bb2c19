import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { ResultGrid } from "../../src/cells/grid";
import { readValue } from "../../src/cells/range";
import { resultTable } from "../../src/cells/results";
import { slipNotes } from "../../src/jobs/assembly/slip";
import type { FemPoint } from "../../src/jobs/assembly/tables";
import { POSITIVE_PRESSURE } from "../../src/jobs/common/quantities";
import { designPlots } from "../../src/jobs/design/optimisation-tables";
import { placed, refuse } from "../../src/refusal";
import type { Solver } from "../../src/runs/solver";
import type { Scope } from "../../src/workbook/evaluate";
import type { ReportPlot } from "../../src/workbook/report";
import { scopeNow } from "../book-state";
import { readInputs } from "../inputs";
import { usePane } from "./context";
import { DESIGN_ROWS, rowsInUse } from "./design-fields";
import { Field } from "./Field";
import { useForm } from "./form";
import { GridTable } from "./GridTable";
import { JobStatus, useJob } from "./job";
import { ReportFigure } from "./ReportFigure";

const STEPS = 10;

async function curveOf(solver: Solver, scope: Scope, record: string, top: string): Promise<FemPoint[]> {
  const { inputs } = await readInputs(scope, { record });
  if (!record.trim()) refuse("Select its cells, or name a published design.");
  // The highest goes as it was typed, so that a forgotten unit is refused.
  const highest = readValue(top, "Up to", POSITIVE_PRESSURE);
  const below = Array.from({ length: STEPS - 1 }, (_, i) => [`${(highest * (i + 1)) / STEPS} Pa`]);
  const [last] = await solver.run("femPoints", { assembly: inputs.record, pressure: top }, true);
  return [...(await solver.run("femPoints", { assembly: inputs.record, pressure: below }, true)), last];
}

function tableOf(designs: readonly { name: string; points: FemPoint[] }[]): ResultGrid {
  return resultTable(
    designs.flatMap(({ name, points }) => points.map((point) => ({ name, ...point }))),
    [
      { title: "Design", value: (row) => row.name },
      { title: "Pressure", unit: "Pa", value: (row) => row.pressure },
      { title: "Area change", shownIn: "ppm", value: (row) => row.lambda * row.pressure },
      { title: "Fall rate", unit: "m/s", value: (row) => row.fallRate },
    ],
    "MPa, um/s",
  );
}

/** Area change and fall rate of several assemblies in one pair of plots, each over its own range. */
export function CompareDesigns(): JSX.Element {
  const [{ workbook }, { form, follow }, job] = [usePane(), useForm(), useJob()];
  const [shown, setShown] = useState<{ plots: ReportPlot[]; table: ResultGrid; notes: string[] }>();
  const [[isOpen, setOpen], heading] = [useState(false), useRef<HTMLHeadingElement>(null)];
  // The button that had the focus is gone.
  useEffect(() => heading.current?.focus(), [isOpen]);
  const compare = (event: Event): void => {
    event.preventDefault();
    job.start(async (solver, progress) => {
      setShown(undefined);
      const rows = DESIGN_ROWS.filter((row) => Object.values(row).some((name) => form[name].trim()));
      if (rows.length === 0) refuse("Give the designs to plot, each with its highest pressure.");
      const texts = await follow(Object.fromEntries(rows.map(({ design }) => [design, form[design]])));
      const scope = await scopeNow(workbook);
      let done = 0;
      progress(0);
      const designs = await Promise.all(
        rows.map(async (row) => {
          const title = `Design ${DESIGN_ROWS.indexOf(row) + 1}`;
          const points = await curveOf(solver, scope, texts[row.design] ?? "", form[row.top]).catch((error: unknown) =>
            Promise.reject(placed(title, error)),
          );
          progress(++done / rows.length);
          return { name: form[row.label].trim() || title, points };
        }),
      );
      if (new Set(designs.map(({ name }) => name)).size < designs.length) refuse("Two designs have the same name.");
      setShown({
        plots: designPlots(designs),
        table: tableOf(designs),
        notes: designs.flatMap(({ name, points }) => slipNotes(points).map((note) => `${name}: ${note}`)),
      });
    });
  };
  if (!isOpen) {
    return (
      <div class="row">
        <button onClick={() => setOpen(true)}>Plot several designs together</button>
      </div>
    );
  }
  return (
    <section aria-label="Several designs together">
      <h2 ref={heading} tabIndex={-1}>
        Several designs together
      </h2>
      <form onSubmit={compare}>
        {rowsInUse(DESIGN_ROWS, form, 2).map(({ design, label, top }, i) => (
          <fieldset key={design}>
            <legend>Design {i + 1}</legend>
            <Field
              name={design}
              label={`Assembly ${i + 1}`}
              hint="Cells, or a design's name"
              cells
              suggestions={["lne-200", "double-piston-500"]}
            />
            <div class="row">
              <Field name={label} label="Name" hint={`Design ${i + 1}`} />
              <Field name={top} label="Up to" hint="500 MPa" />
            </div>
          </fieldset>
        ))}
        <div class="row">
          <button type="submit" aria-disabled={job.busy}>
            Plot together
          </button>
        </div>
        <JobStatus job={job} />
      </form>
      {shown?.notes.map((note) => (
        <p key={note} class="notice warn">
          {note}
        </p>
      ))}
      {shown?.plots.map((plot) => (
        <ReportFigure key={plot.title} plot={plot} />
      ))}
      {shown && (
        <>
          <p class="hint">As the cells were when Plot together was pressed.</p>
          <GridTable label="Their curves" grid={shown.table} digits={4} mostRows={40} />
        </>
      )}
    </section>
  );
}
