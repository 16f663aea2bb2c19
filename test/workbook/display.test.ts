import fc from "fast-check";
import { showDigits, shownTable, showTo } from "../../src/cells/display";
import { SEEDED } from "../support/expect";

const shown = (heading, values, round) =>
  shownTable([[heading, "U / mm2"], ...values.map((value) => [value, 0.12])], [{ title: "x", round }])
    .slice(1)
    .map(([cell]) => cell.replace(/[\u2007\u2008]/g, "_"));

test.each([
  ["x / mm2", [1.2, 10, -0.001, ""], "U", ["mm²", "_1.20", "10.00", "_0.00", ""]],
  ["x / 1/MPa", [9.03e-7, 8e-7], 3, ["10⁻⁷ /MPa", "9.03", "8.00"]],
  ["x", [0.0996, 12.04, 0], { each: 2 }, ["", "_0.10", "12___", "_0___"]],
  ["x", [0.51, 2.9e-9], { each: 2 }, ["", "0.51", "2.9 × 10⁻⁹"]],
  ["x / MPa", [5, 12.5, 200], { each: 9 }, ["MPa", "__5.0", "_12.5", "200.0"]],
  ["x / Pa", [0, 0], 3, ["Pa", "0", "0"]],
  ["x / Pa", [123456, -15], 2, ["Pa", "120000", "_____0"]],
])("the column %s of %j has its points in line", (heading, values, round, expected) => {
  expect(shown(heading, values, round)).toEqual(expected);
});

test("a figure is its value, to half of its last digit", () => {
  const read = (text) =>
    Number(text.replace(" × 10", "e").replace(/[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]/g, (sign) => "-0123456789"["⁻⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(sign)]));
  const [mantissa, power] = [fc.integer({ min: -99_999_999, max: 99_999_999 }), fc.integer({ min: -30, max: 10 })];
  fc.assert(
    fc.property(mantissa, power, fc.integer({ min: 1, max: 6 }), (whole, exponent, digits) => {
      const [value, u] = [Number(`${whole}e${exponent}`), 3 * 10 ** (exponent + digits)];
      expect(Math.abs(read(showDigits(value, digits)) - value)).toBeLessThanOrEqual(
        5.001 * 10 ** -digits * Math.abs(value),
      );
      expect(Math.abs(read(showTo(value, u)) - value)).toBeLessThanOrEqual((0.05001 * u) / 3);
    }),
    SEEDED,
  );
});
