// The chart: the preview of an interchange, many jobs, and finding one; cost as area; comparisons.
import AxeBuilder from "@axe-core/playwright";
import { DRAWN, PAPER, expect, manyJobs, test } from "./support/fixtures.js";

const PHONE = { width: 390, height: 844 };
const LOTS = Array.from({ length: 200 }, (_, index) => `Lot%20${1000 + index}`);
const MANY = `${manyJobs(200, 5, 12)}&n=${LOTS}&solver=wlrl&limit=0.1`;

const legend = (shop) => shop.page.locator(".key");
const colour = (shop) => shop.page.locator(".colouring select");
const boxes = (locator) => locator.evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
const heightOf = async (locator) => (await locator.boundingBox()).height;

test("a preview moves no bar, and pointing moves nothing under the chart", async ({ shop }) => {
  await shop.open(DRAWN);
  await expect(shop.page.locator(".standing")).toContainText("above the optimum");
  const bars = shop.chart.locator("[data-job] rect");
  const before = await boxes(bars);
  await shop.bar(3, 1).click();
  await expect(shop.chart).toContainText("jobs 3 and 4 end in it");
  const panel = await shop.page.locator(".selection").boundingBox();

  for (const [job, loop, outcome] of [
    [5, 2, "= 4·(4 − 4) = 0, so the cost stays 150"],
    [5, 4, "Infeasible: loop 4 of job 5 would start at 4"],
    [3, 2, "Pick a second loop"],
  ]) {
    await shop.bar(job, loop).hover();
    await expect(shop.chart).toContainText(outcome);
    expect(await boxes(bars)).toEqual(before);
    expect(await shop.page.locator(".selection").boundingBox()).toEqual(panel);
  }
  expect(panel.height).toBeLessThanOrEqual(90);
});

test("on a phone a preview gives both weights and the change, inside the chart", async ({ shop }) => {
  await shop.page.setViewportSize(PHONE);
  for (const view of ["machines", "lanes", "jobs", "area"]) {
    await shop.open(`${DRAWN}&pin=3.1,5.2&view=${view}`);
    for (const text of [/W1 ?= 4/, /W2 ?= 4/, "δ = 4", "4·(4 − 4) = 0"]) await expect(shop.chart).toContainText(text);
    const chart = await shop.chart.boundingBox();
    for (const text of await boxes(shop.chart.locator("text"))) {
      expect(text.left).toBeGreaterThanOrEqual(chart.x - 1);
      expect(text.right).toBeLessThanOrEqual(chart.x + chart.width + 1);
    }
    expect(await heightOf(shop.page.locator(".selection"))).toBeLessThanOrEqual(130);
  }
});

test("the panel stays low for long progressions", async ({ shop }) => {
  await shop.open(`${MANY}&pin=77.1,130.1`);
  await expect(shop.button("Apply")).toBeVisible();
  expect(await heightOf(shop.page.locator(".selection"))).toBeLessThanOrEqual(90);
});

test("many jobs are in lanes, shaded by w/L, and both choices can be changed and shared", async ({ shop, stranger }) => {
  await shop.open(MANY);
  await expect(shop.button("Lanes")).toHaveAttribute("aria-pressed", "true");
  await expect(legend(shop)).toContainText("Weight per loop, w/L");
  expect(await shop.share()).toContain("#v=1&");

  await shop.button("Machines").click();
  await colour(shop).selectOption({ label: "Loops, L" });
  const other = await stranger(await shop.share());
  await expect(other.button("Machines")).toHaveAttribute("aria-pressed", "true");
  await expect(legend(other)).toContainText("Loops, L");
});

test("a job's chip has the colour of its bars", async ({ shop }) => {
  await shop.open(`${PAPER}&solver=wlrl`);
  for (const label of ["Weight, w", "Job"]) {
    await colour(shop).selectOption({ label });
    await expect(legend(shop).getByText("Weight, w")).toHaveCount(label === "Job" ? 0 : 1);
    const fill = await shop.bar(5, 1).locator("rect").evaluate((bar) => getComputedStyle(bar).fill);
    await expect(shop.page.locator(".jobs .chip").nth(4)).toHaveCSS("background-color", fill);
  }
});

