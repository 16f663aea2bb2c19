// Crossfloat beside the FreeFem++ peer, on LNE No. 4 at five pressures.
import { join, resolve } from "node:path";
import { threadPool } from "../cli/threads";
import { column, pb } from "../scripts/formulas";
import { inMegapascals, LNE_INDEPENDENT, LNE_PRESSURES } from "../scripts/reference";
import { forgetSolutions } from "../src/jobs/assembly/session";
import type { ResultGrid } from "../src/cells/grid";
import { runMonteCarlo } from "../src/runs/monte-carlo";
import { median, ms, repeater, report, timeProcess, userTime, type ProcessRun } from "./timing";

export const COMMAND = resolve(__dirname, "..", "dist", "cli", "crossfloat.js");
const NO_4 = LNE_INDEPENDENT["No. 4"];
const PRESSURES = inMegapascals(LNE_PRESSURES);
export const FEM_CALL = [
  "call",
  "PB.FEM",
  JSON.stringify(NO_4.assembly),
  JSON.stringify(PRESSURES),
  "null",
  "MPa, um/s",
  "--json",
];

const UNCERTAIN = [
  ["design", "lne-200", "", ""],
  ["gap", 0.54, "um", 0.022],
  ["piston modulus", 628, "GPa", "2.5 %"],
  ["cylinder modulus", 628, "GPa", "2.5 %"],
  ["piston poisson", 0.218, "", "0.5 %"],
  ["cylinder poisson", 0.218, "", "0.5 %"],
  ["viscosity factor", 1, "", "1 %"],
];

/** Speed counts only at the stated accuracy. Lambda is in 1e-7/MPa. */
function checkAccuracy(who: string, lambda: number[], fallRate: number[]): void {
  const within = (values: number[], expected: number[], share: number): boolean =>
    expected.every((value, i) => Math.abs(values[i] / value - 1) <= share);
  if (!within(lambda, NO_4.lambda, 5e-4) || !within(fallRate, NO_4.fallRate, 2e-3))
    throw new Error(`${who} missed the accuracy: ${lambda} and ${fallRate}`);
}

function checkTable(table: ResultGrid): void {
  checkAccuracy(
    "Crossfloat",
    column(table, "Lambda").map((value) => value * 1e7),
    column(table, "Fall rate"),
  );
}

function runCommand(args: readonly string[]): ProcessRun {
  const run = timeProcess(process.execPath, [COMMAND, ...args]);
  if (!run) throw new Error(`crossfloat ${args[1]} failed.`);
  return run;
}

