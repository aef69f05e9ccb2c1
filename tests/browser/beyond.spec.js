import { expect, loopshop, test } from "./support/fixtures.js";

test("other times: true lengths, no unit-time promise, sequences by hand and links", async ({ shop, stranger }) => {
  await shop.open("m=2&L=2,1&w=10,1&solver=wlrl");
  await shop.page.getByLabel("Kind of shop").selectOption("Times by machine");
  await shop.field("Time on machine 1").fill("3");
  await expect(shop.objective).toHaveText("107");
  await expect(shop.row("wlrl-wait")).toContainText("91");
  await expect(shop.row("dp")).toHaveCount(0);
  await expect(shop.button("Lanes")).toHaveCount(0);
  await expect(shop.page.getByTestId("solvers")).toContainText("among permutation schedules");
  await shop.tool("Solvers");
  await expect(shop.page.locator(".panel")).toContainText("rest on every step taking one time unit");
  await shop.tool("By hand");
  const width = async (machine) => (await shop.chart.locator(`[data-machine="${machine}"] rect`).first().boundingBox()).width + 2;
  expect((await width(1)) / (await width(2))).toBeCloseTo(3, 1);

  await shop.bar(2, 1).dragTo(shop.chart.locator('[data-job="1"][data-loop="2"][data-machine="2"]'));
  await expect(shop.page.locator(".standing")).toHaveText("proved optimal among permutation schedules");
  await expect.poll((await stranger(await shop.share())).bars).toBe("1.1@0 1.2@4 2.1@7");

  await shop.page.getByLabel("Kind of shop").selectOption("Any times");
  await shop.page.getByTitle("Times for each loop of job 1").click();
  await shop.field("Time of job 1, loop 2, on machine 1").fill("");
  await expect(shop.alert).toContainText(/Job 1: machine 1: .*missing/);
  await shop.field("Time of job 1, loop 2, on machine 1").fill("1");
  await expect(shop.objective).toHaveText("69");
});

test("a flow shop file opens", async ({ shop }) => {
  await shop.open();
  await shop.upload("two.txt", "2 2\n0 5 1 1\n0 1 1 4\n");
  await expect(shop.objective).toHaveText("12");
});

test("the Lab calls the paper's figures for other times unstated", async ({ shop }) => {
  await shop.open("lab=study&kind=job&count=40");
  await shop.button("Run").click();
  await expect(shop.page.locator(".findings")).toContainText("does not state: 2.09");
  await expect(shop.page.locator(".findings")).toContainText("proved optimum, among permutation schedules");
  await expect(shop.page.locator(".setup")).not.toContainText("its settings");
});

test("rework: the command line's means, exact values, and any one run", async ({ shop }) => {
  await shop.open("m=2&L=1,2,3&w=2,3,4");
  await shop.page.getByLabel("Kind of shop").selectOption("Random rework");
  await shop.field("Rework of job 1").fill("1:0.5 4:0.5");
  await expect(shop.page.getByText("Means of 10,000 runs")).toBeVisible();
  const native = JSON.parse(loopshop("simulate", await shop.share(), "--policy", "lerl", "--json"));
  await expect(shop.row("lerl")).toContainText(`${native.mean_objective.toFixed(2)} ±`);
  await expect(shop.row("best")).toContainText(native.best_expected_objective.toFixed(3));
  await expect(shop.page.locator(".plot")).toHaveCount(2);
  const runs = new Set();
  for (let run = 2; run < 8; run++) {
    await shop.button("Next run").click();
    await expect(shop.page.locator(".standing")).toHaveText(`in run ${run}`);
    runs.add(await shop.bars());
  }
  expect(runs.size).toBeGreaterThan(2);
});

test("decimal times and machine names show everywhere, and outlast a change of kind", async ({ shop, stranger }) => {
  await shop.open("m=2&L=1,1&times=1.5x2.25,2.5x3.5");
  await expect(shop.objective).toHaveText("11.25");
  await shop.tool("Solvers");
  await expect(shop.page.locator("[data-details=exact]")).toContainText("7.5");
  await shop.field("Name of machine 1").fill("<b>Litho");
  await shop.field("Name of machine 2").fill("Etch");
  await expect(shop.chart).toContainText("<b>Litho");
  await shop.button("Table").click();
  await expect(shop.page.getByRole("table", { name: "job by job" }).getByRole("row").last()).toHaveText("2 1.57.517.5");
  await shop.button("Step through").click();
  await expect(shop.page.locator(".floor")).toContainText("Etch");
  await shop.page.getByRole("slider", { name: "Time" }).press("End");
  await expect(shop.page.locator(".position")).toHaveText("t = 7.5");

  for (const kind of ["Every step takes 1", "Times by job", "Any times"]) await shop.page.getByLabel("Kind of shop").selectOption(kind);
  await expect(shop.field("Time of job 1 on machine 1")).toHaveValue("1.5");
  await expect(shop.field("Time of job 1 on machine 2")).toHaveValue("2.25");
  const link = await shop.share();
  expect(link).toContain("#v=2&");
  await expect((await stranger(link)).chart).toContainText("Etch");
});
