// The optimisation of the double piston's inner gap, beside the FreeFem++ peer. Each run is a process of its own.
import { join, resolve } from "node:path";
import { median, ms, report, timeProcess } from "./timing";

const LIBRARY = resolve(__dirname, "..", "dist", "lib", "index.js");
const ARGUMENTS = [
  "double-piston-500",
  [["50 MPa"], ["500 MPa"]],
  [
    ["variable", "lower", "upper", "unit"],
    ["inner gap start", 26, 32, "mm"],
    ["gap", 0.3, 0.8, "um"],
  ],
];
const SCRIPT = `const { summary, trials } = require(${JSON.stringify(LIBRARY)}).optimiseAssembly(...${JSON.stringify(ARGUMENTS)});
console.log(JSON.stringify({ summary, designs: trials.length }));`;
const PEER_RUNS = 30;

/** Speed counts only for a design that meets the goal. Returns the user time in s, and what was found. */
function optimise(): { user: number; found: string } {
  const run = timeProcess(process.execPath, ["-e", SCRIPT]);
  if (!run) throw new Error("The optimisation failed.");
  const { summary, designs } = JSON.parse(run.stdout) as { summary: [string, number, number][]; designs: number };
  const [change, fallRate] = ["Largest area change", "Largest fall rate"].map(
    (title) => summary.find(([name]) => name.startsWith(title)) as [string, number, number],
  );
  if (!(change[2] < 20 && fallRate[2] <= fallRate[1]))
    throw new Error(`The optimum missed the goal: ${change} and ${fallRate}`);
  return { user: run.user, found: `from ${change[1].toFixed(1)} to ${change[2].toFixed(1)} ppm in ${designs} designs` };
}

function peerTime(): number {
  const peer = timeProcess("FreeFem++-nw", ["-v", "0", join(__dirname, "lne200.edp")], {
    OPENBLAS_NUM_THREADS: "1",
    OMP_NUM_THREADS: "1",
    FF_LOADPATH: process.env.FF_LOADPATH ?? "/usr/lib/freefem++",
  });
  if (!peer) throw new Error("The peer did not run. On Debian: apt-get install freefem++ libfreefem++");
  return peer.user;
}

/** The two take turns, so that both see the same machine. */
export function measureDesign(): void {
  const turns = Array.from({ length: 3 }, () => ({ peer: peerTime(), ...optimise() }));
  const [peer, own] = [median(turns.map((turn) => turn.peer)), median(turns.map((turn) => turn.user))];
  report(
    `Optimising the double piston, ${turns[0].found}, whole process`,
    `${ms(own)}, ${(own / peer).toFixed(1)} peer runs of ${ms(peer)}`,
    `${PEER_RUNS} peer runs`,
    own <= PEER_RUNS * peer,
  );
}

if (require.main === module) measureDesign();
