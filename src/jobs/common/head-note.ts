// A blank may arrive as 0, so a height that was forgotten cannot be refused. A sheet says that it is 0 instead.
import { PartFields } from "../../cells/part-fields";
import type { Part } from "../../cells/sections";
import { BALANCE } from "./balance-fields";

const NO_HEAD = "The height is 0 or blank, so there is no head correction.";

/** @param heights Of each point that has a balance. */
export function headNotes(heights: readonly number[]): string[] {
  return heights.length > 0 && !heights.some(Boolean) ? [NO_HEAD] : [];
}

/** For a job whose points all have the height of this record. */
export function blankHeightNotes(record: Part): string[] {
  return new PartFields(record, BALANCE.vocabulary).given("height") ? [] : [NO_HEAD];
}
