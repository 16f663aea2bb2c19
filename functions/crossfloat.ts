import { crossfloatFit as fitAreas } from "../src/jobs/crossfloat/fit";
import { crossfloatTable } from "../src/jobs/crossfloat/points";
import { generalFit } from "../src/jobs/fit/fit";
import { budgetTable, monteCarloTable } from "../src/jobs/common/budget-tables";
import { runMonteCarlo } from "../src/runs/monte-carlo";
import { solverFor } from "./solver";

/**
 * How the effective area depends on pressure.
 * @customenum {string}
 */
export enum AreaModel {
  /** A = A0 */
  constant = "constant",
  /** A = A0 (1 + λp) */
  linear = "linear",
  /** A = A0 (1 + λp + Γ/p) */
  linearWithTare = "linear with tare",
  /** A = A0 (1 + λp + λ2 p²) */
  quadratic = "quadratic",
}

/**
 * The effective area of a test piston at each point of a cross-float, at its reference temperature.
 * @customfunction CROSSFLOAT
 * @param reference The record of the reference balance.
 * @param test The record of the test balance. It needs no area.
 * @param readings The table of loads, trims and temperatures.
 * @param [conditions] The conditions record. Its height is that of the reference above the test piston.
 * @param [referenceSet] The reference's table of weights, if its loads are lists.
 * @param [testSet] The test's table of weights, if its loads are lists.
 * @param [units] The units of the results; SI if left out.
 * @example PB.CROSSFLOAT({"A0","50 mm2"}, {"mass density",8000}, {"reference load / kg","test load / kg";50,10}, {"gravity",9.81}, , , "MPa, mm2") → 10.00000
 */
export function crossfloat(
  reference: any[][],
  test: any[][],
  readings: any[][],
  conditions?: any[][],
  referenceSet?: any[][],
  testSet?: any[][],
  units?: any,
): any[][] {
  return crossfloatTable({ reference, test, readings, conditions, referenceSet, testSet }, units);
}

/**
 * Fits A0 and lambda to cross-float areas. It spills a balance record that PB.PRESSURE takes as it is. Its uncertainties are the scatter only: PB.CROSSFLOAT.CALIBRATE gives the whole.
 * @customfunction CROSSFLOAT.FIT
 * @param pressures The pressure at each point.
 * @param areas The effective area at each point.
 * @param [model] "constant", "linear" (the default), "linear with tare" or "quadratic".
 * @param [uncertainties] Standard uncertainties of the areas. They weight the fit and are not rescaled by the residuals.
 * @param [units] The units of the results; SI if left out.
 * @example PB.CROSSFLOAT.FIT({"p / MPa";50;100;150}, {"A / mm2";10.0004;10.0008;10.0012}, "linear", , "MPa, mm2") → 8.000e-7
 */
export function crossfloatFit(
  pressures: any[][],
  areas: any[][],
  model?: AreaModel,
  uncertainties?: any[][],
  units?: any,
): any[][] {
  return fitAreas(pressures, areas, model, uncertainties, units);
}

/**
 * A0 and lambda of a test piston with their whole standard uncertainty: the reference, both mass sets, temperatures, height, air, surface tension and scatter. It spills a balance record that PB.PRESSURE and PB.BUDGET take as it is.
 * @customfunction CROSSFLOAT.CALIBRATE
 * @cancelable
 * @param reference The record of the reference balance, with its uncertainties.
 * @param test The record of the test balance. It needs no area.
 * @param readings The table of loads, trims and temperatures.
 * @param [conditions] The conditions record. Its height is that of the reference above the test piston.
 * @param [referenceSet] The reference's table of weights, if its loads are lists.
 * @param [testSet] The test's table of weights, if its loads are lists.
 * @param [model] "constant", "linear" (the default), "linear with tare" or "quadratic".
 * @param [units] The units of the results; SI if left out.
 * @example PB.CROSSFLOAT.CALIBRATE({"A0",50,"mm2","20 ppm",2}, {"mass","","","6 ppm",2}, {"reference load / kg","test load / kg";10,2;20,4.000008;30,6.000024;40,8.000048}, {"gravity",9.81}, , , , "MPa, mm2") → 0.0001044
 */
export function crossfloatCalibrate(
  reference: any[][],
  test: any[][],
  readings: any[][],
  conditions?: any[][],
  referenceSet?: any[][],
  testSet?: any[][],
  model?: AreaModel,
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("crossfloatRecord", {
    reference,
    test,
    readings,
    conditions,
    referenceSet,
    testSet,
    model,
    units,
  });
}

