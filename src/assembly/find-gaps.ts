// Finds the gaps of a design from its edge labels.
import { signedArea } from "../fem/polygon";
import { refuse, showMillimetres } from "../refusal";
import { isGapLabel, type Assembly, type Part } from "./assembly";
import { createChannel, WIDEST_GAP_RATIO } from "../gap/channel";
import { SAME_Z, tiltWall, type Wall } from "../gap/wall";

export interface Gap {
  label: string;
  /** The z of the inlet among the keypoints, in m. The walls count z from there. */
  inlet: number;
  length: number;
  /** The piston's radius at the inlet, in m. Both walls are meshed at this radius. */
  radius: number;
  piston: Wall;
  bore: Wall;
  pistonBody: string;
  boreBody: string;
}

/** One straight piece of a wall, from its lower end to its upper one. */
interface Stretch {
  body: string;
  facesOutward: boolean;
  z: [number, number];
  radius: [number, number];
}

function stretchesByLabel(parts: readonly Part[]): Map<string, Stretch[]> {
  const byLabel = new Map<string, Stretch[]>();
  for (const { body, keypoints } of parts) {
    const anticlockwise = signedArea(keypoints) > 0;
    for (let i = 0; i < keypoints.length; i++) {
      const a = keypoints[i];
      const b = keypoints[(i + 1) % keypoints.length];
      if (!isGapLabel(a.edge) || Math.abs(b.z - a.z) <= SAME_Z) continue;
      const [low, high] = a.z < b.z ? [a, b] : [b, a];
      const stretch: Stretch = {
        body,
        facesOutward: a.z < b.z === anticlockwise,
        z: [low.z, high.z],
        radius: [low.r, high.r],
      };
      if (!byLabel.get(a.edge)?.push(stretch)) byLabel.set(a.edge, [stretch]);
    }
  }
  return byLabel;
}

function joinStretches(label: string, role: string, stretches: Stretch[]): Wall {
  if (stretches.length === 0)
    refuse(`"${label}" has no ${role} wall. Give that label to one wall on each of two bodies.`);
  stretches.sort((a, b) => a.z[0] - b.z[0]);
  const wall: Wall = { z: [], radius: [] };
  stretches.forEach(({ body, z, radius }, i) => {
    if (body !== stretches[0].body || (i > 0 && Math.abs(z[0] - stretches[i - 1].z[1]) > SAME_Z)) {
      refuse(
        `The ${role} wall of "${label}" is broken at z = ${showMillimetres(z[0])}. Give each gap its own label, such as "gap inner".`,
      );
    }
    if (radius[0] !== wall.radius.at(-1)) {
      wall.z.push(z[0]);
      wall.radius.push(radius[0]);
    }
    wall.z.push(z[1]);
    wall.radius.push(radius[1]);
  });
  return wall;
}

/** The gaps as the keypoints give them, from the smallest radius to the largest. */
export function findGaps(parts: readonly Part[]): Gap[] {
  const gaps = [...stretchesByLabel(parts)].map(([label, stretches]): Gap => {
    const outward = stretches.filter((stretch) => stretch.facesOutward);
    const inward = stretches.filter((stretch) => !stretch.facesOutward);
    const [piston, bore] = [joinStretches(label, "piston", outward), joinStretches(label, "bore", inward)];
    const [inlet, outlet] = [piston.z[0], piston.z[piston.z.length - 1]];
    if (Math.abs(bore.z[0] - inlet) > SAME_Z || Math.abs(bore.z[bore.z.length - 1] - outlet) > SAME_Z) {
      refuse(
        `The two walls of "${label}" must start and end at the same z. Add keypoints at the ends of the engagement.`,
      );
    }
    if (outward[0].body === inward[0].body) refuse(`Both walls of "${label}" are on the body "${inward[0].body}".`);
    for (const wall of [piston, bore]) wall.z = wall.z.map((z) => z - inlet);
    const length = outlet - inlet;
    createChannel(piston, bore, 0, length);
    const radius = piston.radius[0];
    if (piston.radius.some((other) => Math.abs(other - radius) > WIDEST_GAP_RATIO * radius)) {
      refuse(`The radius of "${label}" changes by more than 2 % along its length. A gap must be nearly cylindrical.`);
    }
    return { label, inlet, length, radius, piston, bore, pistonBody: outward[0].body, boreBody: inward[0].body };
  });
  if (gaps.length === 0) refuse('The design has no gap. Label the facing walls of piston and cylinder "gap".');
  return gaps.sort((a, b) => a.radius - b.radius);
}

export function floatingIndex(gaps: readonly Gap[], range: Assembly["range"]): number {
  return range === "high" ? 0 : gaps.length - 1;
}

function checkMeasured(role: string, wall: Wall, { length, radius }: Gap): Wall {
  const [first, last] = [wall.z[0], wall.z[wall.z.length - 1]];
  if (first > SAME_Z || last < length - SAME_Z) {
    refuse(
      `The profile does not cover the engagement: the ${role} is measured from z = ${showMillimetres(first)} to ` +
        `${showMillimetres(last)}, and the gap runs from 0 (the inlet) to ${showMillimetres(length)}.`,
    );
  }
  const stray = wall.radius.find((measured) => Math.abs(measured - radius) > WIDEST_GAP_RATIO * radius);
  if (stray !== undefined) {
    refuse(
      `The profile's ${role} radius ${showMillimetres(stray)} does not fit the assembly's ${showMillimetres(radius)}. Is it a diameter?`,
    );
  }
  return wall;
}

/** The gaps that the fluid sees: the floating one takes the measured profile and the conicity. */
export function realGaps(gaps: readonly Gap[], { profile, conicity, range }: Assembly): Gap[] {
  return gaps.map((gap, index) => {
    if (index !== floatingIndex(gaps, range)) return gap;
    const piston = profile?.piston ? checkMeasured("piston", profile.piston, gap) : gap.piston;
    const bore = profile?.bore ? checkMeasured("cylinder", profile.bore, gap) : gap.bore;
    const { label, inlet, length, radius, pistonBody, boreBody } = gap;
    return {
      label,
      inlet,
      length,
      radius,
      piston,
      bore: tiltWall(bore, 0, conicity, length / 2),
      pistonBody,
      boreBody,
    };
  });
}
