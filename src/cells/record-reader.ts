import { placed, refuse, show, within } from "../refusal";
import { isBounded } from "../uncertainty/distribution";
import type { DecimalMark } from "../units/number";
import { readQuantity } from "../units/quantity";
import { enterNote } from "./account";
import { isVoid, markOf, textOf, toGrid } from "./grid";
import { readingsOf } from "./label";
import { checkTitle, isNoteName } from "./notes";
import { SheetRecord } from "./record";
import type { CorrelationEntry, Entry } from "./record-entry";
import { isNumberField, type Fields, type NumberField, type RecordKind } from "./record-kind";
import { recordRows, type RecordRow } from "./record-rows";
import { readEntry } from "./record-values";
import { isAbsent } from "./uncertainty";

export const CORRELATION =
  /^(?:correlation|corr|r) ?\((.+)[,;](.+)\)$|^correlation (?:of |between )?(.+)(?:,| and | with )(.+)$/i;

type Mark = () => DecimalMark;
type Kind = RecordKind<Fields>;

/** The rows of one argument, before they are joined with those of others. */
export interface RecordPart {
  argument: string;
  rows: Entry[];
  correlations: CorrelationEntry[];
  remarks: string[];
}

/** A line of text alone is a title, unless it looks like a mistyped field or a field with its value in the same cell. */
function checkIsTitle(row: RecordRow, kind: Kind): void {
  const hasWidth = row.widths.some(({ cell }) => !isVoid(cell));
  if (row.name === "") {
    if (isVoid(row.value) && !hasWidth) return;
    refuse(`${show(row.value ?? row.widths[0].cell)} has no name beside it.`);
  }
  const alone = isVoid(row.value) && row.unit === "" && !hasWidth;
  if (!alone) kind.checkMisnamed(row.name);
  if (!alone || kind.vocabulary.nearest(row.name)) {
    const named = readingsOf(row.name).find(({ unit }) => unit)?.name;
    kind.vocabulary.reject(named && kind.vocabulary.nearest(named) ? named : row.name, "field");
  }
  const joined = /^(.{2,}?)(?: ?[:=] ?| (?=[-+]?\d))/.exec(row.name);
  const field = joined && kind.vocabulary.match(joined[1])?.name;
  if (field && !("note" in kind.fields[field]))
    refuse(`${show(row.name)} holds a name and a value. Put the value in the next column.`);
}

function readCorrelation(row: RecordRow, pair: RegExpExecArray, kind: Kind, mark: Mark, part: RecordPart): void {
  const [first, second] = [pair[1] ?? pair[3], pair[2] ?? pair[4]].map((text) =>
    kind.vocabulary.require(text.trim(), "field"),
  );
  if (first === second) refuse(`"${first}" cannot be correlated with itself.`);
  const cell =
    row.unit && row.unit !== "-" && !isAbsent(row.value) ? `${row.value} ${row.unit}`.replace(/ 1$/, "") : row.value;
  const coefficient = readQuantity(cell, { unit: "", min: -1, max: 1 }, { mark })?.value ?? 0;
  part.correlations.push({ first, second, coefficient, argument: part.argument, row: row.number });
}

function checkTitles(titles: readonly string[], rows: readonly RecordRow[], kind: Kind, part: RecordPart): void {
  const bare = part.rows.filter(
    ({ name, value, unit }) => typeof value === "number" && !unit && isNumberField(kind.fields[name]),
  );
  const hasNoK = ({ row, uncertainty }: Entry): boolean => {
    const cells = rows.find(({ number }) => number === row) as RecordRow;
    const stated = !isAbsent(cells.k) || cells.widths.some(({ qualifiers }) => qualifiers.k ?? qualifiers.width);
    return uncertainty !== undefined && !isBounded(uncertainty.distribution) && !stated;
  };
  const unsaid = {
    units: bare.flatMap(({ name }) => (kind.fields[name] as NumberField).unit || []),
    k: part.rows.some(hasNoK),
    massType: "mass type" in kind.used && !part.rows.some(({ name }) => name === "mass type"),
  };
  for (const title of titles) within(part.argument, () => checkTitle(title, unsaid));
  for (const remark of part.remarks)
    within(part.argument, () => checkTitle(remark, { units: [], k: unsaid.k, massType: false }));
}

