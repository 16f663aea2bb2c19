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

/** Fills `panel` with the first `pivots` columns of the factor of the n × n matrix. */
export function factorPanel(a: Float64Array, n: number, pivots: number, panel: Float64Array): void {
  for (let j = 0; j < pivots; j += 2) {
    const c0 = j * pivots,
      c1 = c0 + pivots;
    const first = 1 / factorDiagonal(a[j * n + j], panel, c0, j);
    if (j + 1 === pivots) {
      for (let i = pivots; i < n; i++) panel[i * pivots + j] = (a[i * n + j] - dot(panel, i * pivots, c0, j)) * first;
      return;
    }
    const link = (panel[c1 + j] = (a[(j + 1) * n + j] - dot(panel, c1, c0, j)) * first);
    const second = 1 / factorDiagonal(a[(j + 1) * n + j + 1], panel, c1, j + 1);
    // Blocks of 2 × 2 halve the loads for each multiplication. A last row by itself is done twice.
    for (let i = j + 2; i < n; i += 2) {
      const next = i + 1 < n ? i + 1 : i;
      const r0 = i * pivots,
        r1 = next * pivots;
      let s00 = a[i * n + j],
        s01 = a[i * n + j + 1],
        s10 = a[next * n + j],
        s11 = a[next * n + j + 1];
      for (let k = 0; k < j; k++) {
        const x0 = panel[(r0 + k) | 0],
          x1 = panel[(r1 + k) | 0],
          y0 = panel[(c0 + k) | 0],
          y1 = panel[(c1 + k) | 0];
        s00 -= x0 * y0;
        s01 -= x0 * y1;
        s10 -= x1 * y0;
        s11 -= x1 * y1;
      }
      panel[r0 + j] = s00 *= first;
      panel[r1 + j] = s10 *= first;
      panel[r0 + j + 1] = (s01 - s00 * link) * second;
      panel[r1 + j + 1] = (s11 - s10 * link) * second;
    }
  }
}

function factorDiagonal(entry: number, panel: Float64Array, row: number, j: number): number {
  const square = entry - dot(panel, row, row, j);
  if (!(square > 1e-12 * entry)) refuse("A body, or a part of one, is free to move. Hold it axially.");
  return (panel[row + j] = Math.sqrt(square));
}

/** Writes the Schur complement that the front leaves of its matrix to `out` from `offset` on, as a packed lower triangle. */
export function complement(
  a: Float64Array,
  { unknowns, pivots, panel }: Front,
  out: Float64Array,
  offset: number,
): void {
  const n = unknowns.length;
  // The rows that fill no block are the first, which are the shortest.
  let i = pivots;
  for (const odd = pivots + ((n - pivots) % 4); i < odd; i++)
    for (let j = pivots; j <= i; j++) out[offset++] = a[i * n + j] - dot(panel, i * pivots, j * pivots, pivots);
  for (; i < n; i += 4) {
    const r0 = i * pivots,
      r1 = r0 + pivots,
      r2 = r1 + pivots,
      r3 = r2 + pivots;
    const length = i - pivots + 1;
    const out0 = offset - pivots,
      out1 = out0 + length,
      out2 = out1 + length + 1,
      out3 = out2 + length + 2;
    offset += 4 * length + 6;
    for (let j = pivots; j <= i + 3; j += 2) {
      const c0 = j * pivots,
        c1 = j + 1 < n ? c0 + pivots : c0;
      let s00 = 0,
        s01 = 0,
        s10 = 0,
        s11 = 0,
        s20 = 0,
        s21 = 0,
        s30 = 0,
        s31 = 0;
      for (let k = 0; k < pivots; k++) {
        const y0 = panel[(c0 + k) | 0],
          y1 = panel[(c1 + k) | 0],
          x0 = panel[(r0 + k) | 0],
          x1 = panel[(r1 + k) | 0],
          x2 = panel[(r2 + k) | 0],
          x3 = panel[(r3 + k) | 0];
        s00 += x0 * y0;
        s01 += x0 * y1;
        s10 += x1 * y0;
        s11 += x1 * y1;
        s20 += x2 * y0;
        s21 += x2 * y1;
        s30 += x3 * y0;
        s31 += x3 * y1;
      }
      const at = i * n + j;
      if (j <= i) out[out0 + j] = a[at] - s00;
      if (j < i) out[out0 + j + 1] = a[at + 1] - s01;
      if (j <= i + 1) out[out1 + j] = a[at + n] - s10;
      if (j < i + 1) out[out1 + j + 1] = a[at + n + 1] - s11;
      if (j <= i + 2) out[out2 + j] = a[at + 2 * n] - s20;
      if (j < i + 2) out[out2 + j + 1] = a[at + 2 * n + 1] - s21;
      out[out3 + j] = a[at + 3 * n] - s30;
      if (j < i + 3) out[out3 + j + 1] = a[at + 3 * n + 1] - s31;
    }
  }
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
