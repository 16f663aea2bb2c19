// How the fields of a record are declared. One declaration drives the reader, the templates and the reference.
import type { Quantity } from "../units/quantity";
import { refuse, show } from "../refusal";
import type { Grid } from "./grid";
import type { Entry } from "./record-entry";
import type { Subject } from "./uncertainty";
import { nameKey, Vocabulary, vocabularyOf } from "./vocabulary";

interface Described {
  about: string;
  aliases?: readonly string[];
}

export interface NumberField extends Described, Quantity, Pick<Subject, "leastUncertainty"> {
  default?: number;
  /** Words that may stand for a value. */
  words?: Readonly<Record<string, number>>;
  /** A setting may be listed and left blank. A measured value with a default may not, since the default would hide the gap. */
  setting?: boolean;
  /** Its name may say whether it is a true or a conventional mass. */
  weighed?: boolean;
  /** Names that are near its own and say something else, with what to write instead. */
  misnamed?: readonly [pattern: RegExp, remedy: string];
  /** The field that the row is, if its unit is that field's. */
  otherwise?: string;
}

/** A table among a record's rows, which stands for further rows. */
export interface InnerTable {
  /** The record's cells, with the table's left blank. */
  rest: Grid;
  entries(others: readonly Entry[]): Entry[];
}

export interface ChoiceField extends Described {
  /** Each choice with its aliases. */
  choices: Readonly<Record<string, readonly string[]>>;
  default?: string;
  /** Names that are easily taken for a choice, with why they are none. */
  mistaken?: readonly (readonly [names: readonly string[], reason: string])[];
  /** Finds a table that may describe the choice. */
  table?(grid: Grid, argument: string): InnerTable | undefined;
}

/** Its value is a size such as "0.1 Pa + 20 ppm". */
export interface SizeField extends Described {
  /** A tolerance must say what its percentages are of; those of an uncertainty are of the reading. */
  size: "uncertainty" | "tolerance" | "lower tolerance";
  /** The SI unit of its amounts. Absent if it depends on the instrument. */
  of?: string;
}

/** Its value is a name of the user's choice. */
export interface TextField extends Described {
  text: true;
}

/** Information for people, which no calculation reads. */
export interface NoteField extends Described {
  note: true;
}

export type Field = NumberField | ChoiceField | SizeField | TextField | NoteField;
export type Fields = Readonly<Record<string, Field>>;

export function isNumberField(field: Field): field is NumberField {
  return !("choices" in field || "note" in field || "size" in field || "text" in field);
}

type NamesOf<F, Kind> = { [K in keyof F]: F[K] extends Kind ? K : never }[keyof F] & string;
export type NumberName<F extends Fields> = string extends keyof F
  ? string
  : Exclude<keyof F & string, NamesOf<F, Exclude<Field, NumberField>>>;
export type ChoiceName<F extends Fields> = NamesOf<F, ChoiceField>;
export type SizeName<F extends Fields> = NamesOf<F, SizeField>;
export type ChoiceOf<F> = F extends ChoiceField
  ? (keyof F["choices"] & string) | (F extends { default: string } ? never : undefined)
  : never;

/** Fields that a shared record may hold, with the reason why they cannot change a job's result. */
export type Idle = readonly [fields: Fields | readonly string[], reason: string];

/** Some of a group of fields. */
export function pickFields<F extends Fields, Name extends keyof F>(fields: F, ...names: Name[]): Pick<F, Name> {
  return Object.fromEntries(names.map((name) => [name, fields[name]])) as Pick<F, Name>;
}

export function namesIn(fields: Fields | readonly string[]): readonly string[] {
  return Array.isArray(fields) ? fields : Object.keys(fields);
}

/** A kind of record. `F` are the fields that the job at hand uses. */
export class RecordKind<F extends Fields> {
  readonly vocabulary: Vocabulary<string>;
  private readonly tabled?: ChoiceField;
  private readonly choices = new Map<string, Vocabulary<string>>();

  /**
   * @param fields All that it knows, in the order in which they are written.
   * @param idle By field. One that is neither used nor idle is refused.
   */
  private constructor(
    readonly fields: Fields,
    readonly used: F,
    readonly idle: ReadonlyMap<string, string>,
    vocabulary?: Vocabulary<string>,
  ) {
    this.vocabulary = vocabulary ?? vocabularyOf(fields);
    this.tabled = Object.values(fields).find((field): field is ChoiceField => "table" in field);
  }

  static of<F extends Fields>(fields: F): RecordKind<F> {
    return new RecordKind(fields, fields, new Map());
  }

  /** The same record as one job takes it. */
  for<Used extends Fields>(used: Used, ...idle: Idle[]): RecordKind<Used> {
    const reasons = idle.flatMap(([fields, reason]) => namesIn(fields).map((name) => [name, reason] as const));
    return new RecordKind(this.fields, used, new Map(reasons.filter(([name]) => !(name in used))), this.vocabulary);
  }

  /** Refuses an unknown name for which the nearest field would be the wrong advice. */
  checkMisnamed(text: string): void {
    for (const { misnamed } of Object.values(this.fields) as NumberField[])
      if (misnamed?.[0].test(text)) refuse(`${show(text)} is not a known field. ${misnamed[1]}`);
  }

  innerTable(grid: Grid, argument: string): InnerTable | undefined {
    return this.tabled?.table?.(grid, argument);
  }

  choose(name: string, text: string): string {
    for (const [names, reason] of (this.fields[name] as ChoiceField).mistaken ?? [])
      if (names.some((one) => nameKey(one) === nameKey(text))) refuse(`${show(text)} ${reason}`);
    if (!this.choices.has(name)) this.choices.set(name, new Vocabulary((this.fields[name] as ChoiceField).choices));
    return (this.choices.get(name) as Vocabulary<string>).require(text, name);
  }
}
