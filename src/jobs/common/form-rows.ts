// Rows and standards that several templates share. The examples are synthetic.
import type { FormRow, FormSection, StandardSection } from "../../workbook/template";
import { SETUP } from "./sheet-job";
import { EXAMPLE_SITE } from "./standards";
import { reading, scatter } from "./synthetic";

export const FLUIDS = ["DEHS", "glycol", "nitrogen", "air", "helium"];
export const PRESSURE_UNITS = ["Pa", "hPa", "kPa", "MPa", "mbar", "bar", "psi"];

export function setup(...settings: FormRow[]): FormSection {
  return { title: SETUP, hint: "Choose from the lists. Standards are entered on their own sheet.", settings };
}

export function pressureUnit(unit: string, hint = "The unit of the pressures in the results."): FormRow {
  return { name: "unit", hint, preset: unit, choices: PRESSURE_UNITS };
}

const DETAILS = (example: string): FormRow[] => [
  { name: "certificate", hint: "The number of its calibration certificate.", example, text: true },
  { name: "due", hint: "When its next calibration is due, as 2031-05-31.", example: "2099-12-31", text: true },
];

export const EXPANSION: FormRow = {
  name: "expansion",
  hint: "Thermal expansion of piston plus cylinder, αp + αc.",
  example: 9e-6,
  unit: "1/K",
  uncertainty: "0.000001",
  coverage: "rectangular",
};

/** @param when The case in which it counts. */
export function loadDensityRow(when: string): FormRow {
  return { name: "mass density", hint: `${when} 8000 is right for conventional masses.`, preset: 8000, unit: "kg/m³" };
}

interface BalanceExample {
  name: string;
  certificate: string;
  area: number;
  lambda: [value: number, uncertainty: string];
  fluid: string;
  surfaceTension?: number;
  /** The uncertainty of its masses, if it has no mass set. */
  mass?: string;
}

export function balanceStandard({
  name,
  certificate,
  area,
  lambda,
  fluid,
  surfaceTension,
  mass,
}: BalanceExample): StandardSection {
  return {
    names: { example: name, empty: "Balance 1" },
    details: DETAILS(certificate),
    section: {
      title: "Balance",
      hint: "From its certificate. An uncertainty is in the row's unit, or text such as 20 ppm.",
      record: [
        {
          name: "A0",
          hint: "The effective area at zero pressure.",
          example: area,
          unit: "mm²",
          uncertainty: "20 ppm",
          coverage: 2,
        },
        {
          name: "lambda",
          hint: "The distortion coefficient. Blank is 0.",
          example: lambda[0],
          unit: "ppm/MPa",
          uncertainty: lambda[1],
          coverage: 2,
        },
        { name: "reference temperature", hint: "The temperature at which A0 holds.", preset: 20, unit: "°C" },
        EXPANSION,
        {
          name: "fluid",
          hint: "For a medium not listed, add a row “fluid density”.",
          example: fluid,
          choices: FLUIDS,
        },
        {
          name: "surface tension",
          hint: "The oil's surface tension. Leave it blank for a gas.",
          example: surfaceTension,
          unit: "N/m",
        },
        {
          name: "mass",
          hint: "With no mass set: the loads' uncertainty, as 5 ppm.",
          noValue: true,
          uncertainty: mass,
          coverage: 2,
        },
        loadDensityRow("With no mass set."),
      ],
    },
  };
}

export const BALANCE_STANDARD = balanceStandard({
  name: "Example balance",
  certificate: "SYNTHETIC-B1",
  area: 9.80517,
  lambda: [0.81, "0.06"],
  fluid: "DEHS",
  surfaceTension: 0.031,
});

export const MASS_SET_COLUMNS = [
  { heading: "weight", text: true },
  "true mass / kg",
  "density / kg/m³",
  "U (k = 2) / mg",
];
export const MASS_SET_HINT =
  "Name the piston's row “piston”. For conventional masses, change their heading to “conventional mass / kg”.";

