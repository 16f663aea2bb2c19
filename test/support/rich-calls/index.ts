// For each function that takes a record or a table: synthetic calls in which as much as possible matters, with the kind of
// each such argument.
import { ASSEMBLY } from "../../../src/jobs/assembly/fields";
import { KEYPOINTS } from "../../../src/jobs/assembly/keypoints";
import { PROFILE } from "../../../src/jobs/assembly/profile";
import { BALANCE } from "../../../src/jobs/common/balance-fields";
import { COMPARISON } from "../../../src/jobs/common/comparison-readings";
import { CERTIFICATE } from "../../../src/jobs/common/comparison-references";
import { CROSSFLOAT_READINGS } from "../../../src/jobs/common/crossfloat";
import { GAUGE } from "../../../src/jobs/common/gauge-fields";
import { LOAD_TABLE } from "../../../src/jobs/common/load-table";
import { MASS_SET } from "../../../src/jobs/common/mass-set";
import { SERIES } from "../../../src/jobs/common/series";
import { GAP_FLOW } from "../../../src/jobs/gap-flow/fields";
import { ISO376, ISO376_READINGS } from "../../../src/jobs/fpb/fields";
import { AIR, OWN_LAW, record, table, THERMAL, unit, UNIT, WEIGHED } from "./common";
import { DESIGN_CALLS } from "./design";
import { FLUID_CALLS } from "./fluids";
import { V1600_CALLS, V1600_IN_USE } from "./v1600";

const AROUND = [...AIR, ["height", 0.2], ["fluid", "DEHS"]];
const PISTON = [...THERMAL, ["surface tension", 0.03]];
const AREA = [
  ["A0", 1e-5, "", "10 ppm"],
  ["lambda", 8e-13],
];
const DEADWEIGHT = [...AREA, ...PISTON, ...WEIGHED];
const TRANSDUCER = [
  ["a", 500, "", "10 ppm"],
  ["b", 0.1],
  ["piston mass", 0.2],
  ["piston density", 7000],
];
const SET = table(MASS_SET, [
  ["weight", "mass", "density", "uncertainty / mg"],
  ["piston", 1, 7000, 2],
  [1, 9, 7900, 20],
  [2, 10, 7900, 20],
  [3, 10, 7900, 20],
]);
const ROUGH_SET = table(MASS_SET, SET.cells.with(0, ["weight", "mass", "density", "uncertainty / g"]));
const LOADS = table(LOAD_TABLE, [
  ["mass", "temperature"],
  [5, 21],
  [10, 23],
]);
const FLOATS = table(CROSSFLOAT_READINGS, [
  ["reference load", "test load", "test trim / g"],
  [10, 5, 0.11],
  [20, 10, 0.25],
  [30, 15, 0.31],
  [40, 20, 0.48],
]);
const LISTED = table(CROSSFLOAT_READINGS, [
  ["reference load", "test load", "test trim / g"],
  ["piston, 1", "piston, 1", 0.1],
  ["piston, 1, 2", "piston, 1, 2", 0.201],
  ["piston, 1-3", "piston, 1-3", 0.3],
]);
const crossfloat = (readings = FLOATS, set = null) => [
  record(BALANCE, DEADWEIGHT),
  record(BALANCE, [["temperature", 23], ["expansion", 2e-5], ["surface tension", 0.02], ...WEIGHED]),
  readings,
  record(BALANCE, AROUND),
  set,
  set,
];

