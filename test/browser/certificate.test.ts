import axe from "axe-core";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pb } from "../../scripts/formulas";
import { valuesIn } from "../../src/workbook/content";
import { findName } from "../../src/workbook/names";
import { browserForTests, paneOf } from "../support/browser";
import { exampleJob, readPdf } from "../support/certificates";
import { ROOT } from "../support/command";

const browser = browserForTests();

async function openPanel(title, options) {
  const { page, excel } = await browser.openExcel(options);
  const pane = paneOf(page);
  await pane.insert(title);
  await pane.view.locator("summary", { hasText: /^Certificate$/ }).click();
  await pane.sees("No. SYNTHETIC-001");
  return { page, excel, pane };
}

async function saved(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), paneOf(page).press(button)]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

/** Types from the second column on, beside the first cell of that text. */
function typeBeside(sheet, name, ...values) {
  sheet.paste(`B${sheet.values.findIndex((row) => row?.[0] === name) + 1}`, [values]);
}

test("one laboratory certifies a balance, and another gets its pressure and uncertainty from the DCC", async () => {
  const a = await openPanel("Cross-float");
  const [dcc, pdf] = [await saved(a.page, "Save DCC"), await saved(a.page, "Save PDF")];
  expect([dcc.name, pdf.name]).toEqual(["certificate-SYNTHETIC-001.xml", "certificate-SYNTHETIC-001.pdf"]);
  const { pages, attachment } = readPdf(pdf.bytes);
  expect(attachment).toBe(String(dcc.bytes));
  const weights = await a.page
    .locator(".paper table", { hasText: "Total pressure" })
    .locator("tbody tr")
    .allInnerTexts();
  const rows = weights.map((row) => row.split("\t"));
  const [total, expanded] = rows.at(-1).slice(6, 8);
  expect(pages.join()).toContain(`${total} ${expanded}`);

  const { page, excel } = await browser.openExcel();
  const pane = paneOf(page);
  await pane.insert("Generated pressure");
  await pane.tab("Start");
  await page
    .getByLabel("Digital calibration certificates")
    .setInputFiles({ name: dcc.name, mimeType: "text/xml", buffer: dcc.bytes });
  await pane.fill("Name of the balance", "From A");
  await pane.press("Add to the standards");
  await pane.sees(/Added/);
  // The conditions for which the certificate states its pressures.
  const sheet = excel.sheet("Generated pressure");
  typeBeside(sheet, "balance", "From A");
  typeBeside(sheet, "mass set", null);
  const first = sheet.values.findIndex((row) => row?.[0] === "temperature") + 1;
  sheet.paste(`A${first}`, [["mass density", 7900, "kg/m3", null, null], ...Array(4).fill(Array(5).fill(null))]);
  const load = rows.reduce((sum, row) => sum + Number(row[1]), 0);
  sheet.paste(`A${sheet.values.findIndex((row) => row?.[0] === "load") + 2}`, [
    [`${load.toFixed(7)} kg`],
    [null],
    [null],
  ]);
  await pane.tab("Job");
  expect(await pane.sees(/^23.99\d+ kg|^Not calculated. ./)).toMatch(/p = \(48\.008\d ± 0\.0010\) MPa/);

  const cells = ["Pressure_inputs", "Standards"].map((name) => findName(excel.sheets, name));
  const [inputs, standards] = cells.map((area) => valuesIn(excel.sheet(area.sheet), area));
  const [, [, pressure, uncertainty]] = await pb("JOB", "generated-pressure", inputs, standards, "Pressures");
  expect(Math.abs(pressure - total)).toBeLessThan(1e-5);
  const own = exampleJob("cross-float");
  const [header, ...points] = await pb("JOB", own.job, own.inputs, own.standards, "Points");
  expect(uncertainty / points.at(-1)[header.indexOf("U(p) / MPa")]).toBeCloseTo(1, 1.7);
});

test("the preview follows the cells, and an issued sheet tells when it is stale or was edited", async () => {
  const { page, excel, pane } = await openPanel("Gauge calibration", { colorScheme: "dark" });
  const inputs = excel.sheet("Gauge calibration");
  typeBeside(inputs, "signatory", null);
  await pane.sees("Not given: Authorised by.");
  await page.evaluate(axe.source);
  await pane.shot("certificate-draft");
  expect((await page.evaluate(() => window.axe.run())).violations).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

  typeBeside(inputs, "signatory", "Deputy head");
  await page.locator(".certificate input[type=file]").setInputFiles(join(ROOT, "taskpane/assets/icon-80.png"));
  await page.getByRole("img", { name: "Logo" }).waitFor();
  expect((await saved(page, "Save PDF")).bytes.includes("/Subtype /Image")).toBe(true);
  await pane.press("Write sheet");
  await pane.sees("Written to the sheet Certificate.");
  await pane.shot("certificate");
  const sheet = excel.sheet("Certificate");
  expect(sheet.formulas).toEqual([]);
  expect(sheet.values.flat()).toEqual(expect.arrayContaining(["Deputy head", "2026-03-09", "2.00"]));

  const status = async () => (await excel.calculate(), excel.sheet("Certificate record").get("B1")[0][0]);
  for (const blank of [0, "", null]) {
    excel.blank = blank;
    expect(await status()).toBe("current");
  }
  typeBeside(inputs, "resolution", 0.002);
  expect(await status()).toBe("stale: [Gauge], row 3 (resolution) changed from 0.001 to 0.002");
  typeBeside(inputs, "resolution", 0.001);
  sheet.set("A2", [["Another street"]]);
  expect(await status()).toMatch(
    /^edited: the certificate's sheet says "Another street" where it said "1 Example Street"/,
  );
});
