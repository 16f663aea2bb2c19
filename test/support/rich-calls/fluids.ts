import { FLUID_FIELDS } from "../../../src/jobs/common/fluid";
import { OWN_LAW, record } from "./common";

export const FLUID_CALLS = [
  ["DENSITY", record({ fields: FLUID_FIELDS }, OWN_LAW), "100 MPa"],
  ["VISCOSITY", record({ fields: FLUID_FIELDS }, OWN_LAW), "100 MPa"],
];
