import { runMonteCarlo } from "../src/runs/monte-carlo";
import { conformityTable } from "../src/jobs/reporting/conformity";
import { enRange, roundRange } from "../src/jobs/reporting/reporting";
import { budgetTable, monteCarloTable } from "../src/jobs/common/budget-tables";
import { solverFor } from "./solver";

/**
 * The combined standard uncertainty of a model, from the uncertainty columns of its record.
 * @customfunction UNCERTAINTY
 * @cancelable
 * @param model "pressure", "nominal pressure", "crossfloat", "fpb", "v1600", "lambda", "fall rate", "area0", or an expression in the record's names.
 * @param record The record that gives the value, conditions included, with its uncertainties.
 * @param [at] The mass, response or pressure, or a range of them.
 * @param [table] A mass set, which makes the masses load lists; or a measured profile.
 * @param [units] The unit of the result; SI if left out.
 * @example PB.UNCERTAINTY("a + b", {"a",1,"",0.3;"b",2,"",0.4}) → 0.500000
 */
export function uncertainty(
  model: any,
  record: any[][],
  at?: any[][],
  table?: any[][],
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("uncertainty", { model, record, at, table, units });
}

/**
 * The uncertainty budget by the GUM: a row for each input, then the combined uncertainty, effective degrees of freedom, k and U.
 * @customfunction BUDGET
 * @cancelable
 * @param model As in PB.UNCERTAINTY.
 * @param record As in PB.UNCERTAINTY.
 * @param [at] The mass, response or pressure.
 * @param [table] A mass set, or a measured profile.
 * @param [coverage] The coverage probability; 95 % if left out.
 * @param [units] The unit of the result; SI if left out.
 * @example PB.BUDGET("2 * x", {"name","value","uncertainty","dof";"x",1,1,4}) → 2.776
 */
export async function budget(
  model: any,
  record: any[][],
  at?: any[][],
  table?: any[][],
  coverage?: any,
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return budgetTable(await solverFor(invocation).run("budget", { model, record, at, table, coverage }), units);
}

/**
 * Propagation of distributions by JCGM 101: mean, uncertainty, coverage intervals, and whether the first-order result is valid.
 * @customfunction MONTECARLO
 * @cancelable
 * @param model As in PB.UNCERTAINTY.
 * @param record As in PB.UNCERTAINTY.
 * @param [at] The mass, response or pressure.
 * @param [table] A mass set, or a measured profile.
 * @param [draws] A number, or "adaptive" to draw until the verdict is decided; 200 000 if left out, or 10 000 through the FEM.
 * @param [seed] A positive whole number; 1 if left out. The same seed gives the same result.
 * @param [coverage] The coverage probability; 95 % if left out.
 * @param [units] The unit of the result; SI if left out.
 * @example PB.MONTECARLO("x", {"x",0,"",1,"","rectangular"}) → 0.58
 */
export async function montecarlo(
  model: any,
  record: any[][],
  at?: any[][],
  table?: any[][],
  draws?: any,
  seed?: any,
  coverage?: any,
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  const run = await runMonteCarlo(solverFor(invocation), { model, record, at, table, draws, seed, coverage, units });
  return monteCarloTable(run.result, run.budget, run.seed, units);
}

/**
 * The normalised error of a comparison. Results agree if it lies between −1 and 1.
 * @customfunction EN.SCORE
 * @param value The laboratory's result.
 * @param uncertainty Its expanded uncertainty.
 * @param reference The reference value.
 * @param referenceUncertainty Its expanded uncertainty.
 * @param [correlation] Between the two; 0 if left out.
 * @example PB.EN.SCORE(10.4, 0.3, 10, 0.4) → 0.8000
 */
export function enScore(
  value: any[][],
  uncertainty: any[][],
  reference: any[][],
  referenceUncertainty: any[][],
  correlation?: any[][],
): any[][] {
  return enRange(value, uncertainty, reference, referenceUncertainty, correlation);
}

/**
 * The earlier name of PB.EN.SCORE. It is shorter than Microsoft allows.
 * @customfunction EN
 * @param value The laboratory's result.
 * @param uncertainty Its expanded uncertainty.
 * @param reference The reference value.
 * @param referenceUncertainty Its expanded uncertainty.
 * @param [correlation] Between the two; 0 if left out.
 * @example PB.EN(10.4, 0.3, 10, 0.4) → 0.8000
 */
export function en(
  value: any[][],
  uncertainty: any[][],
  reference: any[][],
  referenceUncertainty: any[][],
  correlation?: any[][],
): any[][] {
  return enScore(value, uncertainty, reference, referenceUncertainty, correlation);
}

/**
 * A value and its uncertainty as text, rounded as a certificate prints them.
 * @customfunction ROUND
 * @param value The result.
 * @param uncertainty Its expanded uncertainty.
 * @param [digits] Significant digits of the uncertainty; 2 if left out.
 * @param [unit] The unit to print. Bare numbers are taken to be in it already.
 * @example PB.ROUND(19.611512, 0.0012551, 2, "mm²") → (19.6115 ± 0.0013) mm²
 */
export function round(value: any[][], uncertainty: any[][], digits?: any, unit?: any): any[][] {
  return roundRange(value, uncertainty, digits, unit);
}

/**
 * The verdict on a value with limits, and beside it the probability of conformity.
 * @customfunction CONFORMITY
 * @param value The result, or a range of them.
 * @param uncertainty Its expanded uncertainty.
 * @param [lower] The lower limit; none if left out.
 * @param [upper] The upper limit; none if left out.
 * @param [rule] "simple" (the default), "guarded" or "four-way".
 * @param [k] The coverage factor of the uncertainty; 2 if left out.
 * @example PB.CONFORMITY(0.3, 0.4, -0.5, 0.5, "four-way") → conditional pass
 */
export function conformity(
  value: any[][],
  uncertainty: any[][],
  lower?: any[][],
  upper?: any[][],
  rule?: any,
  k?: any,
): any[][] {
  return conformityTable({ value, uncertainty, lower, upper, rule, k });
}
