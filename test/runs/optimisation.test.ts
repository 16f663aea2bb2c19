import { column, entry, pb, pbValue } from "../../scripts/formulas";
import { inMegapascals } from "../../scripts/reference";
import { judgedPressures } from "../../src/assembly/design-performance";
import { optimiseDesign } from "../../src/assembly/optimise";
import { studyPoint } from "../../src/jobs/assembly/study";
import { readAssembly } from "../../src/jobs/assembly/unit";
import { optimiseAssembly } from "../../src/jobs/design/optimise-assembly";
import { agreementTolerance, auditRequest, differences } from "../../src/runs/compare";
import { directSolver } from "../../src/runs/direct-solver";
import { executeRun } from "../../src/runs/execute";
import { readRun, writeRun } from "../../src/runs/format";
import { expectNear } from "../support/expect";
import { longTest, quickOr } from "../support/long";

const HEADER = ["variable", "lower", "upper", "unit"];
const request = (record, at, rows) => ({
  kind: "optimisation",
  settings: { units: "MPa, mm, um, um/s" },
  inputs: { record, at, table: [HEADER, ...rows] },
});
const largest = (values) => Math.max(...values.map(Math.abs));

test("the double piston's inner gap takes its area change from 71 ppm to under 20, at no greater fall rate", () => {
  const assembly = [
    ["design", "double-piston-500"],
    ["accuracy", quickOr(0.05, 5e-4)],
  ];
  const bounds = [HEADER, ["inner gap start", 26, 32, "mm"], ["gap", 0.3, 0.8, "um"]];
  const { summary, design, trials } = optimiseAssembly(assembly, inMegapascals([quickOr(150, 50), 500]), bounds);
  // The independent solver has 71.15 ppm at 300 MPa.
  expectNear(entry(summary, "Largest area change / ppm"), 71.3, { absolute: 0.7 });
  expect(trials.length).toBeLessThan(60);
  // The design is judged anew, at the default accuracy and between the pressures of the search too.
  const pressures = inMegapascals([25, 75, 125, 175, 225, 300, 425, 500]);
  const exact = design.filter(([name]) => name !== "accuracy");
  return Promise.all([pb("FEM", exact, pressures), pb("FEM", "double-piston-500", "500 MPa")]).then(
    ([after, before]) => {
      expect(largest(column(after, "Area change"))).toBeLessThan(20);
      expect(largest(column(after, "Fall rate"))).toBeLessThanOrEqual(column(before, "Fall rate")[0]);
    },
  );
});

const JACKETED = [
  ["design", "controlled-clearance"],
  ["r", 4, "mm"],
  ["gap", 1, "um", 0.05],
  ["L", 30, "mm"],
  ["Ro", 16, "mm"],
  ["material", "WC"],
  ["fluid", "DEHS"],
  ["jacket ratio", 0.05],
  ["accuracy", 0.02],
];
const JACKET = ["jacket ratio", 0, 1.5];

describe("a jacket", () => {
  test("cancels lambda where Lamé's formula says, although most of its range closes the gap", () => {
    const { values, performance, trials } = optimiseDesign({
      design: ([ratio]) => readAssembly(JACKETED.with(7, ["jacket ratio", ratio])),
      variables: [{ name: "jacket ratio", lower: 0, upper: 2 }],
      pressures: [1e8],
    });
    expect(performance.areaChange).toBeLessThan(1e-7);
    expect(trials.filter((trial) => /closes under load/.test(trial.performance)).length).toBeGreaterThan(2);
    return Promise.all([0.1, 0.2].map((ratio) => pbValue("LAME", JACKETED.with(7, ["jacket ratio", ratio])))).then(
      ([a, b]) => expectNear(values, [0.1 + (0.1 * a) / (a - b)], { relative: 0.1 }),
    );
  });

  test.each([
    ["smallest gap", ["smallest gap", 0.9, null, "um"], "Smallest gap / um", 0.9, 1],
    ["fall rate", ["fall rate", null, 2, "um/s"], "Largest fall rate / um/s", 2, -1],
  ])("is held by a limit on the %s, from inside", (_, limit, title, value, side) => {
    const { summary } = optimiseAssembly(JACKETED, "100 MPa", [HEADER, JACKET, limit], "um, um/s");
    const margin = side * (entry(summary, title, 2) / value - 1);
    expect(margin).toBeGreaterThanOrEqual(0);
    expect(margin).toBeLessThan(2e-3);
    expect(entry(summary, title, 5)).toMatch(/^At its/);
  });
});

