// Measured profiles, as a dimensional laboratory delivers them.
import { tieToRadii } from "../../gap/straightness";
import { SAME_Z, type Wall } from "../../gap/wall";
import { checkLimit } from "../../limits";
import { refuse, showMillimetres, within } from "../../refusal";
import type { Quantity } from "../../units/quantity";
import { isEmptyRow, isVoid, rectangular, viewGrid, type ResultGrid } from "../../cells/grid";
import { POSITION, RADIUS } from "../common/quantities";
import { Table, type Column, type Row } from "../../cells/table";
import { TableKind } from "../../cells/table-kind";

const LENGTHS = { repeats: true, units: ["m"] };
const Z = { aliases: ["height", "position", "axial position"], ...LENGTHS };

export const PROFILE = new TableKind({
  z: { ...Z, about: "From the inlet. Each z column serves the columns to its right, up to the next." },
  "piston z": { about: "A z column for the piston alone.", aliases: ["z piston", "zp"], ...LENGTHS },
  "cylinder z": { about: "A z column for the cylinder alone.", aliases: ["z cylinder", "zc", "bore z"], ...LENGTHS },
  "piston radius": {
    about: "One column for each generatrix, such as `piston radius 90° / mm`.",
    aliases: ["r", "rp", "piston r", "r piston"],
    ...LENGTHS,
  },
  "cylinder radius": {
    about: "The same for the bore.",
    aliases: ["R", "rc", "bore radius", "cylinder r", "r cylinder"],
    ...LENGTHS,
  },
  "piston diameter": {
    about: "In place of radii, or at a few levels beside straightness traces.",
    aliases: ["d", "dp", "piston d"],
    ...LENGTHS,
  },
  "cylinder diameter": {
    about: "The same for the bore.",
    aliases: ["D", "dc", "bore diameter", "cylinder d"],
    ...LENGTHS,
  },
  "piston straightness": {
    about: "A trace with any offset and tilt. Positive is a larger radius.",
    aliases: ["piston trace"],
    ...LENGTHS,
  },
  "cylinder straightness": {
    about: "The same for the bore: positive is a larger radius here too.",
    aliases: ["cylinder trace", "bore straightness"],
    ...LENGTHS,
  },
});

type Name = keyof typeof PROFILE.columns;
type Body = "piston" | "cylinder";

/** The generatrices of each wall. One of the lists may be empty. */
export type MeasuredProfile = Record<Body, Generatrix[]>;

export interface Generatrix extends Wall {
  /** The number in its heading, which may be an angle in degrees. NaN if there is none. */
  angle: number;
  /** Whether it is half a diameter, and so stands for the opposite side too. */
  isDiameter: boolean;
}

const DIAMETER = { unit: "m", min: 2 * RADIUS.min, max: 2 * RADIUS.max };
const STRAIGHTNESS = { unit: "m", min: -1e-4, max: 1e-4 };

function zColumn(table: Table<Name>, column: Column<Name>, body: Body): Column<Name> {
  const candidates = table.all("z", `${body} z`);
  return (
    candidates.findLast(({ index }) => index < column.index) ??
    candidates[0] ??
    refuse(`${table.argument}: "${column.heading}" has no z column.`)
  );
}

function readWall(
  table: Table<Name>,
  column: Column<Name>,
  body: Body,
  quantity: Quantity,
  rows: readonly Row[],
): Wall {
  const along = zColumn(table, column, body);
  const wall: Wall = { z: new Array(rows.length), radius: new Array(rows.length) };
  let [count, direction] = [0, 0];
  for (const row of rows) {
    const value = table.optional(row, column, quantity);
    if (value === undefined) continue;
    const z = table.number(row, along, POSITION);
    const change = count > 0 ? z - wall.z[count - 1] : 0;
    const step = Math.abs(change) > SAME_Z ? Math.sign(change) : 0;
    if (step * direction < 0)
      refuse(
        `${table.place(row, along)}: z = ${showMillimetres(z)} is out of order. List the points from one end to the other.`,
      );
    direction ||= step;
    wall.z[count] = z;
    wall.radius[count++] = quantity === DIAMETER ? value / 2 : value;
  }
  wall.z.length = wall.radius.length = count;
  checkLimit(wall.z.length, "profilePoints", `points in "${column.heading}"`);
  if (direction === 0) refuse(`${table.argument}: "${column.heading}" needs values at two levels or more.`);
  return direction > 0 ? wall : { z: wall.z.reverse(), radius: wall.radius.reverse() };
}

/**
 * A trace may truly read 0, and some platforms send a blank as 0. So zeros count as blanks where they pad an end of the
 * trace, and in a row that was put in between the trace's regular steps for another column's sake.
 */
