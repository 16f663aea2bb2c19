import type { DrawnPart } from "../../assembly/unit";
import type { RecordKind } from "../../cells/record-kind";
import { meanProfile, type GapProfile } from "../../gap/generatrices";
import { refuse } from "../../refusal";
import { isOmitted, toGrid } from "../../cells/grid";
import type { SheetRecord } from "../../cells/record";
import { readRecord } from "../../cells/record-reader";
import { findOilHeader } from "../common/oil-table";
import { FEM_RECORD, type ASSEMBLY_FIELDS } from "./fields";
import { findKeypointHeader, readKeypoints } from "./keypoints";
import { readProfile, type MeasuredProfile } from "./profile";

export type AssemblyRecord = SheetRecord<typeof ASSEMBLY_FIELDS>;

/** What the cells say of an assembly. */
export interface AssemblyInput {
  record: AssemblyRecord;
  keypoints?: DrawnPart[];
  measured?: MeasuredProfile;
  /** The mean of the measured generatrices. */
  profile?: GapProfile;
}

/** @param assembly A record, with a keypoint table below it for a custom design; or just the name of a published design. */
export function readAssemblyInput(
  assembly: unknown,
  profile?: unknown,
  kind: RecordKind<Partial<typeof ASSEMBLY_FIELDS>> = FEM_RECORD,
): AssemblyInput {
  let grid = toGrid(assembly, "assembly");
  if (grid.length === 1 && grid[0].length === 1) grid = [["design", grid[0][0]]];
  const start = findKeypointHeader(grid);
  // An oil's table may follow the keypoints, and belongs to the record.
  const oil = start < 0 ? -1 : findOilHeader(grid);
  const end = oil > start ? oil : grid.length;
  const below = oil > start ? grid.slice(start).map((row, i) => (start + i < end ? [] : row)) : [];
  const record = readRecord(kind as RecordKind<typeof ASSEMBLY_FIELDS>, {
    assembly: start < 0 ? grid : [...grid.slice(0, start), ...below],
  });
  const design = record.choice("design");
  if (start >= 0 && design !== undefined && design !== "custom")
    refuse(`assembly: there is a keypoint table, but the design is ${design}. Set it to custom.`);
  if (start < 0 && design === "custom")
    refuse("assembly: a custom design needs a keypoint table below its fields, with the columns body, r, z and edge.");
  const measured = isOmitted(profile, "profile") ? undefined : readProfile(profile);
  return {
    record,
    keypoints: start < 0 ? undefined : readKeypoints(grid.slice(start, end), "assembly", start + 1),
    measured,
    profile: measured && meanProfile(measured.piston, measured.cylinder),
  };
}
