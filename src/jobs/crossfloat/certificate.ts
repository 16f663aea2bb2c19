// The certificate of a pressure balance: its area, the points behind that, its weights' pressures, and its record.
import { AREA_MODELS } from "../../balance/area-fit";
import { areaAt, coefficientsOf, type AreaCoefficients } from "../../balance/calibration";
import { withParts } from "../../cells/sections";
import { ROLES } from "../../certificate/dcc-units";
import { asGiven, toDigits } from "../../certificate/decimal";
import type { Findings, Part, Result } from "../../certificate/document";
import {
  governing,
  measured,
  measuredColumn,
  plain,
  plainColumn,
  PPM,
  recordOf,
  roundedTo,
  shownAs,
  unitPicker,
  type UnitPicker,
} from "../../certificate/figures";
import type { Wording } from "../../certificate/wording";
import { sum } from "../../statistics";
import { propagateJoint, TWO_SIGMA } from "../../uncertainty/joint";
import { valueOf } from "../../uncertainty/measured";
import { roundUp } from "../../uncertainty/reporting";
import { FIT_NOTES } from "../common/balance-fields";
import {
  conditionsOfUse,
  crossfloatConditions,
  crossfloatShortfalls,
  mediumConditions,
} from "../common/crossfloat-certificate";
import { writeLoadList } from "../common/load-list";
import { calibratedLines, Calibration, type CalibrationArguments } from "./calibration";
import type { CrossfloatSheet } from "./report";
import { fittedPoints, rangeUncertainty } from "./tables";
import { strayPoint } from "./stray-point";
import { weightPressures } from "./weights";

/** By the power of p. */
const TERMS = { 0: "1", 1: "λ·p", 2: "λ₂·p²", "-1": "Γ/p" };
const CURVE_STEPS = 60;

function referenceTemperatureOf({ crossfloat }: Calibration): number {
  return valueOf(crossfloat.points[0].test.piston.referenceTemperature ?? 20);
}

function areaResult(calibration: Calibration, pick: UnitPicker, say: Wording): Result {
  const { terms, model } = calibration;
  const { budgets } = propagateJoint(calibration.coefficients(), TWO_SIGMA);
  const { from, to, area } = rangeUncertainty(calibration);
  const [ofArea, ofPressure] = [pick("m2"), pick("Pa")];
  const bound = (size: number): string => say.value(toDigits(roundUp(size), 2), ofArea);
  const line = [
    area.a > 0 && bound(area.a / ofArea.factor),
    area.b > 0 && `${bound((area.b * ofPressure.factor) / ofArea.factor)} · p/${ofPressure.symbol}`,
  ];
  const [low, high] = [from, to].map((p) => say.value(toDigits(p / ofPressure.factor, 6), ofPressure));
  const temperature = plain("", shownAs("°C"), referenceTemperatureOf(calibration));
  const { jacket } = calibration.crossfloat.points[0].test.piston;
  const factor = AREA_MODELS[model].map((power) => TERMS[power]).join(" + ");
  return {
    title: say("Effective area"),
    role: "crossfloat_effectiveArea",
    parts: [
      { text: say.sentence("area", say.value(temperature.value, temperature.unit)) },
      { formula: `A(p) = A₀${terms.length > 1 ? ` (${factor})` : ""}${jacket ? " (1 − d·pj)" : ""}` },
      {
        quantities: terms.map(({ name, unit }, i) =>
          measured(say.term(name), pick(unit), budgets[i], `crossfloat_${name}`),
        ),
      },
      { text: say.sentence("range", low, high) },
      { formula: `U(A) = ${line.filter(Boolean).join(" + ") || 0}` },
    ],
  };
}

