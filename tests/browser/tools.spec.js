// The grid, the tools under the chart, and the workers behind them.
import { DRAWN, ENDLESS, PAPER, expect, loopshop, test } from "./support/fixtures.js";

test("the grid takes arrow keys and a block from a spreadsheet", async ({ shop }) => {
  await shop.open("m=2&L=2,1&p=3.1-2.2,1.4");
  await shop.field("Weight of job 1").click();
  for (const [key, reached] of [
    ["ArrowDown", "Weight of job 2"],
    ["ArrowRight", "Time of job 2 on machine 1"],
    ["ArrowUp", "Time of job 1, loop 2, on machine 1"],
    ["ArrowRight", "Time of job 1, loop 2, on machine 2"],
    ["Enter", "Time of job 2 on machine 2"],
    ["ArrowLeft", "Time of job 2 on machine 1"],
  ]) {
    await shop.page.keyboard.press(key);
    await expect(shop.field(reached)).toBeFocused();
  }
  await shop.page.keyboard.type("7");
  await expect(shop.field("Time of job 2 on machine 1")).toHaveValue("7");

  await shop.paste("5\t6\t7\r\n8\t9\t10\r\n");
  await expect(shop.notice).toContainText("Added 1 job and 1 machine");
  await expect(shop.field("Time of job 3 on machine 3")).toHaveValue("10");
  await shop.paste("1\t2\n3\tfour");
  await expect(shop.alert).toContainText("Row 2, column 2 of the pasted cells");
  await expect(shop.field("Time of job 2 on machine 1")).toHaveValue("5");
  await shop.button("Undo").click();
  await expect(shop.field("Machines")).toHaveValue("2");
});

test("a grid of 500 machines has few cells, and reaches the last", async ({ shop }) => {
  const row = (job) => Array.from({ length: 500 }, (_, machine) => job + machine).join(".");
  await shop.open(`m=500&L=1,1&p=${row(1)},${row(2)}&solver=wlrl&limit=0.1`);
  await shop.page.locator(".jobs").evaluate((grid) => grid.scrollTo(grid.scrollWidth, 0));
  await expect(shop.field("Time of job 2 on machine 500")).toHaveValue("501");
  await expect(shop.field("Time of job 2 on machine 500")).toBeInViewport();
  expect(await shop.page.locator(".jobs input").count()).toBeLessThan(100);
});

test("a comparison says what each job adds to the difference", async ({ shop }) => {
  await shop.open(`${PAPER}&solver=lrl&vs=wlrl`);
  await expect(shop.page.locator(".comparing")).toContainText("2 jobs end later, 2 earlier and 1 at the same time");
  await expect(shop.page.locator(".shares li")).toHaveText([
    "5 5 later× weight 4 = +20",
    "4 5 later× weight 3 = +15",
    "2 5 earlier× weight 1 = −5",
    "3 8 earlier× weight 1 = −8",
    "Difference in cost+22",
  ]);
  await shop.field("Show WLRL").check();
  await expect(shop.page.locator(".shares .sum")).toContainText("−22");
  await shop.button("End the comparison").click();
  await expect(shop.page.locator(".gantt")).toHaveCount(1);
});

test("each tool does what its name says", async ({ shop }) => {
  const before = await (await shop.open(DRAWN)).bars();
  await shop.tool("Table");
  await shop.bar(5, 1).dragTo(shop.bar(4, 1));
  await expect(shop.chart.locator("[data-highlight]")).toHaveCount(0);
  await shop.tool("Interchange");
  await shop.bar(5, 1).dragTo(shop.bar(4, 1));
  await expect(shop.button("Apply")).toBeVisible();
  expect(await shop.bars()).toBe(before);

  await shop.tool("By hand");
  await shop.bar(1, 1).dragTo(shop.bar(5, 1));
  await expect.poll(shop.bars).toMatch(/^1\.1@0 5\.1@1 /);
  await shop.chart.press("End");
  await shop.chart.press("Enter");
  const last = Number((await shop.bars()).split("@").at(-1));
  await shop.chart.press("ArrowRight");
  await expect.poll(shop.bars).toMatch(new RegExp(`@${last + 1}$`));
});

test("a link and an export have the tool's step", async ({ shop, stranger }) => {
  const exported = async () => {
    await shop.button("Export").click();
    const svg = `${await shop.download(shop.button("SVG"))}`;
    await shop.button("Close").click();
    return svg;
  };
  await shop.open(DRAWN);
  await shop.tool("Step through");
  await shop.page.getByRole("slider").fill("7");
  const link = await shop.share();
  await expect((await stranger(link)).page.locator(".position")).toHaveText("t = 7");
  expect(await exported()).toContain("By hand, at t = 7");
  expect(await exported()).toBe(loopshop("export", link, "--format", "svg"));
});

for (const cores of [1, 2, 4]) {
  test(`typing never has more than ${cores} workers at work on as many cores`, async ({ shop }) => {
    await shop.page.addInitScript((cores) => {
      Object.defineProperty(navigator, "hardwareConcurrency", { value: cores });
      const atWork = new Set();
      Object.assign(window, { mostAtWork: 0, ended: 0 });
      const Real = Worker;
      window.Worker = class extends Real {
        constructor(...given) {
          super(...given);
          this.addEventListener("message", ({ data }) => data.Solving || this.isEnded || atWork.delete(this));
        }
        postMessage(task) {
          window.mostAtWork = Math.max(window.mostAtWork, atWork.add(this).size);
          super.postMessage(task);
        }
        // Chromium lets a busy worker run on for two seconds.
        terminate() {
          if (atWork.has(this) && !this.isEnded) window.ended++;
          this.isEnded = true;
          setTimeout(() => atWork.delete(this), 2000);
          super.terminate();
        }
      };
    }, cores);
    await shop.open(ENDLESS);
    await expect(shop.page.locator(".standing")).toContainText("above the optimum");
    await shop.page.waitForTimeout(1500);
    for (let key = 1; key <= 20; key++) {
      await shop.field("Weight of job 1").fill(`${key}`);
      await shop.page.waitForTimeout(key % 5 ? 100 : 900);
    }
    await expect(shop.chart).toHaveAttribute("aria-busy", "false");
    const { mostAtWork, ended } = await shop.page.evaluate(() => ({ mostAtWork: window.mostAtWork, ended: window.ended }));
    expect(ended).toBeGreaterThan(0);
    expect(mostAtWork).toBeLessThanOrEqual(cores);
  });
}
