import fc from "fast-check";
import { calibrationEquation } from "../../src/balance/calibration";
import { FloatedSeries } from "../../src/balance/floated-series";
import { crossfloatWeights } from "../../src/jobs/crossfloat/weights";
import { crossfloatRecord } from "../../src/jobs/crossfloat/calibration";
import { Account, withAccount } from "../../src/cells/account";
import { uncertain } from "../../src/uncertainty/measured";

const pointsOf = ([area, lambda, gravity]) =>
  [10, 20, 30, 40, 50].map((mass) => ({
    reference: { balance: { area, lambda }, load: { mass } },
    test: { piston: {}, load: { mass: mass / 5 + 1e-6 * Math.sin(mass) } },
    surroundings: { gravity },
  }));

test("the coefficients do not depend on what was evaluated before", () => {
  const nominal = [5e-5, 1e-12, 9.81];
  const series = new FloatedSeries(pointsOf(nominal.map((value, i) => uncertain(`x${i}`, value, value / 100))));
  const factors = fc.array(fc.constantFrom(1, 1.01, 0.99), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(factors, fc.constantFrom("constant", "linear", "quadratic"), (moves, model) => {
      const values = nominal.map((value, i) => value * moves[i]);
      const { coefficients } = calibrationEquation({ points: pointsOf(values), model });
      expect(series.coefficients(model, values)).toEqual(coefficients);
    }),
    { seed: 17, numRuns: 300 },
  );
});

test("a cross-float that was read before gives what a fresh reading does, and sees each change of a cell", () => {
  const args = {
    reference: [["A0", 50, "mm2", "20 ppm", 2]],
    test: null,
    readings: [
      ["reference load / kg", "test load"],
      [5, "piston"],
      [15.0001, "piston, 1"],
      [25, "piston, 1, 2"],
    ],
    conditions: [["gravity", 9.81]],
    testSet: [
      ["weight", "mass / kg", "uncertainty / mg"],
      ["piston", 1, 2],
      [1, 2, 3],
      [2, 2, 3],
      [3, 5, 8],
    ],
    use: [["gravity", 9.8]],
  };
  const expectFresh = (calculate) => expect(calculate(args)).toEqual(withAccount(new Account(), () => calculate(args)));
  [crossfloatWeights, crossfloatRecord, crossfloatWeights].forEach(expectFresh);
  args.testSet[2][2] = 30;
  [crossfloatRecord, crossfloatWeights].forEach(expectFresh);
  args.test = NaN;
  expect(() => crossfloatRecord(args)).toThrow(/Mend that cell/);
});
