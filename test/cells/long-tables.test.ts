// Long tables share objects from cell to cell, and are put together from pieces. No row may show anything of another.
import { pb } from "../../scripts/formulas";
import { calibrateGauge } from "../../src/gauge/series";
import { expectNear } from "../support/expect";

const COUNTS = [999, 1000, 1001, 2503];
const rowsOf = (count, row) => Array.from({ length: count }, (_, k) => row(k + 1));

test.each(COUNTS)("%i values with blanks, text and numbers among them stay in line", async (count) => {
  const isBlank = (k) => k % 7 < 2;
  const values = rowsOf(count, (k) => [isBlank(k) ? "" : k % 5 ? k : `${k} kPa`, 2 * k]);
  expect(await pb("CONVERT", values, "kPa", "Pa")).toEqual(rowsOf(count, (k) => [isBlank(k) ? "" : 1e3 * k, 2e3 * k]));
});

test.each(COUNTS)("each of a gauge's %i points has its own mean and hysteresis", async (count) => {
  const readings = [
    ["reference / Pa", "rising", "falling"],
    ...rowsOf(count, (k) => [k, k + 0.25, k + 0.25 + (k % 3)]),
  ];
  const settings = [
    ["resolution", "0.25 Pa"],
    ["reference uncertainty", "50 ppm"],
  ];
  const [, ...rows] = await pb("GAUGE", readings, settings);
  expect(rows.map((row) => row.slice(0, 6))).toEqual(
    rowsOf(count, (k) => [k, k + 0.25 + (k % 3) / 2, 0.25 + (k % 3) / 2, "", "", k % 3]),
  );
});

test("the library's points are objects of their own", () => {
  const setup = { resolutionWidth: 1, reproducibility: 0, leastUncertainty: 0, leastErrorSpan: 0 };
  const points = calibrateGauge([10, 20], [{ rising: [11, 23] }], setup);
  expect(points.map(({ deviation }) => deviation)).toEqual([1, 3]);
});

test("a weight that is named like a trim or a list is found in any spelling", async () => {
  const set = [
    ["weight", "mass / kg"],
    ["500 g", 0.5001],
    ["Piston + Bell", 0.2],
  ];
  const [, ...rows] = await pb("MASS", set, [["500G"], ["piston+bell"], ["400 g"]]);
  expectNear(
    rows.map((row) => row[1]),
    [0.5001, 0.2, 0.4],
    { absolute: 1e-12 },
  );
});
