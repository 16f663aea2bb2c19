import { withParts, type Part } from "../../cells/sections";
import { budgetOf } from "../common/points";
import { RECORD_HINT } from "../common/form-rows";
import { budgetReport, statement } from "../common/report-tables";
import { SETUP, type SheetJob } from "../common/sheet-job";
import { expressionFamily } from "./model";

const RECTANGULAR = { unit: "kg/m³", coverage: "rectangular" } as const;

export const OWN_EQUATION: SheetJob<{ model: string; record: Part; unit?: string }> = {
  id: "own-equation",
  title: "Own equation",
  summary: "The budget of any equation. The example is the mass calibration of JCGM 101, 9.3.",
  group: "Other instruments and equations",
  name: "Equation_inputs",
  source: "The example's data are those of JCGM 101.",
  sections: [
    {
      title: SETUP,
      hint: "The equation is in the names of the inputs, and is evaluated in SI.",
      settings: [
        {
          name: "equation",
          hint: "Use + - * / ^, pi, and functions such as sqrt and ln.",
          example: "(mR + dmR) * (1 + (rhoA - 1.2) * (1/rhoW - 1/rhoR)) - 0.1",
          text: true,
        },
        { name: "unit", hint: "The result's unit, which is not checked. Blank is SI.", example: "mg" },
      ],
    },
    {
      title: "Inputs",
      hint: RECORD_HINT,
      freeRows: true,
      record: [
        {
          name: "mR",
          hint: "The conventional mass of the reference.",
          example: 100000,
          unit: "mg",
          uncertainty: 0.05,
          coverage: 1,
        },
        {
          name: "dmR",
          hint: "The small weight that balances the two.",
          example: 1.234,
          unit: "mg",
          uncertainty: 0.02,
          coverage: 1,
        },
        { name: "rhoA", hint: "The density of the air.", example: 1.2, uncertainty: 0.1, ...RECTANGULAR },
        { name: "rhoW", hint: "The density of the weight.", example: 8000, uncertainty: 1000, ...RECTANGULAR },
        { name: "rhoR", hint: "The density of the reference.", example: 8000, uncertainty: 50, ...RECTANGULAR },
      ],
    },
  ],
  fields: { model: { part: "model" }, record: { part: "record" }, at: "", table: "", modelUnits: { part: "unit" } },
  arguments: (form) => ({
    model: form.requiredSetting("equation"),
    record: form.table("Inputs", /./),
    unit: form.setting("unit"),
  }),
  report: ({ model, record, unit }) =>
    withParts({ record }, (cells) => {
      const family = expressionFamily(model, cells.record, null, null, []);
      const budget = budgetOf(family, family.at());
      const table = budgetReport("Budget", budget, unit);
      const notes = table.grid.flatMap((row) => /^Note: (.+)/.exec(String(row[3]))?.[1] ?? []);
      return { answer: [`Result = ${statement(budget, unit)}`], notes, tables: [table], plots: [] };
    }),
};
