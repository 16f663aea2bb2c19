// What a sheet says of a comparison with a reference.
import { columnIn, showInterval, significant, type ShownColumn } from "../../cells/display";
import type { AssessedPoint } from "../../gauge/assessment";
import { fromSI, parseUnit } from "../../units/unit";
import { VERDICTS } from "../../uncertainty/conformity";
import type { Report } from "../../workbook/report";
import type { ComparedState, ReadComparison } from "./comparison";
import { assessedRows, comparisonTable, type AssessedRow } from "./comparison-table";
import { headNotes } from "./head-note";
import { axis, reportTable, seriesOf } from "./report-tables";

const MOST_STRAY = 3;
const U = "Expanded uncertainty";
const small = (title: string, as?: string): ShownColumn => ({ title, as, round: U });

function stateLine(rows: readonly AssessedRow[], { criteria }: ReadComparison, symbol: string): string {
  const [{ state }, unit] = [rows[0], parseUnit(symbol)];
  const points = rows.flatMap(({ point }) => point ?? []);
  const name = state.state === "" ? "" : `${state.state.replace("a", "A")}: `;
  if (points.length === 0) return `${name}No point is complete yet.`;
  const worst = points.reduce((most, point) => (Math.abs(point.deviation) > Math.abs(most.deviation) ? point : most));
  const verdict = VERDICTS.findLast((one) => points.some((point) => point.verdict === one));
  const at = `${significant(fromSI(worst.reference, unit), 4)} ${symbol}`;
  return [
    state.provisional ? "PROVISIONAL. " : "",
    name,
    verdict ? `${verdict.toUpperCase()} by the ${criteria.rule} rule. ` : "",
    `Largest deviation ${showInterval(worst.deviation / unit.factor, worst.expanded / unit.factor, symbol)} at ${at}, k = ${significant(worst.k, 3)}`,
  ].join("");
}

function pointName({ state }: ComparedState, index: number): string {
  return `point ${index + 1}${state && ` ${state}`}`;
}

/** The first few points that some series lack. */
function gapsIn({ states }: ReadComparison): string {
  const gaps = states.flatMap((state) => state.points.flatMap((point, i) => (point ? [] : [pointName(state, i)])));
  return gaps.length === 0 ? "" : ` at ${gaps.slice(0, 3).join(", ")}${gaps.length > 3 ? " and others" : ""}`;
}

type NumberedPoint = AssessedPoint & { name: string };

/** The few points at which a figure is ten times that of any other, and above the least that could matter. */
function strayPoints(
  points: readonly NumberedPoint[],
  figure: (point: AssessedPoint) => number,
  least: (point: AssessedPoint) => number,
): NumberedPoint[] {
  const sorted = points.toSorted((a, b) => figure(b) - figure(a));
  const most = Math.min(Math.ceil(points.length / 4), points.length - 3, MOST_STRAY);
  for (let count = most; count > 0; count--) {
    const size = figure(sorted[count - 1]);
    if (sorted.slice(count).every((other) => size > Math.max(10 * figure(other), least(other))))
      return points.filter((point) => figure(point) >= size);
  }
  return [];
}

/** A slip in one reading shows in the spread of the series. One in a load or a reference moves them all alike. */
function strayNotes(rows: readonly AssessedRow[], symbol: string): string[] {
  const at = (point: AssessedPoint): string =>
    `${significant(fromSI(point.reference, parseUnit(symbol)), 4)} ${symbol}`;
  const points = rows.flatMap(({ state, point }, i) =>
    point ? [{ ...point, name: `${pointName(state, i)}, ${at(point)}` }] : [],
  );
  const differing = strayPoints(
    points,
    ({ repeatability = 0, hysteresis = 0 }) => Math.max(repeatability, hysteresis),
    ({ expanded }) => expanded,
  );
  const deviating = strayPoints(
    points.filter((point) => !differing.includes(point)),
    ({ deviation }) => Math.abs(deviation),
    ({ expanded }) => 10 * expanded,
  );
  return [
    ...differing.map(({ name }) => `The series differ far more at ${name}, than elsewhere. Check its readings.`),
    ...deviating.map(
      ({ name }) => `The deviation is far larger at ${name}, than elsewhere. Check its load or reference.`,
    ),
  ];
}

export function comparisonReport(comparison: ReadComparison, unit: string, title = "Deviations"): Report {
  const [rows, whole] = [assessedRows(comparison), comparisonTable(comparison, unit)];
  const byState = comparison.states.map((state) => ({
    name: state.state,
    rows: rows.filter((row) => row.state === state),
    grid: whole.filter((_, i) => i === 0 || rows[i - 1].state === state),
  }));
  const lead: ShownColumn[] = [{ title: "State" }, small("Reference")];
  const isFinal = columnIn(whole, "Status").cells.every((status) => status === "final");
  const points = rows.flatMap(({ point }) => point ?? []);
  const isUsualK = points.every(({ k }) => significant(k, 3) === 2);
  const isSymmetric = points.every(({ lower, upper }) => lower === (upper === undefined ? undefined : -upper));
  const last = byState[byState.length - 1].grid;
  return {
    answer: byState.map((state) => stateLine(state.rows, comparison, unit)),
    notes: [
      ...(isFinal ? [] : [`Readings are still missing${gapsIn(comparison)}, so these results may change.`]),
      ...byState.flatMap((state) => strayNotes(state.rows, unit)),
      ...(comparison.lacksMeter ? ['The meter has no "output uncertainty", so none is counted.'] : []),
      ...headNotes(comparison.heights),
      ...(rows.some(({ point }) => point?.raised)
        ? ["At some points U is raised to the capability, or to the sequence's least value."]
        : []),
    ],
    tables: [
      reportTable(title, whole, [
        ...lead,
        small("Indication"),
        small("Deviation"),
        small(U, isUsualK ? "U (k = 2)" : "U"),
        ...(isUsualK ? [] : [{ title: "k", round: 3 }]),
        { title: "Deviation of span", as: "Of span", round: 3 },
        ...(isSymmetric
          ? [small("Upper tolerance", "Tolerance ±")]
          : [small("Lower tolerance"), small("Upper tolerance")]),
        { title: "Verdict" },
        ...(isFinal ? [] : [{ title: "Status" }]),
      ]),
      reportTable("Spread of the readings", whole, [
        ...lead,
        small("Deviation, rising", "Deviation ↑"),
        small("Deviation, falling", "Deviation ↓"),
        ...["Zero deviation", "Repeatability", "Reproducibility", "Hysteresis", "Error span"].map((one) => small(one)),
      ]),
    ],
    plots: [
      {
        title,
        x: axis("Reference", whole, "Reference"),
        y: axis("Deviation", whole, "Deviation"),
        series: [
          ...byState.map(({ name, grid }) =>
            seriesOf(`${name || "deviation"} ± U`, "dots", grid, "Reference", "Deviation", U),
          ),
          ...["Lower", "Upper"].map((side) => seriesOf("tolerance", "limit", last, "Reference", `${side} tolerance`)),
        ].filter(({ points }) => points.length > 0),
      },
    ],
  };
}
