// The least of the largest of several functions, within a unit box and under constraints. A sample of the box finds the
// promising places. From those it takes linear programmes in a trust region (Madsen's method), with Powell's penalty.
import { solve } from "yalps";
import { largest, largestSize, sum } from "../statistics";

export interface Response {
  /** The largest of these is to be least. */
  objectives: number[];
  /** None may be above 0. Each is scaled so that 0.01 is a miss of about 1 %. */
  constraints: number[];
}

export interface Trial {
  x: number[];
  /** Undefined where the functions have no value. */
  response?: Response;
}

/** Points that may be evaluated at the same time, and the share of the search that is done. */
export interface Batch {
  points: number[][];
  share: number;
}

/** It leaves the evaluations to its caller, who may spread them over workers. The same responses give the same search. */
export type Search<T> = Generator<Batch, T, (Response | undefined)[]>;

export interface Minimum {
  /** The best that meets the constraints, or else the one that misses them least. Undefined if none had a value. */
  best?: Required<Trial>;
  trials: Trial[];
  /** False if a descent was still gaining at its last step. */
  settled: boolean;
}

const PRIMES = [2, 3, 5, 7, 11, 13];
const SAMPLES_PER_VARIABLE = 8;
/** A second descent starts at least this far from where the first one started and ended. */
const APART = 0.3;
const STEPS = 40;
const RADIUS = { first: 0.2, most: 0.5, least: 5e-4 };
/** Differences are taken over a quarter of the radius, within these: shorter ones would show the functions' noise. */
const DIFFERENCE = { least: 2e-3, most: 0.02 };
/** A step aims this far inside each constraint, so that curvature and noise do not leave it just outside. */
const MARGIN = 2e-4;
/** A descent ends when a step promises less than this share of the objective. */
const GAIN = 5e-4;
/** Points lie on a grid, so that the last bits of a response, which differ between computers, do not move them. */
const GRID = 1e5;

const onGrid = (value: number): number => Math.round(Math.max(0, Math.min(1, value)) * GRID) / GRID;
const objectiveOf = ({ objectives }: Response): number => largest(objectives);
const missOf = ({ constraints }: Response, margin = 0): number => Math.max(0, largest(constraints) + margin);

/** The point of Halton's sequence. */
function halton(index: number, size: number): number[] {
  return PRIMES.slice(0, size).map((base) => {
    let value = 0;
    for (let rest = index, weight = 1 / base; rest > 0; rest = Math.floor(rest / base), weight /= base)
      value += weight * (rest % base);
    return value;
  });
}

function ranked(trials: readonly Trial[]): Required<Trial>[] {
  return trials
    .filter((trial): trial is Required<Trial> => trial.response !== undefined)
    .sort((a, b) => missOf(a.response) - missOf(b.response) || objectiveOf(a.response) - objectiveOf(b.response));
}

function mapped(response: Response, change: (value: number, key: keyof Response, i: number) => number): Response {
  return {
    objectives: response.objectives.map((value, i) => change(value, "objectives", i)),
    constraints: response.constraints.map((value, i) => change(value, "constraints", i)),
  };
}

/** The step within the radius that misses the linearised constraints least, and then has the least objective. */
function linearStep({ x, response }: Required<Trial>, slopes: readonly Response[], radius: number): number[] {
  const [top, scale] = [objectiveOf(response), largestSize(response.objectives) || 1];
  const rows = ({ objectives, constraints }: Response, factor: number): [string, number][] => [
    ...objectives.map((value, i): [string, number] => [`objective ${i}`, (factor * value) / scale]),
    ...constraints.map((value, i): [string, number] => [`constraint ${i}`, factor * value]),
  ];
  const each = (key: keyof Response, value: number): [string, number][] =>
    rows(response, 1)
      .filter(([name]) => key.startsWith(name.split(" ")[0]))
      .map(([name]) => [name, value]);
  const room = mapped(response, (value, key) => (key === "objectives" ? top : -MARGIN) - value);
  const limits = new Map(rows(room, 1).map(([name, max]) => [name, { max }]));
  // A programme's variables are not negative, so each comes as a pair. Their slight cost keeps an idle one still.
  const variables = new Map<string, [string, number][]>([
    ["gain", [...each("objectives", 1), ["cost", -1]]],
    ["loss", [...each("objectives", -1), ["cost", 1]]],
    ["miss", [...each("constraints", -1), ["miss", 1]]],
  ]);
  slopes.forEach((slope, j) => {
    for (const sign of [1, -1]) {
      const name = `${sign} ${j}`;
      variables.set(name, [...rows(slope, sign * radius), [name, 1], ["cost", 1e-6]]);
      limits.set(name, { max: Math.min(1, (sign > 0 ? 1 - x[j] : x[j]) / radius) });
    }
  });
  const least = (objective: string): Map<string, number> =>
    new Map(solve({ direction: "minimize", objective, constraints: limits, variables }).variables);
  limits.set("miss", { max: (least("miss").get("miss") ?? 0) + 1e-7 });
  const found = least("cost");
  return x.map((_, j) => radius * ((found.get(`1 ${j}`) ?? 0) - (found.get(`-1 ${j}`) ?? 0)));
}

