import fc from "fast-check";
import { explain } from "../../functions/explain";
import { column, entry, pb, pbValue } from "../../scripts/formulas";
import { LNE_INDEPENDENT } from "../../scripts/reference";
import { jobReport } from "../../src/jobs/sheets";
import { dataSheetViscosity } from "../../src/materials/liquid-temperature";
import { directSolver } from "../../src/runs/direct-solver";
import { executeRun } from "../../src/runs/execute";
import { writeRun } from "../../src/runs/format";
import { BLANKS, expectNear, SEEDED } from "../support/expect";
import { JobSheets } from "../support/job-sheets";

// Eqs. 2 and 3 of the LNE paper, with p in MPa.
const rho = (p) => 912.6657 + 0.752097 * p - 1.64485e-3 * p ** 2 + 1.45625e-6 * p ** 3;
const eta = (p) => 21.554 * (1 + 1.90036e-3 * p) ** 8.8101;
const HEADER = ["p / MPa", "density / kg/m³", "viscosity / mPa s"];
const STEPS = [0, 20, 50, 100, 150, 200];
const TABLE = [HEADER, ...STEPS.map((p) => [p, rho(p), eta(p)])];
const at23 = (table) => table.map((row, i) => [...row, i === 0 ? "t / °C" : 23]);

const DATA_SHEET = [
  ["Density at 15 °C", 0.865, "g/cm³"],
  ["fluid expansion", 0.07, "%/K"],
  ["bulk modulus", 1.8, "GPa"],
  ["Viscosity @ 40°C", 404, "cSt"],
  ["KV100", 28, "mm²/s"],
  ["viscosity coefficient", 20, "1/GPa"],
  ["fluid limit", 100, "MPa"],
];
const without = (rows, name) => rows.filter(([own]) => own !== name);
const BALANCE = [
  ["A0", 10, "mm2"],
  ["gravity", 10],
  ["air density", 1.2],
];

