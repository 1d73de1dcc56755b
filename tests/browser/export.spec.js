import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { chooseExport, exported, isPainted, openFile, openKarate, painted, randomEdges } from "./support.js";
import { expect, expectStatus, expectVertices, test } from "./support.js";

async function command(page) {
  await chooseExport(page, "Copy as command");
  const line = await page.getByRole("textbox", { name: "Command" }).inputValue();
  const note = await page.getByRole("dialog").getByRole("status").textContent();
  await page.keyboard.press("Escape");
  return { line, note };
}

function inShell(line, cwd) {
  return execFileSync("sh", ["-c", `tightknit() { "$TIGHTKNIT" "$@"; }; ${line}`], { cwd, encoding: "utf8" });
}

test("the page's files are those that its command writes, even in the dark theme", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await openKarate(page);
  const { line } = await command(page);
  expect(line).toBe("tightknit solve club-interdiction example:karate --s 2 --alpha 1");
  for (const [item, name] of [["as SVG", "figure.svg"], ["as TikZ", "figure.tex"]]) {
    const path = test.info().outputPath(name);
    inShell(`${line} --draw ${name}`, dirname(path));
    expect(await exported(page, item)).toBe(readFileSync(path, "utf8"));
  }
  const native = JSON.parse(inShell(`${line} --json`));
  expect(JSON.parse(await exported(page, "as JSON"))).toEqual({ ...native, seconds: expect.any(Number) });
  expect(await exported(page, "as CSV")).toMatch(/^"vertex",.*"deleted","members"\n1,1,0\n/);

  const png = await exported(page, "as PNG", null);
  writeFileSync(test.info().outputPath("figure.png"), png);
  const colours = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
    return { corner: pixels[0], hasMembers: pixels.includes(0xffb27200), width: image.width };
  }, [...png]);
  expect(colours).toEqual({ corner: 0xffffffff, hasMembers: true, width: 2400 });
});

test("the picture follows the view, in the colours of the light theme", async ({ page }) => {
  await openKarate(page);
  await page.getByRole("button", { name: "Before" }).click();
  const svg = await exported(page, "as SVG");
  const former = await page.evaluate(() => getComputedStyle(document.body).getPropertyValue("--former"));
  expect(svg).toContain(">a largest 2-club before<");
  expect(svg).toContain(`fill="${former}"`);
  expect(svg).not.toContain(">deleted<");
});

test("awkward names stay text, and the command finds an awkward file", async ({ page }) => {
  const names = ["<b>&amp;", "=1+1", "50%_\\x", "Zoë"];
  const edges = names.slice(1).map((target) => ({ source: names[0], target }));
  const [name, text] = ["-it's $HOME.json", JSON.stringify({ nodes: names.map((id) => ({ id })), edges })];
  await openKarate(page);
  await openFile(page, name, text);
  await expectVertices(page, 4);
  await expectStatus(page, "optimal");
  const texts = await page.evaluate(
    (svg) => {
      const picture = new DOMParser().parseFromString(svg, "image/svg+xml");
      return [...picture.querySelectorAll("text")].map((own) => own.textContent);
    },
    await exported(page, "as SVG"),
  );
  expect(texts).toEqual(expect.arrayContaining(names));
  expect(await exported(page, "as TikZ")).toContain("50\\%\\_\\textbackslash{}x");
  expect(await exported(page, "as CSV")).toContain('"\'=1+1"');
  const path = test.info().outputPath(name);
  writeFileSync(path, text);
  const native = JSON.parse(inShell(`${(await command(page)).line} --json`, dirname(path)));
  expect(native.solution.deleted).toEqual([names[0]]);
});

test("the command for a graph without a file says which saved file it expects", async ({ page }) => {
  await page.goto("./#problem=club&edges=a-b,b-c&run=1");
  await expectVertices(page, 3);
  const { line, note } = await command(page);
  expect(line).toMatch(/^tightknit solve club '.*\.tightknit\.json' --s 2$/);
  expect(note).toContain("Save it as a file first");
});

test("a huge graph is shown, hit and exported as the answer and its surroundings", async ({ page }) => {
  await page.goto("./#problem=club&edges=a-b");
  await expectVertices(page, 2);
  const pairs = Array.from({ length: 10_100 }, (_, index) => `a${index} b${index}\n`).join("");
  await openFile(page, "huge.txt", `${pairs}hub x\nhub y\nhub z\nz far\n`);
  const caption = "Showing 5 of 20,205 vertices: the answer and its surroundings";
  await expect(page.getByText(caption)).toBeVisible();
  await expect.poll(() => isPainted(page, "member")).toBe(true);
  expect(await exported(page, "as SVG")).toContain(caption);
  await page.getByTestId("problem").selectOption("club-interdiction");
  await page.getByTestId("solve").click();
  await expect.poll(() => isPainted(page, "deleted-pale")).toBe(true);
  await expect(async () => {
    const { x, y } = await painted(page, "deleted-pale");
    await page.mouse.move(x, y);
    await expect(page.getByRole("application")).toHaveAttribute("title", /hub|z/, { timeout: 500 });
  }).toPass();
});

test("a heavy picture arrives whole, although it is painted in shares", async ({ page }) => {
  await page.goto("./#problem=club&edges=a-b");
  await expectVertices(page, 2);
  await openFile(page, "heavy.txt", randomEdges(1500, 3000, 1));
  await expect.poll(async () => (await isPainted(page, "dot")) && isPainted(page, "member")).toBe(true);
});
