// A certificate as a PDF with its DCC attached. pdfmake and its fonts are large: import this file only on demand.
import { utf8ToBytes } from "@noble/hashes/utils.js";
import pdfMake from "pdfmake/build/pdfmake";
import fonts from "pdfmake/build/vfs_fonts";
import type { Content, ContentTable, CustomTableLayout, TableCell, TDocumentDefinitions } from "pdfmake/interfaces";
import { refuse, show } from "../refusal";
import { largest, sum } from "../statistics";
import { VERSION } from "../version";
import { fileNameOf, writeDcc } from "./dcc";
import type { Certificate } from "./document";
import { layOut, type Element, type Layout, type TextTable } from "./layout";
import { base64Of } from "./logo";
import { codeOf } from "./markup";
import { DAMAGED } from "./picture";
import { PLOT_WIDTH, plotSvg } from "./plot";
import { columnWidths, decimalIndents } from "./widths";
import { wordingIn, type Wording } from "./wording";

// Each font that is added is decoded at once, and the italics are not used.
pdfMake.addVirtualFileSystem(Object.fromEntries(Object.entries(fonts).filter(([name]) => !name.includes("Italic"))));
pdfMake.setUrlAccessPolicy(() => false);

/** In points. */
const [MARGIN, PADDING, LABEL_WIDTH, LOGO_WIDTH] = [54, 4, 150, 150];
const PAPER_WIDTHS = { A4: 595.28, Letter: 612 };
/** The mean width of a character in a table. */
const CHARACTER = 4.9;
/** That of a digit. */
const DIGIT = 4.78;
/** What may take more lines than this is let run over pages: pdfmake drops the end of a block that must stay whole and cannot. */
const MOST_LINES = 45;
/** A table of no more rows is kept on one page. */
const SHORT_TABLE = 14;
const [BLUE, GREY, RED] = ["#0F548C", "#616161", "#B10E1C"];

function ruled(heads: number): CustomTableLayout {
  const isEdge = (i: number, rows: number): boolean => i === 0 || i === heads || i === rows;
  return {
    vLineWidth: () => 0,
    hLineWidth: (i, { table }) => (isEdge(i, table.body.length) ? 0.6 : i < heads ? 0 : 0.25),
    hLineColor: (i, { table }) => (isEdge(i, table.body.length) ? BLUE : "#D1D1D1"),
    fillColor: (row) => (row < heads ? "#EBF3FC" : null),
    paddingLeft: () => PADDING,
    paddingRight: () => PADDING,
    paddingTop: (row) => (row > 0 && row < heads ? 0 : 2),
    paddingBottom: (row) => (row < heads - 1 ? 0 : 1),
  };
}

const UNRULED: CustomTableLayout = {
  vLineWidth: () => 0,
  hLineWidth: () => 0,
  paddingLeft: () => 0,
  paddingTop: () => 1,
  paddingBottom: () => 1,
};

/** At most, at so many characters a line. */
function linesIn(text: string, length: number): number {
  return sum(text.split("\n").map((line) => Math.max(1, Math.ceil(line.length / length))));
}

const rowLines = (row: readonly string[]): number => largest(row.map((text) => linesIn(text, 60 / row.length + 10)));

function linesOf(element: Element): number {
  if ("table" in element) return 3 + sum(element.table.rows.map(rowLines));
  if ("facts" in element) return sum(element.facts.map(rowLines));
  if ("plot" in element) return element.plot.toScale ? 24 : 15;
  return 1 + ("paragraph" in element ? linesIn(element.paragraph, 70) : 1);
}

