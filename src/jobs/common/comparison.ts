// Reads a whole comparison with a reference, and evaluates each state of the instrument.
import { isOmitted } from "../../cells/grid";
import type { SheetRecord } from "../../cells/record";
import { placeOf } from "../../cells/record-entry";
import { readRecord } from "../../cells/record-reader";
import type { Criteria } from "../../gauge/assessment";
import {
  compareSeries,
  type Comparison,
  type ComparisonSetup,
  type Contribution,
  type Observation,
  type ObservedCycle,
} from "../../gauge/comparison";
import { lineThrough, pressureOn, type Line } from "../../gauge/lines";
import { startingZero } from "../../gauge/series";
import { refuse, show, within } from "../../refusal";
import { largestSize } from "../../statistics";
import { standardUncertainty } from "../../uncertainty/distribution";
import { valueOf, type Estimate } from "../../uncertainty/measured";
import type { Specification } from "../../uncertainty/specification";
import { commonDatum, type Datum } from "../../units/datum";
import { checkDimension, fits, parseUnit, type Unit } from "../../units/unit";
import { readObservations, type Observed, type ObservedState, type State } from "./comparison-readings";
import { readReference } from "./comparison-references";
import {
  checkBare,
  GAUGE,
  LEAST_SHARES,
  ofReference,
  OUTPUT_FIELDS,
  readReferenceUncertainty,
  readSpan,
  type GAUGE_FIELDS,
  type Scale,
} from "./gauge-fields";
import { checkNear, type Transduction } from "./series";

export interface ComparisonArguments {
  readings: unknown;
  settings: unknown;
  reference?: unknown;
  referenceSet?: unknown;
}

/** A transducer whose responses are the readings, and whose own calibration counts. */
export interface CalibratedTransducer extends Transduction {
  corrections(response: number): Estimate[];
}

export interface ComparedState extends Comparison, Pick<ObservedState, "nominals"> {
  state: State;
  /** Whether readings are still missing, so that its results may change. */
  provisional: boolean;
  /** Whether each cycle's deviations are taken from its own zero. */
  fromZero?: boolean;
}

export interface ReadComparison extends Pick<Observed, "outputUnit" | "datum"> {
  states: ComparedState[];
  criteria: Criteria;
  /** In Pa, if the settings give it. */
  range?: [low: number, high: number];
  /** Whether an output was read, and no uncertainty is given for the meter. */
  lacksMeter: boolean;
  /** In Pa, if they are given. */
  resolution?: number;
  head?: number;
  /** In m: of a reference balance above the instrument, at each point. */
  heights: number[];
}

type Settings = SheetRecord<typeof GAUGE_FIELDS>;

/** A bare output is in the unit of the readings. */
function readOutput(settings: Settings, name: "output low" | "output high" | "output resolution", unit: Unit): number {
  const [value, entry] = [settings.number(name), settings.entries.get(name)];
  if (entry?.unit) within(`${placeOf(entry)} (${name})`, () => checkDimension(entry.unit as Unit, unit));
  return entry?.unit ? value : value * unit.factor;
}

function readTransmitter(settings: Settings, unit: Unit): NonNullable<ComparisonSetup["transmitter"]> {
  const hasNominal = settings.has("output high") || settings.has("output low");
  const nominal = hasNominal
    ? lineThrough(
        [settings.number("range low"), settings.number("range high")],
        [readOutput(settings, "output low", unit), readOutput(settings, "output high", unit)],
      )
    : undefined;
  if (nominal && !(Number.isFinite(nominal.slope) && nominal.slope !== 0))
    refuse("settings: the two ends of the range, and the two of the output, must differ.");
  const line = settings.choice("line") ?? settings.assume("line", hasNominal ? "nominal" : "best-fit");
  if (line === "nominal" && !nominal) settings.missing("output high");
  // Beside readings in mA, a bare resolution is no pressure.
  if (settings.has("resolution") && !settings.entries.get("resolution")?.unit)
    refuse(`settings: "resolution" needs its unit, since the readings are in ${unit.symbol}.`);
  if (!settings.has("resolution") && !settings.has("output resolution"))
    settings.missing("output resolution", '"resolution"');
  return {
    line,
    nominal,
    resolution: settings.has("output resolution") ? readOutput(settings, "output resolution", unit) : 0,
  };
}

