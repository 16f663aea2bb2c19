// Gravity, air, mode and head: what a balance stands in.
import { airDensity, USUAL_CO2 } from "../../balance/air-density";
import { CONVENTIONAL_AIR } from "../../balance/load";
import type { Mode, Surroundings } from "../../balance/surroundings";
import { setAside } from "../../cells/account";
import type { SheetRecord } from "../../cells/record";
import type { Fields } from "../../cells/record-kind";
import { isLiquid, namedFluid } from "../../materials/fluids";
import { refuse, show } from "../../refusal";
import { valueOf, type Estimate, type Measured } from "../../uncertainty/measured";
import type { Datum } from "../../units/datum";
import { checkLoneDensity, fluidName, isGas, readMedium } from "./fluid";
import { FLUID_FIELDS } from "./fluid-fields";
import {
  AIR_DENSITY,
  AIR_PRESSURE,
  CO2,
  FLUID_DENSITY,
  GRAVITY,
  HEIGHT,
  HUMIDITY,
  LAB_TEMPERATURE,
} from "./quantities";

export const GRAVITY_FIELDS = {
  gravity: { about: "Local gravity. It has no default.", aliases: ["g", "local gravity"], ...GRAVITY },
} as const satisfies Fields;

export const AIR_FIELDS = {
  "air density": {
    about: "Give this or the three fields below. With none of them it is 1.2 kg/m³.",
    aliases: ["rho a", "rho air"],
    ...AIR_DENSITY,
  },
  "air temperature": { about: "For CIPM-2007.", aliases: ["ambient temperature", "ta"], ...LAB_TEMPERATURE },
  "air pressure": {
    about: "For CIPM-2007, and for absolute mode by barometer.",
    aliases: ["ambient pressure", "barometric pressure", "atmospheric pressure"],
    ...AIR_PRESSURE,
  },
  humidity: {
    about: "Relative. Write a true zero as the text `0 %`.",
    aliases: ["relative humidity", "rel humidity", "rh", "air humidity", "relative air humidity"],
    ...HUMIDITY,
    nonzero: true,
  },
  co2: { about: "The mole fraction of carbon dioxide.", aliases: ["xco2"], ...CO2, default: USUAL_CO2, setting: true },
} as const satisfies Fields;

export const HEAD_FIELDS = {
  height: {
    about: "Of the balance's reference level above the device.",
    aliases: ["delta h", "dh", "h", "height difference"],
    ...HEIGHT,
    default: 0,
  },
  "fluid density": {
    about: "For the head. By default, from the fluid's law at the pressure.",
    aliases: ["rho f", "oil density"],
    ...FLUID_DENSITY,
  },
} as const satisfies Fields;

export const MODE_FIELDS = {
  mode: {
    about: "What is above the piston.",
    choices: {
      gauge: ["gage", "relative", "gauge pressure"],
      absolute: ["vacuum", "absolute by vacuum", "absolute vacuum"],
      "absolute by barometer": ["barometer", "barometric", "absolute barometer", "absolute barometric"],
    },
    default: "gauge",
  },
  "residual pressure": {
    about: "Around the weights, in absolute mode by vacuum.",
    aliases: ["reference vacuum"],
    unit: "Pa",
    min: 0,
    max: 1000,
    default: 0,
    datum: "absolute",
  },
} as const satisfies Fields;

/** What the weight of a load depends on. */
export const WEIGHING_FIELDS = { ...GRAVITY_FIELDS, ...AIR_FIELDS, mode: MODE_FIELDS.mode };
export const SURROUNDINGS_FIELDS = {
  ...GRAVITY_FIELDS,
  ...AIR_FIELDS,
  ...HEAD_FIELDS,
  ...MODE_FIELDS,
  ...FLUID_FIELDS,
};

type AirRecord = SheetRecord<typeof AIR_FIELDS>;
export type SurroundingsRecord = SheetRecord<typeof SURROUNDINGS_FIELDS>;

const AIR_STATE = ["air temperature", "air pressure", "humidity"] as const;
/** In kg/m³. It is 1.2 ppm of a steel weight, and more than a measured density is out by. */
const AIR_TOLERANCE = 0.01;

/** The density must be possible at what is known of the air's state, in a room of 10 to 35 °C. */
function checkAir(record: AirRecord, density: number): void {
  const [t, p, humidity] = AIR_STATE.map((name) => record.peek(name));
  if (p === undefined || (t !== undefined && (t < 5 || t > 45))) return;
  const [least, most] = [airDensity(t ?? 35, p, humidity ?? 1), airDensity(t ?? 10, p, humidity ?? 0)];
  if (density >= least - AIR_TOLERANCE && density <= most + AIR_TOLERANCE) return;
  const possible = `${show(least, 4)}${most > least ? ` to ${show(most, 4)}` : ""} kg/m³`;
  refuse(
    record.has("air density")
      ? `${record.title}: the "air density" is ${show(density)} kg/m³, but the air's state gives ${possible}. Give one or the other.`
      : `${record.title}: at ${show(p / 100)} hPa the air has ${possible}, not the usual ${density}. Add the "air temperature" and "humidity", or the "air density".`,
  );
}

