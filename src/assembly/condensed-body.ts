// A body is factored once and condensed to its gap walls. All lengths and moduli here are nominal: see NominalBody.
import { Cache } from "../cache";
import type { Material, Restraints } from "../fem/body";
import { ElasticBody } from "../fem/elasticity";
import type { Mesh } from "../fem/mesh";
import { addMidsideNodes } from "../fem/nodes";
import { estimateError } from "../fem/recovery";
import { sum } from "../statistics";
import { coarsestMesh, finerMesh } from "./grading";
import { wallWithLabel, type NominalBody } from "./nominal-body";

/** Radial displacements of the wall nodes, wall after wall and each from inlet to outlet. */
export interface WallResponse {
  /** For unit radial forces on those nodes, row-major. */
  compliance: Float64Array;
  /** For unit pressure on the edges labelled `pressure`, and on those labelled `jacket`. */
  toPressure: Float64Array;
  toJacket: Float64Array;
}

export interface CondensedBody extends WallResponse {
  mesh: Mesh;
  /** For each wall, the z of its nodes. Every second one is the middle of a face. */
  wallNodes: number[][];
  /** The Zienkiewicz–Zhu estimate under a typical load: squared energy of the error in each element, as a share of the solution's. */
  errors: Float64Array;
  energyError: number;
}

const RESTRAINTS: Restraints = {
  held: { axial: true },
  "held radially": { radial: true },
  fixed: { radial: true, axial: true },
};

export function factorBody(
  body: NominalBody,
  mesh: Mesh,
  materials: readonly Material[],
): { elastic: ElasticBody; nodes: number[][] } {
  const quadratic = addMidsideNodes(mesh);
  const nodes = body.walls.map(({ label }) => {
    const faces = quadratic.faces.filter((face) => face.label === label);
    const distinct = new Set(faces.flatMap(({ start, middle, end }) => [start, middle, end]));
    return [...distinct].sort((a, b) => quadratic.points[2 * a + 1] - quadratic.points[2 * b + 1]);
  });
  return { elastic: new ElasticBody(quadratic, materials, RESTRAINTS, nodes.flat()), nodes };
}

export function wallResponse({ elastic, nodes }: ReturnType<typeof factorBody>): WallResponse {
  const responseTo = (loaded: string): Float64Array =>
    elastic.mesh.faces.some((face) => face.label === loaded)
      ? elastic.displaceCondensed((label) => (label === loaded ? 1 : 0))
      : new Float64Array(nodes.flat().length);
  return { compliance: elastic.compliance(), toPressure: responseTo("pressure"), toJacket: responseTo("jacket") };
}

function condense(body: NominalBody, level: number): CondensedBody {
  const coarser = level > 0 && condensedBody(body, level - 1);
  const mesh = coarser ? finerMesh(body, coarser.mesh, coarser.errors, level) : coarsestMesh(body);
  const factored = factorBody(body, mesh, body.materials);
  const { elastic, nodes } = factored;
  // The mesh must serve every pressure, so it adapts to the typical profile of a gap that has opened wide.
  const typical = elastic.displace((label, { z }) => {
    const wall = wallWithLabel(body, label);
    if (wall) return Math.sqrt(Math.max(0, wall.outlet - z) / (wall.outlet - wall.inlet));
    return label === "pressure" ? 1 : label === "jacket" ? 0.3 : 0;
  });
  const { elements, energy } = estimateError(elastic, typical);
  const errors = elements.map((error) => error / energy);
  const wallNodes = nodes.map((wall) => wall.map((node) => elastic.mesh.points[2 * node + 1]));
  return { ...wallResponse(factored), mesh, wallNodes, errors, energyError: sum(errors) };
}

const CACHE_BYTES = 24e6;
const bodies = new Cache<string, CondensedBody>(
  CACHE_BYTES,
  (body) => body.compliance.byteLength + 100 * body.errors.length + 4000,
);

/** For each level. A string that is kept is hashed only once. */
const keys = new WeakMap<NominalBody, string[]>();

/** The body on its mesh of the given level. Level 0 is the coarsest, and each has two to four times the elements of the last. */
export function condensedBody(body: NominalBody, level: number): CondensedBody {
  const own = keys.get(body) ?? [JSON.stringify(body)];
  keys.set(body, own);
  return bodies.get((own[level] ??= own[0] + level), () => condense(body, level));
}

export function forgetBodies(): void {
  bodies.clear();
}