function tableContent(table: TextTable, width: number): ContentTable {
  const { header, units, rows, numeric } = table;
  const cell = (text: string, j: number, indent = 0, bold?: boolean): TableCell => ({
    text,
    bold,
    alignment: numeric[j] ? "right" : "left",
    margin: [!numeric[j] && numeric[j - 1] ? 2 * PADDING : 0, 0, indent * DIGIT, 0],
  });
  const heads = [header, ...(units ? [units] : [])].map((row, i) => row.map((text, j) => cell(text, j, 0, i === 0)));
  const indents = decimalIndents(table);
  const areShort = rows.every((row) => rowLines(row) <= MOST_LINES);
  return {
    table: {
      headerRows: heads.length,
      keepWithHeaderRows: Number(areShort),
      dontBreakRows: areShort,
      widths: columnWidths(table, width / CHARACTER).map((characters) => characters * CHARACTER - 2 * PADDING),
      body: [...heads, ...rows.map((row, i) => row.map((text, j) => cell(text, j, indents[i][j])))],
    },
    layout: ruled(heads.length),
    fontSize: 8.5,
    margin: [0, 2, 0, 8],
  };
}

function contentOf(element: Element, width: number, say: Wording): Content {
  if ("heading" in element)
    return { text: element.heading, fontSize: 11.5, bold: true, color: BLUE, margin: [0, 10, 0, 3] };
  if ("paragraph" in element) return { text: element.paragraph, bold: element.strong, margin: [0, 0, 0, 5] };
  if ("table" in element) return tableContent(element.table, width);
  if ("plot" in element)
    return { svg: plotSvg(element.plot, say), font: "Roboto", width: PLOT_WIDTH, margin: [0, 2, 0, 6] };
  const body = element.facts.map(([label, text]) => [{ text: label, color: GREY }, { text }]);
  return {
    table: { widths: [LABEL_WIDTH, width - LABEL_WIDTH - 2 * PADDING], body },
    layout: UNRULED,
    margin: [0, 0, 0, 4],
  };
}

/** A heading and its words stay with the first table or plot below them, and a short table stays whole. */
function bodyOf(elements: readonly Element[], width: number, say: Wording): Content[] {
  const body: Content[] = [];
  let lead: Element[] = [];
  const close = (isBeforeLongTable = false): void => {
    const stack = lead.map((element) => contentOf(element, width, say));
    const isWhole = !isBeforeLongTable && body.length > 0 && sum(lead.map(linesOf)) <= MOST_LINES;
    if (stack.length > 0) body.push(isWhole ? { stack, unbreakable: true } : { stack, headlineLevel: 1 });
    lead = [];
  };
  for (const element of elements) {
    if ("heading" in element) close();
    if ("table" in element && element.table.rows.length > SHORT_TABLE) {
      close(true);
      body.push(contentOf(element, width, say));
      continue;
    }
    lead.push(element);
    if ("table" in element || "plot" in element) close();
  }
  close();
  return body;
}

function headOf({ letterhead, title, number, draft }: Layout, width: number, logo?: string): Content[] {
  const [name, ...address] = letterhead;
  const sender: Content[] = [
    { text: name, fontSize: 12, bold: true },
    { text: address.join("\n"), color: GREY, fontSize: 9 },
  ];
  const picture: Content = logo ? { image: logo, fit: [LOGO_WIDTH, 60], alignment: "right" } : "";
  const warning = (heading: string, reasons: string[]): Content => ({
    table: {
      widths: [width - 10],
      body: [[[{ text: heading, bold: true }, { ul: reasons.map((text) => ({ text })) }]]],
    },
    layout: { hLineColor: () => RED, vLineColor: () => RED },
    color: RED,
    margin: [0, 0, 0, 10],
  });
  return [
    {
      columns: [
        { stack: sender, width: logo ? width - LOGO_WIDTH - 10 : width },
        { stack: [picture], width: logo ? LOGO_WIDTH + 10 : 0 },
      ],
    },
    {
      canvas: [{ type: "line", x1: 0, y1: 0, x2: width, y2: 0, lineWidth: 1, lineColor: BLUE }],
      margin: [0, 8, 0, 14],
    },
    { text: title, fontSize: 20, bold: true, color: BLUE },
    { text: number, fontSize: 12, margin: [0, 0, 0, 10] },
    ...(draft ? [warning(draft.heading, draft.reasons)] : []),
  ];
}

