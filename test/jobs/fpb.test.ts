import { column, entry, pb } from "../../scripts/formulas";
import { FPB_TABLE_1 } from "../../scripts/reference";
import { BLANKS, expectNear } from "../support/expect";

test("the deviations of the paper's table 1 reproduce to its 1 Pa of rounding", async () => {
  const table = await pb("FPB.VERIFY", [
    ["Reference Values (MPa)", "FPB Values (MPa)"],
    ...FPB_TABLE_1.map((row) => row.slice(0, 2)),
  ]);
  expectNear(
    column(table, "Deviation"),
    FPB_TABLE_1.map((row) => row[2] * 1e6),
    { absolute: 1.001 },
  );
  expect(new Set(column(table, "Expanded uncertainty"))).toEqual(new Set([""]));
});

test("a synthetic transducer and piston go through fit, cross-float and verification, and give back the true pressure", async () => {
  const [a, b, area, lambda, tare, g, air] = [499.7, 0.31, 19.6115e-6, 4.5e-13, 3030, 9.79299022, 1.1939];
  const responseTo = (force) => (2 * force) / (a + Math.sqrt(a * a + 4 * b * force));
  const responseAt = (p) =>
    responseTo(area * (p * (1 + lambda * p) + tare) * (1 + 9e-6) - 0.2 * g * (1 - air / 7000) - 0.031 * 0.0157);
  const conditions = [
    ["gravity", g],
    ["air density", air],
    ["mass density", 7920],
  ];
  const piston = [
    ["piston mass", 0.2],
    ["piston density", 7000],
    ["surface tension", 0.031],
    ["circumference", 0.0157],
    ["expansion", 9e-6],
    ["temperature", 21],
  ];

  const masses = [10, 30, 50, 70, 100];
  const forces = await pb("FPB.FORCE", [masses], conditions);
  expectNear(
    forces,
    masses.map((mass) => mass * g * (1 - air / 7920)),
    { relative: 1e-14 },
  );
  const transducer = await pb("FPB.FIT", [forces[0].map(responseTo)], forces, null, null, "kN");
  expectNear([entry(transducer, "a"), entry(transducer, "b")], [a / 1e3, b / 1e3], { relative: 1e-10 });

  const readings = [
    ["reference load", "response"],
    ...[5, 10, 20, 30, 40, 50].map((mass) => [mass, responseAt((mass * g * (1 - air / 7920)) / 1e-5)]),
  ];
  const areas = await pb("CROSSFLOAT", [["A0", 1e-5]], [...piston, ...transducer], readings, conditions);
  const fitted = await pb(
    "CROSSFLOAT.FIT",
    [column(areas, "Pressure")],
    [column(areas, "Effective area")],
    "linear with tare",
  );
  expectNear(
    ["A0", "lambda", "tare"].map((name) => entry(fitted, name)),
    [area, lambda, tare],
    { relative: 1e-7 },
  );

  const balance = [...transducer, ...fitted];
  expectNear(
    await pb("FPB.PRESSURE", balance, [[responseAt(7e6), responseAt(4.4e7)]], [...conditions, ...piston]),
    [7e6, 4.4e7],
    { relative: 1e-11 },
  );
  const series = [
    ["reference", "rising 1", "falling 1", "rising 2", "falling 2", "rising 3"],
    ...[1e7, 5e7].map((p) => [p, ...[-100, 100, -150, 100, -50].map((off) => responseAt(p + off))]),
  ];
  const verified = await pb("FPB.VERIFY", series, [["reference uncertainty", "20 ppm"]], balance, [
    ...conditions,
    ...piston,
  ]);
  expectNear(verified[1].slice(0, 3), [1e7, 1e7, 0], { absolute: 1e-3 });
  expectNear(verified[1].slice(4, 7), [100, 225, 2 * Math.sqrt(100 ** 2 + (100 ** 2 + 225 ** 2) / 12)], {
    absolute: 1e-3,
  });
});