describe("a table", () => {
  test("of DEHS gives DEHS between its rows, in any unit and order", async () => {
    const other = [
      ["Synthetic oil"],
      ["Viscosity", "Pressure", "Note", "Density"],
      ["cSt", "bar(a)", "", "g/cm³"],
      ...STEPS.toReversed().map((p) => [(1e3 * eta(p)) / rho(p), 10 * p + 1.01325, "checked", rho(p) / 1e3]),
    ];
    for (const table of [TABLE, other]) {
      expectNear(await pb("DENSITY", table, [["77 MPa", 0]]), [rho(77), rho(0)], { relative: 1e-8 });
      expectNear(await pb("VISCOSITY", table, "77 MPa", null, "mPa s"), eta(77), { relative: 1e-7 });
    }
  });

  test.each(BLANKS)("may have blank cells and rows, as %j", async (blank) => {
    const table = [...TABLE.with(2, [20, blank, eta(20)]).with(3, [50, rho(50), blank]), [blank, blank, blank]];
    expectNear(await pb("DENSITY", table, "20 MPa"), rho(20), { relative: 1e-8 });
    expectNear(await pb("VISCOSITY", table, "50 MPa"), eta(50) / 1e3, { relative: 1e-7 });
  });

  test("in an assembly gives the LNE unit's published results, as does the record of PB.OIL", async () => {
    const { assembly, lambda, fallRate } = LNE_INDEPENDENT["No. 4"];
    const law = await pb("OIL", at23(TABLE), null, "MPa, mPa s");
    for (const record of [
      [...assembly, [], ...TABLE],
      [...at23(TABLE), ...assembly, ["temperature", 23]],
      [...assembly, ...law],
      [...(await pb("DESIGN", assembly)).filter(([name]) => name !== "fluid"), [], ...TABLE],
    ]) {
      const result = await pb("FEM", record, "200 MPa", null, "MPa, um/s");
      expectNear(column(result, "Lambda"), lambda[4] * 1e-7, { relative: 5e-4 });
      expectNear(column(result, "Fall rate"), fallRate[4], { relative: 2e-3 });
    }
    await expect(pb("FEM", [...assembly, ...TABLE], "220 MPa")).rejects.toThrow(/outside the range.*200 MPa/);
    await expect(pb("FEM", [...assembly, ["t", 20], ...law], "20 MPa")).rejects.toThrow(/holds at 23 °C only/);
    await expect(pb("FEM", [...assembly, ["fluid", "DEHS"], ...TABLE], "20 MPa")).rejects.toThrow(/given twice/);
  });

  test("gives the gap from a fall rate, and a head", async () => {
    const unit = [["piston radius", "4 mm"], ["engagement length", "40 mm"], ...TABLE];
    expectNear(
      column(await pb("GAP", unit, "10 MPa", "0.1 um/s"), "Gap"),
      Math.cbrt((6 * 4e-3 * 1e-7 * 0.021554 * 0.04) / 1e7),
      { relative: 1e-7 },
    );
    const level = await pbValue("PRESSURE", BALANCE, 100);
    const lower = await pbValue("PRESSURE", [...BALANCE, ["height", 0.5]], 100, TABLE);
    expectNear(lower - level, (rho(level / 1e6) - 1.2) * 5, { relative: 1e-7 });
    await expect(pb("PRESSURE", [...BALANCE, ["height", 0.5]], 300, TABLE)).rejects.toThrow(/outside the range/);
  });

  test("that its law misses says by how much, and that enters a budget", async () => {
    // The middle of three rows at one pressure is 3 % high, so the best law is 1 % high there.
    const rows = [0, 100].flatMap((p) => [1, 1.03, 1].map((f) => [p, rho(p), f * eta(p)]));
    const table = [HEADER, ...rows];
    const miss = 1.03 ** (2 / 3) - 1;
    const residuals = column(await pb("OIL.RESIDUALS", table), "Viscosity residual");
    expectNear(residuals.slice(0, 2), [100 * (1.03 ** (-1 / 3) - 1), 100 * miss], { relative: 1e-6 });
    const law = await pb("OIL", table);
    expectNear(entry(law, "viscosity", 3) / entry(law, "viscosity"), miss / Math.sqrt(3), { relative: 0.01 });
    const budget = await pb("BUDGET", "fall rate", [["design", "lne-200"], ...table], "20 MPa");
    expectNear(Math.abs(entry(budget, "viscosity", 7)) / entry(budget, "Result"), miss / Math.sqrt(3), {
      relative: 0.01,
    });
    const { account } = await explain("DENSITY", table, 0);
    expect(account.map(({ value }) => value).join()).toMatch(/nothing checks it between them/);
  });

  test("of any smooth oil is met between its rows", async () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    await fc.assert(
      fc.asyncProperty(between(0.4, 1), between(50, 500), fc.integer({ min: 6, max: 40 }), async (z, top, count) => {
        // Tait's and Roelands's forms, neither of which is fitted.
        const density = (p) => 860 / (1 - 0.085 * Math.log1p(p / 140));
        const viscosity = (p) => 30 * Math.exp((3.5 / z) * ((1 + p / 200) ** z - 1));
        const pressures = Array.from({ length: count }, (_, i) => (top * i) / (count - 1));
        const table = [HEADER, ...pressures.map((p) => [p, density(p), viscosity(p)])];
        const p = 0.37 * top;
        expectNear(await pb("DENSITY", table, 1e6 * p), density(p), { relative: 1e-3 });
        expectNear(await pb("VISCOSITY", table, 1e6 * p), viscosity(p) / 1e3, { relative: 0.01 });
      }),
      { ...SEEDED, numRuns: 20 },
    );
  });

  test("of several isotherms is interpolated, and never extrapolated", async () => {
    const thinning = (t) => Math.exp(3500 * (1 / (t + 273.15) - 1 / 293.15));
    const table = [
      [...HEADER, "temperature"],
      ...[10, 20, 40, 60].flatMap((t) =>
        STEPS.map((p) => [p, rho(p) * (1 - 7e-4 * (t - 20)), eta(p) * thinning(t), t]),
      ),
    ];
    expectNear(
      await pb("VISCOSITY", table, "77 MPa", [[23, 40]], "mPa s"),
      [23, 40].map((t) => eta(77) * thinning(t)),
      {
        relative: 1e-6,
      },
    );
    expectNear(entry(await pb("OIL", table, 23), "density"), rho(0) * (1 - 21e-4), { relative: 2e-5 });
    const gap = async (...rows) => column(await pb("GAP", [["design", "lne-200"], ...rows], 1e7, 1e-7), "Gap")[0];
    expectNear((await gap(["temperature", 23], ...table)) / (await gap()), Math.cbrt(thinning(23)), { relative: 1e-6 });
    await expect(gap(...table)).rejects.toThrow(/several temperatures/);
    await expect(pb("OIL", table, 61)).rejects.toThrow(/outside the table, which has 10 to 60 °C/);
  });

  test.each([
    [/row 4: the viscosity is .* % off the best law/, TABLE.with(3, [50, rho(50), 1.4 * eta(50)])],
    [/the density is .* % off the best law/, TABLE.with(3, [50, rho(50) + 20, eta(50)])],
    [/row 4: the density falls/, TABLE.slice(0, 4).with(3, [50, 900, eta(50)])],
    [/starts at 20 MPa.*Add a row at atmospheric/, TABLE.toSpliced(1, 1)],
    [/two or more pressures/, TABLE.slice(0, 2)],
    [/Check their unit/, TABLE.with(0, HEADER.with(0, "pressure"))],
    [/Is it in mPa s/, TABLE.with(0, HEADER.with(2, "viscosity"))],
    [/no density and no viscosity/, [...TABLE, [250, "", ""]]],
    [/The title .* says mPa s/, [["Viscosity in mPa s"], HEADER.with(2, "viscosity"), [0, 998, 1], [100, 1040, 1.02]]],
    [/"viscosity at 23 °C.* is not a known column/, TABLE.with(0, HEADER.with(2, "viscosity at 23 °C / mPa s"))],
    [/second table/, [...TABLE, ...TABLE]],
    [/limit of 500/, [HEADER, ...Array(501).fill(TABLE[2])]],
  ])("is refused with %s", (message, table) => expect(pb("OIL", table)).rejects.toThrow(message));

  test("is in its run record as its law, and the audit sees a changed row", async () => {
    const [record, at] = [[["design", "lne-200"], ["accuracy", 0.05], ...at23(TABLE)], [["20 MPa"]]];
    const run = await executeRun(directSolver, { kind: "FEM", settings: {}, inputs: { record, at } });
    const written = writeRun({ run, date: "2026-01-01T00:00:00Z" });
    const check = async (...args) => (await pb("CHECK", written, ...args))[0][0];
    expect(await check()).toMatch(/^(current|intact)/);
    expect(await check(record, at)).toBe("current");
    expect(await check(record.with(5, [50, rho(50), 1.01 * eta(50), 23]), at)).toMatch(/^stale: viscosity/);
  });
});

