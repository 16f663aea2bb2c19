// What is written to sheets and read from them, the same for Excel, the playground and files.
import type { Area } from "./address";

export { isErrorValue } from "../cells/grid";

export type CellValue = number | string | boolean | null;

export interface CellStyle {
  bold?: boolean;
  italic?: boolean;
  /** In points. */
  size?: number;
  /** As #RRGGBB. */
  color?: string;
  fill?: string;
  align?: "left" | "right";
  wrap?: boolean;
}

export const STYLES = {
  title: { bold: true, size: 14 },
  section: { bold: true, color: "#0F548C" },
  band: { bold: true, color: "#0F548C", fill: "#CFE4FA" },
  hint: { size: 9, color: "#424242" },
  note: { italic: true, color: "#616161" },
  caution: { italic: true, color: "#BC4B09" },
  header: { bold: true, color: "#242424", fill: "#EBF3FC" },
  input: { color: "#242424", fill: "#FFF9DB" },
} as const satisfies Record<string, CellStyle>;

/** An area with any of: values, one formula in its first cell, a style, and a number format. Text among the values stays text. */
export interface Block extends Area {
  values?: CellValue[][];
  /** The area is what it spills over. */
  formula?: string;
  style?: CellStyle;
  format?: string;
}

/** Columns of a table, each with its heading in the first row, to plot against one another. */
export interface ChartSpec {
  title: string;
  x: Area;
  y: Area;
  xTitle: string;
  yTitle: string;
  /** Whether to join the points. */
  lines: boolean;
  /** The cell under the chart's top left corner. */
  at: Area;
}

/** A name that the whole workbook knows. The spreadsheet keeps it on its cells through inserts and renames. */
export interface NamedArea extends Area {
  name: string;
  /** It runs from its first row down to the last that has anything in its columns. `rows` is how far that is now. */
  open?: boolean;
  /** It is the pane's own, and is not listed for the user. */
  hidden?: boolean;
  /** Only formulas on its own sheet know it, and prefer it. Excel makes such duplicates when a sheet is copied. */
  local?: boolean;
}

/** A drop-down list. Other text may be typed too, since the reader knows more spellings than the list. */
export interface Choices extends Area {
  /** The entries, or the name of the cells that hold them. */
  options: readonly string[] | { name: string };
}

/** A style for the cells where a formula is true. The formula is written for the first cell, as in Excel. */
export interface StyleRule extends Area {
  formula: string;
  style: Pick<CellStyle, "bold" | "italic" | "color" | "fill">;
}

/** What a sheet has beside its cells. */
export interface SheetFeatures {
  names?: NamedArea[];
  choices?: Choices[];
  /** Of two that apply to a cell, the first counts. */
  rules?: StyleRule[];
  /** Styles of whole columns, for cells that have none of their own. */
  columnStyles?: (CellStyle | undefined)[];
  /** It prints one page wide, and as many long as it takes. */
  print?: "portrait" | "landscape";
  /** With `print`: a line at the foot of each page, before its number and the number of pages. */
  footer?: string;
}

export interface SheetContent extends SheetFeatures {
  blocks: Block[];
  /** Of the first columns, in characters. */
  widths?: number[];
  /** By row, in points. */
  heights?: Record<number, number>;
}

/** What a sheet holds. */
export interface SheetCells {
  name: string;
  /** From A1, with the results of formulas. Rows and cells may be absent. */
  values: CellValue[][];
  /** Each with the area that it spills over. */
  formulas: (Area & { formula: string })[];
  /** The names that point at this sheet. */
  names?: NamedArea[];
}

/** An area of more rows than this, such as a whole column, ends where the sheet's contents do. */
export const TALL_ROWS = 10_000;

export function valuesIn({ values }: Pick<SheetCells, "values">, { row, column, rows, columns }: Area): CellValue[][] {
  const height = rows > TALL_ROWS ? Math.max(1, Math.min(rows, values.length - row)) : rows;
  return Array.from({ length: height }, (_, i) =>
    Array.from({ length: columns }, (__, j) => values[row + i]?.[column + j] ?? null),
  );
}

export function valueBlock(row: number, column: number, values: CellValue[][], style?: CellStyle): Block {
  return { row, column, rows: values.length, columns: values[0].length, values, style };
}

export function forEachCell(
  { row, column, rows, columns }: Area,
  visit: (row: number, column: number, i: number, j: number) => void,
): void {
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) visit(row + i, column + j, i, j);
}

/** In Excel's codes, where & begins one, and which may have 255 characters. */
export function footerCodes(footer: string): string {
  return `${footer.slice(0, 110).replaceAll("&", "&&")} · &P/&N`;
}
