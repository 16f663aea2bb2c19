// How the columns of a table share a page.
import { largest, sum } from "../statistics";
import type { TextTable } from "./layout";

const GUTTER = 2;
/** A table that needs less than this share of the page takes half of it, so that the eye can follow its rows. */
const NARROW = 0.33;

const longest = (texts: readonly string[]): number => largest(texts.map(({ length }) => length));

/** For each cell, how many digits' room it leaves at its right, so that the decimal marks of a column stand in line. */
export function decimalIndents({ rows, numeric }: TextTable): number[][] {
  const tails = rows.map((row) =>
    row.map((text, j) => {
      const match = numeric[j] ? /^[^\d]{0,2}\d+(?:[.,](\d+))?$/.exec(text) : null;
      // The mark is half as wide as a digit.
      return match ? (match[1] ? match[1].length + 0.5 : 0) : undefined;
    }),
  );
  const longestTails = numeric.map((_, j) => largest(tails.map((row) => row[j] ?? 0)));
  return tails.map((row) => row.map((tail, j) => (tail === undefined ? 0 : longestTails[j] - tail)));
}

/** In characters. Where room is short, headings wrap first and then text. Numbers never do. */
export function columnWidths(table: TextTable, total: number): number[] {
  const { header, units, rows, numeric } = table;
  const indents = decimalIndents(table);
  const columns = header.map((heading, j) => {
    const cells = largest(rows.map((row, i) => row[j].length + indents[i][j]));
    const words = longest([...heading.split(" "), units?.[j] ?? ""]);
    const gutter = !numeric[j] && numeric[j - 1] ? 2 * GUTTER : GUTTER;
    const least = gutter + Math.max(words, numeric[j] ? cells : Math.min(12, cells));
    const wanted = Math.max(least, gutter + Math.min(total, cells));
    return [0, least, wanted, Math.max(wanted, gutter + heading.length)];
  });
  const sums = columns[0].map((_, step) => sum(columns.map((steps) => steps[step])));
  const over = sums.findIndex((width) => width > total);
  if (over < 0)
    return columns.map(([, , , ample]) => (ample / sums[3]) * (sums[3] < NARROW * total ? total / 2 : total));
  const share = (total - sums[over - 1]) / (sums[over] - sums[over - 1]);
  return columns.map((steps) => steps[over - 1] + share * (steps[over] - steps[over - 1]));
}
