// The calculations on an assembly that need no finite elements.
import { extrapolateGap, gapFromFallRate, lameLambda, radiiFromArea } from "../../assembly/estimates";
import type { Dimensions } from "../../assembly/designs";
import { fluidIn, type UnitMedium } from "../../assembly/unit";
import { assume, enterUnused } from "../../cells/account";
import type { ResultGrid } from "../../cells/grid";
import { readOptional, readPairs, readText } from "../../cells/range";
import { resultTable, resultValue } from "../../cells/results";
import { Vocabulary } from "../../cells/vocabulary";
import { profileArea, type GasPressures } from "../../gap/dadson";
import type { FlowModel } from "../../gap/flow";
import { generatrixProfiles, meanProfile } from "../../gap/generatrices";
import { NOTABLE_SLIP, uniformSlip } from "../../gap/rarefied";
import { RarefiedGas } from "../../gap/rarefied-gas";
import { STANDARD_ATMOSPHERE } from "../../materials/fluid";
import { refuse, show, showPressure, within } from "../../refusal";
import { standardDeviation } from "../../statistics";
import { valueOf, valuesOf } from "../../uncertainty/measured";
import { FLUID_FIELDS } from "../common/fluid-fields";
import { AREA, checkedPressure, GAP, POSITIVE_PRESSURE } from "../common/quantities";
import { cylinderRadiusOf, engagementLengthOf, materialOf, pistonRadiusOf, publishedDesign } from "./dimensions";
import { FALL_RECORD, LAME_RECORD } from "./fields";
import { readAssemblyInput } from "./input";
import { pressureAcross } from "./pressures";
import { readProfile } from "./profile";
import { readUnitMedium } from "./medium";
import { readFlow, SLIP_REMEDY } from "./slip";
import { checkDesignFields, designOf } from "./unit";

export function lame(assembly: unknown, units: unknown): ResultGrid {
  const input = readAssemblyInput(assembly, undefined, LAME_RECORD);
  const { record } = input;
  const design = record.has("design") || input.keypoints ? designOf(input) : record.assume("design", "simple");
  if (design === "custom" || design === "double-piston-500")
    refuse(`assembly: Lamé's formula does not cover the design ${design}. Use PB.LAMBDA.`);
  record.forbid(
    ["jacket pressure", "re-entrant length", ...(design === "re-entrant" ? ["jacket ratio"] : [])],
    "is beyond Lamé's formula. Use PB.LAMBDA",
  );
  checkDesignFields(record, design);
  const dimensions = valuesOf<Dimensions>({
    pistonRadius: pistonRadiusOf(input),
    cylinderRadius: cylinderRadiusOf(input),
    // The formula holds for any length.
    engagementLength: 1,
    outerRadius: record.number("outer radius", publishedDesign(record)?.outerRadius),
    piston: materialOf(record, "piston"),
    cylinder: materialOf(record, "cylinder"),
  });
  if (dimensions.outerRadius <= dimensions.cylinderRadius)
    refuse("assembly: the outer radius leaves no wall. It must be larger than the cylinder radius.");
  const value =
    design === "re-entrant" ? lameLambda(dimensions, 1, 1) : lameLambda(dimensions, record.number("jacket ratio"));
  record.close();
  return resultValue(value, "1/Pa", units);
}

const { DEHS, glycol, nitrogen, air, helium } = FLUID_FIELDS.fluid.choices;
const PHASES = new Vocabulary({
  liquid: ["oil", "water", "ethylene glycol", "DEHS", "glycol", ...DEHS, ...glycol],
  gas: ["nitrogen", "air", "helium", ...nitrogen, ...air, ...helium],
});

function readGas(fluid: unknown, inletRange: unknown, outletRange: unknown): GasPressures | undefined {
  const name = readText(fluid, "fluid");
  const inlet = readOptional(inletRange, "inlet", { ...POSITIVE_PRESSURE, datum: "absolute" });
  const given = readOptional(outletRange, "outlet", { unit: "Pa", min: 0, max: 5e9, datum: "absolute" });
  if (name === undefined && (inlet || given))
    refuse(
      'fluid: the inlet and outlet pressures only matter to a gas. Give the fluid as "gas", or as "liquid" if they are not to count.',
    );
  if (within("fluid", () => PHASES.require(name ?? assume("fluid", "liquid"), "fluid")) === "liquid") {
    for (const [end, value] of Object.entries({ inlet, outlet: given }))
      if (value) enterUnused(end, "The A0 of a liquid does not depend on the pressure.");
    return undefined;
  }
  const outlet = given ?? assume("outlet", STANDARD_ATMOSPHERE, "Pa");
  if (inlet === undefined)
    return outlet === 0 ? { inlet: 1, outlet } : refuse("inlet: a gas needs the absolute pressure at the inlet.");
  if (inlet <= outlet)
    refuse(
      `inlet: ${showPressure(inlet)} is not above the outlet's ${showPressure(outlet)}. Both are absolute; give the outlet as 0 for vacuum.`,
    );
  return { inlet, outlet };
}

