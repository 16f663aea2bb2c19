import type { ResultGrid } from "../cells/grid";
import { readAssemblyInput } from "../jobs/assembly/input";
import { pressureAcross, readPressures } from "../jobs/assembly/pressures";
import { writeProfile } from "../jobs/assembly/profile";
import { assemblyOf } from "../jobs/assembly/unit";
import { writeAssembly } from "../jobs/assembly/writer";
import { prepareModel } from "../jobs/budgets";
import { readBounds, writeBounds } from "../jobs/design/bounds";
import { storable, type RunInputs, type RunRequest } from "./run";

function inSI({ kind, settings, inputs: { record, at, table } }: RunRequest, essence: boolean): RunInputs<ResultGrid> {
  if (kind === "Monte Carlo") {
    const { family, model } = prepareModel({ model: settings.model, record, at, table });
    model.evaluate(model.inputs.map((input) => input.value));
    return family.snapshot({ essence: essence ? "with uncertainties" : undefined });
  }
  const input = readAssemblyInput(record, kind === "optimisation" ? undefined : table);
  const pressures = readPressures(at, pressureAcross(assemblyOf(input)));
  return {
    record: writeAssembly(input, { essence: essence ? "values" : undefined }),
    at: [["Pressure / Pa"], ...pressures.map((p) => [p])],
    table: kind === "optimisation" ? writeBounds(readBounds(table)) : input.measured && writeProfile(input.measured),
  };
}

function stored(inputs: RunInputs<ResultGrid>): RunInputs<ResultGrid> {
  return Object.fromEntries(Object.entries(inputs).map(([name, grid]) => [name, grid && storable(grid)]));
}

/** The inputs of a run in SI, with nothing left to a default. A run is computed from these, so that it can be repeated from them. */
export function snapshot(request: RunRequest): RunInputs<ResultGrid> {
  return stored(inSI(request, false));
}

/** Just what the result of a run depends on, in one spelling. Two requests with the same essence give the same result. */
export function essence(request: RunRequest): RunInputs<ResultGrid> {
  return stored(inSI(request, true));
}
