import fc from "fast-check";
import { column, pb } from "../../scripts/formulas";
import { WeightSearch } from "../../src/balance/weight-search";
import { expectNear, SEEDED } from "../support/expect";
import { randomSource } from "../support/random";

// With no air, 1 kg gives 1 MPa.
const BALANCE = [
  ["A0", 1e-5],
  ["gravity", 10],
  ["air density", "0 kg/m3"],
];
const setOf = (masses) => [["weight", "mass / kg"], ["piston", 0.2], ...masses.map((mass, i) => [i + 1, mass])];
const allLoads = (masses) => masses.reduce((sums, mass) => [...sums, ...sums.map((sum) => sum + mass)], [0.2]);
const load = (masses, targets, step, more = []) =>
  pb("LOAD", [...BALANCE, ...more], setOf(masses), [["p / MPa"], ...targets.map((p) => [p])], null, step, "MPa");

const nominal = fc.constantFrom(0.1, 0.2, 0.5, 0.8, 1, 2, 4.8, 5);
const real = fc.tuple(nominal, fc.integer({ min: -50, max: 50 })).map(([mass, error]) => mass * (1 + 1e-7 * error));
const sets = fc.array(
  fc.oneof(
    nominal,
    real,
    fc.integer({ min: 10, max: 9000 }).map((grams) => grams / 1e3),
  ),
  { minLength: 1, maxLength: 11 },
);
const share = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);

test("with whole weights, PB.LOAD equals an exhaustive search", () =>
  fc.assert(
    fc.asyncProperty(sets, share, async (masses, part) => {
      const loads = allLoads(masses);
      const target = 0.2 + part * (Math.max(...loads) - 0.2);
      const [pressure] = column(await load(masses, [target], "none"), "Pressure");
      expectNear(Math.abs(pressure - target), Math.min(...loads.map((sum) => Math.abs(sum - target))), {
        absolute: 1e-11,
      });
    }),
    SEEDED,
  ));

test("with a trim, it leaves the least but for the weights' own errors, and finds every exact load", () =>
  fc.assert(
    fc.asyncProperty(sets, share, async (masses, part) => {
      const loads = allLoads(masses);
      const [target, exact] = [0.2 + part * (Math.max(...loads) - 0.2), loads[Math.round(part * (loads.length - 1))]];
      const trims = column(await load(masses, [target, exact], "1 mg", [["trim limit", 10]]), "Trim");
      expectNear(trims[0], Math.min(...loads.map((sum) => target - sum).filter((left) => left > -5e-7)), {
        absolute: 2e-5 * target + 1e-6,
      });
      expect(trims[1]).toBe(0);
    }),
    SEEDED,
  ));

test("among 40 weights it finds a sum of any of them, and beyond that one within the lightest", () => {
  const { uniform } = randomSource(3);
  for (const count of [40, 60]) {
    const forces = Array.from({ length: count }, () => 1 + 99 * uniform());
    const search = new WeightSearch(forces);
    for (let i = 0; i < 5; i++) {
      const wanted = forces.filter(() => uniform() < 0.5).reduce((a, b) => a + b);
      const total = search.nearest(wanted).chosen.reduce((sum, index) => sum + forces[index], 0);
      expectNear(total, wanted, { absolute: count === 40 ? 1e-9 : 1 });
    }
  }
});

test("the nearest load may lie above the target, and equal weights go on in the table's order", async () => {
  expect(column(await load([0.78, 0.8003, 1, 1, 1], [1, 2.2], "none"), "Load")).toEqual(["piston, 2", "piston, 3, 4"]);
});

test("a target out of reach marks its own row, and PB.PRESSURE leaves that row blank", async () => {
  const table = await load([1, 5], [0.1, 1.2, 3.5, 99], "1 mg", [["trim limit", 1]]);
  expect(column(table, "Load")).toEqual([
    expect.stringMatching(/^out of reach: .* below /),
    "piston, 1",
    expect.stringMatching(/^out of reach: .* trim of 2.3 kg/),
    expect.stringMatching(/^out of reach: .* above /),
  ]);
  expect(column(await pb("PRESSURE", BALANCE, table, null, "MPa"), "Pressure")).toEqual([
    "",
    expect.closeTo(1.2, 12),
    "",
    "",
  ]);
  await expect(load([1, 5], [1.25], "1 mg", [["trim limit", "20 g"]])).rejects.toThrow(/trim limit/);
});

test("a large trim is given unless the record sets a limit", async () =>
  expectNear(column(await load([1, 5], [3.5], "1 mg"), "Trim"), 2.3, { absolute: 1e-9 }));

test("two pistons are never loaded together", async () => {
  const set = [
    ["weight", "mass"],
    ["piston low", 0.2],
    ["piston high", 0.5],
    ["piston carrier", 0.3],
    [1, 1],
  ];
  await expect(pb("LOAD", BALANCE, set, "2 MPa")).rejects.toThrow(/several pistons/);
  expect(column(await pb("LOAD", [...BALANCE, ["piston", "high"]], set, "2 MPa"), "Load")).toEqual([
    "piston high, piston carrier, 1, 200.000 g",
  ]);
  await expect(pb("MASS", set, "piston low, piston high")).rejects.toThrow(/both pistons/);
  expect(column(await pb("MASS", set, "piston low, piston carrier"), "Note")).toEqual([""]);
});
