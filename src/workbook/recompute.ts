// The PB formulas of a saved workbook, computed again from its stored values.
import { isErrorValue } from "../cells/grid";
import { isRefusal, messageOf, refuse } from "../refusal";
import { cellAt, fullAddress, localAddress, overlaps, type Area, type SheetArea } from "./address";
import type { CellValue, SheetCells } from "./content";
import { evaluate, scopeIn, type Call, type Scope } from "./evaluate";
import { splitCall, usesCrossfloat } from "./formula";
import { referencesIn } from "./references";
import { shortRangeFinder } from "./short-ranges";

export interface SavedSheet extends SheetCells {
  /** The areas of formulas whose results the file does not hold. */
  uncalculated?: Area[];
}

export interface CellDifference {
  /** An address, or "size". */
  cell: string;
  stored: CellValue;
  recomputed: CellValue;
}

export interface FormulaCheck {
  address: string;
  formula: string;
  /** `error` is one that the file stores and that recomputing gives too. */
  verdict: "agrees" | "differs" | "error" | "not recomputed";
  /** The error's message, or why it was not recomputed. */
  reason?: string;
  differences: CellDifference[];
  warnings: string[];
}

const TOLERANCE = 1e-9;
/** For small differences of large numbers, which lose digits when their inputs are stored. */
const LOOSE_TOLERANCE = 1e-5;
const LOOSE =
  /error|difference|spread|residual|deviation|hysteresis|repeatability|uncertainty|sensitivity|contribution|share|correlation|^chi|dof|^u\b/i;
/** What a spreadsheet stores where it never had the function's result. */
const NO_RESULT = /^#(NAME\?|SPILL!|BUSY!|GETTING_DATA|CONNECT!|BLOCKED!)$/;

function isSame(stored: CellValue, fresh: CellValue, tolerance: number): boolean {
  // Some spreadsheets turn a returned text such as "1e3" into its number.
  const number = typeof fresh === "string" && fresh.trim() !== "" ? Number(fresh) : fresh;
  if (typeof stored !== "number" || typeof number !== "number") return (stored ?? "") === (fresh ?? "");
  return Math.abs(stored - number) <= tolerance * Math.abs(number);
}

function compare(area: Area, stored: CellValue[][], fresh: CellValue[][]): CellDifference[] {
  const [before, now] = [stored, fresh].map((grid) => `${grid.length} × ${grid[0].length}`);
  const found: CellDifference[] = before === now ? [] : [{ cell: "size", stored: before, recomputed: now }];
  const isLoose = (label: CellValue): boolean => typeof label === "string" && LOOSE.test(label);
  fresh.slice(0, stored.length).forEach((cells, i) =>
    cells.slice(0, stored[0].length).forEach((recomputed, j) => {
      if (isSame(stored[i][j], recomputed, isLoose(fresh[0][j]) || isLoose(cells[0]) ? LOOSE_TOLERANCE : TOLERANCE))
        return;
      found.push({ cell: localAddress(cellAt(area.row + i, area.column + j)), stored: stored[i][j], recomputed });
    }),
  );
  return found;
}

/** Refuses a formula whose arguments or result the file does not give. */
async function checkReach(
  sheets: readonly SavedSheet[],
  scope: Scope,
  area: SheetArea,
  formula: string,
): Promise<void> {
  const lacksValues = (cells: SheetArea): boolean =>
    sheets.some(({ name, uncalculated }) => name === cells.sheet && uncalculated?.some((one) => overlaps(one, cells)));
  if (!splitCall(formula)) refuse("It is more than one PB call, which only a spreadsheet can calculate.");
  const [[first]] = await scope.read({ ...area, rows: 1, columns: 1 });
  if (lacksValues(area)) refuse("The file stores no result for it.");
  if (NO_RESULT.test(String(first))) refuse(`The file stores ${first} in place of its result.`);
  for (const reference of referencesIn(formula)) {
    const cells = (await scope.find(reference)) ?? refuse(`Only a spreadsheet can calculate ${reference}.`);
    if (lacksValues(cells)) refuse(`The file stores no results for formulas within ${reference}.`);
  }
}

/** A later release may put a note in a cell that was empty. That changes no result. */
function isNewNote({ stored, recomputed }: CellDifference): boolean {
  return (stored ?? "") === "" && /^Note\b/.test(String(recomputed));
}

type Outcome = Pick<FormulaCheck, "verdict" | "reason" | "differences"> & { warnings?: string[] };

async function recompute(
  sheets: readonly SavedSheet[],
  scope: Scope,
  area: SheetArea,
  formula: string,
): Promise<Outcome> {
  try {
    await checkReach(sheets, scope, area, formula);
  } catch (error) {
    return { verdict: "not recomputed", reason: messageOf(error), differences: [] };
  }
  const stored = await scope.read(area);
  try {
    const result = await evaluate(formula, scope);
    const found = compare(area, stored, Array.isArray(result) ? result : [[result]]);
    const differences = found.filter((one) => !isNewNote(one));
    const warnings = found.filter(isNewNote).map(({ cell, recomputed }) => `${cell} would now say: ${recomputed}`);
    return { verdict: differences.length > 0 ? "differs" : "agrees", differences, warnings };
  } catch (error) {
    const reason = messageOf(error);
    if (!isRefusal(error) || reason.startsWith("There is no function"))
      return { verdict: "not recomputed", reason, differences: [] };
    if (isErrorValue(stored[0][0])) return { verdict: "error", reason, differences: [] };
    const cell = localAddress(cellAt(area.row, area.column));
    return { verdict: "differs", reason, differences: [{ cell, stored: stored[0][0], recomputed: "#VALUE!" }] };
  }
}

/** Each formula takes the stored values as its inputs, so a difference shows where it arises and no further. */
export async function checkFormulas(sheets: readonly SavedSheet[], call: Call): Promise<FormulaCheck[]> {
  const warningsOf = shortRangeFinder(sheets);
  const checks: FormulaCheck[] = [];
  for (const { name: sheet, formulas } of sheets) {
    const scope = scopeIn(sheets, sheet, call);
    for (const { formula, ...area } of formulas.filter((one) => usesCrossfloat(one.formula))) {
      const { warnings = [], ...outcome } = await recompute(sheets, scope, { ...area, sheet }, formula);
      checks.push({
        address: fullAddress({ ...area, sheet }),
        formula,
        ...outcome,
        warnings: [...warningsOf(formula, sheet), ...warnings],
      });
    }
  }
  return checks;
}