test("a head's budget and its run record have the misfit of the table's density alone", async () => {
  const table = TABLE.with(3, [50, rho(50) + 1, 1.02 * eta(50)]);
  const [record, at] = [[["A0", 10, "mm2", "1 ppm"], ["gravity", 10], ["height", 1], ...table], [[100]]];
  const names = (await pb("BUDGET", "pressure", record, at)).flat();
  expect([names.includes("density"), /viscosity/.test(names.join())]).toEqual([true, false]);
  const settings = { model: "pressure", draws: 300, seed: 1 };
  const run = await executeRun(directSolver, { kind: "Monte Carlo", settings, inputs: { record, at } });
  expect(await pb("CHECK", writeRun({ run, date: "2026-01-01T00:00:00Z" }), record, at)).toEqual([["current"]]);
});

describe("a data sheet", () => {
  test("may be pasted under its own names", async () => {
    const sheet = [
      ["ISO VG", 22],
      ["Density at 15°C", "0.865 kg/l"],
      ["Kinematic viscosity at 40°C, mm²/s", 22],
      ["Kinematic Viscosity @ 100 °C (cSt)", 4.3],
      ["Viscosity index", 100],
      ["Pour point", -30, "°C"],
      ["Expansion coefficient", 0.0007],
      ["fluid limit", "1 MPa"],
    ];
    expectNear(await pb("VISCOSITY", sheet, 0, 100), 4.3e-6 * 865 * Math.exp(-85 * 7e-4), { relative: 1e-12 });
  });

  test("gives published examples of ASTM D341, and its own two values back", async () => {
    expectNear(await pb("VISCOSITY", DATA_SHEET, 0, [[60, 40, 100]], "cSt"), [132.126, 404, 28], { absolute: 5e-4 });
    expectNear(1e6 * dataSheetViscosity({ at40: 32e-6, at100: 5.4e-6 }, 80), 8.5, { absolute: 0.05 });
    expectNear(dataSheetViscosity({ at40: 1.5e-6, at100: 0.7e-6 }, 100), 0.7e-6, { relative: 1e-12 });
  });

  test("follows temperature and pressure, in a head too", async () => {
    const density = (t, p) => 865 * Math.exp(-7e-4 * (t - 15)) * (1 + p / 1.8e9);
    expectNear(await pb("DENSITY", DATA_SHEET, 9e7, 25), density(25, 9e7), { relative: 1e-13 });
    expectNear(await pb("VISCOSITY", DATA_SHEET, 5e7, 40), 404e-6 * density(40, 0) * Math.E, { relative: 1e-12 });
    const warm = [...BALANCE, ["temperature", 25], ["expansion", 9e-6]];
    const level = await pbValue("PRESSURE", warm, 10);
    const lower = await pbValue("PRESSURE", [...warm, ["height", 0.5]], 10, DATA_SHEET);
    expectNear(lower - level, (density(25, level) - 1.2) * 5, { relative: 1e-9 });
  });

  test("brings its uncertainties into a budget, alike directly and through PB.OIL", async () => {
    const sheet = [
      ...DATA_SHEET.with(3, ["KV40", 22, "cSt", "3 %"]).with(4, ["KV100", 4.3, "cSt", "2 %"]),
      ["temperature", 23, "°C", 0.3],
    ];
    const unit = [
      ["design", "lne-200"],
      ["accuracy", 0.01],
    ];
    const [direct, stacked] = await Promise.all(
      [sheet, await pb("OIL", sheet)].map((oil) => pb("BUDGET", "fall rate", [...unit, ...oil], "20 MPa")),
    );
    for (const name of ["Result", "Combined uncertainty"])
      expectNear(entry(stacked, name), entry(direct, name), { relative: 2e-3 });
    const nu = (t) => dataSheetViscosity({ at40: 22e-6, at100: 4.3e-6 }, t) * Math.exp(-7e-4 * t);
    expectNear(Math.abs(entry(direct, "temperature", 7)) / entry(direct, "Result"), Math.log(nu(22.85) / nu(23.15)), {
      relative: 0.01,
    });
  });

  test.each([
    [/add the "viscosity coefficient"/, without(DATA_SHEET, "viscosity coefficient"), 20],
    [/add the "bulk modulus"/, without(DATA_SHEET, "bulk modulus"), 20],
    [/holds at 15 °C only.*"fluid expansion"/, without(DATA_SHEET, "fluid expansion"), 20],
    [/"viscosity at 100 °C" is missing/, without(DATA_SHEET, "KV100"), 20],
    [/must be below/, DATA_SHEET.with(4, ["KV100", 500, "cSt"]), 20],
    [/outside the range of the viscosities at 40 and 100 °C/, DATA_SHEET, 5],
    [/in a row "density temperature"/, DATA_SHEET.with(0, ["Density at 20 °C", 862]), 20],
    [/take its place/, [...DATA_SHEET, ["viscosity", 0.02]], 20],
  ])("is refused with %s", (message, sheet, t) => expect(pb("OIL", sheet, t)).rejects.toThrow(message));

  test("with a kinematic viscosity at another temperature than its density", async () => {
    const sheet = [
      ...DATA_SHEET.slice(0, 2),
      ["viscosity", 30, "cSt"],
      ["viscosity temperature", 25],
      ["fluid limit", 1e6],
    ];
    expectNear(await pb("VISCOSITY", sheet, 0, 25), 30e-6 * 865 * Math.exp(-7e-3), { relative: 1e-13 });
  });
});

