import AxeBuilder from "@axe-core/playwright";
import { DRAWN, PAPER, expect, manyJobs, test } from "./support/fixtures.js";

// Each as a link, and the buttons to press there.
const PLACES = [
  ["", "Random…"],
  [`${DRAWN}&pin=1.1,2.2&vs=exact&zoom=1,9,0`, "Hint"],
  [`${PAPER}&solver=lrl`, "Step through"],
  [PAPER, "Step through", "DP and FPTAS"],
  [DRAWN, "By hand", "Share"],
  [DRAWN, "Table", "Export"],
  [DRAWN, "Compare"],
  [DRAWN, "Solvers"],
  [`${DRAWN}&view=area`],
  [`${DRAWN}&proof=interruptions&at=2`],
  [`${PAPER}&proof=wlrl&at=8`],
  ["m=2&L=1,2,3&w=2,3,3&proof=dp&at=13"],
  [`${PAPER}&proof=bound&at=2`],
  ["m=2&L=2,1&mt=3,1&proof=lrl"],
  ["m=2&L=2,1&p=3.1-2.2,1.2&mn=Litho,Etch"],
  ["m=3&L=2,1&mt=3,1,2"],
  ["m=0&embed=1"],
  [`${manyJobs(60, 5, 9)}&view=jobs`, "Open"],
  ["m=2&L=1,2&r=0.5,0.1"],
  ["m=1&L=1000000&w=999999999.999999999"],
  [`${DRAWN}&embed=1`],
  ["lesson=all"],
  ["lesson=1&step=3", "Show me"],
  ["lesson=10&step=2", "Show me"],
  ["lesson=10&step=6"],
  ["lesson=4&step=6", "Check"],
  ["sheet=1&a1=1"],
  [`${DRAWN}&hide=schedule`, "Add this as a step"],
  [`lesson=own&text=${encodeURIComponent(`# Mine\n## One\nscene: ${PAPER}\ntools: workbench\n- A note`)}`],
  ["lesson=own&text=x"],
  ["teach=lessons", "New lesson"],
  ["teach=lessons"],
  ["teach=homework"],
  ["teach=marking"],
  ["teach=moodle"],
  ["homework=1&kinds=rule"],
  ["homework=1&kinds=feasible,exchange,partition,layer,prices&student=Ann&a1=1"],
  ["lab=study&count=500", "Run"],
  ["lab=worst"],
];

// Axe takes some seconds for each.
const PLACES_IN_A_TEST = 10;

async function visit(shop, [fragment, ...buttons]) {
  await shop.page.goto("about:blank");
  await shop.open(fragment);
  for (const name of buttons) await shop.button(name).first().click();
  await expect(shop.page.locator("progress:visible, [aria-busy=true]")).toHaveCount(0);
}

const tooWide = (shop) =>
  shop.page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll("dialog, .jobs:not(.with-machines), .card, .costs")].filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.className),
  );

// Just past each width at which the layout gains columns.
for (const width of [740, 1000]) {
  test(`no place scrolls sideways on a tablet, ${width} wide`, async ({ shop }) => {
    await shop.page.setViewportSize({ width, height: 768 });
    for (const place of PLACES) {
      await visit(shop, place);
      expect.soft(await tooWide(shop), `${place}`).toEqual([]);
    }
  });
}

for (const [colorScheme, viewport] of [
  ["light", { width: 1366, height: 768 }],
  ["dark", { width: 1366, height: 768 }],
  ["light", { width: 390, height: 844 }],
]) {
  test.describe(`${colorScheme}, ${viewport.width} wide`, () => {
    test.use({ colorScheme, viewport });
    for (let first = 0; first < PLACES.length; first += PLACES_IN_A_TEST) {
      test(`no place from number ${first + 1} on breaks WCAG 2.2 AA or scrolls sideways`, async ({ shop }) => {
        for (const place of PLACES.slice(first, first + PLACES_IN_A_TEST)) {
          await visit(shop, place);
          const { violations } = await new AxeBuilder(shop).withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]).analyze();
          expect.soft(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`), `${place}`).toEqual([]);
          expect.soft(await tooWide(shop), `${place}`).toEqual([]);
        }
      });
    }

    test("a large instance's costs each stand on one line", async ({ shop }) => {
      await visit(shop, [`${manyJobs(1000, 30, 20)}&limit=0.1`]);
      const lines = await shop.page.locator(".costs .value").evaluateAll((costs) =>
        costs.map((cost) => {
          const range = new Range();
          range.selectNodeContents(cost);
          return range.getClientRects().length;
        }),
      );
      expect(lines).toEqual(Array(7).fill(1));
    });
  });
}

test("an interchange by keyboard alone, which a screen reader hears", async ({ shop }) => {
  await shop.open(DRAWN);
  const press = async (...keys) => {
    for (const key of keys) await shop.page.keyboard.press(key);
  };
  const tabTo = async (target) => {
    while (!(await target.evaluate((element) => element === document.activeElement))) await press("Tab");
    await expect(target).toHaveCSS("outline-style", "solid");
  };
  await tabTo(shop.chart);
  await press("Home", "Enter", "ArrowRight");
  await expect(shop.page.getByText("Loop 1 of job 4 starts at 1. Its progression has 4 loops and weight 4.")).toHaveAttribute("aria-live", "polite");
  await press("Enter");
  await tabTo(shop.button("Apply"));
  await press("Enter");
  await expect(shop.page.getByText("By hand: total weighted completion time 149.")).toHaveAttribute("aria-live", "polite");
  await expect(shop.chart).toBeFocused();
  await press("End", "Shift+ArrowRight");
  await expect(shop.objective).toHaveText("153");
  await tabTo(shop.button("Table"));
  await press("Enter");
  await expect(shop.page.getByRole("table", { name: "The schedule, job by job" }).getByRole("row")).toHaveCount(6);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
  test("the places stand in one row, and a policy's meaning under its numbers", async ({ shop }) => {
    const edges = (selector, side) => shop.page.locator(selector).evaluateAll((all, side) => all.map((one) => one.getBoundingClientRect()[side]), side);
    for (const place of ["lesson=1", "m=2&L=1,2,3&w=2,3,4&r=0.7,0.1,0.1"]) {
      await shop.open(place);
      expect(new Set(await edges("header nav a", "top")).size).toBe(1);
    }
    await expect(shop.row("best")).toBeVisible();
    const [meaning] = await edges(".shown th small", "top");
    expect(Math.max(...(await edges(".shown td small", "bottom")))).toBeLessThanOrEqual(meaning);
  });

  test("the chart comes first, and takes taps and a pinch", async ({ shop, context }) => {
    await shop.open(DRAWN);
    await expect(shop.chart).toBeInViewport({ ratio: 1 });
    await shop.bar(5, 1).tap();
    await shop.bar(4, 1).tap();
    await shop.button("Apply").tap();
    await expect(shop.objective).toHaveText("149");
    const [touch, y] = [await context.newCDPSession(shop.page), (await shop.chart.boundingBox()).y + 80];
    for (const [type, spread] of [["touchStart", 20], ["touchMove", 40], ["touchMove", 90], ["touchEnd"]]) {
      await touch.send("Input.dispatchTouchEvent", { type, touchPoints: spread ? [{ x: 200 - spread, y }, { x: 200 + spread, y }] : [] });
    }
    await expect(shop.page.locator(".overview")).toBeVisible();
  });
});
