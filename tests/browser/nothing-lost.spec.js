import { cp, mkdtemp, readFile, readdir, rename, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DRAWN, ENDLESS, Shop, expect, test } from "./support/fixtures.js";
import { DIST } from "./support/server.js";

test("the draft survives a reload and a crash, and no link overwrites it", async ({ shop, context, site }) => {
  await shop.open();
  await shop.field("Weight of job 1").fill("41");
  await shop.field("Weight of job 1").fill("42");
  await shop.page.reload();
  await expect(shop.field("Weight of job 1")).toHaveValue("42");
  await shop.field("Weight of job 2").fill("7");
  await expect(shop.page).toHaveURL(/w=42,7/);
  const crashed = shop.page.waitForEvent("crash");
  (await context.newCDPSession(shop.page)).send("Page.crash").catch(() => {});
  await crashed;

  const visitor = await new Shop(await context.newPage(), site).open("m=2&L=1,1,1");
  await visitor.field("Loops of job 3").fill("9");
  await expect(visitor.page).toHaveURL(/L=1,1,9/);
  const later = await new Shop(await context.newPage(), site).open();
  await expect(later.field("Weight of job 2")).toHaveValue("7");
  await later.button("Open").click();
  await expect(later.page.getByRole("listitem")).toContainText(["3 jobs, 2 machines", "5 jobs, 3 machines"]);
});

test("named instances are kept", async ({ shop }) => {
  await shop.open(DRAWN);
  await shop.button("Open").click();
  await shop.field("Keep the open instance as").fill("<i>Week</i> 1/2");
  await shop.button("Keep").click();
  await shop.page.goto("about:blank");
  await shop.open();
  await shop.button("Open").click();
  await shop.button("<i>Week</i> 1/2").click();
  await expect(shop.objective).toHaveText("150");
});

for (const [state, sabotage, notice] of [
  ["full", () => (Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError"); }), "storage is full"],
  ["blocked", () => Object.defineProperty(window, "localStorage", { get() { throw new DOMException("", "SecurityError"); } }), "storage is blocked"],
  ["corrupt", () => localStorage.setItem("loopshop/draft/1", "{\u0000"), "damaged"],
]) {
  test(`${state} storage gives a notice, and the page works on`, async ({ shop }) => {
    await shop.page.addInitScript(sabotage);
    await shop.open();
    await shop.field("Weight of job 1").fill("3");
    await expect(shop.page.locator(".notice")).toContainText(notice);
    await expect(shop.objective).toHaveText("132");
  });
}

test("when a worker dies, the page says so, keeps the best schedule and starts another", async ({ shop }) => {
  await shop.page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (task) {
      if (task.Solve?.solver === "exact" && !task.Solve.give_up_after) window.exactWorker = this;
      post.call(this, task);
    };
  });
  await shop.open(ENDLESS);
  await expect(shop.objective).toHaveText(/^\d+$/);
  await shop.page.waitForFunction(() => window.exactWorker);
  await shop.page.evaluate(() => {
    window.exactWorker.dispatchEvent(new ErrorEvent("error"));
    delete window.exactWorker;
  });
  await expect(shop.alert).toContainText("stopped unexpectedly");
  await expect(shop.objective).toHaveText(/^\d+$/);
  await shop.button("Run again").click();
  await expect(shop.row("exact").locator(".value")).toHaveText(/^\d+$/);
  // A worker that the browser ends gives no sign at all.
  await shop.button("Dismiss").click();
  await shop.page.waitForFunction(() => window.exactWorker);
  await shop.page.evaluate(() => window.exactWorker.terminate());
  await expect(shop.alert).toContainText("stopped unexpectedly", { timeout: 90_000 });
});

const kept = (shop) => shop.page.waitForFunction(() => navigator.serviceWorker.controller);
const build = (shop) => shop.page.locator("html").getAttribute("data-assets");

test("after one visit the whole site works offline", async ({ shop, site }) => {
  await kept(await shop.open());
  await site.close();
  await shop.page.goto("about:blank");
  await shop.open("m=2&L=2,2,6&w=2.2,2.1,6");
  await expect(shop.objective).toHaveText("101.9");
  await shop.upload("jobs.csv", "loops,machines\n4,2\n");
  await expect(shop.objective).toHaveText("8");
  await shop.open("lesson=5");
  await expect(shop.page.getByTestId("lesson")).toContainText("least remaining loops");
});

test("a new version replaces the old, and an open tab keeps to its own files", async ({ shop, context, site }) => {
  await kept(await shop.open());
  const old = (await readdir(DIST)).find((name) => name.startsWith("build-"));
  const folder = await mkdtemp(join(tmpdir(), "loopshop-"));
  await cp(DIST, folder, { recursive: true });
  await rename(join(folder, old), join(folder, "build-next"));
  for (const file of ["index.html", "offline.js"].map((name) => join(folder, name))) {
    await writeFile(file, (await readFile(file, "utf8")).replaceAll(old, "build-next"));
  }
  site.folder = folder;

  const fresh = await new Shop(await context.newPage(), site).open();
  expect(await build(fresh)).toContain("build-next");
  const isActive = () => navigator.serviceWorker.ready.then(async (kept) => !kept.installing && !kept.waiting && (await caches.keys()).length === 2);
  await expect.poll(() => fresh.page.evaluate(isActive)).toBe(true);
  await shop.upload("jobs.csv", "loops,machines\n4,2\n");
  await expect(shop.objective).toHaveText("8");
  await site.close();
  await shop.page.reload();
  expect(await build(shop)).toContain("build-next");
  await expect(shop.objective).toHaveText("8");
  await rm(folder, { recursive: true });
});

const cacheSizes = (shop) => shop.page.evaluate(async () => Promise.all((await caches.keys()).map(async (name) => (await (await caches.open(name)).keys()).length)));

test("a failed download leaves no empty cache, and an emptied cache fills again", async ({ shop, site }) => {
  const folder = await mkdtemp(join(tmpdir(), "loopshop-"));
  await cp(DIST, folder, { recursive: true });
  await rm(join(folder, (await readdir(DIST)).find((name) => name.startsWith("build-")), "reader.js"));
  site.folder = folder;
  await shop.open();
  await shop.page.evaluate(async () => {
    const { installing } = await navigator.serviceWorker.register("offline.js");
    while (installing && installing.state !== "redundant") await new Promise((resolve) => (installing.onstatechange = resolve));
  });
  expect(await cacheSizes(shop)).toEqual([]);

  site.folder = DIST;
  await shop.page.reload();
  await kept(shop);
  const whole = await cacheSizes(shop);
  await shop.page.evaluate(async () => caches.delete((await caches.keys())[0]));
  await shop.page.reload();
  await expect.poll(() => cacheSizes(shop)).toEqual(whole);
  await rm(folder, { recursive: true });
});