test("a job is found by its name or number, and stays so in a link and a figure", async ({ shop, stranger }) => {
  await shop.open(MANY);
  await shop.button("Find").click();
  const field = shop.field("Job to find");
  const tally = shop.page.locator(".finder output");
  await expect(field).toBeFocused();
  await field.fill("nothing");
  await expect(tally).toHaveText("no job");
  await field.fill("lot 107");
  await expect(tally).toHaveText("1 of 10");
  await field.press("Enter");
  await expect(shop.chart).toContainText("Job 72, Lot 1071: ");
  expect((await new AxeBuilder({ page: shop.page }).include(".controls").analyze()).violations).toEqual([]);

  await field.fill("150");
  await expect(shop.chart).toContainText(/Job 150, Lot 1149: \d+ loops?, weight \d+, runs from/);
  await expect((await stranger(await shop.share())).chart).toContainText("Job 150, Lot 1149");
  await shop.button("Export").click();
  await expect(shop.page.locator(".preview")).toContainText("Job 150, Lot 1149");
  await shop.button("Close").click();

  await shop.button("Find").click();
  await expect(shop.chart).not.toContainText("Job 150");
});

test("the controls take one line, and on a laptop share it with the headline", async ({ shop }) => {
  await shop.open(`${PAPER}&solver=wlrl`);
  await expect(shop.page.locator(".standing")).toContainText("above the optimum");
  expect(await heightOf(shop.page.locator(".stage .bar"))).toBeLessThan(44);

  await shop.page.setViewportSize(PHONE);
  await expect.poll(async () => (await shop.chart.boundingBox()).width).toBeLessThan(PHONE.width);
  const controls = await boxes(shop.page.locator(".controls :is(button, select)"));
  const chart = await shop.chart.boundingBox();
  for (const [index, control] of controls.slice(1).entries()) {
    expect(control.left).toBeGreaterThanOrEqual(controls[index].right - 1);
    expect(control.right).toBeLessThanOrEqual(chart.x + chart.width + 1);
  }
});

test("in Area a job is as high as its weight, and each lane has its cost", async ({ shop }) => {
  await shop.open(`${PAPER}&solver=wlrl`);
  await shop.button("Area").click();
  for (const text of ["Lane 1: 24", "Lane 2: 46", "Lane 3: 56", "3·10 = 30", /w4 ?= 3/]) {
    await expect(shop.chart).toContainText(text);
  }
  await expect(legend(shop)).toContainText("area is w·C");
  const barHeight = (job) => heightOf(shop.bar(job, 1).locator("rect"));
  expect((await barHeight(5)) / (await barHeight(2))).toBeCloseTo(4, 1);

  await shop.bar(4, 2).click();
  await expect(shop.chart.locator("[data-highlight]")).toHaveCount(4);
  await shop.button("Zoom in").click();
  await shop.chart.press("End");
  await expect(shop.bar(3, 2)).toBeVisible();
});

test("a comparison is marked in the upper chart, and in its export", async ({ shop }) => {
  await shop.open(`${PAPER}&solver=lrl&vs=wlrl`);
  for (const text of ["= 7 (−5)", "= 19 (+5)"]) await expect(shop.chart).toContainText(text);
  await expect(legend(shop)).toContainText("earlier than below");
  await shop.button("Area").click();
  await expect(shop.chart).toContainText("4·19 = 76 (+20)");
  await shop.button("Export").click();
  await expect(shop.page.locator(".preview")).toContainText("4·19 = 76 (+20)");
});

test("by hand, a loop that was clicked moves by its start and by the arrow keys", async ({ shop }) => {
  await shop.open(DRAWN);
  const start = shop.page.getByLabel("Start of the picked loop");
  await shop.bar(5, 4).click();
  await expect(shop.button("Clear")).toBeVisible();
  await expect(start).toHaveCount(0);
  await shop.button("Clear").click();

  await shop.button("By hand").last().click();
  await shop.bar(5, 4).click();
  await expect(start).toHaveValue("14");
  await shop.page.keyboard.press("ArrowRight");
  await expect(start).toHaveValue("15");
  await start.fill("20");
  await expect(shop.bar(5, 4)).toHaveAttribute("data-start", "20");
});
