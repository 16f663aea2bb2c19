import { column, entry, pb, pbValue } from "../../scripts/formulas";
import { BLANKS, expectNear } from "../support/expect";

const SETTINGS = [
  ["resolution", "0.01 bar"],
  ["reference uncertainty", "0.002 bar + 100 ppm"],
];
const READINGS = [
  ["reference / bar", "rising 1", "falling 1", "rising 2", "falling 2"],
  [0, 0.01, 0.03, 0.02, 0.03],
  [25, 25.05, 25.12, 25.07, 25.12],
  [50, 50.11, 50.21, 50.16, 50.24],
];
const calibrate = (readings, settings = [], reference = null, set = null) =>
  pb("GAUGE.CALIBRATE", readings, [...SETTINGS, ...settings], reference, set, "bar");
const fill = (rows, blank) => rows.map((row) => row.map((cell) => cell ?? blank));
/** 2 √(u² + Σ w²/12) */
const expanded = (standard, ...widths) => 2 * Math.hypot(standard, ...widths.map((width) => width / Math.sqrt(12)));
const TOP_WIDTHS = [0.01, 0.02, 0.04, 0.09];
const CLOSE = { absolute: 1e-8 };

describe("PB.GAUGE", () => {
  test("takes rows in the order of time from their opening zero", async () => {
    const rows = [
      [0, 0.01],
      [10, 10.03],
      [20, 20.04],
      [10, 10.07],
      [0, 0.06],
    ];
    expectNear(
      column(await pb("GAUGE", [["reference / bar", "reading"], ...rows], SETTINGS, "bar"), "Mean"),
      [0, 10.02, 20.03, 10.06, 0.05],
      CLOSE,
    );
    expectNear(
      column(await pb("GAUGE", [["reference / bar", "reading"], ...rows.slice(1)], SETTINGS, "bar"), "Mean"),
      [10.03, 20.04, 10.07, 0.06],
      CLOSE,
    );
  });

  test("says that it does not fold rows in the order of time", async () => {
    const notesFor = async (...pressures) =>
      (await pb("GAUGE", [["reference / bar", "reading"], ...pressures.map((p) => [p, p + 0.01])], SETTINGS))
        .flat()
        .filter((cell) => /^Note/.test(cell));
    expect(await notesFor(2, 5, 10, 5, 2)).toEqual([expect.stringContaining("PB.GAUGE.CALIBRATE")]);
    expect(await notesFor(0, 5, 10, 5, 0)).toHaveLength(1);
    expect(await notesFor(2, 5, 10)).toEqual([]);
  });

  test("keeps the zero in the middle of a compound range as a point, and takes a vacuum gauge from its zero", async () => {
    const mean = async (...rows) =>
      column(await pb("GAUGE", [["reference / bar", "up", "down"], ...rows], SETTINGS, "bar"), "Mean");
    expectNear(await mean([-1, -1, -1], [0, -0.01, 0.03], [3, 3, 3]), [-1, 0.01, 3], CLOSE);
    expectNear(await mean([-1, -1, -1], [0, 0, 0], [3, 3, 3]), [-1, 0, 3], CLOSE);
    expectNear(await mean([0, 0.01, 0.01], [-0.5, -0.5, -0.5]), [0, -0.51], CLOSE);
  });

  test("takes the span as the range of the pressures, and refuses one that is less", async () => {
    const barometer = [["reference / hPa", "up", "down"], ...[800, 900, 1000, 1100].map((p) => [p, p, p])];
    const least = async (more) =>
      column(
        await pb(
          "GAUGE",
          barometer,
          [["resolution", "0.1 hPa"], ["reference uncertainty", "0.1 hPa"], ["sequence", "C"], ...more],
          "hPa",
        ),
        "Expanded uncertainty",
      )[0];
    expectNear([await least([]), await least([["span", "1100 hPa"]])], [0.9, 3.3], CLOSE);
    await expect(least([["span", 300]])).rejects.toThrow(/less than the/);
  });

  test("refuses gauge and absolute pressures mixed, and a setting that only PB.GAUGE.CALIBRATE counts", async () => {
    await expect(
      pb(
        "GAUGE",
        [
          ["reference / bar(a)", "up / barg"],
          [10, 9],
        ],
        SETTINGS,
      ),
    ).rejects.toThrow(/differ by the atmosphere/);
    await expect(pb("GAUGE", READINGS, [...SETTINGS, ["drift", "1 mbar"]])).rejects.toThrow(
      /PB.GAUGE.CALIBRATE takes it/,
    );
  });
});

