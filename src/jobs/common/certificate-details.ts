// Reads what the user says for a certificate: of the job, of the laboratory, and of the standards.
import { textOf, type Cell } from "../../cells/grid";
import { PartFields } from "../../cells/part-fields";
import { readRecordPart } from "../../cells/record-reader";
import { readSettings, withParts, type Part } from "../../cells/sections";
import { Vocabulary } from "../../cells/vocabulary";
import { readDate } from "../../certificate/dates";
import type { Condition, Details, Laboratory, Standard } from "../../certificate/document";
import { PERCENT, plain, shownAs } from "../../certificate/figures";
import { wordingIn, type Label, type Wording } from "../../certificate/wording";
import { refuse, show, within } from "../../refusal";
import { HINT_COLUMN } from "../../workbook/template";
import { BALANCE } from "./balance-fields";
import { CERTIFICATE_ROWS, LABORATORY_ROWS, LANGUAGE_NAMES, MORE_CERTIFICATE_ROWS } from "./certificate-rows";
import type { JobForm } from "./sheet-job";

const LANGUAGES = new Vocabulary({
  English: ["en"],
  German: ["de", "Deutsch"],
  French: ["fr", "français"],
  Spanish: ["es", "español"],
});
const PAPERS = new Vocabulary({ A4: [], Letter: ["US Letter"] });
const LOGO = new Vocabulary({ shown: ["yes"], hidden: ["no"] });

const REPEATED = ["remark", "statement", "other standard"];
/** It stands at the foot of each page. */
const LONGEST_NUMBER = 60;

/** One spelling of each letter, and only the spaces and breaks that every form can set. */
function cleaned(cell: Cell | undefined): string {
  return textOf(cell).normalize("NFC").replace(/\r\n?/g, "\n").replace(/\t/g, " ").replaceAll("\u202f", "\u00a0");
}

class Rows<Name extends string> {
  private readonly rows: { name: Name; value: Cell; place: string }[];

  constructor(part: Part | undefined, names: readonly Name[]) {
    const known = new Vocabulary(Object.fromEntries(names.map((name) => [name, []])) as Record<Name, []>);
    let count = 0;
    const find = (text: string): string => {
      const name = known.require(text.replace(/ \d+$/, ""), "row");
      return REPEATED.includes(name) ? `${name}#${count++}` : name;
    };
    const settings = part ? [...readSettings(part, find, HINT_COLUMN)] : [];
    this.rows = settings.map(([key, row]) => ({ ...row, name: key.split("#")[0] as Name }));
  }

  /** Of each row of that name that is not blank. */
  all<T>(name: Name, read: (value: Cell) => T): T[] {
    const given = this.rows.filter((row) => row.name === name && row.value !== null);
    return given.map(({ value, place }) => within(`${place} (${name})`, () => read(value)));
  }

  text(name: Name): string {
    return this.all(name, cleaned)[0] ?? "";
  }

  lines(name: Name): string[] {
    return this.text(name)
      .split(/[;\n]/)
      .map((line) => line.trim())
      .filter(Boolean);
  }

  choice<Choice extends string>(name: Name, choices: Vocabulary<Choice>): Choice {
    return this.all(name, (value) => choices.require(String(value), "choice"))[0] ?? choices.names[0];
  }

  country(name: Name): string {
    const code = (value: Cell): string =>
      /^[a-z]{2}$/i.test(String(value))
        ? String(value).toUpperCase()
        : refuse(`${show(value)} is no code of two letters, such as DE.`);
    return this.all(name, code)[0] ?? "";
  }
}

export function readLaboratory(part: Part | undefined): Laboratory {
  const rows = new Rows(
    part,
    LABORATORY_ROWS.map(({ name }) => name),
  );
  return {
    name: rows.text("name"),
    address: rows.lines("address"),
    country: rows.country("country"),
    email: rows.text("email"),
    phone: rows.text("phone"),
    statements: rows.all("statement", cleaned),
    paper: rows.choice("paper", PAPERS),
    showsLogo: rows.choice("logo", LOGO) === "shown",
  };
}

const NAMES = [...CERTIFICATE_ROWS.map(({ name }) => name), ...MORE_CERTIFICATE_ROWS];
type JobRows = Rows<(typeof NAMES)[number]>;

