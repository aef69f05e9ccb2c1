// The browsers that are installed on this machine.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const onPath = (...names) =>
  names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name))).find(existsSync);

/** Without a Chromium on the PATH or in CHROMIUM, Playwright uses its own. */
export const CHROMIUM = {
  executablePath: process.env.CHROMIUM ?? onPath("chromium", "google-chrome", "chromium-browser"),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"],
};

export const FIREFOX = process.env.FIREFOX ?? onPath("firefox-esr", "firefox");
