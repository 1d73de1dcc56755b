import { appendFileSync, cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { seal } from "../../scripts/release.js";
import { builtSite, serve } from "../../scripts/server.js";
import { expect, expectProven, expectVertices, openFile, test } from "./support.js";

test.use({ serviceWorkers: "allow" });

const releaseOf = (page) => page.locator("meta[name=release]").getAttribute("content");
const folderOf = (site) => readdirSync(site).find((name) => name.startsWith("release-"));

test("the policy allows nothing inline, and no eval", async ({ page }) => {
  await page.goto("./");
  const policy = await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
  expect(policy).toContain("default-src 'self'");
  expect(policy).not.toMatch(/'unsafe-/);
  await expectProven(page, 10);
});

test("the first picture needs no WebAssembly and under 400 KB, and gives way to the page", async ({ page }) => {
  let release;
  const [sizes, released] = [[], new Promise((resolve) => (release = resolve))];
  await page.route("**/*.wasm", (route) => released.then(() => route.continue()));
  page.on("response", (response) => sizes.push(response.body().then((body) => gzipSync(body).length, () => 0)));
  await page.goto("./", { waitUntil: "commit" });
  const still = page.getByRole("img", { name: "Zachary's karate club" });
  await expect(still.locator("circle")).toHaveCount(34);
  await expect(still).toBeInViewport();
  expect((await Promise.all(sizes)).reduce((sum, size) => sum + size)).toBeLessThan(400_000);
  release();
  await expectProven(page, 10);
  await expect(page.locator(".still")).toHaveCount(0);
});

test("a release works offline, and only a whole new one replaces it", async ({ context }, testInfo) => {
  const site = testInfo.outputPath("site");
  cpSync(builtSite(), site, { recursive: true });
  const { address, server } = await serve("/app/", 0, site);
  const visit = async () => {
    const page = await context.newPage();
    await page.goto(`${address}#run=1`);
    await expectProven(page, 10);
    return page;
  };
  try {
    const [first, oldTab] = [folderOf(site), await visit()];
    await oldTab.waitForFunction(() => navigator.serviceWorker.controller);

    appendFileSync(join(site, first, "worker.js"), "\n// The second release.\n");
    seal(site);
    const [second, aside] = [folderOf(site), testInfo.outputPath("worker.js")];
    const part = join(site, second, "worker.js");
    cpSync(part, aside);
    rmSync(part);
    const update = () =>
      oldTab.evaluate(async () => {
        const { installing } = await (await navigator.serviceWorker.ready).update();
        await new Promise((resolve) => (installing.onstatechange = resolve));
        return installing.state;
      });
    expect(await update()).toBe("redundant");
    cpSync(aside, part);
    await update();
    await expect(oldTab.getByText("A new release")).toBeVisible();

    server.close().closeAllConnections();
    const newTab = await visit();
    expect([await releaseOf(oldTab), await releaseOf(newTab)]).toEqual([first, second]);
    // Saving starts a worker, which must come from the tab's own release.
    await openFile(oldTab, "pair.txt", "a b\n");
    await expectVertices(oldTab, 2);
    await expect(oldTab.getByText("saved", { exact: true })).toBeVisible();
    expect(oldTab.workers().filter((worker) => !worker.url().includes(first))).toEqual([]);

    await oldTab.close();
    await newTab.reload();
    await expect.poll(() => newTab.evaluate(() => caches.keys())).toEqual([`${address} ${second}`]);
  } finally {
    server.close().closeAllConnections();
  }
});
