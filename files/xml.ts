// As much of XML as the parts of a workbook need. Each search goes through its text once, however damaged that is.
import { memoize } from "../src/cache";

export interface XmlElement {
  /** The text of the opening tag after its name. */
  tag: string;
  content: string;
}

const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

function withoutCommentsAndCdata(xml: string): string {
  return xml.replace(/<!--[^]*?(?:-->|$)|<!\[CDATA\[([^]*?)(?:\]\]>|$)/g, (_, text: string = "") =>
    text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`),
  );
}

/** A part's text, with no prefixes on the names of its elements. */
export function decodeXml(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return withoutCommentsAndCdata(new TextDecoder(encoding).decode(bytes)).replace(/(<\/?)[\w.-]+:/g, "$1");
}

/** Each search sets where they start, so that searches within searches can share them. */
const tagsOf = memoize((name) => ({
  opening: new RegExp(`<${name}(?=[\\s/>])((?:[^<>"']|"[^<"]*"|'[^<']*')*)>`, "g"),
  closing: new RegExp(`</${name}\\s*>`, "g"),
}));

/** The first element of a name from a place on, and the place after it. */
function next(xml: string, name: string, from: number): (XmlElement & { end: number }) | undefined {
  const { opening, closing } = tagsOf(name);
  opening.lastIndex = from;
  const tag = opening.exec(xml)?.[1];
  if (tag === undefined) return undefined;
  const start = opening.lastIndex;
  if (tag.endsWith("/")) return { tag, content: "", end: start };
  closing.lastIndex = start;
  const last = closing.exec(xml);
  if (!last) throw new Error(`<${name}> is not closed`);
  return { tag, content: xml.slice(start, last.index), end: closing.lastIndex };
}

/** The elements of a name that does not nest. */
export function* elements(xml: string, name: string): Generator<XmlElement> {
  for (let element = next(xml, name, 0); element; element = next(xml, name, element.end)) yield element;
}

export function child(xml: string | undefined, name: string): XmlElement | undefined {
  return xml ? next(xml, name, 0) : undefined;
}

/** Also undoes the _x000D_ escapes of spreadsheets. */
export function unescapeXml(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/&(?:#(x[\da-fA-F]+|\d+)|(lt|gt|amp|quot|apos));/g, (_, code?: string, name: string = "") =>
      code ? String.fromCodePoint(Number(`0${code}`)) : ENTITIES[name],
    )
    .replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

const ATTRIBUTE = /\s(?:[\w.-]+:)?(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** By their names without a prefix. */
export function attributes(element: XmlElement | undefined): Record<string, string | undefined> {
  const found: Record<string, string> = {};
  ATTRIBUTE.lastIndex = 0;
  for (let match; element && (match = ATTRIBUTE.exec(element.tag));) {
    const [, name, double, single] = match;
    const value = double ?? single;
    found[name] = /[&_]/.test(value) ? unescapeXml(value) : value;
  }
  return found;
}

export function isTrue(value: string | undefined): boolean {
  return value === "1" || value === "true";
}
