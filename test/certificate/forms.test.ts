import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pb } from "../../scripts/formulas";
import { writeDcc } from "../../src/certificate/dcc";
import { layOut } from "../../src/certificate/layout";
import { logoOf, logoSheet, readLogo } from "../../src/certificate/logo";
import { writePdf } from "../../src/certificate/pdf";
import { certificateSheet, linesIn } from "../../src/certificate/sheet";
import { sheetFileOf } from "../../files/book";
import { descendants, parseXml, textAt } from "../../src/dcc/xml";
import { CERTIFIED_JOBS } from "../../src/jobs/certified";
import { certificateOf, exampleJob, LONG_ADDRESS, longGauge, paste, readPdf, type } from "../support/certificates";
import { ROOT } from "../support/command";

const sheetText = (certificate) => linesIn(certificateSheet(certificate).values).join("\n");
const tablesOf = (certificate) => layOut(certificate).elements.flatMap(({ table }) => table ?? []);
const partOf = ({ job, inputs, standards }, part) => pb("JOB", job, inputs, standards, part);
const NUMBER = /^−?\d+(\.\d+)?$/;
/** A number's digits, whatever its power of ten. */
const digits = (text) => text.replace(/e.*|\D/g, "").replace(/^0+/, "");

test.each(Object.keys(CERTIFIED_JOBS))(
  "the example of %s is no draft, and its forms have the same digits",
  async (job) => {
    const certificate = certificateOf(job);
    expect(certificate.draft).toEqual([]);
    const [sheet, xml, pdf] = [sheetText(certificate), writeDcc(certificate), readPdf(await writePdf(certificate))];
    expect(pdf.attachment).toBe(xml);
    for (const text of [sheet, xml, pdf.pages.join()]) expect(text).toContain("Synthetic example");
    pdf.pages.forEach((page, i) => expect(page).toContain(`No. SYNTHETIC-001 Page ${i + 1} of ${pdf.pages.length}`));

    const inXml = new Set(xml.match(/[-\d.]+(e[-+]?\d+)?/g).map(digits));
    const rows = tablesOf(certificate)
      .filter(({ header }) => header[0] !== "Quantities")
      .flatMap((table) => table.rows);
    const numbers = rows.flat().filter((cell) => NUMBER.test(cell));
    expect(numbers.length).toBeGreaterThan(40);
    expect(numbers.filter((cell) => !inXml.has(digits(cell)))).toEqual([]);
    for (const row of rows.filter((cells) => cells.every((cell) => NUMBER.test(cell)))) {
      expect(sheet).toContain(row.join(" | "));
      expect(pdf.pages.join(" ")).toContain(row.join(" "));
    }
  },
);

test("a tolerance is not rounded to the place of a large U", () => {
  const certificate = certificateOf("gauge", {}, ({ inputs }) => {
    type(inputs, "Setup", { reference: null, "reference mass set": null, unit: "bar" });
    type(inputs, "Conditions", { height: null });
    type(inputs, "Gauge", { "range high": 100, tolerance: "0.25 % of span", "reference uncertainty": "0.02 bar" });
    paste(inputs, "Readings", [
      ["reference", "rising", "falling"],
      [0, 0, 0],
      [60, 60, 66],
      [100, 100, 100],
    ]);
  });
  // U = 2 × 6/√12 = 3.5
  expect(sheetText(certificate)).toContain("60.0 | 63.0 | 3.0 | 3.5 | 2.00 | ±0.25 | fail");
});

test("a gauge's deviations and verdicts are those worked by hand", () => {
  const certificate = certificateOf("gauge", { "other standard": "Controller; C-1; 2027-01-31" }, ({ inputs }) => {
    type(inputs, "Setup", { reference: null, "reference mass set": null, unit: "bar" });
    type(inputs, "Conditions", { height: null });
    type(inputs, "Gauge", {
      "range high": 10,
      resolution: 0.01,
      tolerance: "0.5 % of span",
      "decision rule": "guarded",
      "reference uncertainty": "0.02 bar",
    });
    paste(inputs, "Readings", [
      ["reference", "rising", "falling"],
      [0, 0, 0],
      [5, 5.02, 5.02],
      [10, 10.04, 10.04],
    ]);
  });
  // U = 2 √(0.01² + 0.01²/12) = 0.0208, so the guarded limit is 0.029.
  const [, table] = tablesOf(certificate);
  expect(table.rows.slice(1)).toEqual([
    ["5.000", "5.020", "0.020", "0.021", "2.00", "±0.050", "pass"],
    ["10.000", "10.040", "0.040", "0.021", "2.00", "±0.050", "fail"],
  ]);
  expect(sheetText(certificate)).toMatch(
    /table: fail\. Points that pass: 2 of 3\.[^]*Decision rule: binary, with the guard band w = U/,
  );
  const xml = parseXml(writeDcc(certificate));
  const deviation = descendants(xml, "quantity").find(
    ({ attributes }) => attributes.refType === "basic_measurementError",
  );
  expect(textAt(deviation, "realListXMLList", "valueXMLList").split(" ").map(Number)).toEqual([0, 2000, 4000]);
  expect(textAt(deviation, "realListXMLList", "unitXMLList")).toBe("\\pascal");
  expect(descendants(deviation, "conformityXMLList")[0].text).toBe("pass pass fail");
});

