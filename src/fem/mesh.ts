import Constrainautor from "@kninnug/constrainautor";
import Delaunator from "delaunator";
import { checkLimit } from "../limits";
import type { Section } from "./body";
import { distance, insideOf, liesBetween, type Point } from "./polygon";

/** A piece of a polygon's edge, between two vertices of the mesh. */
export interface Segment {
  from: number;
  to: number;
  label: string;
}

/** A constrained Delaunay triangulation of a section. */
export interface Mesh {
  section: Section;
  /** r and z of each vertex in turn. The first four frame the section and belong to no triangle. */
  points: number[];
  segments: Segment[];
  /** Three vertices for each triangle, anticlockwise. Side k of a triangle runs from its vertex k to the next. */
  triangles: Int32Array;
  /** For each side, the same side as the neighbouring triangle holds it, or −1 on the boundary. */
  opposite: Int32Array;
  /** For each triangle, the polygon that it lies in. */
  polygon: Int32Array;
}

/** The longest that a piece of the labelled edge may be, at a point. */
export type SizeRule = (point: Point, label: string) => number;

export function nextSide(side: number): number {
  return side % 3 === 2 ? side - 2 : side + 1;
}

export function edgeKey(a: number, b: number): number {
  return a < b ? a * 2 ** 20 + b : b * 2 ** 20 + a;
}

export function vertex(mesh: Pick<Mesh, "points">, index: number): Point {
  return { r: mesh.points[2 * index], z: mesh.points[2 * index + 1] };
}

/** On a fine outline they usually are sides of the plain Delaunay triangulation. None lies on its hull. */
function hasAllSegments(triangles: ArrayLike<number>, vertices: number, segments: readonly Segment[]): boolean {
  // The segments that start at each vertex, as linked lists.
  const [first, next] = [new Array<number>(vertices).fill(-1), new Array<number>(segments.length)];
  for (let s = 0; s < segments.length; s++) {
    next[s] = first[segments[s].from];
    first[segments[s].from] = s;
  }
  let found = 0;
  for (let side = 0; side < triangles.length; side++)
    for (let s = first[triangles[side]]; s >= 0; s = next[s]) if (segments[s].to === triangles[nextSide(side)]) found++;
  return found === segments.length;
}

export function triangulate(section: Section, points: number[], segments: Segment[]): Mesh {
  const delaunay = new Delaunator(new Float64Array(points));
  if (!hasAllSegments(delaunay.triangles, points.length / 2, segments))
    new Constrainautor(
      delaunay,
      segments.map(({ from, to }): [number, number] => [from, to]),
    );
  const all = delaunay.triangles;
  const renumbered = new Int32Array(all.length / 3).fill(-1);
  const polygon: number[] = [];
  const insides = section.map(insideOf);
  for (let t = 0; t < renumbered.length; t++) {
    const a = 2 * all[3 * t];
    const b = 2 * all[3 * t + 1];
    const c = 2 * all[3 * t + 2];
    const r = (points[a] + points[b] + points[c]) / 3;
    const z = (points[a + 1] + points[b + 1] + points[c + 1]) / 3;
    for (let p = 0; p < section.length && renumbered[t] < 0; p++) {
      if (insides[p](r, z)) renumbered[t] = polygon.push(p) - 1;
    }
  }
  checkLimit(polygon.length, "elementsPerBody", "finite elements in one body");

  // Delaunator winds clockwise in these axes. Reversing a triangle turns its side k into side 2 − k.
  const triangles = new Int32Array(3 * polygon.length);
  const opposite = new Int32Array(3 * polygon.length);
  const reversed = (side: number): number => {
    const t = side < 0 ? -1 : renumbered[(side / 3) | 0];
    return t < 0 ? -1 : 3 * t + 2 - (side % 3);
  };
  for (let side = 0; side < all.length; side++) {
    const kept = reversed(side);
    if (kept < 0) continue;
    triangles[kept] = all[nextSide(side)];
    opposite[kept] = reversed(delaunay.halfedges[side]);
  }
  return { section, points, segments, triangles, opposite, polygon: new Int32Array(polygon) };
}

/** Adds the midpoint of two vertices to `points` and returns its index. */
export function addMidpoint(points: number[], a: number, b: number): number {
  return points.push((points[2 * a] + points[2 * b]) / 2, (points[2 * a + 1] + points[2 * b + 1]) / 2) / 2 - 1;
}

/** Halves segments until each obeys the rule. New vertices are added to `points`. */
export function divideSegments(points: number[], segments: readonly Segment[], size: SizeRule): Segment[] {
  const divided: Segment[] = [];
  const divide = (from: number, to: number, label: string): void => {
    const [a, b] = [vertex({ points }, from), vertex({ points }, to)];
    if (distance(a, b) <= size({ r: (a.r + b.r) / 2, z: (a.z + b.z) / 2 }, label)) {
      checkLimit(divided.push({ from, to, label }), "elementsPerBody", "element faces on one body");
    } else {
      const middle = addMidpoint(points, from, to);
      divide(from, middle, label);
      divide(middle, to, label);
    }
  };
  for (const { from, to, label } of segments) divide(from, to, label);
  return divided;
}

/** The triangulation that has vertices on the edges of the polygons only. */
export function meshOutline(section: Section, size: SizeRule): Mesh {
  const corners = section.flat();
  const far = 3 * Math.max(...corners.map((corner) => distance(corner, corners[0])));
  // The frame keeps the section's edges off the convex hull, where rounding would leave slivers.
  const { r, z } = corners[0];
  const points = [r - far, z - far, r + far, z - far, r + far, z + far, r - far, z + far];
  const distinct = corners.filter((corner, i) => corners.findIndex((other) => distance(corner, other) === 0) === i);
  for (const corner of distinct) points.push(corner.r, corner.z);
  const indexOf = (point: Point): number => 4 + distinct.findIndex((other) => distance(point, other) === 0);

  const segments = new Map<number, Segment>();
  for (const polygon of section) {
    polygon.forEach((start, i) => {
      const end = polygon[(i + 1) % polygon.length];
      const junctions = distinct.filter((corner) => liesBetween(start, end, corner));
      const stops = [start, ...junctions.sort((a, b) => distance(start, a) - distance(start, b)), end].map(indexOf);
      for (let k = 1; k < stops.length; k++) {
        segments.set(edgeKey(stops[k - 1], stops[k]), { from: stops[k - 1], to: stops[k], label: start.edge });
      }
    });
  }
  return triangulate(section, points, divideSegments(points, [...segments.values()], size));
}
