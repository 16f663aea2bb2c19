import { Part } from "../../cells/sections";
import type { CellValue } from "../../workbook/content";
import type { FormRow, FormSection, Template } from "../../workbook/template";
import { CERTIFICATE_SECTION, LABORATORY_SECTION } from "../common/certificate-rows";
import { FLUIDS, RECORD_HINT } from "../common/form-rows";
import type { JobForm, SheetJob } from "../common/sheet-job";
import { reading } from "../common/synthetic";
import { givesArea, ownAssembly } from "./own-dimensions";
import { highestOf } from "./pressures";
import { assemblyReport, type AssemblySheet } from "./report";

const SOLIDS = ["tungsten carbide", "steel", "alumina"];

function assembly(...record: FormRow[]): FormSection {
  return { title: "Assembly", hint: RECORD_HINT, record };
}

function pressures(...values: number[]): FormSection {
  return {
    title: "Pressures",
    hint: "A row for each pressure. The answer and the budgets are at the highest.",
    columns: ["pressure / MPa"],
    example: values.map((value) => [value]),
  };
}

interface Particulars extends Pick<Template, "id" | "title" | "summary" | "name" | "sections" | "fields" | "source"> {
  /** By default, the section of that title. */
  assemblyOf?(form: JobForm): Part;
}

function assemblyJob({ sections, fields, assemblyOf, ...names }: Particulars): SheetJob<AssemblySheet> {
  const hasProfile = sections.some(({ title }) => title === "Profile");
  const profile = hasProfile ? { part: "profile" } : "";
  return {
    ...names,
    group: "Piston and cylinder",
    standards: [LABORATORY_SECTION],
    sections: sections.toSpliced(-1, 0, CERTIFICATE_SECTION),
    fields: {
      assembly: { part: "assembly" },
      pressures: { part: "pressures" },
      profile,
      model: "lambda",
      record: { part: "assembly" },
      at: { part: "at" },
      table: profile,
      modelUnits: "MPa",
      ...fields,
    },
    arguments(form) {
      const all = form.list("Pressures");
      const own = assemblyOf?.(form) ?? form.section("Assembly");
      const dimensions = form.sections.get("Dimensions");
      const isGiven = dimensions && givesArea(dimensions);
      return {
        assembly: own,
        area: isGiven ? "given" : undefined,
        pressures: all,
        at: highestOf(all),
        profile: hasProfile ? form.table("Profile") : undefined,
      };
    },
    report: assemblyReport,
  };
}

const design = (preset: string, choices?: string[]): FormRow => ({
  name: "design",
  hint: "The shape, the loads and the restraints.",
  preset,
  choices,
});
const FLUID: FormRow = {
  name: "fluid",
  hint: "The medium. Glycol is a paper's mixture, and not ethylene glycol.",
  preset: "DEHS",
  choices: FLUIDS,
};

const elastic = (body: string, modulus: number, poisson: number): FormRow[] => [
  {
    name: `${body} modulus`,
    hint: `Young's modulus of the ${body}.`,
    example: modulus,
    unit: "GPa",
    uncertainty: "5 %",
    coverage: 2,
  },
  {
    name: `${body} poisson`,
    hint: `Poisson's ratio of the ${body}.`,
    example: poisson,
    uncertainty: "1 %",
    coverage: 2,
  },
];

const GAP: FormRow = {
  name: "gap",
  hint: "The radial clearance, with no load.",
  example: 0.54,
  unit: "µm",
  uncertainty: 0.044,
  coverage: 2,
};

