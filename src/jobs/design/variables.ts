// The fields and keypoints of an assembly that a fit or a search may move.
import type { NumberField } from "../../cells/record-kind";
import { checkLimit } from "../../limits";
import { refuse } from "../../refusal";
import { cylinderRadiusOf, pistonRadiusOf } from "../assembly/dimensions";
import { ASSEMBLY } from "../assembly/fields";
import type { AssemblyInput } from "../assembly/input";
import { coordinatesOf } from "../assembly/study";
import { keypointTerms, replacedBy } from "../assembly/sweep";
import { asCustom, writeAssembly } from "../assembly/writer";

const NOT_OF_THE_UNIT = "is a setting of the calculation, and no property of the unit";
const BARRED: Record<string, string | undefined> = {
  accuracy: NOT_OF_THE_UNIT,
  "max iterations": NOT_OF_THE_UNIT,
  "fluid limit": NOT_OF_THE_UNIT,
  pressure: NOT_OF_THE_UNIT,
  "density factor": "cancels from the area and from the fall rate",
};

/** @param what What they are called, in the plural. */
export function checkNames(names: readonly string[], what: string): void {
  checkLimit(names.length, "unknowns", what);
  names.forEach((name, i) => {
    if (Object.hasOwn(BARRED, name)) refuse(`"${name}" ${BARRED[name]}.`);
    const same = names.slice(0, i).find((other) => replacedBy(name).includes(other));
    if (same === name) refuse(`"${name}" is named twice.`);
    if (same) refuse(`No measurement can tell "${same}" and "${name}" apart: they say the same. Keep one of them.`);
  });
}

export function fieldOf(name: string): NumberField {
  return ASSEMBLY.fields[name] as NumberField;
}

/** In SI, as the record, its design or its defaults have it. Of keypoints that move together, that of the first. */
export function valueIn(input: AssemblyInput, name: string): number | undefined {
  if (keypointTerms(name)) {
    const [[corner, axis]] = coordinatesOf(asCustom(input).keypoints ?? [], name);
    return corner[axis];
  }
  const own = (field: string): number | undefined => input.record.entries.get(field)?.value as number | undefined;
  if (own(name) !== undefined) return own(name);
  if (!input.keypoints && name === "piston radius") return pistonRadiusOf(input);
  if (!input.keypoints && name === "cylinder radius") return cylinderRadiusOf(input);
  if (!input.keypoints && name === "gap") return cylinderRadiusOf(input) - pistonRadiusOf(input);
  const [density, dynamic, kinematic] = ["density", "viscosity", "kinematic viscosity"].map(own);
  if (name === "viscosity" && density && kinematic) return kinematic * density;
  if (name === "kinematic viscosity" && density && dynamic) return dynamic / density;
  const written = writeAssembly(input).find(([field]) => field === name)?.[1];
  return typeof written === "number" ? written : fieldOf(name).default;
}
