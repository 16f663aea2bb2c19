// Reads a cross-float: two balances that stand in the same surroundings, and the loads at which they balanced.
import type { CrossfloatPoint } from "../../balance/crossfloat";
import type { SheetRecord } from "../../cells/record";
import type { Entry } from "../../cells/record-entry";
import type { Fields } from "../../cells/record-kind";
import { joinParts, readRecordPart, type RecordPart } from "../../cells/record-reader";
import { Table, type Row } from "../../cells/table";
import { TableKind } from "../../cells/table-kind";
import { checkLimit } from "../../limits";
import { refuse } from "../../refusal";
import { largest } from "../../statistics";
import type { Correlation, Measured, ModelOptions, Uncertain } from "../../uncertainty/measured";
import type { StatedLoad } from "../../balance/load";
import { enterUnused } from "../../cells/account";
import { checkDeadweight, readBalance, readPiston, readTransducer } from "./balance";
import {
  AREA_FIELDS,
  BALANCE,
  GIVEN_PRESSURE_FIELDS,
  LOAD_FIELDS,
  OF_OTHER_JOBS,
  PISTON_FIELDS,
  TRANSDUCER_FIELDS,
} from "./balance-fields";
import { checkLoneDensity } from "./fluid";
import { FLUID_FIELDS } from "./fluid-fields";
import { readTrim } from "./load-trim";
import { Loads } from "./loads";
import { POSITIVE_PRESSURE, RESPONSE } from "./quantities";
import { AMBIENT_COLUMNS, RowConditions, sameNames } from "./row-conditions";
import { datumIn, readSurroundings, SURROUNDINGS_FIELDS } from "./surroundings";

const LOAD = { units: ["kg"], takes: ["mass"], text: true } as const;

export const CROSSFLOAT_READINGS = new TableKind({
  "reference load": {
    about: "A mass, or a load list if the reference's mass set is given.",
    aliases: ["reference mass", "ref load", "ref mass", "reference weights"],
    ...LOAD,
  },
  "reference trim": { about: "Added to that load.", aliases: ["ref trim"], units: ["kg"] },
  "reference temperature": {
    about: "Of the reference piston.",
    aliases: ["ref temperature", "ref temp", "t ref"],
    units: ["°C"],
  },
  "reference jacket pressure": { about: "For controlled clearance.", units: ["Pa"] },
  pressure: {
    about: "In place of the reference load: the pressure at the test piston.",
    aliases: ["reference pressure", "p"],
    units: ["Pa"],
  },
  "test load": {
    about: "A mass, or a load list if the test's mass set is given.",
    aliases: ["test mass", "test weights", "UUT load", "DUT load"],
    ...LOAD,
  },
  "test trim": { about: "Added to that load.", aliases: ["UUT trim", "DUT trim"], units: ["kg"] },
  "test temperature": { about: "Of the test piston.", aliases: ["test temp", "t test"], units: ["°C"] },
  "test jacket pressure": { about: "For controlled clearance.", units: ["Pa"] },
  response: {
    about: "In place of the test load, for a force-pressure balance.",
    aliases: ["test response"],
    units: ["mV/V"],
  },
  ...AMBIENT_COLUMNS,
});

const REFERENCE = BALANCE.for(
  { ...AREA_FIELDS, ...PISTON_FIELDS, ...LOAD_FIELDS, ...GIVEN_PRESSURE_FIELDS },
  ...OF_OTHER_JOBS,
);
const TEST = BALANCE.for({ ...PISTON_FIELDS, ...LOAD_FIELDS, ...TRANSDUCER_FIELDS }, ...OF_OTHER_JOBS, [
  AREA_FIELDS,
  "The test piston's area is what is being measured.",
]);
const SHARED = BALANCE.for(SURROUNDINGS_FIELDS);

type Readings = Table<keyof typeof CROSSFLOAT_READINGS.columns>;
type Side = "reference" | "test";

export interface CrossfloatArguments {
  reference: unknown;
  test: unknown;
  readings: unknown;
  conditions?: unknown;
  referenceSet?: unknown;
  testSet?: unknown;
}

export type TestRecord = SheetRecord<typeof TEST.used>;

interface Records {
  reference: SheetRecord<typeof REFERENCE.used>;
  test: TestRecord;
  shared: SheetRecord<typeof SURROUNDINGS_FIELDS>;
  /** The fluid, if there is no head to use it. */
  idle: SheetRecord<typeof SURROUNDINGS_FIELDS>[];
  parts: RecordPart[];
}

/**
 * What physically is one thing is one value, wherever it was written. A piston's field in the conditions holds for both
 * pistons, and one named "test …" holds for the test piston alone.
 */
