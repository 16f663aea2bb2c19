// One range that holds several records and tables, each under a title such as [Readings].
import { memoize } from "../cache";
import { isRefusal, refuse, Refusal, show, within } from "../refusal";
import { tryUnit } from "../units/unit";
import { Account, enter, enterNote, openAccount, withAccount } from "./account";
import {
  isEmptyRow,
  isErrorValue,
  isVoid,
  textOf,
  toGrid,
  viewGrid,
  type Cell,
  type Grid,
  type GridView,
} from "./grid";

/** The heading of a column that only tells the user what to enter. */
export const HINT = "hint";

/** Between the titles of parts that are read as one. */
const STACKED = " + ";

/** Rows that were cut from a sheet, and know where they came from. */
export class Part {
  /** @param places Of each row, for messages. */
  constructor(
    readonly title: string,
    readonly cells: Grid,
    readonly places: readonly string[],
  ) {}

  /** Rows that a calculation gave. Messages name their fields, so the title is place enough. */
  static of(title: string, cells: readonly (readonly Cell[])[]): Part {
    return new Part(
      title,
      toGrid(cells, title),
      cells.map(() => title),
    );
  }

  static titleOf(parts: readonly (Part | undefined)[]): string {
    return [...new Set(parts.flatMap((part) => part?.title.split(STACKED) ?? []))].join(STACKED);
  }

  static stack(...parts: (Part | undefined)[]): Part {
    const given = parts.filter((part) => part !== undefined);
    return new Part(
      Part.titleOf(given),
      given.flatMap(({ cells }) => cells),
      given.flatMap(({ places }) => places),
    );
  }

  /** The index of a table's row of headings. */
  private get header(): number {
    return this.cells.findIndex((row) => !isEmptyRow(row));
  }

  /** The table, unless it has nothing but headings. */
  get filled(): Part | undefined {
    return this.cells.filter((row) => !isEmptyRow(row)).length > 1 ? this : undefined;
  }

  /** The table's heading with its last row alone. */
  get lastRow(): Part {
    const filled = this.cells.filter((row) => !isEmptyRow(row));
    return this.filter((row) => row === filled[0] || row === filled.at(-1));
  }

  filter(keep: (row: readonly Cell[]) => boolean): Part {
    const kept = this.cells.flatMap((row, i) => (keep(row) ? [i] : []));
    return new Part(
      this.title,
      kept.map((i) => this.cells[i]),
      kept.map((i) => this.places[i]),
    );
  }

  /** A form's table has columns that a job may not need. Those that stay empty lose their headings, unless they are to be kept. */
  withoutEmptyColumns(keep?: Pick<RegExp, "test">): Part {
    const { header } = this;
    const isEmpty = (j: number): boolean => this.cells.every((row, i) => i <= header || isVoid(row[j]));
    return this.withHeadings((cell, j) => (isEmpty(j) && !keep?.test(textOf(cell)) ? null : cell));
  }

  withHeadings(change: (heading: Cell, column: number) => Cell): Part {
    const { header } = this;
    return this.map((row, i) => (i === header ? row.map(change) : row));
  }

  map(change: (row: Cell[], index: number) => Cell[]): Part {
    return new Part(this.title, this.cells.map(change), this.places);
  }
}

/** What the sections of one range share. */
interface Source {
  grid: GridView;
  firstRow: number;
  sheet?: string;
}

/** The rows from a title to the next. They are copied only when asked for, since a job needs few of a laboratory's standards. */
export class Section {
  private cut?: Part;

  constructor(
    readonly title: string,
    private readonly source: Source,
    private readonly start: number,
    private readonly end: number,
  ) {}

  /** What stands beside the title. */
  get label(): string {
    return textOf(this.source.grid[this.start][1]);
  }

  /** Of the title. */
  get place(): string {
    return this.placeOf(this.start);
  }

  get part(): Part {
    if (this.cut) return this.cut;
    const cells = trimmed(this.source.grid.slice(this.start + 1, this.end));
    const places = cells.map((_, i) => this.placeOf(this.start + 1 + i));
    return (this.cut = new Part(this.title, cells, places));
  }

  /** Whether its part has at least so many columns. */
  reaches(width: number): boolean {
    for (let i = this.start + 1; i < this.end; i++)
      if (this.source.grid[i].findLastIndex(isFilled) + 1 >= width) return this.part.cells[0]?.length >= width;
    return false;
  }

  private placeOf(row: number): string {
    return `${this.source.sheet ?? this.title}, row ${this.source.firstRow + row}`;
  }
}

const isFilled = (cell: Cell): boolean => cell !== null;
const isNumber = (cell: Cell): boolean => typeof cell === "number" && cell !== 0;

/** Each refusal of a unit costs a stack trace, and a sheet has few different titles. */
const titleOf = memoize((text) => {
  const title = /^\[(.+)\]$/.exec(text.trim())?.[1].trim();
  // A row of units may begin with [bar].
  return title && !tryUnit(title) ? title : undefined;
});

export function titleIn(cell: unknown): string | undefined {
  return typeof cell === "string" && cell.includes("[") ? titleOf(cell) : undefined;
}

