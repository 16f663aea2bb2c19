// The dense kernels of the sparse solver. Matrices are row-major, and only their lower triangle is used.
import { refuse } from "../refusal";

/** One supernode of the Cholesky factor: `pivots` columns that share the rows `unknowns`. */
export interface Front {
  unknowns: number[];
  pivots: number;
  /** The columns of L, with one row for each unknown. */
  panel: Float64Array;
}

function dot(a: Float64Array, i: number, j: number, length: number): number {
  let total = 0;
  for (let k = 0; k < length; k++) total += a[(i + k) | 0] * a[(j + k) | 0];
  return total;
}

/** Factors the first `pivots` columns of the n × n matrix in place. */
function factorPanel(a: Float64Array, n: number, pivots: number): void {
  for (let j = 0; j < pivots; j++) {
    const rowJ = j * n;
    const square = a[rowJ + j] - dot(a, rowJ, rowJ, j);
    if (!(square > 1e-12 * a[rowJ + j])) refuse("A body, or a part of one, is free to move. Hold it axially.");
    a[rowJ + j] = Math.sqrt(square);
    const inverse = 1 / a[rowJ + j];
    let i = j + 1;
    for (; i + 3 < n; i += 4) {
      const r0 = i * n,
        r1 = r0 + n,
        r2 = r1 + n,
        r3 = r2 + n;
      let s0 = a[r0 + j],
        s1 = a[r1 + j],
        s2 = a[r2 + j],
        s3 = a[r3 + j];
      for (let k = 0; k < j; k++) {
        const x = a[(rowJ + k) | 0];
        s0 -= a[(r0 + k) | 0] * x;
        s1 -= a[(r1 + k) | 0] * x;
        s2 -= a[(r2 + k) | 0] * x;
        s3 -= a[(r3 + k) | 0] * x;
      }
      a[r0 + j] = s0 * inverse;
      a[r1 + j] = s1 * inverse;
      a[r2 + j] = s2 * inverse;
      a[r3 + j] = s3 * inverse;
    }
    for (; i < n; i++) a[i * n + j] = (a[i * n + j] - dot(a, i * n, rowJ, j)) * inverse;
  }
}

/** Eliminates the first `pivots` unknowns: L takes their columns, and the Schur complement the rest of the matrix. */
export function eliminate(a: Float64Array, n: number, pivots: number): void {
  if (pivots === 0) return;
  factorPanel(a, n, pivots);
  let i = pivots;
  // Blocks of 2 × 2 halve the loads for each multiplication.
  for (; i + 1 < n; i += 2) {
    const r0 = i * n,
      r1 = r0 + n;
    for (let j = pivots; j <= i; j += 2) {
      const c0 = j * n,
        c1 = c0 + n;
      let s00 = 0,
        s01 = 0,
        s10 = 0,
        s11 = 0;
      for (let k = 0; k < pivots; k++) {
        const x0 = a[(r0 + k) | 0],
          x1 = a[(r1 + k) | 0],
          y0 = a[(c0 + k) | 0],
          y1 = a[(c1 + k) | 0];
        s00 += x0 * y0;
        s01 += x0 * y1;
        s10 += x1 * y0;
        s11 += x1 * y1;
      }
      a[r0 + j] -= s00;
      a[r0 + j + 1] -= s01;
      a[r1 + j] -= s10;
      a[r1 + j + 1] -= s11;
    }
  }
  if (i < n) for (let j = pivots; j <= i; j++) a[i * n + j] -= dot(a, i * n, j * n, pivots);
}

/** A front's pivots, gathered so that the inner loops read them in order. */
let gathered = new Float64Array(64);

export function substituteForward({ unknowns, pivots, panel }: Front, x: Float64Array): void {
  if (gathered.length < pivots) gathered = new Float64Array(2 * pivots);
  const own = gathered;
  let isZero = true;
  for (let i = 0; i < pivots; i++) {
    let value = x[unknowns[i]];
    if (!isZero) for (let k = 0, at = i * pivots; k < i; k++) value -= panel[(at + k) | 0] * own[k];
    own[i] = x[unknowns[i]] = value / panel[i * pivots + i];
    isZero &&= value === 0;
  }
  // Most fronts are inside the body, where no load has reached.
  if (isZero) return;
  for (let i = pivots; i < unknowns.length; i++) {
    let value = x[unknowns[i]];
    for (let k = 0, at = i * pivots; k < pivots; k++) value -= panel[(at + k) | 0] * own[k];
    x[unknowns[i]] = value;
  }
}

export function substituteBack({ unknowns, pivots, panel }: Front, x: Float64Array): void {
  if (gathered.length < pivots) gathered = new Float64Array(2 * pivots);
  const own = gathered;
  for (let k = 0; k < pivots; k++) own[k] = x[unknowns[k]];
  // Row by row, so that no sum waits for its last term.
  for (let i = unknowns.length - 1; i >= 0; i--) {
    const at = i * pivots;
    const value = i < pivots ? (x[unknowns[i]] = own[i] / panel[at + i]) : x[unknowns[i]];
    for (let k = 0, end = Math.min(i, pivots); k < end; k++) own[k] -= panel[(at + k) | 0] * value;
  }
}

/** (L Lᵀ)⁻¹ in full, for a front whose unknowns are all pivots. */
export function invert({ pivots: n, panel }: Front): Float64Array {
  // Row j holds column j of L⁻¹.
  const columns = new Float64Array(n * n);
  // Two at a time share each load from L. The second is 0 in the row where the first begins.
  for (let j = 0; j < n; j += 2) {
    const a = j * n;
    const b = Math.min(j + 1, n - 1) * n;
    columns[a + j] = 1 / panel[a + j];
    for (let i = j + 1; i < n; i++) {
      let first = 0,
        second = i === j + 1 ? 1 : 0;
      for (let k = j, row = i * n; k < i; k++) {
        const entry = panel[(row + k) | 0];
        first -= entry * columns[(a + k) | 0];
        second -= entry * columns[(b + k) | 0];
      }
      columns[a + i] = first / panel[i * n + i];
      columns[b + i] = second / panel[i * n + i];
    }
  }
  const inverse = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    const own = i * n;
    let j = 0;
    for (; j < i; j += 2) {
      let first = 0,
        second = 0;
      for (let k = i, a = j * n, b = a + n; k < n; k++) {
        first += columns[(own + k) | 0] * columns[(a + k) | 0];
        second += columns[(own + k) | 0] * columns[(b + k) | 0];
      }
      inverse[own + j] = inverse[j * n + i] = first;
      inverse[own + j + 1] = inverse[(j + 1) * n + i] = second;
    }
    if (j === i) inverse[own + i] = dot(columns, own + i, own + i, n - i);
  }
  return inverse;
}
