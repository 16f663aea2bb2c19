// How the columns of a table are declared, and found by their headings.
import { memoize } from "../cache";
import { isRefusal } from "../refusal";
import type { GridView } from "./grid";
import { readingsOf, type Label } from "./label";
import type { QualifierName } from "./qualifiers";
import { vocabularyOf, type Vocabulary } from "./vocabulary";

export interface ColumnKind {
  about: string;
  aliases?: readonly string[];
  required?: boolean;
  /** There may be several such columns, told apart by a number, an angle or a letter after the name. */
  repeats?: boolean;
  /** The SI units that its values may have. A column of units serves only those that it fits. */
  units?: readonly string[];
  /** The qualifiers that its heading may have. Those of a pressure go without saying. */
  takes?: readonly QualifierName[];
  /** It holds names or lists, which prove nothing about decimal marks. */
  text?: boolean;
}

export interface Heading<Name extends string> {
  name: Name;
  /** What follows the name in a repeated column. */
  tag: string;
  label: Label;
}

const TAGGED = /^(.+?)[ _(]*(?:at )?(\d+(?:[.,]\d+)?) ?(?:°|º|deg)?\)?$|^(.+)[ _]([A-Za-z])$/;
/** As in "1st rising" and "22.5° piston radius". */
const TAG_FIRST = /^(\d+(?:[.,]\d+)?)(?:\.|st|nd|rd|th| ?°)? (.+)$/;

export class TableKind<Name extends string> {
  readonly vocabulary: Vocabulary<Name>;

  constructor(readonly columns: Readonly<Record<Name, ColumnKind>>) {
    this.vocabulary = vocabularyOf(columns);
  }

  readonly identify = memoize((heading): Heading<Name> | undefined => {
    const whole = this.vocabulary.spelled(heading);
    if (whole && /^[\p{L}\d #±↑↓]+$/u.test(heading))
      return { name: whole, tag: "", label: { name: heading, qualifiers: {} } };
    for (const label of readingsOf(heading)) {
      const name = this.vocabulary.find(label.name);
      // In "rising A" the letter tells series apart.
      if (
        name &&
        !(label.loose && label.unit?.symbol.length === 1 && this.columns[name].repeats && /[A-Z]$/.test(heading))
      )
        return { name, tag: "", label };
      const [last, first] = [TAGGED.exec(label.name), TAG_FIRST.exec(label.name)];
      for (const [text, tag] of [
        last ? [last[1] ?? last[3], last[2] ?? last[4]] : [],
        first ? [first[2], first[1]] : [],
      ]) {
        const repeated = text === undefined ? undefined : this.vocabulary.find(text);
        if (repeated && this.columns[repeated].repeats)
          return { name: repeated, tag: tag.toUpperCase().replace(",", "."), label };
      }
    }
    return undefined;
  });

  /** Whether a cell may be one of its headings. */
  names(cell: unknown): Name | undefined {
    try {
      return typeof cell === "string" && /^\D|^\d\S* \p{L}{4}/u.test(cell) ? this.identify(cell)?.name : undefined;
    } catch (error) {
      if (isRefusal(error)) return undefined;
      throw error;
    }
  }

  /** The row that names the most columns, among the first that name any. −1 if there is none. */
  findHeader(grid: GridView): number {
    let [best, most] = [-1, 0];
    for (let i = 0; i < grid.length && (most < 2 || i < best + 20); i++) {
      const count = grid[i].filter((cell) => this.names(cell)).length;
      if (count > most) [best, most] = [i, count];
    }
    return best;
  }
}
