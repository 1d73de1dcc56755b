import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { command, PROBLEMS } from "./native.js";
import { expect, expectProven, expectStatus, expectVertices, exported, openFile, randomEdges, test } from "./support.js";

const QUESTIONS = [
  ["club", { s: 2 }],
  ["club", { s: 3 }],
  ["bundle", { s: 4 }],
  ["quasi-clique", { gamma: 0.5, connected: true }],
  ["club-interdiction", { s: 2, alpha: 0.5 }],
  ["club-interdiction", { s: 3, alpha: 2 }],
  ["club-interdiction", { s: 2, budget: 4 }],
];

/** The names that the answer lists, the folded ones too. */
async function listed(page) {
  const answer = page.getByRole("region", { name: "Answer" });
  const names = await answer.locator(".chips li, .rest p").allTextContents();
  return names.flatMap((name) => name.split(", "));
}

/** The names of the vertices that are painted as members, which are the only ones in the paper's colour. */
function recordMembers() {
  const prototype = CanvasRenderingContext2D.prototype;
  const { clearRect, fillText } = prototype;
  prototype.clearRect = function (...parameters) {
    window.members = [];
    clearRect.apply(this, parameters);
  };
  prototype.fillText = function (text, ...parameters) {
    if (this.fillStyle === "#ffffff") window.members.push(text);
    fillText.call(this, text, ...parameters);
  };
}

for (const [vertices, edges, seed] of [
  [18, 34, 1],
  [30, 50, 2],
  [70, 85, 3],
]) {
  test(`a finished run on ${vertices} vertices gives the same answer natively and in the browser`, async ({ page }) => {
    // Short names and a large window let every name be painted inside its vertex.
    const text = randomEdges(vertices, edges, seed).replaceAll("v", "");
    await page.setViewportSize({ width: 2400, height: 2000 });
    await page.addInitScript(recordMembers);
    const file = test.info().outputPath("graph.edges");
    writeFileSync(file, text);

    for (const [problem, parameters] of QUESTIONS) {
      const flags = Object.entries(parameters).flatMap(([name, value]) => [`--${name}`, String(value)]);
      const native = JSON.parse(execFileSync(process.env.TIGHTKNIT, ["solve", problem, file, ...flags, "--json"]));
      expect(native.status).toBe("optimal");

      await page.goto(`./#${new URLSearchParams({ problem, ...parameters })}`);
      await expectVertices(page, 34);
      await openFile(page, "graph.edges", text);
      await expectVertices(page, vertices);
      await expectProven(page, native.value);
      expect(await listed(page)).toEqual(native.solution.deleted ?? native.solution.members);
      await expect.poll(() => page.evaluate(() => window.members.sort())).toEqual(native.solution.members.sort());
    }
  });
}

test("every problem gives the same answer natively and in the browser on a random graph", async ({ page }) => {
  test.slow();
  const nodes = Array.from({ length: 16 }, (_, id) => ({
    id: `v${id}`,
    weight: 1 + (id % 3) / 10,
    profit: 1 + ((id * 7) % 5),
    values: [(id * 5) % 7, (id * 3) % 11],
  }));
  const pairs = randomEdges(16, 36, 5).trim().split("\n").map((line) => line.split(" "));
  const edges = pairs.map(([source, target], place) => ({ source, target, length: 1 + (place % 4) / 3 }));
  const file = test.info().outputPath("graph.json");
  writeFileSync(file, JSON.stringify({ nodes, edges }));
  // A few need data of another kind, and `catalogue.spec.js` compares their examples.
  const suits = ({ id }) => spawnSync(process.env.TIGHTKNIT, ["solve", id, file, "--time-limit", "0"]).status === 0;
  const suited = PROBLEMS.filter(suits);
  expect(suited.length).toBeGreaterThan(25);
  for (const { id } of suited) {
    await page.goto(`./${command("link", id, file).trim()}`);
    await expect(page.getByTestId("problem")).toHaveValue(id);
    const native = JSON.parse(command("solve", id, file, "--json"));
    await expectStatus(page, native.status);
    expect(JSON.parse(await exported(page, "Answer as JSON"))).toEqual({ ...native, seconds: expect.anything() });
  }
});
