import { refuse, show, within } from "../refusal";
import { standardUncertainty, type Distribution } from "../uncertainty/distribution";
import { following, uncertain, type Correlation, type Estimate, type Uncertain } from "../uncertainty/measured";
import type { Specification } from "../uncertainty/specification";
import { zeroIsBlank } from "../units/quantity";
import { enter, openAccount, setAside } from "./account";
import { mergeEntries, placeOf, type CorrelationEntry, type Entry } from "./record-entry";
import {
  isNumberField,
  namesIn,
  type ChoiceField,
  type ChoiceName,
  type ChoiceOf,
  type Fields,
  type NumberField,
  type NumberName,
  type RecordKind,
  type SizeField,
  type SizeName,
} from "./record-kind";
import { describeSpecification } from "./specification";
import { describeUncertainty, divisorOf } from "./uncertainty";

/** A standard uncertainty that depends on the reading. */
export interface SpecifiedUncertainty {
  specification: Specification;
  distribution: Distribution;
  dof: number;
}

type Readings = ReadonlyMap<string, readonly [value: number, listedAt: number]>;
const NO_READINGS: Readings = new Map();

/**
 * A record that has been read: typed values in SI, with their uncertainties. It remembers which rows a job has used or
 * passed over, and {@link close} refuses any other.
 */
export class SheetRecord<F extends Fields> {
  /** By field, in the order of the rows. */
  readonly entries = new Map<string, Entry>();
  /** The defaults that the job has used so far. */
  readonly assumed = new Map<string, number | string>();
  private readonly byName = new Map<string, Entry[]>();
  /** The input that each uncertain field last was. */
  private readonly made = new Map<string, Uncertain | undefined>();

  /** What a row of a table says in place of the record, each with the reading at which a budget lists it. */
  private readings: Readings = NO_READINGS;
  /** Those that the job has taken. */
  private readonly taken = new Set<string>();

  constructor(
    readonly kind: RecordKind<F>,
    /** Names the record in messages. */
    readonly title: string,
    readonly rows: readonly Entry[],
    readonly correlations: readonly CorrelationEntry[] = [],
    /** The text of its rows of notes. */
    readonly remarks: readonly string[] = [],
  ) {
    for (const row of rows) if (!this.byName.get(row.name)?.push(row)) this.byName.set(row.name, [row]);
    for (const [name, same] of this.byName) this.entries.set(name, mergeEntries(same));
  }

  /** Whether it has a value. This does not count as using it. */
  has(name: string): boolean {
    return this.isInRow(name) || this.entries.get(name)?.value !== undefined;
  }

  /** Whether it has a row, even a blank one. */
  lists(name: string): boolean {
    return this.isInRow(name) || this.entries.has(name);
  }

  isInRow(name: string): boolean {
    return this.readings.has(name);
  }

  /** The value that was given, for a check of another. This does not count as using it. */
  peek<G extends Fields>(this: SheetRecord<G>, name: NumberName<G>): number | undefined {
    return this.readings.get(name)?.[0] ?? (this.entries.get(name)?.value as number | undefined);
  }

  /** Reads with a table's readings in place of fields. A field's uncertainty is then that of the instrument that gave them. */
  withReadings<T>(readings: Readings, read: () => T): T {
    this.readings = readings;
    try {
      const result = read();
      for (const name of readings.keys())
        if (!this.taken.has(name)) setAside("", [name], "Under these conditions it does not count.");
      return result;
    } finally {
      this.readings = NO_READINGS;
    }
  }

  /** The same record with other rows. */
  withRows(rows: readonly Entry[], correlations = this.correlations): SheetRecord<F> {
    return new SheetRecord(this.kind, this.title, rows, correlations, this.remarks);
  }

  /** Whether it can be anything but 0: by its value, or by its uncertainty. */
  acts(name: string): boolean {
    const entry = this.entries.get(name);
    return this.isInRow(name) || Boolean(entry?.value || entry?.uncertainty?.absolute);
  }

  /** The value that was given, if any. Defaults do not count. */
  given<G extends Fields>(this: SheetRecord<G>, name: NumberName<G>): number | undefined {
    return this.take(name)?.[0] ?? (this.use(name)?.value as number | undefined);
  }

  /** The value, or else `fallback`, or else the field's default. */
  number<G extends Fields>(this: SheetRecord<G>, name: NumberName<G>, fallback?: number): number {
    if (this.isInRow(name)) return this.given(name) as number;
    const listed = this.use(name);
    if (listed?.value !== undefined) return listed.value as number;
    const field = this.kind.fields[name] as NumberField;
    const standIn = fallback ?? field.default;
    if (listed && (standIn === undefined || (zeroIsBlank(field) && !field.setting))) {
      const remedy =
        standIn === undefined
          ? "Enter one"
          : `Enter one, or delete the row to use ${`${show(standIn)} ${field.unit}`.trim()}`;
      refuse(`${placeOf(listed)}: "${name}" is missing its value (a blank and a bare 0 are both missing). ${remedy}.`);
    }
    return this.assume(name, standIn ?? this.missing(name));
  }

