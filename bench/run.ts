// `npm run bench [PART]` prints the table of docs/performance.md. Each part has a process to itself, so that no other's
// code or garbage is in its heap.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";

const PARTS: Record<string, () => Promise<void>> = {
  speed: async () => (await import("./speed")).measureSpeed(),
  jobs: async () => (await import("./jobs")).measureJobs(),
  design: async () => (await import("./design")).measureDesign(),
  readers: async () => (await import("./readers")).measureReaders(),
  scaling: async () => (await import("./scaling")).measureScaling(),
  responsiveness: async () => (await import("./responsiveness")).measureResponsiveness(),
};

const [part] = process.argv.slice(2);
if (part && !(part in PARTS)) throw new Error(`The parts are ${Object.keys(PARTS).join(", ")}.`);
if (part) void PARTS[part]();
else {
  console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}\n`);
  console.log("| What | Measured | Target | |\n|---|---|---|---|");
  for (const name of Object.keys(PARTS))
    execFileSync(process.execPath, [...process.execArgv, __filename, name], { stdio: "inherit" });
}
