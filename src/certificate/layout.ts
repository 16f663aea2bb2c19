// A certificate as it is read: headings, paragraphs and tables of text. The sheet, the PDF and the preview all set this.
import { numberOf, sharedExponent, type Decimal } from "./decimal";
import type { Certificate, Column, Condition, InstrumentRecord, Part, Party, Plot, Quantity } from "./document";
import { PPM } from "./figures";
import { scaledUnit, wordingIn, type Wording } from "./wording";

export interface TextTable {
  header: string[];
  /** A row below that, if any column has a unit. */
  units?: string[];
  rows: string[][];
  /** Whether each column holds numbers. */
  numeric: boolean[];
}

export type Element =
  | { heading: string }
  | { paragraph: string; strong?: boolean }
  | { facts: [label: string, text: string][] }
  | { table: TextTable }
  | { plot: Plot };

export interface Layout {
  title: string;
  number: string;
  /** The laboratory's name, then its address and contacts. */
  letterhead: string[];
  draft?: { mark: string; heading: string; reasons: string[] };
  elements: Element[];
  end: string;
}

/** What stands for a required field that was left empty. */
export const MISSING = "—";

interface Printed {
  heading: string;
  unit?: string;
  cells: string[];
  numeric?: boolean;
}

function tableOf(columns: readonly Printed[]): Element {
  const kept = columns.filter(({ cells }) => cells.some(Boolean));
  return {
    table: {
      header: kept.map(({ heading }) => heading),
      units: kept.some(({ unit }) => unit) ? kept.map(({ unit }) => unit ?? "") : undefined,
      numeric: kept.map(({ numeric }) => numeric === true),
      rows: columns[0].cells.map((_, i) => kept.map(({ cells }) => cells[i])),
    },
  };
}

function printColumn(column: Column, say: Wording): Printed[] {
  if ("texts" in column) return [{ heading: column.name, cells: column.texts }];
  const { name, unit, values, expanded, conformity } = column;
  const sizes = expanded?.map(({ size }) => size) ?? [];
  const exponent = sharedExponent([...values, ...sizes].filter((number) => number !== undefined));
  const digits = (number: Decimal | undefined): string => (number ? say.digits(number, exponent) : "");
  const numbers = (title: string, cells: string[]): Printed => ({
    heading: title,
    unit: scaledUnit(unit, exponent),
    cells,
    numeric: true,
  });
  const limits = (i: number): string => {
    const [lower, upper] = [conformity?.lower?.[i], conformity?.upper?.[i]];
    if (!lower || !upper) return lower ? `≥ ${digits(lower)}` : upper ? `≤ ${digits(upper)}` : "";
    return numberOf(lower) === -numberOf(upper) ? `±${digits(upper)}` : `${digits(lower)} … ${digits(upper)}`;
  };
  return [
    numbers(name, values.map(digits)),
    numbers("U", sizes.map(digits)),
    { heading: "k", cells: expanded?.map(({ k }) => say.digits(k)) ?? [], numeric: true },
    numbers(
      say("Tolerance"),
      values.map((_, i) => limits(i)),
    ),
    { heading: say("Verdict"), cells: conformity?.verdicts.map((verdict) => say(verdict)) ?? [] },
  ];
}

function quantitiesTable(quantities: readonly Quantity[], say: Wording): Element {
  const exponents = quantities.map(({ value, expanded }) => sharedExponent([value, expanded?.size ?? value]));
  const each = (cell: (quantity: Quantity, exponent: number) => string | undefined): string[] =>
    quantities.map((quantity, i) => cell(quantity, exponents[i]) ?? "");
  return tableOf([
    { heading: say("Quantity"), cells: each(({ name }) => name) },
    { heading: say("Value"), cells: each(({ value }, e) => say.digits(value, e)), numeric: true },
    { heading: "U", cells: each(({ expanded }, e) => expanded && say.digits(expanded.size, e)), numeric: true },
    { heading: say("Unit"), cells: each(({ unit }, e) => scaledUnit(unit, e)) },
    { heading: "k", cells: each(({ expanded }) => expanded && say.digits(expanded.k)), numeric: true },
  ]);
}

