// A whole cross-float of 30 synthetic points, from its sheet to its results and its PDF, beside the FreeFem++ peer.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { SheetFile } from "../files/book";
import { writeXlsx } from "../files/xlsx";
import { pb } from "../scripts/formulas";
import { writePdf } from "../src/certificate/pdf";
import { jobCertificate } from "../src/jobs/certificates";
import { CROSSFLOAT } from "../src/jobs/crossfloat/template";
import { floatedSheet } from "./cross-float";
import { COMMAND } from "./speed";
import { median, ms, report, timeProcess, userTime } from "./timing";

const POINTS = 30;

/** The user CPU time in s of the peer and of the command, which take turns. */
async function processTimes(sheets: readonly SheetFile[]): Promise<number[]> {
  const folder = mkdtempSync(join(tmpdir(), "crossfloat-"));
  const [book, pdf] = [join(folder, "cross-float.xlsx"), join(folder, "certificate.pdf")];
  const env = { OPENBLAS_NUM_THREADS: "1", FF_LOADPATH: process.env.FF_LOADPATH ?? "/usr/lib/freefem++" };
  const user = (command: string, ...args: string[]): number => {
    const run = timeProcess(command, args, env);
    if (!run) throw new Error(`${command} ${args.join(" ")} failed.`);
    return run.user;
  };
  try {
    writeFileSync(book, await writeXlsx(sheets));
    const pairs = Array.from({ length: 5 }, () => [
      user("FreeFem++-nw", "-v", "0", join(__dirname, "lne200.edp")),
      user(process.execPath, COMMAND, "certificate", book, "--pdf", pdf, "--force"),
    ]);
    return [0, 1].map((k) => median(pairs.map((pair) => pair[k])));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function measureJobs(): Promise<void> {
  const { sheets, inputs, standards, changed } = floatedSheet(POINTS);
  const [peer, command] = await processTimes(sheets);
  const against = (what: string, time: number, runs: number): void =>
    report(what, `${ms(time)}, ${(time / peer).toPrecision(2)} peer runs`, `${runs} peer runs`, time <= runs * peer);

  const ranges = ["reference", "test", "readings", "conditions", "referenceSet", "testSet"];
  const [reference, test, readings, ...others] = await Promise.all(
    ranges.map((part) => pb("JOB", CROSSFLOAT.id, inputs, standards, part)),
  );
  const budgets = await userTime(30, async (i) => {
    const args = [reference, test, readings.with(-1, readings[POINTS].with(5, 20.7 + 1e-4 * i)), ...others, "linear"];
    await pb("CROSSFLOAT.CALIBRATE", ...args);
    for (const coefficient of ["A0", "lambda"]) await pb("CROSSFLOAT.BUDGET", ...args, coefficient);
  });
  against(`A cross-float of ${POINTS} points: its record, and the budgets of A0 and lambda`, budgets, 0.05);
  const results = await userTime(15, async () => {
    const points = await pb("JOB", CROSSFLOAT.id, changed(), standards, "Points");
    if (points.length !== POINTS + 1) throw new Error(`The cross-float has ${points.length - 1} points.`);
  });
  against("Its whole sheet, with the other three models and the pressure of each weight", results, 0.05);
  against(
    "Its PDF, warm process",
    await userTime(2, () => writePdf(jobCertificate({ job: CROSSFLOAT.id, inputs: changed(), standards }))),
    2,
  );
  against("Its PDF by `crossfloat certificate`, whole process", command, 2);
}
