import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/browsers.js";

const executablePath = findChromium();
if (!executablePath) throw new Error("Chromium was not found. Install it, or set CHROMIUM to its path.");

export default defineConfig({
  testDir: "tests/browser",
  globalSetup: "./scripts/server.js",
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  workers: Math.min(availableParallelism(), 4),
  fullyParallel: true,
  // A test that passes only the second time is listed as flaky, and wants mending.
  retries: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    // Set by the global setup before the test processes read this file. Tests go to "./", as "/" leaves the sub-path.
    baseURL: process.env.SITE_ADDRESS,
    viewport: { width: 1440, height: 860 },
    // A service worker would answer the requests that tests mock.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath,
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
      ],
    },
  },
});
