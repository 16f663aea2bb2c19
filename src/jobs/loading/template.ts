import { columnIn, showAmount } from "../../cells/display";
import { looksNumeric, type Cell } from "../../cells/grid";
import { readingsOf } from "../../cells/label";
import { Part, withParts } from "../../cells/sections";
import { refuse } from "../../refusal";
import { fromSI, parseUnit } from "../../units/unit";
import type { Report } from "../../workbook/report";
import {
  AIR_ROWS,
  BALANCE_STANDARD,
  conditions,
  heightRow,
  MASS_SET_STANDARD,
  MODE_ROW,
  PICK_SITE,
  pickBalance,
  pickMassSet,
  pressureUnit,
  setup,
  SITE_STANDARD,
  temperatureRow,
} from "../common/form-rows";
import { blankHeightNotes } from "../common/head-note";
import { OUT_OF_REACH } from "../common/load-table";
import { wholeBudget } from "../common/points";
import { PRESSURE_MODEL } from "../common/pressure-model";
import { reportTable, statement } from "../common/report-tables";
import type { SheetJob } from "../common/sheet-job";
import { loadingTable } from "./loading";

type LoadingSheet = Record<"balance" | "massSet" | "targets", Part> & { trimStep?: string; unit: string };

const LISTED = 5;

/** Whatever words head the targets, they are in the chosen unit unless the heading has its own. */
function withUnit(heading: Cell, unit: string): Cell {
  const isBare =
    typeof heading === "string" && !looksNumeric(heading) && !readingsOf(heading).some((label) => label.unit);
  return isBare ? `${heading} / ${unit}` : heading;
}

function loadingReport({ balance, massSet, targets, trimStep, unit }: LoadingSheet): Report {
  return withParts({ balance, record: balance, massSet, table: massSet, target: targets }, (cells) => {
    const [header, ...all] = loadingTable(cells.balance, cells.massSet, cells.target, null, trimStep, `${unit}, kg, g`);
    const family = PRESSURE_MODEL.read(cells.balance, cells.massSet);
    const rows = all
      .filter(([target]) => target !== "")
      .map((row) => ({
        row,
        budget: String(row[1]).startsWith(OUT_OF_REACH)
          ? undefined
          : wholeBudget({ ...family, model: family.at(row[1]) }),
      }));
    const grid = [
      [...header, `U / ${unit}`],
      ...rows.map(({ row, budget }) => [...row, budget ? fromSI(budget.expanded, parseUnit(unit)) : ""]),
    ];
    const lines = rows.map(
      ({ row: [target, load], budget }) =>
        `For ${showAmount(Number(target), unit, 7)}: ${load}${budget ? `. It gives ${statement(budget, unit)}` : ""}`,
    );
    const missed = rows.flatMap(({ row, budget }) => (budget ? [] : String(row[1]).replace(`${OUT_OF_REACH}: `, "")));
    // A short list has each reason in its own line.
    const reasons = rows.length > LISTED ? missed.slice(0, LISTED) : [];
    const lists = columnIn(grid, "Load").cells.map((list) => String(list).replace(/^(out of reach).*/, "$1"));
    return {
      answer:
        rows.length > LISTED ? [lines[0], `That is the first of ${rows.length} targets. The results have all.`] : lines,
      notes: [
        ...(missed.length > 0 ? [[`${missed.length} of the targets cannot be reached.`, ...reasons].join(" ")] : []),
        ...blankHeightNotes(balance),
        ...rows.flatMap(({ budget }) => budget?.notes ?? []),
      ],
      tables: [
        {
          ...reportTable(
            "Loads",
            grid.map((row, i) => (i === 0 ? row : row.with(1, lists[i - 1]))),
            [
              { title: "Load" },
              { title: "Target", round: { each: 9 } },
              { title: "Pressure", round: "U" },
              { title: "U", round: { each: 2 } },
              { title: "True mass", round: 8 },
            ],
          ),
          grid,
        },
      ],
      plots: [],
    };
  });
}

export const LOADING: SheetJob<LoadingSheet> = {
  id: "loading",
  title: "Loading",
  summary: "The weights and trim for each target pressure.",
  group: "At the bench",
  name: "Loading_inputs",
  firstWidth: 70,
  standards: [SITE_STANDARD, BALANCE_STANDARD, MASS_SET_STANDARD],
  sections: [
    setup(
      pickBalance("balance"),
      pickMassSet("mass set", "The weights to choose from."),
      PICK_SITE,
      {
        name: "trim step",
        hint: "The smallest trim mass. None means whole weights only.",
        preset: "1 mg",
        choices: ["none", "1 mg", "10 mg", "100 mg", "1 g"],
      },
      pressureUnit("MPa", "The unit of the targets and the results."),
    ),
    conditions(temperatureRow(), ...AIR_ROWS, heightRow(), MODE_ROW, {
      name: "trim limit",
      hint: "The most trim that you can put on.",
      preset: 1,
      unit: "kg",
    }),
    {
      title: "Targets",
      hint: "A row for each pressure that you want, in the unit that you chose above.",
      columns: ["target"],
      example: [[5], [12.5], [30], [50]],
    },
  ],
  arguments(form) {
    const [unit, trimStep] = [form.requiredSetting("unit"), form.setting("trim step")];
    if (/^[\d.,]+(e-?\d+)?$/i.test(trimStep ?? ""))
      refuse(`${form.placeOf("trim step")}: give the trim step with its unit, as in 10 mg.`);
    return {
      balance: Part.stack(
        form.requiredPick("balance").part,
        form.requiredPick("site").part,
        form.section("Conditions"),
      ),
      massSet: form.requiredPick("mass set").part,
      targets: form.list("Targets").withHeadings((cell) => withUnit(cell, unit)),
      trimStep,
      unit,
    };
  },
  report: loadingReport,
};
