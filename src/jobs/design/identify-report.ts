// What the sheet of an identification says.
import { showAmount, showDigits, showInterval, showTo, significant, typeset } from "../../cells/display";
import { rectangular, type ResultGrid } from "../../cells/grid";
import { readUnits } from "../../cells/results";
import { withParts, type Part } from "../../cells/sections";
import { fromSI, parseUnit, type Unit } from "../../units/unit";
import type { Report, ReportPlot, ReportTable } from "../../workbook/report";
import { isFine } from "../assembly/sweep";
import { axis, reportTable, seriesOf } from "../common/report-tables";
import { identifiedUnit, type IdentifiedUnit } from "./identify";
import { recordOf, residualsOf } from "./identify-tables";
import { fieldOf } from "./variables";

export type IdentifySheet = Record<"assembly" | "measurements", Part> & { unknowns: string };

export const RECORD_UNITS = "mm, um, GPa";

export function identifiedSheet({ assembly, measurements, unknowns }: IdentifySheet): IdentifiedUnit {
  return withParts({ assembly, measurements }, (cells) => identifiedUnit({ ...cells, unknowns }));
}

function unitOf(name: string): Unit {
  return name === "conicity"
    ? parseUnit("nm/mm")
    : readUnits(RECORD_UNITS).pick(fieldOf(name).unit ?? "", isFine(name));
}

/** A table that has no column of one unit. Its heading is the first row, and `round` gives each other row as it is shown. */
function mixedTable(
  title: string,
  grid: ResultGrid,
  round: (row: ResultGrid[number]) => ResultGrid[number],
): ReportTable {
  return { title, grid, shown: rectangular([grid[0], [], ...grid.slice(1).map(round)]) };
}

const toDigits =
  (digits: number) =>
  (row: ResultGrid[number]): ResultGrid[number] =>
    row.map((cell) => (typeof cell === "number" ? showDigits(cell, digits) : cell));

function fitTables({ unknowns, starts, fixed, fit: { values, budgets, correlation } }: IdentifiedUnit): ReportTable[] {
  const units = unknowns.map(unitOf);
  const fitted = mixedTable(
    "Fitted fields",
    [
      ["Field", "Value", "Unit", "Standard u", "Start"],
      ...unknowns.map((name, j) => {
        const unit = units[j];
        return [
          name,
          fromSI(values[j], unit),
          typeset(unit.symbol),
          budgets ? budgets[j].uncertainty / unit.factor : "",
          fromSI(starts[j], unit),
        ];
      }),
    ],
    ([name, value, unit, u, start]) => [
      name,
      showTo(Number(value), Number(u)),
      unit,
      ...toDigits(2)([u]),
      ...toDigits(7)([start]),
    ],
  );
  if (!budgets || !correlation) return [fitted];
  const contributions = [
    ["Source", ...unknowns.map((name, j) => [name, typeset(units[j].symbol)].filter(Boolean).join(" / "))],
    ...budgets[0].lines.map(({ name }, i) => [
      name,
      ...budgets.map(({ lines }, j) => Math.abs(lines[i].contribution) / units[j].factor),
    ]),
  ];
  const names = [...unknowns, ...fixed.map(({ name }) => name)];
  return [
    fitted,
    mixedTable("Contributions to the uncertainty", contributions, toDigits(2)),
    mixedTable(
      "Correlations",
      [["With", ...unknowns], ...names.map((name, k) => [name, ...correlation.map((line) => line[k])])],
      ([name, ...line]) => [name, ...line.map((coefficient) => showTo(Number(coefficient), 0.01))],
    ),
  ];
}

export function identifyReport(sheet: IdentifySheet): Report {
  const found = identifiedSheet(sheet);
  const { unknowns, fit, notes } = found;
  const [grid, record] = [residualsOf(found, "MPa, um/s, mm2"), recordOf(found, RECORD_UNITS)];
  const kinds = ["Fall rate", "Effective area"].filter((title) =>
    grid[0].some((heading) => `${heading}`.startsWith(title)),
  );
  const plot = (title: string, y: string, series: ReportPlot["series"]): ReportPlot => ({
    title,
    x: axis("Pressure", grid, "Pressure"),
    y: axis(title, grid, y),
    series,
  });
  return {
    answer: [
      ...unknowns.map((name, j) => {
        const [unit, budget] = [unitOf(name), fit.budgets?.[j]];
        const value = fromSI(fit.values[j], unit);
        return budget
          ? `${name} = ${showInterval(value, budget.expanded / unit.factor, unit.symbol)}, k = ${significant(budget.k, 3)}`
          : `${name} = ${showAmount(value, unit.symbol, 7)}`;
      }),
      ...(fit.chiSquared === undefined || fit.dof === 0
        ? []
        : [`χ² = ${significant(fit.chiSquared, 3)} for ${fit.dof} degrees of freedom`]),
    ],
    notes,
    tables: [
      ...fitTables(found),
      reportTable("Residuals", grid, [
        { title: "Pressure", round: { each: 9 } },
        ...kinds.flatMap((title) => {
          const round = title === "Fall rate" ? { each: 5 } : 8;
          return [
            { title, round },
            { title: `Fitted ${title.toLowerCase()}`, as: "Fitted", round },
            { title: `${title} residual`, as: "Residual", round: 2 },
            { title: `${title} uncertainty`, as: "Standard u", round: 2 },
          ];
        }),
      ]),
      // The notes stand with the answer.
      {
        ...mixedTable(
          "Assembly record",
          record
            .filter(([name, value]) => name !== "note" || typeof value === "number")
            .map((row, i) => (i > 0 ? row : row.map((heading) => String(heading).replace(" uncertainty", " u")))),
          (row) => row.map((cell, j) => (typeof cell === "number" ? showDigits(cell, j === 1 ? 9 : 3) : cell)),
        ),
        grid: record,
      },
    ],
    plots: kinds.flatMap((title) => [
      plot(title, title, [
        seriesOf("fitted", "line", grid, "Pressure", `Fitted ${title.toLowerCase()}`),
        seriesOf("measured", "dots", grid, "Pressure", title),
      ]),
      plot(`${title} residual`, `${title} residual`, [
        seriesOf("measured − fitted, ± u", "dots", grid, "Pressure", `${title} residual`, `${title} uncertainty`),
      ]),
    ]),
  };
}
