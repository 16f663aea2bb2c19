// How the time of each reader of tables grows with its rows.
import { READERS, type Work } from "./reader-cases";
import { median, ms, report } from "./timing";

/** The least user CPU time of a batch, in s. A shorter one may or may not meet a collection of garbage. */
const BATCH = 0.1;
const ROUNDS = 5;

/** The user CPU time in s of a call of each. They take turns, so that both see the same machine, after a round to warm up. */
async function timesInTurn(works: readonly Work[]): Promise<number[]> {
  const times = works.map((): number[] => []);
  let index = 0;
  for (let round = 0; round <= ROUNDS; round++)
    for (const [w, work] of works.entries()) {
      const [start, first] = [process.cpuUsage(), index];
      const used = (): number => process.cpuUsage(start).user / 1e6;
      while (used() < BATCH) await work(index++);
      times[w].push(used() / (index - first));
    }
  return times.map((own) => median(own.slice(1)));
}

export async function measureReaders(readers = READERS): Promise<void> {
  for (const [what, rows, prepare] of readers) {
    const [small, large] = await timesInTurn([await prepare(rows), await prepare(10 * rows)]);
    report(
      `${what}, ${rows} to ${10 * rows}`,
      `${ms(small)} to ${ms(large)}, ${(large / small).toFixed(1)} times`,
      "12 times",
      large <= 12 * small,
    );
  }
}
