import { defineConfig } from "@playwright/test";
import { CHROMIUM } from "./support/browsers.js";

export default defineConfig({
  outputDir: "../../target/browser-tests",
  reporter: "list",
  fullyParallel: true,
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: { launchOptions: CHROMIUM, viewport: { width: 1366, height: 768 }, actionTimeout: 30_000 },
});
