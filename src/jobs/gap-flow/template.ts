import { FLUIDS } from "../common/form-rows";
import type { SheetJob } from "../common/sheet-job";
import { reading } from "../common/synthetic";
import { gapFlowReport, type GapFlowSheet } from "./report";

const ANGLES = [0, 90, 180, 270];

/** A barrel-shaped piston in an oval, slightly bent bore, in mm. */
const PROFILE = Array.from({ length: 11 }, (_, i) => {
  const s = i / 5 - 1;
  const bores = ANGLES.map((degrees) => {
    const angle = (degrees * Math.PI) / 180;
    return 10.00058 - 5e-5 * s + 6e-5 * s * s + 6e-5 * Math.cos(2 * angle) + 8e-5 * s * s * Math.sin(angle);
  });
  return [4 * i, ...[10 - 3e-5 * s * s, ...bores].map((radius) => reading(radius, 6))];
});

export const GAP_FLOW_SHEET: SheetJob<GapFlowSheet> = {
  id: "gap-flow",
  title: "Gap flow",
  summary: "Area and fall rate from measured radii, with a gas's slip and the flow round the piston.",
  group: "Piston and cylinder",
  name: "Gap_flow_inputs",
  firstWidth: 26,
  sections: [
    {
      title: "Conditions",
      hint: "Both pressures are absolute. For your own oil, add the rows of its law.",
      record: [
        { name: "fluid", hint: "The pressure medium. A gas slips.", preset: "nitrogen", choices: FLUIDS },
        { name: "temperature", hint: "The temperature of the fluid in the gap.", preset: 20, unit: "°C" },
        { name: "inlet pressure", hint: "The absolute pressure under the piston.", example: 301.325, unit: "kPa" },
        { name: "outlet pressure", hint: "The absolute pressure above the piston.", preset: 101.325, unit: "kPa" },
        {
          name: "offset",
          hint: "How far the piston is off centre, at mid-length. Blank is 0.",
          example: 0.1,
          unit: "µm",
        },
        { name: "offset direction", hint: "The angle towards which the piston is offset.", example: 45, unit: "°" },
        {
          name: "tilt",
          hint: "The piston's slope against the cylinder's axis. Blank is 0.",
          example: 4,
          unit: "nm/mm",
        },
        {
          name: "tilt direction",
          hint: "The angle towards which the piston's upper end leans.",
          example: 90,
          unit: "°",
        },
      ],
    },
    {
      title: "Profile",
      hint: "z runs from the inlet. Each wall has one column, or one for each of several equal angles all round.",
      columns: ["z / mm", "piston radius / mm", ...ANGLES.map((angle) => `cylinder radius ${angle}° / mm`)],
      example: PROFILE,
    },
  ],
  arguments: (form) => ({ profile: form.table("Profile"), conditions: form.section("Conditions") }),
  report: gapFlowReport,
};