function textsIn(node: unknown): string[] {
  if (typeof node === "string") return [node];
  return typeof node === "object" && node !== null ? Object.values(node).flatMap(textsIn) : [];
}

interface FontSource {
  provideFont(name: string, bold: boolean, italics: boolean): { font: { hasGlyphForCodePoint(code: number): boolean } };
}

/** A character that the font lacks would be printed as an empty box. */
function checkCharacters(layout: Layout, document: FontSource): void {
  const faces = [false, true].map((bold) => document.provideFont("Roboto", bold, false).font);
  const isLacking = (sign: string): boolean =>
    sign !== "\n" && faces.some((face) => !face.hasGlyphForCodePoint(sign.codePointAt(0) as number));
  const faulty = [...new Set(textsIn(layout))].filter((text) => [...text].some(isLacking));
  if (faulty.length === 0) return;
  const signs = [...new Set([...faulty.join("")].filter(isLacking))].slice(0, 10);
  refuse(
    `The PDF's font lacks ${signs.map((sign) => `${sign} (${codeOf(sign)})`).join(", ")}, as in ${show(faulty[0])}. It has Latin, Greek and Cyrillic letters. The sheet and the DCC can hold any.`,
  );
}

/** A picture is only known to be whole once it has been decoded. */
export async function checkLogo(image: string): Promise<void> {
  await pdfMake
    .createPdf({ content: { image } })
    .getBuffer()
    .catch(() => refuse(DAMAGED));
}

/** @param logo A data URL. */
export async function writePdf(certificate: Certificate, logo?: string): Promise<Uint8Array> {
  const { laboratory, language } = certificate;
  const [layout, say] = [layOut(certificate), wordingIn(language)];
  const { draft } = layout;
  const width = PAPER_WIDTHS[laboratory.paper] - 2 * MARGIN;
  const title = `${layout.title} ${layout.number}`;
  const picture = laboratory.showsLogo ? logo : undefined;
  if (picture) await checkLogo(picture);
  const attachment = {
    src: `data:text/xml;base64,${base64Of(utf8ToBytes(writeDcc(certificate)))}`,
    name: `${fileNameOf(certificate)}.xml`,
    description: "Digital Calibration Certificate",
    relationship: "Alternative",
  };
  const definition: TDocumentDefinitions = {
    version: "1.7",
    subset: "PDF/A-3b",
    language,
    info: { title, author: laboratory.name, creator: `Crossfloat ${VERSION}` },
    pageSize: laboratory.paper === "A4" ? "A4" : "LETTER",
    pageMargins: [MARGIN, 48, MARGIN, 60],
    defaultStyle: { fontSize: 9.5, lineHeight: 1.12, color: "#242424" },
    watermark: draft && { text: draft.mark, color: RED, opacity: 0.08, bold: true },
    files: { dcc: attachment },
    content: [
      ...headOf(layout, width, picture),
      ...bodyOf([...layout.elements, { paragraph: `— ${layout.end} —`, strong: true }], width, say),
    ],
    footer: (page, pages) => ({
      columns: [
        { text: [{ text: draft ? `${draft.mark} · ` : "", color: RED, bold: true }, title], width: width - 80 },
        { text: say.sentence("page", page, pages), alignment: "right", width: 80 },
      ],
      fontSize: 8,
      color: GREY,
      margin: [MARGIN, 20, MARGIN, 0],
    }),
    pageBreakBefore: ({ headlineLevel, startPosition }) => headlineLevel === 1 && startPosition.verticalRatio > 0.8,
  };
  const pdf = pdfMake.createPdf(definition);
  checkCharacters(layout, (await pdf.getStream()) as unknown as FontSource);
  return new Uint8Array(await pdf.getBuffer());
}
