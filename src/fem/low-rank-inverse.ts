import { inverse, Matrix } from "ml-matrix";
import { dot, norm, zeros } from "../vectors";
import { multiplyDense } from "./products";

/**
 * An approximate inverse of a matrix I − K in which K smooths, and so is close to one of low rank. Gram–Schmidt with
 * pivoting gives K ≈ Q R, and Woodbury's identity then (I − Q R)⁻¹ = I + Q (I − R Q)⁻¹ R.
 */
export class LowRankInverse {
  /** R and Q (I − R Q)⁻¹, row-major. */
  private readonly reduce: Float64Array;
  private readonly expand: Float64Array;
  private readonly reduced: Float64Array;

  /** @param tolerance The longest that a column of K − Q R may be. */
  constructor(size: number, multiply: (v: Float64Array, out: Float64Array) => void, tolerance: number) {
    const unit = zeros(size);
    const left = Array.from({ length: size }, (_, j) => {
      const column = zeros(size);
      unit.fill(0)[j] = -1;
      multiply(unit, column);
      column[j] += 1;
      return column;
    });
    const [basis, rows]: Float64Array[][] = [[], []];
    do {
      const lengths = left.map(norm);
      const longest = Math.max(...lengths);
      if (basis.length > 0 && longest <= tolerance) break;
      const direction = left[lengths.indexOf(longest)].map((value) => value / longest);
      const row = Float64Array.from(left, (column) => dot(direction, column));
      for (let j = 0; j < size; j++) for (let i = 0; i < size; i++) left[j][i] -= row[j] * direction[i];
      basis.push(direction);
      rows.push(row);
    } while (basis.length < size);

    const core = rows.map((row, a) => basis.map((direction, b) => Number(a === b) - dot(row, direction)));
    this.expand = Float64Array.from(new Matrix(basis).transpose().mmul(inverse(core)).to1DArray());
    this.reduce = Float64Array.from(new Matrix(rows).to1DArray());
    this.reduced = zeros(rows.length);
  }

  /** Fills x so that (I − K) x ≈ b. */
  solve(b: Float64Array, x: Float64Array): void {
    multiplyDense(this.reduce, b, this.reduced);
    multiplyDense(this.expand, this.reduced, x);
    for (let i = 0; i < x.length; i++) x[i] += b[i];
  }
}
