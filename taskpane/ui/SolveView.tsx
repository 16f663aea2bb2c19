import type { JSX } from "preact";
import type { GapField } from "../../src/assembly/solution-detail";
import { refuse, showPressure } from "../../src/refusal";
import type { FemDetail } from "../../src/jobs/assembly/fem";
import { slipNotes } from "../../src/jobs/assembly/slip";
import type { FemPoint } from "../../src/jobs/assembly/tables";
import type { FinishedRun } from "../../src/runs/execute";
import type { Scope } from "../../src/workbook/evaluate";
import { readInputs, type LinkedInputs } from "../inputs";
import { usePane, type Form } from "./context";
import { Field } from "./Field";
import { LineFigure, type Series } from "./Figure";
import { useForm } from "./form";
import { GridTable } from "./GridTable";
import { useDerived } from "./live";
import { RunForm } from "./RunForm";
import { FieldFigures, GeometryFigure } from "./SectionFigures";

export function AssemblyField(): JSX.Element {
  return (
    <Field
      name="assembly"
      label="Assembly"
      hint="Cells, or a design's name"
      cells
      suggestions={["lne-200", "double-piston-500"]}
    />
  );
}

export function readAssemblyFields(form: Form, scope: Scope, pressures: string): Promise<LinkedInputs> {
  if (!form.assembly.trim())
    refuse("Select the cells of an assembly record and press Use selection, or insert an example from Start.");
  return readInputs(scope, { record: form.assembly, at: pressures, table: form.profile });
}

/** Draws the assembly as its field and its cells are now. */
function Preview(): JSX.Element {
  const [{ book, selection }, { form }] = [usePane(), useForm()];
  const { value, error } = useDerived(
    async () =>
      form.assembly.trim()
        ? (await readAssemblyFields(form, book.scope(selection?.sheet ?? ""), "")).inputs
        : undefined,
    (solver, inputs) => solver.run("drawing", { assembly: inputs?.record, profile: inputs?.table }),
    [form.assembly, form.profile],
  );
  return (
    <>
      {value?.parts && <GeometryFigure parts={value.parts} />}
      {(error ?? value?.problem) && <p class="notice warn">{error ?? value?.problem}</p>}
    </>
  );
}

function Results({ run, detail }: { run: FinishedRun; detail: FemDetail }): JSX.Element {
  const { ideal, gaps, pressure } = detail;
  const points = run.points ?? [];
  const byPressure = (value: (point: FemPoint) => number): Series[] =>
    [{ name: "real gap", own: points }, ...(ideal ? [{ name: "ideal gap", own: ideal.points }] : [])].map(
      ({ name, own }) => ({
        name,
        points: own.map((point): [number, number] => [point.pressure / 1e6, value(point)]).sort((a, b) => a[0] - b[0]),
      }),
    );
  const along = (key: "gap" | "unloadedGap" | "pressure", scale: number): Series[] => {
    const series = (field: GapField, name: string): Series => ({
      name,
      points: field.z.map((z, i) => [1e3 * z, scale * field[key][i]]),
    });
    const { floating } = points[0];
    return ideal
      ? [series(gaps[floating], "real gap"), series(ideal.gaps[floating], "ideal gap")]
      : gaps.map((field) => series(field, field.label));
  };
  const [p, z, at] = ["Pressure / MPa", "z from the inlet / mm", showPressure(pressure)];
  const { grid } = run.outputs[0];
  return (
    <>
      <GridTable
        label="Lambda and fall rate"
        grid={grid.map((row) => [row[0], row[2], row[3]])}
        whole={grid}
        digits={4}
      />
      <p class="hint">
        The numerical error is at most {(100 * run.numericalError).toPrecision(2)} % of any of these, by estimate.
      </p>
      {slipNotes(points).map((note) => (
        <p key={note} class="notice warn">
          {note}
        </p>
      ))}
      <LineFigure
        title="Distortion coefficient"
        x={p}
        y="Lambda / 10⁻⁷ MPa⁻¹"
        series={byPressure((point) => point.lambda * 1e13)}
        source={run}
        dots
      />
      <LineFigure
        title="Fall rate"
        x={p}
        y="Fall rate / µm/s"
        series={byPressure((point) => point.fallRate * 1e6)}
        source={run}
        dots
      />
      {ideal && (
        <LineFigure title="Gap without load" x={z} y="Gap / µm" series={along("unloadedGap", 1e6)} source={run} />
      )}
      <LineFigure title={`Gap at ${at}`} x={z} y="Gap / µm" series={along("gap", 1e6)} source={run} />
      <LineFigure title={`Pressure in the gap at ${at}`} x={z} y={p} series={along("pressure", 1e-6)} source={run} />
      <FieldFigures bodies={detail.bodies} pressure={pressure} />
    </>
  );
}

export function SolveView(): JSX.Element {
  return (
    <>
      <h2>Lambda and fall rate by FEM</h2>
      <RunForm<FemDetail>
        kind="FEM"
        fields={["assembly", "pressures", "profile", "units"]}
        request={async (form, scope) => ({
          ...(await readAssemblyFields(form, scope, form.pressures)),
          settings: { units: form.units },
        })}
        extra={(solver, { inputs }) =>
          solver.run("femDetail", { assembly: inputs.record, pressure: inputs.at, profile: inputs.table })
        }
        results={(run, detail) => <Results run={run} detail={detail as FemDetail} />}
      >
        <AssemblyField />
        <Field name="pressures" label="Pressures" hint="Cells, or 20, 70, 120 MPa" cells />
        <Field name="profile" label="Measured profile" hint="Optional" cells />
        <Field name="units" label="Units of the results" hint="SI" />
      </RunForm>
      <Preview />
    </>
  );
}
