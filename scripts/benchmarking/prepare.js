// Installs and builds what a benchmark turns out to need, by the functions of setup.sh.

import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { findChromium } from "../browsers.js";
import { serve } from "../server.js";
import { Refusal, explained } from "./options.js";

/**
 * @param {string} steps
 * @returns {string} what they print
 */
export function setUp(steps) {
  const words = ["-c", `source "$0"; ${steps}`, join(import.meta.dirname, "..", "setup.sh")];
  try {
    return execFileSync("bash", words, { encoding: "utf8", stdio: ["inherit", "pipe", "inherit"] }).trim();
  } catch (error) {
    throw new Refusal("setting up failed", { cause: error });
  }
}

/** @returns {string} $TIGHTKNIT, or else a release build */
export function prepareCommand() {
  const build = '{ need_rust; cargo build --release --locked; } >&2; echo "$CARGO_TARGET_DIR/release/tightknit"';
  return process.env.TIGHTKNIT || setUp(build);
}

/** @param {string} program a path, or a name on the PATH */
export function checkProgram(program) {
  const { status } = spawnSync("bash", ["-c", '[ -x "$(type -P -- "$0")" ]', program]);
  if (status !== 0) throw new Refusal(`"${program}" is not a program that can be run`);
}

/**
 * @param {string} command
 * @returns {Map<string, boolean>} each of its problems, and whether that maximises
 */
export function readCatalogue(command) {
  /** @type {{ id: string, sense: string }[]} */
  const problems = explained(`${command} does not list its problems: `, () =>
    JSON.parse(execFileSync(command, ["problems", "--json"], { encoding: "utf8" })),
  );
  return new Map(problems.map(({ id, sense }) => [id, sense === "maximise"]));
}

/**
 * @typedef {object} Stage
 * @property {import("@playwright/test").Browser} browser
 * @property {string} address of the site
 * @property {() => Promise<import("@playwright/test").Page>} newPage in a new process, with nothing cached or compiled
 * @property {() => Promise<void>} close
 */

/** @returns {Promise<Stage>} Chromium, and a server for $SITE or else a new build */
export async function prepareBrowser() {
  setUp(`{ need_chromium; ${process.env.SITE ? "" : "need_rust; build_site;"} } >&2`);
  const { address, server } = await serve("/", 0).catch((error) => Promise.reject(new Refusal(error.message)));
  server.unref();
  // Loading Playwright takes longer than many a native benchmark.
  const { chromium } = await import("@playwright/test");
  const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-background-networking"] });
  return {
    browser,
    address,
    newPage: () => browser.newPage({ viewport: { width: 1440, height: 860 }, serviceWorkers: "block" }),
    close: () => browser.close(),
  };
}
