// A lecturer's own lessons: from a file, a link or the site, in the editor, and lined up in the workbench.
import { cp, mkdir, writeFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { expect, loopshop, PAPER, test } from "./support/fixtures.js";
import { DIST } from "./support/server.js";

const STORED = fileURLToPath(new URL("../stored/v2/lesson.md", import.meta.url));
const lesson = (title, text) => `# ${title}\nscene: ${PAPER}&solver=wlrl\n\nAbout ${title}.\n\n## One\n${text}\n\n## Two\nThe end.\n`;
const storage = (page) => page.evaluate(() => ({ ...localStorage }));

test("a stranger's lesson stays text, is marked, and touches no draft", async ({ shop, page }) => {
  await shop.open(PAPER);
  await shop.field("Weight of job 1").fill("7");
  await expect.poll(async () => JSON.stringify(await storage(page))).toContain("w=7");
  const before = await storage(page);

  const text = "It costs {objective}. <img src=x onerror=alert(1)> [a](javascript:alert(1)) [b](https://example.org/) ![c](https://example.org/c.png)";
  await shop.upload("week.md", lesson("<b>Week 1</b>", `tools: editor\n${text}`));
  const article = page.getByTestId("lesson");
  await expect(article).toContainText("It costs 126. <img src=x");
  await expect(article).toContainText("<b>Week 1</b>");
  await expect(article).toContainText("Not one of Loopshop’s own lessons");
  await expect(article.locator("img, b")).toHaveCount(0);
  await expect(article.getByRole("link")).toHaveText(["b"]);

  await shop.field("Weight of job 1").fill("9");
  await shop.button("Next").click();
  await expect(article).toContainText("The end.");
  expect(await storage(page)).toEqual(before);
});

test("the command line's link opens the lesson, and a faulty one names its line", async ({ shop, page, site }) => {
  await shop.open(loopshop("link", STORED, "--base", site.url).trim());
  await expect(page.getByTestId("lesson")).toContainText("WLRL costs 115.3");

  await shop.open(PAPER);
  await shop.upload("week.md", lesson("Week 1", "{optimun}"));
  await expect(shop.alert).toContainText("Line 7: there is no fact “optimun”");
  await shop.button("Open it in the editor").click();
  await expect(shop.field("The lesson’s text")).toHaveValue(/optimun/);
});

test("a list of files beside the site is a course, and no other host is asked", async ({ shop, page, site }, { outputDir }) => {
  await cp(DIST, outputDir, { recursive: true });
  await mkdir(`${outputDir}/or2`);
  await writeFile(`${outputDir}/or2/list.txt`, "# Scheduling II\nWelcome.\n- one.md\n- missing.md\n");
  await writeFile(`${outputDir}/or2/one.md`, lesson("Week 1", "There are {n} jobs."));
  site.folder = outputDir;

  await shop.open("course=or2/list.txt");
  await expect(shop.alert).toHaveText("This site has no such file.");
  await page.getByRole("link", { name: "About Week 1." }).click();
  await expect(page.getByTestId("lesson")).toContainText("There are 5 jobs.");
  await shop.button("Next").click();
  await page.reload();
  await shop.button("Next").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Scheduling II");

  await shop.open("lesson=https://example.org/one.md");
  await expect(page.locator(".notice")).toContainText("is no file beside this site");
});

test("the editor previews, checks, inserts and keeps a copy of a built-in lesson", async ({ shop, page }) => {
  await shop.open("teach=lessons");
  await page.getByLabel("Copy one of ours").selectOption({ label: "Why LRL is optimal" });
  const text = shop.field("The lesson’s text");
  await expect(page.getByTestId("lesson")).toContainText("Shortest first");
  await expect(page.locator(".review")).toContainText("✓");

  await text.fill(lesson("Mine", "try: Do it.\ngoal: {n} = 5\nshow: w=1,1,1,1,1\ndone: Done."));
  await expect(shop.alert).toContainText("Line 8: the goal is already met");
  await text.fill(lesson("Mine", "tools: edtor\nWe have "));
  await shop.button("Go to line 7").click();
  for (let letter = 0; letter < 3; letter++) await page.keyboard.press("Backspace");
  await page.keyboard.type("itor");
  await expect(shop.field("Weight of job 1")).toBeVisible();
  await text.fill("# Mine\nscene: m=2&L=1,2\n## One\nWe have ");
  await page.getByLabel("Insert a fact").selectOption({ label: "{loops}: the loops of all jobs" });
  await expect(page.getByTestId("lesson")).toContainText("We have 3");

  await page.reload();
  await expect(text).toHaveValue(/We have \{loops\}$/);
  await page.getByRole("link", { name: "Your lessons" }).click();
  await shop.button("Delete Mine").click();
  await shop.button("Bring it back").click();
  await expect(shop.button("Present Mine")).toBeVisible();
});

test("examples line up as a lecture, which the clicker reveals and pages through", async ({ shop, page, stranger }) => {
  const add = async (note) => {
    await shop.button("Add this as a step").click();
    await shop.field("A note to show with it, as plain text").fill(note);
    await shop.button("Add the step").click();
  };
  await shop.open("m=2&L=2,2,6&w=2.2,2.1,6&solver=wlrl&hide=cost");
  await add("Is {this} worth *$5*?");
  await shop.open(`${PAPER}&tool=time&at=3`);
  await add("Second");
  await shop.button("Present it").click();
  const link = await shop.share();

  const room = await stranger(link);
  await expect(room.page.getByTestId("lesson")).toContainText("Is {this} worth *$5*?");
  await room.button("Lecture mode").click();
  await expect(room.objective).toHaveText("?");
  await room.page.keyboard.press("PageDown");
  await expect(room.objective).toHaveText("115.3");
  await room.field("Weight of job 3").fill("1");
  await expect(room.objective).toHaveText("35.3");
  await room.page.keyboard.press("PageDown");
  await room.page.keyboard.press("PageDown");
  await expect(room.page.getByTestId("lesson")).toContainText("Second");
  await expect(room.page.locator(".player")).toContainText("t = 3");
  await expect(page.getByTestId("lesson")).toContainText("Example 1");
});

test("one key hides the answers and reveals them one by one, also through a link", async ({ shop, page, stranger }) => {
  await shop.open("m=2&L=2,2,6&w=2.2,2.1,6&solver=wlrl&tool=solvers");
  await expect(shop.row("exact")).toContainText("101.9");
  await shop.field("Weight of job 1").focus();
  await page.keyboard.press("h");

  const room = await stranger(await shop.share());
  const main = room.page.locator("main");
  await expect(room.row("exact")).toContainText("?");
  expect(await room.bars()).toBe("");
  expect(await main.innerHTML()).not.toMatch(/>[^<]*(115\.3|101\.9|optimal)/);
  await room.page.keyboard.press("h");
  await expect.poll(room.bars).toContain("3.6@14");
  await expect(room.objective).toHaveText("?");
  await room.button("Reveal the cost").click();
  await expect(room.objective).toHaveText("115.3");
  await expect(main).not.toContainText(/101\.9|%/);
  await room.page.keyboard.press("h");
  await expect(room.row("exact")).toContainText("101.9");

  await shop.open("m=2&L=2,2,6&w=2.2,2.1,6&solver=wlrl&tool=time&at=2&hide=schedule");
  await expect.poll(shop.bars).toBe("1.1@0 2.1@1 1.2@2");
});

test("the clicker shows the answer to a lecturer's question before it turns the page", async ({ shop, page }) => {
  await shop.open(`lesson=own&text=${encodeURIComponent(lesson("Mine", "scene: hide=cost\nask: The cost?\nanswer: {objective}\nwhy: Add up."))}`);
  await shop.button("Lecture mode").click();
  await page.keyboard.press("PageDown");
  await expect(shop.field("Your answer")).toHaveValue("126");
  await expect(shop.objective).toHaveText("126");
  await page.keyboard.press("PageDown");
  await expect(page.getByTestId("lesson")).toContainText("The end.");
});
