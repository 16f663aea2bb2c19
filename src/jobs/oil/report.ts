// What the sheet of an oil says.
import { showAmount, showInterval } from "../../cells/display";
import type { ResultGrid } from "../../cells/grid";
import { ValueRange } from "../../cells/range";
import { resultTable } from "../../cells/results";
import { withParts, type Part } from "../../cells/sections";
import { checkLimit } from "../../limits";
import { checkFluidRange } from "../../materials/fluid";
import { DATA_SHEET_RANGE } from "../../materials/liquid-temperature";
import { fluidOf, type Medium } from "../../materials/medium";
import { refuse, show, within } from "../../refusal";
import type { Budget } from "../../uncertainty/budget";
import { propagateJoint, TWO_SIGMA } from "../../uncertainty/joint";
import { measurementModel, valuesOf } from "../../uncertainty/measured";
import type { PlotSeries, Report, ReportPlot, ReportTable } from "../../workbook/report";
import type { OilTable } from "../common/oil-table";
import { axis, recordReport, reportTable, seriesOf } from "../common/report-tables";
import { lawRecord, readOil, residualTable, type Oil } from "./oil";

export type OilSheet = { oil: Part; pressures?: Part };

const UNITS = "MPa, mPa s";
const CURVE_STEPS = 40;

const evenly = (from: number, to: number, steps: number): number[] =>
  Array.from({ length: steps + 1 }, (_, i) => from + ((to - from) * i) / steps);

interface Values {
  pressure: number;
  density: Budget;
  viscosity: Budget;
}

function valuesAt({ medium, options }: Oil, pressures: readonly number[]): Values[] {
  const equation = (quantities: Medium): number[] => {
    const fluid = fluidOf(quantities);
    return pressures.flatMap((p) => [fluid.density(p), fluid.viscosity(p)]);
  };
  const { budgets } = propagateJoint(measurementModel(equation, medium, options), TWO_SIGMA);
  return pressures.map((pressure, i) => ({ pressure, density: budgets[2 * i], viscosity: budgets[2 * i + 1] }));
}

function valueTable(rows: readonly Values[]): ResultGrid {
  return resultTable(
    rows,
    [
      { title: "Pressure", unit: "Pa", value: (row) => row.pressure },
      { title: "Density", unit: "kg/m3", value: (row) => row.density.value },
      { title: "U(density)", unit: "kg/m3", value: (row) => row.density.expanded },
      { title: "Viscosity", unit: "Pa s", value: (row) => row.viscosity.value },
      { title: "U(viscosity)", unit: "Pa s", value: (row) => row.viscosity.expanded },
      { title: "Kinematic viscosity", shownIn: "mm2/s", value: (row) => row.viscosity.value / row.density.value },
    ],
    UNITS,
  );
}

function readPressures(range: unknown, { fluid }: Oil): number[] {
  const cells = new ValueRange({ name: "pressures", range, quantity: { unit: "Pa", min: 1e3, datum: "gauge" } }).list();
  checkLimit(cells.length, "oilRows", "pressures");
  return cells.flatMap(({ reading, place }) => {
    if (reading) within(place(), () => checkFluidRange(fluid, reading.value));
    return reading ? [reading.value] : [];
  });
}

/** The rows of each isotherm. */
function isothermSeries(table: OilTable, grid: ResultGrid, column: string): PlotSeries[] {
  return table.isotherms.map(({ temperature }) => {
    const own = grid.filter((_, i) => i === 0 || table.points[i - 1].temperature === temperature);
    const name = table.isotherms.length > 1 ? `table, ${show(temperature)} °C` : "table";
    return seriesOf(name, "dots", own, "Pressure", column);
  });
}

function tableParts(table: OilTable, grid: ResultGrid): { table: ReportTable; plots: ReportPlot[] } {
  return {
    table: reportTable("Table and law", grid, [
      { title: "Pressure", round: { each: 7 } },
      { title: "Temperature", round: { each: 5 } },
      { title: "Density", round: 6 },
      { title: "Fitted density", as: "Fitted", round: 6 },
      { title: "Density residual", as: "Residual", round: 2 },
      { title: "Viscosity", round: { each: 5 } },
      { title: "Fitted viscosity", as: "Fitted", round: { each: 5 } },
      { title: "Viscosity residual", as: "Residual", round: 2 },
    ]),
    plots: ["Density", "Viscosity"].map((title) => ({
      title: `${title}: table less law`,
      x: axis("Pressure", grid, "Pressure"),
      y: "Residual / %",
      series: isothermSeries(table, grid, `${title} residual`),
    })),
  };
}

