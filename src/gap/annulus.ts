// A rigid gap all round the piston, from generatrices at equal angles.
import { refuse, show, showMillimetres, within } from "../refusal";
import { createChannel, type Channel } from "./channel";
import { alignWalls, commonSpan, distinctPositions, meanWall, type Wall } from "./wall";

/** A wall all the way round. With one generatrix it is a surface of revolution. */
export interface RoundWall {
  /** At equal steps of rising angle. */
  generatrices: readonly Wall[];
  /** That of the first, in degrees. */
  firstAngle: number;
}

/** Where the piston's axis stands in the cylinder. Angles are in degrees. */
export interface PistonPose {
  /** At mid-length, in m, and the angle that it is towards. */
  offset: number;
  offsetDirection: number;
  /** In m/m, and the angle towards which the end at the outlet leans. */
  tilt: number;
  tiltDirection: number;
}

export interface Annulus {
  piston: RoundWall;
  bore: RoundWall;
  /** Centred if absent. */
  pose?: PistonPose;
}

/** The most stations times lines. */
const MOST_RADII = 3_000_000;
const RADIAN = Math.PI / 180;

export function isAxisymmetric({ piston, bore, pose }: Annulus): boolean {
  return piston.generatrices.length === 1 && bore.generatrices.length === 1 && !pose?.offset && !pose?.tilt;
}

function checkSize(walls: readonly Wall[], from: number, to: number, lines: number): void {
  const { length } = distinctPositions(
    walls.flatMap((wall) => wall.z),
    from,
    to,
  );
  if (length * lines > MOST_RADII)
    refuse(
      `The generatrices have ${length} different z in all, and at most ${Math.floor(MOST_RADII / lines)} can be solved. Give them at the same z, or thin them out.`,
    );
}

/** The mean profile, over the stretch that all generatrices cover. */
export function meanChannel({ piston, bore }: Annulus): Channel {
  const walls = [...piston.generatrices, ...bore.generatrices];
  const [from, to] = commonSpan(walls);
  if (from >= to) refuse("The piston and the cylinder are measured over stretches of z that do not overlap.");
  checkSize(walls, from, to, walls.length);
  return createChannel(meanWall(piston.generatrices), meanWall(bore.generatrices), from, to);
}

/** The weight of a generatrix, of `count`, at an angle in rad from it: the trigonometric polynomial that is 0 at the others. */
function cardinal(count: number, angle: number): number {
  if (Math.abs(Math.sin(angle / 2)) < 1e-9) return 1;
  return Math.sin((count * angle) / 2) / (count * (count % 2 === 0 ? Math.tan(angle / 2) : Math.sin(angle / 2)));
}

function interpolated(angle: number, generatrices: readonly Wall[], firstAngle: number): number[] {
  const [{ radius: first }, { length: count }] = [generatrices[0], generatrices];
  const radii = [...first];
  for (let g = 1; g < count; g++) {
    const weight = cardinal(count, (angle - firstAngle - (360 * g) / count) * RADIAN);
    const { radius } = generatrices[g];
    for (let i = 0; i < radii.length; i++) radii[i] += weight * (radius[i] - first[i]);
  }
  return radii;
}

/**
 * The gap along lines at equal angles from 0°. They share their stations.
 * @param levels Stations that they must have. The first and the last are the gap's ends.
 */
export function annulusLines({ piston, bore, pose }: Annulus, count: number, levels: readonly number[]): Channel[] {
  const [from, to] = [levels[0], levels[levels.length - 1]];
  const walls = [...piston.generatrices, ...bore.generatrices];
  checkSize(walls, from, to, count);
  const aligned = alignWalls(walls, from, to, levels);
  const [pistons, bores] = [aligned.slice(0, piston.generatrices.length), aligned.slice(piston.generatrices.length)];
  const { z } = aligned[0];
  return Array.from({ length: count }, (_, j) => {
    const angle = (360 * j) / count;
    const line = {
      z,
      piston: interpolated(angle, pistons, piston.firstAngle),
      bore: interpolated(angle, bores, bore.firstAngle),
    };
    if (pose) {
      const offset = pose.offset * Math.cos((angle - pose.offsetDirection) * RADIAN);
      const tilt = pose.tilt * Math.cos((angle - pose.tiltDirection) * RADIAN);
      for (let i = 0; i < z.length; i++) line.piston[i] += offset + tilt * (z[i] - (from + to) / 2);
    }
    const shut = z.findIndex((_, i) => !(line.bore[i] > line.piston[i]));
    if (shut >= 0)
      within(`At ${show(angle, 4)}°, z = ${showMillimetres(Number(z[shut].toPrecision(4)))}`, () =>
        refuse(
          `The piston touches the bore. ${pose?.offset || pose?.tilt ? "Reduce its offset or tilt." : "Check the generatrices near there, or move the piston by an offset."}`,
        ),
      );
    return line;
  });
}
