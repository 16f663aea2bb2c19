// PB.OIL: the law that follows from a table or a data sheet, at one temperature, and how well it meets the table.
import { rectangular, type ResultGrid } from "../../cells/grid";
import { readOptional } from "../../cells/range";
import { readUnits, resultRecord, resultTable, type RecordLine, type ResultColumn } from "../../cells/results";
import type { Fluid } from "../../materials/fluid";
import { onlyTemperature } from "../../materials/liquid-temperature";
import { DEHS_LAW, GLYCOL_LAW, type LiquidLaw } from "../../materials/liquids";
import { fluidOf, type Medium } from "../../materials/medium";
import { refuse, show } from "../../refusal";
import { propagateJoint } from "../../uncertainty/joint";
import { measurementModel, valuesOf, type Measured, type ModelOptions } from "../../uncertainty/measured";
import { extrapolatedTo, extrapolationNotes } from "../common/extrapolation";
import { jointLines } from "../common/carried";
import { fluidName, isGas, readMedium, temperatureInUse } from "../common/fluid";
import { FLUID_FIELDS } from "../common/fluid-fields";
import { LONE_FLUID, readFluidArgument } from "../common/fluid-argument";
import { listInputs } from "../common/model-family";
import { describeFit, OIL_TEMPERATURE, type OilLaws, type OilPoint, type OilTable } from "../common/oil-table";

export interface Oil {
  medium: Measured<Medium>;
  options: ModelOptions;
  fluid: Fluid;
  /** In °C, unless its law states none. */
  temperature?: number;
  table?: OilTable;
  /** What a user of its law should know. */
  notes: string[];
}

function notesOn(medium: Medium, temperature: number | undefined, table: OilTable | undefined): string[] {
  const { law, thermal } = medium;
  const isBetween =
    table && table.isotherms.length > 1 && !table.isotherms.some((one) => one.temperature === temperature);
  return [
    ...(table ? describeFit(table.lawsAt(temperature)) : []),
    isBetween &&
      `The table has no rows at ${show(temperature)} °C, so the law is interpolated between its temperatures.`,
    ...extrapolationNotes(extrapolatedTo({ ...medium, temperature })),
    thermal &&
      onlyTemperature(thermal) === undefined &&
      "The effect of pressure is taken as the same at every temperature.",
    law === "glycol" && "Glycol is the double-piston paper's mixture, not ethylene glycol.",
  ].filter((note) => typeof note === "string");
}

export function readOil(range: unknown, temperatureRange?: unknown): Oil {
  const { table, recordAt } = readFluidArgument(LONE_FLUID, range, "oil");
  const asked = readOptional(temperatureRange, "temperature", OIL_TEMPERATURE);
  const read = recordAt(asked);
  const row = { name: "temperature", value: asked, argument: "temperature", row: 1 };
  const record = asked === undefined ? read : read.withRows([...read.rows, row]);
  if (isGas(fluidName(record))) refuse("oil: that is a gas. PB.DENSITY and PB.VISCOSITY give its values.");
  const inUse = temperatureInUse(record);
  const medium = readMedium(record, { temperature: () => inUse });
  const values = valuesOf<Medium>(medium);
  if (record.has("temperature") && values.temperature === undefined)
    refuse(
      `oil: it does not say at which temperature it holds. Add ${table ? 'a column "temperature"' : 'the rows "density temperature" and "viscosity temperature"'}, or leave the temperature out.`,
    );
  const [fluid, options] = [fluidOf(values), listInputs(record)];
  record.close();
  const temperature = values.temperature ?? (values.thermal && onlyTemperature(values.thermal));
  return { medium, options, fluid, temperature, table, notes: notesOn(values, temperature, table) };
}

type FieldName = keyof typeof FLUID_FIELDS;

/** The terms of the law by their fields, with its temperature and its factors worked in. */
function termsOf(medium: Medium): Partial<Record<FieldName, number>> {
  const fluid = fluidOf(medium);
  const law: LiquidLaw = typeof medium.law === "object" ? medium.law : medium.law === "DEHS" ? DEHS_LAW : GLYCOL_LAW;
  const density = law.density.map((term) => (term * fluid.density(0)) / law.density[0]);
  return {
    density: density[0],
    "density 1": density[1],
    "density 2": density[2],
    "density 3": density[3],
    viscosity: fluid.viscosity(0),
    "viscosity coefficient": law.pressureCoefficient,
    "viscosity coefficient 2": law.square,
    "viscosity coefficient 3": law.cube,
    "viscosity exponent": law.exponent,
  };
}