const CYCLES = [
  [0, 0.01, 0.03, 0.02, 0.04],
  [5, 5.05, 5.12, 5.07, 5.13],
  [10, 10.11, 10.21, 10.16, 10.24],
];
const SERIES_HEADER = ["reference / bar", "rising 1", "falling 1", "rising 2", "falling 2"];
const SETTINGS = [
  ["resolution", "0.01 bar"],
  ["reference uncertainty", "0.1 %"],
  ["sequence", "B"],
  ["span", "500 bar"],
];
const JUDGED = [...SETTINGS.slice(0, 2), ["tolerance", "1.6 % of span"]];
const gauge = [table(COMPARISON, [SERIES_HEADER, ...CYCLES]), record(GAUGE, JUDGED)];
const transmitter = [
  table(COMPARISON, [
    ["reference / bar", "rising / mA", "falling / mA"],
    [0, 4.01, 4.02],
    [5, 12.03, 12.05],
    [10, 20.02, 20.03],
  ]),
  record(GAUGE, [
    ["range high", "10 bar"],
    ["output low", "4 mA"],
    ["output high", "20 mA"],
    ["output resolution", "1 uA"],
    ["reference uncertainty", "0.1 %"],
    ["tolerance", "0.3 % of span"],
  ]),
];
const RESPONSES = [
  ["reference / MPa", "rising", "falling"],
  [0, 0.0001, 0.0002],
  [25, 0.4961, 0.4963],
  [50, 0.9961, 0.9962],
];
const FPB = record(BALANCE, [...AREA, ...PISTON, ...TRANSDUCER, ...AROUND]);
const seriesOf = (heading, scale) => [
  [heading, "X1", "X2", "X3", "X4", "X5", "X6"],
  [0, 0.001, 0.001, 0.001, "", 0.001, ""],
  ...[1, 2, 3, 4, 5].map((n) => [
    scale * n,
    ...[0, 1, 2, 5, 3, 7].map((k, j) => (n === 5 && j % 2 && j > 1 ? "" : 0.2 * n + 1e-5 * k * n + 1e-5 * (n % 2))),
  ]),
  [0, 0.0011, 0.0012, "", 0.0013, "", 0.0014],
];
const byForce = [
  table(ISO376_READINGS, seriesOf("force", 100)),
  record(ISO376, [
    ["resolution", "0.01 N"],
    ["machine uncertainty", "0.002 %"],
  ]),
];
const byMass = [
  table(ISO376_READINGS, seriesOf("mass", 10)),
  record(ISO376, [["resolution", "0.01 N"], ["mass", "", "", "10 ppm"], ...WEIGHED, ...AIR]),
];

const RADII = table(PROFILE, [
  ["z / mm", "piston radius 0 / mm", "piston radius 90 / mm", "cylinder radius / mm"],
  [0, 4, 4.0001, 4.001],
  [5, 4.0002, 4.0001, 4.0011],
  [20, 4.0001, 4.0002, 4.0015],
]);
const POSED = [
  ["inlet pressure", 5e5],
  ["outlet pressure", 1e5],
  ["offset", 1e-7],
  ["offset direction", 30],
  ["tilt", 1e-5],
  ["tilt direction", 100],
];
const CORNERS = [
  ["body", "r / mm", "z / mm", "edge", "material"],
  ["piston", 0, -5, "pressure", "steel"],
  ["piston", 2.5, -5, "pressure"],
  ["piston", 2.5, 0, "gap"],
  ["piston", 2.5, 10, "free"],
  ["piston", 2.5, 15, "held"],
  ["piston", 0, 15, "free"],
  ["cylinder", 2.501, 0, "free", "alumina"],
  ["cylinder", 8, 0, "free"],
  ["cylinder", 8, 10, "held"],
  ["cylinder", 2.501, 10, "gap"],
];
const TESTER = record(BALANCE, [
  ["certificate gravity", 9.80665, "", "1 ppm"],
  ...THERMAL,
  ["mass density", 7900],
  ...AROUND,
]);
const FLAT = [
  ...DEADWEIGHT,
  ...AROUND,
  ["test mass", 5],
  ["test trim", 1e-4],
  ["test temperature", 23],
  ["test expansion", 2e-5],
  ["test mass density", 7800],
  ["test surface tension", 0.02],
];

/** The record and the other arguments of each named model. */
export const MODEL_CALLS = [
  ["pressure", record(BALANCE, [...DEADWEIGHT, ...AROUND]), 10],
  ["pressure", record(BALANCE, [...AREA, ...PISTON, ...AROUND]), "piston, 1, 2", SET],
  ["nominal pressure", TESTER, "10 bar"],
  ["crossfloat", record(BALANCE, FLAT), 10],
  ["fpb", FPB, 1],
  ["v1600", V1600_IN_USE, "100 g"],
  ["lambda", unit(), "50 MPa"],
  ["fall rate", unit(OWN_LAW), "50 MPa"],
  ["area0", record(ASSEMBLY, [...UNIT.slice(0, 4), ["conicity", 1e-5], ["fluid", "nitrogen"]]), "1 MPa"],
];