test("a cubic is optional, and the interpolation errors are relative to the fit", async () => {
  const responses = [0.5, 1, 1.5, 2];
  expectNear(entry(await pb("FPB.FIT", [responses], [responses.map((r) => 500 * r + 0.02 * r ** 3)], 3), "c"), 0.02, {
    relative: 1e-8,
  });
  expectNear(
    column(await pb("FPB.FIT.ERRORS", [[1, 2]], [[501, 1000]], 1), "Interpolation error"),
    [(100 * 0.8) / 500.2, (-100 * 0.4) / 1000.4],
    { relative: 1e-10 },
  );
  await expect(pb("FPB.FIT", [[1, 2]], [[500, 1000]])).rejects.toThrow(/Too few points/);
});

describe("PB.ISO376 on synthetic series", () => {
  const SETTINGS = [
    ["resolution", "0.6 N"],
    ["machine uncertainty", "0.02 %"],
  ];
  // Deflections are force/1000 times these factors, on a zero of 0.5.
  const FACTORS = [1, 1.0002, 1.0006, 1.0006 * 1.002, 0.9994, 0.9994 * 1.001];
  const table = (blank = null) => [
    ["F / kN", "X1", "X2", "X3", "X4", "X5", "X6"],
    [0, 0.5, 0.5, 0.5, blank, 0.5, blank],
    ...[1, 2, 3, 4, 5].map((force) => [
      force,
      ...FACTORS.map((factor, k) => (force === 5 && (k === 3 || k === 5) ? blank : 0.5 + force * factor)),
    ]),
    [0, 0.5005, 0.5, blank, 0.5, blank, 0.5001],
  ];

  test("takes the resolution in the indicator's unit too", async () => {
    const headed = table().with(
      0,
      table()[0].map((name, j) => (j > 0 ? `${name} / mV/V` : name)),
    );
    const [bySignal, byForce] = [
      await pb("ISO376", headed, SETTINGS.with(0, ["resolution", "0.0006 mV/V"])),
      await pb("ISO376", headed, SETTINGS),
    ];
    expectNear(column(bySignal, "Combined uncertainty"), column(byForce, "Combined uncertainty"), { relative: 1e-12 });
  });

  test.each(BLANKS)("gives the errors, uncertainty and class found by hand, with blanks as %p", async (blank) => {
    const result = await pb("ISO376", table(blank), [...SETTINGS, ["creep", 0.002]]);
    const common = 0.06 ** 2 / 3 + (0.02 / 1.0001) ** 2 / 3 + 0.06 ** 2 / 6 + 0.01 ** 2 + 0.01 ** 2;
    const [u, rising] = [0.15, 0.04].map((term) => Math.sqrt(common + term ** 2 / 3));
    expectNear(result[1].slice(0, 11), [1000, 1, 0.12, 0.02 / 1.0001, 0, 0.01, 0.15, 0.04, u, 2 * u, 2 * rising], {
      absolute: 1e-9,
    });
    expect(result[1].slice(11)).toEqual(["1", "1", "reproducibility"]);
    expect(column(result, "Reversibility v")[4]).toBe("");
  });

  test("names what is missing", async () => {
    await expect(
      pb(
        "ISO376",
        table().filter((_, i) => i !== 3),
        SETTINGS,
      ),
    ).rejects.toThrow(/too few points/);
    await expect(pb("ISO376", table().slice(0, -1), SETTINGS)).rejects.toThrow(/zero readings after/);
    await expect(
      pb(
        "ISO376",
        table().map((row) => row.slice(0, 6)),
        SETTINGS,
      ),
    ).rejects.toThrow(/X6/);
    await expect(
      pb(
        "ISO376",
        table().map((row, i) => (i === 3 ? row.with(2, null) : row)),
        SETTINGS,
      ),
    ).rejects.toThrow(/row 4 \(X2\).*equal length/);
  });
});

test("a response beyond the calibrated range is refused", async () => {
  const transducer = await pb("FPB.FIT", [[0.5, 1, 1.5, 2]], [[250, 500.1, 750.3, 1000.6]]);
  const rest = [
    ["A0", 2e-5],
    ["piston mass", 0.1],
    ["gravity", 9.81],
  ];
  await expect(pb("FPB.PRESSURE", transducer, 2.1, rest)).resolves.toEqual([[expect.any(Number)]]);
  await expect(pb("FPB.PRESSURE", transducer, 3, rest)).rejects.toThrow(/outside the transducer's calibrated range/);
  await expect(pb("FPB.PRESSURE", transducer, -1, rest)).rejects.toThrow(/does not float/);
});
