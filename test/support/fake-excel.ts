// The other end of the real office.js: it answers the library's batches and invokes custom functions as Excel does.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { calculate } from "../../scripts/calculate";
import { cellAt, localAddress } from "../../src/workbook/address";
import { isErrorValue, valuesIn } from "../../src/workbook/content";
import { withNames } from "../../src/workbook/names";
import { apiOf } from "./fake-api";
import { FakeWorkbook, HostError } from "./fake-workbook";
import { ROOT } from "./command";

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const [GLOBAL, NEW_OBJECT, INDEXER] = [1, 2, 5];
const [INSTANTIATE, QUERY, METHOD, SET_PROPERTY, TRACE] = [1, 2, 3, 4, 5];
const [INVOKE, CANCEL] = [1000, 1001];
/** The request flag that `delayForCellEdit` sets. */
const WAIT_FOR_CELL_EDIT = 64;
const [CANCELABLE, ALLOW_ERRORS] = [1, 4];
const INVALID_VALUE = 7;
const REQUEST_BYTES = 5_000_000;

const [FUNCTION_MESSAGE, EVENT_MESSAGE] = [1, 65_536];
const EVENT_TYPES = {
  Changed: 10,
  Activated: 11,
  Added: 13,
  SelectionChanged: 14,
  Deleted: 15,
  Calculated: 16,
  NameChanged: 25,
};
const WORKBOOK_ID = "Workbook";

/** With this, office.js finds the object again in a later request, and does not make it twice. */
const identityOf = (object) => ({ Id: object.Id?.(), _Id: object._Id?.() });

/** A sheet's formulas prefer its local names, and no other sheet knows them. So here those are spelled apart. */
function forCalculation({ name, values, names }, formulas, index) {
  const apart = (wanted) =>
    names.some((area) => area.local && area.name.toLowerCase() === wanted.toLowerCase())
      ? `${wanted}_of_${index}`
      : undefined;
  return structuredClone({
    name,
    values,
    names: names.map((area) => (area.local ? { ...area, name: apart(area.name), local: false } : area)),
    formulas: formulas.map((area) => ({ ...area, formula: withNames(area.formula, apart) })),
  });
}

/** The host that each page talks to now. */
const hosts = new WeakMap();

async function connect(page) {
  const folder = join(ROOT, "node_modules/@microsoft/office-js/dist");
  await page.route(`${CDN}**`, (route) =>
    route.fulfill({ path: join(folder, route.request().url().slice(CDN.length).toLowerCase()) }),
  );
  await page.exposeFunction("executeInHost", (request) => hosts.get(page).execute(request));
  await page.exposeFunction("openInHost", (url) => {
    const { opened, unknown } = hosts.get(page);
    return /^https?:/.test(url) ? opened.push(url) : unknown.push(`Excel does not open ${url}`);
  });
  await page.addInitScript({ path: join(__dirname, "office-shim.js") });
}

/** It calculates only when a test or the add-in asks it to. Until then, and meanwhile, cells keep their old results. */
export class FakeExcel extends FakeWorkbook {
  /** What `Range.formulas` gives for a spilled cell: its "value" as documented, "empty", or the spill's "formula". */
  spilledFormula = "value";
  /** It does not follow the functions, as in Excel it need not. */
  calculationState = "Done";
  /** Whether a request to calculate has no effect. */
  ignoresCalculate = false;
  /** The addresses that the add-in has opened in the user's browser. */
  opened = [];
  /** The events that the add-in listens to. */
  events = new Set();
  /** How a blank cell reaches a function: null, "" or 0. */
  blank = null;
  editing = false;
  /** What the host did not know. A test must end with none. */
  unknown = [];
  private markReady;
  private ready = new Promise((done) => (this.markReady = done));
  private waiting = new Map();
  private invocations = 0;
  private pendingEvents = new Map();
  private calculation = Promise.resolve();
  private isCalculationDue = false;
  private objects = new Map();
  private metadata = JSON.parse(readFileSync(join(ROOT, "dist/site/functions.json"), "utf8"));

  constructor(private page) {
    super();
  }

