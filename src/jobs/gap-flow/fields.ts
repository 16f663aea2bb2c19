import { RecordKind, type Fields } from "../../cells/record-kind";
import { STANDARD_ATMOSPHERE } from "../../materials/fluid";
import { FLOW_CHOICES } from "../assembly/fields";
import { FLUID_FIELDS } from "../common/fluid-fields";
import { LAB_TEMPERATURE } from "../common/quantities";

const ANGLE = { unit: "°", min: -360, max: 360, default: 0 };

export const GAP_FLOW_FIELDS = {
  ...FLUID_FIELDS,
  temperature: { about: "Of the fluid.", aliases: ["t"], ...LAB_TEMPERATURE, default: 20 },
  "inlet pressure": {
    about: "The absolute pressure under the piston.",
    aliases: ["inlet", "p1"],
    unit: "Pa",
    min: 1e-3,
    max: 5e9,
    datum: "absolute",
  },
  "outlet pressure": {
    about: "The absolute pressure above the piston. It may be 0.",
    aliases: ["outlet", "p2"],
    unit: "Pa",
    min: 0,
    max: 5e9,
    datum: "absolute",
    default: STANDARD_ATMOSPHERE,
  },
  flow: {
    about: "For a gas: `viscous` leaves its slip out.",
    aliases: ["flow model", "gas flow"],
    choices: FLOW_CHOICES,
    default: "kinetic",
  },
  offset: {
    about: "How far the piston's axis is from the cylinder's, at mid-length.",
    aliases: ["piston offset", "eccentricity"],
    unit: "m",
    min: -1e-4,
    max: 1e-4,
    default: 0,
  },
  "offset direction": {
    about: "Where the offset points, in the angles of the generatrices.",
    aliases: ["offset angle"],
    ...ANGLE,
  },
  tilt: {
    about: "The slope of the piston's axis against the cylinder's, such as 5 nm/mm. In rad or ° it is an angle.",
    aliases: ["piston tilt"],
    unit: "",
    min: -1e-2,
    max: 1e-2,
    default: 0,
    otherwise: "inclination",
  },
  inclination: { about: "The tilt as an angle.", unit: "°", min: -1, max: 1 },
  "tilt direction": { about: "Where the piston's end at the outlet leans.", ...ANGLE },
  generatrices: {
    about: "`mean` takes each wall as its mean profile, for generatrices that are not at equal angles.",
    choices: { each: ["all"], mean: ["average"] },
    default: "each",
  },
} as const satisfies Fields;

export const GAP_FLOW = RecordKind.of(GAP_FLOW_FIELDS);
