// Results as people read them: rounded, and with their units typeset.
import { largest, largestSize, smallest } from "../statistics";
import { roundForCertificate } from "../uncertainty/reporting";
import { tryUnit } from "../units/unit";
import type { ResultGrid } from "./grid";

export function superscript(exponent: number | string): string {
  return [...String(exponent)].map((sign) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(sign)] ?? "⁻").join("");
}

/** mm2 as mm², and um as µm. The reader takes both. */
export function typeset(unit: string): string {
  return unit
    .replace(/([a-z)])\^?(-?\d)(?![\dO])/g, (_, letter: string, power: string) => letter + superscript(power))
    .replace(/\bu(?=[mgAVsL](\b|[²³]))/g, "µ");
}

/** 2.2e-5 as 2.2 × 10⁻⁵. */
export function withPowersOfTen(text: string): string {
  return text.replace(/(\d)e\+?(-?\d+)/g, (_, digit: string, power: string) => `${digit} × 10${superscript(power)}`);
}

function withUnit(amount: string, unit: string): string {
  return `${amount} ${typeset(unit).replace(/^1(?=\/)/, "")}`.trim().replace(/(^|[( ])-(?=\d)/g, "$1−");
}

export function significant(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

/** Such as 1.5 × 10⁻⁷ /MPa. */
export function showAmount(value: number, unit: string, digits = 4): string {
  const [mantissa, exponent] = significant(value, digits).toExponential().split("e");
  const isShort = value === 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9);
  return withUnit(
    isShort ? String(significant(value, digits)) : `${mantissa} × 10${superscript(Number(exponent))}`,
    unit,
  );
}

/** Such as (8.06 ± 0.56) × 10⁻⁷ /MPa. */
export function showInterval(value: number, expanded: number, unit: string): string {
  if (!(expanded > 1e-13 * Math.abs(value))) return showAmount(value, unit, 8);
  const rounded = roundForCertificate(value, expanded);
  const power = rounded.exponent === 0 ? "" : ` × 10${superscript(rounded.exponent)}`;
  const interval = `${rounded.value} ± ${rounded.uncertainty}`;
  return withUnit(unit || power ? `(${interval})${power}` : interval, unit);
}

/** As wide as a digit, and as a decimal point. */
const [DIGIT_SPACE, POINT_SPACE] = ["\u2007", "\u2008"];
/** So many digits of each value are asked for only to show it as it was typed, with no zeros added. */
const AS_TYPED = 7;

function magnitude(value: number): number {
  return Number(value.toExponential(14).split("e")[1]);
}

function isPlain(value: number): boolean {
  return value === 0 || (Math.abs(value) >= 1e-5 && Math.abs(value) < 1e10);
}

/** The power of ten of the last of so many significant digits. */
export function placeOf(size: number, digits: number): number {
  return size === 0 ? 0 : magnitude(significant(size, digits)) - digits + 1;
}

/** The same without the zeros at the end. */
function lastPlace(value: number, digits: number): number {
  return placeOf(
    value,
    significant(value, digits)
      .toExponential()
      .replace(/e.*|\D/g, "").length,
  );
}

/**
 * A number down to the digit of a power of ten. It is text, since a spill has no number formats to keep the zeros at its end.
 * @param plainTo So many decimals are written out, however small it is.
 */
function figure(value: number, wanted: number, plainTo = 0): string {
  const place = Math.max(wanted, magnitude(value) - 14);
  const rounded = Math.sign(value) * Math.round(significant(Math.abs(value) / 10 ** place, 15)) * 10 ** place + 0;
  const power = isPlain(rounded) || (place < 0 && place >= -plainTo) ? 0 : magnitude(rounded);
  const text = (rounded / 10 ** power).toFixed(rounded === 0 && place < -10 ? 0 : Math.max(0, power - place));
  return power === 0 ? text : `${text} × 10${superscript(power)}`;
}

/** With so many significant digits. */
export function showDigits(value: number, digits: number): string {
  return figure(value, digits < AS_TYPED ? placeOf(value, digits) : lastPlace(value, digits));
}

/** To the place of the second digit of its uncertainty. */
export function showTo(value: number, uncertainty: number): string {
  return uncertainty > 0 ? figure(value, placeOf(uncertainty, 2)) : showDigits(value, 8);
}

export function splitHeading(heading: number | string): [title: string, unit: string] {
  const [title, ...unit] = String(heading).split(" / ");
  return [title, unit.join(" / ")];
}

/** The cells below a heading, whatever its unit, and that unit. No cells if there is no such column. */
export function columnIn([header, ...rows]: ResultGrid, title: string): { unit: string; cells: ResultGrid[number] } {
  const index = header.findIndex((heading) => splitHeading(heading)[0] === title);
  return index < 0
    ? { unit: "", cells: [] }
    : { unit: splitHeading(header[index])[1], cells: rows.map((row) => row[index]) };
}

export function numbersIn(grid: ResultGrid, title: string): number[] {
  return columnIn(grid, title).cells.filter((cell) => typeof cell === "number");
}

export interface ShownColumn {
  title: string;
  /** A shorter heading. */
  as?: string;
  /**
   * The significant digits of its largest value; or the title of the column of uncertainties that it is rounded to; or, for
   * values of unlike size, the digits of each. Seven or more of each add no zeros to what was typed.
   */
  round?: number | string | { each: number };
}

function rounding(grid: ResultGrid, { title, round = 7 }: ShownColumn): (value: number) => number {
  const values = numbersIn(grid, title);
  if (typeof round === "object") {
    if (round.each < AS_TYPED) return (value) => placeOf(value, round.each);
    const place = smallest(values.map((value) => lastPlace(value, round.each)));
    return () => place;
  }
  const widths = typeof round === "string" ? numbersIn(grid, round).filter((width) => width > 0) : [];
  const [own, other] = [title, String(round)].map((name) => tryUnit(columnIn(grid, name).unit)?.factor ?? 1);
  const place =
    widths.length === 0
      ? placeOf(largestSize(values), typeof round === "number" ? round : 7)
      : placeOf((smallest(widths) * other) / own, 2);
  return () => place;
}

/** A unit, then cells with their decimal points in line. Numbers that are all very small or large share a power of ten, in the unit. */
export function shownColumn(unit: string, cells: ResultGrid[number], place: (value: number) => number): string[] {
  const top = largest([0, ...cells.map((cell) => (typeof cell === "number" ? Math.abs(cell) : 0))]);
  const power = isPlain(top) || magnitude(top) < place(top) ? 0 : magnitude(top);
  // Numbers that all end at one place are all written out, so that they can be compared.
  const plainTo = new Set(cells.flatMap((cell) => (typeof cell === "number" ? place(cell) : []))).size === 1 ? 14 : 8;
  const figures = cells.map((cell) =>
    typeof cell === "number"
      ? figure(cell / 10 ** power, place(cell) === 0 && cell === 0 ? 0 : place(cell) - power, plainTo)
      : "",
  );
  const halves = figures.map((text) => /^(-?\d+)(\.\d+)?$/.exec(text)?.slice(1));
  const [before, after] = [0, 1].map((side) => largest([0, ...halves.map((both) => both?.[side]?.length ?? 0)]));
  const padded = (i: number): string => {
    const [whole, decimals = after > 0 ? POINT_SPACE : ""] = halves[i] ?? [];
    return whole ? whole.padStart(before, DIGIT_SPACE) + decimals.padEnd(after, DIGIT_SPACE) : figures[i];
  };
  return [
    power === 0 ? typeset(unit) : withUnit(`10${superscript(power)}`, unit),
    ...cells.map((cell, i) => (typeof cell === "number" ? padded(i) : cell)),
  ];
}

/** Some columns of a table, under a row of titles and a row of units. A column with nothing in it is left out. */
export function shownTable(grid: ResultGrid, columns: readonly ShownColumn[]): ResultGrid {
  const shown = columns.flatMap((column) => {
    const { unit, cells } = columnIn(grid, column.title);
    if (cells.every((cell) => cell === "")) return [];
    return [[column.as ?? column.title, ...shownColumn(unit, cells, rounding(grid, column))]];
  });
  return (shown[0] ?? []).map((_, i) => shown.map((cells) => cells[i]));
}
