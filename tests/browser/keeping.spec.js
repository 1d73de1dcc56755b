import { readFileSync } from "node:fs";
import { expect, expectProven, expectSaved, expectVertices, openFile, openKarate, test } from "./support.js";

const ENTRY = readFileSync(new URL("../samples/entry-1.txt", import.meta.url), "utf8");
const KEY = "tightknit.document.sample";

async function work(page) {
  await openKarate(page);
  await openFile(page, "star.txt", "hub a\nhub b\nhub c\n");
  await expectVertices(page, 4);
  await expectSaved(page);
}

async function recent(page) {
  await page.getByRole("button", { name: "File", exact: true }).click();
  return page.getByRole("list", { name: "Recent graphs" }).getByRole("listitem");
}

async function download(page, name) {
  const arrival = page.waitForEvent("download");
  await page.getByRole("button", { name, exact: true }).click();
  return readFileSync(await (await arrival).path(), "utf8");
}

test("work comes back in a new tab, and two tabs that change it keep both versions", async ({ page, context }) => {
  await work(page);
  const other = await context.newPage();
  await other.goto("./");
  await expectVertices(other, 4);
  for (const [tab, s] of [
    [page, "3"],
    [other, "4"],
  ]) {
    await tab.getByTestId("param-s").fill(s);
    await expectSaved(tab);
  }
  await expect(other.getByText("kept as a copy")).toBeVisible();
  await Promise.all([page.reload(), other.reload()]);
  await expect(page.getByTestId("param-s")).toHaveValue("3");
  await expect(other.getByTestId("param-s")).toHaveValue("4");
  await expect(await recent(page)).toHaveCount(2);
});

test("a link overwrites nothing, Back and Forward work, and what is untouched is not listed", async ({ page }) => {
  await work(page);
  await page.goto("./#edges=a-b");
  await expectVertices(page, 2);
  for (const [step, vertices] of [
    ["goBack", 4],
    ["goBack", 34],
    ["goForward", 4],
    ["goForward", 2],
  ]) {
    await page[step]();
    await expectVertices(page, vertices);
  }
  await (await recent(page)).getByRole("button", { name: /^star/ }).click();
  await expectVertices(page, 4);
  const rows = await recent(page);
  await expect(rows).toHaveCount(1);
  await rows.getByRole("button", { name: "Remove star.txt" }).click();
  await rows.getByRole("button", { name: "Remove for good" }).click();
  await expect(rows).toHaveCount(0);
  expect(await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes("document")))).toEqual([]);
});

test("the frozen entry opens, and is saved as the frozen file", async ({ page }) => {
  await page.addInitScript(([key, text]) => localStorage.setItem(key, text), [KEY, ENTRY]);
  await page.goto("./");
  await expectVertices(page, 5);
  await recent(page);
  const file = await download(page, "Save as a file");
  expect(file).toBe(readFileSync(new URL("../samples/file-1.tightknit.json", import.meta.url), "utf8"));
  await page.goto("./#example=karate");
  await expectVertices(page, 34);
  await openFile(page, "friends.json", file);
  await expect(page.getByTestId("param-alpha")).toHaveValue("1/3");
});

for (const [cause, text] of [
  ["newer release", `2${ENTRY.slice(1)}`],
  ["is damaged", ENTRY.replace(/(v1=.{20})..../, "$1AAAA")],
]) {
  test(`an entry that is reported as "${cause}" is left alone`, async ({ page }) => {
    await page.addInitScript(([key, text]) => localStorage.setItem(key, text), [KEY, text]);
    await page.goto("./");
    await expectProven(page, 10);
    await expect(page.getByTestId("error")).toContainText(cause);
    await page.getByTestId("param-s").fill("3");
    await expectSaved(page);
    expect(await page.evaluate((key) => localStorage.getItem(key), KEY)).toBe(text);
  });
}

function fillStorage() {
  for (let size = 1 << 23; size >= 1; size /= 2) {
    try {
      localStorage.setItem(`filler ${size}`, "x".repeat(size));
    } catch {
      // A smaller piece may still fit.
    }
  }
}

function blockStorage() {
  const get = () => {
    throw new DOMException("denied", "SecurityError");
  };
  for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
}

for (const [cause, prepare] of Object.entries({ full: fillStorage, blocked: blockStorage })) {
  test(`when storage is ${cause} the page says so and offers the download`, async ({ page }) => {
    await page.addInitScript(prepare);
    await openKarate(page);
    await page.getByTestId("param-s").fill("3");
    await expect(page.getByText(`Not saved: browser storage is ${cause}`)).toBeVisible();
    expect(JSON.parse(await download(page, "Download")).tightknit.parameters).toEqual({ s: "3" });
  });
}
