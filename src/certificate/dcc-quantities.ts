// Numbers in D-SI. They keep the digits that are printed; only the power of ten takes them to the SI unit.
import jStat from "jstat";
import type { Verdict } from "../uncertainty/conformity";
import { magnitude } from "../uncertainty/reporting";
import { CELSIUS, dsiUnit, ICE_POINT, ROLES } from "./dcc-units";
import { asGiven, digitsOf, numberOf, toPlace, type Decimal } from "./decimal";
import type { Column, Expanded, InstrumentRecord, NumberColumn, Quantity, RecordEntry, ShownUnit } from "./document";
import { PURE } from "./figures";
import { element, type Content, type Markup } from "./markup";
import type { Wording } from "./wording";

export const dcc = (name: string, ...content: Content[]): Markup => element(`dcc:${name}`, {}, content);
const si = (name: string, ...content: Content[]): Markup => element(`si:${name}`, {}, content);

export function typed(name: string, refType: string | undefined, ...content: Content[]): Markup {
  return element(`dcc:${name}`, { refType }, content);
}

/** An element of text in the certificate's language. */
export type Texts = (name: string, ...texts: string[]) => Markup;

export const CONFORMITY: Record<Verdict, string> = {
  pass: "pass",
  "conditional pass": "conditionalPass",
  "conditional fail": "conditionalFail",
  fail: "fail",
};

const PROBABILITY = "0.95";

/** One way to write the numbers of a unit. */
interface Notation {
  unit: string;
  value(number: Decimal): string;
  /** Of a difference, such as an uncertainty. */
  size(number: Decimal): string;
}

/** In SI first. A unit that is no decimal multiple of that follows it. */
function notations(shown: ShownUnit): Notation[] {
  const { unit, exponent } = dsiUnit(shown.si);
  const asPrinted = (number: Decimal): string => digitsOf(number);
  const shifted = (power: number) => (number: Decimal) => {
    const own = number.count !== 0 && Math.abs(magnitude(numberOf(number))) > 4 ? magnitude(numberOf(number)) : 0;
    return digitsOf(number, own) + (own + power === 0 ? "" : `e${own + power}`);
  };
  if (shown.si === "°C") {
    const kelvins = (t: Decimal): string => digitsOf(toPlace(numberOf(t) + ICE_POINT, Math.min(t.place, -2)));
    return [
      { unit, value: kelvins, size: asPrinted },
      { unit: CELSIUS, value: asPrinted, size: asPrinted },
    ];
  }
  const power = Math.round(Math.log10(shown.factor));
  if (Math.abs(shown.factor / 10 ** power - 1) < 1e-12)
    return [{ unit, value: shifted(power + exponent), size: shifted(power + exponent) }];
  const converted = (number: Decimal): string => shifted(exponent)(asGiven(numberOf(number) * shown.factor, 12));
  return [
    { unit, value: converted, size: converted },
    // D-SI marks a unit that it does not know with a bar.
    { unit: `|${shown.symbol.replace(/\s/g, "")}`, value: asPrinted, size: asPrinted },
  ];
}

function hybrid(unit: ShownUnit, write: (notation: Notation) => Markup): Markup {
  const all = notations(unit).map(write);
  return all.length > 1 ? si("hybrid", all) : all[0];
}

function expandedMU(expanded: readonly Expanded[] | undefined, { size }: Notation, list: "" | "XMLList"): Content {
  return (
    expanded &&
    si(
      `measurementUncertaintyUnivariate${list}`,
      si(
        `expandedMU${list}`,
        si(`valueExpandedMU${list}`, expanded.map((one) => size(one.size)).join(" ")),
        si(`coverageFactor${list}`, expanded.map(({ k }) => digitsOf(k)).join(" ")),
        si(`coverageProbability${list}`, PROBABILITY),
      ),
    )
  );
}

function real({ value, unit, expanded }: Omit<Quantity, "name">): Markup {
  return hybrid(unit, (as) =>
    si("real", si("value", as.value(value)), si("unit", as.unit), expandedMU(expanded && [expanded], as, "")),
  );
}

function realList({ values, unit, expanded }: Omit<NumberColumn, "name">): Markup {
  return hybrid(unit, (as) =>
    si(
      "realListXMLList",
      si("valueXMLList", values.map((value) => (value ? as.value(value) : "NaN")).join(" ")),
      si("unitXMLList", as.unit),
      expandedMU(expanded, as, "XMLList"),
    ),
  );
}