function readComparisonSpan(settings: Settings, nominals: readonly number[]): number {
  if (!settings.has("range high")) return readSpan(settings, nominals);
  const span = Math.abs(settings.number("range high") - settings.number("range low"));
  if (Math.abs(readSpan(settings, nominals, span) / span - 1) > 1e-9)
    refuse('settings: the "span" is not "range high" less "range low".');
  return span;
}

function readContributions(settings: Settings, scale: Scale, outputUnit: Unit | undefined): Contribution[] {
  const sized = (
    name: "drift" | "head uncertainty" | "other uncertainty" | "output uncertainty",
    of: Contribution["of"],
  ): Contribution[] => {
    const own = settings.uncertainty(name, name === "drift" ? "half-width" : (): number => 2);
    if (of === "output" && own?.specification.some(({ ofSpan }) => ofSpan))
      refuse(
        `settings: "${name}" is a share of the meter's range, which is not known. Give that part in the output's unit.`,
      );
    const stated = name === "drift" ? ofReference(settings, name, own) : own;
    return stated ? [{ name, of, ...stated }] : [];
  };
  const fixed = (
    name: string,
    absolute: number,
    { distribution, dof }: Pick<Contribution, "distribution" | "dof">,
  ): Contribution[] =>
    absolute > 0
      ? [{ name, of: "reference", specification: [{ absolute, ofReading: 0, ofSpan: 0 }], distribution, dof }]
      : [];
  for (const name of ["drift", "head uncertainty", "other uncertainty", "reference resolution"])
    checkBare(settings, name, scale, 1e-8);
  const output = settings.entries.get("output uncertainty");
  if (output?.size && outputUnit) {
    if (output.size.bare) refuse(`${placeOf(output)}: "output uncertainty" needs its unit, or a % sign.`);
    if (output.size.unit) within(placeOf(output), () => checkDimension(output.size?.unit as Unit, outputUnit));
  }
  const [reference, ofHead] = [readReferenceUncertainty(settings, scale), settings.entries.get("head")?.uncertainty];
  return [
    ...(reference ? [{ name: "reference uncertainty", of: "reference", ...reference } as const] : []),
    ...fixed("reference resolution", settings.number("reference resolution") / (2 * Math.sqrt(3)), {
      distribution: "rectangular",
      dof: Infinity,
    }),
    ...sized("drift", "reference"),
    ...(ofHead ? fixed("head", standardUncertainty(ofHead, settings.number("head")), ofHead) : []),
    ...sized("head uncertainty", "reference"),
    ...(outputUnit ? sized("output uncertainty", "output") : []),
    ...sized("other uncertainty", "indication"),
  ];
}

function readCriteria(settings: Settings, scale: Scale, span: number, line?: Line, outputUnit?: Unit): Criteria {
  const tolerance = (name: "tolerance" | "lower tolerance" | "upper tolerance"): Specification | undefined => {
    checkBare(settings, name, scale, 1e-6);
    const size = settings.size(name);
    if (!size?.unit || fits(size.unit, "Pa"))
      return size?.specification.map((sum) => ({
        ...sum,
        absolute: sum.absolute * (size.unit ? checkDimension(size.unit, parseUnit("Pa")).factor / size.unit.factor : 1),
      }));
    if (!line || !outputUnit || !fits(size.unit, outputUnit.symbol))
      refuse(
        `settings: "${name}" is in ${show(size.unit.symbol)}. It must be a pressure, or in the unit of the output of a transmitter with a nominal line.`,
      );
    return size.specification.map((sum) => ({ ...sum, absolute: sum.absolute / Math.abs(line.slope) }));
  };
  if (settings.has("lower tolerance") && settings.has("upper tolerance"))
    settings.forbid(["tolerance"], "has no effect beside a lower and an upper one. Delete the row");
  const limits = {
    lower: tolerance("lower tolerance") ?? tolerance("tolerance"),
    upper: tolerance("upper tolerance") ?? tolerance("tolerance"),
  };
  settings.pass(["decision rule"], "There is no tolerance.");
  checkBare(settings, "capability", scale, 2e-7);
  const capability = settings.uncertainty("capability", () => 2)?.specification;
  const [leastUncertainty, leastErrorSpan] = LEAST_SHARES[settings.choice("sequence")].map((share) => share * span);
  return {
    span,
    capability: capability?.map(({ absolute, ofReading, ofSpan }) => ({
      absolute: 2 * absolute,
      ofReading: 2 * ofReading,
      ofSpan: 2 * ofSpan,
    })),
    leastUncertainty,
    leastErrorSpan,
    tolerance: limits,
    rule: (limits.lower ?? limits.upper) ? settings.choice("decision rule") : undefined,
  };
}

