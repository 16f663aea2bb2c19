// The general fit of powers.
import { toGrid, type ResultGrid } from "../../cells/grid";
import { readValue } from "../../cells/range";
import { resultRecord } from "../../cells/results";
import { fitPowers } from "../../fitting/polynomial";
import { checkLimit } from "../../limits";
import { refuse } from "../../refusal";
import { largestSize } from "../../statistics";
import { fitLines, readFitData } from "../common/fit";
import { ANY } from "../common/quantities";

function readPowers(range: unknown): number[] {
  const cells = toGrid(range, "powers")
    .flat()
    .filter((cell) => cell !== null);
  const items = cells.flatMap((cell): unknown[] =>
    typeof cell === "string" ? cell.replace(/^[{[]|[}\]]$/g, "").split(/[,; ]+/) : [cell],
  );
  // Blanks after the powers may arrive as zeros.
  while (items.length > 1 && items.at(-1) === 0 && items.indexOf(0) < items.length - 1) items.pop();
  checkLimit(items.length, "fitTerms", "powers");
  const powers = items.map((item, i) =>
    readValue(item, items.length > 1 ? `powers, item ${i + 1}` : "powers", { unit: "", min: -20, max: 20 }),
  );
  if (powers.length === 0) refuse("powers: give the powers of x, such as {0,1,2}.");
  if (new Set(powers).size < powers.length) refuse("powers: a power is listed twice.");
  return powers;
}

export function generalFit(xRange: unknown, yRange: unknown, powersRange: unknown, uyRange: unknown): ResultGrid {
  const powers = readPowers(powersRange);
  const {
    columns: [x, y, uncertainties],
    zeroRows,
  } = readFitData(
    { name: "x", range: xRange, quantity: ANY },
    { name: "y", range: yRange, quantity: ANY },
    { name: "uy", range: uyRange },
  );
  // A row of zeros is an empty row. But where x = 0 would come next in order, it may well be a point, and so change the fit.
  const origin = zeroRows.find((at) => (at === 0 || x[at - 1] < 0) && x[at] > 0);
  const withOrigin =
    origin !== undefined && powers.includes(0) && !uncertainties && powers.every((power) => power >= 0);
  const fit = fitPowers(withOrigin ? [0, ...x] : x, withOrigin ? [0, ...y] : y, powers, { uncertainties });
  if (withOrigin && Math.abs(fit.residuals[0]) > 1e-10 * largestSize(y)) {
    refuse(
      'x and y: a row of 0 and 0 is ambiguous, since some versions of Excel send blank cells as 0. If it is a point, write its x as text, such as "0.0"; if not, leave it out of the range.',
    );
  }
  const lines = fitLines(
    fit,
    powers.map((power) => ({ name: `c${power}`.replace("-", "_") })),
  );
  const rows = resultRecord(lines, null)
    .slice(1)
    .map(([name, value, , uncertainty, , , dof]) => [name, value, uncertainty, dof]);
  return [["Term", "Value", "Uncertainty", "dof"], ...rows];
}