/** All entries have one shape, which makes reading a record several times as fast as spreading does. */
function entryOf(read: Omit<Entry, "argument" | "row">, argument: string, row: number): Entry {
  const { name, value, unit, datum, uncertainty, size, qualifiers } = read;
  return { name, value, unit, datum, uncertainty, size, qualifiers, argument, row, used: undefined, reason: undefined };
}

export function readRecordPart(kind: Kind, range: unknown, argument: string): RecordPart {
  const part: RecordPart = { argument, rows: [], correlations: [], remarks: [] };
  if (range === null || range === undefined) return part;
  const cells = toGrid(range, argument);
  const table = kind.innerTable(cells, argument);
  const [grid, mark] = [table?.rest ?? cells, markOf(() => cells)];
  const isField = (text: string): boolean => kind.vocabulary.match(text) !== undefined || CORRELATION.test(text);
  const { rows, titles } = recordRows(grid, argument, isField);
  for (const row of rows) {
    const place = `${argument}, row ${row.number}`;
    let found;
    try {
      const pair = row.name.length > 5 ? CORRELATION.exec(row.name) : null;
      found = pair ? undefined : kind.vocabulary.match(row.name);
      // "True masses" alone is a title, although it holds the name of a field.
      const { mass, width, k } = found?.label.qualifiers ?? {};
      if ((mass ?? width ?? k) && isVoid(row.value) && row.widths.every(({ cell }) => isVoid(cell))) found = undefined;
      if (pair) readCorrelation(row, pair, kind, mark, part);
      else if (found ? "note" in kind.fields[found.name] : isNoteName(row.name)) {
        part.remarks.push([row.name, textOf(row.value), row.unit].join(" ").trim());
        enterNote(place, part.remarks[part.remarks.length - 1]);
      } else if (found) part.rows.push(entryOf(readEntry(row, found, kind, mark), argument, row.number));
      else {
        checkIsTitle(row, kind);
        if (row.name === "") continue;
        titles.push(row.name);
        enterNote(place, row.name);
      }
    } catch (error) {
      throw placed(`${place}${found ? ` (${found.name})` : ""}`, error);
    }
  }
  if (titles.length + part.remarks.length > 0) checkTitles(titles, rows, kind, part);
  if (table) part.rows.push(...table.entries(part.rows));
  return part;
}

/** One record from the rows of several arguments. */
export function joinParts<F extends Fields>(kind: RecordKind<F>, parts: readonly RecordPart[]): SheetRecord<F> {
  const correlations = parts.flatMap((part) => part.correlations);
  for (const [i, { first, second, coefficient, argument, row }] of correlations.entries()) {
    const isOther = (other: CorrelationEntry): boolean =>
      [first, second].every((one) => one === other.first || one === other.second) && other.coefficient !== coefficient;
    if (correlations.slice(0, i).some(isOther))
      refuse(`${argument}, row ${row}: This correlation is given twice, with different values.`);
  }
  const title = parts.map((part) => part.argument).join(" or ");
  return new SheetRecord(
    kind,
    title,
    ([] as Entry[]).concat(...parts.map((part) => part.rows)),
    correlations,
    parts.flatMap((part) => part.remarks),
  );
}

/** Reads one record from one or more arguments, which are named by their keys. One that was left out has no name in messages. */
export function readRecord<F extends Fields>(
  kind: RecordKind<F>,
  ranges: Readonly<Record<string, unknown>>,
): SheetRecord<F> {
  const given = Object.entries(ranges).filter(([, range], i) => i === 0 || (range !== null && range !== undefined));
  return joinParts(
    kind,
    given.map(([argument, range]) => readRecordPart(kind, range, argument)),
  );
}
