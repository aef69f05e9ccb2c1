import { DRAWN, ENDLESS, PAPER, expect, loopshop, manyJobs, test } from "./support/fixtures.js";

test("a first visit shows the paper's example, solved, without scrolling", async ({ shop }) => {
  await shop.open();
  await expect(shop.objective).toHaveText("126");
  await expect(shop.page.getByText("1.6% above the optimum (124)")).toBeVisible();
  await expect(shop.chart).toBeInViewport({ ratio: 1 });
  await expect(shop.chart.locator("[data-job]")).toHaveCount(39);
  await shop.page.getByRole("link", { name: "Start with lesson 1" }).click();
  await expect(shop.page.getByTestId("lesson")).toContainText("Lesson 1");
});

test("edit, solve, highlight, interchange and share", async ({ shop, stranger }) => {
  await shop.open(DRAWN.replace("w=2", "w=7"));
  await shop.field("Weight of job 1").fill("2");
  await shop.field("Name of job 4").fill("<b>Etch</b> & #1");
  for (const [solver, value] of Object.entries({ hand: 150, lrl: 148, wlrl: 126, mrl: 149, exact: 124, dp: 124, fptas: 124, exhaustive: 124 })) {
    await expect(shop.row(solver).locator(".value")).toHaveText(`${value}`);
  }

  await shop.bar(4, 1).hover();
  await expect.poll(() => shop.bars("[data-highlight]")).toBe("4.1@1 3.1@4 3.2@7 4.3@10");
  await expect(shop.chart.locator("[data-highlight]")).toHaveCount(12);
  await expect(shop.page.locator(".told")).toContainText("W=4");

  await shop.bar(1, 1).click();
  await shop.bar(2, 2).click();
  await expect(shop.alert).toHaveText("Infeasible: loop 2 of job 1 would start at 5, before its loop 1 ends at 9.");
  await expect(shop.button("Apply")).toHaveCount(0);
  await shop.button("Clear").click();

  await shop.bar(3, 1).click();
  await shop.bar(5, 2).click();
  await expect(shop.page.locator(".told")).toContainText("4·(4−4)=0");
  await shop.button("Apply").click();
  await expect.poll(shop.bars).toBe("5.1@0 4.1@1 1.1@2 2.1@3 5.2@4 4.2@5 2.2@6 5.3@7 3.1@8 1.2@9 5.4@10 3.2@11 4.3@14");
  await expect(shop.objective).toHaveText("150");

  await shop.button("Jobs").click();
  await shop.bar(4, 2).click();
  const link = await shop.share();
  expect(await shop.share()).toBe(link);
  const other = await stranger(link);
  await expect(other.field("Name of job 4")).toHaveValue("<b>Etch</b> & #1");
  await expect(other.chart).toContainText("<b>Etch</b> & #1");
  expect([await other.bars(), await other.bars("[data-highlight]")]).toEqual([await shop.bars(), await shop.bars("[data-highlight]")]);
  expect(await other.bars("[data-highlight]")).toBe("3.1@8 3.2@11 4.2@5 4.3@14");
});

test("a label is dim only while its bar is faded", async ({ shop }) => {
  await shop.open(DRAWN);
  const label = shop.bar(2, 1).locator("text");
  await shop.bar(4, 1).hover();
  await expect(label).toHaveCSS("fill-opacity", "0.45");
  await shop.bar(5, 1).hover();
  await expect(label).toHaveCSS("fill-opacity", "1");
  await shop.objective.hover();
  await expect(shop.bar(4, 1).locator("text")).toHaveCSS("fill-opacity", "1");
});

for (const [reducedMotion, slid] of [["no-preference", ["1.1", "1.2", "2.1"]], ["reduce", []]]) {
  test(`an interchange slides ${slid.length} loops when reduced motion is "${reducedMotion}"`, async ({ shop }) => {
    await shop.page.emulateMedia({ reducedMotion });
    await shop.open("m=3&L=2,1,2&w=1,5,1&starts=0,1,2");
    await shop.page.evaluate(() => {
      window.slid = new Set();
      Element.prototype.animate = function () {
        window.slid.add(`${this.dataset.job}.${this.dataset.loop}`);
      };
    });
    for (const job of [1, 2]) await shop.bar(job, 1).click();
    await shop.button("Apply").click();
    await expect.poll(shop.bars).toBe("2.1@0 1.1@1 3.1@2 1.2@4 3.2@5");
    expect(await shop.page.evaluate(() => [...window.slid].sort())).toEqual(slid);
  });
}

