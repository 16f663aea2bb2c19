// The fluid in an assembly's gap.
import type { UnitMedium } from "../../assembly/unit";
import { setAside, unaccounted } from "../../cells/account";
import type { Medium } from "../../materials/medium";
import { valueOf, valuesOf, type Measured } from "../../uncertainty/measured";
import { extrapolatedTo, notedExtrapolation } from "../common/extrapolation";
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

/** A density that is the same at every pressure cancels in the flow, so its uncertainty is no input, and a budget says so. */
function withoutEvenDensity(medium: Measured<Medium>): Measured<Medium> {
  const { law, thermal } = medium;
  // The viscosity of a data sheet is a kinematic one, which takes the density from the law.
  const isKinematic = thermal?.viscosity !== undefined && "at40" in thermal.viscosity;
  if (typeof law === "string" || isKinematic || law.density.slice(1).some((term) => term !== 0)) return medium;
  return { ...medium, law: { ...law, density: [valueOf(law.density[0])] } };
}

export function readUnitMedium(record: AssemblyRecord, only?: "viscosity"): Measured<UnitMedium> {
  const fallback = publishedDesign(record)?.fluid;
  const name = fluidName(record) ?? fallback;
  const temperature = temperatureInUse(record);
  record.pass(["mode"], "It only matters to a gas.");
  if (only) setAside("assembly", UNDER_PRESSURE, "Only the viscosity at the outlet counts here.");
  return {
    medium: withoutEvenDensity(readMedium(record, { temperature: () => temperature, fallback, only })),
    vacuum: isGas(name) && record.choice("mode") === "absolute",
  };
}

/** The temperature in °C, if the viscosity is extrapolated to it from a data sheet: here, or by PB.OIL. */
export function extrapolationIn(record: AssemblyRecord): number | undefined {
  const { medium } = unaccounted(() => readUnitMedium(record));
  return extrapolatedTo(valuesOf<Medium>(medium)) ?? notedExtrapolation(record.remarks);
}
