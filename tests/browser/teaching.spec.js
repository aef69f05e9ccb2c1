import jsQR from "jsqr";
import { PNG } from "pngjs";
import { DRAWN, PAPER, expect, test } from "./support/fixtures.js";

test("a slip is diagnosed, another try costs nothing, and then the picture moves", async ({ shop, stranger }) => {
  const status = (reader) => reader.page.getByTestId("task").getByRole("status");
  const answer = async (number, verdict) => {
    await shop.field("Your answer").fill(number);
    await shop.field("Your answer").press("Enter");
    await expect(status(shop)).toContainText(verdict);
  };
  await shop.open("lesson=lrl&step=3");
  await answer("2", "Not yet. That is the difference in loops.");
  await answer("six", "must be a number");
  await answer("6", "Right.");
  await expect(shop.button("Go on")).toBeFocused();
  await shop.button("Go on").click();
  await answer("12", "The sign is wrong.");
  await expect(shop.bar(1, 1)).toHaveAttribute("data-start", "2");
  await expect(shop.objective).toHaveCount(0);
  await answer("−12", "Right.");
  await expect(shop.bar(1, 1)).toHaveAttribute("data-start", "0");
  await expect(shop.page.getByTestId("proof")).toContainText("2·(1−1)+6·(0−2)=−12≤0");

  const link = await shop.share();
  expect(link).toContain("lesson=lrl");
  const other = await stranger(link);
  await expect(status(other)).toContainText("Right.");
  await expect(other.objective).toHaveText("60");
});

test("a wrong choice is not held against the next", async ({ shop }) => {
  const lesson = (await shop.open("lesson=2&step=3")).page.getByTestId("lesson");
  for (const [choice, verdict] of [[0, "no loop takes over"], [2, "Right."]]) {
    await lesson.getByRole("radio").nth(choice).check();
    await shop.button("Check").click();
    await expect(lesson.getByRole("status")).toContainText(verdict);
  }
  await expect.poll(() => shop.bars("[data-highlight]")).toBe("1.1@2 4.2@5 5.2@8 5.3@11 5.4@14");
});

test("a lesson ends with a fresh instance, which its link brings back", async ({ shop, stranger }) => {
  const jobs = (reader) => reader.page.getByRole("table", { name: "The jobs" });
  await shop.open("lesson=hardness&step=7");
  const first = await jobs(shop).textContent();
  await shop.button("New instance").click();
  await expect(jobs(shop)).not.toHaveText(first);
  await expect(jobs(await stranger(await shop.share()))).toHaveText(await jobs(shop).textContent());

  const numbers = (await jobs(shop).getByRole("row").nth(1).getByRole("cell").allTextContents()).map(Number);
  const half = numbers.reduce((sum, number) => sum + number) / 2;
  await shop.field("Your answer").fill(`${numbers.reduce((sum, number) => sum + number ** 2, 2 * half ** 2 + half)}`);
  await shop.button("Check").click();
  await expect(shop.page.getByTestId("task")).toContainText("Right.");
});

test("play stops at the moment that a task speaks of", async ({ shop }) => {
  await shop.open("lesson=1&step=2");
  await shop.button("Show me").click();
  await expect(shop.page.getByRole("status")).toContainText("✓");
  await expect(shop.button("Play")).toBeVisible();
  await expect(shop.page.locator(".position")).toHaveText("t = 9");
});

test("a step looks the same whichever step came before it", async ({ shop, stranger }) => {
  const drawing = (reader) => reader.chart.locator("svg").innerHTML();
  await shop.open("lesson=1&step=2");
  await shop.open("lesson=2&step=3");
  await shop.page.getByRole("radio").first().check();
  await shop.open("lesson=5&step=6");
  const fresh = await stranger("lesson=5&step=6");
  await fresh.page.setViewportSize(shop.page.viewportSize());
  await expect(fresh.bar(3, 2)).toBeVisible();
  await expect.poll(async () => (await drawing(shop)) === (await drawing(fresh))).toBe(true);
  await expect(shop.page.getByRole("radio", { checked: true })).toHaveCount(0);
});

test("a lesson's numbers follow its instance, and its state goes to the workbench", async ({ shop, stranger }) => {
  await shop.open("lesson=1&step=3");
  await shop.field("Weight of job 5").fill("6");
  await expect(shop.page.getByTestId("lesson")).toContainText("6·17=184");
  await expect((await stranger(await shop.share())).page.getByRole("heading", { name: "The cost of a schedule" })).toBeVisible();
  await shop.button("Open in the workbench").click();
  await expect(shop.row("hand")).toContainText("184");

  await shop.open("lesson=8&step=5");
  await shop.field("The numbers").fill("1 1 4");
  await expect(shop.page.getByTestId("lesson")).toContainText("Threshold: 39. Optimum: 40. Even split: no.");
});

