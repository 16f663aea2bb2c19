// Every equation, table and figure of the four papers, with where it is in Crossfloat or why it cannot be.
import { table } from "./markdown";

type Item = readonly [item: string, content: string, where: string];

const SOLVE = "[the pane's Solve](fem.md#in-the-pane)";
const TOGETHER = "[Designs plotted together](optimise.md)";
const APPARATUS = "Not in Crossfloat: it shows the apparatus, and holds nothing to compute";
const NO_PROFILES = "the measured profiles are published only as figures";

const LNE: Item[] = [
  ["Eq. 1", "A = A0 (1 + λp)", "PB.AREA; PB.LAMBDA gives λ"],
  [
    "Eqs. 2, 3",
    "Density and viscosity of DEHS",
    "PB.DENSITY, PB.VISCOSITY. Their 1 % goes in `density factor` and `viscosity factor`",
  ],
  ["Eq. 4", "The gap from a fall rate, and h0", "PB.GAP; through the coupled model, [PB.IDENTIFY](identify.md)"],
  ["Section 2", "r0 and R0 from A0 and h0", "PB.RADII"],
  [
    "Section 2",
    "Radii from diameters and straightness",
    "[Measured profiles](profiles.md); round the circumference, [PB.GAPFLOW](gap-flow.md)",
  ],
  ["Eqs. 5, 6", "Mass flow and fall rate", "PB.FALLRATE, PB.FEM. The mass flow is the fall rate times π r² ρ(p)"],
  ["Eq. 7", "The pressure along the gap", "PB.PROFILE"],
  ["Eq. 8", "The area under load", "PB.FEM"],
  ["Eqs. 9, 10", "A0 of a real and an ideal gap", "PB.AREA0, PB.FEM"],
  [
    "Table 1, figure 2",
    "Keypoints, loads and restraints",
    `The design \`lne-200\`. PB.DESIGN lists it, and ${SOLVE} draws it`,
  ],
  [
    "Table 2",
    "λ and fall rate",
    `PB.FEM; the ideal gap is [above](#lne-200-mpa-units). The real gap cannot be recomputed: ${NO_PROFILES}`,
  ],
  [
    "Table 3",
    "The budget of λ",
    `PB.BUDGET, with \`conicity\`. The real-gap columns cannot be recomputed: ${NO_PROFILES}`,
  ],
  ["Figure 1", "The assembly", APPARATUS],
  ["Figures 3, 4", "The walls without and with load", `PB.PROFILE; ${SOLVE} plots the gap and the deformation`],
  ["Figure 5", "The pressure along the gap", `PB.PROFILE; plotted by ${SOLVE}`],
  [
    "Figures 6, 7",
    "λ and fall rate against pressure",
    "The plots of the template _LNE 200 MPa_, and for a real gap of _Measured profile_",
  ],
];

const DOUBLE_PISTON: Item[] = [
  ["Eq. 1", "A = A0 (1 + f(p))", "PB.FEM's column Area change"],
  [
    "Eqs. 2, 3",
    "The fluid",
    "[`glycol`](fluids.md#built-in-fluids), which is this paper's mixture and not ethylene glycol",
  ],
  ["Eq. 4", "The area from the forces on the piston", "PB.FEM, by [Dadson's integral](theory.md)"],
  ["Eqs. 5, 6", "The gap and the pressure along it", "PB.PROFILE"],
  [
    "Section 2.1",
    "The mesh's error",
    "PB.FEM refines by the same [Zienkiewicz–Zhu estimate](theory.md#numerical-error), and states the error that is left",
  ],
  ["Section 2.2", "Optimising the shape", "[The pane's Optimise](optimise.md)"],
  [
    "Table I, figures 1, 2",
    "The geometry",
    `The design \`double-piston-500\`. PB.DESIGN lists it, and ${SOLVE} draws it. The paper's restraints are not available`,
  ],
  ["Figures 3, 4", "Gap and pressure along both gaps", `PB.PROFILE; plotted by ${SOLVE}, against z and not against x*`],
  [
    "Figure 5",
    "Area change and fall rate",
    "The plots of the template _Double piston_; the figures are [above](#double-piston-500-mpa)",
  ],
  [
    "Figure 6",
    "The same beside two other units",
    `${TOGETHER}. Those two units are not built in: the paper does not give their geometry`,
  ],
  ["Section 3", "λ of the low range", "PB.FEM with `range` low"],
];