function sortRows(reference: RecordPart, test: RecordPart, conditions: RecordPart): Records {
  const parts = [reference, test, conditions];
  const all = parts.flatMap((part) => part.rows);
  const ofTest = all.filter(({ name }) => name.startsWith("test ") && name !== "test trim");
  for (const row of ofTest) [row.inputName, row.name] = [row.name, row.name.slice("test ".length)];
  const isShared = ({ name }: Entry): boolean => name in SURROUNDINGS_FIELDS;
  for (const [side, { rows }] of Object.entries({ reference, test }))
    for (const row of rows) if (!isShared(row)) row.inputName ??= `${side} ${row.name}`;

  const only = (part: RecordPart, keep: (row: Entry) => boolean, more: Entry[] = []): RecordPart => ({
    ...part,
    rows: [...part.rows.filter(keep), ...more],
  });
  const isOwn = (row: Entry): boolean => !isShared(row) && !ofTest.includes(row);
  const withConditions = (own: RecordPart, keep: (row: Entry) => boolean): RecordPart[] =>
    conditions.rows.length > 0 ? [own, only(conditions, keep)] : [own];
  const hasHead = all.some(
    ({ name, value, uncertainty }) => (name === "height" || name === "immersed volume") && (value || uncertainty),
  );
  const isIdle = ({ name }: Entry): boolean => !hasHead && (name in FLUID_FIELDS || name === "fluid density");
  if (
    test.rows.some(({ name, value }) => name === "height" && value) &&
    all.filter(({ name }) => name === "height").length === 1
  )
    refuse('test: "height" is that of the reference above the test piston. Put it in the conditions.');
  return {
    reference: joinParts(REFERENCE, withConditions(only(reference, isOwn), isOwn)),
    test: joinParts(
      TEST,
      withConditions(only(test, isOwn, ofTest), (row) => isOwn(row) && !ofTest.some(({ name }) => name === row.name)),
    ),
    shared: joinParts(
      SHARED,
      parts.map((part) => ({ ...only(part, (row) => isShared(row) && !isIdle(row)), correlations: [] })),
    ),
    idle: parts.map((part) => joinParts(SHARED, [{ ...only(part, isIdle), correlations: [] }])),
    parts,
  };
}

export interface Crossfloat {
  points: Measured<CrossfloatPoint>[];
  /** Of each point, for messages. */
  places: string[];
  /** The inputs in the order of their records, and their correlations. */
  options: ModelOptions;
  test: TestRecord;
  testLoads: Loads;
  /** The main parts of its uncertainty that were not given. */
  unstated: string[];
}

function checkColumns(table: Readings): void {
  for (const [one, other] of [
    ["pressure", "reference load"],
    ["pressure", "reference trim"],
    ["response", "test load"],
    ["response", "test trim"],
  ] as const) {
    if (table.column(one) && table.column(other)) refuse(`readings: give the column "${one}" or "${other}", not both.`);
  }
}

function listInputs({ reference, test, shared, parts }: Records, more: readonly Correlation[]): ModelOptions {
  const listed = [...new Set([reference, test, shared].flatMap((record) => record.inputs().listed))];
  const sides = [[reference], [test], [reference, test]];
  const correlations = parts.flatMap((part, i) =>
    sides[i].flatMap((side) =>
      part.correlations.flatMap(({ first, second, coefficient }): Correlation[] => {
        const [a, b] = [first, second].map((name): Uncertain | undefined =>
          name.startsWith("test ")
            ? test.input(name.slice("test ".length))
            : (name in SURROUNDINGS_FIELDS ? shared : side).input(name),
        );
        return a && b ? [[a, b, coefficient]] : [];
      }),
    ),
  );
  return { listed, correlations: [...correlations, ...more] };
}

export interface CrossfloatOptions {
  /** Whether the loads' uncertainties are wanted. */
  uncertain?: boolean;
  /** The test's record, if the job has read it as a kind of its own. */
  testPart?: RecordPart;
  /** The medium, if the instrument has only one. */
  fluid?: "air";
}

