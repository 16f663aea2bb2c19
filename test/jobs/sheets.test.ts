import { explain } from "../../functions/explain";
import { column, entry, pb } from "../../scripts/formulas";
import { jobCertificate } from "../../src/jobs/certificates";
import { TEMPLATES } from "../../src/jobs/list";
import { jobReport } from "../../src/jobs/sheets";
import { planTemplate } from "../../src/workbook/layout";
import { HINT_LENGTH } from "../../src/workbook/template";
import { expectNear } from "../support/expect";
import { JobSheets } from "../support/job-sheets";
import { IS_LONG, longTest } from "../support/long";
import { idleCells, yellowCells } from "../support/yellow-cells";

/** The others take seconds to calculate so many times. */
const QUICK = /^(cross|gauge|transmitter|generated|loading|measured|lne|double|custom|v1600|own-equation)/;
/** ISO 376 has no reading in some cells of a transducer's last two rows, and of the closing zeros only the largest counts. */
const ISO_376_GAPS = /^\[Transducer readings\] (0, .*column [2346]|100, .*column [57])$/;

describe.each(TEMPLATES)("$title", ({ id, sections, standards = [] }) => {
  test("its example gives the same however blanks arrive, and empty it says what it needs", async () => {
    const sheets = new JobSheets(id);
    const report = await sheets.part("report");
    expect(await sheets.answer()).toMatch(/±/);
    expect(await sheets.answer()).not.toMatch(/Not calculated|more notes than fit/);
    for (const blank of ["", 0]) expect(await sheets.part("report", blank)).toEqual(report);
    const empty = new JobSheets(id, "empty");
    expect(await empty.answer()).toMatch(/^Not calculated\. .*(no rows yet|choose)/);
    expect(await empty.part("report")).toEqual([["Not calculated."]]);
  });

  test("its hints fit", () => {
    const rows = [...sections, ...standards.map(({ section }) => section)].flatMap(
      (one) => one.record ?? one.settings ?? [],
    );
    expect(rows.map(({ hint }) => hint).filter((hint) => hint.length > HINT_LENGTH)).toEqual([]);
  });

  (QUICK.test(id) ? test : longTest)("every yellow cell has an effect", () => {
    const sheets = new JobSheets(id).coarse();
    const isQuick = ({ sheet, row, column, isSample, isInTable, isForCertificate }) =>
      !isForCertificate && (isSample || !isInTable) && (sheet.values[row]?.[column] ?? null) !== null;
    const cells = yellowCells(sheets).filter((cell) => IS_LONG || isQuick(cell));
    expect(cells.length).toBeGreaterThan(0);
    const idle = idleCells(sheets, cells, ({ isSample }) => IS_LONG || isSample);
    expect(idle.filter((label) => !ISO_376_GAPS.test(label))).toEqual([]);
  });
});

const AIR = { "air temperature": 21, "air pressure": 1000, humidity: 40 };
const AIR_ROWS = [
  ["air temperature", 21],
  ["air pressure", "1000 hPa"],
  ["humidity", 40],
  ["gravity", 9.81],
];

function withBalance(sheets) {
  sheets.fill("Site", { gravity: 9.81 });
  return sheets.fill("Balance", {
    A0: [50, undefined, "20 ppm"],
    lambda: 0.7,
    expansion: 9e-6,
    mass: [undefined, undefined, "4 ppm"],
  });
}
const BALANCE = [
  ["A0", 50, "mm2", "20 ppm", 2],
  ["lambda", 7e-13],
  ["expansion", 9e-6],
  ["mass", "", "", "4 ppm", 2],
];

test("an empty cross-float of eight points needs only its cells filled in", async () => {
  const rows = [1, 2, 3, 4, 5, 6, 7, 8].map((n) => [
    `${6 * n}`,
    null,
    21,
    `${1.2 * n}`,
    0.01 * n * n + 0.003 * (n % 3),
    21.5,
  ]);
  const sheets = withBalance(new JobSheets("cross-float", "empty"))
    .fill("Setup", { "reference mass set": null })
    .fill("Conditions", AIR)
    .fill("Test balance", { expansion: 2e-5, mass: [undefined, undefined, "6 ppm"] })
    .type("Readings", rows);
  const test = [
    ["expansion", 2e-5],
    ["mass", "", "", "6 ppm", 2],
  ];
  const header = ["reference load", "", "reference temperature", "test load", "test trim / g", "test temperature"];
  const direct = await pb(
    "CROSSFLOAT.CALIBRATE",
    BALANCE,
    test,
    [header, ...rows],
    AIR_ROWS,
    null,
    null,
    null,
    "MPa, mm2",
  );
  expect(await sheets.part("Balance record")).toEqual(direct);
  const rounded = await pb(
    "ROUND",
    entry(direct, "A0"),
    entry(await sheets.part("Budget of A0"), "Expanded uncertainty U"),
  );
  expect(await sheets.answer()).toContain(`A₀ = (${rounded}) mm²`);
});

