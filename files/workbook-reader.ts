import { read, SSF, utils, type CellObject, type WorkSheet } from "@e965/xlsx";
import { checkLimit, LIMITS } from "../src/limits";
import { isRefusal, messageOf, refuse, show } from "../src/refusal";
import { cellAt, localAddress, parseAddress, type Area } from "../src/workbook/address";
import { forEachCell, type CellValue } from "../src/workbook/content";
import { fromStoredFormula, usesCrossfloat } from "../src/workbook/formula";
import { fitted } from "../src/workbook/names";
import type { StoredSheet } from "./book";
import type { CellOutline, Outline, SheetOutline } from "./outline";
import { isCompoundFile } from "./xls-container";
import { xlsOutline } from "./xls-outline";
import { assignNames } from "./xlsx-names";
import { xlsxOutline } from "./xlsx-outline";

const BUILT_IN_FORMATS: Record<number, string | undefined> = {
  ...SSF.get_table(),
  0: undefined,
  67: "0%",
  68: "0.00%",
};
const ERRORS: Record<number, string | undefined> = {
  0x00: "#NULL!",
  0x07: "#DIV/0!",
  0x17: "#REF!",
  0x1d: "#NAME?",
  0x24: "#NUM!",
  0x2a: "#N/A",
};
const SHEET = { rows: 1_048_576, columns: 16_384 };
/** How many cells a sheet's rows may reach over, empty ones included. */
const MOST_SPANNED = 20 * LIMITS.cells;

function valueOf({ row, column, stored, text, number }: CellOutline, cell: CellObject | undefined): CellValue {
  if (text) return text.plain;
  if (!stored) return null;
  const value = number ?? cell?.v;
  if (value === undefined) throw new Error(`the value of ${localAddress(cellAt(row, column))} is lost`);
  if (cell?.t === "e") return ERRORS[value as number] ?? "#VALUE!";
  return typeof value === "number" && !Number.isFinite(value) ? "#NUM!" : (value as CellValue);
}

/** The cells that merges hide. Some programs keep old values in them. */
function hiddenCells({ cells, merges }: SheetOutline): Set<CellOutline> {
  const hidden = new Set<CellOutline>();
  if (merges.length === 0) return hidden;
  const rows: CellOutline[][] = [];
  for (const cell of cells) (rows[cell.row] ??= [])[cell.column] = cell;
  let visited = 0;
  for (const { row, column, rows: height, columns } of merges)
    for (let i = row; i < Math.min(row + height, rows.length); i++) {
      const covered = rows[i]?.slice(i === row ? column + 1 : column, column + columns) ?? [];
      if ((visited += covered.length + 1) > MOST_SPANNED) throw new Error("its merged cells overlap");
      covered.forEach((cell) => hidden.add(cell));
    }
  return hidden;
}

function checkExtent({ name, cells }: SheetOutline): void {
  const widths = new Map<number, number>();
  for (const { row, column } of cells) {
    if (row >= SHEET.rows || column >= SHEET.columns) throw new Error(`a cell lies outside the sheet ${show(name)}`);
    widths.set(row, Math.max(column + 1, widths.get(row) ?? 0));
  }
  const spanned = [...widths.values()].reduce((sum, width) => sum + width, 0);
  if (spanned > MOST_SPANNED)
    refuse(`The rows of ${show(name)} reach over ${spanned} cells, which are more than the limit of ${MOST_SPANNED}.`);
}

/** The array formulas with a result in their first cell alone. Crossfloat's own files leave out blank results. */
function withoutSpill({ cells }: SheetOutline, formulas: StoredSheet["formulas"]): Area[] {
  const arrays = formulas.filter(({ rows, columns, formula }) => rows * columns > 1 && !usesCrossfloat(formula));
  if (arrays.length === 0) return [];
  const stored = new Set(cells.filter((cell) => cell.stored).map(({ row, column }) => row * SHEET.columns + column));
  return arrays.filter((area) => {
    let count = 0;
    forEachCell(area, (row, column) => (count += Number(stored.has(row * SHEET.columns + column))));
    return count === 1;
  });
}

