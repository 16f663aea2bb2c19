// The PB calls of a formula, and the cells that they refer to.
import { cellAt, fullAddress, parseAddress } from "./address";
import type { SheetCells } from "./content";
import { constantOf } from "./evaluate";
import { fromStoredFormula, rowArgument, splitCall } from "./formula";

const TOKENS = /"(?:[^"]|"")*"|'(?:[^']|'')*'|[\w.]+\(?|[^]/g;

/** The outermost PB calls of a formula, which may be parts of a longer expression. */
export function callsIn(formula: string): string[] {
  const calls: string[] = [];
  let depth = 0;
  for (const [token] of fromStoredFormula(formula).matchAll(TOKENS)) {
    if (depth === 0 && !/^PB\..+\($/i.test(token)) continue;
    if (depth === 0) calls.push("");
    calls[calls.length - 1] += token;
    depth += Number(token.endsWith("(")) - Number(token === ")");
  }
  return calls;
}

/** The expression with each argument changed that is neither a constant nor a PB call: an address or a name, mostly. */
export function mapReferences(expression: string, change: (reference: string) => string): string {
  const text = expression.trim().replace(/^=/, "");
  if (constantOf(text) !== undefined) return text;
  const call = splitCall(text);
  if (call) return `${call.name}(${call.args.map((arg) => mapReferences(arg, change)).join(",")})`;
  const row = rowArgument(text);
  return row ? `ROW(${change(row)})` : change(text);
}

/** A formula of the sheet as any other sheet would write it: its addresses and its sheet's own names get that sheet. */
export function withSheets(
  expression: string,
  { name: sheet, names = [] }: Pick<SheetCells, "name" | "names">,
): string {
  return mapReferences(expression, (reference) => {
    const area = parseAddress(reference, sheet);
    if (area) return fullAddress(area);
    const isLocal = names.some(({ name, local }) => local && name.toLowerCase() === reference.toLowerCase());
    return isLocal ? fullAddress({ ...cellAt(0, 0), sheet }).replace(/A1$/, () => reference) : reference;
  });
}

export function referencesIn(expression: string): string[] {
  const found = new Set<string>();
  mapReferences(expression, (reference) => (found.add(reference), reference));
  return [...found];
}

/** The first cell of a reference to a spill, which is A1# in a formula and ANCHORARRAY(A1) in a file. */
export function spillAnchor(reference: string): string | undefined {
  const match = /^(?:(.+)#|(?:_xlfn\.)?ANCHORARRAY\((.+)\))$/i.exec(reference);
  return match?.[1] ?? match?.[2];
}
