// Tables of rising and falling series against a reference, which PB.GAUGE and PB.FPB.VERIFY share.
import { isEmptyRow, type ResultGrid } from "../../cells/grid";
import type { SheetRecord } from "../../cells/record";
import { resultTable, type ResultColumn } from "../../cells/results";
import { Table, type Column, type Row } from "../../cells/table";
import { TableKind, type ColumnKind } from "../../cells/table-kind";
import { gaugePoints, startingZero, type CycleView, type GaugePoint } from "../../gauge/series";
import { isInTimeOrder } from "../../gauge/time-order";
import { refuse, showPressure, within } from "../../refusal";
import { largestSize } from "../../statistics";
import { sizeAt } from "../../uncertainty/specification";
import type { Datum } from "../../units/datum";
import { zeros } from "../../vectors";
import {
  checkBare,
  GAUGE,
  LEAST_SHARES,
  readReferenceUncertainty,
  readSpan,
  SERIES_FIELDS,
  TOLERANCE_FIELDS,
} from "./gauge-fields";
import { PRESSURE, RESPONSE } from "./quantities";

const READ = { repeats: true, units: ["Pa", "mV/V", "A", "V"] };

export const SERIES_COLUMNS = {
  reference: {
    about: "The reference pressure. A row at 0 holds the zero readings.",
    aliases: [
      "reference pressure",
      "reference values",
      "reference value",
      "standard",
      "applied pressure",
      "pressure",
      "p",
      "p ref",
    ],
    units: ["Pa"],
  },
  rising: {
    about: "A rising series, such as `rising 1`. Without a unit it takes the reference's.",
    aliases: ["up", "increasing", "ascending", "↑", "reading rising", "reading up", "upscale", "DUT up", "UUT up"],
    ...READ,
  },
  falling: {
    about: "The falling series that follows it.",
    aliases: [
      "down",
      "decreasing",
      "descending",
      "↓",
      "reading falling",
      "reading down",
      "downscale",
      "DUT down",
      "UUT down",
    ],
    ...READ,
  },
  series: { about: "In place of those: `M1`, `M2`, …, of which the odd ones rise.", aliases: ["M", "X"], ...READ },
  reading: {
    about: "In place of those: repeated readings that are all taken as rising.",
    aliases: ["indication", "FPB values", "output"],
    ...READ,
  },
} as const satisfies Record<string, ColumnKind>;

export const SERIES = new TableKind({ ...SERIES_COLUMNS, reference: { ...SERIES_COLUMNS.reference, required: true } });
export const SERIES_SETTINGS = GAUGE.for(SERIES_FIELDS, [TOLERANCE_FIELDS, "Only PB.GAUGE.CALIBRATE gives a verdict."]);

type Name = keyof typeof SERIES_COLUMNS;

/** Turns a transducer's responses into pressures. */
export interface Transduction {
  /** In Pa, for a response in mV/V from the zero. */
  toPressure(response: number): number;
  /** In Pa for each mV/V, near the zero. */
  sensitivity: number;
  datum: Datum;
}

export interface CycleColumns<Name extends string> {
  rising: Column<Name>;
  falling?: Column<Name>;
}

/** Pairs each falling series with the rising one before it. */
export function pairCycles<N extends string>(
  argument: string,
  up: Column<N>[],
  down: Column<N>[],
  numbered: Column<N>[],
): CycleColumns<N>[] {
  numbered.sort((a, b) => Number(a.tag) - Number(b.tag));
  if (numbered.some(({ tag }, i) => Number(tag) !== i + 1))
    refuse(`${argument}: number the series from 1 without gaps; the odd ones rise and the even ones fall.`);
  const rising = [...up, ...numbered.filter((_, i) => i % 2 === 0)];
  const falling = [...down, ...numbered.filter((_, i) => i % 2 === 1)];
  if (rising.length === 0 || falling.length > rising.length)
    refuse(
      `${argument}: each falling series needs a rising one before it. Head the columns "rising 1", "falling 1", and so on.`,
    );
  const byTag = falling.every(({ tag }) => tag !== "" && rising.filter((column) => column.tag === tag).length === 1);
  if (byTag && new Set(falling.map(({ tag }) => tag)).size < falling.length)
    refuse(`${argument}: two falling series have the same number.`);
  return rising.map((column, i) => ({
    rising: column,
    falling: byTag ? falling.find(({ tag }) => tag === column.tag) : falling[i],
  }));
}