test("an empty gauge of five points with one cycle does too", async () => {
  const rows = [0, 25, 50, 75, 100].map((p) => [null, p, 1.001 * p, 1.001 * p + 0.02]);
  const sheets = new JobSheets("gauge", "empty")
    .fill("Setup", { reference: null, "reference mass set": null, unit: "psi" })
    .fill("Gauge", { resolution: 0.01, "reference uncertainty": "0.02", tolerance: "0.1 % of span" })
    .type("Readings", rows);
  const table = await sheets.part("Deviations");
  expectNear(column(table, "Deviation"), [0.01, 0.035, 0.06, 0.085, 0.11], { absolute: 1e-9 });
  expectNear(column(table, "Expanded uncertainty")[4], 2 * Math.sqrt(1e-4 + (1e-4 + 4e-4 + 4e-4) / 12), {
    relative: 1e-6,
  });
  expect(await sheets.answer()).toBe(
    "FAIL by the simple rule. Largest deviation (0.110 ± 0.026) psi at 100 psi, k = 2",
  );
});

test("a cross-float by barometer gives each weight's pressure at that air pressure", async () => {
  const gauge = column(await new JobSheets("cross-float").part("Pressure of each weight"), "Total pressure");
  const sheets = new JobSheets("cross-float").fill("Conditions", { mode: "absolute by barometer" });
  const absolute = column(await sheets.part("Pressure of each weight"), "Total pressure");
  expectNear(absolute[0] - gauge[0], 0.10084, { absolute: 1e-5 });
});