test("DEHS at 23 °C says how to go on, and each way works", async () => {
  const unit = [
    ["design", "lne-200"],
    ["temperature", 23],
  ];
  await expect(pb("FALLRATE", unit, "20 MPa")).rejects.toThrow(
    /20 °C only, not at 23 °C.*"viscosity temperature coefficient" and a row "fluid expansion".*table of pressure/,
  );
  const warm = [...unit, ["viscosity temperature coefficient", "4 %/K"], ["fluid expansion", 8e-4]];
  const cold = await pbValue("FALLRATE", "lne-200", "20 MPa");
  expectNear(await pb("FALLRATE", warm, "20 MPa"), cold * Math.exp(0.12), { relative: 1e-6 });
  expectNear(await pb("FALLRATE", [...unit, ["fluid", "custom"], ...TABLE], "20 MPa"), cold, { relative: 1e-6 });
  await expect(pb("FALLRATE", warm.with(1, ["temperature", 31]), "20 MPa")).rejects.toThrow(/10 to 30 °C/);
});

test("ethylene glycol is not the paper's mixture", async () => {
  for (const name of ["ethylene glycol", "Ethylene-Glycol", "MEG"])
    await expect(pb("VISCOSITY", name, 0)).rejects.toThrow(/not built in.*mixture of the double-piston paper/);
});

