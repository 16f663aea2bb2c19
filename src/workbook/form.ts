// Lays sections of inputs out down a sheet.
import { HINT } from "../cells/sections";
import { cellAt } from "./address";
import { STYLES, valueBlock, type Block, type CellStyle, type CellValue, type Choices } from "./content";
import {
  HINT_COLUMN,
  type Filling,
  type FormColumn,
  type FormRow,
  type FormSection,
  type StandardKind,
} from "./template";

const RECORD_HEADER = ["name", "value", "unit", "uncertainty", "k", "distribution"];
const DISTRIBUTIONS = ["normal", "rectangular", "triangular", "arcsine"];
/** Empty rows that are coloured below a table. */
const SPARE_ROWS = { example: 2, empty: 10 };
const TEXT_ROWS = 100;
/** In characters. The band of a title runs across them all. */
export const FORM_WIDTHS = [23, 19, 13, 13, 11, 15, 13, 13, 13, 13];

/** How many lines a bold heading takes. */
function linesOf(heading: string, width: number): number {
  let [lines, used] = [1, -1];
  for (const { length } of heading.split(" "))
    [lines, used] = used >= 0 && used + 1 + length > width - 1 ? [lines + 1, length] : [lines, used + 1 + length];
  return lines;
}

/** It keeps clear of a number to its left. */
function spaced(hint: string): string {
  return `  ${hint}`;
}

/** The defined name of the list of standards of these kinds. */
export function listName(kinds: readonly StandardKind[]): string {
  return kinds.length > 1 ? "Standard_references" : `Standard_${kinds[0].toLowerCase().replace(" ", "_")}s`;
}

/** The first column is to the left and the others to the right, headings and numbers alike. */
function aligned(style: CellStyle, column: number): CellStyle {
  return { ...style, align: column === 0 ? "left" : "right" };
}

export class FormLayout {
  readonly blocks: Block[] = [];
  readonly choices: Choices[] = [];
  readonly heights: Record<number, number> = {};

  /** @param picked The standard that a row starts with. */
  constructor(
    public row: number,
    private readonly filling: Filling,
    private readonly picked: (row: FormRow) => CellValue | undefined = () => undefined,
  ) {}

  line(text: string, style: CellStyle): void {
    this.put(0, text, style);
    this.row++;
  }

  /** @param label A name beside the title, for the user to change. */
  section(section: FormSection, label?: string, details: readonly FormRow[] = []): void {
    this.blocks.push({
      row: this.row,
      column: 0,
      rows: 1,
      columns: FORM_WIDTHS.length,
      style: { fill: STYLES.band.fill },
    });
    this.put(0, `[${section.title}]`, STYLES.band);
    if (label !== undefined) this.put(1, label, { ...STYLES.input, bold: true });
    this.put(label === undefined ? 2 : 3, section.hint, { ...STYLES.hint, fill: STYLES.band.fill });
    this.row++;
    for (const row of [...details, ...("settings" in section ? section.settings : [])]) this.entry(row, true);
    if ("settings" in section && section.further) this.further(section.further.names, section.further.example);
    if ("record" in section) {
      this.header(RECORD_HEADER);
      this.blocks.push(valueBlock(this.row - 1, HINT_COLUMN, [[spaced(HINT)]], STYLES.hint));
      const rows = section.freeRows && this.filling === "empty" ? [] : section.record;
      const first = this.row;
      for (const row of rows) this.entry(row, false);
      if (section.freeRows) this.freeRows(first);
    }
    if ("columns" in section) {
      const columns = section.columns.map((column) => (typeof column === "string" ? { heading: column } : column));
      this.table(columns, this.filling === "example" ? section.example : []);
    }
    this.row++;
  }

  /** After the last section: rows typed below its yellow cells keep their text too. Excel would make 0.01 of "1 %", and a date of "1-3". */
  keepText(last: FormSection): void {
    const columns = "columns" in last ? last.columns.map((column) => typeof column !== "string" && column.text) : [];
    if ("record" in last) columns[RECORD_HEADER.indexOf("uncertainty")] = true;
    columns.forEach(
      (isText, column) =>
        isText && this.blocks.push({ row: this.row - 1, column, rows: TEXT_ROWS, columns: 1, format: "@" }),
    );
  }

