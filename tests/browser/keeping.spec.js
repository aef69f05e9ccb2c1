// Drafts, the browser's history and backups. `src/web/tab/tests.rs` tries the same rules on random runs.
import { DRAWN, Shop, expect, test } from "./support/fixtures.js";

const drafts = (shop) => shop.page.evaluate(() => Object.keys(localStorage).filter((key) => /draft|edited-link/.test(key)));
const example = (shop, index) => shop.page.getByLabel("Examples").selectOption({ index });

async function keep(shop, name) {
  await shop.button("Open").click();
  await shop.field("Keep the open instance as").fill(name);
  await shop.button("Keep").click();
}

test("examples push out no draft, and after Back or Undo the draft goes on", async ({ shop, context, site }) => {
  const nextVisit = async () => (await new Shop(await context.newPage(), site).open()).field("Weight of job 1");
  await shop.open();
  await shop.field("Weight of job 1").fill("41");
  await example(shop, 2);
  await shop.page.goBack();
  await expect(shop.field("Weight of job 1")).toHaveValue("41");
  await shop.field("Weight of job 1").fill("42");
  await example(shop, 2);
  await shop.button("Undo").click();
  await shop.field("Weight of job 1").fill("43");
  for (let look = 0; look < 14; look++) await example(shop, 2 + (look % 2));
  expect(await drafts(shop)).toEqual([expect.stringContaining("/draft/")]);
  await expect(await nextVisit()).toHaveValue("43");
});

test("pasted or opened tables are there on the next visit", async ({ shop }) => {
  await shop.open();
  await shop.upload("jobs.csv", "loops,machines\n4,2\n");
  await expect(shop.objective).toHaveText("8");
  await shop.page.goto("about:blank");
  await expect((await shop.open()).objective).toHaveText("8");
});

test("a lesson's work outlasts Back and a reload, and goes in its link", async ({ shop, stranger }) => {
  const done = (reader) => expect(reader.page.getByTestId("lesson").getByRole("status")).toContainText("✓");
  await shop.open("lesson=1&step=4");
  await shop.button("Show me").click();
  await done(shop);
  await done(await stranger(await shop.share()));
  await shop.button("Next").click();
  await shop.button("Back").click();
  await done(shop);
  await shop.button("Open in the workbench").click();
  await shop.page.goBack();
  await done(shop);
  await shop.page.reload();
  await done(shop);
  await shop.button("Start again").click();
  await expect(shop.page).toHaveURL(/c=\w+&lesson=reentry&step=4$/);

  await shop.open("lesson=2&step=2");
  await shop.field("Your answer").fill("3");
  await expect((await stranger(await shop.share())).page.getByTestId("lesson")).toContainText("Right.");
});

test("Back returns to a finished run in the Lab", async ({ shop }) => {
  await shop.open("lab=study&count=300");
  await shop.button("Run").click();
  await expect(shop.page.getByRole("status")).toContainText("Done in");
  const findings = await shop.page.locator(".findings").innerText();
  await shop.button("Open this instance").first().click();
  await expect(shop.objective).toBeVisible();
  await shop.page.goBack();
  await expect(shop.page.locator(".findings")).toHaveText(findings, { useInnerText: true });
});

test("a broken embed link shows its fault, and not the visitor's draft", async ({ shop }) => {
  await shop.open();
  await shop.field("Name of job 1").fill("Private");
  await shop.button("Share").click();
  const code = await shop.field("The chart alone, for a course page").inputValue();
  await shop.page.goto(`${shop.site.url}course.html`);
  await shop.page.setContent(code.replace(/&amp;n=[^"]*/, ""));
  const frame = shop.page.frameLocator("iframe");
  await expect(frame.getByRole("alert")).toContainText("cut short or altered");
  await expect(frame.locator("header, input, [data-job]")).toHaveCount(0);
});

test("keeping asks for lasting storage, and a backup carries everything to another browser", async ({ shop, stranger }) => {
  await shop.page.addInitScript(() => (navigator.storage.persist = async () => (window.wasAsked = true)));
  await shop.open(DRAWN);
  await shop.field("Weight of job 1").fill("3");
  expect(await shop.page.evaluate(() => window.wasAsked)).toBeUndefined();
  await keep(shop, "Week 1");
  await shop.page.waitForFunction(() => window.wasAsked);
  await expect.poll(() => drafts(shop)).toHaveLength(1);
  const backup = await shop.download(shop.button("Save a backup"));

  const other = await stranger("");
  await other.upload("backup.json", backup);
  await expect(other.notice).toContainText("Restored 2 instances");
  await other.button("Show the list").click();
  await other.button("Week 1").click();
  await expect(other.objective).toHaveText("162");
});

test("in a full storage the oldest draft makes room, and the user is told", async ({ shop }) => {
  await shop.open(DRAWN);
  await keep(shop, "Week 1");
  await shop.button("Close").click();
  await shop.page.evaluate(() => {
    const key = "loopshop/edited-link/1";
    for (let size = 1 << 23; size >= 1; size >>= 1) {
      try {
        localStorage.setItem(key, (localStorage.getItem(key) ?? "1 ") + "x".repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  });
  await shop.field("Weight of job 1").fill("3");
  await expect(shop.notice).toContainText("1 old draft made room");
  const values = await shop.page.evaluate(() => Object.entries(localStorage).flat().join(" "));
  expect(values).toContain("w=3,1");
  expect(values).toContain("Week 1");
});
