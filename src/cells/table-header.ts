// Takes a table's header apart: which column is what, and in which unit.
import { refuse, show, within } from "../refusal";
import { isNone } from "../units/quantity";
import { fits, isSameUnit, parseUnit, type Unit } from "../units/unit";
import { enterNote, openAccount } from "./account";
import { isVoid, looksNumeric, textOf, type Cell } from "./grid";
import { readingsOf, uncertaintyQualifiers, unitOf, type Label } from "./label";
import { inEnglish } from "./languages";
import { isNoteName, meaningOf, saysExpanded, unitIn } from "./notes";
import { checkQualifiers, OF_PRESSURE, type Qualifiers } from "./qualifiers";
import type { Heading, TableKind } from "./table-kind";
import { Vocabulary } from "./vocabulary";

export interface Column<Name extends string = string> {
  name: Name;
  /** What follows the name in a repeated column. */
  tag: string;
  heading: string;
  index: number;
  unit?: Unit;
  /** The column that gives its unit row by row. */
  unitIndex?: number;
  qualifiers: Qualifiers;
}

export interface Row {
  cells: readonly Cell[];
  /** Counted from 1 within the range. */
  number: number;
}

/** Columns of numbers that people keep beside their data. */
const COUNTERS = new Vocabulary({
  point: ["no", "nr", "#", "index", "step", "keypoint", "point no", "point number", "number", "row"],
  nominal: ["nominal value", "nominal pressure", "nominal mass"],
});

const UNIT_HEADING = /^(?:(.+) )?(?:units?|uom)(?: (.+))?$/i;

/** Whether most cells that are filled pass the test, so that a slip in one does not hide what the column is. */
function mostly(cells: readonly Cell[], test: (cell: Cell) => unknown): boolean {
  return cells.length > 0 && 2 * cells.filter(test).length >= cells.length;
}

export class Header<Name extends string> {
  readonly columns: Column<Name>[] = [];
  private readonly unitColumns: { index: number; heading: string; units: Unit[] }[] = [];

  /** @param unitsBelow The row of units below the headings, if there is one. */
  constructor(
    private readonly kind: TableKind<Name>,
    headings: readonly Cell[],
    unitsBelow: readonly Cell[],
    private readonly rows: readonly Row[],
    private readonly argument: string,
  ) {
    const place = (index: number): string => `${argument}, column ${index + 1}`;
    const others = headings.flatMap((cell, index) =>
      within(place(index), () => {
        const found = isVoid(cell) ? undefined : kind.identify(textOf(cell));
        if (found) this.add(found, textOf(cell), index, textOf(unitsBelow[index]));
        return found ? [] : [index];
      }),
    );
    for (const index of others) within(place(index), () => this.sort(textOf(headings[index]), index));
    for (const { index } of this.unitColumns) within(place(index), () => this.serve(index));
  }

  private add({ name, tag, label }: Heading<Name>, heading: string, index: number, unitBelow: string): void {
    const { repeats, takes = [], units = [] } = this.kind.columns[name];
    if (!repeats && this.columns.some((column) => column.name === name)) refuse(`There are two "${name}" columns.`);
    const inHeading = unitOf(label);
    const unit = unitBelow && !isNone(unitBelow) && unitBelow !== heading ? parseUnit(unitBelow) : inHeading;
    if (inHeading && unit && !isSameUnit(inHeading, unit))
      refuse(`The heading says ${show(inHeading.symbol)}, and the row below it ${show(unitBelow)}.`);
    checkQualifiers(label.qualifiers, [...takes, ...(units.includes("Pa") ? OF_PRESSURE : [])], `the column "${name}"`);
    const qualifiers = takes.includes("width") ? uncertaintyQualifiers(label) : label.qualifiers;
    this.columns.push({ name, tag, heading, index, unit: inHeading?.datum ? inHeading : unit, qualifiers });
  }

