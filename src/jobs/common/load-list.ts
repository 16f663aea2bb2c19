// Loads as they are written on a data sheet: "piston, 1, 2, 5-8, 350 mg".
import { combineLoads, trimLoad, type Load } from "../../balance/load";
import type { Weight } from "../../balance/mass-set";
import { memoize } from "../../cache";
import { LIMITS } from "../../limits";
import { refuse, show, within } from "../../refusal";
import { readQuantity } from "../../units/quantity";
import { plainText } from "../../units/text";
import { enter, enterNote } from "../../cells/account";
import { isVoid, viewGrid, type Cell } from "../../cells/grid";
import { inEnglish } from "../../cells/languages";
import { missingValue } from "../../cells/range";
import { weightKey } from "./mass-set";

export interface ListedLoad {
  weights: Weight[];
  /** Loose trim masses in kg, which are taken as conventional masses. */
  trim: number;
}

const TRIM = /^[\d.,]+(?:e-?\d+)? ?(?:[kmu]?g|lb|oz)$/i;

export function totalLoad({ weights, trim }: ListedLoad): Load {
  return combineLoads([...weights, trimLoad(trim)]);
}

/** A comma between digits may part two weights or be the decimal mark of a trim. */
function splitItems(text: string, find: Finder): string[] {
  const commasPart = !/[;+]/.test(text);
  const guarded = text.replace(/(\d+),(\d+ ?[kmu]?g)\b|[\w.]+/gi, (both, whole?: string, rest?: string) => {
    if (!whole) return both;
    if (commasPart && find(whole)) {
      refuse(
        `${show(both)} is ambiguous: weight ${whole} and ${rest}, or one trim? Write "${whole}, ${rest}" or "${whole}.${rest}".`,
      );
    }
    return `${whole}\0${rest}`;
  });
  return guarded
    .split(/[,;+&]| and /i)
    .map((item) => item.replace("\0", ",").trim())
    .filter(Boolean);
}

function letterRange(item: string): string[] | undefined {
  const [, first, last] = /^([A-Z])(?: ?(?:-|\.\.) ?| TO )([A-Z])$/.exec(item.toUpperCase()) ?? [];
  if (!first) return undefined;
  if (last <= first) refuse(`${show(item)} is not a rising range of weights.`);
  const start = first.charCodeAt(0);
  return Array.from({ length: last.charCodeAt(0) - start + 1 }, (_, i) => String.fromCharCode(start + i));
}

function expandRange(item: string): string[] | undefined {
  const match = /^(\D*?)(\d+) ?(?:-|\.\.|to) ?(\D*?)(\d+)$/i.exec(item);
  if (!match || (match[3] !== "" && weightKey(match[3]) !== weightKey(match[1]))) return undefined;
  const [first, last] = [Number(match[2]), Number(match[4])];
  if (last <= first || last - first > LIMITS.weights) refuse(`${show(item)} is not a rising range of weights.`);
  const digits = match[2].startsWith("0") ? match[2].length : 1;
  return Array.from({ length: last - first + 1 }, (_, i) => match[1] + String(first + i).padStart(digits, "0"));
}

type Finder = (name: string) => Weight | undefined;

const finders = new WeakMap<readonly Weight[], Finder>();

/** Made once for a set, however many lists are read against it. */
function finderOf(set: readonly Weight[]): Finder {
  const known = finders.get(set);
  if (known) return known;
  const byName = new Map(set.map((weight) => [weight.name, weight]));
  const byKey = new Map(set.map((weight) => [weightKey(weight.name), weight]));
  // Whole lists and trims are asked for too. Each is new, and its key is slow to make.
  const isUnlike = (pattern: RegExp): boolean => ![...byKey.keys()].some((key) => pattern.test(key));
  const hopeless = [/\d \d/, ...[/[,;+&]/, /(g|lb|oz)$/i].filter(isUnlike)];
  const find: Finder = (name) =>
    byName.get(name) ?? (hopeless.some((pattern) => pattern.test(name)) ? undefined : byKey.get(weightKey(name)));
  finders.set(set, find);
  return find;
}

export function readLoadList(cell: Cell, set: readonly Weight[]): ListedLoad {
  const find = finderOf(set);
  const load: ListedLoad = { weights: [], trim: 0 };
  const add = (item: string): void => {
    const weight = find(item);
    if (weight) {
      if (load.weights.includes(weight)) refuse(`The weight ${show(weight.name)} is listed twice.`);
      load.weights.push(weight);
    } else if (TRIM.test(item)) {
      load.trim += readQuantity(item, { unit: "kg", min: 0, max: 1e4 })?.value ?? 0;
    } else {
      const parts = expandRange(item) ?? letterRange(item) ?? item.split(/ (?![kmu]?g\b)/i);
      const hint = /^\d{5}$/.test(item)
        ? " Excel may have turned a range such as 5-8 into a date: format the cell as text."
        : " A trim needs its unit.";
      if (parts.length < 2)
        refuse(`There is no weight named ${show(item)} in the mass set.${/^[\d.]+$/.test(item) ? hint : ""}`);
      parts.forEach(add);
    }
  };
  const text = plainText(String(cell).replace(/[\r\n]+/g, ", "));
  (find(text) ? [text] : splitItems(text, find)).forEach(add);
  if (load.weights.length === 0 && load.trim === 0) refuse(`${show(cell)} names no weight.`);
  const pistons = load.weights.filter(isPiston).map(({ name }) => show(name));
  if (pistons.length > 1)
    refuse(
      `${pistons.join(" and ")} are both pistons, and only one can float. If they are parts of one, give them one row or other names.`,
    );
  return load;
}

