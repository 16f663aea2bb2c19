import fc from "fast-check";
import { minimax } from "../../src/fitting/minimax";
import { fitNonlinear } from "../../src/fitting/nonlinear";
import { expectNear, SEEDED } from "../support/expect";

function minimise(size, respond) {
  const [search, shares] = [minimax(size), []];
  let next = search.next();
  for (; !next.done; next = search.next(next.value.points.map(respond))) shares.push(next.value.share);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  return { ...next.value, least: next.value.best && Math.max(...next.value.best.response.objectives) };
}

describe("minimax", () => {
  test("finds Chebyshev's best approximation of t⁶ by six lower powers", () => {
    // It is T₆/32 = t⁶ − 1.5 t⁴ + 0.5625 t² − 1/32, whose extremes lie at cos(kπ/6).
    const nodes = [0, 1, 2, 3, 4, 5, 6].map((k) => Math.cos((k * Math.PI) / 6));
    const { best, least } = minimise(6, (x) => {
      const misses = nodes.map((t) => x.reduce((total, share, k) => total + (4 * share - 2) * t ** k, t ** 6));
      return { objectives: [...misses, ...misses.map((miss) => -miss)], constraints: [] };
    });
    expectNear(least, 1 / 32, { absolute: 1e-4 });
    expectNear(
      best.x.map((share) => 4 * share - 2),
      [-1 / 32, 0, 0.5625, 0, -1.5, 0],
      { absolute: 1e-3 },
    );
  });

  test("ends on a curved constraint, and never outside it", () => {
    const anywhere = fc.double({ min: 0.3, max: 0.7, noNaN: true });
    fc.assert(
      fc.property(anywhere, anywhere, fc.double({ min: 0, max: 6.28, noNaN: true }), (a, b, angle) => {
        const { best, least } = minimise(2, ([x, y]) => ({
          objectives: [1 + (x - a) * Math.cos(angle) + (y - b) * Math.sin(angle)],
          constraints: [((x - a) ** 2 + (y - b) ** 2) / 0.04 - 1],
        }));
        expect(best.response.constraints[0]).toBeLessThanOrEqual(0);
        expectNear(least, 0.8, { absolute: 4e-3 });
      }),
      { ...SEEDED, numRuns: 10 },
    );
  });

  test("keeps to where the functions have a value, and leaves a false valley", () => {
    const valleys = ([x]) => ({
      objectives: [Math.min(1 + Math.abs(x - 0.25), 0.5 + 20 * Math.abs(x - 0.85))],
      constraints: [],
    });
    expectNear(minimise(1, valleys).best.x, [0.85], { absolute: 2e-3 });
    const walled = ([x, y]) => (x < 0.8 ? undefined : { objectives: [x + Math.abs(y - 0.5)], constraints: [] });
    expectNear(minimise(2, walled).best.x[0], 0.8, { absolute: 5e-3 });
    expect(minimise(2, () => undefined).best).toBeUndefined();
  });
});

describe("nonlinear least squares", () => {
  const rosenbrock = {
    residuals: ([x, y]) => (y < -2 ? undefined : [100 * (y - x * x), 10 * (1 - x)]),
    derivatives: ([x]) => [
      [-200 * x, -10],
      [100, 0],
    ],
    lower: [-Infinity, -Infinity],
    upper: [Infinity, Infinity],
  };

  test("follows Rosenbrock's valley to its end, or to a bound", () => {
    expectNear(fitNonlinear(rosenbrock, [-1.2, 1]).x, [1, 1], { absolute: 1e-5 });
    const { x, settled } = fitNonlinear({ ...rosenbrock, upper: [0.5, Infinity] }, [-1.2, 1]);
    expectNear(x, [0.5, 0.25], { absolute: 1e-5 });
    expect(settled).toBe(true);
  });

  test("says so if the least lies where the model has no value", () => {
    const cut = { ...rosenbrock, residuals: (x) => (x[0] > 0 ? undefined : rosenbrock.residuals(x)) };
    expect(fitNonlinear(cut, [-1.2, 1]).settled).toBe(false);
  });
});
