// What a template says of its sheets. Its hints must make sense alone, and fit in HINT_LENGTH characters.
import type { CellValue } from "./content";

export const HINT_LENGTH = 70;
/** Counted from 0. */
export const HINT_COLUMN = 6;

export type Filling = "example" | "empty";

export interface FormRow {
  name: string;
  hint: string;
  example?: CellValue;
  /** The value in an empty sheet too. */
  preset?: CellValue;
  unit?: string;
  /** Its uncertainty is asked for: expanded with this k, or as the half-width of this distribution. */
  coverage?: number | "rectangular";
  /** That of the example. */
  uncertainty?: CellValue;
  /** Only its uncertainty is asked for, since the readings give its values. */
  noValue?: boolean;
  /** The value is kept as typed, so that Excel makes no date or fraction of it. */
  text?: boolean;
  choices?: readonly string[];
  /** It names a standard of one of these kinds. */
  picks?: readonly StandardKind[];
}

export interface FormColumn {
  heading: string;
  text?: boolean;
  choices?: readonly string[];
}

interface Titled {
  title: string;
  hint: string;
  /** A sheet may lack it. */
  optional?: boolean;
}

/** Names and values, a record with its header, or a table. */
export type FormSection =
  | (Titled & {
      settings: readonly FormRow[];
      /** Rarer settings, which share a few rows whose names are chosen from a list. */
      further?: { names: readonly string[]; example: Readonly<Record<string, string>> };
    })
  | (Titled & {
      record: readonly FormRow[];
      /** Its names are the user's own, so an empty sheet has none. */ freeRows?: boolean;
    })
  | (Titled & { columns: readonly (string | FormColumn)[]; example: readonly CellValue[][] });

export const STANDARD_KINDS = ["Balance", "Mass set", "Reference gauge", "Site"] as const;
export type StandardKind = (typeof STANDARD_KINDS)[number];

/** A section of the sheet of standards. Its title is its kind. */
export interface StandardSection {
  section: FormSection;
  /** In the example, and when it is empty. A section that there is only one of has none. */
  names?: Record<Filling, string>;
  /** Rows before its header, such as the number of its certificate. */
  details?: readonly FormRow[];
}

export interface Template {
  /** What PB.JOB calls it. */
  id: string;
  /** Also the name of its sheet. */
  title: string;
  summary: string;
  /** Where the example's data come from, if they are not synthetic. */
  source?: string;
  group: "Calibration" | "At the bench" | "Piston and cylinder" | "Other instruments and equations";
  /** The defined name of its inputs. */
  name: string;
  /** The longest table comes last, so that any number of rows can be pasted into it. */
  sections: readonly FormSection[];
  /** Those that its example picks. */
  standards?: readonly StandardSection[];
  /** Those that it brings when it is empty, if it can use more kinds than its example does. */
  emptyStandards?: readonly StandardSection[];
  /** What the pane's fields then hold: text, or one of the job's assembled inputs. */
  fields?: Readonly<Record<string, string | { part: string }>>;
  /** Of the first column of its results, in characters, if that holds long text. */
  firstWidth?: number;
}
