import fc from "fast-check";
import { explain } from "../../functions/explain";
import { column, entry, pb } from "../../scripts/formulas";
import { GAP_FLOW_CASES } from "../../scripts/reference-gap-flow";
import { createChannel } from "../../src/gap/channel";
import { flowLaw, GapFlow } from "../../src/gap/flow";
import { rigidFlow } from "../../src/gap/rigid-flow";
import { namedFluid } from "../../src/materials/fluids";
import { expectNear } from "../support/expect";

const flow = async (profile, conditions) => {
  const [area, fallRate, meanArea, meanFallRate, viscousArea, viscousFallRate] = (
    await pb("GAPFLOW", profile, conditions)
  )[1];
  return { area, fallRate, meanArea, meanFallRate, viscousArea, viscousFallRate };
};
const { conditions: OIL } = GAP_FLOW_CASES["Off centre by half the gap"];
const NITROGEN = GAP_FLOW_CASES["Nitrogen, 100 kPa into 1 Pa"];
const HELIUM = GAP_FLOW_CASES["Helium, 200 kPa in gauge mode"];
const PLAIN = [
  ["z / mm", "piston radius / mm", "cylinder radius / mm"],
  [0, 4, 4.0006],
  [40, 4, 4.0006],
];
/** A bore whose radius is a function of z in mm and the angle in rad, in µm above 4 mm. */
const bore = (angles, radius, name = "radius", factor = 1) => [
  ["z / mm", "piston radius / mm", ...angles.map((angle) => `cylinder ${name} ${angle}° / mm`)],
  ...[0, 10, 20, 30, 40].map((z) => [
    z,
    4,
    ...angles.map((angle) => factor * (4 + 1e-3 * radius(z, (angle * Math.PI) / 180))),
  ]),
];
const spaced = (count, first = 0) => Array.from({ length: count }, (_, i) => first + (360 * i) / count);

test.each(Object.entries(GAP_FLOW_CASES))("%s agrees with an independent solver", async (_, one) => {
  const table = await pb("GAPFLOW", one.profile, one.conditions);
  const [beside, area, fallRate] = one.beside;
  expectNear([table[1][0], ...column(table, `${beside} area`)], [one.area, area], { relative: 0.02e-6 });
  expectNear([table[1][1], ...column(table, `${beside} fall rate`)], [one.fallRate, fallRate], { relative: 0.005 });
});

test.each([0.1, 0.5, 0.95])("a piston off centre by %s of the gap falls 1 + 1.5 ε² times as fast", async (share) => {
  const { fallRate, meanFallRate, area } = await flow(PLAIN, [
    ...OIL,
    ["offset", 0.6 * share, "µm"],
    ["offset direction", 17],
  ]);
  expectNear(meanFallRate, (0.6e-6 ** 3 * 1e6) / (6 * 4e-3 * 0.02 * 0.04), { relative: 1e-8 });
  expectNear(fallRate / meanFallRate, 1 + 1.5 * share ** 2, { relative: 1e-8 });
  expectNear(area, Math.PI * 4e-3 * 4.0006e-3, { relative: 5e-9 });
});

test("a slightly tilted piston has the pressure of perturbation theory", async () => {
  // With h = h0 − t (z − L/2) cos θ, the first order is p1'' − p1/r² = −3 t P/(h0 L), and p1 is 0 at both ends.
  const map = await pb("GAPFLOW.MAP", PLAIN, [...OIL, ["tilt", "0.1 nm/mm"], ["tilt direction", 90]]);
  const [side, opposite] = [90, 270].map((angle) => column(map, `Pressure ${angle}°`)[20]);
  const expected = ((3 * 1e-7 * 1e6 * 4e-3 ** 2) / (0.6e-6 * 0.04)) * (1 - 1 / Math.cosh(5));
  expectNear((side - opposite) / 2, expected, { relative: 3e-3 });
  expect(await flow(PLAIN, [...OIL, ["tilt", "0.01 mrad"]])).toEqual(
    Object.fromEntries(
      Object.entries(await flow(PLAIN, [...OIL, ["tilt", "10 nm/mm"]])).map(([name, value]) => [
        name,
        expect.closeTo(value, 15),
      ]),
    ),
  );
});

test("a dense gas approaches the viscous result, in one dimension and in two", async () => {
  for (const pose of [[], [["tilt", "8 nm/mm"]]]) {
    const slips = [];
    for (const outlet of [1e5, 1e6, 1e7]) {
      const one = await flow(NITROGEN.profile, [["fluid", "N2"], ["inlet", 1.5 * outlet], ["outlet", outlet], ...pose]);
      slips.push([one.fallRate / one.viscousFallRate - 1, Math.abs(one.area / one.viscousArea - 1)]);
    }
    expect(slips[2][0]).toBeLessThan(0.01);
    expectNear(slips[1][0] / slips[2][0], 9.5, { absolute: 1.5 });
    expect(slips[2][1]).toBeLessThan(slips[0][1] / 30);
  }
});