export const OWN_UNIT = assemblyJob({
  id: "own-unit",
  title: "Your own unit",
  summary: "Lambda and fall rate of a plain piston and cylinder, from its A0 or its diameters, in your own oil.",
  name: "Unit_inputs",
  sections: [
    {
      title: "Dimensions",
      hint: "Fill in A0 and the gap, or the piston's diameter and the gap, or both diameters.",
      record: [
        {
          name: "A0",
          hint: "The effective area at zero pressure.",
          example: 19.6115,
          unit: "mm²",
          uncertainty: "30 ppm",
          coverage: 2,
        },
        { name: "piston diameter", hint: "The piston's diameter, in place of A0.", unit: "mm", coverage: 2 },
        { name: "cylinder diameter", hint: "The bore's diameter, in place of the gap.", unit: "mm", coverage: 2 },
        { ...GAP, example: 0.7, uncertainty: 0.2 },
        {
          name: "engagement length",
          hint: "The length of the gap.",
          example: 25,
          unit: "mm",
          uncertainty: 0.2,
          coverage: 2,
        },
        {
          name: "outer diameter",
          hint: "The cylinder's outer diameter.",
          example: 22,
          unit: "mm",
          uncertainty: 0.1,
          coverage: 2,
        },
      ],
    },
    assembly(
      design("simple", ["simple", "re-entrant"]),
      ...elastic("piston", 210, 0.29),
      ...elastic("cylinder", 600, 0.22),
    ),
    {
      title: "Oil",
      hint: "The oil at its working temperature. For a fluid from the list, clear the four values below it.",
      record: [
        {
          ...FLUID,
          hint: "Custom is your own oil, by the rows below.",
          preset: "custom",
          choices: ["custom", ...FLUIDS],
        },
        { name: "density", hint: "The oil's density at atmospheric pressure.", example: 860, unit: "kg/m³" },
        {
          name: "viscosity",
          hint: "The viscosity at atmospheric pressure, in cSt or mPa s.",
          example: 45,
          unit: "cSt",
          uncertainty: "6 %",
          coverage: 2,
        },
        {
          name: "viscosity coefficient",
          hint: "The viscosity's rise with pressure: α in η₀ exp(αp).",
          example: 18,
          unit: "1/GPa",
          uncertainty: 3,
          coverage: 2,
        },
        { name: "fluid limit", hint: "The highest pressure for which these values hold.", example: 150, unit: "MPa" },
      ],
    },
    pressures(10, 40, 70, 100),
  ],
  assemblyOf: (form) => ownAssembly(form.section("Dimensions"), form.section("Assembly"), form.section("Oil")),
});

const FROM_PAPER = "The example's assembly is that of the paper. Its certificate's details are synthetic.";

const LNE_PRESSURES = pressures(20, 70, 120, 160, 200);
const PISTON_RADIUS: FormRow = {
  name: "piston radius",
  hint: "The piston's radius, with no load.",
  example: 4.000143,
  unit: "mm",
};

export const LNE = assemblyJob({
  id: "lne-200",
  title: "LNE 200 MPa",
  summary: "Lambda and fall rate of the LNE unit No. 4 by finite elements, with their budgets.",
  name: "LNE_inputs",
  source: FROM_PAPER,
  sections: [
    assembly(
      design("lne-200"),
      PISTON_RADIUS,
      GAP,
      ...elastic("piston", 628, 0.218),
      ...elastic("cylinder", 628, 0.218),
      FLUID,
    ),
    LNE_PRESSURES,
  ],
});

const PROFILE = Array.from({ length: 21 }, (_, i) => {
  const [z, s] = [2 * i, i / 10 - 1];
  const [piston, bore] = [4.000143 - 3e-5 * s * s, 4.000663 + 8e-5 * s ** 4 + 2e-5 * s];
  const radii = [piston + 8e-6 * Math.sin(z / 3), piston - 6e-6, bore + 1e-5 * Math.cos(z / 5), bore + 5e-6];
  return [z, ...radii.map((radius) => reading(radius, 6))];
});

const measured = (body: string): FormRow => ({
  name: `${body} radius`,
  hint: `The uncertainty of the ${body}'s radii, as 40 nm.`,
  noValue: true,
  uncertainty: "40 nm",
  coverage: 2,
});

