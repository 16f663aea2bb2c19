// The certificate of a gauge or a transmitter.
import { withParts } from "../../cells/sections";
import type { Findings } from "../../certificate/document";
import { unitPicker } from "../../certificate/figures";
import type { Wording } from "../../certificate/wording";
import { readComparison } from "../common/comparison";
import { comparisonFindings } from "../common/comparison-certificate";
import type { GaugeSheet } from "./report";

export function gaugeFindings(
  { readings, settings, reference, referenceSet, unit }: GaugeSheet,
  say: Wording,
): Findings {
  const comparison = withParts({ readings, settings, reference, referenceSet }, readComparison);
  return {
    item: say(comparison.outputUnit ? "Pressure transmitter" : "Pressure gauge"),
    usesMeter: comparison.hasMeter,
    method: { name: say("Comparison"), description: say.sentence("comparison") },
    ...comparisonFindings(comparison, unitPicker(unit), say),
  };
}
