// A run on a sheet: how it is laid out, and how it is found again.
import { cellAt, localAddress, parseAddress, type Area, type SheetArea } from "../workbook/address";
import { STYLES, valueBlock, valuesIn, type Block, type SheetCells } from "../workbook/content";
import { evaluate, type Scope } from "../workbook/evaluate";
import { splitCall } from "../workbook/formula";
import { referencesIn, withSheets } from "../workbook/references";
import { isRefusal } from "../refusal";
import type { ResultGrid } from "../cells/grid";
import { LINK_NAMES, RUN_MARK, runExtent, type RunLinks } from "./run";

/** The area that a run takes from an anchor: its status row, then its record. */
export function runArea(record: ResultGrid, anchor: SheetArea): SheetArea {
  return { ...anchor, rows: record.length + 1, columns: record[0].length };
}

/**
 * The status formula refers to the input cells, so the spreadsheet itself keeps the link when rows move or a sheet is renamed.
 * @param links Each an address with its sheet, a name, or a PB call.
 */
export function runBlocks(record: ResultGrid, anchor: SheetArea, links: RunLinks<string>): Block[] {
  const { row, column } = anchor;
  const body = { ...valueBlock(row + 1, column, record), format: "General" };
  const references = LINK_NAMES.map((name) => links[name] ?? "");
  const formula = `=PB.CHECK(${[localAddress(body), ...references].join(",").replace(/,+$/, "")})`;
  const styles = record.flatMap((cells, i): Block[] => {
    if (!/^\[.+\]$/.test(String(cells[0]))) return [];
    const heading = { ...cellAt(row + 1 + i, column), style: STYLES.section };
    const hasHeader = /^\[(Results|Budget|Histogram|Curves|Design|Input)/.test(String(cells[0]));
    return hasHeader
      ? [
          heading,
          {
            row: row + 2 + i,
            column,
            rows: 1,
            columns: record[i + 1].findLastIndex((cell) => cell !== "") + 1,
            style: STYLES.header,
          },
        ]
      : [heading];
  });
  return [
    body,
    ...styles,
    { ...cellAt(row + 1, column), style: STYLES.section },
    valueBlock(row, column, [["Status"]], STYLES.section),
    { ...cellAt(row, column + 1), formula, format: "General" },
  ];
}

/** The table of a section, such as "Results", with its header row. */
export function sectionArea(record: ResultGrid, anchor: Area, title: string): Area {
  const start = record.findIndex((cells) => cells[0] === `[${title}]`) + 1;
  const rows = record.slice(start).findIndex((cells) => cells.every((cell) => cell === ""));
  return { row: anchor.row + 1 + start, column: anchor.column, rows, columns: record[0].length };
}

export interface FoundRun {
  area: SheetArea;
  /** The arguments of its status formula. Each address has its sheet. */
  links: RunLinks<string>;
  cells: unknown;
}

function checkArguments(sheet: SheetCells, { row, column }: Area): string[] {
  for (const { formula } of sheet.formulas) {
    const call = splitCall(formula);
    const target = call?.name === "PB.CHECK" ? parseAddress(call.args[0] ?? "", sheet.name) : undefined;
    if (call && target?.row === row && target.column === column && target.sheet === sheet.name)
      return call.args.slice(1);
  }
  return [];
}

export function findRuns(sheets: readonly SheetCells[]): FoundRun[] {
  const found: FoundRun[] = [];
  for (const sheet of sheets) {
    sheet.values.forEach((cells, row) =>
      cells.forEach((cell, column) => {
        if (cell !== RUN_MARK) return;
        const area = { sheet: sheet.name, row, column, ...runExtent(sheet.values, row, column) };
        const links = checkArguments(sheet, area)
          .slice(0, LINK_NAMES.length)
          .flatMap((text, i) => (text === "" ? [] : [[LINK_NAMES[i], withSheets(text, sheet)]]));
        found.push({ area, links: Object.fromEntries(links), cells: valuesIn(sheet, area) });
      }),
    );
  }
  return found;
}

/** What the links give now, as the status task takes it. One that gives nothing is an error cell, as in a spreadsheet. */
export async function readLinks(links: RunLinks<string>, scope: Scope): Promise<RunLinks<unknown>> {
  const read = async (link: string): Promise<unknown> => {
    for (const reference of referencesIn(link)) if (!(await scope.find(reference))) return "#REF!";
    return evaluate(link, scope).catch((error: unknown) => (isRefusal(error) ? "#VALUE!" : Promise.reject(error)));
  };
  return Object.fromEntries(
    await Promise.all(Object.entries(links).map(async ([name, link]) => [name, await read(link)])),
  );
}
