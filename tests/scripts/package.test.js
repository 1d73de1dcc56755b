// The package as its users and contributors get it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

const ROOT = join(import.meta.dirname, "..", "..");
const cargo = (...words) => execFileSync("cargo", [...words, "--locked"], { cwd: ROOT, encoding: "utf8", stdio: "pipe" });
const read = (path) => readFileSync(join(ROOT, path), "utf8");

function files(folder) {
  const paths = readdirSync(join(ROOT, folder), { recursive: true }).map((name) => `${folder}/${name}`);
  return paths.filter((path) => statSync(join(ROOT, path)).isFile());
}

/** A file's code, without its comments and its tests. */
const code = (path) => (/tests(\.rs|\/)/.test(path) ? "" : read(path).split("\nmod tests {")[0].replace(/\/\/.*/g, ""));

test("the library alone pulls in no crate for browsers or terminals", () => {
  const crates = cargo("tree", "--no-default-features", "--edges", "normal", "--prefix", "none");
  assert.match(crates, /^microlp /m);
  assert.doesNotMatch(crates, /^(clap|console|ctrlc|indicatif|leptos|gloo|wasm-bindgen|web-sys|js-sys)\b/m);
});

test("the archive holds all that the build reads", () => {
  const packed = cargo("package", "--list", "--allow-dirty").split("\n");
  const needed = ["src", "build", "lessons", "docs/problems"].flatMap(files);
  assert.deepEqual(needed.filter((path) => !packed.includes(path)), []);
});

test("each module of the engine imports only those that the architecture lists before it", () => {
  const table = read("docs/architecture.md").split("## The engine's layers")[1].split("\n## ")[0];
  const order = [...table.matchAll(/^\| (`.*?) \|/gm)].flatMap(([, cell]) => cell.match(/\w+/g));
  for (const path of files("src/engine").filter((path) => /(?<!\/lib)\.rs$/.test(path))) {
    const own = path.split("/")[2].replace(".rs", "");
    assert.ok(order.includes(own), `${own} is not listed`);
    const imports = [...code(path).matchAll(/crate::(\w+|\{[^;]*\};)/g)].flatMap(([, names]) => names.match(/\w+/g));
    assert.deepEqual(imports.filter((name) => order.indexOf(name) > order.indexOf(own)), [], path);
  }
});

test("neither the page, its worker nor the command names a problem", () => {
  const ids = JSON.parse(execFileSync(process.env.TIGHTKNIT, ["problems", "--json"])).map(({ id }) => `"${id}"`);
  for (const path of ["src/app", "src/worker", "src/cli"].flatMap(files)) {
    assert.deepEqual(ids.filter((id) => code(path).includes(id)), [], path);
  }
});