const FPB: Item[] = [
  ["Eqs. 1, 9", "The classical balance", "PB.PRESSURE"],
  ["Eqs. 2 to 6", "The pressure from a response", "PB.FPB.PRESSURE"],
  ["Eq. 7", "The reference force", "PB.FPB.FORCE, with PB.AIRDENSITY"],
  ["Eq. 8", "The transducer's curve", "PB.FPB.FIT, PB.FPB.CALIBRATE. The paper does not give its a and b"],
  ["Section 6", "Six series by ISO 376", "PB.FPB.ISO376"],
  ["Eq. 10", "The area from a cross-float", "PB.CROSSFLOAT"],
  ["Eq. 11", "A0, λ and the tare", "PB.CROSSFLOAT.FIT and PB.CROSSFLOAT.CALIBRATE, with the model `linear with tare`"],
  [
    "Table 1",
    "Verification",
    "PB.FPB.VERIFY, PB.FPB.COMPARE. Only its deviations can be [recomputed](#force-pressure-balance): the series are not published",
  ],
  [
    "Figures 1 to 5",
    "Principle, layout and set-ups",
    "Not in Crossfloat: they show the apparatus, and hold nothing to compute",
  ],
  [
    "Figure 6",
    "Response, and interpolation error with U",
    "PB.FPB.CURVE; plotted with error bars by the template _Force-pressure balance_",
  ],
  [
    "Figure 7",
    "Area with error bars",
    "PB.CROSSFLOAT.RESIDUALS; plotted by that template, with U where the paper has k = 1",
  ],
];

const V1600: Item[] = [
  ["Eq. 1", "The pressure of a load", "PB.V1600.PRESSURE"],
  [
    "Eq. 2",
    "A = A0 (1 − q)",
    "q is in PB.V1600.FLOW and PB.V1600.REGIME. As in the paper, the area is carried from Ac by eq. 4, since A0 is not known",
  ],
  ["Eq. 3", "The ideal supply pressure", "PB.V1600.PS; solved for α in PB.V1600.MODELS"],
  ["Eq. 4", "The area over the range", "PB.V1600.AREA, with Ac from PB.V1600.CALIBRATE"],
  ["Below eq. 4", "The compressible jet speed", "PB.V1600.SPEED"],
  ["Before eq. 5", "The tapping error", "PB.V1600.TAPPING. The paper gives neither χ nor the pipe's bore"],
  ["Eq. 5", "θ = Ps/P, and the line Ps(P)", "PB.V1600.MODELS, PB.V1600.FIT"],
  ["Below figure 1", "Transition at Re = L/H", "PB.V1600.REGIME"],
  ["Eqs. 6, 8, 8a", "The losses of the fixed throttle", "PB.V1600.THROTTLE. The paper gives no loss coefficients"],
  ["Eq. 7", "The speed in the fixed throttle", "PB.V1600.REGIME"],
  ["Eq. 9", "Poiseuille's flow", "PB.V1600.POISEUILLE"],
  ["Eq. 10", "The friction model", "PB.V1600.FRICTION"],
  [
    "Eq. 11",
    "The outflow coefficient, h, and hg from the diameters",
    "PB.V1600.FLOW, PB.V1600.HG. Its factors ε and φ cannot be told apart by a flow",
  ],
  ["Tables 1, 3", "The lines of device and models", "PB.V1600.LINES; compared [above](#v1600)"],
  ["Tables 2, 4, 5", "Deviations and Euler criteria", "PB.V1600.MODELS, PB.V1600.EULER; compared [above](#v1600)"],
  [
    "Table 6",
    "Both methods against direct comparison",
    "PB.V1600.AREA gives both, and PB.V1600.CALIBRATE a direct area. Only their difference can be recomputed: the direct areas are not published",
  ],
  ["Figure 1", "The transducer", APPARATUS],
  [
    "Figure 2",
    "α against Re",
    "PB.V1600.REGIME; plotted by the template _V1600_. The paper's actual α [cannot be recomputed](#v1600)",
  ],
  ["Figures 3, 4", "Ps against P; design against actual Euler criterion", "PB.V1600.MODELS; plotted by that template"],
];

export function paperIndexSections(): string[] {
  const papers = {
    "The LNE paper": LNE,
    "The double-piston paper": DOUBLE_PISTON,
    "The FPB paper": FPB,
    "The V1600 paper": V1600,
  };
  return [
    "## Where each equation, table and figure is",
    ...Object.entries(papers).flatMap(([title, items]) => [
      `### ${title}`,
      table(["In the paper", "What it is", "In Crossfloat"], items),
    ]),
  ];
}
