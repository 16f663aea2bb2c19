// The note on slip in a budget of A0. It is apart from the others, which the functions load before they are registered.
import { area0Equation, type RigidGap } from "../../assembly/equations";
import type { FluidName } from "../../materials/fluids";
import { fluidOf } from "../../materials/medium";
import { show } from "../../refusal";
import { fluidName } from "../common/fluid";
import type { AssemblyRecord } from "./input";
import { SLIP_REMEDY } from "./slip";

/** A smaller share of A0 than this is lost in any budget. */
const NOTABLE_AREA = 1e-8;

/** The share by which slip would change A0, if it is left out and matters. It peeks at the gas, since that is no input of the viscous result. */
export function areaSlip(gap: RigidGap, record: AssemblyRecord): number | undefined {
  if (!gap.gas || gap.gas.slipping) return undefined;
  const slipping = { law: fluidName(record) as FluidName, temperature: record.peek("temperature") };
  if (gap.gas.outlet + (gap.gas.pressure ?? 0) > fluidOf(slipping).limit) return undefined;
  const change = area0Equation({ ...gap, gas: { ...gap.gas, slipping } }) / area0Equation(gap) - 1;
  return Math.abs(change) < NOTABLE_AREA ? undefined : change;
}

export function areaSlipNotes(change: number | undefined): string[] {
  return change
    ? [`The gas's slip is left out. It would change A0 by ${show(1e6 * change, 2)} ppm. ${SLIP_REMEDY}`]
    : [];
}
