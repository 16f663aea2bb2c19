// SheetJS gives dates and formulas, and the numbers of an .xls file. It has no fonts or superscripts, and takes a formula with no result for 0,
// so each format has a reader for an outline of the workbook, which also keeps from SheetJS the parts that it fails on.
import type { Area } from "../src/workbook/address";
import type { CellStyle } from "../src/workbook/content";
import type { RichText } from "./rich-text";
import type { Features } from "./xlsx-features";
import type { StoredName } from "./xlsx-names";

export interface Look {
  style: CellStyle;
  /** The code of a number format, or the number of a built-in one. */
  format: string | number;
}

export interface CellOutline {
  row: number;
  column: number;
  look?: Look;
  /** Whether the file holds a value for it, be that empty text. */
  stored: boolean;
  isFormula: boolean;
  /** The area of its array formula, in place of what SheetJS gives. */
  spill?: Area;
  /** Its text or error, in place of what SheetJS gives. */
  text?: RichText;
  /** Its number, likewise. */
  number?: number;
}

export interface SheetOutline {
  name: string;
  /** Its name in the file for SheetJS. */
  key: string;
  cells: CellOutline[];
  merges: Area[];
  widths: (number | undefined)[];
  features?: Features;
}

export interface Outline {
  /** The file for SheetJS. */
  bytes: Uint8Array;
  sheets: SheetOutline[];
  names?: StoredName[];
  notKept: string[];
  /** Whether the file asks to be calculated when it is opened. */
  calculatesOnLoad: boolean;
}

/** The widths of this many columns are kept. */
export const WIDTHS = 200;

export const DATES_1904 = "1904 date system (its dates show four years early)";
