// `crossfloat certificate`, and `crossfloat check` on an issued sheet.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { sheetFileOf } from "../../files/book";
import { writeXlsx } from "../../files/xlsx";
import { templateBook } from "../../scripts/template-book";
import { certificateSheet } from "../../src/certificate/sheet";
import { TEMPLATES } from "../../src/jobs/list";
import { certificateRun } from "../../src/runs/certificate-run";
import { writeRun } from "../../src/runs/format";
import { runBlocks } from "../../src/runs/sheet";
import { runStatus } from "../../src/runs/status";
import { findName } from "../../src/workbook/names";
import { exampleJob, readPdf, type } from "../support/certificates";
import { crossfloat, scratchFile, scratchFolder } from "../support/command";

const bookOf = (id) => templateBook(TEMPLATES.find((template) => template.id === id));
const save = async (sheets) => scratchFile("book.xlsx", await writeXlsx(sheets, new Date(0)));
const rowOf = (sheet, name) => sheet.values.find((row) => row?.[0] === name);

test("it writes a workbook's PDF and DCC, and replaces no file unasked", async () => {
  const [book, folder] = [await save(bookOf("cross-float")), scratchFolder()];
  const [pdf, dcc] = ["a.pdf", "a.xml"].map((name) => join(folder, name));
  expect(crossfloat("certificate", book, "--pdf", pdf, "--dcc", dcc)).toEqual({
    status: 0,
    stdout: `Calibration certificate SYNTHETIC-001: wrote ${dcc} and ${pdf}.\n`,
    stderr: expect.stringMatching(/^The sheet has notes.*\n {2}The height is 0 or blank/),
  });
  expect(readPdf(readFileSync(pdf)).attachment).toBe(readFileSync(dcc, "utf8"));
  expect(crossfloat("certificate", book, "--dcc", dcc)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--force"),
  });
  expect(crossfloat("certificate", book, "--dcc", book, "--force").stderr).toMatch(/must be different files/);
});

test("it reads a job's inputs through a reference to a spill", async () => {
  const book = bookOf("gauge");
  const area = findName(book, "Standards");
  book.find(({ name }) => name === area.sheet).formulas.push({ ...area, formula: "=Elsewhere" });
  for (const cell of book.flatMap(({ formulas }) => formulas))
    cell.formula = cell.formula.replace(",Standards,", ",Standards!A1#,");
  const dcc = join(scratchFolder(), "a.xml");
  expect(crossfloat("certificate", await save(book), "--dcc", dcc)).toMatchObject({ status: 0 });
  expect(readFileSync(dcc, "utf8")).toContain("digitalCalibrationCertificate");
});

test("--sheet chooses among jobs, a draft is told, and a refusal writes nothing", async () => {
  const [gauge, design] = [bookOf("gauge"), bookOf("custom-design").slice(0, 2)];
  rowOf(gauge[0], "signatory")[1] = null;
  rowOf(design[0], "customer")[1] = "計量";
  const [book, folder] = [await save([...gauge, ...design]), scratchFolder()];
  const [pdf, dcc] = ["a.pdf", "a.xml"].map((name) => join(folder, name));
  expect(crossfloat("certificate", book, "--dcc", dcc).stderr).toMatch(
    /"Gauge calibration", "Custom design". Choose one with --sheet/,
  );
  const refused = crossfloat("certificate", book, "--dcc", dcc, "--pdf", pdf, "--sheet", "custom design");
  expect([refused.status, refused.stderr, existsSync(dcc)]).toEqual([
    1,
    expect.stringContaining("font lacks 計"),
    false,
  ]);
  expect(crossfloat("certificate", book, "--dcc", dcc, "--sheet", "Gauge calibration")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^It is marked as a draft:\n {2}Not given: Authorised by.\nThe sheet has notes/),
  });
  expect(crossfloat("certificate", await save(bookOf("loading")), "--pdf", pdf).stderr).toMatch(
    /"loading" has no certificate/,
  );
});

describe("an issued sheet", () => {
  const { certificate, run } = certificateRun(exampleJob("gauge"));
  const record = writeRun({ run, date: "2026-03-12T09:00:00Z" });

  test("is recomputed by `crossfloat check` from its record alone, and fails once edited", async () => {
    const links = { record: "Gauge_inputs", at: "Standards", table: "Certificate!A1:V200" };
    const sheet = sheetFileOf("Certificate", certificateSheet(certificate));
    const blocks = runBlocks(record, { sheet: "Record", row: 0, column: 0, rows: 1, columns: 1 }, links);
    const sheets = [...bookOf("gauge"), sheet, sheetFileOf("Record", { blocks })];
    const check = async () => crossfloat("check", await save(sheets));
    expect(await check()).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/certificate, current\n {2}recomputed, and it agrees/),
    });
    const row = sheet.values.find((cells) => cells.includes("2.00"));
    row[row.indexOf("2.00")] = "1.00";
    expect(await check()).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/certificate, edited: the certificate's sheet says/),
    });
  });

  test.each([
    [
      ({ standards }) => type(standards, "Balance", { A0: 9.8052 }),
      /^stale: \[Balance\] Example balance, row \d+ \(A0\) changed from 9.80517 to 9.8052$/,
    ],
    [
      ({ standards }) => type(standards, "Laboratory", { phone: "1" }),
      /^stale: \[Laboratory\].*\(phone\) changed from nothing to "1"/,
    ],
    [({ inputs }) => inputs.push(inputs.at(-1)), /^stale: \[Readings\] changed from 7 to 8 rows/],
    [({ inputs }) => inputs.splice(3, 0, []), /^current$/],
    [({ standards }) => standards.push(["[Site]", "Elsewhere"], ["gravity", 9.8]), /^current$/],
  ])("after %s is %s", (change, status) => {
    const call = exampleJob("gauge");
    change(call);
    expect(runStatus({ cells: record, inputs: { record: call.inputs, at: call.standards } }).text).toMatch(status);
  });

  test("that was deleted is no longer current", () => {
    expect(runStatus({ cells: record, inputs: { table: "#REF!" } }).text).toMatch(/^edited: .* is gone/);
  });
});
