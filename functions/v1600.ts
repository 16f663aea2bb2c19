import { areaTable, eulerNumbers, idealSupplies, similarRecord } from "../src/jobs/v1600/calibration";
import {
  flowTable,
  friction,
  geometricGaps,
  jetSpeeds,
  laminarFlows,
  staticSupplies,
  throttle,
} from "../src/jobs/v1600/flow";
import { v1600Pressures } from "../src/jobs/v1600/pressure";
import { regimeTable } from "../src/jobs/v1600/regime";
import { linesTable, modelsTable } from "../src/jobs/v1600/similarity";
import { solverFor } from "./solver";

/**
 * The supply pressure of an ideal V1600 (eq. 3).
 * @customfunction V1600.PS
 * @param pressure The output pressure, 20 Pa to 16 kPa.
 * @param alpha The ratio of the throttles' effective areas.
 * @param [offset] The drop with no piston on the nozzle; 0 if left out.
 * @param [atmosphere] 101325 Pa if left out.
 * @param [units] The unit of the result; Pa if left out.
 * @example PB.V1600.PS(16000, 0.143717, 27.5) → 16309.94
 */
export function v1600Ps(
  pressure: any[][],
  alpha: any[][],
  offset?: any[][],
  atmosphere?: any[][],
  units?: any,
): any[][] {
  return idealSupplies(pressure, alpha, offset, atmosphere, units);
}

/**
 * The measured line Ps(P), and the alpha and offset of the similar ideal device. It spills a record that the other V1600 functions take.
 * @customfunction V1600.FIT
 * @param pressures The output pressures, with at least one up to 700 Pa.
 * @param supplyPressures The supply pressure read at each.
 * @param [units] The unit of pressure in the results; Pa if left out.
 * @example PB.V1600.FIT({100,1100,2100}, {130,1148,2166}) → 1.01800
 */
export function v1600Fit(pressures: any[][], supplyPressures: any[][], units?: any): any[][] {
  return similarRecord(pressures, supplyPressures, units);
}

/**
 * The effective area over the range from one calibration point: by the new method, and by the old one if readings are given.
 * @customfunction V1600.AREA
 * @param device A record with the calibration pressure, calibration area and qc. Alpha and offset come from it, or else from the readings.
 * @param pressures The output pressures.
 * @param [supplyPressures] The supply pressure read at each.
 * @param [units] The units of the results; SI if left out.
 * @example PB.V1600.AREA({"Pc",6000;"Ac","100 mm2";"qc",0.0012;"alpha",0.143717;"offset",27.5}, 16000, , "mm2") → 100.00872
 */
export function v1600Area(device: any[][], pressures: any[][], supplyPressures?: any[][], units?: any): any[][] {
  return areaTable(device, pressures, supplyPressures, units);
}

/**
 * The pressure that a load generates on a V1600, by the new method.
 * @customfunction V1600.PRESSURE
 * @param device A record with the calibration point, qc, alpha and offset. It may hold the conditions too.
 * @param mass The whole load with the piston: a mass, a range of masses, or the table of PB.MASS.
 * @param [conditions] The conditions record.
 * @param [units] The unit of the result; Pa if left out.
 * @example PB.V1600.PRESSURE({"Pc",6000;"Ac","100 mm2";"qc",0.0012;"alpha",0.143717;"offset",27.5;"gravity",10}, "60.009 g") → 6000.00
 */
export function v1600Pressure(device: any[][], mass: any[][], conditions?: any[][], units?: any): any[][] {
  return v1600Pressures(device, mass, conditions, units);
}

/**
 * The Euler criterion (Ps − P)/P.
 * @customfunction V1600.EULER
 * @param pressure The output pressure.
 * @param supplyPressure The supply pressure, measured or from a model.
 * @example PB.V1600.EULER(20, 48) → 1.40
 */
export function v1600Euler(pressure: any[][], supplyPressure: any[][]): any[][] {
  return eulerNumbers(pressure, supplyPressure);
}

