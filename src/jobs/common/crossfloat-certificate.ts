// What a certificate says of the conditions of a cross-float.
import { densityOfAir, type Surroundings } from "../../balance/surroundings";
import type { CrossfloatPoint } from "../../balance/crossfloat";
import { CONVENTIONAL_DENSITY, type StatedLoad } from "../../balance/load";
import { textOf } from "../../cells/grid";
import { PartFields } from "../../cells/part-fields";
import { readRecord } from "../../cells/record-reader";
import type { Part } from "../../cells/sections";
import type { Condition } from "../../certificate/document";
import { condition, shownAs } from "../../certificate/figures";
import type { Label, Wording } from "../../certificate/wording";
import { valuesOf } from "../../uncertainty/measured";
import { BALANCE, TEMPERATURE_FIELDS } from "./balance-fields";
import type { Crossfloat } from "./crossfloat";
import { readSurroundings, SURROUNDINGS_FIELDS } from "./surroundings";

/** The fluid that a balance's record names. */
export function mediumConditions(balance: Part, say: Wording): Condition[] {
  const fluid = textOf(new PartFields(balance, BALANCE.vocabulary).given("fluid")?.value);
  return fluid === "" ? [] : [{ name: say("Pressure medium"), text: say.term(fluid) }];
}

/** What an area takes for granted of loads that no mass set describes. */
function loadConditions(loads: readonly Omit<StatedLoad, "mass">[], say: Wording): Condition[] {
  const densities = loads.map(({ density = CONVENTIONAL_DENSITY }) => density);
  return [
    { name: say("The item's loads"), text: say(loads[0].conventional ? "conventional masses" : "true masses") },
    condition(say("Density of those loads"), shownAs("kg/m3"), densities, 4),
  ];
}

/**
 * @param temperatures Of the piston, in °C. With none, it is at its reference temperature.
 * @param isFloated Whether the height is that of a reference above the item, which is stated even if it is 0.
 */
export function surroundingsConditions(
  all: readonly Surroundings[],
  temperatures: readonly number[],
  say: Wording,
  isFloated = false,
): Condition[] {
  const [{ gravity, mode = "gauge" }] = all;
  const densities = mode === "absolute" ? [] : all.map(({ air }) => densityOfAir(air));
  const heights = all.map(({ height = 0 }) => height);
  const above = mode === "gauge" ? [] : all.flatMap(({ abovePiston }) => abovePiston ?? []);
  return [
    { name: say("Kind of pressure"), text: say(mode) },
    temperatures.length > 0
      ? condition(say("Piston temperature"), shownAs("°C"), temperatures, 4)
      : { name: say("Piston temperature"), text: say("reference temperature") },
    condition(say("Gravity"), shownAs("m/s2"), [gravity], 7),
    ...(densities.length > 0 ? [condition(say("Air density"), shownAs("kg/m3"), densities, 4)] : []),
    ...(above.length > 0
      ? [condition(say("Pressure above the piston"), shownAs("Pa"), above, mode === "absolute" ? 3 : 6)]
      : []),
    ...(isFloated || heights.some(Boolean)
      ? [
          condition(
            say(isFloated ? "Reference above the item" : "Balance above the device"),
            shownAs("mm", "m"),
            heights,
            4,
          ),
        ]
      : []),
  ];
}

export function crossfloatConditions(crossfloat: Crossfloat, say: Wording): Condition[] {
  const points = crossfloat.points.map((point) => valuesOf<CrossfloatPoint>(point));
  const loads = points.flatMap(({ test: { load } }) => ("response" in load ? [] : [load]));
  const jackets = points.flatMap(({ test }) => test.piston.jacket ?? []);
  const ofJacket = (name: Label, si: string, values: number[]): Condition[] =>
    values.some(Boolean) ? [condition(say(name), shownAs(si === "Pa" ? "MPa" : si, si), values, 4)] : [];
  return [
    ...surroundingsConditions(
      points.map(({ surroundings }) => surroundings),
      points.map(({ test: { piston } }) => piston.temperature ?? piston.referenceTemperature ?? 20),
      say,
      true,
    ),
    ...(crossfloat.testLoads.set || loads.length === 0 ? [] : loadConditions(loads, say)),
    ...ofJacket(
      "jacket pressure",
      "Pa",
      jackets.map(({ pressure }) => pressure),
    ),
    ...ofJacket(
      "jacket ratio",
      "",
      jackets.map(({ ratio }) => ratio),
    ),
  ];
}

/** A main part of the uncertainty that was not given makes the stated one too small. */
export function crossfloatShortfalls({ unstated }: Crossfloat, say: Wording): string[] {
  return unstated.map((part) => say.sentence("unstated", say.term(part)));
}

const IN_USE = { ...TEMPERATURE_FIELDS, ...SURROUNDINGS_FIELDS };

/** Those in a record of the conditions of use. The job's own equation has read it already, and refused what is wrong. */
export function conditionsOfUse(range: unknown, say: Wording, fluid?: "air"): Condition[] {
  const record = readRecord(BALANCE.for(IN_USE, [BALANCE.fields, "It is no condition."]), { use: range });
  const temperature = record.given("temperature");
  const surroundings = valuesOf<Surroundings>(readSurroundings(record, { pistonTemperature: temperature, fluid }));
  return surroundingsConditions([surroundings], temperature === undefined ? [] : [temperature], say);
}
