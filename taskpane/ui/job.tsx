// A piece of work that the user starts, with its progress, its Cancel button and its outcome.
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { describeError } from "../../functions/registry";
import type { Progress, Solver } from "../../src/runs/solver";
import { usePane } from "./context";

interface JobState {
  busy?: boolean;
  /** Only work that reports progress can be cancelled. */
  share?: number;
  error?: string;
  message?: string;
}

export interface Job extends JobState {
  /** The work may return a message for the user. */
  start(work: (solver: Solver, progress: Progress) => Promise<string | void>): void;
  cancel(): void;
  /** Takes away an error that no longer holds. */
  clearError(): void;
}

export function useJob(): Job {
  const { pool } = usePane();
  const [state, setState] = useState<JobState>({});
  const running = useRef<AbortController | null>(null);
  const start: Job["start"] = (work) => {
    if (running.current) return;
    const controller = (running.current = new AbortController());
    const finish = (outcome: JobState): void => {
      if (running.current !== controller) return;
      running.current = null;
      setState(outcome);
    };
    controller.signal.addEventListener("abort", () => finish({ message: "Cancelled." }));
    setState({ busy: true });
    work(
      pool.solver(controller.signal),
      (share) => running.current === controller && setState({ busy: true, share }),
    ).then(
      (message) => finish({ message: message ?? undefined }),
      (error: unknown) => finish({ error: describeError(error) }),
    );
  };
  const clearError = (): void => setState((now) => (now.error ? {} : now));
  return { ...state, start, cancel: () => running.current?.abort(), clearError };
}

export function JobStatus({ job }: { job: Job }): JSX.Element {
  return (
    <>
      {job.share !== undefined && (
        <div class="row">
          <progress aria-label="Progress" value={job.share} />
          <button type="button" onClick={job.cancel}>
            Cancel
          </button>
        </div>
      )}
      <div role="status">
        {job.busy && job.share === undefined ? (
          <p class="hint">Working… If a cell is being edited, press Enter or Esc in it.</p>
        ) : (
          job.message && <p class="notice">{job.message}</p>
        )}
      </div>
      <div role="alert">{job.error && <p class="notice bad">{job.error}</p>}</div>
    </>
  );
}
