// What a fit of a unit to its measurements takes and gives.
import type { Budget } from "../uncertainty/budget";
import type { Input } from "../uncertainty/model";
import type { Assembly } from "./assembly";
import type { Prediction } from "./fixed-meshes";

/** A measured value and its standard uncertainties, in SI. */
export interface Observation {
  value: number;
  /** Independent of all other rows. Give it for all values of a kind, or for none: their scatter then stands for it. */
  uncertainty?: number;
  /** Of an error that all values of its kind share, such as that of a cross-float's reference. */
  commonUncertainty?: number;
}

export interface UnitMeasurement {
  /** In Pa above the outlet. */
  pressure: number;
  /** The standard uncertainty of an error that all pressures share, in Pa. */
  pressureUncertainty?: number;
  /** In m/s. */
  fallRate?: Observation;
  /** In m². */
  area?: Observation;
}

/** In SI. */
export interface Unknown {
  name: string;
  start: number;
  lower?: number;
  upper?: number;
  /** What a large change is, for one that may be 0 or negative. Without it the unknown is positive, and moves by factors. */
  scale?: number;
  /** Set it for a taper, whose two signs can fit almost alike: the fit then starts from 0 and from the other sign too. */
  eitherSign?: boolean;
}

export interface IdentificationProblem {
  /** The assembly for values of the unknowns and the fixed inputs, by their names. It may refuse. */
  assembly(values: Readonly<Record<string, number>>): Assembly;
  unknowns: readonly Unknown[];
  measurements: readonly UnitMeasurement[];
  /** The inputs that are not fitted and have an uncertainty. */
  fixed?: readonly Input[];
  /** Pairs of those by name, with their correlation coefficient. */
  correlations?: readonly (readonly [string, string, number])[];
}

export type MeasuredKind = keyof Prediction;

export interface FitResidual {
  /** The index of its measurement. */
  row: number;
  kind: MeasuredKind;
  measured: number;
  fitted: number;
  /** The standard uncertainty that it was weighted with: its own, or that from the scatter. Absent if there is neither. */
  uncertainty?: number;
}

export interface Identification {
  /** Of the unknowns, in their order. */
  values: number[];
  /** One for each unknown, at 95.45 %. Absent if values without an uncertainty are too few to have a scatter. */
  budgets?: Budget[];
  /** Of each unknown with the unknowns, and then with the fixed inputs. Absent with the budgets. */
  correlation?: number[][];
  /** Values of the unknowns, well apart from these, that fit about as well. */
  alternative?: number[];
  residuals: FitResidual[];
  dof: number;
  /** Only if all values have an uncertainty of their own. */
  chiSquared?: number;
  /** The same, if the fixed inputs and the common errors may move within their uncertainties. It has the same dof. */
  wholeChiSquared?: number;
  /** The relative standard deviation of each kind of value that came without uncertainties. */
  scatter: Partial<Record<MeasuredKind, number>>;
}

export const KIND_NAMES = { fallRate: "fall rate", area: "effective area" } as const;
export const KINDS = ["fallRate", "area"] as const;
