// Figures 6 and 7 of the paper.
import { numbersIn } from "../../cells/display";
import type { ResultGrid } from "../../cells/grid";
import { mean, standardDeviation } from "../../statistics";
import type { PlotSeries, ReportPlot } from "../../workbook/report";
import { axis, seriesOf } from "../common/report-tables";

export function transducerPlots(curve: ResultGrid): ReportPlot[] {
  return [
    {
      title: "Transducer's response",
      x: axis("Mean response", curve, "Response"),
      y: axis("Force", curve, "Force"),
      series: [
        seriesOf("applied ± U", "dots", curve, "Response", "Force", "U(F)"),
        seriesOf("aR + bR²", "line", curve, "Response", "Fitted force"),
      ],
    },
    {
      title: "Interpolation error",
      x: axis("Force", curve, "Force"),
      y: "Error / %",
      series: [seriesOf("error ± U", "dots", curve, "Force", "Interpolation error", "Relative U")],
    },
  ];
}

/** Points within this share of a pressure are repeats of it. */
const SAME_PRESSURE = 0.005;
const CURVE_STEPS = 60;

/** The mean of each pressure's repeats. Its bar is U of the fitted area there, with twice the standard deviation of that mean. */
function meanAreas(points: ResultGrid): PlotSeries["points"] {
  const [pressures, areas, widths] = ["Pressure", "Effective area", "U(A)"].map((title) => numbersIn(points, title));
  const groups: number[][] = [];
  for (const i of [...pressures.keys()].sort((a, b) => pressures[a] - pressures[b])) {
    const last = groups.at(-1);
    if (last && pressures[i] <= (1 + SAME_PRESSURE) * pressures[last[0]]) last.push(i);
    else groups.push([i]);
  }
  return groups.map((group) => {
    const [p, area, width] = [pressures, areas, widths].map((values) => group.map((i) => values[i]));
    const scatter = group.length > 1 ? standardDeviation(area) / Math.sqrt(group.length) : 0;
    return [mean(p), mean(area), Math.hypot(mean(width), 2 * scatter)];
  });
}

/** @param record The balance's, in the units of the points. */
export function areaPlot(points: ResultGrid, record: ResultGrid): ReportPlot {
  const [area, lambda, tare] = ["A0", "lambda", "tare"].map((name) =>
    Number(record.find(([own]) => own === name)?.[1]),
  );
  const means = meanAreas(points);
  const [[from], [to]] = [means[0], means[means.length - 1]];
  const curve = Array.from({ length: CURVE_STEPS + 1 }, (_, i) => {
    const pressure = from * (to / from) ** (i / CURVE_STEPS);
    return [pressure, area * (1 + lambda * pressure + tare / pressure)] as const;
  });
  return {
    title: "Effective area",
    x: axis("Pressure", points, "Pressure"),
    y: axis("Area", points, "Effective area"),
    series: [
      { name: "mean ± U", kind: "dots", points: means },
      { name: "A₀ (1 + λp + Γ/p)", kind: "line", points: curve },
    ],
  };
}
