// An .xlsx file as an archive of parts.
import { strFromU8, strToU8, unzipSync, zipSync, type UnzipFileInfo } from "fflate";
import { checkLimit } from "../src/limits";
import { isRefusal, refuse } from "../src/refusal";
import { crc32 } from "../src/crc32";
import { declaredChecksums } from "./checksum";
import { decodeXml } from "./xml";

export interface Archive {
  names: string[];
  /** Empty for a part that is not there. */
  xml(name: string): string;
}

const MOST_PARTS = 65_535;

/** The size is checked before anything is unpacked, and no part grows beyond the size that it declares. */
function unzip(bytes: Uint8Array): Record<string, Uint8Array> {
  let [total, count] = [0, 0];
  const measure = (part: UnzipFileInfo): boolean => {
    if (++count > MOST_PARTS) throw new Error("too many parts");
    total += part.compression === 0 ? part.size : part.originalSize;
    return false;
  };
  try {
    unzipSync(bytes, { filter: measure });
    checkLimit(total, "unzippedBytes", "bytes in the unpacked workbook");
    return unzipSync(bytes);
  } catch (error) {
    if (isRefusal(error)) throw error;
    return {};
  }
}

export function unpack(bytes: Uint8Array): Archive {
  const parts = Object.entries(unzip(bytes)).map(
    ([name, part]) => [name.replaceAll("\\", "/").replace(/^\//, ""), part] as const,
  );
  const byName = new Map(parts.map(([name, part]) => [name.toLowerCase(), part]));
  if (!byName.has("xl/workbook.xml"))
    refuse("The file is not an .xlsx workbook, nor .xlsm or .xls. It may be damaged, or in another format.");
  const checksums = declaredChecksums(bytes);
  return {
    names: parts.map(([name]) => name),
    xml(name) {
      const part = byName.get(name.toLowerCase());
      if (part && !checksums.has(crc32(part))) throw new Error(`${name} fails its checksum`);
      return part ? decodeXml(part) : "";
    },
  };
}

const PART_FEATURES: [RegExp, string][] = [
  [/^xl\/charts\//, "charts"],
  [/^xl\/media\//, "pictures"],
  [/^xl\/(threadedC|c)omments/, "comments"],
  [/^xl\/pivot/, "pivot tables"],
  [/^xl\/tables\//, "table styles"],
  [/vbaProject/, "macros"],
  [/^xl\/externalLinks\//, "links to other workbooks"],
];
const XML_FEATURES: [RegExp, string][] = [
  [/<mergeCell /, "merged cells"],
  [/<(sheet|workbook)Protection /, "protection"],
  [/<hyperlink /, "hyperlinks"],
  [/<(row|col) [^<>]*hidden="(1|true)"|state="(veryH|h)idden"/, "hidden rows, columns and sheets"],
  [/<pane /, "frozen panes"],
  [/<autoFilter /, "filters"],
  [/<(left|right|top|bottom) style=/, "borders"],
  [/<alignment [^<>]*horizontal="[cdfj]/, "centred and justified text"],
  [/<fgColor theme=/, "theme colours"],
];

/** What the workbook has that no reader takes. */
export function extraFeatures(names: readonly string[], xml: readonly string[]): string[] {
  return [
    ...PART_FEATURES.filter(([pattern]) => names.some((name) => pattern.test(name))),
    ...XML_FEATURES.filter(([pattern]) => xml.some((text) => pattern.test(text))),
  ].map(([, feature]) => feature);
}

const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const DYNAMIC_ARRAYS =
  `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<metadata xmlns="${MAIN}" xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray">` +
  '<metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1" pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" coerce="1" cellMeta="1"/></metadataTypes>' +
  '<futureMetadata name="XLDAPR" count="1"><bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}"><xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata>' +
  '<cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>';

/**
 * Adds what ExcelJS cannot write: names that are formulas, rules that end the search for a style, and the mark of a
 * dynamic array on every array formula, so that Excel lets it spill and does not fix its size.
 */
export function completed(bytes: Uint8Array, definedNames: string): Uint8Array {
  const parts = Object.fromEntries(Object.entries(unzipSync(bytes)).filter(([name]) => !name.endsWith("/")));
  const edit = (name: string, from: string | RegExp, to: string): void =>
    void (parts[name] = strToU8(strFromU8(parts[name]).replace(from, to)));
  for (const name of Object.keys(parts))
    if (/^xl\/worksheets\/[^/]+\.xml$/.test(name)) {
      edit(name, /<c ([^>]*)>(?=<f t="array")/g, '<c $1 cm="1">');
      edit(name, /<cfRule /g, '$&stopIfTrue="1" ');
    }
  edit("xl/workbook.xml", "</sheets>", `$&${definedNames.replaceAll("$", "$$$$")}`);
  parts["xl/metadata.xml"] = strToU8(DYNAMIC_ARRAYS);
  edit(
    "[Content_Types].xml",
    "</Types>",
    '<Override PartName="/xl/metadata.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheetMetadata+xml"/></Types>',
  );
  edit(
    "xl/_rels/workbook.xml.rels",
    "</Relationships>",
    '<Relationship Id="rIdMetadata" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/sheetMetadata" Target="metadata.xml"/></Relationships>',
  );
  // A fixed date makes the same workbook give the same bytes.
  return zipSync(parts, { mtime: new Date(2000, 0, 1) });
}
