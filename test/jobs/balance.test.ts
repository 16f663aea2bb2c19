import fc from "fast-check";
import { column, entry, pb, pbValue } from "../../scripts/formulas";
import { expectNear, SEEDED } from "../support/expect";

const [A0, LAMBDA, LAMBDA2, TARE, GAMMA, G, AIR] = [9.8e-6, 8e-13, 2e-22, 150, 0.031, 9.809, 1.18];
const BALANCE = [
  ["A0", A0],
  ["lambda", LAMBDA],
  ["lambda2", LAMBDA2],
  ["tare", TARE],
  ["expansion", 9e-6],
  ["surface tension", GAMMA],
  ["mass density", 7900],
];
const CONDITIONS = [
  ["gravity", G],
  ["temperature", 22],
  ["air density", AIR],
];
const SET = [
  ["weight", "mass / kg", "density / kg/m3"],
  ["piston", 0.2, 14000],
  ["1", 10.00002, 7900],
  [2, 9.99997, 7900],
  [3, 5, 7900],
  [4, 2.00001, 7900],
  [5, 2, 7900],
  [6, 1, 2700],
  [7, 0.5, 7900],
  [8, 0.3, 7900],
];

/** The mass that floats the piston at a pressure: the force balance, solved the easy way round. */
const massFor = (p, air = AIR) =>
  (A0 * (p * (1 + LAMBDA * p + LAMBDA2 * p * p) + TARE) * (1 + 9e-6 * 2) - GAMMA * 2 * Math.sqrt(Math.PI * A0)) /
  (G * (1 - air / 7900));

test("air density at 20 °C and 101325 Pa is 1.199314 kg/m³ at 50 %, and 1.202983 at 15 %", async () => {
  expectNear(
    await pb("AIRDENSITY", 20, "1013,25 hPa", [[50, 0.5, "50 %", 15, "1 %"]]),
    [1.199314, 1.199314, 1.199314, 1.202983, 1.204452],
    { absolute: 6e-7 },
  );
  await expect(pb("AIRDENSITY", 293.15, 101325, 50)).rejects.toThrow(/is it in K/);
});

test("normal gravity has GRS 80's value at the equator, and falls by 0.3086 mGal/m", async () => {
  expectNear(await pb("GRAVITY", 0), 9.7803267715, { absolute: 1e-12 });
  expectNear((await pbValue("GRAVITY", 45, "100 m")) - (await pbValue("GRAVITY", -45)), -30.86e-5, { absolute: 1e-7 });
});

test("PB.AREA works in any consistent units, and catches mixed ones", async () => {
  expectNear(await pb("AREA", 50, 8e-7, 200, 23, 9e-6), 50 * 1.00016 * 1.000027, { relative: 1e-14 });
  expectNear(await pb("AREA", "50 mm2", "8e-7 /MPa", [[0, "200 MPa"]]), [50e-6, 50.008e-6], { relative: 1e-14 });
  await expect(pb("AREA", 50, 8e-7, "200 MPa")).rejects.toThrow(/matching units/);
  await expect(pb("AREA", 50, "8e-7 /MPa", 200)).rejects.toThrow(/Give the pressure its unit/);
  await expect(pb("AREA", 50, 8e-7, 200, 23)).rejects.toThrow(/expansion/);
});

test.each([
  ["gauge", [], AIR, 0, 900 - AIR],
  ["absolute", [["residual pressure", 2.5]], 0, 2.5, 900],
  ["absolute by barometer", [["barometric pressure", "990 hPa"]], AIR, 99000, 900],
])("PB.PRESSURE in %s mode inverts the force balance", async (mode, extra, air, reference, density) => {
  const conditions = [...CONDITIONS, ["mode", mode], ["height", "250 mm"], ["fluid density", 900], ...extra];
  expectNear(await pb("PRESSURE", BALANCE, massFor(8e7, air), conditions), 8e7 + reference + density * G * 0.25, {
    relative: 1e-14,
  });
});

