// The first picture: the default graph as plain SVG inside index.html, which shows while the page's code is on its way.

import { readFileSync } from "node:fs";
import { join } from "node:path";

const EXAMPLE = join(import.meta.dirname, "..", "src", "engine", "examples", "karate.txt");
const RADIUS = 12;

/** An address with a fragment, or a reload of one's work, will open another graph. */
export const STILL_SCRIPT = `if (location.hash || history.state) document.querySelector(".still svg")?.remove();\n`;

/** @returns {string} markup that the page removes once it runs */
export function still() {
  const vertices = readFileSync(EXAMPLE, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(";"))
    .map(([name, x, y, neighbours]) => ({ name, x: Number(x), y: Number(y), later: neighbours.match(/\d+/g) ?? [] }));
  const edges = vertices.flatMap(({ x, y, later }) =>
    later.map((line) => vertices[Number(line) - 1]).map((end) => `M${x} ${y}L${end.x} ${end.y}`),
  );
  const discs = vertices.map(
    ({ name, x, y }) => `<circle cx="${x}" cy="${y}" r="${RADIUS}"/><text x="${x}" y="${y}">${name}</text>`,
  );
  const [right, bottom] = [Math.max(...vertices.map(({ x }) => x)), Math.max(...vertices.map(({ y }) => y))];
  const box = [-3 * RADIUS, -3 * RADIUS, right + 6 * RADIUS, bottom + 6 * RADIUS].join(" ");
  const picture = `<path d="${edges.join("")}"/>${discs.join("")}`;
  return `<div class="still">
      <h1>Tightknit</h1>
      <svg viewBox="${box}" role="img" aria-label="Zachary's karate club">${picture}</svg>
      <p role="status">Loading the solver…</p>
    </div>`;
}
