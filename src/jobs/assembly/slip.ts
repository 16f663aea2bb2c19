// Whether a gas slips in an assembly's gap, and what to say if it would matter and is left out.
import type { AssemblyResult } from "../../assembly/model";
import { enter, openAccount } from "../../cells/account";
import type { FlowModel } from "../../gap/flow";
import { NOTABLE_SLIP } from "../../gap/rarefied";
import { show, showPressure } from "../../refusal";
import { fluidName, isGas } from "../common/fluid";
import type { AssemblyRecord } from "./input";

export const SLIP_REMEDY = 'Give the record a row "flow" with the value kinetic.';

/** The default is not among those that a run record lists, so that records which never had it stay current. */
export function readFlow(record: AssemblyRecord): FlowModel | undefined {
  record.pass(["flow"], "It only matters to a gas.");
  return isGas(fluidName(record)) ? record.choice("flow") : undefined;
}

type SlipPoint = Pick<AssemblyResult, "pressure" | "slipFactor">;

/** Where slip matters most. Undefined if it is under 1 % everywhere, or is in the results. */
export function notableSlip(points: readonly SlipPoint[]): Required<SlipPoint> | undefined {
  const { pressure, slipFactor = 1 } = points.reduce((most, point) =>
    (point.slipFactor ?? 1) > (most.slipFactor ?? 1) ? point : most,
  );
  return slipFactor > 1 + NOTABLE_SLIP ? { pressure, slipFactor } : undefined;
}

export function slipNotes(points: readonly SlipPoint[]): string[] {
  const slip = points.length > 0 && notableSlip(points);
  if (!slip) return [];
  const { pressure, slipFactor } = slip;
  const faster =
    slipFactor < 1.5 ? `${show(100 * (slipFactor - 1), 2)} % faster` : `${show(slipFactor, 2)} times as fast`;
  return [
    `The gas's slip is left out. With it the piston falls ${faster} at ${showPressure(pressure)}. ${SLIP_REMEDY}`,
  ];
}

/** For a result that has no cell to spare for a note. */
export function enterSlip(notes: () => string[]): void {
  for (const detail of openAccount() ? notes() : [])
    enter(() => ({ place: "assembly", name: "flow", status: "assumed", value: "viscous", detail }));
}
