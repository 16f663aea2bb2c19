import axe from "axe-core";
import { browserForTests, paneOf } from "../support/browser";
import { quickOr } from "../support/long";

const browser = browserForTests();

const THEMES = [
  ["light", { colorScheme: "light" }],
  ["dark", { colorScheme: "dark" }],
  ["contrast", { colorScheme: "dark", forcedColors: "active" }],
] as const;

test.each(quickOr(THEMES.slice(1, 2), THEMES))(
  "every tab passes axe and fits 320 px in the %s theme",
  async (theme, options) => {
    const { page, excel } = await browser.openExcel(options);
    const pane = paneOf(page);
    await page.evaluate(axe.source);
    const inspect = async (name) => {
      await page.mouse.move(0, 0);
      await pane.shot(`${theme}-${name}`);
      const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
      expect([name, violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))]).toEqual([
        name,
        [],
      ]);
      expect([name, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([name, 320]);
    };

    await inspect("start");
    await pane.insert("Gauge calibration");
    await pane.figures(1);
    await pane.view.locator("summary").first().click();
    await inspect("gauge");
    await excel.calculate();
    excel.select("Gauge calibration", "A4");
    await pane.tab("Inspect");
    await pane.sees(/^Assumed/);
    await inspect("inspect");
    await pane.insert("LNE 200 MPa");
    await excel.calculate();
    await pane.figures(1);
    await inspect("result");
    await pane.tab("Solve");
    await pane.press("Run");
    await pane.figures(8);
    await pane.press("Write to new sheet");
    await pane.sees(/Written to/);
    await inspect("solve");
    await pane.tab("Study");
    await pane.press("Run");
    await pane.sees(/missing/);
    await inspect("study");
    await pane.tab("Budget");
    await pane.fill("Draws", "300");
    await pane.press("Run");
    await pane.figures(2);
    await inspect("budget");
    await pane.tab("Runs");
    await pane.sees("current");
    await inspect("runs");
    await pane.tab("Functions");
    await pane.fill("Search", "fall rate");
    await pane.view.getByText("PB.FEM", { exact: true }).click();
    await inspect("functions");
  },
);

test("a run is made and written with the keyboard alone", async () => {
  const { page, excel } = await browser.openExcel();
  const pane = paneOf(page);
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await keys("Tab", "ArrowRight");
  await pane.sees("Lambda and fall rate by FEM");
  await keys("Tab", "Tab", "ArrowRight");
  await pane.sees("Design study");
  await keys("Home", "Tab");
  await page.keyboard.type("lne-200");
  await keys("Enter");
  await pane.sees("Write to new sheet");
  for (
    let i = 0;
    i < 12 && (await page.evaluate(() => document.activeElement.textContent)) !== "Write to new sheet";
    i++
  )
    await keys("Tab");
  await keys("Enter");
  await pane.sees(/Written to Run/);
  expect(excel.sheet("Run").get("A2")).toEqual([["Crossfloat run record"]]);
});

test("Office's own theme wins over the system's", async () => {
  const { page } = await browser.openExcel({ colorScheme: "light" }, (fresh) =>
    fresh.addInitScript("window.officeTheme = { bodyBackgroundColor: 0x262626 }"),
  );
  expect(await page.locator("#pane").evaluate((pane) => getComputedStyle(pane).colorScheme)).toBe("dark");
});
