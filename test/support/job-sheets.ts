// A template's sheets as plain cells that a test fills in, with no spreadsheet.
import { pb } from "../../scripts/formulas";
import { templateBook } from "../../scripts/template-book";
import { TEMPLATES } from "../../src/jobs/list";
import { valuesIn } from "../../src/workbook/content";
import { findName } from "../../src/workbook/names";

export class JobSheets {
  constructor(id, filling = "example") {
    this.template = TEMPLATES.find((template) => template.id === id);
    this.sheets = templateBook(this.template, filling);
    [this.inputs] = this.sheets;
    this.standards = this.sheets.find(({ name }) => name === "Standards");
  }

  /** Gives an assembly a coarse mesh, in the empty row below it. That is quicker, and serves most tests as well. */
  coarse() {
    if (!this.template.fields?.assembly || this.sheetOf("Assembly") !== this.inputs) return this;
    const { values } = this.inputs;
    const start = this.rowOf("Assembly");
    const end = values.findIndex((row, i) => !row && i > start);
    if (end > 0 && !values.some((row) => row?.[0] === "accuracy")) values[end] = ["accuracy", 0.05];
    return this;
  }

  /** The index of the row that starts with a name, below a title. */
  rowOf(title, name = `[${title}]`, sheet = this.sheetOf(title)) {
    const start = sheet.values.findIndex((row) => row?.[0] === `[${title}]`);
    return sheet.values.findIndex((row, i) => i >= start && row?.[0] === name);
  }

  sheetOf(title) {
    return this.sheets.find(({ values }) => values.some((row) => row?.[0] === `[${title}]`));
  }

  /** Types from the second column on, in rows by their names. Undefined leaves a cell as it is. */
  fill(title, rows) {
    for (const [name, cells] of Object.entries(rows)) {
      const row = this.sheetOf(title).values[this.rowOf(title, name)];
      [cells].flat().forEach((cell, j) => cell !== undefined && (row[j + 1] = cell));
    }
    return this;
  }

  /** Types into the rows below a table's header. */
  type(title, rows, header = this.rowOf(title) + 1) {
    rows.forEach((cells, i) => (this.sheetOf(title).values[header + 1 + i] = cells));
    return this;
  }

  /** @param blank How an empty cell arrives. */
  cells(name, blank = null) {
    const area = findName(this.sheets, name);
    const sheet = this.sheets.find((one) => one.name === area?.sheet);
    return area ? valuesIn(sheet, area).map((row) => row.map((cell) => cell ?? blank)) : null;
  }

  call(blank = null) {
    const { id, name } = this.template;
    const firstRow = findName(this.sheets, name).row + 1;
    return { job: id, inputs: this.cells(name, blank), standards: this.cells("Standards", blank), firstRow };
  }

  part(name, blank = null) {
    const { job, inputs, standards, firstRow } = this.call(blank);
    return pb("JOB", job, inputs, standards, name, firstRow);
  }

  async answer() {
    return (await this.part("answer")).flat().join("\n");
  }
}
