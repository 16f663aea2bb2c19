// The fluid in an assembly's gap.
import type { UnitMedium } from "../../assembly/unit";
import type { Measured } from "../../uncertainty/measured";
import { fluidName, isGas, readMedium } from "../common/fluid";
import { publishedDesign } from "./dimensions";
import type { AssemblyRecord } from "./input";

export function readUnitMedium(record: AssemblyRecord, only?: "viscosity"): Measured<UnitMedium> {
  const fallback = publishedDesign(record)?.fluid;
  const name = fluidName(record) ?? fallback;
  if (name === "custom" && record.has("temperature"))
    record.pass(["temperature"], "A law of your own holds at its own temperature.");
  const temperature = name === "custom" && record.has("temperature") ? undefined : record.estimate("temperature");
  record.pass(["mode"], "It only matters to a gas.");
  return {
    medium: readMedium(record, { temperature: () => temperature, fallback, only }),
    vacuum: isGas(name) && record.choice("mode") === "absolute",
  };
}