describe("generatrices", () => {
  const lobed = (z, angle) => 0.6 + (0.003 * z - 0.05) * Math.cos(2 * angle) + 0.002 * z * Math.sin(angle);

  test("any number, start and order that hold the shape give one result", async () => {
    const { area, fallRate } = await flow(bore(spaced(8), lobed), OIL);
    for (const angles of [spaced(5, 10), spaced(72).reverse(), [180, 240, 300, 360, 60, 120]]) {
      const other = await flow(bore(angles, lobed), OIL);
      expectNear(other.area, area, { relative: 1e-9 });
      expectNear(other.fallRate, fallRate, { relative: 1e-5 });
    }
  });

  test("angles keep their sign, and a closing column is the first again", async () => {
    const pose = [...OIL, ["offset", "0.2 um"], ["offset direction", 90], ["tilt", "2 µrad"]];
    const { fallRate } = await flow(bore(spaced(6), lobed), pose);
    for (const angles of [
      spaced(6).map((angle) => -angle),
      spaced(6, -180),
      [...spaced(6), 360],
      [...spaced(6, -180), 180],
    ])
      expectNear((await flow(bore(angles, lobed), pose)).fallRate, fallRate, { relative: 1e-9 });
  });

  test("a trace at a negative angle is tied to the diameter of its own plane", async () => {
    const area = (angle) =>
      pb("AREA0", [
        [
          "z / mm",
          "piston radius / mm",
          "cylinder diameter 45° / mm",
          "cylinder diameter 135° / mm",
          `cylinder straightness ${angle}° / µm`,
        ],
        ...[0, 10, 20].map((z) => [z, 4, 8.001, 8.002, 0.1]),
      ]);
    expectNear(await area(-45), Math.PI * 4e-3 * 4.001e-3, { relative: 1e-12 });
    expectNear(await area(45), Math.PI * 4e-3 * 4.0005e-3, { relative: 1e-12 });
  });

  test("diameters over half a turn stand for both sides", async () => {
    const oval = (z, angle) => lobed(z, angle) + lobed(z, angle + Math.PI);
    const [radii, diameters] = [bore(spaced(6), oval), bore([0, 60, 120], oval, "diameter", 2)];
    expectNear((await flow(diameters, OIL)).fallRate, (await flow(radii, OIL)).fallRate, { relative: 1e-8 });
  });

  test("others are refused, or taken as their mean when asked", async () => {
    for (const angles of [
      [0, 90],
      [1, 2, 3],
      [0, 90, 180, 260],
    ])
      await expect(flow(bore(angles, lobed), OIL)).rejects.toThrow(/not at equal angles/);
    const profile = bore([0, 90], lobed);
    const { area } = await flow(profile, [...OIL, ["generatrices", "mean"]]);
    expectNear(area, (await pb("AREA0", profile))[0][0], { relative: 1e-10 });
    await expect(flow(bore(spaced(80), lobed), OIL)).rejects.toThrow(/80 generatrices .* limit of 72/);
  });
});

test.each([
  [/touches the bore\. Reduce its offset/, [...OIL, ["offset", "0.61 um"]]],
  [
    /not above the outlet's.*Both are absolute/,
    [
      ["fluid", "air"],
      ["inlet pressure", "50 kPa"],
    ],
  ],
  [
    /"outlet pressure" is blank/,
    [
      ["fluid", "air"],
      ["inlet pressure", "2 bar"],
      ["outlet pressure", ""],
    ],
  ],
  [
    /gauge/,
    [
      ["fluid", "air"],
      ["inlet pressure", "2 barg"],
    ],
  ],
  [
    /outside the range of the fluid law/,
    [
      ["fluid", "air"],
      ["inlet pressure", "200 MPa"],
    ],
  ],
])("it refuses: %s", (message, conditions) => expect(flow(PLAIN, conditions)).rejects.toThrow(message));

test("two methods agree on any gas in any gap, and the march's linearisation is its derivative", () => {
  const number = (min, max) => fc.double({ min, max, noNaN: true });
  const cases = fc.record({
    gaps: fc.array(number(0.1e-6, 3e-6), { minLength: 4, maxLength: 4 }),
    gas: fc.constantFrom("nitrogen", "helium", "air"),
    drop: number(0, 7.9),
    outlet: fc.constantFrom(0, 1, 101325),
  });
  const property = fc.property(cases, ({ gaps, gas, drop, outlet }) => {
    // The second and third widths make a sharp step.
    const z = [0, 0.01, 0.01, 0.03];
    const [piston, wall] = [gaps.map(() => 5e-3), gaps.map((gap) => 5e-3 + gap)].map((radius) => ({ z, radius }));
    const [fluid, pressure] = [namedFluid(gas), 10 ** drop];
    const round = (one) => ({ generatrices: [one], firstAngle: 0 });
    const film = rigidFlow({ piston: round(piston), bore: round(wall), fluid, outletPressure: outlet, pressure });
    const stations = Array.from({ length: 400 }, (_, i) => 0.03 * (1 - (i / 400) ** 2));
    const march = new GapFlow(createChannel(piston, wall, 0, 0.03, stations));
    const law = flowLaw(fluid, outlet, pressure, "kinetic");
    march.solve(law);
    expectNear(march.flux / (6 * 5e-3 * fluid.density(outlet + pressure)), film.fallRate, { relative: 2e-3 });
    expectNear(Math.PI * 5e-3 * march.average(march.channel.bore), film.area, { relative: 0.3e-6 });

    const [before, widening] = [march.pressure.slice(), march.gap.map((gap, i) => 1e-6 * gap * Math.cos(i / 50))];
    const predicted = widening.slice();
    march.linearise(predicted);
    march.gap.forEach((gap, i) => (march.gap[i] = gap + widening[i]));
    march.solve(law);
    expectNear([...predicted], [...march.pressure.map((p, i) => p - before[i])], { absolute: 1e-9 * pressure });
  });
  fc.assert(property, { seed: 16, numRuns: 25 });
});

