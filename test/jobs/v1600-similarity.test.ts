import fc from "fast-check";
import { column, entry, pb, pbValue } from "../../scripts/formulas";
import { V1600_INDEPENDENT, V1600_PAPER } from "../../scripts/reference";
import { jobReport } from "../../src/jobs/sheets";
import { RECONSTRUCTED_V1600 } from "../../src/jobs/v1600/template";
import { idealSupply, throttleRatio } from "../../src/v1600/supply";
import { compressibleJetSpeed } from "../../src/v1600/throttle";
import { expectNear, SEEDED } from "../support/expect";
import { JobSheets } from "../support/job-sheets";

const P = [V1600_PAPER.pressures];
const READINGS = [RECONSTRUCTED_V1600.map(([p, drop]) => p + drop)];
const IDEAL = [
  ["alpha", V1600_INDEPENDENT.alpha],
  ["offset", V1600_INDEPENDENT.offset],
];
const DEVICE = [
  ["D0", "12 mm"],
  ["H", "0.17 mm"],
  ["air density", 1.2],
  ["air viscosity", 1.8e-5],
];
const flowAt = (reynolds) => (reynolds * Math.PI * 0.012 * 1.5e-5) / 2;

test("the design alpha is that of the paper's figure 2", async () => {
  const { pressures, design } = V1600_PAPER.figure2;
  const alphas = column(await pb("V1600.MODELS", P, READINGS, IDEAL), "Alpha, design");
  // The paper's last digit, and as much again for the offset, which it does not print.
  expectNear(
    pressures.map((p) => alphas[P[0].indexOf(p)]),
    design,
    { absolute: 1e-3 },
  );
});

test("alpha from a supply pressure is the inverse of eq. 3", () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(between(20, 16000), between(0.05, 1), (p, alpha) =>
      expectNear(throttleRatio(p, idealSupply(p, alpha)), alpha, { relative: 1e-8 }),
    ),
    SEEDED,
  );
});

test("the models give tables 2 and 5, and lines of one slope", async () => {
  const models = await pb("V1600.MODELS", P, READINGS, IDEAL);
  // The readings were reconstructed to whole pascals.
  expectNear(column(models, "Supply minus ideal"), V1600_PAPER.actualMinusIdeal, { absolute: 0.5 });
  expectNear(column(models, "Euler, actual"), V1600_PAPER.eulerActual, { absolute: 0.005, relative: 1e-12 });
  expectNear(column(models, "Euler, ideal"), V1600_PAPER.eulerDesign, { absolute: 0.006 });
  const lines = await pb("V1600.LINES", P, [P[0].map((p) => 1.0179 * p + 29.376)], IDEAL);
  expectNear(column(lines, "Slope"), Array(3).fill(1.0179), { absolute: 1e-6 });
  // A least-squares line goes through the means.
  const mean = (values) => values.reduce((a, b) => a + b) / values.length;
  expectNear(entry(lines, "ideal device", 2), mean(V1600_INDEPENDENT.idealDrop) - 0.0179 * mean(P[0]), {
    absolute: 2e-3,
  });
});

test("the flow turns turbulent at Re = L/H, and its columns agree with the single functions", async () => {
  const readings = [
    ["P", "Ps", "Q", "Dp / mm"],
    [700, 742, flowAt(58), 11.99],
    [3000, 3109, flowAt(60), ""],
    [16000, 16292, "", ""],
  ];
  const device = [...DEVICE, ["beta", 60], ["L1", "5 mm"], ["pipe diameter", "2 mm"], ["χ", -0.2]];
  const table = await pb("V1600.REGIME", readings, device);
  expect(column(table, "Regime")).toEqual(["laminar", "turbulent", ""]);
  expectNear(column(table, "Transition")[0], 58.8, { absolute: 0.05 });
  const first = (title) => column(table, title)[0];
  expectNear(first("Geometric gap"), 1e-5, { relative: 1e-9 });
  // Eq. 7.
  expectNear(first("Throttle speed"), first("Jet speed") * first("Alpha, from the flow"), { relative: 1e-12 });
  expectNear(await pb("V1600.POISEUILLE", 42, device, "m3/s"), first("Laminar flow"), { relative: 1e-12 });
  expectNear(await pb("V1600.TAPPING", 742, flowAt(58), device), 742 + first("Tapping correction"), {
    relative: 1e-12,
  });
  await expect(pb("V1600.REGIME", readings.with(1, [700, 742, 1e-5, 12.1]), device)).rejects.toThrow(
    /row 2: The piston's diameter 12.1 mm is not below/,
  );
});