  /** The same with its uncertainty. A fallback brings its own. */
  estimate<G extends Fields>(this: SheetRecord<G>, name: NumberName<G>, fallback?: Estimate): Estimate {
    const reading = this.take(name);
    if (reading) return this.common(name, reading[1])(reading[0]);
    if (typeof fallback !== "object" || this.entries.has(name))
      return this.at(name, this.number(name, typeof fallback === "object" ? fallback.value : fallback));
    // It is not among those assumed, since a run record that listed its value would cut it off from its uncertainty.
    enter(() => ({
      place: this.title,
      name,
      status: "assumed",
      value: fallback.value,
      unit: (this.kind.fields[name] as NumberField).unit,
    }));
    return fallback;
  }

  /** For a field with no default. */
  optional<G extends Fields>(this: SheetRecord<G>, name: NumberName<G>): Estimate | undefined {
    return this.has(name) || this.entries.get(name)?.uncertainty ? this.estimate(name) : undefined;
  }

  /** A value from elsewhere, such as the point of a budget, with this field's uncertainty. A relative one follows the value. */
  at<G extends Fields>(this: SheetRecord<G>, name: NumberName<G>, value: number): Estimate {
    const own = this.entries.get(name)?.value;
    if (own === value || own === undefined) this.use(name);
    else this.pass([name], "Its value comes from elsewhere, so only its uncertainty counts.");
    return this.inputAt(name, value);
  }

  private inputAt(name: string, value: number): Estimate {
    const source = this.byName.get(name)?.find((row) => row.uncertainty);
    if (!source?.uncertainty) return value;
    const { uncertainty, unit, inputName = name } = source;
    const standard = standardUncertainty(uncertainty, value);
    this.made.set(name, undefined);
    if (standard === 0) return value;
    const inputs = (source.inputs ??= new Map<number, Uncertain>());
    const { distribution, dof } = uncertainty;
    const more = { distribution, dof, unit: (this.kind.fields[name] as NumberField).unit, given: unit?.symbol };
    const input = inputs.get(value) ?? uncertain(inputName, value, standard, more);
    inputs.set(value, input);
    this.made.set(name, input);
    return input;
  }

  /** For readings of one instrument, whose uncertainty this field states: they share one error, which is listed at `largest`. */
  common<G extends Fields>(this: SheetRecord<G>, name: NumberName<G>, largest: number): (reading: number) => Estimate {
    const [error, uncertainty] = [this.at(name, largest), this.entries.get(name)?.uncertainty];
    if (!uncertainty || typeof error === "number") return (reading) => reading;
    const top = standardUncertainty(uncertainty, largest);
    return (reading) => following(reading, [error, standardUncertainty(uncertainty, reading) / top]);
  }

  choice<G extends Fields, K extends ChoiceName<G>>(this: SheetRecord<G>, name: K): ChoiceOf<G[K]> {
    const standIn = (this.kind.fields[name] as ChoiceField).default;
    return (this.use(name)?.value ?? (standIn && this.assume(name, standIn))) as ChoiceOf<G[K]>;
  }

  text<G extends Fields>(this: SheetRecord<G>, name: keyof G & string): string | undefined {
    return this.use(name)?.value as string | undefined;
  }

  /** The value of a field that holds a size, as it was stated. */
  size<G extends Fields>(this: SheetRecord<G>, name: SizeName<G>): Entry["size"] {
    return this.use(name)?.size;
  }

  /**
   * The value of a field that holds an uncertainty, as a standard one.
   * @param usually What it is unless its row says otherwise: a half-width, or expanded with a k.
   */
  uncertainty<G extends Fields>(
    this: SheetRecord<G>,
    name: SizeName<G>,
    usually: "half-width" | (() => number),
  ): SpecifiedUncertainty | undefined {
    const entry = this.use(name);
    if (!entry?.size) return undefined;
    const { specification, coverage } = entry.size;
    const says = { ...entry.qualifiers };
    const isOpen = says.k === undefined && coverage.k === undefined;
    return within(`${placeOf(entry)} (${name})`, () => {
      if (isOpen && says.width === "u")
        refuse('A lower-case "u" could be a standard or an expanded uncertainty. Give its k.');
      if (isOpen && usually === "half-width") says.width ??= "half-width";
      const needsK =
        isOpen &&
        (says.width ?? "expanded") === "expanded" &&
        /^(normal|t|undefined)$/.test(`${coverage.distribution}`);
      const { divisor, distribution } = divisorOf(
        says,
        needsK && usually !== "half-width" ? { ...coverage, k: usually() } : coverage,
      );
      return {
        specification: specification.map(({ absolute, ofReading, ofSpan }) => ({
          absolute: absolute / divisor,
          ofReading: ofReading / divisor,
          ofSpan: ofSpan / divisor,
        })),
        distribution,
        dof: coverage.dof,
      };
    });
  }

