// The sheets of a template: its inputs under its answer, its results, and the standards that all jobs share.
import { readSections } from "../cells/sections";
import { nameKey } from "../cells/vocabulary";
import { cellAt, freeSheetName, type Area } from "./address";
import { STYLES, valueBlock, type Block, type SheetCells, type SheetContent, type StyleRule } from "./content";
import { FORM_WIDTHS, FormLayout, listName } from "./form";
import { fitted, freeName } from "./names";
import { ANSWER_ROWS, NOT_CALCULATED, NOTE } from "./report";
import type { Filling, FormRow, StandardKind, StandardSection, Template } from "./template";

/** The name of the sheet of standards, and of its cells. */
export const STANDARDS = "Standards";
export const INPUT_NOTE =
  "Fill in the yellow cells. Insert or delete whole rows as you need them: all that is below a title counts.";

const SYNTHETIC = "The example's data are synthetic. Clear this note once they are yours.";

const [ANSWER_ROW, INPUT_COLUMNS, STANDARD_COLUMNS] = [3, 20, FORM_WIDTHS.length];
const FIRST_ROW = ANSWER_ROW + ANSWER_ROWS + 1;
const LISTS: [title: string, kinds: StandardKind[]][] = [
  ["Balances", ["Balance"]],
  ["Mass sets", ["Mass set"]],
  ["Sites", ["Site"]],
  ["References", ["Balance", "Reference gauge"]],
];

export function columnOf(table: Area, index: number): Area {
  return { ...table, column: table.column + index, columns: 1 };
}

export interface SheetPlan {
  name: string;
  /** Otherwise the content goes below what the sheet has. */
  isNew: boolean;
  content: SheetContent;
}

export interface TemplatePlan {
  /** In the order of their tabs. */
  sheets: SheetPlan[];
  /** The one with the inputs. */
  sheet: string;
  /** What the pane's fields should then hold: text, or an expression for `evaluate`. */
  fields: Record<string, string>;
}

/** What the workbook has already. */
export interface Existing {
  sheets: readonly string[];
  names: readonly string[];
  /** The sheet that the name Standards is on. */
  standards?: SheetCells;
}

function answerRules(): StyleRule[] {
  const [area, first] = [{ row: ANSWER_ROW, column: 0, rows: ANSWER_ROWS, columns: 1 }, `A${ANSWER_ROW + 1}`];
  const begins = (cell: string, text: string): string => `LEFT(${cell},${text.length})="${text}"`;
  return [
    { ...area, formula: `=${begins(`$A$${ANSWER_ROW + 1}`, NOT_CALCULATED)}`, style: { color: "#B10E1C" } },
    { ...area, formula: `=OR(${begins(first, NOTE)},${begins(first, " ")})`, style: { color: "#616161" } },
    { ...area, formula: `=${first}<>""`, style: { bold: true, color: "#0F548C" } },
  ];
}

/** In the report a title follows an empty row, and two rows of headings follow the title. */
function reportRules(): StyleRule[] {
  const area = { row: FIRST_ROW, column: 0, rows: 20_000, columns: 12 };
  const isTitle = (above: number): string => {
    const row = FIRST_ROW + 1 - above;
    return `AND($A${row}<>"",$B${row}&$E${row}&$A${row - 1}&$B${row - 1}&$D${row - 1}="")`;
  };
  const row = FIRST_ROW + 1;
  return [
    { ...area, formula: `=AND(${isTitle(1)},A${row}<>"")`, style: { bold: true, fill: STYLES.header.fill } },
    { ...area, formula: `=AND(${isTitle(2)},A${row - 1}<>"")`, style: { fill: STYLES.header.fill } },
    { ...area, columns: 1, formula: `=${isTitle(0)}`, style: { bold: true, color: STYLES.section.color } },
  ];
}

function top(title: string, lines: [string, string], answer: string, source?: string): Block[] {
  return [
    ...(source ? [valueBlock(0, 3, [[source]], { ...STYLES.caution, align: "left" })] : []),
    valueBlock(0, 0, [[title]], STYLES.title),
    valueBlock(1, 0, [[lines[0]]], STYLES.note),
    valueBlock(2, 0, [[lines[1]]], STYLES.note),
    { ...cellAt(ANSWER_ROW, 0), formula: answer },
  ];
}

/** Writes standards on a new sheet, or below those that a sheet has. */
export function standardsPlan(standards: readonly StandardSection[], filling: Filling, existing: Existing): SheetPlan {
  const sheet = existing.standards;
  const band = sheet?.names?.find(({ name }) => name === STANDARDS);
  const used = sheet && band && fitted(band, sheet);
  // The spare rows of the last table are coloured but empty.
  const layout = new FormLayout(used ? used.row + used.rows + 11 : 0, filling);
  if (!sheet) {
    layout.line(STANDARDS, STYLES.title);
    layout.line(
      "Enter each balance, mass set, reference gauge and site once. Each job picks them by name.",
      STYLES.note,
    );
    layout.line(
      "For another, copy a whole section, from column A to J, to below the last. Give it its own name.",
      STYLES.note,
    );
    layout.row++;
  }
  for (const { section, names, details } of standards) layout.section(section, names?.[filling], details);
  const { blocks, choices, heights } = layout;
  if (sheet) return { name: sheet.name, isNew: false, content: { blocks, choices, heights } };

  const names = [{ name: STANDARDS, ...cellAt(0, 0), columns: STANDARD_COLUMNS, open: true }];
  const content: SheetContent = {
    blocks,
    names,
    choices,
    heights,
    widths: FORM_WIDTHS,
    print: "landscape",
    footer: STANDARDS,
  };
  return { name: freeSheetName(STANDARDS, existing.sheets), isNew: true, content };
}

