import { airDensities, gravities } from "../src/jobs/basics/ambient";
import { convertRange } from "../src/jobs/basics/convert";
import { fluidProperty } from "../src/jobs/basics/fluid-property";
import { oilRecord, residualsOf } from "../src/jobs/oil/oil";
import { VERSION } from "../src/version";

/**
 * Converts values between units of one dimension. A bare inHg or inH2O is the conventional unit.
 * @customfunction CONVERT
 * @param value A number, or a range of them.
 * @param from Their unit, such as "psi" or "inHg (60 F)".
 * @param to The unit of the result.
 * @example PB.CONVERT(1, "inHg (60 F)", "Pa") → 3376.85
 */
export function convert(value: any[][], from: any, to: any): any[][] {
  return convertRange(value, from, to);
}

/**
 * The density of moist air by the CIPM-2007 formula.
 * @customfunction AIRDENSITY
 * @param temperature Of the air, in °C or with a unit.
 * @param pressure Absolute, in Pa or with a unit.
 * @param humidity Relative: above 1 it is in percent, and below 1 a fraction.
 * @param [co2] The mole fraction of carbon dioxide; 0.0004 if left out.
 * @param [units] The unit of the result; kg/m³ if left out.
 * @example PB.AIRDENSITY(20, 101325, 50) → 1.199314
 */
export function airdensity(
  temperature: any[][],
  pressure: any[][],
  humidity: any[][],
  co2?: any[][],
  units?: any,
): any[][] {
  return airDensities(temperature, pressure, humidity, co2, units);
}

/**
 * Normal gravity on the GRS 80 ellipsoid, with the free-air correction. It is an estimate: a certificate needs a measured value.
 * @customfunction GRAVITY
 * @param latitude In degrees.
 * @param [height] Above sea level, in m or with a unit.
 * @param [units] The unit of the result; m/s² if left out.
 * @example PB.GRAVITY(45) → 9.8061992
 */
export function gravity(latitude: any[][], height?: any[][], units?: any): any[][] {
  return gravities(latitude, height, units);
}

/**
 * The density of a pressure medium.
 * @customfunction DENSITY
 * @param fluid DEHS, glycol (the double-piston paper's mixture, not ethylene glycol), nitrogen, air or helium; or your own oil, as a record or a table.
 * @param pressure Gauge pressure for a liquid, absolute pressure for a gas.
 * @param [temperature] 20 °C if left out, or the only one at which your own oil's law holds.
 * @param [units] The unit of the result; kg/m³ if left out.
 * @example PB.DENSITY("DEHS", "200 MPa") → 1008.941
 */
export function density(fluid: any[][], pressure: any[][], temperature?: any[][], units?: any): any[][] {
  return fluidProperty("density", fluid, pressure, temperature, units);
}

/**
 * The dynamic viscosity of a pressure medium, or the kinematic one if the unit asked for is such as cSt.
 * @customfunction VISCOSITY
 * @param fluid DEHS, glycol (the double-piston paper's mixture, not ethylene glycol), nitrogen, air or helium; or your own oil, as a record or a table.
 * @param pressure Gauge pressure for a liquid, absolute pressure for a gas.
 * @param [temperature] 20 °C if left out, or the only one at which your own oil's law holds.
 * @param [units] The unit of the result; Pa s if left out.
 * @example PB.VISCOSITY("glycol", "500 MPa") → 0.960577
 */
export function viscosity(fluid: any[][], pressure: any[][], temperature?: any[][], units?: any): any[][] {
  return fluidProperty("viscosity", fluid, pressure, temperature, units);
}

/**
 * The law of your own oil at one temperature, from a table of pressure, density and viscosity or from a data sheet. It spills a record, with its uncertainties and how well it fits, that goes wherever a fluid does.
 * @customfunction OIL
 * @param oil A table, the record of a data sheet, or a built-in liquid with its temperature coefficients.
 * @param [temperature] 20 °C if left out, or the only one at which the oil's values hold.
 * @param [units] The units of the results; SI if left out.
 * @example PB.OIL({"density at 15 °C",870;"fluid expansion",0.0007;"viscosity at 40 °C","32 cSt";"viscosity at 100 °C","5.4 cSt";"fluid limit","1 MPa"}, 40, "mPa s") → 27.357
 */
export function oil(oil: any[][], temperature?: any, units?: any): any[][] {
  return oilRecord(oil, temperature, units);
}

/**
 * Each row of an oil's table beside the law that is fitted to it.
 * @customfunction OIL.RESIDUALS
 * @param oil The table of pressure, density and viscosity.
 * @param [units] The units of the results; SI if left out.
 * @example PB.OIL.RESIDUALS({"p / MPa","density","viscosity / mPa s";0,860,20;50,885,"";100,905,80}, "mPa s") → 40.000
 */
export function oilResiduals(oil: any[][], units?: any): any[][] {
  return residualsOf(oil, units);
}

/**
 * The version of Crossfloat that is calculating.
 * @customfunction VERSION
 * @example PB.VERSION()
 */
export function version(): string {
  return VERSION;
}
