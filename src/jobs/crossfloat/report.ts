// What the cross-float's own sheet says.
import { PartFields } from "../../cells/part-fields";
import { withParts, type Part } from "../../cells/sections";
import type { Report } from "../../workbook/report";
import { calibrationReport } from "./calibration-report";
import { BALANCE } from "../common/balance-fields";
import { reportTable } from "../common/report-tables";
import { modeIn } from "../common/sheet-mode";
import { AIR_FIELDS } from "../common/surroundings";
import { crossfloatWeights } from "./weights";

export type CrossfloatSheet = Record<"reference" | "test" | "readings" | "conditions", Part> &
  Partial<Record<"referenceSet" | "testSet" | "use", Part>> & { model?: string; unit: string };

export function crossfloatReport({
  model,
  unit,
  reference,
  test,
  readings,
  conditions,
  referenceSet,
  testSet,
  use,
}: CrossfloatSheet): Report {
  return withParts({ reference, test, readings, conditions, referenceSet, testSet, use }, (cells) => {
    const args = { ...cells, model, units: `${unit}, mm2` };
    const report = calibrationReport(args);
    if (!testSet) return report;
    const fields = use && new PartFields(use, BALANCE.vocabulary);
    const hasAir = fields && Object.keys(AIR_FIELDS).some((name) => name !== "co2" && fields.given(name));
    const air = use && modeIn(use) === "absolute" ? "a vacuum" : hasAir ? "this job's air" : "air of 1.2 kg/m³";
    const weights = reportTable("Pressure of each weight", crossfloatWeights(args), [
      { title: "Weight" },
      { title: "True mass", round: 8 },
      { title: "Pressure added", round: "U of that" },
      { title: "U of that", as: "U", round: { each: 2 } },
      { title: "Total pressure", round: "U of the total" },
      { title: "U of the total", as: "U", round: { each: 2 } },
    ]);
    return {
      ...report,
      notes: [
        ...report.notes,
        `The pressure of each weight is for the site's gravity, ${air} and the reference temperature.`,
      ],
      tables: report.tables.toSpliced(1, 0, weights),
    };
  });
}
