import { contour, type PlotOptions } from "@observablehq/plot";
import { interpolateViridis, nice, ticks } from "d3";
import type { JSX } from "preact";
import { show } from "../../src/refusal";
import { largest, smallest } from "../../src/statistics";
import type { ReportMap } from "../../src/workbook/report";
import { Figure } from "./Figure";

const BANDS = 8;

/** The lower edge of each band. */
function levelsOf(values: readonly number[]): number[] {
  const [low, high] = [smallest(values), largest(values)];
  if (high - low <= 1e-9 * Math.abs(high)) return [low];
  return ticks(...nice(low, high, BANDS), BANDS).slice(0, -1);
}

export function MapFigure({ map }: { map: ReportMap }): JSX.Element {
  const { title, x, y, unit, rows } = map;
  const values = rows.flat();
  const levels = levelsOf(values);
  const colours = levels.map((_, i) => interpolateViridis((i + 0.5) / levels.length));
  const [width, height] = [rows[0].length, rows.length];
  // The library takes a value to lie in the middle of its cell.
  const [dx, dy] = [(x.to - x.from) / (width - 1) / 2, (y.to - y.from) / (height - 1) / 2];
  const options = (): PlotOptions => ({
    grid: false,
    marginBottom: 40,
    height: 200,
    x: {
      label: x.title,
      labelOffset: 32,
      domain: [x.from, x.to],
      nice: false,
      ticks: [0, 1, 2, 3, 4].map((i) => x.from + (i * (x.to - x.from)) / 4),
    },
    y: { label: y.title, domain: [y.from, y.to], nice: false },
    color: { type: "threshold", domain: levels.slice(1), range: colours },
    marks: [
      contour(values, {
        width,
        height,
        x1: x.from - dx,
        x2: x.to + dx,
        y1: y.from - dy,
        y2: y.to + dy,
        thresholds: levels,
        fill: (value: number) => value,
        stroke: "white",
        strokeWidth: 0.4,
        clip: true,
      }),
    ],
  });
  return (
    <Figure title={`${title} / ${unit}`} options={options} source={map}>
      <div class="bands">
        <ol aria-hidden="true">
          {levels.map((level, i) => (
            <li key={level}>
              <span class="swatch" style={{ background: colours[i] }} />
              {i > 0 && (levels.length < 8 || i % 2 === 1) && <span class="level">{show(level, 4)}</span>}
            </li>
          ))}
        </ol>
        From {show(smallest(values), 4)} to {show(largest(values), 4)} {unit}.
      </div>
    </Figure>
  );
}
