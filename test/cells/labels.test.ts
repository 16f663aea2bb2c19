import fc from "fast-check";
import { explain } from "../../functions/explain";
import { column, entry, pb, pbValue } from "../../scripts/formulas";
import { isRefusal } from "../../src/refusal";
import { expectNear, SEEDED } from "../support/expect";

const BALANCE = [
  ["A0", 1e-5],
  ["gravity", 10],
  ["mode", "absolute"],
];
const GAUGE = [
  ["resolution", "0.01 bar"],
  ["reference uncertainty", "0.01 %"],
];
const CLOSE = { relative: 1e-9 };

describe("one quantity in many spellings of label and unit gives the same result or a refusal", () => {
  const FORMS = [
    "# / $",
    "#/$",
    "# ($)",
    "#($)",
    "# [$]",
    "#, $",
    "# in $",
    "# en $",
    "#_$",
    "# $",
    "#: $",
    "# (in $)",
    "# [$]:",
    "# - $",
    "#\n$",
    "#\u00a0/\u00a0$",
    "$ #",
    "# ($) total",
    "# in [$]",
    "#,$",
  ];
  const CASES = [(text) => text, (text) => text.toUpperCase(), (text) => text[0].toUpperCase() + text.slice(1)];
  const labels = (names, units) =>
    fc
      .tuple(
        fc.constantFrom(...names),
        fc.constantFrom(...Object.entries(units)),
        fc.constantFrom(...FORMS),
        fc.constantFrom(...CASES),
      )
      .map(([name, [unit, factor], form, recase]) => ({
        label: form.replace("#", recase(name)).replace("$", unit),
        factor,
      }));
  const MASSES = {
    g: 1e-3,
    kg: 1,
    mg: 1e-6,
    grams: 1e-3,
    gram: 1e-3,
    Gramm: 1e-3,
    grammes: 1e-3,
    gramos: 1e-3,
    KG: 1,
    kgs: 1,
    kilograms: 1,
    lb: 0.45359237,
    lbs: 0.45359237,
    pounds: 0.45359237,
    oz: 0.45359237 / 16,
    gr: NaN,
    stones: NaN,
    gramms: NaN,
  };
  const PRESSURES = {
    bar: 1e5,
    bars: 1e5,
    BAR: 1e5,
    mbar: 100,
    millibar: 100,
    kPa: 1e3,
    kpa: 1e3,
    MPa: 1e6,
    mpa: NaN,
    megapascals: 1e6,
    psi: 6894.757293168362,
    psig: 6894.757293168362,
    "bar(g)": 1e5,
    barg: 1e5,
    "bar g": 1e5,
    "kg/cm²": 98066.5,
    "kp/cm2": 98066.5,
    "lb/in²": 6894.757293168362,
    mmWS: 9.80665,
    mmCE: 9.80665,
    "mm H₂O": 9.80665,
    inWC: 249.08891,
    psf: NaN,
  };
  const MASS_NAMES = ["mass", "true mass", "Masse", "masa", "m"];

  /** A factor of NaN is a unit that cannot be read, which must then be refused. */
  const holds = (spellings, call, right, leastRead) => async () => {
    let read = 0;
    await fc.assert(
      fc.asyncProperty(spellings, async ({ label, factor }) => {
        const value = await call(label, Number.isNaN(factor) ? 1 : factor).catch((error) =>
          isRefusal(error) ? undefined : Promise.reject(error),
        );
        if (value === undefined) return;
        read++;
        expect([label, Number.isNaN(factor)]).toEqual([label, false]);
        expectNear(value, right, CLOSE);
      }),
      { ...SEEDED, numRuns: 1000 },
    );
    // Refusing everything would be no reader.
    expect(read).toBeGreaterThan(leastRead);
  };

  test(
    "the heading of a range of masses",
    holds(
      labels([...MASS_NAMES, "Total load"], MASSES),
      async (label, factor) => (await pb("PRESSURE", BALANCE, [[label], [5 / factor]]))[1][0],
      5e6,
      750,
    ),
  );
  test(
    "the heading of a range of pressures",
    holds(
      labels(["p", "pressure", "Druck", "applied pressure"], PRESSURES),
      async (label, factor) => (await pb("AREA", 1, 1e-12, [[label], [2e6 / factor]]))[1][0],
      1.000002,
      750,
    ),
  );
  test(
    "a column of a mass set",
    holds(
      labels(MASS_NAMES, MASSES),
      async (label, factor) =>
        column(
          await pb(
            "MASS",
            [
              ["id", label],
              [1, 5 / factor],
            ],
            "1",
          ),
          "True mass",
        )[0],
      5,
      600,
    ),
  );
  test(
    "a column of a gauge's table",
    holds(
      labels(["reference", "Referenz", "pression de référence", "presión"], PRESSURES),
      async (label, factor) =>
        column(
          await pb(
            "GAUGE",
            [
              [label, "up"],
              [2e6 / factor, 2.01e6 / factor],
            ],
            GAUGE,
          ),
          "Mean",
        )[0],
      2.01e6,
      600,
    ),
  );
  test(
    "a record's name",
    holds(
      labels(["mass", "load", "Masse"], MASSES),
      async (label, factor) =>
        entry(await pb("BUDGET", "pressure", [...BALANCE, [label, 5 / factor, "", "1 ppm"]]), "Result"),
      5e6,
      600,
    ),
  );
});

