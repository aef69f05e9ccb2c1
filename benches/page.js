// Measures the built page in Chromium. Files given as arguments are solved there and natively, side by side.
import { execFileSync } from "node:child_process";
import { basename } from "node:path";
import { chromium } from "@playwright/test";
import { CHROMIUM } from "../tests/browser/support/browsers.js";
import { LOOPSHOP, manyJobs } from "../tests/browser/support/fixtures.js";
import { host } from "../tests/browser/support/server.js";

const [site, browser] = await Promise.all([host(), chromium.launch(CHROMIUM)]);

/** Runs in the page, and notes the instance that it last gave a worker to solve. */
function keepLastInstance() {
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (task, ...rest) {
    if (task.Solve) window.lastInstance = task.Solve.instance;
    post.call(this, task, ...rest);
  };
}

/** @param {string} fragment */
async function open(fragment) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
  await page.addInitScript(keepLastInstance);
  await page.goto(`${site.url}#${fragment}`);
  await page.waitForFunction(() => document.querySelector("main") && !document.querySelector(".costs progress"));
  await page.waitForTimeout(500);
  return page;
}

/**
 * Fires an event again and again, and times each until the next frame has been drawn.
 * @param {string} name
 * @param {string} fragment
 * @param {"edit" | "pan" | "zoom" | "point"} action
 */
async function frames(name, fragment, action) {
  const page = await open(fragment);
  const times = await page.evaluate(async (action) => {
    const chart = document.querySelector("[data-testid=gantt]");
    const cell = document.querySelector("[aria-label='Weight of job 1']");
    const { x, y } = chart.getBoundingClientRect();
    const at = { clientX: x + 400, clientY: y + 100, bubbles: true, cancelable: true };
    const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
    const times = [];
    for (let step = 0; step < 40; step++) {
      await new Promise((resolve) => setTimeout(resolve, action === "edit" ? 120 : 0));
      await frame();
      const began = performance.now();
      if (action === "edit") {
        cell.value = step % 2 ? 1 : 90 + step;
        cell.dispatchEvent(new Event("input", { bubbles: true }));
        await new Promise((resolve) => setTimeout(resolve));
        while (chart.getAttribute("aria-busy") === "true") await frame();
      } else if (action === "point") {
        chart.dispatchEvent(new PointerEvent("pointermove", { ...at, clientX: x + 100 + 11 * step }));
      } else {
        const wheel = action === "pan" ? { deltaX: 25 } : { ctrlKey: true, deltaY: step < 20 ? -50 : 50 };
        chart.dispatchEvent(new WheelEvent("wheel", { ...at, ...wheel }));
      }
      // This runs after the frame's layout and paint.
      await new Promise((resolve) => setTimeout(resolve));
      times.push(performance.now() - began);
    }
    return times.sort((a, b) => a - b);
  }, action);
  console.log(`${name}: median ${times[20].toFixed(0)} ms, 95th percentile ${times[37].toFixed(0)} ms`);
  await page.close();
}

/**
 * Edits a weight, and times how soon `exact` shows a cost that is no worse than any rule's.
 * @param {string} name
 * @param {string} fragment
 */
async function firstSchedule(name, fragment) {
  const page = await open(`${fragment}&solver=exact&limit=1`);
  const edits = await page.evaluate(async () => {
    const cell = document.querySelector("[aria-label='Weight of job 1']");
    const costOf = (solver) => Number(document.querySelector(`[data-solver=${solver}] .value`).textContent);
    const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
    const edits = [];
    for (let step = 0; step < 9; step++) {
      const before = costOf("exact");
      const began = performance.now();
      cell.value = 900 + step;
      cell.dispatchEvent(new Event("input", { bubbles: true }));
      const isGood = () => ["lrl", "wlrl", "wlrl-wait", "mrl"].every((rule) => costOf("exact") <= costOf(rule));
      while (costOf("exact") === before || !isGood()) await frame();
      const time = performance.now() - began;
      const shown = new Set();
      for (; performance.now() - began < 1500; await frame()) shown.add(costOf("exact"));
      edits.push({ time, shown: shown.size });
    }
    return edits.sort((a, b) => a.time - b.time);
  });
  const { time, shown } = edits[4];
  console.log(`${name}: median ${time.toFixed(0)} ms, longest ${edits[8].time.toFixed(0)} ms; ${shown} costs shown in 1 s`);
  await page.close();
}

