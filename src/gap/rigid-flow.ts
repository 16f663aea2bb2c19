// The effective area and the fall rate of a gap between rigid walls, for any fluid and any shape round the piston.
import { checkFluidRange, type Fluid } from "../materials/fluid";
import { refuse, showPressure } from "../refusal";
import { bisect } from "../roots";
import { largest, smallest } from "../statistics";
import { annulusLines, isAxisymmetric, meanChannel, type Annulus } from "./annulus";
import { resistance, type Channel } from "./channel";
import { flowLaw, type FlowModel } from "./flow";
import { solveFilm } from "./reynolds";
import { distinctPositions, radiusAt, SAME_Z } from "./wall";

export interface RigidFlow extends Annulus {
  fluid: Fluid;
  /** In Pa, as the fluid's laws take it: a gauge pressure for a liquid, and an absolute one for a gas. */
  outletPressure: number;
  /** In Pa above the outlet. */
  pressure: number;
  /** A gas slips unless this is `viscous`. */
  flow?: FlowModel;
}

/** Values over the unrolled gap: a row for each z, and in it a value for each angle. */
export interface GapMap {
  /** In m and in degrees, both in even steps. */
  z: number[];
  angles: number[];
  /** In m. */
  gap: number[][];
  /** In Pa above the outlet. */
  pressure: number[][];
}

export interface RigidFlowResult {
  /** In m² and m/s, each with its estimated numerical error. */
  area: number;
  areaError: number;
  fallRate: number;
  fallRateError: number;
  /** In m. */
  smallestGap: number;
  largestGap: number;
  map: GapMap;
}

/** Of the finer grid. The coarser has every second level and line. */
const CELLS = 128;
const LEAST_LINES = 48;
const MAP_STEPS = 40;

/** Half of the levels follow z, and half the resistance, graded towards the outlet where the pressure falls steeply. */
function gridLevels({ z, piston, bore }: Channel): number[] {
  const [from, to] = [z[0], z[z.length - 1]];
  const gap = { z, radius: bore.map((radius, i) => radius - piston[i]) };
  const remaining = z.map(() => 0);
  for (let i = z.length - 2; i >= 0; i--)
    remaining[i] = remaining[i + 1] + resistance(z[i + 1] - z[i], gap.radius[i], gap.radius[i + 1]);
  let next = 1;
  return Array.from({ length: CELLS + 1 }, (_, k) => {
    if (k === 0 || k === CELLS) return k === 0 ? from : to;
    const progress = (at: number, left: number): number =>
      ((at - from) / (to - from) + 1 - Math.cbrt(left / remaining[0])) / 2 - k / CELLS;
    while (progress(z[next], remaining[next]) < 0) next++;
    const leftAt = (at: number): number =>
      remaining[next] + resistance(z[next] - at, radiusAt(gap, at, "above"), gap.radius[next]);
    return bisect((at) => progress(at, leftAt(at)), z[next - 1], z[next]);
  });
}

function stationsAt(z: readonly number[], levels: readonly number[]): number[] {
  let i = 0;
  return distinctPositions(levels, z[0], z[z.length - 1])
    .map((level) => {
      while (z[i] < level - SAME_Z) i++;
      return i;
    })
    .filter((station, k, all) => station !== all[k - 1]);
}

function mapOf(lines: readonly Channel[], stations: readonly number[], pressure: readonly Float64Array[]): GapMap {
  const own = lines[0].z;
  const z = Array.from({ length: MAP_STEPS + 1 }, (_, i) => own[0] + ((own[own.length - 1] - own[0]) * i) / MAP_STEPS);
  const levels = stations.map((i) => own[i]);
  const pressures = pressure.map((line) => ({ z: levels, radius: [...line.subarray(0, -1), 0] }));
  return {
    z,
    angles: lines.map((_, j) => (360 * j) / lines.length),
    gap: z.map((at) =>
      lines.map(
        ({ piston, bore }) => radiusAt({ z: own, radius: bore }, at) - radiusAt({ z: own, radius: piston }, at),
      ),
    ),
    pressure: z.map((at) => pressures.map((line) => radiusAt(line, at))),
  };
}

/**
 * It is solved on two grids and extrapolated. The stated errors are the size of that correction, and what the thin-film
 * equation leaves out: the square of gap/radius in the area, and its first power in the fall rate.
 */
export function rigidFlow(problem: RigidFlow): RigidFlowResult {
  const { fluid, outletPressure, pressure, flow = "kinetic", piston, bore } = problem;
  if (!(pressure > 0)) refuse(`The pressure must be positive, not ${showPressure(pressure)}.`);
  for (const end of [outletPressure, outletPressure + pressure]) checkFluidRange(fluid, end);
  const law = flowLaw(fluid, outletPressure, pressure, flow);
  const channel = meanChannel(problem);
  const levels = gridLevels(channel);
  const most = Math.max(piston.generatrices.length, bore.generatrices.length);
  const lines = annulusLines(problem, isAxisymmetric(problem) ? 1 : Math.max(LEAST_LINES, 2 * most), levels);

  const everySecond = <T>(all: readonly T[]): T[] => all.filter((_, i) => i % 2 === 0);
  const stations = stationsAt(lines[0].z, levels);
  const fine = solveFilm(lines, stations, law);
  const coarse = solveFilm(everySecond(lines), stationsAt(lines[0].z, everySecond(levels)), law);
  const [areaStep, fluxStep] = [(fine.area - coarse.area) / 3, (fine.flux - coarse.flux) / 3];
  const toFallRate = 1 / (6 * channel.piston[0] * fluid.density(outletPressure + pressure));
  const widths = lines.flatMap((line) => {
    const gap = line.bore.map((radius, i) => radius - line.piston[i]);
    return [smallest(gap), largest(gap)];
  });
  const [area, fallRate] = [fine.area + areaStep, (fine.flux + fluxStep) * toFallRate];
  const thickness = largest(widths) / channel.piston[0];
  return {
    area,
    areaError: Math.abs(areaStep) + (thickness ** 2 / 6) * area,
    fallRate,
    fallRateError: Math.abs(fluxStep) * toFallRate + thickness * fallRate,
    smallestGap: smallest(widths),
    largestGap: largest(widths),
    map: mapOf(lines, stations, fine.pressure),
  };
}
