import { column, entry, pb } from "../../scripts/formulas";
import { LNE_INDEPENDENT, LNE_PAPER, LNE_PRESSURES } from "../../scripts/reference";
import { LNE_REAL_GAP, lneFit } from "../../scripts/validation-identify";
import { identifyUnit } from "../../src/assembly/identify";
import { AssemblyModel } from "../../src/assembly/model";
import { readAssembly } from "../../src/jobs/assembly/unit";
import { mean, standardDeviation, sum } from "../../src/statistics";
import { BLANKS, expectNear } from "../support/expect";
import { JobSheets } from "../support/job-sheets";
import { longTest, quickOr } from "../support/long";
import { randomSource } from "../support/random";

const NO_4 = LNE_INDEPENDENT["No. 4"];
const lne = (...rows) => [["design", "lne-200"], ["accuracy", 0.005], ...rows];
const rates = (values, ...more) => [
  ["pressure / MPa", "fall rate / um/s", ...more.map(([heading]) => heading)],
  ...values.map((value, i) => [LNE_PRESSURES[i], value, ...more.map(([, cell]) => cell)]),
];
const RATES = rates(NO_4.fallRate, ["u(fall rate)", "0.5 %"]);
const identify = (assembly, table, unknowns, profile) =>
  pb("IDENTIFY", assembly, table, unknowns, profile, "mm, um, GPa");
const notesOf = (record) =>
  record.flatMap(([name, text]) => (name === "note" && typeof text === "string" ? [text] : [])).join(" ");
const figure = (record, name) => record.find((row) => row.includes(name))?.[1];
/** In mm², by the independent solver. */
const areasOf = ({ area0, lambda }) => lambda.map((value, i) => area0 * (1 + 1e-7 * value * LNE_PRESSURES[i]));

describe("the LNE paper's table 2", () => {
  test.each(Object.entries(LNE_REAL_GAP))(
    "the ideal-gap fall rates of %s give its gap within 1 %",
    async (name, { radius, gap }) => {
      const record = await pb("IDENTIFY", ...lneFit(radius, LNE_PAPER[name].fallRate, "gap"), "um");
      expectNear(entry(record, "gap"), gap, { relative: 0.01 });
      expect(notesOf(record)).toMatch(/^The fall rates have no uncertainties, so their scatter[^.]*\.$/);
    },
  );

  // The expected fits are an independent solver's.
  test.each([
    ["No. 4", 0.541, -0.6, [7.85, 0.12]],
    ["No. 5", 0.35, 7.2, [14.5, 0.1]],
  ])("the real-gap fall rates of %s give a cone, with a warning", async (name, gap, conicity, [lambda, absolute]) => {
    const { radius, fallRate } = LNE_REAL_GAP[name];
    const record = await pb("IDENTIFY", ...lneFit(radius, fallRate, "gap, conicity"), "um");
    expectNear(entry(record, "gap"), gap, { absolute: 1e-3 });
    expectNear(1e6 * entry(record, "conicity"), conicity, { absolute: 0.05 });
    expect(notesOf(record)).toMatch(/A shape fitted to fall rates alone does not give lambda/);
    expectNear(1e13 * (await pb("LAMBDA", record, "20 MPa"))[0][0], lambda, { absolute });
  });
});

test.each([
  [0.5, -2e-5],
  ...quickOr(
    [],
    [
      [0.011, 0],
      [30, 0],
      [100, 0],
      [0.1, 1e-5],
      [3, 1e-4],
      [5, -1e-4],
    ],
  ),
])("a start at %d µm and a conicity of %d ends at the same cone", async (gap, conicity) => {
  const start = lne(["gap", gap, "um"], ["conicity", conicity], ["piston radius", 4.000116, "mm"]);
  const record = await identify(start, rates(LNE_REAL_GAP["No. 5"].fallRate), "gap, conicity");
  expectNear([entry(record, "gap"), 1e5 * entry(record, "conicity")], [0.35, 0.72], { absolute: 5e-3 });
});

