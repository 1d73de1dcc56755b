// Trunk's last step: makes the built files one release, which runs under the page's policy and works offline.
// Afterwards every file but index.html and service-worker.js has a hash in its path, so releases cannot mix.

import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { still, STILL_SCRIPT } from "./still.js";

const STATIC = join(import.meta.dirname, "..", "static");
const SERVICE_WORKER = "service-worker.js";
const UNSEALED = "release-unsealed";
const MODULE_HEADER_BYTES = 8;
const CUSTOM_SECTION = 0;

/**
 * @param {string | Buffer} content
 * @param {"hex" | "base64"} encoding
 */
function digest(content, encoding) {
  return createHash("sha256").update(content).digest(encoding);
}

/**
 * Drops a WebAssembly module's custom sections, which hold its functions' names. wasm-opt would too, but it takes a
 * minute over the worker, and leaves it no faster and hardly smaller.
 * @param {Buffer} module
 * @returns {Buffer}
 */
export function withoutNames(module) {
  const kept = [module.subarray(0, MODULE_HEADER_BYTES)];
  for (let start = MODULE_HEADER_BYTES, end; start < module.length; start = end) {
    // A section is its kind, its size at seven bits a byte, and its content.
    const digits = module.subarray(start + 1, start + 2 + module.subarray(start + 1).findIndex((byte) => byte < 128));
    end = start + 1 + digits.length + digits.reduceRight((size, byte) => size * 128 + (byte % 128), 0);
    if (module[start] !== CUSTOM_SECTION) kept.push(module.subarray(start, end));
  }
  return Buffer.concat(kept);
}

/**
 * Moves Trunk's inline script into a file, and the files that it leaves unhashed into the release's folder. Adds the
 * first picture.
 * @param {string} site
 * @param {string} html
 * @returns {string} the new page
 */
function gather(site, html) {
  mkdirSync(join(site, UNSEALED));
  for (const name of ["worker-loader.js", "worker.js", "worker_bg.wasm"]) {
    renameSync(join(site, name), join(site, UNSEALED, name));
  }
  const engine = join(site, UNSEALED, "worker_bg.wasm");
  writeFileSync(engine, withoutNames(readFileSync(engine)));
  copyFileSync(join(STATIC, "offline.js"), join(site, UNSEALED, "offline.js"));
  return html
    .replace(/<script type="module"[^>]*>([^<]+)<\/script>/g, (_, inline) => {
      const script = STILL_SCRIPT + inline;
      const name = `start-${digest(script, "hex").slice(0, 16)}.js`;
      writeFileSync(join(site, name), script);
      return `<script type="module" src="./${name}"></script>`;
    })
    .replace("</noscript>", `</noscript>\n    ${still()}`)
    .replace("</title>", `</title>\n    <meta name="release" content="${UNSEALED}" />`)
    .replace("</head>", `<script type="module" src="./${UNSEALED}/offline.js"></script></head>`);
}

/**
 * Names the release by its content, and writes the service worker that caches exactly this content.
 * @param {string} site
 */
export function seal(site) {
  const list = () =>
    readdirSync(site, { recursive: true, encoding: "utf8" })
      .filter((path) => path !== SERVICE_WORKER && statSync(join(site, path)).isFile())
      .sort()
      .map((path) => [path.replaceAll(sep, "/"), `sha256-${digest(readFileSync(join(site, path)), "base64")}`]);
  const [page, script] = [join(site, "index.html"), readFileSync(join(STATIC, SERVICE_WORKER), "utf8")];
  const folder = readdirSync(site).find((name) => name.startsWith("release-")) ?? UNSEALED;
  const name = `release-${digest(list() + script, "hex").slice(0, 16)}`;
  renameSync(join(site, folder), join(site, name));
  writeFileSync(page, readFileSync(page, "utf8").replaceAll(folder, name));
  const files = list().filter(([path]) => path !== "index.html");
  writeFileSync(join(site, SERVICE_WORKER), `const RELEASE = ${JSON.stringify({ name, files })};\n\n${script}`);
}

if (process.argv[1] === import.meta.filename) {
  const site = process.env.TRUNK_STAGING_DIR;
  if (!site) throw new Error("Trunk runs this script; use scripts/build");
  const page = join(site, "index.html");
  const html = readFileSync(page, "utf8");
  if (html.includes("__TRUNK_ADDRESS__")) {
    // `trunk serve` reloads the page by an inline script, and a cache would hide each change.
    writeFileSync(page, html.replace(/<meta\s+http-equiv="Content-Security-Policy"[^>]*>/, ""));
  } else {
    writeFileSync(page, gather(site, html));
    seal(site);
  }
}
