import type { Job } from "../common/job";

export const OIL_JOB: Job = { templates: [] };