test("a long run streams its gap, and Stop keeps its best", async ({ shop, stranger }) => {
  await shop.open(ENDLESS);
  await expect(shop.page.locator(".standing")).toContainText(/at most .*% above the optimum \(lower bound \d+\)/);
  await shop.tool("Solvers");
  await expect(shop.page.locator("[data-details=dp]")).toContainText("the exact solver can take this instance");
  await shop.button("Stop Exact").click();
  await expect(shop.button("Run again")).toBeVisible();
  await expect(shop.row("exact")).toContainText("≤ +");
  await shop.page.locator(".plot").getByRole("button", { name: "Table" }).click();
  await expect(shop.page.locator(".plot table")).toContainText("Proved lower bound");
  const other = await stranger(await shop.share());
  await expect(other.objective).toHaveText(await shop.objective.textContent());
  for (const reader of [shop, other]) await expect(reader.page.locator(".headline h2")).toHaveText("Exact, best so far");
});

test("a run that meets its time limit says so, and offers a longer one", async ({ shop }) => {
  await shop.open(ENDLESS.replace("limit=1000", "limit=1"));
  await expect(shop.row("exact")).toContainText("time is up");
  await shop.button("Run longer").click();
  await shop.tool("Solvers");
  await expect(shop.field("Time limit, in seconds")).toHaveValue("6");
});

test("a proof gives the same schedule as on the command line", async ({ shop }) => {
  const fields = manyJobs(90, 8, 40);
  const { completions } = JSON.parse(loopshop("solve", `#${fields}`, "--json", "--time-limit", "600"));
  await shop.open(`${fields}&limit=600`);
  await expect(shop.page.locator(".standing")).toHaveText("proved optimal");
  await shop.tool("Table");
  await expect(shop.page.locator(".panel td:nth-child(3)")).toHaveText(completions.map(String));
});

test("a bad cell keeps its focus and its text, says why, and leaves the chart", async ({ shop }) => {
  await shop.open(`${PAPER}&solver=wlrl`);
  for (const [name, text, message] of [
    ["Machines", "0", "at least 1"],
    ["Machines", "1001", "at most 1,000"],
    ["Loops of job 2", "2.5", "Job 2: the number of loops must be a whole number"],
    ["Loops of job 2", "2000000", "past the limit of 2,000,000"],
    ["Weight of job 3", "-1", "above 0"],
    ["Weight of job 3", "heavy", "must be a number"],
    ["Weight of job 3", "1000000001", "at most 1,000,000,000"],
  ]) {
    await shop.field(name).fill(text);
    await expect(shop.alert).toContainText(message);
    await expect(shop.field(name)).toBeFocused();
    await expect(shop.field(name)).toHaveValue(text);
    await expect(shop.objective).toHaveText("126");
    await shop.field(name).press("Escape");
  }
  await shop.field("Weight of job 3").fill("0.3333333333333");
  await expect(shop.page.getByRole("status")).toContainText("rounded to 9 decimals");
  await shop.open("m=1&L=1");
  await shop.button("Remove job 1").click();
  await expect(shop.alert).toContainText("no jobs");
});

test("undo and redo, and a job keeps its colour", async ({ shop }) => {
  await shop.open();
  const colour = await shop.bar(5, 1).locator("rect").getAttribute("fill");
  for (const text of ["40", "400"]) await shop.field("Weight of job 5").fill(text);
  await shop.button("Remove job 2").click();
  await expect(shop.bar(4, 4).locator("rect")).toHaveAttribute("fill", colour);
  await shop.button("Undo").click();
  await shop.page.keyboard.press("Control+z");
  await expect(shop.objective).toHaveText("126");
  await expect(shop.field("Weight of job 5")).toHaveValue("4");
  await shop.button("Redo").click();
  await shop.button("Redo").click();
  await expect(shop.field("Weight of job 5")).toHaveCount(0);
});