class Minimax {
  readonly trials = new Map<string, Trial>();
  share = 0;

  *evaluate(wanted: readonly (readonly number[])[]): Search<Trial[]> {
    const all = wanted.map((x) => x.map(onGrid));
    const points = [...new Map(all.map((x) => [String(x), x])).values()].filter((x) => !this.trials.has(String(x)));
    const responses = points.length > 0 ? yield { points, share: this.share } : [];
    points.forEach((x, i) => this.trials.set(String(x), { x, response: responses[i] }));
    return all.map((x) => this.trials.get(String(x)) as Trial);
  }

  /** By a difference to one side, or to the other if that has no value. */
  *slopes({ x, response }: Required<Trial>, length: number): Search<Response[]> {
    const beside = (j: number, sign: number): number[] =>
      x.with(j, x[j] + sign * (x[j] + length <= 1 ? length : -length));
    const first = yield* this.evaluate(x.map((_, j) => beside(j, 1)));
    const found = yield* this.evaluate(first.map((trial, j) => (trial.response ? trial.x : beside(j, -1))));
    return found.map((other, j) =>
      mapped(response, (value, key, i) =>
        other.response && other.x[j] !== x[j] ? (other.response[key][i] - value) / (other.x[j] - x[j]) : 0,
      ),
    );
  }

  /** @param until The share of the whole search that is done when this ends. */
  *descend(start: Required<Trial>, until: number): Search<{ end: Trial; settled: boolean }> {
    let [here, radius, penalty] = [start, RADIUS.first, 0];
    for (let count = 0; count < STEPS && radius >= RADIUS.least; count++) {
      this.share += (until - this.share) / 6;
      const now = here.response;
      const slopes = yield* this.slopes(here, Math.max(DIFFERENCE.least, Math.min(DIFFERENCE.most, radius / 4)));
      const step = linearStep(here, slopes, radius);
      const expected = mapped(now, (value, key, i) => value + sum(slopes.map((slope, j) => slope[key][i] * step[j])));
      const [rise, mended] = [objectiveOf(expected) - objectiveOf(now), missOf(now, MARGIN) - missOf(expected, MARGIN)];
      const slight = GAIN * Math.abs(objectiveOf(now));
      if (rise > -slight && (missOf(now) === 0 || mended < 0.01 * missOf(now))) return { end: here, settled: true };
      if (mended > MARGIN / 10) penalty = Math.max(penalty, (2 * Math.max(rise, slight)) / mended);
      const merit = (response: Response): number => objectiveOf(response) + penalty * missOf(response, MARGIN);

      const [{ x, response }] = yield* this.evaluate([here.x.map((value, j) => value + step[j])]);
      const success = response ? (merit(now) - merit(response)) / Math.abs(merit(now) - merit(expected)) : -1;
      const length = largestSize(step);
      if (response && success > 0) here = { x, response };
      if (!(success > 0.25)) radius = length / 2;
      else if (success > 0.75) radius = Math.min(RADIUS.most, Math.max(radius, 2 * length));
    }
    return { end: here, settled: radius < RADIUS.least };
  }
}

/**
 * @param size The number of variables, up to six.
 * @param guess A point to try beside the sample.
 */
export function* minimax(size: number, guess?: readonly number[]): Search<Minimum> {
  const search = new Minimax();
  const sofar = (): Required<Trial>[] => ranked([...search.trials.values()]);
  const count = SAMPLES_PER_VARIABLE * size;
  // If most of the box has no value, the sample grows.
  for (let round = 0; round < 4 && sofar().length <= size; round++) {
    const sample = Array.from({ length: count }, (_, i) => halton(round * count + i + 1, size));
    yield* search.evaluate(guess ? [guess, ...sample] : sample);
    search.share += (0.3 - search.share) / 2;
  }
  const starts = sofar();
  const visited: Trial[] = [];
  let settled = true;
  for (const until of [0.7, 1]) {
    const start = starts.find(({ x }) => visited.every((other) => x.some((v, j) => Math.abs(v - other.x[j]) >= APART)));
    if (!start) break;
    const before = sofar()[0];
    const descent = yield* search.descend(start, until);
    visited.push(start, descent.end);
    if (sofar()[0] !== before) settled = descent.settled;
  }
  return { best: sofar()[0], trials: [...search.trials.values()], settled };
}
