// How the time of each reader of tables grows with its rows. All data are synthetic.
import { parseCsv, writeCsv } from "../files/csv";
import { sheetFileOf } from "../files/book";
import { readXlsx, writeXlsx } from "../files/xlsx";
import { pb } from "../scripts/formulas";
import { valueBlock } from "../src/workbook/content";
import { median, ms, report } from "./timing";

type Work = (index: number) => unknown;
type Cells = (number | string)[][];

const table = (header: string[], count: number, row: (k: number) => Cells[number]): Cells => [
  header,
  ...Array.from({ length: count }, (_, k) => row(k + 1)),
];
const gaugeReadings = (count: number): Cells =>
  table(["reference / kPa", "M1", "M2", "M3", "M4"], count, (k) => [k, k + 0.01, k + 0.02, k + 0.01, k + 0.03]);
const massSet = (count: number): Cells =>
  table(["weight", "mass / kg", "uncertainty / mg"], count, (k) => [k === 1 ? "piston" : k, 1 + k * 1e-6, 2]);
const floats = (count: number): Cells =>
  table(["reference load / kg", "test load / kg", "test temperature / °C"], count, (k) => {
    const load = 5 + (50 * k) / count;
    return [load, (load / 5) * (1 + 1e-7 * load + 1e-6 * Math.sin(k)), 20 + 0.1 * Math.cos(k)];
  });

const GAUGE = [
  ["resolution", "10 Pa"],
  ["reference uncertainty", "50 ppm"],
];
const BALANCE = [["A0", 50, "mm2", "20 ppm", 2]];
const TESTER = [
  ["mass", "", "", "6 ppm", 2],
  ["expansion", 9e-6, "1/K", "", ""],
];
const SITE = [["gravity", 9.81]];

const calling =
  (name: string, ...args: unknown[]): Work =>
  () =>
    pb(name, ...args);

/** Each with its smaller number of rows. Ten times that is within its limit. */
export const READERS: [what: string, rows: number, prepare: (rows: number) => Work | Promise<Work>][] = [
  ["PB.GAUGE, table rows", 200, (n) => calling("GAUGE", gaugeReadings(n), GAUGE)],
  ["PB.GAUGE, table rows", 2000, (n) => calling("GAUGE", gaugeReadings(n), GAUGE)],
  ["PB.GAUGE.CALIBRATE, table rows", 100, (n) => calling("GAUGE.CALIBRATE", gaugeReadings(n), GAUGE)],
  [
    "PB.PRESSURE, rows of loads",
    1000,
    (n) => {
      const loads = table(["mass / kg", "density / kg/m3", "air density / kg/m3"], n, (k) => [1 + k / n, 7900, 1.19]);
      return calling("PRESSURE", BALANCE, loads, SITE);
    },
  ],
  [
    "PB.MASS, load lists",
    500,
    (n) =>
      calling(
        "MASS",
        massSet(20),
        table(["load"], n, (k) => [`piston, 2-${3 + (k % 17)}, ${k} mg`]),
      ),
  ],
  ["PB.MASS, weights of the set", 20, (n) => calling("MASS", massSet(n), `piston, 2-${n}`)],
  ["PB.CROSSFLOAT, readings", 500, (n) => calling("CROSSFLOAT", BALANCE, TESTER, floats(n), SITE)],
  [
    "PB.CROSSFLOAT.RESIDUALS, readings",
    100,
    (n) => {
      const readings = floats(n);
      // The same ranges again would be answered from a cache.
      return (i) => pb("CROSSFLOAT.RESIDUALS", BALANCE, TESTER, readings, [["gravity", 9.81 + 1e-7 * i]]);
    },
  ],
  [
    "PB.ISO376, forces",
    100,
    (n) => {
      const zero = Array<number>(7).fill(0);
      const [header, ...rows] = table(["force / N", "X1", "X2", "X3", "X4", "X5", "X6"], n, (k) => [
        k,
        ...[0, 1, 2, 3, 1, 3].map((lag) => (2 * k) / n + lag * 1e-5),
      ]);
      const settings = [
        ["resolution", 1e-5],
        ["machine uncertainty", "0.002 %"],
      ];
      return calling("ISO376", [header, zero, ...rows, zero], settings);
    },
  ],
  [
    "PB.FIT, points",
    1000,
    (n) =>
      calling(
        "FIT",
        table(["x"], n, (k) => [k]),
        table(["y"], n, (k) => [2 * k + Math.sin(k)]),
        [[0, 1, 2]],
      ),
  ],
  [
    "PB.FEM, profile points",
    400,
    (n) => {
      const profile = table(["z", "piston radius", "cylinder radius"], n + 1, (k) => [
        (0.04 * (k - 1)) / n,
        4.000143e-3,
        4.000683e-3 + 1e-8 * Math.sin(k),
      ]);
      const assembly = (i: number): Cells => [
        ["design", "lne-200"],
        ["viscosity factor", 1 + i * 1e-4],
      ];
      return (i) => pb("FEM", assembly(i), 2e8, profile);
    },
  ],
  [
    "A CSV file, rows",
    1000,
    (n) => {
      const bytes = Buffer.from(writeCsv(gaugeReadings(n)));
      return () => parseCsv(bytes);
    },
  ],
  [
    "An .xlsx file, rows",
    500,
    async (n) => {
      const bytes = await writeXlsx([sheetFileOf("Readings", { blocks: [valueBlock(0, 0, gaugeReadings(n))] })]);
      return () => readXlsx(bytes);
    },
  ],
];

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