describe("PB.GAUGE.CALIBRATE", () => {
  test("follows a calculation by hand, and agrees with PB.GAUGE, its budget and Monte Carlo", async () => {
    const [table, plain] = [await calibrate(READINGS), await pb("GAUGE", READINGS, SETTINGS, "bar")];
    const U = expanded(0.0035, ...TOP_WIDTHS);
    expectNear([column(table, "Deviation")[2], column(table, "Expanded uncertainty")[2]], [0.165, U], CLOSE);
    for (const name of ["Deviation", "Repeatability", "Hysteresis", "Expanded uncertainty", "Error span"])
      expectNear(column(table, name), column(plain, name), CLOSE);
    expect(column(table, "Status")).toEqual(["final", "final", "final"]);
    const budget = await pb("GAUGE.BUDGET", READINGS, SETTINGS, null, null, "50 bar", null, "bar");
    expectNear([entry(budget, "Result"), entry(budget, "Expanded uncertainty U")], [0.165, U], CLOSE);
    const draws = await pb("GAUGE.MONTECARLO", READINGS, SETTINGS, null, null, null, null, 20000, 1, "bar");
    expectNear(entry(draws, "Standard uncertainty"), U / 2, { relative: 0.02 });
    await expect(pb("GAUGE.BUDGET", READINGS, SETTINGS, null, null, 50)).rejects.toThrow(/no complete point at 50 Pa/);
  });

  test("adds drift, head and the reference's resolution, and holds U to the capability", async () => {
    const more = [
      ["drift", "0.03 bar"],
      ["reference resolution", "0.05 bar"],
      ["head", "0.02 bar", "", "0.01 bar", 2],
      ["other uncertainty", "0.04 bar", "", "", 1],
    ];
    const table = await calibrate(READINGS, more);
    expectNear(column(table, "Deviation")[2], 0.145, CLOSE);
    expectNear(
      column(table, "Expanded uncertainty")[2],
      expanded(Math.hypot(0.003501, 0.005, 0.04), 0.06, 0.05, ...TOP_WIDTHS),
      CLOSE,
    );
    expectNear(
      column(await calibrate(READINGS, [["capability", "the greater of 0.1 bar and 0.3 %"]]), "Expanded uncertainty"),
      [0.1, 0.1, 0.15],
      CLOSE,
    );
  });

  test.each([
    "max(0.04 bar, 0.1 %)",
    "the greater of 0,04 bar and 0.1 % of reading",
    "0.1 % rdg or 40 mbar, whichever is greater",
    "0.1 %, but at least 0.04 bar",
  ])("reads the reference's uncertainty as %p", async (text) => {
    const exact = [
      ["reference / bar", "up", "down"],
      [10, 10, 10],
      [100, 100, 100],
    ];
    const table = await pb("GAUGE.CALIBRATE", exact, [SETTINGS[0], ["reference uncertainty", text]], null, null, "bar");
    expectNear(column(table, "Expanded uncertainty"), [expanded(0.02, 0.01), expanded(0.05, 0.01)], CLOSE);
  });

  test("takes the reproducibility from a remounted cycle, which is no repeat", async () => {
    const table = await calibrate(READINGS, [["remounted cycle", 2]]);
    expectNear(column(table, "Reproducibility"), [0.01, 0.01, 0.04], CLOSE);
    expect(column(table, "Repeatability")).toEqual(["", "", ""]);
  });

  test("gives verdicts for tolerances of span, of reading, absolute, summed and asymmetric", async () => {
    const verdicts = async (...rows) => column(await calibrate(READINGS, rows), "Verdict");
    expect(await verdicts(["tolerance", "0.25 % of span"])).toEqual(["pass", "pass", "fail"]);
    expect(await verdicts(["tolerance", "0.3 % of reading + 0.02 bar"])).toEqual(["pass", "pass", "pass"]);
    expect(await verdicts(["tolerance", 0.2, "bar"], ["rule", "guarded"])).toEqual(["pass", "pass", "fail"]);
    expect(
      await verdicts(["lower tolerance", "-1 bar"], ["upper tolerance", 0.2, "% FS"], ["rule", "four-way"]),
    ).toEqual(["pass", "conditional pass", "fail"]);
    await expect(verdicts(["tolerance", "0.25 %"])).rejects.toThrow(/of span.*of reading/);
  });

  test.each(BLANKS)("gives provisional results while rows are being measured, with blanks as %p", async (blank) => {
    const partly = [
      READINGS[0],
      READINGS[1],
      [25, 25.05, null, 25.07, null],
      READINGS[3],
      [75, null, null, null, null],
    ];
    const table = await calibrate(fill(partly, blank));
    expect(column(table, "Status")).toEqual(["provisional", "incomplete", "provisional", "incomplete"]);
    expectNear([column(table, "Reference"), column(table, "Deviation")[2]], [0, 25, 50, 75, 0.165], CLOSE);
    const oneCycle = await calibrate(
      fill(
        READINGS.map((row, i) => (i === 0 ? row : [...row.slice(0, 3), null, null])),
        blank,
      ),
    );
    expect(column(oneCycle, "Status")).toEqual(["final", "final", "final"]);
    expectNear(column(oneCycle, "Expanded uncertainty")[2], expanded(0.0035, 0.01, 0.02, 0.1), CLOSE);
  });

  test("evaluates as found and as left apart", async () => {
    const readings = [
      ["state", "reference / bar", "up", "down"],
      ["as found", 0, 0.1, 0.1],
      [null, 50, 50.5, 50.5],
      ["As left", 0, 0, 0],
      [null, 50, 50.02, 50.02],
    ];
    const summary = await pb("GAUGE.SUMMARY", readings, [...SETTINGS, ["tolerance", "0.1 bar"]], null, null, "bar");
    expect(summary.slice(1).map((row) => row.slice(0, 3))).toEqual([
      ["as found", "fail", "final"],
      ["as left", "pass", "final"],
    ]);
    expectNear(column(summary, "Largest deviation"), [0.4, 0.02], CLOSE);
  });

  test("gives the same for rows in the order of time as for columns", async () => {
    const inTime = [1, 2, 3, 4].flatMap((j) =>
      (j % 2 ? [1, 2, 3] : [3, 2, 1]).map((i) => [READINGS[i][0], READINGS[i][j]]),
    );
    expect(await calibrate([["reference / bar", "reading"], ...inTime])).toEqual(await calibrate(READINGS));
  });

  test("corrects a reference gauge by its certificate, with the gauge as the one that is set", async () => {
    const certificate = [
      ["indication / MPa", "error / kPa", "U (k=2) / kPa"],
      [0, 0, 1],
      [2, 4, 3],
      [6, 0, 5],
    ];
    const readings = [
      ["gauge / bar", "reference rising / MPa", "reference falling / MPa"],
      [10, 1, 0.998],
      [40, 4, 4],
    ];
    const table = await pb("GAUGE.CALIBRATE", readings, [SETTINGS[0]], certificate, null, "bar");
    expectNear(column(table, "Deviation"), [(0.02 + 0.02 + 0.01996) / 2, 0.02], CLOSE);
    expectNear(column(table, "Expanded uncertainty"), [expanded(0.01, 0.01, 0.01996), expanded(0.02, 0.01)], CLOSE);
    await expect(pb("GAUGE.CALIBRATE", [...readings, [70, 7, 7]], [SETTINGS[0]], certificate)).rejects.toThrow(
      /outside the reference's certificate/,
    );
  });

  test("computes a balance's pressure and uncertainty for each point, from its load lists", async () => {
    const balance = [
      ["A0", 49.03325, "mm2", "40 ppm", 2],
      ["gravity", 9.80665],
      ["expansion", 1e-5],
    ];
    const set = [
      ["weight", "mass / kg", "uncertainty / mg"],
      ["piston", 1, 15],
      [1, 4, 60],
      [2, 5, 75],
    ];
    const readings = [
      ["load", "temperature", "up / bar", "down / bar"],
      [0, 20, 0.001, 0.001],
      ["piston, 1", 20, 10.001, 10.001],
      ["piston, 1, 2", 22, 20.001, 20.001],
    ];
    const table = await pb("GAUGE.CALIBRATE", readings, [["resolution", "0.001 bar"]], balance, set, "bar");
    const pressures = [0, 10 * 0.99985, (20 * 0.99985) / 1.00002];
    expectNear(column(table, "Reference"), pressures, CLOSE);
    expectNear(
      column(table, "Expanded uncertainty"),
      pressures.map((p) => expanded(25e-6 * p, 0.001)),
      CLOSE,
    );
  });
});

