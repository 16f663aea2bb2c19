import { PartFields } from "../../cells/part-fields";
import type { Part } from "../../cells/sections";
import { within } from "../../refusal";
import { BALANCE } from "./balance-fields";

/** The mode that some rows of a sheet state, by its own name. */
export function modeIn(part: Part): string | undefined {
  const row = new PartFields(part, BALANCE.vocabulary).given("mode");
  return row && within(row.place, () => BALANCE.choose("mode", String(row.value)));
}
