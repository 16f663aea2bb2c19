import type { FormColumn, FormRow, StandardSection } from "../../workbook/template";
import {
  CERTIFICATE_SECTION,
  certificateSection,
  LABORATORY_SECTION,
  otherStandardRow,
} from "../common/certificate-rows";
import {
  AIR_ROWS,
  BALANCE_STANDARD,
  conditions,
  heightRow,
  MASS_SET_STANDARD,
  MODE_ROW,
  PICK_SITE,
  pickMassSet,
  pressureUnit,
  REFERENCE_GAUGE_STANDARD,
  setup,
  SITE_STANDARD,
  temperatureRow,
} from "../common/form-rows";
import type { SheetJob } from "../common/sheet-job";
import { reading, scatter } from "../common/synthetic";
import { gaugeArguments } from "./form";
import { gaugeReport, type GaugeSheet } from "./report";

const pickReference = ({ names }: StandardSection): FormRow => ({
  name: "reference",
  hint: "A balance or a gauge. If blank, type true pressures.",
  example: names?.example,
  picks: ["Balance", "Reference gauge"],
});

const UNIT = (unit: string): FormRow => pressureUnit(unit, "The unit of readings, results and bare pressures below.");
const SETTINGS_HINT = "Only what you fill in counts. A bare number is in the unit that you chose above.";
const STATE: FormColumn = { heading: "state", choices: ["as found", "as left"] };
const SERIES = ["rising 1", "falling 1", "rising 2", "falling 2"];
const READINGS_HINT =
  "A row for each point: its load on a balance (0 for none), or else the reference. Unused series stay blank.";

const range = (high: number): FormRow[] => [
  { name: "range low", hint: "The bottom of the instrument's range. Blank is 0." },
  { name: "range high", hint: "The top of the instrument's range.", example: high },
];

const judging = (tolerance: string): FormRow[] => [
  {
    name: "tolerance",
    hint: "As 0.25 % of span, or 0.1 % of reading + 2 mbar.",
    example: tolerance,
    text: true,
  },
  {
    name: "decision rule",
    hint: "How U counts in a verdict. The simple rule ignores it.",
    preset: "simple",
    choices: ["simple", "guarded", "four-way"],
  },
  { name: "reference uncertainty", hint: "With no standard picked: U (k = 2), as 50 Pa + 0.01 %.", text: true },
  { name: "drift", hint: "The most that the reference may drift, as 0.005 %.", text: true },
  { name: "capability", hint: "The least U that your laboratory may state, as 0.02 %.", text: true },
];

const SURROUNDINGS = [temperatureRow(), ...AIR_ROWS, heightRow(), MODE_ROW];
const CONDITIONS_HINT =
  "The mode says whether the pressures are gauge or absolute. The rest counts only for a balance's pressure.";

/** The loads of the example, and the pressures in MPa that they give. */
const POINTS: [load: string, pressure: number][] = [
  ["0", 0],
  ["piston, carrier, 6, 7", 5.0025],
  ["piston, carrier, 5-7", 10.0037],
  ["piston, carrier, 1, 6, 7", 15.005],
  ["piston, carrier, 1, 5-7", 20.0062],
  ["piston, carrier, 1, 2, 6, 7", 25.0073],
];