test("the compressible jet is the incompressible one at low pressure, and sonic at the critical ratio", async () => {
  const dry = await pbValue("DENSITY", "air", 101325, 20);
  expectNear(await pb("V1600.SPEED", 20), Math.sqrt(40 / dry), { relative: 3e-4 });
  // Sound has 343.2 m/s at 20 °C, and the jet has cooled by 2/(k + 1).
  expectNear(compressibleJetSpeed(101325 * (1.2 ** 3.5 - 1), 20), 343.2 / Math.sqrt(1.2), { relative: 3e-4 });
});

test("eq. 9 is the flow at which eq. 10 has that drop", async () => {
  const device = [...DEVICE, ["L1", "8 mm"]];
  const flow = await pbValue("V1600.POISEUILLE", 50, device, "m3/s");
  expectNear(await pb("V1600.POISEUILLE", 50, device), 1.2 * flow, { relative: 1e-12 });
  const [gap] = column(await pb("V1600.FLOW", 1000, flow, device), "Effective gap");
  expectNear(await pb("V1600.FRICTION", 1000, [...device, ["effective gap", gap]]), 1050, { relative: 1e-12 });
});

test("the tapping error is χ times the dynamic pressure in the pipe", async () => {
  const device = [DEVICE[2], ["pipe diameter", 0.002], ["chi", 0.5]];
  // At a tenth of an atmosphere more, the air has 1.32 kg/m³ and 10 m/s.
  expectNear(await pb("V1600.TAPPING", 10132.5, 11 * Math.PI * 1e-6, device), 10132.5 + 33, { relative: 1e-12 });
});

describe("the sheet", () => {
  const titles = (sheets) => jobReport(sheets.call()).plots.map(({ title }) => title);
  const rename = (sheets, title, name, alias) => {
    sheets.sheetOf(title).values[sheets.rowOf(title, name)][0] = alias;
    return sheets;
  };

  test("has figures 2 to 4, and all but figure 2 without flows", async () => {
    const sheets = new JobSheets("v1600");
    const all = titles(sheets);
    expect(all.join()).toMatch(/Supply pressure.*Euler criterion.*Ratio α/);
    sheets.type(
      "Supply pressures",
      RECONSTRUCTED_V1600.map(([p, drop]) => [p, p + drop]),
    );
    expect(titles(sheets)).toEqual(all.slice(0, -1));
  });

  test("takes its rows by any of their names", async () => {
    const made = () => new JobSheets("v1600").fill("Conditions", { height: 2 });
    const sheets = made();
    rename(sheets, "Conditions", "height", "Δh");
    rename(sheets, "Device", "qc", "q");
    rename(sheets, "Device", "mass", "Load");
    rename(sheets, "Device", "name", "Quantity");
    expect(await sheets.part("report")).toEqual(await made().part("report"));
    expect(await sheets.answer()).toMatch(/±/);
  });

  test("refuses an alpha of its own beside the fitted one", async () => {
    const sheets = new JobSheets("v1600");
    sheets.inputs.values[sheets.rowOf("Device", "mass") + 1] = ["alpha", 0.2];
    expect(await sheets.answer()).toMatch(/given twice/);
  });
});
