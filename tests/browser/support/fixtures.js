// The page as the tests see it. Any uncaught error, policy violation or request to another host fails a test.
import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";
import { host } from "./server.js";

export { expect };
export const LOOPSHOP = fileURLToPath(new URL("../../../target/release/loopshop", import.meta.url));
export const PAPER = "m=3&L=2,2,2,3,4&w=2,1,1,3,4";
export const DRAWN = `${PAPER}&seq=5,4,1,2,3,4,2,3,5,1,4,5,5`;

export const loopshop = (...args) => execFileSync(LOOPSHOP, args, { encoding: "utf8", stdio: "pipe" });

/** The fields of a link to a fixed, irregular instance. */
export function manyJobs(jobs, machines, mostLoops) {
  let state = 1;
  const draw = (most) => Array.from({ length: jobs }, () => 1 + ((state = (state * 48271) % 2147483647) % most));
  return `m=${machines}&L=${draw(mostLoops)}&w=${draw(100)}`;
}

/** The exact solver cannot finish this one, whatever the machine. */
export const ENDLESS = `${manyJobs(200, 8, 9000)}&limit=1000&view=progressions`;

export class Shop {
  constructor(page, site) {
    Object.assign(this, { page, site });
    this.objective = page.getByTestId("objective");
    this.chart = page.getByTestId("gantt").first();
    this.notice = page.locator(".notice");
    this.alert = page.getByRole("alert");
  }

  async open(fragment = "") {
    await this.page.goto(fragment.startsWith("http") ? fragment : this.site.url + (fragment && `#${fragment}`));
    await this.page.locator("main").waitFor();
    return this;
  }

  button = (name) => this.page.getByRole("button", { name, exact: true });
  field = (name) => this.page.getByLabel(name, { exact: true });
  row = (solver) => this.page.locator(`[data-solver="${solver}"]`);
  bar = (job, loop, chart = this.chart) => chart.locator(`[data-job="${job}"][data-loop="${loop}"][data-machine="1"]`);

  /** Each bar as job.loop@start, on machine 1. */
  bars = (filter = "") =>
    this.chart
      .locator(`[data-machine="1"]${filter}`)
      .evaluateAll((bars) => bars.map(({ dataset }) => `${dataset.job}.${dataset.loop}@${dataset.start}`).join(" "));

  /** Opens one of the workbench's tools. */
  tool = (name) => this.page.getByRole("group", { name: "Tools" }).getByRole("button", { name, exact: true }).click();

  /** Pastes text where the focus is. */
  paste = (text) =>
    this.page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, text);

  async share() {
    await this.button("Share").click();
    const link = await this.field("Link").inputValue();
    await this.button("Close").click();
    return link;
  }

  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), button.click()]);
    return readFile(await download.path());
  }

  async upload(name, content) {
    await this.button("Open").click();
    await this.page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
  }
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  site: async ({}, use) => {
    const site = await host();
    await use(site);
    await site.close();
  },
  shop: async ({ page, context, site }, use) => {
    const faults = [];
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("console", (message) => message.text().includes("Content Security Policy") && faults.push(message.text()));
    context.on("request", (request) => !/^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()));
    await use(new Shop(page, site));
    expect(faults).toEqual([]);
  },
  /** Opens a link in a browser profile that has never seen the site. */
  stranger: async ({ browser, site }, use) => {
    const context = await browser.newContext();
    await use(async (link) => new Shop(await context.newPage(), site).open(link));
    await context.close();
  },
});
