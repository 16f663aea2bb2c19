import { isRefusal, messageOf, refuse, show } from "../src/refusal";
import type { ResultGrid } from "../src/cells/grid";
import * as assembly from "./assembly";
import * as balance from "./balance";
import * as basics from "./basics";
import * as crossfloat from "./crossfloat";
import * as design from "./design";
import * as fpb from "./fpb";
import * as gauge from "./gauge";
import * as sharing from "./sharing";
import * as uncertainty from "./uncertainty";
import * as v1600 from "./v1600";
import * as workbook from "./workbook";

export type Result = ResultGrid | string;
export type Implementation = (...args: any[]) => Result | Promise<Result>;

/** The files of functions by their titles, in the order of the reference. */
export const FAMILIES: Readonly<Record<string, object>> = {
  Basics: basics,
  Assembly: assembly,
  Identification: design,
  Balance: balance,
  "Cross-float": crossfloat,
  Gauge: gauge,
  "Force-pressure balance": fpb,
  V1600: v1600,
  Uncertainty: uncertainty,
  Workbooks: workbook,
  Sharing: sharing,
};

/** A function's id follows from its exported name: `crossfloatFit` is CROSSFLOAT.FIT. */
export function functionsIn(family: object): [id: string, Implementation][] {
  return Object.entries(family)
    .filter(([, member]) => typeof member === "function")
    .map(([name, member]) => [name.replace(/[A-Z]/g, ".$&").toUpperCase(), member]);
}

export const FUNCTIONS: ReadonlyMap<string, Implementation> = new Map(Object.values(FAMILIES).flatMap(functionsIn));

/** Calls a function as a formula would, by a name such as PB.FEM. */
export async function callFunction(name: string, args: readonly unknown[]): Promise<Result> {
  const implementation =
    FUNCTIONS.get(name.toUpperCase().replace(/^PB\./, "")) ?? refuse(`There is no function ${show(name)}.`);
  return implementation(...args);
}

/** What to tell the user. Anything but a refusal is our fault, and says so. */
export function describeError(error: unknown): string {
  return isRefusal(error) || (error as Error | undefined)?.name === "AbortError"
    ? messageOf(error)
    : `Crossfloat failed unexpectedly: ${messageOf(error)}`;
}
