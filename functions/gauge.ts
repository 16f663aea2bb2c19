import { gaugeTable } from "../src/jobs/gauge/series";
import { budgetTable, monteCarloTable } from "../src/jobs/common/budget-tables";
import { runMonteCarlo } from "../src/runs/monte-carlo";
import { solverFor } from "./solver";

/**
 * Calibration of a pressure gauge from rising and falling series: deviation, zero deviation, repeatability, hysteresis, expanded uncertainty and error span.
 * @customfunction GAUGE
 * @param readings The table of reference pressures and series.
 * @param settings A record with the resolution and the reference's uncertainty.
 * @param [units] The units of the results; with "MPa, kPa" the errors take the smaller.
 * @example PB.GAUGE({"reference / bar","rising","falling";10,10.02,10.04}, {"resolution","0.01 bar";"reference uncertainty","0.01 %"}, "bar") → 0.0300
 */
export function gauge(readings: any[][], settings: any[][], units?: any): any[][] {
  return gaugeTable(readings, settings, units);
}

/**
 * A whole calibration of a gauge or a transmitter: for each point the deviation, its expanded uncertainty and the verdict. The reference is given, or a balance with its loads, or a gauge with its certificate.
 * @customfunction GAUGE.CALIBRATE
 * @cancelable
 * @param readings The table of reference pressures or loads, and series.
 * @param settings A record with the resolution, and any further uncertainties, range and tolerance.
 * @param [reference] The record of a reference balance with its conditions, or the certificate table of a reference gauge.
 * @param [referenceSet] The balance's table of weights, if its loads are lists.
 * @param [units] The units of the results; with "bar, mbar" the errors take the smaller.
 * @example PB.GAUGE.CALIBRATE({"reference / bar","rising","falling";5,5.01,5.02;10,10.02,10.04}, {"resolution","0.01 bar";"reference uncertainty","0.01 %";"tolerance","0.25 % of span"}, , , "bar") → 0.01295
 */
export function gaugeCalibrate(
  readings: any[][],
  settings: any[][],
  reference?: any[][],
  referenceSet?: any[][],
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("gaugePoints", { readings, settings, reference, referenceSet, units });
}

/**
 * That calibration in one row for each state: the worst verdict, and the largest deviation and uncertainty.
 * @customfunction GAUGE.SUMMARY
 * @cancelable
 * @param readings As in PB.GAUGE.CALIBRATE.
 * @param settings As in PB.GAUGE.CALIBRATE.
 * @param [reference] As in PB.GAUGE.CALIBRATE.
 * @param [referenceSet] As in PB.GAUGE.CALIBRATE.
 * @param [units] The units of the results; with "bar, mbar" the errors take the smaller.
 * @example PB.GAUGE.SUMMARY({"reference / bar","rising","falling";5,5.01,5.02;10,10.02,10.04}, {"resolution","0.01 bar";"reference uncertainty","0.01 %";"tolerance","0.25 % of span"}, , , "bar") → fail
 */
export function gaugeSummary(
  readings: any[][],
  settings: any[][],
  reference?: any[][],
  referenceSet?: any[][],
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("gaugeSummary", { readings, settings, reference, referenceSet, units });
}

/**
 * A transmitter's nominal, end-point and best-fit lines, each with its sensitivity and its largest error in per cent of span.
 * @customfunction GAUGE.LINES
 * @cancelable
 * @param readings As in PB.GAUGE.CALIBRATE.
 * @param settings As in PB.GAUGE.CALIBRATE.
 * @param [reference] As in PB.GAUGE.CALIBRATE.
 * @param [referenceSet] As in PB.GAUGE.CALIBRATE.
 * @param [units] The unit of pressure in the sensitivity; Pa if left out.
 * @example PB.GAUGE.LINES({"reference / bar","rising / mA";0,4.004;5,12.012;10,20.004}, {"range high","10 bar";"output low","4 mA";"output high","20 mA";"resolution","1 uA";"reference uncertainty","0.01 %"}, , , "bar") → 0.0750
 */
export function gaugeLines(
  readings: any[][],
  settings: any[][],
  reference?: any[][],
  referenceSet?: any[][],
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("gaugeLines", { readings, settings, reference, referenceSet, units });
}

/**
 * The uncertainty budget of the deviation at one point of PB.GAUGE.CALIBRATE, for a coverage probability of 95.45 %.
 * @customfunction GAUGE.BUDGET
 * @cancelable
 * @param readings As in PB.GAUGE.CALIBRATE.
 * @param settings As in PB.GAUGE.CALIBRATE.
 * @param [reference] As in PB.GAUGE.CALIBRATE.
 * @param [referenceSet] As in PB.GAUGE.CALIBRATE.
 * @param [point] The reference pressure of the point; the highest if left out.
 * @param [state] "as found" or "as left"; the last if left out.
 * @param [units] The units of the results; with "bar, mbar" the errors take the smaller.
 * @example PB.GAUGE.BUDGET({"reference / bar","rising","falling";5,5.01,5.02;10,10.02,10.04}, {"resolution","0.01 bar";"reference uncertainty","0.01 %";"tolerance","0.25 % of span"}, , , "10 bar", , "bar") → 0.01295
 */
export async function gaugeBudget(
  readings: any[][],
  settings: any[][],
  reference?: any[][],
  referenceSet?: any[][],
  point?: any,
  state?: any,
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return budgetTable(
    await solverFor(invocation).run("budget", {
      job: "gauge",
      args: { readings, settings, reference, referenceSet, point, state },
    }),
    units,
  );
}

/**
 * The Monte Carlo check of that budget.
 * @customfunction GAUGE.MONTECARLO
 * @cancelable
 * @param readings As in PB.GAUGE.CALIBRATE.
 * @param settings As in PB.GAUGE.CALIBRATE.
 * @param [reference] As in PB.GAUGE.CALIBRATE.
 * @param [referenceSet] As in PB.GAUGE.CALIBRATE.
 * @param [point] The reference pressure of the point; the highest if left out.
 * @param [state] "as found" or "as left"; the last if left out.
 * @param [draws] A number, or "adaptive"; 200 000 if left out.
 * @param [seed] A positive whole number; 1 if left out.
 * @param [units] The units of the results; with "bar, mbar" the errors take the smaller.
 * @example PB.GAUGE.MONTECARLO({"reference / bar","rising","falling";5,5.01,5.02;10,10.02,10.04}, {"resolution","0.01 bar";"reference uncertainty","0.01 %";"tolerance","0.25 % of span"}, , , "10 bar", , 20000, , "bar") → 0.0065
 */
export async function gaugeMontecarlo(
  readings: any[][],
  settings: any[][],
  reference?: any[][],
  referenceSet?: any[][],
  point?: any,
  state?: any,
  draws?: any,
  seed?: any,
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  const run = await runMonteCarlo(solverFor(invocation), {
    job: "gauge",
    args: { readings, settings, reference, referenceSet, point, state },
    draws,
    seed,
    units,
  });
  return monteCarloTable(run.result, run.budget, run.seed, units);
}