test("a run is the same on any number of workers, is audited, and goes stale with its bounds", async () => {
  const asked = request(JACKETED, "100 MPa", [JACKET, ["gap", 0.6, 1.2, "um"]]);
  const shares = [];
  const run = await executeRun(directSolver, asked, (share) => shares.push(share));
  expect([shares, shares.at(-1)]).toEqual([shares.toSorted((a, b) => a - b), 1]);
  // Three workers, of which the later ones answer first.
  let turn = 0;
  const unordered = {
    workers: 3,
    run: async (task, input) => {
      for (let wait = 20 * (2 - (turn++ % 3)); wait > 0; wait--) await null;
      return directSolver.run(task, input);
    },
  };
  const cells = writeRun({ run, date: "2026-01-01T00:00:00Z" });
  const stored = readRun(cells);
  expect(cells[0][2]).toBe(2);
  expect((await executeRun(unordered, auditRequest(stored))).outputs).toEqual(run.outputs);

  const older = { ...stored, productVersion: "0.1.9" };
  const audit = await executeRun(directSolver, auditRequest(older));
  expect([audit.optimisation.trials, differences(older, audit.outputs[0].grid, agreementTolerance(stored))]).toEqual([
    [],
    [],
  ]);

  const { record, at, table } = asked.inputs;
  const status = (bounds, own = cells) => pbValue("CHECK", own, record, at, bounds);
  expect(await status(table.with(2, ["h", "600 nm", 1200, "nm"]))).toBe("current");
  expect(await status(table.with(2, ["gap", 0.5, 1.2, "um"]))).toMatch(
    /^stale: bounds, row 2 \(lower\) changed from 6e-7 to 5e-7/,
  );
  expect(await status([...table, ["fall rate", null, "none"]])).toMatch(/^stale: bounds, row 3 \(upper\)/);
  expect(
    await status(
      table,
      cells.map((row) => (row[0] === "gap" && row[2] === "um" ? row.with(1, 0.7) : row)),
    ),
  ).toMatch(/^edited/);

  const design = run.outputs[2].grid;
  expectNear(entry(design, "gap", 3), 0.05, { relative: 1e-9 });
  expectNear(
    column(await pb("FEM", design, "100 MPa", null, "um/s"), "Fall rate"),
    column(run.outputs[1].grid, "Fall rate"),
    { relative: 1e-6 },
  );
});

test("a cancelled task ends the search", async () => {
  let tasks = 0;
  const solver = {
    workers: 1,
    run: async (task, input) =>
      ++tasks > 4 ? Promise.reject(new DOMException("Cancelled.", "AbortError")) : directSolver.run(task, input),
  };
  await expect(executeRun(solver, request(JACKETED, "100 MPa", [JACKET]))).rejects.toThrow("Cancelled.");
  expect(tasks).toBe(5);
});

longTest("six variables do better than the two among them", () => {
  const two = [
    ["piston 3 z + hollow piston 7 z", 26, 32, "mm"],
    ["gap", 0.3, 0.8, "um"],
  ];
  const more = [
    ["outer gap", 0.5, 2, "um"],
    ["outlet gap", 0.2, 0.5, "um"],
    ["outlet length", 1, 6, "mm"],
    ["hollow piston 1 r", 2.7, 4, "mm"],
  ];
  const [few, many] = [two, [...two, ...more]].map(
    (rows) => optimiseAssembly("double-piston-500", inMegapascals([50, 500]), [HEADER, ...rows]).performance,
  );
  expect(many.areaChange).toBeLessThan(few.areaChange);
});

test("a range is filled in, and a gap's end moves both walls", () => {
  expectNear(judgedPressures([500, 380, 500, 350]), [350, 380, 420, 460, 500], { relative: 1e-12 });
  const at = (...settings) => studyPoint({ assembly: JACKETED, pressure: 1e7, settings }).fallRate;
  expect(at(["gap end", 0.028])).toBe(at(["piston 4 z and cylinder 4 z", 0.028]));
  expectNear(at(["gap start", 0.002]), at(["engagement length", 0.028]), { relative: 0.02 });
});

test.each([
  [
    /the slowest design falls at/,
    [
      ["gap", 0.9, 1.1, "um"],
      ["fall rate", null, 0.01, "um/s"],
    ],
  ],
  [
    /the smallest gap must be 5 µm, and at best/,
    [
      ["gap", 0.9, 1.1, "um"],
      ["smallest gap", 5, null, "um"],
    ],
  ],
  [/None of \d+ designs.*leaves no wall/, [["outer radius", 1, 3, "mm"]]],
  [/row 2: the lower bound of "gap" must be below/, [["gap", 2, 1, "um"]]],
  [/row 2 \(upper\): the value is missing/, [["gap", 1, null, "um"]]],
  [/is it in µm/, [["gap", 0.3, 0.8]]],
  [/takes only the upper bound/, [JACKET, ["fall rate", 1, 2, "um/s"]]],
  [/name a field or a keypoint/, [["fall rate", null, 2, "um/s"]]],
  [
    /"gap" is named twice/,
    [
      ["gap", 1, 2, "um"],
      ["h", 1, 2, "um"],
    ],
  ],
  [
    /move the same keypoint/,
    [
      ["gap end", 25, 29, "mm"],
      ["piston 4 z", 25, 29, "mm"],
    ],
  ],
  [/no keypoint 9/, [["piston 9 z", 25, 29, "mm"]]],
  [/No edge is labelled "gap inner"/, [["inner gap start", 1, 2, "mm"]]],
  [/"outlet gap" does not apply/, [["outlet gap", 1, 2, "um"]]],
  [/"density factor" cancels/, [["density factor", 0.9, 1.1]]],
  [/7 variables are more than/, [1, 2, 3, 4, 5, 6, 7].map((n) => [`piston ${n} z`, 1, 2, "mm"])],
])("it refuses with %s", (message, rows) =>
  expect(executeRun(directSolver, request(JACKETED, "200 MPa", rows))).rejects.toThrow(message),
);