  /** A column with no known heading holds units, distributions or types of mass; or it is a note; or it is refused. */
  private sort(heading: string, index: number): void {
    const cells = this.rows.map((row) => row.cells[index]).filter((cell) => !isVoid(cell) && !isNone(cell));
    const fitting = (cell: Cell): boolean => {
      const unit = unitIn(cell);
      return unit !== undefined && this.columns.some((column) => this.takes(column, [unit]));
    };
    // "Unit" may also head the names of instruments.
    const isHeadedUnit =
      UNIT_HEADING.test(inEnglish(heading)) && !cells.every((cell) => /\d/.test(String(cell)) && !unitIn(cell));
    // Tags such as A and C are not amperes and degrees.
    if (isHeadedUnit || (mostly(cells, fitting) && !cells.every((cell) => /^[ACFKV]$/.test(String(cell))))) {
      const units = [...new Set(cells)].map((cell) => parseUnit(String(cell)));
      return void this.unitColumns.push({ index, heading, units });
    }
    const hasK = this.columns.some(({ name, qualifiers }) => name === "k" || (qualifiers.k ?? qualifiers.width));
    const remark = hasK
      ? undefined
      : [...new Set(cells)].find((cell) => typeof cell === "string" && saysExpanded(cell));
    if (remark && !meaningOf(remark) && this.matters("k"))
      refuse(
        `${show(remark)} stands among the notes, where it would not count. Give k in the heading of the uncertainty.`,
      );
    const meaning = cells.map(meaningOf).find(Boolean);
    const isMeant = (cell: Cell): boolean =>
      meaningOf(cell) === meaning || (meaning === "mass type" && /^true$/i.test(String(cell)));
    if (meaning && this.matters(meaning)) {
      if (!(meaning in this.kind.columns) || !mostly(cells, isMeant))
        refuse(
          `${show(cells.find(meaningOf))} stands among the notes, where it would not count. Say it in the heading, or in a column of its own.`,
        );
      return this.add(
        { name: meaning as Name, tag: "", label: { name: meaning, qualifiers: {} } },
        heading || meaning,
        index,
        "",
      );
    }
    this.note(heading, index, cells);
  }

  private matters(meaning: string): boolean {
    const wanted = meaning === "mass type" ? "mass" : "width";
    return this.columns.some(
      ({ name }) => this.kind.columns[name].takes?.includes(wanted) || (wanted === "mass" && / mass$/.test(name)),
    );
  }

  private note(heading: string, index: number, cells: readonly Cell[]): void {
    const labels: Label[] = heading === "" ? [] : readingsOf(heading);
    // They hold words, as notes do, but would change a balance's pressure.
    const setting = /^(?:pressure )?(mode|fluid)$/i.exec(inEnglish(heading))?.[1].toLowerCase();
    if (setting && cells.length > 0 && "air density" in this.kind.columns)
      refuse(`A ${setting} would not count here. Give it in the record, and head this column "note".`);
    if (!isNoteName(heading) && !labels.some((label) => COUNTERS.find(label.name))) {
      // A column of numbers under an unknown heading may be a correction that would silently be left out.
      const holdsNumbers = cells.some(looksNumeric);
      if (heading === "" && holdsNumbers) refuse("It holds numbers but has no heading.");
      const name = labels.find((label) => label.unit ?? label.badUnit)?.name ?? heading;
      if (heading !== "" && (holdsNumbers || this.kind.vocabulary.nearest(name)))
        this.kind.vocabulary.reject(name, "column");
    }
    if (openAccount() && cells.length > 0) enterNote(`${this.argument}, column ${index + 1}`, heading || "no heading");
  }

  private takes({ name }: Column<Name>, units: readonly Unit[]): boolean {
    return units.some((unit) => this.kind.columns[name].units?.some((si) => fits(unit, si)));
  }

  /**
   * A column of units serves the one that its heading names. Otherwise it serves those that it fits between the column of
   * units before it and itself, or if there are none, those after it. A unit in a heading keeps a column out of that.
   */
  private serve(index: number): void {
    const at = this.unitColumns.findIndex((column) => column.index === index);
    const { heading, units } = this.unitColumns[at];
    if (units.length === 0) return;
    const [, before, after] = UNIT_HEADING.exec(inEnglish(heading)) ?? [];
    const named = (before ?? after) && this.kind.names(before ?? after);
    const fitting = this.columns.filter((column) => (named ? column.name === named : this.takes(column, units)));
    const [from, to] = [this.unitColumns[at - 1]?.index ?? -1, this.unitColumns[at + 1]?.index ?? Infinity];
    const left = fitting.filter((column) => column.index > from && column.index < index);
    const group = named
      ? fitting
      : left.length > 0
        ? left
        : fitting.filter((column) => column.index > index && column.index < to);
    const open = group.filter((column) => !column.unit && column.unitIndex === undefined);
    if (group.length === 0)
      refuse(`It holds units, such as ${show(units[0].symbol)}, but there is no column that they fit.`);
    for (const column of open.length > 0 ? open : group.slice(-1)) column.unitIndex = index;
  }
}