export const MEASURED_PROFILE = assemblyJob({
  id: "measured-profile",
  title: "Measured profile",
  summary: "A0, lambda and fall rate from measured radii, with the spread over generatrices.",
  name: "Profile_inputs",
  sections: [
    assembly(
      design("simple", ["simple", "re-entrant"]),
      measured("piston"),
      measured("cylinder"),
      { name: "outer radius", hint: "The cylinder's outer radius.", example: 16, unit: "mm" },
      ...elastic("piston", 628, 0.218),
      ...elastic("cylinder", 628, 0.218),
      FLUID,
    ),
    LNE_PRESSURES,
    {
      title: "Profile",
      hint: "z runs from the inlet. Paste any number of rows, and a column for each further angle.",
      columns: [
        "z / mm",
        "piston radius 0° / mm",
        "piston radius 90° / mm",
        "cylinder radius 0° / mm",
        "cylinder radius 90° / mm",
      ],
      example: PROFILE,
    },
  ],
});

export const DOUBLE_PISTON = assemblyJob({
  id: "double-piston",
  title: "Double piston",
  summary: "The 500 MPa design with two gaps. A study shows what its narrowed outlet does to the fall rate.",
  name: "Double_piston_inputs",
  source: FROM_PAPER,
  sections: [
    assembly(
      design("double-piston-500"),
      {
        name: "range",
        hint: "High floats the inner piston, and low floats both.",
        preset: "high",
        choices: ["high", "low"],
      },
      { name: "gap", hint: "The clearance around the inner piston.", example: 0.8, unit: "µm" },
      { name: "outer gap", hint: "The clearance around the hollow piston.", example: 1, unit: "µm" },
      { name: "outlet gap", hint: "The clearance at the narrowed end of the outer gap.", example: 0.5, unit: "µm" },
      { name: "outlet length", hint: "The length of the narrowed end of the outer gap.", example: 3, unit: "mm" },
    ),
    pressures(100, 200, 300, 400, 500),
  ],
  fields: {
    studyPressure: "500 MPa",
    sweep1: "outlet gap",
    from1: "0.3 um",
    to1: "1 um",
    steps1: "8",
    sweep2: "outlet length",
    from2: "1 mm",
    to2: "5 mm",
    steps2: "3",
  },
});

export function polygon(
  body: string,
  part: string | null,
  material: string,
  corners: [number, number, string][],
): CellValue[][] {
  return corners.map(([r, z, edge], i) => [body, r, z, edge, part, i === 0 ? material : null]);
}

export const CUSTOM_DESIGN = assemblyJob({
  id: "custom-design",
  title: "Custom design",
  summary:
    "Any shape from keypoints. The example is a carbide liner in a steel sleeve. PB.DESIGN lists a built-in design's.",
  name: "Design_inputs",
  sections: [
    assembly(FLUID),
    pressures(50, 150, 250),
    {
      title: "Keypoints",
      hint: "In order around each part. An edge runs to the next keypoint. Give each part's material once.",
      columns: [
        { heading: "body", choices: ["piston", "cylinder"] },
        "r / mm",
        "z / mm",
        { heading: "edge", choices: ["free", "pressure", "gap", "held"] },
        "part",
        { heading: "material", choices: SOLIDS },
      ],
      example: [
        ...polygon("piston", null, "tungsten carbide", [
          [0, -5, "pressure"],
          [2.5, -5, "pressure"],
          [2.5, 0, "gap"],
          [2.5, 25, "free"],
          [2.5, 35, "held"],
          [0, 35, "free"],
        ]),
        ...polygon("cylinder", "liner", "tungsten carbide", [
          [2.5006, 0, "free"],
          [6, 0, "free"],
          [6, 25, "free"],
          [2.5006, 25, "gap"],
        ]),
        ...polygon("cylinder", "sleeve", "steel", [
          [6, 0, "free"],
          [15, 0, "free"],
          [15, 25, "held"],
          [6, 25, "free"],
        ]),
      ],
    },
  ],
  fields: { studyPressure: "250 MPa", sweep1: "cylinder 6+7 r", from1: "8 mm", to1: "20 mm", steps1: "7", sweep2: "" },
  assemblyOf: (form) => Part.stack(form.section("Assembly"), form.table("Keypoints")),
});
