import { mean } from "../statistics";

/** A wall's radius along z, in m, straight between its points. z never falls; a repeated z is a sharp step. */
export interface Wall {
  z: number[];
  radius: number[];
}

/** Positions closer than this, in m, are the same position. */
export const SAME_Z = 1e-9;

/** The first point that is not below z. */
function firstFrom(wall: Wall, z: number): number {
  let [low, high] = [0, wall.z.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (wall.z[middle] < z - SAME_Z) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The radius at z. At a step, `side` says whether to take it just below or just above. */
export function radiusAt(wall: Wall, z: number, side: "below" | "above" = "below"): number {
  let i = firstFrom(wall, z);
  if (i > 0 && wall.z[i] > z + SAME_Z) {
    const fraction = (z - wall.z[i - 1]) / (wall.z[i] - wall.z[i - 1]);
    return wall.radius[i - 1] + fraction * (wall.radius[i] - wall.radius[i - 1]);
  }
  if (side === "above") while (wall.z[i + 1] <= z + SAME_Z) i++;
  return wall.radius[i];
}

/** The given positions within a span, and its ends, in order and without repeats. */
export function distinctPositions(positions: readonly number[], from: number, to: number): number[] {
  const distinct = [from];
  const isSorted = positions.every((z, i) => i === 0 || z >= positions[i - 1]);
  for (const z of isSorted ? positions : new Float64Array(positions).sort()) {
    if (z > distinct[distinct.length - 1] + SAME_Z && z < to - SAME_Z) distinct.push(z);
  }
  distinct.push(to);
  return distinct;
}

/** Whether two walls have their points at the same z, and their steps at the same points. */
export function hasSamePoints(a: Wall, b: Wall): boolean {
  const isStep = ({ z, radius }: Wall, i: number): boolean =>
    i > 0 && z[i] - z[i - 1] <= SAME_Z && radius[i] !== radius[i - 1];
  return a.z.length === b.z.length && a.z.every((z, i) => z === b.z[i] && isStep(a, i) === isStep(b, i));
}

/** The radii at rising stations. The first station, and the second of a repeated one, are just above any step there. */
export function radiiAt(wall: Wall, stations: readonly number[]): number[] {
  const { z, radius } = wall;
  const radii = stations.slice();
  for (let s = 0, i = 0; s < stations.length; s++) {
    const at = stations[s];
    while (i + 1 < z.length && z[i] < at - SAME_Z) i++;
    if (i > 0 && z[i] > at + SAME_Z) {
      radii[s] = radius[i - 1] + ((at - z[i - 1]) / (z[i] - z[i - 1])) * (radius[i] - radius[i - 1]);
      continue;
    }
    if (s === 0 || at === stations[s - 1]) while (i + 1 < z.length && z[i + 1] <= at + SAME_Z) i++;
    radii[s] = radius[i];
  }
  return radii;
}

/** The walls at common positions: their own points within the span, and any extra ones. Steps stay sharp. */
export function alignWalls(walls: readonly Wall[], from: number, to: number, extra: readonly number[] = []): Wall[] {
  const z: number[] = [];
  const stepped = walls.filter((wall) => wall.z.some((position, i) => i > 0 && position - wall.z[i - 1] <= SAME_Z));
  const isStep = (at: number): boolean => stepped.some((wall) => radiusAt(wall, at) !== radiusAt(wall, at, "above"));
  // Walls from one table mostly have the same positions.
  const own = walls.filter((wall, i) => i === 0 || !hasSamePoints(wall, walls[0]));
  const shared = walls[0].z;
  if (own.length === 1 && stepped.length + extra.length === 0 && shared[0] === from && shared.at(-1) === to)
    return walls.map(({ radius }) => ({ z: shared, radius }));
  for (const position of distinctPositions(extra.concat(...own.map((wall) => wall.z)), from, to)) {
    z.push(position);
    if (stepped.length > 0 && position !== from && position !== to && isStep(position)) z.push(position);
  }
  return walls.map((wall) => ({ z, radius: radiiAt(wall, z) }));
}

/** The stretch of z that all the walls cover. It is empty, with from ≥ to, if there is none. */
export function commonSpan(walls: readonly Wall[]): [from: number, to: number] {
  return [Math.max(...walls.map((wall) => wall.z[0])), Math.min(...walls.map((wall) => wall.z[wall.z.length - 1]))];
}

/** The mean of several generatrices, over the stretch that they all cover. */
export function meanWall(generatrices: readonly Wall[]): Wall {
  if (generatrices.length === 1) return generatrices[0];
  const aligned = alignWalls(generatrices, ...commonSpan(generatrices));
  return { z: aligned[0].z, radius: aligned[0].z.map((_, i) => mean(aligned.map((wall) => wall.radius[i]))) };
}

/** The wall with its radius changed by `shift` (m) at the position `about`, and by `slope` (m/m) along z. */
export function tiltWall(wall: Wall, shift: number, slope = 0, about = 0): Wall {
  if (shift === 0 && slope === 0) return wall;
  return { z: wall.z, radius: wall.radius.map((radius, i) => radius + shift + slope * (wall.z[i] - about)) };
}
