/** Monte Carlo draws come in blocks of this size, each with a random stream of its own, so it does not matter who computes which. */
export const BLOCK_SIZE = 50;

/** The draws in one batch of JCGM 101's adaptive procedure, in whole blocks. */
export function adaptiveBatch(probability: number): number {
  return BLOCK_SIZE * Math.ceil(Math.max(1e4, 100 / (1 - probability)) / BLOCK_SIZE - 1e-6);
}
