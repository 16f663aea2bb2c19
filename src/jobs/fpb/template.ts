import { PartFields } from "../../cells/part-fields";
import { Part } from "../../cells/sections";
import type { TableKind } from "../../cells/table-kind";
import { BALANCE } from "../common/balance-fields";
import { certificateSection, LABORATORY_SECTION, otherStandardRow } from "../common/certificate-rows";
import { COMPARISON } from "../common/comparison-readings";
import { CROSSFLOAT_READINGS } from "../common/crossfloat";
import {
  AIR_ROWS,
  BALANCE_STANDARD,
  conditions,
  EXAMPLE_WEIGHTS,
  EXPANSION,
  heightRow,
  MASS_SET_STANDARD,
  PICK_SITE,
  pickBalance,
  pickMassSet,
  pressureUnit,
  RECORD_HINT,
  setup,
  SITE_STANDARD,
  temperatureRow,
} from "../common/form-rows";
import type { SheetJob } from "../common/sheet-job";
import { reading, scatter } from "../common/synthetic";
import { sum } from "../../statistics";
import { fpbInUse, fpbReport, type FpbSheet } from "./report";

/** The synthetic transducer: its response in mV/V to a force in N. */
function response(force: number): number {
  return force / 500 - 4e-10 * force ** 2;
}

/** Its response on the synthetic piston, at a pressure in MPa. */
function responseAt(pressure: number): number {
  return response(19.6115 * (pressure * (1 + 4.5e-7 * pressure) + 0.00303) - 1.9619 - 0.0005);
}

const STEPS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

/** What a kilogram of steel weighs at the example's site, in N. */
const WEIGHT = 9.807798;
const MORE_ROWS = "Insert rows for more.";

const SERIES = [
  [0, 0, 0, 0, null, 0, null],
  ...STEPS.map((step) => [
    10 * step,
    ...[0, 0, 0, 1, 0, 1].map((falling, k) =>
      falling && step === 10
        ? null
        : reading(response(10 * WEIGHT * step) + 8e-6 * scatter(6 * step + k) + falling * 6e-6 * step * (10 - step), 6),
    ),
  ]),
  [0, 0.000004, 0.000002, null, 0.00001, null, 0.000008],
];

const FLOATS = [
  ["5"],
  ["1"],
  ["1", "5"],
  ["1", "2"],
  ["1", "2", "5"],
  ["1", "2", "3"],
  ["1", "2", "3", "4"],
  ["1", "2", "3", "4", "5"],
].map((names, i) => {
  const undistorted = (WEIGHT * sum(["piston", "carrier", ...names].map((name) => EXAMPLE_WEIGHTS[name]))) / 9.80517;
  const pressure = undistorted * (1 - 8.1e-7 * undistorted);
  return [`piston, carrier, ${names.join(", ")}`, 20.6, reading(responseAt(pressure) + 3e-6 * scatter(i + 1), 6), 20.6];
});

/** A table, if it has rows. An empty column of temperatures keeps its heading, so that it is asked for and not assumed. */
function withTemperatures<Name extends string>(table: Part, kind: TableKind<Name>): Part | undefined {
  const isTemperature = (cell: unknown): boolean => kind.names(cell)?.endsWith("temperature") === true;
  return table.filled
    ?.withoutEmptyColumns()
    .map((row, i) => row.map((cell, j) => (isTemperature(table.cells[i][j]) ? table.cells[i][j] : cell)));
}

