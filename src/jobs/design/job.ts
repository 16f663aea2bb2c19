import type { Job } from "../common/job";

export const DESIGN_JOB: Job = { templates: [] };
