import { column, pb } from "../../scripts/formulas";
import { areaPlot } from "../../src/jobs/fpb/plots";
import { jobReport } from "../../src/jobs/sheets";
import { expectNear } from "../support/expect";
import { JobSheets } from "../support/job-sheets";

/** Without the later steps, which only take time here. */
function floated() {
  const sheets = new JobSheets("force-pressure-balance");
  return sheets.type("Verification readings", Array(9).fill([])).type("Responses", Array(3).fill([]));
}

test("the curve of a quadratic transducer meets it, with the machine's U", async () => {
  const responses = [0, 0.4, 0.8, 1.2, 1.6, 2, 0];
  const readings = [
    ["force", "X1", "X2", "X3", "X4", "X5", "X6"],
    ...responses.map((r) => [500 * r + 0.01 * r * r, ...Array(6).fill(r)]),
  ];
  const settings = [
    ["resolution", "1e-5 N"],
    ["machine uncertainty", "0.002 %"],
  ];
  const curve = await pb("FPB.CURVE", readings, settings, null, null, "kN");
  expectNear(column(curve, "Fitted force")[4], 1.00004, { relative: 1e-12 });
  expectNear(column(curve, "U(F)")[4], 2e-5, { relative: 1e-3 });
  const line = await pb("FPB.CURVE", readings, settings, null, 1);
  // The best line through the origin has the slope 500 + 0.01 ΣR³/ΣR².
  expectNear(column(line, "Interpolation error")[0], 100 * (500.004 / (500 + 0.004 * (225 / 55)) - 1), {
    relative: 1e-6,
  });
});

test("the sheet has figures 6 and 7 with error bars", async () => {
  const sheets = floated();
  const [response, error, area] = jobReport(sheets.call()).plots;
  const bars = ({ series }) => series[0].points.map(([, , bar]) => bar);
  const [errors, points] = [await sheets.part("Transducer"), await sheets.part("Points")];
  expect(bars(error)).toEqual(column(errors, "Expanded uncertainty"));
  expectNear(bars(response)[9], (bars(error)[9] * column(errors, "Force")[9]) / 100, { relative: 1e-12 });
  expect(bars(area)).toEqual(column(points, "U(A)"));
  const curve = area.series[1].points;
  const fitted = column(points, "Fitted area");
  expectNear([curve[0][1], curve.at(-1)[1]], [fitted[0], fitted.at(-1)], { relative: 1e-10 });
});

test("figure 7 has the mean of a pressure's repeats", () => {
  const points = [
    ["Pressure / MPa", "Effective area / mm2", "U(A) / mm2"],
    [10, 19, 1.5],
    [20, 20, 1.5],
    [10.01, 21, 1.5],
  ];
  const { series } = areaPlot(points, Object.entries({ A0: 20, lambda: 0, tare: 0 }));
  expectNear(series[0].points, [10.005, 20, 2.5, 20, 20, 1.5], { relative: 1e-12 });
});

test("the sheet takes its height by any of its names", async () => {
  const sheets = floated().fill("Floating element", { height: 300 });
  sheets.inputs.values[sheets.rowOf("Floating element", "height")][0] = "Height difference";
  sheets.inputs.values[sheets.rowOf("Floating element", "name")][0] = "Name";
  const [renamed, level] = [await sheets.part("Points"), await floated().part("Points")];
  // 0.3 m of DEHS at 6 MPa, less the air.
  expectNear(column(renamed, "Pressure")[0] - column(level, "Pressure")[0], 0.3e-6 * 9.809 * 916, { relative: 1e-3 });
});

test("an empty column of temperatures is asked for, in any case of its heading", async () => {
  const sheets = floated();
  const header = sheets.rowOf("Cross-float readings") + 1;
  for (let i = 0; i <= 8; i++) sheets.inputs.values[header + i][3] = i === 0 ? "Test Temperature / °C" : null;
  expect(await sheets.answer()).toMatch(/^Not calculated.*temperature/i);
});
