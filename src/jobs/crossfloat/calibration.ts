// A whole cross-float: the test balance's record with its whole uncertainty, and the budget of each coefficient.
import { AREA_MODELS, fitArea, type AreaModel } from "../../balance/area-fit";
import { calibrationModel, coefficientsOf, type AreaCoefficients } from "../../balance/calibration";
import type { FloatedArea } from "../../balance/crossfloat";
import { FloatedSeries } from "../../balance/floated-series";
import { Cache } from "../../cache";
import { assume, openAccount } from "../../cells/account";
import { toGrid, type ResultGrid } from "../../cells/grid";
import { readText } from "../../cells/range";
import { resultRecord, type RecordLine } from "../../cells/results";
import type { Fit } from "../../fitting/least-squares";
import { refuse, within } from "../../refusal";
import { measurandOf, propagateJoint, type JointBudget } from "../../uncertainty/joint";
import { type Correlation, type Measured, type ModelOf } from "../../uncertainty/measured";
import { BALANCE } from "../common/balance-fields";
import { carriedFields, jointLines, type Carried } from "../common/carried";
import { readCrossfloat, type Crossfloat, type CrossfloatArguments } from "../common/crossfloat";
import type { WholeModel } from "../common/model-family";
import { AREA_TERMS, readAreaModel } from "./fit";
import { floatedAreas } from "./points";
import { checkAreas } from "./stray-point";

export interface CalibrationArguments extends CrossfloatArguments {
  model?: unknown;
  units?: unknown;
}

/** A cross-float that has been read, with what all its models share. */
export interface Floated {
  crossfloat: Crossfloat;
  areas: readonly FloatedArea[];
  series: FloatedSeries;
}

const RANGES = ["readings", "reference", "test", "conditions", "referenceSet", "testSet"] as const;

/** The record, the budgets and the tables of one cross-float are asked for apart, each with the same ranges. */
const recent = new Cache<string, Floated>(2);

export function readFloated(args: CrossfloatArguments): Floated {
  const read = (): Floated => {
    const crossfloat = readCrossfloat(args, { uncertain: true });
    // This names the row of a point that cannot be.
    const areas = floatedAreas(crossfloat);
    checkAreas(areas, crossfloat.places);
    return { crossfloat, areas, series: new FloatedSeries(crossfloat.points, crossfloat.options.listed) };
  };
  return openAccount() ? read() : recent.get(JSON.stringify(RANGES.map((name) => toGrid(args[name], name))), read);
}

/** A cross-float with the model to fit. */
export class Calibration {
  readonly crossfloat: Crossfloat;
  readonly terms: readonly { name: string; unit: string }[];
  /** With the scatter as its only uncertainty. */
  readonly fit: Fit;

  constructor(
    readonly floated: Floated,
    readonly model: AreaModel,
  ) {
    const { crossfloat, areas } = floated;
    this.crossfloat = crossfloat;
    this.terms = AREA_MODELS[model].map((power) => AREA_TERMS[power]);
    this.fit = within("readings", () =>
      fitArea(
        areas.map(({ pressure }) => pressure),
        areas.map(({ area }) => area),
        model,
      ),
    );
  }

  static read(args: CalibrationArguments): Calibration {
    return new Calibration(readFloated(args), readAreaModel(args.model));
  }

  /** @param correlations Besides those of the cross-float. */
  modelOf<More extends object>(
    measurands: (coefficients: AreaCoefficients, more: More) => number[],
    more: Measured<More>,
    correlations: readonly Correlation[] = [],
  ): ModelOf<number[]> {
    const { points, options } = this.crossfloat;
    return calibrationModel(
      { points, model: this.model },
      { ...options, correlations: [...(options.correlations ?? []), ...correlations] },
      measurands,
      more,
      { floated: this.floated.series, fit: this.fit },
    );
  }

  /** Of the coefficients, followed by other quantities. */
  coefficients(others: readonly Carried[] = []): ModelOf<number[]> {
    const names = coefficientsOf(this.model);
    return this.modelOf<number[]>(
      (coefficients, more) => [...names.map((name) => coefficients[name] as number), ...more],
      others.map(({ estimate }) => estimate),
    );
  }

  /** What the whole uncertainty lacks, if a main part of it was not stated. */
  get gaps(): string | undefined {
    const { unstated } = this.crossfloat;
    return unstated.length > 0 ? `No uncertainty was given for ${unstated.join(", ")}, so none is counted.` : undefined;
  }
}

const OWN_FIELDS = [
  "reference temperature",
  "expansion",
  "circumference",
  "immersed volume",
  "jacket coefficient",
  "a",
  "b",
  "c",
  "largest response",
  "piston mass",
  "piston density",
];

/** A0 holds only together with what it was computed with, so the record brings that along. */
export function carriedBy({ test, points }: Crossfloat): Carried[] {
  const { surfaceTension } = points[0].test.piston;
  return [
    ...carriedFields(test, OWN_FIELDS),
    ...(surfaceTension ? [{ name: "surface tension", unit: "N/m", estimate: surfaceTension }] : []),
  ];
}

export function calibratedLines(calibration: Calibration): RecordLine[] {
  const { crossfloat, fit, model, terms, gaps } = calibration;
  const carried = carriedBy(crossfloat);
  const joint: JointBudget = propagateJoint(calibration.coefficients(carried));
  const [results, along] = jointLines(terms, carried, joint);
  const { load } = crossfloat.points[0].test;
  const response = "response" in load ? crossfloat.test.entries.get("response")?.uncertainty : undefined;
  const isConventional = "response" in load && load.transducer.piston.conventional;
  return [
    ...results,
    { name: "residual deviation", value: fit.residualDeviation, unit: "m2" },
    { name: "degrees of freedom", value: fit.dof },
    { name: "points", value: fit.residuals.length },
    { name: "fit model", value: model, note: gaps && `Note: ${gaps}` },
    ...along.map((line) =>
      line.name === "piston mass" && isConventional ? { ...line, name: "piston mass (conventional)" } : line,
    ),
    ...(response ? [{ name: "response", value: "", unit: "mV/V", stated: response }] : []),
  ];
}

export function crossfloatRecord(args: CalibrationArguments): ResultGrid {
  return resultRecord(calibratedLines(Calibration.read(args)), args.units);
}

export function crossfloatModel(args: CalibrationArguments & { coefficient?: unknown }): WholeModel {
  const calibration = Calibration.read(args);
  const { terms, model, gaps } = calibration;
  const text = readText(args.coefficient, "coefficient") ?? assume("coefficient", "A0");
  const index = terms.findIndex(({ name }) => name === BALANCE.vocabulary.find(text));
  if (index < 0) refuse(`coefficient: the model "${model}" has ${terms.map(({ name }) => name).join(", ")}.`);
  const { name: title, unit } = terms[index];
  return {
    title,
    unit,
    slow: true,
    model: { ...measurandOf(calibration.coefficients(), index), notes: gaps ? [gaps] : [] },
  };
}
