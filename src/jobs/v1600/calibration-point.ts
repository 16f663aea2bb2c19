// The V1600's one calibration point, from a cross-float, with its whole uncertainty.
import { crossfloatEquation, type CrossfloatPoint } from "../../balance/crossfloat";
import type { ResultGrid } from "../../cells/grid";
import { joinParts, readRecordPart } from "../../cells/record-reader";
import { resultRecord } from "../../cells/results";
import { refuse, showPressure, within } from "../../refusal";
import { mean, standardDeviation } from "../../statistics";
import { propagateJoint } from "../../uncertainty/joint";
import { measurementModel, uncertain, valuesOf } from "../../uncertainty/measured";
import { checkV1600Range } from "../../v1600/supply";
import { carriedFields, jointLines } from "../common/carried";
import { readCrossfloat, type Crossfloat, type CrossfloatArguments } from "../common/crossfloat";
import { DEVICE_FIELDS, V1600, v1600Record } from "./fields";

const DEVICE = v1600Record("the calibration point", {});
/** The area changes with the pressure, so repeated readings must be within this share of their mean. */
const SAME_PRESSURE = 0.02;

export function readV1600Float(args: CrossfloatArguments): Crossfloat {
  const device = readRecordPart(V1600, args.test, "device");
  const isOwn = ({ name }: { name: string }): boolean => name in DEVICE_FIELDS;
  joinParts(DEVICE, [{ ...device, rows: device.rows.filter(isOwn), correlations: [] }]).close();
  // It floats on air, whatever the reference floats on.
  const dry = { name: "surface tension", value: 0, argument: "device", row: 0 };
  const testPart = { ...device, rows: [...device.rows.filter((row) => !isOwn(row)), dry] };
  return readCrossfloat(args, { uncertain: true, testPart, fluid: "air" });
}

export function v1600Point(args: CrossfloatArguments & { units?: unknown }): ResultGrid {
  const { points, places, options, test, unstated } = readV1600Float(args);
  if (points[0].surroundings.mode !== "gauge") refuse("conditions: the V1600 works in gauge mode only.");

  const floated = points.map((point, i) =>
    within(places[i], () => crossfloatEquation(valuesOf<CrossfloatPoint>(point))),
  );
  const pressure = mean(floated.map((point) => point.pressure));
  within("readings", () => checkV1600Range(pressure));
  const stray = floated.findIndex((point) => Math.abs(point.pressure / pressure - 1) > SAME_PRESSURE);
  if (stray >= 0)
    refuse(
      `${places[stray]}: it is at ${showPressure(floated[stray].pressure)}, and the mean is ${showPressure(pressure)}. A V1600 is calibrated at one pressure.`,
    );

  const spread = points.length > 1 ? standardDeviation(floated.map(({ area }) => area)) / Math.sqrt(points.length) : 0;
  const scatter = spread > 0 ? uncertain("scatter", 0, spread, { distribution: "t", dof: points.length - 1 }) : 0;
  const carried = carriedFields(test, ["reference temperature", "expansion"]);
  const equation = (quantities: { points: CrossfloatPoint[]; scatter: number; carried: number[] }): number[] => [
    mean(quantities.points.map((point) => crossfloatEquation(point).area)) + quantities.scatter,
    ...quantities.carried,
  ];
  const joint = propagateJoint(
    measurementModel(equation, { points, scatter, carried: carried.map(({ estimate }) => estimate) }, options),
  );
  const [results, along] = jointLines([{ name: "calibration area", unit: "m2" }], carried, joint);
  const lacking = [...unstated, ...(points.length > 1 ? [] : ["the scatter, which one reading cannot show"])];
  const note = lacking.length > 0 ? `Note: no uncertainty is counted for ${lacking.join(", ")}.` : undefined;
  return resultRecord(
    [
      { name: "calibration pressure", value: pressure, unit: "Pa" },
      ...results,
      { name: "points", value: points.length, note },
      ...along,
    ],
    args.units,
  );
}
