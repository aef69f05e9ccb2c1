import { readFile, readdir } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import puppeteer from "puppeteer-core";
import { FIREFOX } from "./support/browsers.js";
import { DRAWN, expect, test } from "./support/fixtures.js";
import { DIST } from "./support/server.js";
import { WebKit } from "./support/webkit.js";

test("the first chart takes at most 1,000 kB gzipped", async () => {
  const files = (await readdir(DIST, { recursive: true })).filter((file) => /\.(css|html|js|svg|wasm|woff2)$/.test(file));
  const first = files.filter((file) => !/worker|reader|later\.wasm/.test(file));
  const sizes = await Promise.all(first.map(async (file) => gzipSync(await readFile(join(DIST, file))).length));
  expect(first.some((file) => file.endsWith(".wasm"))).toBe(true);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(1_000_000);
});

test.describe("without the service worker", () => {
  test.use({ serviceWorkers: "block" });

  test("a host need not know the type of .wasm, nor serve names that begin with an underscore", async ({ shop, page }) => {
    await page.route("**/_*", (request) => request.abort());
    await page.route("**/*.wasm", async (request) => request.fulfill({ response: await request.fetch(), contentType: "text/plain" }));
    await shop.open("lesson=1");
    await expect(page.getByTestId("lesson")).toBeVisible();
  });

  test("the first chart does not wait for the later views, whose loss is told", async ({ shop, page }) => {
    await page.route("**/split_later.wasm", (request) => request.abort());
    await shop.open(DRAWN);
    await expect(shop.objective).toHaveText("150");
    await expect(shop.alert).toHaveCount(0);
    await page.getByRole("link", { name: "Lessons" }).click();
    await expect(shop.alert).toContainText("could not be loaded");
  });

  test("something shows while the page loads, and a failure is told", async ({ page, site }) => {
    const request = new Promise((resolve) => page.route("**/page_bg.wasm", resolve));
    await page.goto(site.url, { waitUntil: "commit" });
    await expect(page.getByText("Teach and solve reentrant flow shops")).toBeVisible();
    await (await request).abort();
    await expect(page.getByRole("alert")).toContainText("could not be loaded");
  });

  test("a build's folder that is missing on the server is told", async ({ page, site }) => {
    await page.route("**/build-*/*", (route) => route.fulfill({ status: 404 }));
    await page.goto(site.url);
    await expect(page.getByRole("alert")).toContainText("missing on the server");
    await expect(page.locator("body")).not.toContainText("Loading");
  });

  test("the first chart needs no worker", async ({ shop, context }) => {
    await context.route("**/worker_bg.wasm", (route) => route.abort());
    await shop.open();
    await expect(shop.objective).toHaveText("126");
    await shop.tool("Solvers");
    await expect(shop.page.locator("[data-details=exact]")).toContainText("could not be loaded");
  });
});

test("a browser without WebAssembly gets a message", async ({ page, site }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(site.url);
  await expect(page.getByRole("alert")).toContainText("cannot run Loopshop");
});

test("the content security policy allows no other origin", async ({ page, site }) => {
  await page.goto(site.url);
  const refused = await page.evaluate(
    (elsewhere) =>
      new Promise((resolve) => {
        document.addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
        fetch(elsewhere, { mode: "no-cors" }).then(() => resolve("nothing"), () => {});
      }),
    site.url.replace("127.0.0.1", "localhost"),
  );
  expect(refused).toBe("connect-src");
});

test("the main path in Firefox", async ({ site }) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: FIREFOX, defaultViewport: { width: 1366, height: 768 } });
  try {
    const page = await browser.newPage();
    const shows = (selector, text) => expect.poll(() => page.evaluate((one) => document.querySelector(one)?.textContent, selector)).toContain(text);
    await page.goto(`${site.url}#${DRAWN}`);
    await shows("[data-solver=exact]", "124");
    for (const job of [5, 4]) await page.click(`[data-job="${job}"][data-loop="1"]`);
    await page.locator(".selection .primary").click();
    await shows("[data-testid=objective]", "149");
    await page.locator("[aria-label='Weight of job 1']").fill("3");
    await shows("[data-testid=objective]", "162");
    await page.click("header .primary");
    const link = await (await page.waitForSelector("dialog input")).evaluate((input) => input.value);
    await page.goto(`${site.url}#lab=study&count=200`);
    await page.keyboard.press("Escape");
    await page.locator(".setup .primary").click();
    await shows(".findings", "Mean ratio");
    await page.goto(link);
    await shows("[data-testid=objective]", "162");
  } finally {
    await browser.close();
  }
});

test("the main path in WebKit", async ({ site }) => {
  const browser = await WebKit.launch();
  try {
    const shows = (selector, text) => expect.poll(() => browser.evaluate((one) => document.querySelector(one)?.textContent, selector)).toContain(text);
    await browser.goto(`${site.url}#${DRAWN}`);
    await shows("[data-solver=exact]", "124");
    // The chart is one element to the pointer, so the loops are picked by keyboard: Home, Enter, Right, Enter.
    await browser.type("[data-testid=gantt]", "\uE011\uE007\uE014\uE007");
    await browser.click(".selection .primary");
    await shows("[data-testid=objective]", "149");
    await browser.type("[aria-label='Weight of job 1']", ",5");
    await shows("[data-testid=objective]", "155.5");
    await browser.click("header .primary");
    await shows("dialog h2", "Share");
    const link = await browser.evaluate(() => document.querySelector("dialog input").value);

    await browser.goto("about:blank");
    await browser.goto(link);
    await shows("[data-testid=objective]", "155.5");
    await browser.click(".actions .quiet:not(.square)");
    await browser.type("input[type=file]", fileURLToPath(new URL("../tables/named-machines.csv", import.meta.url)));
    await shows("[data-testid=objective]", "231");
  } finally {
    browser.close();
  }
});
