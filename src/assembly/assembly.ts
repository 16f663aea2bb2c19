import type { Corner, Material } from "../fem/body";
import type { Fluid } from "../materials/fluid";
import type { FlowModel } from "../gap/flow";
import type { GapProfile } from "../gap/generatrices";

/** What can act on an edge. Besides these, the two walls of a gap share a label: `gap`, or `gap` and a name. */
export const EDGE_ROLES = ["free", "pressure", "jacket", "held", "held radially", "fixed"] as const;

export function isGapLabel(edge: string): boolean {
  return edge === "gap" || edge.startsWith("gap ");
}

/** A polygon of one material. Parts with the same `body` are bonded where they touch. */
export interface Part {
  body: string;
  /** Tells apart the parts of one body; empty for a body of one part. */
  name: string;
  /** The modulus is in Pa. */
  material: Material;
  /** In m, with z rising from the inlet to the outlet. */
  keypoints: Corner[];
}

/** Everything that the coupled solve needs. */
export interface Assembly {
  parts: Part[];
  fluid: Fluid;
  /** In Pa, as the fluid's laws take it: 0 for a liquid, and the absolute pressure for a gas. */
  outletPressure: number;
  /** Edges labelled `jacket` carry jacketPressure (in Pa) + jacketRatio × the measured pressure. */
  jacketRatio: number;
  jacketPressure: number;
  /** Which gap's piston floats: the one of smallest radius (`high`) or of largest (`low`). */
  range: "high" | "low";
  /** In m/m: the radius of the floating gap's bore grows by this towards the outlet, about mid-length. */
  conicity: number;
  /** The relative numerical error allowed in lambda. The fall rate is allowed four times as much. */
  accuracy: number;
  /** The most Newton iterations for one pressure on one mesh. */
  iterations: number;
  profile?: GapProfile;
  /** A gas slips only if this is `kinetic`. */
  flow?: FlowModel;
}

export const DEFAULT_SETTINGS = {
  outletPressure: 0,
  jacketRatio: 0,
  jacketPressure: 0,
  range: "high",
  conicity: 0,
  accuracy: 5e-4,
  iterations: 1000,
} as const satisfies Partial<Assembly>;

export function partTitle(part: Part): string {
  return part.name ? `${part.body}, ${part.name}` : part.body;
}

export function hasJacket(parts: readonly Part[]): boolean {
  return parts.some((part) => part.keypoints.some((keypoint) => keypoint.edge === "jacket"));
}
