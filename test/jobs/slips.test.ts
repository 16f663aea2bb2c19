// Honest slips on a job's sheet: each is named, on the sheet or on the certificate.
import { column, entry, pb } from "../../scripts/formulas";
import { jobCertificate } from "../../src/jobs/certificates";
import { expectNear } from "../support/expect";
import { JobSheets } from "../support/job-sheets";

const said = async (job) => (await job.answer()).replace(/\s+/g, " ");
const certificateOf = (job) => jobCertificate(job.call());
const conditionOf = (job, name) => certificateOf(job).conditions.filter((one) => one.name === name);
const rowIn = (job, title, index) => job.inputs.values[job.rowOf(title) + 2 + index];
const insertBelow = (job, title, name, row) => {
  job.inputs.values.splice(job.rowOf(title, name) + 1, 0, row);
  return job;
};

describe("a cross-float", () => {
  test.each([0, 2, 5])("names point %i if its trim is wrong, and none otherwise", async (index) => {
    const job = new JobSheets("cross-float");
    expect(await said(job)).not.toMatch(/Point \d/);
    rowIn(job, "Readings", index)[4] += 3;
    expect(await said(job)).toMatch(new RegExp(`Point ${index + 1}, at [\\d.]+ MPa, lies \\d+ ppm from`));
  });

  test("is a draft with a point that is grossly out, and refuses one with a weight left off", async () => {
    const job = new JobSheets("cross-float");
    rowIn(job, "Readings", 2)[4] += 3;
    expect(certificateOf(job).draft).toEqual([expect.stringMatching(/^Point 3 lies 2\d0 ppm/)]);
    rowIn(job, "Readings", 2)[3] = "piston, 1";
    expect(await said(job)).toMatch(
      /^Not calculated. Readings, row \d+: its area is 2\.\d+ mm², and the median of all is 4\.90/,
    );
  });

  test("says that a blank height is 0, and certifies it", async () => {
    const job = new JobSheets("cross-float").fill("Conditions", { height: null });
    expect(await said(job)).toMatch(/height is 0 or blank/);
    expect(conditionOf(job, "Reference above the item")[0].values).toEqual([{ count: 0, place: 0 }]);
    expect(await said(job.fill("Conditions", { height: 5 }))).not.toMatch(/height is 0/);
  });

  test("states the medium once, in the user's words", () => {
    const job = insertBelow(new JobSheets("cross-float"), "Certificate", "signatory", ["medium", "Our sebacate"]);
    expect(conditionOf(job, "Pressure medium")).toEqual([{ name: "Pressure medium", text: "Our sebacate" }]);
  });
});

describe("a gauge or a transmitter", () => {
  test("names a point with a mistyped reading, and one with a missing reading", async () => {
    const job = new JobSheets("transmitter");
    expect(await said(job)).not.toMatch(/point \d/);
    rowIn(job, "Readings", 7)[3] -= 0.09;
    rowIn(job, "Readings", 1)[5] = null;
    expect(await said(job)).toMatch(/missing at point 2 as found,.*far more at point 3 as left, 8 bar/);
  });

  test("names a point whose reference is wrong, although its series agree", async () => {
    const job = new JobSheets("transmitter");
    rowIn(job, "Readings", 7)[1] -= 1;
    expect(await said(job)).toMatch(/deviation is far larger at point 3 as left, 7 bar/);
    rowIn(job, "Readings", 8)[1] -= 1;
    expect((await said(job)).match(/far larger at point \d/g)).toHaveLength(2);
    rowIn(job, "Readings", 8)[1] += 1;
    rowIn(job, "Readings", 6)[3] -= 0.3;
    expect(await said(job)).toMatch(/far more at point 2 as left.*far larger at point 3 as left/);
  });

  test("is a draft while its meter has no uncertainty or no name", async () => {
    expect(certificateOf(new JobSheets("transmitter")).draft).toEqual([]);
    const job = new JobSheets("transmitter").fill("Transmitter", { "output uncertainty": null });
    expect(await said(job)).toMatch(/meter has no "output uncertainty"/);
    expect(certificateOf(job).draft).toEqual(["No uncertainty is counted for the meter."]);
    const unnamed = new JobSheets("transmitter").fill("Certificate", { "other standard": null });
    expect(certificateOf(unnamed).draft).toEqual([expect.stringMatching(/^The meter/)]);
  });

  test("against typed pressures, its meter alone is not enough", () => {
    const job = new JobSheets("transmitter").fill("Setup", { reference: null });
    job.fill("Transmitter", { "reference uncertainty": "0.01 %" });
    expect(certificateOf(job).draft[0]).toMatch(/gave the reference pressures/);
    insertBelow(job, "Certificate", "signatory", ["other standard", "Controller; C-1; 2099-01-01"]);
    expect(certificateOf(job).draft).toEqual([]);
  });

  test("a blank resolution is asked for by the name of its row", async () => {
    const job = new JobSheets("transmitter").fill("Transmitter", { "output resolution": null });
    expect(await said(job)).toMatch(/"output resolution" is missing. Fill in its row/);
  });

  test("its certificate has the resolution, the height and the medium", () => {
    const job = new JobSheets("gauge");
    expect(conditionOf(job, "Resolution")[0].values).toEqual([{ count: 1, place: -3 }]);
    expect(conditionOf(job, "Reference above the item")[0].values).toEqual([{ count: 1200, place: -1 }]);
    expect(conditionOf(job, "Pressure medium")[0].text).toBe("DEHS");
  });
});

