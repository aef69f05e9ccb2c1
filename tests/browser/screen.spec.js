// What is in sight together, without scrolling.
import { DRAWN, PAPER, expect, manyJobs, test } from "./support/fixtures.js";

const LAPTOP = { width: 1366, height: 768 };
const PHONE = { width: 390, height: 844 };
const SOLVERS = ["lrl", "wlrl", "mrl", "exact", "dp", "fptas", "exhaustive"];

/** Whole, in the window, and not covered by anything. */
async function inSight(parts, message) {
  for (const part of parts) {
    await expect(part, message).toBeInViewport({ ratio: 0.99 });
    const isOnTop = (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const top = document.elementFromPoint(x + width / 2, y + height / 2);
      return element.contains(top) || top.contains(element);
    };
    expect(await part.evaluate(isOnTop), `${message ?? ""} ${part}`).toBe(true);
  }
}

test("on a laptop, a weight, the chart and every cost share the first screen", async ({ shop }) => {
  await shop.page.setViewportSize(LAPTOP);
  await shop.open();
  await inSight([shop.page.getByTestId("editor"), shop.chart, ...SOLVERS.map(shop.row)]);
  await shop.field("Weight of job 5").fill("9");
  await expect(shop.row("wlrl").locator(".value")).toHaveText(await shop.objective.textContent());
  await expect(shop.row("exact")).toContainText("optimal");
  expect(await shop.page.evaluate(() => scrollY)).toBe(0);

  for (const [tool, part] of [["Compare", ".shares"], ["Step through", ".floor"], ["By hand", ".panel"]]) {
    await shop.tool(tool);
    await inSight([shop.chart, shop.page.getByTestId("solvers"), shop.page.locator(part)], tool);
  }
  await shop.open(`${DRAWN}&pin=5.1,4.1`);
  await inSight([shop.chart, shop.button("Apply")]);
  await shop.open(`${manyJobs(200, 20, 9)}&limit=0.1`);
  await inSight([shop.page.getByTestId("editor"), shop.chart, shop.page.getByTestId("solvers")]);
});

test("on a phone, the chart stays in sight while the instance is edited", async ({ shop }) => {
  await shop.page.setViewportSize(PHONE);
  await shop.open();
  await inSight([shop.chart, ...SOLVERS.map(shop.row)]);
  await shop.field("Weight of job 5").click();
  await inSight([shop.objective, shop.chart, shop.field("Weight of job 5")]);
  await shop.open(`${DRAWN}&pin=5.1,4.1`);
  await shop.page.evaluate(() => scrollTo(0, 0));
  await inSight([shop.chart, shop.button("Apply")]);
});

for (const viewport of [{ width: 1024, height: 768 }, LAPTOP, { width: 1920, height: 1080 }]) {
  test(`a lecture at ${viewport.width} shows the instance, and lets it be changed`, async ({ shop }) => {
    await shop.page.setViewportSize(viewport);
    await shop.open(`${PAPER}&solver=wlrl`);
    await shop.button("Lecture mode").click();
    const instance = [shop.field("Loops of job 1"), shop.field("Weight of job 5")];
    await inSight([shop.button("Open"), ...instance, shop.chart, ...SOLVERS.map(shop.row)]);
    await shop.field("Weight of job 1").fill("3");
    await expect(shop.objective).toHaveText("132");
    await shop.page.keyboard.press("PageDown");
    await inSight([...instance, shop.chart, shop.page.locator(".floor"), shop.page.locator(".panel table")]);
  });
}

for (const viewport of [LAPTOP, PHONE]) {
  test(`at ${viewport.width}, every step has its task, its control and its chart in sight`, async ({ shop }) => {
    test.slow();
    await shop.page.setViewportSize(viewport);
    await shop.open("lesson=1");
    const parts = [shop.page.getByTestId("task"), shop.page.getByTestId("control"), shop.chart, shop.button("Next")];
    let steps = 0;
    for (; await shop.page.getByTestId("lesson").count(); steps++) {
      const step = await shop.page.getByTestId("lesson").locator("h1, h2").allTextContents();
      await expect(shop.chart).toHaveAttribute("aria-busy", "false");
      await inSight(parts, `${step}`);
      for (let hasMore = true; hasMore; ) {
        await shop.button("Show me").click();
        await expect(shop.page.getByTestId("task").getByRole("status")).toContainText(/✓|Right\./);
        await inSight(parts, `${step}, once it is done`);
        hasMore = (await shop.button("Go on").count()) > 0;
        if (hasMore) {
          await shop.button("Go on").click();
          await inSight(parts, `${step}, at a later question`);
        }
      }
      await shop.button("Next").click();
    }
    expect(steps).toBeGreaterThanOrEqual(60);
  });
}

test("the list of lessons shows what is done, and where to go on", async ({ shop }) => {
  await shop.open("lesson=2");
  await shop.button("Show me").click();
  await expect(shop.button("Step 1, done")).toBeVisible();
  await shop.open("lesson=all");
  await shop.page.reload();
  await expect(shop.page.getByRole("link", { name: /^2 Progressions/ })).toContainText("1 of 5 steps done");
  await shop.page.getByRole("link", { name: "Go on with lesson 2, step 2" }).click();
  await expect(shop.page.getByRole("heading", { name: "The weight of a progression" })).toBeVisible();
});

test("an embed has the loops and weights", async ({ shop }) => {
  await shop.open(`${DRAWN}&embed=1`);
  const rows = shop.page.getByRole("table", { name: "The jobs" }).getByRole("row");
  await expect(rows).toHaveText(["Job12345", "Loops22234", "Weight21134"]);
});

test("a link too long for a coarse QR code gets a sentence, and can be copied in a lecture", async ({ shop }) => {
  await shop.open(`${manyJobs(60, 5, 9)}&solver=wlrl`);
  await shop.button("Lecture mode").click();
  await shop.button("QR code").click();
  await expect(shop.page.getByRole("dialog")).toContainText("too long for a QR code");
  await expect(shop.page.getByRole("img", { name: "QR code" })).toHaveCount(0);
  await expect(shop.field("Link")).toBeVisible();
});
