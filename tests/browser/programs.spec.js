import { axeViolations } from "./axe.js";
import { button } from "./sketching.js";
import { expect, expectProven, expectSaved, expectStatus, exported, openFile, openKarate, test } from "./support.js";

const WORKED = "./#problem=bilevel-program&example=leader-and-follower";

test("a program is opened, typed with a mistake, undone, kept and exported", async ({ page }) => {
  await openKarate(page);
  const program = { x_bounds: [[0, 3]], y_bounds: [[0, 3]], c: [1], d: [-2], V: [[1]], follower_rows: [{ x: [-1], y: [1], rhs: 0 }] };
  await openFile(page, "small.json", JSON.stringify(program));
  await expectProven(page, -3);
  const editor = page.getByTestId("param-program");
  const text = await editor.inputValue();
  await editor.fill(`${text}leader\n  x + z <= 2`);
  await expect(page.locator(".program mark")).toHaveText("z");
  expect(await axeViolations(page)).toEqual([]);
  await page.getByTestId("undo").click();
  await expect(editor).toHaveValue(text);
  await editor.fill(`${text}leader\n  x <= 2`);
  await expectProven(page, -2);
  await expectSaved(page);
  await page.reload();
  await expectProven(page, -2);

  const written = JSON.parse(await exported(page, "Program as JSON"));
  expect(written.leader_rows).toEqual([{ x: [-1], y: [0], rhs: -2 }]);

  await openFile(page, "edges.txt", "a b\nb c\n");
  await expect(editor).toHaveCount(0);
});

test("a program's plane answers a column, and shows a cut", async ({ page }) => {
  await page.goto(`${WORKED}&mode=try`);
  const plane = page.getByRole("slider", { name: "The plane" });
  const panel = page.getByRole("region", { name: "Your answer" });
  await expect(panel).toContainText("Choose 1 whole number");
  await expect(plane.locator(".solution")).toHaveCount(0);
  await plane.click();
  await expect(panel).toContainText("The follower answers y = 2, which costs you 1.");
  await page.getByRole("spinbutton", { name: "x" }).fill("1");
  await expect(panel).toContainText("Score -1");

  await page.goto(`${WORKED}&method=disjunctive-cuts&step=cut`);
  await expect(plane.locator(".piece")).toHaveCount(3);
  await expect(plane.locator(".hull")).toHaveCount(1);
  await button(page, "Whole pieces").click();
  await expect(plane.locator(".piece")).toHaveCount(1);
  await expect(page.getByRole("math")).toHaveText("y ≤ 2");
  expect(await exported(page, "Picture as SVG")).toContain("cut off");
  await plane.press("ArrowRight");
  await expect(page.locator(".program")).toContainText("At x = 0 the follower has no reply.");
});

test("a Pareto frontier's points are picked, and its values edited or filled in", async ({ page }) => {
  await page.goto("./#problem=pareto-assignment&example=three-jobs&run=1");
  await expectProven(page, 3);
  await page.getByRole("slider", { name: "The frontier" }).click();
  await expect(page.locator(".aside")).toContainText("has the totals (8, 7)");
  expect(await axeViolations(page)).toEqual([]);

  await page.goto("./#problem=pareto-selection&example=four-projects&size=1&run=1");
  await expectProven(page, 4);
  await button(page, "Table").click();
  await page.getByLabel("values of road").fill("[5, 5]");
  await page.getByLabel("values of road").press("Enter");
  await expectProven(page, 1);

  for (const problem of ["pareto-selection", "pareto-assignment"]) {
    await page.goto(`./#problem=${problem}&edges=a-b,b-c,c-d,d-a&run=1`);
    await expectStatus(page, "failed");
    await button(page, "Fill in random data").click();
    await expectStatus(page, "optimal");
  }
});
