// The radii of a unit from what a laboratory knows of it: its diameters, or its A0 and its gap.
import { radiiFromArea } from "../../assembly/estimates";
import { unaccounted } from "../../cells/account";
import type { Cell } from "../../cells/grid";
import { PartFields } from "../../cells/part-fields";
import { RecordKind } from "../../cells/record-kind";
import { readRecord } from "../../cells/record-reader";
import { Part, withParts } from "../../cells/sections";
import { refuse } from "../../refusal";
import { valueOf, type Estimate } from "../../uncertainty/measured";
import { AREA_FIELDS } from "../common/balance-fields";
import { ASSEMBLY } from "./fields";
import { zeroPressureArea } from "./models";

const DIAMETER = { about: "", unit: "m", min: 2e-4, max: 0.2 };
const DIMENSIONS = RecordKind.of({
  A0: AREA_FIELDS.A0,
  "piston diameter": DIAMETER,
  "cylinder diameter": DIAMETER,
  "outer diameter": { ...DIAMETER, max: 1 },
  gap: ASSEMBLY.used.gap,
  "engagement length": ASSEMBLY.used["engagement length"],
});

export function givesArea(part: Part): boolean {
  return new PartFields(part, DIMENSIONS.vocabulary).given("A0") !== undefined;
}

/** The whole record of a unit. If its A0 is given, its radii are those that have that area, whatever its taper and its fluid. */
export function ownAssembly(dimensions: Part, ...others: Part[]): Part {
  const even = Part.stack(ownDimensions(dimensions), ...others);
  if (!givesArea(dimensions)) return even;
  const area = unaccounted(() => withParts({ record: even, assembly: even }, ({ record }) => zeroPressureArea(record)));
  return Part.stack(ownDimensions(dimensions, area), ...others);
}

/**
 * As rows of an assembly's record.
 * @param found In m²: the A0 that the unit has with the radii of an even gap.
 */
function ownDimensions(part: Part, found?: number): Part {
  const rows = withParts({ dimensions: part }, ({ dimensions }) => {
    const record = readRecord(DIMENSIONS, { dimensions });
    const given = (["A0", "piston diameter", "cylinder diameter", "gap"] as const)
      .filter((name) => record.has(name))
      .join(", ");
    if (!["A0, gap", "piston diameter, gap", "piston diameter, cylinder diameter"].includes(given))
      refuse(
        "dimensions: fill in A0 and the gap, or the piston's diameter and the gap, or both diameters. Leave the others blank.",
      );
    const row = (name: string, estimate: Estimate, factor = 1, value = factor * valueOf(estimate)): Cell[] => {
      const [unit, scale] = name === "gap" ? ["µm", 1e6] : ["mm", 1e3];
      const uncertainty = typeof estimate === "number" ? null : scale * factor * estimate.terms[0][0].uncertainty;
      return [name, scale * value, unit, uncertainty];
    };
    const area = record.given("A0");
    const radius = area && radiiFromArea(2 * area - (found ?? area), record.number("gap")).piston;
    const made = [
      radius
        ? row("piston radius", record.estimate("A0"), 1 / (2 * Math.PI * radius), radius)
        : row("piston radius", record.estimate("piston diameter"), 0.5),
      record.has("gap")
        ? row("gap", record.estimate("gap"))
        : row("cylinder radius", record.estimate("cylinder diameter"), 0.5),
      row("outer radius", record.estimate("outer diameter"), 0.5),
      row("engagement length", record.estimate("engagement length")),
    ];
    record.forbidUncertainties(
      Object.keys(DIMENSIONS.fields).filter((name) => !record.has(name)),
      "Clear it, or give the value",
    );
    record.close();
    return made;
  });
  return Part.of(part.title, [["name", "value", "unit", "uncertainty"], ...rows]);
}
