// The reference of a comparison: pressures as they are given, a balance with its loads, or a gauge with its certificate.
import { pressureEquation, type LoadedBalance } from "../../balance/equation";
import { isOmitted, toGrid } from "../../cells/grid";
import { readRecord } from "../../cells/record-reader";
import { Table, type Column, type Row } from "../../cells/table";
import { TableKind } from "../../cells/table-kind";
import { isAbsent } from "../../cells/uncertainty";
import { UNCERTAINTY_COLUMNS } from "../../cells/uncertainty-columns";
import type { Observation } from "../../gauge/comparison";
import { certifiedAt, type CertifiedPoint } from "../../gauge/reference-gauge";
import { refuse, showPressure, within } from "../../refusal";
import { largest } from "../../statistics";
import { standardUncertainty } from "../../uncertainty/distribution";
import { uncertain, valuesOf } from "../../uncertainty/measured";
import type { Datum } from "../../units/datum";
import type { Unit } from "../../units/unit";
import { checkDeadweight, DEADWEIGHT_FIELDS, readBalanceInUse } from "./balance";
import { BALANCE, OF_OTHER_JOBS } from "./balance-fields";
import { readTrim } from "./load-trim";
import { Loads } from "./loads";
import { listInputs } from "./model-family";
import { PRESSURE } from "./quantities";
import { CONDITION_COLUMNS, RowConditions, sameNames } from "./row-conditions";
import { checkNear, withZeroRows } from "./series";
import { datumIn } from "./surroundings";

export type ReferenceReading = Pick<Observation, "reference" | "standard">;

export interface Reference {
  /** Whether its cells hold loads, and not pressures. */
  isBalance: boolean;
  /** Whether it brings an uncertainty of its own. */
  isUncertain: boolean;
  datum?: Datum;
  /**
   * Undefined for a blank.
   * @param inherited The unit of a bare pressure if its column has none.
   */
  read(row: Row, column: Column, nonzero: boolean, inherited?: Unit): ReferenceReading | undefined;
  close?(): void;
}

function givenPressures(table: Table<string>): Reference {
  return {
    isBalance: false,
    isUncertain: false,
    read: (row, column, nonzero, inherited) => {
      const reading = table.reading(row, column, { ...PRESSURE, nonzero }, inherited);
      return reading && { reference: reading.value };
    },
  };
}

const IN_PRESSURE = { units: ["Pa"] };

export const CERTIFICATE = new TableKind({
  indication: {
    about: "What the reference gauge showed.",
    aliases: ["reading", "indicated", "mean", "gauge"],
    ...IN_PRESSURE,
  },
  reference: {
    about: "The true pressure at that indication.",
    aliases: ["reference pressure", "standard", "applied pressure", "pressure"],
    ...IN_PRESSURE,
  },
  error: {
    about: "In place of either: the indication less the true pressure.",
    aliases: ["deviation"],
    ...IN_PRESSURE,
  },
  correction: { about: "In place of that: the true pressure less the indication.", ...IN_PRESSURE },
  ...UNCERTAINTY_COLUMNS,
  uncertainty: { ...UNCERTAINTY_COLUMNS.uncertainty, units: ["Pa", ""] },
});

function readCertificate(range: unknown): { points: CertifiedPoint[]; datum?: Datum } {
  const table = new Table(CERTIFICATE, range, "reference");
  const main =
    table.column("indication") ??
    table.column("reference") ??
    refuse('reference: the certificate has no column "indication".');
  if (table.all("indication", "reference", "error", "correction").length < 2)
    refuse('reference: the certificate needs a column "error", "correction" or "reference" beside its indications.');
  const rows = withZeroRows(table, (row) => table.optional(row, main, PRESSURE));
  const points = rows.map((row): CertifiedPoint => {
    const unit = table.unitAt(row, main);
    const { value, uncertainty } = table.measured(row, main, PRESSURE);
    const other = (name: "reference" | "error" | "correction"): number | undefined =>
      table.column(name) && name !== main.name
        ? (table.reading(row, name, { unit: "Pa" }, unit)?.value ?? table.missing(row, name))
        : undefined;
    const [pressure, error, correction] = [other("reference"), other("error"), other("correction")];
    const errors = [
      error,
      correction === undefined ? undefined : -correction,
      pressure === undefined ? undefined : value - pressure,
    ].filter((one) => one !== undefined);
    // Each column of a certificate is rounded by itself.
    if (errors.some((one) => Math.abs(one - errors[0]) > 0.3 * Math.abs(errors[0]) + 1e-4 * Math.abs(value)))
      refuse(
        `${table.place(row)}: its columns give different errors, ${errors.map((one) => showPressure(one)).join(" and ")}. Check their signs.`,
      );
    return {
      indication: main.name === "indication" ? value : value + errors[0],
      error: errors[0],
      uncertainty: uncertainty && standardUncertainty(uncertainty, value),
      dof: uncertainty?.dof,
    };
  });
  const top = largest(points.map(({ indication }) => Math.abs(indication)));
  points.forEach(({ indication, error }, i) => checkNear(table.place(rows[i]), indication, indication - error, top));
  const unknown = points.findIndex(({ uncertainty }) => uncertainty === undefined);
  if (unknown >= 0 && points.some(({ uncertainty }) => uncertainty !== undefined))
    table.missing(rows[unknown], "uncertainty");
  const isStated =
    table.column("k") ??
    table.column("distribution") ??
    table.all("uncertainty", "relative uncertainty").every(({ qualifiers }) => qualifiers.k ?? qualifiers.width);
  if (unknown < 0 && !isStated)
    refuse('reference: a certificate\'s uncertainty needs its k. Head the column "U (k = 2)", or add a "k" column.');
  points.sort((a, b) => a.indication - b.indication);
  if (points.length < 2 || points.some((point, i) => point.indication === points[i - 1]?.indication))
    refuse("reference: the certificate needs two points or more, each once. Give the mean of rising and falling.");
  table.close();
  return { points, datum: table.datum(table.all("indication", "reference")) };
}

