// The V1600's sheet: from its cross-float and its supply pressures to its area over the range.
import { columnIn, showAmount, showInterval } from "../../cells/display";
import type { Grid, ResultGrid } from "../../cells/grid";
import { Part, passPart, withParts } from "../../cells/sections";
import { Table } from "../../cells/table";
import { refuse } from "../../refusal";
import { coverageFactor } from "../../uncertainty/coverage";
import { TWO_SIGMA } from "../../uncertainty/joint";
import type { Report } from "../../workbook/report";
import type { CrossfloatArguments } from "../common/crossfloat";
import { blankHeightNotes } from "../common/head-note";
import { pointsReport } from "../common/load-report";
import { axis, recordReport, reportTable, seriesOf } from "../common/report-tables";
import { areaTable, similarRecord } from "./calibration";
import { v1600Point } from "./calibration-point";
import { FLOW_READINGS, OUTPUT_PRESSURE } from "./fields";
import { V1600_MODEL } from "./pressure";
import { regimeTable } from "./regime";
import { linesTable, modelsTable } from "./similarity";
import { modelFindings, regimeFindings, type Findings } from "./similarity-report";

export type V1600Sheet = Record<"reference" | "device" | "jet" | "readings" | "conditions" | "supplies" | "use", Part> &
  Partial<Record<"referenceSet" | "loads" | "throttles", Part>>;

const SUPPLY_COLUMNS = ["pressure", "supply pressure"] as const;

/** The indexes of the columns with such a heading. */
function columnsOf({ cells }: Part, name: keyof typeof FLOW_READINGS.columns): number[] {
  const header = cells[FLOW_READINGS.findHeader(cells)] ?? [];
  return header.flatMap((cell, j) => (FLOW_READINGS.names(cell) === name ? [j] : []));
}

/** Calls a function of the two columns of the supply pressures. */
export function withSupplies<T>(supplies: Part, read: (pressures: Grid | null, supplyPressures: Grid | null) => T): T {
  const [pressures, supplyPressures] = SUPPLY_COLUMNS.map((name) => {
    const [j, twin] = columnsOf(supplies, name);
    if (j === undefined || twin !== undefined) refuse(`${supplies.title}: its table needs one column "${name}".`);
    return supplies.map((row) => [row[j]]);
  });
  return withParts({ pressures, supplyPressures }, (cells) => read(cells.pressures, cells.supplyPressures));
}

/** The arguments of its cross-float. */
export function withFloated<T>(
  { reference, device, readings, conditions, referenceSet }: V1600Sheet,
  read: (args: CrossfloatArguments) => T,
): T {
  return withParts({ reference, device, test: device, readings, conditions, referenceSet }, (cells) => read(cells));
}

export function calibrationPoint(sheet: V1600Sheet): ResultGrid {
  return withFloated(sheet, (cells) => v1600Point({ ...cells, units: "mm2" }));
}

/** The device's record, without the conditions of its use. */
export function v1600Device(sheet: V1600Sheet): Part {
  const similar = withSupplies(sheet.supplies, (pressures, supplies) => similarRecord(pressures, supplies, null));
  const measured = [...calibrationPoint(sheet), ...similar.slice(1)].filter(([name]) => name !== "points");
  return Part.stack(Part.of("The device's record", measured), sheet.jet);
}

function flowFindings({ supplies, throttles, conditions }: V1600Sheet, fitted: Part): Findings | undefined {
  if (columnsOf(supplies, "flow").length > 0) {
    const device = Part.stack(fitted, throttles ?? refuse("The flows need a section [Throttles]."), conditions);
    return regimeFindings(
      withParts({ readings: supplies, device }, (cells) => regimeTable(cells.readings, cells.device, "um, L/min")),
    );
  }
  if (throttles) passPart(throttles, "No flow was measured.");
  // Any further column is a note, or is refused.
  withParts({ readings: supplies }, ({ readings }) => {
    const table = new Table(FLOW_READINGS, readings, "readings");
    for (const row of table.rows) for (const name of SUPPLY_COLUMNS) table.number(row, name, OUTPUT_PRESSURE);
    table.close();
  });
  return undefined;
}

export function v1600Report(sheet: V1600Sheet): Report {
  const [point, device] = [calibrationPoint(sheet), v1600Device(sheet)];
  const [, [, pressure], [, area, , u, , , dof]] = point;
  const k = coverageFactor(TWO_SIGMA, dof === "" ? Infinity : Number(dof));
  const areas = withParts({ device }, (cells) =>
    withSupplies(sheet.supplies, (pressures, supplies) => areaTable(cells.device, pressures, supplies, "mm2")),
  );
  const label = {
    title: "Mass",
    unit: "kg",
    text: (mass: unknown): string => `${showAmount(1e3 * Number(mass), "g", 9)}`,
  };
  const inUse =
    sheet.loads &&
    withParts({ record: Part.stack(device, sheet.use), at: sheet.loads }, ({ record, at }) =>
      pointsReport(V1600_MODEL.read(record, null), at, "Pa", label),
    );
  const models = withSupplies(sheet.supplies, (pressures, supplyPressures) => {
    const args = { pressures, supplyPressures, device: device.cells };
    return withParts({ device }, () => modelFindings(modelsTable(args), linesTable(args)));
  });
  const flows = flowFindings(sheet, device);
  const measured = device.cells
    .slice(0, device.cells.length - sheet.jet.cells.length)
    .map((row) => row.map((cell) => (cell ?? "") as string));
  return {
    answer: [
      `Area at ${showAmount(Number(pressure), "Pa", 5)} = ${showInterval(Number(area), k * Number(u), "mm2")}, k = ${Number(k.toPrecision(3))}`,
      ...(inUse?.answer ?? []),
    ],
    notes: [
      ...columnIn(point, "unit").cells.flatMap((cell) => /^Note: (.+)/.exec(String(cell))?.[1] ?? []),
      ...blankHeightNotes(sheet.conditions),
      ...(inUse?.notes ?? []),
    ],
    tables: [
      reportTable("Effective area", areas, [
        { title: "Pressure", round: { each: 9 } },
        { title: "Area, new method", as: "New method" },
        { title: "Area, old method", as: "Old method" },
        { title: "Old minus new", round: 3 },
      ]),
      recordReport("Device record", measured),
      ...(inUse?.tables ?? []),
      ...models.tables,
      ...(flows?.tables ?? []),
    ],
    plots: [
      {
        title: "Effective area",
        logarithmic: "x",
        x: axis("Pressure", areas, "Pressure"),
        y: axis("Area", areas, "Area, new method"),
        series: [
          seriesOf("new method", "line", areas, "Pressure", "Area, new method"),
          seriesOf("old method", "dots", areas, "Pressure", "Area, old method"),
        ],
      },
      ...models.plots,
      ...(flows?.plots ?? []),
    ],
  };
}