/** A set may hold several pistons, of which one is mounted. What is only named after one, or rides on it, is none. */
export function isPiston({ name }: Weight): boolean {
  return namesPiston(name);
}

const namesPiston = memoize((name) => {
  const english = inEnglish(name);
  return (
    /piston/i.test(english) &&
    !/carrier|bell|hanger|table|cap|head|plate|weight|adapt|hollow|outer|stem|rod|sleeve/i.test(english)
  );
});

/** The piston that a record names. */
export function mountedPiston(set: readonly Weight[], name: string): Weight {
  const keys = [name, `piston ${name}`, `${name} piston`].map(weightKey);
  const pistons = set.filter(isPiston);
  return (
    pistons.find((piston) => keys.includes(weightKey(piston.name))) ??
    refuse(
      `The record's "piston" ${show(name)} is not in the mass set. Its pistons are: ${pistons.map((piston) => piston.name).join(", ") || "none"}.`,
    )
  );
}

/** The set with only the piston that is mounted. */
export function withOnePiston(set: readonly Weight[], name: string | undefined): Weight[] {
  const pistons = set.filter(isPiston);
  const candidates =
    name !== undefined
      ? [mountedPiston(set, name)]
      : pistons.length > 1
        ? pistons.filter(({ always }) => always)
        : pistons;
  if (pistons.length > 1 && candidates.length !== 1)
    refuse(
      `The mass set has several pistons: ${pistons.map((piston) => show(piston.name)).join(", ")}. Name the one that is mounted in a row "piston" of the balance's record.`,
    );
  return set.flatMap((weight) =>
    !pistons.includes(weight)
      ? [weight]
      : weight === candidates[0]
        ? [{ ...weight, always: weight.always || name !== undefined }]
        : [],
  );
}

/** What is on in every load, yet is not in this one. */
export function leftOut({ weights }: ListedLoad, set: readonly Weight[]): string {
  const absent = set.filter((weight) => weight.always && !weights.includes(weight));
  const pistons = weights.some(isPiston) ? [] : absent.filter(isPiston);
  return [
    pistons.map(({ name }) => name).join(" or "),
    ...absent.filter((weight) => !isPiston(weight)).map(({ name }) => name),
  ]
    .filter(Boolean)
    .join(" and ");
}

/**
 * A load that floats a piston, and so must include it.
 * @param piston The name of the one that is mounted, if that is known.
 */
export function readFloatingLoad(cell: Cell, set: readonly Weight[], piston?: string): ListedLoad {
  const load = readLoadList(cell, set);
  const mounted = piston === undefined ? undefined : mountedPiston(set, piston);
  const absent = mounted && !load.weights.includes(mounted) ? mounted.name : leftOut(load, set);
  return absent ? refuse(`${show(cell)} leaves out ${absent}. List everything that floats.`) : load;
}

/** Applies a reader to each load list of a row or column, one at a time. A blank gives undefined; a heading is left out. */
export function* eachList<T>(
  range: unknown,
  name: string,
  read: (cell: Cell, place: string) => T,
): Generator<T | undefined> {
  const cells = viewGrid(range, name).flat();
  if (cells.every(isVoid)) missingValue(name);
  const start = cells.length > 1 && /^(loads?|weights|list|load list)$/i.test(inEnglish(String(cells[0]))) ? 1 : 0;
  if (start > 0) enterNote(`${name}, heading`, String(cells[0]));
  for (let i = start; i < cells.length; i++) {
    const [cell, place] = [cells[i], cells.length > 1 ? `${name}, row ${i + 1}` : name];
    if (!isVoid(cell)) enter(() => ({ place, name, status: "used", value: String(cell) }));
    yield isVoid(cell) ? undefined : within(place, () => read(cell, place));
  }
}

/** The list that {@link readLoadList} reads back, with runs of numbered weights as ranges. */
export function writeLoadList({ weights, trim }: ListedLoad): string {
  const items: string[] = [];
  for (let first = 0, end = 1; first < weights.length; first = end++) {
    const { name } = weights[first];
    const number = /^[1-9]\d*$/.test(name) ? Number(name) : NaN;
    while (number && weights[end]?.name === String(number + end - first)) end++;
    const last = weights[end - 1].name;
    items.push(end - first === 1 ? name : `${name}${end - first > 2 ? "-" : ", "}${last}`);
  }
  const grams = Number((trim * 1e3).toFixed(9));
  // Decimals keep a trim apart from a weight that is named by its nominal value.
  if (grams > 0) items.push(`${grams.toFixed(9).replace(/0{1,6}$/, "")} g`);
  return items.join(", ");
}

/** In kg: the trim of a list that {@link writeLoadList} wrote. */
export function trimOfList(list: string): number {
  return Number(/(?:^|, )(\d+\.\d{3,}) g$/.exec(list)?.[1] ?? 0) / 1e3;
}
