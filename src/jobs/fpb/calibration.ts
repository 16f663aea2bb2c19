// The FPB's chain with its uncertainty: from masses to the transducer's record, and from the balance's record to a verification.
import { assume, setAside } from "../../cells/account";
import type { ResultGrid } from "../../cells/grid";
import { readWhole } from "../../cells/range";
import { readRecord } from "../../cells/record-reader";
import { resultRecord } from "../../cells/results";
import { coveringLine } from "../../fitting/envelope";
import type { Fit } from "../../fitting/least-squares";
import { fitThroughOrigin } from "../../fitting/polynomial";
import { fpbEquation, type FpbReading } from "../../fpb/equation";
import { appliedForce, type AppliedForce } from "../../fpb/force";
import { refuse } from "../../refusal";
import { largest } from "../../statistics";
import { propagate } from "../../uncertainty/budget";
import { propagateJoint } from "../../uncertainty/joint";
import { measurementModel, uncertain, valuesOf } from "../../uncertainty/measured";
import { scatterOf } from "../../uncertainty/scatter";
import { fits } from "../../units/unit";
import { jointLines } from "../common/carried";
import { readComparison, type ComparisonArguments, type ReadComparison } from "../common/comparison";
import { comparisonTable } from "../common/comparison-table";
import { listInputs } from "../common/model-family";
import { FPB_RECORD } from "./fields";
import { readIso376, type Iso376Arguments, type Iso376Reading } from "./iso376";
import { readFpb, transductionOf } from "./pressure";
import { TERMS } from "./transducer";

export type TransducerArguments = Iso376Arguments & { degree?: unknown; units?: unknown };

export interface FittedTransducer {
  reading: Iso376Reading;
  /** Of the forces against the mean deflections. */
  fit: Fit;
}

export function fitTransducer(args: TransducerArguments): FittedTransducer {
  const reading = readIso376(args);
  const { results, unit } = reading;
  if (unit && !fits(unit, "mV/V"))
    refuse(`readings: the series are in ${unit.symbol}, but a transducer's record is for mV/V.`);
  setAside("settings", ["creep"], "The record covers falling forces too, so reversibility stands in its place.");
  const fit = fitThroughOrigin(
    results.map(({ deflection }) => deflection),
    results.map(({ force }) => force),
    readWhole(args.degree, "degree", 1, 3) ?? assume("degree", 2),
  );
  return { reading, fit };
}

export function calibratedRecord({ reading, fit }: FittedTransducer, units?: unknown): ResultGrid {
  const { results, applied, options } = reading;
  const degree = fit.coefficients.length;
  const [terms, responses] = [TERMS.slice(0, degree), results.map(({ deflection }) => deflection)];
  const scatter = scatterOf(
    fit,
    terms.map(({ name }) => name),
  );
  const equation = (quantities: { applied: AppliedForce[]; scatter: number[] }): number[] =>
    fitThroughOrigin(responses, quantities.applied.map(appliedForce), degree).coefficients.map(
      (c, i) => c + quantities.scatter[i],
    );
  const correlations = [...(options.correlations ?? []), ...scatter.correlations];
  const joint = propagateJoint(
    measurementModel(equation, { applied, scatter: scatter.corrections }, { ...options, correlations }),
  );

  // What a single reading adds is the uncertainty by ISO 376, less the machine's, which the coefficients hold.
  const sizes = responses.map(Math.abs);
  const own = results.map(
    ({ uncertainty, errors }, i) =>
      sizes[i] * Math.sqrt(Math.max(0, uncertainty ** 2 - ((errors.machine ?? 0) / 2) ** 2)),
  );
  const { a: absolute, b: relative } = coveringLine(sizes, own);
  return resultRecord(
    [
      ...jointLines(terms, [], joint)[0],
      {
        name: "response",
        value: "",
        unit: "mV/V",
        stated: { absolute, relative, distribution: "normal", dof: Infinity },
      },
      { name: "largest response", value: largest(sizes), unit: "mV/V" },
      { name: "residual deviation", value: fit.residualDeviation, unit: "N" },
      { name: "degrees of freedom", value: fit.dof },
      { name: "points", value: results.length },
    ],
    units,
  );
}

function fpbTransducer(args: TransducerArguments): ResultGrid {
  return calibratedRecord(fitTransducer(args), args.units);
}

export function readFpbComparison(args: ComparisonArguments & { balance: unknown }): ReadComparison {
  const record = readRecord(FPB_RECORD, { balance: args.balance });
  const fpb = readFpb(record);
  if (!record.entries.get("A0")?.uncertainty)
    refuse('balance: "A0" has no uncertainty. Give the record of PB.CROSSFLOAT.CALIBRATE, or use PB.FPB.VERIFY.');
  const corrections = (response: number): ReturnType<typeof uncertain>[] => {
    const quantities = { ...fpb, response: record.at("response", response) };
    const { uncertainty, dof } = propagate(measurementModel(fpbEquation, quantities, listInputs(record)));
    return [
      uncertain("the balance's calibration", 0, uncertainty, {
        dof,
        distribution: Number.isFinite(dof) ? "t" : "normal",
        unit: "Pa",
      }),
    ];
  };
  const comparison = readComparison(args, {
    ...transductionOf(valuesOf<Omit<FpbReading, "response">>(fpb)),
    corrections,
  });
  record.close();
  return comparison;
}

function fpbComparison(args: ComparisonArguments & { balance: unknown; units?: unknown }): ResultGrid {
  return comparisonTable(readFpbComparison(args), args.units, [
    { title: "En", value: ({ point }) => (point?.expanded ? point.deviation / point.expanded : undefined) },
  ]);
}

export const FPB_CALCULATIONS = { fpbTransducer, fpbComparison };
