// What the page says of a table, and the preview in which its reading is changed.
import { readFile } from "node:fs/promises";
import { expect, test } from "./support/fixtures.js";

const table = (name) => readFile(new URL(`../tables/${name}`, import.meta.url));
const WAFERS = "Job,Litho,Etch,Clean,Due date\nA,4,2,7,3\nB,1,6,3,1\nC,5,5,1,2\nD,2,8,4,5\n";

test("the notice says what was read, and its preview changes a column's role", async ({ shop }) => {
  await shop.open();
  await shop.upload("wafers.csv", WAFERS);
  await expect(shop.notice).toContainText("4 jobs, 3 machines (Litho, Etch, Clean), times by job and machine; left out: Due date");
  await expect(shop.objective).toHaveText("70");
  await expect(shop.chart).toContainText("Etch");

  await shop.button("Preview and change").click();
  await shop.page.getByLabel("Column 5").selectOption("weight");
  await expect(shop.page.getByRole("dialog")).not.toContainText("left out");
  await shop.button("Open it").click();
  await expect(shop.objective).toHaveText("197");
});

test("the preview changes the direction and the encoding", async ({ shop }) => {
  await shop.open();
  await shop.upload("square.txt", await table("square-job-rows.txt"));
  await expect(shop.objective).toHaveText("43");
  await shop.button("Preview and change").click();
  await shop.page.getByLabel("each job is").selectOption("A row");
  await shop.button("Open it").click();
  await expect(shop.objective).toHaveText("59");

  await shop.upload("jobs.csv", Buffer.from("name,loops,machines\n\xa3ód\x9f,2,2\n", "latin1"));
  await expect(shop.objective).toHaveText("4");
  await shop.button("Preview and change").click();
  await shop.page.getByLabel("Encoding").selectOption("Cyrillic: windows-1251");
  await expect(shop.page.getByRole("dialog")).toContainText("Јуdџ");
  await shop.page.getByLabel("Encoding").selectOption("Central European: windows-1250");
  await shop.button("Open it").click();
  await expect(shop.field("Name of job 1")).toHaveValue("Łódź");
});

test("one question after another is asked in one preview", async ({ shop }) => {
  await shop.open();
  await shop.upload("two.txt", await table("collection-job-rows.txt"));
  await expect(shop.page.getByRole("dialog")).toContainText("Read 4 jobs");
  await shop.page.getByLabel("Which one").selectOption("second");
  await expect(shop.page.getByRole("dialog")).toContainText("Read 3 jobs");
  await shop.button("Close").click();
  await expect(shop.objective).toHaveText("126");

  await shop.upload("jobs.tsv", "loops\tweight\n1\t1,250\n");
  await shop.page.getByLabel("Decimal mark").selectOption("Comma, as in 1.234,5");
  await shop.field("Number of machines").fill("2");
  await shop.button("Open it").click();
  await expect(shop.objective).toHaveText("2.5");
});

test("a refused table can be mended in its preview", async ({ shop }) => {
  await shop.open();
  await shop.upload("jobs.csv", "loops,weight,machines\n2,heavy,2\n1,1,2\n");
  await expect(shop.alert).toContainText("row 2, column 2");
  await shop.button("Preview and change").click();
  await shop.button("Open it").click();
  await expect(shop.page.getByRole("dialog").getByRole("alert")).toContainText("Row 2, column 2");
  await shop.page.getByLabel("Column 2").selectOption("leave out");
  await shop.button("Open it").click();
  await expect(shop.notice).toContainText("left out: weight");
  await expect(shop.objective).toHaveText("7");
});

for (const name of ["table.ods", "table.xls"]) {
  test(`${name} opens`, async ({ shop }) => {
    await shop.open();
    await shop.upload(name, await table(name));
    await shop.field("Number of machines").fill("2");
    await shop.button("Open it").click();
    await expect(shop.objective).toHaveText("46");
  });
}
