import fc from "fast-check";
import { evaluateArgument } from "../../scripts/calculate";
import { pb } from "../../scripts/formulas";
import { parseCsv } from "../../files/csv";
import { designStart } from "../../src/jobs/design/optimisation";
import { isRefusal } from "../../src/refusal";
import { splitCall } from "../../src/workbook/formula";
import { CATALOGUE } from "../support/catalogue";
import { SEEDED } from "../support/expect";
import { quickOr } from "../support/long";

const CELLS = [
  null,
  "",
  0,
  " ",
  "junk",
  "=1+1",
  "__proto__",
  "constructor",
  true,
  false,
  "#N/A",
  { type: "Error", basicValue: "#DIV/0!" },
  1e308,
  -1e308,
  5e-324,
  -1,
  1,
  1.5,
  NaN,
  "1e308 MPa",
  "0 K",
];
const RANGES = [
  [],
  [[]],
  [[], []],
  [[1, 2], [3]],
  [
    [null, null],
    [null, null],
  ],
  [["a", "b"], [true]],
  [[1e308, 1e308, 1e308]],
  [[0], [0]],
];

/** The only two ways in which a call may end. */
async function expectResultOrRefusal(name, args) {
  const outcome = await pb(name, ...args).then(
    (grid) =>
      (grid.length > 0 &&
        grid.every(
          (row) =>
            row.length > 0 &&
            row.length === grid[0].length &&
            Array.from(row).every((cell) => Number.isFinite(cell) || typeof cell === "string"),
        )) ||
      grid,
    (error) => (isRefusal(error) && !/undefined|\[object/.test(error.message)) || error.stack,
  );
  if (outcome !== true) expect([name, JSON.stringify(args), outcome]).toEqual([name, JSON.stringify(args), true]);
}

describe.each(CATALOGUE.map((entry) => [entry.id, entry]))("PB.%s", (id, { example, parameters }) => {
  const given = example ? splitCall(example.formula).args.map((text) => evaluateArgument(text)) : [];
  const valid = parameters.map(({ name }, i) => (name === "draws" ? 100 : (given[i] ?? null)));

  test("gives a finite rectangle or a named error for junk in each argument, and in each cell of one", async () => {
    await expectResultOrRefusal(id, valid);
    for (const [i, argument] of valid.entries()) {
      // A blank number of draws is the default, which is only slow.
      const junk = [...CELLS, ...CELLS.map((cell) => [[cell]]), ...RANGES].filter(
        (value) => parameters[i].name !== "draws" || [value].flat(2).some((cell) => cell && cell !== " "),
      );
      for (const value of junk) await expectResultOrRefusal(id, valid.with(i, value));
      for (const [r, row] of Array.isArray(argument) ? argument.entries() : []) {
        for (const c of row.keys())
          for (const cell of CELLS) await expectResultOrRefusal(id, valid.with(i, argument.with(r, row.with(c, cell))));
      }
    }
  });
});

describe("fuzzing the readers", () => {
  const MANY = { ...SEEDED, numRuns: 1500 };
  const textOf = (...pieces) =>
    fc
      .array(
        fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...pieces) }, fc.string({ unit: "grapheme", maxLength: 2 })),
        { maxLength: 9 },
      )
      .map((parts) => parts.join(""));
  const quantity = textOf(
    "1",
    "20",
    "013",
    ".",
    ",",
    " ",
    "-",
    "e",
    "^",
    "²",
    "/",
    "(",
    ")",
    "MPa",
    "mm",
    "K",
    "°F",
    "%",
    "+",
    "×10",
    "inHg",
  );
  const gridOf = (...words) =>
    fc.array(
      fc.array(fc.oneof(fc.constantFrom(...words), fc.constantFrom(...words), fc.constantFrom(...CELLS), quantity), {
        maxLength: 7,
      }),
      { maxLength: 6 },
    );
  const fuzz = (arbitrary, call) =>
    fc.assert(
      fc.asyncProperty(arbitrary, (value) => expectResultOrRefusal(...call(value))),
      MANY,
    );

  test("quantities and units", () =>
    fuzz(fc.tuple(quantity, quantity), ([value, unit]) => ["CONVERT", [value, unit, unit]]));

  test("load lists", () =>
    fuzz(textOf("piston", "1", "2", "9", "-", ",", ", ", ";", "+", " ", "mg", "g", ".", "to", "99999999"), (list) => [
      "MASS",
      [
        [
          ["weight", "mass"],
          ["piston", 1],
          [1, 2],
          [2, 2],
        ],
        list,
      ],
    ]));

  test("records", () =>
    fuzz(
      gridOf(
        "name",
        "value",
        "dof",
        "tare",
        "height",
        "mode",
        "absolute",
        "fluid",
        "air",
        "r(A0, tare)",
        "t",
        "rectangular",
        0.5,
        20,
      ),
      (rows) => ["BUDGET", ["pressure", [["A0", 1e-5, "", 1e-9], ["gravity", 9.8], ...rows], 1]],
    ));

  test("tables", async () => {
    await fuzz(gridOf(0, 10, 10.1, "rising", "M2", "bar"), (rows) => [
      "FPB.VERIFY",
      [[["reference", "M1", "falling"], ...rows]],
    ]);
    await fuzz(gridOf(0, 0, 0.01, 0.02, 4e-3, 8.002e-3, 1e-7), (rows) => [
      "AREA0",
      [[["z", "r", "D", "cylinder straightness"], [0, 4e-3, 8.002e-3, 0], ...rows.map((row) => row.slice(0, 4))]],
    ]);
  });

  test("measurements, unknowns and bounds", async () => {
    const coarse = [
      ["design", "lne-200"],
      ["accuracy", 0.1],
    ];
    const few = { ...SEEDED, numRuns: quickOr(40, 1000) };
    const rows = gridOf(0, 20, 200, 0.2, 8, 50.28, "1 %", "2 ppm");
    const header = ["p / MPa", "v / um/s", "u(v)", "A / mm2", "u(A)"];
    const names = textOf(
      "gap",
      "taper",
      "Ec",
      "r",
      "t",
      "pj",
      "rho1",
      "eta",
      "piston 3 z",
      ", ",
      ", ",
      " and ",
      " + ",
      " start",
    );
    const measured = [header, [20, 0.2, "1 %"], [200, 8, "1 %"]];
    await fc.assert(
      fc.asyncProperty(rows, (some) => expectResultOrRefusal("IDENTIFY", [coarse, [header, ...some], "gap"])),
      few,
    );
    await fc.assert(
      fc.asyncProperty(names, (text) => expectResultOrRefusal("IDENTIFY", [coarse, measured, text])),
      few,
    );
    const bound = fc.constantFrom(...CELLS, "0.3 um", "1 um", "30 mm", 0.2, "none");
    const variable = fc.tuple(
      fc.oneof(names, fc.constantFrom("gap", "fall rate", "smallest gap", "gap end")),
      bound,
      bound,
    );
    fc.assert(
      fc.property(fc.array(variable, { maxLength: 2 }), (some) => {
        try {
          const { variables } = designStart({
            assembly: coarse,
            pressures: 1e8,
            bounds: [["variable", "lower", "upper"], ...some],
          });
          expect(variables.every(({ lower, upper }) => lower < upper)).toBe(true);
        } catch (error) {
          if (!isRefusal(error) || /undefined|\[object/.test(error.message)) throw error;
        }
      }),
      few,
    );
  });

  test("keypoints", async () => {
    const design = await pb("DESIGN", "lne-200", "mm");
    const first = design.findIndex((row) => row[0] === "body") + 1;
    const move = fc.tuple(
      fc.integer({ min: first, max: design.length - 1 }),
      fc.integer({ min: 1, max: 2 }),
      fc.constantFrom(0, 1, 4, 4.2, 4.20001, 15.9999, 16, 22, 62, 66.99, 67, 90, 400),
    );
    const moved = (moves) => moves.reduce((grid, [i, j, value]) => grid.with(i, grid[i].with(j, value)), design);
    await fc.assert(
      fc.asyncProperty(fc.array(move, { minLength: 1, maxLength: 2 }), (moves) =>
        expectResultOrRefusal("FEM", [moved(moves), 1e8]),
      ),
      SEEDED,
    );
  });

  test("expressions", () =>
    fuzz(
      textOf(
        "x",
        "y",
        "2",
        ".5",
        "(",
        ")",
        "+",
        "-",
        "*",
        "/",
        "^",
        "sqrt(",
        "ln(",
        ",",
        "[",
        "'",
        "=",
        "?",
        ":",
        "!",
        "this",
      ),
      (model) => [
        "BUDGET",
        [
          model,
          [
            ["x", 1, "", 0.1],
            ["y", 0, "", 1],
          ],
        ],
      ],
    ));

  test("CSV bytes", () => {
    const bytes = fc.oneof(
      fc.uint8Array({ maxLength: 40 }),
      textOf("1", ",", ";", "\t", '"', "\n", "\r", "a", "sep=").map((text) => Buffer.from(text)),
    );
    const ends = (input) => {
      try {
        return Array.isArray(parseCsv(input));
      } catch (error) {
        return isRefusal(error);
      }
    };
    fc.assert(
      fc.property(bytes, (input) => expect(ends(input)).toBe(true)),
      MANY,
    );
  });
});
