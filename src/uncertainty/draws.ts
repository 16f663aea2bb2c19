// Draws for the Monte Carlo method of JCGM 101.
import { sha256 } from "@noble/hashes/sha2.js";
import jStat from "jstat";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import { isRefusal } from "../refusal";
import { BLOCK_SIZE } from "./blocks";
import { HALF_WIDTHS, isBounded } from "./distribution";
import { groupInputs, type MeasurementModel } from "./model";

export interface Draws {
  /** NaN for a draw that failed. */
  values: Float64Array;
  firstFailure?: string;
  /** If they are those of an adaptive run so far: the size of its batches. */
  batchSize?: number;
}

/** Quantile functions on [−1, 1]. */
const BOUNDED = {
  rectangular: (p: number): number => 2 * p - 1,
  triangular: (p: number): number => (p < 0.5 ? Math.sqrt(2 * p) - 1 : 1 - Math.sqrt(2 - 2 * p)),
  arcsine: (p: number): number => -Math.cos(Math.PI * p),
};

function stream(seed: number, block: number): () => number {
  const digest = new DataView(sha256(Uint8Array.from(`${seed} ${block}`, (letter) => letter.charCodeAt(0))).buffer);
  const generator = xoroshiro128plusFromState([0, 4, 8, 12].map((at) => digest.getInt32(at)));
  return () => uniformFloat64(generator);
}

/** Correlated inputs are joined by a Gaussian copula. Those with a t distribution of equal dof share one χ², as a fit's do. */
function sampler(model: MeasurementModel): (uniform: () => number, out: number[]) => void {
  const groups = groupInputs(model);
  return (uniform, out) => {
    for (const { members, root } of groups) {
      const alone = members.length === 1 && isBounded(model.inputs[members[0]].distribution);
      const normals = alone ? [] : members.map(() => jStat.randn());
      const widening: Record<number, number> = {};
      members.forEach((index, i) => {
        const { value, uncertainty, distribution, dof } = model.inputs[index];
        let z = 0;
        for (let j = 0; j < normals.length; j++) z += root[i][j] * normals[j];
        if (isBounded(distribution))
          z = HALF_WIDTHS[distribution] * BOUNDED[distribution](alone ? uniform() : jStat.normal.cdf(z, 0, 1));
        else if (distribution === "t") z *= widening[dof] ??= Math.sqrt(dof / (2 * jStat.randg(dof / 2)));
        out[index] = value + uncertainty * z;
      });
    }
  };
}

/** Evaluates the draws from `first`, which is a multiple of the block size, up to but not including `end`. */
export function drawModel(model: MeasurementModel, seed: number, first: number, end: number): Draws {
  const sample = sampler(model);
  const draws: Draws = { values: new Float64Array(end - first) };
  const inputs = model.inputs.map((input) => input.value);
  let uniform = stream(seed, first / BLOCK_SIZE);
  jStat.setRandom(() => uniform());
  for (let draw = first; draw < end; draw++) {
    if (draw > first && draw % BLOCK_SIZE === 0) uniform = stream(seed, draw / BLOCK_SIZE);
    sample(uniform, inputs);
    let value = NaN;
    try {
      value = model.draw ? model.draw(inputs) : model.evaluate(inputs);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      draws.firstFailure ??= error.message;
    }
    if (!Number.isFinite(value)) draws.firstFailure ??= "The model has no finite value.";
    draws.values[draw - first] = Number.isFinite(value) ? value : NaN;
  }
  return draws;
}
