// Making a typed array costs more than most of what is then done with a short one, so those are cut from larger blocks.
const BLOCK = 8192;
let block = new ArrayBuffer(0);
let used = 0;

/** A new vector of zeros. It shares its buffer with others, so it must be copied before it goes to another thread. */
export function zeros(length: number): Float64Array {
  if (length > BLOCK / 4) return new Float64Array(length);
  if (8 * (used + length) > block.byteLength) [block, used] = [new ArrayBuffer(8 * BLOCK), 0];
  used += length;
  return new Float64Array(block, 8 * (used - length), length);
}

export function copyOf(vector: Float64Array): Float64Array {
  const copy = zeros(vector.length);
  copy.set(vector);
  return copy;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let even = 0;
  let odd = 0;
  let i = 1;
  for (; i < a.length; i += 2) {
    even += a[i - 1] * b[i - 1];
    odd += a[i] * b[i];
  }
  return i === a.length ? even + odd + a[i - 1] * b[i - 1] : even + odd;
}

export function norm(a: Float64Array): number {
  return Math.sqrt(dot(a, a));
}

/** Work space that serves one call after another. It holds what the last call left, and may be longer than is asked for. */
export function workSpace<T extends Int32Array | Float64Array>(Kind: new (length: number) => T): (length: number) => T {
  let kept = new Kind(0);
  return (length) =>
    length > 4 * BLOCK ? new Kind(length) : kept.length >= length ? kept : (kept = new Kind(2 * length));
}
