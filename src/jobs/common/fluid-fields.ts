// The fields by which a record names its pressure medium, or gives a law of its own.
import type { Grid } from "../../cells/grid";
import type { Fields, InnerTable, NumberField } from "../../cells/record-kind";
import { COEFFICIENT_REACH, DATA_SHEET_RANGE } from "../../materials/liquid-temperature";
import { findOilTable, OIL_DENSITY, OIL_TEMPERATURE, OIL_VISCOSITY } from "./oil-table";

const KINEMATIC = { unit: "m2/s", min: 1e-8, max: 5e-3 };
/** The line of ASTM D341 has no meaning for much thinner liquids. */
const OF_DATA_SHEET = { ...KINEMATIC, min: 5e-7 };

function dataSheetNames(t: number): string[] {
  return [
    `kinematic viscosity at ${t} °C`,
    `kinematic viscosity @ ${t} °C`,
    `viscosity at ${t} C`,
    `viscosity @ ${t} °C`,
    `viscosity ${t} °C`,
    `KV${t}`,
  ];
}

function atAnother(property: string): NumberField["misnamed"] {
  return [
    new RegExp(`^(kinematic |dynamic )?${property} ?(at|@|\\()? ?\\d+ ?°? ?[CF]`, "i"),
    `Name the row "${property}", and give that temperature in a row "${property} temperature".`,
  ];
}

export const FLUID_FIELDS = {
  fluid: {
    about:
      "The pressure medium. `glycol` is the double-piston paper's mixture, not ethylene glycol. `custom` is [your own oil](fluids.md): a law, a data sheet or a table.",
    aliases: ["medium", "pressure medium", "oil"],
    choices: {
      DEHS: ["DHS", "sebacate", "diethylhexyl sebacate", "di(2-ethylhexyl) sebacate"],
      glycol: ["glycol mixture"],
      nitrogen: ["N2"],
      air: ["dry air"],
      helium: ["He"],
      custom: ["own", "coefficients"],
    },
    mistaken: [
      [
        ["ethylene glycol", "monoethylene glycol", "MEG", "ethanediol"],
        'is not built in. "glycol" is the mixture of the double-piston paper, with 130 mPa s at 20 °C, while ethylene glycol has 16 mPa s at 25 °C. Write "glycol" if you mean that mixture; otherwise set "fluid" to custom, and give your liquid\'s table or data sheet.',
      ],
    ],
    table(grid: Grid, argument: string): InnerTable | undefined {
      const table = findOilTable(grid, argument);
      return (
        table && {
          rest: table.rest,
          entries: (others) =>
            table.entriesAt(others.find(({ name }) => name === "temperature")?.value as number | undefined),
        }
      );
    },
  },
  density: {
    about: "Own law: ρ0 in ρ = ρ0 + ρ1 p + ρ2 p² + ρ3 p³.",
    aliases: ["rho0", "density 0"],
    ...OIL_DENSITY,
  },
  "density 1": { about: "Own law: ρ1.", aliases: ["rho1"], unit: "kg/m3/Pa", default: 0 },
  "density 2": { about: "Own law: ρ2.", aliases: ["rho2"], unit: "kg/m3/Pa2", default: 0 },
  "density 3": { about: "Own law: ρ3.", aliases: ["rho3"], unit: "kg/m3/Pa3", default: 0 },
  viscosity: {
    about: "Own law: η0 in η = η0 exp(αp). In cSt or mm²/s it is a kinematic one.",
    aliases: ["eta0", "eta", "dynamic viscosity"],
    ...OIL_VISCOSITY,
    otherwise: "kinematic viscosity",
  },
  "kinematic viscosity": { about: "Own law: η0/ρ0, in place of the viscosity.", ...KINEMATIC },
  "viscosity coefficient": {
    about: "Own law: α.",
    aliases: ["pressure viscosity coefficient"],
    unit: "1/Pa",
    min: -1e-8,
    max: 1e-7,
    default: 0,
  },
  "viscosity exponent": { about: "Own law: n, which makes it η = η0 (1 + αp)ⁿ.", unit: "", min: 0.01, max: 100 },
  "fluid limit": {
    about: "Own law: the top of its range.",
    aliases: ["fluid range", "max pressure", "maximum pressure"],
    unit: "Pa",
    min: 1e4,
    max: 3e9,
  },
  "density factor": {
    about: "Multiplies the law's density; it carries the law's uncertainty.",
    unit: "",
    min: 0.5,
    max: 2,
    default: 1,
  },
  "viscosity factor": {
    about: "Multiplies the law's viscosity; it carries the law's uncertainty.",
    unit: "",
    min: 0.1,
    max: 10,
    default: 1,
  },
  "viscosity coefficient 2": { about: "Own law: α2, which multiplies η by exp(α2 p²).", unit: "1/Pa2" },
  "viscosity coefficient 3": { about: "Own law: α3, which multiplies η by exp(α3 p³).", unit: "1/Pa3" },
  "bulk modulus": {
    about: "Own law: K in ρ = ρ0 (1 + p/K), in place of ρ1.",
    aliases: ["fluid bulk modulus"],
    unit: "Pa",
    min: 3e8,
    max: 5e10,
  },
  "density at 15 °C": {
    about: "Data sheet: in place of the density and its temperature.",
    aliases: ["density at 15 C", "density @ 15 °C", "density 15 °C", "rho15"],
    ...OIL_DENSITY,
  },
  "viscosity at 40 °C": {
    about: `Data sheet: kinematic. With the next it gives the viscosity from ${DATA_SHEET_RANGE.join(" to ")} °C, by ASTM D341.`,
    aliases: dataSheetNames(40),
    ...OF_DATA_SHEET,
  },
  "viscosity at 100 °C": { about: "Data sheet: kinematic.", aliases: dataSheetNames(100), ...OF_DATA_SHEET },
  "density temperature": {
    about: "Own law: at which its density holds.",
    ...OIL_TEMPERATURE,
    misnamed: atAnother("density"),
  },
  "viscosity temperature": {
    about: "Own law: at which its viscosity holds.",
    ...OIL_TEMPERATURE,
    misnamed: atAnother("viscosity"),
  },
  "fluid expansion": {
    about: "Any liquid: γ, by volume, in ρ ∝ exp(−γ Δt).",
    aliases: ["oil expansion", "volume expansion", "cubic expansion", "density temperature coefficient"],
    unit: "1/K",
    min: 5e-5,
    max: 2e-3,
  },
  "viscosity temperature coefficient": {
    about: `Any liquid: β in η ∝ exp(−β Δt), for up to ${COEFFICIENT_REACH} K. It is positive.`,
    unit: "1/K",
    min: 1e-3,
    max: 0.2,
  },
} as const satisfies Fields;
