import { readFileSync } from "node:fs";
import { axeViolations } from "./axe.js";
import { expect, expectProven, exported, isPainted, openKarate, test } from "./support.js";

const CUTS = "./#problem=club-interdiction&method=hereditary-cuts&example=karate&mode=story";

const counter = (page) => page.getByText(/^Step [\d,]+ of [\d,]+$/);
const legend = (page) => page.getByRole("list", { name: "Legend" });
const button = (page, name) => page.getByRole("button", { name, exact: true });

function expectStep(page, number) {
  return expect(counter(page)).toHaveText(new RegExp(`^Step ${number} of`));
}

async function place(page) {
  const [number, count] = (await counter(page).textContent()).replaceAll(",", "").match(/\d+/g).map(Number);
  return { number, count };
}

/** The sentence, the tree, and a digest of the canvas's pixels once it has been painted. */
function sight(page) {
  return page.getByTestId("canvas").evaluate(async (canvas) => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const pixels = new Uint32Array(data.buffer).reduce((digest, pixel) => (Math.imul(digest, 31) + pixel) | 0, 0);
    const nodes = [...document.querySelectorAll("[role=treeitem]")].map((node) => node.ariaLabel + node.ariaSelected);
    const sentence = document.querySelector("[data-testid=step-text]");
    const { top, bottom } = sentence.getBoundingClientRect();
    return { pixels, nodes, text: sentence.textContent, top, isInSight: bottom < innerHeight };
  });
}

test("a run is stepped forward and back to identical pictures, and its sentence stays put", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto(CUTS);
  await expectStep(page, 1);
  const { count } = await place(page);
  expect(count).toBeLessThanOrEqual(40);
  const sights = [await sight(page)];
  for (let number = 2; number <= count; number += 1) {
    await page.keyboard.press(number % 2 ? "Space" : "ArrowRight");
    await expectStep(page, number);
    sights.push(await sight(page));
  }
  expect(sights.at(-1).text).toContain("The bounds meet at 10");
  await expect(page.getByTestId("step-next")).toHaveAttribute("aria-disabled", "true");
  expect(new Set(sights.map(({ pixels }) => pixels)).size).toBeGreaterThan(count / 2);
  expect(sights.filter(({ top, isInSight }) => top !== sights[0].top || !isInSight)).toEqual([]);
  for (let number = count - 1; number >= 1; number -= 1) {
    await page.keyboard.press(number % 2 ? "Shift+Space" : "ArrowLeft");
    await expectStep(page, number);
    expect(await sight(page)).toEqual(sights[number - 1]);
  }
});

test("the bar beneath an answer loses no click, plays, and never tells of an earlier question", async ({ page }) => {
  await openKarate(page);
  await page.getByTestId("step-next").evaluate((next) => [1, 2, 3].forEach(() => next.click()));
  await expectStep(page, 4);
  await page.getByTestId("step-back").click();
  await expectStep(page, 3);
  await page.getByRole("slider", { name: "Step", exact: true }).fill("2");
  await expectStep(page, 2);
  await page.getByTestId("step-first").click();
  await expectStep(page, 1);

  await page.getByRole("button", { name: "Speed" }).dblclick();
  await button(page, "Play").click();
  await expect(page.getByTestId("step-text")).toContainText("The bounds meet at 10");
  await expect(button(page, "Play")).toBeVisible();

  await page.getByTestId("param-alpha").fill("2");
  await expectStep(page, 1);
  await expect(legend(page)).toBeEmpty();
  await button(page, "Last step").click();
  await expect(page.getByTestId("step-text")).toContainText("The bounds meet at 15");
  await page.getByTestId("param-alpha").fill("x");
  await expect(page.getByText("Correct the question")).toBeVisible();
  await expect(legend(page)).toBeEmpty();
  await page.getByTestId("param-alpha").fill("1");
  await page.getByTestId("solve").click();
  await expectProven(page, 10);
});

