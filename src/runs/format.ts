// The run record: a run in plain cells. docs/sharing.md describes the format.
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { refuse, show } from "../refusal";
import { VERSION } from "../version";
import { isEmptyRow, isVoid, rectangular, textOf, toGrid, type Cell, type Grid, type ResultGrid } from "../cells/grid";
import {
  HASH_MARK,
  INPUT_NAMES,
  inputTitle,
  RUN_KINDS,
  RUN_MARK,
  runExtent,
  storable,
  type InputName,
  type Run,
  type RunKind,
  type StoredRun,
} from "./run";

/** Format 2 adds the kinds `certificate` and `optimisation`. The other kinds are still written as format 1, which every release reads. */
const FORMAT_VERSION = 2;

function inputHeading(kind: RunKind, name: InputName): string {
  return `${kind === "certificate" ? "Input as typed" : "Input in SI"}: ${inputTitle(kind, name)}`;
}

/** A job's cells have titles and empty rows of their own. Behind a number, none is taken for one of the record's. */
function numbered(grid: ResultGrid): ResultGrid {
  return [["row", ...grid[0].map((_, j) => j + 1)], ...grid.map((row, i) => [i + 1, ...row])];
}

/** With an empty last column, since a job refuses a table that may go on beyond its range. */
function unnumbered(grid: Grid | undefined): Grid | undefined {
  return grid?.slice(1).map((row) => [...row.slice(1), null]);
}

/** Empty rows and cells do not count, so inserted rows change nothing. Nor does 0, since blanks may arrive as 0. */
function hashOf(rows: readonly (readonly Cell[])[]): string {
  const content = rows
    .map((row) =>
      row.flatMap((cell, j) =>
        isVoid(cell) || cell === "" ? [] : [[j, typeof cell === "number" ? cell.toExponential(14) : String(cell)]],
      ),
    )
    .filter((row) => row.length > 0);
  return `sha256:${bytesToHex(sha256(utf8ToBytes(JSON.stringify(content))))}`;
}

/** @param date As ISO 8601 text. */
export function writeRun({ run, date }: { run: Run; date: string }): ResultGrid {
  const isCertificate = run.kind === "certificate";
  const inputs = INPUT_NAMES.flatMap((name) => {
    const grid = run.inputs[name];
    return grid ? [{ title: inputHeading(run.kind, name), grid: isCertificate ? numbered(grid) : grid }] : [];
  });
  const columns = Math.max(3, ...[...run.outputs, ...inputs].map(({ grid }) => grid[0].length));
  const about: ResultGrid = [
    ["kind", run.kind],
    ["product version", `Crossfloat ${VERSION}`],
    ["date", date],
    ["numerical error", run.numericalError, "largest estimate, relative to its result"],
    ["columns", columns],
  ];
  const settings = Object.entries({ seed: "none", ...run.settings });
  const sections = [...run.outputs, { title: "Run", grid: about }, { title: "Settings", grid: settings }, ...inputs];
  const rows = storable([
    [RUN_MARK, "format version", isCertificate || run.kind === "optimisation" ? FORMAT_VERSION : 1],
    ...sections.flatMap(({ title, grid }) => [[], [`[${title}]`], ...grid]),
    [],
  ]);
  return rectangular([...rows, [HASH_MARK, hashOf(rows)]]);
}

function splitSections(rows: Grid): Map<string, Grid> {
  const sections = new Map<string, Grid>();
  let current: Grid = [];
  for (const row of rows) {
    const title = /^\[(.+)\]$/.exec(textOf(row[0]))?.[1];
    if (title !== undefined && row.slice(1).every(isVoid)) sections.set(title, (current = []));
    else if (!isEmptyRow(row)) current.push(row);
  }
  // Each section is padded to the width of the whole record.
  for (const [title, grid] of sections) {
    const width = Math.max(1, ...grid.slice(0, 500).map((row) => row.findLastIndex((cell) => !isVoid(cell)) + 1));
    sections.set(
      title,
      grid.map((row) => row.slice(0, width)),
    );
  }
  return sections;
}

export function readRun(range: unknown): StoredRun {
  const grid = toGrid(range, "run");
  const top = grid.findIndex((row) => row.includes(RUN_MARK));
  if (top < 0) refuse(`run: this is not a run record. Select it from the cell "${RUN_MARK}" down to its hash.`);
  const left = grid[top].indexOf(RUN_MARK);
  const version = grid[top][left + 2];
  if (typeof version === "number" && version > FORMAT_VERSION) {
    refuse(
      `run: this record has format version ${show(version)}, and Crossfloat ${VERSION} reads up to version ${FORMAT_VERSION}. Update Crossfloat.`,
    );
  }
  const extent = runExtent(grid, top, left);
  if (extent.rows === 1)
    refuse("run: the record is cut short or was edited: its hash row is missing. Select all of it.");
  const rows = grid.slice(top, top + extent.rows).map((row) => row.slice(left, left + extent.columns));
  const hash = rows.pop()?.[1];

  const sections = splitSections(rows);
  const pairs = (title: string): Record<string, string | number> =>
    Object.fromEntries(
      (sections.get(title) ?? []).map(([name, value]) => [
        textOf(name),
        typeof value === "number" ? value : textOf(value),
      ]),
    );
  const about = pairs("Run");
  const kind =
    RUN_KINDS.find((known) => known === about.kind) ??
    refuse(`run: ${show(about.kind ?? "")} is not a kind of run. The record was edited.`);
  return {
    kind,
    productVersion: String(about["product version"]).replace("Crossfloat ", ""),
    date: String(about.date),
    settings: pairs("Settings"),
    inputs: Object.fromEntries(
      INPUT_NAMES.map((name) => {
        const grid = sections.get(inputHeading(kind, name));
        return [name, kind === "certificate" ? unnumbered(grid) : grid];
      }),
    ),
    results: sections.get("Results") ?? [],
    numericalError: Number(about["numerical error"]),
    intact: hash === hashOf(rows),
  };
}
