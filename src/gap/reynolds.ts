// Reynolds's equation for a thin film round a piston, ∂/∂z (h³ M ∂p/∂z) + r⁻² ∂/∂θ (h³ M ∂p/∂θ) = 0, by finite volumes.
// The unknown is the share of a potential that has been lost since the inlet. In viscous flow it makes the equation linear.
import { mean } from "../statistics";
import { BandMatrix } from "./band-matrix";
import { resistance, slipWidth, type Channel } from "./channel";
import type { FlowLaw } from "./flow";
import { RarefiedGas } from "./rarefied-gas";

export interface FilmSolution {
  /** In m². */
  area: number;
  /** 12 times the mass flow for each unit of circumference, in kg/(m s). */
  flux: number;
  /** For each line, at each level: in Pa above the outlet. */
  pressure: Float64Array[];
}

interface Potential {
  total: number;
  pressures(lost: Float64Array): Float64Array;
  /** The mobility over the potential's slope, if that is not 1. */
  ratio?(pressure: number, gap: number): number;
}

/** A gas that slips has no true potential. That of a constant slip pressure comes close, and the ratio holds the rest. */
function potentialOf(law: FlowLaw, typicalGap: number): Potential {
  if (!(law instanceof RarefiedGas)) {
    const pressures = (lost: Float64Array): Float64Array => {
      const pressure = new Float64Array(lost.length);
      law.distribute(lost, pressure, new Float64Array(lost.length));
      return pressure;
    };
    return { total: law.total, pressures };
  }
  law.mobility(law.drop / 2, typicalGap);
  const base = law.outlet + law.slipPressure;
  const total = law.drop * (base + law.drop / 2);
  return {
    total,
    pressures: (lost) =>
      lost.map((share) => (2 * (1 - share) * total) / (base + Math.sqrt(base * base + 2 * (1 - share) * total))),
    ratio: (pressure, gap) => law.mobility(pressure, gap) / (base + pressure),
  };
}

/** One line of the film, between the levels of the grid. Every station in between counts. */
interface Strip {
  /** For each cell: the conductance along z, and the mean of rR over its drop in pressure, less the nominal one. */
  along: Float64Array;
  excess: Float64Array;
  /** For each level: the conductance round the circumference. */
  round: Float64Array;
}

function stripOf(
  { z, piston: r, bore: R }: Channel,
  levels: readonly number[],
  nominal: number,
  ratio: (cell: number, gap: number) => number,
): Strip {
  const [along, excess, round] = [0, 1, 2].map(() => new Float64Array(levels.length));
  for (let cell = 0; cell + 1 < levels.length; cell++) {
    const [first, last] = [levels[cell], levels[cell + 1]];
    let total = 0;
    for (let i = first; i < last; i++) {
      const a = R[i] - r[i];
      const b = R[i + 1] - r[i + 1];
      const length = z[i + 1] - z[i];
      const factor = ratio(cell, slipWidth(a, b));
      const stretch = resistance(length, a, b) / factor;
      // The centroid of 1/h³ in the stretch.
      const t = a / (a + b);
      total += stretch;
      excess[cell] += stretch * ((1 - t) * r[i] * R[i] + t * r[i + 1] * R[i + 1] - nominal);
      const across = (factor * length * (a + b) * (a * a + b * b)) / 4;
      const share = ((z[i] + z[i + 1]) / 2 - z[first]) / (z[last] - z[first]);
      round[cell] += across * (1 - share);
      round[cell + 1] += across * share;
    }
    along[cell] = 1 / total;
    excess[cell] /= total;
  }
  return { along, excess, round };
}

/** Visits each pair of neighbouring nodes, by line and level, with the conductance between them. */
function eachLink(
  strips: readonly Strip[],
  arc: number,
  visit: (line: number, level: number, otherLine: number, otherLevel: number, conductance: number) => void,
): void {
  strips.forEach(({ along, round }, j) => {
    const next = (j + 1) % strips.length;
    for (let k = 0; k + 1 < along.length; k++) {
      visit(j, k, j, k + 1, along[k]);
      if (k > 0 && next !== j) visit(j, k, next, k, 2 / (1 / round[k] + 1 / strips[next].round[k]) / (arc * arc));
    }
  });
}

const TOLERANCE = 1e-10;
/** The matrix is factored again only while the solution changes by more than this. */
const SETTLED = 0.02;
const MOST_ITERATIONS = 200;

/**
 * @param lines At equal angles, with the same stations.
 * @param levels The stations, by index, that the grid has.
 */
export function solveFilm(lines: readonly Channel[], levels: readonly number[], law: FlowLaw): FilmSolution {
  const [count, last] = [lines.length, levels.length - 1];
  const radius = mean(lines.map(({ piston }) => piston[0]));
  const bore = mean(lines.map((line) => line.bore[0]));
  const [arc, nominal] = [(2 * Math.PI * radius) / count, radius * bore];
  const potential = potentialOf(law, bore - radius);
  const unknown = (line: number, level: number): number =>
    level > 0 && level < last ? (level - 1) * count + line : -1;

  const lost = lines.map(() => Float64Array.from(levels, (_, k) => k / last));
  const stripsNow = (): Strip[] =>
    lines.map((line, j) => {
      const p = potential.pressures(lost[j]);
      return stripOf(line, levels, nominal, (cell, gap) => potential.ratio?.((p[cell] + p[cell + 1]) / 2, gap) ?? 1);
    });
  const factored = (strips: readonly Strip[]): BandMatrix => {
    const matrix = new BandMatrix((last - 1) * count, count);
    eachLink(strips, arc, (j, k, otherLine, otherLevel, conductance) => {
      const [a, b] = [unknown(j, k), unknown(otherLine, otherLevel)];
      if (a >= 0) matrix.add(a, a, conductance);
      if (b >= 0) matrix.add(b, b, conductance);
      if (a >= 0 && b >= 0) matrix.add(a, b, -conductance);
    });
    return matrix.factor();
  };

  let strips = stripsNow();
  let matrix = factored(strips);
  for (let iteration = 0; ; iteration++) {
    const step = new Float64Array((last - 1) * count);
    eachLink(strips, arc, (j, k, otherLine, otherLevel, conductance) => {
      const [a, b] = [unknown(j, k), unknown(otherLine, otherLevel)];
      const flow = conductance * (lost[otherLine][otherLevel] - lost[j][k]);
      if (a >= 0) step[a] += flow;
      if (b >= 0) step[b] -= flow;
    });
    matrix.solve(step);
    let change = 0;
    step.forEach((value, i) => {
      lost[i % count][Math.floor(i / count) + 1] += value;
      change = Math.max(change, Math.abs(value));
    });
    if (!potential.ratio || change <= TOLERANCE) break;
    if (iteration === MOST_ITERATIONS) throw new Error("The flow round the circumference did not converge.");
    strips = stripsNow();
    if (change > SETTLED) matrix = factored(strips);
  }

  const pressure = lost.map((line) => potential.pressures(line));
  const excessOf = ({ excess }: Strip, j: number): number =>
    excess.reduce((sum, value, k) => (k < last ? sum + value * (pressure[j][k] - pressure[j][k + 1]) : sum), 0);
  return {
    area: Math.PI * (nominal + mean(strips.map(excessOf)) / law.drop),
    flux: potential.total * mean(strips.map(({ along }, j) => along[0] * lost[j][1])),
    pressure,
  };
}
