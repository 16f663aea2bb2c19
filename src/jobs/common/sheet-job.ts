// A job that has a sheet: its template, how its sections become the arguments of its functions, and its report.
import { textOf } from "../../cells/grid";
import { checkRoom, readSections, readSettings, type Part } from "../../cells/sections";
import { Vocabulary } from "../../cells/vocabulary";
import { refuse, within } from "../../refusal";
import type { Report } from "../../workbook/report";
import { HINT_COLUMN, type FormRow, type Template } from "../../workbook/template";
import { Standards, type Standard } from "./standards";

/** The section of a job's picks and choices. */
export const SETUP = "Setup";

/** Each is what PB.JOB gives as the part of that name. */
export type JobArguments = Readonly<Record<string, Part | string | undefined>>;

export interface SheetJob<Arguments extends JobArguments = JobArguments> extends Template {
  arguments(form: JobForm): Arguments;
  /** Further parts, which take a calculation. */
  results?: { record(args: Arguments): Part; at(args: Arguments): Part | undefined };
  report(args: Arguments): Report;
}

function vocabularyOf(names: readonly string[]): Vocabulary<string> {
  return new Vocabulary(Object.fromEntries(names.map((name) => [name, []])));
}

/** A job's sheet that has been cut into its sections. */
export class JobForm {
  readonly sections = new Map<string, Part>();
  readonly standards: Standards;
  /** Those that the job has picked so far. */
  readonly picked: Standard[] = [];
  private readonly rows: readonly FormRow[];
  private readonly setup: ReturnType<typeof readSettings>;

  constructor({ sections }: Template, inputs: unknown, standards: unknown, firstRow: number) {
    const [found, titles] = [
      readSections(inputs, "inputs", firstRow),
      vocabularyOf(sections.map(({ title }) => title)),
    ];
    checkRoom(found, inputs);
    for (const { title, label, place, part } of found) {
      const name = within(place, () => titles.require(title, "section"));
      if (this.sections.has(name)) refuse(`${place}: there are two sections [${name}].`);
      if (label !== "") refuse(`${place}: "${label}" stands beside the title, where it would not count.`);
      this.sections.set(name, part);
    }
    // A table that was pasted over the next title would otherwise take that section's rows with it.
    const missing = sections.find(({ title, optional }) => !optional && !this.sections.has(title));
    if (missing)
      refuse(`The title [${missing.title}] is missing from the first column. Undo what removed it, or type it again.`);
    this.standards = new Standards(standards);
    this.rows = sections.flatMap((section) =>
      section.title === SETUP && "settings" in section ? section.settings : [],
    );
    const names = vocabularyOf(this.rows.map(({ name }) => name));
    const setup = this.sections.get(SETUP);
    this.setup = setup ? readSettings(setup, (text) => names.require(text, "setting"), HINT_COLUMN) : new Map();
  }

  section(title: string): Part {
    return this.sections.get(title) as Part;
  }

  /** A section of names and values with no header, as a record without its hints. */
  record(title: string): Part {
    return this.section(title).map((row) =>
      row.map((cell, j) => (j >= HINT_COLUMN && typeof cell === "string" ? null : cell)),
    );
  }

  /** A table that must have rows. */
  table(title: string, keep?: Pick<RegExp, "test">): Part {
    return this.section(title).filled?.withoutEmptyColumns(keep) ?? refuse(`${title}: its table has no rows yet.`);
  }

  /** A table of one column, with its heading. */
  list(title: string): Part {
    const all = this.table(title);
    if (all.cells[0].length > 1) refuse(`${title}: its table has one column. Clear the cells beside it.`);
    return all;
  }

  /** Undefined if it is blank. */
  setting(name: string): string | undefined {
    return textOf(this.setup.get(name)?.value) || undefined;
  }

  requiredSetting(name: string): string {
    return this.setting(name) ?? refuse(`${this.placeOf(name)}: choose the "${name}".`);
  }

  pick(name: string): Standard | undefined {
    const [text, kinds] = [this.setting(name), this.rows.find((row) => row.name === name)?.picks];
    const standard =
      text === undefined ? undefined : within(this.placeOf(name), () => this.standards.find(text, kinds));
    if (standard && !this.picked.includes(standard)) this.picked.push(standard);
    return standard;
  }

  requiredPick(name: string): Standard {
    return this.pick(name) ?? refuse(`${this.placeOf(name)}: choose the "${name}" from the sheet of standards.`);
  }

  placeOf(name: string): string {
    return this.setup.get(name)?.place ?? SETUP;
  }
}
