import { readFile } from "node:fs/promises";
import { crc32, deflateRawSync } from "node:zlib";
import { PNG } from "pngjs";
import { DRAWN, expect, loopshop, test } from "./support/fixtures.js";

const stored = (name, version = 1) => readFile(new URL(`../stored/v${version}/${name}`, import.meta.url));

test("a table opens by picker, and the preview asks for the machines", async ({ shop }) => {
  await shop.open();
  await shop.upload("jobs.csv", Buffer.from("Auftrag;Durchläufe;Gewicht\r\nÖlen;2;2,2\r\nB;2;2,1\r\nC;6;6\r\n", "latin1"));
  await shop.field("Number of machines").fill("2");
  await shop.page.keyboard.press("Enter");
  await expect(shop.objective).toHaveText("101.9");
  await expect(shop.field("Name of job 1")).toHaveValue("Ölen");
});

test("a workbook opens by dropping it, and the readers load only then", async ({ shop }) => {
  const requests = [];
  shop.page.on("request", (request) => requests.push(request.url()));
  await shop.open();
  await expect(shop.row("exact")).toContainText("124");
  expect(requests.filter((url) => url.includes("reader"))).toEqual([]);
  await shop.page.evaluate((bytes) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], "jobs.xlsx"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, [...(await stored("workbook.xlsx"))]);
  await expect(shop.objective).toHaveText("101.9");
});

test("cells without a header that are pasted beside the grid are asked about", async ({ shop }) => {
  await shop.open();
  await shop.paste("2.2\t2\n2.1\t2\n6\t6\n");
  await expect(shop.page.getByRole("dialog")).toContainText("needs a header");
  await shop.page.getByLabel("Column 1").selectOption("weight");
  await shop.page.getByLabel("Column 2").selectOption("loops");
  await shop.field("Number of machines").fill("2");
  await shop.button("Open it").click();
  await expect(shop.objective).toHaveText("101.9");
});

test("a bad or oversized file names its fault, and leaves the instance", async ({ shop }) => {
  await shop.open(DRAWN);
  await shop.upload("bad.csv", "name,loops\nA,1\nB,1.5\n");
  await expect(shop.alert).toContainText("row 3, column 2");
  await shop.upload("huge.csv", "1".repeat(20_000_001));
  await expect(shop.alert.last()).toContainText("limit of 20 MB");
  await expect(shop.objective).toHaveText("150");
});

test("a small link that unpacks past the limit is refused", async ({ shop }) => {
  const packed = deflateRawSync(Buffer.alloc(1 << 28, "1"));
  const digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  const groups = new BigUint64Array(packed.length >> 3).map((_, index) => packed.readBigUInt64LE(8 * index));
  const base62 = (group) => Array.from({ length: 11 }, (_, place) => digits[(group / 62n ** BigInt(place)) % 62n]).join("");
  const body = `z=${[...groups].map(base62).join("")}`;
  await shop.open(DRAWN);
  await shop.open(`v=1&c=${crc32(body).toString(16).padStart(8, "0")}&${body}`);
  await expect(shop.alert).toContainText("unpacked link is larger than the limit of 20 MB");
  await expect(shop.objective).toHaveText("150");
});

test("every export is the command line's, and an instance comes back unchanged", async ({ shop }) => {
  const fields = `${DRAWN}&n=%3D1%2B1,%3Cb%3E,50%25,a%2Cb,e&pin=4.1`;
  await shop.open(fields);
  await expect(shop.row("exhaustive")).toContainText("124");
  await shop.button("Export").click();
  const files = {};
  for (const [title, format] of Object.entries({ SVG: "svg", TikZ: "tikz", JSON: "json", CSV: "csv", "LP model": "lp", "Schedule as CSV": "schedule" })) {
    files[format] = (await shop.download(shop.button(title))).toString();
    expect(files[format]).toBe(loopshop("export", `#${fields}`, "--format", format));
  }
  expect(files.svg.match(/data-highlight/g)).toHaveLength(12);
  expect((await shop.download(shop.button("Solver table as CSV"))).toString()).toContain("\r\ndp,optimal,124,124,");
  const colours = async () => new Set(new Uint32Array(PNG.sync.read(await shop.download(shop.button("PNG"))).data.buffer));
  const mint = 0xff99bb44;
  expect((await colours()).has(mint)).toBe(true);
  await shop.button("Print patterns").click();
  expect((await colours()).has(mint)).toBe(false);
  await shop.button("Close").click();

  await shop.open("m=1&L=1");
  await shop.upload("back.csv", files.csv);
  await expect(shop.field("Name of job 1")).toHaveValue("=1+1");
  await shop.button("Export").click();
  expect((await shop.download(shop.button("JSON"))).toString()).toBe(files.json);
});

test("a draft and a named instance of format version 1 still open", async ({ shop }) => {
  await shop.page.addInitScript((records) => Object.assign(localStorage, records), JSON.parse(await stored("storage.json")));
  await shop.open();
  await expect(shop.objective).toHaveText("150");
  await expect(shop.field("Name of job 2")).toHaveValue("Größe, 2");
  await expect.poll(() => shop.bars("[data-highlight]")).toBe("3.1@4 3.2@7 4.1@1 4.3@10");
  await shop.button("Open").click();
  await shop.button("Week 3").click();
  await expect(shop.objective).toHaveText("115.3");
});

test("a draft and a backup of format version 2 still open", async ({ shop }) => {
  await shop.page.addInitScript((records) => Object.assign(localStorage, records), JSON.parse(await stored("storage.json", 2)));
  await shop.open();
  await expect(shop.objective).toHaveText("25.875");
  await shop.upload("backup.json", await stored("backup.json", 2));
  await expect(shop.notice).toContainText("Restored 1 instance; already here: 1");
  await shop.button("Show the list").click();
  await shop.button("Week 4").click();
  await expect(shop.objective).toHaveText("38");
});

test("CSV comes with semicolons on request, also on the next visit, and a doubtful LP model with a warning", async ({ shop }) => {
  const fields = "m=2&L=1,1&w=1.5,1&p=999983.1,2.999979";
  await shop.open(fields);
  await shop.button("Export").click();
  await shop.page.getByLabel("CSV with semicolons").check();
  await shop.page.reload();
  await shop.button("Export").click();
  const csv = (await shop.download(shop.button("CSV"))).toString();
  expect(csv).toContain(";1;1,5;2;");
  expect(csv).toBe(loopshop("export", `#${fields}`, "--format", "csv", "--semicolons"));
  await shop.download(shop.button("LP model"));
  await expect(shop.page.getByRole("dialog")).toContainText("can report a wrong optimum");
});