function readSheet(outline: SheetOutline, source: WorkSheet): StoredSheet {
  const { name, merges, widths, features } = outline;
  const sheet: StoredSheet = {
    ...features,
    name,
    values: [],
    formulas: [],
    looks: [],
    widths,
    merges,
    raised: [],
    uncalculated: [],
  };
  const hidden = hiddenCells(outline);
  let spilled = 0;
  for (const found of outline.cells) {
    if (hidden.has(found)) continue;
    const { row, column, look, text } = found;
    const isWhole = !found.isFormula && (text ?? found.number) !== undefined;
    const cell: CellObject | undefined = isWhole ? undefined : source[utils.encode_cell({ r: row, c: column })];
    const value = valueOf(found, cell);
    (sheet.values[row] ??= [])[column] = found.isFormula && value === "" ? null : value;
    if (text?.raised) sheet.raised.push({ row, column, text: text.raised });
    if (look) {
      const format = typeof look.format === "string" ? look.format : BUILT_IN_FORMATS[look.format];
      sheet.looks.push({ row, column, style: look.style, format: format === "General" ? undefined : format });
    }
    if (!found.isFormula) continue;
    const spill = found.spill ?? parseAddress(cell?.F ?? "", "");
    const isInside = spill !== undefined && (spill.row !== row || spill.column !== column);
    const { rows, columns } = spill && !isInside ? spill : cellAt(row, column);
    checkLimit((spilled += rows * columns - 1), "cells", `cells under the array formulas of ${show(name)}`);
    if (cell?.f && !isInside)
      sheet.formulas.push({ row, column, rows, columns, formula: fromStoredFormula(`=${cell.f}`) });
    if (!found.stored) sheet.uncalculated.push({ row, column, rows, columns });
  }
  return { ...sheet, uncalculated: [...sheet.uncalculated, ...withoutSpill(outline, sheet.formulas)] };
}

/** Programs that cannot calculate store 0 for every formula, and ask the spreadsheet to do it. */
function markPlaceholders(sheets: readonly StoredSheet[]): void {
  if (sheets.every(({ formulas, values }) => formulas.every(({ row, column }) => !values[row][column])))
    for (const { formulas, values, uncalculated } of sheets)
      for (const area of formulas) if (values[area.row][area.column] === 0) uncalculated.push(area);
}

function readSheets(outline: Outline): StoredSheet[] {
  if (outline.sheets.length === 0) refuse("The workbook has no sheets that can be read.");
  outline.sheets.forEach(checkExtent);
  const { Sheets } = read(outline.bytes, { type: "array", cellText: false, cellHTML: false, xlfn: true });
  const sheets = outline.sheets.map((sheet) => {
    if (!Sheets[sheet.key]) throw new Error(`the sheet ${show(sheet.name)} is lost`);
    return readSheet(sheet, Sheets[sheet.key]);
  });
  if (outline.calculatesOnLoad) markPlaceholders(sheets);
  assignNames(sheets, outline.names ?? []);
  for (const sheet of sheets) sheet.names &&= sheet.names.map((area) => fitted(area, sheet));
  return sheets;
}

/** The sheets of an .xlsx, .xlsm or .xls file with their raw values, and a list of what else it has that they do not carry. */
export async function readXlsx(bytes: Uint8Array): Promise<{ sheets: StoredSheet[]; notKept: string[] }> {
  checkLimit(bytes.length, "fileBytes", "bytes in the file");
  try {
    const outline = isCompoundFile(bytes) ? xlsOutline(bytes) : xlsxOutline(bytes);
    return { sheets: readSheets(outline), notKept: outline.notKept };
  } catch (error) {
    if (isRefusal(error)) throw error;
    const cause = (error as Error).name === "Error" ? `: ${messageOf(error)}` : "";
    refuse(`The workbook is damaged${cause}. Open it in a spreadsheet and save a copy.`);
  }
}
