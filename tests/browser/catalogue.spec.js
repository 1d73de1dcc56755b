// A newcomer's round through every problem, and the page against the command. A new problem joins by itself.

import { writeFileSync } from "node:fs";
import { axeViolations } from "./axe.js";
import { command, PROBLEMS } from "./native.js";
import { button } from "./sketching.js";
import { expect, expectProven, expectStatus, expectVertices, exported, openKarate, test } from "./support.js";

const finder = (page) => page.getByRole("dialog", { name: "What do you want to do?" });

/** With $SHOTS, each stage of the round is left in that folder to be looked at. */
async function shoot(page, name) {
  if (process.env.SHOTS) await page.screenshot({ path: `${process.env.SHOTS}/${name}.png` });
}

async function search(page, words) {
  await button(page, "What do you want to do?").click();
  await finder(page).getByRole("textbox").fill(words);
}

test("problems are found by an aim or a term, and asked of the graph on screen", async ({ page }) => {
  await openKarate(page);
  await search(page, "");
  await expect(finder(page).getByRole("listitem")).toHaveCount(PROBLEMS.length);
  await expect(finder(page).getByRole("textbox")).toBeFocused();
  expect(await axeViolations(page, "dialog[open]")).toEqual([]);
  await page.keyboard.type("zebra");
  await expect(finder(page)).toContainText("No problem matches");
  await finder(page).getByRole("textbox").fill("communities");
  await page.keyboard.press("Enter");
  await expect(page.getByTestId("problem")).toHaveValue("partition");
  await expectProven(page, 4);
  await expectVertices(page, 34);
});

for (const { id, title, term } of PROBLEMS) {
  test(`${id} is found, explained, solved, tried, stepped through, exported and sent`, async ({ page, browser }) => {
    await page.goto("./#edges=a-b");
    await expect(page.getByTestId("problem")).toHaveValue("club-interdiction");
    await search(page, term);
    await button(finder(page), `Open an example: ${title}`).click();
    await expect(page.getByTestId("problem")).toHaveValue(id);
    await expectStatus(page, "optimal");
    const value = await page.getByTestId("value").getAttribute("data-value");
    await shoot(page, `${id}-answer`);

    await button(page, "Explain").click();
    await expect(page.getByRole("dialog", { name: "Explain" })).toContainText(/Definition[^]*Example[^]*Cite/);
    await page.keyboard.press("Escape");

    await page.getByTestId("share").click();
    const link = await page.getByTestId("share-link").inputValue();
    await page.keyboard.press("Escape");
    const [answer, file] = [await exported(page, "Answer as JSON"), test.info().outputPath("answer.json")];
    expect(JSON.parse(answer)).toEqual({ ...JSON.parse(command("solve", id, link, "--json")), seconds: expect.anything() });
    writeFileSync(file, answer);
    expect(command("check", link, file)).toMatch(/^Confirmed from the definition/m);
    expect(await exported(page, "Picture as SVG")).toMatch(/<svg[^]*<text[^]*<\/svg>/);

    await button(page, "Try it").click();
    const attempt = page.getByRole("region", { name: "Your answer" });
    await button(page, "Hint").click();
    await expect(attempt).toContainText("Hint: ");
    await button(page, "Reveal").click();
    await expect(attempt).toContainText("The solver: ");
    await shoot(page, `${id}-try`);

    await button(page, "How it was solved").click();
    const step = page.getByTestId("step-text");
    await expect(step).toContainText("The solver");
    await page.getByTestId("step-next").click();
    await expect(page.getByText(/^Step 2 of/)).toBeVisible();
    await page.getByTestId("step-next").click();
    await expect(page.getByText(/^Step 3 of/)).toBeVisible();
    await shoot(page, `${id}-story`);
    await expect(page.getByTestId("error")).toHaveCount(0);

    const stranger = await browser.newPage();
    await stranger.goto(link);
    await expect(stranger.getByTestId("problem")).toHaveValue(id);
    await expectStatus(stranger, "optimal");
    await expect(stranger.getByTestId("value")).toHaveAttribute("data-value", value);
    await stranger.close();
  });
}
