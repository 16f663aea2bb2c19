import * as closedForms from "../src/jobs/assembly/closed-forms";
import { designTable } from "../src/jobs/assembly/writer";
import { solverFor } from "./solver";

/**
 * What fills the gap. Only its phase matters to A0.
 * @customenum {string}
 */
export enum Medium {
  /** Any liquid. */
  liquid = "liquid",
  /** Any gas, taken as ideal. */
  gas = "gas",
  /** A liquid. */
  DEHS = "DEHS",
  /** A liquid: the double-piston study's mixture, and not ethylene glycol. */
  glycol = "glycol",
  /** A gas. */
  nitrogen = "nitrogen",
  /** A gas. */
  air = "air",
  /** A gas. */
  helium = "helium",
}

/**
 * Effective area, distortion coefficient and fall rate of a piston-cylinder assembly by finite elements, with their numerical errors and the gap under load.
 * @customfunction FEM
 * @cancelable
 * @param assembly The assembly record, or the name of a published design.
 * @param pressures The measured pressures.
 * @param [profile] A table of measured radii along the gap.
 * @param [units] The units of the results, such as "MPa, mm2, um/s"; SI if left out.
 * @example PB.FEM("lne-200", {"20 MPa";"200 MPa"}, , "MPa, mm2, um/s, um") → 50.2767
 */
export function fem(
  assembly: any[][],
  pressures: any[][],
  profile?: any[][],
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("fem", { assembly, pressure: pressures, profile, units });
}

/**
 * The pressure distortion coefficient by finite elements: (A/A0 − 1)/p.
 * @customfunction LAMBDA
 * @cancelable
 * @param assembly The assembly record, or the name of a published design.
 * @param pressure The measured pressure, or a range of them.
 * @param [profile] A table of measured radii along the gap.
 * @param [units] "MPa" gives 1/MPa; 1/Pa if left out.
 * @example PB.LAMBDA("lne-200", "200 MPa", , "MPa") → 8.06e-7
 */
export function lambda(
  assembly: any[][],
  pressure: any[][],
  profile?: any[][],
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("lambda", { assembly, pressure, profile, units });
}

/**
 * The piston's fall rate by finite elements, from the leaks of all gaps.
 * @customfunction FALLRATE
 * @cancelable
 * @param assembly The assembly record, or the name of a published design.
 * @param pressure The measured pressure, or a range of them.
 * @param [profile] A table of measured radii along the gap.
 * @param [units] The unit of the result, such as "um/s"; m/s if left out.
 * @example PB.FALLRATE("lne-200", "200 MPa", , "um/s") → 8.01
 */
export function fallrate(
  assembly: any[][],
  pressure: any[][],
  profile?: any[][],
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("fallRate", { assembly, pressure, profile, units });
}

/**
 * Pressure, gap and the displacement of both walls along the floating gap, by finite elements.
 * @customfunction PROFILE
 * @cancelable
 * @param assembly The assembly record, or the name of a published design.
 * @param pressure The measured pressure.
 * @param [profile] A table of measured radii along the gap.
 * @param [units] Such as "MPa, mm, um": z takes the larger length and the gap the smaller.
 * @example PB.PROFILE("lne-200", "200 MPa", , "MPa, mm, um") → 3.01
 */
export function profile(
  assembly: any[][],
  pressure: any[][],
  profile?: any[][],
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("gapProfile", { assembly, pressure, profile, units });
}

/**
 * Lamé's estimate of the distortion coefficient, for long plain cylinders.
 * @customfunction LAME
 * @param assembly The assembly record, or the name of a published design.
 * @param [units] "MPa" gives 1/MPa; 1/Pa if left out.
 * @example PB.LAME("lne-200", "MPa") → 8.00e-7
 */
export function lame(assembly: any[][], units?: any): any[][] {
  return closedForms.lame(assembly, units);
}

/**
 * The effective area from measured dimensions (Dadson), for the mean profile over the stretch that both walls cover.
 * @customfunction AREA0
 * @param profile A table of measured radii along the gap.
 * @param [fluid] "liquid" (the default), "gas", or the name of a fluid.
 * @param [inlet] For a gas: the absolute pressure at the inlet.
 * @param [outlet] For a gas: the absolute pressure at the outlet; 101325 Pa if left out, and 0 for absolute mode.
 * @param [units] The unit of the result; m² if left out.
 * @example PB.AREA0({"z / mm","piston radius / mm","cylinder radius / mm";0,4.000143,4.000643;40,4.000143,4.000723}, , , , "mm2") → 50.275825
 */