const PEER = [
  "FreeFem++-nw",
  ["-v", "0", join(__dirname, "lne200.edp")],
  { OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1", FF_LOADPATH: process.env.FF_LOADPATH ?? "/usr/lib/freefem++" },
] as const;

/** Its user time in s. */
function runPeer(): number {
  const peer = timeProcess(...PEER);
  if (!peer) throw new Error("The peer did not run. On Debian: apt-get install freefem++ libfreefem++");
  const rows = peer.stdout
    .trim()
    .split("\n")
    .map((line) => line.split(" ").map(Number));
  checkAccuracy(
    "The peer",
    rows.map((row) => row[1]),
    rows.map((row) => row[2]),
  );
  return peer.user;
}

/** The medians in s of the peer and of batches of the work. They take turns, since the machine's speed drifts within seconds. */
async function besidePeer(calls: number, work: (index: number) => unknown): Promise<{ peer: number; time: number }> {
  const peers: number[] = [];
  const peer = repeater(...PEER);
  const time = await userTime(calls, work, async () => peers.push(await peer.userTime())).finally(peer.close);
  return { peer: median(peers), time };
}

/** The two processes take turns, so that both see the same machine. */
function compareProcesses(): void {
  const pairs = Array.from({ length: 11 }, () => {
    const peer = runPeer();
    const own = runCommand(FEM_CALL);
    checkTable(JSON.parse(own.stdout));
    return [peer, own.user];
  });
  const [peer, own] = [0, 1].map((k) => median(pairs.map((pair) => pair[k])));
  report("FreeFem++ peer, whole process", ms(peer), "", undefined);
  report(
    "`crossfloat call PB.FEM`, whole process",
    `${ms(own)}, ${(own / peer).toFixed(2)} peer runs`,
    "1 peer run",
    own <= peer,
  );
}

/** The elapsed time in s of 10 000 draws on workers that are already running, as the pane's are. */
async function warmDraws(workers: number): Promise<number> {
  const pool = threadPool(workers, join(COMMAND, "..", "worker.js"));
  const times: number[] = [];
  for (let seed = 1; seed <= 4; seed++) {
    const start = performance.now();
    await runMonteCarlo(pool.solver(), { model: "lambda", record: UNCERTAIN, at: 2e8, draws: 10_000, seed });
    times.push((performance.now() - start) / 1e3);
  }
  pool.close();
  return median(times.slice(1));
}

function reportWorkers(what: string, one: number, two: number): void {
  report(
    `The same on two workers, ${what}`,
    `${two.toFixed(1)} s elapsed against ${one.toFixed(1)} s, ${(one / two).toFixed(2)} times as fast`,
    "1.7 times",
    one / two >= 1.7,
  );
}

async function compareMonteCarlo(): Promise<void> {
  const args = [
    "call",
    "PB.MONTECARLO",
    "lambda",
    JSON.stringify(UNCERTAIN),
    "200 MPa",
    "null",
    "10000",
    "--json",
    "--workers",
  ];
  const peers: number[] = [];
  const runs = Array.from({ length: 5 }, () => {
    peers.push(runPeer());
    return ["1", "2"].map((workers) => runCommand([...args, workers]));
  });
  const peer = median(peers);
  if (new Set(runs.flat().map((run) => run.stdout)).size > 1)
    throw new Error("The number of workers changed the Monte Carlo result.");
  const user = median(runs.map(([one]) => one.user));
  const [one, two] = [0, 1].map((k) => median(runs.map((pair) => pair[k].elapsed)));
  report(
    "10 000 draws of lambda, whole process",
    `${user.toFixed(2)} s, ${(user / peer).toFixed(2)} peer runs`,
    "3 peer runs",
    user <= 3 * peer,
  );
  reportWorkers("started with the process", one, two);
  reportWorkers("already running", await warmDraws(1), await warmDraws(2));
}

export async function measureSpeed(): Promise<void> {
  compareProcesses();
  const faster = async (what: string, times: number, work: (i: number) => unknown): Promise<void> => {
    const { peer, time } = await besidePeer(30, work);
    report(what, `${ms(time)}, ${(peer / time).toFixed(0)} times as fast`, `${times} times`, peer / time >= times);
  };
  await faster("Warm process, empty caches", 35, async () => {
    forgetSolutions();
    checkTable(await pb("FEM", NO_4.assembly, PRESSURES, null, "MPa, um/s"));
  });
  const unit = [["design", "lne-200"]];
  const profile = (i: number): unknown[][] => [
    ["z", "cylinder radius"],
    [0, 4.000683e-3],
    [0.04, 4.000683e-3 + (i + 1) * 1e-10],
  ];
  await faster("A new gap", 200, (i) => pb("FEM", [...unit, ["gap", 0.5e-6 + i * 1e-10]], PRESSURES));
  await faster("A new profile", 200, (i) => pb("FEM", unit, PRESSURES, profile(i)));
  await faster("A new fluid", 200, (i) =>
    pb("FEM", [...unit, ["fluid", i % 2 ? "DEHS" : "glycol"], ["viscosity factor", 1 + i * 1e-4]], PRESSURES),
  );
  await faster("New pressures", 200, (i) => pb("FEM", unit, [LNE_PRESSURES.map((p) => p * 1e6 - i - 1)]));

  const balance = [
    ["A0", 9.80517, "mm2"],
    ["lambda", 8.1e-7, "1/MPa"],
    ["expansion", 9e-6, "1/K"],
    ["surface tension", 0.031, "N/m"],
    ["fluid", "DEHS", ""],
  ];
  const conditions = (i: number): unknown[][] => [
    ["gravity", 9.809273, "m/s2"],
    ["temperature", 20 + i * 1e-5, "°C"],
    ["air temperature", 20.9, "°C"],
    ["air pressure", 1008.4, "hPa"],
    ["humidity", 46, "%"],
    ["height", 120, "mm"],
  ];
  const { peer, time: each } = await besidePeer(10_000, (i) =>
    pb("PRESSURE", balance, [[1 + i * 1e-4]], conditions(i), "MPa"),
  );
  const time = 1e4 * each;
  report(
    "10 000 PB.PRESSURE calls, each reading 11 fields",
    `${ms(time)}, ${(time / peer).toFixed(2)} peer runs`,
    "1 peer run",
    time <= peer,
  );
  await compareMonteCarlo();
}