describe("a force-pressure balance", () => {
  test("warns of an indicator that is not zeroed, and of a pressure beyond its cross-float", async () => {
    const job = new JobSheets("force-pressure-balance").fill("Transducer", { resolution: [1e-6, "mV/V"] });
    expect(await said(job)).not.toMatch(/Not calculated|zero|extrapolated/);
    for (let i = 0; i < 12; i++) {
      const row = rowIn(job, "Transducer readings", i);
      row.forEach((cell, j) => j > 0 && cell !== null && (row[j] += 0.001));
    }
    job.type("Responses", [[2]]);
    expect(await said(job)).toMatch(/reads 0\.001 mV\/V with no force.*are extrapolated/);
  });

  test("is a draft until its weights and its verification's reference are named", () => {
    const job = new JobSheets("force-pressure-balance");
    expect(certificateOf(job).draft).toEqual([]);
    expect(certificateOf(job.fill("Certificate", { "other standard": null })).draft).toHaveLength(2);
  });
});

test.each(["gauge", "generated-pressure", "loading", "v1600"])("%s says that a blank height is 0", async (id) => {
  const job = new JobSheets(id);
  expect(await said(job.fill("Conditions", { height: 5 }))).not.toMatch(/height is 0/);
  expect(await said(job.fill("Conditions", { height: null }))).toMatch(/height is 0 or blank/);
});

test("a V1600's certificate says that its loads are conventional masses if their heading does", () => {
  const job = new JobSheets("v1600");
  rowIn(job, "Cross-float readings", -1)[1] = "test load (conventional) / g";
  expect(conditionOf(job, "The item's loads")[0].text).toBe("conventional masses");
});

test("the density of a V1600's loads counts, and is certified", async () => {
  const job = new JobSheets("v1600");
  const area = async () => entry(await job.part("Device record"), "calibration area");
  const steel = await area();
  job.fill("Device", { "mass density": 2700 });
  // The example's air has 1.190 kg/m³.
  expectNear((await area()) / steel - 1, -1.19 * (1 / 2700 - 1 / 8000), { relative: 0.002 });
  expect(conditionOf(job, "Density of those loads")[0].values).toEqual([{ count: 2700, place: 0 }]);
});

test("a range of weights may run over letters", async () => {
  const set = [["weight", "mass / kg"], ...["A", "B", "C", "D"].map((name, i) => [name, 2 ** i])];
  expect(column(await pb("MASS", set, [["A-C"], ["b to d"]]), "True mass")).toEqual([7, 14]);
  await expect(pb("MASS", set, "C-A")).rejects.toThrow(/not a rising range/);
  await expect(pb("MASS", set, "C-E")).rejects.toThrow(/no weight named "E"/);
});

