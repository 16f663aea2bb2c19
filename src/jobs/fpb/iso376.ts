// A transducer's calibration in the manner of ISO 376.
import { isEmptyRow, isOmitted, isVoid, type ResultGrid } from "../../cells/grid";
import type { SheetRecord } from "../../cells/record";
import { readRecord } from "../../cells/record-reader";
import { resultTable, type ResultColumn } from "../../cells/results";
import { Table, type Column, type Row } from "../../cells/table";
import { appliedForce, type AppliedForce } from "../../fpb/force";
import { evaluateIso376, type Iso376Point, type Iso376Result } from "../../fpb/iso376";
import { refuse, show } from "../../refusal";
import { propagateJoint } from "../../uncertainty/joint";
import {
  following,
  measurementModel,
  uncertain,
  valuesOf,
  type Measured,
  type ModelOptions,
} from "../../uncertainty/measured";
import { sizeAt } from "../../uncertainty/specification";
import { fits, type Unit } from "../../units/unit";
import { LOAD_FIELDS } from "../common/balance-fields";
import { checkBare } from "../common/gauge-fields";
import { Loads } from "../common/loads";
import { ANY, FORCE } from "../common/quantities";
import { readWeighing, WEIGHING_FIELDS } from "../common/surroundings";
import { ISO376, ISO376_FIELDS, ISO376_READINGS } from "./fields";

type Readings = Table<keyof typeof ISO376_READINGS.columns>;

/** The rows at zero force, which may be all zeros and so look empty. */
function zeroRows(table: Readings, loaded: readonly Row[]): [before: Row, after: Row] {
  const { allRows } = table;
  const pick = (rows: Row[]): Row | undefined =>
    rows.find(({ cells }) => !isEmptyRow(cells)) ?? rows.find(({ cells }) => cells.includes(0));
  const before = pick(allRows.filter((row) => row.number < loaded[0].number).reverse());
  const after = pick(allRows.filter((row) => row.number > loaded[loaded.length - 1].number));
  if (!before || !after)
    refuse(
      `readings: the zero readings ${before ? "after" : "before"} the series are missing. Add a row with the force 0 ${before ? "below" : "above"} the others.`,
    );
  const stray = table.rows.find((row) => row !== before && row !== after && !loaded.includes(row));
  return stray ? refuse(`${table.place(stray)}: the force is missing.`) : [before, after];
}

/** @param forces In N, of the loaded rows. */
function readSeries(
  table: Readings,
  loaded: readonly Row[],
  forces: readonly number[],
): { points: Iso376Point[]; zeroShifts: number[]; zero: number } {
  const series = [1, 2, 3, 4, 5, 6].map((n): Column<"force" | "mass" | "X"> => {
    const [column, twin] = table.all("X").filter(({ tag }) => tag === String(n));
    return column && !twin
      ? column
      : refuse(`readings: there must be exactly one column X${n}. The six series are X1 to X6.`);
  });
  const units = series.map((column) => column.unit);
  if (units.includes(undefined) && units.some((unit) => unit && unit.factor !== 1))
    refuse("readings: some of the series have a unit and some have none. Give it to all.");
  const [before, after] = zeroRows(table, loaded);
  // A rising series and its falling one share their zeros, which may stand in either column.
  const zero = (row: Row, first: number, second = first): number =>
    table.number(
      row,
      series[isVoid(row.cells[series[first].index]) && row.cells[series[second].index] !== null ? second : first],
      ANY,
    );
  const starts = [zero(before, 0), zero(before, 1), zero(before, 2, 3), zero(before, 4, 5)];
  const ends = [zero(after, 0), zero(after, 1), zero(after, 3, 2), zero(after, 5, 4)];

  const points = loaded.map((row, i): Iso376Point => {
    const deflection = (column: number, start: number): number =>
      (table.optional(row, series[column], { nonzero: true }) ??
        refuse(`${table.place(row, series[column])}: the reading is missing. The series must be of equal length.`)) -
      starts[start];
    const force = forces[i];
    if (force <= forces[i - 1])
      refuse(`${table.place(row)}: the force ${show(force)} N is not above the one before it.`);
    const rising: Iso376Point["rising"] = [deflection(0, 0), deflection(1, 1), deflection(2, 2), deflection(4, 3)];
    return { force, rising, falling: i === loaded.length - 1 ? undefined : [deflection(3, 2), deflection(5, 3)] };
  });
  return { points, zeroShifts: ends.map((end, k) => end - starts[k]), zero: starts[0] };
}

export interface Iso376Arguments {
  readings: unknown;
  settings: unknown;
  massSet?: unknown;
}

type Settings = SheetRecord<typeof ISO376.used>;

/** The force of each loaded row: as it is given, or the weight of its masses. */
function readForces(
  table: Readings,
  record: Settings,
  massSet: unknown,
): { loaded: Row[]; applied: Measured<AppliedForce>[]; loads?: Loads } {
  const masses = table.column("mass");
  if (masses && table.column("force")) refuse('readings: give the column "force" or "mass", not both.');
  if (!masses && !table.column("force")) refuse('readings: the column "force" is missing.');
  const loaded = table.rows.filter((row) =>
    masses ? !/^(|0|0[.,]0+)$/.test(table.text(row, "mass")) : table.optional(row, "force", { unit: "N", min: 0 }),
  );
  if (loaded.length < 5)
    refuse(`readings: too few points: at least 5 forces are needed, and there are ${loaded.length}.`);
  if (!masses) {
    if (!isOmitted(massSet, "massSet"))
      refuse('massSet: it goes with a column "mass" of load lists, in place of the forces.');
    record.pass({ ...WEIGHING_FIELDS, ...LOAD_FIELDS }, "The readings give the forces.");
    return { loaded, applied: loaded.map((row) => ({ machine: table.number(row, "force", FORCE) })) };
  }
  const [loads, surroundings] = [new Loads(record, massSet, "massSet", "", false), readWeighing(record)];
  const stated = loads.measured(loaded.map((row) => loads.inColumn(table, row, masses)));
  return { loaded, applied: stated.map((load) => ({ weights: { load, surroundings }, machine: 0 })), loads };
}

