// The dimensions and materials of an assembly: from its record, else its published design, else its measured profile.
import { setAside } from "../../cells/account";
import { commonSpan, type Wall } from "../../gap/wall";
import type { Material } from "../../fem/body";
import { SOLIDS } from "../../materials/solids";
import { refuse, show } from "../../refusal";
import { mean } from "../../statistics";
import type { Estimate, Measured } from "../../uncertainty/measured";
import type { DesignName } from "./fields";
import type { AssemblyInput, AssemblyRecord } from "./input";

interface Published {
  pistonRadius: number;
  gap: number;
  engagementLength: number;
  outerRadius: number;
  material: Material;
  fluid: "DEHS" | "glycol";
}

const PUBLISHED: Partial<Record<DesignName, Published>> = {
  // Unit No. 4.
  "lne-200": {
    pistonRadius: 4.000143e-3,
    gap: 0.54e-6,
    engagementLength: 40e-3,
    outerRadius: 16e-3,
    material: SOLIDS["tungsten carbide"],
    fluid: "DEHS",
  },
  "double-piston-500": {
    pistonRadius: 2.5e-3,
    gap: 0.8e-6,
    engagementLength: 10e-3,
    outerRadius: 30.5021e-3,
    material: { modulus: 543e9, poisson: 0.238 },
    fluid: "glycol",
  },
};

export function publishedDesign(record: AssemblyRecord): Published | undefined {
  return PUBLISHED[record.choice("design") ?? "custom"];
}

export function materialOf(record: AssemblyRecord, body: "piston" | "cylinder"): Measured<Material> {
  record.pass([`${body} material`, "material"], "The constants are given, or each body has its own material.");
  const constant = (field: "modulus" | "poisson"): Estimate => {
    if (record.has(`${body} ${field}`)) return record.estimate(`${body} ${field}`);
    const name = record.choice(`${body} material`) ?? record.choice("material");
    if (name) return record.at(`${body} ${field}`, SOLIDS[name][field]);
    const typical = publishedDesign(record)?.material[field];
    if (typical === undefined && !record.lists(`${body} ${field}`))
      record.missing(`${body} ${field}`, `"${body} material"`);
    return record.estimate(`${body} ${field}`, typical);
  };
  return { modulus: constant("modulus"), poisson: constant("poisson") };
}

export function meanRadius(wall: Wall | undefined): number | undefined {
  return wall && mean(wall.radius);
}

export function pistonRadiusOf({ record, profile }: AssemblyInput): number {
  const standIn = publishedDesign(record)?.pistonRadius ?? meanRadius(profile?.piston);
  return record.given("piston radius") ?? (profile?.piston && standIn) ?? record.number("piston radius", standIn);
}

export function cylinderRadiusOf(input: AssemblyInput): number {
  const { record, profile } = input;
  const piston = pistonRadiusOf(input);
  const [bore, gap] = [record.given("cylinder radius"), record.given("gap")];
  if (bore !== undefined && bore <= piston) {
    refuse(
      `assembly: the gap is ${show((bore - piston) * 1e6, 4)} µm, ${bore < piston ? "negative" : "closed"}: the cylinder radius must be larger than the piston radius.`,
    );
  }
  if (bore !== undefined && gap !== undefined && Math.abs(bore - piston - gap) > 1e-9) {
    refuse(
      `assembly: the radii give a gap of ${show((bore - piston) * 1e6, 4)} µm, but "gap" is ${show(gap * 1e6, 4)} µm. Give only one of "gap" and "cylinder radius".`,
    );
  }
  if (profile?.bore) setAside("", ["gap", "cylinder radius"], "With a measured bore it only places the mesh.");
  if (bore !== undefined || gap !== undefined) return bore ?? piston + (gap ?? 0);
  const published = publishedDesign(record)?.gap;
  const measured = meanRadius(profile?.bore);
  // With a measured bore this radius only places the mesh, and the profile gets its own checks.
  if (measured !== undefined)
    return piston + (published ?? Math.min(Math.max(measured - piston, 1e-6 * piston), 1e-2 * piston));
  if (record.entries.has("cylinder radius")) return record.number("cylinder radius");
  if (published === undefined && !record.entries.has("gap")) record.missing("cylinder radius", '"gap"');
  return piston + record.number("gap", published);
}

export function engagementLengthOf({ record, profile }: AssemblyInput): Estimate {
  const walls = [profile?.piston, profile?.bore].filter((wall) => wall !== undefined);
  const measured = walls.length > 0 ? commonSpan(walls)[1] : 0;
  return record.estimate(
    "engagement length",
    publishedDesign(record)?.engagementLength ?? (measured > 0 ? measured : undefined),
  );
}

/** A gap moves with the piston's radius, while a cylinder's radius, given or measured, is independent of it. */
export function boreFollowsPiston(
  isGiven: (name: "cylinder radius" | "gap") => boolean,
  profile: AssemblyInput["profile"],
): boolean {
  return !isGiven("cylinder radius") && (isGiven("gap") || !profile?.bore);
}
