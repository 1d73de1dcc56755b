import { axeViolations } from "./axe.js";
import { button, press } from "./sketching.js";
import { expect, expectProven, isPainted, painted, test } from "./support.js";

const panel = (page) => page.getByRole("region", { name: "Your answer" });

/** Steps to a vertex with the keyboard, and paints it. */
async function paint(page, name) {
  await page.getByRole("application").focus();
  const note = page.locator(".tool-hint [aria-live]");
  do await press(page, ".");
  while (!(await note.textContent()).startsWith(`Vertex ${name},`));
  await press(page, "Enter");
}

test("the form follows the model, and nothing that is left over causes an error", async ({ page }) => {
  await page.goto("./#problem=partition&example=two-pentagons&s=2&method=ball-cover&run=1");
  await expect(page.getByTestId("param-s")).toBeVisible();
  for (const [model, own, value] of [
    ["defective-clique", "k", 3],
    ["clique", null, 5],
    ["quasi-clique", "gamma", 5],
    ["plex", "s", 3],
  ]) {
    await page.getByTestId("param-model").selectOption(model);
    await expectProven(page, value);
    for (const name of ["s", "k", "gamma"]) {
      await expect(page.getByTestId(`param-${name}`)).toHaveCount(name === own ? 1 : 0);
    }
  }
  await expect(page.getByLabel("Slack, s")).toHaveValue("2");
  expect(await axeViolations(page)).toEqual([]);
});

test("parts have their colours, are explained, and can be laid out apart and back", async ({ page }) => {
  await page.goto("./#problem=partition&example=karate&s=3&run=1");
  await expectProven(page, 2);
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("no two can share a part");
  await expect.poll(() => isPainted(page, "part-2-half")).toBe(true);
  const before = await painted(page, "part-2-half");
  await page.getByText("Layout", { exact: true }).click();
  await button(page, "By part").click();
  await expect.poll(() => painted(page, "part-2-half")).not.toEqual(before);
  await page.getByTestId("undo").click();
  await expect(page.getByTestId("undo")).toBeDisabled();
  await page.getByRole("application").focus();
  await press(page, ".");
  await expect(page.locator(".aside")).toContainText(/is in part [AB], which has \d+ members/);
});

test("paint covers paint in a partition, mixes in a cover, and travels in a link", async ({ page }) => {
  await page.goto("./#problem=partition&model=clique&edges=a-b-c&attempt=a,b");
  await expect(panel(page)).toContainText("Score 2");
  await panel(page).getByRole("button", { name: "B", exact: true }).click();
  await paint(page, "b");
  await expect(page).toHaveURL(/attempt=a(;|%3B)b(&|$)/);
  await expect(panel(page)).toContainText("Score 3");
  expect(await axeViolations(page)).toEqual([]);

  await page.goto("./#problem=cover&model=clique&edges=a-b-c&attempt=a,b");
  await expect(panel(page)).toContainText("may overlap");
  await paint(page, "c");
  await expect(panel(page)).toContainText("In part A, ");
  await press(page, "Enter");
  await press(page, "b");
  for (const name of "bc") await paint(page, name);
  await expect(panel(page)).toContainText("You have 2 parts, each a clique.");
  await expect(page).toHaveURL(/attempt=a(,|%2C)b(;|%3B)b(,|%2C)c/);
  await page.reload();
  await button(page, "Reveal").click();
  await expect(panel(page)).toContainText("Your answer is optimal");
  await expect(panel(page).getByRole("button", { name: /Take out b in/ })).toHaveCount(2);
});
