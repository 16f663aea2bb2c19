import { DEFAULT_SETTINGS } from "../../assembly/assembly";
import { pickFields, RecordKind, type Fields } from "../../cells/record-kind";
import { FLUID_FIELDS } from "../common/fluid-fields";
import { GAP, LAB_TEMPERATURE, LENGTH, MODULUS, POISSON, RADIUS } from "../common/quantities";

export const SOLID_CHOICES = {
  "tungsten carbide": ["WC", "carbide"],
  steel: [],
  alumina: ["ceramic", "Al2O3"],
} as const;

export const FLOW_CHOICES = { viscous: ["no slip"], kinetic: ["rarefied", "slip", "BGK"] } as const;

const FROM_A_FIT = { note: true, about: "From PB.IDENTIFY." } as const;
const MODULUS_FIELD = { ...MODULUS, leastUncertainty: 1e-4 };

const UNIT_FIELDS = {
  design: {
    about: "The shape, loads and restraints.",
    aliases: ["type", "geometry"],
    choices: {
      simple: ["free deformation", "plain"],
      "lne-200": ["lne"],
      "re-entrant": [],
      "controlled-clearance": [],
      "double-piston-500": ["double piston"],
      custom: [],
    },
  },
  "piston radius": { about: "Of the inner piston, in the double piston.", aliases: ["r", "r0", "rp"], ...RADIUS },
  "cylinder radius": {
    about: "Of the bore. Give this or the gap.",
    aliases: ["R", "R0", "rc", "bore radius"],
    ...RADIUS,
  },
  gap: { about: "The radial clearance.", aliases: ["h", "h0", "clearance", "gap width", "inner gap"], ...GAP },
  "engagement length": { about: "The length of the gap.", aliases: ["L", "length", "engagement"], ...LENGTH },
  "outer radius": {
    about: "Of the cylinder.",
    aliases: ["Ro", "cylinder outer radius", "outside radius"],
    unit: "m",
    min: 1e-4,
    max: 0.5,
  },
  conicity: {
    about: "How the bore's radius grows towards the outlet, about mid-length, such as 2 nm/mm.",
    aliases: ["taper"],
    unit: "",
    min: -1e-3,
    max: 1e-3,
    default: 0,
  },
  material: { about: "Typical constants for both bodies.", choices: SOLID_CHOICES },
  "piston material": { about: "Typical constants for the piston.", choices: SOLID_CHOICES },
  "cylinder material": { about: "Typical constants for the cylinder.", choices: SOLID_CHOICES },
  "piston modulus": {
    about: "Young's modulus. It overrides a material's.",
    aliases: ["Ep", "piston Young's modulus"],
    ...MODULUS_FIELD,
  },
  "piston poisson": { about: "Poisson's ratio.", aliases: ["nu p", "mu p", "piston Poisson ratio"], ...POISSON },
  "cylinder modulus": {
    about: "Young's modulus. It overrides a material's.",
    aliases: ["Ec", "cylinder Young's modulus"],
    ...MODULUS_FIELD,
  },
  "cylinder poisson": { about: "Poisson's ratio.", aliases: ["nu c", "mu c", "cylinder Poisson ratio"], ...POISSON },
  ...FLUID_FIELDS,
  temperature: {
    about: "Of a gas. The built-in liquids hold at 20 °C only.",
    aliases: ["t"],
    ...LAB_TEMPERATURE,
    default: 20,
  },
  mode: {
    about: "For a gas: whether the outlet is at 101 325 Pa or under vacuum.",
    choices: { gauge: [], absolute: ["vacuum"] },
    default: "gauge",
  },
  flow: {
    about: "For a gas: `kinetic` lets it [slip](gap-flow.md#rarefied-gas). Without this row it is `viscous`.",
    aliases: ["flow model", "gas flow"],
    choices: FLOW_CHOICES,
  },
  "jacket ratio": {
    about: "The jacket pressure as a share of the measured one.",
    unit: "",
    min: 0,
    max: 2,
    default: 0,
  },
  "jacket pressure": {
    about: "A constant jacket pressure.",
    aliases: ["pj"],
    unit: "Pa",
    min: 1e3,
    max: 3e9,
    default: 0,
    setting: true,
  },
  "re-entrant length": {
    about: "How far from the inlet the pressure reaches up the outer wall. By default, all the way.",
    ...LENGTH,
  },
  range: {
    about: "With two gaps: `high` floats the inner piston, `low` both.",
    choices: { high: ["inner"], low: ["outer"] },
    default: "high",
  },
  "outer gap": { about: "Double piston: the clearance around the hollow piston.", ...GAP },
  "outlet gap": { about: "Double piston: the narrowed end of the outer gap.", ...GAP },
  "outlet length": { about: "Double piston: the length of that end.", ...LENGTH },
  accuracy: {
    about:
      "The relative numerical error allowed in lambda; the fall rate is allowed four times as much. Also `coarse`, `normal` or `fine`.",
    aliases: ["tolerance"],
    unit: "",
    min: 1e-5,
    max: 0.1,
    default: DEFAULT_SETTINGS.accuracy,
    setting: true,
    words: {
      coarse: 5e-3,
      draft: 5e-3,
      low: 5e-3,
      normal: 5e-4,
      default: 5e-4,
      standard: 5e-4,
      fine: 1e-4,
      high: 1e-4,
    },
  },
  "max iterations": {
    about: "The most Newton iterations for one pressure on one mesh.",
    aliases: ["iterations"],
    unit: "",
    min: 1,
    max: 1e4,
    default: DEFAULT_SETTINGS.iterations,
    setting: true,
  },
} as const satisfies Fields;

