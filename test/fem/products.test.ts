import { Matrix } from "ml-matrix";
import { LowRankInverse } from "../../src/fem/low-rank-inverse";
import { multiplyDense, multiplySymmetric } from "../../src/fem/products";
import { expectNear } from "../support/expect";
import { randomSource } from "../support/random";

const { normal } = randomSource(3);
const times = (matrix, x) => matrix.mmul(Matrix.columnVector([...x])).to1DArray();

test.each([1, 2, 3, 4, 5, 10, 11, 16])("products of size %i are ml-matrix's", (n) => {
  const [x, out] = [Float64Array.from({ length: n }, normal), new Float64Array(n).fill(NaN)];
  const any = Matrix.rand(n, n, { random: normal });
  multiplyDense(Float64Array.from(any.to1DArray()), x, out);
  expectNear([...out], times(any, x), { absolute: 1e-13 });

  const symmetric = any.clone().add(any.transpose());
  const lower = Float64Array.from(symmetric.to1DArray(), (value, k) => (k % n > k / n ? NaN : value));
  multiplySymmetric(lower, x, out.fill(NaN));
  expectNear([...out], times(symmetric, x), { absolute: 1e-13 });
});

test("the identity less a matrix of rank three is inverted exactly", () => {
  const matrix = Matrix.eye(20).sub(
    Matrix.rand(20, 3, { random: normal }).mmul(Matrix.rand(3, 20, { random: normal })),
  );
  const [b, x] = [Float64Array.from({ length: 20 }, normal), new Float64Array(20)];
  new LowRankInverse(20, (v, out) => out.set(times(matrix, v)), 1e-9).solve(b, x);
  expectNear(times(matrix, x), [...b], { absolute: 1e-10 });
});
