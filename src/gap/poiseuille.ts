// The reduced flow rate G(δ) of a rarefied gas between plates that reflect diffusely, in the BGK model. δ is the gap over
// the equivalent free path η v/p. G tends to the viscous δ/6, so what is kept here is the excess G − δ/6.

/** G at five values of δ to a decade, from 10⁻⁴ to 25. A test solves the kinetic equation for them. */
const TABLE = [
  5.55729, 5.29886, 5.041, 4.78395, 4.52802, 4.27361, 4.02127, 3.7717, 3.52579, 3.28466, 3.04965, 2.8224, 2.6048, 2.399,
  2.20742, 2.03271, 1.87785, 1.7462, 1.64185, 1.57013, 1.53868, 1.55918, 1.65042, 1.84323, 2.1884, 2.76864, 3.71643,
  5.24169,
];
const FIRST = Math.log(1e-4);
const STEP = Math.LN10 / 5;
const LAST = TABLE.length - 1;
/** In free-molecular flow G grows as −ln δ/√π. */
const FREE_SLOPE = -1 / Math.sqrt(Math.PI);
/** Above the table the excess is a series in 1/δ, which starts with the slip coefficient. */
const [SLIP, SECOND, THIRD] = [1.016191, 1.0653, -2.1354];

const deltaAt = (node: number): number => Math.exp(FIRST + node * STEP);
const denseExcess = (delta: number): number => SLIP + (SECOND + THIRD / delta) / delta;
const DENSE = deltaAt(LAST);

function excessAt(node: number): number {
  if (node < 0) return excessAt(0) + FREE_SLOPE * STEP * node;
  return node >= LAST ? denseExcess(deltaAt(node)) : TABLE[node] - deltaAt(node) / 6;
}

const VALUES = TABLE.map((_, node) => excessAt(node));
/** For each step of the table, by central differences of fourth order. */
const SLOPES = TABLE.map((_, n) => (8 * (excessAt(n + 1) - excessAt(n - 1)) - excessAt(n + 2) + excessAt(n - 2)) / 12);

export interface Excess {
  value: number;
  /** Its derivative by ln δ. */
  slope: number;
}

/** Fills `out`, since a solve asks many thousand times. */
export function excessFlow(delta: number, out: Excess): Excess {
  if (delta >= DENSE) {
    out.value = denseExcess(delta);
    out.slope = -(SECOND + (2 * THIRD) / delta) / delta;
    return out;
  }
  const position = (Math.log(delta) - FIRST) / STEP;
  if (position < 0) {
    out.value = VALUES[0] + FREE_SLOPE * STEP * position;
    out.slope = FREE_SLOPE;
    return out;
  }
  const node = Math.min(LAST - 1, Math.floor(position));
  const t = position - node;
  const rise = VALUES[node + 1] - VALUES[node];
  const square = 3 * rise - 2 * SLOPES[node] - SLOPES[node + 1];
  const cube = SLOPES[node] + SLOPES[node + 1] - 2 * rise;
  out.value = VALUES[node] + t * (SLOPES[node] + t * (square + t * cube));
  out.slope = (SLOPES[node] + t * (2 * square + 3 * t * cube)) / STEP;
  return out;
}

/** G, for a rarefaction parameter δ above 0. */
export function reducedFlowRate(delta: number): number {
  return delta / 6 + excessFlow(delta, { value: 0, slope: 0 }).value;
}
