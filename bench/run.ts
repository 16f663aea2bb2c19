// `npm run bench [PART]` prints the table of docs/performance.md. Each part has a process to itself, so that no other's
// code or garbage is in its heap.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { measureResponsiveness } from "./responsiveness";

const PARTS = ["speed", "jobs", "design", "readers", "scaling", "responsiveness"];

const [wanted] = process.argv.slice(2);
if (wanted && !PARTS.includes(wanted)) throw new Error(`The parts are ${PARTS.join(", ")}.`);
console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}\n`);
console.log("| What | Measured | Target | |\n|---|---|---|---|");
for (const part of wanted ? [wanted] : PARTS) {
  if (part === "responsiveness") void measureResponsiveness();
  else execFileSync(process.execPath, ["--expose-gc", "test-output/bench/part.js", part], { stdio: "inherit" });
}
