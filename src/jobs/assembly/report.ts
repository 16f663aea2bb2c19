// What the sheet of an assembly says.
import { showAmount, showInterval } from "../../cells/display";
import { resultTable } from "../../cells/results";
import { withParts, type Part } from "../../cells/sections";
import { NOT_USED } from "../../uncertainty/notes";
import type { Report, ReportPlot } from "../../workbook/report";
import { extrapolationNotes } from "../common/extrapolation";
import type { NamedModel } from "../common/model-family";
import { budgetOf } from "../common/points";
import { axis, budgetReport, reportTable, seriesOf, statement } from "../common/report-tables";
import { areaSlipNotes } from "./area-slip";
import { femPoints } from "./fem";
import { ASSEMBLY } from "./fields";
import { readAssemblyInput } from "./input";
import { extrapolationIn } from "./medium";
import { FALL_RATE_MODEL, hasAreaBudget, LAMBDA_MODEL, ZERO_PRESSURE_MODEL, zeroPressureSlip } from "./models";
import { SLIP_REMEDY, slipNotes } from "./slip";
import { femTable, type FemPoint } from "./tables";

export type AssemblySheet = Record<"assembly" | "pressures" | "at", Part> & {
  profile?: Part;
  /** Set if A0 was given and the radii follow from it, so that it has no budget here. */
  area?: "given";
};

export const FEM_UNITS = "MPa, mm2, um/s, um";

const isOfSlip = (note: string): boolean => note.endsWith(SLIP_REMEDY);
const isOfUnused = (note: string): boolean => note.startsWith(NOT_USED);

function numericalAnswer({ lambda, lambdaError, fallRate, fallRateError }: FemPoint): string[] {
  return [
    `λ = ${showInterval(1e6 * lambda, 1e6 * lambdaError, "1/MPa")}`,
    `fall rate = ${showInterval(1e6 * fallRate, 1e6 * fallRateError, "um/s")}`,
  ];
}

export function assemblyReport({ assembly, pressures, profile, area: source }: AssemblySheet): Report {
  return withParts({ assembly, record: assembly, pressures, profile, table: profile }, (cells) => {
    const points = femPoints({ assembly: cells.assembly, pressure: cells.pressures, profile: cells.profile });
    const [grid, top] = [
      femTable(points, FEM_UNITS),
      points.reduce((most, point) => (point.pressure > most.pressure ? point : most)),
    ];
    const budget = (model: NamedModel): ReturnType<typeof budgetOf> => {
      const family = model.read(cells.assembly, cells.profile);
      return budgetOf(family, family.at(top.pressure));
    };
    const input = readAssemblyInput(cells.assembly, undefined, ASSEMBLY);
    const isUncertain = input.record.rows.some(({ uncertainty }) => uncertainty);
    const [lambda, fallRate] = isUncertain ? [budget(LAMBDA_MODEL), budget(FALL_RATE_MODEL)] : [];
    const area = !source && hasAreaBudget(input, top.gaps.length) ? budget(ZERO_PRESSURE_MODEL) : undefined;
    const at = `At ${showAmount(top.pressure / 1e6, "MPa", 7)}:`;
    const results =
      lambda && fallRate
        ? [`λ = ${statement(lambda, "MPa")}`, `fall rate = ${statement(fallRate, "um/s")}`]
        : numericalAnswer(top);
    const plot = (column: string): ReportPlot => ({
      title: column,
      x: axis("Pressure", grid, "Pressure"),
      y: axis(column, grid, column),
      series: [seriesOf(column, "line", grid, "Pressure", column), seriesOf(column, "dots", grid, "Pressure", column)],
    });
    const spread =
      top.spread &&
      resultTable(
        [top.spread],
        [
          { title: "Pressure", unit: "Pa", value: () => top.pressure },
          { title: "A0", unit: "m2", value: (row) => row.area },
          { title: "Lambda", unit: "1/Pa", value: (row) => row.lambda },
          { title: "Fall rate", unit: "m/s", value: (row) => row.fallRate },
        ],
        "MPa, mm2, um/s",
      );
    return {
      answer: [
        ...results.map((result) => `${at} ${result}`),
        `A₀ = ${area ? statement(area, "mm2") : showAmount(1e6 * top.zeroPressureArea, "mm2", 8)}${source ? ", as given" : ""}`,
      ],
      notes: [
        ...slipNotes(points),
        ...areaSlipNotes(zeroPressureSlip(cells.assembly, cells.profile)),
        ...extrapolationNotes(extrapolationIn(input.record)),
        // Slip is told above, for all pressures. What lambda does not use, nothing does.
        ...(lambda?.notes.filter((note) => !isOfSlip(note)) ?? [
          "No input has an uncertainty, so ± is only the numerical error.",
        ]),
        ...[fallRate, area].flatMap((one) => one?.notes.filter((note) => !isOfSlip(note) && !isOfUnused(note)) ?? []),
      ],
      tables: [
        reportTable("Results", grid, [
          { title: "Pressure", round: { each: 9 } },
          { title: "Effective area", round: 8 },
          { title: "Area change", round: 4 },
          { title: "Lambda", round: "Lambda error" },
          { title: "Lambda error", round: { each: 1 } },
          { title: "Fall rate", round: { each: 4 } },
          { title: "Smallest gap", round: 4 },
          { title: "Largest gap", round: 4 },
        ]),
        ...(spread
          ? [
              reportTable("Standard deviation over the generatrices", spread, [
                { title: "Pressure" },
                ...["A0", "Lambda", "Fall rate"].map((title) => ({ title, round: 2 })),
              ]),
            ]
          : []),
        ...(lambda ? [budgetReport("Budget of lambda", lambda, "MPa")] : []),
        ...(fallRate ? [budgetReport("Budget of the fall rate", fallRate, "um/s")] : []),
        ...(area ? [budgetReport("Budget of A0", area, "mm2")] : []),
      ],
      plots: ["Lambda", "Fall rate", "Area change"].map(plot),
    };
  });
}