export function readCrossfloat(
  args: CrossfloatArguments,
  { uncertain, testPart, fluid }: CrossfloatOptions = {},
): Crossfloat {
  const table = new Table(CROSSFLOAT_READINGS, args.readings, "readings");
  checkColumns(table);
  if (uncertain) checkLimit(table.rows.length, "calibrationPoints", "rows of readings");
  const records = sortRows(
    readRecordPart(BALANCE, args.reference, "reference"),
    testPart ?? readRecordPart(BALANCE, args.test, "test"),
    readRecordPart(BALANCE, args.conditions, "conditions"),
  );
  const { reference, test, shared } = records;
  const { rows } = table;
  const loads = {
    reference: new Loads(reference, args.referenceSet, "referenceSet", "reference "),
    test: new Loads(test, args.testSet, "testSet", "test "),
  };
  const loadsOn = (side: Side): Measured<StatedLoad>[] => {
    const column = table.column(`${side} load`) ?? refuse(`readings: the column "${side} load" is missing.`);
    checkDeadweight(records[side]);
    const read = rows.map((row) => loads[side].inColumn(table, row, column));
    if (loads[side].set && !read[0].listed) enterUnused(`${side}Set`, "The readings give masses, not lists.");
    const stated = uncertain
      ? loads[side].measured(read)
      : read.map(({ mass, density, conventional }) => ({ mass, density, conventional }));
    return stated.map((load, i) => ({ ...load, trim: readTrim(table, rows[i], `${side} trim`, read[i].mass) }));
  };
  const ownColumns = (side: Side): Record<string, string> => ({
    temperature: `${side} temperature`,
    "jacket pressure": `${side} jacket pressure`,
  });

  const givenPressures = (): Measured<number>[] => {
    const quantity = { ...POSITIVE_PRESSURE, datum: datumIn({ mode: shared.choice("mode") }) };
    const pressures = rows.map((row) => table.number(row, "pressure", quantity));
    const reason = "The readings give the pressure at the test piston.";
    shared.forbid(
      ["height"],
      "would have no effect, since the readings give the pressure at the test piston. Correct that column for the head, and delete the row",
    );
    reference.pass(REFERENCE.used, reason);
    table.pass(["reference temperature", "reference jacket pressure"], reason);
    return pressures.map(reference.common("pressure", largest(pressures)));
  };
  const referenceBalances = (): Measured<Exclude<CrossfloatPoint["reference"], number>>[] => {
    const conditions = new RowConditions(reference, table, rows, ownColumns("reference"), "together");
    reference.pass(GIVEN_PRESSURE_FIELDS, "The reference's load gives the pressure.");
    return loadsOn("reference").map((load, i) => ({
      balance: conditions.at(rows[i], () => readBalance(reference)),
      load,
    }));
  };
  const responses = (): Measured<CrossfloatPoint["test"]["load"]>[] => {
    const values = rows.map((row) => table.number(row, "response", { ...RESPONSE, nonzero: true }));
    const [transducer, measured] = [readTransducer(test), test.common("response", largest(values))];
    test.pass(["mass density"], "A force-pressure balance has no weights.");
    return values.map((response) => ({ transducer, response: measured(response) }));
  };
  const references = table.column("pressure") ? givenPressures() : referenceBalances();
  const testLoads = table.column("response") ? responses() : loadsOn("test");
  if (!table.column("response")) test.pass(TRANSDUCER_FIELDS, "It describes a force-pressure balance.");

  const testConditions = new RowConditions(test, table, rows, ownColumns("test"), "together");
  const ambient = new RowConditions(shared, table, rows, sameNames(AMBIENT_COLUMNS), "together");
  const hasTemperature = reference.has("temperature") || table.column("reference temperature") !== undefined;
  const points = rows.map((row: Row, i): Measured<CrossfloatPoint> => {
    const source = references[i];
    const balance = typeof source === "object" && "balance" in source ? source.balance : undefined;
    const like = {
      surfaceTension: balance?.surfaceTension,
      temperature: hasTemperature && test.has("expansion") ? balance?.temperature : undefined,
    };
    const piston = testConditions.at(row, () => readPiston(test, like));
    const immersed = (balance?.immersedVolume ?? piston.immersedVolume) !== undefined;
    const surroundings = ambient.at(row, () =>
      readSurroundings(shared, { pistonTemperature: (balance ?? piston).temperature, immersed, fluid }),
    );
    return { reference: source, test: { piston, load: testLoads[i] }, surroundings };
  });

  if (!table.column("test trim"))
    for (const record of [reference, test])
      record.forbid(["test trim"], "would have no effect. Give it as a column of the readings");
  for (const record of records.idle) {
    checkLoneDensity(record);
    record.pass(SURROUNDINGS_FIELDS, "There is no height, so there is no head.");
  }
  const options = uncertain
    ? listInputs(records, [...loads.reference.correlations(), ...loads.test.correlations()])
    : {};
  for (const closing of [table, test, reference, shared, ...records.idle]) closing.close();
  const lacks = (record: SheetRecord<Fields>, name: string): boolean => !record.entries.get(name)?.uncertainty;
  const lacksMasses = (side: Side): boolean =>
    lacks(records[side], "mass") && !loads[side].usedWeights.some((weight) => weight.uncertainty);
  const unstated = [
    ...(table.column("pressure")
      ? [lacks(reference, "pressure") && 'the "pressure"']
      : [lacks(reference, "A0") && "the reference's A0", lacksMasses("reference") && "the reference's masses"]),
    table.column("response") ? lacks(test, "a") && "the transducer" : lacksMasses("test") && "the test's masses",
  ].filter((part) => part !== false);
  return { points, places: rows.map((row) => table.place(row)), options, test, testLoads: loads.test, unstated };
}
