// What a certificate says of weights. Nothing is assumed here: what it leaves open stays open.
import { checkLimit } from "../limits";
import { refuse, show, within } from "../refusal";
import { describeDcc, itemsOf, measuredIn, namesOf, oneLine, refTypesOf, refuseAsOther } from "./document";
import { findingsOf, type Finding, type Tag } from "./findings";
import { hasDimension, readStated, tidy, unknownUnit, type Stated } from "./quantity";
import { childrenAt, textAt, type XmlNode } from "./xml";

export type MassType = "true" | "conventional";

export interface StatedMass extends Stated {
  /** Undefined if the certificate does not say, or says both. */
  type?: MassType;
  /** The name of its result. */
  label: string;
  /** Whether it was found before an adjustment or a repair. */
  superseded: boolean;
}

export interface StatedWeight {
  /** The item's name. */
  title: string;
  /** What it could be called, from the best. A place is empty if the certificate has no such name. */
  names: (string | undefined)[];
  nominal?: number;
  masses: StatedMass[];
  densities: Stated[];
  volumes: Stated[];
}

const says = (tags: readonly Tag[], pattern: RegExp): boolean =>
  tags.some(({ types, names }) => types.some((text) => pattern.test(text)) || names.some((text) => pattern.test(text)));

// These match refTypes, and names in English, German, French and Spanish.
const LIMIT = /permissible|\bmpe\b|toleran|toléré|limit|límite|grenze|conformity|^m(in|ax)(imum|imal)?(value)?\b/i;
const NO_MASS = /uncertain|unsicher|incert|correct|korrekt|correcci|drift|differen|standard ?dev|standardabw/i;
const NOMINAL = /nominal|nennwert/i;
const DEVIATION = /deviation|error|abweichung|écart|erreur|desviaci/i;
const CONVENTIONAL = /conventional|konventionell|conventionnel|convencional|wägewert/i;
const TRUE = /true ?mass|wahre masse|masse (vraie|réelle)|masa (real|verdadera)/i;
const NOT_ITS_OWN =
  /\baire?\b|^air|luft|water|wasser|refer[ea]nc(?!ed)|referenz|référence|bezug|standard|normal|étalon|patrón/i;

function roleOf({ tags }: Finding): "value" | "nominal" | "deviation" | undefined {
  const [own] = tags;
  if (says([own], NO_MASS) || says([own], LIMIT)) return undefined;
  if (says([own], DEVIATION)) return "deviation";
  if (own.types.some((type) => /^(measured|measurement)value$/.test(type))) return "value";
  if (says([own], NOMINAL)) return "nominal";
  const isMass = own.types.every((type) => /^(true|conventional)?mass(value)?$/.test(type));
  return isMass && !says([own], NOT_ITS_OWN) ? "value" : undefined;
}

/** The refType `mass` is the true mass. A name that is only "mass" is used for either. */
function typeOf({ tags }: Finding): MassType | undefined {
  const types = tags.flatMap((tag) => tag.types);
  const conventional = says(tags, CONVENTIONAL);
  const isTrue = says(tags, TRUE) || (types.includes("mass") && !types.some((type) => CONVENTIONAL.test(type)));
  return conventional === isTrue ? undefined : conventional ? "conventional" : "true";
}

const labelOf = ({ tags }: Finding): string => tags.findLast(({ names }) => names.length > 0)?.names[0] ?? "result";
const stated = (finding: Finding): Stated => within(show(labelOf(finding)), () => readStated(finding.quantity));

function only(values: readonly Stated[], what: string): Stated | undefined {
  if (values.some(({ value }) => value !== values[0].value)) refuse(`It has several ${what}.`);
  return values[0];
}

function massesOf(findings: readonly Finding[], nominal: number | undefined): StatedMass[] {
  const results = findings.filter(({ isResult }) => isResult);
  const [values, deviations] = ["value", "deviation"].map((role) => results.filter((one) => roleOf(one) === role));
  const together = (a: Finding, b: Finding): boolean => a.group === b.group && typeOf(a) === typeOf(b);
  const fromNominal = (deviation: Finding): Stated => {
    const { value, uncertainty } = stated(deviation);
    return { value: tidy(value + (nominal ?? refuse("It has a deviation, but no nominal mass."))), uncertainty };
  };
  const massOf = (finding: Finding, mass: Stated): StatedMass => {
    if (!(mass.value > 0) || (nominal !== undefined && Math.abs(mass.value / nominal - 1) > 0.1))
      refuse(
        `${show(mass.value, 10)} kg cannot be its mass${nominal ? `, if the nominal one is ${show(nominal)} kg` : ""}.`,
      );
    const label = labelOf(finding) + (finding.status ? `, ${oneLine(finding.status)}` : "");
    return { ...mass, type: typeOf(finding), label, superseded: finding.status?.startsWith("before") ?? false };
  };
  const direct = values.map((finding) => {
    const mass = stated(finding);
    const beside = deviations.filter((other) => together(other, finding));
    const isPair = beside.length === 1 && values.filter((other) => together(other, finding)).length === 1;
    if (!isPair || nominal === undefined) return massOf(finding, mass);
    const other = fromNominal(beside[0]);
    const uncertainty = mass.uncertainty ?? other.uncertainty;
    if (Math.abs(other.value - mass.value) > (uncertainty?.size ?? 1e-6 * nominal))
      refuse(
        `Its mass is ${show(mass.value, 12)} kg, but its nominal mass and deviation give ${show(other.value, 12)} kg.`,
      );
    return massOf(finding, { ...mass, uncertainty });
  });
  const alone = deviations.filter((deviation) => !values.some((value) => together(value, deviation)));
  return [...direct, ...alone.map((deviation) => massOf(deviation, fromNominal(deviation)))];
}