test("a cross-float's area and weights are those of its sheet", async () => {
  const [, area, , weights] = tablesOf(certificateOf("cross-float"));
  const call = exampleJob("cross-float");
  expect((await partOf(call, "answer"))[0][0]).toContain(`(${area.rows[0][1]} ± ${area.rows[0][2]}) mm²`);
  const [, ...all] = await partOf(call, "Pressure of each weight");
  expect(weights.rows).toHaveLength(all.length);
  weights.rows.forEach(([name, , , , , , total, expanded], i) => {
    expect(name).toBe(all[i][0]);
    expect(Math.abs(total - all[i][4])).toBeLessThan(expanded / 20);
    expect(Math.abs(expanded / all[i][5] - 1)).toBeLessThan(0.05);
  });
});

test("a controlled-clearance balance under vacuum has its jacket and its residual pressure stated", () => {
  const certificate = certificateOf("cross-float", {}, ({ inputs }) => {
    type(inputs, "Conditions", { mode: "absolute", "residual pressure": "0.5 Pa" });
    type(inputs, "Test balance", { "jacket coefficient": "3e-6 1/MPa", "jacket pressure": "10 MPa" });
  });
  expect(sheetText(certificate).replaceAll("\u00a0", " ")).toMatch(
    /above the piston \| 0.500 Pa\n[^]*Jacket pressure pj \| 10.00 MPa[^]*\(1 − d·pj\)[^]*Jacket coefficient d \| 3 \| 10⁻⁶ MPa⁻¹/,
  );
});

test("a transmitter has its results as found and as left, in the language's words and decimal mark", () => {
  const certificate = certificateOf("transmitter", { language: "Deutsch" });
  expect(sheetText(certificate)).toMatch(
    /Kalibrierschein[^]*vor der Justierung[^]*\| 8,0198 \|[^]*nach der Justierung/,
  );
  const xml = parseXml(writeDcc(certificate));
  expect([...new Set(descendants(xml, "status").map(({ text }) => text))]).toEqual([
    "beforeAdjustment",
    "afterAdjustment",
  ]);
  expect(new Set(descendants(xml, "content").map(({ attributes }) => attributes.lang))).toEqual(new Set(["de"]));
});

describe("a draft", () => {
  const due = (date) => (call) => type(call.standards, "Balance", { due: date });
  const setCell = (rows, name, column, value) => (rows.find((row) => row[0] === name)[column] = value);

  test.each([
    ["gauge", { signatory: null, number: null }, undefined, "Not given: Number, Authorised by."],
    ["gauge", {}, due("2026-03-08"), "The standard “Example balance” was due on 2026-03-08, before the work ended."],
    [
      "gauge",
      { "last date": "2026-03-11" },
      due(46091),
      "The standard “Example balance” was due on 2026-03-10, before the work ended.",
    ],
    ["gauge", {}, due(null), "The standard “Example balance” has no due date."],
    [
      "gauge",
      { "other standard": "Meter; ; 2030-01-01" },
      undefined,
      "The standard “Meter” has no certificate number.",
    ],
    [
      "gauge",
      {},
      ({ inputs }) => setCell(inputs, "piston, carrier, 5-7", 5, null),
      "The results are provisional, since readings are missing.",
    ],
    [
      "cross-float",
      {},
      ({ standards }) => setCell(standards, "A0", 3, null),
      "No uncertainty is counted for the reference's A0.",
    ],
    [
      "v1600",
      {},
      ({ inputs }) =>
        inputs.splice(
          inputs.findIndex(([load]) => load === 0.6),
          3,
        ),
      "No uncertainty is counted for the scatter, which one reading cannot show.",
    ],
  ])("of %s with %j says why (%#)", (job, details, change, reason) => {
    expect(certificateOf(job, details, change).draft).toEqual([reason]);
  });

  test("is not made by a standard that is due on the last day of the work", () => {
    expect(certificateOf("gauge", {}, due("2026-03-09")).draft).toEqual([]);
  });

  test("of 60 points and long addresses is marked on every page, and loses no row", async () => {
    const certificate = certificateOf("gauge", { "customer address": LONG_ADDRESS, issued: null }, longGauge);
    const bytes = await writePdf(certificate);
    const { pages } = readPdf(bytes);
    expect(pages.length).toBeGreaterThan(5);
    expect(Buffer.from(bytes).toString("latin1")).toContain("/MediaBox [0 0 612 792]");
    for (const page of pages) expect(page).toContain("DRAFT · Calibration certificate No. SYNTHETIC-001");
    expect(pages[0]).toContain("Not given: Date of issue.");
    for (const row of tablesOf(certificate).flatMap(({ rows }) => rows))
      expect(pages.join(" ")).toContain(row.join(" "));
    const marks = certificateSheet(certificate).values.flatMap((row, i) => (/DRAFT/.test(row.join()) ? [i] : []));
    expect(Math.max(...marks.map((row, i) => row - (marks[i - 1] ?? 0)))).toBeLessThanOrEqual(46);
    expect(writeDcc(certificate)).toMatch(/refType="crossfloat_draft"[^]*Not given: Date of issue/);
  });
});