  async open(origin) {
    if (!hosts.has(this.page)) await connect(this.page);
    // The host of an earlier test must not reach this one's add-in.
    else hosts.get(this.page).page = undefined;
    hosts.set(this.page, this);
    await this.page.goto(`${origin}/taskpane.html`);
    await this.ready;
    return this;
  }

  /** Of the same events that come together, one is sent. */
  emit(event, sheet) {
    if (!this.events.has(event)) return;
    if (this.pendingEvents.size === 0)
      queueMicrotask(() => {
        for (const [name, worksheetId] of this.pendingEvents)
          void this.send(
            EVENT_TYPES[name],
            { worksheetId, address: "A1", source: "Local" },
            EVENT_MESSAGE,
            WORKBOOK_ID,
          );
        this.pendingEvents.clear();
      });
    this.pendingEvents.set(event, sheet.id);
  }

  /** Starts a call, with its arguments shaped by functions.json as Excel shapes them. */
  start(name, args) {
    const entry = this.metadata.functions.find(({ id }) => `PB.${id}` === name);
    const shaped = entry.parameters.map(({ dimensionality }, i) => {
      if ((args[i] ?? null) === null) return null;
      const grid = (Array.isArray(args[i]) ? args[i] : [[args[i]]]).map((row) =>
        row.map((cell) => (isErrorValue(cell) ? { type: "CustomFunctionError", code: cell } : (cell ?? this.blank))),
      );
      return dimensionality === "matrix" ? grid : grid[0][0];
    });
    const allowsErrors = this.metadata.allowErrorForDataTypeAny;
    const error = shaped.flat(2).find((cell) => cell?.code);
    // Excel then passes the error on, and calls nothing.
    if (error && !allowsErrors) return { result: Promise.reject(new Error(error.code)), cancel: () => {} };
    const id = ++this.invocations;
    const result = new Promise((resolve, reject) => this.waiting.set(id, { resolve, reject }));
    void this.send(INVOKE, [
      id,
      entry.id,
      shaped,
      null,
      (entry.options?.cancelable ? CANCELABLE : 0) | (allowsErrors ? ALLOW_ERRORS : 0),
    ]);
    return { result, cancel: () => this.send(CANCEL, { invocationId: id }) };
  }

  call(name, args) {
    return this.start(name, args).result;
  }

  /** Recalculates the workbook through office.js, and returns its errors. */
  calculate() {
    const errors = this.calculation.then(() => this.calculateNow());
    this.calculation = errors.catch(() => {});
    return errors;
  }

  calculateSoon() {
    if (this.isCalculationDue || this.ignoresCalculate) return;
    this.isCalculationDue = true;
    queueMicrotask(() => {
      this.isCalculationDue = false;
      this.calculate().catch((error) => this.unknown.push(error.message));
    });
  }

  /** On copies, so that a result which is blocked overwrites nothing. Its formula then counts as #SPILL! in the next round. */
  private async calculateNow() {
    const known = new Map();
    const call = (name, args) => {
      const key = JSON.stringify([name, args]);
      if (!known.has(key)) known.set(key, this.call(name, args));
      return known.get(key);
    };
    const blocked = new Map();
    for (;;) {
      const sheets = [...this.sheets];
      const live = sheets.map((sheet) => sheet.formulas.filter((formula) => !blocked.has(formula)));
      const copies = sheets.map((sheet, s) => forCalculation(sheet, live[s], s));
      const errors = await calculate(copies, call);
      const before = blocked.size;
      sheets.forEach((sheet, s) => {
        const present = new Set(sheet.formulas);
        const results = live[s]
          .map((formula, i) => [formula, valuesIn(copies[s], copies[s].formulas[i])])
          .filter(([formula]) => present.has(formula));
        for (const [formula] of results) sheet.show(formula, [[null]]);
        for (const [formula, result] of results)
          if (!sheet.spill(formula, result))
            blocked.set(formula, `${sheet.name}!${localAddress(cellAt(formula.row, formula.column))}`);
      });
      if (blocked.size > before) continue;
      this.emit("Calculated", this.sheets[0]);
      return [...errors, ...[...blocked.values()].map((cell) => [cell, "#SPILL!"])];
    }
  }

