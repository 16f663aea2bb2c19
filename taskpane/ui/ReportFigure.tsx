import { dot, line, ruleX, type Markish, type PlotOptions } from "@observablehq/plot";
import type { JSX } from "preact";
import { show } from "../../src/refusal";
import type { PlotSeries, ReportPlot } from "../../src/workbook/report";
import { Figure, PENS } from "./Figure";

/** Shapes as well as colours tell series apart, so they stay distinct in high contrast. */
const SHAPES = [
  { symbol: "circle", key: "M11 1.5a3.5 3.5 0 1 0 .01 0Z" },
  { symbol: "square", key: "M8 2h6v6H8Z" },
  { symbol: "triangle", key: "M11 1l4.5 7.5h-9Z" },
  { symbol: "diamond", key: "M11 0l3.5 5-3.5 5-3.5-5Z" },
] as const;
const LIMIT = { stroke: "var(--pen-limit)", strokeDasharray: "4 3" };
const CHARACTER_WIDTH = 5.7;

interface Styled extends PlotSeries {
  pen: (typeof PENS)[number];
  shape: (typeof SHAPES)[number];
}

/** Series of one name, such as the two sides of a tolerance, look alike. */
function styled(series: readonly PlotSeries[]): Styled[] {
  const namesOf = (kinds: string[]): string[] => [
    ...new Set(series.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name)),
  ];
  return series.map((one) => {
    const { stroke } = PENS[namesOf(["dots", "line"]).indexOf(one.name) % PENS.length] ?? LIMIT;
    const turn = namesOf([one.kind]).indexOf(one.name);
    const pen = one.kind === "limit" ? LIMIT : { ...PENS[turn % PENS.length], stroke };
    return { ...one, pen, shape: SHAPES[turn % SHAPES.length] };
  });
}

function marksOf({ kind, points, pen, shape }: Styled): Markish[] {
  if (kind !== "dots") return [line(points, { x: "0", y: "1", ...pen })];
  const bars = points.flatMap(([x, y, bar]) => (bar ? [{ x, low: y - bar, high: y + bar }] : []));
  return [
    ruleX(bars, { x: "x", y1: "low", y2: "high", stroke: pen.stroke, marker: "tick", strokeOpacity: 0.7 }),
    dot(points, { x: "0", y: "1", fill: pen.stroke, symbol: shape.symbol, r: 3, className: "points" }),
  ];
}

/** An area in mm² differs only in its last digits, so its labels are long. */
function labelRoom(series: readonly PlotSeries[]): number {
  let [low, high] = [Infinity, -Infinity];
  for (const { points } of series)
    for (const [, y, bar = 0] of points) [low, high] = [Math.min(low, y - bar), Math.max(high, y + bar)];
  const size = Math.max(Math.abs(low), Math.abs(high));
  const digits = high > low ? Math.min(9, Math.ceil(Math.log10(size / (high - low))) + 2) : 7;
  return Math.max(44, 18 + CHARACTER_WIDTH * show(-size * (1 + 1e-9), digits).length);
}

export function ReportFigure({ plot }: { plot: ReportPlot }): JSX.Element {
  const series = styled(plot.series);
  const scale = (axis: "x" | "y"): PlotOptions["x"] => ({
    label: plot[axis],
    ...([axis, "both"].includes(plot.logarithmic ?? "") && { type: "log", nice: false }),
  });
  const options = (): PlotOptions => ({
    marginLeft: labelRoom(series),
    inset: 6,
    x: scale("x"),
    y: { ...scale("y"), zero: plot.fromZero },
    marks: [...series.filter(({ kind }) => kind !== "dots"), ...series.filter(({ kind }) => kind === "dots")].flatMap(
      marksOf,
    ),
  });
  const keys = series.filter(({ name }, i) => name && series.findIndex((one) => one.name === name) === i);
  return (
    <Figure title={plot.title} options={options} source={plot}>
      <ul class="legend">
        {keys.map(({ name, kind, pen, shape }) => (
          <li key={name}>
            <svg width="22" height="10" aria-hidden="true">
              {kind === "dots" ? (
                <path d={shape.key} fill={pen.stroke} />
              ) : (
                <path d="M0 5h22" stroke={pen.stroke} stroke-dasharray={pen.strokeDasharray} stroke-width="2" />
              )}
            </svg>
            {name}
          </li>
        ))}
      </ul>
    </Figure>
  );
}