/** The true masses in kg of the example's weights, by their names. */
export const EXAMPLE_WEIGHTS: Readonly<Record<string, number>> = {
  piston: 0.2000021,
  carrier: 0.7999968,
  ...Object.fromEntries(
    [10, 10, 10, 10, 5, 2, 2, 1, 0.5, 0.2, 0.2, 0.1].map((mass, i) => [
      i + 1,
      reading(mass * (1 + 4e-6 * scatter(i + 1)), 7),
    ]),
  ),
};

export const MASS_SET_STANDARD: StandardSection = {
  names: { example: "Example weights", empty: "Mass set 1" },
  details: DETAILS("SYNTHETIC-M1"),
  section: {
    title: "Mass set",
    hint: MASS_SET_HINT,
    columns: MASS_SET_COLUMNS,
    example: [
      ["piston", EXAMPLE_WEIGHTS.piston, 10080, 1],
      ["carrier", EXAMPLE_WEIGHTS.carrier, 6100, 3],
      ...Object.entries(EXAMPLE_WEIGHTS)
        .filter(([name]) => Number(name))
        .map(([name, mass]) => [name, mass, 7920, Math.max(0.5, Math.round(3 * mass))]),
    ],
  },
};

export const REFERENCE_GAUGE_STANDARD: StandardSection = {
  names: { example: "Example gauge", empty: "Gauge 1" },
  details: DETAILS("SYNTHETIC-G1"),
  section: {
    title: "Reference gauge",
    hint: "From its certificate. The error is the indication less the true pressure. Change the unit to suit.",
    columns: ["indication / bar", "error / bar", "U (k = 2) / bar"],
    example: [0, 4, 8, 12, 16, 20].map((p) => [p, reading(6e-5 * p - 2e-6 * p * p, 4), reading(6e-4 + 5e-5 * p, 4)]),
  },
};

export const SITE_STANDARD: StandardSection = {
  names: { example: EXAMPLE_SITE, empty: "Site 1" },
  section: {
    title: "Site",
    hint: "What holds for every job in this room.",
    record: [
      {
        name: "gravity",
        hint: "The local acceleration of free fall.",
        example: 9.809273,
        unit: "m/s²",
        uncertainty: "2 ppm",
        coverage: 2,
      },
    ],
  },
};

function pick(name: string, hint: string, { names, section }: StandardSection): FormRow {
  return { name, hint, example: names?.example, picks: [section.title as "Balance"] };
}

export const pickBalance = (name: string, standard = BALANCE_STANDARD): FormRow =>
  pick(name, "One of the balances on the sheet of standards.", standard);
export const pickMassSet = (name: string, hint = "The balance's weights. If blank, type its loads in kg."): FormRow =>
  pick(name, hint, MASS_SET_STANDARD);
export const PICK_SITE = pick("site", "Where the work is done. It gives the gravity.", SITE_STANDARD);

export const AIR_ROWS: FormRow[] = [
  {
    name: "air temperature",
    hint: "Delete all three rows of the air to assume 1.2 kg/m³.",
    example: 20.9,
    unit: "°C",
    uncertainty: 0.3,
    coverage: 2,
  },
  {
    name: "air pressure",
    hint: "The barometer's reading in the room.",
    example: 1008.4,
    unit: "hPa",
    uncertainty: 0.5,
    coverage: 2,
  },
  { name: "humidity", hint: "The relative humidity in the room.", example: 46, unit: "%", uncertainty: 5, coverage: 2 },
];

export function temperatureRow(hint = "The temperature of the balance's piston."): FormRow {
  return { name: "temperature", hint, example: 20.6, unit: "°C", uncertainty: 0.1, coverage: 2 };
}

export function heightRow(hint = "The balance's reference level above the device's.", example = 120): FormRow {
  return { name: "height", hint, example, unit: "mm", uncertainty: 2, coverage: 2 };
}

export const MODE_ROW: FormRow = {
  name: "mode",
  hint: "Under vacuum, also add a row “residual pressure”.",
  preset: "gauge",
  choices: ["gauge", "absolute", "absolute by barometer"],
};

export const RECORD_HINT = "An uncertainty is in the row's unit, or text such as 20 ppm. Blank is none.";

export function conditions(...record: FormRow[]): FormSection {
  return { title: "Conditions", hint: RECORD_HINT, record };
}
