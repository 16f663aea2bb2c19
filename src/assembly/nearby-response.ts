import type { Material } from "../fem/body";
import { sum } from "../statistics";
import type { WallResponse } from "./condensed-body";

/** The response is a parabola through full solutions at ν and ν ± this, and is trusted up to twice as far. */
const POISSON_STEP = 0.02;
const KEYS = ["compliance", "toPressure", "toJacket"] as const;

/** For each entry of a response that is read, the coefficients of its parabola through three responses at t = −1, 0 and 1. */
interface Parabolas {
  /** The stretches of the blended response that are read. */
  runs: { out: Float64Array; from: number; to: number }[];
  coefficients: Float64Array;
}

function parabolasThrough(responses: readonly WallResponse[], blend: WallResponse): Parabolas {
  const n = blend.toPressure.length;
  const runs = KEYS.flatMap((key): { key: keyof WallResponse; from: number; to: number }[] => {
    // Only the lower triangle of the compliance is read.
    if (key === "compliance")
      return Array.from({ length: n }, (_, row) => ({ key, from: row * n, to: row * n + row + 1 }));
    return responses[1][key].some(Boolean) ? [{ key, from: 0, to: n }] : [];
  });
  const coefficients = new Float64Array(3 * sum(runs.map(({ from, to }) => to - from)));
  let k = 0;
  for (const { key, from, to } of runs) {
    const [a, b, c] = responses.map((response) => response[key]);
    for (let i = from; i < to; i++) {
      coefficients[k++] = b[i];
      coefficients[k++] = (c[i] - a[i]) / 2;
      coefficients[k++] = (c[i] + a[i]) / 2 - b[i];
    }
  }
  return { runs: runs.map(({ key, from, to }) => ({ out: blend[key], from, to })), coefficients };
}

function fill({ runs, coefficients }: Parabolas, t: number): void {
  for (let r = 0, k = 0; r < runs.length; r++) {
    const { out, from, to } = runs[r];
    for (let i = from; i < to; i++, k = (k + 3) | 0)
      out[i] = coefficients[k] + t * (coefficients[(k + 1) | 0] + t * coefficients[(k + 2) | 0]);
  }
}

/** The wall response of one body, on one mesh, for materials near its own. */
export class NearbyResponse {
  private parabolas?: Parabolas;
  private readonly blend: WallResponse;

  constructor(
    private readonly own: WallResponse,
    private readonly materials: readonly Material[],
    private readonly solve: (materials: readonly Material[]) => WallResponse,
  ) {
    this.blend = {
      compliance: own.compliance.slice(),
      toPressure: own.toPressure.slice(),
      toJacket: own.toJacket.slice(),
    };
  }

  /** The result is valid until the next call. */
  for(materials: readonly Material[]): WallResponse {
    const own = this.materials;
    if (materials.every(({ modulus, poisson }, i) => modulus === own[i].modulus && poisson === own[i].poisson))
      return this.own;
    const t = (materials[0].poisson - own[0].poisson) / POISSON_STEP;
    if (materials.length > 1 || Math.abs(t) > 2 || own[0].poisson > 0.4) return this.solve(materials);

    const at = (side: number): WallResponse =>
      this.solve([{ modulus: 1, poisson: own[0].poisson + side * POISSON_STEP }]);
    fill((this.parabolas ??= parabolasThrough([at(-1), this.own, at(1)], this.blend)), t);
    return this.blend;
  }
}
