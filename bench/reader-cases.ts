// Synthetic tables of any length, for each reader.
import { parseCsv, writeCsv } from "../files/csv";
import { sheetFileOf } from "../files/book";
import { readXlsx, writeXlsx } from "../files/xlsx";
import { pb } from "../scripts/formulas";
import { floatedSheet } from "./cross-float";
import { importCertificates } from "../src/jobs/import/import";
import { weightsDcc } from "./weights-dcc";
import { valueBlock } from "../src/workbook/content";

export type Work = (index: number) => unknown;
type Cells = (number | string)[][];

const table = (header: string[], count: number, row: (k: number) => Cells[number]): Cells => [
  header,
  ...Array.from({ length: count }, (_, k) => row(k + 1)),
];
const column = (heading: string, count: number, value: (k: number) => number): Cells =>
  table([heading], count, (k) => [value(k)]);
const profileOf = (count: number): Cells =>
  table(["z", "piston radius", "cylinder radius"], count + 1, (k) => [
    (0.04 * (k - 1)) / count,
    4.000143e-3,
    4.000683e-3 + 1e-8 * Math.sin(k),
  ]);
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

/** With its smaller number of rows. Ten times that is within its limit. */
type Reader = [what: string, rows: number, prepare: (rows: number) => Work | Promise<Work>];

/** What the engine itself makes of ten times the rows, with no code of ours. */
export const BARE_COPY: Reader = [
  "For comparison, a bare copy of a table, rows",
  2000,
  (n) => {
    const readings = gaugeReadings(n);
    return () => readings.map((row) => row.slice());
  },
];

export const READERS: Reader[] = [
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
      const profile = profileOf(n);
      const assembly = (i: number): Cells => [
        ["design", "lne-200"],
        ["viscosity factor", 1 + i * 1e-4],
      ];
      return (i) => pb("FEM", assembly(i), 2e8, profile);
    },
  ],
  [
    "PB.GAUGE.CALIBRATE, rows of a reference gauge's certificate",
    100,
    (n) => {
      const certificate = table(["indication / kPa", "error / Pa", "U (k = 2) / Pa"], n, (k) => [
        (100 * k) / n,
        Math.sin(k),
        5,
      ]);
      return calling("GAUGE.CALIBRATE", gaugeReadings(100), GAUGE.slice(0, 1), certificate);
    },
  ],
  [
    "PB.GAUGE.CALIBRATE, readings in the order of time",
    100,
    (n) => {
      const at = (k: number): number => 10 * (((k - 1) % 10 < 5 ? (k - 1) % 10 : 9 - ((k - 1) % 10)) + 1);
      return calling(
        "GAUGE.CALIBRATE",
        table(["reference / kPa", "reading"], n, (k) => [at(k), at(k) + 0.01 * Math.sin(k)]),
        GAUGE,
      );
    },
  ],
  [
    "PB.PRESSURE, loads with a column of units and a blank column",
    1000,
    (n) =>
      calling(
        "PRESSURE",
        BALANCE,
        table(["mass", "unit", "mass type"], n, (k) => [1000 + k, "g", ""]),
        SITE,
      ),
  ],
  ["PB.CONVERT, values", 5000, (n) => calling("CONVERT", table(["p"], n, (k) => [k]).slice(1), "psi", "bar")],
  [
    "PB.CROSSFLOAT.FIT, points",
    1000,
    (n) =>
      calling(
        "CROSSFLOAT.FIT",
        column("p / kPa", n, (k) => k),
        column("A / mm2", n, (k) => 10 + 1e-5 * Math.sin(k)),
      ),
  ],
  [
    "PB.FPB.FIT, points",
    1000,
    (n) =>
      calling(
        "FPB.FIT",
        column("response", n, (k) => (2 * k) / n),
        column("force / N", n, (k) => (1000 * k) / n + 1e-4 * Math.sin(k)),
      ),
  ],
  [
    "PB.V1600.FIT, points",
    1000,
    (n) =>
      calling(
        "V1600.FIT",
        column("p / Pa", n, (k) => 100 + k),
        column("supply / Pa", n, (k) => 130 + 1.018 * k + 0.01 * Math.sin(k)),
      ),
  ],
  [
    "PB.V1600.REGIME, readings",
    1000,
    (n) =>
      calling(
        "V1600.REGIME",
        table(["pressure", "flow / L/min"], n, (k) => [3000 + k, 1.2 + 1e-4 * k]),
        [
          ["D0", "12 mm"],
          ["H", "0.17 mm"],
        ],
      ),
  ],
  [
    "PB.OIL.RESIDUALS, rows of an oil's table",
    50,
    (n) => (i) =>
      pb(
        "OIL.RESIDUALS",
        table(["p / MPa", "density", "viscosity / mPa s"], n, (k) => {
          const p = (200 * (k - 1)) / n;
          return [p, 860 + 1e-5 * i + 0.5 * p - 6e-4 * p * p, 20 * Math.exp(0.014 * p)];
        }),
      ),
  ],
  ["PB.AREA0, profile points", 2000, (n) => calling("AREA0", profileOf(n - 1))],
  [
    "PB.GAPFLOW, profile points",
    400,
    (n) => {
      const profile = profileOf(n);
      return (i) =>
        pb("GAPFLOW", profile, [
          ["fluid", "nitrogen"],
          ["inlet pressure", 2e5 + i],
          ["outlet pressure", 1e5],
        ]);
    },
  ],
  [
    "PB.GAP, fall rates",
    10,
    (n) => (i) =>
      pb(
        "GAP",
        "lne-200",
        column("p / MPa", n, (k) => 2 + (k + 1e-3 * i) / n),
        column("fall rate / um/s", n, (k) => 0.0152 * (1 + k / n / 2)),
      ),
  ],
  [
    "PB.UNCERTAINTY, points",
    1000,
    (n) =>
      calling(
        "UNCERTAINTY",
        "pressure",
        [...BALANCE, ["gravity", 9.81, "", "2 ppm", 2]],
        column("mass / kg", n, (k) => 1 + k / n),
      ),
  ],
  [
    "PB.SECTION, rows of standards",
    1000,
    (n) =>
      calling(
        "SECTION",
        table(["[Site]", "Room 0", ""], n - 1, (k) => (k % 2 ? ["gravity", 9.81] : ["[Site]", `Room ${k}`])),
        "Room 2",
      ),
  ],
  [
    "PB.JOB, readings on a cross-float's sheet",
    100,
    (n) => {
      const { changed, standards } = floatedSheet(n);
      return () => pb("JOB", "cross-float", changed(), standards, "report");
    },
  ],
  [
    "A digital certificate, weights",
    20,
    (n) => {
      const files = [{ name: "weights.xml", bytes: Buffer.from(weightsDcc(n)) }];
      return () => importCertificates({ files });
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
