// docs/validation.md: our values beside each paper's.
import { RECONSTRUCTED_V1600 } from "../src/jobs/v1600/template";
import { largest } from "../src/statistics";
import { column, entry, pb } from "./formulas";
import { page, signed, table } from "./markdown";
import { paperIndexSections } from "./paper-index";
import {
  DOUBLE_PISTON_INDEPENDENT,
  DOUBLE_PISTON_PRESSURES,
  FPB_TABLE_1,
  inMegapascals,
  LNE_INDEPENDENT,
  LNE_PAPER,
  LNE_PRESSURES,
  V1600_INDEPENDENT,
  V1600_PAPER,
} from "./reference";
import { gapFlowSections } from "./validation-gap-flow";
import { identifySections } from "./validation-identify";

const UNITS = "MPa, mm2, um/s, um";
const percent = (ours: number, theirs: number): number => 100 * (ours / theirs - 1);

async function lneSections(): Promise<string[]> {
  const [paperRows, solverRows]: (string | number)[][][] = [[], []];
  for (const [name, { assembly, profile, ...independent }] of Object.entries(LNE_INDEPENDENT)) {
    const ours = await pb("FEM", assembly, inMegapascals(LNE_PRESSURES), profile, UNITS);
    const [lambda, fall] = [column(ours, "Lambda").map((value) => value * 1e7), column(ours, "Fall rate")];
    const paper = LNE_PAPER[name as keyof typeof LNE_PAPER];
    paperRows.push(
      ...(paper ? LNE_PRESSURES : []).map((p, i) => [
        name,
        p,
        paper.lambda[i].toFixed(2),
        lambda[i].toFixed(3),
        signed(lambda[i] - paper.lambda[i], 3),
        paper.fallRate[i].toFixed(3),
        fall[i].toFixed(4),
        signed(percent(fall[i], paper.fallRate[i]), 2),
      ]),
    );
    const worst = (values: number[], expected: number[]): string =>
      largest(values.map((value, i) => Math.abs(percent(value, expected[i])))).toFixed(3);
    const stated = (title: string): string =>
      Math.min(...column(ours, `${title} error`).map((error, i) => (100 * error) / column(ours, title)[i])).toFixed(3);
    solverRows.push([
      name,
      signed(1e4 * percent(column(ours, "A0")[0], independent.area0), 3),
      worst(lambda, independent.lambda),
      stated("Lambda"),
      worst(fall, independent.fallRate),
      stated("Fall rate"),
    ]);
  }
  const record = [
    ["design", "lne-200"],
    ...["piston", "cylinder"].flatMap((body) => [
      [`${body} modulus`, 628, "GPa", "2.5 %"],
      [`${body} poisson`, 0.218, "", "0.5 %"],
    ]),
    ["gap", 0.54, "um", 0.022],
  ];
  const budgets = await Promise.all(
    ["20 MPa", "200 MPa"].map((at) => pb("BUDGET", "lambda", record, at, null, null, "MPa")),
  );
  const published = [
    ["piston modulus", "0.070", "0.070"],
    ["piston poisson", "0.026", "0.026"],
    ["cylinder modulus", "0.27", "0.27"],
    ["cylinder poisson", "0.0090", "0.0085"],
    ["gap", "0.0030", "0.0015"],
    ["Combined uncertainty", "0.28", "0.28"],
  ];
  const budgetRows = published.map(([name, ...printed]) => [
    name,
    ...budgets.flatMap((budget, k) => [
      printed[k],
      (1e7 * entry(budget, name, name.startsWith("Combined") ? 1 : 7)).toFixed(4),
    ]),
  ]);
  const drawn = await pb("MONTECARLO", "lambda", record, "200 MPa", null, 4000, 1, null, "MPa");
  return [
    "## LNE 200 MPa units",
    "Wongthep, Rabault, Noguera and Sarraf, Metrologia 50 (2013) 180. Table 2, ideal gap; lambda is in 10⁻⁷/MPa and the fall rate in µm/s.",
    table(
      ["Unit", "p / MPa", "λ, paper", "λ, ours", "Difference", "Fall rate, paper", "Fall rate, ours", "Difference / %"],
      paperRows,
    ),
    "The paper gives its measured profiles only as figures, so the real-gap half of table 2 and the conicity row of table 3 cannot be reproduced. Synthetic tapers of 2 nm/mm stand in for them, against an independent solver with converged nine-node elements. The largest difference over the five pressures stands beside the smallest error that Crossfloat states.",
    table(["Case", "A0 / ppm", "λ / %", "Stated / %", "Fall rate / %", "Stated / %"], solverRows),
    "Table 3 for No. 4, ideal gap, in 10⁻⁷/MPa, with u(E) = 2.5 % and u(h0) = 0.022 µm. Its Poisson rows follow from u(ν) = 0.5 %, which is used here; the paper's text implies 1 %.",
    table(["Source", "20 MPa, paper", "20 MPa, ours", "200 MPa, paper", "200 MPa, ours"], budgetRows),
    `Monte Carlo through the FEM gives ${(1e7 * entry(drawn, "Standard uncertainty")).toFixed(3)} at 200 MPa, from 4000 draws.`,
  ];
}

