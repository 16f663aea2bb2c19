// Arguments that are a value or a range of like values, with or without a heading.
import { placed, refuse, show, within } from "../refusal";
import type { Datum } from "../units/datum";
import { isNone, readQuantity, type Quantity, type Reading, type ReadingContext } from "../units/quantity";
import { fits, isSameUnit, tryUnit, type Unit } from "../units/unit";
import { enter, enterNote, openAccount } from "./account";
import { isVoid, markOf, singleCell, textOf, textsIn, viewGrid, type Cell, type GridView } from "./grid";
import { qualifiersIn, readHeading, readingsOf, unitsAmong, uncertaintyQualifiers } from "./label";
import { inEnglish } from "./languages";
import { Neighbours } from "./neighbours";
import { checkQualifiers, datumOf, joinQualifiers, type Qualifiers } from "./qualifiers";

export interface Argument {
  name: string;
  range: unknown;
  quantity: Quantity;
  /** Whether it may be left out: with nothing in its place, or with a value in SI. */
  optional?: boolean;
  default?: number;
  /** A blank among its values is one that is left out, and does not blank the result. */
  sparse?: boolean;
  /** The SI units that its heading may name, if there are several. Otherwise the quantity says. */
  units?: readonly string[];
  /** Whether another argument gives the unit of bare numbers, so that they are not in SI. */
  inUnit?: boolean;
}

