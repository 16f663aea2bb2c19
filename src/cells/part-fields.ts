// The rows of a record on a sheet, known by their fields as the reader knows them: in any case, alias or language.
import { refuse } from "../refusal";
import { unaccounted } from "./account";
import { isVoid, textOf, type Cell } from "./grid";
import { recordRows } from "./record-rows";
import { withParts, type Part } from "./sections";
import type { Vocabulary } from "./vocabulary";

interface FieldRow {
  /** As it was typed. */
  label: string;
  /** Empty if the vocabulary does not know it. */
  name: string;
  value: Cell;
  place: string;
}

export class PartFields {
  /** Headers and titles are not among them. */
  private readonly rows = new Map<readonly Cell[], FieldRow>();

  constructor(
    private readonly part: Part,
    private readonly vocabulary: Vocabulary<string>,
  ) {
    const isField = (label: string): boolean => vocabulary.match(label) !== undefined;
    // The account is left to whoever reads the record's values.
    const rows = unaccounted(() =>
      withParts({ record: part }, ({ record }) => (record ? recordRows(record, "record", isField).rows : [])),
    );
    for (const { number, name: label, value } of rows) {
      const cells = part.cells[number - 1];
      if (label !== "" && !cells?.some((cell) => textOf(cell) === label))
        refuse(`${part.title}: type its names down the first column, each with its value beside it.`);
      this.rows.set(cells, { label, name: vocabulary.match(label)?.name ?? "", value, place: part.places[number - 1] });
    }
  }

  /** The first row of the field that has a value. */
  given(name: string): { value: Cell; place: string } | undefined {
    return [...this.rows.values()].find((row) => row.name === name && !isVoid(row.value));
  }

  /** The rows of these fields, under their headers. */
  only(...names: string[]): Part {
    return this.where((name) => names.includes(name));
  }

  without(...names: string[]): Part {
    return this.where((name) => !names.includes(name));
  }

  /** The rows of one field under another name, with the unit and the qualifiers that their labels have. */
  renamed(name: string, to: string): Part {
    return this.only(name).map((cells) => {
      const label = this.rows.get(cells)?.label;
      const bare = label && this.vocabulary.match(label)?.label.name;
      return bare ? cells.map((cell) => (textOf(cell) === label ? label.replace(bare, to) : cell)) : cells;
    });
  }

  where(keep: (name: string) => boolean): Part {
    return this.part.filter((cells) => {
      const row = this.rows.get(cells);
      return !row || keep(row.name);
    });
  }
}
