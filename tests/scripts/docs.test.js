// The manual is true: its commands run, what they print is as shown, its links lead somewhere, and all is credited.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

const ROOT = join(import.meta.dirname, "..", "..");
const inFolder = (folder) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);
const PAGES = ["README.md", ...inFolder("docs"), ...inFolder("docs/problems")].filter((path) => path.endsWith(".md"));
const read = (path) => readFileSync(join(ROOT, path), "utf8");

/** The files that the manual takes a reader to have. */
const FILES = {
  "roads.txt": "a b 200\nb c 250\nc d 400\n",
  "network.csv": "from,to\na,b\nb,c\nc,a\nc,d\n",
  "people.csv": "id,age\na,30\nb,41\n",
  "ties.csv.gz": gzipSync("day,caller,callee\n1,a,b\n2,b,c\n"),
};
/** These build or test the project, as the run that includes this test does. */
const BUILDS = /^(\w+=\S+ )*(scripts\/|cargo |npx |sbatch )/;

for (const page of PAGES) {
  const blocks = [...read(page).matchAll(/^```(sh|python)\n([^]*?)^```\n(?:\n```text\n([^]*?)^```)?/gm)];
  if (blocks.length === 0) continue;
  test(`the commands in ${page} run`, (context) => {
    const folder = mkdtempSync(join(tmpdir(), "tightknit-docs-"));
    context.after(() => rmSync(folder, { recursive: true }));
    for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);
    mkdirSync(join(folder, "bin"));
    symlinkSync(resolve(process.env.TIGHTKNIT), join(folder, "bin", "tightknit"));
    const env = { ...process.env, PATH: join(folder, "bin") + delimiter + process.env.PATH, SLURM_ARRAY_TASK_ID: "2" };
    for (const [, language, code, shown] of blocks) {
      for (const [script] of code.matchAll(/^scripts\/\w+/gm)) assert.ok(existsSync(join(ROOT, script)), script);
      const lines = code.split("\n").filter((line) => !BUILDS.test(line));
      const shell = language === "python" ? [process.env.PYTHON ?? "python3"] : ["bash", "-eo", "pipefail"];
      const words = [...shell.slice(1), "-c", lines.join("\n")];
      const printed = execFileSync(shell[0], words, { cwd: folder, env, encoding: "utf8", stdio: "pipe" });
      if (shown) assert.equal(printed, shown);
    }
  });
}

test("every link leads to a file, and to a heading in it", () => {
  const anchor = (heading) => heading.toLowerCase().replace(/^#+ |[^\p{L}\d -]/gu, "").replaceAll(" ", "-");
  for (const page of PAGES) {
    const prose = read(page).replace(/^```[^]*?^```|`[^`\n]*`/gm, "");
    for (const [link, path, heading] of prose.matchAll(/\]\((?!https?:)([^)# ]*)(?:#([^) =]*))?\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      assert.ok(existsSync(join(ROOT, target)), `${page}: ${link}`);
      if (heading) assert.ok(read(target).match(/^#+ .*/gm).map(anchor).includes(heading), `${page}: ${link}`);
    }
  }
});

test("the README lists every page, and the credits every paper that a problem cites", () => {
  for (const page of inFolder("docs").filter((path) => path.endsWith(".md"))) {
    assert.ok(read("README.md").includes(`(${page})`), page);
  }
  const flat = (text) => text.replace(/\s+/g, " ").toLowerCase();
  for (const page of inFolder("docs/problems")) {
    for (const [title] of flat(read(page).split("## Cite")[1]).matchAll(/"[^"]+"/g)) {
      assert.ok(flat(read("docs/credits.md")).includes(title), `${page}: ${title}`);
    }
  }
});
