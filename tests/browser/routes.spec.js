import { axeViolations } from "./axe.js";
import { button, press } from "./sketching.js";
import { expect, expectProven, isPainted, test } from "./support.js";

const panel = (page) => page.getByRole("region", { name: "Your answer" });

/** Steps to each vertex with the keyboard, and chooses it. */
async function choose(page, ...names) {
  await page.getByRole("application").focus();
  const note = page.locator(".tool-hint [aria-live]");
  for (const name of names) {
    do await press(page, ".");
    while (!(await note.textContent()).startsWith(`Vertex ${name},`));
    await press(page, "Enter");
  }
}

test("a route's end is picked, and a list of costs that is edited in the table cuts it off", async ({ page }) => {
  await page.goto("./#problem=path-interdiction&edges=a-b-c&run=1");
  await expectProven(page, 4);
  await expect(page.getByTestId("param-target")).toHaveAttribute("placeholder", "c");
  await expect(page.locator(".assumptions")).toContainText("No edge has a length");
  await page.getByTestId("param-source").fill("a");
  await button(page, "Pick target").click();
  await choose(page, "b");
  await expectProven(page, 2);
  await button(page, "Table").click();
  await button(page, "Edges").click();
  await page.getByLabel("cost of a–b").fill("[1, 2, infinity]");
  await page.getByLabel("cost of a–b").press("Enter");
  await expectProven(page, "infinity");
  expect(await axeViolations(page)).toEqual([]);
});

test("a place on a frontier is picked, and its reply is drawn", async ({ page }) => {
  await page.goto("./#problem=path-interdiction-frontier&example=shortcuts&source=s&target=t&budget=2&improvements=1&run=1");
  await expectProven(page, 3);
  await page.getByRole("slider", { name: "Shortest route, by improvements" }).focus();
  for (const key of ["ArrowDown", "ArrowRight"]) await page.keyboard.press(key);
  await expect(page.locator(".aside")).toContainText("With 1 improvement the distance is 27.");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("shortest route, 27");
  expect(await axeViolations(page)).toEqual([]);
});

test("hits pile up on an arc and travel in a link, and a shield is answered by an attack", async ({ page }) => {
  await page.goto("./#problem=path-interdiction&example=patrols&source=s&target=t&attempt=s-t");
  await expect(panel(page)).toContainText("Score 4.5");
  await choose(page, "s", "t");
  await expect(page).toHaveURL(/attempt=s-t(,|%2C)s-t/);
  await panel(page).getByRole("button", { name: "Take a hit off s→t" }).first().click();
  await expect(panel(page)).toContainText("You have used 1 of 3 hits.");
  await page.goto("./#problem=path-fortification&example=three-roads&source=s&target=t&fortify=1&mode=try");
  await expect(panel(page)).toContainText("Score 9");
  await choose(page, "s", "a");
  await expect(panel(page)).toContainText("The attacker hits a→t and b→t.");
  await expect.poll(() => isPainted(page, "added")).toBe(true);
});