async function doublePistonSections(): Promise<string[]> {
  const solve = (range: "high" | "low"): ReturnType<typeof pb> =>
    pb("FEM", DOUBLE_PISTON_INDEPENDENT[range].assembly, inMegapascals(DOUBLE_PISTON_PRESSURES), null, UNITS);
  const ours = { high: await solve("high"), low: await solve("low") };
  const rows = (["high", "low"] as const).flatMap((range) => {
    const [own, expected] = [ours[range], DOUBLE_PISTON_INDEPENDENT[range]];
    const leak = column(own, `Share of fall rate, gap ${range === "high" ? "inner" : "outer"}`);
    return DOUBLE_PISTON_PRESSURES.map((p, i) => [
      range,
      p,
      signed(column(own, "Area change")[i], 2),
      signed(column(own, "Area change")[i] - expected.areaChange[i], 2),
      signed(percent(column(own, "Largest gap")[i], expected.largestGap[i]), 2),
      signed(percent(leak[i], expected.ownFallRate[i]), 2),
      column(own, "Fall rate")[i].toFixed(2),
    ]);
  });
  const change = column(ours.high, "Area change");
  return [
    "## Double piston, 500 MPa",
    "The IMEKO design study of a double-piston balance. Its figure of the restraints is not available, so all three bodies are held axially at the top. The differences below are left as they come.",
    table(
      ["", "Paper", "Ours"],
      [
        ["Largest inner gap at 500 MPa / µm", 2.3, column(ours.high, "Largest gap")[5].toFixed(2)],
        ["Largest outer gap at 500 MPa / µm", 8.2, column(ours.low, "Largest gap")[5].toFixed(2)],
        [
          "Area change, high range / ppm",
          "negative, under 60",
          `${signed(change[5], 0)} at 500 MPa, ${signed(change[3], 0)} at 300 MPa`,
        ],
        [
          "λ, low range / 10⁻⁶ MPa⁻¹",
          0.94,
          `${(1e6 * column(ours.low, "Lambda")[0]).toFixed(2)} at 20 MPa, ${(1e6 * column(ours.low, "Lambda")[5]).toFixed(2)} at 500 MPa`,
        ],
      ],
    ),
    "Against the independent solver, for the floating gap. The fall rate is that of both leaks together; the paper gives its own only as a figure.",
    table(
      [
        "Range",
        "p / MPa",
        "Area change / ppm",
        "Difference / ppm",
        "Largest gap, difference / %",
        "Leak, difference / %",
        "Fall rate / µm/s",
      ],
      rows,
    ),
  ];
}

async function fpbSections(): Promise<string[]> {
  const ours = column(
    await pb("FPB.VERIFY", [["reference / MPa", "reading"], ...FPB_TABLE_1.map((row) => row.slice(0, 2))]),
    "Deviation",
  );
  const rows = FPB_TABLE_1.map(([reference, , deviation, , hysteresis, expanded], i) => [
    reference.toFixed(6),
    signed(1e6 * deviation, 0),
    signed(ours[i], 0),
    expanded.toFixed(3),
    (hysteresis / Math.sqrt(3)).toFixed(3),
  ]);
  return [
    "## Force-pressure balance",
    "Gelany and Mahmoud, Metrology and Measurement Systems, table 1.",
    table(
      [
        "Reference / MPa",
        "Deviation, paper / Pa",
        "Deviation, ours / Pa",
        "U, paper / %",
        "U from its hysteresis alone / %",
      ],
      rows,
    ),
    "The paper does not publish the coefficients a and b, or its raw series, so its fits, repeatability and hysteresis cannot be recomputed. Its expanded uncertainty does not follow from its own hysteresis column: at the lower pressures that term alone is larger. The chain from masses to verified pressure is therefore tested on a synthetic transducer and piston, with the paper's A0, lambda and tare.",
  ];
}

