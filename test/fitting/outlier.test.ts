import { furthestPoint } from "../../src/fitting/outlier";
import { expectNear } from "../support/expect";
import { randomSource } from "../support/random";

/** The line through the other points and its standard error of prediction, by the textbook's sums. */
function leftOut(x, y, index) {
  const [xs, ys] = [x, y].map((values) => values.toSpliced(index, 1));
  const total = (term) => xs.reduce((sum, _, i) => sum + term(i), 0);
  const n = xs.length;
  const [mx, my] = [total((i) => xs[i]) / n, total((i) => ys[i]) / n];
  const sxx = total((i) => (xs[i] - mx) ** 2);
  const slope = total((i) => (xs[i] - mx) * (ys[i] - my)) / sxx;
  const variance = total((i) => (ys[i] - my - slope * (xs[i] - mx)) ** 2) / (n - 2);
  const departure = y[index] - my - slope * (x[index] - mx);
  return { index, departure, t: departure / Math.sqrt(variance * (1 + 1 / n + (x[index] - mx) ** 2 / sxx)) };
}

test("the furthest point is that of leaving each out in turn", () => {
  const { uniform, normal } = randomSource(8);
  for (let trial = 0; trial < 100; trial++) {
    const x = Array.from({ length: 5 + Math.floor(20 * uniform()) }, () => 1e8 * uniform() ** 3);
    const y = x.map((p) => 1e-5 * (1 + 1e-12 * p + 1e-6 * normal() * (uniform() < 0.1 ? 100 : 1)));
    const [expected] = x.map((_, i) => leftOut(x, y, i)).sort((a, b) => Math.abs(b.t) - Math.abs(a.t));
    const found = furthestPoint(x, y, [0, 1]);
    expect([found.index, found.dof]).toEqual([expected.index, x.length - 3]);
    for (const key of ["departure", "t"]) expectNear(found[key], expected[key], { relative: 1e-4 });
  }
});

test("too few points have none", () => {
  expect(furthestPoint([1, 2, 3, 4], [1, 2, 9, 4], [0, 1])).toBeUndefined();
});
