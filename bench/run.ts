// `npm run bench [speed|jobs|design|scaling|responsiveness]` prints the table of docs/performance.md.
import { cpus } from "node:os";
import { measureDesign } from "./design";
import { measureJobs } from "./jobs";
import { measureResponsiveness } from "./responsiveness";
import { measureScaling } from "./scaling";
import { measureSpeed } from "./speed";

const PARTS = {
  speed: measureSpeed,
  jobs: measureJobs,
  design: measureDesign,
  scaling: measureScaling,
  responsiveness: measureResponsiveness,
};

async function run(): Promise<void> {
  console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}\n`);
  console.log("| What | Measured | Target | |\n|---|---|---|---|");
  for (const [name, measure] of Object.entries(PARTS)) if ((process.argv[2] ?? name) === name) await measure();
}

void run();
