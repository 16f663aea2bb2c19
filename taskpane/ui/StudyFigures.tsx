// The figures of a study, drawn from its table, so that they have its units.
import { rect, text, type PlotOptions } from "@observablehq/plot";
import type { JSX } from "preact";
import { splitHeading, typeset } from "../../src/cells/display";
import type { ResultGrid } from "../../src/cells/grid";
import { show } from "../../src/refusal";
import type { Sweep } from "../../src/runs/study";
import { largest, smallest } from "../../src/statistics";
import { Figure, LineFigure, PENS, type Series } from "./Figure";

interface Study {
  /** The swept variables, then the area change and the fall rate. */
  grid: ResultGrid;
  sweeps: readonly Sweep[];
}

/** From the least size to the largest. Black text can be read on all of them. */
const SHADES = ["#ffffd9", "#c7e9b4", "#7fcdbb", "#41b6c4"];
/** The most cells across and up that have room for their values. */
const LABELLED = [8, 10];

function MapFigure({ grid, sweeps, column }: Study & { column: number }): JSX.Element {
  const [header, ...rows] = grid.map((row) => row.map((cell) => (typeof cell === "string" ? typeset(cell) : cell)));
  const [dx, dy] = sweeps.map(
    ({ values }, j) => (Number(rows.at(-1)?.[j]) - Number(rows[0][j])) / (values.length - 1) / 2,
  );
  const cells = rows.flatMap(([x, y, ...rest]) =>
    rest[column - 2] === "" ? [] : [{ x: Number(x), y: Number(y), value: Number(rest[column - 2]) }],
  );
  const [low, high] = [smallest, largest].map((end) => end(cells.map(({ value }) => Math.abs(value))));
  const hasNegatives = cells.some(({ value }) => value < 0);
  const options = (): PlotOptions => ({
    grid: false,
    x: { label: String(header[0]), nice: false },
    y: { label: String(header[1]), nice: false },
    color: { type: "linear", domain: [low, high], range: SHADES, interpolate: "rgb" },
    marks: [
      rect(cells, {
        x1: ({ x }) => x - dx,
        x2: ({ x }) => x + dx,
        y1: ({ y }) => y - dy,
        y2: ({ y }) => y + dy,
        fill: ({ value }) => Math.abs(value),
      }),
      sweeps.every(({ values }, j) => values.length <= LABELLED[j])
        ? text(cells, { x: "x", y: "y", text: ({ value }) => show(value, 3), fill: "black", fontSize: 9 })
        : null,
    ],
  });
  return (
    <Figure title={`${splitHeading(header[column])[0]} over both variables`} options={options} source={grid}>
      <div class="scale">
        {show(low, 3)}
        <span style={{ background: `linear-gradient(to right, ${SHADES.join()})` }} />
        {show(high, 3)} {splitHeading(header[column])[1]}
        {hasNegatives && ", of either sign"}
      </div>
    </Figure>
  );
}

export function StudyFigures({ grid, sweeps }: Study): JSX.Element {
  const [[header, ...rows], length] = [grid, sweeps[0].values.length];
  const [change, fallRate] = [sweeps.length, sweeps.length + 1];
  const titleOf = (column: number): string => splitHeading(header[column])[0];
  // One line runs along the first sweep for each value of the second, or for as many as there are pens.
  const count = rows.length / length;
  const lines = Array.from({ length: Math.min(count, PENS.length) }, (_, k) =>
    count > PENS.length ? Math.round((k * (count - 1)) / (PENS.length - 1)) : k,
  );
  const figure = (x: number, y: number): JSX.Element => (
    <LineFigure
      title={`${titleOf(y)} against ${titleOf(x).toLowerCase()}`}
      x={typeset(String(header[x]))}
      y={typeset(String(header[y]))}
      series={lines.map((k): Series => {
        const own = rows.slice(k * length, (k + 1) * length);
        return {
          name: `${titleOf(1)} ${show(own[0][1], 4)} ${typeset(splitHeading(header[1])[1])}`,
          points: own.filter((row) => row[y] !== "").map((row) => [Number(row[x]), Number(row[y])]),
        };
      })}
      source={grid}
      dots
    />
  );
  return (
    <>
      {figure(0, change)}
      {figure(0, fallRate)}
      {figure(fallRate, change)}
      {count > lines.length && (
        <p class="hint">
          The lines show {lines.length} of the {count} values of {titleOf(1)}. The maps show all.
        </p>
      )}
      {sweeps.length > 1 &&
        [change, fallRate].map((column) => <MapFigure key={column} grid={grid} sweeps={sweeps} column={column} />)}
    </>
  );
}