  /** Notes a default that the job takes for a field. */
  assume<T extends number | string>(name: string, value: T): T {
    this.assumed.set(name, value);
    const { unit } = this.kind.fields[name] as NumberField;
    enter(() => ({ place: this.title, name, status: "assumed", value, unit }));
    return value;
  }

  missing(name: string, alternative = ""): never {
    const remedy = this.byName.has(name)
      ? `Fill in its row${alternative && `, or add one for ${alternative}`}`
      : `Add a row for it${alternative && `, or for ${alternative}`}`;
    refuse(`${this.title}: "${name}" is missing. ${remedy}.`);
  }

  /** Declares that fields cannot change this result. */
  pass(names: Fields | readonly string[], reason: string): void {
    for (const name of namesIn(names)) for (const row of this.byName.get(name) ?? []) row.reason ??= reason;
  }

  /** Refuses fields that were given and could matter, but would have no effect. */
  forbid(names: Fields | readonly string[], reason: string): void {
    for (const name of namesIn(names)) if (this.differsFromDefault(name)) refuse(`${this.title}: "${name}" ${reason}.`);
  }

  /** Refuses an uncertainty beside any of these fields, where the result has one and this would not enter it. */
  forbidUncertainties(names: readonly string[], remedy: string): void {
    const row = this.rows.find(({ name, uncertainty }) => uncertainty && names.includes(name));
    if (row) refuse(`${placeOf(row)}: the uncertainty beside "${row.name}" would not count. ${remedy}.`);
  }

  /** The input that a field last was, if it has an uncertainty. */
  input(name: string): Uncertain | undefined {
    return this.made.get(name);
  }

  /** The uncertain fields in the order of their rows, as the job last took them, with their correlations. */
  inputs(): { listed: Uncertain[]; correlations: Correlation[] } {
    // A row that the equation does not use still has its line in a budget.
    for (const [name, { value, uncertainty, implied }] of this.entries) {
      const standIn = value ?? (this.kind.fields[name] as NumberField).default;
      if (uncertainty && !implied && typeof standIn === "number" && !this.made.has(name)) this.inputAt(name, standIn);
    }
    const listed = [...this.entries.keys()].flatMap((name) => this.made.get(name) ?? []);
    const correlations = this.correlations.flatMap(({ first, second, coefficient }): Correlation[] => {
      const [a, b] = [this.made.get(first), this.made.get(second)];
      return a && b ? [[a, b, coefficient]] : [];
    });
    return { listed, correlations };
  }

  /** Ends the reading. Each row is by now used or known not to matter, or else it is refused. */
  close(): void {
    for (const row of this.rows) {
      if (row.used || row.reason || this.kind.idle.has(row.name) || !this.differsFromDefault(row.name)) continue;
      refuse(
        `${placeOf(row)}: "${row.name}" would have no effect on this result. Delete the row, or leave it out of the range.`,
      );
    }
    if (openAccount()) this.account();
  }

  private account(): void {
    for (const row of this.rows) {
      const { name, value, uncertainty, size, used } = row;
      const field = this.kind.fields[name];
      if (value === undefined && !uncertainty) continue;
      const unit = isNumberField(field) ? (field.unit ?? (row.unit && "in SI")) : undefined;
      const reason = row.reason ?? this.kind.idle.get(name) ?? "It is the default.";
      const understood = size
        ? describeSpecification(size.specification, (field as SizeField).of ?? "in SI")
        : uncertainty && describeUncertainty(uncertainty, value as number | undefined, unit);
      const detail = used
        ? understood
        : [reason, this.made.get(name) && `It has the ${understood}.`].filter(Boolean).join(" ");
      enter(() => ({ place: placeOf(row), name, status: used ? "used" : "unused", value, unit, detail }));
    }
    for (const row of this.correlations) {
      const used = [row.first, row.second].every((name) => this.entries.get(name)?.uncertainty);
      enter(() => ({
        place: placeOf(row),
        name: `correlation(${row.first}, ${row.second})`,
        status: used ? "used" : "unused",
        value: row.coefficient,
        detail: used ? undefined : "They do not both have an uncertainty.",
      }));
    }
  }

  private differsFromDefault(name: string): boolean {
    const value = this.entries.get(name)?.value;
    return value !== undefined && value !== 0 && value !== (this.kind.fields[name] as NumberField).default;
  }

  private take(name: string): ReturnType<Readings["get"]> {
    if (this.readings.has(name)) this.taken.add(name);
    return this.readings.get(name);
  }

  private use(name: string): Entry | undefined {
    for (const row of this.byName.get(name) ?? []) row.used = true;
    return this.entries.get(name);
  }
}
