import type { JSX } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import { describeError } from "../../functions/registry";
import { show } from "../../src/refusal";
import { fullAddress } from "../../src/workbook/address";
import { singleCell, textOf, type ResultGrid } from "../../src/cells/grid";
import { agreementTolerance, differences, type Difference } from "../../src/runs/compare";
import { executeRun } from "../../src/runs/execute";
import { LINK_NAMES, type RunLinks } from "../../src/runs/run";
import { findRuns, readLinks, type FoundRun } from "../../src/runs/sheet";
import type { RunStatus } from "../../src/runs/status";
import { BookState } from "../book-state";
import { readReference } from "../inputs";
import { prepareRun, type PendingRun } from "../run-writer";
import { allSheets, prepareToShare, repairFormulas } from "../sharing";
import { usePane } from "./context";
import { GridTable } from "./GridTable";
import { JobStatus, useJob } from "./job";
import { Shown } from "./live";
import { RunWriter } from "./RunWriter";

interface ListedRun extends FoundRun {
  /** Or why the record cannot be read. */
  status: RunStatus | string;
}

const TONES = { current: "good", intact: "", stale: "warn", edited: "bad" };

function DifferenceTable({ found }: { found: readonly Difference[] }): JSX.Element {
  if (found.length === 0) return <p class="notice good">The rerun agrees with the stored results.</p>;
  const rows = found.map(({ row, column, before, after, relative }) => [
    `${column} at ${row}`,
    before,
    after,
    relative === undefined ? "" : `${show(100 * relative, 3)} %`,
  ]);
  return (
    <>
      <p class="notice warn">The rerun differs from the stored results in {found.length} cells.</p>
      <GridTable label="Differences" grid={[["Result", "Stored", "Rerun", "Change"], ...rows]} />
    </>
  );
}

function RunCard({ listed: { area, status } }: { listed: ListedRun }): JSX.Element {
  const { workbook, pins } = usePane();
  const job = useJob();
  const [rerun, setRerun] = useState<{ pending: PendingRun; table: ResultGrid; found: Difference[] }>();
  const address = fullAddress(area);

  const runAgain = (): void =>
    job.start(async (solver, progress) => {
      // The cells may have changed since the list was made.
      const found = findRuns(await allSheets(workbook)).find((candidate) => fullAddress(candidate.area) === address);
      if (!found) return "This run has moved. Refresh the list.";
      progress(0);
      const { run: stored } = await solver.run("runStatus", { cells: found.cells, inputs: {} });
      const scope = new BookState(workbook).scope(area.sheet);
      const links: RunLinks<string> = {};
      const read: RunLinks<unknown> = {};
      for (const name of LINK_NAMES) {
        const link = found.links[name];
        if (link === undefined) continue;
        read[name] = await readReference(scope, link);
        links[name] = await pins.pin(link).catch(() => link);
      }
      const { model, ...inputs } = read;
      const settings = {
        ...stored.settings,
        ...(model !== undefined && { model: textOf(singleCell(model, "model")) }),
      };
      const run = await executeRun(
        solver,
        { kind: stored.kind, settings, inputs: { ...stored.inputs, ...inputs } },
        progress,
      );
      const table = run.outputs[0].grid;
      return setRerun({
        pending: await prepareRun(solver, run, links),
        table,
        found: differences(stored, table, agreementTolerance(stored)),
      });
    });

  return (
    <li class="card">
      <h3>
        {typeof status === "string" ? "Run" : status.run.kind} at {address}
      </h3>
      {typeof status === "string" ? (
        <p class="notice bad">{status}</p>
      ) : (
        <>
          <p class="hint">
            {status.run.date}, Crossfloat {status.run.productVersion}
          </p>
          <p class={`notice ${TONES[status.state]}`}>{status.text}</p>
        </>
      )}
      <div class="row">
        <button onClick={() => job.start(() => workbook.select(area))}>Show</button>
        {typeof status !== "string" && status.run.kind !== "certificate" && (
          <button aria-disabled={job.busy} onClick={runAgain}>
            Rerun
          </button>
        )}
      </div>
      <JobStatus job={job} />
      {rerun && (
        <>
          <DifferenceTable found={rerun.found} />
          <RunWriter key={rerun.pending} pending={rerun.pending} table={rerun.table} />
        </>
      )}
    </li>
  );
}

export function RunsView(): JSX.Element {
  const [{ workbook }, active] = [usePane(), useContext(Shown)];
  const [listing, sharing] = [useJob(), useJob()];
  const [runs, setRuns] = useState<ListedRun[]>();
  const refresh = (): void =>
    listing.start(async (solver) => {
      const [found, book] = [findRuns(await allSheets(workbook)), new BookState(workbook)];
      const statusOf = async ({ area, cells, links }: FoundRun): Promise<RunStatus> =>
        solver.run("runStatus", {
          cells,
          inputs: await readLinks(links, book.scope(area.sheet)),
        });
      const statuses = await Promise.all(found.map((run) => statusOf(run).catch(describeError)));
      setRuns(found.map((run, i) => ({ ...run, status: statuses[i] })));
    });
  useEffect(() => void (active && refresh()), [active]);

  const share = async (): Promise<string> =>
    `Added: ${(await prepareToShare(workbook)).join(", ")}. The originals are untouched.`;
  const repair = async (): Promise<string> => `Formulas repaired: ${await repairFormulas(workbook)}.`;
  return (
    <>
      <h2>Runs in this workbook</h2>
      <button onClick={refresh}>Refresh</button>
      <JobStatus job={listing} />
      {runs?.length === 0 && (
        <p>None yet. A run appears here once you have written it from a job's Solve, Study, Optimise or Budget.</p>
      )}
      <ul class="cards">
        {runs?.map((run) => (
          <RunCard key={fullAddress(run.area)} listed={run} />
        ))}
      </ul>
      <h2>Sharing</h2>
      <p>
        Prepare to share adds copies of the sheets with values in place of PB formulas, for readers without Crossfloat.
        Repair formulas mends names that begin with _xldudf_.
      </p>
      <div class="row wrap">
        <button onClick={() => sharing.start(share)}>Prepare to share</button>
        <button onClick={() => sharing.start(repair)}>Repair formulas</button>
      </div>
      <JobStatus job={sharing} />
    </>
  );
}
