// The validation page's section on PB.GAPFLOW.
import { column, pb } from "./formulas";
import { signed, table } from "./markdown";
import { GAP_FLOW_CASES } from "./reference-gap-flow";

export async function gapFlowSections(): Promise<string[]> {
  const rows: string[][] = [];
  for (const [name, { profile, conditions, area, fallRate, beside }] of Object.entries(GAP_FLOW_CASES)) {
    const result = await pb("GAPFLOW", profile, conditions);
    const [ourArea, ourRate] = result[1] as number[];
    const [simpleArea, simpleRate] = ["area", "fall rate"].map((what) => column(result, `${beside[0]} ${what}`)[0]);
    rows.push([
      name,
      signed(1e6 * (ourArea / area - 1), 3),
      signed(100 * (ourRate / fallRate - 1), 2),
      `${beside[0] === "Viscous" ? "No slip" : "Mean profile"}: ${signed(1e6 * (simpleArea / ourArea - 1), 2)} ppm, ${(simpleRate / ourRate).toFixed(2)} times`,
    ]);
  }
  return [
    "## Gap flow",
    "PB.GAPFLOW against an independent solver, on synthetic profiles. The tests hold the area to 0.02 ppm and the fall rate to 0.5 %. The last column is what the simpler model would give for the area and the fall rate.",
    table(["Case", "Area / ppm", "Fall rate / %", "Simpler model"], rows),
    "The tests also hold G(δ) to a solution of the BGK integral equation within 10⁻⁴, an off-centre piston to 1 + 1.5 ε², a slightly tilted one to perturbation theory, and a dense gas to the viscous result.",
  ];
}
