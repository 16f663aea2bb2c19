import { refuse } from "../../refusal";
import { STANDARD_ATMOSPHERE } from "../../materials/fluid";
import { namedFluid } from "../../materials/fluids";
import { checkV1600Range } from "../../v1600/supply";
import {
  compressibleJetSpeed,
  effectiveGap,
  frictionCoefficient,
  frictionForSlope,
  frictionSupply,
  geometricGap,
  laminarMassFlow,
  reactionShare,
  reynoldsNumber,
  tappingCorrection,
  throttleSupply,
  type Air,
  type Tapping,
} from "../../v1600/throttle";
import { densityOfAir, type Surroundings } from "../../balance/surroundings";
import type { SheetRecord } from "../../cells/record";
import { pickFields } from "../../cells/record-kind";
import { valuesOf } from "../../uncertainty/measured";
import { AIR_PRESSURE, LAB_TEMPERATURE } from "../common/quantities";
import { AIR_FIELDS, readAir } from "../common/surroundings";
import { setAside } from "../../cells/account";
import { broadcast, outcome } from "../../cells/broadcast";
import type { ResultGrid } from "../../cells/grid";
import { readRecord } from "../../cells/record-reader";
import { readUnits, resultTable } from "../../cells/results";
import { readPairs, type Argument } from "../../cells/range";
import { DEVICE_FIELDS, DIAMETER, FLOW, HALF_ANGLE, OUTPUT_PRESSURE, v1600Record } from "./fields";

export const OF_AIR = { ...AIR_FIELDS, ...pickFields(DEVICE_FIELDS, "air viscosity") };
const FRICTION_RECORD = v1600Record("the friction model", {
  ...OF_AIR,
  ...pickFields(DEVICE_FIELDS, "slope", "effective gap", "throttle width", "laminar length"),
});
const THROTTLE_RECORD = v1600Record("the fixed throttle", {
  ...OF_AIR,
  ...pickFields(DEVICE_FIELDS, "nozzle diameter", "throttle width", "throttle length", "loss coefficients"),
});
const FLOW_RECORD = v1600Record("the flow", {
  ...OF_AIR,
  ...pickFields(DEVICE_FIELDS, "nozzle diameter", "geometric gap", "cone half angle"),
});
const LAMINAR_RECORD = v1600Record("the laminar flow", {
  ...OF_AIR,
  ...pickFields(DEVICE_FIELDS, "nozzle diameter", "throttle width", "laminar length"),
});
const TAPPING_FIELDS = pickFields(DEVICE_FIELDS, "pipe diameter", "tapping coefficient");
const TAPPING_RECORD = v1600Record("the tapping error", { ...OF_AIR, ...TAPPING_FIELDS });

export function airOf(record: SheetRecord<typeof OF_AIR>): Air {
  const { air } = valuesOf<Pick<Surroundings, "air">>({ air: readAir(record) });
  const usual = (): number => namedFluid("air", record.given("air temperature")).viscosity(STANDARD_ATMOSPHERE);
  return {
    density: densityOfAir(air) || refuse(`${record.title}: the "air density" is 0, but the V1600 works on air.`),
    viscosity: record.given("air viscosity") ?? record.number("air viscosity", usual()),
    pressure: record.peek("air pressure"),
  };
}

export function friction(pressures: unknown, device: unknown, units: unknown): ResultGrid {
  const record = readRecord(FRICTION_RECORD, { device });
  const argument: Argument = { name: "pressure", range: pressures, quantity: OUTPUT_PRESSURE };
  if (!record.has("effective gap") && !record.has("slope")) record.missing("effective gap", '"slope"');
  const coefficient = record.has("effective gap")
    ? frictionCoefficient(
        record.number("effective gap"),
        record.number("throttle width"),
        record.number("laminar length"),
        airOf(record),
      )
    : frictionForSlope(readPairs(argument).columns[0].map(inRange), record.number("slope"));
  record.pass(
    FRICTION_RECORD.used,
    record.has("effective gap") ? "The dimensions give the model." : "The model is scaled to the slope.",
  );
  record.close();
  return broadcast([argument], outcome("Supply pressure", "Pa", units, "gauge"), ([pressure]) =>
    frictionSupply(inRange(pressure), coefficient),
  );
}

function inRange(pressure: number): number {
  checkV1600Range(pressure);
  return pressure;
}

export function throttle(pressures: unknown, flows: unknown, device: unknown, units: unknown): ResultGrid {
  const record = readRecord(THROTTLE_RECORD, { device });
  const air = airOf(record);
  const fixed = {
    diameter: record.number("nozzle diameter"),
    width: record.number("throttle width"),
    length: record.number("throttle length"),
    losses: record.number("loss coefficients"),
  };
  record.close();
  return broadcast(
    [
      { name: "pressure", range: pressures, quantity: OUTPUT_PRESSURE },
      { name: "flow", range: flows, quantity: FLOW },
    ],
    outcome("Supply pressure", "Pa", units, "gauge"),
    ([pressure, flow]) => throttleSupply(inRange(pressure), flow, fixed, air),
  );
}