async function v1600Sections(): Promise<string[]> {
  const {
    pressures,
    slope,
    intercept,
    actualMinusIdeal,
    actualMinusFriction,
    eulerDesign,
    eulerActual,
    oldMinusNewPercent,
  } = V1600_PAPER;
  const [P, readings] = [[pressures], [RECONSTRUCTED_V1600.map(([p, drop]) => p + drop)]];
  const alpha = entry(await pb("V1600.FIT", P, [pressures.map((p) => slope * p + intercept)]), "alpha");
  const own = await pb("V1600.FIT", P, readings);
  const [design] = (await pb("V1600.EULER", P, await pb("V1600.PS", P, alpha, V1600_INDEPENDENT.offset))) as number[][];
  const [[actual], [friction]] = [
    await pb("V1600.EULER", P, readings),
    await pb("V1600.FRICTION", P, [["slope", slope]]),
  ] as number[][][];
  const areas = await pb(
    "V1600.AREA",
    [
      ["Pc", 6000],
      ["Ac", 1e-4],
      ["qc", 0.0012],
      ["alpha", alpha],
      ["offset", V1600_INDEPENDENT.offset],
    ],
    P,
    readings,
  );
  const rows = pressures.map((p, i) => [
    p,
    signed(actualMinusIdeal[i], 1),
    signed(column(areas, "Supply minus ideal")[i], 1),
    signed(actualMinusFriction[i], 1),
    signed(readings[0][i] - friction[i], 1),
    eulerDesign[i].toFixed(2),
    design[i].toFixed(4),
    eulerActual[i].toFixed(2),
    actual[i].toFixed(4),
  ]);
  const difference = column(areas, "Old minus new");
  return [
    "## V1600",
    `Proc. XVII IMEKO World Congress (2003), TC16, for s/n 359. The paper's slope of ${slope} gives α = ${alpha.toFixed(5)}. It does not publish its readings, the offset of its ideal device, qc, or the dimensions h and L1. The readings here are reconstructed from its table 2, so agreement with that table is by construction. The offset is taken as 27.5 Pa.`,
    table(
      ["P / Pa", "Table 2 / Pa", "Ours", "Table 4 / Pa", "Ours", "Table 5, design", "Ours", "Table 5, actual", "Ours"],
      rows,
    ),
    [
      "- Table 5 reproduces to its printed digits, except that the design value at 20 Pa lies just past the rounding boundary. An offset between 27.44 and 27.48 Pa gives all ten.",
      "- Table 4 cannot be reproduced without h and L1. The friction model is scaled to the slope, as in the paper.",
      `- Table 6 has old minus new as ${oldMinusNewPercent[10000]} % at 10 kPa and ${oldMinusNewPercent[16000]} % at 16 kPa. With qc = 0.0012, ours are ${difference[8].toFixed(4)} % and ${difference[9].toFixed(4)} %.`,
      `- The line through the ten reconstructed readings has the slope ${entry(own, "slope").toFixed(4)} and the intercept ${entry(own, "intercept").toFixed(1)} Pa, and gives α = ${entry(own, "alpha").toFixed(4)}. The paper's line, with the intercept ${intercept} Pa, was evidently fitted over other points.`,
    ].join("\n"),
  ];
}