/** In N. One of the signal is taken there by the sensitivity at the top force. */
function readResolution(record: Settings, table: Readings, { force, rising }: Iso376Point): number {
  if (!record.has("signal resolution")) return record.number("resolution");
  record.forbid(["resolution"], "is given both as a force and as a signal. Give one of them");
  const unit = table.column("X")?.unit;
  if (!unit || !fits(unit, "mV/V"))
    refuse(
      "settings: a resolution in mV/V needs readings whose headings say mV/V. Head them so, or give it as a force.",
    );
  return (record.number("signal resolution") * force) / Math.abs(rising[0]);
}

export interface Iso376Reading {
  results: Iso376Result[];
  /** The first reading with no force. */
  zero: number;
  /** The forces with their uncertainties, and the correlations of those. */
  applied: Measured<AppliedForce>[];
  options: ModelOptions;
  /** Of the series, if they have one. */
  unit?: Unit;
}

export function readIso376({ readings, settings, massSet }: Iso376Arguments): Iso376Reading {
  const table = new Table(ISO376_READINGS, readings, "readings");
  const record = readRecord(ISO376, { settings });
  const { loaded, applied: exact, loads } = readForces(table, record, massSet);
  const forces = exact.map((force) => appliedForce(valuesOf<AppliedForce>(force)));
  const { zero, ...series } = readSeries(table, loaded, forces);
  const top = forces[forces.length - 1];
  const scale = { top, unit: table.column("force")?.unit };
  checkBare(record, "machine uncertainty", scale, 1e-7);
  checkBare(record, "resolution", scale, 1e-8);

  const machine = record.uncertainty("machine uncertainty", () => 2);
  const hasMassUncertainty = record.entries.get("mass")?.uncertainty ?? loads?.usedWeights[0]?.uncertainty;
  if (!machine && !(loads && hasMassUncertainty))
    record.missing("machine uncertainty", loads ? 'the uncertainty of the "mass"' : "");
  // The machine's error is common to all forces.
  const sizes = forces.map((force) => (machine ? sizeAt(machine.specification, force, top) : 0));
  const error =
    machine &&
    uncertain("machine", 0, sizes[sizes.length - 1], {
      distribution: machine.distribution,
      dof: machine.dof,
      unit: "N",
    });
  const applied = exact.map((force, i) =>
    error && sizes[i] > 0
      ? {
          ...force,
          machine: following(valuesOf<AppliedForce>(force).machine ?? 0, [error, sizes[i] / sizes[sizes.length - 1]]),
        }
      : force,
  );
  const options = { correlations: [...record.inputs().correlations, ...(loads?.correlations() ?? [])] };
  const uncertainties = loads
    ? propagateJoint(measurementModel((all: AppliedForce[]) => all.map(appliedForce), applied, options)).budgets.map(
        (budget) => budget.uncertainty,
      )
    : sizes;

  const degree = record.number("degree");
  if (!Number.isInteger(degree)) refuse('settings: the "degree" must be 1, 2 or 3.');
  const results = evaluateIso376({
    ...series,
    resolution: readResolution(record, table, series.points[series.points.length - 1]),
    machineUncertainty: (force) => (2 * uncertainties[forces.indexOf(force)]) / force,
    creep: record.given("creep"),
    degree,
  });
  table.close();
  record.forbidUncertainties(Object.keys(ISO376_FIELDS), "Delete it");
  record.close();
  return { results, zero, applied, options, unit: table.column("X")?.unit };
}

export function iso376Table({ units, ...args }: Iso376Arguments & { units?: unknown }): ResultGrid {
  return errorsTable(readIso376(args), units);
}

export function errorsTable({ results, unit }: Iso376Reading, units?: unknown): ResultGrid {
  const percent = (title: string, value: (result: Iso376Result) => number | undefined): ResultColumn<Iso376Result> => ({
    title,
    shownIn: "%",
    value,
  });
  return resultTable(
    results,
    [
      { title: "Force", unit: "N", value: (result) => result.force },
      {
        title: "Mean deflection",
        shownIn: unit && (fits(unit, "mV/V") ? "mV/V" : unit.symbol),
        value: (result) => result.deflection,
      },
      percent("Reproducibility b", (result) => result.errors.reproducibility),
      percent("Repeatability b'", (result) => result.errors.repeatability),
      percent("Interpolation fc", (result) => result.errors.interpolation),
      percent("Zero f0", (result) => result.errors.zero),
      percent("Reversibility v", (result) => result.errors.reversibility),
      percent("Creep c", (result) => result.errors.creep),
      percent("Combined uncertainty", (result) => result.uncertainty),
      percent("Expanded uncertainty", (result) => 2 * result.uncertainty),
      percent(
        "Expanded uncertainty, rising only",
        (result) => result.uncertaintyRising && 2 * result.uncertaintyRising,
      ),
      { title: "Class", value: (result) => result.class },
      { title: "Class from here up", value: (result) => result.rangeClass },
      {
        title: "Limited by",
        value: (result) => [...result.limitedBy, ...(result.limitedByResolution ? ["resolution"] : [])].join(", "),
      },
    ],
    units,
  );
}
