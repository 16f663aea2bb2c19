// The rows of a job's sheet and of the sheet of standards that only a certificate reads. The examples are synthetic.
import type { FormRow, FormSection, StandardSection } from "../../workbook/template";

function rows<Name extends string>(entries: Record<Name, Omit<FormRow, "name">>): (FormRow & { name: Name })[] {
  return (Object.keys(entries) as Name[]).map((name) => ({ name, text: true, ...entries[name] }));
}

export const LANGUAGE_NAMES = { English: "en", German: "de", French: "fr", Spanish: "es" } as const;

/** Those that every job's sheet has. */
const MAIN_ROWS = rows({
  number: { hint: "The certificate's own number. It must be unique.", example: "SYNTHETIC-001" },
  language: {
    hint: "The certificate's language and decimal mark.",
    preset: "English",
    choices: Object.keys(LANGUAGE_NAMES),
  },
  customer: { hint: "The name of the customer.", example: "Synthetic customer" },
  "customer address": { hint: "Separate its lines with semicolons.", example: "2 Example Road; 00000 Example Town" },
  "serial number": { hint: "The item's serial number, or what else identifies it.", example: "SYNTHETIC-0042" },
  date: { hint: "The day of the work, or its first, as 2026-03-09.", example: "2026-03-09" },
  issued: { hint: "The date of issue, as 2026-03-12.", example: "2026-03-12" },
  signatory: { hint: "Who authorises the certificate.", example: "Head of the laboratory" },
});

const FURTHER_EXAMPLES = {
  manufacturer: "Synthetic maker",
  operator: "Technician",
  remark: "Synthetic example: no real item was examined.",
};

/** Those that a list offers. */
const FURTHER_ROWS = (
  [
    "ambient temperature",
    "customer country",
    "order",
    "item",
    "manufacturer",
    "model",
    "received",
    "last date",
    "place",
    "medium",
    "procedure",
    "other standard",
    "operator",
    "remark",
  ] as const
).map((name) => ({ name }));

export const CERTIFICATE_ROWS = [...MAIN_ROWS, ...FURTHER_ROWS];

/** Rows that a user may insert. */
export const MORE_CERTIFICATE_ROWS = ["replaces", "departures", "signatory role", "mounting position"] as const;

export const LABORATORY_ROWS = rows({
  name: { hint: "The name of the laboratory that issues certificates.", example: "Synthetic laboratory" },
  address: { hint: "Separate its lines with semicolons.", example: "1 Example Street; 00000 Example City" },
  country: { hint: "The country's code of two letters, as DE.", example: "ZZ" },
  email: { hint: "Optional. The laboratory's address for email.", example: "laboratory@example.org" },
  phone: { hint: "Optional. The laboratory's telephone number." },
  paper: { hint: "The size of the PDF's pages.", preset: "A4", choices: ["A4", "Letter"] },
  logo: {
    hint: "The logo's picture is chosen in the pane, under Certificate.",
    preset: "shown",
    choices: ["shown", "hidden"],
  },
  statement: { hint: "Optional. A sentence for every certificate." },
});

const HINT = "Only a certificate needs these. It is a draft while one that is not optional is blank.";

/** A row for a standard that the job needs and no list offers. */
export function otherStandardRow(what: string, example: string): FormRow {
  return { name: "other standard", hint: `${what}, as: name; certificate; due date.`, example, text: true };
}

/** @param more The job's own rows. */
export function certificateSection(...more: FormRow[]): FormSection {
  const names = [...FURTHER_ROWS.map(({ name }) => name), ...MORE_CERTIFICATE_ROWS];
  const further = { names, example: FURTHER_EXAMPLES };
  return { title: "Certificate", hint: HINT, optional: true, settings: [...MAIN_ROWS, ...more], further };
}

export const CERTIFICATE_SECTION = certificateSection();

export const LABORATORY_SECTION: StandardSection = {
  section: { title: "Laboratory", hint: HINT, settings: LABORATORY_ROWS },
};
