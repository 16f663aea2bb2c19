import type { ComponentChildren, JSX } from "preact";
import { useContext, useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { findAgain, findJob, jobFields, type FoundJob } from "../sheet-job";
import { BudgetView } from "./BudgetView";
import { usePane, type Form } from "./context";
import { FormProvider } from "./form";
import { Shown, useLive } from "./live";
import { OptimiseView } from "./OptimiseView";
import { ResultView } from "./ResultView";
import { SolveView } from "./SolveView";
import { StudyView } from "./StudyView";
import { TableChart } from "./TableChart";
import { Tabs } from "./Tabs";

const OWN = "";

/** What Start asks this view to show: a job, or else the user's own cells. */
export interface Opening {
  job?: FoundJob;
  message?: string;
}

/** A job's result and the tools that serve it, or all the tools. Each has fields and runs of its own. */
function Workspace({ job, ownForm }: { job?: FoundJob; ownForm?: Partial<Form> }): JSX.Element {
  const fields = job && jobFields(job);
  const views: Record<string, ComponentChildren> = {
    ...(job && { Result: <ResultView job={job} /> }),
    ...((!fields || fields.assembly) && { Solve: <SolveView />, Study: <StudyView /> }),
    ...((!fields || (fields.assembly && !fields.profile)) && { Optimise: <OptimiseView /> }),
    ...((!fields || fields.record) && { Budget: <BudgetView /> }),
    ...(!job && { Chart: <TableChart /> }),
  };
  const names = Object.keys(views);
  const [tab, setTab] = useState(names[0]);
  return (
    <FormProvider initial={fields ?? ownForm}>
      {names.length > 1 ? <Tabs label="Tools" views={views} chosen={tab} choose={setTab} /> : views[tab]}
    </FormProvider>
  );
}

/** It turns to the job of each sheet that is shown, and stays with it on a sheet that has none, such as the standards. */
export function JobView({ opening, ownForm }: { opening?: Opening; ownForm?: Partial<Form> }): JSX.Element {
  const { book, selection } = usePane();
  const shown = useContext(Shown);
  const chooser = useRef<HTMLSelectElement>(null);
  /** One whose sheet is gone keeps its runs: the sheet may only have been in the middle of a rename. */
  const [jobs, setJobs] = useState<(FoundJob & { gone?: boolean })[]>([]);
  /** Undefined until it is known whether the sheet has a job. */
  const [chosen, setChosen] = useState<string>();
  /** The sheet for which the view has turned already, so that a choice made on it stands. */
  const followed = useRef<string | undefined>(undefined);
  const remember = (job: FoundJob): void =>
    setJobs((old) =>
      old.some(({ key }) => key === job.key) ? old.map((one) => (one.key === job.key ? job : one)) : [...old, job],
    );

  const sheet = selection?.sheet;
  const showing = useLive(async () => (sheet === undefined ? undefined : findJob(book, sheet)), [book, sheet]);
  useLayoutEffect(() => {
    if (showing.pending) return;
    setChosen((old) => old ?? OWN);
    if (showing.error || sheet === undefined) return;
    const job = showing.value;
    if (job) remember(job);
    if (job && followed.current !== sheet) setChosen(job.key);
    followed.current = job && sheet;
  }, [showing.pending, showing.value]);

  const wanted = jobs.find(({ key }) => key === chosen);
  const current = wanted?.gone ? undefined : wanted;
  const again = useLive(async () => wanted && { key: wanted.key, job: await findAgain(book, wanted) }, [book, chosen]);
  useLayoutEffect(() => {
    const { key, job } = again.value ?? {};
    if (job) remember(job);
    else if (key) setJobs((old) => old.map((one) => (one.key === key ? { ...one, gone: true } : one)));
  }, [again.value]);

  useLayoutEffect(() => {
    if (!opening) return;
    if (opening.job) remember(opening.job);
    setChosen(opening.job?.key ?? OWN);
    followed.current = sheet;
  }, [opening]);
  // The button that led here is now hidden.
  useEffect(() => {
    if (!opening) return;
    chooser.current?.focus();
    chooser.current?.scrollIntoView({ block: "end" });
  }, [opening]);

  return (
    <>
      <label class="chooser">
        <span class="hint">Working on</span>
        <select ref={chooser} value={current?.key ?? OWN} onChange={(event) => setChosen(event.currentTarget.value)}>
          {jobs
            .filter(({ gone }) => !gone)
            .map((job) => (
              <option key={job.key} value={job.key}>
                {job.sheet}
              </option>
            ))}
          <option value={OWN}>Cells of your own</option>
        </select>
      </label>
      <div role="status">
        {opening?.message && opening.job?.key === chosen && <p class="hint">{opening.message}</p>}
        {chosen === undefined && (
          <p class="hint">Looking for a job. If a cell is being edited, press Enter or Esc in it.</p>
        )}
        {showing.error && <p class="notice warn">The pane cannot look for a job on this sheet. {showing.error}</p>}
      </div>
      {[undefined, ...jobs].map((job) => (
        <div key={job?.key ?? OWN} class="workspace" hidden={chosen === undefined || job !== current}>
          <Shown.Provider value={shown && chosen !== undefined && job === current}>
            <Workspace job={job} ownForm={ownForm} />
          </Shown.Provider>
        </div>
      ))}
    </>
  );
}
