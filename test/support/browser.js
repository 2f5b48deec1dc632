import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** The tests that need a browser are skipped without one. `.ci/run` installs it. */
export const BROWSER_PATH =
  process.env.CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync);

export function launchBrowser() {
  return chromium.launch({ executablePath: BROWSER_PATH, args: ["--disable-gpu", "--disable-quic"] });
}
