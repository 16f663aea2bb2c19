// What the V1600's sheet says of its throttles: tables 1 to 5 and figures 2 to 4 of the paper.
import { numbersIn } from "../../cells/display";
import type { ResultGrid } from "../../cells/grid";
import { largest, smallest } from "../../statistics";
import type { PlotSeries, Report, ReportPlot } from "../../workbook/report";
import { reportTable, seriesOf } from "../common/report-tables";

export type Findings = Pick<Report, "tables" | "plots">;

const ends = (values: readonly number[]): number[] => [smallest(values), largest(values)];

export function modelFindings(models: ResultGrid, lines: ResultGrid): Findings {
  const over = (name: string, kind: PlotSeries["kind"], column: string): PlotSeries =>
    seriesOf(name, kind, models, "Pressure", column);
  return {
    tables: [
      reportTable("Lines", lines, [{ title: "Line through" }, { title: "Slope" }, { title: "Intercept", round: 4 }]),
      reportTable("Models", models, [
        { title: "Pressure", round: { each: 9 } },
        { title: "Supply minus ideal", as: "Ps less ideal", round: 3 },
        { title: "Supply minus friction", as: "Ps less friction", round: 3 },
        ...["Euler, actual", "Euler, ideal", "Euler, friction", "Alpha, design", "Alpha, actual"].map((title) => ({
          title,
          round: { each: 3 },
        })),
      ]),
    ],
    plots: [
      {
        title: "Supply pressure",
        x: "Pressure / Pa",
        y: "Supply pressure / Pa",
        series: [over("readings", "dots", "Supply pressure"), over("straight line", "line", "Line")],
      },
      {
        title: "Supply pressure less that of each model",
        x: "Pressure / Pa",
        y: "Deviation / Pa",
        series: [
          over("ideal device", "dots", "Supply minus ideal"),
          over("friction model", "dots", "Supply minus friction"),
        ],
      },
      {
        title: "Euler criterion, design against actual",
        x: "Actual (Ps − P)/P",
        y: "Design (Ps − P)/P",
        logarithmic: "both",
        series: [
          seriesOf("ideal device", "dots", models, "Euler, actual", "Euler, ideal"),
          seriesOf("friction model", "dots", models, "Euler, actual", "Euler, friction"),
          { name: "equal", kind: "limit", points: ends(numbersIn(models, "Euler, actual")).map((x) => [x, x]) },
        ],
      },
    ],
  };
}

function alphaPlot(regime: ResultGrid): ReportPlot {
  const series = [
    seriesOf("design", "line", regime, "Reynolds number", "Alpha, design"),
    seriesOf("actual, from Ps", "dots", regime, "Reynolds number", "Alpha, actual"),
    seriesOf("h/H, from the flow", "dots", regime, "Reynolds number", "Alpha, from the flow"),
  ];
  const [transition] = numbersIn(regime, "Transition");
  const heights = ends(series.flatMap(({ points }) => points.map(([, alpha]) => alpha)));
  return {
    title: "Ratio α of the throttles' areas",
    x: "Reynolds number",
    y: "α",
    logarithmic: "y",
    series: [...series, { name: "transition, L/H", kind: "limit", points: heights.map((y) => [transition, y]) }],
  };
}

export function regimeFindings(regime: ResultGrid): Findings {
  const pressure = { title: "Pressure", round: { each: 9 } };
  const rounded = (...names: [title: string, as?: string][]): Parameters<typeof reportTable>[2] =>
    names.map(([title, as]) => ({ title, as, round: { each: 3 } }));
  return {
    tables: [
      reportTable("Fixed throttle", regime, [
        pressure,
        ...rounded(
          ["Reynolds number", "Re"],
          ["Regime"],
          ["Throttle speed"],
          ["Flow"],
          ["Laminar flow", "Flow by eq. 9"],
          ["Euler, throttle", "Euler by eq. 8"],
          ["Tapping correction", "Tapping"],
        ),
      ]),
      reportTable("Jet", regime, [
        pressure,
        ...rounded(
          ["Jet speed"],
          ["Jet speed, compressible", "Compressible"],
          ["Effective gap"],
          ["Geometric gap"],
          ["Outflow coefficient", "Outflow µ"],
          ["Alpha, from the flow", "h/H"],
          ["q"],
        ),
      ]),
    ],
    plots: [alphaPlot(regime)],
  };
}