describe("a transmitter", () => {
  // 4 to 20 mA for −1 to 9 bar, with 16 µA too much at the zero end and a bow of 32 µA.
  const PRESSURES = [-1, 1.5, 4, 6.5, 9];
  const BOW = [0, 0.024, 0.032, 0.024, 0];
  const readingsIn = (unit, scale) => [
    ["reference / bar", `rising / ${unit}`, `falling / ${unit}`],
    ...PRESSURES.map((p, i) => [p, ...[0, 0].map(() => scale * (4.016 + 1.6 * (p + 1) + BOW[i]))]),
  ];
  const settingsIn = (unit, scale) => [
    ["range low", "-1 bar"],
    ["range high", "9 bar"],
    ["output low", 4 * scale, unit],
    ["output high", 20 * scale, unit],
    ["resolution", 0.001 * scale, unit],
    ["reference uncertainty", "1 mbar"],
    ["output uncertainty", "0.02 %"],
    ["tolerance", "0.25 % of span"],
  ];

  test.each([
    ["mA", 1],
    ["V", 0.5],
    ["mV/V", 0.1],
  ])("in %s has its three lines, errors and uncertainty", async (unit, scale) => {
    const args = [readingsIn(unit, scale), settingsIn(unit, scale), null, null, "bar"];
    const [table, lines] = [await pb("GAUGE.CALIBRATE", ...args), await pb("GAUGE.LINES", ...args)];
    expectNear(column(table, "Deviation of span"), [0.1, 0.25, 0.3, 0.25, 0.1], CLOSE);
    expectNear(column(table, "Error of span, end-point line"), [0, 0.15, 0.2, 0.15, 0], CLOSE);
    expectNear(column(table, "Error of span, best-fit line"), [-0.1, 0.05, 0.1, 0.05, -0.1], CLOSE);
    expect(column(table, "Verdict")).toEqual(["pass", "pass", "fail", "pass", "pass"]);
    expectNear(
      column(table, "Expanded uncertainty")[4],
      expanded(Math.hypot(0.0005, (1e-4 * 20.016) / 1.6), 0.001 / 1.6),
      CLOSE,
    );
    expectNear(
      column(lines, "Sensitivity"),
      [1.6, 1.6, 1.6].map((slope) => slope * scale),
      CLOSE,
    );
    expectNear(
      column(lines, "Output at zero pressure"),
      [5.6, 5.616, 5.632].map((output) => output * scale),
      CLOSE,
    );
  });

  test("is refused where its range does not suit its readings, or its settings stand beside pressures", async () => {
    await expect(
      pb("GAUGE.CALIBRATE", readingsIn("mA", 1), settingsIn("mA", 1).with(1, ["range high", "90 bar"])),
    ).rejects.toThrow(/far from the reference/);
    await expect(pb("GAUGE.CALIBRATE", readingsIn("V", 1), settingsIn("mA", 1))).rejects.toThrow(/unit of a current/);
  });
});