/**
 * For each point of a cross-float: the area, the fitted area, the residual, and the expanded uncertainties U(A) and U(p).
 * @customfunction CROSSFLOAT.RESIDUALS
 * @cancelable
 * @param reference As in PB.CROSSFLOAT.CALIBRATE.
 * @param test As in PB.CROSSFLOAT.CALIBRATE.
 * @param readings As in PB.CROSSFLOAT.CALIBRATE.
 * @param [conditions] As in PB.CROSSFLOAT.CALIBRATE.
 * @param [referenceSet] As in PB.CROSSFLOAT.CALIBRATE.
 * @param [testSet] As in PB.CROSSFLOAT.CALIBRATE.
 * @param [model] "constant", "linear" (the default), "linear with tare" or "quadratic".
 * @param [units] With "MPa, Pa, mm2", U(p) takes the smaller pressure.
 * @example PB.CROSSFLOAT.RESIDUALS({"A0",50,"mm2","20 ppm",2}, {"mass","","","6 ppm",2}, {"reference load / kg","test load / kg";10,2;20,4.000008;30,6.000024;40,8.000048}, {"gravity",9.81}, , , , "MPa, mm2") → 20.88
 */
export function crossfloatResiduals(
  reference: any[][],
  test: any[][],
  readings: any[][],
  conditions?: any[][],
  referenceSet?: any[][],
  testSet?: any[][],
  model?: AreaModel,
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("crossfloatResiduals", {
    reference,
    test,
    readings,
    conditions,
    referenceSet,
    testSet,
    model,
    units,
  });
}

/**
 * The expanded uncertainties U(A) and U(p) over the range of a cross-float, each as a line a + b·p that covers it.
 * @customfunction CROSSFLOAT.RANGE
 * @cancelable
 * @param reference As in PB.CROSSFLOAT.CALIBRATE.
 * @param test As in PB.CROSSFLOAT.CALIBRATE.
 * @param readings As in PB.CROSSFLOAT.CALIBRATE.
 * @param [conditions] As in PB.CROSSFLOAT.CALIBRATE.
 * @param [referenceSet] As in PB.CROSSFLOAT.CALIBRATE.
 * @param [testSet] As in PB.CROSSFLOAT.CALIBRATE.
 * @param [model] "constant", "linear" (the default), "linear with tare" or "quadratic".
 * @param [units] With "MPa, Pa, mm2", U(p) takes the smaller pressure.
 * @example PB.CROSSFLOAT.RANGE({"A0",50,"mm2","20 ppm",2}, {"mass","","","6 ppm",2}, {"reference load / kg","test load / kg";10,2;20,4.000008;30,6.000024;40,8.000048}, {"gravity",9.81}, , , , "MPa, mm2") → U(p) = 2.1e-5 · p
 */
export function crossfloatRange(
  reference: any[][],
  test: any[][],
  readings: any[][],
  conditions?: any[][],
  referenceSet?: any[][],
  testSet?: any[][],
  model?: AreaModel,
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("crossfloatRange", {
    reference,
    test,
    readings,
    conditions,
    referenceSet,
    testSet,
    model,
    units,
  });
}

/**
 * The four models of a cross-float side by side, with a test of whether each one's last term is significant.
 * @customfunction CROSSFLOAT.MODELS
 * @cancelable
 * @param reference As in PB.CROSSFLOAT.CALIBRATE.
 * @param test As in PB.CROSSFLOAT.CALIBRATE.
 * @param readings As in PB.CROSSFLOAT.CALIBRATE.
 * @param [conditions] As in PB.CROSSFLOAT.CALIBRATE.
 * @param [referenceSet] As in PB.CROSSFLOAT.CALIBRATE.
 * @param [testSet] As in PB.CROSSFLOAT.CALIBRATE.
 * @param [units] The units of the results; SI if left out.
 * @example PB.CROSSFLOAT.MODELS({"A0",50,"mm2","20 ppm",2}, {"mass","","","6 ppm",2}, {"reference load / kg","test load / kg";10,2;20,4.000008;30,6.000024;40,8.000048}, {"gravity",9.81}, , , "MPa, mm2") → yes
 */
export function crossfloatModels(
  reference: any[][],
  test: any[][],
  readings: any[][],
  conditions?: any[][],
  referenceSet?: any[][],
  testSet?: any[][],
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("crossfloatModels", {
    reference,
    test,
    readings,
    conditions,
    referenceSet,
    testSet,
    units,
  });
}

/**
 * The uncertainty budget of one coefficient of PB.CROSSFLOAT.CALIBRATE, for a coverage probability of 95.45 %.
 * @customfunction CROSSFLOAT.BUDGET
 * @cancelable
 * @param reference As in PB.CROSSFLOAT.CALIBRATE.
 * @param test As in PB.CROSSFLOAT.CALIBRATE.
 * @param readings As in PB.CROSSFLOAT.CALIBRATE.
 * @param [conditions] As in PB.CROSSFLOAT.CALIBRATE.
 * @param [referenceSet] As in PB.CROSSFLOAT.CALIBRATE.
 * @param [testSet] As in PB.CROSSFLOAT.CALIBRATE.
 * @param [model] "constant", "linear" (the default), "linear with tare" or "quadratic".
 * @param [coefficient] "A0" (the default), "lambda", "lambda2" or "tare".
 * @param [units] The units of the results; SI if left out.
 * @example PB.CROSSFLOAT.BUDGET({"A0",50,"mm2","20 ppm",2}, {"mass","","","6 ppm",2}, {"reference load / kg","test load / kg";10,2;20,4.000008;30,6.000024;40,8.000048}, {"gravity",9.81}, , , , "A0", "mm2") → 0.0002088
 */
