import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { browserForTests, OUTPUT } from "../support/browser";
import { ROOT } from "../support/command";

const browser = browserForTests();
const HELP = join(ROOT, "dist/site/help");

test("from /help, with no slash, every link leads somewhere and every page is reached", async () => {
  const page = await browser.playgroundPage(true);
  await page.goto(`${browser.origin}/help`);
  const { pages, broken } = await page.evaluate(async () => {
    const documents = new Map([[location.href, document]]);
    const broken = [];
    for (const [address, own] of documents) {
      for (const element of own?.querySelectorAll("[href], [src]") ?? []) {
        const { origin, pathname, hash } = new URL(
          element.getAttribute("href") ?? element.getAttribute("src"),
          address,
        );
        const target = origin + pathname;
        if (origin === location.origin && !documents.has(target)) {
          const response = await fetch(target);
          const isPage = response.ok && pathname.endsWith(".html");
          documents.set(
            target,
            isPage
              ? new DOMParser().parseFromString(await response.text(), "text/html")
              : response.ok
                ? undefined
                : null,
          );
        }
        const isLost = hash && !documents.get(target)?.getElementById(decodeURIComponent(hash.slice(1)));
        if (origin !== location.origin || documents.get(target) === null || isLost)
          broken.push(`${address}: ${target}${hash}`);
      }
    }
    const listed = [...document.querySelectorAll("header a, nav a")].map((link) => link.getAttribute("href"));
    return { pages: listed.filter((href) => !href.startsWith("#")), broken };
  });
  expect(broken).toEqual([]);
  expect(pages.sort()).toEqual(
    readdirSync(HELP)
      .filter((name) => name.endsWith(".html"))
      .sort(),
  );
});

test("opened from a folder, it finds a function and a topic, and takes what is typed as text", async () => {
  const page = await browser.playgroundPage(true);
  const context = await page
    .context()
    .browser()
    .newContext({ viewport: { width: 1200, height: 800 }, offline: true });
  const manual = await context.newPage();
  await manual.goto(pathToFileURL(join(HELP, "index.html")).href);
  const search = async (query, heading) => {
    await manual.getByRole("searchbox").fill(query);
    await manual.getByRole("heading", { name: `${heading} for “${query}”` }).waitFor();
    return manual.locator("#found a");
  };
  expect(await (await search("<img zzzz=qqqq>", "Nothing was found")).count()).toBe(0);
  expect(
    await (await search("zzzz traceability", "Only some of the words were found")).first().getAttribute("href"),
  ).toMatch(/^certificates/);
  expect(await (await search("temperature correction", "Found")).first().getAttribute("href")).toMatch(/^pressure/);
  expect(await (await search("rarefied", "Found")).first().getAttribute("href")).toBe("gap-flow.html#rarefied-gas");
  await manual.screenshot({ path: join(OUTPUT, "help-search.png") });
  await (await search("PB.AIRDENSITY", "Found")).first().click();
  await manual.getByRole("heading", { name: "PB.AIRDENSITY", exact: true }).waitFor();
  expect(manual.url()).toMatch(/functions\.html#pbairdensity$/);

  await manual.getByRole("navigation").getByRole("link", { name: "Cross-float", exact: true }).first().click();
  await manual.waitForURL(/cross-float\.html$/);
  await manual.screenshot({ path: join(OUTPUT, "help.png") });
  await manual.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
  expect((await manual.evaluate(() => window.axe.run())).violations.map(({ id }) => id)).toEqual([]);

  await manual.setViewportSize({ width: 320, height: 600 });
  await manual.screenshot({ path: join(OUTPUT, "help-narrow.png") });
  const overflowing = await manual.evaluate(() =>
    [...document.querySelectorAll("header, header > *")]
      .filter((one) => one.scrollWidth > one.clientWidth)
      .map((one) => one.outerHTML),
  );
  expect(overflowing).toEqual([]);
});
