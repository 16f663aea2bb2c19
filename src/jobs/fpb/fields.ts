import { RecordKind, type Fields } from "../../cells/record-kind";
import { TableKind } from "../../cells/table-kind";
import {
  AREA_FIELDS,
  BALANCE,
  LOAD_FIELDS,
  OF_OTHER_JOBS,
  PISTON_FIELDS,
  TRANSDUCER_FIELDS,
} from "../common/balance-fields";
import { FORCE } from "../common/quantities";
import { SURROUNDINGS_FIELDS, WEIGHING_FIELDS } from "../common/surroundings";

/** A force-pressure balance in use. */
export const FPB_RECORD = BALANCE.for(
  {
    ...AREA_FIELDS,
    ...PISTON_FIELDS,
    ...TRANSDUCER_FIELDS,
    "mass type": LOAD_FIELDS["mass type"],
    ...SURROUNDINGS_FIELDS,
  },
  ...OF_OTHER_JOBS,
  [LOAD_FIELDS, "A force-pressure balance has no weights."],
);

/** Weights on its transducer. */
export const FORCE_RECORD = BALANCE.for({ ...WEIGHING_FIELDS, ...LOAD_FIELDS }, [
  BALANCE.fields,
  "The weight of a load does not depend on it.",
]);

export const ISO376_READINGS = new TableKind({
  force: {
    about: "Rising. The first and the last row have the force 0 and hold the zero readings before and after.",
    aliases: ["F", "load", "reference force"],
    units: ["N"],
  },
  mass: {
    about: "In place of the force: the mass on the transducer, or its load list.",
    aliases: ["masses", "weights"],
    units: ["kg"],
    takes: ["mass"],
    text: true,
  },
  X: {
    about: "X1 and X2 rising at 0°; X3 rising and X4 falling at 120°; X5 rising and X6 falling at 240°.",
    aliases: ["series", "M", "I", "reading", "R"],
    repeats: true,
    units: ["mV/V"],
  },
});

export const ISO376_FIELDS = {
  resolution: {
    about: "Of the indicator, as a force. In mV/V it is the `signal resolution`.",
    aliases: ["r"],
    ...FORCE,
    otherwise: "signal resolution",
  },
  "signal resolution": { about: "In place of that: the indicator's last digit.", unit: "mV/V", min: 1e-9, max: 1 },
  "machine uncertainty": {
    about:
      "The expanded uncertainty (k = 2) of the applied force, such as `0.002 %`. With masses it is computed, and this adds to it.",
    aliases: ["machine U", "force uncertainty"],
    size: "uncertainty",
    of: "N",
  },
  creep: {
    about: "The reading at 300 s less that at 30 s, after the top force was applied or removed.",
    unit: "mV/V",
    nonzero: true,
  },
  degree: { about: "Of the interpolation polynomial.", unit: "", min: 1, max: 3, default: 3, setting: true },
} as const satisfies Fields;

export const ISO376 = RecordKind.of({ ...ISO376_FIELDS, ...WEIGHING_FIELDS, ...LOAD_FIELDS });
