// The points at which a model is evaluated, and its budget at one.
import { enter } from "../../cells/account";
import { isOmitted, type Cell } from "../../cells/grid";
import { ValueRange } from "../../cells/range";
import { messageOf, placed, within } from "../../refusal";
import { propagate } from "../../uncertainty/budget";
import { groupedLines, TWO_SIGMA } from "../../uncertainty/joint";
import { budgetNotes } from "../../uncertainty/notes";
import type { Reading } from "../../units/quantity";
import type { SheetBudget } from "./budget-tables";
import { eachList } from "./load-list";
import type { JobModel, ModelFamily, WholeModel } from "./model-family";
import { checkedPressure } from "./quantities";

/** The points of `at`, each as the way to its model. A bare 0 is a point only where the quantity can be 0. */
export class Points {
  readonly range?: ValueRange;
  /** Each a load list, or a number in SI. */
  readonly values: Cell[];
  readonly models: (() => JobModel)[];

  constructor(
    private readonly family: ModelFamily,
    at: unknown,
  ) {
    if (family.point === "list") {
      const lists = isOmitted(at, "at") ? [] : eachList(at, "at", (cell, place) => ({ cell, place }));
      const given = [...lists].filter((list) => list !== undefined);
      this.values = given.map(({ cell }) => cell);
      this.models = given.map(({ cell, place }) => (): JobModel => {
        try {
          return family.at(cell);
        } catch (error) {
          // A fault of the record names its own place.
          throw /^\w+(, row \d+.*)?: /.test(messageOf(error)) ? error : placed(place, error);
        }
      });
      return;
    }
    this.range = new ValueRange({ name: "at", range: family.points ?? at, quantity: family.point });
    const readings = this.range.list().flatMap(({ reading, place }) => {
      if (reading && family.heavy) within(place(), () => checkedPressure(reading));
      return reading ?? [];
    });
    this.values = readings.map(({ value }) => value);
    this.models = readings.map((reading) => (): JobModel => this.modelAt(reading));
  }

  modelAt({ value, unit }: Reading): JobModel {
    const { heading, qualifiers } = this.range as ValueRange;
    return this.family.at(value, { heading, qualifiers, unit });
  }
}

export function budgetOf(
  { title, unit, datum, heavy, slow }: Pick<ModelFamily, "title" | "unit" | "datum" | "heavy" | "slow">,
  model: JobModel,
  probability = TWO_SIGMA,
  withNotes = true,
): SheetBudget {
  const budget = propagate(model, probability);
  const notes = withNotes ? [...(model.notes ?? []), ...budgetNotes(model, budget)] : [];
  for (const note of notes) enter(() => ({ place: "model", name: "", status: "note", value: note }));
  return { ...budget, title, unit, datum, heavy: heavy === true, slow, notes, dimensions: model.dimensions };
}

/** As on a certificate: k is 2 unless few degrees of freedom make it more, and the weights of a set are one line. */
export function wholeBudget({ model, fine, ...measurand }: WholeModel): SheetBudget {
  const whole = budgetOf(measurand, model);
  return { ...whole, fine, lines: groupedLines(model, whole) };
}
