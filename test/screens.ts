// Writes the manual's pictures from the production playground: `npm run screens`. `npm test` does not run it.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { TEMPLATES } from "../src/jobs/list";
import { browserForTests, paneOf } from "./support/browser";
import { ROOT } from "./support/command";
import { openBlank } from "./support/playground";
import { smallScreenshot } from "./support/small-png";

const DOCS = join(ROOT, "docs");
const WINDOW = { width: 1280, height: 800 };
/** The template of each picture, and the tool that is run on it if its result is not the point. */
const SCREENS = [
  { id: "cross-float" },
  { id: "gauge" },
  { id: "transmitter" },
  { id: "generated-pressure" },
  { id: "loading" },
  { id: "force-pressure-balance" },
  { id: "v1600" },
  { id: "own-unit" },
  { id: "measured-profile" },
  { id: "gap-flow" },
  { id: "identify" },
  { id: "double-piston", tool: "Study" },
  { id: "optimise", tool: "Optimise" },
  { id: "oil-table" },
];

const browser = browserForTests();

/** Saves the window once the sheet is calculated and the grid has drawn it. */
async function save(page, name) {
  await page.evaluate(() => window.workbook.names());
  await page.mouse.move(0, 0);
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
  writeFileSync(join(DOCS, name), await smallScreenshot(page));
}

async function awaitAnswer(page) {
  const result = page.locator(".workspace:not([hidden]) section[aria-label^='Result of'][aria-busy=false]");
  await result.locator(".answer, .notice.bad").first().waitFor();
  expect(await result.locator(".notice.bad").allTextContents()).toEqual([]);
}

test("the playground as it first opens", async () => {
  const page = await browser.openPlayground();
  await page.setViewportSize(WINDOW);
  await paneOf(page).tab("Job");
  await awaitAnswer(page);
  await save(page, "playground.png");
});

test.each(SCREENS)("$id", async ({ id, tool }) => {
  const page = await openBlank(browser);
  const pane = paneOf(page);
  await page.setViewportSize(WINDOW);
  await pane.insert(TEMPLATES.find((template) => template.id === id).title);
  await page.evaluate(() => window.workbook.deleteSheet("Blank"));
  await awaitAnswer(page);
  if (tool) {
    await pane.tab(tool);
    await pane.press("Run");
    await pane.sees("Write to new sheet");
    await pane.figures(2);
    const run = pane.view.getByRole("button", { name: "Run", exact: true });
    await run.evaluate((button) => button.scrollIntoView());
  }
  mkdirSync(join(DOCS, "screens"), { recursive: true });
  await save(page, `screens/${id}.png`);
});
