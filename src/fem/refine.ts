import { smallest } from "../statistics";
import { workSpace } from "../vectors";
import type { Section } from "./body";
import {
  addMidpoint,
  divideSegments,
  edgeKey,
  meshOutline,
  nextSide,
  triangulate,
  vertex,
  type Mesh,
  type Segment,
  type SizeRule,
} from "./mesh";
import { distance } from "./polygon";

/** Triangles with an angle below 20° are refined. */
const WORST_COSINE = Math.cos(Math.PI / 9);
const MOST_PASSES = 30;
const squareSpace = workSpace(Float64Array);

function splitSides(mesh: Mesh, sides: Iterable<number>, size?: SizeRule): Mesh {
  const points = mesh.points.slice();
  const midpoints = new Map<number, number>();
  for (const side of sides) {
    const [a, b] = [mesh.triangles[side], mesh.triangles[nextSide(side)]];
    if (!midpoints.has(edgeKey(a, b))) midpoints.set(edgeKey(a, b), addMidpoint(points, a, b));
  }
  const segments: Segment[] = [];
  for (const segment of mesh.segments) {
    const { from, to, label } = segment;
    const middle = midpoints.get(edgeKey(from, to));
    if (middle === undefined) segments.push(segment);
    else segments.push({ from, to: middle, label }, { from: middle, to, label });
  }
  return triangulate(mesh.section, points, size ? divideSegments(points, segments, size) : segments);
}

/**
 * The sides to halve so that thin triangles improve. From a thin triangle, the path across longest sides is followed
 * to its end, and that side is halved (Rivara's longest-edge propagation). Triangles whose squared size is below
 * `finest` are left alone.
 */
function sidesToImprove(mesh: Mesh, finest: number): number[] {
  const { points, triangles, opposite, polygon } = mesh;
  const squares = squareSpace(triangles.length);
  for (let side = 0; side < triangles.length; side++) {
    const a = 2 * triangles[side];
    const b = 2 * triangles[nextSide(side)];
    const across = points[a] - points[b];
    const along = points[a + 1] - points[b + 1];
    squares[side] = across * across + along * along;
  }
  const onOutline = (side: number): boolean =>
    opposite[side] < 0 || polygon[(opposite[side] / 3) | 0] !== polygon[(side / 3) | 0];
  const longestSide = (t: number): number => {
    const side = squares[3 * t + 1] > squares[3 * t] ? 3 * t + 1 : 3 * t;
    return squares[3 * t + 2] > squares[side] ? 3 * t + 2 : side;
  };
  const middleSide = (longest: number): number => {
    const next = nextSide(longest);
    return squares[next] > squares[nextSide(next)] ? next : nextSide(next);
  };

  const sides: number[] = [];
  for (let t = 0; t < polygon.length; t++) {
    let longest = longestSide(t);
    const middle = middleSide(longest);
    const shortest = 9 * t + 3 - longest - middle;
    const cosine =
      (squares[longest] + squares[middle] - squares[shortest]) / (2 * Math.sqrt(squares[longest] * squares[middle]));
    // A sharp corner of the polygon itself cannot be improved.
    if (cosine < WORST_COSINE || squares[longest] < finest || (onOutline(longest) && onOutline(middle))) continue;
    while (!onOutline(longest)) {
      const onward = longestSide((opposite[longest] / 3) | 0);
      if (squares[onward] <= squares[longest]) break;
      longest = onward;
    }
    // A midpoint just inside the outline would make a thinner triangle still, without end: halve the outline instead.
    const ends = onOutline(longest) ? [] : [longest, longestSide((opposite[longest] / 3) | 0)];
    sides.push(ends.map(middleSide).find(onOutline) ?? longest);
  }
  return sides;
}

function improve(mesh: Mesh): Mesh {
  // Refining below the shortest piece of the outline would chase a sharp corner for ever.
  const finest = smallest(mesh.segments.map(({ from, to }) => distance(vertex(mesh, from), vertex(mesh, to)))) ** 2;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const sides = sidesToImprove(mesh, finest);
    if (sides.length === 0) break;
    mesh = splitSides(mesh, sides);
  }
  return mesh;
}

/** A mesh of well-shaped triangles, graded inwards from the sizes that the rule sets on the edges. */
export function createMesh(section: Section, size: SizeRule): Mesh {
  return improve(meshOutline(section, size));
}

/** Quarters the given triangles, and halves edge segments until they obey the rule. */
export function refineMesh(mesh: Mesh, triangles: readonly number[], size?: SizeRule): Mesh {
  const sides = triangles.flatMap((t) => [3 * t, 3 * t + 1, 3 * t + 2]);
  return improve(splitSides(mesh, sides, size));
}
