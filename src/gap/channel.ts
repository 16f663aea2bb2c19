import { refuse, show, showMillimetres } from "../refusal";
import { alignWalls, type Wall } from "./wall";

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
  for (let i = 0; i < inner.z.length; i++) {
    const gap = outer.radius[i] - inner.radius[i];
    if (gap > 0 && gap <= WIDEST_GAP_RATIO * inner.radius[i]) continue;
    const place = `at z = ${showMillimetres(inner.z[i])}`;
    refuse(
      gap > 0
        ? `The gap ${place} is ${show(gap * 1e6, 4)} µm, more than 2 % of the radius. Check the units, and radii against diameters.`
        : `The piston is wider than the bore, or touches it, ${place}: the gap is ${show(gap * 1e6, 4)} µm. It must be positive.`,
    );
  }
  return { z: inner.z, piston: inner.radius, bore: outer.radius };
}

/** ∫ dz/h³ over a stretch in which the gap h changes linearly from a to b. */
export function resistance(length: number, a: number, b: number): number {
  return (length * (a + b)) / (2 * a * a * b * b);
}

/** The width at which the slip in such a stretch is taken. It makes the free-molecular limit ∫ dz/h² exact too. */
export function slipWidth(a: number, b: number): number {
  return (2 * a * b) / (a + b);
}
