// Chromium on the production bundle. No request leaves the test's own server.
import { existsSync, mkdirSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { listen, siteHandler } from "../../cli/serve";
import { ROOT } from "./command";
import { FakeExcel } from "./fake-excel";
import { IS_LONG } from "./long";

export const OUTPUT = join(ROOT, "test-output");
/** A small file of the site, from which a test can reach its storage. */
const NO_PAGE = "assets/icon.svg";
const [PANE, WINDOW] = [
  { width: 320, height: 760 },
  { width: 1400, height: 860 },
];
const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
  "--disable-gpu",
  // A test's page does not live long enough to repay the optimising of code that is merely warm.
  "--js-flags=--invocation-count-for-turbofan=30000 --invocation-count-for-maglev=3000",
];

/** CROSSFLOAT_BROWSER if it is set; else the Chromium inside an npm package on Linux, or an installed Chrome or Edge. */
async function launch() {
  if (process.env.CROSSFLOAT_BROWSER)
    return chromium.launch({ executablePath: process.env.CROSSFLOAT_BROWSER, args: QUIET });
  if (process.platform !== "linux" || process.arch !== "x64") {
    return chromium
      .launch({ channel: "chrome", args: QUIET })
      .catch(() => chromium.launch({ channel: "msedge", args: QUIET }));
  }
  const { executablePath, env } = JSON.parse(process.env.CROSSFLOAT_PACKAGED_BROWSER);
  return chromium.launch({ executablePath, args: QUIET, env: { ...process.env, ...env } });
}

/** The grid draws itself anew for each frame in which anything has changed, which is much of a test's work. */
function fewerFrames() {
  window.requestAnimationFrame = (draw) => window.setTimeout(() => draw(performance.now()), 100);
  window.cancelAnimationFrame = (id) => window.clearTimeout(id);
}

export async function startBrowser() {
  if (!existsSync(join(ROOT, "dist/site"))) throw new Error("Build first: npm run build");
  mkdirSync(OUTPUT, { recursive: true });
  const server = createServer(siteHandler(join(ROOT, "dist/site")));
  await listen(server, 0);
  const origin = `http://127.0.0.1:${server.address().port}`;
  const browser = await launch();
  /** Outside requests, script errors and refusals by the content security policy. A test must end with none. */
  const problems = [];

  const newPage = async (options) => {
    const context = await browser.newContext(options);
    await context.route(
      (url) => url.origin !== origin,
      (route) => (problems.push(`request to ${route.request().url()}`), route.abort()),
    );
    const page = await context.newPage();
    page.setDefaultTimeout(120_000);
    page.on("pageerror", (error) => problems.push(error.stack ?? error.message));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && problems.push(message.text()));
    page.on("dialog", (dialog) => dialog.accept());
    return page;
  };

  // A page that has run the bundle before loads it again in less time. It keeps nothing else, unless that is asked for.
  const kept = new Map();
  const inUse = new Set();
  const usualPage = async (viewport, asItIs = false) => {
    const old = kept.get(viewport);
    const page = old && !inUse.has(old) && !old.isClosed() ? old : await newPage({ viewport });
    kept.set(viewport, page);
    inUse.add(page);
    if (page !== old && viewport === WINDOW) await page.addInitScript(fewerFrames);
    if (page !== old) return page;
    await page.context().clearPermissions();
    await page.setViewportSize(viewport);
    await page.mouse.move(0, 0);
    if (!asItIs) await empty(page);
    return page;
  };
  const empty = async (page) => {
    await page.goto(`${origin}/${NO_PAGE}`);
    await page.evaluate(() => sessionStorage.clear());
    const session = await page.context().newCDPSession(page);
    await session.send("Storage.clearDataForOrigin", { origin, storageTypes: "indexeddb,local_storage" });
    await session.detach();
  };

  return {
    origin,
    problems,
    playgroundPage: (asItIs = false) => usualPage(WINDOW, asItIs),
    empty,
    async openExcel(options = {}, prepare = undefined) {
      const isUsual = !prepare && Object.keys(options).length === 0;
      const page = await (isUsual ? usualPage(PANE) : newPage({ viewport: PANE, ...options }));
      await prepare?.(page);
      const excel = await new FakeExcel(page).open(origin);
      excel.unknown = problems;
      await page.getByRole("tab", { name: "Start" }).waitFor();
      return { page, excel };
    },
    async openPlayground() {
      const page = await usualPage(WINDOW);
      await page.goto(origin);
      await page.waitForFunction(() => window.workbook);
      return page;
    },
    async closePages() {
      const pages = [...kept.values()];
      for (const context of browser.contexts()) {
        const own = context.pages().find((page) => pages.includes(page));
        if (!own) await context.close();
        else for (const page of context.pages()) if (page !== own) await page.close();
      }
      // An add-in would go on talking to its test's host.
      if (inUse.has(kept.get(PANE)) && !kept.get(PANE).isClosed()) await kept.get(PANE).goto(`${origin}/${NO_PAGE}`);
      inUse.clear();
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/** One browser for a test file. After each test its pages are closed or put by, and it must have met no problem. */
export function browserForTests() {
  const browser = {};
  beforeAll(async () => Object.assign(browser, await startBrowser()));
  afterEach(async () => {
    await browser.closePages();
    expect(browser.problems.splice(0)).toEqual([]);
  });
  afterAll(() => browser.close());
  return browser;
}

const TOOLS = ["Result", "Solve", "Study", "Budget", "Chart"];

/** The visible tab of the pane, as a user works it. */
export function paneOf(page) {
  const visible = (locator) => locator.filter({ visible: true });
  // getByRole would work out the role of every element of the page, each time that it looks.
  const view = visible(page.locator("#pane [role=tabpanel]")).first();
  const tab = (name) => visible(page.locator(`#pane [role=tab]:text-is("${name}")`)).click();
  const press = (name) =>
    view
      .getByRole("button", { name, exact: typeof name === "string" })
      .first()
      .click();
  const field = (label) => visible(view.getByLabel(label, { exact: true })).first();
  const sees = async (text) => {
    const found = visible(view.getByText(text)).first();
    await found.waitFor();
    return found.textContent();
  };
  return {
    view,
    press,
    field,
    sees,
    /** One of the pane's tabs, or a tool of the job. */
    tab: async (name) => {
      if (TOOLS.includes(name)) await tab("Job");
      await tab(name);
    },
    insert: async (title, filling = "example") => {
      await tab("Start");
      await press(filling === "empty" ? `Insert empty: ${title}` : `${title} with example`);
      await sees(`Added the sheet ${title}`);
    },
    fill: (label, text) => field(label).fill(text),
    figures: (count) =>
      visible(view.locator("figure > div > svg"))
        .nth(count - 1)
        .waitFor(),
    /** For people to look at, so only the long run spends time on it. */
    shot: async (name) => IS_LONG && page.screenshot({ path: join(OUTPUT, `${name}.png`), fullPage: true }),
  };
}
