// What a sheet says of a cross-float.
import { columnIn, showAmount, withPowersOfTen } from "../../cells/display";
import type { ResultGrid } from "../../cells/grid";
import { valueOf } from "../../uncertainty/measured";
import type { Report } from "../../workbook/report";
import { Calibration, crossfloatModel, crossfloatRecord, type CalibrationArguments } from "./calibration";
import { strayPoint } from "./stray-point";
import { crossfloatModels, crossfloatRange, crossfloatResiduals } from "./tables";
import { headNotes } from "../common/head-note";
import { wholeBudget } from "../common/points";
import { axis, budgetReport, recordReport, reportTable, seriesOf, statement } from "../common/report-tables";

const SYMBOLS: Record<string, string> = { A0: "A₀", lambda: "λ", lambda2: "λ₂", tare: "Γ" };

/** The chosen model may lack a term that the readings show. */
function modelNotes(models: ResultGrid, chosen: string): string[] {
  const [names, significant] = ["Model", "Significant"].map((title) => columnIn(models, title).cells);
  const larger = chosen === "constant" ? ["linear"] : chosen === "linear" ? ["linear with tare", "quadratic"] : [];
  const better = larger.filter((name) => significant[names.indexOf(name)] === "yes");
  const hint = better.includes("linear with tare") ? " A wrong height acts as a tare too." : "";
  return better.length > 0
    ? [`The model ${better.join(" or ")} fits significantly better. See the models in the results.${hint}`]
    : [];
}

function outlierNotes(
  { floated: { areas }, model }: Calibration,
  pressures: ResultGrid[number],
  unit: string,
): string[] {
  const point = strayPoint(areas, model);
  if (!point) return [];
  const at = showAmount(Number(pressures[point.index]), unit);
  return [
    `Point ${point.index + 1}, at ${at}, lies ${showAmount(1e6 * point.share, "ppm", 2)} from the fit of the others, far beyond their scatter. Check its readings.`,
  ];
}

export function calibrationReport(args: CalibrationArguments & { units: string }): Report {
  const calibration = Calibration.read(args);
  const { terms, model, crossfloat } = calibration;
  const budgets = terms.map(({ name }) => wholeBudget(crossfloatModel({ ...args, coefficient: name })));
  const [points, models, range] = [crossfloatResiduals(args), crossfloatModels(args), crossfloatRange(args)];
  const [, , [, ofPressure, , , , , from, to]] = range;
  const { unit, cells: pressures } = columnIn(points, "Pressure");
  const fitted = seriesOf("fitted", "line", points, "Pressure", "Fitted area");
  return {
    answer: [
      ...budgets.map((budget) => `${SYMBOLS[budget.title]} = ${statement(budget, args.units)}`),
      `From ${showAmount(Number(from), "")} to ${showAmount(Number(to), unit)}, by ${crossfloat.points.length} points: ${withPowersOfTen(String(ofPressure))}`,
    ],
    notes: [
      ...outlierNotes(calibration, pressures, unit),
      ...headNotes(crossfloat.points.map(({ surroundings }) => valueOf(surroundings.height ?? 0))),
      ...budgets.flatMap(({ notes }) => notes),
      ...modelNotes(models, model),
    ],
    tables: [
      reportTable("Points", points, [
        { title: "Pressure" },
        { title: "Effective area", round: 8 },
        { title: "Fitted area", round: 8 },
        { title: "Residual", round: 2 },
        { title: "U(A)", round: { each: 2 } },
        { title: "Relative U", round: { each: 2 } },
        { title: "U(p)", round: { each: 2 } },
        { title: "k", round: 3 },
      ]),
      recordReport("Balance record", crossfloatRecord(args)),
      reportTable(
        "Models",
        models.map((row) => row.map((cell) => (String(cell).length > 30 ? "too few points" : cell))),
        [
          { title: "Model" },
          { title: "A0", round: "u(A0)" },
          { title: "u(A0)", round: { each: 2 } },
          { title: "Residual deviation", as: "Scatter", round: { each: 2 } },
          { title: "Term tested" },
          { title: "p-value", round: { each: 2 } },
          { title: "Significant" },
        ],
      ),
      ...budgets.map((budget) => budgetReport(`Budget of ${budget.title}`, budget, args.units)),
    ],
    plots: [
      {
        title: "Effective area",
        x: axis("Pressure", points, "Pressure"),
        y: axis("Area", points, "Effective area"),
        series: [seriesOf("measured", "dots", points, "Pressure", "Effective area"), fitted],
      },
      {
        title: "Residuals",
        x: axis("Pressure", points, "Pressure"),
        y: "Residual / ppm",
        // U is mostly the reference's, and would dwarf the scatter. It has a plot of its own.
        series: [
          seriesOf("residual", "dots", points, "Pressure", "Residual"),
          { ...fitted, points: fitted.points.map(([p]) => [p, 0]) },
        ],
      },
      {
        title: "Expanded uncertainty of the area",
        x: axis("Pressure", points, "Pressure"),
        y: "U / ppm",
        fromZero: true,
        series: [seriesOf("U", "line", points, "Pressure", "Relative U")],
      },
    ],
  };
}