test("the sheets give the law of what is typed into them, with its plots", async () => {
  const table = new JobSheets("oil-table", "empty").type("Table", TABLE.slice(1));
  expect(await table.answer()).toMatch(/At 200 MPa: ρ = 1008\.94\d* kg\/m³/);
  expectNear(entry(await table.part("Fluid record"), "viscosity exponent"), 8.8101, { relative: 1e-5 });
  expect(jobReport(table.call()).plots[1].series[1].points).toHaveLength(STEPS.length);
  const sheet = new JobSheets("oil-data-sheet");
  expect(await sheet.answer()).toMatch(/23 °C is extrapolated from 40 and 100 °C/);
  sheet.type("Pressures", [[150]]);
  expect(await sheet.answer()).toMatch(/^Not calculated.*Pressures, row.*outside the range/);
});

test("a table works in a job's sheet", async () => {
  const sheets = new JobSheets("lne-200").fill("Assembly", { fluid: "custom" });
  const before = column(await new JobSheets("lne-200").part("Results"), "Fall rate");
  const end = sheets.rowOf("Assembly", "fluid") + 1;
  sheets.inputs.values.splice(end, 0, ...TABLE.map((row, i) => (i > 0 ? row.with(2, 2 * row[2]) : row)));
  expectNear(
    column(await sheets.part("Results"), "Fall rate"),
    before.map((rate) => rate / 2),
    { relative: 1e-6 },
  );
});

test("PB.VISCOSITY takes the temperature from the record that PB.FEM takes, and refuses a second one", async () => {
  const record = [
    ["fluid", "DEHS"],
    ["temperature", 23],
    ["viscosity temperature coefficient", "3.8 %/K"],
    ["fluid expansion", 7.8e-4],
  ];
  expectNear(await pb("VISCOSITY", record, "0 MPa"), 0.021554 * Math.exp(-3 * 0.038), { relative: 1e-12 });
  await expect(pb("VISCOSITY", record, "0 MPa", 25)).rejects.toThrow(/in one place/);
});
