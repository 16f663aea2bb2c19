import { fitTransducer } from "../src/jobs/fpb/calibration";
import { curveTable } from "../src/jobs/fpb/curve";
import { iso376Table } from "../src/jobs/fpb/iso376";
import { fpbPressures, referenceForces, verificationTable } from "../src/jobs/fpb/pressure";
import { interpolationTable, transducerRecord } from "../src/jobs/fpb/transducer";
import { solverFor } from "./solver";

/**
 * The reference force of a load: m g (1 − ρa/ρm).
 * @customfunction FPB.FORCE
 * @param mass A mass, a range of masses, or the table of PB.MASS.
 * @param conditions A record with the gravity, the air density and the mass density.
 * @param [units] The unit of the result; N if left out.
 * @example PB.FPB.FORCE(100, {"gravity",9.79299022;"air density",1.1939;"mass density",7920}) → 979.1514
 */
export function fpbForce(mass: any[][], conditions: any[][], units?: any): any[][] {
  return referenceForces(mass, conditions, units);
}

/**
 * Fits the transducer's F = aR + bR² (+ cR³). It spills a record, with the largest interpolation error, that PB.FPB.PRESSURE takes as it is.
 * @customfunction FPB.FIT
 * @param responses The deflection at each force, in mV/V.
 * @param forces The reference forces.
 * @param [degree] 1, 2 (the default) or 3.
 * @param [uncertainties] Standard uncertainties of the forces, to weight the fit.
 * @param [units] The unit of force in the results; N if left out.
 * @example PB.FPB.FIT({0.5,1,1.5,2}, {250.05,500.2,750.45,1000.8}) → 0.200000
 */
export function fpbFit(
  responses: any[][],
  forces: any[][],
  degree?: any,
  uncertainties?: any[][],
  units?: any,
): any[][] {
  return transducerRecord({ responses, forces, degree, uncertainties }, units);
}

/**
 * The interpolation error of PB.FPB.FIT at each force.
 * @customfunction FPB.FIT.ERRORS
 * @param responses The deflection at each force, in mV/V.
 * @param forces The reference forces.
 * @param [degree] 1, 2 (the default) or 3.
 * @param [uncertainties] Standard uncertainties of the forces, to weight the fit.
 * @param [units] The unit of force in the results; N if left out.
 * @example PB.FPB.FIT.ERRORS({1,2}, {501,1000}, 1) → 500.2
 */
export function fpbFitErrors(
  responses: any[][],
  forces: any[][],
  degree?: any,
  uncertainties?: any[][],
  units?: any,
): any[][] {
  return interpolationTable({ responses, forces, degree, uncertainties }, units);
}

/**
 * The pressure that a force-pressure balance measures, with piston weight, buoyancy, surface tension, temperature, distortion and tare.
 * @customfunction FPB.PRESSURE
 * @param balance The balance record. The records of PB.FPB.FIT and PB.CROSSFLOAT.FIT may be stacked in it.
 * @param response The transducer's deflection in mV/V, or a range of them.
 * @param [conditions] The conditions record. It may hold any of the balance's fields too.
 * @param [units] The unit of the result; Pa if left out.
 * @example PB.FPB.PRESSURE({"A0","20 mm2";"a",500;"piston mass",0.1;"gravity",9.81}, 1, , "MPa") → 25.04904
 */
export function fpbPressure(balance: any[][], response: any[][], conditions?: any[][], units?: any): any[][] {
  return fpbPressures(balance, response, conditions, units);
}

/**
 * Verification against a reference balance: deviation, repeatability, hysteresis and expanded uncertainty, from any number of rising and falling series.
 * @customfunction FPB.VERIFY
 * @param readings The table of reference pressures and series, as for PB.GAUGE.
 * @param [settings] As for PB.GAUGE. Without the reference's uncertainty there is no expanded uncertainty.
 * @param [balance] The balance record, if the series are in mV/V and not yet pressures.
 * @param [conditions] The conditions record that goes with it.
 * @param [units] The units of the results; with "MPa, kPa" the errors take the smaller.
 * @example PB.FPB.VERIFY({"reference / MPa","reading";4.99335,4.993839}, , , , "MPa") → 0.000489
 */
export function fpbVerify(
  readings: any[][],
  settings?: any[][],
  balance?: any[][],
  conditions?: any[][],
  units?: any,
): any[][] {
  return verificationTable(readings, settings, balance, conditions, units);
}

/**
 * Calibration of a force transducer in the manner of ISO 376: the relative errors, the uncertainty and the class at each force.
 * @customfunction FPB.ISO376
 * @param readings The table of forces and the six series, between a row of zeros before and one after.
 * @param settings A record with the resolution, the machine's uncertainty and, if it was measured, the creep.
 * @param [units] The unit of force in the results; N if left out.
 * @param [massSet] The table of weights, if the readings have load lists in place of forces.
 * @example PB.FPB.ISO376({"force","X1","X2","X3","X4","X5","X6";0,0,0,0,0,0,0;1,1,1,1,1.001,1,1.001;2,2,2,2,2,2,2;3,3,3,3,3,3,3;4,4,4,4,4,4,4;5,5,5,5,5,5,5;0,0,0,0,0,0,0}, {"resolution",0.0001;"machine uncertainty","0.002 %"}) → 0.1000
 */