export function quantityXml(quantity: Quantity, texts: Texts): Markup {
  return typed("quantity", quantity.role, texts("name", quantity.name), real(quantity));
}

export function columnXml(column: Column, texts: Texts): Markup {
  if ("texts" in column) return dcc("quantity", texts("name", column.name), texts("noQuantity", ...column.texts));
  const { conformity, unit } = column;
  const limit = (side: string, values: NumberColumn["values"] | undefined): Content =>
    values && typed("quantity", `basic_toleranceLimit${side}`, realList({ values, unit }));
  return typed(
    "quantity",
    column.role,
    texts("name", column.name),
    realList(column),
    conformity &&
      dcc(
        "measurementMetaData",
        typed(
          "metaData",
          "basic_conformity",
          texts("declaration", conformity.rule),
          dcc("conformityXMLList", conformity.verdicts.map((verdict) => CONFORMITY[verdict]).join(" ")),
          dcc("data", limit("Lower", conformity.lower), limit("Upper", conformity.upper)),
        ),
      ),
  );
}

function entryXml(entry: RecordEntry, texts: Texts, say: Wording): Markup {
  const { field, value, uncertainty, distribution, dof, relative } = entry;
  const note = (role: string, name: string, number?: Decimal): Content =>
    number &&
    typed("metaData", role, texts("name", name), dcc("data", dcc("quantity", real({ value: number, unit: PURE }))));
  return typed(
    "quantity",
    ROLES.entry,
    texts("name", entry.name),
    hybrid(entry.unit, (as) =>
      si(
        "real",
        si("label", field),
        si("value", value ? as.value(value) : "NaN"),
        si("unit", as.unit),
        uncertainty &&
          si(
            "measurementUncertaintyUnivariate",
            si("standardMU", si("valueStandardMU", as.size(uncertainty)), si("distribution", distribution)),
          ),
      ),
    ),
    (dof ?? relative) &&
      dcc(
        "measurementMetaData",
        note(ROLES.dof, say("Degrees of freedom"), dof),
        note(ROLES.relative, say("Relative uncertainty"), relative),
      ),
  );
}

/** The entries that are correlated, as a vector with its covariance matrix. */
function covarianceXml({ entries, correlations }: InstrumentRecord, name: Markup): Markup {
  const members = entries.flatMap((entry, index) => {
    const [as] = notations(entry.unit);
    const isCorrelated = correlations.some(([a, b]) => a === index || b === index);
    return isCorrelated && entry.value && entry.uncertainty
      ? [{ ...entry, index, as, value: as.value(entry.value), u: Number(as.size(entry.uncertainty)) }]
      : [];
  });
  const coefficient = (i: number, j: number): number => {
    const found = correlations.find(([a, b]) => (a === i && b === j) || (a === j && b === i));
    return found ? numberOf(found[2]) : Number(i === j);
  };
  const covariance = (a: (typeof members)[number], b: (typeof members)[number]): Markup =>
    si(
      "covariance",
      si("value", (a.u * b.u * coefficient(a.index, b.index)).toExponential(11)),
      si("unit", dsiUnit(a.unit.si, b.unit.si).unit),
    );
  // JCGM 102, 6.5.3: the ellipsoid of a normal distribution.
  const k = Math.sqrt(jStat.chisquare.inv(Number(PROBABILITY), members.length));
  return typed(
    "quantity",
    ROLES.covariance,
    name,
    si(
      "list",
      si(
        "realList",
        members.map(({ field, value, as }) => si("real", si("label", field), si("value", value), si("unit", as.unit))),
        si(
          "ellipsoidalRegion",
          si(
            "covarianceMatrix",
            members.map((a) =>
              si(
                "column",
                members.map((b) => covariance(a, b)),
              ),
            ),
          ),
          si("coverageFactor", k.toFixed(2)),
          si("coverageProbability", PROBABILITY),
          si("distribution", "normal"),
        ),
      ),
    ),
  );
}

export function recordXml(record: InstrumentRecord, texts: Texts, say: Wording): Content {
  return [
    record.entries.map((entry) => entryXml(entry, texts, say)),
    record.correlations.length > 0 && covarianceXml(record, texts("name", say("Covariance"))),
  ];
}
