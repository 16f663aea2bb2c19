import { placed, refuse, show, within } from "../refusal";
import type { Uncertainty } from "../uncertainty/distribution";
import { commonDatum, type Datum } from "../units/datum";
import type { DecimalMark } from "../units/number";
import {
  blankReading,
  isNone,
  readQuantity,
  type Quantity,
  type Reading,
  type ReadingContext,
} from "../units/quantity";
import { isSameUnit, parseUnit, tryUnit, type Unit } from "../units/unit";
import { enter, enterNote, openAccount } from "./account";
import { isEmptyRow, isVoid, markOf, textOf, viewGrid, type Cell } from "./grid";
import { Neighbours } from "./neighbours";
import { checkTitle } from "./notes";
import { datumOf } from "./qualifiers";
import { takeConcise } from "./record-values";
import { Header, type Column, type Row } from "./table-header";
import type { TableKind } from "./table-kind";
import { describeUncertainty, readUncertainty, type WidthCell } from "./uncertainty";

export type { Column, Row };

function repeats(cells: readonly Cell[], of: readonly Cell[]): boolean {
  for (let j = 0; j < cells.length; j++) if (cells[j] !== of[j] && !(isVoid(cells[j]) && isVoid(of[j]))) return false;
  return true;
}

/** Usually that is all of them, which needs no copy. */
function keptOf(rows: readonly Row[], keep: (row: Row) => boolean): readonly Row[] {
  return rows.every(keep) ? rows : rows.filter(keep);
}

/**
 * A table with its header taken apart. Cells are always read by row and column, so a blank shifts nothing. It remembers
 * which columns a job has used or passed over, and {@link close} refuses any other.
 */
export class Table<Name extends string> {
  readonly columns: Column<Name>[];
  /** Every row below the header, and those of them that are not empty. */
  readonly allRows: readonly Row[];
  readonly rows: readonly Row[];
  readonly mark: () => DecimalMark;
  private readonly used = new Set<Column<Name>>();
  private readonly reasons = new Map<Column<Name>, string>();
  private readonly neighbours = new Map<number, Neighbours>();
  private readonly datums = new Map<number, Datum>();
  private readonly withText = new Map<Name, boolean>();
  /** The places of the cells that were read, while there is an account. */
  private readonly entered = new Set<string>();
  /** These serve one cell after another, since a long table pays for each object in garbage collection. */
  private readonly context: ReadingContext;
  private readonly latest = blankReading();

  /** @param firstRow The number within the argument of the range's first row. */
  constructor(
    kind: TableKind<Name>,
    range: unknown,
    readonly argument: string,
    firstRow = 1,
  ) {
    const grid = viewGrid(range, argument);
    const header = kind.findHeader(grid);
    if (header < 0)
      refuse(
        `${argument}: no header row was found. It should name columns such as: ${kind.vocabulary.names.slice(0, 6).join(", ")}.`,
      );
    const headings = grid[header];
    const below = grid[header + 1] ?? [];
    const isUnit = (cell: Cell, j: number): unknown =>
      isVoid(cell) ||
      cell === headings[j] ||
      (typeof cell === "string" && !/^\d+$/.test(cell) && (isNone(cell) || tryUnit(cell)));
    const hasUnits = !isEmptyRow(below) && below.every(isUnit);
    const start = header + (hasUnits ? 2 : 1);
    const all = new Array<Row>(grid.length - start);
    let count = 0;
    for (let i = start; i < grid.length; i++)
      if (!repeats(grid[i], headings) && !(hasUnits && repeats(grid[i], below)))
        all[count++] = { cells: grid[i], number: firstRow + i };
    all.length = count;
    this.allRows = all;
    const filled = keptOf(this.allRows, ({ cells }) => !isEmptyRow(cells));
    this.columns = new Header(kind, headings, hasUnits ? below : [], filled, argument).columns;
    // A row that has only its unit, or a remark, is as good as empty.
    this.rows = keptOf(filled, ({ cells }) => this.hasValue(cells) || this.isZeroRow(cells));

    for (const name of kind.vocabulary.names)
      if (kind.columns[name].required && !this.column(name)) refuse(`${argument}: the column "${name}" is missing.`);
    if (this.rows.length === 0) refuse(`${argument}: the table has no rows below its header.`);
    const numeric = this.columns.filter(({ name }) => !kind.columns[name].text);
    this.mark = markOf(() => this.rows.map(({ cells }) => numeric.map(({ index }) => cells[index])));
    this.context = { unit: undefined, mark: this.mark, datum: undefined };
    grid.slice(0, header).forEach((cells, i) => isEmptyRow(cells) || this.title(kind, cells, firstRow + i));
  }