export const FORCE_PRESSURE_BALANCE: SheetJob<FpbSheet> = {
  id: "force-pressure-balance",
  title: "Force-pressure balance",
  summary:
    "From the transducer's series, through a cross-float, to a verified pressure, with the uncertainty carried along.",
  group: "Other instruments and equations",
  name: "FPB_inputs",
  standards: [LABORATORY_SECTION, SITE_STANDARD, BALANCE_STANDARD, MASS_SET_STANDARD],
  sections: [
    setup(pickBalance("reference balance"), pickMassSet("reference mass set"), PICK_SITE, pressureUnit("MPa")),
    certificateSection(
      otherStandardRow("The transducer's weights", "Synthetic weights; SYNTHETIC-M2; 2099-12-31"),
      otherStandardRow("A verification's reference", "Synthetic controller; SYNTHETIC-C1; 2099-12-31"),
    ),
    conditions(...AIR_ROWS),
    {
      title: "Transducer",
      hint: `Step 1. ${RECORD_HINT}`,
      record: [
        { name: "resolution", hint: "The indicator's last digit, as a force or in mV/V.", example: 0.0005, unit: "N" },
        {
          name: "mass",
          hint: "The uncertainty of the masses on the transducer, as 10 ppm.",
          noValue: true,
          uncertainty: "10 ppm",
          coverage: 2,
        },
        { name: "mass density", hint: "The density of the masses on the transducer.", example: 7920, unit: "kg/m³" },
      ],
    },
    {
      title: "Transducer readings",
      hint: `Between rows of zero readings at the mass 0. X4 and X6 are falling. ${MORE_ROWS}`,
      columns: ["mass / kg", ...[1, 2, 3, 4, 5, 6].map((series) => `X${series} / mV/V`)],
      example: SERIES,
    },
    {
      title: "Floating element",
      hint: `Step 2. ${RECORD_HINT}`,
      record: [
        {
          name: "piston mass",
          hint: "The mass of all that rests on the transducer.",
          example: 0.2,
          unit: "kg",
          uncertainty: "2 mg",
          coverage: 2,
        },
        { name: "piston density", hint: "The mean density of that.", example: 7920, unit: "kg/m³" },
        EXPANSION,
        heightRow("Of the reference's level above this piston's. Blank is 0.", 0),
      ],
    },
    {
      title: "Cross-float readings",
      hint: `A load is a list, or kg if it has no mass set. A response is the reading less its zero. ${MORE_ROWS}`,
      columns: [
        { heading: "reference load", text: true },
        "reference temperature / °C",
        "response / mV/V",
        "test temperature / °C",
      ],
      example: FLOATS,
    },
    {
      title: "In use",
      hint: "Needed for step 3 and for step 4, which are both optional.",
      record: [temperatureRow("Of this balance's piston, when it is verified and used.")],
    },
    {
      title: "Verification",
      hint: "Step 3. Against pressures that are known by other means.",
      settings: [
        {
          name: "reference uncertainty",
          hint: "The U (k = 2) of those pressures, as 30 ppm.",
          example: "30 ppm",
          text: true,
        },
        { name: "tolerance", hint: "For a verdict, as 0.02 % of span.", text: true },
      ],
    },
    {
      title: "Verification readings",
      hint: `In mV/V. A row at 0 gives their zero. The heading gives the reference's unit. ${MORE_ROWS}`,
      columns: ["reference / MPa", "rising 1", "falling 1", "rising 2", "falling 2"],
      example: STEPS.slice(0, -1).map((step) => [
        5 * step,
        ...[0, 1, 0, 1].map((falling, k) =>
          reading(responseAt(5 * step) + 1e-5 * scatter(4 * step + k) + falling * 6e-6 * step * (10 - step), 6),
        ),
      ]),
    },
    {
      title: "Responses",
      hint: "Step 4. A row for each response whose pressure you want: the reading less its zero.",
      columns: ["response / mV/V"],
      example: [[0.5], [1], [1.5]],
    },
  ],
  arguments(form) {
    const air = Part.stack(form.requiredPick("site").part, form.section("Conditions"));
    const element = new PartFields(form.section("Floating element"), BALANCE.vocabulary);
    const [height, piston] = [element.only("height"), element.without("height")];
    return {
      series: form.table("Transducer readings"),
      settings: Part.stack(form.section("Transducer"), air),
      reference: form.requiredPick("reference balance").part,
      referenceSet: form.pick("reference mass set")?.part,
      piston,
      conditions: Part.stack(air, height),
      readings: withTemperatures(form.section("Cross-float readings"), CROSSFLOAT_READINGS),
      use: Part.stack(air, form.section("In use")),
      verificationSettings: form.record("Verification"),
      verification: withTemperatures(form.section("Verification readings"), COMPARISON),
      responses: form.section("Responses").filled?.withoutEmptyColumns(),
      unit: form.requiredSetting("unit"),
    };
  },
  results: {
    record: fpbInUse,
    at: ({ responses }) => responses?.lastRow,
  },
  fields: { model: "fpb", record: { part: "record" }, at: { part: "at" }, table: "", modelUnits: { part: "unit" } },
  report: fpbReport,
};
