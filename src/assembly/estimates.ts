// Closed-form relations for an ideal gap. Everything is in SI.
import { fitPowers } from "../fitting/polynomial";
import type { FlowModel } from "../gap/flow";
import { kineticWidth } from "../gap/rarefied";
import { RarefiedGas } from "../gap/rarefied-gas";
import type { Fluid } from "../materials/fluid";
import { refuse, show } from "../refusal";
import type { Dimensions } from "./designs";

/**
 * Lambda in 1/Pa from Lamé's thick-cylinder solution, with half the pressure in the gap.
 * @param outerRatio The pressure on the cylinder's outer wall, as a share of the measured one.
 * @param endRatio The same for the axial pressure on the cylinder.
 */
export function lameLambda(
  { piston, cylinder, cylinderRadius, outerRadius }: Dimensions,
  outerRatio = 0,
  endRatio = 0,
): number {
  const [inner, outer] = [cylinderRadius ** 2, outerRadius ** 2];
  const free =
    (3 * piston.poisson - 1) / (2 * piston.modulus) +
    ((outer + inner) / (outer - inner) + cylinder.poisson) / (2 * cylinder.modulus);
  return free + (endRatio * cylinder.poisson - (outerRatio * 2 * outer) / (outer - inner)) / cylinder.modulus;
}

/**
 * The mean gap in m that a fall rate implies: h³ = 6 r v η L/P, with η at the outlet's pressure. A gas is measured at the
 * inlet's density but flows at the mean one, which adds the factor 2 p1/(p1 + p2). In the kinetic model it slips too.
 */
export function gapFromFallRate(
  fallRate: number,
  pressure: number,
  radius: number,
  length: number,
  fluid: Fluid,
  outlet: number,
  flow: FlowModel = "viscous",
): number {
  if (flow === "kinetic" && fluid.phase === "gas") {
    const flux = 6 * radius * fallRate * fluid.density(outlet + pressure);
    return kineticWidth(new RarefiedGas(fluid, outlet, pressure), flux, length);
  }
  const expansion = fluid.phase === "gas" ? (2 * (outlet + pressure)) / (2 * outlet + pressure) : 1;
  return Math.cbrt((6 * radius * fallRate * fluid.viscosity(outlet) * length * expansion) / pressure);
}

/** The gap at zero pressure, from a straight line through the gaps. Two points give no uncertainty. */
export function extrapolateGap(
  pressures: readonly number[],
  gaps: readonly number[],
): { gap: number; uncertainty?: number } {
  const { coefficients, uncertainties, dof } = fitPowers(pressures, gaps, [0, 1], { exactAllowed: true });
  if (coefficients[0] <= 0)
    refuse(
      `The line through the gaps reaches ${show(coefficients[0] * 1e6, 3)} µm at zero pressure. Use fall rates at lower pressures.`,
    );
  return { gap: coefficients[0], uncertainty: dof > 0 ? uncertainties[0] : undefined };
}

/** From A0 = π r R and R = r + gap. */
export function radiiFromArea(area: number, gap: number): { piston: number; cylinder: number } {
  const piston = Math.sqrt(area / Math.PI + gap ** 2 / 4) - gap / 2;
  return { piston, cylinder: piston + gap };
}