test("areas and fall rates in other units, with blanks, give an independent solver's cone and modulus", async () => {
  const cone = LNE_INDEPENDENT["No. 4, bore widening upwards"];
  const table = (blank) => [
    [
      "Ae / cm2",
      "area uncertainty / ppm",
      "p / bar",
      "v / mm/min",
      "relative fall rate uncertainty / %",
      "k",
      "remark",
    ],
    ...areasOf(cone).map((area, i) => [
      ...(i === 1 ? [blank, blank] : [area / 100, 0.2]),
      10 * LNE_PRESSURES[i],
      ...(i === 3 ? [blank, blank] : [0.06 * cone.fallRate[i], 0.4]),
      2,
      "steady",
    ]),
  ];
  const start = lne(["cylinder modulus", 300, "GPa"], ["gap", 2, "um"]);
  const record = await identify(start, table(null), [["gap"], ["taper; Ec"]]);
  expectNear(entry(record, "gap"), 0.54, { absolute: 1e-3 });
  expectNear(entry(record, "conicity"), 2e-6, { absolute: 1e-7 });
  expectNear(entry(record, "cylinder modulus"), 628, { absolute: 1 });
  expect([notesOf(record), figure(record, "degrees of freedom")]).toEqual(["", 5]);
  const residuals = await pb("IDENTIFY.RESIDUALS", start, table(BLANKS[2]), [["gap"], ["taper; Ec"]]);
  const [fall, area] = ["Fall rate", "Effective area"].map((kind) => {
    const widths = column(residuals, `${kind} uncertainty`);
    return column(residuals, `${kind} residual`).flatMap((residual, i) =>
      residual === "" ? [] : [[residual / widths[i], widths[i]]],
    );
  });
  expectNear(
    [...fall, ...area].map(([, width]) => width),
    [0.2, 0.2, 0.2, 0.2, 0.1, 0.1, 0.1, 0.1],
    { relative: 1e-9 },
  );
  expectNear(sum([...fall, ...area].map(([z]) => z * z)), figure(record, "chi squared"), { relative: 0.01 });
});

longTest("areas alone give the piston's radius, and their common uncertainty does not average out", async () => {
  const table = [
    ["p / MPa", "area / mm2", "u", "common area uncertainty"],
    ...areasOf(NO_4)
      .slice(0, 4)
      .map((area, i) => [LNE_PRESSURES[i], area, "8 ppm", "3 ppm"]),
  ];
  const record = await identify(lne(["piston radius", 4.01, "mm"]), table, "piston radius");
  expectNear(entry(record, "piston radius"), 4.000143, { absolute: 5e-7 });
  // A = π r (r + h), so u(r)/r = u(A)/2A.
  expectNear(entry(record, "piston radius", 3), (4 * Math.hypot(8e-6 / 2, 3e-6)) / 2, { relative: 2e-3 });
});

