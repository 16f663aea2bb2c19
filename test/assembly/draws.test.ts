import { prepareModel } from "../../src/jobs/budgets";
import { expectNear } from "../support/expect";
import { randomSource } from "../support/random";

const ELASTIC = (width) => [
  ["piston modulus", 600, "GPa", width],
  ["cylinder modulus", 600, "GPa", width],
  ["cylinder poisson", 0.22, "", "2 %"],
];

test.each([
  ["lambda", "200 MPa", [["design", "lne-200"], ["gap", 0.27, "um", 0.02], ...ELASTIC("2.5 %")]],
  [
    "fall rate",
    "500 MPa",
    [
      ["design", "double piston"],
      ["gap", 0.8, "um", 0.05],
      ["viscosity factor", 1, "", 0.03],
    ],
  ],
  [
    "lambda",
    "50 MPa",
    [["design", "lne-200"], ["piston radius", 4, "mm", 1e-4], ["gap", 0.5, "um", 0.12], ...ELASTIC("15 %")],
  ],
  [
    "fall rate",
    "1 MPa",
    [
      ["design", "lne-200"],
      ["fluid", "He"],
      ["flow", "kinetic"],
      ["conicity", 0, "", 2e-6],
    ],
  ],
])("a draw of %s at %s is the full solve, far within its accuracy, in any order", (model, at, record) => {
  const { inputs, draw, evaluate } = prepareModel({ model, record, at }, true).model;
  const { normal } = randomSource(17);
  const draws = Array.from({ length: 60 }, () =>
    inputs.map(({ value, uncertainty }) => value + uncertainty * normal()),
  );
  const quick = draws.map((values) => draw(values));
  // A fiftieth of the default accuracy.
  expectNear(
    quick,
    draws.map((values) => evaluate(values)),
    { relative: 1e-5 },
  );
  const again = prepareModel({ model, record, at }, true).model;
  expect(draws.toReversed().map((values) => again.draw(values))).toEqual(quick.toReversed());
});