describe("a unit's sheet", () => {
  test.each(["gauge", "absolute"])(
    "with a gas in a taper, in %s mode, states the A0 that its lambda refers to",
    async (mode) => {
      const job = new JobSheets("measured-profile").fill("Assembly", { fluid: "nitrogen" }).coarse();
      insertBelow(job, "Assembly", "fluid", ["mode", mode]);
      job.type("Pressures", [[7], [0.5], [], [], []]);
      const taper = Array.from({ length: 21 }, (_, i) => [2 * i, 5, 5, ...Array(2).fill(5.0008 - 0.000015 * i)]);
      job.type("Profile", taper);
      const results = await job.part("Results");
      const [area, lambda] = ["Effective area", "Lambda"].map((title) => column(results, title)[0]);
      const stated = entry(await job.part("Budget of A0"), "Result");
      expectNear(stated * (1 + 7 * lambda), area, { relative: 1e-8 });
      const [{ value }] = certificateOf(job).results[0].parts[1].quantities;
      expectNear(value.count * 10 ** value.place, stated, { absolute: 0.5 * 10 ** value.place });
      expect(conditionOf(job, "Kind of pressure")).toEqual([{ name: "Kind of pressure", text: mode }]);
      const [, slip] = /change A0 by (\S+) ppm/.exec(await said(job));
      expect(certificateOf(job).method.description).toContain(`change A₀ by ${slip.replace("-", "−")}`);
      expect(await job.part("at")).toEqual([["pressure / MPa"], [7]]);
    },
  );

  test("keeps an A0 that was given, whatever the conicity", async () => {
    const job = insertBelow(new JobSheets("own-unit").coarse(), "Assembly", "design", ["conicity", 20, "nm/mm"]);
    expectNear(column(await job.part("Results"), "A0")[0], 19.6115, { relative: 1e-8 });
  });

  test("names the sheet's rows of a field that is given twice", async () => {
    const job = insertBelow(new JobSheets("own-unit"), "Assembly", "design", ["fluid limit", 123, "MPa"]);
    const [, row] = /given twice.*see Assembly, row (\d+)/.exec(await said(job));
    expect(job.inputs.values[row - 1].slice(0, 2)).toEqual(["fluid limit", 123]);
  });

  test("repeats that its oil's viscosity is extrapolated", async () => {
    const [, ...oil] = await new JobSheets("oil-data-sheet").part("Fluid record");
    const budget = await pb("BUDGET", "fall rate", [["design", "lne-200"], ["accuracy", 0.05], ...oil], "50 MPa");
    expect(`${budget}`).toMatch(/extrapolated from 40 and 100 °C/);
  });

  test.each([
    [23, true],
    [45, false],
  ])("says on its sheet, budget and report whether a data sheet is extrapolated to %i °C", async (celsius, is) => {
    const sheet = [
      ["viscosity at 40 °C", 22, "mm2/s"],
      ["viscosity at 100 °C", 4.3, "mm2/s"],
      ["density at 15 °C", 860, "kg/m3"],
      ["fluid expansion", 7e-4, "1/K"],
      ["viscosity coefficient", 0.018, "1/MPa"],
      ["bulk modulus", 1.5, "GPa"],
      ["fluid limit", 300, "MPa"],
      ["temperature", celsius, "°C"],
    ];
    const [, ...law] = await pb("OIL", sheet);
    for (const rows of [[["fluid", "custom"], ...sheet], law]) {
      const job = new JobSheets("custom-design").coarse().fill("Assembly", { fluid: null });
      for (const row of [...rows, ["viscosity factor", 1, null, "2 %"]]) insertBelow(job, "Assembly", "fluid", row);
      const [answer, { method }] = [await said(job), certificateOf(job)];
      expect(answer.match(/is extrapolated from 40/g) ?? []).toHaveLength(Number(is));
      expect(/at 23.°C is extrapolated/.test(method.description)).toBe(is);
      const budget = await pb("BUDGET", "fall rate", await job.part("assembly"), "50 MPa");
      expect(`${budget}`.match(/is extrapolated from 40/g) ?? []).toHaveLength(Number(is));
    }
  });
});

describe("a sheet of loading", () => {
  test("refuses a trim limit of 0 and a bare trim step", async () => {
    expect(await said(new JobSheets("loading").fill("Conditions", { "trim limit": 0 }))).toMatch(
      /^Not calculated. Conditions, row \d+: "trim limit" is missing its value/,
    );
    expect(await said(new JobSheets("loading").fill("Setup", { "trim step": 0.1 }))).toMatch(
      /row \d+: give the trim step with/,
    );
  });

  test("says why each target is out of reach", async () => {
    const job = new JobSheets("loading").type("Targets", [[5], [0.01], [30], [20], [10], [300]]);
    expect(await said(job)).toMatch(/2 of the targets cannot be reached. 10000 Pa is below .* 300 MPa is above/);
  });
});
