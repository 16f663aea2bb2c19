import { digitsOf } from "../../src/certificate/decimal";
import { measuredColumn, PURE } from "../../src/certificate/figures";
import { decimalIndents } from "../../src/certificate/widths";

function printed(...uncertainties) {
  const rows = uncertainties.map((expanded) => ({ value: 1.234567, expanded, k: 2 }));
  const { values, expanded } = measuredColumn("", PURE, rows);
  return values.map((value, i) => `${digitsOf(value)} ± ${digitsOf(expanded[i].size)}`);
}

test("a column shares its last place, and no U is lowered by more than 5 %", () =>
  expect(printed(0.00054, 0.00093, 0.0021)).toEqual(["1.2346 ± 0.0006", "1.2346 ± 0.0009", "1.2346 ± 0.0021"]));

test("a column whose smallest U would be blurred keeps two digits of each", () =>
  expect(printed(0.00021, 0.0021)).toEqual(["1.23457 ± 0.00021", "1.2346 ± 0.0021"]));

test("decimal marks stand in line", () => {
  const rows = [["1,25"], ["−10,5"], ["±3"], ["1 … 2"]];
  expect(decimalIndents({ header: [""], numeric: [true], rows }).flat()).toEqual([0, 1, 2.5, 0]);
});
