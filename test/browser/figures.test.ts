import { join } from "node:path";
import axe from "axe-core";
import { CUSTOM_DESIGN, polygon } from "../../src/jobs/assembly/templates";
import { thinned } from "../../taskpane/ui/figure/thinned";
import { browserForTests, OUTPUT, paneOf } from "../support/browser";
import { expectNear } from "../support/expect";

const browser = browserForTests();

async function solve(design, options = {}) {
  const { page, excel } = await browser.openExcel(options);
  if (Array.isArray(design)) excel.sheet("Sheet1").set("A1", design);
  const pane = paneOf(page);
  await pane.tab("Solve");
  await pane.fill("Assembly", Array.isArray(design) ? `Sheet1!A1:F${design.length}` : design);
  await pane.press("Run");
  await page
    .getByRole("application", { name: /^Von Mises/ })
    .locator("canvas")
    .waitFor();
  return page;
}

const painted = (page) => page.waitForFunction(() => !document.querySelector('.picture[aria-busy="true"]'));
const shot = async (page, name) => (await painted(page), page.screenshot({ path: join(OUTPUT, `figure-${name}.png`) }));

/** What the axes say: for r and z, the px for each mm, and where in the drawing 0 is. */
async function axesOf(drawing) {
  const [r, z] = await drawing.evaluate((element) =>
    ["r", "z"].map((axis) =>
      [...element.querySelectorAll(`.${axis}:has(text)`)].map((tick) => [
        Number(tick.textContent),
        tick.getCTM()[axis === "r" ? "e" : "f"],
      ]),
    ),
  );
  const line = ([[a, at], [b, next]]) => ({ scale: (next - at) / (b - a), zero: at - (a * (next - at)) / (b - a) });
  const axes = { r: line(r), z: line(z) };
  expectNear(axes.r.scale, -axes.z.scale, { relative: 1e-3 });
  return { ...axes, at: (r, z) => [axes.r.zero + r * axes.r.scale, axes.z.zero + z * axes.z.scale] };
}

test("a section is true to scale, and zooms and pans by buttons, keys and mouse", async () => {
  const page = await solve("lne-200");
  const figure = page.getByRole("figure", { name: /^Von Mises/ });
  const drawing = figure.getByRole("application");
  const after = async (action) => {
    await action;
    await page.evaluate(() => new Promise(requestAnimationFrame));
    return axesOf(drawing);
  };
  const press = (name) => after(figure.getByRole("button", { name }).click());
  const whole = await press("Show all");
  await shot(page, "pane");

  const twice = await press("Zoom in");
  expectNear(twice.r.scale, 2 * whole.r.scale, { relative: 1e-4 });
  expect((await press("Pan up")).z.zero).toBeGreaterThan(twice.z.zero + 20);
  expectNear((await after(drawing.press("ArrowDown"))).z.zero, twice.z.zero, { absolute: 0.1 });
  const fourfold = await after(drawing.press("+"));
  expectNear(fourfold.r.scale, 4 * whole.r.scale, { relative: 1e-4 });

  const { x, y } = await drawing.boundingBox();
  await page.mouse.move(x + 150, y + 200);
  await page.mouse.down();
  await page.mouse.move(x + 170, y + 150, { steps: 3 });
  const dragged = await after(page.mouse.up());
  expectNear([dragged.r.zero - fourfold.r.zero, dragged.z.zero - fourfold.z.zero], [20, -50], { absolute: 0.5 });

  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -200);
  await page.keyboard.up("Control");
  await figure.getByText("×8").waitFor();
  const under = ({ r }) => (170 - r.zero) / r.scale;
  expectNear(under(await axesOf(drawing)), under(dragged), { absolute: 0.01 });
  expectNear((await after(drawing.press("0"))).r.scale, whole.r.scale, { relative: 1e-4 });
});

