import { Part } from "../../cells/sections";
import { largest } from "../../statistics";
import type { FormRow } from "../../workbook/template";
import { FLUIDS, RECORD_HINT } from "../common/form-rows";
import type { Job } from "../common/job";
import { SETUP, type SheetJob } from "../common/sheet-job";
import { identifiedSheet, identifyReport, RECORD_UNITS, type IdentifySheet } from "./identify-report";
import { recordOf } from "./identify-tables";
import { optimisationReport, type OptimisationSheet } from "./optimisation-report";

const GROUP = "Piston and cylinder";

function known(name: string, hint: string, example: number, unit?: string, uncertainty?: string): FormRow {
  return { name, hint, example, unit, uncertainty, coverage: 2 };
}

const IDENTIFY: SheetJob<IdentifySheet> = {
  id: "identify",
  title: "Identify a unit",
  summary:
    "Fits a unit's gap, taper or moduli to measured fall rates and areas. The example has the LNE paper's rates.",
  group: GROUP,
  name: "Identify_inputs",
  source: "The fall rates are the LNE paper's. Their uncertainties are synthetic.",
  sections: [
    {
      title: SETUP,
      hint: "The fit starts from the values below, and replaces those of the unknowns.",
      settings: [
        {
          name: "unknowns",
          hint: "Up to six fields, such as: gap, conicity, cylinder modulus.",
          preset: "gap",
          text: true,
        },
      ],
    },
    {
      title: "Assembly",
      hint: RECORD_HINT,
      record: [
        {
          name: "design",
          hint: "The shape, the loads and the restraints.",
          example: "lne-200",
          preset: "simple",
          choices: ["simple", "re-entrant", "lne-200"],
        },
        known("piston radius", "The piston's radius with no load.", 4.000143, "mm"),
        known("gap", "The radial clearance. If it is an unknown, a guess or a blank.", 0.5, "µm"),
        known("engagement length", "The length of the gap.", 40, "mm"),
        known("outer radius", "The cylinder's outer radius.", 16, "mm"),
        known("piston modulus", "Young's modulus of the piston.", 628, "GPa", "5 %"),
        known("piston poisson", "Poisson's ratio of the piston.", 0.218),
        known("cylinder modulus", "Young's modulus of the cylinder.", 628, "GPa", "5 %"),
        known("cylinder poisson", "Poisson's ratio of the cylinder.", 0.218),
        { name: "fluid", hint: "The medium. Insert rows for a law of your own.", preset: "DEHS", choices: FLUIDS },
        {
          name: "viscosity factor",
          hint: "Multiplies the fluid's viscosity, and carries its uncertainty.",
          preset: 1,
          uncertainty: "2 %",
          coverage: 2,
        },
      ],
    },
    {
      title: "Measurements",
      hint: "A fall rate, an area or both in each row. Without uncertainties, the scatter stands for them.",
      columns: [
        "pressure / MPa",
        "fall rate / µm/s",
        { heading: "fall rate uncertainty (k = 2)", text: true },
        "effective area / mm²",
        { heading: "area uncertainty (k = 2)", text: true },
        { heading: "common area uncertainty (k = 2)", text: true },
      ],

      example: [
        [20, 0.227, "1 %"],
        [70, 1.529, "1 %"],
        [120, 3.736, "1 %"],
        [160, 5.844, "1 %"],
        [200, 8.016, "1 %"],
      ],
    },
  ],
  fields: {
    assembly: { part: "record" },
    pressures: { part: "at" },
    model: "lambda",
    record: { part: "record" },
    at: { part: "at" },
    modelUnits: "MPa",
  },
  arguments: (form) => ({
    measurements: form.table("Measurements"),
    assembly: form.section("Assembly"),
    unknowns: form.requiredSetting("unknowns"),
  }),
  results: {
    record: (sheet) => Part.of("Fitted assembly", recordOf(identifiedSheet(sheet), RECORD_UNITS)),
    at: (sheet) =>
      Part.of("Measurements", [
        ["pressure / Pa"],
        [largest(identifiedSheet(sheet).measurements.map((row) => row.pressure))],
      ]),
  },
  report: identifyReport,
};

const OPTIMISE: SheetJob<OptimisationSheet> = {
  id: "optimise",
  title: "Optimise a design",
  summary: "Searches for the least area change under a cap on the fall rate. The example reshapes the double piston.",
  group: GROUP,
  name: "Optimise_inputs",
  source: "The starting design is that of the double-piston paper.",
  sections: [
    {
      title: "Assembly",
      hint: "The design to start from. Insert a row for any other field.",
      record: [
        {
          name: "design",
          hint: "For your own keypoints, use Optimise on a Custom design sheet.",
          preset: "double-piston-500",
          choices: ["double-piston-500", "lne-200"],
        },
        { name: "gap", hint: "The radial clearance; of the inner piston, if there are two.", example: 0.8, unit: "µm" },
      ],
    },
    {
      title: "Pressures",
      hint: "The two ends of the range are enough.",
      columns: ["pressure / MPa"],
      example: [[50], [500]],
    },
    {
      title: "Bounds",
      hint: "Up to six fields or keypoints. Without an upper bound, the fall rate is capped at the start's.",
      columns: ["variable", "lower", "upper", "unit"],
      example: [
        ["inner gap start", 26, 32, "mm"],
        ["gap", 0.3, 0.8, "µm"],
        ["fall rate", null, null, "µm/s"],
        ["smallest gap", 0.1, null, "µm"],
      ],
    },
  ],
  fields: { assembly: { part: "assembly" }, pressures: { part: "pressures" }, bounds: { part: "bounds" } },
  arguments: (form) => ({
    assembly: form.section("Assembly"),
    pressures: form.list("Pressures"),
    bounds: form.table("Bounds", /./),
  }),
  report: optimisationReport,
};

export const DESIGN_JOB: Job = { templates: [IDENTIFY, OPTIMISE] };
