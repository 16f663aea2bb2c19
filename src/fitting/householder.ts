// QR by Householder's reflections, on plain columns. A budget repeats a small fit hundreds of times, and ml-matrix, which
// makes a typed array of each row, spent most of that time in allocating.

/** Without overflow. */
function lengthFrom(column: readonly number[], first: number): number {
  let length = 0;
  for (let i = first; i < column.length; i++) {
    const large = Math.max(length, Math.abs(column[i]));
    const ratio = Math.min(length, Math.abs(column[i])) / large;
    if (large !== 0) length = large * Math.sqrt(1 + ratio * ratio);
  }
  return length;
}

export class Householder {
  private readonly diagonal: number[] = [];

  /** @param columns They are overwritten: with R above the diagonal, and with the reflections from there down. */
  constructor(private readonly columns: number[][]) {
    columns.forEach((column, k) => {
      const length = (column[k] < 0 ? -1 : 1) * lengthFrom(column, k);
      this.diagonal.push(-length);
      if (length === 0) return;
      for (let i = k; i < column.length; i++) column[i] /= length;
      column[k] += 1;
      for (const later of columns.slice(k + 1)) this.reflect(k, later);
    });
  }

  /** R, by rows. */
  get triangle(): number[][] {
    return this.diagonal.map((own, i) => this.columns.map((column, j) => (j > i ? column[i] : j === i ? own : 0)));
  }

  /** The x of the least |A x − b|, for an A of full rank. It overwrites b. */
  solve(b: number[]): number[] {
    const { columns, diagonal } = this;
    columns.forEach((_, k) => this.reflect(k, b));
    for (let k = columns.length - 1; k >= 0; k--) {
      b[k] /= diagonal[k];
      for (let i = 0; i < k; i++) b[i] -= b[k] * columns[k][i];
    }
    return b.slice(0, columns.length);
  }

  private reflect(k: number, vector: number[]): void {
    const normal = this.columns[k];
    let product = 0;
    for (let i = k; i < vector.length; i++) product += normal[i] * vector[i];
    const share = -product / normal[k];
    for (let i = k; i < vector.length; i++) vector[i] += share * normal[i];
  }
}
