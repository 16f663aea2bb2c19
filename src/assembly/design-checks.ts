import { distance, findSelfCrossing, liesBetween, overlap, type Point } from "../fem/polygon";
import { checkLimit } from "../limits";
import { refuse, show, showMillimetres } from "../refusal";
import { hasJacket, isGapLabel, partTitle, type Assembly, type Part } from "./assembly";
import { findGaps, type Gap } from "./find-gaps";
import { SAME_Z } from "../gap/wall";

function showPoint({ r, z }: Point): string {
  return `(${show(r * 1e3)}, ${show(z * 1e3)}) mm`;
}

function edgesOf({ keypoints }: Part): { from: Point; to: Point; edge: string }[] {
  return keypoints.map((from, i) => ({ from, to: keypoints[(i + 1) % keypoints.length], edge: from.edge }));
}

const holds = (label: string): boolean => label === "held radially" || label === "fixed";

function checkPolygon(part: Part): void {
  const { keypoints } = part;
  const title = `"${partTitle(part)}"`;
  if (keypoints.length < 3) refuse(`${title} has ${keypoints.length} keypoints; a polygon needs at least 3.`);
  for (let i = 0; i < keypoints.length; i++) {
    const from = keypoints[i];
    const to = keypoints[(i + 1) % keypoints.length];
    if (from.r < 0) refuse(`${title} has a negative radius at ${showPoint(from)}.`);
    if (distance(from, to) === 0)
      refuse(`${title} has the keypoint ${showPoint(from)} twice in a row. The polygon closes by itself.`);
    if ((holds(from.edge) && isGapLabel(to.edge)) || (holds(to.edge) && isGapLabel(from.edge))) {
      refuse(
        `${title} is held radially at ${showPoint(to)}, on the wall of a gap. Hold it on an edge that does not touch the gap.`,
      );
    }
  }
  const crossing = findSelfCrossing(keypoints);
  if (crossing) {
    const [first, second] = crossing.map((i) => `${i + 1} ${showPoint(keypoints[i])}`);
    refuse(
      `The polygon of ${title} crosses itself: the edges from keypoints ${first} and ${second} meet. List the keypoints in order around the body.`,
    );
  }
}

function checkBodies(parts: readonly Part[]): void {
  for (const body of new Set(parts.map((part) => part.body))) {
    const own = parts.filter((part) => part.body === body);
    if (!own.some((part) => part.keypoints.some(({ edge }) => edge === "held" || edge === "fixed"))) {
      refuse(`The body "${body}" is not held. Label at least one of its edges "held", to restrain it axially.`);
    }
  }
  parts.forEach((part, i) => {
    const other = parts.slice(0, i).find((earlier) => overlap(earlier.keypoints, part.keypoints));
    if (other) refuse(`"${partTitle(other)}" and "${partTitle(part)}" overlap.`);
    // A load or restraint on a bonded edge would be inside the body, and do nothing.
    const neighbours = parts.filter((candidate) => candidate !== part && candidate.body === part.body).flatMap(edgesOf);
    for (const { from, to, edge } of edgesOf(part)) {
      const middle = { r: (from.r + to.r) / 2, z: (from.z + to.z) / 2 };
      if (edge !== "free" && neighbours.some((shared) => liesBetween(shared.from, shared.to, middle))) {
        refuse(
          `The edge of "${partTitle(part)}" from ${showPoint(from)} is bonded to another part, so it cannot be "${edge}".`,
        );
      }
    }
  });
}

function checkInlet(parts: readonly Part[], gap: Gap): void {
  const atInlet = ({ r, z }: Point): boolean => Math.abs(z - gap.inlet) <= SAME_Z && r === gap.radius;
  const fed = parts
    .filter((part) => part.body === gap.pistonBody)
    .flatMap(edgesOf)
    .some(({ from, to, edge }) => edge === "pressure" && (atInlet(from) || atInlet(to)));
  if (!fed) {
    refuse(
      `No pressure reaches "${gap.label}": the edge of "${gap.pistonBody}" below z = ${showMillimetres(gap.inlet)} ` +
        'must be labelled "pressure". z rises from the inlet to the outlet.',
    );
  }
}

/** Refuses a design that cannot be solved as it stands, and otherwise returns its gaps. */
export function checkDesign({ parts, jacketRatio, jacketPressure }: Assembly): Gap[] {
  checkLimit(parts.flatMap((part) => part.keypoints).length, "keypoints", "keypoints");
  parts.forEach(checkPolygon);
  const gaps = findGaps(parts);
  checkBodies(parts);
  for (const gap of gaps) checkInlet(parts, gap);
  const idle = parts.find(({ body }) => !gaps.some((gap) => gap.pistonBody === body || gap.boreBody === body));
  if (idle)
    refuse(
      `The body "${idle.body}" borders no gap. To bond it to another body, give it that body's name and its own part name.`,
    );
  if ((jacketRatio !== 0 || jacketPressure !== 0) && !hasJacket(parts)) {
    refuse('A jacket pressure is given, but this design has no edge labelled "jacket".');
  }
  return gaps;
}
