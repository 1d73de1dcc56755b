// The main journey in the system's Firefox. Playwright drives only its own build of that, so Puppeteer does it here.

import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { findFirefox } from "../../scripts/browsers.js";
import { randomEdges } from "./support.js";

const byId = (id) => `[data-testid=${id}]`;
const until = (page, id, name, value) => page.waitForSelector(`${byId(id)}[data-${name}="${value}"]`);
const press = (page, words) => page.locator(`::-p-xpath(//button[normalize-space()="${words}"])`).click();

async function untilProven(page, value) {
  await until(page, "value", "value", value);
  await until(page, "status", "status", "optimal");
}

test("in Firefox a graph is solved, opened, drawn on, stepped through, exported, sent and stopped", async ({ baseURL }) => {
  const folder = test.info().outputPath();
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findFirefox(),
    defaultViewport: { width: 1440, height: 860 },
    extraPrefsFirefox: { "browser.download.folderList": 2, "browser.download.dir": folder },
  });
  const faults = [];
  const open = async (context, address) => {
    const page = await context.newPage();
    page.setDefaultTimeout(60_000);
    page.on("pageerror", (error) => faults.push(error.message));
    await page.goto(address);
    return page;
  };
  const upload = async (page, name, text) => {
    writeFileSync(`${folder}/${name}`, text);
    await (await page.$(byId("file"))).uploadFile(`${folder}/${name}`);
  };
  try {
    const page = await open(browser, baseURL);
    await untilProven(page, 10);
    if (process.env.SHOTS) await page.screenshot({ path: `${process.env.SHOTS}/firefox.png` });
    await page.locator(byId("param-alpha")).fill("2");
    await untilProven(page, 15);

    await upload(page, "star.csv", "from,to\nhub,a\nhub,b\nhub,c\nhub,d\n");
    await until(page, "graph-size", "vertices", 5);
    await untilProven(page, 3);
    await press(page, "Draw");
    await page.mouse.click(60, 400);
    await until(page, "graph-size", "vertices", 6);
    await page.click(byId("undo"));
    await until(page, "graph-size", "vertices", 5);
    await untilProven(page, 3);

    await press(page, "Export");
    await press(page, "Picture as SVG");
    await expect(() => expect(readFileSync(`${folder}/star-csv-club-interdiction.svg`, "utf8")).toContain("hub")).toPass();

    await page.click(byId("share"));
    await page.waitForFunction((field) => document.querySelector(field)?.value, {}, byId("share-link"));
    const link = await page.$eval(byId("share-link"), (field) => field.value);
    await page.keyboard.press("Escape");
    await page.locator(byId("step-next")).click();
    await page.waitForSelector(byId("step-text"));

    const stranger = await open(await browser.createBrowserContext(), link);
    await untilProven(stranger, 3);
    await stranger.locator(byId("param-s")).fill("3");
    expect(await stranger.$eval(byId("param-s"), (field) => field.value)).toBe("3");
    await upload(stranger, "hard.txt", randomEdges(400, 2000, 7));
    await until(stranger, "graph-size", "vertices", 400);
    await stranger.waitForSelector(`${byId("value")}[data-value]`);
    await until(stranger, "status", "status", "running");
    // Unlike Playwright, Puppeteer does not make sure that a click has reached its button.
    await expect(async () => {
      await stranger.click(byId("stop"));
      expect(await stranger.$eval(byId("status"), (status) => status.dataset.status)).toBe("stopped");
    }).toPass({ timeout: 30_000 });
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