function readDates(rows: JobRows): Details["dates"] {
  const names = ["received", "date", "last date", "issued"] as const;
  const dates = names.map((name) => rows.all(name, readDate)[0] ?? "");
  names.forEach((name, i) => {
    const later = dates.findIndex((date, j) => j < i && date > dates[i]);
    if (dates[i] && later >= 0)
      rows.all(name, () => refuse(`${dates[i]} is before "${names[later]}", which is ${dates[later]}.`));
  });
  const [received, begun, ended, issued] = dates;
  return { received, begun, ended: ended || begun, issued };
}

const AMBIENT = [
  ["air temperature", "Ambient temperature", shownAs("°C")],
  ["air pressure", "Ambient pressure", shownAs("hPa", "Pa")],
  ["humidity", "Relative humidity", PERCENT],
] as const;

/** The air that the job's conditions give, so that it is typed once; and what the user words. */
function readConditions(rows: JobRows, section: Part | undefined, say: Wording): Condition[] {
  const air = section && new PartFields(section, BALANCE.vocabulary).only(...AMBIENT.map(([field]) => field));
  const entries = withParts({ conditions: air }, ({ conditions }) =>
    readRecordPart(BALANCE, conditions, "conditions"),
  ).rows;
  const worded = (name: (typeof NAMES)[number], label: Label): Condition[] =>
    rows.all(name, (value) => ({
      name: say(label),
      text: /^[-+\d.,± ]+$/.test(String(value)) ? refuse(`write ${show(value)} with its unit.`) : cleaned(value),
    }));
  const typed = worded("ambient temperature", "Ambient temperature");
  const measured = AMBIENT.flatMap(([field, label, unit]): Condition[] => {
    const value = entries.find(({ name }) => name === field)?.value;
    if (typeof value !== "number" || (field === "air temperature" && typed.length > 0)) return [];
    return [{ name: say(label), unit, values: [plain("", unit, value).value] }];
  });
  return [
    ...typed,
    ...measured,
    ...worded("medium", "Pressure medium"),
    ...worded("mounting position", "Mounting position"),
  ];
}

function otherStandard(value: Cell): Standard {
  const [name, certificate = "", due, ...more] = cleaned(value)
    .split(";")
    .map((piece) => piece.trim());
  if (more.length > 0 || name === "") refuse("write it as: name; number of its certificate; due date.");
  return { name, kind: "", certificate, due: readDate(due) };
}

/** A site is no standard of its own, unless a survey's certificate is given for it. */
function pickedStandards({ picked }: JobForm, say: Wording): Standard[] {
  return picked
    .filter(({ kind, certificate, due }) => kind !== "Site" || (certificate && due))
    .map(({ name, kind, certificate, due }) => ({
      name: cleaned(name),
      kind: say(kind === "Balance" ? "Pressure balance" : kind),
      certificate: cleaned(certificate),
      due: within(`Standards, ${name} (due)`, () => readDate(due)),
    }));
}

export function readDetails(form: JobForm): Details {
  const rows: JobRows = new Rows(form.sections.get("Certificate"), NAMES);
  const language = LANGUAGE_NAMES[rows.choice("language", LANGUAGES)];
  const say = wordingIn(language);
  if (rows.text("number").length > LONGEST_NUMBER)
    rows.all("number", () => refuse(`it has more than ${LONGEST_NUMBER} characters.`));
  return {
    number: rows.text("number").replace(/\s+/g, " "),
    replaces: rows.text("replaces"),
    order: rows.text("order"),
    language,
    customer: {
      name: rows.text("customer"),
      address: rows.lines("customer address"),
      country: rows.country("customer country"),
    },
    item: {
      description: rows.text("item"),
      manufacturer: rows.text("manufacturer"),
      model: rows.text("model"),
      serial: rows.text("serial number"),
    },
    dates: readDates(rows),
    place: rows.text("place"),
    procedure: rows.text("procedure"),
    departures: rows.text("departures"),
    conditions: readConditions(rows, form.sections.get("Conditions"), say),
    standards: [...pickedStandards(form, say), ...rows.all("other standard", otherStandard)],
    operator: rows.text("operator"),
    signatory: { name: rows.text("signatory"), role: rows.text("signatory role") },
    remarks: rows.all("remark", cleaned),
  };
}