/** Without its hints, and without the empty rows and columns at its end. */
function trimmed(rows: GridView): Grid {
  const hint = rows.map((row) => row.indexOf(HINT)).find((index) => index > 0);
  const cells = rows.map((row) => row.map((cell, j) => (j === hint && typeof cell === "string" ? null : cell)));
  const width = cells.reduce((most, row) => Math.max(most, row.findLastIndex((cell) => !isVoid(cell)) + 1), 1);
  // A row of zeros may be a reading.
  const height = cells.findLastIndex((row) => row.some(isFilled)) + 1;
  return cells.slice(0, height).map((row) => row.slice(0, width));
}

/**
 * @param firstRow The row of the sheet at which the range starts, for messages.
 * @param sheet What messages call every row, in place of its section's title.
 */
export function readSections(range: unknown, name: string, firstRow = 1, sheet?: string): Section[] {
  const broken = Array.isArray(range) ? range.findIndex((row) => Array.isArray(row) && row.some(isErrorValue)) : -1;
  if (broken >= 0) refuse(`${sheet ?? "This sheet"}, row ${firstRow + broken}: a cell shows an error. Mend it first.`);
  const grid = viewGrid(range, name);
  const starts: number[] = [];
  grid.forEach((row, i) => titleIn(row[0]) && starts.push(i));
  const above = grid.slice(0, starts[0]).findIndex((row) => row.some(isNumber));
  if (above >= 0)
    refuse(`${sheet ?? name}, row ${firstRow + above}: it has numbers, but no title such as [Readings] above it.`);
  const source = { grid, firstRow, sheet };
  return starts.map((start, k) => {
    const section = new Section(titleIn(grid[start][0]) as string, source, start, starts[k + 1] ?? grid.length);
    if (grid[start].findLastIndex(isNumber) > 1)
      refuse(`${section.place}: the row of the title has numbers, which would not count.`);
    return section;
  });
}

/** A table that fills its range to the last column may go on beyond it. */
export function checkRoom(sections: readonly Section[], range: unknown): void {
  const width = Array.isArray(range) && Array.isArray(range[0]) ? range[0].length : 1;
  const full = sections.find((section) => section.reaches(width));
  if (full)
    refuse(
      `${full.place}: its table reaches the last of the ${width} columns that are read. Insert columns before that one to make room.`,
    );
}

/** A section of names and values with no header, by the names as `find` knows them. Text from the column `hints` on is a note. */
export function readSettings<Name extends string>(
  { cells, places }: Part,
  find: (text: string) => Name,
  hints: number,
): Map<Name, { value: Cell; place: string }> {
  const settings = new Map<Name, { value: Cell; place: string }>();
  cells.forEach(([label, value = null, ...rest], i) => {
    const place = places[i];
    const stray = rest.find((cell, j) => !isVoid(cell) && (j + 2 < hints || typeof cell !== "string"));
    if (stray !== undefined)
      refuse(`${place}: ${show(stray)} would not count. Put the whole value in the second column.`);
    if (isVoid(label)) return isVoid(value) || refuse(`${place}: ${show(value)} has no name beside it.`);
    const name = within(place, () => find(textOf(label)));
    if (settings.has(name)) refuse(`${place}: "${name}" is there twice.`);
    settings.set(name, { value: isVoid(value) ? null : value, place });
    if (!isVoid(value)) enter(() => ({ place, name, status: "used", value: String(value) }));
  });
  return settings;
}

/** Declares that a part cannot change the result. */
export function passPart({ cells, places }: Part, reason: string): void {
  if (openAccount()) cells.forEach((row, i) => isEmptyRow(row) || enterNote(places[i], `${row[0]}: ${reason}`));
}

/** Calls a reader with the cells of parts as its arguments. Its messages and its account then name the rows of the sheet. */
export function withParts<Name extends string, Result>(
  parts: Record<Name, Part | undefined>,
  read: (cells: Record<Name, Grid | null>) => Result,
): Result {
  const entries = Object.entries<Part | undefined>(parts);
  const names = `(?:${Object.keys(parts).join("|")})`;
  const named = new RegExp(`(^|[:.] |\\bsee )(${names}(?: or ${names})*)(?:, row (\\d+)|(?=[:,]|$))`, "g");
  const relocate = (text: string): string =>
    text.replace(named, (whole, before: string, name: Name, row?: string) => {
      const place = row
        ? parts[name]?.places[Number(row) - 1]
        : Part.titleOf(name.split(" or ").map((one) => parts[one as Name]));
      return place ? before + place : whole;
    });
  const cells = Object.fromEntries(entries.map(([name, part]) => [name, part?.cells.length ? part.cells : null]));
  const own = openAccount() && new Account();
  try {
    const run = (): Result => read(cells as Record<Name, Grid | null>);
    return own ? withAccount(own, run) : run();
  } catch (error) {
    throw isRefusal(error) ? new Refusal(relocate(error.message)) : error;
  } finally {
    for (const line of own?.lines ?? []) enter(() => ({ ...line, place: relocate(line.place) }));
  }
}
