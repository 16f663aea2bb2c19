// Ranges that stop short of their data, as one does when a row is typed below its table.
import { looksNumeric } from "../cells/grid";
import { fullAddress, localAddress, overlaps, parseAddress, type Area, type SheetArea } from "./address";
import { valuesIn, type CellValue, type SheetCells } from "./content";
import { codeOf } from "./formula";
import { findName } from "./names";
import { callsIn, referencesIn } from "./references";

type Line = CellValue[];

const SUMMARY = /^(total|sum|mean|average|min(imum)?|max(imum)?|std|stdev|standard deviation)\b/i;

function isFilled(cell: CellValue | undefined): boolean {
  return cell != null && cell !== "";
}

/** A number, with its unit or without. A sentence or a numbered title that begins with a digit is none. */
function isDatum(cell: CellValue | undefined): boolean {
  if (typeof cell !== "string") return typeof cell === "number";
  return looksNumeric(cell.trim()) && !/^\d+[.)]\s|\p{L}{2}[\s,]+\p{L}{2}/u.test(cell);
}

/** Whether a row has numbers where the range has, or is a name and a word below a record of names and values. */
function continues(row: Line, following: Line, inside: readonly Line[]): boolean {
  if (typeof row[0] === "string" && (SUMMARY.test(row[0]) || /^\[.+\]$/.test(row[0]))) return false;
  const numeric = row.map((_, j) => inside.some((cells) => isDatum(cells[j])));
  const named = row.length > 1 && !numeric[0];
  const words = row.filter((cell, j) => numeric[j] && isFilled(cell) && !isDatum(cell)).length;
  const numbers = row.filter((cell, j) => numeric[j] && isDatum(cell)).length;
  if (numbers > 0) return named || numbers > words;
  const isHeader = isDatum(following[0]) || row.some((cell) => / \/ |\[|^(name|value)$/i.test(String(cell)));
  const isRecord = named && !inside[0].some((cell) => / \/ /.test(String(cell)));
  return isRecord && !isHeader && isFilled(row[0]) && isFilled(row[1]) && String(row[1]).split(" ").length <= 3;
}

/** The ranges of a formula's PB calls that have a fixed size. */
function rangesOf(formula: string, home: string, sheets: readonly SheetCells[]): SheetArea[] {
  return callsIn(formula)
    .flatMap(referencesIn)
    .flatMap((reference): SheetArea[] => {
      const area = parseAddress(reference, home);
      if (area) return [area];
      const named = findName(sheets, reference, home);
      return named && !named.open ? [named] : [];
    });
}

function isOn({ name }: SheetCells, area: SheetArea): boolean {
  return area.sheet.toLowerCase() === name.toLowerCase();
}

/** Whether a formula works on several rows of the range, as a total does. */
function sumsUp(formula: string, range: Area): boolean {
  return (codeOf(formula).match(/\$?[A-Z]{1,3}\$?\d+:\$?[A-Z]{1,3}\$?\d+/g) ?? []).some((text) => {
    const area = parseAddress(text, "");
    return area !== undefined && area.rows > 1 && overlaps(area, range);
  });
}

/** @param others The ranges of PB formulas. Cells that one of them reads apart from this range are another table. */
function leftOut(range: Area, sheet: SheetCells, others: () => readonly Area[]): Area[] {
  const { row, column, columns } = range;
  const inside = valuesIn(sheet, range);
  const lineAt = (i: number): Line => valuesIn(sheet, { row: i, column, rows: 1, columns })[0];
  const formulasIn = (area: Area): SheetCells["formulas"] => sheet.formulas.filter((one) => overlaps(one, area));
  const isApart = (area: Area): boolean =>
    formulasIn(area).some((one) => !overlaps(one, range) && (one.rows > 1 || sumsUp(one.formula, range))) ||
    others().some((other) => other.rows * other.columns > 1 && overlaps(other, area) && !overlaps(other, range));

  const rowsFrom = (start: number, step: 1 | -1): Area[] => {
    if (start < 0 || !lineAt(start - step).some(isFilled)) return [];
    let rows = 0;
    while (start + step * rows >= 0 && continues(lineAt(start + step * rows), lineAt(start + step * rows + 1), inside))
      rows++;
    if (rows === 0 || isApart({ row: start, column, rows: 1, columns })) return [];
    return [{ row: step > 0 ? start : start - rows + 1, column, rows, columns }];
  };

  const nextColumn = (): Area[] => {
    const area = { row, column: column + columns, rows: inside.length, columns: 1 };
    const cells = valuesIn(sheet, area).flat();
    const filled = cells.slice(range.rows > 1 && !isDatum(cells[0]) ? 1 : 0).filter(isFilled);
    const goesOn = (i: number): boolean =>
      isFilled(sheet.values[i]?.[area.column]) && !(i >= 0 && lineAt(i).some(isFilled));
    const belongs =
      filled.length > 0 &&
      filled.every(isDatum) &&
      inside.some((line) => isFilled(line.at(-1))) &&
      cells.every((cell, i) => !isFilled(cell) || inside[i].some(isFilled)) &&
      !goesOn(row - 1) &&
      !goesOn(row + area.rows) &&
      // A heading that the range has already begins another table.
      !(typeof cells[0] === "string" && !isDatum(cells[0]) && inside[0].includes(cells[0]));
    return belongs && formulasIn(area).length === 0 && !isApart(area) ? [area] : [];
  };

  // One row or one column out of a table is a choice. So is a start at a row of headings.
  const isOneOfMany = range.rows === 1 && [row - 1, row + 1].some((i) => i >= 0 && lineAt(i).some(isDatum));
  const hasHeader = !inside[0].some(isDatum) && inside.slice(1, 2).some((line) => line.some(isDatum));
  return [
    ...(range.rows > 1 && !hasHeader ? rowsFrom(row - 1, -1) : []),
    ...(range.rows > 1 ? rowsFrom(row + range.rows, 1) : []),
    ...(columns > 1 && !isOneOfMany ? nextColumn() : []),
  ];
}

/** Gives the warnings of any formula among the sheets. A range on a sheet that is not among them is passed over. */
export function shortRangeFinder(sheets: readonly SheetCells[]): (formula: string, home: string) => string[] {
  let all: SheetArea[] | undefined;
  const allRanges = (): SheetArea[] =>
    (all ??= sheets.flatMap(({ name, formulas }) => formulas.flatMap((one) => rangesOf(one.formula, name, sheets))));
  const known = new Map<string, Area[]>();
  return (formula, home) =>
    rangesOf(formula, home, sheets).flatMap((range) => {
      const sheet = sheets.find((one) => isOn(one, range));
      if (!sheet) return [];
      const key = fullAddress(range);
      const found = known.get(key) ?? leftOut(range, sheet, () => allRanges().filter((other) => isOn(sheet, other)));
      known.set(key, found);
      const name = range.sheet === home ? localAddress(range) : key;
      return found.map((area) => `${name} stops short of the data in ${localAddress(area)}, which it leaves out.`);
    });
}
