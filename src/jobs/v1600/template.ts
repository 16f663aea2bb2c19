import { PartFields } from "../../cells/part-fields";
import { Part } from "../../cells/sections";
import { LOAD_FIELDS } from "../common/balance-fields";
import { CERTIFICATE_SECTION, LABORATORY_SECTION } from "../common/certificate-rows";
import {
  AIR_ROWS,
  balanceStandard,
  conditions,
  EXPANSION,
  heightRow,
  loadDensityRow,
  PICK_SITE,
  pickBalance,
  pickMassSet,
  RECORD_HINT,
  setup,
  SITE_STANDARD,
  temperatureRow,
} from "../common/form-rows";
import type { SheetJob } from "../common/sheet-job";
import { reading } from "../common/synthetic";
import { DEVICE_FIELDS, V1600 } from "./fields";
import { v1600Device, v1600Report, type V1600Sheet } from "./report";

/** P and Ps − P in Pa, reconstructed from tables 1 and 2 of the paper, which does not print its readings. */
export const RECONSTRUCTED_V1600 = [
  [20, 28],
  [100, 29],
  [120, 30],
  [200, 31],
  [700, 42],
  [1000, 52],
  [3000, 109],
  [6000, 166],
  [10000, 225],
  [16000, 292],
];

/** Synthetic flows in L/min at those pressures. They come within 1 % of the three Reynolds numbers that the paper names. */
const FLOWS = [0.1, 0.19, 0.205, 0.255, 0.458, 0.545, 0.955, 1.56, 2.3, 3.373];
const [NOZZLE, HALF_ANGLE] = [11.3, 76];

/** In mm: that of a cone whose outflow coefficient is about 0.8. */
function pistonDiameter(pressure: number, flow: number): number {
  const gap = flow / 60 / (Math.PI * 1e-3 * NOZZLE * Math.sqrt(pressure / 0.6)) / 0.8;
  return reading(NOZZLE - 2 * gap * Math.cos((HALF_ANGLE * Math.PI) / 180), 4);
}

const GAS_BALANCE = balanceStandard({
  name: "Example gas unit",
  certificate: "SYNTHETIC-B2",
  area: 980.503,
  lambda: [4.2, "0.5"],
  fluid: "air",
  mass: "5 ppm",
});

export const V1600_CALIBRATION: SheetJob<V1600Sheet> = {
  id: "v1600",
  title: "V1600",
  summary: "The effective area over the range from one calibration point.",
  group: "Other instruments and equations",
  name: "Jet_balance_inputs",
  source: "The supply pressures are rebuilt from the paper. The rest is synthetic.",
  standards: [LABORATORY_SECTION, SITE_STANDARD, GAS_BALANCE],
  sections: [
    setup(
      pickBalance("reference balance", GAS_BALANCE),
      { ...pickMassSet("reference mass set"), example: undefined },
      PICK_SITE,
    ),
    CERTIFICATE_SECTION,
    conditions(
      temperatureRow("Of both pistons."),
      ...AIR_ROWS,
      heightRow("Of the reference's level above the V1600's. Blank is 0.", 0),
    ),
    {
      title: "Device",
      hint: RECORD_HINT,
      record: [
        {
          name: "qc",
          hint: "The jet's share of the force at the calibration point.",
          example: 0.0012,
          uncertainty: "10 %",
          coverage: 2,
        },
        { ...EXPANSION, example: 2.2e-5 },
        {
          name: "mass",
          hint: "The uncertainty of its loads, as 0.05 mg + 10 ppm.",
          noValue: true,
          uncertainty: "0.05 mg + 10 ppm",
          coverage: 2,
        },
        loadDensityRow("Of its loads."),
      ],
    },
    {
      title: "Throttles",
      hint: "Only needed with flows beside the supply pressures. Rows that stay blank leave their results out.",
      optional: true,
      record: [
        { name: "nozzle diameter", hint: "D0.", example: NOZZLE, unit: "mm" },
        { name: "throttle width", hint: "H, of the fixed throttle.", example: 0.17, unit: "mm" },
        { name: "throttle length", hint: "L, of the fixed throttle.", preset: 10, unit: "mm" },
        { name: "cone half angle", hint: "β, for q and the geometric gap.", example: HALF_ANGLE, unit: "°" },
        { name: "laminar length", hint: "L1, for the flow by Poiseuille's law.", example: 4.5, unit: "mm" },
        { name: "loss coefficients", hint: "ξin + ξout + ϑ, for the Euler criterion by eq. 8.", example: 2.5 },
        { name: "pipe diameter", hint: "Where Ps is read, for the tapping error.", example: 2, unit: "mm" },
        { name: "tapping coefficient", hint: "χ. Positive if the stream draws the reading down.", example: 0.1 },
      ],
    },
    {
      title: "Cross-float readings",
      hint: "A row for each repeat, all at one pressure. Insert rows for more.",
      columns: [{ heading: "reference load", text: true }, "test load / g"],
      example: [60.0091, 60.0102, 60.0085, 60.0097].map((mass) => [0.6, mass]),
    },
    {
      title: "Supply pressures",
      hint: "About ten, with the calibration pressure and some up to 700 Pa among them. The last two columns are optional.",
      columns: ["pressure / Pa", "supply pressure / Pa", "flow / L/min", "piston diameter / mm"],
      example: RECONSTRUCTED_V1600.map(([p, drop], i) => [p, p + drop, FLOWS[i], pistonDiameter(p, FLOWS[i])]),
    },
    {
      title: "Loads",
      hint: "Optional. A row for each load whose pressure you want.",
      columns: ["mass / g"],
      example: [[1], [10], [60], [150]],
    },
  ],
  arguments(form) {
    const [own, site, device] = [form.section("Conditions"), form.requiredPick("site").part, form.section("Device")];
    const fields = new PartFields(device, V1600.vocabulary);
    const jet = fields.where((field) => field in DEVICE_FIELDS);
    const floated = fields.where((field) => !(field in DEVICE_FIELDS));
    const ofLoads = fields.where((field) => field in LOAD_FIELDS);
    const atOwnLevel = new PartFields(Part.stack(site, own), V1600.vocabulary).without("height");
    return {
      reference: form.requiredPick("reference balance").part,
      referenceSet: form.pick("reference mass set")?.part,
      device: floated,
      jet,
      throttles: form.sections.get("Throttles"),
      readings: form.table("Cross-float readings"),
      conditions: Part.stack(site, own),
      supplies: form.table("Supply pressures"),
      // Its pressures are at its own level, and its record brings the expansion along.
      use: Part.stack(atOwnLevel, ofLoads),
      loads: form.section("Loads").filled,
    };
  },
  results: {
    record: (sheet) => Part.stack(v1600Device(sheet), sheet.use),
    at: ({ loads }) => loads?.lastRow,
  },
  fields: { model: "v1600", record: { part: "record" }, at: { part: "at" }, table: "", modelUnits: "" },
  report: v1600Report,
};
