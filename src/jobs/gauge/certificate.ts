// The certificate of a gauge or a transmitter.
import { withParts } from "../../cells/sections";
import type { Findings } from "../../certificate/document";
import { unitPicker } from "../../certificate/figures";
import type { Wording } from "../../certificate/wording";
import { readComparison } from "../common/comparison";
import { comparisonFindings } from "../common/comparison-certificate";
import { mediumConditions } from "../common/crossfloat-certificate";
import type { GaugeSheet } from "./report";

export function gaugeFindings(
  { readings, settings, reference, referenceSet, unit }: GaugeSheet,
  say: Wording,
): Findings {
  const comparison = withParts({ readings, settings, reference, referenceSet }, readComparison);
  const found = comparisonFindings(comparison, unitPicker(unit), say);
  return {
    item: say(comparison.outputUnit ? "Pressure transmitter" : "Pressure gauge"),
    unpicked: [
      ...(reference ? [] : [say.sentence("knownPressures")]),
      ...(comparison.outputUnit ? [say.sentence("meter")] : []),
    ],
    method: { name: say("Comparison"), description: say.sentence("comparison") },
    ...found,
    conditions: [
      ...found.conditions,
      ...(reference && comparison.heights.length > 0 ? mediumConditions(reference, say) : []),
    ],
  };
}
