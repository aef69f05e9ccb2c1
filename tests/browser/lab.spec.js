import { PNG } from "pngjs";
import { expect, loopshop, test } from "./support/fixtures.js";

const finding = (shop, label) => shop.page.locator(".finding", { hasText: label });

async function run(shop) {
  await shop.button("Run").click();
  await expect(shop.page.getByText(/^Done in/)).toBeVisible({ timeout: 150_000 });
}

for (const cores of [2, 4]) {
  test(`the study on ${cores} workers gives the command line's ratios, and opens its worst instance`, async ({ shop }) => {
    await shop.page.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
    await run(await shop.open("lab=study"));
    const { mean_ratio, worst_ratio } = JSON.parse(loopshop("study", "wlrl", "--json"));
    await expect(finding(shop, "Mean ratio")).toContainText(`${mean_ratio.toFixed(4)}The paper: 1.01`);
    expect((await shop.download(shop.button("Export the data as CSV"))).toString()).toBe(loopshop("study", "wlrl", "--csv"));
    await shop.button("Open this instance").click();
    await expect(shop.page.locator(".standing").last()).toHaveText("proved optimal");
    const [rule, best] = await shop.page.locator(".total strong").allTextContents();
    expect(rule / best).toBeCloseTo(worst_ratio, 9);
  });
}

test("settings go in the link; a run can be stopped; a plot has hover, a table, an image and the theme", async ({ shop, stranger }) => {
  await shop.open("lab=study");
  await shop.page.getByLabel("Rule").selectOption("LRL");
  await shop.field("Instances").fill("1000000");
  await expect((await stranger(await shop.share())).field("Instances")).toHaveValue("1000000");
  await shop.button("Run").click();
  const plot = shop.page.locator(".plot").first();
  await plot.waitFor();
  await shop.button("Stop").click();
  await expect(shop.page.getByText(/^Stopped at/)).toBeVisible();
  await plot.locator("canvas").hover({ position: { x: 120, y: 245 } });
  await expect(plot.locator(".tip")).toContainText("Instances:");
  await plot.getByRole("button", { name: "Table" }).click();
  await expect(plot.getByRole("table")).toContainText("Ratio to the optimum");
  const image = async () => PNG.sync.read(await shop.download(plot.getByRole("button", { name: "Save image" })));
  const light = await image();
  await shop.button("Switch between light and dark").click();
  expect([light.data[0], (await image()).data[0]]).toEqual([0xff, 0x1c]);
  expect(light.width).toBeGreaterThan(1.9 * (await plot.boundingBox()).width);
});

test("a click on a plot's point opens its instance", async ({ shop }) => {
  await run(await shop.open("lab=scaling&sizes=4-6&limit=60"));
  const plot = shop.page.locator(".plot").first();
  const { x, y, width } = await plot.locator("canvas").boundingBox();
  for (let down = 50; down < 260 && !(await plot.locator("canvas.pointing").count()); down += 15) {
    await shop.page.mouse.move(x + width - 35, y + down);
  }
  await expect(plot.locator(".tip")).toContainText("Number of jobs: 6");
  await shop.page.mouse.down();
  await shop.page.mouse.up();
  await expect(shop.page.getByLabel("Loops of job")).toHaveCount(6);
});

test("the worst case follows its sliders", async ({ shop }) => {
  await shop.open("lab=worst");
  await expect(shop.page.locator(".total strong")).toHaveText(["762", "646"]);
  await shop.field("Machines, m").fill("7");
  await shop.field("Short jobs per lane, k").fill("70");
  await shop.field("Loops of a long job, y").fill("170");
  await expect(shop.page.locator(".total strong")).toHaveText(["694605", "576515"]);
  await expect(finding(shop, "Ratio here")).toContainText("1.2048");
});

test("the hunt, the price of accuracy and scaling", async ({ shop }) => {
  await run(await shop.open("lab=hunt&count=6"));
  await expect(finding(shop, "Worst ratio found")).toContainText(/1\.1\d{3}/);

  await shop.open("m=2&L=311,470,293,538,412,377,595,101&solver=wlrl");
  await shop.page.getByRole("link", { name: "Lab" }).click();
  await shop.page.getByRole("link", { name: "The price of accuracy" }).click();
  await run(shop);
  await expect(finding(shop, "Instance")).toContainText("8 jobs");
  await expect(shop.page.locator(".plot")).toHaveCount(2);

  await run(await shop.open("lab=scaling&sizes=4-6&limit=60"));
  await expect(shop.page.locator(".finding strong")).toHaveText(["6 jobs", "6 jobs", "6 jobs"]);
  await shop.page.locator(".plot").first().getByRole("button", { name: "Table" }).click();
  await shop.page.locator(".plot").getByRole("button", { name: "Open" }).first().click();
  await expect(shop.field("Show DP")).toBeChecked();
});
