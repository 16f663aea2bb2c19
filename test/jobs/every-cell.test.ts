// Generated: whatever a function accepts either changes its result, or is refused, or is declared not to matter, with a reason.
import { explain } from "../../functions/explain";
import { evaluateArgument } from "../../scripts/calculate";
import { isRefusal } from "../../src/refusal";
import { splitCall } from "../../src/workbook/formula";
import { CATALOGUE } from "../support/catalogue";
import { cellsOf, MODEL_CALLS, READ_ALIKE, RICH_CALLS } from "../support/rich-calls";

/** Values that suit the calls, for the fields and columns whose range does not suggest one. */
const SAMPLES = {
  lambda2: 1e-22,
  tare: 100,
  "density 1": 7e-7,
  "density 2": -1e-15,
  "density 3": 1e-24,
  "viscosity coefficient": 2e-8,
  "viscosity exponent": 3,
  "viscosity factor": 1.2,
  "density factor": 1.1,
  b: 0.2,
  c: 0.01,
  a: 400,
  "largest response": 0.5,
  "immersed volume": 1e-7,
  "jacket coefficient": 3e-12,
  "jacket pressure": 1e7,
  "jacket ratio": 0.1,
  "fluid limit": 2e4,
  "weight correlation": 0.5,
  "trim limit": 1e-3,
  "test trim": 1e-3,
  "residual pressure": 3,
  "air density": 1.165,
  "air pressure": 98000,
  humidity: 0.6,
  co2: 0.002,
  height: 0.5,
  conicity: 1e-5,
  accuracy: 1e-4,
  "max iterations": 1,
  degree: 1,
  creep: 0.01,
  reproducibility: 9000,
  "reference resolution": 9000,
  span: 9e7,
  head: 500,
  "range low": -1e5,
  "range high": 2e6,
  "remounted cycle": 2,
  "output low": "3 mA",
  "output high": "21 mA",
  "output resolution": "0.1 mA",
  "output uncertainty": "1 %",
  "reference k": 1,
  intercept: 30,
  piston: "other",
  tolerance: "1 bar",
  "lower tolerance": "1 bar",
  "upper tolerance": "1 bar",
  "mass type": "conventional",
  always: "yes",
  state: "as left",
  direction: "falling",
  distribution: "rectangular",
  k: 3,
  dof: 1,
  "relative uncertainty": 1e-5,
  trim: 0.01,
  "reference trim": 0.01,
  density: 2700,
  temperature: 24,
  "reference temperature": 24,
  "test temperature": 24,
  "air temperature": 24,
  modulus: 3e11,
  poisson: 0.25,
  note: "without piston",
};

function samplesFor(name, field, current) {
  if (field.choices) return Object.keys(field.choices).filter((choice) => choice !== current);
  if (typeof current === "number" && !/fluid limit|accuracy/.test(name)) return [current * 1.01];
  if (name in SAMPLES) return [SAMPLES[name]];
  if (field.size) return ["7 % of reading"];
  return [field.min > 0 ? Math.sqrt(field.min * field.max) : (field.min + 3 * field.max) / 4 || 1];
}

/** Every change of one field, one cell or one column of an argument: [what, the name in the account, the cells]. */
function changesOf({ fields, columns, cells }) {
  if (fields) {
    return Object.entries(fields).flatMap(([name, field]) => {
      const at = cells.findIndex((row) => row[0] === name);
      const changed = (value) => (at < 0 ? [...cells, [name, value]] : cells.with(at, cells[at].with(1, value)));
      return field.note ? [] : [[name, name, samplesFor(name, field, cells[at]?.[1] || undefined).map(changed)]];
    });
  }
  const header = cells.findIndex(
    (row) => row.every((cell) => typeof cell === "string") && row.length > (row[0] === "fluid" ? 2 : 1),
  );
  const width = cells[header].length;
  const withColumn = (name) =>
    cells.map((row, i) =>
      i < header
        ? row
        : [
            ...row,
            ...Array(width - row.length).fill(""),
            i === header ? name : name === "part" ? `part ${i % 2}` : (SAMPLES[name] ?? 1),
          ],
    );
  const absent = Object.keys(columns).filter(
    (name) => !cells[header].some((heading) => heading.split(" / ")[0] === name),
  );
  return [
    ...absent.map((name) => [`a column ${name}`, name, [withColumn(name)]]),
    ...cells[header].flatMap((heading, j) => {
      const rows = cells.flatMap((row, i) => (i > header && typeof row[j] === "number" && row[j] !== 0 ? [i] : []));
      const changed = cells.map((row, i) =>
        rows.includes(i) ? row.with(j, row[j] * (heading === "weight" ? 7 : 1 + 1e-4 * i)) : row,
      );
      return rows.length > 0 ? [[`the column ${heading}`, heading.split(" / ")[0], [changed]]] : [];
    }),
  ];
}

async function outcomeOf(id, args) {
  try {
    return await explain(id, ...args);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return undefined;
  }
}

const isDeclared = (account, name) =>
  account.some(
    (line) => line.status === "unused" && line.detail && (line.name === name || `test ${line.name}` === name),
  );

