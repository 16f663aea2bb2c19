// A laboratory's logo. A workbook's cells are all that every host can read, so it is kept in them as text.
import { checkLimit } from "../limits";
import { isRefusal, refuse } from "../refusal";
import { STYLES, valueBlock, type SheetCells, type SheetContent } from "../workbook/content";
import { pictureType } from "./picture";

const MARK = "Crossfloat logo";
const CELL_LENGTH = 2000;
const PICTURE = /^data:image\/(?:png|jpeg);base64,([A-Za-z\d+/]+={0,2})$/;

export function base64Of(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/** A picture's file as a data URL. */
export function logoOf(bytes: Uint8Array): string {
  checkLimit(bytes.length, "logoBytes", "bytes in the logo");
  return `data:image/${pictureType(bytes)};base64,${base64Of(bytes)}`;
}

export function logoSheetIn<Sheet extends SheetCells>(sheets: readonly Sheet[]): Sheet | undefined {
  return sheets.find(({ values }) => values[0]?.[0] === MARK);
}

/** @param rows How many the sheet has now. They are all replaced. */
export function logoSheet(logo: string, rows = 0): SheetContent {
  const pieces = Array.from({ length: Math.max(rows - 2, Math.ceil(logo.length / CELL_LENGTH)) }, (_, i) => [
    logo.slice(i * CELL_LENGTH, (i + 1) * CELL_LENGTH),
  ]);
  return {
    blocks: [
      valueBlock(0, 0, [[MARK]], STYLES.title),
      valueBlock(1, 0, [["The picture on this workbook's certificates, as text. Do not edit it."]], STYLES.note),
      { ...valueBlock(2, 0, pieces), format: "@" },
    ],
    // Its long lines would otherwise fill dozens of pages when the whole workbook is printed.
    print: "portrait",
  };
}

function isWhole(logo: string): boolean {
  const base64 = PICTURE.exec(logo)?.[1];
  if (!base64 || base64.length % 4 !== 0) return false;
  try {
    return logoOf(Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0))) === logo;
  } catch (error) {
    if (isRefusal(error)) return false;
    throw error;
  }
}

/** As a data URL. */
export function readLogo(sheets: readonly SheetCells[]): string | undefined {
  const sheet = logoSheetIn(sheets);
  if (!sheet) return undefined;
  const logo = Array.from(sheet.values.slice(2), (row) => row?.[0] || "").join("");
  return isWhole(logo) ? logo : refuse(`The sheet "${sheet.name}" was edited. Choose the logo again, or delete it.`);
}
