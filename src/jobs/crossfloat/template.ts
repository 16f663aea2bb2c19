import { BALANCE } from "../common/balance-fields";
import { CERTIFICATE_SECTION, LABORATORY_SECTION } from "../common/certificate-rows";
import {
  AIR_ROWS,
  BALANCE_STANDARD,
  conditions,
  EXAMPLE_WEIGHTS,
  EXPANSION,
  heightRow,
  loadDensityRow,
  MASS_SET_COLUMNS,
  MASS_SET_STANDARD,
  MODE_ROW,
  PICK_SITE,
  pickBalance,
  pickMassSet,
  pressureUnit,
  RECORD_HINT,
  setup,
  SITE_STANDARD,
} from "../common/form-rows";
import { modeIn } from "../common/sheet-mode";
import { AIR_FIELDS, MODE_FIELDS } from "../common/surroundings";
import type { SheetJob } from "../common/sheet-job";
import { reading, scatter } from "../common/synthetic";
import { PartFields } from "../../cells/part-fields";
import { Part } from "../../cells/sections";
import { Vocabulary } from "../../cells/vocabulary";
import { sum } from "../../statistics";
import { crossfloatReport, type CrossfloatSheet } from "./report";

const THERMOMETER = new Vocabulary({ "reference thermometer": [] });

/** The tester has half the reference's area, so each of its weights is half of one of the reference's. */
const TEST_WEIGHTS = {
  piston: 0.4999712,
  1: 4.9997021,
  2: 4.9996984,
  3: 4.9997053,
  4: 4.9996969,
  5: 2.4998507,
  6: 0.9999391,
};
const LOADS = [["5"], ["1"], ["1", "2"], ["1", "2", "3"], ["1", "2", "3", "4"], ["1", "2", "3", "4", "5", "6"]];

const READINGS = LOADS.map((names, i) => {
  const reference = sum(["piston", "carrier", ...names].map((name) => EXAMPLE_WEIGHTS[name]));
  const test = sum(["piston", ...names].map((name) => TEST_WEIGHTS[name as "piston"]));
  const trim = (reference / 2) * (1 + 0.9e-7 * reference + 8e-7 * scatter(i + 2)) - test - 2.1e-5;
  const list = names.length > 2 ? `1-${names.length}` : names.join(", ");
  return [
    `piston, carrier, ${list}`,
    null,
    reading(20.3 + 0.04 * i, 2),
    `piston, ${list}`,
    reading(1e3 * trim, 3),
    reading(20.5 + 0.04 * i, 2),
  ];
});

export const CROSSFLOAT: SheetJob<CrossfloatSheet> = {
  id: "cross-float",
  title: "Cross-float",
  summary: "A0 and lambda of a test piston against a reference balance, with their whole uncertainty.",
  group: "Calibration",
  name: "Crossfloat_inputs",
  standards: [LABORATORY_SECTION, SITE_STANDARD, BALANCE_STANDARD, MASS_SET_STANDARD],
  sections: [
    setup(
      pickBalance("reference balance"),
      pickMassSet("reference mass set"),
      PICK_SITE,
      {
        name: "model",
        hint: "How the area varies with pressure.",
        preset: "linear",
        choices: ["constant", "linear", "linear with tare", "quadratic"],
      },
      pressureUnit("MPa"),
    ),
    CERTIFICATE_SECTION,
    conditions(...AIR_ROWS, heightRow("The reference piston's level above the test piston's.", 0), MODE_ROW, {
      name: "reference thermometer",
      hint: "The uncertainty of the reference piston's thermometer.",
      noValue: true,
      unit: "°C",
      uncertainty: 0.1,
      coverage: 2,
    }),
    {
      title: "Test balance",
      hint: RECORD_HINT,
      record: [
        EXPANSION,
        {
          name: "temperature",
          hint: "The uncertainty of the test piston's thermometer.",
          noValue: true,
          unit: "°C",
          uncertainty: 0.1,
          coverage: 2,
        },
        {
          name: "mass",
          hint: "With no test mass set: the loads' uncertainty, as 5 ppm.",
          noValue: true,
          coverage: 2,
        },
        loadDensityRow("With no test mass set."),
      ],
    },
    {
      title: "Test mass set",
      hint: "Optional. With it, test loads are lists of weights, and the results give each weight's pressure.",
      columns: MASS_SET_COLUMNS,
      example: [
        ["piston", TEST_WEIGHTS.piston, 7800, 3],
        ...Object.entries(TEST_WEIGHTS)
          .slice(0, -1)
          .map(([name, mass]) => [name, mass, 7900, Math.round(4 * mass)]),
      ],
    },
    {
      title: "Readings",
      hint: "A row for each point. A load is a list such as piston, 1-3, or a mass in kg if it has no mass set.",
      columns: [
        { heading: "reference load", text: true },
        "reference trim / g",
        "reference temperature / °C",
        { heading: "test load", text: true },
        "test trim / g",
        "test temperature / °C",
      ],
      example: READINGS,
    },
  ],
  arguments(form) {
    const [balance, site] = [form.requiredPick("reference balance").part, form.requiredPick("site").part];
    const own = new PartFields(form.section("Conditions"), THERMOMETER);
    const shared = own.without("reference thermometer");
    // The weights' pressures are for conventional air, unless the barometer is part of them.
    const stated = new PartFields(Part.stack(balance, shared), BALANCE.vocabulary);
    const mode = modeIn(Part.stack(site, balance, shared));
    const inUse = Object.keys(mode === "absolute by barometer" ? { ...MODE_FIELDS, ...AIR_FIELDS } : MODE_FIELDS);
    return {
      // In a balance's record, the reference temperature is that at which its area holds.
      reference: Part.stack(balance, own.renamed("reference thermometer", "temperature")),
      test: form.section("Test balance"),
      readings: form.table("Readings"),
      conditions: Part.stack(site, shared),
      referenceSet: form.pick("reference mass set")?.part,
      testSet: form.section("Test mass set").filled?.withoutEmptyColumns(),
      use: Part.stack(site, stated.only(...inUse)),
      model: form.setting("model"),
      unit: form.requiredSetting("unit"),
    };
  },
  report: crossfloatReport,
};