test.each([
  [
    ["id", "mass", "Einheit"],
    [1, 500, "g"],
    [2, 0.2, "kg"],
  ],
  [
    ["id", "unit", "mass"],
    [1, "g", 500],
    [2, "g", 200],
  ],
  [
    ["id", "mass", ""],
    [1, 500, "g"],
    [2, 200, "grams"],
  ],
  [
    ["id", "mass", "remark"],
    [1, 500, "g"],
    [2, 200, "g"],
  ],
  [
    ["id", "mass", "mass unit", "u", "unit of u"],
    [1, 500, "g", 1, "mg"],
    [2, 200, "g", 1, "mg"],
  ],
  [
    ["N°", "masse vraie (g)", "masse volumique", "n° de série", "Datum"],
    [1, 500, 7900, 1234, "2026-01-05"],
    [2, 200, 7900, 1235, 46027],
  ],
  [
    ["Nr.", "Masse in g", "Dichte in g/cm³"],
    [1, "500,000(2)", "7,9"],
    [2, "200,0000(10)", "7,9"],
  ],
])("a mass set headed %j", async (...set) =>
  expectNear(column(await pb("MASS", set, "1, 2"), "True mass"), 0.7, CLOSE),
);

test.each([
  [[["All masses in g"], ["id", "mass"], [1, 500]], /title .* says g/],
  [[["Conventional masses"], ["id", "mass", "density"], [1, 1, 2700]], /title .* says conventional/],
  [[["Uncertainties for k = 2"], ["id", "mass", "u / mg"], [1, 1, 2]], /title .* says k = 2/],
  [
    [
      ["id", "mass / kg", "unit"],
      [1, 500, "g"],
    ],
    /heading says "kg", and the row "g"/,
  ],
  [
    [
      ["id", "mass", "unit"],
      [1, 500, "g"],
      [2, 1, ""],
    ],
    /unit is missing/,
  ],
  [
    [
      ["id", "mass"],
      [1, "500 g"],
      [2, 200],
    ],
    /neighbours are in g/,
  ],
  [
    [
      ["id", "true mass", "type"],
      [1, 1, "conventional"],
    ],
    /heading says true mass/,
  ],
  [
    [
      ["id", "true mass", "conventional mass"],
      [1, 1, 0.9997],
    ],
    /Check the density/,
  ],
  [
    [
      ["id", "mass", "U / mg"],
      [1, 1, 2],
    ],
    /needs its k/,
  ],
  [
    [
      ["id", "mass (k=2)"],
      [1, 1],
    ],
    /does not go with/,
  ],
  [
    [
      ["id", "mass"],
      [1, "1 ± 0.001"],
    ],
    /own column/,
  ],
])("a mass set is refused: %j", (set, message) => expect(pb("MASS", set, "1")).rejects.toThrow(message));

