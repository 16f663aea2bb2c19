// An oil's viscosity below the temperatures of its data sheet. Whatever rests on it says so.
import type { Medium } from "../../materials/medium";
import { show } from "../../refusal";

const NOTE = /The viscosity at (\S+) °C is extrapolated /;

/** The temperature in °C, if the medium's viscosity is extrapolated to it. */
export function extrapolatedTo({ thermal, temperature }: Medium): number | undefined {
  const isSheet = thermal?.viscosity !== undefined && "at40" in thermal.viscosity;
  return isSheet && Number(temperature) < 40 ? temperature : undefined;
}

/** The same for a record from PB.OIL, which has only its note to tell. */
export function notedExtrapolation(remarks: readonly string[]): number | undefined {
  const [temperature] = remarks.flatMap((remark) => NOTE.exec(remark)?.[1] ?? []);
  return temperature === undefined ? undefined : Number(temperature);
}

export function extrapolationNotes(temperature: number | undefined): string[] {
  return temperature === undefined
    ? []
    : [
        `The viscosity at ${show(temperature)} °C is extrapolated from 40 and 100 °C by ASTM D341, whose own error is not in the uncertainty.`,
      ];
}
