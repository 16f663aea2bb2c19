// A certificate as plain data: worded and rounded, but not yet laid out. Each of its forms is made from this alone.
import type { Verdict } from "../uncertainty/conformity";
import type { Distribution } from "../uncertainty/distribution";
import type { ReportPlot } from "../workbook/report";
import type { Decimal } from "./decimal";
import type { Language } from "./wording";

export interface ShownUnit {
  /** Typeset, as in mm². */
  symbol: string;
  /** The SI unit as the readers spell it, and how many of those one of this is. */
  si: string;
  factor: number;
}

interface Named {
  name: string;
  unit: ShownUnit;
  /** What it is to a machine: the DCC's refType. */
  role?: string;
}

/** An expanded uncertainty for a coverage probability of about 95 %, with its coverage factor. */
export interface Expanded {
  size: Decimal;
  k: Decimal;
}

export interface Quantity extends Named {
  value: Decimal;
  expanded?: Expanded;
}

export interface NumberColumn extends Named {
  /** Undefined where a row has none. */
  values: (Decimal | undefined)[];
  expanded?: Expanded[];
  conformity?: { lower?: NumberColumn["values"]; upper?: NumberColumn["values"]; verdicts: Verdict[]; rule: string };
}

export interface TextColumn {
  name: string;
  texts: string[];
}

export type Column = NumberColumn | TextColumn;

/** A row of an instrument's record, with enough digits to calculate on. */
export interface RecordEntry extends Named {
  /** As the readers know it. */
  field: string;
  /** Absent where only the uncertainty is known, as that of a reading is. */
  value?: Decimal;
  /** Standard. */
  uncertainty?: Decimal;
  /** A share of the value that is added to that. */
  relative?: Decimal;
  distribution?: Distribution;
  dof?: Decimal;
}

export interface InstrumentRecord {
  entries: RecordEntry[];
  /** By the indexes of two entries. Other pairs are independent. */
  correlations: [first: number, second: number, coefficient: Decimal][];
}

export interface Plot extends ReportPlot {
  logarithmic?: "x";
  /** A drawing, whose axes have one scale. */
  toScale?: boolean;
}

export type Part =
  | { text: string }
  | { formula: string }
  | { verdict: Verdict; statement: string }
  | { conditions: Condition[] }
  | { quantities: Quantity[] }
  | { columns: Column[] }
  | { record: InstrumentRecord }
  | { plot: Plot };

export interface Result {
  title: string;
  role?: string;
  adjustment?: "before" | "after";
  parts: Part[];
}

/** A text, or a value, or the least and the greatest value. */
export type Condition = { name: string; text: string } | (Named & { values: Decimal[] });

/** What a job contributes. */
export interface Findings {
  /** What the item is, unless the user describes it. */
  item: string;
  /** It is a report of a calculation: nothing was measured against a standard. */
  calculated?: boolean;
  /** For each standard that the work used and no sheet picks, such as a meter: the sentence that asks for it. */
  unpicked?: string[];
  method: { name: string; description: string };
  conditions: Condition[];
  results: Result[];
  /** Why these results are not fit to be issued. */
  shortfalls: string[];
}

export interface Party {
  name: string;
  /** Its lines. */
  address: string[];
  /** By ISO 3166-1, as DE. */
  country: string;
}

export interface Laboratory extends Party {
  email: string;
  phone: string;
  statements: string[];
  paper: "A4" | "Letter";
  showsLogo: boolean;
}

/** Dates are as in 2026-03-31. Whatever was not given is empty. */
export interface Standard {
  name: string;
  kind: string;
  certificate: string;
  due: string;
}

export interface Details {
  number: string;
  replaces: string;
  order: string;
  language: Language;
  customer: Party;
  item: { description: string; manufacturer: string; model: string; serial: string };
  dates: { received: string; begun: string; ended: string; issued: string };
  /** Empty for the laboratory itself. */
  place: string;
  procedure: string;
  departures: string;
  conditions: Condition[];
  /** Besides those that the job picked. */
  standards: Standard[];
  operator: string;
  signatory: { name: string; role: string };
  remarks: string[];
}

export interface Certificate extends Details, Omit<Findings, "item" | "shortfalls" | "unpicked"> {
  title: string;
  laboratory: Laboratory;
  statements: string[];
  /** Why it is a draft. It is none if this is empty. */
  draft: string[];
}