describe("PB.CONFORMITY", () => {
  test("changes its verdict at TL − U, TL and TL + U", async () => {
    const values = [0.1, 0.11, 0.3, 0.31, 0.5, 0.51].map((value) => [value]);
    const verdicts = async (rule) => (await pb("CONFORMITY", values, 0.2, null, 0.3, rule)).map(([verdict]) => verdict);
    expect(await verdicts()).toEqual(["pass", "pass", "pass", "fail", "fail", "fail"]);
    expect(await verdicts("guarded")).toEqual(["pass", "fail", "fail", "fail", "fail", "fail"]);
    expect(await verdicts("four-way")).toEqual([
      "pass",
      "conditional pass",
      "conditional pass",
      "conditional fail",
      "conditional fail",
      "fail",
    ]);
  });

  test("gives the normal probability, for any k and either limit", async () => {
    const probability = async (...args) => (await pb("CONFORMITY", ...args))[0][1];
    expectNear(
      [
        await probability(0, 2, -2, 2),
        await probability(0, 3, -1, null, null, 3),
        await probability("1 bar", "1 %", null, "100 kPa"),
      ],
      [0.9544997, 0.8413447, 0.5],
      { absolute: 1e-7 },
    );
  });

  test.each([
    [[1, 0.1], /at least one limit/],
    [[1, 0.1, 2, 1.5], /above the upper/],
    [["1 bar", "0.1 bar", null, 2], /unit of the same kind/],
    [[[["y"], [1]], [["standard uncertainty"], [0.1]], null, 2], /expanded uncertainty is needed/],
  ])("refuses %j", (args, message) => expect(pbValue("CONFORMITY", ...args)).rejects.toThrow(message));
});