function pointsResult(calibration: Calibration, pick: UnitPicker, say: Wording): Result {
  const points = fittedPoints(calibration);
  const [ofArea, ofPressure] = [pick("m2"), pick("Pa")];
  const pressures = points.map(({ pressure }) => pressure);
  const coefficients = Object.fromEntries(
    coefficientsOf(calibration.model).map((name, i) => [name, calibration.fit.coefficients[i]]),
  ) as unknown as AreaCoefficients;
  const [from, to] = [Math.min(...pressures), Math.max(...pressures)];
  const curve = Array.from({ length: CURVE_STEPS + 1 }, (_, i) => from + ((to - from) * i) / CURVE_STEPS);
  const plot = {
    title: say("Effective area"),
    x: `${say("Pressure")} / ${ofPressure.symbol}`,
    y: `${say("Effective area")} / ${ofArea.symbol}`,
    series: [
      {
        name: say.sentence("barsOfFit"),
        kind: "dots" as const,
        points: points.map(
          ({ pressure, area, fitted }) =>
            [pressure / ofPressure.factor, area / ofArea.factor, fitted.expanded / ofArea.factor] as const,
        ),
      },
      {
        name: say("Fitted area"),
        kind: "line" as const,
        points: curve.map((p) => [p / ofPressure.factor, areaAt(coefficients, p) / ofArea.factor] as const),
      },
    ],
  };
  const widths = governing(
    points.map(({ fitted }) => fitted.expanded),
    ofArea,
  );
  const columns = [
    plainColumn(say("Pressure"), ofPressure, pressures, 6),
    {
      name: say("Measured area"),
      unit: ofArea,
      values: points.map(({ area }, i) => roundedTo(area, widths[i], ofArea)),
    },
    measuredColumn(
      say("Fitted area"),
      ofArea,
      points.map(({ fitted }) => fitted),
    ),
    plainColumn(
      say("Residual"),
      PPM,
      points.map(({ area, fitted }) => Math.round(1e7 * (area / fitted.value - 1)) / 1e7),
    ),
  ];
  return { title: say("Points of the cross-float"), parts: [{ columns }, { plot }] };
}

function weightsResult(calibration: Calibration, use: unknown, pick: UnitPicker, say: Wording): Result {
  const { rows } = weightPressures(calibration, use);
  const column = (name: string, key: "added" | "total"): ReturnType<typeof measuredColumn> =>
    measuredColumn(
      name,
      pick("Pa"),
      rows.map((row) => row[key]),
    );
  const masses = rows.map(({ weights }) => sum(weights.map(({ mass }) => mass)));
  const densities = rows.map(({ weights }, i) => masses[i] / sum(weights.map(({ mass, density }) => mass / density)));
  const parts: Part[] = [
    { text: say.sentence("weights") },
    { conditions: conditionsOfUse(use, say) },
    {
      columns: [
        { name: say("Weight"), texts: rows.map(({ weights }) => writeLoadList({ weights, trim: 0 })) },
        {
          name: say("True mass"),
          unit: pick("kg"),
          values: masses.map((mass) => asGiven(mass / pick("kg").factor, 8)),
        },
        plainColumn(say("density"), pick("kg/m3"), densities, 4),
        column(say("Pressure added"), "added"),
        column(say("Total pressure"), "total"),
      ],
    },
    { text: `${say.sentence("givenMasses")} ${say.sentence("extrapolated")}` },
  ];
  return { title: say("Pressure of each weight"), role: "crossfloat_weightPressures", parts };
}

function recordResult(calibration: Calibration, pick: UnitPicker, say: Wording): Result {
  const lines = calibratedLines(calibration).filter(({ name }) => !(name in FIT_NOTES));
  // Another laboratory must not have to know our default.
  if (!lines.some(({ name }) => name === "reference temperature"))
    lines.splice(calibration.terms.length, 0, {
      name: "reference temperature",
      unit: "°C",
      value: referenceTemperatureOf(calibration),
    });
  return {
    title: say("Data for further calculation"),
    role: ROLES.balanceRecord,
    parts: [{ text: say.sentence("record") }, { record: recordOf(lines, pick, say) }],
  };
}

/** @param args With `use`, the conditions for which the pressure of each weight is stated. */
export function calibrationFindings(args: CalibrationArguments & { use?: unknown }, say: Wording): Findings {
  const [calibration, pick] = [Calibration.read(args), unitPicker(args.units)];
  const { crossfloat, floated, model } = calibration;
  const stray = strayPoint(floated.areas, model);
  return {
    item: say("Pressure balance"),
    method: { name: say("Cross-float"), description: say.sentence("crossfloat") },
    conditions: crossfloatConditions(crossfloat, say),
    results: [
      areaResult(calibration, pick, say),
      pointsResult(calibration, pick, say),
      ...(args.use && crossfloat.testLoads.set ? [weightsResult(calibration, args.use, pick, say)] : []),
      recordResult(calibration, pick, say),
    ],
    shortfalls: [
      ...crossfloatShortfalls(crossfloat, say),
      ...(stray?.isGross ? [say.sentence("outlier", stray.index + 1, say.digits(toDigits(1e6 * stray.share, 2)))] : []),
    ],
  };
}

export function crossfloatFindings(sheet: CrossfloatSheet, say: Wording): Findings {
  const { reference, test, readings, conditions, referenceSet, testSet, use, model, unit } = sheet;
  const findings = withParts({ reference, test, readings, conditions, referenceSet, testSet, use }, (cells) =>
    calibrationFindings({ ...cells, model, units: unit }, say),
  );
  // The area holds for the fluid that it was measured in, whether or not a head needed its density.
  return { ...findings, conditions: [...findings.conditions, ...mediumConditions(reference, say)] };
}
