import { ASSEMBLY } from "../../../src/jobs/assembly/fields";

/** An argument with the fields or the columns that its reader knows. */
export const record = ({ fields }, cells) => ({ fields, cells });
export const table = ({ columns }, cells) => ({ columns, cells });

export const AIR = [
  ["gravity", 9.81],
  ["air temperature", 21],
  ["air pressure", 99000],
  ["humidity", 0.4],
];
export const THERMAL = [
  ["temperature", 22],
  ["expansion", 9e-6],
  ["reference temperature", 20.5],
];
export const WEIGHED = [
  ["mass density", 7900],
  ["mass type", "conventional"],
];
export const OWN_LAW = [
  ["fluid", "custom"],
  ["density", 900],
  ["viscosity", 0.03],
  ["viscosity coefficient", 1e-8],
  ["fluid limit", 3e8],
];

export const UNIT = [
  ["design", "simple"],
  ["piston radius", 4e-3, "", 1e-8],
  ["gap", 1e-6],
  ["engagement length", 0.02],
  ["outer radius", 0.012],
  ["piston material", "steel"],
  ["cylinder modulus", 600e9],
  ["cylinder poisson", 0.2],
  ["accuracy", 0.02],
];
export const unit = (fluid = [["fluid", "DEHS"]]) => record(ASSEMBLY, [...UNIT, ...fluid]);
