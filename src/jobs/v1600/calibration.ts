// The similar ideal device, and the area over the range.
import { broadcast, outcome } from "../../cells/broadcast";
import { isOmitted, type ResultGrid } from "../../cells/grid";
import { readPairs } from "../../cells/range";
import type { SheetRecord } from "../../cells/record";
import { readRecord } from "../../cells/record-reader";
import { resultRecord, resultTable } from "../../cells/results";
import { STANDARD_ATMOSPHERE } from "../../materials/fluid";
import { refuse, show, within } from "../../refusal";
import { mean } from "../../statistics";
import { valuesOf, type Measured } from "../../uncertainty/measured";
import { reactionRatio, v1600Area, type CalibrationPoint, type SupplyLaw } from "../../v1600/area";
import type { IdealDevice } from "../../v1600/similarity";
import { checkSupply, checkV1600Range, eulerNumber, idealSupply, similarDevice } from "../../v1600/supply";
import { AIR_PRESSURE } from "../common/quantities";
import { ALPHA, CALIBRATION_FIELDS, OFFSET, OUTPUT_PRESSURE, SUPPLY_FIELDS, v1600Record } from "./fields";

const AREA_RECORD = v1600Record("the area", { ...SUPPLY_FIELDS, ...CALIBRATION_FIELDS });

export function idealSupplies(
  pressure: unknown,
  alpha: unknown,
  offset: unknown,
  atmosphere: unknown,
  units: unknown,
): ResultGrid {
  const args = [
    { name: "pressure", range: pressure, quantity: OUTPUT_PRESSURE },
    { name: "alpha", range: alpha, quantity: ALPHA },
    { name: "offset", range: offset, quantity: OFFSET, default: 0 },
    { name: "atmosphere", range: atmosphere, quantity: AIR_PRESSURE, default: STANDARD_ATMOSPHERE },
  ];
  return broadcast(args, outcome("Supply pressure", "Pa", units, "gauge"), ([p, ratio, drop, ambient]) => {
    checkV1600Range(p);
    return idealSupply(p, ratio, drop, ambient);
  });
}

export function eulerNumbers(pressure: unknown, supplyPressure: unknown): ResultGrid {
  const args = [
    { name: "pressure", range: pressure, quantity: OUTPUT_PRESSURE },
    { name: "supplyPressure", range: supplyPressure, quantity: OUTPUT_PRESSURE },
  ];
  return broadcast(args, { title: "Euler criterion" }, ([p, supply]) => {
    checkSupply(p, supply);
    return eulerNumber(p, supply);
  });
}

export function readSupplies(pressureRange: unknown, supplyRange: unknown): number[][] {
  return readPairs(
    { name: "pressures", range: pressureRange, quantity: OUTPUT_PRESSURE },
    { name: "supplyPressures", range: supplyRange, quantity: OUTPUT_PRESSURE },
  ).columns;
}

export function similarRecord(pressureRange: unknown, supplyRange: unknown, units: unknown): ResultGrid {
  const [pressures, supplies] = readSupplies(pressureRange, supplyRange);
  const { slope, intercept, alpha, offset, alphaUncertainty, offsetUncertainty } = similarDevice(pressures, supplies);
  return resultRecord(
    [
      { name: "slope", value: slope },
      { name: "intercept", value: intercept, unit: "Pa" },
      { name: "alpha", value: alpha, uncertainty: alphaUncertainty.value, dof: alphaUncertainty.dof },
      { name: "offset", value: offset, unit: "Pa", uncertainty: offsetUncertainty?.value, dof: offsetUncertainty?.dof },
      { name: "points", value: pressures.length },
    ],
    units,
  );
}

export function readCalibration(record: SheetRecord<typeof CALIBRATION_FIELDS>): Measured<CalibrationPoint> {
  within("calibration pressure", () => checkV1600Range(record.number("calibration pressure")));
  return {
    pressure: record.estimate("calibration pressure"),
    area: record.estimate("calibration area"),
    q: record.estimate("qc"),
  };
}

/** From the record, or else fitted to the readings. */
export function readIdealDevice(
  record: SheetRecord<typeof SUPPLY_FIELDS>,
  pressures: readonly number[],
  supplies: readonly number[] | undefined,
): IdealDevice {
  if (record.has("alpha") || !supplies) return { alpha: record.number("alpha"), offset: record.number("offset") };
  const fitted = similarDevice(pressures, supplies);
  record.forbid(["offset"], 'goes with "alpha", which is missing. Give both, or neither to have both fitted');
  return fitted;
}

/** The readings as a law. The calibration pressure may be off a reading's by the little that a real load is. */
function measuredSupply(pressures: readonly number[], supplies: readonly number[]): SupplyLaw {
  const drops = new Map<number, number[]>();
  pressures.forEach((pressure, i) => drops.set(pressure, [...(drops.get(pressure) ?? []), supplies[i] - pressure]));
  return (pressure) => {
    const near = drops.get(pressure) ?? [...drops].find(([other]) => Math.abs(other / pressure - 1) < 0.01)?.[1];
    return (
      pressure +
      mean(
        near ??
          refuse(
            `The old method needs a reading of the supply pressure at the calibration pressure, ${show(pressure)} Pa.`,
          ),
      )
    );
  };
}

export function areaTable(device: unknown, pressureRange: unknown, supplyRange: unknown, units: unknown): ResultGrid {
  const record = readRecord(AREA_RECORD, { device });
  const calibration = valuesOf<CalibrationPoint>(readCalibration(record));
  const [pressures, supplies] = isOmitted(supplyRange, "supplyPressures")
    ? readPairs({ name: "pressures", range: pressureRange, quantity: OUTPUT_PRESSURE }).columns
    : readSupplies(pressureRange, supplyRange);
  pressures.forEach((pressure, i) => checkSupply(pressure, supplies?.[i] ?? Infinity));
  const { alpha, offset } = readIdealDevice(record, pressures, supplies);
  record.close();
  const ideal: SupplyLaw = (pressure) => idealSupply(pressure, alpha, offset);
  const measured = supplies && measuredSupply(pressures, supplies);
  const rows = pressures.map((pressure) => ({
    pressure,
    area: v1600Area(pressure, calibration, ideal),
    old: measured && v1600Area(pressure, calibration, measured),
  }));
  return resultTable(
    rows,
    [
      { title: "Pressure", unit: "Pa", value: (row) => row.pressure },
      { title: "Area, new method", unit: "m2", value: (row) => row.area },
      { title: "Area, old method", unit: "m2", value: (row) => row.old },
      { title: "Old minus new", shownIn: "%", value: (row) => row.old && row.old / row.area - 1 },
      { title: "q ratio, new", value: (row) => reactionRatio(row.pressure, calibration, ideal) },
      { title: "q ratio, old", value: (row) => measured && reactionRatio(row.pressure, calibration, measured) },
      {
        title: "Supply minus ideal",
        unit: "Pa",
        fine: true,
        value: (row) => measured && measured(row.pressure) - ideal(row.pressure),
      },
    ],
    units,
  );
}
