// A certificate as a sheet of plain text, which keeps each number's digits and decimal mark in any spreadsheet.
import { textOf, type Cell } from "../cells/grid";
import { largest, sum } from "../statistics";
import { STYLES, type Block, type CellStyle, type SheetContent } from "../workbook/content";
import type { Certificate } from "./document";
import { layOut, type Element, type Layout, type TextTable } from "./layout";
import { columnWidths } from "./widths";
import { wordingIn, type Wording } from "./wording";

/** Text runs on over its empty neighbours, so a narrow grid serves every table. */
const [COLUMNS, COLUMN_WIDTH] = [20, 5];
/** Some fonts are wider than the one by which a column is measured, and a number must never be cut off. */
const SPARE = 1.15;
const LABEL_COLUMNS = 6;
/** No page holds fewer rows, so each shows the number and any draft mark. */
const ROWS_BETWEEN_MARKS = 45;
const WARNING: CellStyle = { bold: true, color: "#B10E1C" };

interface Line {
  cells: { column: number; text: string; right?: boolean }[];
  style?: CellStyle;
  /** The columns that its fill runs across. */
  across?: number;
}

function wrapped(text: string, columns: number): string[] {
  const length = columns * COLUMN_WIDTH - 1;
  const fitting = new RegExp(`\\S.{0,${length - 1}}(?= |$)|\\S.{0,${length - 1}}`, "gu");
  return text.split("\n").flatMap((line) => line.match(fitting) ?? []);
}

function textLines(text: string, style?: CellStyle): Line[] {
  const columns = Math.floor((COLUMNS * 11) / (style?.size ?? 11));
  return wrapped(text, columns).map((line) => ({ cells: [{ column: 0, text: line }], style }));
}

/** One row of a table, in as many lines as its longest cell takes. */
function rowLines(texts: readonly string[], spans: readonly number[], numeric: readonly boolean[] = []): Line[] {
  const pieces = texts.map((text, j) => (numeric[j] && /^\S?\d/.test(text) ? [text] : wrapped(text, spans[j])));
  return Array.from({ length: Math.max(0, ...pieces.map(({ length }) => length)) }, (_, i) => ({
    cells: pieces.flatMap((lines, j) => {
      const column = sum(spans.slice(0, j)) + (numeric[j] ? spans[j] - 1 : 0);
      const indent = !numeric[j] && numeric[j - 1] ? "   " : "";
      return lines[i] ? [{ column, text: indent + lines[i], right: numeric[j] }] : [];
    }),
  }));
}

function tableLines(table: TextTable): Line[] {
  const widths = columnWidths(table, COLUMNS * COLUMN_WIDTH);
  const ends = widths.map((_, j) => Math.round(sum(widths.slice(0, j + 1)) / COLUMN_WIDTH));
  const fitting = (j: number): number => Math.ceil((Math.min(widths[j], longestWord(table, j)) + 1) / COLUMN_WIDTH);
  const spans = ends.map((end, j) => Math.max(fitting(j), end - (ends[j - 1] ?? 0)));
  // Rounding up must not push the table beyond the page while a column has room to spare.
  for (let excess = sum(spans) - COLUMNS; excess > 0; excess--) {
    const spare = spans.map((span, j) => span - fitting(j));
    if (largest(spare) > 0) spans[spare.indexOf(largest(spare))]--;
  }
  const header = [table.header, table.units ?? []].flatMap((row) => rowLines(row, spans, table.numeric));
  return [
    ...header.map((line) => ({ ...line, style: STYLES.header, across: sum(spans) })),
    ...table.rows.flatMap((row) => rowLines(row, spans, table.numeric)),
  ];
}

function longestWord({ header, units, rows, numeric }: TextTable, j: number): number {
  const words = [
    ...header[j].split(" "),
    units?.[j] ?? "",
    ...rows.flatMap((row) => (numeric[j] ? row[j] : row[j].split(" "))),
  ];
  return words.reduce((most, { length }) => Math.max(most, length), 0);
}

const GAP: Line = { cells: [] };

