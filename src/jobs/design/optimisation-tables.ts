// The tables and plots of an optimisation.
import type { DesignPerformance } from "../../assembly/design-performance";
import type { AssemblyResult } from "../../assembly/model";
import type { OptimisedDesign } from "../../assembly/optimise";
import type { ResultGrid } from "../../cells/grid";
import { resultTable, type ResultColumn } from "../../cells/results";
import { largest, smallest } from "../../statistics";
import type { ReportPlot } from "../../workbook/report";
import { slipNotes } from "../assembly/slip";
import { isFine } from "../assembly/sweep";
import type { DesignStart } from "./optimisation";

type Optimum = Pick<OptimisedDesign, "values" | "performance">;

/** A value within this share of a limit is held by it. */
const HELD = 2e-3;

/** The estimated numerical error of the largest area change. */
export function areaChangeError({ points }: DesignPerformance): number {
  return largest(points.map(({ lambdaError, pressure }) => lambdaError * pressure));
}

/** A row for each variable and each result, from the start to the optimum. Without an optimum that column is left out. */
export function summaryTable(problem: DesignStart, optimum: Optimum | undefined, units: unknown): ResultGrid {
  const { variables, fallRateCap, leastGap, start } = problem;
  const [before, after] = [typeof start === "string" ? undefined : start, optimum?.performance];
  type Line = Omit<ResultColumn<never>, "value"> & { cells: (number | undefined)[] };
  const lines: Line[] = [
    ...variables.map(({ name, unit, start: first, lower, upper }, j) => ({
      title: name,
      unit,
      fine: isFine(name),
      cells: [first, optimum?.values[j], lower, upper],
    })),
    { title: "Largest area change", shownIn: "ppm", cells: [before?.areaChange, after?.areaChange] },
    { title: "Area change error", shownIn: "ppm", cells: [before, after].map((one) => one && areaChangeError(one)) },
    { title: "Largest fall rate", unit: "m/s", cells: [before?.fallRate, after?.fallRate, undefined, fallRateCap] },
    { title: "Smallest gap", unit: "m", fine: true, cells: [before?.smallestGap, after?.smallestGap, leastGap] },
  ];
  const across = resultTable(
    [0, 1, 2, 3],
    lines.map((line) => ({ ...line, value: (i: number) => line.cells[i] })),
    units,
  );
  const noteOf = ({ cells: [, value, lower, upper] }: Line): string => {
    if (value === undefined) return "";
    const reach =
      HELD *
      (lower === undefined || upper === undefined ? value : Math.min(upper - lower, Math.abs(value) || Infinity));
    return value - (lower ?? -Infinity) <= reach
      ? "At its lower bound"
      : (upper ?? Infinity) - value <= reach
        ? "At its upper bound"
        : "";
  };
  return [
    ["Quantity", "Start", "Optimum", "Lower bound", "Upper bound", "Note"],
    ...lines.map((line, j) => [...across.map((row) => row[j]), noteOf(line)]),
    ...(after ? slipNotes(after.points) : []).map((note) => ["Note", "", "", "", "", note]),
  ].map((row) => (optimum ? row : row.filter((_, j) => j !== 2 && j !== 5)));
}

/** The optimum and the start, at each pressure. */
export function curvesTable({ start }: DesignStart, { points }: DesignPerformance, units: unknown): ResultGrid {
  const columnsOf = (own: readonly AssemblyResult[], name: (title: string) => string): ResultColumn<number>[] => [
    { title: name("Area change"), shownIn: "ppm", value: (i) => own[i].lambda * own[i].pressure },
    { title: name("Fall rate"), unit: "m/s", value: (i) => own[i].fallRate },
    {
      title: name("Smallest gap"),
      unit: "m",
      fine: true,
      value: (i) => smallest(own[i].gaps.map((gap) => gap.smallest)),
    },
  ];
  return resultTable(
    [...points.keys()],
    [
      { title: "Pressure", unit: "Pa", value: (i) => points[i].pressure },
      ...columnsOf(points, (title) => title),
      ...(typeof start === "string" || start.points === points
        ? []
        : columnsOf(start.points, (title) => `${title} at start`)),
    ],
    units,
  );
}

/** Several designs together, as in figure 6 of the double-piston paper. */
export function designPlots(designs: readonly { name: string; points: readonly AssemblyResult[] }[]): ReportPlot[] {
  const plot = (title: string, unit: string, value: (point: AssemblyResult) => number): ReportPlot => ({
    title,
    x: "Pressure / MPa",
    y: `${title} / ${unit}`,
    series: designs.flatMap(({ name, points }) =>
      (["line", "dots"] as const).map((kind) => ({
        name,
        kind,
        points: points.map((point) => [point.pressure / 1e6, 1e6 * value(point)] as const),
      })),
    ),
  });
  const tops = designs.map(({ points }) => Math.max(...points.map((point) => point.fallRate)));
  // A slow design would lie on the axis.
  const areUnlike = Math.max(...tops) > 10 * Math.min(...tops);
  return [
    plot("Area change", "ppm", (point) => point.lambda * point.pressure),
    { ...plot("Fall rate", "µm/s", (point) => point.fallRate), ...(areUnlike && { logarithmic: "y" as const }) },
  ];
}
