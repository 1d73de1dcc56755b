// Huge graphs through every problem, natively under caps and in the page. A new problem joins by itself.

import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { PROBLEMS } from "./native.js";
import { expect, expectProven, expectVertices, test } from "./support.js";

const MANY = 100_000;
const SHAPES = { path: (vertex) => vertex - 1, star: () => 0 };
/** In kilobytes: 2 GB of addresses, where the system can limit them, and the small stack that a browser gives. */
const CAPS = "ulimit -v 2000000 2>/dev/null; ulimit -s 1024";

/** The command's answer within the caps, or null for a refusal. A crash or an overrun fails the test. */
async function capped(id, file, seconds = 1) {
  const words = ["-c", `${CAPS}; exec "$@"`, "sh", process.env.TIGHTKNIT, "solve", id, file, "--time-limit", `${seconds}`, "--json"];
  try {
    const { stdout, stderr } = await promisify(execFile)("sh", words, { timeout: 60_000, maxBuffer: 2 ** 30 });
    // On a busy machine the time may all go to reading.
    if (stderr.includes("while reading")) return capped(id, file, 2 * seconds);
    // The solution comes last, and can be huge.
    return JSON.parse(`${stdout.slice(0, stdout.indexOf(',"solution":'))}}`);
  } catch (error) {
    expect([error.code === 1 || error.code === 2, error.stderr]).toEqual([true, expect.stringMatching(/^error: \S+ /)]);
    return null;
  }
}

for (const [shape, parentOf] of Object.entries(SHAPES)) {
  test(`a ${shape} of 100,000 vertices is answered or refused by every problem, in 32 bits as in 64`, async ({ page }) => {
    test.setTimeout(900_000);
    const nodes = Array.from({ length: MANY }, (_, id) => ({ id, values: [id % 7, id % 5] }));
    const edges = nodes.slice(1).map(({ id, values }) => ({ source: parentOf(id), target: id, values }));
    const file = test.info().outputPath("graph.json");
    writeFileSync(file, JSON.stringify({ nodes, edges }));
    await page.goto("./#problem=clique&edges=a-b");
    await page.getByTestId("file").setInputFiles({ name: "graph.json", mimeType: "text/plain", buffer: readFileSync(file) });
    await expectVertices(page, MANY);

    const read = () => page.evaluate(() => {
      const data = (id) => document.querySelector(`[data-testid=${id}]`)?.dataset ?? {};
      return { status: data("status").status, value: data("value").value, lower: data("lower").value, upper: data("upper").value };
    });
    const number = (text, missing) => (text === "infinity" ? Infinity : Number(text ?? missing));
    for (const { id } of PROBLEMS.filter(({ parameters }) => parameters[0]?.name !== "program")) {
      await page.getByTestId("problem").selectOption(id);
      await page.getByTestId("solve").click();
      const native = await capped(id, file);
      const hasCome = ({ status, value }) => value !== undefined || ["infeasible", "failed"].includes(status);
      await expect.poll(async () => hasCome(await read()), { message: id, timeout: 60_000 }).toBe(true);
      const own = await read();
      expect(own.status === "failed", id).toBe(native === null);
      if (native === null) {
        await expect(page.getByTestId("error")).not.toContainText(/fault|crash/);
      } else {
        expect(number(own.lower, -Infinity), id).toBeLessThanOrEqual(number(native.upper, Infinity));
        expect(number(native.lower, -Infinity), id).toBeLessThanOrEqual(number(own.upper, Infinity));
      }
    }
    if (shape === "star") {
      await page.getByTestId("problem").selectOption("critical-nodes");
      await page.getByTestId("param-budget").fill("0");
      await page.getByTestId("solve").click();
      await expectProven(page, (MANY * (MANY - 1)) / 2);
    }
  });
}
