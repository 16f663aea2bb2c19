// Sorts the rows of a sheet's record by their fields, as its reader would name them.
import type { Fields, RecordKind } from "./record-kind";
import { rowNames } from "./record-rows";
import type { Part } from "./sections";

/** The rows of some fields, and all other rows. Both keep the headers. */
export function splitRecord(
  part: Part,
  kind: RecordKind<Fields>,
  isPicked: (field: string) => boolean,
): [picked: Part, others: Part] {
  const sides = new Map(
    rowNames(part.cells).map((name, i) => {
      const field = name && kind.vocabulary.match(name)?.name;
      return [part.cells[i], name === undefined ? "both" : field && isPicked(field) ? "picked" : "others"] as const;
    }),
  );
  const without = (side: string): Part => part.filter((row) => sides.get(row as (typeof part.cells)[number]) !== side);
  return [without("others"), without("picked")];
}
