import type { QuadraticMesh } from "./nodes";

/** A group of elements, or two groups with few nodes in common. */
export type Dissection = { elements: number[] } | { halves: [Dissection, Dissection] };

const LEAF_ELEMENTS = 8;
/** So many positions are told apart within the mesh's extent. */
const POSITIONS = 2 ** 30;

/** The fill-reducing order: nested dissection, by the cut along r or z that crosses the fewest vertices. */
export function dissect({ points, elements, polygon }: QuadraticMesh): Dissection {
  const count = polygon.length;
  const first = new Int32Array(points.length / 2);
  const last = new Int32Array(points.length / 2);
  const crossings = new Int32Array(count + 1);
  const inFirstHalf = new Uint8Array(count);

  let extent = 0;
  for (let i = 0; i < points.length; i++) extent = Math.max(extent, Math.abs(points[i]));

  const sortedAlong = (axis: number): number[] => {
    // Each element's index rides in the last digits of its rounded position, so that the sort needs no comparison of ours.
    const keys = new Float64Array(count);
    for (let e = 0; e < count; e++) {
      let centre = 0;
      for (let k = 0; k < 3; k++) centre += points[2 * elements[6 * e + k] + axis];
      keys[e] = Math.round(POSITIONS * (centre / extent + 3)) * count + e;
    }
    const order = new Array<number>(count);
    keys.sort();
    for (let i = 0; i < count; i++) order[i] = (keys[i] - Math.floor(keys[i] / count) * count) | 0;
    return order;
  };

  const bestCut = (order: number[]): { order: number[]; at: number; cost: number } => {
    const n = order.length;
    for (let i = 0; i < n; i++) {
      for (let k = 0; k < 3; k++) {
        last[elements[6 * order[i] + k]] = i;
        first[elements[6 * order[n - 1 - i] + k]] = n - 1 - i;
      }
    }
    crossings.fill(0, 0, n + 1);
    for (let i = 0; i < n; i++) {
      for (let k = 0; k < 3; k++) {
        const node = elements[6 * order[i] + k];
        if (first[node] !== i) continue;
        crossings[i + 1]++;
        crossings[last[node] + 1]--;
      }
    }
    const best = { order, at: n >> 1, cost: Infinity };
    for (let at = 1, crossed = 0; at < 0.8 * n; at++) {
      crossed += crossings[at];
      const cost = crossed / Math.sqrt(at * (n - at));
      if (at > 0.2 * n && cost < best.cost) [best.at, best.cost] = [at, cost];
    }
    return best;
  };

  const split = (alongR: number[], alongZ: number[]): Dissection => {
    if (alongR.length <= LEAF_ELEMENTS) return { elements: alongR };
    const [byR, byZ] = [bestCut(alongR), bestCut(alongZ)];
    const { order, at } = byR.cost < byZ.cost ? byR : byZ;
    for (let i = 0; i < order.length; i++) inFirstHalf[order[i]] = i < at ? 1 : 0;
    const [r1, z1, r2, z2]: number[][] = [[], [], [], []];
    for (let i = 0; i < order.length; i++) {
      (inFirstHalf[alongR[i]] ? r1 : r2).push(alongR[i]);
      (inFirstHalf[alongZ[i]] ? z1 : z2).push(alongZ[i]);
    }
    return { halves: [split(r1, z1), split(r2, z2)] };
  };
  return split(sortedAlong(0), sortedAlong(1));
}