test("the head takes the fluid's density at the pressure", async () => {
  const head = async (fluid) =>
    (await pbValue("PRESSURE", BALANCE, massFor(1e6), [...CONDITIONS, ["height", -1], ["fluid", fluid]])) - 1e6;
  expectNear(await head("DEHS"), -(912.6657 + 0.752097 - 0.00164485 - AIR) * G, { relative: 1e-7 });
  // Nitrogen at 11 bar is ideal to 0.3 %.
  expectNear(await head("nitrogen"), -((1101325 * 0.0280135) / (8.31446 * 295.15) - AIR) * G, { relative: 3e-3 });
  expectNear(await pb("HEAD", 900, "25 cm", G, [[AIR, 0]]), [(900 - AIR) * G * 0.25, 900 * G * 0.25], {
    relative: 1e-14,
  });
});

test("a conventional mass weighs, in air of 1.2 kg/m³, what a weight of 8000 kg/m³ does", async () => {
  const record = [
    ["A0", A0],
    ["gravity", G],
    ["mass density", 2700],
    ["mass type", "conventional"],
  ];
  expectNear(await pb("PRESSURE", record, 10), (10 * G * (1 - 1.2 / 8000)) / A0, { relative: 1e-14 });
  const table = await pb(
    "MASS",
    [
      ["name", "conventional mass / g", "density"],
      ["Al", 1000, 2700],
    ],
    "Al",
  );
  expectNear(
    [column(table, "True mass"), column(table, "Conventional mass")],
    [(1 - 1.2 / 8000) / (1 - 1.2 / 2700), 1],
    { relative: 1e-14 },
  );
});

describe("PB.MASS", () => {
  test("hands each weight's own density on to PB.PRESSURE", async () => {
    const table = await pb("MASS", SET, "piston, 1, 2, 5-8, 350 mg");
    const loads = [
      [0.2, 14000],
      [10.00002 + 9.99997 + 2 + 0.5 + 0.3, 7900],
      [1, 2700],
      [350e-6, 8000],
    ];
    const force = loads.reduce((total, [mass, density]) => total + mass * G * (1 - AIR / density), 0);
    expectNear(
      column(
        await pb(
          "PRESSURE",
          [
            ["A0", A0],
            ["gravity", G],
            ["air density", AIR],
          ],
          table,
        ),
        "Pressure",
      ),
      force / A0,
      { relative: 1e-14 },
    );
  });

  test.each([
    "Piston + 3 + 6–7 + 0,35 g",
    "piston;3;6;7;350mg",
    "PISTON,3,6,7, 200 mg, 150 mg",
    "piston 3 6 7 0.35 g",
    "piston, 3, 6 and 7, 0,35 g",
  ])("reads %p", async (list) => {
    expectNear(column(await pb("MASS", SET, list), "True mass"), 6.70035, { relative: 1e-14 });
  });

  test.each([
    ["piston, 9", /no weight named "9"/],
    ["1, 1-3", /"1" is listed twice/],
    ["8-5", /not a rising range/],
    ["1,2,350 mg", /ambiguous/],
    ["piston, 350", /A trim needs its unit/],
    [45785, /into a date/],
    ["1, -5 mg", /no weight named/],
  ])("refuses %p", (list, message) => expect(pb("MASS", SET, list)).rejects.toThrow(message));

  test("a row of totals is never taken for a weight", () =>
    expect(pb("MASS", [...SET, ["Total", ...SET[1].slice(1)]], "1")).rejects.toThrow(/"Total" is a total/));

  test("notes a load without the piston", async () =>
    expect(column(await pb("MASS", SET, "1"), "Note")).toEqual(["without piston"]));
});

test("PB.LOAD, then PB.MASS and PB.PRESSURE, returns the target", () =>
  fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 3e5, max: 3.1e7 }),
      fc.constantFrom("gauge", "absolute"),
      async (target, mode) => {
        const conditions = [...CONDITIONS, ["mode", mode], ["height", 0.2], ["fluid", "DEHS"]];
        const loading = await pb("LOAD", BALANCE, SET, target, conditions);
        const [pressure] = column(loading, "Pressure");
        // Half of the 1 mg trim step.
        expectNear(pressure, target, { absolute: (0.5e-6 * G) / A0 });
        expect(column(loading, "Trim")[0]).toBeLessThan(0.301);
        for (const load of [loading, await pb("MASS", SET, column(loading, "Load")[0])]) {
          expectNear(column(await pb("PRESSURE", BALANCE, load, conditions), "Pressure"), pressure, {
            relative: 1e-13,
          });
        }
      },
    ),
    SEEDED,
  ));