function mapObservations(
  cycles: readonly ObservedCycle[],
  change: (observation: Observation, point: number, cycle: ObservedCycle) => Observation,
): ObservedCycle[] {
  return cycles.map((cycle) => {
    const changed = (series: ObservedCycle["rising"]): ObservedCycle["rising"] =>
      series.map((one, i) => one && change(one, i, cycle));
    return { rising: changed(cycle.rising), falling: cycle.falling && changed(cycle.falling) };
  });
}

/** With no pressure the piston rests, so its weight is not in the zero: that is taken off the response. */
function transduced(
  observation: Observation,
  start: number,
  isZero: boolean,
  transducer: CalibratedTransducer,
): Observation {
  const response = observation.indication - start;
  return isZero
    ? { ...observation, indication: transducer.sensitivity * response }
    : { ...observation, indication: transducer.toPressure(response), own: transducer.corrections(response) };
}

function remountedCycle(settings: Settings, cycles: readonly ObservedCycle[]): number | undefined {
  const number = settings.given("remounted cycle");
  if (number === undefined) return undefined;
  settings.forbid(
    ["reproducibility"],
    'is given beside a "remounted cycle", from which it is computed. Give one of them',
  );
  if (!Number.isInteger(number)) refuse('settings: the "remounted cycle" must be a whole number.');
  const index = cycles.findIndex((cycle) => cycle.number === number);
  return index > 0 ? index : undefined;
}

function heightOf(observation: Observation | undefined): number[] {
  const reference = observation?.standard?.reference;
  return typeof reference === "object" && "surroundings" in reference
    ? [valueOf(reference.surroundings.height ?? 0)]
    : [];
}