/** A term for each power of the pressure follows the unit that was chosen for pressures. */
function inPressureUnit(row: ResultGrid[number], { symbol, factor }: { symbol: string; factor: number }): typeof row {
  const [name, value, unit, uncertainty, ...rest] = row;
  const [, base, power] = /^(kg\/m3|1)\/Pa(\d?)$/.exec(String(unit)) ?? [];
  if (!base || !/^[A-Za-z]+$/.test(symbol)) return row;
  const scaled = (cell: number | string): number | string =>
    typeof cell === "number" ? cell * factor ** Number(power || 1) : cell;
  return [name, scaled(value), `${base}/${symbol}${power}`, scaled(uncertainty), ...rest];
}

export function lawRecord({ medium, options, fluid, temperature, notes }: Oil, units: unknown): ResultGrid {
  const names = Object.entries(termsOf(valuesOf<Medium>(medium))).flatMap(([name, value]) =>
    value ? [name as FieldName] : [],
  );
  const equation = (quantities: Medium): number[] => {
    const terms = termsOf(quantities);
    return names.map((name) => terms[name] as number);
  };
  const [terms] = jointLines(
    names.map((name) => ({ name, unit: (FLUID_FIELDS[name] as { unit: string }).unit })),
    [],
    propagateJoint(measurementModel(equation, medium, options)),
  );
  // What is left of a term's derivative by an input that does not move it is rounding.
  const exact = terms.filter(({ value, uncertainty = Infinity }) => uncertainty <= 1e-12 * Math.abs(Number(value)));
  const isIdle = ({ name, value }: RecordLine): boolean =>
    name.startsWith("correlation") &&
    (Math.abs(Number(value)) < 1e-6 || exact.some((term) => name.slice(12, -1).split(", ").includes(term.name)));
  const lines: RecordLine[] = [
    { name: "fluid", value: "custom" },
    ...terms
      .filter((line) => !isIdle(line))
      .map((line) => (exact.includes(line) ? { ...line, uncertainty: undefined } : line)),
    { name: "fluid limit", value: fluid.limit, unit: "Pa" },
    ...(temperature === undefined ? [] : ["density", "viscosity"]).map((property) => ({
      name: `${property} temperature`,
      value: temperature as number,
      unit: "°C",
    })),
    ...notes.map((note) => ({ name: "note", value: note })),
  ];
  const pressure = readUnits(units).pick("Pa");
  return rectangular(resultRecord(lines, units).map((row) => inPressureUnit(row, pressure)));
}

export function oilRecord(oil: unknown, temperature: unknown, units: unknown): ResultGrid {
  return lawRecord(readOil(oil, temperature), units);
}

export function residualTable({ points, isotherms }: OilTable, units: unknown): ResultGrid {
  const columns = (property: "density" | "viscosity", title: string, unit: string): ResultColumn<OilPoint>[] => {
    const fitted = (point: OilPoint): number | undefined => {
      const law = (isotherms.find(({ temperature }) => temperature === point.temperature) as OilLaws)[property];
      return law && point.pressure <= law.limit ? law.at(point.pressure) : undefined;
    };
    return [
      { title, unit, value: (point) => point[property] },
      { title: `Fitted ${property}`, unit, value: fitted },
      {
        title: `${title} residual`,
        shownIn: "%",
        value: (point) => point[property] && point[property] / Number(fitted(point)) - 1,
      },
    ];
  };
  return resultTable(
    points,
    [
      { title: "Pressure", unit: "Pa", value: (point) => point.pressure },
      { title: "Temperature", unit: "°C", value: (point) => point.temperature },
      ...columns("density", "Density", "kg/m3"),
      ...columns("viscosity", "Viscosity", "Pa s"),
    ],
    units,
    "gauge",
  );
}

export function residualsOf(oil: unknown, units: unknown): ResultGrid {
  const { table, recordAt } = readFluidArgument(LONE_FLUID, oil, "oil");
  if (!table) refuse("oil: it has no table. Head the columns pressure, density and viscosity, with their units.");
  const record = recordAt(table.isotherms[0].temperature);
  record.pass(LONE_FLUID.fields, "The residuals are those of the table alone.");
  record.close();
  return residualTable(table, units);
}