test("Back, Forward and pasted links; cut, altered and newer ones say so", async ({ shop }) => {
  await shop.open(DRAWN);
  await shop.field("Weight of job 1").fill("3");
  await expect(shop.page).toHaveURL(/#v=1&c=.*w=3,1/);
  const link = shop.page.url();
  await shop.page.goBack();
  await expect(shop.objective).toHaveText("150");
  await shop.page.goForward();
  await expect(shop.objective).toHaveText("162");
  await shop.open("m=2&L=2,2,6&w=2.2,2.1,6");
  await expect(shop.objective).toHaveText("101.9");
  for (const [bad, message] of [
    [link.slice(0, -9), "cut short or altered"],
    [link.replace("m=3", "m=4"), "cut short or altered"],
    [link.replace("v=1", "v=3"), "use a newer Loopshop"],
    [`m=1&L=1${",1".repeat(10_000)}`, "limit of 10,000"],
  ]) {
    await shop.open(bad);
    await expect(shop.alert).toContainText(message);
    await expect(shop.objective).toHaveText("101.9");
  }
});

test("schedules by hand: drag, type, close up, and follow a hint", async ({ shop }) => {
  await shop.open(DRAWN);
  await shop.bar(3, 1).dragTo(shop.bar(5, 2));
  await expect(shop.button("Apply")).toBeVisible();
  await shop.tool("By hand");
  const [from, unit] = [await shop.bar(4, 3).boundingBox(), (await shop.bar(4, 3).boundingBox()).width + 2];
  await shop.page.mouse.move(from.x + 20, from.y + 20);
  await shop.page.mouse.down();
  await shop.page.mouse.move(from.x + 20 + 2 * unit, from.y + 20, { steps: 4 });
  await shop.page.mouse.up();
  await expect(shop.objective).toHaveText("156");

  await shop.field("Sequence: the jobs in the order in which their loops start").fill("5 4 1");
  await expect(shop.alert).toContainText("Job 1 has 2 loops, but appears 1 time");
  await shop.open("m=2&L=1,1&w=1,5&starts=3,7&tool=hand");
  await shop.button("Close up idle time").click();
  await expect(shop.objective).toHaveText("17");
  await shop.button("Interchange").click();
  await shop.button("Hint").click();
  await shop.page.getByRole("button", { name: /saves 4/ }).click();
  await shop.button("Apply").click();
  await expect(shop.objective).toHaveText("13");
});

test("examples, random instances and a comparison", async ({ shop }) => {
  await shop.open();
  await shop.page.getByLabel("Examples").selectOption({ label: "The paper’s trap for WLRL" });
  await shop.tool("Compare");
  await expect(shop.page.locator(".total strong")).toHaveText(["115.3", "101.9"]);
  await shop.button("Random…").click();
  await shop.button("Generate").click();
  await expect(shop.field("Loops of job 8")).toBeVisible();
  const first = await shop.share();
  await shop.button("Next seed").click();
  expect(await shop.share()).not.toBe(first);
  await shop.field("Seed").fill("1");
  await shop.button("Generate").click();
  expect(await shop.share()).toBe(first);
});

test("a large chart merges, still highlights, and zooms to single bars; a long table stays short", async ({ shop }) => {
  await shop.open(`${manyJobs(10_000, 30, 20)}&solver=wlrl&limit=0.1`);
  await expect(shop.chart.locator("path").first()).toBeVisible();
  await shop.chart.click({ position: { x: 300, y: 100 } });
  await expect(shop.chart.locator("path[data-highlight]").first()).toBeVisible();
  for (let step = 0; step < 13; step++) await shop.button("Zoom in").click();
  await expect(shop.chart.locator("[data-job][data-highlight]").first()).toBeVisible();
  await expect(shop.page.locator(".overview canvas")).toBeVisible();
  await shop.page.locator(".jobs").evaluate((table) => table.scrollTo(0, table.scrollHeight));
  await expect(shop.field("Loops of job 10000")).toBeVisible();
  expect(await shop.page.locator(".job").count()).toBeLessThan(50);
  await shop.button("+ Add job").click();
  await expect(shop.alert).toContainText("limit of 10,000");
});

test("a phone's decimal comma is taken, unless it may set off thousands", async ({ shop }) => {
  await shop.open("m=1&L=2");
  await shop.field("Weight of job 1").fill("2,5");
  await expect(shop.objective).toHaveText("5");
  await shop.field("Weight of job 1").fill("1,250");
  await expect(shop.alert).toContainText("1,2500 for decimals");
  await expect(shop.objective).toHaveText("5");
});
