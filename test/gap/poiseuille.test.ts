import { Matrix, solve } from "ml-matrix";
import { reducedFlowRate } from "../../src/gap/poiseuille";
import { expectNear } from "../support/expect";

/** Abramowitz's function T1(x) = ∫ c exp(−c² − x/c) dc, by the trapezoidal rule in ln c. */
function abramowitz(x) {
  let total = 0;
  for (let t = -16; t < 2.2; t += 0.2) total += 0.2 * Math.exp(2 * t - Math.exp(2 * t) - x * Math.exp(-t));
  return total;
}

/** The BGK integral equation between diffuse plates, by Galerkin's method with a constant velocity in each cell. */
function kineticFlowRate(delta, cells) {
  const y = Array.from({ length: cells + 1 }, (_, i) => Math.cos((Math.PI * (cells - i)) / cells) / 2);
  const twice = y.map((a) => y.map((b) => abramowitz(delta * Math.abs(a - b)) / (delta * Math.sqrt(Math.PI))));
  const matrix = new Matrix(cells, cells);
  for (let i = 0; i < cells; i++)
    for (let j = 0; j < cells; j++)
      matrix.set(i, j, twice[i][j] + twice[i + 1][j + 1] - twice[i + 1][j] - twice[i][j + 1]);
  const widths = y.slice(1).map((end, i) => end - y[i]);
  const w = solve(matrix, Matrix.columnVector(widths.map((width) => width / (2 * delta)))).to1DArray();
  return 2 * widths.reduce((sum, width, i) => sum + width * (w[i] - 1 / (2 * delta)), 0);
}

test.each([0.002, 0.03, 0.5, 1.3, 5])("G at δ = %s solves the kinetic equation", (delta) => {
  const [coarse, fine] = [40, 80].map((cells) => kineticFlowRate(delta, cells));
  expectNear(reducedFlowRate(delta), fine + (fine - coarse) / 3, { relative: 1e-4 });
});

test("it has Knudsen's minimum near δ = 1, no jump where the table ends, and both limits", () => {
  expect(reducedFlowRate(1.1)).toBeLessThan(Math.min(reducedFlowRate(0.9), reducedFlowRate(1.3)));
  for (const end of [1e-4, 10 ** 1.4])
    expectNear(reducedFlowRate(end * (1 - 1e-9)), reducedFlowRate(end * (1 + 1e-9)), { relative: 1e-8 });
  expectNear(reducedFlowRate(1e-13) - reducedFlowRate(1e-12), Math.LN10 / Math.sqrt(Math.PI), { relative: 1e-9 });
  expectNear(reducedFlowRate(1e7), 1e7 / 6, { relative: 1e-6 });
});