test("stepping through time and the DP", async ({ shop }) => {
  await shop.open(`${PAPER}&solver=wlrl`);
  const panel = shop.page.locator(".panel");
  await shop.button("Step through").click();
  await expect(panel).toContainText("Job 1 starts: it ties for the most weight per loop left, and has the lower number.");
  await shop.page.getByLabel("Speed").selectOption("16×");
  await shop.button("Play").click();
  await expect(panel).toContainText("5 done");
  await shop.button("One step earlier").click();
  await expect(panel).toContainText("4 done");

  await shop.button("DP and FPTAS").click();
  await expect(panel).toContainText("DP keeps 3 states.");
  await shop.page.getByRole("slider").fill("4");
  await expect(panel.locator(".chosen").first()).toContainText("124");
});

test("every kind of exercise takes a wrong and a right answer, and the answers go in a link", async ({ shop, stranger }) => {
  const exercises = (await shop.open("sheet=1")).page.locator(".exercise");
  await expect(shop.page.getByText("This is for practice")).toBeVisible();
  for (const [index, [wrong, feedback, right]] of [
    ["11 4 10 6 235", "is not 4", "11 3 10 6 235"],
    ["2 3 1 4", "Entry 3 is the first that is wrong", "2 3 4 1 3 4 1 1"],
    ["1.1 1.1", "nothing to interchange", [[2, 1], [1, 2]]],
    ["1 2 2 2 2 3 4", "which is not below", "3 4 2 1 2 2 2"],
  ].entries()) {
    const exercise = exercises.nth(index);
    const check = async (verdict) => {
      await exercise.getByRole("button", { name: "Check" }).click();
      await expect(exercise.getByRole("status")).toContainText(verdict);
    };
    await expect(exercise.getByText("One solution")).toBeHidden();
    await exercise.getByRole("textbox").fill(wrong);
    await check(feedback);
    await exercise.getByRole("textbox").fill(Array.isArray(right) ? "" : right);
    for (const loop of Array.isArray(right) ? right : []) await shop.bar(...loop, exercise).click();
    await check("Right.");
  }
  await expect((await stranger(await shop.share())).page.getByText("Right.")).toHaveCount(4);
});

test("each student gets their own sheet, which prints with or without solutions", async ({ shop }) => {
  await shop.page.addInitScript(() => (window.print = () => {}));
  await shop.open("sheet=1&student=");
  await shop.field("Your name").fill("A");
  const first = await shop.page.locator(".data").allTextContents();
  await shop.field("Your name").fill("B");
  await expect.poll(() => shop.page.locator(".data").allTextContents()).not.toEqual(first);
  for (const [button, count] of [["Print with solutions", 4], ["Print", 0]]) {
    await shop.button(button).click();
    await shop.page.emulateMedia({ media: "print" });
    await expect(shop.page.locator(".solution:visible")).toHaveCount(count);
    await shop.page.emulateMedia({ media: "screen" });
  }
});

test("lecture mode: large type, the clicker, and a QR code that scans", async ({ shop }) => {
  await shop.open("lesson=2");
  await shop.button("Lecture mode").click();
  await expect(shop.page.locator("html")).toHaveCSS("font-size", /^2\d/);
  for (const key of ["PageDown", "PageDown", "PageUp"]) await shop.page.keyboard.press(key);
  await expect(shop.page.getByRole("heading", { name: "The weight of a progression" })).toBeVisible();
  await shop.button("QR code").click();
  const image = PNG.sync.read(await shop.page.getByRole("img", { name: "QR code" }).screenshot());
  expect(jsQR(image.data, image.width, image.height).data).toBe(shop.page.url());
  await shop.button("Close").click();
  await shop.page.getByRole("link", { name: "Workbench" }).click();
  for (const key of ["PageDown", "PageDown", "PageDown"]) await shop.page.keyboard.press(key);
  await expect(shop.page.locator(".position")).toHaveText("t = 2");
  for (const part of [shop.chart, shop.page.locator(".floor"), shop.page.locator(".panel table")]) await expect(part).toBeInViewport({ ratio: 1 });
  await shop.page.keyboard.press("Escape");
  await expect(shop.button("Share")).toBeVisible();
});

test("the embed code shows just the live chart, in a frame that fits", async ({ shop }) => {
  await shop.open(`${DRAWN}&vs=wlrl`);
  await shop.button("Share").click();
  const code = await shop.field("The chart alone, for a course page").inputValue();
  await shop.page.goto(`${shop.site.url}course.html`);
  await shop.page.setContent(code);
  const frame = shop.page.frameLocator("iframe");
  await shop.bar(4, 1, frame).first().hover();
  expect(await frame.locator("html").evaluate((root) => root.scrollHeight - root.clientHeight)).toBe(0);
  await expect(frame.locator("[data-highlight]")).toHaveCount(12);
  await expect(frame.locator("header, .editor")).toHaveCount(0);
});