export function area0(profile: any[][], fluid?: Medium, inlet?: any, outlet?: any, units?: any): any[][] {
  return closedForms.area0(profile, fluid, inlet, outlet, units);
}

/**
 * The effective area of the mean profile and of each generatrix, with their standard deviation.
 * @customfunction AREA0.SPREAD
 * @param profile A table of measured radii, with several generatrices.
 * @param [fluid] As in PB.AREA0.
 * @param [inlet] As in PB.AREA0.
 * @param [outlet] As in PB.AREA0.
 * @param [units] The unit of the results; m² if left out.
 * @example PB.AREA0.SPREAD({"z / mm","piston radius 0 / mm","piston radius 90 / mm","cylinder radius / mm";0,4,4.0002,4.001;40,4,4.0002,4.001}, , , , "mm2") → 50.27931
 */
export function area0Spread(profile: any[][], fluid?: Medium, inlet?: any, outlet?: any, units?: any): any[][] {
  return closedForms.area0Spread(profile, fluid, inlet, outlet, units);
}

/**
 * Effective area and fall rate between rigid walls, with a gas's slip and the flow round the circumference. The results of the mean profile and of viscous flow stand beside them.
 * @customfunction GAPFLOW
 * @cancelable
 * @param profile A table of measured radii. Several generatrices of a wall must be at equal angles.
 * @param conditions A record with the fluid, its temperature, the absolute inlet and outlet pressures, and any offset and tilt of the piston.
 * @param [units] The units of the results, such as "mm2, um/s, um"; SI if left out.
 * @example PB.GAPFLOW({"z / mm","piston radius / mm","cylinder radius / mm";0,10,10.0007;40,10,10.0005}, {"fluid","nitrogen";"inlet pressure","100 kPa";"outlet pressure","1 Pa"}, "mm2, um/s, um") → 314.177
 */
export function gapflow(
  profile: any[][],
  conditions: any[][],
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("gapFlow", { profile, conditions, units });
}

/**
 * The pressure above the outlet, or the gap, over z and angle, as PB.GAPFLOW finds it.
 * @customfunction GAPFLOW.MAP
 * @cancelable
 * @param profile As in PB.GAPFLOW.
 * @param conditions As in PB.GAPFLOW.
 * @param [quantity] "pressure" (the default) or "gap".
 * @param [units] Such as "kPa, mm" or "mm, um": z takes the larger length and the gap the smaller.
 * @example PB.GAPFLOW.MAP({"z / mm","piston radius / mm","cylinder radius / mm";0,10,10.0007;40,10,10.0005}, {"fluid","nitrogen";"inlet pressure","100 kPa";"outlet pressure","1 Pa"}, "gap", "mm, um") → 0.605
 */
export function gapflowMap(
  profile: any[][],
  conditions: any[][],
  quantity?: any,
  units?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return solverFor(invocation).run("gapFlowMap", { profile, conditions, quantity, units });
}

/**
 * The mean gap from measured fall rates. The last row extrapolates it to zero pressure.
 * @customfunction GAP
 * @param assembly A record with the piston radius, engagement length and fluid; for a gas, also its "flow".
 * @param pressures Low measured pressures.
 * @param fallRates The fall rate at each.
 * @param [units] The units of the results, such as "MPa, um/s, um".
 * @example PB.GAP("lne-200", "2 MPa", "0.0152 um/s", "MPa, um/s, um") → 0.540
 */
export function gap(assembly: any[][], pressures: any[][], fallRates: any[][], units?: any): any[][] {
  return closedForms.gapFromFallRates(assembly, pressures, fallRates, units);
}

/**
 * The radii of piston and cylinder from the effective area and the gap.
 * @customfunction RADII
 * @param a0 The effective area at zero pressure.
 * @param gap The radial clearance.
 * @param [units] The unit of the results; m if left out.
 * @example PB.RADII("50.27586 mm2", "0.54 um", "mm") → 4.000143
 */
export function radii(a0: any[][], gap: any[][], units?: any): any[][] {
  return closedForms.radii(a0, gap, units);
}

/**
 * Any assembly as a custom design: its record and keypoint table. Paste it as values to edit it.
 * @customfunction DESIGN
 * @param assembly The assembly record, or the name of a published design.
 * @param [units] The units of lengths and moduli, such as "mm, GPa".
 * @example PB.DESIGN("lne-200", "mm, GPa") → 628
 */
export function design(assembly: any[][], units?: any): any[][] {
  return designTable(assembly, units);
}
