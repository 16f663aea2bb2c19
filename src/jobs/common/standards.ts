// The sheet of standards: each balance, mass set, reference gauge and site, under its name.
import { textOf, type Cell, type ResultGrid } from "../../cells/grid";
import { readText } from "../../cells/range";
import { checkRoom, Part, readSections } from "../../cells/sections";
import { nameKey, Vocabulary } from "../../cells/vocabulary";
import { refuse, show, within } from "../../refusal";
import { STANDARD_KINDS, type StandardKind } from "../../workbook/template";

const LABORATORY = "Laboratory";
const KINDS = new Vocabulary(Object.fromEntries([...STANDARD_KINDS, LABORATORY].map((kind) => [kind, []])));
const DETAILS = new Vocabulary({ certificate: ["certificate number"], due: ["due date"] });

export interface Standard {
  kind: StandardKind;
  name: string;
  /** Its record or its table. */
  part: Part;
  /** The number of its certificate, and the date on which that is due, as they were typed. */
  certificate?: string;
  due?: Cell;
  /** It came with an example, and still has that one's certificate or name. */
  isExample: boolean;
}

export const EXAMPLE_SITE = "Example site";

/** The examples' names and numbers begin with that word. */
export function isSynthetic(text: string): boolean {
  return /^synthetic[ -]/i.test(text);
}

export class Standards {
  readonly all: Standard[] = [];
  /** The laboratory's own details, for certificates. */
  readonly laboratory?: Part;

  constructor(range: unknown) {
    const sections = readSections(range, "standards", 1, "Standards");
    checkRoom(sections, range);
    const names = new Set<string>();
    for (const { title, label: name, place, part } of sections) {
      const kind = within(place, () => KINDS.require(title, "kind of standard"));
      if (kind === LABORATORY) {
        this.laboratory = this.laboratory ? refuse(`${place}: there are two sections [${LABORATORY}].`) : part;
        continue;
      }
      if (name === "") refuse(`${place}: the ${kind.toLowerCase()} has no name. Type one beside its title.`);
      if (names.size === names.add(keyOf(name)).size)
        refuse(`${place}: there are two standards named ${show(name)}. Rename one.`);
      const detailIn = (row: readonly Cell[]): string | undefined => DETAILS.spelled(textOf(row[0]));
      const detail = (wanted: string): Cell => part.cells.find((row) => detailIn(row) === wanted)?.[1] || null;
      const own = part.filter((row) => !detailIn(row));
      // The hints beside the details may have made it wider than its table.
      const width = own.cells.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 1);
      const cells = own.cells.map((row) => row.slice(0, width));
      this.all.push({
        kind: kind as StandardKind,
        name,
        part: new Part(name, cells, own.places),
        certificate: textOf(detail("certificate")) || undefined,
        due: detail("due") ?? undefined,
        isExample: isSynthetic(textOf(detail("certificate"))) || sameName(name, EXAMPLE_SITE),
      });
    }
  }

  find(name: string, kinds: readonly StandardKind[] = STANDARD_KINDS): Standard {
    const candidates = this.all.filter(({ kind }) => kinds.includes(kind));
    const known = candidates.map((standard) => show(standard.name)).join(", ") || "none";
    return (
      candidates.find((standard) => sameName(standard.name, name)) ??
      refuse(`The standards have no ${kinds.join(" or ").toLowerCase()} named ${show(name)}. They have ${known}.`)
    );
  }
}

/** Marks count, since PB-1.2 is not PB-12. */
function keyOf(name: string): string {
  return name.toLowerCase().replace(/\s+/g, " ");
}

export function sameName(a: string, b: string): boolean {
  return keyOf(a) === keyOf(b);
}

export function standardNames(range: unknown, kindRange: unknown): ResultGrid {
  const kinds = readText(kindRange, "kinds")
    ?.split(/[,;]/)
    .map((kind) => within("kinds", () => KINDS.require(kind.trim(), "kind of standard")));
  const names = new Standards(range).all.filter(({ kind }) => kinds?.includes(kind) ?? true).map(({ name }) => [name]);
  return names.length > 0 ? names : [[""]];
}

export function partCells(part: Part | undefined): ResultGrid {
  const width = Math.max(1, ...new Set(part?.cells.map((row) => row.length)));
  const rows = part?.cells.length ? part.cells : [[]];
  return rows.map((row) =>
    Array.from({ length: width }, (_, j) => (typeof row[j] === "boolean" ? String(row[j]) : (row[j] ?? ""))),
  );
}

/** A standard by its name, or any other section by its title. */
export function sectionCells(range: unknown, titleRange: unknown): ResultGrid {
  const title = readText(titleRange, "title") ?? refuse("title: name a standard or a section.");
  const sections = readSections(range, "range");
  if (sections.some((section) => STANDARD_KINDS.includes(KINDS.find(section.title) as StandardKind)))
    return partCells(within("title", () => new Standards(range).find(title)).part);
  const [found, twin] = sections.filter((section) => nameKey(section.title) === nameKey(title));
  if (!found || twin) refuse(`title: the range has ${twin ? "more than one" : "no"} section [${title}].`);
  return partCells(found.part);
}