export const RICH_CALLS = [
  ["FEM", unit(), "50 MPa"],
  ["FEM", unit([["fluid", "nitrogen"]]), "5 MPa", RADII],
  ["LAMBDA", table(KEYPOINTS, [["fluid", "DEHS"], ["accuracy", 0.02], ...CORNERS]), "50 MPa"],
  ["FALLRATE", unit(OWN_LAW), "50 MPa"],
  ["PROFILE", unit(), "50 MPa"],
  ["LAME", unit()],
  ["GAP", unit([["fluid", "nitrogen"]]), "1 MPa", "1 um/s"],
  ["DESIGN", unit()],
  ["AREA0", RADII, "gas", "1 MPa", "0.1 MPa"],
  ["AREA0.SPREAD", RADII],
  [
    "GAPFLOW",
    table(PROFILE, RADII.cells.with(0, RADII.cells[0].with(2, "piston radius 180 / mm"))),
    record(GAP_FLOW, [...POSED, ...OWN_LAW]),
  ],
  [
    "GAPFLOW",
    table(
      PROFILE,
      RADII.cells.map((row) => row.toSpliced(2, 1)),
    ),
    record(GAP_FLOW, [...POSED.slice(0, 2), ["fluid", "air"], ["temperature", 22]]),
  ],
  ["PRESSURE", record(BALANCE, DEADWEIGHT), 10, record(BALANCE, AROUND)],
  ["PRESSURE", record(BALANCE, [...DEADWEIGHT, ["gravity", 9.81], ["mode", "absolute"]]), LOADS],
  [
    "PRESSURE",
    record(BALANCE, [...DEADWEIGHT, ["gravity", 9.81], ["air density", 1.17], ["height", 0.2], ["fluid density", 900]]),
    10,
  ],
  ["MASS", SET, "piston, 1-2"],
  ["LOAD", record(BALANCE, [...DEADWEIGHT, ...AROUND]), SET, "19.9 MPa"],
  ["NOMINAL", TESTER, "10 bar"],
  ["CROSSFLOAT", ...crossfloat()],
  ["CROSSFLOAT", ...crossfloat(LISTED, SET)],
  ...["CALIBRATE", "RESIDUALS", "RANGE", "MODELS", "BUDGET"].map((name) => [`CROSSFLOAT.${name}`, ...crossfloat()]),
  ["CROSSFLOAT.WEIGHTS", ...crossfloat(LISTED, ROUGH_SET), null, record(BALANCE, [["temperature", 21], ...AROUND])],
  ["GAUGE", table(SERIES, [SERIES_HEADER, ...CYCLES]), record(GAUGE, SETTINGS.slice(0, 2)), null],
  ["GAUGE", table(SERIES, [SERIES_HEADER, ...CYCLES]), record(GAUGE, [...SETTINGS.slice(0, 3), ["span", "10 bar"]])],
  ["GAUGE.CALIBRATE", ...gauge],
  ["GAUGE.CALIBRATE", ...transmitter],
  [
    "GAUGE.CALIBRATE",
    ...gauge,
    table(CERTIFICATE, [
      ["indication / bar", "error", "U (k=2)"],
      [-1, 0.001, 0.002],
      [12, 0.01, 0.004],
    ]),
  ],
  [
    "GAUGE.CALIBRATE",
    table(COMPARISON, [
      ["load", "rising / MPa", "falling / MPa"],
      [0, 0.01, 0.02],
      ["piston, 1", 9.8, 9.81],
      ["piston, 1-3", 29.9, 29.91],
    ]),
    record(GAUGE, JUDGED),
    record(BALANCE, [...AREA, ...PISTON, ...AROUND]),
    SET,
  ],
  ["FPB.FORCE", 10, record(BALANCE, [...WEIGHED, ...AIR])],
  ["FPB.PRESSURE", FPB, 1],
  ["FPB.VERIFY", table(SERIES, RESPONSES), record(GAUGE, SETTINGS.slice(0, 2)), FPB],
  ["FPB.COMPARE", table(COMPARISON, RESPONSES), record(GAUGE, JUDGED.with(2, ["tolerance", "0.1 % of reading"])), FPB],
  ["ISO376", ...byForce],
  ["ISO376", ...byMass],
  ["FPB.CALIBRATE", ...byMass],
  ...V1600_CALLS,
  ...FLUID_CALLS,
  ...DESIGN_CALLS,
  ...MODEL_CALLS.map((call) => ["BUDGET", ...call]),
];

/** These read their arguments with the very call that another's row above tries, and show a part of what that one shows. */
export const READ_ALIKE = {
  "EN.SCORE": "EN",
  "FPB.ISO376": "ISO376",
  "GAPFLOW.MAP": "GAPFLOW",
  UNCERTAINTY: "BUDGET",
  MONTECARLO: "BUDGET",
  "CROSSFLOAT.MONTECARLO": "CROSSFLOAT.BUDGET",
  "GAUGE.SUMMARY": "GAUGE.CALIBRATE",
  "GAUGE.LINES": "GAUGE.CALIBRATE",
  "GAUGE.BUDGET": "GAUGE.CALIBRATE",
  "GAUGE.MONTECARLO": "GAUGE.CALIBRATE",
};

export const cellsOf = (argument) => argument?.cells ?? argument;
