import { RecordKind, type Fields } from "../../cells/record-kind";
import { TableKind } from "../../cells/table-kind";
import { CONDITION_FIELDS, EXPANSION_FIELDS, FIT_NOTES, LOAD_FIELDS } from "../common/balance-fields";
import { FLUID_FIELDS } from "../common/fluid-fields";
import { AREA } from "../common/quantities";

/** The instrument's own range is checked apart, with its own message. */
export const OUTPUT_PRESSURE = { unit: "Pa", nonzero: true, datum: "gauge" } as const;
export const ALPHA = { unit: "", min: 1e-3, max: 1 };
export const OFFSET = { unit: "Pa", min: -100, max: 1000 };

export const FLOW = { unit: "m3/s", min: 1e-10, max: 1e-3 };
export const DIAMETER = { unit: "m", min: 1e-3, max: 0.1 };
export const HALF_ANGLE = { unit: "°", min: 2, max: 90 };

const SMALL = { unit: "m", min: 1e-7, max: 2e-3 };
const LOSS = { unit: "", min: 0, max: 20, nonzero: true };

export const SUPPLY_FIELDS = {
  alpha: { about: "Of the similar ideal device, from PB.V1600.FIT.", ...ALPHA },
  offset: { about: "The same: the drop with no piston on the nozzle.", ...OFFSET },
} as const satisfies Fields;

const LINE_FIELDS = {
  slope: { about: "Of the measured line Ps(P).", unit: "", min: 1, max: 2 },
  intercept: { about: "The same.", unit: "Pa" },
} as const satisfies Fields;

export const CALIBRATION_FIELDS = {
  "calibration pressure": {
    about: "At which the area was compared with a standard.",
    aliases: ["Pc"],
    ...OUTPUT_PRESSURE,
  },
  "calibration area": { about: "The effective area found there.", aliases: ["Ac", "area"], ...AREA },
  qc: {
    about: "The jet's share of the force there, from PB.V1600.FLOW.",
    aliases: ["q"],
    unit: "",
    min: 1e-6,
    max: 0.05,
  },
} as const satisfies Fields;

const THROTTLE_FIELDS = {
  "nozzle diameter": { about: "D0.", aliases: ["D0"], ...DIAMETER },
  "cone half angle": {
    about: "β, half the angle at the tip of the piston's cone.",
    aliases: ["beta"],
    ...HALF_ANGLE,
  },
  "geometric gap": {
    about: "hg, between piston and nozzle. PB.V1600.HG gives it from the diameters.",
    aliases: ["hg"],
    ...SMALL,
  },
  "effective gap": { about: "h = µ hg, for the friction model.", ...SMALL },
  "throttle width": { about: "H, 0.15 to 0.17 mm in the paper.", aliases: ["H"], ...SMALL },
  "throttle length": { about: "L.", aliases: ["L"], unit: "m", min: 1e-4, max: 0.1, default: 0.01 },
  "laminar length": {
    about: "L1, the part of the throttle with a parabolic flow.",
    aliases: ["L1"],
    unit: "m",
    min: 1e-5,
    max: 0.1,
  },
  "loss coefficients": { about: "ξin + ξout + ϑ. The paper gives no values.", aliases: ["losses"], ...LOSS },
  "air viscosity": {
    about: "Dynamic. By default, that of air at the air temperature or at 20 °C.",
    unit: "Pa s",
    min: 1e-5,
    max: 3e-5,
  },
  "pipe diameter": { about: "The bore of the pipe in which Ps is read.", unit: "m", min: 2e-4, max: 0.05 },
  "tapping coefficient": {
    about:
      "χ of the hole at which Ps is read: positive if the stream draws the reading down. The paper gives no value.",
    aliases: ["chi", "χ"],
    unit: "",
    min: -5,
    max: 5,
    nonzero: true,
  },
} as const satisfies Fields;

export const DEVICE_FIELDS = { ...SUPPLY_FIELDS, ...LINE_FIELDS, ...CALIBRATION_FIELDS, ...THROTTLE_FIELDS };

/** A run record lists the fields in this order, and its draws follow that: keep the order of those that exist. */
export const V1600 = RecordKind.of({
  ...DEVICE_FIELDS,
  ...EXPANSION_FIELDS,
  ...LOAD_FIELDS,
  ...CONDITION_FIELDS,
  ...FLUID_FIELDS,
  ...FIT_NOTES,
});

export const FLOW_READINGS = new TableKind({
  pressure: { about: "The output pressure.", aliases: ["P", "output pressure"], required: true, units: ["Pa"] },
  "supply pressure": { about: "Ps, if it was read.", aliases: ["Ps", "supply"], units: ["Pa"] },
  flow: {
    about: "By volume, at the atmosphere. A cell may be blank.",
    aliases: ["Q", "flow rate", "volume flow"],
    units: ["m3/s"],
  },
  "piston diameter": { about: "Dp, opposite the nozzle's edge at that pressure.", aliases: ["Dp"], units: ["m"] },
});

/** One record describes the device to all its functions, of which each takes the fields that its equation holds. */
export function v1600Record<F extends Fields>(equation: string, used: F): RecordKind<F> {
  return V1600.for(used, [V1600.fields, `It is not in the equation of ${equation}.`]);
}