async function similaritySections(): Promise<string[]> {
  const { pressures, slope, intercept, idealIntercept, frictionIntercept, figure2 } = V1600_PAPER;
  const [P, readings] = [[pressures], [RECONSTRUCTED_V1600.map(([p, drop]) => p + drop)]];
  const ideal = [
    ["alpha", V1600_INDEPENDENT.alpha],
    ["offset", V1600_INDEPENDENT.offset],
  ];
  const lines = await pb("V1600.LINES", P, [pressures.map((p) => slope * p + intercept)], ideal);
  // The nozzle's diameter cancels, since the flows are those of the paper's Reynolds numbers.
  const [diameter, density, viscosity] = [0.012, 1.2, 1.8e-5];
  const regime = await pb(
    "V1600.REGIME",
    [
      ["pressure", "supply pressure", "flow"],
      ...figure2.pressures.map((p, i) => [
        p,
        readings[0][pressures.indexOf(p)],
        (figure2.reynolds[i] * Math.PI * diameter * viscosity) / (2 * density),
      ]),
    ],
    [...ideal, ["D0", diameter], ["H", "0.17 mm"], ["air density", density], ["air viscosity", viscosity]],
  );
  const [design, actual, ofFlow] = ["design", "actual", "from the flow"].map((of) => column(regime, `Alpha, ${of}`));
  const [first, , last] = figure2.actual as number[];
  return [
    `At these ten pressures and the paper's slope, the ideal device's line has the intercept ${entry(lines, "ideal device", 2).toFixed(1)} Pa, against ${idealIntercept} Pa in table 1. That of the friction model has ${entry(lines, "friction model", 2).toFixed(1)} Pa, against ${frictionIntercept} Pa in table 3. Both depend on the pressures that are fitted.`,
    `The points of figure 2 that the text names. With H = 0.17 mm the transition is at Re = ${column(regime, "Transition")[0].toFixed(1)}; the paper has ${figure2.reynolds[1]}.`,
    table(
      ["P / Pa", "Re", "Design α, paper", "Ours", "Actual α, paper", "Ours, from Ps", "Ours, h/H from the flow"],
      figure2.pressures.map((p, i) => [
        p,
        figure2.reynolds[i],
        figure2.design[i].toFixed(3),
        design[i].toFixed(4),
        figure2.actual[i] ?? "",
        actual[i].toFixed(4),
        ofFlow[i].toFixed(4),
      ]),
    ),
    `The paper does not say how it finds the actual α, and neither of ours gives it. Its value rises ${(last / first).toFixed(2)} times from 700 Pa to 16 kPa. h/H rises ${(ofFlow[2] / ofFlow[0]).toFixed(2)} times, at a level ${(first / ofFlow[0]).toFixed(1)} times lower, while the α of the readings falls.`,
  ];
}

export async function validationPage(): Promise<string> {
  return page(
    "Validation",
    "Every value marked as ours is computed through the PB functions at the default accuracy. [Theory](theory.md#departures-from-the-printed-equations) lists where the printed equations were corrected.",
    ...(await lneSections()),
    ...(await identifySections()),
    ...(await doublePistonSections()),
    ...(await gapFlowSections()),
    ...(await fpbSections()),
    ...(await v1600Sections()),
    ...(await similaritySections()),
    ...paperIndexSections(),
    "## Closed forms and reference data",
    "`npm test` holds the element to a patch test, to Lamé's cylinder and to its convergence order; the flow to Poiseuille's law; and PB.AREA0 to closed forms for a taper in liquid and gas.",
    "It holds PB.CROSSFLOAT.CALIBRATE to an independent calculation of a synthetic cross-float: A0 within 10⁻⁹, the uncertainties within 0.5 % and the correlation within 0.005. In 2000 simulated cross-floats, with every input drawn from its distribution, the 95 % intervals of A0 and lambda must each cover the truth in 93.5 to 96.5 % of them.",
    "`npm run test:outside` runs other people's data sets, which are not distributed with Crossfloat; `CROSSFLOAT_OUTSIDE` names their folder.",
    table(
      ["Data", "Held to"],
      [
        ["CIPM-2007 air density, from two independent programs", "10⁻¹² kg/m³"],
        ["Normal gravity, pressure units, viscosity of nitrogen and air", "their printed digits"],
        ["NIST StRD regressions", "Pontius and Norris to 10 digits, Filip to 7"],
        ["ISO/TS 28037 weighted lines; JCGM 100, H.1 to H.3", "their printed digits"],
        ["JCGM 101, 9.2 and 9.3", 'the scatter of 10⁶ draws; 9.3 with the verdict "not valid"'],
        [
          "A 2500 kN calibration to ISO 376 by Chile's national force laboratory",
          "the rounding of its workbook; its U and case C are left out",
        ],
        [
          "A laboratory's gauge, set against a reference gauge with its certificate",
          "deviations exactly, and U to 10⁻⁶",
        ],
        [
          "Another's six series in cmHg",
          "deviations only: its hysteresis is a signed mean, and its last row, below a vacuum, is refused",
        ],
        [
          "The pressure sensor of Kessel, Kacker and Sommer, Measurement 45 (2012) 1661",
          "U to 2 × 10⁻⁴ as an expression, since it is that of using the line; the sensitivity within its uncertainty",
        ],
        ["Two makers' examples of testers marked in pressure", "their printed digits"],
        ["Probabilities of conformity, from JCGM 106 as others quote it and from suncal", "their printed digits"],
      ],
    ),
  );
}