test("every figure is drawn again in a dialog that fills the page, and Escape gives the focus back", async () => {
  const page = await solve("double-piston-500", { viewport: { width: 900, height: 700 }, colorScheme: "dark" });
  await page.getByText("Geometry, loads and restraints").waitFor();
  await page.evaluate(axe.source);
  const dialog = page.getByRole("dialog");
  const buttons = await page.getByRole("button", { name: /^Enlarge/ }).all();
  expect(buttons).toHaveLength(8);
  for (const [i, button] of buttons.entries()) {
    await button.press("Enter");
    const box = await dialog.locator(".drawing > svg").boundingBox();
    expect([box.width > 860, box.height > 500]).toEqual([true, true]);
    // Stretching the small drawing would have stretched its lettering too.
    expect((await dialog.locator("svg text", { hasText: /^\d+$/ }).first().boundingBox()).height).toBeLessThan(20);
    await shot(page, `enlarged-${i}`);
    if (i % 6 === 0) expect((await page.evaluate(() => window.axe.run("dialog"))).violations).toEqual([]);
    await page.keyboard.press("Escape");
    await dialog.waitFor({ state: "detached" });
    expect(await button.evaluate((element) => element === document.activeElement)).toBe(true);
  }
});

const [KEYPOINTS] = CUSTOM_DESIGN.sections.filter(({ title }) => title === "Keypoints");
/** Synthetic: the example of a custom design, whose liner has a long bore below the gap that has the full pressure. */
const LINED = [
  ["design", "custom", "", "", "", ""],
  ["fluid", "DEHS", "", "", "", ""],
  ["body", "r / mm", "z / mm", "edge", "part", "material"],
  ...KEYPOINTS.example.filter(([, , , , part]) => part !== "liner"),
  ...polygon("cylinder", "liner", "tungsten carbide", [
    [3, -60, "free"],
    [6, -60, "free"],
    [6, 25, "free"],
    [2.5006, 25, "gap"],
    [2.5006, 0, "pressure"],
    [3, 0, "pressure"],
  ]),
];

test("the stress under the pointer is Lamé's, and has the colour that the legend gives it", async () => {
  const page = await solve(LINED, { viewport: { width: 700, height: 900 } });
  await page.getByRole("button", { name: /^Enlarge: Von Mises/ }).click();
  const dialog = page.getByRole("dialog");
  const drawing = dialog.getByRole("application");
  await dialog.locator("canvas").waitFor();
  await shot(page, "custom");
  const box = await drawing.boundingBox();
  const onPage = async (r, z) => (await axesOf(drawing)).at(r, z).map((at, axis) => at + [box.x, box.y][axis]);
  for (let i = 0; i < 4; i++) await page.mouse.dblclick(...(await onPage(4.5, -30)));
  await dialog.getByText("×16").waitFor();
  await shot(page, "custom-zoomed");
  const width = Number(/Bands (\d+) MPa/.exec(await dialog.textContent())[1]);

  for (const r of [3.35, 4.3, 5.6]) {
    const [x, y] = await onPage(r, -30);
    await page.mouse.move(x, y);
    const readout = await dialog.getByText(new RegExp(`^r ${Math.floor(r)}.*MPa$`)).textContent();
    // An open tube of radii 3 and 6 mm, with 200 MPa inside.
    const [radial, hoop] = [-1, 1].map((sign) => (200 / 3) * (1 + (sign * 36) / r ** 2));
    const exact = Math.sqrt(radial ** 2 - radial * hoop + hoop ** 2);
    expectNear(Number(/([\d.]+) MPa/.exec(readout)[1]), exact, { relative: 0.01 });
    const colour = await dialog.locator("canvas").evaluate(
      (canvas, [x, y]) => {
        const { left, top, width } = canvas.getBoundingClientRect();
        const density = canvas.width / width;
        return [...canvas.getContext("2d").getImageData(density * (x - left), density * (y - top), 1, 1).data];
      },
      [x, y],
    );
    const swatch = dialog.locator(".swatch").nth(Math.round(exact / width));
    expect(await swatch.evaluate((element) => element.style.background)).toBe(`rgb(${colour.slice(0, 3).join(", ")})`);
  }
});

test("a long line is thinned without losing its ends or a spike", () => {
  const points = Array.from({ length: 100_000 }, (_, i) => [i, i === 54_321 ? 9 : Math.sin(i / 999)]);
  const kept = thinned(points);
  expect(kept.length).toBeLessThanOrEqual(4002);
  expect([kept[0], kept.find(([, y]) => y > 1), kept.at(-1)]).toEqual([points[0], [54_321, 9], points.at(-1)]);
});
