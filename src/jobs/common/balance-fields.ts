// A balance's record is shared between jobs. Its fields come in groups, of which each job declares those that it uses.
import { CONVENTIONAL_AIR, CONVENTIONAL_DENSITY } from "../../balance/load";
import { MASS_TYPE_CHOICES } from "../../cells/notes";
import { RecordKind, type Fields, type Idle } from "../../cells/record-kind";
import { FLUID_FIELDS } from "./fluid-fields";
import {
  AIR_DENSITY,
  AREA,
  EXPANSION,
  GRAVITY,
  LAB_TEMPERATURE,
  MASS,
  POSITIVE_PRESSURE,
  RESPONSE,
  SOLID_DENSITY,
} from "./quantities";
import { AIR_FIELDS, GRAVITY_FIELDS, HEAD_FIELDS, MODE_FIELDS } from "./surroundings";

/** The rows about a fit that its record carries. */
export const FIT_NOTES = {
  "fit model": { note: true, about: "From a fit.", aliases: ["model"] },
  points: { note: true, about: "From a fit." },
  "degrees of freedom": { note: true, about: "From a fit." },
  "residual deviation": { note: true, about: "From a fit." },
  "chi squared": { note: true, about: "From a weighted fit." },
  "largest interpolation error": { note: true, about: "From PB.FPB.FIT." },
} as const satisfies Fields;

export const AREA_FIELDS = {
  A0: {
    about: "The effective area at zero pressure and the reference temperature.",
    aliases: ["area", "effective area"],
    ...AREA,
  },
  lambda: {
    about: "The distortion coefficient.",
    aliases: ["distortion coefficient", "distortion", "lambda1"],
    unit: "1/Pa",
    min: -1e-9,
    max: 1e-9,
    default: 0,
  },
  lambda2: { about: "Its second-order term.", unit: "1/Pa2", min: -1e-15, max: 1e-15, default: 0 },
  tare: {
    about: "Γ in A = A0 (1 + λp + Γ/p).",
    aliases: ["Γ", "tare pressure"],
    unit: "Pa",
    min: -1e7,
    max: 1e7,
    default: 0,
  },
} as const satisfies Fields;

export const EXPANSION_FIELDS = {
  expansion: {
    about: "αp + αc. It is needed if the temperature is not the reference one.",
    aliases: ["alpha p + alpha c", "thermal expansion", "expansion coefficient"],
    ...EXPANSION,
  },
  "reference temperature": {
    about: "Of the area.",
    aliases: ["tref", "t0", "certificate temperature"],
    ...LAB_TEMPERATURE,
    default: 20,
  },
} as const satisfies Fields;

export const TEMPERATURE_FIELDS = {
  temperature: {
    about: "Of the piston. By default, the reference temperature.",
    aliases: ["t", "piston temperature"],
    ...LAB_TEMPERATURE,
  },
} as const satisfies Fields;

export const THERMAL_FIELDS = { ...EXPANSION_FIELDS, ...TEMPERATURE_FIELDS };

export const LOAD_FIELDS = {
  "mass density": {
    about: "Of the weights, unless their mass set gives it.",
    aliases: ["rho m", "weight density"],
    ...SOLID_DENSITY,
    default: CONVENTIONAL_DENSITY,
  },
  "mass type": {
    about: "What masses are, unless their heading says so.",
    aliases: ["masses", "mass kind"],
    choices: MASS_TYPE_CHOICES,
    default: "true",
  },
  mass: {
    about: "For uncertainties: that of the load. Its value is the point of a budget if `at` is left out.",
    aliases: ["m", "load", "total mass"],
    ...MASS,
    weighed: true,
  },
  "weight correlation": {
    about: "For uncertainties: between any two weights of the mass set. 0 makes them independent.",
    unit: "",
    min: 0,
    max: 1,
    default: 1,
    setting: true,
  },
  piston: { about: "The one that is mounted, if the mass set has several.", aliases: ["piston in use"], text: true },
} as const satisfies Fields;

export const WETTED_FIELDS = {
  "surface tension": {
    about: "Of the fluid.",
    aliases: ["γ", "gamma", "sigma"],
    unit: "N/m",
    min: 0,
    max: 0.1,
    default: 0,
  },
  circumference: {
    about: "Of the piston where it leaves the fluid. By default, that of a circle of area A0.",
    unit: "m",
    min: 1e-4,
    max: 1,
  },
  "immersed volume": {
    about: "What the piston displaces of the fluid, beyond a plain cylinder that ends at the reference level.",
    aliases: ["buoyancy volume", "submerged volume"],
    unit: "m3",
    min: -1e-4,
    max: 1e-4,
    default: 0,
  },
} as const satisfies Fields;

export const JACKET_FIELDS = {
  "jacket coefficient": {
    about:
      "Controlled clearance: d in A (1 − d pj), as PB.FEM gives it. A0 and lambda are then those with no jacket pressure.",
    unit: "1/Pa",
    min: -1e-9,
    max: 1e-9,
  },
  "jacket pressure": { about: "pj, if it is constant.", aliases: ["pj"], unit: "Pa", min: 0, max: 3e9, default: 0 },
  "jacket ratio": { about: "pj as a share of the measured pressure.", unit: "", min: 0, max: 2, default: 0 },
} as const satisfies Fields;