export async function crossfloatBudget(
  reference: any[][],
  test: any[][],
  readings: any[][],
  conditions?: any[][],
  referenceSet?: any[][],
  testSet?: any[][],
  model?: AreaModel,
  coefficient?: any,
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return budgetTable(
    await solverFor(invocation).run("budget", {
      job: "crossfloat",
      args: { reference, test, readings, conditions, referenceSet, testSet, model, coefficient },
    }),
    units,
  );
}

/**
 * The Monte Carlo check of that budget. Each draw goes through the whole chain from the loads to the fit.
 * @customfunction CROSSFLOAT.MONTECARLO
 * @cancelable
 * @param reference As in PB.CROSSFLOAT.CALIBRATE.
 * @param test As in PB.CROSSFLOAT.CALIBRATE.
 * @param readings As in PB.CROSSFLOAT.CALIBRATE.
 * @param [conditions] As in PB.CROSSFLOAT.CALIBRATE.
 * @param [referenceSet] As in PB.CROSSFLOAT.CALIBRATE.
 * @param [testSet] As in PB.CROSSFLOAT.CALIBRATE.
 * @param [model] "constant", "linear" (the default), "linear with tare" or "quadratic".
 * @param [coefficient] "A0" (the default), "lambda", "lambda2" or "tare".
 * @param [draws] A number, or "adaptive"; 10 000 if left out.
 * @param [seed] A positive whole number; 1 if left out.
 * @param [units] The units of the results; SI if left out.
 * @example PB.CROSSFLOAT.MONTECARLO({"A0",50,"mm2","20 ppm",2}, {"mass","","","6 ppm",2}, {"reference load / kg","test load / kg";10,2;20,4.000008;30,6.000024;40,8.000048}, {"gravity",9.81}, , , , "A0", 2000, , "mm2") → 0.00010
 */
export async function crossfloatMontecarlo(
  reference: any[][],
  test: any[][],
  readings: any[][],
  conditions?: any[][],
  referenceSet?: any[][],
  testSet?: any[][],
  model?: AreaModel,
  coefficient?: any,
  draws?: any,
  seed?: any,
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  const run = await runMonteCarlo(solverFor(invocation), {
    job: "crossfloat",
    args: { reference, test, readings, conditions, referenceSet, testSet, model, coefficient },
    draws,
    seed,
    units,
  });
  return monteCarloTable(run.result, run.budget, run.seed, units);
}

/**
 * For the tester that was cross-floated: the pressure that each of its weights gives under stated conditions, with its expanded uncertainty.
 * @customfunction CROSSFLOAT.WEIGHTS
 * @cancelable
 * @param reference As in PB.CROSSFLOAT.CALIBRATE.
 * @param test As in PB.CROSSFLOAT.CALIBRATE.
 * @param readings As in PB.CROSSFLOAT.CALIBRATE.
 * @param [conditions] As in PB.CROSSFLOAT.CALIBRATE.
 * @param [referenceSet] As in PB.CROSSFLOAT.CALIBRATE.
 * @param [testSet] As in PB.CROSSFLOAT.CALIBRATE.
 * @param [model] "constant", "linear" (the default), "linear with tare" or "quadratic".
 * @param [use] A record of the gravity, air and temperature at which the tester is used. The gravity is required.
 * @param [units] With "bar, Pa" the uncertainties take the smaller.
 * @example PB.CROSSFLOAT.WEIGHTS({"A0",50,"mm2","20 ppm",2}, , {"reference load / kg","test load";5,"piston";15,"piston, 1";25,"piston, 1, 2"}, {"gravity",9.81}, , {"weight","mass / kg";"piston",1;1,2;2,2}, , {"gravity",10}, "bar") → 19.99700
 */
export function crossfloatWeights(
  reference: any[][],
  test: any[][],
  readings: any[][],
  conditions?: any[][],
  referenceSet?: any[][],
  testSet?: any[][],
  model?: AreaModel,
  use?: any[][],
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("crossfloatWeights", {
    reference,
    test,
    readings,
    conditions,
    referenceSet,
    testSet,
    model,
    use,
    units,
  });
}

/**
 * Least-squares fit of y = Σ c x^power. It gives a row for each term, then the correlations and the figures of the fit.
 * @customfunction FIT
 * @param x A row or column.
 * @param y A row or column of the same length.
 * @param powers The powers of x, such as {0,1,2}.
 * @param [uy] Standard uncertainties of y. They weight the fit and are not rescaled by the residuals.
 * @example PB.FIT({1,2,3,4,5,6}, {3.3,5.6,7.1,9.3,10.7,12.1}, {0,1}, 0.5) → 0.11952
 */
export function fit(x: any[][], y: any[][], powers: any[][], uy?: any[][]): any[][] {
  return generalFit(x, y, powers, uy);
}
