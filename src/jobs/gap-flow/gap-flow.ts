// PB.GAPFLOW and its map. They run in a worker where there is one.
import type { ResultGrid } from "../../cells/grid";
import { readText } from "../../cells/range";
import { readUnits, resultTable, type ResultColumn } from "../../cells/results";
import { Vocabulary } from "../../cells/vocabulary";
import { assume } from "../../cells/account";
import { isAxisymmetric, meanChannel } from "../../gap/annulus";
import { rigidFlow, type GapMap, type RigidFlow, type RigidFlowResult } from "../../gap/rigid-flow";
import { show, within } from "../../refusal";
import { readGapFlow } from "./read";

export interface GapFlowArguments {
  profile: unknown;
  conditions: unknown;
  units?: unknown;
}

/** The gap as it is, its mean profile with the piston centred, and the gap as it is with no slip. */
export type GapFlows = Record<"actual" | "mean" | "viscous", RigidFlowResult>;

export function gapFlows(problem: RigidFlow): GapFlows {
  return within("profile", () => {
    const actual = rigidFlow(problem);
    const { z, piston, bore } = meanChannel(problem);
    const [inner, outer] = [piston, bore].map((radius) => ({ generatrices: [{ z, radius }], firstAngle: 0 }));
    return {
      actual,
      mean: isAxisymmetric(problem) ? actual : rigidFlow({ ...problem, piston: inner, bore: outer, pose: undefined }),
      viscous: problem.flow === "kinetic" ? rigidFlow({ ...problem, flow: "viscous" }) : actual,
    };
  });
}

export function gapFlowTable(flows: GapFlows, units: unknown): ResultGrid {
  const columns: ResultColumn<GapFlows>[] = [
    { title: "Effective area", unit: "m2", value: ({ actual }) => actual.area },
    { title: "Fall rate", unit: "m/s", value: ({ actual }) => actual.fallRate },
    { title: "Mean profile's area", unit: "m2", value: ({ mean }) => mean.area },
    { title: "Mean profile's fall rate", unit: "m/s", value: ({ mean }) => mean.fallRate },
    { title: "Viscous area", unit: "m2", value: ({ viscous }) => viscous.area },
    { title: "Viscous fall rate", unit: "m/s", value: ({ viscous }) => viscous.fallRate },
    { title: "Area error", unit: "m2", value: ({ actual }) => actual.areaError },
    { title: "Fall rate error", unit: "m/s", value: ({ actual }) => actual.fallRateError },
    { title: "Smallest gap", unit: "m", fine: true, value: ({ actual }) => actual.smallestGap },
    { title: "Largest gap", unit: "m", fine: true, value: ({ actual }) => actual.largestGap },
  ];
  return resultTable([flows], columns, units);
}

export function gapFlow({ profile, conditions, units }: GapFlowArguments): ResultGrid {
  readUnits(units);
  return gapFlowTable(gapFlows(readGapFlow(profile, conditions)), units);
}

const MAPS = {
  gap: { title: "Gap", unit: "m", fine: true },
  pressure: { title: "Pressure", unit: "Pa" },
} as const;
const MAP_NAMES = new Vocabulary({ gap: ["clearance", "h"], pressure: ["p"] });

export function mapTable(map: GapMap, quantity: keyof typeof MAPS, units: unknown): ResultGrid {
  const { title, ...unit } = MAPS[quantity];
  return resultTable(
    map.z.map((_, i) => i),
    [
      { title: "z", unit: "m", value: (i) => map.z[i] },
      ...map.angles.map((angle, j) => ({
        title: map.angles.length > 1 ? `${title} ${show(angle, 4)}°` : title,
        ...unit,
        value: (i: number) => map[quantity][i][j],
      })),
    ],
    units,
  );
}

export function gapFlowMap({
  profile,
  conditions,
  quantity,
  units,
}: GapFlowArguments & { quantity?: unknown }): ResultGrid {
  readUnits(units);
  const name = readText(quantity, "quantity") ?? assume("quantity", "pressure");
  const chosen = within("quantity", () => MAP_NAMES.require(name, "quantity"));
  const problem = readGapFlow(profile, conditions);
  return mapTable(within("profile", () => rigidFlow(problem)).map, chosen, units);
}
