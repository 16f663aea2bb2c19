// The certificate of a V1600: its area at the calibration point and over the range, its pressures, and its record.
import type { Grid } from "../../cells/grid";
import { readRecord } from "../../cells/record-reader";
import type { RecordLine } from "../../cells/results";
import { Part, withParts } from "../../cells/sections";
import { ROLES } from "../../certificate/dcc-units";
import type { Findings, Result } from "../../certificate/document";
import { measured, measuredColumn, plain, plainColumn, recordOf, shownAs, unitPicker } from "../../certificate/figures";
import type { Wording } from "../../certificate/wording";
import { standardUncertainty } from "../../uncertainty/distribution";
import { propagateJoint, TWO_SIGMA } from "../../uncertainty/joint";
import { measurementModel } from "../../uncertainty/measured";
import { v1600Area, type CalibrationPoint } from "../../v1600/area";
import { idealSupply } from "../../v1600/supply";
import { EXPANSION_FIELDS } from "../common/balance-fields";
import { conditionsOfUse, crossfloatConditions } from "../common/crossfloat-certificate";
import { listInputs } from "../common/model-family";
import { pressuresResult } from "../common/points-certificate";
import { areaTable, readCalibration } from "./calibration";
import { readV1600Float } from "./calibration-point";
import { CALIBRATION_FIELDS, SUPPLY_FIELDS, v1600Record } from "./fields";
import { V1600_MODEL } from "./pressure";
import { calibrationPoint, v1600Device, withFloated, withSupplies, type V1600Sheet } from "./report";

const FIELDS = { ...CALIBRATION_FIELDS, ...SUPPLY_FIELDS, ...EXPANSION_FIELDS };
const DEVICE = v1600Record("the area", FIELDS);
const pick = unitPicker("Pa");

function areaResults(device: Grid | null, pressures: readonly number[], say: Wording): Result[] {
  const record = readRecord(DEVICE, { device });
  record.pass(["expansion"], "The areas are those at the reference temperature.");
  const quantities = {
    point: readCalibration(record),
    alpha: record.estimate("alpha"),
    offset: record.estimate("offset"),
  };
  const equation = ({ point, alpha, offset }: { point: CalibrationPoint; alpha: number; offset: number }): number[] => [
    point.area,
    ...pressures.map((pressure) => v1600Area(pressure, point, (p) => idealSupply(p, alpha, offset))),
  ];
  const [atPoint, ...areas] = propagateJoint(
    measurementModel(equation, quantities, listInputs(record)),
    TWO_SIGMA,
  ).budgets;
  const [ofArea, ofPressure, temperature] = [
    pick("m2"),
    pick("Pa"),
    plain("", pick("°C"), record.number("reference temperature")),
  ];
  const points = areas.map(
    ({ value, expanded }, i) => [pressures[i], value / ofArea.factor, expanded / ofArea.factor] as const,
  );
  const lines = Object.entries(FIELDS).flatMap(([name, { unit }]): RecordLine[] => {
    const { value: given, uncertainty: stated } = record.entries.get(name) ?? {};
    // Another laboratory must not have to know our default.
    const value = name === "reference temperature" ? record.number(name) : given;
    if (typeof value !== "number") return [];
    const { distribution, dof } = stated ?? {};
    return [{ name, unit, value, distribution, dof, uncertainty: stated && standardUncertainty(stated, value) }];
  });
  const correlations = record.correlations.map(({ first, second, coefficient }) => ({
    name: `correlation(${first}, ${second})`,
    value: coefficient,
  }));
  return [
    {
      title: say("Effective area"),
      role: "crossfloat_effectiveArea",
      parts: [
        { text: say.sentence("v1600Area", say.value(temperature.value, temperature.unit)) },
        {
          quantities: [
            plain(say("calibration pressure"), ofPressure, record.number("calibration pressure"), 6),
            measured(say("calibration area"), ofArea, atPoint, "crossfloat_calibrationArea"),
          ],
        },
        {
          columns: [
            plainColumn(say("Pressure"), ofPressure, pressures),
            measuredColumn(say("Effective area"), ofArea, areas),
          ],
        },
        {
          plot: {
            title: `${say("Effective area")} ± U`,
            x: `${say("Pressure")} / ${ofPressure.symbol}`,
            y: `${say("Effective area")} / ${ofArea.symbol}`,
            logarithmic: "x",
            series: [{ name: say("Effective area"), kind: "dots", points }],
          },
        },
      ],
    },
    {
      title: say("Data for further calculation"),
      role: ROLES.v1600Record,
      parts: [{ text: say.sentence("record") }, { record: recordOf([...lines, ...correlations], pick, say) }],
    },
  ];
}

/** The calibration point's record has a note on what its uncertainty lacks. */
function shortfallsOf(sheet: V1600Sheet, say: Wording): string[] {
  const note = String(calibrationPoint(sheet).find(([name]) => name === "points")?.[2]);
  const parts = note.match(/the (?:(?!, the ).)+(?=, the |\.$)/g) ?? [];
  return parts.map((part) => say.sentence("unstated", say.term(part)));
}

export function v1600Findings(sheet: V1600Sheet, say: Wording): Findings {
  const device = v1600Device(sheet);
  const [area, record] = withParts({ device }, (cells) => {
    const [, ...rows] = withSupplies(sheet.supplies, (pressures, supplies) =>
      areaTable(cells.device, pressures, supplies, null),
    );
    return areaResults(
      cells.device,
      rows.map(([pressure]) => Number(pressure)),
      say,
    );
  });
  const inUse =
    sheet.loads &&
    withParts(
      { record: Part.stack(device, sheet.use), at: sheet.loads, use: sheet.use },
      ({ record: all, at, use }) => {
        const family = V1600_MODEL.read(all, null);
        const conditions = conditionsOfUse(use, say, "air");
        return pressuresResult(
          family,
          at,
          { name: say("Load"), unit: shownAs("g", "kg"), pressure: pick("Pa"), conditions },
          say,
        );
      },
    );
  return {
    item: say("Pneumatic deadweight tester V1600"),
    method: { name: say("Cross-float"), description: say.sentence("v1600") },
    conditions: crossfloatConditions(withFloated(sheet, readV1600Float), say),
    results: [area, ...(inUse ? [inUse] : []), record],
    shortfalls: shortfallsOf(sheet, say),
  };
}
