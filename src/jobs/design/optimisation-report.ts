// What the sheet of an optimisation says: how its starting design does. A search is too long for each recalculation.
import { showAmount, showDigits, showInterval, typeset } from "../../cells/display";
import { rectangular } from "../../cells/grid";
import { withParts, type Part } from "../../cells/sections";
import type { Report } from "../../workbook/report";
import { slipNotes } from "../assembly/slip";
import { reportTable } from "../common/report-tables";
import { designStart } from "./optimisation";
import { areaChangeError, curvesTable, designPlots, summaryTable } from "./optimisation-tables";

export type OptimisationSheet = Record<"assembly" | "pressures" | "bounds", Part>;

const UNITS = "MPa, mm, um, um/s";
const NEXT = "To search for a better design, open Job, Optimise in the task pane and press Run.";

export function optimisationReport({ assembly, pressures, bounds }: OptimisationSheet): Report {
  const problem = withParts({ assembly, pressures, bounds }, designStart);
  const { start } = problem;
  const [header, ...rows] = summaryTable(problem, undefined, UNITS);
  const shown = rows.map((row) => row.map((cell) => (typeof cell === "number" ? showDigits(cell, 6) : typeset(cell))));
  const summary = {
    title: "Variables and limits",
    grid: [header, ...rows],
    shown: rectangular([header, [], ...shown]),
  };
  if (typeof start === "string")
    return { answer: [NEXT], notes: [`The starting design cannot be solved. ${start}`], tables: [summary], plots: [] };
  return {
    answer: [
      `Starting design: largest area change ${showInterval(1e6 * start.areaChange, 1e6 * areaChangeError(start), "ppm")}, ` +
        `largest fall rate ${showAmount(1e6 * start.fallRate, "um/s")}, smallest gap ${showAmount(1e6 * start.smallestGap, "um", 3)}`,
      NEXT,
    ],
    notes: [...slipNotes(start.points), "± is only the numerical error."],
    tables: [
      reportTable("Starting design", curvesTable(problem, start, UNITS), [
        { title: "Pressure", round: { each: 9 } },
        { title: "Area change", round: 4 },
        { title: "Fall rate", round: { each: 4 } },
        { title: "Smallest gap", round: 3 },
      ]),
      summary,
    ],
    plots: designPlots([{ name: "start", points: start.points }]),
  };
}
