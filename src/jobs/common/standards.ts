// The sheet of standards: each balance, mass set, reference gauge and site, under its name.
import { textOf, type Cell, type ResultGrid } from "../../cells/grid";
import { readText } from "../../cells/range";
import { checkRoom, Part, readSections, titleIn, type Section } from "../../cells/sections";
import { nameKey, Vocabulary } from "../../cells/vocabulary";
import { placed, refuse, show, within } from "../../refusal";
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

function kindOf(section: Section): string {
  try {
    return KINDS.require(section.title, "kind of standard");
  } catch (error) {
    throw placed(section.place, error);
  }
}

function standardIn(section: Section): Standard {
  const { label: name, part } = section;
  const detailIn = (row: readonly Cell[]): string | undefined => DETAILS.spelled(textOf(row[0]));
  const detail = (wanted: string): Cell => part.cells.find((row) => detailIn(row) === wanted)?.[1] || null;
  const own = part.filter((row) => !detailIn(row));
  // The hints beside the details may have made it wider than its table.
  const width = own.cells.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 1);
  const cells = own.cells.map((row) => row.slice(0, width));
  return {
    kind: kindOf(section) as StandardKind,
    name,
    part: new Part(name, cells, own.places),
    certificate: textOf(detail("certificate")) || undefined,
    due: detail("due") ?? undefined,
    isExample: isSynthetic(textOf(detail("certificate"))) || sameName(name, EXAMPLE_SITE),
  };
}

export class Standards {
  /** The laboratory's own details, for certificates. */
  readonly laboratory?: Part;
  /** By the keys of their names, in the order of the sheet. */
  private readonly sections = new Map<string, Section>();
  private readonly read = new Map<Section, Standard>();

  constructor(range: unknown) {
    const sections = readSections(range, "standards", 1, "Standards");
    checkRoom(sections, range);
    for (const section of sections) {
      const [kind, name] = [kindOf(section), section.label];
      if (kind === LABORATORY) {
        if (this.laboratory) refuse(`${section.place}: there are two sections [${LABORATORY}].`);
        this.laboratory = section.part;
        continue;
      }
      if (name === "") refuse(`${section.place}: the ${kind.toLowerCase()} has no name. Type one beside its title.`);
      if (this.sections.size === this.sections.set(keyOf(name), section).size)
        refuse(`${section.place}: there are two standards named ${show(name)}. Rename one.`);
    }
  }

  names(kinds: readonly string[] = STANDARD_KINDS): string[] {
    return [...this.sections.values()].filter((section) => kinds.includes(kindOf(section))).map(({ label }) => label);
  }

  find(name: string, kinds: readonly StandardKind[] = STANDARD_KINDS): Standard {
    const section = this.sections.get(keyOf(name));
    if (!section || !kinds.includes(kindOf(section) as StandardKind)) {
      const known =
        this.names(kinds)
          .map((one) => show(one))
          .join(", ") || "none";
      refuse(`The standards have no ${kinds.join(" or ").toLowerCase()} named ${show(name)}. They have ${known}.`);
    }
    const standard = this.read.get(section) ?? standardIn(section);
    this.read.set(section, standard);
    return standard;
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
  const names = new Standards(range).names(kinds).map((name) => [name]);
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
  const opensStandard = (row: unknown): boolean => {
    const found = Array.isArray(row) && titleIn(row[0]);
    return Boolean(found && STANDARD_KINDS.includes(KINDS.find(found) as StandardKind));
  };
  if (Array.isArray(range) && range.some(opensStandard)) {
    const standards = new Standards(range);
    return partCells(within("title", () => standards.find(title)).part);
  }
  const [found, twin] = readSections(range, "range").filter((section) => nameKey(section.title) === nameKey(title));
  if (!found || twin) refuse(`title: the range has ${twin ? "more than one" : "no"} section [${title}].`);
  return partCells(found.part);
}
