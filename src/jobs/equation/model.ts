// A measurement equation of the user's own.
import { isOmitted, toGrid } from "../../cells/grid";
import type { SheetRecord } from "../../cells/record";
import { placeOf, type Entry } from "../../cells/record-entry";
import type { Fields } from "../../cells/record-kind";
import { writeRecord } from "../../cells/record-writer";
import { refuse, show, within } from "../../refusal";
import { standardUncertainty } from "../../uncertainty/distribution";
import { compileExpression, type Expression } from "../../uncertainty/expression";
import { measurementModel, valueOf, type Estimate } from "../../uncertainty/measured";
import { NOT_USED } from "../../uncertainty/notes";
import { fits, isKelvin, type Unit } from "../../units/unit";
import { listInputs, withNotes, type ModelFamily, type PointSource } from "../common/model-family";
import { ANY } from "../common/quantities";
import { onItsScale, readInputs } from "./inputs";

type Inputs = SheetRecord<Fields>;

/** The input for each name of the expression. Case and underscores are forgiven only while that leaves no doubt. */
function resolve(expression: Expression, record: Inputs, models: readonly string[]): string[] {
  const { vocabulary } = record.kind;
  const names = expression.names.map(
    (name) =>
      vocabulary.spelled(name) ??
      refuse(
        `model: ${show(name)} is not an input of the record${vocabulary.nearest(name) ? `; did you mean "${vocabulary.nearest(name)}"?` : "."} ` +
          `The built-in models are ${models.join(", ")}.`,
      ),
  );
  names.forEach((name, i) => {
    const first = names.indexOf(name);
    if (first < i)
      refuse(
        `model: "${expression.names[first]}" and "${expression.names[i]}" would both be the input "${name}". Spell them alike, or add the missing row.`,
      );
  });
  const namesake = expression.names.find((name) => /^(pi|π)$/.test(name));
  if (namesake)
    refuse(`model: ${namesake} could be the number or the input. Give the input another name, such as p_in.`);
  const lookalike =
    expression.hasPi && vocabulary.names.find((name) => /^(pi|π)$/i.test(name) && !names.includes(name));
  if (lookalike)
    refuse(
      `model: pi could be the number or the input "${lookalike}". Give the input another name, or write pi() for the number.`,
    );
  return names;
}

/** The input that `at` stands for: the one that its heading names, else the only one, else the only one with no value. */
function pointName(record: Inputs, names: readonly string[], heading: string | undefined): string {
  const named = heading === undefined ? undefined : record.kind.vocabulary.spelled(heading);
  if (named !== undefined && !names.includes(named))
    refuse(`at: its heading names "${named}", which the expression does not hold.`);
  const candidates = [
    names.filter((name) => name === named),
    names,
    names.filter((name) => !record.has(name)),
    names.filter((name) => record.peek(name) === 0),
  ].find((list) => list.length === 1);
  return (
    candidates?.[0] ??
    refuse(
      "at: it is not clear which input these values are for. Head the range with the input's name, or leave only that input's value blank.",
    )
  );
}

/** A bare point is in SI. Beside a row in another unit, that must be believable. */
function checkPoint({ name, value, unit, uncertainty }: Entry, point: number, given: Unit | undefined): void {
  if (given && unit && !fits(given, unit.symbol) && !fits(unit, given.symbol))
    refuse(`at: ${show(given.symbol)} does not go with the ${show(unit.symbol)} of "${name}".`);
  if (given && unit && given.icePoint + unit.icePoint > 0 && isKelvin(given) !== isKelvin(unit) && !given.difference)
    refuse(
      `at: it is in ${given.symbol}, but "${name}" is in ${unit.symbol}. An expression keeps each on its own scale.`,
    );
  if (given || !unit || unit.factor === 1 || point === 0) return;
  const away = (size: number): number => Math.abs(Math.log(Math.abs(point / size)));
  const width = uncertainty ? standardUncertainty(uncertainty, point) : 0;
  const isLikelier =
    typeof value === "number" && value !== 0
      ? away(value / unit.factor) < away(value)
      : width > Math.abs(point) ||
        Math.abs(point) < unit.factor / 100 ||
        (Math.abs(point) > unit.factor * 1e5 && unit.factor < 1);
  if (isLikelier || unit.icePoint !== 0)
    refuse(
      `at: the bare ${show(point)} would be in SI, but "${name}" is in ${unit.symbol}. Give the unit, in the cell or in a heading.`,
    );
}

