// Writes examples/*.xlsx from the templates, with the results of their formulas as cached values.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { SheetFile } from "../files/book";
import { writeXlsx } from "../files/xlsx";
import { valuesSheetName } from "../src/workbook/address";
import { TEMPLATES } from "../src/jobs/list";
import { calculate } from "./calculate";
import { pb } from "./formulas";
import { templateBook } from "./template-book";

/** Fixed, so that a workbook whose contents have not changed keeps its bytes. */
const DATE = new Date("2026-01-01T00:00:00Z");

/** LibreOffice recalculates every spilling formula on opening, whatever is cached, so it needs a sheet with none. */
function valuesOnly(results: SheetFile, title: string): SheetFile {
  const notes = [
    "The results of the example, as values only.",
    "The next sheets have the inputs and the formulas, which need Crossfloat.",
  ];
  return {
    ...results,
    name: valuesSheetName(title, []),
    formulas: [],
    values: results.values.map((row, i) => (notes[i - 1] ? [notes[i - 1]] : row)),
  };
}

async function writeExamples(): Promise<void> {
  for (const template of TEMPLATES) {
    const sheets = templateBook(template);
    const errors = await calculate(sheets, (name, args) => pb(name, ...args));
    if (errors.size > 0) throw new Error([...errors].join("\n"));
    const path = join(__dirname, "..", "examples", `${template.id}.xlsx`);
    writeFileSync(path, await writeXlsx([valuesOnly(sheets[1], template.title), ...sheets], DATE));
  }
}

void writeExamples();
