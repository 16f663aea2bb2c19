// A balance's record as the quantities of its measurement equation.
import type { LoadedBalance, PistonState, PressureBalance } from "../../balance/equation";
import type { Transducer } from "../../balance/transducer";
import type { SheetRecord } from "../../cells/record";
import type { Fields } from "../../cells/record-kind";
import { refuse, show } from "../../refusal";
import { valueOf, type Estimate, type Measured } from "../../uncertainty/measured";
import { AREA_FIELDS, LOAD_FIELDS, PISTON_FIELDS, THERMAL_FIELDS, TRANSDUCER_FIELDS } from "./balance-fields";
import { isConventional } from "./loads";
import { readSurroundings, SURROUNDINGS_FIELDS } from "./surroundings";

/** What a deadweight balance in use has. */
export const DEADWEIGHT_FIELDS = { ...AREA_FIELDS, ...PISTON_FIELDS, ...LOAD_FIELDS, ...SURROUNDINGS_FIELDS };

type Thermal = Measured<Pick<PistonState, "referenceTemperature" | "temperature" | "expansion">>;

/** @param fallback The temperature if the record has none. By default it is the reference temperature. */
export function readThermal(record: SheetRecord<typeof THERMAL_FIELDS>, fallback?: Estimate): Thermal {
  const referenceTemperature = record.estimate("reference temperature");
  const temperature = record.estimate("temperature", fallback ?? referenceTemperature);
  const expansion = record.optional("expansion");
  if (expansion === undefined && Math.abs(valueOf(temperature) - valueOf(referenceTemperature)) > 1e-9) {
    refuse(
      `${record.title}: "expansion" (αp + αc) is missing. It is needed, since the piston is at ${show(valueOf(temperature))} °C and not at ${show(valueOf(referenceTemperature))} °C.`,
    );
  }
  return { referenceTemperature, temperature, expansion };
}

function readJacket(record: SheetRecord<typeof PISTON_FIELDS>): Measured<PistonState["jacket"]> {
  if (!record.acts("jacket pressure") && !record.acts("jacket ratio")) {
    if (record.has("jacket coefficient") && !record.lists("jacket pressure") && !record.lists("jacket ratio"))
      record.missing("jacket pressure", '"jacket ratio"');
    record.pass(["jacket coefficient"], "There is no jacket pressure.");
    return undefined;
  }
  if (record.peek("jacket pressure") && record.peek("jacket ratio"))
    refuse(`${record.title}: give "jacket ratio" or "jacket pressure", not both.`);
  const [coefficient, pressure, ratio] = (["jacket coefficient", "jacket pressure", "jacket ratio"] as const).map(
    (name) => record.estimate(name),
  );
  return { coefficient, pressure, ratio };
}

/** @param like The piston whose temperature and surface tension count where the record has none. */
export function readPiston(
  record: SheetRecord<typeof PISTON_FIELDS>,
  like: Measured<PistonState> = {},
): Measured<PistonState> {
  const surfaceTension = record.estimate("surface tension", like.surfaceTension);
  if (surfaceTension === 0) record.pass(["circumference"], "There is no surface tension.");
  const { referenceTemperature, temperature, expansion } = readThermal(record, like.temperature);
  return {
    referenceTemperature,
    temperature,
    expansion,
    surfaceTension,
    circumference: surfaceTension === 0 ? undefined : record.optional("circumference"),
    immersedVolume: record.acts("immersed volume") ? record.estimate("immersed volume") : undefined,
    jacket: readJacket(record),
  };
}

export function readBalance(record: SheetRecord<typeof AREA_FIELDS & typeof PISTON_FIELDS>): Measured<PressureBalance> {
  return {
    area: record.estimate("A0"),
    lambda: record.estimate("lambda"),
    lambda2: record.estimate("lambda2"),
    tare: record.estimate("tare"),
    ...readPiston(record),
  };
}

/** A balance that stands by itself: all that its equation takes but the load. */
export function readBalanceInUse(
  record: SheetRecord<typeof AREA_FIELDS & typeof PISTON_FIELDS & typeof SURROUNDINGS_FIELDS>,
): Measured<Omit<LoadedBalance, "load">> {
  const balance = readBalance(record);
  const head = { pistonTemperature: balance.temperature, immersed: balance.immersedVolume !== undefined };
  return { balance, surroundings: readSurroundings(record, head) };
}

export function readTransducer(
  record: SheetRecord<typeof TRANSDUCER_FIELDS & Pick<typeof LOAD_FIELDS, "mass type">>,
): Measured<Transducer> {
  return {
    coefficients: [record.estimate("a"), record.estimate("b"), record.estimate("c")],
    largestResponse: record.given("largest response"),
    piston: {
      mass: record.estimate("piston mass"),
      density: record.estimate("piston density"),
      conventional: isConventional(record, record.entries.get("piston mass")?.qualifiers?.mass),
    },
  };
}

export function checkDeadweight(record: SheetRecord<Fields>): void {
  record.forbid(
    ["piston mass"],
    "belongs to a force-pressure balance. If this is one, it cannot serve here. If it is a deadweight balance, count the piston in the load and delete the row",
  );
}
