// The fluid in an assembly's gap.
import type { UnitMedium } from "../../assembly/unit";
import { setAside } from "../../cells/account";
import type { Measured } from "../../uncertainty/measured";
import { fluidName, isGas, readMedium, temperatureInUse } from "../common/fluid";
import { publishedDesign } from "./dimensions";
import type { AssemblyRecord } from "./input";

const UNDER_PRESSURE = [
  "viscosity coefficient",
  "viscosity coefficient 2",
  "viscosity coefficient 3",
  "viscosity exponent",
  "fluid limit",
];

export function readUnitMedium(record: AssemblyRecord, only?: "viscosity"): Measured<UnitMedium> {
  const fallback = publishedDesign(record)?.fluid;
  const name = fluidName(record) ?? fallback;
  const temperature = temperatureInUse(record);
  record.pass(["mode"], "It only matters to a gas.");
  if (only) setAside("assembly", UNDER_PRESSURE, "Only the viscosity at the outlet counts here.");
  return {
    medium: readMedium(record, { temperature: () => temperature, fallback, only }),
    vacuum: isGas(name) && record.choice("mode") === "absolute",
  };
}
