import { Cache } from "../../cache";
import { setAside } from "../../cells/account";
import { broadcast, outcome } from "../../cells/broadcast";
import type { ResultGrid } from "../../cells/grid";
import { readUnits } from "../../cells/results";
import { checkFluidRange } from "../../materials/fluid";
import { onlyTemperature } from "../../materials/liquid-temperature";
import { fluidOf, type Medium } from "../../materials/medium";
import { refuse } from "../../refusal";
import { valuesOf } from "../../uncertainty/measured";
import { isGas, readMedium } from "../common/fluid";
import { LONE_FLUID, readFluidArgument } from "../common/fluid-argument";

/** @param fluidRange A fluid's name, a record of a law, or a table. */
export function fluidProperty(
  property: "density" | "viscosity",
  fluidRange: unknown,
  pressures: unknown,
  temperatures: unknown,
  units: unknown,
): ResultGrid {
  const { table, recordAt, temperature: stated } = readFluidArgument(LONE_FLUID, fluidRange, "fluid");
  const isKinematic = property === "viscosity" && readUnits(units).has("m2/s");
  const media = new Cache<number | undefined, Medium>(100);
  const mediumAt = (temperature?: number): Medium =>
    media.get(temperature, () => {
      const record = recordAt(temperature);
      const medium = readMedium(record, { temperature: () => undefined, only: isKinematic ? undefined : property });
      if (record.lists("temperature")) record.number("temperature");
      record.close();
      return valuesOf<Medium>(medium);
    });
  const single = table && table.isotherms.length > 1 ? undefined : mediumAt();

  const gas = typeof single?.law === "string" && isGas(single.law);
  const isFixed = typeof single?.law === "object" && (!single.thermal || onlyTemperature(single.thermal) !== undefined);
  if (isFixed)
    setAside("fluid", ["density temperature", "viscosity temperature"], "The law holds at that temperature alone.");
  const args = [
    {
      name: "pressure",
      range: pressures,
      quantity: { unit: "Pa", nonzero: gas, datum: gas ? "absolute" : "gauge" } as const,
    },
    {
      name: "temperature",
      range: temperatures,
      quantity: { unit: "°C", min: -100, max: 200, nonzero: true },
      ...(isFixed || stated !== undefined ? { optional: true } : { default: 20 }),
    },
  ];
  const result =
    property === "density"
      ? outcome("Density", "kg/m3", units)
      : outcome("Viscosity", isKinematic ? "m2/s" : "Pa s", units);
  return broadcast(args, result, ([pressure, given]) => {
    const temperature = Number.isNaN(given) ? stated : given;
    if (stated !== undefined && temperature !== stated)
      refuse("temperature: the fluid's record gives another. Give it in one place.");
    const medium = single ?? mediumAt(temperature);
    if (isFixed && !medium.thermal && temperature !== undefined)
      refuse(
        `temperature: a law of your own holds at one temperature. Leave this out, or add the row "${property} temperature" and a coefficient to its record.`,
      );
    const fluid = fluidOf({ ...medium, temperature });
    checkFluidRange(fluid, pressure);
    return fluid[property](pressure) / (isKinematic ? fluid.density(pressure) : 1);
  });
}
