// The add-in's one page. It registers the functions first, and only then loads their code and the pane.
import type { Result } from "../functions/registry";
import { useSolver } from "../functions/solver";
import { browserPool } from "./browser-pool";
import { calls } from "./calls";

/** The build fills these in from the registry. */
declare const FUNCTION_IDS: readonly string[];

const pool = browserPool();
useSolver((signal) => pool.solver(signal));

type Implementations = typeof import("./implementations");
let loaded: Implementations | undefined;
let loading: Promise<Implementations> | undefined;

/** A download that failed is tried again by the next call. */
function load(): Promise<Implementations> {
  return (loading ??= import(/* webpackChunkName: "implementations" */ "./implementations").then(
    (module) => (loaded = module),
    () => {
      loading = undefined;
      const message = "Crossfloat could not be loaded. Check the connection, and calculate again.";
      throw new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, message);
    },
  ));
}

for (const id of FUNCTION_IDS) {
  CustomFunctions.associate(id, (...args: unknown[]) => {
    const end = calls.begin();
    let result: Result | Promise<Result> | undefined;
    try {
      result = loaded ? loaded.callFromCell(id, args) : load().then(({ callFromCell }) => callFromCell(id, args));
      return result instanceof Promise ? result.finally(end) : result;
    } finally {
      if (!(result instanceof Promise)) end();
    }
  });
}
// The first call reports a failure.
load().catch(() => {});

/** Undefined where Office does not tell its theme; the pane then follows the system. */
function officeIsDark(): boolean | undefined {
  try {
    const background = Office.context.officeTheme.bodyBackgroundColor;
    return background ? parseInt(background.slice(3, 5), 16) < 128 : undefined;
  } catch {
    return undefined;
  }
}

void Office.onReady(async () => {
  const [{ mountPane }, { officeWorkbook }, { saveInExcel }] = await Promise.all([
    import(/* webpackChunkName: "pane" */ "./ui/mount"),
    import(/* webpackChunkName: "pane" */ "./office-workbook"),
    import(/* webpackChunkName: "pane" */ "./office/saving"),
  ]);
  // For the tests and the console, as in the playground.
  Object.assign(window, { workbook: officeWorkbook });
  const pane = document.getElementById("pane") as HTMLElement;
  saveInExcel(pane);
  mountPane(pane, { workbook: officeWorkbook, pool }, { dark: officeIsDark() });
});
