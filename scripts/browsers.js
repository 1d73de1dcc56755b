// Finds the system's browsers. Run as a program with `chromium` or `firefox`, it fails if there is none.

import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";

/** @returns {string | undefined} the full path of the browser that $CHROMIUM names, or else of the first one found */
export function findChromium() {
  // The headless shell comes first, as it opens a page in a fraction of the time.
  const commands = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
  return find(process.env.CHROMIUM, commands, ["Chromium", "Google Chrome"]);
}

/** @returns {string | undefined} likewise, with $FIREFOX */
export function findFirefox() {
  return find(process.env.FIREFOX, ["firefox-esr", "firefox"], ["Firefox"]);
}

/**
 * @param {string | undefined} named
 * @param {string[]} commands
 * @param {string[]} applications of macOS
 * @returns {string | undefined}
 */
function find(named, commands, applications) {
  if (named) return [...onPath(named), resolve(named)].find(isProgram);
  const bundled = ["/Applications", join(homedir(), "Applications")].flatMap((folder) =>
    applications.map((name) => join(folder, `${name}.app`, "Contents", "MacOS", name)),
  );
  return [...commands.flatMap(onPath), ...bundled].find(isProgram);
}

/**
 * @param {string} command
 * @returns {string[]}
 */
function onPath(command) {
  return (process.env.PATH ?? "").split(delimiter).map((folder) => resolve(folder, command));
}

/**
 * @param {string} path
 * @returns {boolean}
 */
function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

if (process.argv[1] === import.meta.filename) {
  process.exitCode = (process.argv[2] === "firefox" ? findFirefox() : findChromium()) ? 0 : 1;
}