export const GAUGE_CALIBRATION: SheetJob<GaugeSheet> = {
  id: "gauge",
  title: "Gauge calibration",
  summary: "Deviation, uncertainty and verdict of a pressure gauge, from rising and falling series.",
  group: "Calibration",
  name: "Gauge_inputs",
  standards: [LABORATORY_SECTION, SITE_STANDARD, BALANCE_STANDARD, MASS_SET_STANDARD],
  emptyStandards: [LABORATORY_SECTION, REFERENCE_GAUGE_STANDARD, SITE_STANDARD, BALANCE_STANDARD, MASS_SET_STANDARD],
  sections: [
    setup(pickReference(BALANCE_STANDARD), pickMassSet("reference mass set"), PICK_SITE, UNIT("MPa")),
    CERTIFICATE_SECTION,
    {
      title: "Gauge",
      hint: SETTINGS_HINT,
      settings: [
        ...range(25),
        {
          name: "resolution",
          hint: "The digit step, or the least part of a division read.",
          example: 0.001,
        },
        {
          name: "indication",
          hint: "Digital is uncertain by ± half a step, analogue by ± one.",
          preset: "digital",
          choices: ["digital", "analogue"],
        },
        ...judging("0.05 % of span"),
      ],
    },
    { ...conditions(...SURROUNDINGS), hint: CONDITIONS_HINT },
    {
      title: "Readings",
      hint: READINGS_HINT,
      columns: [{ heading: "load", text: true }, "reference", ...SERIES, STATE],
      example: POINTS.map(([load, p], i) => [
        load,
        null,
        ...SERIES.map((_, s) =>
          reading(p * 1.0003 + (s % 2) * (0.001 + 2e-5 * p * (25 - p)) + (p && 0.001 * scatter(4 * i + s)), 3),
        ),
      ]),
    },
  ],
  arguments: (form) => gaugeArguments(form, "Gauge"),
  report: gaugeReport,
};

const blank = (row: FormRow): FormRow => ({ ...row, example: undefined, uncertainty: undefined });

function outputs(state: string, zero: number, gain: number): (string | number | null)[][] {
  return [0, 4, 8, 12, 16].map((p, i) => [
    null,
    p,
    ...SERIES.map((_, s) =>
      reading(4 + zero + p * (gain + 6e-5 * (16 - p)) + (s % 2) * 3e-5 * p * (16 - p) + 5e-4 * scatter(4 * i + s), 4),
    ),
    i === 0 ? state : null,
  ]);
}

export const TRANSMITTER: SheetJob<GaugeSheet> = {
  id: "transmitter",
  title: "Transmitter",
  summary: "Errors, lines and verdict of a transmitter with an output in mA, V or mV/V, as found and as left.",
  group: "Calibration",
  name: "Transmitter_inputs",
  standards: [LABORATORY_SECTION, REFERENCE_GAUGE_STANDARD],
  emptyStandards: [LABORATORY_SECTION, SITE_STANDARD, BALANCE_STANDARD, MASS_SET_STANDARD, REFERENCE_GAUGE_STANDARD],
  sections: [
    setup(
      pickReference(REFERENCE_GAUGE_STANDARD),
      blank(pickMassSet("reference mass set")),
      blank(PICK_SITE),
      UNIT("bar"),
      {
        name: "output unit",
        hint: "The unit of the series, and of bare outputs below.",
        preset: "mA",
        choices: ["mA", "V", "mV/V"],
      },
    ),
    certificateSection(otherStandardRow("The meter", "Synthetic meter; SYNTHETIC-E1; 2099-12-31")),
    {
      title: "Transmitter",
      hint: SETTINGS_HINT,
      settings: [
        ...range(16),
        { name: "output low", hint: "The nominal output at the bottom of the range.", example: 4 },
        { name: "output high", hint: "The nominal output at the top of the range.", example: 20 },
        { name: "output resolution", hint: "The digit step of the meter.", example: 0.0001 },
        {
          name: "output uncertainty",
          hint: "The meter's U (k = 2), as 0.01 % + 0.5 µA.",
          example: "0.005 % + 0.5 µA",
          text: true,
        },
        ...judging("0.1 % of span"),
      ],
    },
    {
      ...conditions(...SURROUNDINGS.map((row) => (row.name === "air temperature" ? row : blank(row)))),
      hint: CONDITIONS_HINT,
    },
    {
      title: "Readings",
      hint: READINGS_HINT,
      columns: [{ heading: "load", text: true }, "reference", ...SERIES, STATE],
      example: [...outputs("as found", 0.012, 1.0011), ...outputs("as left", 0.001, 1)],
    },
  ],
  arguments: (form) => gaugeArguments(form, "Transmitter", form.requiredSetting("output unit")),
  report: gaugeReport,
};
