import { readFileSync } from "node:fs";
import { axeViolations } from "./axe.js";
import { button, press } from "./sketching.js";
import {
  expect,
  expectProven,
  expectSaved,
  expectStatus,
  expectVertices,
  isPainted,
  openKarate,
  painted,
  test,
} from "./support.js";

const lesson = (page) => page.getByRole("region", { name: "Lesson" });
const attempt = (page) => page.getByRole("region", { name: "Your answer" });
const stored = (page) => page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]));
const packed = readFileSync(new URL("../samples/link-1.txt", import.meta.url), "utf8").trim();

async function typeAnswer(page, number) {
  await lesson(page).getByLabel("Your answer").fill(number);
  await press(page, "Enter");
}

async function choose(page, name) {
  await page.getByRole("application").focus();
  do await press(page, ".");
  while (!(await page.locator(".tool-hint [aria-live]").textContent()).startsWith(`Vertex ${name},`));
  await press(page, "Enter");
}

async function saveWork(page) {
  await openKarate(page);
  await page.getByTestId("param-alpha").fill("2");
  await expectProven(page, 15);
  await expectSaved(page);
}

test("a lesson is played through, and leaves saved work as it was", async ({ page }) => {
  await saveWork(page);
  const before = await page.evaluate(() => JSON.stringify({ ...localStorage }));
  await button(page, "Lessons").click();
  await page.getByRole("button", { name: "Why cliques are too strict" }).click();
  await expectVertices(page, 15);
  for (const [typed, response] of [
    ["many", "Type a number"],
    ["4", "Not quite"],
    ["6", "Right"],
  ]) {
    await typeAnswer(page, typed);
    await expect(lesson(page)).toContainText(response);
  }
  expect(await axeViolations(page)).toEqual([]);

  await button(page, "Next").click();
  for (const name of ["Medici", "Ridolfi"]) await choose(page, name);
  await expect(attempt(page)).toContainText("Score 2");
  await expect(lesson(page)).not.toContainText("Right");
  await choose(page, "Tornabuoni");
  await expect(lesson(page)).toContainText("Right");

  for (const [step, value, answer] of [
    [3, 5, () => typeAnswer(page, "5")],
    [4, 3, () => button(page, "Show the answer").click()],
    [5, 5, () => button(page, "About 5").click()],
    [6, 6, () => typeAnswer(page, "6")],
    [7, 18, () => typeAnswer(page, "18")],
  ]) {
    await button(page, "Next").click();
    await expect(page).toHaveURL(new RegExp(`#lesson=cliques&step=${step}$`));
    await expectStatus(page, "idle");
    await expect.poll(() => isPainted(page, "member")).toBe(false);
    await answer();
    await expectProven(page, value);
  }
  await page.getByRole("button", { name: "The largest close group" }).click();
  await page.getByTestId("param-s").fill("3");
  await button(page, "Reset this step").click();
  await expectProven(page, 18);

  await button(page, "Leave the lesson").click();
  await expectProven(page, 15);
  expect(await page.evaluate(() => JSON.stringify({ ...localStorage }))).toBe(before);
  await page.getByTestId("undo").click();
  await expectProven(page, 10);
  await page.goBack();
  await expect(lesson(page)).toContainText("Back to the karate school");
});

test("a challenge travels without its solution, and a reload keeps the attempt", async ({ page }) => {
  await page.goto(`./#${packed}`);
  await expectStatus(page, "stopped");
  await page.getByTestId("share").click();
  await page.getByLabel("As a challenge").check();
  await expect(page.getByTestId("share-link")).toHaveValue(/&mode=try$/);
  expect(await axeViolations(page, "dialog[open]")).toEqual([]);
  const link = await page.getByTestId("share-link").inputValue();
  await page.goto("about:blank");
  await page.goto(link.replace("&mode=try", ""));
  await expectStatus(page, "optimal");

  await page.goto("./#example=wheel&budget=1&run=1&mode=try");
  await choose(page, "13");
  await expect(page).toHaveURL(/&mode=try&attempt=13$/);
  await page.reload();
  await expect(attempt(page)).toContainText("Score 3");

  // Once it is changed, the document is no longer in the address.
  await page.getByRole("button", { name: "Break up the clubs" }).click();
  await page.getByTestId("param-s").fill("3");
  await expectSaved(page);
  await expect.poll(() => page.evaluate(() => history.state)).toContain("attempt=13");
  await page.reload();
  await expect(attempt(page)).toContainText("Score 4");
  await expect(page.getByTestId("value")).toBeHidden();
  await button(page, "New graph").click();
  await expect(button(page, "Answer")).toHaveAttribute("aria-pressed", "true");
});

