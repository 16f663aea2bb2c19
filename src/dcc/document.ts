// What every digital calibration certificate says of itself.
import { refuse, show } from "../refusal";
import { parseUnit } from "../units/unit";
import { dimensionOf } from "./quantity";
import { childAt, childrenAt, descendants, textAt, type XmlNode } from "./xml";

/** On one line, and without the control characters that would act on a terminal. */
export function oneLine(text: string): string {
  return text
    .replace(/[\s\p{Cc}\p{Cf}]+/gu, " ")
    .trim()
    .slice(0, 200);
}

/** An element's name in each of its languages, English first. */
export function namesOf(node: XmlNode | undefined): string[] {
  const contents = childrenAt(node, "name", "content");
  const isEnglish = (content: XmlNode): number => Number(content.attributes.lang === "en");
  return contents
    .sort((a, b) => isEnglish(b) - isEnglish(a))
    .map(({ text }) => oneLine(text))
    .filter(Boolean);
}

/** In lower case and without their prefixes, since `basic_nominalValue` and `nominalValue` mean the same. */
export function refTypesOf({ attributes }: XmlNode): string[] {
  return (attributes.refType?.match(/\S+/g) ?? []).map((type) => type.slice(type.indexOf("_") + 1).toLowerCase());
}

export function checkIsDcc(root: XmlNode): void {
  if (root.name !== "digitalCalibrationCertificate")
    refuse(`This is XML with the root ${show(root.name)}, not a digital calibration certificate.`);
}

export function certificateNumber(root: XmlNode): string {
  return (
    oneLine(textAt(root, "administrativeData", "coreData", "uniqueIdentifier") ?? "") ||
    refuse("The certificate has no number (uniqueIdentifier).")
  );
}

export function isOurOwn(root: XmlNode): boolean {
  return childrenAt(root, "administrativeData", "dccSoftware", "software").flatMap(namesOf).includes("Crossfloat");
}

/** With the items that others consist of. */
export function itemsOf(root: XmlNode): XmlNode[] {
  return descendants(childAt(root, "administrativeData", "items"), "item");
}

const MEASURED = Object.entries({
  pressure: "Pa",
  temperature: "K",
  mass: "kg",
  force: "N",
  length: "m",
  area: "m2",
  voltage: "V",
  current: "A",
  resistance: "ohm",
  frequency: "Hz",
  flow: "m3/s",
});

function resultsOf(root: XmlNode): XmlNode[] {
  return childrenAt(root, "measurementResults", "measurementResult", "results", "result");
}

/** The kinds of quantity that its results hold, as far as they are known here. */
export function measuredIn(root: XmlNode): string[] {
  const within = (node: XmlNode): XmlNode[] => [
    ...childrenAt(node, "quantity"),
    ...childrenAt(node, "list").flatMap(within),
  ];
  const quantities = resultsOf(root).flatMap((result) => childrenAt(result, "data").flatMap(within));
  const dimensions = new Set(quantities.map(dimensionOf));
  return MEASURED.filter(([, si]) => dimensions.has(parseUnit(si).dimension)).map(([name]) => name);
}

/** Such as: a certificate of temperature for "Pt100", with the results "Deviation". */
export function describeDcc(root: XmlNode): string {
  const listed = (nodes: XmlNode[]): string => {
    const names = [...new Set(nodes.flatMap((node) => namesOf(node).slice(0, 1)))];
    return [...names.slice(0, 3).map((name) => show(name)), ...(names.length > 3 ? ["…"] : [])].join(", ");
  };
  const measured = measuredIn(root).join(" and ");
  const items = listed([...childrenAt(root, "administrativeData", "items"), ...itemsOf(root)]) || "an unnamed item";
  const results = listed(resultsOf(root));
  return `a certificate${measured && ` of ${measured}`} for ${items}${results && `, with the results ${results}`}`;
}

export function refuseAsOther(root: XmlNode): never {
  refuse(
    `This is ${describeDcc(root)}. Only certificates of weights, and Crossfloat's own of a balance or a V1600, can be imported.`,
  );
}
