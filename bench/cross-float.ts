// The cross-float's example, with its loads floated again and again while the test piston warms.
import type { SheetFile } from "../files/book";
import { templateBook } from "../scripts/template-book";
import { CROSSFLOAT } from "../src/jobs/crossfloat/template";
import { valuesIn, type CellValue } from "../src/workbook/content";
import { findName } from "../src/workbook/names";

export interface FloatedSheet {
  sheets: SheetFile[];
  inputs: CellValue[][];
  standards: CellValue[][];
  /** The inputs with a reading of their own each time, so that no cache holds their answer. */
  changed(): CellValue[][];
}

function cellsNamed(sheets: readonly SheetFile[], name: string): CellValue[][] {
  const area = findName(sheets, name);
  const sheet = sheets.find((one) => one.name === area?.sheet);
  if (!area || !sheet) throw new Error(`The workbook has no ${name}.`);
  return valuesIn(sheet, area);
}

export function floatedSheet(points: number): FloatedSheet {
  const sections = CROSSFLOAT.sections.map((section) => {
    if (section.title !== "Readings" || !("example" in section) || !section.example) return section;
    const { example } = section;
    const row = (k: number): (typeof example)[number] =>
      example[k % example.length].with(-1, 20.5 + (0.3 * k) / points);
    return { ...section, example: Array.from({ length: points }, (_, k) => row(k)) };
  });
  const sheets = templateBook({ ...CROSSFLOAT, sections });
  const [inputs, standards] = [CROSSFLOAT.name, "Standards"].map((name) => cellsNamed(sheets, name));
  let changes = 0;
  const changed = (): CellValue[][] => inputs.with(-1, inputs[inputs.length - 1].with(5, 20.8 + 1e-4 * changes++));
  return { sheets, inputs, standards, changed };
}
