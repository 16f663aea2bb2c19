import { BALANCE } from "../../../src/jobs/common/balance-fields";
import { CROSSFLOAT_READINGS } from "../../../src/jobs/common/crossfloat";
import { ISO376, ISO376_READINGS } from "../../../src/jobs/fpb/fields";
import { FLOW_READINGS, V1600 } from "../../../src/jobs/v1600/fields";
import { AIR, record, table, THERMAL, WEIGHED } from "./common";

const POINT = [
  ["calibration pressure", 6000],
  ["calibration area", 1e-4, "", "20 ppm"],
  ["qc", 0.0012],
  ["alpha", 0.14],
  ["offset", 27],
];
const THROTTLES = [
  ["nozzle diameter", 0.012],
  ["throttle width", 1.6e-4],
  ["loss coefficients", 2.5],
  ["effective gap", 2e-5],
  ["laminar length", 0.01],
  ["geometric gap", 1e-5],
  ["cone half angle", 60],
  ...AIR,
];
const TAPPING = [
  ["pipe diameter", 0.002],
  ["tapping coefficient", 0.1],
];
const SUPPLIES = [[[700, 3000, 16000]], [[742, 3109, 16292]]];
const FLOWS = table(FLOW_READINGS, [
  ["pressure", "supply pressure", "flow / L/min"],
  [700, 742, 0.5],
  [3000, 3109, 1],
  [16000, 16292, 3.5],
]);
export const V1600_IN_USE = record(V1600, [...POINT, ...THERMAL, ...WEIGHED, ...AIR, ["height", 0.2]]);

export const V1600_CALLS = [
  ["V1600.AREA", record(V1600, POINT), 16000],
  ["V1600.PRESSURE", V1600_IN_USE, "100 g"],
  ["V1600.FRICTION", 6000, record(V1600, THROTTLES)],
  ["V1600.THROTTLE", 6000, "1.5 L/min", record(V1600, THROTTLES)],
  ["V1600.FLOW", 6000, "1.5 L/min", record(V1600, THROTTLES)],
  ["V1600.LINES", ...SUPPLIES, record(V1600, POINT)],
  ["V1600.MODELS", ...SUPPLIES, record(V1600, POINT)],
  ["V1600.REGIME", FLOWS, record(V1600, [...THROTTLES, ...TAPPING])],
  ["V1600.POISEUILLE", 100, record(V1600, THROTTLES)],
  ["V1600.POISEUILLE", 100, record(V1600, THROTTLES), "L/min"],
  ["V1600.TAPPING", 6166, "1.5 L/min", record(V1600, [...TAPPING, ...AIR])],
  [
    "FPB.CURVE",
    table(ISO376_READINGS, [
      ["force", "X1", "X2", "X3", "X4", "X5", "X6"],
      ...[0, 1, 2, 3, 4, 5, 0].map((step) => [100 * step, ...Array(6).fill(0.2 * step + 1e-5 * step ** 3)]),
    ]),
    record(ISO376, [
      ["resolution", 0.001],
      ["machine uncertainty", "0.002 %"],
    ]),
  ],
  [
    "V1600.CALIBRATE",
    record(BALANCE, [["A0", 1e-3, "", "10 ppm"], ...THERMAL, ...WEIGHED]),
    record(V1600, [...THERMAL, ...WEIGHED]),
    table(CROSSFLOAT_READINGS, [
      ["reference load", "test load"],
      [0.6, 0.06],
      [0.6, 0.06001],
    ]),
    record(BALANCE, [...AIR, ["height", 0.2]]),
  ],
];
