import { solverFor } from "./solver";

/**
 * Fits fields of an assembly to measured fall rates and effective areas by finite elements. It gives the assembly's record with the fitted values, their whole standard uncertainties, their correlations and chi squared.
 * @customfunction IDENTIFY
 * @cancelable
 * @param assembly The assembly record, or the name of a published design. Its values of the unknowns are where the fit starts.
 * @param measurements A table with the columns pressure, and fall rate or effective area or both, and their uncertainties if they are known.
 * @param unknowns Up to six fields, such as "gap, cylinder modulus".
 * @param [profile] A table of measured radii along the gap.
 * @param [units] The units of lengths and moduli, such as "mm, um, GPa": a gap takes the smaller length. SI if left out.
 * @example PB.IDENTIFY("lne-200", {"pressure / MPa","fall rate / um/s";120,1.93;200,4.989}, "gap", , "mm, um, GPa") → 0.27
 */
export function identify(
  assembly: any[][],
  measurements: any[][],
  unknowns: any[][],
  profile?: any[][],
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("identifiedRecord", { assembly, measurements, unknowns, profile, units });
}

/**
 * Each measurement of PB.IDENTIFY beside its fitted value, with the residual and the uncertainty that it was weighted with.
 * @customfunction IDENTIFY.RESIDUALS
 * @cancelable
 * @param assembly As in PB.IDENTIFY.
 * @param measurements As in PB.IDENTIFY.
 * @param unknowns As in PB.IDENTIFY.
 * @param [profile] As in PB.IDENTIFY.
 * @param [units] The units of the results, such as "MPa, um/s, mm2"; SI if left out.
 * @example PB.IDENTIFY.RESIDUALS("lne-200", {"pressure / MPa","fall rate / um/s";120,1.93;200,4.989}, "gap", , "MPa, um/s") → 4.99
 */
export function identifyResiduals(
  assembly: any[][],
  measurements: any[][],
  unknowns: any[][],
  profile?: any[][],
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("identifiedResiduals", { assembly, measurements, unknowns, profile, units });
}
