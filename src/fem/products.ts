// Products of dense, row-major matrices with vectors. Four rows at a time share each load from the vector.

/** Fills `out` with A x. */
export function multiplyDense(a: Float64Array, x: Float64Array, out: Float64Array): void {
  const n = x.length;
  let i = 0;
  for (; i + 3 < out.length; i += 4) {
    const r0 = i * n,
      r1 = r0 + n,
      r2 = r1 + n,
      r3 = r2 + n;
    let s0 = 0,
      s1 = 0,
      s2 = 0,
      s3 = 0;
    for (let j = 0; j < n; j++) {
      const value = x[j];
      s0 += a[(r0 + j) | 0] * value;
      s1 += a[(r1 + j) | 0] * value;
      s2 += a[(r2 + j) | 0] * value;
      s3 += a[(r3 + j) | 0] * value;
    }
    out[i] = s0;
    out[i + 1] = s1;
    out[i + 2] = s2;
    out[i + 3] = s3;
  }
  for (; i < out.length; i++) {
    out[i] = 0;
    for (let j = 0; j < n; j++) out[i] += a[i * n + j] * x[j];
  }
}

/** The same for a square, symmetric matrix, of which only the lower triangle is read. */
export function multiplySymmetric(a: Float64Array, x: Float64Array, out: Float64Array): void {
  const n = x.length;
  // The rows that fill no block are the first, which are the shortest.
  const odd = n % 4;
  for (let i = 0; i < odd; i++) {
    out[i] = 0;
    for (let j = 0; j < odd; j++) out[i] += a[j < i ? i * n + j : j * n + i] * x[j];
  }
  for (let i = odd; i < n; i += 4) {
    const r0 = i * n,
      r1 = r0 + n,
      r2 = r1 + n,
      r3 = r2 + n;
    const x0 = x[i],
      x1 = x[i + 1],
      x2 = x[i + 2],
      x3 = x[i + 3];
    let s0 = a[r0 + i] * x0 + a[r1 + i] * x1 + a[r2 + i] * x2 + a[r3 + i] * x3,
      s1 = a[r1 + i] * x0 + a[r1 + i + 1] * x1 + a[r2 + i + 1] * x2 + a[r3 + i + 1] * x3,
      s2 = a[r2 + i] * x0 + a[r2 + i + 1] * x1 + a[r2 + i + 2] * x2 + a[r3 + i + 2] * x3,
      s3 = a[r3 + i] * x0 + a[r3 + i + 1] * x1 + a[r3 + i + 2] * x2 + a[r3 + i + 3] * x3;
    for (let j = 0; j < i; j++) {
      const value = x[j],
        a0 = a[(r0 + j) | 0],
        a1 = a[(r1 + j) | 0],
        a2 = a[(r2 + j) | 0],
        a3 = a[(r3 + j) | 0];
      s0 += a0 * value;
      s1 += a1 * value;
      s2 += a2 * value;
      s3 += a3 * value;
      out[j] += a0 * x0 + a1 * x1 + (a2 * x2 + a3 * x3);
    }
    out[i] = s0;
    out[i + 1] = s1;
    out[i + 2] = s2;
    out[i + 3] = s3;
  }
}