/**
 * The rows that are points. A gauge that reads 0 at 0 gives a row of zeros, which is otherwise an empty row. It is the zero
 * point directly below the header, and between the negative and the positive pressures.
 */
export function withZeroRows<N extends string>(
  table: Table<N>,
  pressureIn: (row: Row) => number | undefined,
): readonly Row[] {
  if (table.rows === table.allRows) return table.rows;
  const pressures = table.rows.map((row) => pressureIn(row));
  const hasZero = pressures.includes(0);
  const isZeros = ({ cells }: Row): boolean => isEmptyRow(cells) && cells.includes(0);
  const [first, last] = [pressures[0], pressures[pressures.length - 1]];
  // Rows in the order of time close with another zero.
  const opens = !hasZero || (first !== 0 && last === 0 && startingZero(pressures.map((p) => p ?? NaN)) < 0);
  // The rows that are filled stand among all rows in their own order.
  let next = 0;
  return table.allRows.filter((row, i, all) => {
    const isFilled = row === table.rows[next];
    if (isFilled) next++;
    if (isFilled || !isZeros(row)) return isFilled;
    const isEnclosed = all[i - 1] === table.rows[next - 1] && all[i + 1] === table.rows[next];
    const isBetween = isEnclosed && Number(pressures[next - 1]) * Number(pressures[next]) < 0;
    return i === 0 ? opens : isBetween && !hasZero && !isZeros(all[0]);
  });
}

export function checkNear(place: string, pressure: number, reference: number, top: number): void {
  if (Math.abs(pressure - reference) > 0.2 * top)
    refuse(
      `${place}: ${showPressure(pressure)} is far from the reference ${showPressure(reference)}. Check the units, and that each row is one pressure.`,
    );
}

function readCycles(
  table: Table<Name>,
  rows: readonly Row[],
  references: readonly number[],
  transduction?: Transduction,
): CycleView[] {
  const [top, zero] = [largestSize(references), startingZero(references)];
  const referenceColumn = table.column("reference") as Column<Name>;
  const [ofZero, ofOthers] = [false, true].map((nonzero) => ({
    ...(transduction ? RESPONSE : { unit: "Pa" }),
    nonzero,
  }));
  const read = (column: Column<Name>, i: number): number => {
    const inherited = transduction ? undefined : table.unitAt(rows[i], referenceColumn);
    return (
      table.optional(rows[i], column, references[i] === 0 ? ofZero : ofOthers, inherited) ??
      refuse(
        `${table.place(rows[i], column)}: the reading is missing. The series must be of equal length, with a reading at every pressure.`,
      )
    );
  };
  // With no pressure the piston rests, so its weight is not in the zero: that is taken off the response.
  const transduced = (
    { sensitivity, toPressure }: Transduction,
    response: number,
    column: Column<Name>,
    i: number,
  ): number =>
    references[i] === 0 ? sensitivity * response : within(table.place(rows[i], column), () => toPressure(response));
  return pairCycles(table.argument, table.all("rising", "reading"), table.all("falling"), table.all("series")).map(
    (columns) => {
      const start = transduction && zero >= 0 ? read(columns.rising, zero) : 0;
      const pressures = (column: Column<Name>): Float64Array => {
        const values = zeros(rows.length);
        for (let i = 0; i < rows.length; i++) values[i] = read(column, i);
        for (let i = 0; i < rows.length; i++) {
          if (transduction) values[i] = transduced(transduction, values[i] - start, column, i);
          if (Math.abs(values[i] - references[i]) > 0.2 * top)
            checkNear(table.place(rows[i], column), values[i], references[i], top);
        }
        return values;
      };
      return { rising: pressures(columns.rising), falling: columns.falling && pressures(columns.falling) };
    },
  );
}

export interface EvaluatedSeries {
  /** They can be gone through once, and each is valid until the next. */
  points: Iterable<GaugePoint>;
  datum?: Datum;
  /** Whether its rows go up and down again, in a table that has no falling series. */
  turnsBack: boolean;
}

