// A plot as SVG, for print: it needs no DOM, and its series differ without colour.
import { superscript } from "../cells/display";
import { largest, smallest } from "../statistics";
import { magnitude } from "../uncertainty/reporting";
import type { PlotSeries } from "../workbook/report";
import { numberOf, sharedExponent, toPlace, type Decimal } from "./decimal";
import type { Plot } from "./document";
import { element, writeMarkup, type Content, type Markup } from "./markup";
import type { Wording } from "./wording";

/** In points. */
export const PLOT_WIDTH = 480;
const [LEFT, RIGHT, TOP, BOTTOM] = [58, 14, 34, 32];
const COLOURS = ["#0F548C", "#B3541E", "#2E7D32", "#6A3D9A"];
const DASHES = [undefined, "6 2", "2 2", "6 2 2 2"];

/** The share of a step by which a value may pass the last tick, as 25.007 does 25. */
const OVERHANG = 0.02;

interface Axis {
  ticks: Decimal[];
  from: number;
  to: number;
}

/** Round numbers from below the values to above them. */
function axisOf(low: number, high: number, count: number): Axis {
  const margin = high - low > 1e-9 * Math.abs(high) ? 0 : Math.abs(high) / 100 || 1;
  const rough = (high - low + 2 * margin) / count;
  const multiple = [1, 2, 5, 10].find((one) => one * 10 ** magnitude(rough) >= rough) ?? 10;
  const step = multiple * 10 ** magnitude(rough);
  const [first, last] = [Math.floor((low - margin) / step + OVERHANG), Math.ceil((high + margin) / step - OVERHANG)];
  const ticks = Array.from({ length: last - first + 1 }, (_, i) => toPlace((first + i) * step, magnitude(step)));
  return { ticks, from: first * step, to: last * step };
}

/** Powers of ten. Its ends are logarithms. */
function decadesOf(low: number, high: number): Axis {
  const from = magnitude(low);
  const to = Math.max(from + 1, Math.ceil(Math.log10(high)));
  return { ticks: Array.from({ length: to - from + 1 }, (_, i) => ({ count: 1, place: from + i })), from, to };
}

function text(content: string, x: number, y: number, more: Markup["attributes"] = {}): Markup {
  return element("text", { x, y, "font-size": 8, fill: "#242424", "text-anchor": "middle", ...more }, content);
}

function marks({ kind, points }: PlotSeries, index: number, pixels: (x: number, y: number) => number[]): Content {
  const stroke = kind === "limit" ? "#616161" : COLOURS[index % COLOURS.length];
  const path = (corners: number[][], dashes?: string): Markup =>
    element("path", {
      d: `M${corners.map((corner) => corner.join(" ")).join("L")}`,
      fill: "none",
      stroke,
      "stroke-width": 0.8,
      "stroke-dasharray": dashes,
    });
  const bars = points.map(([x, y, bar]) => (bar ? path([pixels(x, y - bar), pixels(x, y + bar)]) : undefined));
  const centres = points.map(([x, y]) => pixels(x, y));
  if (kind !== "dots") return [bars, path(centres, kind === "limit" ? "4 3" : DASHES[index % DASHES.length])];
  return [
    bars,
    centres.map(([cx, cy]) => element("circle", { cx, cy, r: 2, stroke, fill: index % 2 ? "#FFFFFF" : stroke })),
  ];
}

export function plotSvg(plot: Plot, say: Wording): string {
  const height = plot.toScale ? 300 : 190;
  const points = plot.series.flatMap((series) => series.points);
  const [xs, ys] = [points.map(([x]) => x), points.flatMap(([, y, bar = 0]) => [y - bar, y + bar])];
  const [inWidth, inHeight] = [PLOT_WIDTH - LEFT - RIGHT, height - TOP - BOTTOM];
  const up = axisOf(smallest(ys), largest(ys), 6);
  const slender = plot.toScale && (largest(xs) - smallest(xs)) / (up.to - up.from) < 0.7;
  const inDecades = plot.logarithmic === "x";
  const across = inDecades ? decadesOf(smallest(xs), largest(xs)) : axisOf(smallest(xs), largest(xs), slender ? 3 : 8);
  const scales = [inWidth / (across.to - across.from), inHeight / (up.to - up.from)];
  const [perX, perY] = plot.toScale ? [smallest(scales), smallest(scales)] : scales;
  const pixels = (x: number, y: number): number[] =>
    [LEFT + ((inDecades ? Math.log10(x) : x) - across.from) * perX, TOP + (up.to - y) * perY].map((value) =>
      Number(value.toFixed(2)),
    );
  const [right, bottom] = pixels(inDecades ? 10 ** across.to : across.to, up.from);
  const grid = (d: string, isZero: boolean): Markup =>
    element("path", { d, stroke: isZero ? "#8A8A8A" : "#E0E0E0", "stroke-width": 0.5 });
  const [xPower, yPower] = [across, up].map(({ ticks }) => sharedExponent(ticks));
  const titled = (title: string, power: number): string =>
    power ? title.replace(" / ", ` / 10${superscript(power)} `) : title;

  // Series of one name, such as the two limits, share a style and an entry of the legend.
  const named = plot.series.filter(({ name }, i) => plot.series.findIndex((one) => one.name === name) === i);
  const styleOf = ({ name }: PlotSeries): number => named.findIndex((one) => one.name === name);
  let next = LEFT;
  const legend = named.map((series) => {
    const x = next;
    next += 34 + 4.2 * series.name.length;
    const sample = (series.kind === "dots" ? [x + 8] : [x, x + 16]).map((at) => [at, 23] as const);
    return [
      marks({ ...series, points: sample }, styleOf(series), (...at) => at),
      text(series.name, x + 20, 26, { "text-anchor": "start" }),
    ];
  });
  const middle = (TOP + bottom) / 2;
  return writeMarkup(
    element(
      "svg",
      { xmlns: "http://www.w3.org/2000/svg", width: PLOT_WIDTH, height: bottom + BOTTOM, "font-family": "sans-serif" },
      text(plot.title, LEFT, 12, { "text-anchor": "start", "font-size": 9, "font-weight": "bold" }),
      named.length > 1 && legend,
      across.ticks.map((tick) => {
        const [x] = pixels(numberOf(tick), 0);
        return [grid(`M${x} ${TOP}V${bottom}`, false), text(say.digits(tick, xPower), x, bottom + 11)];
      }),
      up.ticks.map((tick) => {
        const [, y] = pixels(0, numberOf(tick));
        return [
          grid(`M${LEFT} ${y}H${right}`, tick.count === 0),
          text(say.digits(tick, yPower), LEFT - 4, y + 3, { "text-anchor": "end" }),
        ];
      }),
      text(titled(plot.x, xPower), (LEFT + right) / 2, bottom + 25),
      text(titled(plot.y, yPower), 0, 0, { transform: `translate(9 ${middle}) rotate(-90)` }),
      plot.series.map((series) => marks(series, styleOf(series), pixels)),
    ),
  );
}