  private send(type, message, category = FUNCTION_MESSAGE, target = "") {
    return this.page
      ?.evaluate((entry) => window.sendHostMessage?.(...entry), [category, type, target, message])
      .catch((error) => /closed|destroyed/.test(error.message) || this.unknown.push(error.message));
  }

  private receive([id, succeeded, value, code]) {
    if (succeeded) this.waiting.get(id).resolve(value);
    else this.waiting.get(id).reject(new Error(`${code === INVALID_VALUE ? "#VALUE!" : `Error ${code}`} ${value}`));
  }

  private async execute(request) {
    const { Actions, ObjectPaths } = JSON.parse(request[4]);
    const touchesCells = Object.values(ObjectPaths).some((path) =>
      /Worksheets|Range|Names|Application/.test(path.Name),
    );
    while (this.editing && touchesCells && request[6] & WAIT_FOR_CELL_EDIT)
      await new Promise((done) => setTimeout(done, 20));
    try {
      if (this.editing && touchesCells) throw new HostError("InvalidOperationInCellEditMode");
      if (Buffer.byteLength(request[4]) > REQUEST_BYTES) throw new HostError("RequestPayloadSizeLimitExceeded");
      this.objects.clear();
      const response = JSON.stringify({
        Results: Actions.flatMap((action) =>
          action.ActionType === TRACE ? [{ ActionId: action.Id, Value: null }] : this.act(action, ObjectPaths),
        ),
        TraceIds: Actions.filter(({ ActionType }) => ActionType === TRACE).map(({ Id }) => Id),
      });
      if (Buffer.byteLength(response) > REQUEST_BYTES) throw new HostError("ResponsePayloadSizeLimitExceeded");
      return response;
    } catch (error) {
      if (!(error instanceof HostError)) this.unknown.push(error.message);
      return JSON.stringify({ Error: { Code: error.code ?? "GeneralException", Message: error.message } });
    }
  }

  private member(target, name, { Arguments = [], ReferencedObjectPathIds = [] } = {}, paths) {
    if (typeof target[name] !== "function") throw new Error(`The test host does not know ${name}.`);
    return target[name](
      ...Arguments.map((value, i) =>
        ReferencedObjectPathIds[i] ? this.resolve(ReferencedObjectPathIds[i], paths) : value,
      ),
    );
  }

  private resolve(id, paths) {
    if (!this.objects.has(id)) {
      const { ObjectPathType: type, Name, ParentObjectPathId, ArgumentInfo } = paths[id];
      const runtime = {
        _SetOsfControlContainerReadyForCustomFunctions: () => this.markReady(),
        NotifyActionHandlerReady: () => {},
        SetInvocationArrayResults: (results) => results.forEach((result) => this.receive(result)),
      };
      const isRoot = type === GLOBAL || type === NEW_OBJECT;
      this.objects.set(
        id,
        isRoot
          ? { ...apiOf(this), ...runtime }
          : this.member(
              this.resolve(ParentObjectPathId, paths),
              type === INDEXER ? "GetItem" : Name,
              ArgumentInfo,
              paths,
            ),
      );
    }
    return this.objects.get(id);
  }

  private act({ Id, ActionType, Name, ObjectPathId, ArgumentInfo, QueryInfo }, paths) {
    const target = this.resolve(ObjectPathId, paths);
    const answer = (Value) => [{ ActionId: Id, Value }];
    if (target === null) return answer(null);
    if (ActionType === INSTANTIATE) return answer(identityOf(target));
    if (ActionType === QUERY) {
      const read = (object) =>
        Object.fromEntries(
          QueryInfo.Select.map((path) =>
            path.replace(/^items\//, "").replace(/^./, (first) => first.toUpperCase()),
          ).map((name) => [name, this.member(object, name)]),
        );
      return answer(
        target.items
          ? { _Items: target.items().map((item) => ({ ...identityOf(item), ...read(item) })) }
          : read(target),
      );
    }
    if (ActionType !== METHOD && ActionType !== SET_PROPERTY)
      throw new Error(`The test host does not know action ${ActionType}.`);
    if (!/^_(Keep|Remove|RemoveAll)References?$/.test(Name))
      this.member(target, ActionType === METHOD ? Name : `set${Name}`, ArgumentInfo, paths);
    return [];
  }
}