test("the frozen classroom links open", async ({ page }) => {
  for (const [link, place, words] of [
    ["lesson=clubs&step=5", lesson(page), "This wheel is a 2-club"],
    [`${packed}&mode=try`, attempt(page), "Score"],
    ["example=karate&alpha=1&attempt=1,34", attempt(page), "Score 14"],
    ["example=wheel&budget=1&mode=story&step=end", page.getByTestId("step-text"), "3"],
    ["problem=club&example=fano&mode=compare&versus=problem:distance-clique", page.getByRole("table"), "7 members"],
    ["lesson=clubs&step=99", page.getByTestId("error"), "steps, not 99"],
    ["lesson=judo", page.getByTestId("error"), 'no lesson "judo"'],
  ]) {
    await page.goto(`./#${link}`);
    await expect(place).toContainText(words);
  }
});

test("Explain sets the definition as mathematics, copies a citation, and opens its example", async ({ page }) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("./#problem=hereditary-club&explain=1");
  const dialog = page.getByRole("dialog", { name: "Explain" });
  await expect(dialog.locator("math[display=block]").last()).toContainText("diam");
  expect(await axeViolations(page, "dialog[open]")).toEqual([]);
  await dialog.getByRole("button", { name: "Copy" }).first().click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("10.1287/ijoc.2022.1231");
  await dialog.getByRole("link", { name: "robust club", exact: true }).click();
  await dialog.getByRole("link", { name: "a hub beside a mesh" }).click();
  await expect(dialog).toBeHidden();
  await expectProven(page, 6);
});

test("a clicker steps the views, the story and a lesson, and no key edits the graph", async ({ page }) => {
  await page.goto("./#example=wheel&budget=1&run=1");
  await expectProven(page, 3);
  await expect.poll(() => isPainted(page, "member")).toBe(true);
  const usual = (await painted(page, "member")).count;
  await button(page, "Present").click();
  await expect(page.getByTestId("undo")).toBeHidden();
  await expect.poll(async () => (await painted(page, "member")).count).toBeGreaterThan(1.5 * usual);
  await page.getByRole("application").focus();
  await press(page, ".", "Delete", "n", "PageUp");
  await expect(button(page, "Before")).toHaveAttribute("aria-pressed", "true");
  await expectVertices(page, 13);
  await press(page, "PageDown", " ");
  await expect(page.getByText(/^Step 2 of/)).toBeVisible();
  await press(page, "ArrowLeft");
  await expect(page.getByText(/^Step 1 of/)).toBeVisible();
  expect(await axeViolations(page)).toEqual([]);
  await press(page, "Escape");
  await expect(page.getByTestId("undo")).toBeVisible();

  await page.goto("about:blank");
  await page.goto("./#lesson=clubs&present=1");
  await expect(lesson(page)).toBeVisible();
  await press(page, " ");
  await expectProven(page, 5);
  await press(page, "ArrowRight");
  await expect(page).toHaveURL(/step=2&present=1$/);
  await button(page, "Stop presenting").click();
  await expect(page).toHaveURL(/step=2$/);
});

test("embedded pages share nothing with each other, with saved work or with their host", async ({ page, baseURL }) => {
  await saveWork(page);
  await page.getByTestId("share").click();
  await page.getByText("Embed in a course page").click();
  const snippet = await page.getByLabel("HTML to embed").inputValue();
  const third = `<iframe src="./#lesson=clubs&embed=1" width="900" height="560"></iframe>`;
  const body = `<input autofocus>${snippet}${snippet}${third}`.replaceAll(' loading="lazy"', "");
  await page.route(`${baseURL}course.html`, (route) => route.fulfill({ contentType: "text/html", body }));
  const before = await stored(page);
  await page.addInitScript(() => {
    if (window === top) return;
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, { get: () => void (top.touched = name) });
    }
  });
  await page.goto("./course.html");
  const entries = await page.evaluate(() => history.length);
  const [first, second, course] = [0, 1, 2].map((index) => page.locator("iframe").nth(index).contentFrame());
  for (const frame of [first, second]) await expectProven(frame, 15);
  await expect(lesson(course)).toBeVisible();
  await expect(page.locator("input")).toBeFocused();

  await first.getByRole("application").hover();
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await first.getByRole("button", { name: "Break up the clubs" }).click();
  await first.getByTestId("param-alpha").fill("1");
  await expectProven(first, 10);
  await button(first, "Try it").click();
  await button(course, "Next").click();
  await expect(lesson(course)).toContainText("One member leaves");
  await expectProven(second, 15);
  await expect(first.getByRole("link", { name: "Open in Tightknit" })).toHaveAttribute("href", /#v1=.*&mode=try$/);
  expect(await page.evaluate(() => [history.length, window.touched])).toEqual([entries, undefined]);
  expect(await stored(page)).toBe(before);
});