describe("an uncertainty is what its heading says, in a record, a mass set and a range alike", () => {
  const FORMS = [
    ["standard uncertainty", 0.002],
    ["Standardunsicherheit", 0.002],
    ["U (k=2)", 0.004],
    ["expanded uncertainty, k = 2", 0.004],
    ["incertitude élargie (k=2) / g", 4],
    ["U95 (k=2,00) in mg", 4000],
    ["uncertainty (2σ)", 0.004],
    ["half-width", 0.002 * Math.sqrt(3)],
    ["full width", 0.004 * Math.sqrt(3)],
    ["relative uncertainty", 0.001],
    ["u %", 0.1],
    ["uncertainty / ppm", 1000],
    ["rel. expanded uncertainty (k=2) / %", 0.2],
  ];
  test.each(FORMS)("%s", async (heading, size) => {
    const record = await pbValue("UNCERTAINTY", "x", [
      ["name", "value", "unit", heading],
      ["x", 2, "kg", size],
    ]);
    const [set] = column(
      await pb(
        "MASS",
        [
          ["id", "mass / kg", heading],
          [1, 2, size],
        ],
        "1",
      ),
      "Uncertainty",
    );
    const range = entry(await pb("FIT", [[1]], [["y / kg"], [2]], [[0]], [[heading], [size]]), "c0", 2);
    expectNear([record, set, range], [0.002, 0.002, 0.002], CLOSE);
  });
});

test.each([
  [["x", 5, "ppm", "10 ppm"], 1e-5],
  [["x", 5, "ppm", "10 %"], 5e-7],
  [["x", "50 %", "", "2 % of value"], 0.01],
  [["x", 0.218, "", "1 %"], 0.00218],
  [["x", "1.234(56)e-3", "mm"], 5.6e-8],
  [["x", "100.02147(0.00035) g"], 3.5e-7],
  [["x", "1234(5)", "", "", 2], 2.5],
  [["x", 2, "Δ°F", 0.9], 0.5],
  [["x", 1, "", 0.3, "–", "—"], 0.3],
])("the uncertainty of %j", async (row, u) => expectNear(await pb("UNCERTAINTY", "x", [row]), u, { relative: 1e-7 }));

test.each([
  [["x", 0, "", "10 ppm"], /would vanish/],
  [["x", 2, "%", "10 ppm"], /share of this value or an amount/],
  [["x", 9, "ppm/K", "1 ppm"], /share of this value or an amount/],
  [["x", "1.23(4)", "", 0.1], /Give it once/],
  [["x", 100, "MPa", 1e-6], /implausibly small/],
  [["x", 2, "°F", 0.1], /temperature or a difference/],
  [["x / mm", 2, "cm", 0.1], /two units/],
])("the row %j is refused", (row, message) => expect(pb("UNCERTAINTY", "x", [row])).rejects.toThrow(message));

test("gauge and absolute pressures are not mixed where it matters", async () => {
  expectNear(await pb("CONVERT", 2, "bar(a)", "kPa abs"), 200, CLOSE);
  const gaugeMode = BALANCE.slice(0, 2);
  for (const [name, ...args] of [
    ["CONVERT", 1, "psig", "psia"],
    ["CONVERT", [["p, absolute"], [1]], "barg", "Pa"],
    ["AIRDENSITY", 20, "1 barg", 50],
    ["PRESSURE", gaugeMode, 1, null, "bar(a)"],
    [
      "LOAD",
      gaugeMode,
      [
        ["id", "mass"],
        [1, 1],
      ],
      "10 bara",
    ],
    ["EN", "1 psia", "0.1 psi", "1 psig", "0.1 psi"],
    ["DENSITY", "nitrogen", [["Überdruck / bar"], [1]]],
    ["LAMBDA", "lne-200", "100 MPa(a)"],
  ])
    await expect(pb(name, ...args)).rejects.toThrow(/differ by the atmosphere/);
});

test("differences of temperature, kinematic viscosities and Ø", async () => {
  expectNear(
    [
      await pbValue("CONVERT", 9, "Δ°F", "K"),
      (await pb("CONVERT", [["temperature difference"], [9]], "°F", "K"))[1][0],
    ],
    [5, 5],
    CLOSE,
  );
  const record = [
    ["dT", 9, "°F", 0.9],
    ["t1", 77, "°F", 0.9],
    ["t2", 68, "°F"],
  ];
  expectNear(
    [
      entry(await pb("BUDGET", "dT", record), "Result"),
      entry(await pb("BUDGET", "t1 - t2", record, null, null, null, "°F"), "Result"),
    ],
    [5, 9],
    CLOSE,
  );
  const oil = [
    ["density", 900],
    ["viscosity", 20, "cSt"],
    ["fluid limit", "100 MPa"],
  ];
  expectNear([await pbValue("VISCOSITY", oil, 0), await pbValue("VISCOSITY", oil, 0, null, "cSt")], [0.018, 20], CLOSE);
  for (const [piston, bore] of [
    ["Ø piston", "Ø cylinder"],
    ["Kolbendurchmesser", "Zylinder-Ø"],
    ["diamètre du piston 22,5°", "diámetro del cilindro"],
  ])
    expectNear(
      await pb("AREA0", [
        ["z / mm", `${piston} / mm`, `${bore} (mm)`],
        [0, 8, 8.002],
        [40, 8, 8.002],
      ]),
      Math.PI * 4e-3 * 4.001e-3,
      CLOSE,
    );
});