  private put(column: number, value: CellValue | undefined, style?: CellStyle, format?: string): void {
    this.blocks.push({ ...valueBlock(this.row, column, [[value ?? null]], style), format });
  }

  private header(headings: readonly string[]): void {
    headings.forEach((heading, j) => this.put(j, heading, aligned({ ...STYLES.header, wrap: true }, j)));
    const lines = Math.max(...headings.map((heading, j) => linesOf(heading, FORM_WIDTHS[j])));
    if (lines > 1) this.heights[this.row] = 15 * lines;
    this.row++;
  }

  private entry(row: FormRow, isSetting: boolean): void {
    const { name, hint, unit, coverage, choices, picks, preset } = row;
    const isExample = this.filling === "example";
    const input = (column: number, value: CellValue | undefined, isText = false): void =>
      // Long text runs on into the empty cells to its right.
      this.put(
        column,
        value,
        isSetting ? { ...STYLES.input, align: "left" } : aligned(STYLES.input, column),
        isText ? "@" : undefined,
      );
    this.put(0, name);
    if (!row.noValue) input(1, this.picked(row) ?? (isExample ? (row.example ?? preset) : preset), row.text);
    const options = picks ? { name: listName(picks) } : choices;
    if (options) this.choices.push({ ...cellAt(this.row, 1), options });
    if (unit) input(2, unit);
    if (coverage) {
      const uncertainty = isExample ? row.uncertainty : undefined;
      // As text, a typed "2.5 %" is not turned into 0.025.
      input(3, typeof uncertainty === "number" ? String(uncertainty) : uncertainty, true);
      if (typeof coverage === "number") input(4, coverage);
      else input(5, coverage);
      this.choices.push({ ...cellAt(this.row, 5), options: DISTRIBUTIONS });
    }
    this.put(HINT_COLUMN, spaced(hint), STYLES.hint);
    this.row++;
  }

  private further(names: readonly string[], example: Readonly<Record<string, string>>): void {
    const [entries, style] = [Object.entries(example), aligned(STYLES.input, 0)];
    this.choices.push({ ...cellAt(this.row, 0), rows: entries.length, options: names });
    for (const cells of entries) {
      cells.forEach((cell, j) => this.put(j, this.filling === "example" ? cell : undefined, style, "@"));
      this.put(HINT_COLUMN, spaced("Optional. Choose from the list; insert rows for more."), STYLES.hint);
      this.row++;
    }
  }

  /** Makes inputs of all cells of a record from a row on, with some more rows. */
  private freeRows(row: number): void {
    this.row += SPARE_ROWS[this.filling];
    const area = { row, rows: this.row - row, columns: 1 };
    RECORD_HEADER.forEach((heading, column) =>
      this.blocks.push({
        ...area,
        column,
        style: aligned(STYLES.input, column),
        format: heading === "uncertainty" ? "@" : undefined,
      }),
    );
    this.choices.splice(0, Infinity, ...this.choices.filter((list) => list.row < row), {
      ...area,
      column: 5,
      options: DISTRIBUTIONS,
    });
  }

  private table(columns: readonly FormColumn[], example: readonly CellValue[][]): void {
    this.header(columns.map(({ heading }) => heading));
    const rows = example.length + SPARE_ROWS[example.length > 0 ? "example" : this.filling];
    columns.forEach(({ text, choices }, column) => {
      const area = { row: this.row, column, rows, columns: 1 };
      const values = Array.from({ length: rows }, (_, i) => [example[i]?.[column] ?? null]);
      this.blocks.push({ ...area, values, style: aligned(STYLES.input, column), format: text ? "@" : undefined });
      if (choices) this.choices.push({ ...area, options: choices });
    });
    this.row += rows;
  }
}
