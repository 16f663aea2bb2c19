// Rows to append, insert, delete and paste in any template's example, and what a direct call gives after each.
import { jobPart, jobReport } from "../../src/jobs/sheets";
import { NOT_CALCULATED } from "../../src/workbook/report";
import { JobSheets } from "./job-sheets";

const pressures = (...values) => ["Pressures", values.map((value) => [value])];
const float = (weights, trim) => [`piston, carrier, ${weights}`, null, 20.5, `piston, ${weights}`, trim, 20.7];
const onBalance = (weight, reading) => [`piston, carrier, 1, 2, 6, 7, ${weight}`, null, ...Array(4).fill(reading)];

/** A table, and four more rows for it in their order. Other templates get rows that follow from their own. */
const MORE = {
  "cross-float": ["Readings", [float("1, 5", 0.47), float("2, 3", 0.63), float("2-5", 1.13), float("6", 0.07)]],
  gauge: ["Readings", [onBalance(8, 26.016), onBalance(9, 25.516), onBalance(10, 25.216), onBalance(12, 25.116)]],
  transmitter: ["Readings", [17, 18, 19, 20].map((p) => [null, p, ...Array(4).fill(4.002 + p)])],
  "generated-pressure": ["Loads", [6, 7, 8, 9].map((weight) => [`piston, carrier, 1, ${weight}`])],
  "measured-profile": ["Profile", [42, 44, 46, 48].map((z) => [z, 4.0001, 4.0001, 4.0008, 4.0008])],
  "double-piston": pressures(30, 40, 50, 60),
  "own-equation": ["Inputs", ["a", "b", "c", "d"].map((name) => [name, 1, null, 0.1])],
};

/** The rows of a section below its header. They count from 0. */
function extent({ inputs: { values } }, title) {
  const first = values.findIndex((row) => row?.[0] === `[${title}]`) + 2;
  let end = first;
  while (values[end]?.some((cell) => cell !== null)) end++;
  return { first, end, isLast: !values.slice(end).some((row) => /^\[/.test(row?.[0])) };
}

/** Four rows beyond the last, in steps of a share of the step before it. */
function continued(example, share) {
  const [before, last] = example.slice(-2);
  const next = (cell, j, n) =>
    typeof cell === "number" && typeof before[j] === "number"
      ? Number((cell + n * share * (cell - before[j])).toPrecision(10))
      : cell;
  return [1, 2, 3, 4].map((n) => last.map((cell, j) => next(cell, j, n)));
}

function growing(sheets, title, [first, second, ...rest], deleted = undefined) {
  const { first: top, end, isLast } = extent(sheets, title);
  return [
    { name: "append", row: end, rows: [second] },
    { name: "insert", row: end, insert: 1, rows: [first] },
    { name: "delete", row: deleted ?? top + 1, remove: true },
    { name: "paste", row: end + 1, insert: isLast ? 0 : rest.length, rows: rest },
  ];
}

/** For a table that takes no rows but its own. */
function restoring(sheets, { title, example }) {
  const { first, end } = extent(sheets, title);
  return [
    { name: "delete", row: end - 1, remove: true },
    { name: "append", row: end - 1, rows: example.slice(-1) },
    { name: "delete", row: first, remove: true },
    { name: "insert", row: first, insert: 1, rows: example.slice(0, 1) },
    { name: "paste", row: first, rows: example.toReversed() },
  ];
}

function* candidates({ id, sections }, sheets) {
  if (MORE[id]) {
    const [title, rows] = MORE[id];
    // An equation needs each of the example's inputs.
    return yield { edits: growing(sheets, title, rows, id === "own-equation" ? extent(sheets, title).end : undefined) };
  }
  const tables = sections.filter(({ example }) => example?.length > 1).toReversed();
  for (const { title, example } of tables)
    for (const share of [0.1, -0.2]) yield { edits: growing(sheets, title, continued(example, share)) };
  for (const table of tables) yield { edits: restoring(sheets, table), mayBeIdle: true };
  // With no table, remarks at least move the rows below them.
  for (const { title } of sections.filter(({ record }) => record)) {
    const remarks = ["A", "B", "C", "D"].map((text) => ["remark", text]);
    const { first, end } = extent(sheets, title);
    if (end > first) yield { edits: growing(sheets, title, remarks, end), mayBeIdle: true };
  }
}

function apply(sheets, edit) {
  const { values } = sheets.inputs;
  const { row, insert = 0, remove, rows = [] } = edit;
  values.length = Math.max(values.length, row);
  values.splice(row, remove ? 1 : 0, ...Array.from({ length: insert }, () => []));
  rows.forEach((cells, i) => (values[row + i] = Object.assign(values[row + i] ?? [], cells)));
  return { ...edit, ...directCall(sheets) };
}

/** What the job's sheets and the pane should show. */
export function directCall(sheets) {
  const call = sheets.call();
  const [answer, report] = ["answer", "report"].map((part) => jobPart({ ...call, part }));
  const pane = String(answer[0][0]).startsWith(NOT_CALCULATED) ? undefined : jobReport(call);
  return { inputs: call.inputs, answer, report, pane };
}

/** The first series of edits that the job can calculate, and of which each changes its results. */
export function rowEdits(template) {
  const example = new JobSheets(template.id);
  for (const { edits, mayBeIdle } of candidates(template, example)) {
    const sheets = new JobSheets(template.id);
    const steps = [directCall(sheets)];
    const shown = ({ answer, report }) => JSON.stringify([answer, report]);
    const works = (edit) => {
      const [before, after] = [steps.at(-1), apply(sheets, edit)];
      steps.push(after);
      return after.pane && (mayBeIdle || shown(after) !== shown(before));
    };
    if (edits.every(works)) return steps.slice(1);
  }
  throw new Error(`Give ${template.id} rows of its own in test/support/row-edits.ts.`);
}