describe("the names of an expression", () => {
  const RECORD = [
    ["Pi", 100, "", 1],
    ["t", 20, "", 0.1],
  ];
  test("Pi is the input beside the number pi", async () =>
    expectNear(entry(await pb("BUDGET", "Pi * pi", RECORD), "Result"), 100 * Math.PI, CLOSE));
  test.each([
    ["pi * t", /could be the number or the input/],
    ["T - t", /would both be the input "t"/],
  ])("%s is refused", (model, message) => expect(pb("BUDGET", model, RECORD)).rejects.toThrow(message));
  test.each(["pi", "π"])("an input that is called %s is refused", (name) =>
    expect(pb("BUDGET", `${name} * t^2`, [[name, 10, "", 1], RECORD[1]])).rejects.toThrow(/another name/),
  );
});

test.each([
  [
    "a",
    [
      ["a", 1, "", 1],
      ["b", 1, "", 1],
    ],
    /does not use "b"/,
  ],
  [
    "a^2 + b",
    [
      ["a", 0, "", 1],
      ["b", 1, "", 1],
    ],
    /sensitivity to "a" is zero/,
  ],
  [
    "a * b",
    [
      ["a", 0, "", 1],
      ["b", 0, "", 1],
    ],
    /"a", "b" is zero/,
  ],
  [
    "a - b",
    [
      ["a", 300, "K", 1],
      ["b", 20, "°C", 1],
    ],
    /K is mixed with °C/,
  ],
  [
    "a",
    [
      ["name", "value", "u", "dof"],
      ["a", 1, 1, 2],
    ],
    /no finite variance/,
  ],
  ["pressure", [...BALANCE, ["mass", 1], ["air density", 1.2, "", 0.1]], /does not use "air density"/],
])("the budget of %s carries its note", async (model, record, note) => {
  expect((await pb("BUDGET", model, record)).flat().filter((cell) => /^Note: /.test(cell))).toEqual([
    expect.stringMatching(note),
  ]);
});

test("the account gives each input as it was understood, each default, each note and each unused row", async () => {
  const balance = [
    ["Balance 7"],
    ["A0", 10, "mm²", "20 ppm", 2],
    ["g", "9,81"],
    ["fluid", "DEHS"],
    ["Serial No.", 123],
  ];
  const { result, account } = await explain("PB.PRESSURE", balance, [["mass in grams"], [500]]);
  expect(result).toEqual(await pb("PRESSURE", balance, [["mass in grams"], [500]]));
  expect(account).toEqual(
    expect.arrayContaining([
      {
        place: "balance, row 2",
        name: "A0",
        status: "used",
        value: expect.closeTo(1e-5, 18),
        unit: "m2",
        detail: "standard uncertainty 1e-10 m2, normal",
      },
      expect.objectContaining({ place: "mass, row 2", status: "used", value: 0.5, unit: "kg" }),
      expect.objectContaining({ name: "air density", status: "assumed", value: 1.2 }),
      expect.objectContaining({ place: "balance, row 4", status: "unused", detail: expect.stringMatching(/no head/) }),
      expect.objectContaining({ place: "balance, row 1", status: "note" }),
      expect.objectContaining({ place: "balance, row 5", status: "note" }),
    ]),
  );
});

test.each([
  ["uncertainty (half-width)", 3],
  ["uncertainty [half width]", 3],
  ["u (half-width)", 3],
  ["uncertainty, half-width", 3],
  ["half-width uncertainty", 3],
  ["uncertainty (half-width, mm)", 3000],
  ["uncertainty (half-width) / mm", 3000],
  ["uncertainty (full width)", 6],
])("the heading %s gives the bounds of a distribution", async (heading, width) => {
  const record = [
    ["name", "value", "unit", heading, "distribution"],
    ["x", 10, "m", width, "rectangular"],
  ];
  expectNear(await pb("UNCERTAINTY", "x", record), Math.sqrt(3), CLOSE);
});

test("a message names its argument once", () =>
  expect(pb("CONVERT", [[1], ["2 bar"]], "psi", "Pa")).rejects.toThrow(/^value, row 2: it is in "bar"/));
