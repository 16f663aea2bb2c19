// How the time of each reader of tables grows with its rows.
import { GCProfiler } from "node:v8";
import { sum } from "../src/statistics";
import { BARE_COPY, READERS, type Work } from "./reader-cases";
import { median, ms, report } from "./timing";

/** The least user CPU time of a batch, in s. A shorter one may or may not meet a collection of garbage. */
const BATCH = 0.25;
const ROUNDS = 11;

/** Of one call, in s. */
interface Cost {
  user: number;
  /** Elapsed, less the pauses of the garbage collector. */
  own: number;
}

let calls = 0;

/** The result is dropped, as it is once Excel has it. A loop that awaited it would keep it alive through the next call. */
async function call(work: Work): Promise<void> {
  await work(calls++);
}

async function batchCost(work: Work): Promise<Cost> {
  const [profiler, first] = [new GCProfiler(), calls];
  profiler.start();
  const [start, began] = [process.cpuUsage(), performance.now()];
  const used = (): number => process.cpuUsage(start).user / 1e6;
  while (used() < BATCH) await call(work);
  const [user, elapsed] = [used(), (performance.now() - began) / 1e3];
  const paused = sum(profiler.stop().statistics.map(({ cost }) => cost)) / 1e6;
  return { user: user / (calls - first), own: (elapsed - paused) / (calls - first) };
}

/** They take turns, so that both see the same machine, after a round to warm up. */
async function costsInTurn(small: Work, large: Work): Promise<{ small: Cost; large: Cost }[]> {
  const rounds = [];
  for (let round = 0; round <= ROUNDS; round++)
    rounds.push({ small: await batchCost(small), large: await batchCost(large) });
  return rounds.slice(1);
}

export async function measureReaders(readers = [...READERS, BARE_COPY]): Promise<void> {
  for (const reader of readers) {
    const [what, rows, prepare] = reader;
    const rounds = await costsInTurn(await prepare(rows), await prepare(10 * rows));
    const time = (size: "small" | "large"): string => ms(median(rounds.map((round) => round[size].user)));
    const growth = (key: keyof Cost): number => median(rounds.map(({ small, large }) => large[key] / small[key]));
    const hasTarget = reader !== BARE_COPY;
    report(
      `${what}, ${rows} to ${10 * rows}`,
      `${time("small")} to ${time("large")}, ${growth("user").toFixed(1)} times (${growth("own").toFixed(1)})`,
      hasTarget ? "12 times" : "",
      hasTarget ? growth("user") <= 12 : undefined,
    );
  }
}
