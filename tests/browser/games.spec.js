import { axeViolations } from "./axe.js";
import { button } from "./sketching.js";
import { expect, expectProven, expectStatus, expectVertices, isPainted, openFile, openKarate, painted, test } from "./support.js";

test("items are opened, edited in the table, clicked as bars and pasted as bare cells", async ({ page }) => {
  await openKarate(page);
  await openFile(page, "five.ki", "5\n7\n1\n5 4 3 2 1\n1 1 1 1 1\n10 7 6 5 3\n");
  await expectProven(page, 13);
  await expect(page.getByTestId("problem")).toHaveValue("knapsack-interdiction");
  await button(page, "Table").click();
  await page.getByLabel("profit of 1").fill("12");
  await page.getByLabel("profit of 1").press("Enter");
  await expectProven(page, 15);
  expect(await axeViolations(page)).toEqual([]);

  await page.goto("./#problem=knapsack-interdiction&example=five-items&capacity=7&budget=1&attempt=lamp");
  const panel = page.getByRole("region", { name: "Your answer" });
  await expect(panel).toContainText("Score 13");
  await expect.poll(() => isPainted(page, "deleted-pale")).toBe(true);
  const { x, y } = await painted(page, "deleted-pale");
  await page.mouse.click(x, y);
  await expect(panel).toContainText("Score 15");

  await page.goto("./#problem=knapsack-interdiction&example=five-items&capacity=7&budget=1&run=1");
  await expectProven(page, 13);
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "9\t4\n5\t3\n2\t3\n");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await expectVertices(page, 3);
  await expectProven(page, 7);
});

test("data that do not suit a problem can be filled in or replaced, and brought back", async ({ page }) => {
  await openKarate(page);
  await page.getByTestId("problem").selectOption("knapsack-interdiction");
  await button(page, "Fill in random data").click();
  await expect(page.locator(".assumptions")).toContainText("Each item counts with its profit and weight.");
  await expectStatus(page, "optimal");
  await page.getByTestId("undo").click();
  await expect(page.locator(".assumptions")).toContainText("No item has a profit");

  await page.goto("./#problem=path-interdiction&edges=a-b,c-d&source=a&target=d&run=1");
  await expectStatus(page, "failed");
  await button(page, "Open its example").click();
  await expectProven(page, 14);
  await page.getByTestId("undo").click();
  await expectVertices(page, 4);
});

test("a rumour's answer names its sample, and plays one scenario", async ({ page }) => {
  await page.goto("./#problem=misinformation&example=grapevine&budget=1&seeds=1&run=1");
  await expectProven(page, 3);
  await expect(page.locator(".answer")).toContainText("The optimum is for a sample of 50 scenarios.");
  await button(page, "One scenario").click();
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("its way in scenario 1");
  expect(await axeViolations(page)).toEqual([]);
});

test("a rival's picks are shown before and after side by side, with their diminishing returns", async ({ page }) => {
  await page.goto("./#problem=inference-interdiction&example=three-channels&budget=1&picks=2&run=1");
  await expect(page.getByRole("region", { name: "Diminishing returns" })).toContainText("0.18 of 0.3");
  const pictures = page.getByRole("region", { name: "Before and after" }).locator("canvas");
  await expect.poll(() => pictures.evaluateAll((all) => new Set(all.map((own) => own.toDataURL())).size)).toBe(2);
  await pictures.first().click();
  await expect(button(page, "Before")).toHaveAttribute("aria-pressed", "true");
});
