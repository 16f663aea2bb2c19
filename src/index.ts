// The solver core. Everything is in SI units, with temperatures in °C. A bad input throws a Refusal.
export { DEFAULT_SETTINGS, type Assembly, type Part } from "./assembly/assembly";
export type { GapResult } from "./assembly/characteristics";
export {
  doublePiston500,
  lne200,
  plainUnit,
  type Dimensions,
  type DoublePistonDimensions,
  type OuterWall,
} from "./assembly/designs";
export type { DesignPerformance } from "./assembly/design-performance";
export {
  type Identification,
  type IdentificationProblem,
  type Observation,
  type UnitMeasurement,
  type Unknown,
} from "./assembly/identification";
export { identifyUnit } from "./assembly/identify";
export { optimiseDesign, type DesignProblem, type DesignVariable, type OptimisedDesign } from "./assembly/optimise";
export { area0Equation, femModel, type LoadedUnit, type RigidGap } from "./assembly/equations";
export { gapFromFallRate, lameLambda, radiiFromArea } from "./assembly/estimates";
export { AssemblyModel, type AssemblyResult } from "./assembly/model";
export { buildAssembly, type BuiltInShape, type PistonCylinderUnit, type WallShifts } from "./assembly/unit";
export { airDensity } from "./balance/air-density";
export { fitArea, type AreaModel } from "./balance/area-fit";
export {
  areaAt,
  calibrationEquation,
  calibrationModel,
  type AreaCoefficients,
  type CrossfloatSeries,
} from "./balance/calibration";
export { crossfloatArea, crossfloatEquation, type CrossfloatPoint, type FloatedArea } from "./balance/crossfloat";
export { pressureEquation, type LoadedBalance, type PistonState, type PressureBalance } from "./balance/equation";
export { normalGravity } from "./balance/gravity";
export { weightInAir, type Load, type StatedLoad } from "./balance/load";
export { loadPlanner, type ChosenLoad, type Trimming } from "./balance/loading";
export type { Weight } from "./balance/mass-set";
export { nominalEquation, type MarkedLoad } from "./balance/nominal";
export { generatedPressure, requiredForce, type Balance, type Conditions } from "./balance/pressure";
export type { MoistAir, Mode, Surroundings } from "./balance/surroundings";
export type { Transducer, TransducerReading } from "./balance/transducer";
export type { Material } from "./fem/body";
export type { Fit, FitOptions } from "./fitting/least-squares";
export { fitPowers } from "./fitting/polynomial";
export { fpbEquation, type FpbReading } from "./fpb/equation";
export { evaluateIso376, type Iso376Calibration, type Iso376Result } from "./fpb/iso376";
export type { Annulus, PistonPose, RoundWall } from "./gap/annulus";
export type { FlowModel } from "./gap/flow";
export { reducedFlowRate } from "./gap/poiseuille";
export { rigidFlow, type GapMap, type RigidFlow, type RigidFlowResult } from "./gap/rigid-flow";
export { createChannel, type Channel } from "./gap/channel";
export { dadsonArea, type GasPressures } from "./gap/dadson";
export type { GapProfile } from "./gap/generatrices";
export type { Wall } from "./gap/wall";
export { deviationEquation, widthCorrections, type GaugeComparison, type GaugeWidths } from "./gauge/equation";
export { calibrateGauge, type Cycle, type GaugePoint, type GaugeSetup } from "./gauge/series";
export { readAssembly } from "./jobs/assembly/unit";
export { optimiseAssembly } from "./jobs/design/optimise-assembly";
export { LIMITS } from "./limits";
export type { Fluid } from "./materials/fluid";
export { namedFluid, type FluidName } from "./materials/fluids";
export { fitDensity, fitViscosity } from "./materials/liquid-fit";
export { dataSheetViscosity, type ThermalLaw } from "./materials/liquid-temperature";
export { liquid, type LiquidLaw } from "./materials/liquids";
export type { Medium } from "./materials/medium";
export { SOLIDS } from "./materials/solids";
export { isRefusal, Refusal } from "./refusal";
export { propagate, type Budget } from "./uncertainty/budget";
export { assessConformity, type Conformity, type DecisionRule, type Verdict } from "./uncertainty/conformity";
export { measurandOf, propagateJoint, type JointBudget } from "./uncertainty/joint";
export { drawModel, type Draws } from "./uncertainty/draws";
export {
  following,
  measurementModel,
  uncertain,
  Uncertain,
  valuesOf,
  type Correlation,
  type Estimate,
  type Measured,
  type ModelOptions,
} from "./uncertainty/measured";
export type { Input, MeasurementModel } from "./uncertainty/model";
export { summariseDraws, type MonteCarloResult } from "./uncertainty/monte-carlo";
export { budgetNotes } from "./uncertainty/notes";
export { fromSI, parseUnit, toSI, type Unit } from "./units/unit";
export { v1600Area, v1600Pressure, type CalibrationPoint } from "./v1600/area";
export { v1600Equation, type LoadedV1600, type V1600 } from "./v1600/equation";
export { characteristics as v1600Characteristics } from "./v1600/similarity";
export { idealSupply, similarDevice, throttleRatio, type SimilarDevice } from "./v1600/supply";
export {
  compressibleJetSpeed,
  geometricGap,
  laminarMassFlow,
  tappingCorrection,
  transitionReynolds,
} from "./v1600/throttle";
export { VERSION } from "./version";