describe("uncertainties", () => {
  // At a low pressure the walls stand still, and h³ = 6 r v η L/P.
  const OIL = [
    ["design", "simple"],
    ["piston radius", 5, "mm"],
    ["outer radius", 15, "mm"],
    ["material", "WC"],
    ["fluid", "custom"],
    ["density", 900],
    ["fluid limit", 1e8],
    ["accuracy", 0.002],
  ];
  const speed = (p) => (8e-18 * p) / (6 * 0.005 * 0.02 * 0.03);
  const table = (...more) => [
    ["pressure", "fall rate", ...more.map(() => "uncertainty")],
    ...[1e4, 2e4, 3e4, 4e4].map((p, i) => [p, speed(p) * (more.length ? 1 : 1 + 0.01 * (-1) ** i), ...more]),
  ];

  test("those of the fixed inputs, with their correlations, follow Poiseuille's law and are fed on", async () => {
    const assembly = [
      ...OIL,
      ["viscosity", 0.02, "", "3 %"],
      ["engagement length", 30, "mm", "2 %"],
      ["r(viscosity, engagement length)", 0.5],
      ["pressure", "", "", "1 %"],
    ];
    const record = await identify(assembly, table("4 %"), "gap");
    const whole = Math.sqrt(9 + 4 + 2 * 0.5 * 6 + 1 + 16 / 4);
    expectNear([entry(record, "gap"), entry(record, "gap", 3)], [2, (2 * whole) / 300], { relative: 2e-3 });
    expectNear(entry(record, "correlation(gap, viscosity)"), (3 + 0.5 * 2) / whole, { relative: 2e-3 });
    // In the fall rate that was fitted, the fixed inputs cancel again. The pressure's counts in the fit and in the budget.
    const budget = await pb("BUDGET", "fall rate", record, 2e4);
    expectNear(entry(budget, "Combined uncertainty") / speed(2e4), 0.01 * Math.sqrt(4 + 1 + 1), { relative: 5e-3 });
  });

  test("without any, the scatter stands for them; and without a scatter there are none", async () => {
    const assembly = [...OIL, ["viscosity", 0.02], ["engagement length", 30, "mm"]];
    const record = await identify(assembly, table(), "gap");
    expectNear(entry(record, "gap", 3), (2 * 0.01 * Math.sqrt(4 / 3)) / 2 / 3, { relative: 0.02 });
    expectNear(entry(record, "gap", 6), 3, { absolute: 0.3 });
    const bare = await identify(assembly, table().slice(0, 2), "gap");
    expect([entry(bare, "gap", 3) || "", notesOf(bare)]).toEqual([
      "",
      expect.stringMatching(/no uncertainty here or in a budget/),
    ]);
  });

  test("they do not cover a taper's other sign, so that is named", async () => {
    // Between rigid walls a cone passes a²b²/(h³ (a + b)/2) of the flow, whichever way it points. Here a, b = 2 ∓ 0.9 µm.
    const cone = table("1 %").map((row, i) => (i ? row.with(1, (row[1] * (1.1 * 2.9) ** 2) / 16) : row));
    const record = await identify([...OIL, ["viscosity", 0.02], ["L", 30, "mm"], ["gap", 2, "um"]], cone, "conicity");
    expectNear(Math.abs(entry(record, "conicity")), 6e-5, { relative: 5e-3 });
    const other = Number(/A second solution.*conicity (\S+), in SI/.exec(notesOf(record))[1]);
    expectNear(other, -entry(record, "conicity"), { relative: 0.01 });
  });

  test("a measured wall's moves the whole wall", async () => {
    const profile = [
      ["z / mm", "piston radius / mm", "cylinder radius / mm"],
      [0, 5, 5.002],
      [30, 5, 5.002],
    ];
    const assembly = [
      ...OIL.toSpliced(1, 1),
      ["viscosity", 0.01],
      ["piston radius", "", "", "30 nm"],
      ["cylinder radius", "", "", "40 nm"],
    ];
    const record = await identify(assembly, table("0.1 %"), "viscosity", profile);
    expectNear([entry(record, "viscosity"), entry(record, "viscosity", 3)], [0.02, (0.02 * 3 * 50) / 2000], {
      relative: 3e-3,
    });
    expectNear((await pb("FALLRATE", record, 3e4, profile))[0][0], speed(3e4), { relative: 1e-3 });
    await expect(identify(assembly, table(), "gap", profile)).rejects.toThrow(/the profile gives the bore's radii/);
  });

  test("a large chi squared is put down to the fixed inputs only if they can explain it", async () => {
    const precise = rates(NO_4.fallRate, ["u", "0.1 %"]);
    const noted = async (u) =>
      notesOf(await identify(lne(["cylinder modulus", 600, "GPa", u], ["gap", 0.5, "um", 0.1]), precise, "gap"));
    expect(await noted("5 %")).toMatch(
      /fixed inputs and common errors explain that.*does not use the uncertainty that was given for "gap"/,
    );
    expect(await noted("0.1 %")).toMatch(/The model does not fit/);
  });

  longTest("in seeded simulations the errors have the stated size and correlation", () => {
    const [{ normal }, count] = [randomSource(16), 1000];
    const assembly = ({ gap, modulus, viscosity, piston }) =>
      readAssembly([
        ["design", "lne-200"],
        ["accuracy", 0.02],
        ["gap", gap],
        ["cylinder modulus", modulus],
        ["viscosity factor", viscosity],
        ["piston modulus", piston],
      ]);
    const fixed = [
      { name: "viscosity", value: 1, uncertainty: 0.01 },
      { name: "piston", value: 628e9, uncertainty: 15e9 },
    ].map((input) => ({ ...input, distribution: "normal", dof: Infinity }));
    const draws = Array.from({ length: count }, () => {
      const truth = {
        gap: 0.5e-6,
        modulus: 600e9,
        ...Object.fromEntries(fixed.map(({ name, value, uncertainty }) => [name, value + uncertainty * normal()])),
      };
      const [model, common] = [new AssemblyModel(assembly(truth)), normal()];
      const measurements = [2e7, 2e8].map((pressure) => {
        const { fallRate, area } = model.solve(pressure);
        return {
          pressure,
          fallRate: { value: fallRate * (1 + 0.01 * normal()), uncertainty: 0.01 * fallRate },
          area: {
            value: area * (1 + 2e-6 * normal() + 1e-6 * common),
            uncertainty: 2e-6 * area,
            commonUncertainty: 1e-6 * area,
          },
        };
      });
      const unknowns = [
        { name: "gap", start: 0.5e-6 },
        { name: "modulus", start: 600e9 },
      ];
      const fit = identifyUnit({ assembly, unknowns, fixed, measurements });
      const z = unknowns.map(({ name }, j) => (fit.values[j] - truth[name]) / fit.budgets[j].uncertainty);
      return { ...fit, z: [...z, (1 - truth.viscosity) / 0.01] };
    });
    // Three standard deviations of each estimate.
    const chance = 3 / Math.sqrt(count);
    const z = [0, 1, 2].map((j) => draws.map((draw) => draw.z[j]));
    expectNear(z.map(mean), [0, 0, 0], { absolute: chance });
    expectNear(z.map(standardDeviation), [1, 1, 1], { absolute: chance / Math.SQRT2 });
    for (const k of [1, 2]) {
      const [stated, found] = [
        draws[0].correlation[0][k],
        mean(z[0].map((own, i) => own * z[k][i])) / standardDeviation(z[0]) / standardDeviation(z[k]),
      ];
      expectNear(found, stated, { absolute: chance * (1 - stated ** 2) });
    }
    expectNear(mean(draws.map((draw) => draw.wholeChiSquared)), 2, { absolute: 2 * chance });
  });

  longTest("those through a size that changes the mesh agree with fits at other sizes", async () => {
    const gapAt = async (radius, u) =>
      identify(
        [
          ["design", "lne-200"],
          ["outer radius", radius, "mm", u],
        ],
        rates(NO_4.fallRate, ["u", "0.01 %"]),
        "gap",
      );
    const slope = entry(await gapAt(16.5), "gap") - entry(await gapAt(15.5), "gap");
    expectNear(entry(await gapAt(16, 1), "gap", 3), Math.abs(slope), { relative: 0.02 });
  });
});

longTest("a custom design keeps its keypoints, and a double piston's outer gap is found", async () => {
  const custom = await pb("DESIGN", lne(["viscosity factor", 2]), "mm");
  const record = await identify(custom, RATES, "viscosity factor");
  expectNear(entry(record, "viscosity factor"), 1, { absolute: 2e-3 });
  expectNear((await pb("FALLRATE", record, "200 MPa", null, "um/s"))[0][0], NO_4.fallRate[4], { relative: 2e-3 });
  // The independent solver's two leaks at 20 MPa, over the inner piston's area.
  const leaks = [
    ["p", "v"],
    ["20 MPa", `${0.4894833 + 0.2302372 * (4.5011 / 2.5) ** 2} um/s`],
  ];
  const double = [
    ["design", "double-piston-500"],
    ["outer gap", 2, "um"],
    ["accuracy", 0.005],
  ];
  expectNear(entry(await identify(double, leaks, "outer gap"), "outer gap"), 1, { absolute: 0.01 });
});

test.each([
  [
    /cannot tell "gap", "piston modulus", "cylinder modulus" and "viscosity factor" apart/,
    RATES,
    "gap, Ep, Ec, viscosity factor",
  ],
  [/cannot tell "piston modulus" and "cylinder modulus" apart/, RATES, "gap, Ep, Ec"],
  [/cannot tell "gap" and "viscosity factor" apart/, [RATES[0], RATES[1], RATES[1], RATES[1]], "gap, viscosity factor"],
  [/1 measured value cannot tell "gap" and "conicity" apart/, RATES.slice(0, 2), "gap, conicity"],
  [/tell "gap" and "cylinder radius" apart/, RATES, "gap, R"],
  [
    /cannot fix "viscosity factor"/,
    [
      ["p", "A", "u"],
      [2e7, "50.2767 mm2", "1 ppm"],
    ],
    "viscosity factor",
  ],
  [/No "viscosity factor" within its range/, rates([20, 150]), "viscosity factor"],
  [/Did you mean "conicity"/, RATES, "conicty"],
  [/"accuracy" is a setting/, RATES, "accuracy"],
  [/Fit the "viscosity factor"/, RATES, "viscosity"],
  [/"outer gap" does not apply/, RATES, "outer gap"],
  [/is a keypoint/, RATES, "cylinder 5 r"],
  [/7 unknowns are more than/, RATES, "gap, r, L, Ro, Ep, Ec, taper"],
  [/row 3: other rows have an uncertainty/, RATES.with(2, [70, 1.5, null]), "gap"],
  [/row 3.*an uncertainty, but no fall rate/, RATES.with(2, [70, null, "1 %"]), "gap"],
  [/row 3: there is no fall rate and no effective area/, RATES.with(2, [70, null, null]), "gap"],
  [/does not say of what/, rates([0.2], ["area", 5e-5], ["uncertainty", "1 %"]), "gap"],
  [
    /is it in µm\/s/,
    [
      ["p / MPa", "fall rate"],
      [20, 0.227],
    ],
    "gap",
  ],
  [/101 rows of measurements/, [RATES[0], ...Array(101).fill(RATES[1])], "gap"],
])("it refuses with %s", (message, table, unknowns) =>
  expect(identify(lne(), table, unknowns)).rejects.toThrow(message),
);

test("an empty sheet needs only its cells filled in, and gives its fitted record to the pane", async () => {
  const sheets = new JobSheets("identify", "empty")
    .fill("Assembly", {
      design: "lne-200",
      "piston radius": 4.000116,
      "engagement length": 40,
      "outer radius": 16,
      "piston modulus": 628,
      "piston poisson": 0.218,
      "cylinder modulus": 628,
      "cylinder poisson": 0.218,
    })
    .type("Measurements", rates(LNE_INDEPENDENT["No. 5"].fallRate).slice(2, 5));
  expect(await sheets.answer()).toMatch(/^gap = \(0\.272\d* ± /);
  const lambda = await pb("LAMBDA", await sheets.part("record"), await sheets.part("at"));
  expectNear(1e13 * lambda.at(-1)[0], LNE_INDEPENDENT["No. 5"].lambda[3], { relative: 5e-4 });
});

test("a gas's gap is found only if it may slip, and a note says so", async () => {
  const unit = [
    ["design", "lne-200"],
    ["fluid", "nitrogen"],
    ["accuracy", 0.02],
  ];
  const [slipping, at] = [
    [...unit, ["flow", "kinetic"]],
    [[1e5], [3e5]],
  ];
  const made = column(await pb("FEM", [...slipping, ["gap", 0.4, "um"]], at), "Fall rate");
  const table = [["pressure", "fall rate", "u"], ...made.map((rate, i) => [at[i][0], rate, "1 %"])];
  const [kinetic, viscous] = [await identify(slipping, table, "gap"), await identify(unit, table, "gap")];
  expectNear(entry(kinetic, "gap"), 0.4, { relative: 1e-3 });
  expect(entry(viscous, "gap")).toBeGreaterThan(0.45);
  expect([notesOf(kinetic), notesOf(viscous)]).toEqual(["", expect.stringMatching(/^The gas's slip is left out/)]);
});