/** Of the weight itself: not of the air or of the laboratory's standard, and not a limit. */
function properties(findings: readonly Finding[], si: string, pattern: RegExp): Finding[] {
  return findings
    .filter(({ quantity, tags }) => says(tags, pattern) && hasDimension(quantity, si))
    .filter(({ tags }) => !says(tags, NOT_ITS_OWN) && !says(tags, LIMIT) && !says(tags.slice(0, 1), NO_MASS));
}

function distinct(findings: readonly Finding[]): Stated[] {
  return [...new Map(findings.map(stated).map((one) => [one.value, one])).values()];
}

function byItem(findings: readonly Finding[]): (item: XmlNode) => Finding[] {
  const lists = new Map<XmlNode, Finding[]>();
  for (const finding of findings)
    for (const item of finding.items) if (!lists.get(item)?.push(finding)) lists.set(item, [finding]);
  return (item) => lists.get(item) ?? [];
}

const IDENTIFICATIONS = [/^marking$/i, /serial|serien|série/i, /^setposition$/, /^usermarking/];

function namesFor(item: XmlNode): StatedWeight["names"] {
  const identifications = childrenAt(item, "identifications", "identification");
  const identified = IDENTIFICATIONS.map((pattern) => {
    const found = identifications.find((one) => says([{ types: refTypesOf(one), names: namesOf(one) }], pattern));
    return textAt(found, "value");
  });
  return [...identified, namesOf(item)[0], item.attributes.id].map((name) => name && oneLine(name));
}

/** An item that the certificate gives no mass for has none here. If that is so of all, it is refused. */
export function readWeights(root: XmlNode): StatedWeight[] {
  const items = itemsOf(root);
  checkLimit(items.length, "weights", "items");
  const all = findingsOf(root);
  const inKilograms = all.filter(({ quantity }) => hasDimension(quantity, "kg"));
  const results = inKilograms.filter((one) => one.isResult && ["value", "deviation"].includes(roleOf(one) ?? ""));
  checkLimit(results.length, "calibrationPoints", "results");
  for (const one of all) {
    const unit = one.isResult && (typeOf(one) ?? (results.length > 0 && roleOf(one))) && unknownUnit(one.quantity);
    if (unit) refuse(`${show(labelOf(one))}: ${show(oneLine(unit))} is not a D-SI unit that Crossfloat knows.`);
  }
  // A mass of no stated type among other results is likely to be some instrument's load.
  const isOfWeights = results.some(typeOf) || (results.length > 0 && measuredIn(root).length === 1);
  if (!isOfWeights) refuseAsOther(root);
  const isOfOne = (one: Finding): boolean => one.items.length === 1;
  const massesBy = byItem(inKilograms.filter(isOfOne));
  // Weights may share a density, but not a volume.
  const densitiesBy = byItem(properties(all, "kg/m3", /densi|dichte|masse volumique/i));
  const volumesBy = byItem(properties(all, "m3", /volum/i).filter(isOfOne));

  return within(`This is ${describeDcc(root)}`, () => {
    const stray = results.find((one) => !isOfOne(one));
    if (stray) refuse(`${show(labelOf(stray))} does not say which one of the ${items.length} items it is of (refId).`);
    return items.map((item, i): StatedWeight => {
      const title = namesOf(item)[0] ?? `item ${i + 1}`;
      const read = (): StatedWeight => {
        const own = massesBy(item);
        const nominals = own.filter((one) => roleOf(one) === "nominal" && !says(one.tags, NOT_ITS_OWN));
        const nominal = only(nominals.map(stated), "nominal masses")?.value;
        return {
          title,
          names: namesFor(item),
          nominal,
          masses: massesOf(own, nominal),
          densities: distinct(densitiesBy(item)),
          volumes: distinct(volumesBy(item)),
        };
      };
      return items.length > 1 ? within(`item ${i + 1}`, read) : read();
    });
  });
}
