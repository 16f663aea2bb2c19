// Budgets and Monte Carlo results as cells.
import { refuse, show } from "../../refusal";
import type { Budget, BudgetLine } from "../../uncertainty/budget";
import { shownVerdict, type MonteCarloResult } from "../../uncertainty/monte-carlo";
import { asUnitOf, fits, fromSI, intervalOf, isKelvin, isPressure, parseUnit, type Unit } from "../../units/unit";
import { assume } from "../../cells/account";
import { rectangular, type ResultGrid } from "../../cells/grid";
import { finite, heading, readUnits } from "../../cells/results";
import { readOptional } from "../../cells/range";
import type { JobModel, ModelFamily, WholeModel } from "./model-family";

/** The first arguments of the uncertainty functions, as cells. */
export interface ModelArguments {
  model: unknown;
  record: unknown;
  at?: unknown;
  table?: unknown;
}

type Measurand = Pick<ModelFamily, "unit" | "datum"> & Pick<WholeModel, "fine"> & Pick<JobModel, "dimensions">;

export interface SheetBudget extends Budget, Measurand {
  /** `given` is the unit that the user gave the input in. */
  lines: (BudgetLine & { given?: string })[];
  title: string;
  heavy: boolean;
  slow?: boolean;
  notes: string[];
}

export function readProbability(coverage: unknown): number {
  const probability =
    readOptional(coverage, "coverage", { unit: "", min: 0, max: 1, nonzero: true, percentOrFraction: true }) ??
    assume("coverage", 0.95);
  return probability >= 0.5 && probability <= 0.9999
    ? probability
    : refuse(`coverage: ${show(100 * probability)} % is not between 50 % and 99.99 %. Give a probability, not k.`);
}

export function resultUnit({ unit: si, datum, fine, dimensions }: Measurand, units: unknown): Unit {
  const chosen = readUnits(units);
  if (si !== undefined) {
    chosen.check([si], datum);
    return chosen.pick(si, fine);
  }
  const unit = chosen.only() ?? parseUnit("");
  const inputs = (dimensions?.units ?? []).map(parseUnit);
  const onDial = inputs.find((input) => !isPressure(input) && fits(input, "Pa") && /cm|in/.test(input.symbol));
  if (onDial && [unit, ...inputs].some(isPressure))
    refuse(`In an expression ${show(onDial.symbol)} is a mass per area. For a pressure write kgf/cm2 or psi.`);
  // An expression keeps kelvins as kelvins.
  return isKelvin(unit) || dimensions?.isDifference ? intervalOf(unit) : unit;
}

/** An expression takes kelvins as they are and other temperatures in °C, so a mix may be out by 273.15. */
function scaleNotes({ dimensions }: SheetBudget, units: unknown): string[] {
  if (!dimensions) return [];
  const asked = dimensions.isDifference ? undefined : readUnits(units).only();
  const scales = [...dimensions.units.map(parseUnit), ...(asked ? [asked] : [])].filter(
    (unit) => fits(unit, "K") && !unit.difference,
  );
  return scales.some(isKelvin) && !scales.every(isKelvin)
    ? [
        "K is mixed with °C or °F. Kelvins stay kelvins and the others are taken in °C, which is right only if those in K are differences.",
      ]
    : [];
}

/** Puts notes in the empty cells of a column, from a row down, so that the table keeps its size. */
function withNotes(grid: ResultGrid, notes: readonly string[], rows: readonly number[], column: number): ResultGrid {
  notes.forEach((note, i) => {
    const cells = grid[rows[Math.min(i, rows.length - 1)]];
    cells[column] = `${cells[column] || "Note:"} ${note}`;
  });
  return grid;
}

function dofCell(dof: number): number | string {
  return dof < 1e6 ? dof : "∞";
}

