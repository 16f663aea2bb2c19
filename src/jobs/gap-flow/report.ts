// What the sheet of a gap's flow says.
import { showAmount, showInterval, significant } from "../../cells/display";
import { resultTable } from "../../cells/results";
import { withParts, type Part } from "../../cells/sections";
import { isAxisymmetric } from "../../gap/annulus";
import type { GapMap, RigidFlowResult } from "../../gap/rigid-flow";
import { largest, mean, smallest } from "../../statistics";
import type { PlotSeries, Report, ReportMap, ReportPlot } from "../../workbook/report";
import { reportTable } from "../common/report-tables";
import { gapFlows, gapFlowTable, type GapFlows } from "./gap-flow";
import { readGapFlow } from "./read";

export type GapFlowSheet = Record<"profile" | "conditions", Part>;

const Z = "z from the inlet / mm";

function mapsOf({ z, angles, gap, pressure }: GapMap): ReportMap[] {
  const map = (title: string, unit: string, rows: number[][], factor: number): ReportMap => ({
    title,
    x: { title: "Angle / °", from: 0, to: 360 },
    y: { title: Z, from: 1e3 * z[0], to: 1e3 * z[z.length - 1] },
    unit,
    rows: rows.map((row) => [...angles.keys(), 0].map((j) => factor * row[j])),
  });
  const uneven = pressure.map((row) => row.map((p) => p - mean(row)));
  const isEven = largest(uneven.flat()) < 1e-6 * pressure[0][0];
  return [
    map("Gap", "µm", gap, 1e6),
    map("Pressure above the outlet", "kPa", pressure, 1e-3),
    ...(isEven ? [] : [map("Pressure less its mean round the piston", "kPa", uneven, 1e-3)]),
  ];
}

function plotsOf({ actual, viscous }: GapFlows): ReportPlot[] {
  const along = (name: string, { z }: GapMap, values: number[], factor: number): PlotSeries => ({
    name,
    kind: "line",
    points: z.map((at, i) => [1e3 * at, factor * values[i]]),
  });
  const { map } = actual;
  const widths = map.angles.length > 1 ? { mean, smallest, largest } : { gap: mean };
  const pressures = viscous === actual ? { pressure: actual } : { "with slip": actual, "without slip": viscous };
  return [
    {
      title: "Gap along z",
      x: Z,
      y: "Gap / µm",
      series: Object.entries(widths).map(([name, of]) => along(name, map, map.gap.map(of), 1e6)),
    },
    {
      title: "Mean pressure along z",
      x: Z,
      y: "Pressure above the outlet / kPa",
      series: Object.entries(pressures).map(([name, one]) => along(name, map, one.map.pressure.map(mean), 1e-3)),
    },
  ];
}

export function gapFlowReport(parts: GapFlowSheet): Report {
  return withParts(parts, ({ profile, conditions }) => {
    const problem = readGapFlow(profile, conditions);
    const flows = gapFlows(problem);
    const { actual } = flows;
    const others = Object.entries({ "The mean profile, centred": flows.mean, "Without slip": flows.viscous }).filter(
      ([, one]) => one !== actual,
    );
    const change = ({ area }: RigidFlowResult): number => area / actual.area - 1;
    const models = resultTable(
      [["As it is", actual] as const, ...others],
      [
        { title: "Model", value: ([name]) => name },
        { title: "Effective area", unit: "m2", value: ([, one]) => one.area },
        { title: "Difference", shownIn: "ppm", value: ([, one]) => change(one) },
        { title: "Fall rate", unit: "m/s", value: ([, one]) => one.fallRate },
      ],
      "mm2, um/s",
    );
    return {
      answer: [
        `Effective area = ${showInterval(1e6 * actual.area, 1e6 * actual.areaError, "mm2")}`,
        `Fall rate = ${showInterval(1e6 * actual.fallRate, 1e6 * actual.fallRateError, "um/s")}`,
        ...others.map(
          ([name, one]) =>
            `${name}: the area differs by ${showAmount(Number((1e6 * change(one)).toFixed(2)) + 0, "ppm")}, and the fall rate is ` +
            `${significant(one.fallRate / actual.fallRate, 3)} times as large.`,
        ),
      ],
      notes: ["The walls are rigid and the inputs are taken as exact, so ± is only the numerical error."],
      tables: [
        reportTable("Results", gapFlowTable(flows, "mm2, um/s, um"), [
          { title: "Effective area", round: 9 },
          ...["Fall rate", "Smallest gap", "Largest gap"].map((title) => ({ title, round: 4 })),
        ]),
        reportTable("Models compared", models, [
          { title: "Model" },
          { title: "Effective area", round: 9 },
          { title: "Difference", round: 3 },
          { title: "Fall rate", round: 4 },
        ]),
      ],
      plots: plotsOf(flows),
      maps: isAxisymmetric(problem) ? [] : mapsOf(actual.map),
    };
  });
}
