import { readFileSync } from "node:fs";
import { expect, test as base } from "@playwright/test";

export { expect };

/** Every test also fails on an uncaught error in the page, a breach of its policy, or a request to another host. */
export const test = base.extend({
  allowedErrors: [null, { option: true }],
  page: async ({ page, baseURL, allowedErrors }, use) => {
    const faults = [];
    page.on("pageerror", (error) => allowedErrors?.test(error.message) || faults.push(error.message));
    page.on("request", (request) => request.url().startsWith(baseURL) || faults.push(request.url()));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** A seeded random graph as an edge list: a path through all vertices, and chords. */
export function randomEdges(vertices, edges, seed) {
  let state = seed;
  const draw = () => (state = (state * 48271) % 2147483647) % vertices;
  const lines = new Set(Array.from({ length: vertices - 1 }, (_, index) => `v${index} v${index + 1}`));
  while (lines.size < edges) {
    const [first, second] = [draw(), draw()];
    if (first < second) lines.add(`v${first} v${second}`);
  }
  return [...lines].join("\n") + "\n";
}

export function openFile(page, name, text) {
  return page.getByTestId("file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
}

export async function chooseExport(page, item) {
  await page.getByRole("button", { name: "Export", exact: true }).click();
  await page.getByRole("button", { name: item }).click();
}

export async function exported(page, item, encoding = "utf8") {
  const [download] = await Promise.all([page.waitForEvent("download"), chooseExport(page, item)]);
  return readFileSync(await download.path(), encoding);
}

export function expectStatus(page, status) {
  return expect(page.getByTestId("status")).toHaveAttribute("data-status", status);
}

export function expectVertices(page, count) {
  return expect(page.getByTestId("graph-size")).toHaveAttribute("data-vertices", String(count));
}

/** A reload before this would ask whether to leave, and a test always says yes. */
export function expectSaved(page) {
  return expect(page.getByText("saved", { exact: true })).toBeVisible();
}

export async function expectProven(page, value) {
  for (const id of ["value", "lower", "upper"]) {
    await expect(page.getByTestId(id)).toHaveAttribute("data-value", String(value));
  }
  await expectStatus(page, "optimal");
}

export async function openKarate(page) {
  await page.goto("./");
  await expectProven(page, 10);
}

/** Starts a run that no test lives to see the end of, and waits for its first solution. */
export async function startEndlessRun(page) {
  await openKarate(page);
  await page.getByTestId("param-s").fill("3");
  await openFile(page, "hard.txt", randomEdges(400, 2000, 7));
  await expectVertices(page, 400);
  await expect(page.getByTestId("value")).toHaveAttribute("data-value", /\d/);
  await expectStatus(page, "running");
}

/** How many of the canvas's pixels have a colour of the palette, and where their centre is in the page. */
export function painted(page, colour) {
  return page.getByTestId("canvas").evaluate((canvas, name) => {
    const wanted = parseInt(getComputedStyle(canvas).getPropertyValue(`--${name}`).slice(1), 16);
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    let [count, x, y] = [0, 0, 0];
    for (let at = 0; at < data.length; at += 4) {
      if (data[at + 3] === 255 && ((data[at] << 16) | (data[at + 1] << 8) | data[at + 2]) === wanted) {
        count += 1;
        x += (at / 4) % canvas.width;
        y += Math.floor(at / 4 / canvas.width);
      }
    }
    const { left, top } = canvas.getBoundingClientRect();
    return { count, x: left + x / count, y: top + y / count };
  }, colour);
}

export async function isPainted(page, colour) {
  return (await painted(page, colour)).count > 20;
}