function recordTables({ entries, correlations }: InstrumentRecord, say: Wording): Element[] {
  const exponents = entries.map(({ value, uncertainty }) => sharedExponent([value ?? [], uncertainty ?? []].flat()));
  const digits = (number: Decimal | undefined, i: number): string => (number ? say.digits(number, exponents[i]) : "");
  const share = (relative?: Decimal): string =>
    relative?.count ? ` + ${say.value({ ...relative, place: relative.place + 6 }, PPM)}` : "";
  const values = tableOf([
    { heading: say("Quantity"), cells: entries.map(({ name }) => name) },
    { heading: say("Value"), cells: entries.map(({ value }, i) => digits(value, i)), numeric: true },
    {
      heading: say("Standard uncertainty"),
      cells: entries.map(({ uncertainty, relative }, i) => digits(uncertainty, i) + share(relative)),
      numeric: true,
    },
    { heading: say("Unit"), cells: entries.map(({ unit }, i) => scaledUnit(unit, exponents[i])) },
    { heading: say("Distribution"), cells: entries.map(({ distribution }) => say.term(distribution ?? "")) },
    {
      heading: say("Degrees of freedom"),
      cells: entries.map(({ dof }) => (dof ? say.digits(dof) : "")),
      numeric: true,
    },
  ]);
  if (correlations.length === 0) return [values];
  return [
    values,
    tableOf([
      { heading: say("Quantities"), cells: correlations.map(([a, b]) => `${entries[a].name}; ${entries[b].name}`) },
      { heading: say("Correlation coefficient"), cells: correlations.map(([, , r]) => say.digits(r)), numeric: true },
    ]),
  ];
}

function partElements(part: Part, say: Wording): Element[] {
  if ("text" in part) return [{ paragraph: part.text }];
  if ("formula" in part) return [{ paragraph: part.formula, strong: true }];
  if ("verdict" in part) return [{ paragraph: part.statement, strong: true }];
  if ("conditions" in part) return conditionFacts(part.conditions, say);
  if ("quantities" in part) return [quantitiesTable(part.quantities, say)];
  if ("columns" in part) return [tableOf(part.columns.flatMap((column) => printColumn(column, say)))];
  return "record" in part ? recordTables(part.record, say) : [part];
}

function conditionFacts(conditions: readonly Condition[], say: Wording): Element[] {
  const text = (one: Condition): string =>
    "text" in one ? one.text : one.values.map((value) => say.value(value, one.unit)).join(" … ");
  return facts(...conditions.map((one): [string, string] => [one.name, text(one)]));
}

function facts(...rows: [label: string, text: string][]): Element[] {
  const given = rows.filter(([, text]) => text !== "");
  return given.length > 0 ? [{ facts: given }] : [];
}

function section(heading: string, elements: Element[]): Element[] {
  return elements.length > 0 ? [{ heading }, ...elements] : [];
}

function addressOf({ name, address }: Party): string[] {
  return [name || MISSING, ...address];
}

export function layOut(certificate: Certificate): Layout {
  const { laboratory, customer, item, dates, method, standards, signatory, calculated, draft } = certificate;
  const say = wordingIn(certificate.language);
  const paragraphs = (texts: readonly string[]): Element[] => texts.map((paragraph) => ({ paragraph }));
  const standardsTable = (): Element =>
    tableOf([
      { heading: say("Standard"), cells: standards.map(({ name }) => name) },
      { heading: say("Kind"), cells: standards.map(({ kind }) => kind) },
      { heading: say("Certificate"), cells: standards.map((one) => one.certificate || MISSING) },
      { heading: say("Due"), cells: standards.map(({ due }) => due || MISSING) },
    ]);
  const worked = [...new Set([dates.begun, dates.ended])].join(" … ");
  return {
    title: certificate.title,
    number: say.sentence("number", certificate.number || MISSING),
    letterhead: [...addressOf(laboratory), [laboratory.phone, laboratory.email].filter(Boolean).join(" · ")].filter(
      Boolean,
    ),
    draft: draft.length > 0 ? { mark: say("DRAFT"), heading: say.sentence("draft"), reasons: draft } : undefined,
    elements: [
      ...facts(
        [say("Item"), item.description],
        [say("Manufacturer"), item.manufacturer],
        [say("Model"), item.model],
        [say("Serial number"), item.serial || MISSING],
        [say("Customer"), addressOf(customer).join("\n")],
        [say("Order"), certificate.order],
        [say("Replaces"), certificate.replaces],
        [say("Date of receipt"), dates.received],
        [say(calculated ? "Date of calculation" : "Date of calibration"), worked || MISSING],
        [say("Place of calibration"), calculated ? "" : certificate.place || say("At the laboratory")],
        [say("Date of issue"), dates.issued || MISSING],
        [say("Carried out by"), certificate.operator],
        [say("Authorised by"), [signatory.name || MISSING, signatory.role].filter(Boolean).join(", ")],
      ),
      ...section(say("Method"), [
        { paragraph: method.description },
        ...facts([say("Procedure"), certificate.procedure], [say("Departures"), certificate.departures]),
      ]),
      ...section(say("Standards used"), standards.length > 0 ? [standardsTable()] : []),
      ...section(say("Conditions"), conditionFacts(certificate.conditions, say)),
      ...certificate.results.flatMap(({ title, parts }) =>
        section(
          title,
          parts.flatMap((part) => partElements(part, say)),
        ),
      ),
      ...section(say("Remarks"), paragraphs(certificate.remarks)),
      ...section(say("Statements"), paragraphs(certificate.statements)),
    ],
    end: say(calculated ? "End of the report" : "End of the certificate"),
  };
}