function traceRows(table: Table<Name>, trace: Column<Name>, body: Body): Row[] {
  const along = zColumn(table, trace, body);
  const rows = table.allRows.filter((row) => row.cells[trace.index] !== null);
  const isZero = (row: Row): boolean => isVoid(row.cells[trace.index]);
  const z = (row: Row): number => table.optional(row, along, POSITION) ?? NaN;
  const [first, last] = [rows.findIndex((row) => !isZero(row)), rows.findLastIndex((row) => !isZero(row))];
  if (first === last) return rows.filter((row, i) => i === 0 || !isEmptyRow(row.cells));
  const steps = rows.slice(first + 1, last + 1).map((row, i) => Math.abs(z(row) - z(rows[first + i])));
  const usual = steps.sort((a, b) => a - b)[steps.length >> 1];
  const padded = (run: readonly Row[]): boolean => run.filter((row) => !isEmptyRow(row.cells)).length > 3;
  const [from, to] = [padded(rows.slice(0, first)) ? first : 0, padded(rows.slice(last + 1)) ? last : rows.length - 1];
  const direction = Math.sign(z(rows[last]) - z(rows[first]));

  const kept = rows.slice(first, first + 1);
  const follows = (row: Row, neighbour: Row, sense: number): boolean =>
    !isZero(row) || Math.abs((sense * (z(row) - z(neighbour))) / usual - 1) < 0.25;
  for (let i = first + 1; i <= to; i++) if (follows(rows[i], kept[kept.length - 1], direction)) kept.push(rows[i]);
  for (let i = first - 1; i >= from; i--) if (follows(rows[i], kept[0], -direction)) kept.unshift(rows[i]);
  return kept;
}

/** A tag has no sign. A dash is one if it stands apart from the name, and against the number. */
function angleOf({ heading, tag }: Column<Name>): number {
  const isNegative = /(^|[\s(_=])[-\u2010-\u2015\u2212]\d/.test(heading);
  return tag === "" ? NaN : (isNegative ? -1 : 1) * Number(tag);
}

function readGeneratrices(table: Table<Name>, body: Body): Generatrix[] {
  const sizes = table.all(`${body} radius`, `${body} diameter`).map((column) => ({
    column,
    wall: readWall(table, column, body, column.name.endsWith("diameter") ? DIAMETER : RADIUS, table.rows),
  }));
  const traces = table.all(`${body} straightness`);
  checkLimit(Math.max(sizes.length, traces.length), "generatrices", `generatrices of the ${body}`);
  const named = (wall: Wall, column: Column<Name>): Generatrix => ({
    ...wall,
    angle: angleOf(column),
    isDiameter: column.name.endsWith("diameter"),
  });
  if (traces.length === 0) return sizes.map(({ wall, column }) => named(wall, column));
  if (sizes.length === 0)
    refuse(`${table.argument}: the ${body}'s straightness needs diameters at two levels or more to tie it to.`);
  return traces.map((trace) => {
    // A diameter at 0° serves the traces at 0° and 180°.
    const inPlane = sizes.filter(({ column }) =>
      Number.isNaN(angleOf(column))
        ? column.tag !== "" && column.tag === trace.tag
        : (angleOf(column) - (trace.tag === "" ? 0 : angleOf(trace))) % 180 === 0,
    );
    const shape = readWall(table, trace, body, STRAIGHTNESS, traceRows(table, trace, body));
    const tied = within(`${table.argument}, "${trace.heading}"`, () =>
      tieToRadii(
        shape,
        (inPlane.length > 0 ? inPlane : sizes).map(({ wall }) => wall),
      ),
    );
    return named(tied, trace);
  });
}

export function readProfile(range: unknown, argument = "profile"): MeasuredProfile {
  const grid = viewGrid(range, argument);
  const bare = grid[0].length === 3 && PROFILE.findHeader(grid) < 0;
  const table = new Table(
    PROFILE,
    bare ? [["z", "piston radius", "cylinder radius"], ...grid] : grid,
    argument,
    bare ? 0 : 1,
  );
  const profile = { piston: readGeneratrices(table, "piston"), cylinder: readGeneratrices(table, "cylinder") };
  if (profile.piston.length + profile.cylinder.length === 0)
    refuse(`${argument}: there is no column of piston or cylinder radii or diameters.`);
  table.pass(["z", "piston z", "cylinder z"], "No column of radii goes with it.");
  table.close();
  return profile;
}

/** In SI, as radii with a z column for each generatrix. */
export function writeProfile(profile: MeasuredProfile): ResultGrid {
  const columns = (["piston", "cylinder"] as const).flatMap((body) =>
    profile[body].flatMap(({ z, radius }, i) => [
      [`${body} z ${i + 1} / m`, ...z],
      [`${body} radius ${i + 1} / m`, ...radius],
    ]),
  );
  const height = Math.max(...columns.map((column) => column.length));
  return rectangular(Array.from({ length: height }, (_, i) => columns.map((column) => column[i] ?? "")));
}
