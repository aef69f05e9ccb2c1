// Setting homework, doing it and marking it, with the command line as the second opinion.
import { mkdir, writeFile } from "node:fs/promises";
import { expect, loopshop, test } from "./support/fixtures.js";

async function start(student, name) {
  await student.field("Your name").fill(name);
  await student.button("Start").click();
  await student.page.locator(".exercise").first().waitFor();
}

test("one link gives each student their own exercises, withholds what it should, and is marked", async ({ shop, page, stranger }, { outputDir }) => {
  await shop.open("teach=homework");
  await shop.field("Title").fill("Week 3");
  await shop.field("Seed").fill("7");
  for (const kind of ["Evaluate", "Is this interchange"]) await page.getByRole("checkbox", { name: kind }).uncheck();
  const handout = await shop.field("The link for the whole class").inputValue();

  await page.reload();
  await expect(shop.field("The link for the whole class")).toHaveValue(handout);

  const solved = await stranger(`${shop.site.url}#homework=7&kinds=rule&student=lee,%20ann`);
  await solved.button("Solution").click();
  const answer = await solved.page.locator(".solution strong").first().innerText();

  const ann = await stranger(handout);
  await expect(ann.page.locator("main")).toContainText("no exam");
  await start(ann, "Ann Lee");
  await ann.page.locator(".blanks input").fill("first 2");
  await ann.page.keyboard.press("Tab");
  await expect(ann.page.locator(".blanks")).toContainText("This cannot be marked");
  await ann.page.locator(".blanks input").fill(answer);
  await ann.page.keyboard.press("Enter");
  await expect(ann.page.locator(".exercise :is(.verdict, .solution, button)")).toHaveCount(0);
  const annsLink = await ann.field("The link to hand in").inputValue();
  const annsJobs = await ann.page.locator(".data").innerText();

  await ann.button("Not your name?").click();
  await start(ann, "=Bo <b>Li</b>");
  expect(await ann.page.locator(".data").innerText()).not.toBe(annsJobs);
  await ann.page.locator(".blanks input").fill("9");
  const bosLink = await ann.field("The link to hand in").inputValue();

  const later = await stranger(handout);
  await start(later, "ann lee");
  await expect(later.page.locator(".blanks input")).toHaveValue(answer);

  const handIns = `who,text\nann,"Here: ${annsLink}"\nbo,${bosLink}\ncy,${bosLink.slice(0, -9)}\n`;
  const roster = "Lee, Ann\nDee Ray\n";
  await page.getByRole("link", { name: "Mark", exact: true }).click();
  await shop.field("Add files: The handed-in links").setInputFiles({ name: "export.csv", mimeType: "text/csv", buffer: Buffer.from(handIns) });
  await shop.field("The roster (optional)").fill(roster);
  const rows = page.getByTestId("marks").locator("tbody tr");
  await expect(rows).toHaveText([/^Lee Ann11$/, /^Dee Ray––no link$/, /^=Bo <b>Li<\/b>00.*not on the roster/]);
  await expect(page.locator(".remarks")).toContainText(/Line 4.*cut/);

  await mkdir(outputDir, { recursive: true });
  await writeFile(`${outputDir}/export.csv`, handIns);
  await writeFile(`${outputDir}/roster.txt`, roster);
  const csv = (await shop.download(shop.button("Download CSV"))).toString();
  expect(csv.trimEnd()).toBe(loopshop("mark", `${outputDir}/export.csv`, "--roster", `${outputDir}/roster.txt`).trimEnd());
});

test("every kind of exercise takes its own solution, and its chart previews nothing", async ({ shop, page }) => {
  await shop.open("homework=3&kinds=feasible,exchange,partition,layer,prices&student=Ann");
  const cards = page.locator(".exercise");
  await expect(cards).toHaveCount(5);
  await expect(page.locator("[data-highlight]")).toHaveCount(0);
  for (const card of await cards.all()) {
    await card.getByRole("button", { name: "Solution" }).click();
    const entries = (await card.locator(".solution > strong").innerText()).split("; ");
    const blanks = await card.locator(".blanks > :is(label, fieldset)").all();
    for (const [index, blank] of blanks.entries()) {
      const isChoice = (await blank.getByRole("radio").count()) > 0;
      await (isChoice ? blank.getByLabel(entries[index]).first().check() : blank.locator("input").fill(entries[index]));
    }
    await card.getByRole("button", { name: "Check" }).click();
    await expect(card.locator(".verdict.right")).toHaveCount(blanks.length);
  }
});

test("the page writes the same quiz as the command line", async ({ shop }) => {
  await shop.open("teach=moodle");
  await shop.field("Variants").fill("2");
  await shop.field("Seed").fill("5");
  const xml = (await shop.download(shop.button("Download Moodle XML"))).toString();
  expect(xml).toBe(loopshop("quiz", "--count", "2", "--seed", "5", "--kind", "evaluate,feasible,rule"));
});