  column(name: Name): Column<Name> | undefined {
    for (const column of this.columns) if (column.name === name) return column;
    return undefined;
  }

  all(...names: Name[]): Column<Name>[] {
    return this.columns.filter((column) => names.includes(column.name));
  }

  /** The cell as it is, for a job that reads it in its own way. */
  cell(row: Row, which: Name | Column<Name>): Cell {
    const column = this.find(which);
    if (!column) return null;
    const cell = row.cells[column.index];
    if (!isVoid(cell)) this.enter(row, column, String(cell));
    return cell;
  }

  text(row: Row, name: Name): string {
    return textOf(this.cell(row, name));
  }

  /** Whether any row has something in that column. */
  hasText(name: Name): boolean {
    if (!this.withText.has(name))
      this.withText.set(
        name,
        this.rows.some((row) => this.text(row, name) !== ""),
      );
    return this.withText.get(name) as boolean;
  }

  /** The unit that a bare number has there. */
  unitAt(row: Row, { unit, unitIndex }: Column<Name>): Unit | undefined {
    const symbol = unitIndex === undefined ? "" : textOf(row.cells[unitIndex]);
    if (symbol === "" || isNone(symbol)) return unit;
    const own = parseUnit(symbol);
    return unit && !isSameUnit(unit, own)
      ? refuse(`The heading says ${show(unit.symbol)}, and the row ${show(symbol)}.`)
      : own;
  }

  /**
   * Undefined for a blank cell or an absent column.
   * @param inherited The unit of a bare number if the column has none.
   */
  reading(
    row: Row,
    which: Name | Column<Name>,
    quantity: Quantity,
    inherited?: Unit,
    cell?: Cell,
  ): Reading | undefined {
    return this.read(row, which, quantity, inherited, cell) ? { ...this.latest } : undefined;
  }

  /** Its value alone, in SI. */
  optional(row: Row, which: Name | Column<Name>, quantity: Quantity, inherited?: Unit): number | undefined {
    return this.read(row, which, quantity, inherited) ? this.latest.value : undefined;
  }

  number(row: Row, which: Name | Column<Name>, quantity: Quantity): number {
    return this.read(row, which, quantity) ? this.latest.value : this.missing(row, which);
  }

  numbers(rows: readonly Row[], which: Name | Column<Name>, quantity: Quantity): number[] {
    const values = new Array<number>(rows.length);
    for (let i = 0; i < rows.length; i++) values[i] = this.number(rows[i], which, quantity);
    return values;
  }

  /** A value with what the uncertainty columns of its row say of it, or its own brackets as in 1.000012(3). */
  measured(
    row: Row,
    column: Column<Name>,
    quantity: Quantity,
    inherited?: Unit,
  ): { value: number; uncertainty?: Uncertainty } {
    const cell = (name: string): Cell => this.cell(row, name as Name);
    const place = this.place(row);
    const coverage = { k: cell("k"), distribution: cell("distribution"), dof: cell("dof") };
    const stated = this.all("uncertainty" as Name, "relative uncertainty" as Name).map((one): WidthCell => ({
      cell: cell(one.name),
      unit: within(place, () => this.unitAt(row, one)),
      qualifiers: { ...one.qualifiers, ...(one.name !== "uncertainty" && { relative: true }) },
    }));
    const [valueCell, widths] = within(place, () =>
      takeConcise(row.cells[column.index], coverage.k, stated, this.mark),
    );
    const { value, unit, ownUnit } =
      this.reading(row, column, quantity, inherited, valueCell) ?? this.missing(row, column);
    const unitUnclear = ownUnit && unit?.factor !== (this.unitAt(row, column)?.factor ?? 1);
    const uncertainty = within(place, () =>
      readUncertainty({ ...coverage, widths }, quantity, { unit, mark: this.mark, unitUnclear, value }),
    );
    if (uncertainty)
      this.enter(row, column, value, quantity.unit, describeUncertainty(uncertainty, value, quantity.unit));
    return { value, uncertainty };
  }

  missing(row: Row, which: Name | Column<Name>): never {
    refuse(`${this.place(row, which)}: the value is missing. Enter it, or clear the whole row.`);
  }

  /** What the pressures of these columns are counted from. A mix is refused. */
  datum(columns: readonly Column<Name>[]): Datum | undefined {
    return columns.reduce<Datum | undefined>(
      (common, { index, heading }) =>
        within(`${this.argument}, "${heading}"`, () =>
          commonDatum(this.datums.get(index), common, "the columns before it are"),
        ),
      undefined,
    );
  }

  place(row: Row, which?: Name | Column<Name>): string {
    return `${this.argument}, row ${row.number}${which ? ` (${typeof which === "string" ? which : which.heading})` : ""}`;
  }