export function readAir(record: AirRecord, mode: Mode = "gauge"): Measured<NonNullable<Surroundings["air"]>> {
  const hasState =
    record.lists("air temperature") ||
    record.lists("humidity") ||
    (record.has("air pressure") && mode !== "absolute by barometer");
  const isMeasuredInRow = hasState && !record.isInRow("air density") && AIR_STATE.some((name) => record.isInRow(name));
  if (isMeasuredInRow || (hasState && !record.has("air density"))) {
    record.pass(["air density"], "The air's state gives its density.");
    const [temperature, pressure, humidity] = AIR_STATE.map((name) => record.estimate(name));
    return { temperature, pressure, humidity, co2: record.estimate("co2") };
  }
  const density = record.estimate("air density", CONVENTIONAL_AIR);
  if (!record.isInRow("air density") || AIR_STATE.some((name) => record.isInRow(name)))
    checkAir(record, valueOf(density));
  record.pass([...AIR_STATE, "co2"], "The air density is not computed from the air's state.");
  return density;
}

/** What the weight of a load depends on. */
export function readWeighing(record: SheetRecord<typeof WEIGHING_FIELDS>, gravity?: number): Measured<Surroundings> {
  const mode = record.choice("mode");
  if (mode === "absolute") record.pass(AIR_FIELDS, "There is no air around the weights.");
  return {
    gravity: gravity ?? record.estimate("gravity"),
    mode,
    air: mode === "absolute" ? undefined : readAir(record, mode),
  };
}

export function datumIn({ mode = "gauge" }: { mode?: Mode }): Datum {
  return mode === "gauge" ? "gauge" : "absolute";
}

export interface HeadOptions {
  /** That of the fluid in the line, if the air's is not given. */
  pistonTemperature?: Estimate;
  /** Whether the fluid's density is needed even without a height. */
  immersed?: boolean;
  /** The medium, if the instrument has only one. */
  fluid?: "air";
  /** Stands for the record's, where gravity cancels. */
  gravity?: number;
}

function checkFluidDensity(record: SurroundingsRecord, density: number): void {
  const name = fluidName(record);
  const own =
    name === "custom"
      ? (record.peek("density") ?? record.peek("density at 15 °C"))
      : name && isLiquid(name)
        ? namedFluid(name).density(0)
        : undefined;
  // A liquid is up to a quarter denser under pressure, and a gas at 100 MPa has no more than 650 kg/m³.
  if (own ? density < 0.9 * own || density > 1.3 * own : isGas(name) && density > 700)
    refuse(
      `${record.title}: the "fluid density" ${show(density)} kg/m³ is not that of the fluid ${name}. Give one or the other.`,
    );
}

/** A liquid's density anywhere in this range, in °C, is near enough for a head. */
const ROOM = [15, 25];

function checkRoomTemperature(record: SurroundingsRecord): void {
  const stated = record.peek("density temperature");
  if (stated !== undefined && (stated < ROOM[0] || stated > ROOM[1]))
    refuse(
      `${record.title}: the fluid's density holds at ${show(stated)} °C, which is too far from a room's for a head. Add its "fluid expansion".`,
    );
  setAside("", ["density temperature"], "A liquid's density at room temperature is near enough for a head.");
}

function readFluid(record: SurroundingsRecord, options: HeadOptions): Measured<Surroundings["fluid"]> {
  checkLoneDensity(record);
  if (!record.acts("height") && !options.immersed) {
    record.pass([...Object.keys(FLUID_FIELDS), "fluid density"], "There is no height, so there is no head.");
    return undefined;
  }
  if (record.has("fluid density")) {
    checkFluidDensity(record, record.number("fluid density"));
    record.pass(FLUID_FIELDS, "The fluid density is given.");
    return record.estimate("fluid density");
  }
  if (!fluidName(record) && !options.fluid) {
    if (!record.peek("height") && !options.immersed) return undefined;
    refuse(
      `${record.title}: ${options.immersed ? "an immersed volume" : "a height"} needs the "fluid density", or a "fluid" to take it from.`,
    );
  }
  const follows = record.has("fluid expansion");
  if (!follows) checkRoomTemperature(record);
  const temperature = (name: Parameters<typeof isGas>[0]): Estimate | undefined =>
    isGas(name) || follows
      ? record.has("air temperature")
        ? record.estimate("air temperature")
        : options.pistonTemperature
      : undefined;
  return readMedium(record, { temperature, only: "density", fallback: options.fluid });
}

export function readSurroundings(record: SurroundingsRecord, options: HeadOptions = {}): Measured<Surroundings> {
  const weighing = readWeighing(record, options.gravity);
  const { mode } = weighing;
  if (mode === "absolute" && record.has("air pressure") && !record.lists("residual pressure")) {
    refuse(
      `${record.title}: the mode "absolute" is under vacuum. Give the "residual pressure", or set the mode to "absolute by barometer".`,
    );
  }
  if (mode !== "absolute") {
    if (!record.has("mode") && record.peek("residual pressure"))
      refuse(
        `${record.title}: there is a "residual pressure", but no "mode". Set it to absolute, or to gauge if the residual pressure is not to count.`,
      );
    record.pass(["residual pressure"], "The weights are not under vacuum.");
  }
  const [height, fluid] = [record.estimate("height"), readFluid(record, options)];
  const isGasHead = typeof fluid === "object" && "law" in fluid && typeof fluid.law === "string" && isGas(fluid.law);
  const abovePiston =
    mode === "gauge"
      ? isGasHead && record.has("air pressure")
        ? record.estimate("air pressure")
        : undefined
      : record.estimate(mode === "absolute" ? "residual pressure" : "air pressure");
  return { ...weighing, abovePiston, height, fluid };
}