function elementLines(element: Element, say: Wording): Line[] {
  if ("heading" in element) return textLines(element.heading, STYLES.section);
  if ("paragraph" in element)
    return [...textLines(element.paragraph, element.strong ? { bold: true } : undefined), GAP];
  if ("table" in element) return [...tableLines(element.table), GAP];
  if ("plot" in element) return [...textLines(say.sentence("plotInPdf", element.plot.title), STYLES.note), GAP];
  return [...element.facts.flatMap((fact) => rowLines(fact, [LABEL_COLUMNS, COLUMNS - LABEL_COLUMNS])), GAP];
}

function markOf({ number, draft }: Layout): string {
  return [draft?.mark, number].filter(Boolean).join(" · ");
}

/** A footer shows only in print. So the mark also recurs in cells: between parts, and with the header in a long table. */
function withMarks(parts: readonly Line[][], layout: Layout): Line[] {
  const [text, { draft }] = [markOf(layout), layout];
  const mark: Line = { cells: [{ column: COLUMNS - 1, text, right: true }], style: draft ? WARNING : STYLES.note };
  const lines: Line[] = [];
  let last = 0;
  for (const part of parts) {
    const header = part.filter(({ across }) => across);
    part.forEach((line, i) => {
      const ahead = i === 0 ? part.length : 1;
      if (lines.length > 0 && line !== GAP && lines.length + ahead - last > ROWS_BETWEEN_MARKS) {
        last = lines.length;
        lines.push(mark, ...(i > 0 ? header : []));
      }
      lines.push(line);
    });
  }
  return [...lines, mark];
}

function linesOf(certificate: Certificate): Line[] {
  const layout = layOut(certificate);
  const [name, ...address] = layout.letterhead;
  const { draft } = layout;
  const head = [
    ...textLines(name, { bold: true, size: 12 }),
    ...address.flatMap((line) => textLines(line)),
    GAP,
    ...textLines(layout.title, { ...STYLES.title, size: 18 }),
    ...textLines(layout.number, { bold: true }),
    GAP,
    ...(draft ? [draft.heading, ...draft.reasons.map((reason) => `• ${reason}`)] : []).flatMap((text) =>
      textLines(text, WARNING),
    ),
    ...(draft ? [GAP] : []),
  ];
  // A heading is one part with what follows it.
  const parts: Line[][] = [head];
  let heading: Line[] = [];
  for (const element of layout.elements) {
    const lines = elementLines(element, wordingIn(certificate.language));
    if ("heading" in element) heading = lines;
    else parts.push([...heading.splice(0), ...lines]);
  }
  return withMarks([...parts, textLines(layout.end, STYLES.note)], layout);
}

export interface CertificateSheet extends SheetContent {
  /** From A1. It is also the first block. */
  values: (string | null)[][];
}

export function certificateSheet(certificate: Certificate): CertificateSheet {
  const lines = linesOf(certificate);
  const columns = lines.reduce((most, { cells }) => Math.max(most, (cells.at(-1)?.column ?? 0) + 1), COLUMNS);
  const values = lines.map(({ cells }) =>
    Array.from({ length: columns }, (_, j) => cells.find(({ column }) => column === j)?.text ?? null),
  );
  const styles = lines.flatMap(({ cells, style, across = columns }, row): Block[] => [
    ...(style ? [{ row, column: 0, rows: 1, columns: across, style }] : []),
    ...cells.flatMap(({ column, right }): Block[] =>
      right ? [{ row, column, rows: 1, columns: 1, style: { ...style, align: "right" } }] : [],
    ),
  ]);
  return {
    values,
    blocks: [{ row: 0, column: 0, rows: lines.length, columns, values, format: "@" }, ...styles],
    widths: Array<number>(columns).fill(COLUMN_WIDTH * SPARE),
    heights: Object.fromEntries(lines.flatMap(({ style }, row) => (style?.size ? [[row, 1.4 * style.size]] : []))),
    print: "portrait",
    footer: markOf(layOut(certificate)),
  };
}

/** What a sheet says, line by line. Empty rows and columns do not count. */
export function linesIn(cells: readonly (readonly Cell[])[]): string[] {
  const joined = (row: readonly Cell[]): string =>
    row
      .map((cell) => textOf(cell).trim())
      .filter(Boolean)
      .join(" | ");
  return cells.map(joined).filter(Boolean);
}
