// The words of a label that change what its numbers mean.
import { refuse } from "../refusal";
import type { Datum } from "../units/datum";

export interface Qualifiers {
  /** What an uncertainty is. A lone lower-case `u` suggests a standard one, and people also write it for any other. */
  width?: "standard" | "expanded" | "half-width" | "full width" | "u";
  k?: number;
  relative?: boolean;
  mass?: "true" | "conventional";
  datum?: Datum;
  /** A temperature is a difference. */
  difference?: boolean;
}

export type QualifierName = keyof Qualifiers;

export interface QualifierHit {
  /** The text without it. */
  remove(text: string): string;
  says: Qualifiers;
}

const COVERAGE = /\bk ?[=:≈]? ?(\d+(?:[.,]\d+)?)\b|\b([123]) ?(?:σ|sigma\b)/i;
const PROBABILITY = /(?:\b(?:p ?= ?|at ))?(?:\b9[059](?:[.,]\d+)? ?%)(?: (?:coverage|confidence|CL)\b)?/i;

/** Each with what takes its place. */
const WORDS: [RegExp, Qualifiers, string?][] = [
  [/\b(standard|std\b\.?)/i, { width: "standard" }],
  [/\b(expanded\b|exp\.)/i, { width: "expanded" }],
  [/\b(half|semi)[ _-]?(width|range)s?\b/i, { width: "half-width" }, "uncertainty"],
  [/\bfull[ _-]?widths?\b/i, { width: "full width" }, "uncertainty"],
  [/\b(relative\b|rel\b\.?)/i, { relative: true }],
  [/\b(conventional\b|[ck]onv\b\.?)/i, { mass: "conventional" }],
  [/^m[_ ]?c(?=$|[ /([,])/, { mass: "conventional" }, "mass"],
  [/\b(p)_?abs\b\.?/i, { datum: "absolute" }, "$1"],
  [/\btrue\b/i, { mass: "true" }],
  [/\b(absolute\b|abs\b\.?)/i, { datum: "absolute" }],
  // Elsewhere the word names the instrument.
  [/\b(?:gauge|gage)(?= pressure)|([(,[] ?|\bpressures? |^p )(?:gauge|gage)\b/i, { datum: "gauge" }, "$1"],
];

function tidy(text: string): string {
  return text
    .replace(/([([]) ?[,;]+/g, "$1")
    .replace(/ ?[,;]+ ?([)\]/([,]|$)/g, " $1")
    .replace(/\( *\)|\[ *\]/g, "")
    .replace(/([([]) +| +([)\]])/g, "$1$2")
    .replace(/\s+/g, " ")
    .replace(/^[ ,;:_-]+|[ ,;:_/-]+$/g, "");
}

/** The text without its coverage factor or probability, which are never part of a name. */
export function splitCoverage(text: string): { rest: string; says: Qualifiers } {
  const factor = COVERAGE.exec(text);
  const probability = /uncert|\bU|\bk/.test(text) && PROBABILITY.test(text);
  const named = /\bU_?9[059]\b/.test(text);
  if (!factor && !probability && !named) return { rest: text, says: {} };
  const rest = tidy(
    text
      .replace(COVERAGE, "")
      .replace(PROBABILITY, "")
      .replace(/\bU_?9[059]\b/, "U"),
  );
  return { rest, says: factor ? { k: Number((factor[1] ?? factor[2]).replace(",", ".")) } : { width: "expanded" } };
}

export function qualifierWords(text: string): QualifierHit[] {
  const spaced = (from: string): string => from.replace(/_(?=\p{L}{3})/gu, " ");
  // A half-width names an uncertainty, unless the label has that name already.
  const isNamed = /uncertaint|^u\b/i.test(spaced(text));
  return WORDS.filter(([pattern]) => pattern.test(spaced(text))).map(([pattern, says, replacement = ""]) => ({
    says,
    remove: (from) => tidy(spaced(from).replace(pattern, isNamed && replacement === "uncertainty" ? "" : replacement)),
  }));
}

/** What the GUM's symbols say: U is expanded, and u(x) is standard. */
export function symbolWidth(name: string): Qualifiers["width"] {
  if (/^U($|[ (_.]|rel|ref)/.test(name)) return "expanded";
  if (/^u(_?c| ?\(.+\))( |$)/.test(name)) return "standard";
  return /^u($|[ _.]|rel|ref)/.test(name) ? "u" : undefined;
}

function describe(name: QualifierName, qualifiers: Qualifiers): string {
  const value = qualifiers[name];
  return name === "k" ? `k = ${value}` : value === true ? name : String(value);
}

export function joinQualifiers(a: Qualifiers, b: Qualifiers): Qualifiers {
  for (const name of Object.keys(b) as QualifierName[]) {
    if (a[name] !== undefined && b[name] !== undefined && a[name] !== b[name])
      refuse(`"${describe(name, a)}" and "${describe(name, b)}" contradict each other.`);
  }
  return { ...a, ...Object.fromEntries(Object.entries(b).filter(([, value]) => value !== undefined)) };
}

/** A qualifier is obeyed or refused, never dropped. */
export function checkQualifiers(qualifiers: Qualifiers, obeyed: readonly QualifierName[], subject: string): void {
  for (const name of Object.keys(qualifiers) as QualifierName[]) {
    if (qualifiers[name] !== undefined && !obeyed.includes(name))
      refuse(`"${describe(name, qualifiers)}" does not go with ${subject}.`);
  }
}

/** What a pressure is counted from. A relative pressure is a gauge pressure. */
export function datumOf({ datum, relative }: Qualifiers): Datum | undefined {
  return datum ?? (relative ? "gauge" : undefined);
}

export const OF_PRESSURE: readonly QualifierName[] = ["datum", "relative"];
/** An absolute uncertainty is one that is not relative, which is what it is anyway. */
export const OF_UNCERTAINTY: readonly QualifierName[] = ["width", "k", "relative", "datum"];