  /** Declares that columns cannot change this result. */
  pass(names: readonly Name[], reason: string): void {
    for (const column of this.all(...names)) this.reasons.set(column, reason);
  }

  /** Ends the reading. Each column is by now used or known not to matter, or else it is refused. */
  close(): void {
    for (const column of this.columns) {
      const { heading, index } = column;
      const filled = (): Row[] => this.allRows.filter(({ cells }) => !isVoid(cells[index]) && !isNone(cells[index]));
      const reason = this.reasons.get(column);
      if (!this.used.has(column) && !reason && filled().length > 0)
        refuse(
          `${this.argument}: the column ${show(heading)} would have no effect on this result. Leave it out, or head it "note".`,
        );
      for (const row of openAccount() ? filled() : []) {
        const place = this.place(row, column);
        if (!this.entered.has(place))
          enter(() => ({
            place,
            name: column.name,
            status: "unused",
            value: String(row.cells[index]),
            detail: reason ?? "The method has no use for this cell.",
          }));
      }
    }
  }

  /** Fills `latest`, unless the cell is blank or the column absent. */
  private read(row: Row, which: Name | Column<Name>, quantity: Quantity, inherited?: Unit, cell?: Cell): boolean {
    const column = this.find(which);
    if (!column) return false;
    const { index, unitIndex, qualifiers } = column;
    const { context } = this;
    try {
      context.unit = this.unitAt(row, column) ?? inherited;
      context.datum = commonDatum(context.unit?.datum, datumOf(qualifiers) ?? this.datums.get(index), "its column is");
      const reading = readQuantity(cell ?? row.cells[index], quantity, context, this.latest);
      if (!reading) return false;
      if (!reading.unit && reading.value !== 0) {
        if (unitIndex !== undefined) refuse("Its unit is missing from the column of units.");
        (this.neighbours.get(index) ?? this.findNeighbours(index)).check(reading);
      }
      if (reading.datum) this.datums.set(index, reading.datum);
      if (openAccount()) this.enter(row, column, reading.value, quantity.unit ?? (reading.unit && "in SI"));
      return true;
    } catch (error) {
      throw placed(this.place(row, column), error);
    }
  }

  private hasValue(cells: readonly Cell[]): boolean {
    for (const { index } of this.columns) if (!isVoid(cells[index])) return true;
    return false;
  }

  /** A row of zeros with its unit beside it was typed, and is not blank. */
  private isZeroRow(cells: readonly Cell[]): boolean {
    return this.columns.every(({ index }) => cells[index] === 0);
  }

  private title(kind: TableKind<Name>, cells: readonly Cell[], number: number): void {
    const text = cells.map(textOf).filter(Boolean).join(" ");
    const unitsOf = (column: Column<Name>): readonly string[] => kind.columns[column.name].units?.slice(0, 1) ?? [];
    const hasUnit = ({ unit, unitIndex, index }: Column<Name>): boolean =>
      unit !== undefined ||
      unitIndex !== undefined ||
      this.rows.some(({ cells }) => /\d ?\p{L}+\d?$/u.test(String(cells[index])));
    const stated = this.columns.filter(hasUnit).flatMap(unitsOf);
    const taking = (qualifier: "mass" | "width"): Column<Name>[] =>
      this.columns.filter(({ name }) => kind.columns[name].takes?.includes(qualifier));
    within(`${this.argument}, row ${number}`, () =>
      checkTitle(text, {
        units: this.columns.flatMap(unitsOf).filter((si) => !stated.includes(si)),
        k:
          !this.column("k" as Name) &&
          taking("width").some(({ qualifiers }) => qualifiers.k === undefined && (qualifiers.width ?? "u") === "u"),
        massType:
          !this.column("mass type" as Name) &&
          taking("mass").length > 0 &&
          !this.columns.some(({ name, qualifiers }) => qualifiers.mass ?? /^(true|conventional) /.test(name)),
      }),
    );
    enterNote(`${this.argument}, row ${number}`, text);
  }

  private find(which: Name | Column<Name>): Column<Name> | undefined {
    const column = typeof which === "string" ? this.column(which) : which;
    if (column) this.used.add(column);
    return column;
  }

  private findNeighbours(index: number): Neighbours {
    const neighbours = new Neighbours(() =>
      this.rows.filter(({ cells }) => typeof cells[index] === "string").map(({ cells }) => cells[index]),
    );
    this.neighbours.set(index, neighbours);
    return neighbours;
  }

  private enter(row: Row, column: Column<Name>, value: number | string, unit?: string, detail?: string): void {
    if (!openAccount()) return;
    const place = this.place(row, column);
    this.entered.add(place);
    enter(() => ({ place, name: column.name, status: "used", value, unit, detail }));
  }
}
