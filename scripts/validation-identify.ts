// The section of docs/validation.md on PB.IDENTIFY.
import { largest } from "../src/statistics";
import { column, entry, pb } from "./formulas";
import { signed, table } from "./markdown";
import { inMegapascals, LNE_PAPER, LNE_PRESSURES } from "./reference";

/** Wongthep et al., Metrologia 50 (2013) 180: the radii in mm, the gap in µm, and table 2's real-gap columns in 1e-7/MPa and µm/s. */
export const LNE_REAL_GAP = {
  "No. 4": {
    radius: 4.000143,
    gap: 0.54,
    lambda: [7.85, 7.81, 7.91, 7.96, 7.99],
    fallRate: [0.226, 1.525, 3.723, 5.826, 7.993],
  },
  "No. 5": {
    radius: 4.000116,
    gap: 0.272,
    lambda: [7.97, 7.85, 7.98, 8.03, 8.06],
    fallRate: [0.075, 0.846, 2.503, 4.249, 6.15],
  },
};

/** The arguments of PB.IDENTIFY for fall rates at the paper's pressures. The fit starts from a gap of 1 µm. */
export function lneFit(radius: number, fallRates: readonly number[], unknowns: string): unknown[] {
  const assembly = [
    ["design", "lne-200"],
    ["piston radius", radius, "mm"],
    ["gap", 1, "um"],
  ];
  return [
    assembly,
    [["pressure / MPa", "fall rate / um/s"], ...LNE_PRESSURES.map((p, i) => [p, fallRates[i]])],
    unknowns,
    null,
  ];
}

export async function identifySections(): Promise<string[]> {
  const [idealRows, realRows, lambdaRows]: (string | number)[][][] = [[], [], []];
  const worst = async (args: unknown[]): Promise<string> =>
    largest(column(await pb("IDENTIFY.RESIDUALS", ...args), "Fall rate residual").map(Math.abs)).toFixed(2);
  for (const [name, paper] of Object.entries(LNE_REAL_GAP)) {
    const ideal = lneFit(paper.radius, LNE_PAPER[name as keyof typeof LNE_PAPER].fallRate, "gap");
    const gap = entry(await pb("IDENTIFY", ...ideal, "um"), "gap");
    idealRows.push([
      name,
      paper.gap.toFixed(3),
      gap.toFixed(4),
      signed(100 * (gap / paper.gap - 1), 2),
      await worst(ideal),
    ]);

    const real = lneFit(paper.radius, paper.fallRate, "gap, conicity");
    const record = await pb("IDENTIFY", ...real, "um");
    const [value, u] = [1, 3].map((index) => (field: string) => entry(record, field, index));
    realRows.push([
      name,
      `${value("gap").toFixed(4)} (${u("gap").toFixed(4)})`,
      `${signed(1e6 * value("conicity"), 2)} (${(1e6 * u("conicity")).toFixed(2)})`,
      await worst(real),
    ]);
    const lambda = column(await pb("FEM", record, inMegapascals(LNE_PRESSURES), null, "MPa"), "Lambda");
    lambdaRows.push(
      ...LNE_PRESSURES.map((p, i) => [
        name,
        p,
        paper.lambda[i].toFixed(2),
        (1e7 * lambda[i]).toFixed(2),
        signed(1e7 * lambda[i] - paper.lambda[i], 2),
      ]),
    );
  }
  return [
    "## Gaps from the LNE fall rates",
    "[PB.IDENTIFY](identify.md) on the five fall rates of each column of the LNE paper's table 2, from a gap of 1 µm. The ideal-gap columns give the paper's gaps back.",
    table(["Unit", "Gap, paper / µm", "Gap, ours / µm", "Difference / %", "Largest residual / %"], idealRows),
    "The real-gap columns were computed from measured profiles. A gap and a conicity fit both. The standard uncertainties in brackets are from the scatter and the numerical error.",
    table(["Unit", "Gap / µm", "Conicity / nm/mm", "Largest residual / %"], realRows),
    "Yet only No. 4 then has the paper's real-gap lambda, in 10⁻⁷/MPa. **The fit of No. 5 is misleading:** its profile is no cone, and fall rates do not show that. PB.IDENTIFY warns of both fits, since it cannot tell which is which.",
    table(["Unit", "p / MPa", "λ, paper", "λ of the fit", "Difference"], lambdaRows),
  ];
}
