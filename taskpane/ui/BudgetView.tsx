import { barX, rectY, ruleX, type PlotOptions } from "@observablehq/plot";
import type { JSX } from "preact";
import { refuse, show } from "../../src/refusal";
import type { FinishedRun } from "../../src/runs/execute";
import { resultUnit } from "../../src/jobs/common/budget-tables";
import { ADAPTIVE, type MonteCarloRun } from "../../src/runs/monte-carlo";
import { showTo, typeset } from "../../src/cells/display";
import { heading } from "../../src/cells/results";
import { singleCell, textOf } from "../../src/cells/grid";
import { shownVerdict } from "../../src/uncertainty/monte-carlo";
import { fromSI } from "../../src/units/unit";
import { parseAddress } from "../../src/workbook/address";
import type { Scope } from "../../src/workbook/evaluate";
import { splitCall } from "../../src/workbook/formula";
import { readInputs, readReference } from "../inputs";
import { isPin } from "../pins";
import { Field } from "./Field";
import { Figure, Legend, PENS } from "./Figure";
import { mayBeCells } from "./form";
import { GridTable } from "./GridTable";
import { RunForm } from "./RunForm";

const MODELS = ["pressure", "nominal pressure", "crossfloat", "fpb", "v1600", "lambda", "fall rate", "area0"];
const MOST_BARS = 12;
const VERDICTS = {
  valid: "The first-order (GUM) result is valid.",
  "valid to one digit":
    "The first-order (GUM) result is valid for an uncertainty with one digit. Even the most draws cannot tell whether it is for two. The Monte Carlo interval holds either way.",
  "not valid": "The first-order (GUM) result is not valid: state the Monte Carlo interval.",
  undecided:
    "These draws do not decide whether the first-order (GUM) result is valid. The Monte Carlo interval holds either way.",
};

function Results({
  run,
  monteCarlo: { result, budget },
}: {
  run: FinishedRun;
  monteCarlo: MonteCarloRun;
}): JSX.Element {
  const unit = resultUnit(budget, run.settings.units);
  const offset = (value: number): number => (value - budget.value) / unit.factor;
  const histogram = (): PlotOptions => ({
    x: { label: heading("Difference from the first-order value", unit), ticks: 3 },
    y: { label: "Draws" },
    marks: [
      rectY(result.histogram, {
        x1: (bin) => offset(bin.from),
        x2: (bin) => offset(bin.to),
        y: "count",
        fill: "currentColor",
        fillOpacity: 0.35,
      }),
      ruleX(result.symmetric.map(offset), { ...PENS[0], strokeWidth: 2 }),
      ruleX(
        [-1, 1].map((side) => (side * budget.expanded) / unit.factor),
        { ...PENS[1], strokeWidth: 2 },
      ),
    ],
  });
  const bars = [...budget.lines]
    .sort((a, b) => Math.abs(b.contribution) - Math.abs(a.contribution))
    .slice(0, MOST_BARS);
  const contributions = (): PlotOptions => ({
    height: 44 + 18 * bars.length,
    marginLeft: 104,
    marginTop: 6,
    marginRight: 22,
    grid: false,
    x: { label: heading("Contribution", unit), ticks: 2, grid: true },
    y: {
      label: null,
      type: "band",
      domain: bars.map((line) => line.name),
      tickFormat: (name: string) => (name.length > 19 ? `${name.slice(0, 18)}…` : name),
      ticks: bars.map((line) => line.name),
    },
    marks: [barX(bars, { y: "name", x: (line) => Math.abs(line.contribution) / unit.factor, fill: PENS[0].stroke })],
  });
  return (
    <>
      <p class={`notice ${result.verdict === "valid" ? "good" : "warn"}`}>{VERDICTS[shownVerdict(result)]}</p>
      <p>
        Monte Carlo interval for {show(100 * budget.probability)} %:{" "}
        {result.symmetric
          .map((end) => showTo(fromSI(end, unit), (result.symmetric[1] - result.symmetric[0]) / 2 / unit.factor))
          .join(" to ")}{" "}
        {typeset(unit.symbol)}.
        {budget.expanded > 0 &&
          ` Its ends are within ${show((100 * result.difference) / budget.expanded, 2)} % of U from those of first order.`}
      </p>
      {result.failed > 0 && (
        <p class="notice warn">
          {show(result.failed)} of {show(result.draws)} draws failed and are left out. The first: {result.firstFailure}
        </p>
      )}
      <Figure title="Distribution of the result" options={histogram} source={run}>
        <Legend names={["Monte Carlo interval", "first-order interval"]} />
      </Figure>
      <Figure title="Largest contributions" options={contributions} source={run} />
      <GridTable label="Monte Carlo summary" grid={run.outputs[0].grid} digits={8} />
    </>
  );
}

/** A defined name counts unless a model has the same name. */
async function isModelInCell(scope: Scope, text: string): Promise<boolean> {
  if (isPin(text) || splitCall(text) || mayBeCells("model", text)) return true;
  return !MODELS.includes(text.toLowerCase()) && !parseAddress(text, "") && (await scope.find(text)) !== undefined;
}

export function BudgetView(): JSX.Element {
  const request: Parameters<typeof RunForm>[0]["request"] = async (form, scope) => {
    if (!form.record.trim())
      refuse("Select the cells of a record and press Use selection, or insert an example from Start.");
    const link = (await isModelInCell(scope, form.model.trim())) && { model: form.model.trim() };
    const model = link ? textOf(singleCell(await readReference(scope, link.model), "model")) : form.model;
    const { seed, coverage, modelUnits: units } = form;
    const draws = form.draws.trim() || ADAPTIVE;
    const { inputs, links } = await readInputs(scope, { record: form.record, at: form.at, table: form.table }, true);
    return { inputs, links: { ...links, ...link }, settings: { model, draws, seed, coverage, units } };
  };
  return (
    <>
      <h2>Budget and Monte Carlo</h2>
      <RunForm
        kind="Monte Carlo"
        fields={["model", "record", "at", "table", "draws", "seed", "coverage", "modelUnits"]}
        request={request}
        results={(run) => <Results run={run} monteCarlo={run.monteCarlo as MonteCarloRun} />}
      >
        <Field name="model" label="Model or expression" suggestions={MODELS} />
        <Field name="record" label="Record with uncertainties" hint="Cells" cells />
        <Field name="at" label="At mass, response or pressure" hint="A cell, or 200 MPa" cells />
        <Field name="table" label="Mass set or profile" hint="Optional" cells />
        <div class="row">
          <Field name="draws" label="Draws" hint="Adaptive" />
          <Field name="seed" label="Seed" />
          <Field name="coverage" label="Coverage" />
          <Field name="modelUnits" label="Unit" hint="SI" />
        </div>
      </RunForm>
    </>
  );
}
