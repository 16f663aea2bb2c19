import { spawn, spawnSync } from "node:child_process";
import { createInterface } from "node:readline";

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/**
 * The user CPU time of one call in s, over all threads: the median of nine batches, after one to warm up.
 * @param between Is done before each of those, and is not counted.
 */
export async function userTime(
  calls: number,
  work: (index: number) => unknown,
  between?: () => unknown,
): Promise<number> {
  const batches: number[] = [];
  for (let batch = 0; batch < 10; batch++) {
    if (batch > 0) await between?.();
    const start = process.cpuUsage();
    for (let i = 0; i < calls; i++) await work(batch * calls + i);
    batches.push(process.cpuUsage(start).user / 1e6 / calls);
  }
  return median(batches.slice(1));
}

export interface ProcessRun {
  /** In s. */
  user: number;
  elapsed: number;
  stdout: string;
}

/** Runs a whole process, timed by bash. Undefined if it fails. */
export function timeProcess(
  command: string,
  args: readonly string[],
  env: Record<string, string> = {},
): ProcessRun | undefined {
  const script = 'TIMEFORMAT="%U %R"; time "$@"';
  const { status, stdout, stderr } = spawnSync("bash", ["-c", script, "bash", command, ...args], {
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C", ...env },
  });
  const [user, elapsed] = (stderr?.trim().split("\n").at(-1) ?? "").split(" ").map(Number);
  return status === 0 ? { user, elapsed, stdout } : undefined;
}

/**
 * Runs a command again and again, from one shell that is started now. Each start from this process would write-protect its
 * heap, and the work that is timed next would pay a fault for every page.
 */
export function repeater(
  command: string,
  args: readonly string[],
  env: Record<string, string>,
): { userTime(): Promise<number>; close(): void } {
  const script = 'TIMEFORMAT=%U; while read; do { time { "$@" </dev/null &>/dev/null || echo failed; }; } 2>&1; done';
  const shell = spawn("bash", ["-c", script, "bash", command, ...args], {
    env: { ...process.env, LC_ALL: "C", ...env },
  });
  const lines = createInterface(shell.stdout)[Symbol.asyncIterator]();
  return {
    async userTime(): Promise<number> {
      shell.stdin.write("\n");
      const seconds = Number((await lines.next()).value);
      if (!(seconds > 0)) throw new Error(`${command} failed.`);
      return seconds;
    },
    close: () => shell.stdin.end(),
  };
}

/** Prints one line of the report, as a row of a Markdown table. */
export function report(what: string, measured: string, target: string, met: boolean | undefined): void {
  console.log(`| ${what} | ${measured} | ${target} | ${met === undefined ? "" : met ? "met" : "**missed**"} |`);
}

export function ms(seconds: number): string {
  return `${Number((1e3 * seconds).toPrecision(3))} ms`;
}