/** What any floating piston has, apart from its area. */
export const PISTON_FIELDS = { ...THERMAL_FIELDS, ...WETTED_FIELDS, ...JACKET_FIELDS };

export const TRANSDUCER_FIELDS = {
  a: { about: "FPB: F = aR + bR² + cR³.", unit: "N/(mV/V)", nonzero: true },
  b: { about: "FPB.", unit: "N/(mV/V)2", default: 0 },
  c: { about: "FPB.", unit: "N/(mV/V)3", default: 0 },
  "largest response": {
    about: "FPB: the top of the transducer's calibration. A response more than 10 % beyond it is refused.",
    unit: "mV/V",
    min: 1e-6,
    max: 1e3,
    setting: true,
  },
  "piston mass": {
    about: "FPB: of the piston with its bearing.",
    aliases: ["mp"],
    ...MASS,
    min: 0,
    nonzero: true,
    weighed: true,
  },
  "piston density": { about: "FPB.", aliases: ["rho p"], ...SOLID_DENSITY, default: CONVENTIONAL_DENSITY },
  response: { about: "FPB, for uncertainties: that of the reading.", aliases: ["R", "reading"], ...RESPONSE },
} as const satisfies Fields;

export const TEST_FIELDS = {
  "test mass": {
    about: "For the budget of one point of a cross-float: the load on the test piston.",
    aliases: ["test load"],
    ...MASS,
    weighed: true,
  },
  "test trim": { about: "The same: added to that load.", unit: "kg", min: -10, max: 10, default: 0 },
  "test mass density": { about: "Of the test balance's weights.", ...SOLID_DENSITY },
  "test temperature": { about: "Of the test piston.", ...LAB_TEMPERATURE },
  "test expansion": { about: "Of the test piston and cylinder.", ...EXPANSION },
  "test surface tension": { about: "By default, the reference balance's.", unit: "N/m", min: 0, max: 0.1 },
} as const satisfies Fields;

export const GIVEN_PRESSURE_FIELDS = {
  pressure: {
    about: "For uncertainties: that of a marked pressure, or of the pressures in the readings of a cross-float.",
    ...POSITIVE_PRESSURE,
  },
} as const satisfies Fields;

export const TRIM_FIELDS = {
  "trim limit": {
    about: "The most trim that PB.LOAD may ask for. Without it, any trim will do.",
    aliases: ["largest trim", "max trim", "maximum trim"],
    unit: "kg",
    min: 1e-9,
    max: 1e3,
    setting: true,
  },
} as const satisfies Fields;

export const MARKING_FIELDS = {
  "certificate gravity": {
    about: "For PB.NOMINAL: the gravity for which the weights are marked. It has no default.",
    aliases: ["reference gravity", "calibration gravity", "standard gravity"],
    ...GRAVITY,
  },
  "certificate air density": { about: "The same for the air.", ...AIR_DENSITY, default: CONVENTIONAL_AIR },
} as const satisfies Fields;

export const CONDITION_FIELDS = {
  ...GRAVITY_FIELDS,
  ...TEMPERATURE_FIELDS,
  ...AIR_FIELDS,
  ...HEAD_FIELDS,
  ...MODE_FIELDS,
};

/** A run record lists the fields in this order, and its draws follow that: keep the order of those that exist. */
export const BALANCE_FIELDS = {
  ...AREA_FIELDS,
  ...EXPANSION_FIELDS,
  expansion: { ...EXPANSION_FIELDS.expansion, aliases: ["alpha", ...EXPANSION_FIELDS.expansion.aliases] },
  ...LOAD_FIELDS,
  ...WETTED_FIELDS,
  ...JACKET_FIELDS,
  ...FLUID_FIELDS,
  ...TRANSDUCER_FIELDS,
  ...TEST_FIELDS,
  ...GIVEN_PRESSURE_FIELDS,
  ...TRIM_FIELDS,
  ...MARKING_FIELDS,
  ...CONDITION_FIELDS,
  ...FIT_NOTES,
} as const satisfies Fields;

/** A balance with its conditions. They may stand in one range or in two. */
export const BALANCE = RecordKind.of(BALANCE_FIELDS);

/** What only one job has a use for. A job that declares such a field among its own is not affected. */
export const OF_OTHER_JOBS: Idle[] = [
  [TEST_FIELDS, "It describes the test balance of a cross-float."],
  [GIVEN_PRESSURE_FIELDS, "It is the uncertainty of a pressure that is given, and none is."],
  [TRIM_FIELDS, "Only PB.LOAD chooses a trim."],
  [MARKING_FIELDS, "Only PB.NOMINAL takes weights by their marking."],
  [["a", "b", "c", "largest response", "piston density", "response"], "It describes a force-pressure balance."],
];
