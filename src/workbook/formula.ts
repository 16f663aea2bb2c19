// The text of formulas. Strings and quoted sheet names are never changed.
const QUOTED = /("(?:[^"]|"")*"|'(?:[^']|'')*')/;

function outsideQuotes(formula: string, change: (code: string) => string): string {
  return formula
    .split(QUOTED)
    .map((piece, i) => (i % 2 === 0 ? change(piece) : piece))
    .join("");
}

/** The formula with its strings and quoted names emptied. */
export function codeOf(formula: string): string {
  return formula
    .split(QUOTED)
    .filter((_, i) => i % 2 === 0)
    .join('""');
}

/** As Excel stores it in a file: PB.FPB.FIT( becomes _xldudf_PB_FPB_FIT(. */
export function toStoredFormula(formula: string): string {
  return outsideQuotes(formula, (code) =>
    code.replace(/[\w.]+/g, (word, at: number) =>
      /^PB\.[A-Z\d.]+$/i.test(word) && code[at + word.length] === "("
        ? `_xldudf_${word.toUpperCase().replaceAll(".", "_")}`
        : word,
    ),
  );
}

/** The inverse, which also mends a prefix that has leaked into a live formula. */
export function fromStoredFormula(formula: string): string {
  return outsideQuotes(formula, (code) =>
    code.replace(/@?(?:_xlfn\.)?_xldudf_(PB[_.][A-Z\d_.]+)(?=\()/gi, (_, name: string) =>
      name.toUpperCase().replaceAll("_", "."),
    ),
  );
}

export function usesCrossfloat(formula: string): boolean {
  return /(?:^|[^\w.])PB\.[A-Z\d.]+\(/i.test(codeOf(fromStoredFormula(formula)));
}

/** The words that are no function, cell, number or constant: defined names, tables, and the variables of LET. */
export function namesIn(formula: string): string[] {
  const words =
    codeOf(formula).match(/#[A-Z/0]+[!?]?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}(?![\p{L}\d_.(!$])|[\p{L}\d_.$\\]+[(!]?/giu) ?? [];
  return words.filter((word) => !/^[#\d.]|^\$\d|[(!:]|^\$?[A-Z]{1,3}\$?\d+$|^(TRUE|FALSE)$/i.test(word));
}

/** The sheets that its references name. A span of sheets is one entry, such as `First:Last`. */
export function sheetsIn(formula: string): string[] {
  const words = formula.match(/"(?:[^"]|"")*"|'(?:[^']|'')*'!?|[\p{L}\d_.:#]+!?/gu) ?? [];
  return words
    .filter((word) => word.endsWith("!") && !word.startsWith("#"))
    .map((word) => word.replace(/^'|'?!$/g, "").replaceAll("''", "'"));
}

/** Whether it may depend on more than the cells of its own sheet. */
export function reachesOutside(formula: string): boolean {
  return /[![]|INDIRECT\(/i.test(codeOf(formula)) || namesIn(formula).length > 0;
}

/** Splits at a separator that is outside quotes and brackets. */
export function splitTopLevel(text: string, separator: string): string[] {
  const parts = [""];
  let depth = 0;
  text.split(QUOTED).forEach((piece, i) => {
    for (const token of i % 2 === 1 ? [piece] : piece) {
      depth += Number(token === "(" || token === "{") - Number(token === ")" || token === "}");
      if (token === separator && depth === 0) parts.push("");
      else parts[parts.length - 1] += token;
    }
  });
  return parts.map((part) => part.trim());
}

/** The reference in an expression such as ROW(A1). */
export function rowArgument(expression: string): string | undefined {
  return /^ROW\(((?:'(?:[^']|'')*'!)?[^()]+)\)$/i.exec(expression)?.[1];
}

/** A formula that is one call of a PB function, as its name and the text of its arguments. */
export function splitCall(formula: string): { name: string; args: string[] } | undefined {
  const match = /^=?@?(PB\.[A-Z\d.]+)\((.*)\)$/is.exec(fromStoredFormula(formula).trim());
  // In PB.A(1)+PB.B(2) the first bracket closes early.
  let depth = 0;
  const isOne =
    match && [...codeOf(match[2])].every((sign) => (depth += Number(sign === "(") - Number(sign === ")")) >= 0);
  return isOne
    ? { name: match[1].toUpperCase(), args: match[2].trim() === "" ? [] : splitTopLevel(match[2], ",") }
    : undefined;
}
