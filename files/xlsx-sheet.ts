import { cellAt, localAddress, parseAddress, type Area } from "../src/workbook/address";
import { isErrorValue } from "../src/workbook/content";
import { WIDTHS, type CellOutline, type Look, type SheetOutline } from "./outline";
import { richText, type RichText } from "./rich-text";
import { attributes, child, elements, unescapeXml, type XmlElement } from "./xml";

/** What the sheets of a workbook share. */
export interface Shared {
  strings: RichText[];
  looks: Look[];
}

/** The forms of the values that are read. Of anything else SheetJS would take the start, as 1 of "1,5". */
const FORMS: Record<string, RegExp | undefined> = {
  n: /^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?$/,
  b: /^(0|1|true|false)$/i,
  d: /^(\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?Z?)?|\d\d:\d\d(:\d\d(\.\d+)?)?)$/,
};

/** A shared or inline string: plain text, runs, or both. A phonetic guide is no part of it. */
export function readString(xml: string): RichText {
  const textIn = (content: string): string => unescapeXml(child(content, "t")?.content ?? "");
  return richText([
    { text: textIn(xml.split(/<r(?:Ph)?[\s>]/, 1)[0]), raised: false },
    ...Array.from(elements(xml, "r"), ({ content }) => ({
      text: textIn(content),
      raised: attributes(child(content, "vertAlign")).val === "superscript",
    })),
  ]);
}

function areaOf(address: string | undefined): Area {
  const area = parseAddress(address ?? "", "");
  if (!area) throw new Error(`"${address}" is no address`);
  return { row: area.row, column: area.column, rows: area.rows, columns: area.columns };
}

function textOf(type: string, value: string | undefined, content: string, strings: RichText[]): RichText | undefined {
  const inline = child(content, "is");
  if (inline) return readString(inline.content);
  if (value === undefined) return undefined;
  if (type === "str" || type === "inlineStr") return { plain: unescapeXml(value) };
  const token = value.trim();
  if (token === "" || FORMS[type]?.test(token)) return undefined;
  if (type !== "s") return { plain: isErrorValue(token) ? token : "#VALUE!" };
  const shared = strings[Number(token)];
  if (!shared) throw new Error(`the shared text ${token} is missing`);
  return shared;
}

/** Array formulas go as plain ones, since SheetJS compares every cell with each of them. */
function formulaXml(formula: XmlElement | undefined): string {
  if (!formula) return "";
  const { t, si } = attributes(formula);
  return `<f${t === "shared" ? ` t="shared" si="${Number(si)}"` : ""}>${formula.content}</f>`;
}

function spillOf(formula: XmlElement | undefined): Area | undefined {
  const { t, ref } = attributes(formula);
  return t === "array" && ref ? areaOf(ref) : undefined;
}

function readWidths(xml: string): (number | undefined)[] {
  const widths: (number | undefined)[] = [];
  for (const { min, max, width } of Array.from(elements(xml, "col"), attributes))
    for (let column = Math.max(1, Number(min)); column <= Math.min(Number(max), WIDTHS); column++)
      widths[column - 1] = Number(width) || undefined;
  return Array.from(widths);
}

/** A worksheet's outline, and a plain form of it for SheetJS, with only its booleans, dates and formulas. */
export function readSheet(
  name: string,
  xml: string,
  { strings, looks }: Shared,
): Omit<SheetOutline, "key"> & { xml: string } {
  const sheet = child(xml, "worksheet");
  if (!sheet) throw new Error(`the sheet "${name}" is missing`);
  const cells: CellOutline[] = [];
  const plain: string[] = [];
  let row = -1;
  for (const line of elements(child(sheet.content, "sheetData")?.content ?? "", "row")) {
    row = Number(attributes(line).r ?? row + 2) - 1;
    let column = -1;
    plain.push("<row>");
    for (const cell of elements(line.content, "c")) {
      const { r = localAddress(cellAt(row, column + 1)), s = "0", t = "n" } = attributes(cell);
      ({ row, column } = areaOf(r));
      if (looks.length === 0 && Number(s) > 0) throw new Error("its number formats are missing");
      const [formula, value] = [child(cell.content, "f"), child(cell.content, "v")?.content];
      const text = textOf(t, value, cell.content, strings);
      const token = text ? undefined : value?.trim();
      const number = token && t === "n" ? Number(token) : undefined;
      cells.push({
        row,
        column,
        look: looks[Number(s)],
        stored: Boolean(text ?? token),
        isFormula: Boolean(formula),
        spill: spillOf(formula),
        text,
        number,
      });
      if ((token && number === undefined) || formula)
        plain.push(
          `<c r="${localAddress(cellAt(row, column))}" t="${token ? t : "n"}">${formulaXml(formula)}<v>${(t === "b" ? token?.toLowerCase() : token) || 0}</v></c>`,
        );
    }
    plain.push("</row>");
  }
  return {
    name,
    cells,
    merges: Array.from(elements(sheet.content, "mergeCell"), (merge) => areaOf(attributes(merge).ref)),
    widths: readWidths(child(sheet.content, "cols")?.content ?? ""),
    xml: `<worksheet><sheetData>${plain.join("")}</sheetData></worksheet>`,
  };
}