test("PB.LOAD refuses targets beyond the set, and finds a load that the heaviest-first choice misses", async () => {
  await expect(pb("LOAD", BALANCE, SET, "100 MPa", CONDITIONS)).rejects.toThrow(
    /above the .* that the whole mass set gives/,
  );
  await expect(pb("LOAD", BALANCE, SET, "1 kPa", CONDITIONS)).rejects.toThrow(/least load/);
  const odd = [
    ["weight", "mass"],
    ["five", 5],
    ["four", 4],
    ["four*", 4],
  ];
  expect(
    column(
      await pb(
        "LOAD",
        [
          ["A0", 1e-5],
          ["gravity", 10],
        ],
        odd,
        9.1e6,
      ),
      "Load",
    )[0],
  ).toMatch(/^five, four, 10\d\./);
});

test("a synthetic cross-float recovers its A0, lambda and tare, and its record gives the pressure back", async () => {
  const [area, lambda, tare] = [4.9e-6, 9.5e-13, -420];
  const pressures = [1e7, 2e7, 4e7, 6e7, 8e7, 1e8];
  const head = (900 - AIR) * G * 0.05;
  const testMass = (p) =>
    (area * (p * (1 + lambda * p) + tare) * (1 + 1.1e-5 * 1.5) - GAMMA * 0.008) / (G * (1 - AIR / 8000));
  const readings = [
    ["reference load", "reference temperature", "test load", "test trim / mg", "test temperature"],
    ...pressures.map((p) => [massFor(p - head), 22, testMass(p) - 250e-6, 250, 21.5]),
  ];
  const piston = [
    ["expansion", 1.1e-5],
    ["surface tension", GAMMA],
    ["circumference", "8 mm"],
  ];
  const conditions = [
    ["gravity", G],
    ["air density", AIR],
  ];
  const areas = await pb(
    "CROSSFLOAT",
    BALANCE,
    piston,
    readings,
    [...conditions, ["height", 0.05], ["fluid density", 900]],
    null,
    null,
    "MPa, mm2",
  );
  const record = await pb(
    "CROSSFLOAT.FIT",
    areas.map((row) => [row[0]]),
    areas.map((row) => [row[1]]),
    "linear with tare",
  );
  expectNear(
    ["A0", "lambda", "tare"].map((name) => entry(record, name)),
    [area, lambda, tare],
    { relative: 1e-8 },
  );
  expectNear(await pb("PRESSURE", record, testMass(5e7), [...piston, ...conditions, ["temperature", 21.5]]), 5e7, {
    relative: 1e-12,
  });
});

test("a cross-float takes load lists, and refuses one without the piston", async () => {
  const cross = (list) =>
    pb(
      "CROSSFLOAT",
      [["A0", A0]],
      null,
      [
        ["reference load", "test load"],
        ["piston, 1", list],
      ],
      [["gravity", G]],
      SET,
      SET,
    );
  expectNear(column(await cross("piston, 1"), "Effective area"), A0, { relative: 1e-14 });
  await expect(cross("1")).rejects.toThrow(/leaves out piston/);
});

test("PB.GAUGE follows a calculation by hand", async () => {
  const readings = [
    ["reference / bar", "M1", "M2", "M3", "M4"],
    [0, 0.01, 0.03, 0.02, 0.03],
    [50, 50.11, 50.21, 50.16, 50.24],
  ];
  const settings = [
    ["resolution", "0.01 bar"],
    ["indication", "analogue"],
    ["reference uncertainty", "0.002 bar + 100 ppm"],
  ];
  // Less their zeros the readings are 50.10 and 50.14 rising, and 50.20 and 50.22 falling.
  const U = 2 * Math.sqrt(0.0035 ** 2 + (0.02 ** 2 + 0.02 ** 2 + 0.04 ** 2 + 0.09 ** 2) / 12);
  expectNear((await pb("GAUGE", readings, settings, "bar"))[2], [50, 50.165, 0.165, 0.02, 0.04, 0.09, U, U + 0.165], {
    absolute: 1e-12,
  });
  expectNear((await pb("GAUGE", readings, [...settings, ["sequence", "C"]], "bar"))[2].slice(6), [0.15, 0.3], {
    absolute: 1e-12,
  });
  await expect(pb("GAUGE", readings, settings.slice(0, 2))).rejects.toThrow(/"reference uncertainty" is missing/);
});