/** Each input is shown in the unit that it was given in, and its sensitivity is for that unit. */
export function budgetTable(budget: SheetBudget, units: unknown): ResultGrid {
  const unit = resultUnit(budget, units);
  const interval = (value: number): number => finite(value / unit.factor, "the budget");
  const rows = budget.lines.map((line) => {
    if (Number.isNaN(line.value))
      return [
        line.name,
        "",
        "",
        "",
        line.distribution,
        dofCell(line.dof),
        "",
        interval(line.contribution),
        100 * line.share,
      ];
    const parsed =
      line.given === undefined && line.unit !== undefined
        ? readUnits(units).pick(line.unit, budget.fine && line.value === 0)
        : asUnitOf(parseUnit(line.given ?? ""), parseUnit(line.unit ?? line.given ?? ""));
    const own = line.unit === undefined && isKelvin(parsed) ? intervalOf(parsed) : parsed;
    return [
      line.name,
      fromSI(line.value, own),
      own.symbol,
      line.uncertainty / own.factor,
      line.distribution,
      dofCell(line.dof),
      interval(line.sensitivity * own.factor),
      interval(Math.abs(line.contribution)),
      100 * line.share,
    ];
  });
  const grid = rectangular([
    [
      "Input",
      "Value",
      "Unit",
      "Standard uncertainty",
      "Distribution",
      "dof",
      "Sensitivity",
      heading("Contribution", unit),
      "Share / %",
    ],
    ...rows,
    ["Result", finite(fromSI(budget.value, unit), budget.title), unit.symbol],
    ["Combined uncertainty", interval(budget.uncertainty), unit.symbol],
    ["Effective degrees of freedom", dofCell(budget.dof)],
    ["Coverage factor k", budget.k],
    ["Expanded uncertainty U", interval(budget.expanded), unit.symbol],
    ["Coverage probability", Number((100 * budget.probability).toPrecision(12)), "%"],
  ]);
  const summary = Array.from({ length: 6 }, (_, i) => rows.length + 1 + i);
  return withNotes(grid, [...budget.notes, ...scaleNotes(budget, units)], summary, 3);
}

function adaptiveNote({ adaptive, verdict, failed }: MonteCarloResult): string {
  if (!adaptive) return "";
  const ending =
    failed > 0 && verdict === "undecided"
      ? "more draws cannot decide the verdict while some fail"
      : adaptive.isDecided
        ? "the verdict is decided"
        : "at the limit of draws, their scatter is still too wide to decide the second digit";
  return `Adaptive: ${ending}. The results are ${adaptive.isStable ? "" : "not yet "}stable to the tolerance.`;
}

export function monteCarloTable(
  result: MonteCarloResult,
  budget: SheetBudget,
  seed: number,
  units: unknown,
): ResultGrid {
  const unit = resultUnit(budget, units);
  const level = (name: string, value: number): ResultGrid[number] => [
    name,
    finite(fromSI(value, unit), name),
    unit.symbol,
  ];
  const width = (name: string, value: number): ResultGrid[number] => [
    name,
    finite(value / unit.factor, name),
    unit.symbol,
  ];
  const grid = rectangular([
    ["Quantity", "Value", "Unit"],
    level("Mean", result.mean),
    width("Standard uncertainty", result.uncertainty),
    level("Symmetric interval, low", result.symmetric[0]),
    level("Symmetric interval, high", result.symmetric[1]),
    level("Shortest interval, low", result.shortest[0]),
    level("Shortest interval, high", result.shortest[1]),
    level("First-order value", budget.value),
    width("First-order uncertainty", budget.uncertainty),
    level("First-order interval, low", budget.value - budget.expanded),
    level("First-order interval, high", budget.value + budget.expanded),
    width("Largest difference of the ends", result.difference),
    width("Tolerance", result.tolerance),
    ["First-order result", shownVerdict(result)],
    ["Coverage probability", Number((100 * budget.probability).toPrecision(12)), "%"],
    ["Draws", result.draws, adaptiveNote(result)],
    ["Failed draws", result.failed, result.firstFailure ?? ""],
    ["Seed", seed],
  ]);
  // That first order fails is what this table shows by itself.
  const notes = [...budget.notes.filter((note) => !note.includes("second order")), ...scaleNotes(budget, units)];
  return withNotes(grid, notes, [grid.findIndex(([name]) => name === "First-order result")], 2);
}

export function histogramTable({ histogram }: MonteCarloResult, budget: SheetBudget, units: unknown): ResultGrid {
  const unit = resultUnit(budget, units);
  return [
    [heading(budget.title, unit), "Draws"],
    ...histogram.map(({ from, to, count }) => [fromSI((from + to) / 2, unit), count]),
  ];
}
