// What a sheet says of the pressures that loads generate.
import { resultTable } from "../../cells/results";
import type { Report } from "../../workbook/report";
import type { ModelFamily } from "./model-family";
import { Points, wholeBudget } from "./points";
import { axis, budgetReport, reportTable, seriesOf, statement } from "./report-tables";
import { checkLimit } from "../../limits";
import { refuse } from "../../refusal";

/** So many points stand in the answer. With more, it has the first and the last. */
const LISTED = 5;

/** @param label What a point is called. A number is in SI. */
export function pointsReport(
  family: ModelFamily,
  at: unknown,
  unit: string,
  label: { title: string; unit?: string; text(point: number | string): string },
): Report {
  const points = new Points(family, at);
  const [values, models] = [family.point === "list" ? points.values.map(String) : points.values, points.models];
  if (values.length === 0) refuse("at: its table has no rows yet.");
  checkLimit(values.length, "calibrationPoints", "rows");
  const rows = models.map((model, i) => ({
    point: values[i] as number | string,
    budget: wholeBudget({ ...family, model: model() }),
  }));
  const grid = resultTable(
    rows,
    [
      { title: label.title, unit: family.point === "list" ? undefined : label.unit, value: ({ point }) => point },
      { title: "Pressure", unit: "Pa", value: ({ budget }) => budget.value },
      { title: "U", unit: "Pa", value: ({ budget }) => budget.expanded },
      { title: "Relative U", shownIn: "ppm", value: ({ budget }) => budget.expanded / budget.value },
      { title: "k", value: ({ budget }) => budget.k },
    ],
    unit,
    family.datum,
  );
  const last = rows[rows.length - 1];
  const lines = (rows.length > LISTED ? [rows[0], last] : rows).map(
    ({ point, budget }) => `${label.text(point)}: p = ${statement(budget, unit)}`,
  );
  return {
    answer:
      rows.length > LISTED
        ? [...lines, `These are the first and the last of ${rows.length}. The results have all.`]
        : lines,
    notes: rows.flatMap(({ budget }) => budget.notes),
    tables: [
      reportTable("Pressures", grid, [
        { title: label.title, round: { each: 9 } },
        { title: "Pressure", round: "U" },
        { title: "U", round: { each: 2 } },
        { title: "Relative U", round: { each: 2 } },
        { title: "k", round: 3 },
      ]),
      budgetReport("Budget of the last row", last.budget, unit),
    ],
    plots: [
      {
        title: "Expanded uncertainty",
        x: axis("Pressure", grid, "Pressure"),
        y: "U / ppm",
        fromZero: true,
        series: [seriesOf("U", "dots", grid, "Pressure", "Relative U")],
      },
    ],
  };
}

export const LOAD_LABEL = {
  title: "Load",
  unit: "kg",
  text: (point: number | string): string => (typeof point === "number" ? `${Number(point.toPrecision(9))} kg` : point),
};
