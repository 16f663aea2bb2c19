// The certificate of a force-pressure balance: its transducer, its cross-float, its verification and its pressures.
import { withParts } from "../../cells/sections";
import type { Findings, Result } from "../../certificate/document";
import { measuredColumn, PERCENT, plainColumn, shownAs, unitPicker } from "../../certificate/figures";
import type { Wording } from "../../certificate/wording";
import { comparisonFindings } from "../common/comparison-certificate";
import { conditionsOfUse } from "../common/crossfloat-certificate";
import { pressuresResult } from "../common/points-certificate";
import { calibrationFindings } from "../crossfloat/certificate";
import { readFpbComparison } from "./calibration";
import { readIso376 } from "./iso376";
import { FPB_MODEL } from "./pressure";
import { floatedParts, FPB_AREA_MODEL, fpbInUse, type FpbSheet } from "./report";

const RESPONSE = shownAs("mV/V");

function transducerResult({ series, settings }: FpbSheet, say: Wording): Result {
  const { results } = withParts({ readings: series, settings }, readIso376);
  const errors = (
    [
      ["b", "reproducibility"],
      ["b′", "repeatability"],
      ["fc", "interpolation"],
      ["v", "reversibility"],
    ] as const
  ).flatMap(([symbol, name]) => {
    const values = results.map((result) => result.errors[name]);
    return values.some((value) => value !== undefined) ? [plainColumn(symbol, PERCENT, values, 2)] : [];
  });
  const responses = results.map(({ deflection: value, uncertainty }) => ({
    value,
    expanded: 2 * uncertainty * Math.abs(value),
    k: 2,
  }));
  const forces = results.map(({ force }) => force);
  const columns = [
    plainColumn(say("Force"), shownAs("N"), forces, 7),
    measuredColumn(say("response"), RESPONSE, responses),
    ...errors,
    { name: say("Class"), texts: results.map((result) => say.term(result.class)) },
  ];
  return {
    title: say("Force transducer"),
    role: "crossfloat_transducer",
    parts: [{ text: say.sentence("transducer") }, { columns }],
  };
}

export function fpbFindings(sheet: FpbSheet, say: Wording): Findings {
  const { readings, verification, verificationSettings, responses, unit } = sheet;
  const own = {
    item: say("Force-pressure balance"),
    method: { name: say("Cross-float"), description: say.sentence("fpb") },
    unpicked: [say.sentence("transducerWeights"), ...(verification ? [say.sentence("knownPressures")] : [])],
  };
  const [transducer, pick] = [transducerResult(sheet, say), unitPicker(unit)];
  if (!readings) return { ...own, conditions: [], results: [transducer], shortfalls: [say.sentence("notFloated")] };

  const floated = withParts(floatedParts(sheet), (cells) =>
    calibrationFindings({ ...cells, model: FPB_AREA_MODEL, units: unit }, say),
  );
  const balance = (verification ?? responses) && fpbInUse(sheet);
  const verified =
    verification &&
    comparisonFindings(
      withParts({ readings: verification, settings: verificationSettings, balance }, readFpbComparison),
      pick,
      say,
      say("Verification"),
    );
  const inUse =
    responses &&
    withParts({ record: balance, at: responses, use: sheet.use }, ({ record, at, use }) => {
      const family = FPB_MODEL.read(record, null);
      const shown = {
        name: say("response"),
        unit: RESPONSE,
        pressure: pick("Pa"),
        conditions: conditionsOfUse(use, say),
      };
      const result = pressuresResult(family, at, shown, say);
      return {
        ...result,
        parts: [...result.parts, { text: `${say.sentence("deflections")} ${say.sentence("extrapolated")}` }],
      };
    });
  return {
    ...own,
    conditions: floated.conditions,
    results: [
      transducer,
      ...floated.results.slice(0, -1),
      ...(verified?.results ?? []),
      ...(inUse ? [inUse] : []),
      ...floated.results
        .slice(-1)
        .map((record) => ({ ...record, parts: record.parts.toSpliced(1, 0, { formula: "F = a·R + b·R²" }) })),
    ],
    shortfalls: [...floated.shortfalls, ...(verified?.shortfalls ?? [])],
  };
}
