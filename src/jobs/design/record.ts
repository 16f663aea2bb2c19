// An assembly that a fit or a search has found, as cells that any function takes.
import { unaccounted } from "../../cells/account";
import type { ResultGrid } from "../../cells/grid";
import { readUnits } from "../../cells/results";
import { findKeypointHeader } from "../assembly/keypoints";
import type { AssemblyInput } from "../assembly/input";
import { isFine } from "../assembly/sweep";
import { writeAssembly } from "../assembly/writer";

/** Of two chosen lengths, the gaps take the smaller. */
export function recordInUnits(input: AssemblyInput, units: unknown): ResultGrid {
  const chosen = readUnits(units);
  // Writing reads the record again, which is no part of an account.
  const [coarse, fine] = unaccounted(() =>
    [false, true].map((small) =>
      writeAssembly(input, undefined, chosen.pick("m", small).symbol, chosen.pick("Pa").symbol),
    ),
  );
  const end = input.keypoints ? findKeypointHeader(coarse) : coarse.length;
  return coarse.map((row, i) => (i < end && isFine(String(row[0])) ? fine[i] : row));
}
