export interface Point {
  r: number;
  z: number;
}

/** Twice the signed area of a triangle; positive when a, b, c turn anticlockwise with r across and z up. */
function turn(a: Point, b: Point, c: Point): number {
  return (b.r - a.r) * (c.z - a.z) - (b.z - a.z) * (c.r - a.r);
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.r - b.r) * (a.r - b.r) + (a.z - b.z) * (a.z - b.z));
}

export function signedArea(polygon: readonly Point[]): number {
  let twice = 0;
  for (let i = 1; i + 1 < polygon.length; i++) twice += turn(polygon[0], polygon[i], polygon[i + 1]);
  return twice / 2;
}

/** The test of whether a point lies inside, made ready for many points. */
export function insideOf(polygon: readonly Point[]): (r: number, z: number) => boolean {
  // An edge at one z is never crossed.
  const edges: number[] = [];
  polygon.forEach((a, i) => {
    const b = polygon.at(i - 1) as Point;
    if (a.z !== b.z) edges.push(a.z, b.z, a.r, (b.r - a.r) / (b.z - a.z));
  });
  return (r, z) => {
    let inside = false;
    for (let i = 0; i < edges.length; i += 4)
      if (edges[i] > z !== edges[i + 1] > z && r < edges[i + 2] + edges[i + 3] * (z - edges[i])) inside = !inside;
    return inside;
  };
}

/** Which side of the line a–b the point is on, with 0 for a point on it to within rounding. */
function side(a: Point, b: Point, point: Point): number {
  const offset = turn(a, b, point) / ((a.r - b.r) * (a.r - b.r) + (a.z - b.z) * (a.z - b.z));
  return Math.abs(offset) < 1e-8 ? 0 : Math.sign(offset);
}

/** Whether a point lies on the segment a–b, its ends excluded. */
export function liesBetween(a: Point, b: Point, point: Point): boolean {
  return side(a, b, point) === 0 && (point.r - a.r) * (point.r - b.r) + (point.z - a.z) * (point.z - b.z) < 0;
}

/** Whether c–d lies well to one side of a–b in r or in z. Most pairs do, and that is quick to see. */
function isApart(a: Point, b: Point, c: Point, d: Point): boolean {
  const margin = 1e-6 * (Math.abs(a.r - b.r) + Math.abs(a.z - b.z));
  return (
    Math.abs(a.r + b.r - c.r - d.r) > Math.abs(a.r - b.r) + Math.abs(c.r - d.r) + margin ||
    Math.abs(a.z + b.z - c.z - d.z) > Math.abs(a.z - b.z) + Math.abs(c.z - d.z) + margin
  );
}

function segmentsCross(a: Point, b: Point, c: Point, d: Point): boolean {
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** The first two edges that cross or touch, each by the index of its first point. */
export function findSelfCrossing(polygon: readonly Point[]): [number, number] | undefined {
  const n = polygon.length;
  for (let i = 0; i < n; i++) {
    const a = polygon[i];
    const b = polygon[(i + 1) % n];
    for (let j = 0; j < n; j++) {
      if (j === i) continue;
      const c = polygon[j];
      const d = polygon[(j + 1) % n];
      if (isApart(a, b, c, d)) continue;
      if (segmentsCross(a, b, c, d) || liesBetween(a, b, c) || distance(a, c) === 0) return [i, j];
    }
  }
  return undefined;
}

/** Whether two simple polygons share area. Sharing an edge or a corner is not overlap. */
export function overlap(first: readonly Point[], second: readonly Point[]): boolean {
  const intrudes = (polygon: readonly Point[], other: readonly Point[]): boolean => {
    const inward = 1e-6 * Math.sign(signedArea(polygon));
    const isInside = insideOf(other);
    return polygon.some((a, i) => {
      const b = polygon[(i + 1) % polygon.length];
      return (
        isInside((a.r + b.r) / 2 - inward * (b.z - a.z), (a.z + b.z) / 2 + inward * (b.r - a.r)) ||
        other.some((c, j) => {
          const d = other[(j + 1) % other.length];
          return !isApart(a, b, c, d) && segmentsCross(a, b, c, d);
        })
      );
    });
  };
  return intrudes(first, second) || intrudes(second, first);
}
