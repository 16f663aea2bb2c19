// What the sheet of a gauge or a transmitter says.
import { columnIn, showAmount } from "../../cells/display";
import { withParts, type Part } from "../../cells/sections";
import { LINE_NAMES } from "../../gauge/lines";
import type { Report } from "../../workbook/report";
import { readComparison } from "../common/comparison";
import { comparisonReport } from "../common/comparison-report";
import { wholeBudget } from "../common/points";
import { budgetReport, reportTable } from "../common/report-tables";
import { GAUGE_CALCULATIONS, gaugeModel } from "./calibration";

export type GaugeSheet = Record<"readings" | "settings", Part> &
  Partial<Record<"reference" | "referenceSet", Part>> & { unit: string };

export function gaugeReport({ readings, settings, reference, referenceSet, unit }: GaugeSheet): Report {
  return withParts({ readings, settings, reference, referenceSet }, (cells) => {
    const comparison = readComparison(cells);
    const report = comparisonReport(comparison, unit);
    const measured = comparison.states.findLast(({ points }) => points.some((point) => point?.reference));
    if (!measured) return report;
    if (comparison.outputUnit) {
      const lines = GAUGE_CALCULATIONS.gaugeLines({ ...cells, units: unit });
      const fitted = columnIn(lines, "Line").cells.lastIndexOf("best-fit");
      const { cells: slopes, unit: per } = columnIn(lines, "Sensitivity");
      const state = columnIn(lines, "State").cells[fitted];
      if (fitted >= 0)
        report.answer.push(
          `Sensitivity of the best-fit line${state && `, ${state}`}: ${showAmount(Number(slopes[fitted]), per, 6)}`,
        );
      report.tables.splice(
        1,
        0,
        reportTable("Lines", lines, [
          { title: "State" },
          { title: "Line" },
          { title: "Output at zero pressure", as: "Output at 0", round: 5 },
          { title: "Sensitivity", round: 6 },
          { title: "Largest error of span", as: "Largest error", round: 3 },
        ]),
        reportTable("Errors of span from each line", report.tables[0].grid, [
          { title: "State" },
          { title: "Reference", round: "Expanded uncertainty" },
          { title: "Output", round: 6 },
          ...LINE_NAMES.map((name) => ({ title: `Error of span, ${name} line`, as: name, round: 3 })),
        ]),
      );
    }
    const budget = wholeBudget(gaugeModel({ ...cells, state: measured.state || undefined }));
    const notes = budget.notes.filter((note) => !/^(This is the deviation|It is provisional|The stated U)/.test(note));
    if (comparison.states.length > 1) notes.push(`The budget is that of the readings ${measured.state}.`);
    return {
      ...report,
      notes: [...report.notes, ...notes],
      tables: [...report.tables, budgetReport("Budget at the highest point", budget, unit)],
    };
  });
}