/**
 * The supply pressure by the friction model (eq. 10).
 * @customfunction V1600.FRICTION
 * @param pressure The output pressure, or a range of them.
 * @param device A record with the effective gap, throttle width and laminar length; or with the slope to scale the model to, over these pressures.
 * @param [units] The unit of the result; Pa if left out.
 * @example PB.V1600.FRICTION(6000, {"effective gap","20 um";"H","0.16 mm";"L1","10 mm";"air viscosity",1.8e-5}) → 7054.69
 */
export function v1600Friction(pressure: any[][], device: any[][], units?: any): any[][] {
  return friction(pressure, device, units);
}

/**
 * The supply pressure from the losses in the fixed throttle (eq. 8).
 * @customfunction V1600.THROTTLE
 * @param pressure The output pressure.
 * @param flow The measured volume flow, such as "1.5 L/min".
 * @param device A record with the nozzle diameter, throttle width and loss coefficients.
 * @param [units] The unit of the result; Pa if left out.
 * @example PB.V1600.THROTTLE(6000, "1.5 L/min", {"D0","12 mm";"H","0.16 mm";"losses",2.5;"air viscosity",1.8e-5}) → 6377.1
 */
export function v1600Throttle(pressure: any[][], flow: any[][], device: any[][], units?: any): any[][] {
  return throttle(pressure, flow, device, units);
}

/**
 * The effective gap, outflow coefficient, Reynolds number and q from measured flows.
 * @customfunction V1600.FLOW
 * @param pressures The output pressures.
 * @param flows The volume flow measured at each.
 * @param device A record with the nozzle diameter; the geometric gap gives the outflow coefficient, and the cone half angle gives q.
 * @param [units] The units of the results; SI if left out.
 * @example PB.V1600.FLOW(6000, "1.5 L/min", {"D0","12 mm";"beta",60}, "um") → 6.6315
 */
export function v1600Flow(pressures: any[][], flows: any[][], device: any[][], units?: any): any[][] {
  return flowTable(pressures, flows, device, units);
}

/**
 * The calibration pressure and area with their whole uncertainty, from a cross-float at one pressure. It spills the rows that the device's record needs.
 * @customfunction V1600.CALIBRATE
 * @cancelable
 * @param reference The record of the reference balance, with its uncertainties.
 * @param device The V1600's record: its expansion, and the uncertainty of its masses and its thermometer.
 * @param readings As in PB.CROSSFLOAT, with a row for each repeat.
 * @param [conditions] The conditions record.
 * @param [referenceSet] The reference's table of weights, if its loads are lists.
 * @param [deviceSet] The same for the V1600.
 * @param [units] The units of the results; SI if left out.
 * @example PB.V1600.CALIBRATE({"A0",1000,"mm2","60 ppm",2}, {"mass","","","80 ppm",2}, {"reference load / g","test load / g";600,60}, {"gravity",10}, , , "mm2") → 0.005000
 */
export function v1600Calibrate(
  reference: any[][],
  device: any[][],
  readings: any[][],
  conditions?: any[][],
  referenceSet?: any[][],
  deviceSet?: any[][],
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("v1600Point", {
    reference,
    test: device,
    readings,
    conditions,
    referenceSet,
    testSet: deviceSet,
    units,
  });
}

/**
 * The straight lines Ps(P) through the readings, the ideal device and the friction model (tables 1 and 3).
 * @customfunction V1600.LINES
 * @param pressures The output pressures.
 * @param supplyPressures The supply pressure read at each.
 * @param [device] A record with alpha and the offset; they are fitted to the readings if left out.
 * @param [units] The unit of the intercepts; Pa if left out.
 * @example PB.V1600.LINES({100,1100,2100}, {130,1148,2166}) → 28.200
 */
export function v1600Lines(pressures: any[][], supplyPressures: any[][], device?: any[][], units?: any): any[][] {
  return linesTable({ pressures, supplyPressures, device, units });
}

