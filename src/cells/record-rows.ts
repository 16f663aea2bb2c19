// Finds the rows of a record in a range, whatever its layout.
import { refuse, show, within } from "../refusal";
import { enterNote } from "./account";
import { isEmptyRow, isVoid, looksNumeric, textOf, transpose, type Cell, type Grid } from "./grid";
import { uncertaintyQualifiers, unitOf, type Label } from "./label";
import { isNoteName } from "./notes";
import { checkQualifiers, OF_UNCERTAINTY, type Qualifiers } from "./qualifiers";
import type { UncertaintyCells, WidthCell } from "./uncertainty";
import { UNCERTAINTY_COLUMNS } from "./uncertainty-columns";
import { vocabularyOf } from "./vocabulary";
import type { Unit } from "../units/unit";

export interface RecordRow extends UncertaintyCells {
  /** Counted from 1 within the range. */
  number: number;
  name: string;
  value: Cell;
  unit: string;
  /** The unit in the heading of the values. */
  columnUnit?: Unit;
  /** The text in columns of notes, and in columns with no heading. */
  notes: string[];
}

const COLUMNS = vocabularyOf({
  name: {
    aliases: ["field", "quantity", "parameter", "term", "input", "property", "variable", "item", "input quantity"],
  },
  value: { aliases: ["estimate", "values"] },
  unit: { aliases: ["units", "uom"] },
  ...UNCERTAINTY_COLUMNS,
  note: { aliases: ["source"] },
  symbol: {},
});

type Column = (typeof COLUMNS.names)[number];

interface Layout {
  at: Partial<Record<Column, number>>;
  valueUnit?: Unit;
  widths: (Omit<WidthCell, "cell"> & { index: number })[];
  /** Columns that are headed as notes. */
  notes: number[];
}

/** Without a header row the columns come in this order, from the first that is in use. */
function standardLayout(grid: Grid): Layout {
  let first = 0;
  while (first < grid[0].length - 1 && grid.every((row) => isVoid(row[first]))) first++;
  return {
    at: {
      name: first,
      value: first + 1,
      unit: first + 2,
      uncertainty: first + 3,
      k: first + 4,
      distribution: first + 5,
    },
    widths: [{ index: first + 3, qualifiers: {} }],
    notes: [],
  };
}

function isHeader(row: readonly Cell[]): boolean {
  if (!row.some((cell) => typeof cell === "string" && /^\D/.test(cell) && COLUMNS.match(cell)?.name === "value"))
    return false;
  return row.some((cell) => typeof cell === "string" && COLUMNS.match(cell)?.name === "name");
}

function widthOf(column: Column, label: Label): Qualifiers {
  checkQualifiers(label.qualifiers, OF_UNCERTAINTY, "an uncertainty");
  return { ...uncertaintyQualifiers(label), ...(column === "relative uncertainty" && { relative: true }) };
}

function headerLayout(row: readonly Cell[]): Layout {
  const layout: Layout = { at: {}, widths: [], notes: [] };
  row.forEach((cell, j) => {
    if (isVoid(cell)) return;
    const text = String(cell);
    const found = COLUMNS.match(text);
    if (found ? found.name === "note" : isNoteName(text)) return void layout.notes.push(j);
    const { name, label } = found ?? COLUMNS.reject(text, "column");
    if (layout.at[name] !== undefined) refuse(`There are two "${name}" columns.`);
    layout.at[name] = j;
    if (name.endsWith("uncertainty"))
      return void layout.widths.push({ index: j, unit: unitOf(label), qualifiers: widthOf(name, label) });
    checkQualifiers(label.qualifiers, [], `the column "${name}"`);
    if (name === "value") layout.valueUnit = unitOf(label);
    else if (unitOf(label)) refuse(`The column "${name}" has no unit.`);
  });
  return layout;
}

function readRow(cells: readonly Cell[], number: number, { at, valueUnit, widths }: Layout): RecordRow {
  const cell = (index: number | undefined): Cell => (index === undefined ? null : (cells[index] ?? null));
  return {
    number,
    name: textOf(cell(at.name)),
    value: cell(at.value),
    unit: textOf(cell(at.unit)),
    columnUnit: valueUnit,
    widths: widths.map(({ index, unit, qualifiers }) => ({ cell: cell(index), unit, qualifiers })),
    k: cell(at.k),
    distribution: cell(at.distribution),
    dof: cell(at.dof),
    notes: [],
  };
}

/**
 * The rows of a record, and the titles above its first header. Header rows may recur, so that records can be stacked in one range.
 * @param isField Tells a field from a title, and a record typed across from one typed down.
 */
export function recordRows(
  cells: Grid,
  argument: string,
  isField: (name: string) => boolean,
): { rows: RecordRow[]; titles: string[] } {
  const named = (line: readonly Cell[]): number =>
    line.filter((cell) => typeof cell === "string" && isField(cell)).length;
  const across =
    cells.length <= 3 &&
    cells[0].length > 2 &&
    !cells.some(isHeader) &&
    named(cells[0]) > 2 &&
    named(cells.map((row) => row[0])) === 1;
  const grid = across ? transpose(cells) : cells;
  const headers = grid.map(isHeader);
  const firstHeader = headers.indexOf(true);
  let layout = standardLayout(grid);
  const [rows, titles]: [RecordRow[], string[]] = [[], []];
  grid.forEach((line, i) => {
    if (isEmptyRow(line)) return;
    const place = `${argument}, row ${i + 1}`;
    within(place, () => {
      if (headers[i]) return void (layout = headerLayout(line));
      const row = readRow(line, i + 1, layout);
      // Above the first header stand titles, or the rows of a record that has no header.
      if (i < firstHeader && !isField(row.name) && (!looksNumeric(row.value) || isNoteName(row.name))) {
        titles.push(line.map(textOf).filter(Boolean).join(" "));
        return enterNote(place, titles[titles.length - 1]);
      }
      const known = Object.values(layout.at);
      line.forEach((cell, j) => {
        if (j === layout.at.symbol && !isVoid(cell)) enterNote(place, cell as string);
        if (isVoid(cell) || known.includes(j)) return;
        if (!layout.notes.includes(j) && looksNumeric(cell) && !/\p{L}{4,} \p{L}/u.test(String(cell)))
          refuse(`${show(cell)} stands in a column with no heading. Add a header row that names it.`);
        row.notes.push(String(cell));
        enterNote(place, cell as string);
      });
      rows.push(row);
    });
  });
  return { rows, titles };
}