/**
 * Solves a file natively and in a worker, by turns. The least of several times counts, as other work only adds to them.
 * @param {string} file
 */
async function beside(file) {
  const loopshop = (...words) => execFileSync(LOOPSHOP, words, { maxBuffer: 1 << 28, stdio: "pipe" }).toString();
  const link = loopshop("link", file, "--base", site.url, "--time-limit", "0.1");
  const page = await open(new URL(link).hash.slice(1));
  await page.evaluate(async () => {
    const worker = new Worker(`${document.documentElement.dataset.assets}start-worker.js`);
    const next = (wanted) => new Promise((resolve) => (worker.onmessage = ({ data }) => wanted(data) && resolve(data)));
    window.timeOneRun = async () => {
      worker.postMessage({ Solve: { instance: window.lastInstance, solver: "exact", epsilon: 0.1, time_limit: 60 } });
      return (await next((data) => data.Solved)).Solved.progress.seconds;
    };
    await next((data) => data === "Ready");
  });
  const natively = [];
  const inWorker = [];
  for (let round = 0; round < 4; round++) {
    natively.push(JSON.parse(loopshop("solve", file, "--json", "--time-limit", "60")).seconds);
    inWorker.push(await page.evaluate(() => window.timeOneRun()));
  }
  const native = Math.min(...natively);
  // A worker's first run includes the browser's compiling.
  const [first, least] = [inWorker[0], Math.min(...inWorker)].map((seconds) => (seconds / native).toFixed(2));
  console.log(`${basename(file)}: ${native.toFixed(3)} s natively; ${least}× in a worker, ${first}× in its first run`);
  await page.close();
}

if (process.argv.length > 2) {
  for (const file of process.argv.slice(2)) await beside(file);
} else {
  const large = `${manyJobs(1000, 30, 20)}&solver=wlrl&limit=0.1`;
  await frames("an edit at 500 operations, WLRL shown", `m=5&L=${Array(25).fill(4)}&solver=wlrl`, "edit");
  await frames("an edit at 500 operations, exact shown", `m=5&L=${Array(25).fill(4)}&solver=exact`, "edit");
  await frames("an edit at 10,000 jobs", `${manyJobs(10_000, 30, 20)}&solver=wlrl&limit=0.1`, "edit");
  for (const view of ["machines", "progressions", "jobs"]) {
    await frames(`1,000 jobs by ${view}, zooming`, `${large}&view=${view}`, "zoom");
    await frames(`1,000 jobs by ${view}, panning`, `${large}&view=${view}&zoom=0,3000,0`, "pan");
    await frames(`1,000 jobs by ${view}, pointing`, `${large}&view=${view}`, "point");
  }
  await frames("1,000 jobs by machines, panning single bars", `${large}&zoom=100,16,0`, "pan");
  for (const jobs of [20, 100, 500]) {
    const times = Array.from({ length: jobs }, (_, job) => 1 + ((job * 7) % 20));
    await firstSchedule(`a good schedule for ${jobs} jobs with times`, `${manyJobs(jobs, 10, 5)}&t=${times}`);
  }

  const lab = await open("lab=study");
  await lab.getByRole("button", { name: "Run" }).click();
  console.log(`the WLRL study: ${await lab.getByText(/^Done in/).textContent()}`);
  const shop = await open(`${manyJobs(10, 3, 5)}&r=${Array(10).fill(0.3)}`);
  const began = performance.now();
  await shop.getByLabel("Runs", { exact: true }).fill("100000");
  await shop.waitForFunction(() => document.body.textContent.includes("Means of 100,000 runs"));
  console.log(`100,000 runs of 10 jobs, three policies: ${(performance.now() - began).toFixed(0)} ms`);
}
await Promise.all([browser.close(), site.close()]);