/** The entries of the drop-down lists of standards. They have a sheet of their own, clear of the rows that users delete. */
function listsPlan({ sections }: Template, existing: Existing): SheetPlan[] {
  const picks = sections.some((section) => "settings" in section && section.settings.some((row) => row.picks));
  if (!picks || LISTS.every(([, kinds]) => existing.names.includes(listName(kinds)))) return [];
  const content: SheetContent = {
    blocks: [
      valueBlock(
        0,
        0,
        [["The jobs' drop-down lists, which follow the sheet of standards. Type nothing here."]],
        STYLES.note,
      ),
      ...LISTS.flatMap(([title, kinds], column): Block[] => [
        valueBlock(1, column, [[title]], STYLES.header),
        { ...cellAt(2, column), formula: `=PB.STANDARDS(${STANDARDS},"${kinds.join(", ")}")` },
      ]),
    ],
    names: LISTS.map(([, kinds], column) => ({ name: listName(kinds), ...cellAt(2, column), open: true })),
    widths: LISTS.map(() => 24),
    print: "landscape",
  };
  return [{ name: freeSheetName("Lists", existing.sheets), isNew: true, content }];
}

/** Those that the workbook needs for a template. An empty job picks from what is there, and adds to that only what is lacking. */
function lackingStandards(
  { standards = [], emptyStandards = standards }: Template,
  filling: Filling,
  existing: Existing,
): StandardSection[] {
  const cells = existing.standards?.values.map((row) => row?.slice(0, 2) ?? []) ?? [];
  const present = readSections(
    Array.from(cells, (row = []) =>
      [0, 1].map((j) => (typeof row[j] === "string" && !row[j].startsWith("#") ? row[j] : null)),
    ),
    STANDARDS,
  );
  return (filling === "empty" ? emptyStandards : standards).filter(
    ({ section, names }) =>
      !present.some(
        ({ title, label }) =>
          nameKey(title) === nameKey(section.title) &&
          (!names || filling === "empty" || label.toLowerCase() === names.example.toLowerCase()),
      ),
  );
}

export function planTemplate(
  template: Template,
  filling: Filling,
  existing: Existing = { sheets: [], names: [] },
): TemplatePlan {
  const { id, title, summary, sections, standards = [], fields = {}, firstWidth = 35 } = template;
  const lacking = lackingStandards(template, filling, existing);
  const sheet = freeSheetName(title, existing.sheets);
  const results = freeSheetName(`${sheet.slice(0, 23)} results`, [...existing.sheets, sheet]);
  const name = freeName(template.name, existing.names);
  const call = (part: string, more = ""): string =>
    `PB.JOB("${id}",${name},${standards.length > 0 ? STANDARDS : ""},"${part}"${more})`;

  // An empty job starts with the empty standards that it brings, and never with someone's real or example ones.
  const picked = ({ example, picks }: FormRow): string | undefined =>
    picks && filling === "empty" ? lacking.find(({ names }) => names?.example === example)?.names?.empty : undefined;
  const layout = new FormLayout(FIRST_ROW, filling, picked);
  for (const section of sections) layout.section(section);
  layout.keepText(sections[sections.length - 1]);
  const source = filling === "example" ? (template.source ?? SYNTHETIC) : undefined;
  const cell = `$A$${FIRST_ROW + 1}`;
  const [here, there] = [`,ROW(${cell})`, `,ROW('${sheet.replaceAll("'", "''")}'!${cell})`];
  const inputs: SheetContent = {
    blocks: [...top(title, [summary, INPUT_NOTE], `=${call("answer", here)}`, source), ...layout.blocks],
    names: [{ name, ...cellAt(FIRST_ROW, 0), columns: INPUT_COLUMNS, open: true }],
    choices: layout.choices,
    heights: layout.heights,
    rules: answerRules(),
    widths: FORM_WIDTHS,
    print: "landscape",
    footer: title,
  };
  const lines: [string, string] = [
    `From the inputs on the job's own sheet. All of this is calculated: keep the sheet clear below it.`,
    "The figures are rounded text. For a table's numbers, with all digits, give PB.JOB its title as the part.",
  ];
  const report: SheetContent = {
    blocks: [
      ...top(`${title}: results`, lines, `=${call("answer", there)}`, source),
      { ...cellAt(FIRST_ROW, 0), formula: `=${call("report", there)}` },
    ],
    rules: [...answerRules(), ...reportRules()],
    columnStyles: [{ align: "left" }, ...Array.from({ length: 11 }, () => ({ align: "right" }) as const)],
    widths: [firstWidth, ...Array<number>(11).fill(15)],
    print: "landscape",
    footer: `${title}: results`,
  };
  return {
    sheet,
    sheets: [
      { name: sheet, isNew: true, content: inputs },
      { name: results, isNew: true, content: report },
      ...(lacking.length > 0 ? [standardsPlan(lacking, filling, existing)] : []),
      ...listsPlan(template, existing),
    ],
    fields: Object.fromEntries(
      Object.entries(fields).map(([field, value]) => [field, typeof value === "string" ? value : call(value.part)]),
    ),
  };
}