export const ASSEMBLY_FIELDS = {
  ...UNIT_FIELDS,
  pressure: {
    about: "Only for budgets: the uncertainty of the measured pressure.",
    aliases: ["p"],
    unit: "Pa",
    min: 1e-3,
    max: 5e9,
  },
  "chi squared": FROM_A_FIT,
  "degrees of freedom": FROM_A_FIT,
  points: FROM_A_FIT,
  "fall rate scatter": FROM_A_FIT,
  "area scatter": FROM_A_FIT,
} as const satisfies Fields;

export const ASSEMBLY = RecordKind.of(ASSEMBLY_FIELDS);

const RADII = pickFields(ASSEMBLY_FIELDS, "design", "piston radius", "cylinder radius", "gap");
const MEDIUM = { ...FLUID_FIELDS, ...pickFields(ASSEMBLY_FIELDS, "temperature", "mode", "flow") };
const MATERIALS = pickFields(
  ASSEMBLY_FIELDS,
  "material",
  "piston material",
  "cylinder material",
  "piston modulus",
  "piston poisson",
  "cylinder modulus",
  "cylinder poisson",
);

/** One record describes the unit to all its functions, of which each takes the fields that its method holds. */
export const FEM_RECORD = ASSEMBLY.for(UNIT_FIELDS, [["pressure"], "The pressures are an argument of their own."]);
export const LAME_RECORD = ASSEMBLY.for(
  { ...RADII, ...MATERIALS, ...pickFields(ASSEMBLY_FIELDS, "outer radius", "jacket ratio") },
  [ASSEMBLY_FIELDS, "Lamé's formula holds for any length, fluid and shape of gap."],
);
export const FALL_RECORD = ASSEMBLY.for(
  { ...MEDIUM, ...pickFields(ASSEMBLY_FIELDS, "design", "piston radius", "engagement length") },
  [ASSEMBLY_FIELDS, "The gap is what is being measured, as the mean one at each pressure."],
);
export const RIGID_RECORD = ASSEMBLY.for(
  { ...RADII, ...MEDIUM, ...pickFields(ASSEMBLY_FIELDS, "engagement length", "conicity", "pressure") },
  [ASSEMBLY_FIELDS, "A0 is the area between rigid walls."],
);

export type DesignName = keyof typeof ASSEMBLY_FIELDS.design.choices;
