// These loop where Math.max(...values) would overflow the stack on a long table.
type Numbers = ArrayLike<number> & Iterable<number>;

export function sum(values: Numbers): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function mean(values: Numbers): number {
  return sum(values) / values.length;
}

export function largest(values: Numbers): number {
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) most = Math.max(most, values[i]);
  return most;
}

export function smallest(values: Numbers): number {
  let least = Infinity;
  for (let i = 0; i < values.length; i++) least = Math.min(least, values[i]);
  return least;
}

/** Without regard to sign. */
export function largestSize(values: Numbers): number {
  return Math.max(largest(values), -smallest(values));
}

export function range(values: Numbers): number {
  return largest(values) - smallest(values);
}

/** The experimental standard deviation, with n − 1 in the denominator. */
export function standardDeviation(values: Numbers): number {
  const centre = mean(values);
  let squares = 0;
  for (const value of values) squares += (value - centre) ** 2;
  return Math.sqrt(squares / (values.length - 1));
}

/** The mean and the range of values that come one at a time. */
export class Tally {
  count = 0;
  private total = 0;
  private least = Infinity;
  private most = -Infinity;

  add(value: number): void {
    this.count++;
    this.total += value;
    this.least = Math.min(this.least, value);
    this.most = Math.max(this.most, value);
  }

  get mean(): number {
    return this.total / this.count;
  }

  get range(): number {
    return this.most - this.least;
  }
}