export function area0(profile: unknown, fluid: unknown, inlet: unknown, outlet: unknown, units: unknown): ResultGrid {
  const { piston, cylinder } = readProfile(profile);
  const area = profileArea(meanProfile(piston, cylinder), readGas(fluid, inlet, outlet));
  return resultValue(area, "m2", units);
}

export function area0Spread(
  profile: unknown,
  fluid: unknown,
  inlet: unknown,
  outlet: unknown,
  units: unknown,
): ResultGrid {
  const { piston, cylinder } = readProfile(profile);
  const gas = readGas(fluid, inlet, outlet);
  const areas = generatrixProfiles(piston, cylinder).map((one, g) =>
    within(`generatrix ${g + 1}`, () => profileArea(one, gas)),
  );
  if (areas.length === 0) refuse("profile: a spread needs at least two generatrices of the piston or of the cylinder.");
  const rows: [string, number][] = [
    ["mean profile", profileArea(meanProfile(piston, cylinder), gas)],
    ["standard deviation", standardDeviation(areas)],
    ...areas.map((area, g): [string, number] => [`generatrix ${g + 1}`, area]),
  ];
  return resultTable(
    rows,
    [
      { title: "Profile", value: (row) => row[0] },
      { title: "A0", unit: "m2", value: (row) => row[1] },
    ],
    units,
  );
}

export function gapFromFallRates(
  assembly: unknown,
  pressureRange: unknown,
  fallRateRange: unknown,
  units: unknown,
): ResultGrid {
  const input = readAssemblyInput(assembly, undefined, FALL_RECORD);
  if (input.keypoints || input.record.choice("design") === "double-piston-500")
    refuse("assembly: a fall rate gives the gap only of a unit with one plain gap.");
  const [radius, length] = [pistonRadiusOf(input), valueOf(engagementLengthOf(input))];
  const { fluid, outletPressure } = fluidIn(valuesOf<UnitMedium>(readUnitMedium(input.record, "viscosity")));
  const flow = readFlow(input.record);
  input.record.close();
  const {
    columns: [pressures, fallRates],
    readings: [given],
  } = readPairs(
    { name: "pressures", range: pressureRange, quantity: pressureAcross({ fluid, outletPressure }) },
    { name: "fallRates", range: fallRateRange, quantity: { unit: "m/s", min: 1e-13, max: 1e-3 } },
  );
  const rows: { pressure: number; fallRate?: number; gap: number; uncertainty?: number | string }[] = pressures.map(
    (_, i) => {
      const pressure = within("pressures", () => checkedPressure(given[i]));
      const gapBy = (model?: FlowModel): number =>
        gapFromFallRate(fallRates[i], pressure, radius, length, fluid, outletPressure, model);
      const gap = gapBy(flow);
      const slipped = fluid.phase === "gas" && flow !== "kinetic" ? gapBy("kinetic") : gap;
      // A measured row has no uncertainty, which leaves its cell free for a note.
      const note = `Note: the gas's slip is left out. With it the gap is ${show(1e6 * slipped, 3)} µm. ${SLIP_REMEDY}`;
      const isNotable =
        slipped !== gap && uniformSlip(new RarefiedGas(fluid, outletPressure, pressure), slipped) > 1 + NOTABLE_SLIP;
      return { pressure, fallRate: fallRates[i], gap, uncertainty: isNotable ? note : undefined };
    },
  );
  if (new Set(pressures).size > 1)
    rows.push({
      pressure: 0,
      ...extrapolateGap(
        pressures,
        rows.map((row) => row.gap),
      ),
    });
  return resultTable(
    rows,
    [
      { title: "Pressure", unit: "Pa", value: (row) => row.pressure },
      { title: "Fall rate", unit: "m/s", value: (row) => row.fallRate },
      { title: "Gap", unit: "m", fine: true, value: (row) => row.gap },
      { title: "Uncertainty", unit: "m", fine: true, value: (row) => row.uncertainty },
    ],
    units,
  );
}

export function radii(areaRange: unknown, gapRange: unknown, units: unknown): ResultGrid {
  const [areas, gaps] = readPairs(
    { name: "a0", range: areaRange, quantity: AREA },
    { name: "gap", range: gapRange, quantity: GAP },
  ).columns;
  return resultTable(
    areas.map((area, i) => radiiFromArea(area, gaps[i])),
    [
      { title: "Piston radius", unit: "m", value: (row) => row.piston },
      { title: "Cylinder radius", unit: "m", value: (row) => row.cylinder },
    ],
    units,
  );
}
