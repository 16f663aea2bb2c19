/** A symmetric, positive definite matrix whose entries lie within `width` of the diagonal. Factor it once, then solve. */
export class BandMatrix {
  /** Row by row, the entries from `width` before the diagonal up to it. */
  private readonly entries: Float64Array;

  constructor(
    private readonly size: number,
    private readonly width: number,
  ) {
    this.entries = new Float64Array(size * (width + 1));
  }

  /** To the entry and its mirror image. */
  add(row: number, column: number, value: number): void {
    this.entries[this.start(Math.max(row, column)) + Math.min(row, column)] += value;
  }

  /** Replaces it by its Cholesky factor. */
  factor(): this {
    const { entries, size, width } = this;
    for (let i = 0; i < size; i++) {
      const first = Math.max(0, i - width);
      const own = this.start(i);
      for (let j = first; j <= i; j++) {
        const other = this.start(j);
        let total = entries[own + j];
        for (let k = first; k < j; k++) total -= entries[own + k] * entries[other + k];
        entries[own + j] = j < i ? total / entries[other + j] : Math.sqrt(total);
      }
    }
    return this;
  }

  /** Replaces the right side by the solution. */
  solve(x: Float64Array): void {
    const { entries, size, width } = this;
    for (let i = 0; i < size; i++) {
      const own = this.start(i);
      let total = x[i];
      for (let k = Math.max(0, i - width); k < i; k++) total -= entries[own + k] * x[k];
      x[i] = total / entries[own + i];
    }
    for (let i = size - 1; i >= 0; i--) {
      const own = this.start(i);
      x[i] /= entries[own + i];
      for (let k = Math.max(0, i - width); k < i; k++) x[k] -= entries[own + k] * x[i];
    }
  }

  /** Where a row's column 0 would be. */
  private start(row: number): number {
    return (row + 1) * this.width;
  }
}
