// The readings of the supply pressure beside the ideal device and the friction model.
import { isOmitted, type ResultGrid } from "../../cells/grid";
import { readRecord } from "../../cells/record-reader";
import { resultTable } from "../../cells/results";
import { refuse, show } from "../../refusal";
import { characteristics } from "../../v1600/similarity";
import { checkSupply, eulerNumber, throttleRatio } from "../../v1600/supply";
import { readIdealDevice, readSupplies } from "./calibration";
import { SUPPLY_FIELDS, v1600Record } from "./fields";

const MODELS_RECORD = v1600Record("the ideal device", SUPPLY_FIELDS);

export interface SimilarityArguments {
  pressures: unknown;
  supplyPressures: unknown;
  device?: unknown;
  units?: unknown;
}

function readCharacteristics(args: SimilarityArguments): ReturnType<typeof characteristics> & { pressures: number[] } {
  const [pressures, supplies] = readSupplies(args.pressures, args.supplyPressures);
  pressures.forEach((pressure, i) => checkSupply(pressure, supplies[i]));
  const count = new Set(pressures).size;
  if (count < 3) refuse(`Too few points: the lines need at least 3 different pressures, and there are ${count}.`);
  const record = readRecord(MODELS_RECORD, { device: isOmitted(args.device, "device") ? null : args.device });
  const all = characteristics(pressures, supplies, readIdealDevice(record, pressures, supplies));
  record.close();
  if (!(all.actual.slope > 1))
    refuse(`The supply pressure has the slope ${show(all.actual.slope)}, which no model has: it must be above 1.`);
  return { pressures, ...all };
}

export function linesTable(args: SimilarityArguments): ResultGrid {
  const { actual, ideal, friction } = readCharacteristics(args);
  return resultTable(
    Object.entries({ "actual device": actual, "ideal device": ideal, "friction model": friction }),
    [
      { title: "Line through", value: ([name]) => name },
      { title: "Slope", value: ([, line]) => line.slope },
      { title: "Intercept", unit: "Pa", fine: true, value: ([, line]) => line.intercept },
    ],
    args.units,
  );
}

export function modelsTable(args: SimilarityArguments): ResultGrid {
  const { pressures, actual, ideal, friction } = readCharacteristics(args);
  const rows = pressures.map((p, i) => ({
    p,
    actual: actual.supplies[i],
    ideal: ideal.supplies[i],
    friction: friction.supplies[i],
  }));
  return resultTable(
    rows,
    [
      { title: "Pressure", unit: "Pa", value: (row) => row.p },
      { title: "Supply pressure", unit: "Pa", value: (row) => row.actual },
      { title: "Line", unit: "Pa", value: (row) => actual.slope * row.p + actual.intercept },
      { title: "Ideal device", unit: "Pa", value: (row) => row.ideal },
      { title: "Friction model", unit: "Pa", value: (row) => row.friction },
      { title: "Supply minus ideal", unit: "Pa", fine: true, value: (row) => row.actual - row.ideal },
      { title: "Supply minus friction", unit: "Pa", fine: true, value: (row) => row.actual - row.friction },
      { title: "Theta", value: (row) => row.actual / row.p },
      { title: "Euler, actual", value: (row) => eulerNumber(row.p, row.actual) },
      { title: "Euler, ideal", value: (row) => eulerNumber(row.p, row.ideal) },
      { title: "Euler, friction", value: (row) => eulerNumber(row.p, row.friction) },
      { title: "Alpha, design", value: (row) => throttleRatio(row.p, row.ideal) },
      { title: "Alpha, actual", value: (row) => throttleRatio(row.p, row.actual) },
    ],
    args.units,
    "gauge",
  );
}