test.each(RICH_CALLS.map(([id, ...args], i) => [id, i, args]))(
  "PB.%s, call %i: every field and column",
  async (id, _, args) => {
    const plain = args.map(cellsOf);
    const before = JSON.stringify((await explain(id, ...plain)).result);
    const silent = [];
    for (const [i, argument] of args.entries()) {
      for (const [what, name, versions] of argument?.cells ? changesOf(argument) : []) {
        const outcomes = await Promise.all(versions.map((cells) => outcomeOf(id, plain.with(i, cells))));
        // Of a field's choices, some may well give the same here; but not all.
        if (
          outcomes.every(
            (outcome) => outcome && JSON.stringify(outcome.result) === before && !isDeclared(outcome.account, name),
          )
        )
          silent.push(`argument ${i + 1}: ${what}`);
      }
    }
    expect(silent).toEqual([]);
  },
);

const TAKES_CELLS = /record|table|As in PB\.(?!AREA0)/i;
// The cells of a job's sheet and of its standards are tried in sheets.test.ts.
const WITH_VALUES = CATALOGUE.filter(
  ({ example, id }) =>
    example &&
    !/^(VERSION|JOB|SECTION|STANDARDS)$/.test(id) &&
    !RICH_CALLS.some(([other]) => other === id) &&
    !(id in READ_ALIKE),
);

test.each(WITH_VALUES)("PB.$id: every number of its example", async ({ id, example, parameters }) => {
  // A function that takes a record or a table belongs among the rich calls.
  expect(parameters.filter(({ description }) => TAKES_CELLS.test(description))).toEqual([]);
  const args = splitCall(example.formula).args.map((text) => evaluateArgument(text));
  const before = JSON.stringify((await explain(id, ...args)).result);
  const other = (cell) =>
    typeof cell === "number" ? cell * 1.5 + 1 : cell?.replace(/^[\d.]+(?= )/, (number) => 1.5 * number);
  const versions = args
    .flatMap((arg, i) =>
      (Array.isArray(arg)
        ? arg.flatMap((row, r) => row.map((cell, c) => arg.with(r, row.with(c, other(cell)))))
        : [other(arg) ?? null]
      ).map((changed) => args.with(i, changed)),
    )
    .filter((version) => JSON.stringify(version) !== JSON.stringify(args));
  expect(versions.length).toBeGreaterThan(0);
  for (const version of versions)
    expect([version, JSON.stringify((await outcomeOf(id, version))?.result)]).not.toEqual([version, before]);
});

describe("every uncertainty reaches its budget, or the budget says that it does not", () => {
  const combined = (table) => table.find(([name]) => name === "Combined uncertainty")[1];
  const crossfloat = RICH_CALLS.find(([id]) => id === "CROSSFLOAT.BUDGET");
  const [, readings, settings, balance, set] = RICH_CALLS.findLast(([id]) => id === "GAUGE.CALIBRATE");
  const CALLS = [
    ...MODEL_CALLS.map((call) => ["BUDGET", ...call]),
    crossfloat,
    ["GAUGE.BUDGET", readings, settings, balance, set],
  ];

  test.each(CALLS.map(([id, ...args]) => [id, typeof args[0] === "string" ? args[0] : "", args]))(
    "PB.%s %s",
    async (id, _, args) => {
      const plain = args.map(cellsOf);
      const before = combined((await explain(id, ...plain)).result);
      const silent = [];
      for (const [i, { fields = {}, cells } = {}] of args.map((arg) => arg ?? undefined).entries()) {
        for (const [name, field] of Object.entries(fields).filter(([, field]) => field.unit !== undefined)) {
          const at = cells.findIndex((row) => row[0] === name);
          const value = cells[at]?.[1] || samplesFor(name, field)[0];
          const row = [
            name,
            value,
            "",
            field.unit === "°C" ? 0.3 : `${Math.abs(value) / 300} ${field.percentOrFraction ? "" : field.unit}`.trim(),
          ];
          const withRow = (own) => plain.with(i, at < 0 ? [...cells, own] : cells.with(at, own));
          const [exact, uncertain] = [await outcomeOf(id, withRow(row.slice(0, 2))), await outcomeOf(id, withRow(row))];
          if (!uncertain || combined(uncertain.result) !== (exact ? combined(exact.result) : before)) continue;
          // A contribution too small to move the sum still has its line.
          const line = uncertain.result.find((line) => String(line[0]).endsWith(name));
          // A constant factor on the viscosity leaves the pressures in the gap, and so lambda, as they are.
          const isInert = args[0] === "lambda" && name === "viscosity factor";
          const hasLine = isInert ? line?.[7] < 1e-12 : line?.[7] > 0;
          const isNoted = uncertain.result
            .flat()
            .some((cell) => /does not use/.test(cell) && cell.includes(`${name}"`));
          if (!hasLine && !isNoted) silent.push(`argument ${i + 1}: ${name}`);
        }
      }
      expect(silent).toEqual([]);
    },
  );
});