/** @param resolution In Pa. */
export function evaluateSeries(
  readings: unknown,
  settings: SheetRecord<typeof SERIES_FIELDS>,
  resolution: number,
  transduction?: Transduction,
): EvaluatedSeries {
  const table = new Table(SERIES, readings, "readings");
  const quantity = { ...PRESSURE, datum: transduction?.datum };
  const rows = transduction ? table.rows : withZeroRows(table, (row) => table.optional(row, "reference", quantity));
  const references = table.numbers(rows, "reference", quantity);
  if (references.every((reference) => reference === 0))
    refuse(`${table.argument}: too few points: there is no pressure other than 0.`);
  const zeroRows = references.filter((reference) => reference === 0).length;
  const mayCloseAtZero =
    references[0] === 0 &&
    table.all("falling", "series").length === 0 &&
    new Set(references).size < references.length - 1;
  if (zeroRows > 1 && !mayCloseAtZero)
    refuse(`${table.argument}: more than one row has the reference 0. Is one missing?`);
  const cycles = readCycles(table, rows, references, transduction);
  const datum = table.datum(table.columns);
  if (datum === "absolute" && zeroRows > 0)
    refuse(
      `${table.argument}: an absolute pressure of 0 cannot be set, so its readings are no zero to subtract. Give that row its real pressure.`,
    );

  const scale = {
    top: largestSize(references),
    unit: table.unitAt(rows[rows.length - 1], table.column("reference") as Column<Name>),
  };
  for (const name of ["resolution", "reproducibility"]) checkBare(settings, name, scale, 5e-8);
  const [reference, sequence] = [readReferenceUncertainty(settings, scale), settings.choice("sequence")];
  if (sequence === "A") settings.pass(["span"], "Sequence A sets no least values.");
  const span = sequence === "A" ? 0 : readSpan(settings, references);
  const [leastUncertainty, leastErrorSpan] = LEAST_SHARES[sequence].map((share) => share * span);
  const points = gaugePoints(references, cycles, {
    resolutionWidth: resolution * (settings.choice("indication") === "analogue" ? 2 : 1),
    reproducibility: settings.number("reproducibility"),
    referenceUncertainty: reference && ((pressure): number => sizeAt(reference.specification, pressure, 0)),
    leastUncertainty,
    leastErrorSpan,
  });
  table.close();
  settings.forbid(
    Object.keys(GAUGE.fields).filter((name) => !(name in SERIES_FIELDS || name in TOLERANCE_FIELDS)),
    "would have no effect here. PB.GAUGE.CALIBRATE takes it",
  );
  settings.forbidUncertainties(Object.keys(SERIES_FIELDS), "Delete it");
  settings.close();
  return { points, datum, turnsBack: !cycles.some(({ falling }) => falling) && isInTimeOrder(references) };
}

const TITLES = {
  reference: "Reference",
  mean: "Mean",
  deviation: "Deviation",
  zeroDeviation: "Zero deviation",
  repeatability: "Repeatability",
  hysteresis: "Hysteresis",
  expandedUncertainty: "Expanded uncertainty",
  errorSpan: "Error span",
} satisfies Record<keyof GaugePoint, string>;

/** @param relative The figures to give once more, in percent of the reference. */
export function seriesTable(
  { points, datum }: EvaluatedSeries,
  relative: readonly (keyof GaugePoint)[],
  units: unknown,
): ResultGrid {
  const absolute = (Object.keys(TITLES) as (keyof GaugePoint)[]).map((key, i): ResultColumn<GaugePoint> => ({
    title: TITLES[key],
    unit: "Pa",
    fine: i > 1,
    value: (point) => point[key],
  }));
  const percent = relative.map((key): ResultColumn<GaugePoint> => ({
    title: `Relative ${TITLES[key].toLowerCase()}`,
    shownIn: "%",
    value: (point) =>
      point[key] === undefined || point.reference === 0 ? undefined : point[key] / Math.abs(point.reference),
  }));
  return resultTable(points, [...absolute, ...percent], units, datum);
}
