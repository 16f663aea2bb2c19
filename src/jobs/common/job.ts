import type { NamedModel } from "./model-family";
import type { SheetJob } from "./sheet-job";

/** What a job offers to the gallery of templates and to budgets. */
export interface Job {
  templates: readonly SheetJob[];
  models?: readonly NamedModel[];
}