test("a link leads to a cut, whose backbone can be tested and whose picture is exported", async ({ page }) => {
  await page.goto(`${CUTS}&step=cut`);
  await expect(page.getByRole("math")).toHaveAttribute("aria-label", /≥.*x\[34\]/);
  await expect(legend(page)).toContainText("backbone");
  await expect.poll(() => isPainted(page, "member-soft")).toBe(true);
  await button(page, "Export").click();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Picture as SVG").click()]);
  expect(readFileSync(await download.path(), "utf8")).toMatch(/>[^<]*backbone[^<]*<\/text>/);

  // The comma steps back through the vertices: to 34, the hub, and then to 33.
  await page.getByRole("application").press(",");
  await expect(page.getByText("Without 34, it is no longer a 2-club")).toBeVisible();
  await page.keyboard.press(",");
  await expect(page.getByText("Without 33, it is still a 2-club")).toBeVisible();
  await expect(legend(page)).toContainText("knocked out");
  expect(await axeViolations(page)).toEqual([]);

  await page.goto(`${CUTS}&step=encore`);
  await expect(page.getByTestId("error")).toContainText(/no step "encore".*number from 1 to \d+, or one of start, /);
  await expectStep(page, 1);
});

test("the details can be entered, and a node is picked by mouse and keyboard", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(`${CUTS}&step=branch`);
  await expect(legend(page).getByText("deleted in part")).toHaveCount(1);
  await expect.poll(() => isPainted(page, "deleted-half")).toBe(true);
  const top = await place(page);
  await expect(page.getByRole("treeitem")).toHaveCount(1);

  await button(page, "Last step").click();
  const nodes = page.getByRole("treeitem");
  await expect(nodes.and(page.getByLabel(/, pruned$/)).first()).toBeAttached();
  expect(await axeViolations(page)).toEqual([]);
  await nodes.nth(2).click();
  await expect(nodes).toHaveCount(3);
  await expect(nodes.nth(2)).toHaveAttribute("aria-selected", "true");
  await page.keyboard.press("ArrowUp");
  await expect(nodes).toHaveCount(3);
  await page.keyboard.press("Enter");
  await expect.poll(() => nodes.count()).toBeLessThan(3);

  const everyStep = page.getByRole("checkbox", { name: "Every step" });
  await everyStep.uncheck();
  await page.getByTestId("step-first").click();
  const passed = page.getByText(/steps? in between/);
  while (!(await passed.isVisible())) await page.getByTestId("step-next").click();
  const { number } = await place(page);
  await page.getByRole("button", { name: /^Show (it|them)$/ }).click();
  await expect(everyStep).toBeChecked();
  await expectStep(page, number);
  expect((await place(page)).count).toBeGreaterThan(top.count);
  await everyStep.uncheck();
  await expectStep(page, number - 1);
});

test("a long run says that it is capped", async ({ page }) => {
  await page.goto("./#problem=club-interdiction&s=3&method=naive-cuts&example=dodecahedron&mode=story&step=end");
  await expect(page.getByText(/A long run: only [\d,]+ steps are recorded.* nodes and [\d,]+ cuts/)).toBeVisible();
  await expect(page.getByTestId("step-text")).toContainText("The bounds meet at 7");
  expect(await page.getByRole("treeitem").count()).toBeGreaterThan(100);
  const unrecorded = page.getByText(/[\d,]+ steps? went unrecorded/);
  while (!(await unrecorded.isVisible())) await page.getByTestId("step-back").click();
  await expect(page.getByRole("treeitem", { selected: true })).toBeInViewport();
});

test.describe("after a crash", () => {
  test.use({ allowedErrors: /sabotage/ });

  test("of the recording the answer stands, and another try works", async ({ page }) => {
    await openKarate(page);
    await expect.poll(() => page.workers().length).toBeGreaterThanOrEqual(3);
    const sabotage = (route) => route.fulfill({ contentType: "text/javascript", body: "throw new Error('sabotage')" });
    await page.context().route("**/worker-loader.js", sabotage);
    await page.getByTestId("step-next").click();
    await expect(page.getByText("The run could not be recorded")).toBeVisible();
    await page.context().unroute("**/worker-loader.js");
    await button(page, "Try again").click();
    await expectStep(page, 2);
    await expectProven(page, 10);
  });
});

test("a step writes each candidate's price once", async ({ page }) => {
  await page.goto("./#problem=blocker-design&example=windmill&eta=2&beta=3&candidates=2-3:77&step=1");
  await expect(page.getByTestId("step-text")).toContainText("The solver");
  // Its halo is a second text at the same place.
  expect(new Set((await exported(page, "Picture as SVG")).match(/x="[^"]*" y="[^"]*">77</g)).size).toBe(1);
});
