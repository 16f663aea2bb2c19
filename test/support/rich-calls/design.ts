import { MEASUREMENTS } from "../../../src/jobs/design/measurements";
import { table, unit } from "./common";

const MEASURED = table(MEASUREMENTS, [
  [
    "pressure / MPa",
    "fall rate / um/s",
    "fall rate uncertainty / um/s",
    "effective area / mm2",
    "effective area uncertainty / ppm",
  ],
  [50, 13, 1, 50.281, 100],
]);

export const DESIGN_CALLS = [
  ["IDENTIFY", unit(), MEASURED, "gap"],
  ["IDENTIFY.RESIDUALS", unit().cells, MEASURED, "gap"],
];
