import { ASSEMBLY } from "../../../src/jobs/assembly/fields";
import { BALANCE } from "../../../src/jobs/common/balance-fields";
import { FLUID_FIELDS } from "../../../src/jobs/common/fluid-fields";
import { OIL_TABLE } from "../../../src/jobs/common/oil-table";
import { LONE_FLUID } from "../../../src/jobs/common/fluid-argument";
import { AIR, OWN_LAW, record, table, THERMAL, UNIT, WEIGHED } from "./common";

const DATA_SHEET = [
  ["density at 15 °C", 865],
  ["fluid expansion", 7e-4],
  ["bulk modulus", 1.8e9],
  ["viscosity at 40 °C", 22e-6],
  ["viscosity at 100 °C", 4.3e-6],
  ["viscosity coefficient", 2e-8],
  ["fluid limit", 1e8],
];
const WARM_DEHS = [
  ["fluid", "DEHS"],
  ["fluid expansion", 8e-4],
  ["viscosity temperature coefficient", 0.04],
];
const ROWS = table(OIL_TABLE, [
  ["pressure / MPa", "density", "viscosity"],
  [0, 860, 0.02],
  [50, 885, 0.05],
  [100, 905, 0.11],
]);

export const FLUID_CALLS = [
  ["DENSITY", record({ fields: FLUID_FIELDS }, OWN_LAW), "100 MPa"],
  ["VISCOSITY", record({ fields: FLUID_FIELDS }, OWN_LAW), "100 MPa"],
  ["DENSITY", record({ fields: FLUID_FIELDS }, DATA_SHEET), "100 MPa", 23],
  ["VISCOSITY", record({ fields: FLUID_FIELDS }, DATA_SHEET), "100 MPa", 23],
  ["VISCOSITY", record({ fields: FLUID_FIELDS }, WARM_DEHS), "100 MPa", 23],
  ["OIL", record(LONE_FLUID, DATA_SHEET), 23],
  ["OIL", ROWS],
  ["OIL.RESIDUALS", ROWS],
  ["GAP", record(ASSEMBLY, [...UNIT, ...DATA_SHEET, ["temperature", 23]]), "10 MPa", "1 um/s"],
  ["PRESSURE", record(BALANCE, [["A0", 1e-5], ...THERMAL, ...WEIGHED, ...AIR, ["height", 0.2], ...DATA_SHEET]), 10],
];
