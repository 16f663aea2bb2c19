import { column, entry, pb, pbValue } from "../../scripts/formulas";
import { expectNear } from "../support/expect";

const BALANCE = [
  ["A0", 1e-5],
  ["gravity", 10],
  ["expansion", 1e-5],
];
const EXACT = { relative: 1e-13 };

test("PB.PRESSURE takes temperature, air and residual pressure for each row", async () => {
  const table = [
    ["mass / g", "temperature / °C", "air density"],
    [1000, 21, 1.1],
    [null, null, null],
    [2000, 18, 0.9],
  ];
  expect(column(await pb("PRESSURE", BALANCE, table), "Pressure")).toEqual([
    expect.closeTo((1e6 * (1 - 1.1 / 8000)) / 1.00001, 6),
    "",
    expect.closeTo((2e6 * (1 - 0.9 / 8000)) / 0.99998, 6),
  ]);
  const byState = [
    ["mass", "air temperature", "air pressure / hPa", "humidity / %"],
    [1, 20, 1013.25, 50],
  ];
  expectNear(column(await pb("PRESSURE", BALANCE, byState), "Pressure"), 1e6 * (1 - 1.199314 / 8000), {
    relative: 1e-10,
  });
  const vacuum = [
    ["mass", "residual pressure / Pa"],
    [1, 2],
    [1, 0.5],
  ];
  expectNear(
    column(await pb("PRESSURE", BALANCE, vacuum, [["mode", "absolute"]]), "Pressure"),
    [1e6 + 2, 1e6 + 0.5],
    EXACT,
  );
  await expect(pb("PRESSURE", BALANCE, vacuum)).rejects.toThrow(/no "mode"/);
  await expect(pb("PRESSURE", BALANCE, table.with(1, [1000, null, 1.1]))).rejects.toThrow(
    /row 2 \(temperature.*missing/,
  );
});

test("a trim beside a mass counts once: it is added, is in PB.LOAD's mass already, or is refused", async () => {
  const vacuum = [...BALANCE, ["mode", "absolute"]];
  const pressureOf = async (table) => column(await pb("PRESSURE", vacuum, table), "Pressure");
  const set = [
    ["weight", "mass"],
    ["piston", 1],
  ];
  const loading = await pb("LOAD", vacuum, set, 1.05e6);
  for (const first of [0, 1, 2])
    for (const end of [5, 6, 7])
      expectNear(await pressureOf(loading.map((row) => row.slice(first, end))), 1.05e6, EXACT);

  const picked = (...columns) => loading.map((row) => columns.map((j) => row[j]));
  for (const columns of [
    [1, 2, 4, 5],
    [1, 2, 6],
    [0, 1, 2, 4],
    [4, 5, 1, 2],
  ])
    expectNear(await pressureOf(picked(...columns)), 1.05e6, EXACT);
  for (const columns of [
    [2, 4, 5],
    [2, 4],
    [2, 6],
  ])
    await expect(pressureOf(picked(...columns))).rejects.toThrow(/it is unclear whether/);
  const ownMasses = picked(1, 4, 2).with(0, ["load", "mass", "trim"]);
  await expect(pressureOf(ownMasses)).rejects.toThrow(/it is unclear whether/);
  for (const edited of [0.06, 0])
    await expect(pressureOf(loading.with(1, loading[1].with(2, edited)))).rejects.toThrow(/its mass hold 50 g/);
  await expect(pressureOf([loading[1].slice(1)])).rejects.toThrow(/Include the row of its headings/);
  await expect(pressureOf([["piston, 1", 2, 7900]])).rejects.toThrow(/Include the row of its headings/);
  expectNear((await pb("PRESSURE", vacuum, [["Piston, kg", 2]]))[0][1], 2e6, EXACT);

  const trimmed = (table, grams) => table.map((row, i) => [...row, i === 0 ? "trim / g" : grams]);
  const own = [
    ["true mass", "density"],
    [1, 8000],
  ];
  expectNear(await pressureOf(trimmed(own, 50)), 1.05e6, EXACT);
  for (const table of [
    await pb("MASS", set, "piston"),
    own.map((row, i) => [i === 0 ? "pressure / MPa" : 1, ...row]),
  ]) {
    await expect(pressureOf(trimmed(table, 50))).rejects.toThrow(/row 2 \(trim\): it is unclear whether/);
    expectNear(await pressureOf(trimmed(table, 0)), 1e6, EXACT);
  }
});

test.each([
  [["mass / kg", "mode"], [4, "absolute"], /mode would not count/],
  [["mass / kg", "Fluid"], [4, "nitrogen"], /fluid would not count/],
  [["load / kg", "mass / kg"], [4, 0.2], /load is 4 kg, and its mass 0.2 kg/],
  [["mass / kg", "load"], [0.2, "4 kg"], /load is 4 kg, and its mass 0.2 kg/],
])("a table of loads with the columns %j is refused", (header, row, message) =>
  expect(pb("PRESSURE", BALANCE, [header, row])).rejects.toThrow(message),
);

test("a nominal load beside its mass is carried along", async () => {
  const table = [
    ["load / kg", "mass / kg"],
    [4, 4.0001],
  ];
  expectNear(column(await pb("PRESSURE", BALANCE, table, [["mode", "absolute"]]), "Pressure"), 4.0001e6, EXACT);
});

test("a jacket pressure shrinks the area by the coefficient that the FEM gives", async () => {
  const vacuum = [...BALANCE, ["mode", "absolute"], ["jacket coefficient", "3 ppm/MPa"]];
  expectNear(await pb("PRESSURE", vacuum, 10, [["jacket pressure", "20 MPa"]]), 1e7 / (1 - 60e-6), EXACT);
  const p = await pbValue("PRESSURE", vacuum, 10, [["jacket ratio", 0.5]]);
  expectNear(p * (1 - 3e-12 * 0.5 * p), 1e7, EXACT);
  await expect(pb("PRESSURE", vacuum, 10)).rejects.toThrow(/"jacket pressure" is missing/);

  const areaAt = async (pj) =>
    pb(
      "FEM",
      [
        ["design", "lne-200"],
        ["jacket pressure", pj],
      ],
      "100 MPa",
    );
  const [low, high] = [await areaAt("1 MPa"), await areaAt("3 MPa")];
  const change = column(high, "Effective area")[0] / column(low, "Effective area")[0] - 1;
  expectNear(change, -2e6 * column(low, "Jacket coefficient")[0], { relative: 0.01 });
});

test("an immersed piston is lighter by the fluid that it displaces, in a pressure, a load and a cross-float", async () => {
  const immersed = [
    ["immersed volume", "500 mm3"],
    ["fluid density", 901.2],
  ];
  const lifted = 1e6 * (1 - 1.2 / 8000 - 900 * 5e-7);
  expectNear(await pb("PRESSURE", BALANCE, 1, immersed), lifted, EXACT);
  expect(
    column(
      await pb(
        "LOAD",
        BALANCE,
        [
          ["weight", "mass"],
          ["piston", 1],
        ],
        lifted,
        immersed,
      ),
      "Trim",
    ),
  ).toEqual([0]);
  const areas = await pb("CROSSFLOAT", BALANCE, immersed, [
    ["pressure", "test load"],
    [lifted, 1],
  ]);
  expectNear(column(areas, "Effective area"), 1e-5, EXACT);
  await expect(pb("PRESSURE", BALANCE, 1, immersed.slice(0, 1))).rejects.toThrow(/needs the "fluid density"/);
});

describe("PB.NOMINAL", () => {
  const TESTER = [
    ["certificate gravity", 9.80665],
    ["expansion", 2e-5],
    ["reference temperature", 23],
  ];

  test("corrects for gravity, temperature, air and head", async () => {
    const corrected = (250 * 9.79) / 9.80665 / (1 - 4e-5);
    const conditions = [
      ["gravity", 9.79],
      ["temperature", 21],
    ];
    expectNear(await pb("NOMINAL", TESTER, "250 psi", conditions, "psi"), corrected, EXACT);
    const more = [...conditions, ["air density", 1], ["height", 0.1], ["fluid density", 851]];
    expectNear(await pb("NOMINAL", TESTER, "250 bar", more), (1e5 * corrected * 7999) / 7998.8 + 850 * 0.979, EXACT);
  });

  test("has a budget from the same equation", async () => {
    const record = [...TESTER, ["gravity", 9.80665, "", "30 ppm"], ["pressure", "", "", "0.004 %"]];
    const budget = await pb("BUDGET", "nominal pressure", record, "100 bar", null, null, "bar");
    expectNear([entry(budget, "Result"), entry(budget, "Combined uncertainty")], [100, 0.005], { relative: 1e-7 });
  });

  test("assumes no gravity, and no unit", async () => {
    await expect(pb("NOMINAL", [["gravity", 9.79]], "1 bar")).rejects.toThrow(/"certificate gravity" is missing/);
    await expect(pb("NOMINAL", TESTER, "1 bar")).rejects.toThrow(/"gravity" is missing/);
    await expect(pb("NOMINAL", TESTER, 250, [["gravity", 9.79]], "psi")).rejects.toThrow(/Give its unit/);
  });
});
