import Constrainautor from "@kninnug/constrainautor";
import Delaunator from "delaunator";
import { checkLimit } from "../limits";
import { workSpace } from "../vectors";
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

const [firstSpace, nextSpace, keptSpace, aroundSpace] = [0, 1, 2, 3].map(() => workSpace(Int32Array));
const coordinateSpace = workSpace(Float64Array);

/** On a fine outline they usually are sides of the plain Delaunay triangulation. None lies on its hull. */
function hasAllSegments(triangles: ArrayLike<number>, vertices: number, segments: readonly Segment[]): boolean {
  // The segments that start at each vertex, as linked lists.
  const [first, next] = [firstSpace(vertices).fill(-1, 0, vertices), nextSpace(segments.length)];
  for (let s = 0; s < segments.length; s++) {
    next[s] = first[segments[s].from];
    first[segments[s].from] = s;
  }
  let found = 0;
  for (let side = 0; side < triangles.length; side += 3)
    for (let k = 0, from = triangles[side + 2]; k < 3; from = triangles[side + k++])
      for (let s = first[from]; s >= 0; s = next[s]) if (segments[s].to === triangles[side + k]) found++;
  return found === segments.length;
}

/** In place of the index of a polygon. */
const [OUTSIDE, UNKNOWN, ON_SEGMENT] = [-1, -2, -3];

export function triangulate(section: Section, points: number[], segments: Segment[]): Mesh {
  const coordinates = coordinateSpace(points.length).subarray(0, points.length);
  coordinates.set(points);
  const delaunay = new Delaunator(coordinates);
  if (!hasAllSegments(delaunay.triangles, points.length / 2, segments))
    new Constrainautor(
      delaunay,
      segments.map(({ from, to }): [number, number] => [from, to]),
    );
  const all = delaunay.triangles;
  // For each of its sides, the same side as it is kept. Delaunator winds clockwise in these axes, so side k turns into 2 − k.
  const kept = keptSpace(all.length).fill(-1, 0, all.length);
  // One buffer for the three lists of the mesh, since each takes long to make.
  const buffer = new Int32Array(7 * (all.length / 3));
  let count = 0;
  const insides = section.map(insideOf);
  // All triangles around a vertex that is on no segment lie in one polygon, or outside as those of the frame do.
  const around = aroundSpace(points.length / 2)
    .fill(UNKNOWN, 0, points.length / 2)
    .fill(OUTSIDE, 0, 4);
  for (const { from, to } of segments) around[from] = around[to] = ON_SEGMENT;
  for (let t = 0; 3 * t < all.length; t++) {
    const a = all[3 * t];
    const b = all[3 * t + 1];
    const c = all[3 * t + 2];
    let found = Math.max(around[a], around[b], around[c]);
    if (found < OUTSIDE) {
      const r = (points[2 * a] + points[2 * b] + points[2 * c]) / 3;
      const z = (points[2 * a + 1] + points[2 * b + 1] + points[2 * c + 1]) / 3;
      found = OUTSIDE;
      for (let p = 0; p < section.length && found === OUTSIDE; p++) if (insides[p](r, z)) found = p;
    }
    if (found === OUTSIDE) continue;
    buffer[count++] = found;
    const last = 3 * count - 1;
    for (let k = 0; k < 3; k++) kept[3 * t + k] = last - k;
    if (around[a] === UNKNOWN) around[a] = found;
    if (around[b] === UNKNOWN) around[b] = found;
    if (around[c] === UNKNOWN) around[c] = found;
  }
  checkLimit(count, "elementsPerBody", "finite elements in one body");

  const { halfedges } = delaunay;
  const triangles = buffer.subarray(count, 4 * count);
  const opposite = buffer.subarray(4 * count, 7 * count);
  for (let first = 0; first < all.length; first += 3)
    for (let k = 0; k < 3 && kept[first] >= 0; k++) {
      const twin = halfedges[first + k];
      triangles[kept[first + k]] = all[k === 2 ? first : first + k + 1];
      opposite[kept[first + k]] = twin < 0 ? -1 : kept[twin];
    }
  return { section, points, segments, triangles, opposite, polygon: buffer.subarray(0, count) };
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
