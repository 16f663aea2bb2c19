import { entry, pb } from "../../scripts/formulas";
import { instability } from "../../src/uncertainty/adaptive";
import { propagate } from "../../src/uncertainty/budget";
import { measurementModel, uncertain } from "../../src/uncertainty/measured";
import { shownVerdict, summariseDraws } from "../../src/uncertainty/monte-carlo";
import { expectNear } from "../support/expect";
import { longTest } from "../support/long";
import { randomSource } from "../support/random";

const run = (model, record, draws = "adaptive", coverage = null) =>
  pb("MONTECARLO", model, record, null, null, draws, 1, coverage);
const noteOf = (table) => table.find(([name]) => name === "Draws")[2];

test("the instability of normal draws is that of their outer quantiles", () => {
  const { normal } = randomSource(5);
  // The variance of a quantile is p (1 − p)/(n f²), and the density f at the 2.5 % point is 0.05845.
  const expected = (2 * Math.sqrt((0.025 * 0.975) / 200_000)) / 0.05845;
  expectNear(instability(Float64Array.from({ length: 200_000 }, normal), 2000, 0.95), expected, { relative: 0.2 });
});

test("a sum of normal inputs is found valid, and is the run of that many draws", async () => {
  const record = [
    ["a", 1, "", 1],
    ["b", 2, "", 1],
  ];
  const table = await run("a + b", record);
  expect(entry(table, "First-order result")).toBe("valid");
  expect(noteOf(table)).toMatch(/decided\. The results are stable/);
  expectNear(entry(table, "Symmetric interval, high"), 3 + 1.959964 * Math.SQRT2, { absolute: 0.05 });
  const fixed = await run("a + b", record, entry(table, "Draws"));
  expect(fixed.map((row) => row[1])).toEqual(table.map((row) => row[1]));
});

test("a slight curvature that 10 000 draws leave undecided is decided", async () => {
  // The ends of exp(x) are off by (1.96 u)²/2 = 0.0012, against a tolerance of 0.0005.
  const record = [["x", 0, "", 0.025]];
  expect(entry(await run("exp(x)", record, 10_000), "First-order result")).toBe("undecided");
  expect(entry(await run("exp(x)", record), "First-order result")).toBe("not valid");
});

describe("draws whose ends lie just at the tolerance", () => {
  // For u = 9 the tolerance is 0.05 with two digits and 0.5 with one. With 100 000 draws an end scatters by 0.08.
  const budget = propagate(measurementModel(({ x }) => x, { x: uncertain("x", 0, 9) }));
  const { normal } = randomSource(11);
  const values = Float64Array.from({ length: 100_000 }, () => 0.05 + 9 * normal());

  const verdictOf = (values) => shownVerdict(summariseDraws({ values, batchSize: 10_000 }, budget));

  test("are valid to one digit", () => {
    expect(verdictOf(values)).toBe("valid to one digit");
  });

  test("are never valid once one has failed, or they are further off than their scatter", () => {
    expect(verdictOf(values.with(7, NaN))).toBe("undecided");
    expect(verdictOf(values.map((y) => y + 0.5))).toBe("not valid");
  });
});

test("a run in which draws fail does not call its verdict decided", async () => {
  // The root is next to nothing, and fails beyond 3.5 standard uncertainties.
  const table = await run("x + 1e-9 * sqrt(x)", [["x", 3.5, "", 1]]);
  expect(entry(table, "First-order result")).toBe("undecided");
  expect(noteOf(table)).toMatch(/while some fail/);
});

longTest("the LNE unit's lambda is decided", async () => {
  const moduli = ["piston", "cylinder"].map((body) => [`${body} modulus`, 628, "GPa", "2.5 %"]);
  const table = await pb("MONTECARLO", "lambda", [["design", "lne-200"], ...moduli], "200 MPa", null, "adaptive");
  // Lambda goes as 1/E, which moves both ends by about (1.96 × 2.5 %)² λ = 0.019e-13, against a tolerance of 0.005e-13.
  expect(entry(table, "First-order result")).toBe("not valid");
});

test("other words, and a coverage that needs more than the limit, are refused", async () => {
  await expect(run("a", [["a", 1, "", 1]], "many")).rejects.toThrow(/a number, or "adaptive"/);
  await expect(
    pb(
      "MONTECARLO",
      "lambda",
      [
        ["design", "lne-200"],
        ["gap", 0.5, "um", 0.01],
      ],
      "20 MPa",
      null,
      "adaptive",
      1,
      0.9999,
    ),
  ).rejects.toThrow(/limit is 1000000/);
});
