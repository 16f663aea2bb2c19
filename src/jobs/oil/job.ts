import { Part } from "../../cells/sections";
import type { FormRow } from "../../workbook/template";
import { RECORD_HINT } from "../common/form-rows";
import type { Job } from "../common/job";
import type { SheetJob } from "../common/sheet-job";
import { reading, scatter } from "../common/synthetic";
import { oilReport, type OilSheet } from "./report";

const factor = (property: string, uncertainty: string): FormRow => ({
  name: `${property} factor`,
  hint: `Leave it at 1. Its uncertainty is that of the table's ${property}.`,
  preset: 1,
  uncertainty,
  coverage: 2,
});

/** A synthetic oil, by laws other than those that are fitted. */
const SYNTHETIC_TABLE = [0, 25, 50, 100, 150, 200, 250, 300].map((p, i) => [
  p,
  reading(862 / (1 - 0.085 * Math.log1p(p / 140)) + 0.15 * scatter(i + 1), 1),
  Number((38 * Math.exp(6.4 * ((1 + p / 200) ** 0.6 - 1)) * (1 + 0.008 * scatter(i + 11))).toPrecision(3)),
  23,
]);

const OIL_TABLE_JOB: SheetJob<OilSheet> = {
  id: "oil-table",
  title: "Oil from a table",
  summary: "The law of your own oil from its density and viscosity at several pressures, and how well it fits them.",
  group: "Piston and cylinder",
  name: "Oil_table_inputs",
  sections: [
    {
      title: "Oil",
      hint: RECORD_HINT,
      record: [
        { name: "temperature", hint: "The oil's temperature in use. Needed if the table has several.", unit: "°C" },
        factor("density", "0.2 %"),
        factor("viscosity", "4 %"),
      ],
    },
    {
      title: "Table",
      hint: "From atmospheric pressure up. A density or a viscosity may be blank. Insert rows for more.",
      columns: ["pressure / MPa", "density / kg/m³", "viscosity / mPa s", "temperature / °C"],
      example: SYNTHETIC_TABLE,
    },
  ],
  arguments: (form) => ({ oil: Part.stack(form.section("Oil"), form.table("Table")) }),
  report: oilReport,
};

const stated = (name: string, hint: string, example: number, unit: string, uncertainty: string | number): FormRow => ({
  name,
  hint,
  example,
  unit,
  uncertainty,
  coverage: 2,
});

const OIL_DATA_SHEET_JOB: SheetJob<OilSheet> = {
  id: "oil-data-sheet",
  title: "Oil from a data sheet",
  summary: "The law of your own oil at your temperature, from its density at 15 °C and its viscosity at 40 and 100 °C.",
  group: "Piston and cylinder",
  name: "Oil_sheet_inputs",
  sections: [
    {
      title: "Oil",
      hint: RECORD_HINT,
      record: [
        stated("temperature", "The oil's temperature in use.", 23, "°C", 0.5),
        stated("density at 15 °C", "The data sheet's density, at atmospheric pressure.", 865, "kg/m³", 2),
        stated("fluid expansion", "The oil's thermal expansion by volume.", 0.0007, "1/K", "10 %"),
        stated("viscosity at 40 °C", "The data sheet's kinematic viscosity at 40 °C.", 22, "mm²/s", "5 %"),
        stated("viscosity at 100 °C", "The data sheet's kinematic viscosity at 100 °C.", 4.3, "mm²/s", "3 %"),
        stated("bulk modulus", "K in ρ = ρ₀ (1 + p/K). Ask the maker if the sheet has none.", 1.8, "GPa", "20 %"),
        stated(
          "viscosity coefficient",
          "α in η = η₀ exp(αp), at your temperature. The maker may know it.",
          20,
          "1/GPa",
          3,
        ),
        { name: "fluid limit", hint: "The highest pressure at which K and α hold.", example: 100, unit: "MPa" },
      ],
    },
    {
      title: "Pressures",
      hint: "A row for each at which you want the values.",
      columns: ["pressure / MPa"],
      example: [[10], [40], [70], [100]],
    },
  ],
  arguments: (form) => ({ oil: form.section("Oil"), pressures: form.list("Pressures") }),
  report: oilReport,
};

export const OIL_JOB: Job = { templates: [OIL_TABLE_JOB, OIL_DATA_SHEET_JOB] };
