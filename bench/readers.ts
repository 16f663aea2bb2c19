// How the time of each reader of tables grows with its rows.
import { GCProfiler } from "node:v8";
import { sum } from "../src/statistics";
import { BARE_COPY, READERS, type Work } from "./reader-cases";
import { median, ms, report } from "./timing";

/** The least user CPU time of a batch, in s. A shorter one may or may not meet a collection of garbage. */
const BATCH = 0.25;
const ROUNDS = 7;

/** Of one call, in s. */
interface Cost {
  user: number;
  /** Elapsed, less the pauses of the garbage collector. */
  own: number;
}

let calls = 0;

async function batchCost(work: Work): Promise<Cost> {
  const [profiler, first] = [new GCProfiler(), calls];
  profiler.start();
  const [start, began] = [process.cpuUsage(), performance.now()];
  const used = (): number => process.cpuUsage(start).user / 1e6;
  while (used() < BATCH) await work(calls++);
  const [user, elapsed] = [used(), (performance.now() - began) / 1e3];
  const paused = sum(profiler.stop().statistics.map(({ cost }) => cost)) / 1e6;
  return { user: user / (calls - first), own: (elapsed - paused) / (calls - first) };
}

/** They take turns, so that both see the same machine, after a round to warm up. */
async function costsInTurn(works: readonly Work[]): Promise<Cost[]> {
  const costs = works.map((): Cost[] => []);
  for (let round = 0; round <= ROUNDS; round++)
    for (const [w, work] of works.entries()) costs[w].push(await batchCost(work));
  return costs.map(([, ...warm]) => ({
    user: median(warm.map(({ user }) => user)),
    own: median(warm.map(({ own }) => own)),
  }));
}

export async function measureReaders(readers = [...READERS, BARE_COPY]): Promise<void> {
  for (const reader of readers) {
    const [what, rows, prepare] = reader;
    const [small, large] = await costsInTurn([await prepare(rows), await prepare(10 * rows)]);
    const growth = (key: keyof Cost): string => (large[key] / small[key]).toFixed(1);
    const hasTarget = reader !== BARE_COPY;
    report(
      `${what}, ${rows} to ${10 * rows}`,
      `${ms(small.user)} to ${ms(large.user)}, ${growth("user")} times (${growth("own")} between collections)`,
      hasTarget ? "12 times" : "",
      hasTarget ? large.user <= 12 * small.user : undefined,
    );
  }
}