test.each([
  ["gauge", "reference", /^PASS.*\(0\.200 /],
  ["absolute", "reference", /^FAIL.*\(0\.700 /],
  ["absolute", "reference (bar)", /^FAIL.*\(0\.700 /],
  ["gauge", "reference / bar(a)", /^Not calculated.*absolute pressure, but its column is gauge/],
])("with no balance, the mode %s holds for the column %s", async (mode, heading, answer) => {
  const rows = [0, 40, 80].map((p) => [null, p, ...Array(2).fill(p + (p ? 0.7 : 0.5))]);
  const sheets = new JobSheets("gauge", "empty")
    .fill("Setup", { reference: null, "reference mass set": null, unit: "bar" })
    .fill("Gauge", { resolution: 0.1, "reference uncertainty": "1 mbar", tolerance: "0.6" })
    .fill("Conditions", { mode })
    .fill("Readings", { load: heading })
    .type("Readings", rows);
  expect(await sheets.answer()).toMatch(answer);
});

const BAROMETER = (sheets) => sheets.fill("Conditions", { mode: "absolute by barometer" });
test.each([
  ["cross-float", "Conditions", { name: "Quantity", mode: "MODE", "air pressure": "barometric pressure" }, BAROMETER],
  ["cross-float", "Conditions", { "air temperature": "Ambient temperature", humidity: "RH" }, BAROMETER],
  ["cross-float", "Conditions", { "reference thermometer": "Reference_Thermometer / °C" }],
  ["transmitter", "Conditions", { mode: "Mode:" }, (sheets) => sheets.fill("Conditions", { mode: "absolute" })],
  ["transmitter", "Conditions", { height: "delta h" }, (sheets) => sheets.fill("Conditions", { height: 100 })],
  ["own-unit", "Dimensions", { A0: "Effective area" }, (sheets) => sheets.coarse()],
  ["loading", "Targets", { target: "Target" }],
  ["loading", "Targets", { target: "wanted pressure" }],
])("%s: [%s] means the same with the names %j", async (id, title, names, prepare = undefined) => {
  const sheets = new JobSheets(id);
  prepare?.(sheets);
  const before = [await sheets.answer(), await sheets.part("report")];
  if (!("height" in names)) expect(before[0]).not.toMatch(/Not calculated/);
  else expect(before[0]).toMatch(/a height counts only with a balance/);
  for (const [name, other] of Object.entries(names)) sheets.inputs.values[sheets.rowOf(title, name)][0] = other;
  expect([await sheets.answer(), await sheets.part("report")]).toEqual(before);
});

test("a slip in the name of the mode is refused, though no balance reads it", async () => {
  const sheets = new JobSheets("transmitter");
  sheets.inputs.values[sheets.rowOf("Conditions", "mode")].splice(0, 2, "mdoe", "absolute");
  expect(await sheets.answer()).toMatch(/"mdoe" is not a known field/);
});

test("a report's figures keep their zeros, and an example says that its standards are synthetic", async () => {
  const sheets = new JobSheets("gauge");
  const { answer, notes, tables } = jobReport(sheets.call());
  expect(tables[0].shown.slice(2).map(([reference]) => reference.trim())).toEqual(
    column(tables[0].grid, "Reference").map((value) => value.toFixed(4)),
  );
  expect([answer.length, notes]).toEqual([1, [expect.stringMatching(/synthetic examples: Example balance/)]]);
  expect(sheets.inputs.values[0].join()).toMatch(/synthetic/);
  expect(new JobSheets("gauge", "empty").inputs.values.flat().join()).not.toMatch(/synthetic/i);
});

test("a real certificate with an example's laboratory or standards is a draft", () => {
  const sheets = new JobSheets("transmitter").fill("Certificate", { number: "K-2026-17" });
  sheets.inputs.values[sheets.rowOf("Certificate", "number")][0] = "Number";
  sheets.standards.values[sheets.rowOf("Laboratory", "name")][0] = "Name";
  expect(JSON.stringify(jobCertificate(sheets.call())).match(/“[^”]+” is one of the synthetic examples/g)).toEqual([
    expect.stringContaining("Synthetic laboratory"),
    ...["1 Example Street", "00000 Example City", "example.org", "ZZ", "Example gauge"].map((text) =>
      expect.stringContaining(text),
    ),
  ]);
});

test("a transmitter's certificate states its ranges, and is a draft until its meter is named", () => {
  const sheets = new JobSheets("transmitter");
  const { draft, conditions } = jobCertificate(sheets.call());
  expect([draft, conditions.map(({ name }) => name)]).toEqual([
    [],
    expect.arrayContaining(["Measuring range", "Nominal output"]),
  ]);
  sheets.fill("Certificate", { "other standard": null });
  expect(jobCertificate(sheets.call()).draft).toEqual([expect.stringMatching(/meter that read the output/)]);
});

test("a load that cannot be read is named by its row", async () => {
  const sheets = new JobSheets("generated-pressure");
  const row = sheets.rowOf("Loads") + 3;
  sheets.inputs.values[row][0] = "piston, 1, 2,5 g";
  expect(await sheets.answer()).toMatch(new RegExp(`Loads, row ${row + 1}: "2,5 g" is ambiguous`));
});

test.each([
  ["force-pressure-balance", "fpb", "MPa"],
  ["v1600", "v1600", null],
  ["generated-pressure", "pressure", "MPa"],
])("the record of %s gives the pane the report's last budget", async (id, model, unit) => {
  const sheets = new JobSheets(id);
  const table = model === "pressure" ? await sheets.part("table") : null;
  const budget = await pb("BUDGET", model, await sheets.part("record"), await sheets.part("at"), table, null, unit);
  const report = await sheets.part("Budget of the last row");
  for (const name of ["Result", "Combined uncertainty"])
    expectNear(entry(budget, name), entry(report, name), { relative: 1e-9 });
});

test("a message and the account name the row of the sheet", async () => {
  const sheets = new JobSheets("cross-float");
  const row = sheets.rowOf("Readings") + 3;
  const { job, inputs, standards, firstRow } = sheets.call();
  const { account } = await explain("PB.JOB", job, inputs, standards, "answer", firstRow);
  expect(account).toContainEqual(
    expect.objectContaining({ place: `Readings, row ${row + 1} (test load)`, status: "used" }),
  );
  sheets.inputs.values[row][3] = "piston, 17";
  expect(await sheets.answer()).toContain(`Readings, row ${row + 1} (test load)`);
  await expect(sheets.part("Points")).rejects.toThrow(/"17"/);
  const other = new JobSheets("gauge").fill("Balance", { A0: 9e5 });
  expect(await other.answer()).toContain(`Standards, row ${other.rowOf("Balance", "A0") + 1} (A0)`);
});

test.each([
  [/title \[Readings\] is missing/, (s) => (s.inputs.values[s.rowOf("Readings")] = [])],
  [/"Reading" is not a known section/, (s) => (s.inputs.values[s.rowOf("Readings")] = ["[Reading]"])],
  [/no balance named "PB 9"/, (s) => s.fill("Setup", { "reference balance": "PB 9" })],
  [/two standards named/, (s) => (s.standards.values[s.rowOf("Site")][1] = "example balance")],
  [/would not count/, (s) => s.fill("Setup", { unit: ["bar", "abs"] })],
  [/Insert columns/, (s) => (s.inputs.values[s.rowOf("Readings") + 2][19] = 1)],
  [/a cell shows an error/, (s) => s.fill("Conditions", { height: "#REF!" })],
])("a damaged sheet says %s", async (message, damage) => {
  const sheets = new JobSheets("cross-float");
  damage(sheets);
  expect(await sheets.answer()).toMatch(message);
});

test("an assembly keeps its budget when columns are inserted before its uncertainties", async () => {
  const sheets = new JobSheets("lne-200");
  const header = sheets.rowOf("Assembly") + 1;
  for (let i = header; sheets.inputs.values[i]; i++)
    sheets.inputs.values[i].splice(2, 0, ...(i === header ? ["symbol", "note"] : [null, null]));
  // Table 3 of the paper has a combined uncertainty of 0.28.
  expect(await sheets.answer()).toContain("(8.06 ± 0.56) × 10⁻⁷ /MPa");
});

test("a unit from its diameters is the one from its A0", async () => {
  const [fromArea, fromDiameters] = [new JobSheets("own-unit"), new JobSheets("own-unit")];
  fromArea.fill("Dimensions", { A0: Math.PI * 2.5 * 2.5007 });
  fromDiameters.fill("Dimensions", {
    A0: [null, undefined, null],
    gap: [null, undefined, null],
    "piston diameter": 5,
    "cylinder diameter": 5.0014,
  });
  const [a, b] = [await fromArea.part("Results"), await fromDiameters.part("Results")];
  for (const title of ["A0", "Lambda", "Fall rate"]) expectNear(column(a, title), column(b, title), { relative: 1e-6 });
  fromDiameters.fill("Dimensions", { gap: 0.7 });
  expect(await fromDiameters.answer()).toMatch(/Leave the others blank/);
});

test("a second job shares the standards, adds those it lacks below them, and an empty one picks none by itself", () => {
  const first = new JobSheets("gauge");
  const existing = {
    sheets: first.sheets.map(({ name }) => name),
    names: first.sheets.flatMap(({ names = [] }) => names.map(({ name }) => name)),
    standards: first.standards,
  };
  const plan = (id, filling) =>
    planTemplate(
      TEMPLATES.find((template) => template.id === id),
      filling,
      existing,
    ).sheets;
  expect(plan("gauge", "example").map(({ name, content }) => [name, content.names?.[0].name])).toEqual([
    ["Gauge calibration 2", "Gauge_inputs_2"],
    ["Gauge calibration 2 results", undefined],
  ]);
  const [, , added] = plan("transmitter", "example");
  expect(added.isNew).toBe(false);
  expect(Math.min(...added.content.blocks.map(({ row }) => row))).toBeGreaterThanOrEqual(first.standards.values.length);
  const texts = plan("cross-float", "empty")[0].content.blocks.flatMap(({ values }) => values?.flat() ?? []);
  expect(texts.filter((text) => /^Example|^Balance 1/.test(text))).toEqual([]);
});

test("a standard goes into any function by its name", async () => {
  const standards = withBalance(new JobSheets("generated-pressure", "empty")).cells("Standards");
  expect(await pb("STANDARDS", standards, "Balance, Site")).toEqual([["Site 1"], ["Balance 1"]]);
  const [balance, site] = [await pb("SECTION", standards, "balance 1"), await pb("SECTION", standards, "Site 1")];
  expect(await pb("PRESSURE", balance, 10, site)).toEqual(await pb("PRESSURE", BALANCE, 10, [["g", 9.81]]));
});