export function flowTable(pressureRange: unknown, flowRange: unknown, device: unknown, units: unknown): ResultGrid {
  const record = readRecord(FLOW_RECORD, { device });
  const [air, diameter, geometric, halfAngle] = [
    airOf(record),
    record.number("nozzle diameter"),
    record.given("geometric gap"),
    record.given("cone half angle"),
  ];
  record.close();
  const [pressures, flows] = readPairs(
    { name: "pressures", range: pressureRange, quantity: OUTPUT_PRESSURE },
    { name: "flows", range: flowRange, quantity: FLOW },
  ).columns;
  const rows = pressures.map((pressure, i) => ({
    pressure: inRange(pressure),
    flow: flows[i],
    gap: effectiveGap(pressure, flows[i], diameter, air),
  }));
  return resultTable(
    rows,
    [
      { title: "Pressure", unit: "Pa", value: (row) => row.pressure },
      { title: "Effective gap", unit: "m", fine: true, value: (row) => row.gap },
      { title: "Outflow coefficient", value: (row) => geometric && row.gap / geometric },
      { title: "Reynolds number", value: (row) => reynoldsNumber(row.flow, diameter, air) },
      { title: "q", value: (row) => halfAngle && reactionShare(row.pressure, row.flow, diameter, halfAngle, air) },
    ],
    units,
  );
}

export function jetSpeeds(pressures: unknown, temperatures: unknown, atmospheres: unknown, units: unknown): ResultGrid {
  return broadcast(
    [
      { name: "pressure", range: pressures, quantity: OUTPUT_PRESSURE },
      { name: "temperature", range: temperatures, quantity: LAB_TEMPERATURE, default: 20 },
      { name: "atmosphere", range: atmospheres, quantity: AIR_PRESSURE, default: STANDARD_ATMOSPHERE },
    ],
    outcome("Jet speed", "m/s", units),
    ([pressure, temperature, atmosphere]) => compressibleJetSpeed(inRange(pressure), temperature, atmosphere),
  );
}

export function geometricGaps(nozzles: unknown, pistons: unknown, halfAngles: unknown, units: unknown): ResultGrid {
  return broadcast(
    [
      { name: "nozzleDiameter", range: nozzles, quantity: DIAMETER },
      { name: "pistonDiameter", range: pistons, quantity: DIAMETER },
      { name: "halfAngle", range: halfAngles, quantity: HALF_ANGLE },
    ],
    outcome("Geometric gap", "m", units),
    ([nozzle, piston, halfAngle]) => geometricGap(nozzle, piston, halfAngle),
  );
}

export function laminarFlows(drops: unknown, device: unknown, units: unknown): ResultGrid {
  const record = readRecord(LAMINAR_RECORD, { device });
  const [air, laminarLength] = [airOf(record), record.number("laminar length")];
  const fixed = { diameter: record.number("nozzle diameter"), width: record.number("throttle width") };
  const isVolume = readUnits(units).has("m3/s");
  if (isVolume)
    setAside("device", ["air density", "air pressure", "humidity", "co2"], "A volume flow needs no density.");
  record.close();
  return broadcast(
    [{ name: "drop", range: drops, quantity: { unit: "Pa", min: 1e-3, max: 16000, interval: true } }],
    isVolume ? outcome("Flow", "m3/s", units) : outcome("Mass flow", "kg/s", units),
    ([drop]) => laminarMassFlow(drop, fixed, laminarLength, air) / (isVolume ? air.density : 1),
  );
}

export function readTapping(record: SheetRecord<typeof TAPPING_FIELDS>): Tapping {
  return { pipeDiameter: record.number("pipe diameter"), coefficient: record.number("tapping coefficient") };
}

export function staticSupplies(supplies: unknown, flows: unknown, device: unknown, units: unknown): ResultGrid {
  const record = readRecord(TAPPING_RECORD, { device });
  const [air, tapping] = [airOf(record), readTapping(record)];
  setAside("device", ["air viscosity"], "It is not in the equation of the tapping error.");
  record.close();
  return broadcast(
    [
      { name: "supplyPressure", range: supplies, quantity: { ...OUTPUT_PRESSURE, min: 20, max: 32000 } },
      { name: "flow", range: flows, quantity: FLOW },
    ],
    outcome("Static supply pressure", "Pa", units, "gauge"),
    ([supply, flow]) => supply + tappingCorrection(supply, flow, tapping, air),
  );
}
