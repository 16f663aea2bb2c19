// The one list of what the jobs offer: their templates, their models for budgets, and what they calculate in a worker.
import { AREA0_MODEL, FALL_RATE_MODEL, LAMBDA_MODEL } from "./assembly/models";
import { CUSTOM_DESIGN, DOUBLE_PISTON, LNE, MEASURED_PROFILE, OWN_UNIT } from "./assembly/templates";
import type { Job } from "./common/job";
import { crossfloatModel, crossfloatRecord } from "./crossfloat/calibration";
import { crossfloatModels, crossfloatRange, crossfloatResiduals } from "./crossfloat/tables";
import { crossfloatWeights } from "./crossfloat/weights";
import { CROSSFLOAT_MODEL } from "./crossfloat/model";
import { CROSSFLOAT } from "./crossfloat/template";
import { OWN_EQUATION } from "./equation/template";
import { FPB_CALCULATIONS } from "./fpb/calibration";
import { FPB_MODEL } from "./fpb/pressure";
import { FORCE_PRESSURE_BALANCE } from "./fpb/template";
import { gapFlow, gapFlowMap } from "./gap-flow/gap-flow";
import { GAP_FLOW_SHEET } from "./gap-flow/template";
import { GAUGE_CALCULATIONS, gaugeModel } from "./gauge/calibration";
import { GAUGE_CALIBRATION, TRANSMITTER } from "./gauge/template";
import { LOADING } from "./loading/template";
import { NOMINAL_MODEL } from "./pressure/nominal";
import { PRESSURE_MODEL } from "./common/pressure-model";
import { DESIGN_JOB } from "./design/job";
import { OIL_JOB } from "./oil/job";
import { GENERATED_PRESSURE } from "./pressure/template";
import { v1600Point } from "./v1600/calibration-point";
import { V1600_MODEL } from "./v1600/pressure";
import { V1600_CALIBRATION } from "./v1600/template";

/** In the order of the gallery. */
const JOBS: readonly Job[] = [
  { templates: [CROSSFLOAT], models: [CROSSFLOAT_MODEL] },
  { templates: [GAUGE_CALIBRATION, TRANSMITTER] },
  { templates: [GENERATED_PRESSURE], models: [PRESSURE_MODEL, NOMINAL_MODEL] },
  { templates: [LOADING] },
  {
    templates: [OWN_UNIT, MEASURED_PROFILE, LNE, DOUBLE_PISTON, CUSTOM_DESIGN],
    models: [LAMBDA_MODEL, FALL_RATE_MODEL, AREA0_MODEL],
  },
  { templates: [GAP_FLOW_SHEET] },
  DESIGN_JOB,
  OIL_JOB,
  { templates: [FORCE_PRESSURE_BALANCE], models: [FPB_MODEL] },
  { templates: [V1600_CALIBRATION], models: [V1600_MODEL] },
  { templates: [OWN_EQUATION] },
];

export const TEMPLATES = JOBS.flatMap((job) => job.templates);
export const MODELS = JOBS.flatMap((job) => job.models ?? []);

/** Models that read all the arguments of a whole calibration. */
export const WHOLE_MODELS = { crossfloat: crossfloatModel, gauge: gaugeModel };

/** Each takes its arguments as one object of cells, and gives cells. */
export const CALCULATIONS = {
  crossfloatRecord,
  crossfloatResiduals,
  crossfloatRange,
  crossfloatModels,
  crossfloatWeights,
  ...GAUGE_CALCULATIONS,
  ...FPB_CALCULATIONS,
  v1600Point,
  gapFlow,
  gapFlowMap,
};