describe("an assembly with a gas", () => {
  const unit = (...rows) => [
    ["design", "simple"],
    ["outer radius", 0.03],
    ["piston modulus", 1300, "GPa", "1 %"],
    ["cylinder modulus", 1300, "GPa"],
    ["piston poisson", 0.2],
    ["cylinder poisson", 0.2],
    ["fluid", "helium"],
    ...rows,
  ];
  const KINETIC = ["flow", "kinetic"];
  const fem = (...rows) => pb("FEM", unit(...rows), "200 kPa", HELIUM.profile);

  test("slips when asked, and otherwise keeps its result and its size", async () => {
    const [plain, kinetic, viscous] = [await fem(), await fem(KINETIC), await fem(["flow", "viscous"])];
    // At 200 kPa these stiff walls open the gap by under 1 %, and the area by 0.1 ppm.
    expectNear(column(kinetic, "Fall rate")[0], HELIUM.fallRate, { relative: 0.01 });
    expectNear(column(plain, "Fall rate")[0], HELIUM.beside[2], { relative: 0.015 });
    expectNear(
      column(kinetic, "Effective area")[0] - column(plain, "Effective area")[0],
      HELIUM.area - HELIUM.beside[1],
      { relative: 0.03 },
    );
    expect(viscous.map((row) => row.slice(0, 12))).toEqual(plain);
    expect(viscous[1][12]).toMatch(/slip is left out.* 2\.5 times as fast/);
    expect(JSON.stringify((await explain("PB.FEM", unit(), "200 kPa", HELIUM.profile)).account)).toMatch(
      /2\.5 times as fast/,
    );
  });

  test("its budgets say when slip is left out and matters", async () => {
    const budget = (model, at, ...rows) =>
      pb("BUDGET", model, unit(["piston radius", "", "", "20 nm"], ...rows), at, HELIUM.profile);
    expect(`${await budget("fall rate", "200 kPa")}`).toMatch(/2\.5 times as fast/);
    expect(`${await budget("fall rate", "90 MPa")}`).not.toMatch(/slip/);
    expect(`${await budget("area0", "200 kPa")}`).toMatch(/change A0 by 0\.6 ppm/);
    const [area, fallRate] = [await budget("area0", "200 kPa", KINETIC), await budget("fall rate", "200 kPa", KINETIC)];
    expect(`${area} ${fallRate}`).not.toMatch(/slip/);
    expectNear(entry(area, "Result"), HELIUM.area, { relative: 0.02e-6 });
    expectNear(entry(fallRate, "Result"), HELIUM.fallRate, { relative: 0.01 });
  });

  test("its sheet tells of slip once for the fall rate, and once for A0", async () => {
    const part = (title, rows) => [[title], ...rows];
    const sheet = [
      ...part("[Assembly]", unit(["piston radius", "", "", "20 nm"], ["accuracy", 0.05])),
      ...part("[Pressures]", [["pressure / kPa"], [200]]),
      ...part("[Profile]", HELIUM.profile),
    ].map((row) => Array.from({ length: 8 }, (_, j) => row[j] ?? null));
    const answer = (await pb("JOB", "measured-profile", sheet)).flat().join("").replace(/\s+/g, " ");
    expect(answer.match(/2\.5 times as fast/g)).toHaveLength(1);
    const [slipping, viscous] = [await fem(KINETIC), await fem()].map((table) => column(table, "A0")[0]);
    expectNear(Number(/change A0 by (\S+) ppm/.exec(answer)[1]), 1e6 * (slipping / viscous - 1), { relative: 0.05 });
  });

  test("PB.GAP finds the gap that gave a fall rate", async () => {
    const record = [
      ["piston radius", 4e-3],
      ["length", 0.04],
      ["fluid", "air"],
      ["mode", "absolute"],
    ];
    const { fallRate } = await flow(PLAIN, [
      ["fluid", "air"],
      ["inlet", "50 kPa"],
      ["outlet", "0 Pa"],
    ]);
    const [[, kinetic], [, plain]] = [
      await pb("GAP", [...record, KINETIC], 5e4, fallRate),
      await pb("GAP", record, 5e4, fallRate),
    ];
    expectNear(kinetic[2], 0.6e-6, { relative: 1e-4 });
    expect(kinetic[3]).toBe("");
    expect(plain[2]).toBeGreaterThan(0.9e-6);
    expect(plain[3]).toMatch(/With it the gap is 0\.6 µm/);
  });
});