export function readComparison(args: ComparisonArguments, transducer?: CalibratedTransducer): ReadComparison {
  const settings = readRecord(GAUGE, { settings: args.settings });
  const statedOutput = transducer
    ? parseUnit("mV/V")
    : ["output high", "output low", "output resolution"].map((name) => settings.entries.get(name)?.unit).find(Boolean);
  const observed = readObservations(
    args.readings,
    (table) => readReference(table, args.reference, args.referenceSet),
    statedOutput,
  );
  const outputUnit = transducer ? undefined : observed.outputUnit;
  if (transducer && !(observed.outputUnit && fits(observed.outputUnit, "mV/V")))
    refuse("readings: the series must be the transducer's responses, in mV/V.");
  if (!outputUnit)
    settings.forbid(
      OUTPUT_FIELDS,
      "belongs to a transmitter, but the readings are pressures. Put the unit of the output in their headings",
    );
  const datum = ["range low", "range high"].reduce<Datum | undefined>(
    (common, name) =>
      within(`settings, ${name}`, () => commonDatum(settings.entries.get(name)?.datum, common, "the readings are")),
    within("balance", () => commonDatum(transducer?.datum, observed.datum, "the readings are")),
  );

  const nominals = observed.states.flatMap((state) => state.nominals.filter((nominal) => nominal !== undefined));
  const scale = { top: largestSize(nominals), unit: observed.unit };
  if (!(scale.top > 0)) refuse("readings: too few points: there is no pressure other than 0.");
  for (const name of ["resolution", "reproducibility"])
    if (!outputUnit || name !== "resolution") checkBare(settings, name, scale, 5e-8);
  const transmitter = outputUnit && readTransmitter(settings, outputUnit);
  const span = readComparisonSpan(settings, nominals);
  const contributions = readContributions(settings, scale, outputUnit);
  if (!observed.reference.isUncertain && !settings.has("reference uncertainty"))
    refuse(
      `settings: "reference uncertainty" is missing. Add a row for it${isOmitted(args.reference, "reference") ? "" : ', or a column "U (k = 2)" to the certificate'}.`,
    );
  const widening = settings.choice("indication") === "analogue" ? 2 : 1;
  const resolution =
    widening * (transmitter || transducer ? (settings.given("resolution") ?? 0) : settings.number("resolution"));
  const head = settings.number("head");
  if (transducer && settings.entries.get("zero")?.value === "included")
    refuse('settings: a transducer\'s equation is for the response from its zero, so "zero" cannot be included.');
  const subtractZero =
    (settings.choice("zero") ?? settings.assume("zero", transmitter ? "included" : "subtracted")) === "subtracted";

  const states = observed.states.map(({ state, nominals: own, cycles: read, places, awaitsFalling }): ComparedState => {
    const usual = datum === "absolute" ? -1 : startingZero(own.map((nominal) => nominal ?? NaN));
    const isAsked = settings.entries.get("zero")?.value === "subtracted";
    const zero = isAsked && usual < 0 ? own.indexOf(0) : usual;
    if (isAsked && zero < 0) refuse('settings: "zero" is to be subtracted, but the readings have no row at 0.');
    if (read.length === 0)
      return { state, nominals: own, points: own.map(() => undefined), lines: {}, provisional: true };
    const cycles = mapObservations(read, (one, i, cycle) => {
      const seen = transducer
        ? within(places[i], () => transduced(one, cycle.rising[zero]?.indication ?? 0, own[i] === 0, transducer))
        : one;
      const pressure = transmitter
        ? transmitter.nominal && pressureOn(transmitter.nominal, seen.indication)
        : seen.indication;
      if (pressure !== undefined)
        checkNear(places[i], pressure, seen.reference, Math.max(scale.top, transmitter ? span : 0));
      // The nominal pressure beside a load or a reading must be that point's.
      checkNear(places[i], own[i] ?? seen.reference, seen.reference, scale.top / 2);
      return i === zero ? seen : { ...seen, reference: seen.reference + head };
    });
    const remounted = remountedCycle(settings, read);
    const setup = {
      span,
      zero,
      subtractZero,
      resolution,
      contributions,
      transmitter,
      remounted,
      reproducibility: settings.given("reproducibility"),
    };
    const comparison = compareSeries(cycles, {
      ...setup,
      transmitter: transmitter && { ...transmitter, resolution: widening * transmitter.resolution },
    });
    const awaitsRemounting = settings.has("remounted cycle") && remounted === undefined;
    return {
      ...comparison,
      state,
      nominals: own,
      fromZero: subtractZero && zero >= 0,
      provisional: awaitsFalling || awaitsRemounting || comparison.points.includes(undefined),
    };
  });
  const criteria = readCriteria(settings, scale, span, transmitter?.nominal, outputUnit);
  settings.pass(["reproducibility", "remounted cycle"], "There are no readings yet.");
  settings.forbidUncertainties(
    Object.keys(GAUGE.fields).filter((name) => name !== "head"),
    'Delete it, or give its effect as "other uncertainty"',
  );
  settings.close();
  const high = settings.peek("range high");
  const range: ReadComparison["range"] = high === undefined ? undefined : [settings.peek("range low") ?? 0, high];
  return {
    states,
    criteria,
    outputUnit,
    datum,
    range,
    lacksMeter: Boolean(outputUnit) && !contributions.some(({ of }) => of !== "reference"),
    resolution: settings.peek("resolution"),
    head: head || undefined,
    heights: observed.states.flatMap(({ cycles }) => cycles[0]?.rising.flatMap(heightOf) ?? []),
  };
}