test.each([
  [{ date: "03/04/2026" }, /Certificate, row \d+ \(date\): "03\/04\/2026" is no clear date/],
  [{ issued: "2026-03-01" }, /\(issued\): 2026-03-01 is before "date"/],
  [{ language: "Klingon" }, /\(language\).*English, German, French, Spanish/],
  [{ "customer country": "France" }, /no code of two letters/],
  [{ "ambient temperature": 21 }, /write 21 with its unit/],
  [{ custommer: "A" }, /Did you mean "customer"/],
  [{ number: "1".repeat(61) }, /more than 60 characters/],
])("%j is refused", (details, message) => expect(() => certificateOf("gauge", details)).toThrow(message));

test("users' text stays text in each form", async () => {
  const text = '=A1 <b>&amp;</b> "$&" {0} ]]> Ωж';
  const certificate = certificateOf("gauge", { customer: text, number: "<1>&{1}", "remark 2": "A second remark" });
  expect(textAt(parseXml(writeDcc(certificate)), "administrativeData", "customer", "name", "content")).toBe(text);
  const { pages } = readPdf(await writePdf(certificate));
  expect(pages[0]).toContain(text);
  expect(pages[0]).toContain("No. <1>&{1}");
  const sheet = sheetFileOf("Certificate", certificateSheet(certificate));
  expect(sheet.formulas).toEqual([]);
  expect(sheet.values.flat()).toEqual(expect.arrayContaining([text, "A second remark"]));
});

test("a character that the font lacks, or that XML cannot hold, is named", async () => {
  const certificate = certificateOf("gauge", { customer: "計量 Ltd" });
  await expect(writePdf(certificate)).rejects.toThrow(/lacks 計 \(U\+8A08\), 量 \(U\+91CF\)/);
  expect(writeDcc(certificate)).toContain("計量 Ltd");
  expect(() => writeDcc(certificateOf("gauge", { customer: "A\u0007B" }))).toThrow(/control character U\+0007/);
});

test("a plot's place is marked on the sheet, which has none", () => {
  const certificate = certificateOf("lne-200");
  const plots = layOut(certificate).elements.flatMap(({ plot }) => plot?.title ?? []);
  expect(plots).toHaveLength(5);
  expect([...sheetText(certificate).matchAll(/The PDF has the figure “(.+)”/g)].map(([, title]) => title)).toEqual(
    plots,
  );
  // The pressure falls along the 40 mm of the gap from the line's to nothing, and the unloaded gap is the design's.
  const { rows } = tablesOf(certificate).find(({ header }) => header[0] === "z");
  expect([rows[0], rows.at(-1)].map(([z, p, , unloaded]) => [z, p, unloaded])).toEqual([
    ["0.00", "200.0", "0.540"],
    ["40.00", "0.0", "0.540"],
  ]);
});

test("each column of a transmitter's tables has one number of decimals, and its unit apart from its name", () => {
  const [, ...tables] = tablesOf(certificateOf("transmitter"));
  expect(certificateSheet(certificateOf("transmitter")).values[0]).toHaveLength(20);
  expect(tables[0].units).toEqual(["bar", "mA", "%", "bar", "bar", "", "bar", ""]);
  for (const { header, rows } of tables)
    header.forEach((_, j) => expect(new Set(rows.map((row) => row[j].split(".")[1]?.length)).size).toBe(1));
});

test("text of more than a page is printed to its end", async () => {
  const remarks = [1, 2, 3, 4].map((i) => [`remark ${i}`, `${"Some words. ".repeat(160)}End${i}.`]);
  const standard = `${"Line\n".repeat(90)}End5.; C-1; 2030-01-01`;
  const certificate = certificateOf("gauge", { ...Object.fromEntries(remarks), "other standard": standard });
  const { pages } = readPdf(await writePdf(certificate));
  expect(pages.join().match(/End\d/g).sort()).toEqual(["End1", "End2", "End3", "End4", "End5"]);
});

test("a logo is kept in cells and printed, unless it is hidden", async () => {
  const bytes = readFileSync(join(ROOT, "taskpane/assets/icon-80.png"));
  const logo = readLogo([sheetFileOf("Logo", logoSheet(logoOf(bytes), 40))]);
  expect(logo).toBe(`data:image/png;base64,${bytes.toString("base64")}`);
  const hasImage = async (certificate) => Buffer.from(await writePdf(certificate, logo)).includes("/Subtype /Image");
  expect(await hasImage(certificateOf("gauge"))).toBe(true);
  expect(
    await hasImage(certificateOf("gauge", {}, ({ standards }) => type(standards, "Laboratory", { logo: "hidden" }))),
  ).toBe(false);
});
