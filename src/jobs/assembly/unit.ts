// An assembly's record as the quantities of a piston-cylinder unit.
import type { Assembly } from "../../assembly/assembly";
import {
  buildAssembly,
  type BuiltInShape,
  type DrawnPart,
  type PistonCylinderUnit,
  type UnitGeometry,
} from "../../assembly/unit";
import { refuse } from "../../refusal";
import { valuesOf, type Measured } from "../../uncertainty/measured";
import { setAsideDensity } from "./density";
import { cylinderRadiusOf, engagementLengthOf, materialOf, pistonRadiusOf, publishedDesign } from "./dimensions";
import type { DesignName } from "./fields";
import { readAssemblyInput, type AssemblyInput, type AssemblyRecord } from "./input";
import { readUnitMedium } from "./medium";
import { readFlow } from "./slip";

const DOUBLE_PISTON_FIELDS = ["outer gap", "outlet gap", "outlet length"] as const;

/** The fields that a keypoint table replaces. */
export const DIMENSION_FIELDS = [
  "piston radius",
  "cylinder radius",
  "gap",
  "engagement length",
  "outer radius",
  "re-entrant length",
  ...DOUBLE_PISTON_FIELDS,
] as const;

export function designOf({ record, keypoints }: AssemblyInput): DesignName {
  return record.choice("design") ?? (keypoints ? "custom" : record.missing("design"));
}

function customGeometry(record: AssemblyRecord, parts: DrawnPart[]): Measured<UnitGeometry> {
  record.forbid(
    DIMENSION_FIELDS,
    "has no effect on a custom design, whose keypoints give all dimensions. Delete the row",
  );
  const [piston, cylinder] = (["piston", "cylinder"] as const).map((body) => {
    if (parts.some((part) => part.material === body)) return materialOf(record, body);
    record.forbid(
      [`${body} modulus`, `${body} poisson`, `${body} material`],
      `has no effect, since no part has the material "${body}"`,
    );
    return undefined;
  });
  record.pass(["material"], "Each part has a material of its own.");
  return { shape: { design: "custom", parts }, materials: { piston, cylinder } };
}

export function checkDesignFields(record: AssemblyRecord, design: DesignName): void {
  const doesNotApply = `does not apply to the design ${design}`;
  if (design !== "re-entrant") record.forbid(["re-entrant length"], doesNotApply);
  record.forbid(design === "double-piston-500" ? ["engagement length"] : DOUBLE_PISTON_FIELDS, doesNotApply);
  if (design === "controlled-clearance" && !record.lists("jacket pressure") && !record.lists("jacket ratio"))
    record.missing("jacket ratio", '"jacket pressure"');
}

export function readGeometry(input: AssemblyInput): Measured<UnitGeometry> {
  const { record, keypoints = [] } = input;
  const design = designOf(input);
  if (design === "custom") return customGeometry(record, keypoints);
  checkDesignFields(record, design);
  const published = publishedDesign(record);
  const isDouble = design === "double-piston-500";
  const [pistonRadius, cylinderRadius] = [pistonRadiusOf(input), cylinderRadiusOf(input)];
  const engagementLength = isDouble && published ? published.engagementLength : engagementLengthOf(input);
  const shape: Measured<BuiltInShape> = {
    design,
    pistonRadius,
    cylinderRadius,
    engagementLength,
    outerRadius: record.estimate("outer radius", published?.outerRadius),
    jacketed: record.acts("jacket ratio") || record.acts("jacket pressure"),
  };
  if (design === "re-entrant") shape.reentrantLength = record.estimate("re-entrant length", engagementLength);
  if (isDouble) {
    shape.outer = {
      gap: record.estimate("outer gap", 1e-6),
      outletGap: record.estimate("outlet gap", 0.5e-6),
      outletLength: record.estimate("outlet length", 3e-3),
    };
  }
  return { shape, materials: { piston: materialOf(record, "piston"), cylinder: materialOf(record, "cylinder") } };
}

export function readUnit(input: AssemblyInput): Measured<PistonCylinderUnit> {
  const { record, profile } = input;
  const geometry = readGeometry(input);
  if (record.peek("jacket ratio") && record.peek("jacket pressure"))
    refuse('assembly: give "jacket ratio" or "jacket pressure", not both.');
  const hasOneGap = !["custom", "double-piston-500"].includes(geometry.shape.design);
  record.pass(["range"], "This design has one gap.");
  setAsideDensity(record);
  return {
    ...geometry,
    ...readUnitMedium(record),
    jacketRatio: record.estimate("jacket ratio"),
    jacketPressure: record.estimate("jacket pressure"),
    range: hasOneGap ? "high" : record.choice("range"),
    conicity: record.estimate("conicity"),
    accuracy: record.number("accuracy"),
    iterations: Math.round(record.number("max iterations")),
    profile,
    flow: readFlow(record),
  };
}

/** Ends the reading, and gives what the solver takes. */
export function assemblyOf(input: AssemblyInput): Assembly {
  const unit = valuesOf<PistonCylinderUnit>(readUnit(input));
  input.record.close();
  return buildAssembly(unit);
}

/** An assembly from rows of cells, as PB.FEM reads them. */
export function readAssembly(assembly: unknown, profile?: unknown): Assembly {
  return assemblyOf(readAssemblyInput(assembly, profile));
}
