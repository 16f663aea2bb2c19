// A range in a field is pinned by a hidden defined name, which the spreadsheet keeps on its cells.
import { fullAddress, parseAddress, type SheetArea } from "../src/workbook/address";
import type { NamedArea } from "../src/workbook/content";
import { constantOf } from "../src/workbook/evaluate";
import { splitCall } from "../src/workbook/formula";
import { freeName, namedBy } from "../src/workbook/names";
import { mapReferences, referencesIn } from "../src/workbook/references";
import { BookState } from "./book-state";
import type { Workbook } from "./workbook";

type Names = readonly (NamedArea & SheetArea)[];

const STEM = "Crossfloat_picked";
export const DELETED = "(deleted cells)";

export function isPin(text: string): boolean {
  return new RegExp(`^${STEM}(_\\d+)?$`).test(text);
}

/** The expression with the present address of each pin. */
export function withAddresses(expression: string, names: Names): string {
  return mapReferences(expression, (reference) => {
    if (!isPin(reference)) return reference;
    const area = namedBy(names, reference);
    return area ? fullAddress(area) : DELETED;
  });
}

/** What a field shows for its text: an address for a pin, and words for a part of a job's sheet. */
export function labelOf(text: string, names: Names): string {
  const call = splitCall(text);
  const [range, part] =
    call?.name === "PB.JOB" ? [call.args[1], call.args[3]] : call?.name === "PB.SECTION" ? call.args : [];
  const sheet = range && !isPin(range) ? namedBy(names, range)?.sheet : undefined;
  const title = constantOf(part ?? "");
  if (sheet !== undefined && typeof title === "string") return `${sheet}: ${title}`;
  return referencesIn(text).some(isPin) ? withAddresses(text, names) : text;
}

export class Pins {
  /** A field or a result may still hold these. Those from before the workbook was opened are free to be moved. */
  private readonly given: string[] = [];
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly workbook: Workbook) {}

  /** The text with a pin for each address in it. One without a sheet is on the sheet that is showing. */
  pin(text: string): Promise<string> {
    if (!referencesIn(text).some((reference) => parseAddress(reference, ""))) return Promise.resolve(text);
    // One at a time, or two could take the same name.
    const pinned = this.last.then(() => this.pinAll(text));
    this.last = pinned.catch(() => undefined);
    return pinned;
  }

  private async pinAll(text: string): Promise<string> {
    const home = (await this.workbook.selection()).sheet;
    const pins = new Map<string, string>();
    for (const reference of referencesIn(text).filter((one) => parseAddress(one, ""))) {
      const book = new BookState(this.workbook);
      const area = await book.find(reference, home);
      if (area) pins.set(reference, await this.nameFor(area, await book.names()));
    }
    return pins.size === 0 ? text : mapReferences(text, (reference) => pins.get(reference) ?? reference);
  }

  private async nameFor({ sheet, ...area }: SheetArea, names: Names): Promise<string> {
    const same = names.find(
      (one) => isPin(one.name) && !one.local && fullAddress(one) === fullAddress({ ...area, sheet }),
    );
    const name = same?.name ?? freeName(STEM, this.given);
    if (!same) await this.workbook.write(sheet, { blocks: [], names: [{ ...area, name, hidden: true }] });
    this.given.push(name);
    return name;
  }
}
