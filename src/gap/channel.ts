import { refuse, show, showMillimetres } from "../refusal";
import { alignWalls, radiiAt, type Wall } from "./wall";

/** An unloaded gap at a row of stations, in m. z runs from the inlet, and repeats at a sharp step. */
export interface Channel {
  z: number[];
  piston: number[];
  bore: number[];
}

/** The thin-gap equations are of first order in gap/radius. */
export const WIDEST_GAP_RATIO = 0.02;

export function createChannel(
  piston: Wall,
  bore: Wall,
  from: number,
  to: number,
  stations: readonly number[] = [],
): Channel {
  const [inner, outer] = alignWalls([piston, bore], from, to, stations);
  return checked({ z: inner.z, piston: inner.radius, bore: outer.radius });
}

/** At the stations of another channel, whose walls have the same points. */
export function channelAt(z: number[], piston: Wall, bore: Wall): Channel {
  return checked({ z, piston: radiiAt(piston, z), bore: radiiAt(bore, z) });
}

function checked(channel: Channel): Channel {
  const { z, piston, bore } = channel;
  for (let i = 0; i < z.length; i++) {
    const gap = bore[i] - piston[i];
    if (gap > 0 && gap <= WIDEST_GAP_RATIO * piston[i]) continue;
    const place = `at z = ${showMillimetres(z[i])}`;
    refuse(
      gap > 0
        ? `The gap ${place} is ${show(gap * 1e6, 4)} µm, more than 2 % of the radius. Check the units, and radii against diameters.`
        : `The piston is wider than the bore, or touches it, ${place}: the gap is ${show(gap * 1e6, 4)} µm. It must be positive.`,
    );
  }
  return channel;
}

/** ∫ dz/h³ over a stretch in which the gap h changes linearly from a to b. */
export function resistance(length: number, a: number, b: number): number {
  return (length * (a + b)) / (2 * a * a * b * b);
}

/** The width at which the slip in such a stretch is taken. It makes the free-molecular limit ∫ dz/h² exact too. */
export function slipWidth(a: number, b: number): number {
  return (2 * a * b) / (a + b);
}
