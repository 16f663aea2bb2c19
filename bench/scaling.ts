// How time and memory grow with the size of the input.
import { execFileSync } from "node:child_process";
import { pb } from "../scripts/formulas";
import { factorBody, wallResponse } from "../src/assembly/condensed-body";
import { AssemblyModel } from "../src/assembly/model";
import { readAssembly } from "../src/jobs/assembly/unit";
import { forgetSolutions } from "../src/jobs/assembly/session";
import { sum } from "../src/statistics";
import { COMMAND, FEM_CALL } from "./speed";
import { ms, report, userTime } from "./timing";

/** In bytes, after a full collection. */
function liveMemory(): number {
  if (!globalThis.gc) throw new Error("Run with --expose-gc.");
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

/** Meshing, factoring and one coupled solve on a level, and the memory that its factors hold. */
async function levelCost(level: number, calls: number): Promise<{ elements: number; time: number; memory: number }> {
  const fresh = (): AssemblyModel => new AssemblyModel(readAssembly("lne-200"));
  const time = await userTime(calls, () => {
    forgetSolutions();
    fresh().level(level).stage.solve(2e8);
  });
  const model = fresh();
  const { condensed } = model.level(level);
  const before = liveMemory();
  const held = Array.from({ length: 8 }, () =>
    model.bodies
      .map(({ nominal }, b) => factorBody(nominal, condensed[b].mesh, nominal.materials))
      .map((factored) => [factored, wallResponse(factored)]),
  );
  return {
    time,
    memory: (liveMemory() - before) / held.length,
    elements: sum(condensed.map((body) => body.errors.length)),
  };
}

export async function measureScaling(): Promise<void> {
  const [coarse, fine] = [await levelCost(1, 10), await levelCost(3, 1)];
  // The levels are not ten times apart, so the growth is carried to a factor of ten along its power law.
  const perTenfold = (key: "time" | "memory"): number =>
    (fine[key] / coarse[key]) ** (1 / Math.log10(fine.elements / coarse.elements));
  const sizes = `${coarse.elements} to ${fine.elements} elements`;
  report(
    `Time, ${sizes}`,
    `${ms(coarse.time)} to ${ms(fine.time)}, ${perTenfold("time").toFixed(0)} times for ten times as many`,
    "30 times",
    perTenfold("time") <= 30,
  );
  report(
    `Memory, ${sizes}`,
    `${megabytes(coarse.memory)} to ${megabytes(fine.memory)}, ${perTenfold("memory").toFixed(0)} times for ten times as many`,
    "15 times",
    perTenfold("memory") <= 15,
  );

  // The peak that getrusage gives is inherited from this process, so the child reports its own from /proc.
  const probe =
    'import fs from "node:fs"; process.on("exit", () => console.log(fs.readFileSync("/proc/self/status", "utf8")))';
  const output = execFileSync(process.execPath, ["--import", `data:text/javascript,${probe}`, COMMAND, ...FEM_CALL], {
    encoding: "utf8",
  });
  const peak = 1024 * Number(/VmHWM:\s*(\d+)/.exec(output)?.[1]);
  report("Peak memory of the whole default process", megabytes(peak), "100 MB", peak < 1e8);

  const grown: number[] = [];
  for (let i = 1; i <= 1000; i++) {
    await pb(
      "LAMBDA",
      [
        ["design", "lne-200"],
        ["outer radius", 0.012 + i * 1e-5],
      ],
      2e8,
    );
    if (i % 500 === 0) grown.push(liveMemory());
  }
  report(
    "Live memory after 500 and 1 000 different shapes",
    grown.map(megabytes).join(" and "),
    "no growth",
    grown[1] < 1.05 * grown[0],
  );
}
