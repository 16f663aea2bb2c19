import { refuse } from "../../refusal";
import type { Quantity } from "../../units/quantity";
import { isNumberField } from "../../cells/record-kind";
import { POSITION } from "../common/quantities";
import { ASSEMBLY } from "./fields";

/** Such as "cylinder 5 r": a body, its keypoints counted from 1, and a coordinate. "cylinder 5+6 r" moves two together. */
export const KEYPOINT = /^(.+?) (\d+(?: ?[+,] ?\d+)*) ([rz])$/i;
/** Such as "inner gap start": the z of both walls at one end of the gap that is labelled "gap inner". */
export const GAP_END = /^(?:(.+) )?gap(?: (.+))? (start|end)$/i;

/** The terms of a name that moves keypoints, such as "piston 3 z + cylinder 4 z". Undefined for a field. */
export function keypointTerms(name: string): string[] | undefined {
  const terms = name
    .trim()
    .replace(/( [rz]| start| end) ?(?:[+&]| and ) ?/gi, "$1\0")
    .split("\0");
  return terms.every((term) => KEYPOINT.test(term) || GAP_END.test(term)) ? terms : undefined;
}

/** What a design study can sweep: a numeric field of the assembly, or a coordinate of its keypoints. */
export function sweptQuantity(name: string): { name: string; quantity: Quantity } {
  if (keypointTerms(name)) return { name: name.trim(), quantity: POSITION };
  const field = ASSEMBLY.vocabulary.require(name, 'field or keypoint (such as "cylinder 5 r")');
  const quantity = ASSEMBLY.fields[field];
  return isNumberField(quantity)
    ? { name: field, quantity }
    : refuse(`"${field}" is not a number, so it cannot be varied.`);
}

/** Whether it is the width of a gap, which takes the smaller of two chosen lengths. */
export function isFine(name: string): boolean {
  return name.endsWith("gap");
}

/** The fields that count for nothing while one is swept: itself, and any that says the same in another way. */
export function replacedBy(name: string): string[] {
  const pairs = [
    ["gap", "cylinder radius"],
    ["jacket ratio", "jacket pressure"],
    ["viscosity", "kinematic viscosity"],
  ];
  return pairs.find((pair) => pair.includes(name)) ?? [name];
}
