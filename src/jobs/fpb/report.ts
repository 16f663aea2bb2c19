// The force-pressure balance's sheet: each step takes the record of the one before.
import { columnIn, numbersIn, showAmount } from "../../cells/display";
import type { ResultGrid } from "../../cells/grid";
import { Part, withParts } from "../../cells/sections";
import { largest, smallest } from "../../statistics";
import type { Report, ReportTable } from "../../workbook/report";
import { comparisonReport } from "../common/comparison-report";
import { crossfloatRecord } from "../crossfloat/calibration";
import { calibrationReport } from "../crossfloat/calibration-report";
import { pointsReport } from "../common/load-report";
import { recordReport, reportTable } from "../common/report-tables";
import { calibratedRecord, fitTransducer, readFpbComparison, type FittedTransducer } from "./calibration";
import { curveTable } from "./curve";
import { errorsTable, type Iso376Reading } from "./iso376";
import { areaPlot, transducerPlots } from "./plots";
import { FPB_MODEL } from "./pressure";

/** A step that has no readings yet is left out, with those after it. */
export type FpbSheet = Record<
  "series" | "settings" | "reference" | "piston" | "conditions" | "use" | "verificationSettings",
  Part
> &
  Partial<Record<"referenceSet" | "readings" | "verification" | "responses", Part>> & { unit: string };

export const FPB_AREA_MODEL = "linear with tare";

/** The report, the record and the certificate of a sheet all start from one fit of its transducer. */
const transducers = new WeakMap<FpbSheet, FittedTransducer & { record: ResultGrid }>();

function transducerOf(sheet: FpbSheet): FittedTransducer & { record: ResultGrid } {
  const known =
    transducers.get(sheet) ??
    withParts({ readings: sheet.series, settings: sheet.settings }, (cells) => {
      const fitted = fitTransducer(cells);
      return { ...fitted, record: calibratedRecord(fitted) };
    });
  transducers.set(sheet, known);
  return known;
}

/** The arguments of its cross-float. */
export function floatedParts(
  sheet: FpbSheet,
): Record<"reference" | "test" | "readings" | "conditions" | "referenceSet", Part | undefined> {
  const { reference, piston, readings, conditions, referenceSet } = sheet;
  const test = Part.stack(Part.of("The transducer's record", transducerOf(sheet).record), piston);
  return { reference, test, readings, conditions, referenceSet };
}

function inUse(record: ResultGrid, { use }: FpbSheet): Part {
  return Part.stack(Part.of("The balance's record", record), use);
}

/** The whole instrument's record, with the conditions of its use. */
export function fpbInUse(sheet: FpbSheet): Part {
  const record = withParts(floatedParts(sheet), (cells) =>
    crossfloatRecord({ ...cells, model: FPB_AREA_MODEL, units: `${sheet.unit}, mm2` }),
  );
  return inUse(record, sheet);
}

/** Its own series are taken from their zeros. Later responses have none beside them, so an indicator that is not zeroed misleads. */
function zeroNotes({ zero, results: [lowest] }: Iso376Reading, { readings }: FpbSheet): string[] {
  return readings && Math.abs(zero) > lowest.uncertainty * Math.abs(lowest.deflection)
    ? [
        `The transducer reads ${showAmount(zero, "mV/V")} with no force. Enter the cross-float's and later responses less their zero.`,
      ]
    : [];
}

/** @param floated The table of the cross-float's points, and `used` that of the pressures in use, in one unit. */
function beyondNotes(floated: ResultGrid, used: ResultGrid): string[] {
  const [known, wanted] = [floated, used].map((grid) => numbersIn(grid, "Pressure"));
  const [from, to] = [smallest(known), largest(known)];
  return smallest(wanted) < 0.99 * from || largest(wanted) > 1.01 * to
    ? [
        `Pressures outside the cross-float's ${showAmount(from, "")} to ${showAmount(to, columnIn(floated, "Pressure").unit)} are extrapolated.`,
      ]
    : [];
}

function transducerReport(sheet: FpbSheet): Report {
  const transducer = transducerOf(sheet);
  const [grid, curve] = [errorsTable(transducer.reading), curveTable(transducer, null)];
  const errors = [
    ["Reproducibility b", "b"],
    ["Repeatability b'", "b′"],
    ["Interpolation fc", "fc"],
    ["Reversibility v", "v"],
    ["Expanded uncertainty", "U"],
  ].map(([title, as]) => ({ title, as, round: 2 }));
  return {
    answer: [
      `The transducer is of class ${columnIn(grid, "Class from here up").cells[0]} over all its forces, in the manner of ISO 376.`,
    ],
    notes: zeroNotes(transducer.reading, sheet),
    tables: [
      reportTable("Transducer", grid, [
        { title: "Force" },
        { title: "Mean deflection", as: "Deflection" },
        ...errors,
        { title: "Class" },
      ]),
      reportTable("Transducer curve", curve, [
        { title: "Response" },
        { title: "Force" },
        { title: "Fitted force" },
        { title: "U(F)", round: { each: 2 } },
        { title: "Interpolation error", as: "Error", round: 2 },
        { title: "Relative U", round: { each: 2 } },
      ]),
      recordReport("Transducer record", transducer.record),
    ],
    plots: transducerPlots(curve),
  };
}

export function fpbReport(sheet: FpbSheet): Report {
  const { readings, verification, verificationSettings, responses, unit } = sheet;
  const steps = [transducerReport(sheet)];
  if (readings) {
    const floated = withParts(floatedParts(sheet), (cells) =>
      calibrationReport({ ...cells, model: FPB_AREA_MODEL, units: `${unit}, mm2` }),
    );
    const [points, record] = ["Points", "Balance record"].map(
      (name) => (floated.tables.find(({ title }) => title === name) as ReportTable).grid,
    );
    steps.push({
      ...floated,
      plots: floated.plots.with(0, areaPlot(points, record)),
      answer: floated.answer.slice(0, -1),
      tables: floated.tables.filter(({ title }) => !/^Budget of [^A]/.test(title)),
    });
    const balance = inUse(record, sheet);
    if (verification) {
      const compared = withParts(
        { readings: verification, settings: verificationSettings, balance },
        readFpbComparison,
      );
      const report = comparisonReport(compared, unit, "Verification");
      steps.push({ ...report, answer: report.answer.map((line) => `Verification: ${line}`) });
    }
    if (responses) {
      const label = { title: "Response", unit: "mV/V", text: (point: unknown): string => `At ${point} mV/V` };
      const report = withParts({ record: balance, at: responses }, ({ record, at }) =>
        pointsReport(FPB_MODEL.read(record, null), at, unit, label),
      );
      const notes = [...report.notes, ...beyondNotes(points, report.tables[0].grid)];
      steps.push({ ...report, notes, answer: report.answer.length > 1 ? [] : report.answer, plots: [] });
    }
  }
  return {
    answer: steps.flatMap(({ answer }) => answer),
    notes: [
      ...steps.flatMap(({ notes }) => notes),
      ...(readings ? [] : ["The cross-float has no readings yet, so the steps after the transducer's are left out."]),
    ],
    tables: steps.flatMap(({ tables }) => tables),
    plots: steps.flatMap(({ plots }) => plots),
  };
}