/** A relative uncertainty vanishes on a pure number that is 0, where it is nearly always meant as an amount. */
function checkVanishing({ name, value, unit, uncertainty, ...place }: Entry): void {
  if (value === 0 && uncertainty?.relative && !uncertainty.absolute && !unit?.dimension)
    refuse(
      `${placeOf(place)}: "${name}" is 0, so a relative uncertainty would vanish. If it is an amount, give the value the same unit, such as "0 ppm".`,
    );
}

const isLevel = (unit: Unit | undefined): boolean =>
  unit !== undefined && fits(unit, "K") && !unit.difference && !isKelvin(unit);

/** Whether the result stays as it is when all the temperatures move together. */
function isDifference(
  expression: Expression,
  values: readonly number[],
  units: readonly (Unit | undefined)[],
): boolean {
  if (!units.some(isLevel)) return units.some((unit) => unit?.difference);
  const change =
    expression.evaluate(values.map((value, i) => value + Number(isLevel(units[i])))) - expression.evaluate(values);
  return Math.abs(change) < 0.5;
}

/** @param models The names of the built-in models, for a message. */
export function expressionFamily(
  text: string,
  range: unknown,
  at: unknown,
  table: unknown,
  models: readonly string[],
): ModelFamily {
  if (!isOmitted(table, "table")) refuse("table: an expression takes none.");
  const record = readInputs(range, within("model", () => compileExpression(text, () => true)).names);
  const expression = compileExpression(text, (name) => record.kind.vocabulary.names.includes(name));
  const names = resolve(expression, record, models);
  const idle = [...record.entries.keys()].filter((name) => !names.includes(name));
  record.pass(idle, "The expression does not hold it.");
  const unused = idle.filter((name) => record.entries.get(name)?.uncertainty).map((name) => `"${name}"`);
  const used = record.withRows(
    record.rows.filter(({ name }) => names.includes(name)),
    record.correlations.filter(({ first, second }) => names.includes(first) && names.includes(second)),
  );

  // An input's name is no unit, even if it looks like one.
  const cells = toGrid(at, "at");
  const headed = cells.flat().length > 1 && names.includes(cells[0][0] as string) ? (cells[0][0] as string) : undefined;
  let point: { name: string; value: number; unit?: Unit } | undefined;
  const readPoint = (value: number, source?: PointSource): typeof point => {
    const name = pointName(record, names, headed ?? source?.heading);
    const entry = used.entries.get(name);
    if (entry) checkPoint(entry, value, source?.unit);
    return { name, ...within("at", () => onItsScale(name, value, source?.unit)) };
  };
  return {
    title: "Result",
    point: ANY,
    points: headed === undefined ? undefined : cells.with(0, cells[0].with(0, "point")),
    at: (value, source) => {
      point = typeof value === "number" ? readPoint(value, source) : undefined;
      const values = names.map((name): Estimate => {
        if (name === point?.name) return used.at(name, point.value);
        if (!used.has(name)) refuse(`record: "${name}" has no value.`);
        checkVanishing(used.entries.get(name) as Entry);
        return used.estimate(name);
      });
      const units = names.map(
        (name) => (name === point?.name ? point.unit : undefined) ?? used.entries.get(name)?.unit,
      );
      const model = measurementModel(
        ({ values }: { values: number[] }) => expression.evaluate(values),
        { values },
        listInputs(used),
      );
      record.close();
      const notes =
        unused.length > 0 ? [`${NOT_USED} ${unused.join(", ")}, so that uncertainty counts for nothing.`] : [];
      const dimensions = {
        units: units.flatMap((unit) => unit?.symbol ?? []),
        isDifference: isDifference(expression, values.map(valueOf), units),
      };
      return withNotes({ ...model, notes, dimensions }, used);
    },
    snapshot: (writing) => {
      if (!point) return { record: writeRecord(used, writing) };
      const { name, value, unit } = point;
      const rows = used.rows.map((row) =>
        row.name === name ? { ...row, value, unit: unit ?? row.unit, used: true } : row,
      );
      return {
        record: writeRecord(used.withRows(rows), writing),
        at: writing?.essence ? undefined : [[name], [value]],
      };
    },
  };
}
