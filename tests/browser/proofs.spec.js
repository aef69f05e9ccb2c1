import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { DRAWN, PAPER, expect, loopshop, manyJobs, test } from "./support/fixtures.js";

const SMALL = "m=2&L=1,2,3&w=2,3,3";
const argument = (shop) => shop.page.getByTestId("proof");

/** The numbers that a mark holds from the first step to the last, without repeats. */
async function through(shop, mark) {
  const slider = shop.page.getByRole("slider", { name: "Step" });
  await expect(argument(shop)).toContainText(".");
  const last = Number(await slider.getAttribute("max"));
  const seen = [];
  for (let step = 0; step <= last; step++) {
    await expect(shop.page.locator(".position")).toHaveText(`${step} of ${last}`);
    seen.push(await shop.page.getByTestId(mark).textContent());
    if (step < last) await shop.button("One step later").click();
  }
  return seen.filter((value, index) => value !== seen[index - 1]);
}

test("each proof runs from a link, and ends where its theorem says", async ({ shop }) => {
  await shop.open("m=3&L=2,2,2,3,4&starts=2,12,18,1,0&proof=lrl");
  expect(await through(shop, "objective")).toEqual(["72", "60", "55"]);
  await shop.open(`${PAPER}&proof=wlrl`);
  expect(await through(shop, "ratio")).toEqual(["1.0161", "1.0426", "1.0667"]);
  await shop.open(`${SMALL}&proof=bound`);
  const bounds = (await through(shop, "bound")).map(Number);
  expect([bounds[0], bounds.at(-1), bounds]).toEqual([0, 43, bounds.toSorted((a, b) => a - b)]);

  await shop.open(`${SMALL}&proof=dp&at=13`);
  await expect(argument(shop)).toContainText("27+3·6=45");
  await shop.page.locator(".layer").getByRole("button", { name: "(6, 7)" }).first().click();
  await expect(shop.objective).toHaveText("43");
  await shop.open(`${PAPER}&proof=dummies&at=1`);
  await expect(argument(shop)).toContainText("Δ=4·(1+2)=12");
  await shop.open(`${PAPER}&proof=lrl&at=9999`);
  await expect(argument(shop)).toContainText("The proof broke");
  await expect(shop.objective).toHaveText("148");
});

test("a proof runs on the user's schedule, goes back, and its step can be kept and shared", async ({ shop, stranger }) => {
  await shop.open(DRAWN);
  await shop.tool("Proofs");
  const costs = (await through(shop, "objective")).map(Number);
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
  expect(costs.at(-1)).toBeLessThan(costs[0]);
  await shop.button("One step earlier").click();
  await expect(argument(shop)).toContainText("The cost changes by");
  const other = await stranger(await shop.share());
  await expect(argument(other)).toHaveText(await argument(shop).textContent());
  await shop.button("Keep this schedule").click();
  await expect(shop.row("hand").locator(".value")).toHaveText(`${costs.at(-1)}`);
  await expect(argument(shop)).toContainText("nothing to mend");
});

test("terms and bars light each other", async ({ shop }) => {
  await shop.open("m=2&L=2,1,1&w=2,5,3&seq=1,3,2,1&proof=interruptions&at=1");
  await argument(shop).getByText("tail A", { exact: true }).hover();
  await expect.poll(() => shop.bars("[data-highlight]")).toBe("2.1@2");
  await shop.bar(1, 2).hover();
  await expect(argument(shop).locator(".lit")).toHaveText(["tail B", "WB=2"]);
  await argument(shop).getByText("tail A", { exact: true }).focus();
  await expect.poll(() => shop.bars("[data-highlight]")).toBe("2.1@2");
});

test("prices can be dragged and typed, and go into the link", async ({ shop, stranger }) => {
  const bound = (reader) => reader.page.getByTestId("bound");
  await shop.open(`${SMALL}&proof=bound`);
  for (const [job, price] of ["6", "15", "21"].entries()) await shop.field(`Drag the price of job ${job + 1}`).fill(price);
  await expect(bound(shop)).toHaveText("39");
  await expect(shop.field("Drag the price of job 3")).toBeFocused();
  await shop.field("Price of job 1").fill("-1");
  await expect(shop.alert).toContainText("from 0 to");
  for (const [job, price] of ["10", "19", "25"].entries()) await shop.field(`Price of job ${job + 1}`).fill(price);
  await expect(argument(shop)).toContainText(/proved optimal.*54−7−4=43/);
  await expect(bound(await stranger(await shop.share()))).toHaveText("43");
});

test("an instance that does not suit gets a sentence and an example", async ({ shop }) => {
  for (const [fields, reason] of [
    [`${manyJobs(50, 3, 3)}&solver=wlrl`, "up to 8 jobs, and here are 50"],
    ["m=2&L=2,1&mt=3,1", "every step taking one time unit"],
    ["m=2&L=2,1&r=0.5,0.5", "a fixed number of loops"],
  ]) {
    await shop.open(`${fields}&proof=dp`);
    await expect(argument(shop)).toContainText(reason);
  }
  await shop.button("Small enough for paper").click();
  await expect(argument(shop)).toContainText("those times are the state");
});

test("a whole proof exports as numbered figures that other programs can set", async ({ shop }, { outputDir }) => {
  const run = (command, ...args) => execFileSync(command, args, { cwd: outputDir, encoding: "utf8", stdio: "pipe" });
  execFileSync("mkdir", ["-p", outputDir]);
  await shop.open(`${PAPER}&proof=wlrl&at=8`);
  await expect(shop.page.getByTestId("ratio")).toHaveText("1.0667");
  const link = await shop.share();
  await shop.button("Export").click();
  for (const kind of ["SVG", "TikZ"]) {
    writeFileSync(`${outputDir}/proof.zip`, await shop.download(shop.button(`All steps as ${kind}`)));
    run("python3", "-m", "zipfile", "-e", "proof.zip", kind);
  }
  expect(run("ls", "SVG").trim().split("\n")).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8].map((step) => `wlrl-0${step}.svg`));
  expect(run("cat", "SVG/wlrl-08.svg")).toBe(loopshop("export", link, "--format", "svg"));
  run("pdflatex", "-halt-on-error", "TikZ/wlrl-08.tex");
  run("rsvg-convert", "--format", "pdf", "--output", "svg.pdf", "SVG/wlrl-08.svg");
  for (const file of ["wlrl-08.pdf", "svg.pdf"]) expect(run("pdftotext", file, "-")).toMatch(/Kawaguchi[^]*1\.2071/);
});
