import { refuse } from "../src/refusal";
import { cellAt, freeSheetName, fullAddress, overlaps, type SheetArea } from "../src/workbook/address";
import type { ResultGrid } from "../src/cells/grid";
import { LINK_NAMES, storable, type Run, type RunLinks, type RunKind } from "../src/runs/run";
import { runArea, runBlocks, sectionArea } from "../src/runs/sheet";
import type { Solver } from "../src/runs/solver";
import { valueBlock } from "../src/workbook/content";
import { columnOf } from "../src/workbook/layout";
import { referencesIn } from "../src/workbook/references";
import { BookState } from "./book-state";
import { withAddresses } from "./pins";
import type { Workbook } from "./workbook";

/** A run that is ready to be written, as often as it takes. */
export interface PendingRun {
  kind: RunKind;
  record: ResultGrid;
  /** As the fields hold them, so that they follow their cells until the run is written. */
  links: RunLinks<string>;
}

export async function prepareRun(solver: Solver, run: Run, links: RunLinks<string>): Promise<PendingRun> {
  const { kind, settings, inputs, outputs, numericalError } = run;
  const date = new Date().toISOString().replace(/\.\d+/, "");
  return {
    kind,
    links,
    record: await solver.run("writeRun", { run: { kind, settings, inputs, outputs, numericalError }, date }),
  };
}

/** The cells that the run would take at the selection, and whether any are in use. */
export async function targetAtSelection(
  workbook: Workbook,
  { record, links }: PendingRun,
): Promise<{ area: SheetArea; occupied: boolean }> {
  const area = runArea(record, await workbook.selection());
  const book = new BookState(workbook);
  const references = Object.values(links).flatMap(referencesIn);
  const inputs = await Promise.all(references.map((reference) => book.find(reference, area.sheet)));
  if (inputs.some((input) => input?.sheet === area.sheet && overlaps(input, area))) {
    refuse(`${fullAddress(area)} holds inputs of this run. Select a cell below or beside them.`);
  }
  return { area, occupied: !(await workbook.isEmpty(area)) };
}

/** The links as a formula has them. One whose cells have gone is left out, since Excel would ask for a file. */
async function writtenLinks(book: BookState, links: RunLinks<string>, home: string): Promise<RunLinks<string>> {
  const written: RunLinks<string> = {};
  for (const name of LINK_NAMES) {
    const link = links[name];
    if (link === undefined) continue;
    const areas = await Promise.all(referencesIn(link).map((reference) => book.find(reference, home)));
    if (!areas.includes(undefined)) written[name] = withAddresses(link, await book.names());
  }
  return written;
}

/** Writes at the target, or on a new sheet if there is none, and returns the area. */
export async function writeRun(
  workbook: Workbook,
  { record, links }: PendingRun,
  target?: SheetArea,
): Promise<SheetArea> {
  const names = await workbook.sheetNames();
  const area = runArea(record, target ?? { sheet: freeSheetName("Run", names), ...cellAt(0, 0) });
  if (!target) await workbook.addSheet(area.sheet);
  const live = await writtenLinks(new BookState(workbook), links, area.sheet);
  await workbook.write(area.sheet, {
    blocks: runBlocks(record, area, live),
    widths: target ? undefined : record[0].map((_, j) => (j === 0 ? 30 : 23)),
  });
  await workbook.select({ ...area, rows: 1, columns: 1 });
  return area;
}

/** Writes an assembly's record on a new sheet, and selects it. */
export async function writeDesign(workbook: Workbook, design: ResultGrid): Promise<SheetArea> {
  const block = { ...valueBlock(0, 0, storable(design)), format: "General" };
  const sheet = freeSheetName("Design", await workbook.sheetNames());
  const area = { sheet, ...cellAt(0, 0), rows: block.rows, columns: block.columns };
  await workbook.addSheet(sheet);
  await workbook.write(sheet, { blocks: [block], widths: design[0].map(() => 18) });
  await workbook.select(area);
  return area;
}

const CHARTED: Partial<Record<RunKind, string>> = { "Monte Carlo": "Histogram", optimisation: "Curves" };

/** Adds native charts beside a run that has been written. */
export async function chartRun(workbook: Workbook, { kind, record }: PendingRun, area: SheetArea): Promise<void> {
  const table = sectionArea(record, area, CHARTED[kind] ?? "Results");
  const header = record[table.row - area.row - 1].map(String);
  const find = (title: string): number => header.findIndex((heading) => heading.startsWith(title));
  const pairs = {
    FEM: [
      [0, 2],
      [0, 3],
    ],
    "design study": [
      [find("Fall rate"), find("Area change")],
      // The swept variables are the columns before the area change.
      ...header.slice(0, find("Area change")).map((_, x) => [x, find("Area change")]),
    ],
    optimisation: [
      [0, find("Area change")],
      [0, find("Fall rate")],
    ],
    "Monte Carlo": [[0, 1]],
    certificate: [],
  }[kind];
  for (const [i, [x, y]] of pairs.entries()) {
    await workbook.addChart?.(area.sheet, {
      title: header[y].split(" / ")[0],
      x: columnOf(table, x),
      y: columnOf(table, y),
      xTitle: header[x],
      yTitle: header[y],
      lines: kind !== "design study",
      at: cellAt(area.row + 16 * i, area.column + area.columns + 1),
    });
  }
}