function referenceGauge(table: Table<string>, range: unknown): Reference {
  const [{ points, datum }, given] = [readCertificate(range), givenPressures(table)];
  return {
    isBalance: false,
    isUncertain: points[0].uncertainty !== undefined,
    datum,
    read: (row, column, ...more) => {
      const reading = given.read(row, column, ...more);
      if (!reading) return undefined;
      const {
        error,
        uncertainty,
        dof = Infinity,
      } = within(table.place(row, column), () => certifiedAt(points, reading.reference));
      const reference = reading.reference - error;
      return {
        reference,
        standard: uncertainty
          ? {
              reference: uncertain("reference's certificate", reference, uncertainty, {
                unit: "Pa",
                dof,
                distribution: Number.isFinite(dof) ? "t" : "normal",
              }),
            }
          : undefined,
      };
    },
  };
}

const REFERENCE_BALANCE = BALANCE.for(DEADWEIGHT_FIELDS, ...OF_OTHER_JOBS);

export function isVented(cell: unknown): boolean {
  return cell === 0 || /^(0|0[.,]0+|zero|vent|vented|no load)$/i.test(String(cell));
}

function referenceBalance(table: Table<string>, range: unknown, setRange: unknown): Reference {
  const record = readRecord(REFERENCE_BALANCE, { reference: range });
  checkDeadweight(record);
  const loads = new Loads(record, setRange, "referenceSet");
  const conditions = new RowConditions(record, table, table.rows, sameNames(CONDITION_COLUMNS), "where given");
  const datum = datumIn({ mode: record.choice("mode") });
  if (!record.entries.get("A0")?.uncertainty)
    refuse('reference: "A0" has no uncertainty, so the reference\'s pressure would have next to none.');
  return {
    isBalance: true,
    isUncertain: true,
    datum,
    read: (row, column, nonzero) => {
      const cell = row.cells[column.index];
      if (isVented(cell) && !nonzero) {
        table.cell(row, column);
        return datum === "gauge"
          ? { reference: 0 }
          : refuse(`${table.place(row, column)}: in absolute mode there is no point without a load.`);
      }
      if (isAbsent(cell) || !conditions.isComplete(row)) return undefined;
      const stated = loads.inColumn(table, row, column);
      const load = { ...loads.measured([stated])[0], trim: readTrim(table, row, "trim", stated.mass) };
      return within(table.place(row), () => {
        const balance = { ...conditions.at(row, () => readBalanceInUse(record)), load };
        return {
          reference: pressureEquation(valuesOf<LoadedBalance>(balance)),
          standard: { reference: balance, options: listInputs(record, loads.correlations()) },
        };
      });
    },
  };
}

/** @param range A balance's record, a gauge's certificate, or nothing. */
export function readReference(table: Table<string>, range: unknown, setRange: unknown): Reference {
  const isCertificate = (): boolean =>
    toGrid(range, "reference").some(
      (row) =>
        row.filter((cell) => /^(indication|reference|error|correction)$/.test(CERTIFICATE.names(cell) ?? "")).length >
        1,
    );
  if (!isOmitted(range, "reference") && !isCertificate()) return referenceBalance(table, range, setRange);
  if (!isOmitted(setRange, "referenceSet"))
    refuse("referenceSet: a mass set goes with a balance's record as the reference.");
  return isOmitted(range, "reference") ? givenPressures(table) : referenceGauge(table, range);
}