/** A data sheet's line, with its two points and the temperature in use. */
function temperaturePlots({ medium, temperature }: Oil): ReportPlot[] {
  const values = valuesOf<Medium>(medium);
  if (!values.thermal?.viscosity || !("at40" in values.thermal.viscosity)) return [];
  const point = (t: number): [number, number] => {
    const fluid = fluidOf({ ...values, temperature: t, densityFactor: 1, viscosityFactor: 1 });
    return [t, (1e6 * fluid.viscosity(0)) / fluid.density(0)];
  };
  return [
    {
      title: "Viscosity against temperature",
      x: "Temperature / °C",
      y: "Kinematic viscosity / mm²/s",
      logarithmic: "y",
      series: [
        { name: "ASTM D341", kind: "line", points: evenly(...DATA_SHEET_RANGE, CURVE_STEPS).map(point) },
        { name: "data sheet", kind: "dots", points: [40, 100].map(point) },
        { name: "in use", kind: "dots", points: [point(Number(temperature))] },
      ],
    },
  ];
}

export function oilReport(sheet: OilSheet): Report {
  return withParts({ oil: sheet.oil, pressures: sheet.pressures }, (cells) => {
    const oil = readOil(cells.oil);
    const { fluid, table, temperature } = oil;
    if (!sheet.pressures && !table)
      refuse(`${sheet.oil.title}: head the table's columns pressure, density and viscosity.`);
    const values = valuesAt(
      oil,
      sheet.pressures ? [0, ...readPressures(cells.pressures, oil)] : evenly(0, fluid.limit, 10),
    );
    const [grid, curve] = [valueTable(values), valueTable(valuesAt(oil, evenly(0, fluid.limit, CURVE_STEPS)))];
    const residuals = table && residualTable(table, UNITS);
    const own = table && residuals && tableParts(table, residuals);
    const at = temperature === undefined ? "" : ` and ${showAmount(temperature, "°C")}`;
    const statement = ({ pressure, density, viscosity }: Values): string =>
      `At ${pressure === 0 ? "atmospheric pressure" : showAmount(pressure / 1e6, "MPa", 7)}${at}: ` +
      `ρ = ${showInterval(density.value, density.expanded, "kg/m3")}, ` +
      `η = ${showInterval(1e3 * viscosity.value, 1e3 * viscosity.expanded, "mPa s")}`;
    const plot = (title: "Density" | "Viscosity"): ReportPlot => ({
      title,
      x: axis("Pressure", grid, "Pressure"),
      y: axis(title, grid, title),
      logarithmic: title === "Viscosity" ? "y" : undefined,
      series: [
        seriesOf("law", "line", curve, "Pressure", title),
        ...(table && residuals
          ? isothermSeries(table, residuals, title)
          : [seriesOf("values ± U", "dots", grid, "Pressure", title, `U(${title.toLowerCase()})`)]),
      ],
    });
    const law = lawRecord(oil, UNITS);
    return {
      answer: [
        ...[values[0], values.reduce((top, row) => (row.pressure > top.pressure ? row : top))].map(statement),
        `The law holds up to ${showAmount(fluid.limit / 1e6, "MPa", 7)}. Each ± covers 95.45 %.`,
      ],
      notes: oil.notes,
      tables: [
        reportTable("Values", grid, [
          { title: "Pressure", round: { each: 7 } },
          { title: "Density", round: 5 },
          { title: "U(density)", as: "U", round: { each: 2 } },
          { title: "Viscosity", round: { each: 4 } },
          { title: "U(viscosity)", as: "U", round: { each: 2 } },
          { title: "Kinematic viscosity", as: "Kinematic", round: { each: 4 } },
        ]),
        {
          ...recordReport(
            "Fluid record",
            law.filter(([name]) => name !== "note"),
          ),
          grid: law,
        },
        ...(own ? [own.table] : []),
      ],
      plots: [plot("Density"), plot("Viscosity"), ...(own?.plots ?? []), ...temperaturePlots(oil)],
    };
  });
}