export function fpbIso376(readings: any[][], settings: any[][], units?: any, massSet?: any[][]): any[][] {
  return iso376Table({ readings, settings, massSet, units });
}

/**
 * The earlier name of PB.FPB.ISO376. It looks like a cell address, which Excel may not accept.
 * @customfunction ISO376
 * @param readings The table of forces and the six series, between a row of zeros before and one after.
 * @param settings A record with the resolution, the machine's uncertainty and, if it was measured, the creep.
 * @param [units] The unit of force in the results; N if left out.
 * @param [massSet] The table of weights, if the readings have load lists in place of forces.
 * @example PB.ISO376({"force","X1","X2","X3","X4","X5","X6";0,0,0,0,0,0,0;1,1,1,1,1.001,1,1.001;2,2,2,2,2,2,2;3,3,3,3,3,3,3;4,4,4,4,4,4,4;5,5,5,5,5,5,5;0,0,0,0,0,0,0}, {"resolution",0.0001;"machine uncertainty","0.002 %"}) → 0.1000
 */
export function iso376(readings: any[][], settings: any[][], units?: any, massSet?: any[][]): any[][] {
  return fpbIso376(readings, settings, units, massSet);
}

/**
 * The transducer's record with its whole uncertainty, from the series of PB.FPB.ISO376: that of the masses or the machine and the scatter in its coefficients, and that of one reading in its response row.
 * @customfunction FPB.CALIBRATE
 * @cancelable
 * @param readings As in PB.FPB.ISO376, in mV/V.
 * @param settings As in PB.FPB.ISO376.
 * @param [massSet] As in PB.FPB.ISO376.
 * @param [degree] Of F = aR + bR² + cR³: 1, 2 (the default) or 3.
 * @param [units] The unit of force in the results; N if left out.
 * @example PB.FPB.CALIBRATE({"mass / kg","X1","X2","X3","X4","X5","X6";0,0,0,0,0,0,0;10,0.2,0.2,0.2,0.2,0.2,0.2;20,0.4,0.4,0.4,0.4,0.4,0.4;30,0.6,0.6,0.6,0.6,0.6,0.6;40,0.8,0.8,0.8,0.8,0.8,0.8;50,1,1,1,1,1,1;0,0,0,0,0,0,0}, {"resolution",0.001,"","";"gravity",10,"","";"mass","","","10 ppm"}, , 1) → 0.004999
 */
export function fpbCalibrate(
  readings: any[][],
  settings: any[][],
  massSet?: any[][],
  degree?: any,
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("fpbTransducer", { readings, settings, massSet, degree, units });
}

/**
 * Verification with the whole uncertainty: as PB.GAUGE.CALIBRATE, with the balance's own calibration in U, and En beside it.
 * @customfunction FPB.COMPARE
 * @cancelable
 * @param readings As in PB.GAUGE.CALIBRATE, with the series in mV/V.
 * @param settings As in PB.GAUGE.CALIBRATE. The resolution may be left out.
 * @param balance The record of PB.CROSSFLOAT.CALIBRATE, with the conditions.
 * @param [reference] As in PB.GAUGE.CALIBRATE.
 * @param [referenceSet] As in PB.GAUGE.CALIBRATE.
 * @param [units] The units of the results; with "MPa, kPa" the errors take the smaller.
 * @example PB.FPB.COMPARE({"reference / MPa","rising";25.05,1}, {"reference uncertainty","60 ppm"}, {"A0",20,"mm2","40 ppm";"a",500,"","";"piston mass",0.1,"","";"gravity",9.81,"",""}, , , "MPa, kPa") → 2.505
 */
export function fpbCompare(
  readings: any[][],
  settings: any[][],
  balance: any[][],
  reference?: any[][],
  referenceSet?: any[][],
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("fpbComparison", { readings, settings, balance, reference, referenceSet, units });
}

/**
 * The curve of PB.FPB.CALIBRATE at each force, with the interpolation error and the expanded uncertainty: the points and error bars of the paper's figure 6.
 * @customfunction FPB.CURVE
 * @param readings As in PB.FPB.ISO376, in mV/V.
 * @param settings As in PB.FPB.ISO376.
 * @param [massSet] As in PB.FPB.ISO376.
 * @param [degree] Of F = aR + bR² + cR³: 1, 2 (the default) or 3.
 * @param [units] The unit of force in the results; N if left out.
 * @example PB.FPB.CURVE({"force","X1","X2","X3","X4","X5","X6";0,0,0,0,0,0,0;1,1,1,1,1,1,1;2,2,2,2,2,2,2;3,3,3,3,3,3,3;4,4,4,4,4,4,4;5,5,5,5,5,5,5;0,0,0,0,0,0,0}, {"resolution",0.000001;"machine uncertainty","0.002 %"}) → 0.002000
 */
export function fpbCurve(readings: any[][], settings: any[][], massSet?: any[][], degree?: any, units?: any): any[][] {
  return curveTable(fitTransducer({ readings, settings, massSet, degree }), units);
}
