// A design study: one or two fields or keypoint coordinates, each swept over a range.
import { AssemblyModel } from "../../assembly/model";
import type { DrawnPart } from "../../assembly/unit";
import type { Corner } from "../../fem/body";
import { SAME_Z } from "../../gap/wall";
import { largest, smallest } from "../../statistics";
import { isRefusal, refuse, show } from "../../refusal";
import { nameKey } from "../../cells/vocabulary";
import { assemblyOf } from "./unit";
import { readAssemblyInput, type AssemblyInput } from "./input";
import { readOnePressure } from "./pressures";
import { POSITIVE_PRESSURE } from "../common/quantities";
import { GAP_END, KEYPOINT, keypointTerms, replacedBy } from "./sweep";
import type { FemPoint } from "./tables";
import { asCustom } from "./writer";

function withField(input: AssemblyInput, name: string, value: number): AssemblyInput {
  const replaced = replacedBy(name);
  const rows = input.record.rows.filter((row) => !replaced.includes(row.name));
  return { ...input, record: input.record.withRows([...rows, { name, value, argument: "sweep", row: 1 }], []) };
}

type Coordinate = [corner: Corner, axis: "r" | "z"];

function gapEnd(parts: readonly DrawnPart[], [, before, after, end]: RegExpExecArray): Coordinate[] {
  const label = ["gap", before, after].filter(Boolean).join(" ").toLowerCase();
  const corners = parts.flatMap(({ keypoints }) =>
    keypoints.filter(({ edge }, i) => edge === label || keypoints.at(i - 1)?.edge === label),
  );
  if (corners.length === 0) refuse(`No edge is labelled ${show(label)}. PB.DESIGN lists the keypoints.`);
  const level = (end.toLowerCase() === "start" ? smallest : largest)(corners.map(({ z }) => z));
  return corners.filter(({ z }) => Math.abs(z - level) <= SAME_Z).map((corner) => [corner, "z"]);
}

/** The coordinates that a name moves. None for a field. */
export function coordinatesOf(parts: readonly DrawnPart[], name: string): Coordinate[] {
  return (keypointTerms(name) ?? []).flatMap((term) => {
    const end = GAP_END.exec(term);
    if (end) return gapEnd(parts, end);
    const [, body, list, axis] = KEYPOINT.exec(term) as RegExpExecArray;
    const corners = parts.filter((part) => nameKey(part.body) === nameKey(body)).flatMap((part) => part.keypoints);
    return list
      .split(/[+,]/)
      .map(Number)
      .map((number): Coordinate => [
        corners[number - 1] ??
          refuse(`There is no keypoint ${number} in a body named ${show(body)}. PB.DESIGN lists the keypoints.`),
        axis.toLowerCase() as "r" | "z",
      ]);
  });
}

/** Each name with its value in SI. */
export type DesignSettings = readonly (readonly [name: string, value: number])[];

/** The fields are set first, since they draw a built-in design. If keypoints then move, it becomes a custom one. */
export function withSettings(original: AssemblyInput, settings: DesignSettings): AssemblyInput {
  const moves = settings.filter(([name]) => keypointTerms(name));
  const input = settings
    .filter((setting) => !moves.includes(setting))
    .reduce((sofar, [name, value]) => withField(sofar, name, value), original);
  if (moves.length === 0) return input;
  const custom = asCustom(input);
  const keypoints = (custom.keypoints ?? []).map((part) => ({
    ...part,
    keypoints: part.keypoints.map((corner) => ({ ...corner })),
  }));
  const found = moves.map(([name]) => coordinatesOf(keypoints, name));
  found.forEach((coordinates, i) => coordinates.forEach(([corner, axis]) => (corner[axis] = moves[i][1])));
  return { ...custom, keypoints };
}

export interface StudyArguments {
  assembly: unknown;
  pressure: unknown;
  profile?: unknown;
  settings: DesignSettings;
}

/** A design that cannot be solved is a finding of the study, so its cause is returned as text. */
export function studyPoint({ assembly, pressure, profile, settings }: StudyArguments): FemPoint | string {
  const at = settings.find(([name]) => name === "pressure")?.[1] ?? readOnePressure(pressure, POSITIVE_PRESSURE);
  const input = withSettings(readAssemblyInput(assembly, profile), settings);
  try {
    return new AssemblyModel(assemblyOf(input)).solve(at);
  } catch (error) {
    if (isRefusal(error)) return error.message;
    throw error;
  }
}
