// What a job gives PB.UNCERTAINTY, PB.BUDGET and PB.MONTECARLO.
import type { Cell, ResultGrid } from "../../cells/grid";
import type { ValueRange } from "../../cells/range";
import type { SheetRecord } from "../../cells/record";
import type { Fields, NumberName } from "../../cells/record-kind";
import type { Writing } from "../../cells/record-writer";
import { refuse } from "../../refusal";
import type { Correlation, ModelOptions } from "../../uncertainty/measured";
import type { MeasurementModel } from "../../uncertainty/model";
import type { Datum } from "../../units/datum";
import type { Quantity } from "../../units/quantity";
import type { Unit } from "../../units/unit";
import { extrapolationNotes, notedExtrapolation } from "./extrapolation";

export interface JobModel extends MeasurementModel {
  /** What the job has to say of it, beyond the notes of any budget. */
  notes?: string[];
  /** For an expression, whose dimension is not known: the units of its inputs, and whether it is a difference of temperatures. */
  dimensions?: { units: string[]; isDifference: boolean };
}

/** The record, the point and the table in SI, for a run record. */
export interface ModelSnapshot {
  record: ResultGrid;
  at?: ResultGrid;
  table?: ResultGrid;
}

/** How a point was given. */
export interface PointSource extends Pick<ValueRange, "heading" | "qualifiers"> {
  unit?: Unit;
}

/** A named model with its record read. It gives a measurement model at each point. */
export interface ModelFamily {
  /** What it measures, and in which SI unit. An expression's unit is not known. */
  title: string;
  unit?: string;
  datum?: Datum;
  /** Whether each evaluation is a coupled solve. */
  heavy?: boolean;
  /** Whether each is an iteration that is cheaper than that, and yet too dear for the usual number of draws. */
  slow?: boolean;
  /** What `at` is: a quantity, or a load list. */
  point: Quantity | "list";
  /** The cells of `at`, if the job has read their heading itself. */
  points?: unknown;
  /**
   * @param at In SI, or the list. If it is left out, the record's own value counts.
   */
  at(at?: Cell, source?: PointSource): JobModel;
  /** Of the model that `at` gave last, with the defaults that were used. */
  snapshot(writing?: Writing): ModelSnapshot;
}

/** The model of one result of a whole calibration, which reads all of that job's arguments. */
export interface WholeModel extends Pick<ModelFamily, "title" | "unit"> {
  model: JobModel;
  /** Whether each evaluation is a whole fit. */
  slow?: boolean;
  /** Of two chosen units, its budget takes the smaller. */
  fine?: boolean;
}

export interface NamedModel {
  name: string;
  aliases?: readonly string[];
  read(record: unknown, table: unknown): ModelFamily;
}

/** Ends the reading of a model's record, and gives its uncertain rows as a budget lists them. */
export function listInputs<F extends Fields>(record: SheetRecord<F>, more: readonly Correlation[] = []): ModelOptions {
  const { listed, correlations } = record.inputs();
  record.close();
  return { listed, correlations: [...correlations, ...more] };
}

/** What stands in the record of a fit that knows only its own scatter. */
export const SCATTER_ONLY =
  "Note: these uncertainties are the scatter of the fit only. PB.CROSSFLOAT.CALIBRATE gives the whole.";

/** Refuses a model whose record states no uncertainty, rather than give 0, and notes what its record says of itself. */
export function withNotes<F extends Fields>(model: JobModel, record: SheetRecord<F>): JobModel {
  if (!record.rows.some((row) => row.uncertainty) && model.inputs.every((input) => input.name === "numerical error"))
    refuse(
      `${record.title}: no input has an uncertainty. Add an "uncertainty" column, as the fourth or under a header row.`,
    );
  const vanished = record.rows.filter(
    ({ name, value, used, uncertainty }) => used && !value && uncertainty?.relative && !record.input(name),
  );
  const notes = [
    ...(model.notes ?? []),
    ...extrapolationNotes(notedExtrapolation(record.remarks)),
    ...vanished.map(({ name }) => `"${name}" is 0, so its relative uncertainty is 0 too.`),
    ...(record.remarks.some((remark) => remark.includes(SCATTER_ONLY))
      ? [
          "A0 and lambda bring only the scatter of their fit, without the reference's uncertainty. Use the record of PB.CROSSFLOAT.CALIBRATE.",
        ]
      : []),
  ];
  return { ...model, notes };
}

/** The point of a budget: `at`, or else the record's own value of the field. */
export function pointOf<F extends Fields>(record: SheetRecord<F>, name: NumberName<F>, at: Cell | undefined): number {
  if (typeof at === "number") return at;
  return (
    record.given(name) ??
    refuse(`at: the ${name} is missing. Give it as the third argument, or as "${name}" in the record.`)
  );
}

/** A point for a run record. */
export function pointCells(point: Cell | undefined, unit: string, qualifier = ""): ResultGrid | undefined {
  return typeof point === "number" ? [[`Point ${qualifier}/ ${unit}`], [point]] : undefined;
}
