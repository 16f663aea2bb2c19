import { SaxesParser } from "saxes";
import { checkLimit, LIMITS } from "../limits";
import { isRefusal, messageOf, refuse, show } from "../refusal";

/** An element. Names have no namespace prefix, since each writer chooses its own. */
export interface XmlNode {
  name: string;
  attributes: Readonly<Record<string, string | undefined>>;
  children: XmlNode[];
  /** The text that stands directly in it, trimmed. */
  text: string;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Most elements have none. */
const NO_ATTRIBUTES: XmlNode["attributes"] = Object.freeze(Object.create(null));

function attributesOf(given: Record<string, unknown>): XmlNode["attributes"] {
  const names = Object.keys(given).filter((name) => !/^xmlns(:|$)/.test(name));
  if (names.length === 0) return NO_ATTRIBUTES;
  const attributes = Object.create(null);
  for (const name of names) attributes[localName(name)] = String(given[name]);
  return attributes;
}

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)));
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  return declared && !/^utf-?16/i.test(declared[1]) ? declared[1] : "utf-8";
}

function decode(bytes: Uint8Array): string {
  if (String.fromCharCode(...bytes.subarray(0, 4)) === "%PDF")
    refuse("This is a PDF. If a digital certificate is attached to it, save that .xml file and import it.");
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    refuse(`This is not XML text in the encoding ${show(encoding)}. If it was edited, save it as UTF-8.`);
  }
}

/** The root element. A document type is refused, so no entity is ever expanded or fetched. */
export function parseXml(source: Uint8Array | string): XmlNode {
  checkLimit(source.length, "xmlBytes", "bytes of XML");
  const text = (typeof source === "string" ? source : decode(source)).trimStart();
  if (!text.startsWith("<")) refuse(text === "" ? "The file is empty." : "This is not an XML file.");

  const top: XmlNode = { name: "", attributes: {}, children: [], text: "" };
  const open = [top];
  let parts = 0;
  const count = (): void => {
    if (++parts > LIMITS.xmlParts) refuse(`The XML has more than ${LIMITS.xmlParts} elements and attributes.`);
  };
  const append = (piece: string): void => void (open.at(-1)!.text += piece);

  const parser = new SaxesParser();
  parser.on("doctype", () =>
    refuse("The XML has a DOCTYPE, which a digital certificate never needs. Entities are not expanded or fetched."),
  );
  parser.on("attribute", count);
  parser.on("opentag", (tag) => {
    count();
    if (open.length > LIMITS.xmlDepth) refuse(`The XML is nested more than ${LIMITS.xmlDepth} elements deep.`);
    const node: XmlNode = {
      name: localName(tag.name),
      attributes: attributesOf(tag.attributes),
      children: [],
      text: "",
    };
    open.at(-1)!.children.push(node);
    open.push(node);
  });
  parser.on("text", append);
  parser.on("cdata", append);
  parser.on("closetag", () => {
    const node = open.pop()!;
    node.text = node.text.trim();
  });
  try {
    parser.write(text).close();
  } catch (error) {
    if (isRefusal(error)) throw error;
    const cause = messageOf(error).replace(/^\d+:\d+: /, "");
    refuse(`The XML is damaged at line ${parser.line}: ${cause.slice(0, 120)}`);
  }
  return top.children[0];
}

/** Every element at the end of a path of names, such as `childrenAt(root, "administrativeData", "items", "item")`. */
export function childrenAt(node: XmlNode | undefined, ...path: string[]): XmlNode[] {
  const found: XmlNode[] = [];
  if (node) collect(node, path, 0, found);
  return found;
}

function collect(node: XmlNode, path: readonly string[], depth: number, found: XmlNode[]): void {
  if (depth === path.length) found.push(node);
  else for (const child of node.children) if (child.name === path[depth]) collect(child, path, depth + 1, found);
}

export function childAt(node: XmlNode | undefined, ...path: string[]): XmlNode | undefined {
  return childrenAt(node, ...path)[0];
}

/** Undefined if the element is missing or empty. */
export function textAt(node: XmlNode | undefined, ...path: string[]): string | undefined {
  return childAt(node, ...path)?.text || undefined;
}

/** The elements of a name at any depth, in the order of the document. */
export function descendants(node: XmlNode | undefined, name: string, found: XmlNode[] = []): XmlNode[] {
  for (const child of node?.children ?? []) {
    if (child.name === name) found.push(child);
    descendants(child, name, found);
  }
  return found;
}
