// Finds the model that a formula names, and evaluates it.
import { Cache } from "../cache";
import { openAccount } from "../cells/account";
import { broadcast } from "../cells/broadcast";
import { toGrid, type ResultGrid } from "../cells/grid";
import { readText } from "../cells/range";
import { finite } from "../cells/results";
import { Vocabulary } from "../cells/vocabulary";
import { checkLimit } from "../limits";
import { refuse } from "../refusal";
import { drawModel, type Draws } from "../uncertainty/draws";
import type { Reading } from "../units/quantity";
import { readProbability, resultUnit, type ModelArguments, type SheetBudget } from "./common/budget-tables";
import { eachList } from "./common/load-list";
import type { JobModel, ModelFamily, WholeModel } from "./common/model-family";
import { budgetOf, Points, wholeBudget } from "./common/points";
import { expressionFamily } from "./equation/model";
import { MODELS, WHOLE_MODELS } from "./list";

const NAMES = new Vocabulary(Object.fromEntries(MODELS.map(({ name, aliases }) => [name, aliases])));

/** The built-in model that a text names. Any other text is an expression. */
export function modelName(text: string): string | undefined {
  return /[*()]/.test(text) ? undefined : NAMES.spelled(text);
}

function readFamily({ model, record, at, table }: ModelArguments): ModelFamily {
  const text = readText(model, "model") ?? refuse("model: name a model, or give an expression.");
  const named = MODELS.find(({ name }) => name === modelName(text));
  return named ? named.read(record, table) : expressionFamily(text, record, at, table, NAMES.names);
}

interface Prepared {
  family: ModelFamily;
  model: JobModel;
}

const prepared = new Cache<string, Prepared>(4);

/** The model at its one point. It is kept, since a Monte Carlo run comes back for it with each batch of draws. */
export function prepareModel(args: ModelArguments, fresh = false): Prepared {
  const prepare = (): Prepared => {
    const family = readFamily(args);
    const [model = (): JobModel => family.at(), ...more] = new Points(family, args.at).models;
    if (more.length > 0) refuse("at: give one point. PB.UNCERTAINTY takes a range of them.");
    return { family, model: model() };
  };
  const key = JSON.stringify((["model", "record", "at", "table"] as const).map((name) => toGrid(args[name], name)));
  return fresh ? prepare() : prepared.get(key, prepare);
}

/** A model by its name and record, or one result of a whole calibration by that job's arguments. */
export type ModelRequest =
  | ModelArguments
  | {
      [Job in keyof typeof WHOLE_MODELS]: { job: Job; args: Parameters<(typeof WHOLE_MODELS)[Job]>[0] };
    }[keyof typeof WHOLE_MODELS];

const wholes = new Cache<string, WholeModel>(2);

function wholeModel({ job, args }: Exclude<ModelRequest, ModelArguments>, fresh = false): WholeModel {
  const read = (): WholeModel => WHOLE_MODELS[job](args as never);
  return fresh ? read() : wholes.get(JSON.stringify([job, args]), read);
}

export function budget(request: ModelRequest & { coverage?: unknown }): SheetBudget {
  if ("job" in request) return wholeBudget(wholeModel(request, openAccount() !== undefined));
  const { family, model } = prepareModel(request, openAccount() !== undefined);
  return budgetOf(family, model, readProbability(request.coverage), true);
}

export function draws(request: ModelRequest & { seed: number; first: number; end: number }): Draws {
  const { model } = "job" in request ? wholeModel(request) : prepareModel(request);
  return drawModel(model, request.seed, request.first, request.end);
}

export function uncertainty(args: ModelArguments & { units?: unknown }): ResultGrid {
  const family = readFamily(args);
  // An uncertainty is a difference, so it has no datum.
  const { symbol, factor } = resultUnit({ unit: family.unit }, args.units);
  const shown = (model: JobModel): number => {
    const budget = budgetOf(family, model, 0.95, openAccount() !== undefined);
    resultUnit({ ...budget, datum: undefined }, args.units);
    return finite(budget.uncertainty / factor, "Uncertainty");
  };
  const points = new Points(family, args.at);
  checkLimit(points.models.length, family.heavy ? "pressuresPerSolve" : "budgetPoints", "points");
  if (points.models.length === 0) return [[shown(family.at())]];
  if (!points.range)
    return Array.from(
      eachList(args.at, "at", (cell) => shown(family.at(cell))),
      (value) => [value ?? ""],
    );
  const title = symbol ? `Uncertainty / ${symbol}` : "Uncertainty";
  return broadcast([points.range], { title }, (_, [reading]) => shown(points.modelAt(reading as Reading)));
}
