// The flow through both throttles at each reading: figure 2 of the paper, and what leads to it.
import type { ResultGrid } from "../../cells/grid";
import { pickFields } from "../../cells/record-kind";
import { readRecord } from "../../cells/record-reader";
import { resultTable } from "../../cells/results";
import { Table } from "../../cells/table";
import { refuse, within } from "../../refusal";
import { checkSupply, eulerNumber, idealSupply, throttleRatio } from "../../v1600/supply";
import {
  compressibleJetSpeed,
  effectiveGap,
  geometricGap,
  jetSpeed,
  laminarMassFlow,
  reactionShare,
  reynoldsNumber,
  tappingCorrection,
  throttleSpeed,
  throttleSupply,
  transitionReynolds,
} from "../../v1600/throttle";
import { readIdealDevice } from "./calibration";
import { DEVICE_FIELDS, DIAMETER, FLOW, FLOW_READINGS, OUTPUT_PRESSURE, SUPPLY_FIELDS, v1600Record } from "./fields";
import { airOf, OF_AIR, readTapping } from "./flow";

const REGIME_RECORD = v1600Record("the flow's regime", {
  ...OF_AIR,
  ...SUPPLY_FIELDS,
  ...pickFields(
    DEVICE_FIELDS,
    "nozzle diameter",
    "cone half angle",
    "geometric gap",
    "throttle width",
    "throttle length",
    "laminar length",
    "loss coefficients",
    "pipe diameter",
    "tapping coefficient",
  ),
});

interface FlowReading {
  place: string;
  pressure: number;
  supply?: number;
  flow?: number;
  pistonDiameter?: number;
}

function readFlows(readings: unknown): FlowReading[] {
  const table = new Table(FLOW_READINGS, readings, "readings");
  const rows = table.rows.map((row): FlowReading => {
    const reading = {
      place: table.place(row),
      pressure: table.number(row, "pressure", OUTPUT_PRESSURE),
      supply: table.optional(row, "supply pressure", OUTPUT_PRESSURE),
      flow: table.optional(row, "flow", FLOW),
      pistonDiameter: table.optional(row, "piston diameter", DIAMETER),
    };
    within(reading.place, () => checkSupply(reading.pressure, reading.supply ?? Infinity));
    return reading;
  });
  table.close();
  return rows.some(({ flow }) => flow) ? rows : refuse('readings: a column "flow" with at least one value is needed.');
}

export function regimeTable(readings: unknown, device: unknown, units: unknown): ResultGrid {
  const rows = readFlows(readings);
  const record = readRecord(REGIME_RECORD, { device });
  const air = airOf(record);
  const [diameter, width, length] = (["nozzle diameter", "throttle width", "throttle length"] as const).map((name) =>
    record.number(name),
  );
  const supplied = rows.filter(({ supply }) => supply !== undefined);
  const ideal =
    record.has("alpha") || record.has("offset") || supplied.length > 0
      ? readIdealDevice(
          record,
          supplied.map(({ pressure }) => pressure),
          supplied.length > 0 ? supplied.map(({ supply }) => supply as number) : undefined,
        )
      : undefined;
  const hasDiameters = rows.some(({ pistonDiameter }) => pistonDiameter);
  if (hasDiameters) record.forbid(["geometric gap"], 'is given beside a column "piston diameter". Give one of them');
  const halfAngle = hasDiameters ? record.number("cone half angle") : record.given("cone half angle");
  const [fixedGap, losses] = [record.given("geometric gap"), record.given("loss coefficients")];
  const isTapped = record.has("pipe diameter") || record.has("tapping coefficient");
  record.pass(["laminar length", "pipe diameter", "tapping coefficient"], "The readings have no supply pressures.");
  const laminarLength = supplied.length > 0 ? record.given("laminar length") : undefined;
  const tapping = supplied.length > 0 && isTapped ? readTapping(record) : undefined;
  const temperature = record.number("air temperature", 20);
  record.close();

  const transition = transitionReynolds({ width, length });
  const states = rows.map((row) => {
    const { pressure, flow, pistonDiameter } = row;
    return {
      ...row,
      reynolds: flow && reynoldsNumber(flow, diameter, air),
      gap: flow && effectiveGap(pressure, flow, diameter, air),
      geometric: pistonDiameter
        ? within(row.place, () => geometricGap(diameter, pistonDiameter, halfAngle as number))
        : fixedGap,
    };
  });
  return resultTable(
    states,
    [
      { title: "Pressure", unit: "Pa", value: (row) => row.pressure },
      { title: "Reynolds number", value: (row) => row.reynolds },
      { title: "Transition", value: () => transition },
      { title: "Regime", value: ({ reynolds }) => reynolds && (reynolds < transition ? "laminar" : "turbulent") },
      {
        title: "Alpha, design",
        value: ({ pressure }) => ideal && throttleRatio(pressure, idealSupply(pressure, ideal.alpha, ideal.offset)),
      },
      { title: "Alpha, actual", value: ({ pressure, supply }) => supply && throttleRatio(pressure, supply) },
      { title: "Alpha, from the flow", value: ({ gap }) => gap && gap / width },
      { title: "Jet speed", unit: "m/s", value: (row) => jetSpeed(row.pressure, air) },
      {
        title: "Jet speed, compressible",
        unit: "m/s",
        value: (row) => compressibleJetSpeed(row.pressure, temperature, air.pressure),
      },
      { title: "Throttle speed", unit: "m/s", value: ({ flow }) => flow && throttleSpeed(flow, { diameter, width }) },
      { title: "Effective gap", unit: "m", fine: true, value: (row) => row.gap },
      { title: "Geometric gap", unit: "m", fine: true, value: (row) => row.geometric },
      { title: "Outflow coefficient", value: ({ gap, geometric }) => gap && geometric && gap / geometric },
      {
        title: "q",
        value: ({ pressure, flow }) => flow && halfAngle && reactionShare(pressure, flow, diameter, halfAngle, air),
      },
      {
        title: "Euler, throttle",
        value: ({ pressure, flow }) =>
          flow &&
          losses &&
          eulerNumber(pressure, throttleSupply(pressure, flow, { diameter, width, length, losses }, air)),
      },
      { title: "Flow", unit: "m3/s", value: (row) => row.flow },
      {
        title: "Laminar flow",
        unit: "m3/s",
        value: ({ pressure, supply }) =>
          supply &&
          laminarLength &&
          laminarMassFlow(supply - pressure, { diameter, width }, laminarLength, air) / air.density,
      },
      {
        title: "Tapping correction",
        unit: "Pa",
        fine: true,
        value: ({ supply, flow }) => supply && flow && tapping && tappingCorrection(supply, flow, tapping, air),
      },
    ],
    units,
    "gauge",
  );
}
