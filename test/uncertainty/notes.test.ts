import { propagate } from "../../src/uncertainty/budget";
import { measurementModel, uncertain } from "../../src/uncertainty/measured";
import { budgetNotes } from "../../src/uncertainty/notes";
import { randomSource } from "../support/random";

const flatIn = (equation, count) => {
  const inputs = Array.from({ length: count }, (_, i) => uncertain(`x${i}`, 0, 1));
  const model = measurementModel(equation, inputs);
  return [
    ...budgetNotes(model, propagate(model))
      .join()
      .matchAll(/"x(\d+)"/g),
  ].map((match) => Number(match[1]));
};

test("mixed terms of opposite signs do not hide each other", () => {
  expect(flatIn((x) => x[0] + x[1] * (x[2] - x[3]), 4)).toEqual([1, 2, 3]);
  expect(flatIn((x) => x[0] + x[1] * (x[2] - x[3] - x[4] + x[5]), 6)).toEqual([1, 2, 3, 4, 5]);
});

test("a model that has no value once all inputs have moved is still searched", () => {
  const equation = (x) => x[0] + x[1] * x[2] + 0 * Math.sqrt(2.5 - x.reduce((total, one) => total + one));
  expect(flatIn(equation, 8)).toEqual([1, 2]);
});

test("of a random quadratic form, just the inputs with a mixed term above a tenth of the uncertainty are named", () => {
  const { uniform } = randomSource(3);
  for (let trial = 0; trial < 200; trial++) {
    const count = 3 + Math.floor(12 * uniform());
    const terms = [];
    for (let i = 1; i < count; i++)
      for (let j = 1; j < i; j++)
        if (uniform() < 0.15)
          terms.push([i, j, (uniform() < 0.5 ? -1 : 1) * [0.01, 0.11, 1][Math.floor(3 * uniform())]]);
    const equation = (x) => terms.reduce((total, [i, j, size]) => total + size * x[i] * x[j], x[0]);
    const named = new Set(terms.flatMap(([i, j, size]) => (Math.abs(size) > 0.1 ? [i, j] : [])));
    expect(flatIn(equation, count)).toEqual([...named].sort((a, b) => a - b));
  }
});