function isHeading(cell: Cell): cell is string {
  return (
    typeof cell === "string" &&
    /^[\p{L}°%[(±∆]/u.test(cell) &&
    !/^(nan|n\/?a|inf|infinity|null|[(±] ?[-+]?\d.*)$/i.test(cell) &&
    !isNone(cell)
  );
}

/** "m/s" is a unit, but "A / mm2" and "p" are headings. */
function unitAlone(text: string, wanted: readonly string[], belowHeading: boolean): Unit | undefined {
  const unit = tryUnit(text);
  const isFitting = unit && wanted.some((si) => fits(unit, si));
  // One letter alone is the quantity's symbol, unless it is just the unit that the quantity may have.
  if (text.length === 1 && !belowHeading) return isFitting && /[g%N]/.test(text) ? unit : undefined;
  return isFitting || (/^\S+$/.test(text) && !readingsOf(text).some((label) => label.unit && !label.loose))
    ? unit
    : undefined;
}

/** A range of values, without the titles, heading and unit that may stand before a row or a column of them. */
export class ValueRange {
  readonly body: GridView;
  /** The number of cells that stand before the values, and the name in the last heading among them. */
  readonly skipped: number = 0;
  heading?: string;
  /** Those of the headings that say something of this kind of value. The job obeys a type of mass, and an uncertainty's. */
  qualifiers: Qualifiers = {};
  readonly across: boolean;
  private readonly context: ReadingContext;
  private readonly neighbours = new Neighbours(() => textsIn(this.body));

  constructor(readonly argument: Argument) {
    const { name, range } = argument;
    const grid = (this.body = viewGrid(range, name));
    this.across = grid.length === 1;
    this.context = { mark: markOf(() => grid) };
    if (grid.length > 1 === grid[0].length > 1) return;

    const [count, headings]: [number, string[]] = [this.across ? grid[0].length : grid.length, []];
    for (let i = 0; i < count - 1; i++) {
      const cell = this.across ? grid[0][i] : grid[i][0];
      if (isVoid(cell)) continue;
      if (!isHeading(cell)) break;
      headings.push(cell);
      this.skipped = i + 1;
    }
    if (this.skipped > 0) this.body = this.across ? [grid[0].slice(this.skipped)] : grid.slice(this.skipped);
    within(`${name}, heading`, () => this.readHeadings(headings));
  }

  get unit(): Unit | undefined {
    return this.context.unit;
  }

  /** What the pressures that were read so far are counted from, if they say. */
  get datum(): Datum | undefined {
    return this.context.datum;
  }

  get isSingle(): boolean {
    return this.body.length === 1 && this.body[0].length === 1 && this.skipped === 0;
  }

  /** Titles come first, then the heading, and perhaps a unit alone. */
  private readHeadings(texts: readonly string[]): void {
    const { name, quantity, units } = this.argument;
    const wanted = units ?? (quantity.unit === undefined ? [] : [quantity.unit]);
    const alone = texts.map((text, i) => unitAlone(text, wanted, i > 0));
    const last = alone.findLastIndex((unit) => !unit);
    const named: Unit[] = [];
    texts.forEach((text, i) => {
      enterNote(`${name}, heading`, text);
      if (alone[i]) return void named.push(alone[i]);
      const label = i === last ? readHeading(text, wanted) : undefined;
      const ofTitle = (): Unit[] =>
        wanted.length > 0
          ? unitsAmong(text, wanted)
          : readingsOf(text).flatMap(({ unit, loose }) => (unit && !loose ? [unit] : []));
      named.push(
        ...(label
          ? label.unit
            ? [label.unit]
            : []
          : ofTitle()
              .filter(({ symbol }) => symbol.length > 1 || !text.startsWith(symbol))
              .slice(0, 1)),
      );
      if (label) this.heading = label.name;
      this.qualifiers = joinQualifiers(
        this.qualifiers,
        this.relevant(text, label ? uncertaintyQualifiers(label) : qualifiersIn(text)),
      );
    });
    const other = named.find((unit) => !isSameUnit(unit, named[0]));
    if (other) refuse(`It names two units, ${show(named[0].symbol)} and ${show(other.symbol)}.`);
    this.context.unit = named.find((unit) => unit.datum) ?? named[0];
    this.context.datum = quantity.interval ? undefined : (this.context.unit?.datum ?? datumOf(this.qualifiers));
  }

  /** In "standard pressure" and "true value" the word is only descriptive. */
  private relevant(text: string, { width, k, relative, mass, datum, difference }: Qualifiers): Qualifiers {
    const { quantity, name } = this.argument;
    if (quantity.interval) return { width, k, relative, datum };
    const isOfError = /uncert|error|deviation|difference/i.test(inEnglish(text));
    if (quantity.unit !== undefined && (k !== undefined || /uncert/i.test(inEnglish(text))))
      checkQualifiers({ k, width: width ?? "u" }, [], `${name}, which is no uncertainty`);
    const isPressure =
      !isOfError &&
      (quantity.unit === "Pa" ||
        (quantity.unit === undefined && /\bp\b|pressure|bar\b|Pa\b|psi/i.test(inEnglish(text))));
    return { mass: quantity.unit === "kg" ? mass : undefined, difference, ...(isPressure && { datum, relative }) };
  }

  place(row: number, column: number): string {
    const { name } = this.argument;
    if (this.isSingle) return name;
    if (this.across) return `${name}, column ${column + this.skipped + 1}`;
    return `${name}, row ${row + this.skipped + 1}${this.body[0].length > 1 ? `, column ${column + 1}` : ""}`;
  }

  /** @param into Is filled and returned, for a caller that does not keep it. */
  read(row: number, column: number, into?: Reading): Reading | undefined {
    try {
      const reading = readQuantity(this.body[row][column], this.argument.quantity, this.context, into);
      if (!reading) return undefined;
      if (!this.isSingle && !this.argument.inUnit) this.neighbours.check(reading);
      this.context.datum ??= reading.datum;
      if (openAccount()) this.enter(row, column, reading);
      return reading;
    } catch (error) {
      throw placed(this.place(row, column), error);
    }
  }

  private enter(row: number, column: number, { value, unit }: Reading): void {
    const { name, quantity } = this.argument;
    enter(() => ({
      place: this.place(row, column),
      name,
      status: "used",
      value,
      unit: quantity.unit ?? (unit && "in SI"),
    }));
  }

  /** Of a row or a column, the cell of that index: where it is, and whether it holds nothing. */
  placeAlong(index: number): string {
    return this.across ? this.place(0, index) : this.place(index, 0);
  }

  isEmptyAlong(index: number): boolean {
    const cell = this.across ? this.body[0][index] : this.body[index][0];
    return isVoid(cell) || isNone(cell);
  }

  /** Of each cell of a row or a column. */
  readAlong(): (Reading | undefined)[] {
    return this.across ? this.body[0].map((_, j) => this.read(0, j)) : this.body.map((_, i) => this.read(i, 0));
  }

  /** Every cell in reading order, with its place for messages. */
  list(): { reading?: Reading; empty: boolean; place: () => string }[] {
    return this.body.flatMap((cells, i) =>
      cells.map((cell, j) => ({
        reading: this.read(i, j),
        empty: isVoid(cell) || isNone(cell),
        place: () => this.place(i, j),
      })),
    );
  }
}

export function missingValue(place: string): never {
  refuse(`${place}: the value is missing (the cell is blank, or 0 where 0 is impossible).`);
}

/** One value in SI, or undefined if it is blank. */
export function readOptional(range: unknown, name: string, quantity: Quantity): number | undefined {
  const cell = singleCell(range, name);
  const value = within(name, () => readQuantity(cell, quantity))?.value;
  if (value !== undefined) enter(() => ({ place: name, name, status: "used", value, unit: quantity.unit }));
  return value;
}

export function readValue(range: unknown, name: string, quantity: Quantity): number {
  return readOptional(range, name, quantity) ?? missingValue(name);
}

/** A whole number, or undefined if it is blank. */
export function readWhole(range: unknown, name: string, min: number, max = 1e15): number | undefined {
  const value = readOptional(range, name, { unit: "", min, max });
  return value === undefined || Number.isInteger(value) ? value : refuse(`${name}: ${value} is not a whole number.`);
}

/** The text of one cell, or undefined if it is blank. */
export function readText(range: unknown, name: string): string | undefined {
  const text = textOf(singleCell(range, name));
  if (text !== "") enter(() => ({ place: name, name, status: "used", value: text }));
  return text || undefined;
}

export interface Pairs {
  ranges: ValueRange[];
  /** For each argument, its cells as they were read. */
  readings: Reading[][];
  /** For each argument, its values in SI. */
  columns: number[][];
  /** For each argument, the first unit that was given. */
  units: (Unit | undefined)[];
  /** For each row of bare zeros that was skipped, how many rows came before it. */
  zeroRows: number[];
}

/** Reads rows or columns that belong together. A row that is empty in all is skipped; one that is empty in some is refused. */
export function readPairs(...args: Argument[]): Pairs {
  const ranges = args.map((argument) => new ValueRange(argument));
  for (const { body, argument } of ranges) {
    if (body.length > 1 && body[0].length > 1) refuse(`${argument.name}: give one row or one column.`);
  }
  const lists = ranges.map((range) => range.readAlong());
  // A single value after the first two arguments serves for every row.
  const isShared = (k: number): boolean => k > 1 && ranges[k].isSingle;
  const used = lists.map((list, k) => list.findLastIndex((_, i) => !ranges[k].isEmptyAlong(i)) + 1);
  const length = Math.max(...used.filter((_, k) => !isShared(k)));
  lists.forEach((list, k) => {
    if (!isShared(k) && list.length < length) {
      const longest = args[used.indexOf(length)].name;
      refuse(`${args[k].name} has ${list.length} values and ${longest} has ${length}. They must be of equal length.`);
    }
  });

  const pairs: Pairs = {
    ranges,
    readings: args.map(() => []),
    columns: args.map(() => []),
    units: lists.map((list) => list.find((reading) => reading?.unit)?.unit),
    zeroRows: [],
  };
  for (let i = 0; i < length; i++) {
    if (ranges.every((range, k) => isShared(k) || range.isEmptyAlong(i))) {
      if (lists.every((list, k) => list[isShared(k) ? 0 : i])) pairs.zeroRows.push(pairs.columns[0].length);
      continue;
    }
    ranges.forEach((range, k) => {
      const at = isShared(k) ? 0 : i;
      const reading = lists[k][at] ?? missingValue(range.placeAlong(at));
      pairs.readings[k].push(reading);
      pairs.columns[k].push(reading.value);
    });
  }
  if (length === 0) missingValue(args[0].name);
  return pairs;
}
