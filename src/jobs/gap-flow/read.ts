// A profile and its conditions as the flow between rigid walls.
import type { SheetRecord } from "../../cells/record";
import { readRecord } from "../../cells/record-reader";
import type { PistonPose, RoundWall } from "../../gap/annulus";
import type { RigidFlow } from "../../gap/rigid-flow";
import { commonSpan, meanWall } from "../../gap/wall";
import { STANDARD_ATMOSPHERE } from "../../materials/fluid";
import { fluidOf, type Medium } from "../../materials/medium";
import { refuse, showPressure } from "../../refusal";
import { range } from "../../statistics";
import { valuesOf } from "../../uncertainty/measured";
import { setAsideDensity } from "../assembly/density";
import { readProfile, type Generatrix } from "../assembly/profile";
import { readMedium, temperatureInUse } from "../common/fluid";
import { GAP_FLOW, type GAP_FLOW_FIELDS } from "./fields";

type Conditions = SheetRecord<typeof GAP_FLOW_FIELDS>;

/** In degrees. An angle such as 360/7 is typed rounded. */
const ANGLE_TOLERANCE = 0.5;

function meanOf(generatrices: readonly Generatrix[], body: string): RoundWall {
  const [from, to] = commonSpan(generatrices);
  if (from >= to) refuse(`profile: the ${body}'s generatrices are measured over stretches of z that do not overlap.`);
  return { generatrices: [meanWall(generatrices)], firstAngle: 0 };
}

/** A column at 360° closes the turn, and is a second measurement of that at 0°. */
function closed(all: readonly Generatrix[], body: string): Generatrix[] {
  const last = all.find(({ angle }) => all.some((other) => Math.abs(angle - other.angle - 360) < 1e-9));
  const twins = (first: Generatrix): boolean => last !== undefined && Math.abs(last.angle - first.angle - 360) < 1e-9;
  return all
    .filter((one) => one !== last)
    .map((one) => (last && twins(one) ? { ...one, ...meanOf([one, last], body).generatrices[0] } : one));
}

function roundWall(all: readonly Generatrix[], body: string): RoundWall {
  const measured = closed(all, body);
  if (measured.length === 1) return meanOf(measured, body);
  const angles = measured.map(({ angle }) => ((angle % 360) + 360) % 360);
  // Diameters over half a turn give the other half too.
  const sides =
    measured.every(({ isDiameter }) => isDiameter) && range(measured.map(({ angle }) => angle)) < 180 ? [0, 180] : [0];
  const round = sides.flatMap((side) => measured.map((wall, g) => ({ wall, angle: (angles[g] + side) % 360 })));
  round.sort((a, b) => a.angle - b.angle);
  const step = 360 / round.length;
  if (!round.every(({ angle }, g) => Math.abs(angle - round[0].angle - g * step) <= ANGLE_TOLERANCE)) {
    const listed = measured.slice(0, 8).map(({ angle }) => (Number.isNaN(angle) ? "none" : angle));
    refuse(
      `profile: the ${body}'s generatrices are not at equal angles all round: their headings give ${listed.join(", ")}` +
        `${measured.length > 8 ? ", …" : ""}. Head them with angles, such as 0°, 90°, 180° and 270°; or give the ` +
        'conditions a row "generatrices" with the value mean.',
    );
  }
  return { generatrices: round.map(({ wall }) => wall), firstAngle: round[0].angle };
}

function readPose(record: Conditions): PistonPose {
  const inclination = record.given("inclination");
  if (inclination !== undefined) record.forbid(["tilt"], "is given both as a slope and as an angle");
  const offset = record.number("offset");
  const tilt = inclination === undefined ? record.number("tilt") : Math.tan((inclination * Math.PI) / 180);
  record.pass(["offset direction"], "The piston has no offset.");
  record.pass(["tilt direction"], "The piston has no tilt.");
  return {
    offset,
    offsetDirection: offset && record.number("offset direction"),
    tilt,
    tiltDirection: tilt && record.number("tilt direction"),
  };
}

function readPressures(record: Conditions): [inlet: number, outlet: number] {
  if (record.lists("outlet pressure") && !record.has("outlet pressure"))
    refuse('conditions: "outlet pressure" is blank. Enter it, as 0 Pa for vacuum, or delete the row for 101 325 Pa.');
  const [inlet, outlet] = [record.number("inlet pressure"), record.number("outlet pressure")];
  if (inlet <= outlet)
    refuse(
      `conditions: the inlet pressure, ${showPressure(inlet)}, is not above the outlet's ${showPressure(outlet)}. Both are absolute.`,
    );
  return [inlet, outlet];
}

export function readGapFlow(profile: unknown, conditions: unknown): RigidFlow {
  const measured = readProfile(profile);
  const record = readRecord(GAP_FLOW, { conditions });
  const [piston, bore] = (["piston", "cylinder"] as const).map((body) => {
    if (measured[body].length === 0) refuse(`profile: the ${body} has no column of radii or diameters.`);
    const isMean = measured[body].length > 1 && record.choice("generatrices") === "mean";
    return (isMean ? meanOf : roundWall)(measured[body], body);
  });
  record.pass(["generatrices"], "Each wall has one generatrix.");
  const [inlet, outlet] = readPressures(record);
  const temperature = temperatureInUse(record);
  setAsideDensity(record);
  const fluid = fluidOf(valuesOf<Medium>(readMedium(record, { temperature: () => temperature })));
  const isGas = fluid.phase === "gas";
  record.pass(["flow"], "It only matters to a gas.");
  const problem: RigidFlow = {
    piston,
    bore,
    pose: readPose(record),
    fluid,
    outletPressure: isGas ? outlet : outlet - STANDARD_ATMOSPHERE,
    pressure: inlet - outlet,
    flow: isGas ? record.choice("flow") : "viscous",
  };
  record.close();
  return problem;
}