/**
 * Each reading beside the straight line, the ideal device and the friction model, with their Euler criteria and alpha for design and actual device (figures 3 and 4).
 * @customfunction V1600.MODELS
 * @param pressures The output pressures.
 * @param supplyPressures The supply pressure read at each.
 * @param [device] A record with alpha and the offset; they are fitted to the readings if left out.
 * @param [units] The units of the results; SI if left out.
 * @example PB.V1600.MODELS({700,3000,16000}, {742,3109,16292}, {"alpha",0.143717;"offset",27.5}) → 0.245
 */
export function v1600Models(pressures: any[][], supplyPressures: any[][], device?: any[][], units?: any): any[][] {
  return modelsTable({ pressures, supplyPressures, device, units });
}

/**
 * Alpha against the Reynolds number for design and actual device (figure 2), whether the flow is laminar, and the speeds and gaps of both throttles.
 * @customfunction V1600.REGIME
 * @param readings A table with the columns pressure and flow; supply pressure and piston diameter are optional.
 * @param device A record with the nozzle diameter and throttle width. Further fields fill further columns.
 * @param [units] The units of the results; SI if left out.
 * @example PB.V1600.REGIME({"pressure","flow / L/min";3000,1.2}, {"D0","12 mm";"H","0.17 mm"}) → 58.8
 */
export function v1600Regime(readings: any[][], device: any[][], units?: any): any[][] {
  return regimeTable(readings, device, units);
}

/**
 * The geometric gap between piston and nozzle, hg = (D0 − Dp)/(2 cos β).
 * @customfunction V1600.HG
 * @param nozzleDiameter D0.
 * @param pistonDiameter Dp, where the perpendicular from the nozzle's edge meets the cone.
 * @param halfAngle β, half the angle at the cone's tip, in degrees.
 * @param [units] The unit of the result; m if left out.
 * @example PB.V1600.HG("12 mm", "11.99 mm", 60, "um") → 10.000
 */
export function v1600Hg(nozzleDiameter: any[][], pistonDiameter: any[][], halfAngle: any[][], units?: any): any[][] {
  return geometricGaps(nozzleDiameter, pistonDiameter, halfAngle, units);
}

/**
 * The speed of the jet, for air that expands adiabatically.
 * @customfunction V1600.SPEED
 * @param pressure The output pressure.
 * @param [temperature] Of the air under the piston; 20 °C if left out.
 * @param [atmosphere] 101325 Pa if left out.
 * @param [units] The unit of the result; m/s if left out.
 * @example PB.V1600.SPEED(16000, 20) → 155.5
 */
export function v1600Speed(pressure: any[][], temperature?: any[][], atmosphere?: any[][], units?: any): any[][] {
  return jetSpeeds(pressure, temperature, atmosphere, units);
}

/**
 * The laminar mass flow through the fixed throttle (eq. 9), or the volume flow if the unit asked for is such as L/min.
 * @customfunction V1600.POISEUILLE
 * @param drop Ps − P, across the throttle.
 * @param device A record with the nozzle diameter, throttle width and laminar length.
 * @param [units] The unit of the result; kg/s if left out.
 * @example PB.V1600.POISEUILLE(100, {"D0","12 mm";"H","0.16 mm";"L1","10 mm";"air viscosity",1.8e-5}, "L/min") → 0.42893
 */
export function v1600Poiseuille(drop: any[][], device: any[][], units?: any): any[][] {
  return laminarFlows(drop, device, units);
}

/**
 * The static supply pressure P′ = Ps + χ ρ v′²/2: a reading without the error of the hole at which it was tapped.
 * @customfunction V1600.TAPPING
 * @param supplyPressure As it was read.
 * @param flow The measured volume flow, such as "1.5 L/min".
 * @param device A record with the pipe diameter and the tapping coefficient χ.
 * @param [units] The unit of the result; Pa if left out.
 * @example PB.V1600.TAPPING(16292, "3.5 L/min", {"pipe diameter","2 mm";"chi",0.1}) → 16309.8
 */
export function v1600Tapping(supplyPressure: any[][], flow: any[][], device: any[][], units?: any): any[][] {
  return staticSupplies(supplyPressure, flow, device, units);
}
