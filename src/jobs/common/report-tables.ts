// The tables, lines and plots that several reports have.
import {
  columnIn,
  placeOf,
  showDigits,
  showInterval,
  shownColumn,
  shownTable,
  showTo,
  significant,
  typeset,
  type ShownColumn,
} from "../../cells/display";
import type { ResultGrid } from "../../cells/grid";
import { fromSI } from "../../units/unit";
import type { PlotSeries, ReportTable } from "../../workbook/report";
import { budgetTable, resultUnit, type SheetBudget } from "./budget-tables";

export function reportTable(title: string, grid: ResultGrid, columns: readonly ShownColumn[]): ReportTable {
  return { title, grid, shown: shownTable(grid, columns) };
}

const each = (cell: number | string, digits: number): string =>
  typeof cell === "number" ? showDigits(cell, digits) : cell;

const freedom = (cell: number | string): string =>
  typeof cell === "number" ? showDigits(significant(cell, 2), 7) : cell;

export function budgetReport(title: string, budget: SheetBudget, units: unknown): ReportTable {
  const grid = budgetTable(budget, units);
  const [lines, summary] = [grid.slice(1, -6), grid.slice(-6)];
  const combined = Number(summary[1][1]);
  const [unit, ...contributions] = shownColumn(
    columnIn(grid, "Contribution").unit,
    lines.map((line) => line[7]),
    () => placeOf(combined, 3),
  );
  const summed = (name: string, value: number | string): string => {
    if (/freedom/.test(name)) return freedom(value);
    return each(value, /probability/.test(name) ? 4 : /uncertainty/.test(name) ? 2 : 3);
  };
  const shown = [
    ["Input", "Value", "Unit", "Standard", "Distribution", "Sensitivity", "Contribution", "Share"],
    ["", "", "", "uncertainty", "", "", unit, "%"],
    ...lines.map(([name, value, own, u, distribution, , sensitivity, , share], i) => [
      name,
      value === "" ? "" : showTo(Number(value), Number(u)),
      typeset(String(own)),
      each(u, 2),
      distribution,
      each(sensitivity, 3),
      contributions[i],
      showTo(Number(share), 1),
    ]),
    ...summary.map(([name, value, own], i) => [
      name,
      i === 0 ? showTo(Number(value), budget.k * combined) : summed(String(name), value),
      typeset(String(own)),
    ]),
  ];
  return { title, grid, shown };
}

/** Of a record that a fit or a calibration spills. Its notes are left to the answer. */
export function recordReport(title: string, grid: ResultGrid): ReportTable {
  const rows = grid
    .slice(1)
    .map(([name, value, unit, u, , distribution, dof]) => [
      name,
      typeof value === "number" && typeof u === "number"
        ? showTo(value, u)
        : typeof value === "number" && /^corr/.test(`${name}`)
          ? showTo(value, 0.01)
          : each(value, /deviation/.test(`${name}`) ? 3 : 7),
      `${unit}`.startsWith("Note") ? "" : typeset(String(unit)),
      typeof u === "string" && u !== "" ? "see all digits" : each(u, 2),
      distribution,
      freedom(dof),
    ]);
  const header = [
    ["Name", "Value", "Unit", "Uncertainty", "Distribution", "Degrees of"],
    ["", "", "", "standard, or ±", "", "freedom"],
  ];
  return { title, grid, shown: [...header, ...rows] };
}

/** The result of a budget as value ± U, with its k. */
export function statement(budget: SheetBudget, units: unknown): string {
  const unit = resultUnit(budget, units);
  return `${showInterval(fromSI(budget.value, unit), budget.expanded / unit.factor, unit.symbol)}, k = ${significant(budget.k, 3)}`;
}

export function axis(title: string, grid: ResultGrid, column: string): string {
  const { unit } = columnIn(grid, column);
  return unit ? `${title} / ${typeset(unit)}` : title;
}

/** The rows that have both numbers. */
export function seriesOf(
  name: string,
  kind: PlotSeries["kind"],
  grid: ResultGrid,
  ...titles: [x: string, y: string, bar?: string]
): PlotSeries {
  const [xs, ys, bars] = titles.map((title) => columnIn(grid, title ?? "").cells);
  const points = xs.flatMap((x, i): PlotSeries["points"] => {
    const [y, bar] = [ys[i], bars?.[i]];
    return typeof x === "number" && typeof y === "number" ? [typeof bar === "number" ? [x, y, bar] : [x, y]] : [];
  });
  return { name, kind, points: kind === "dots" ? points : points.sort((a, b) => a[0] - b[0]) };
}
