import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { beforeAll, onTestFinished } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** The tests that need a browser are skipped without one. `.ci/run` installs it. */
export const BROWSER_PATH =
  process.env.CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync);

function launchBrowser() {
  return chromium.launch({ executablePath: BROWSER_PATH, args: ["--disable-gpu", "--disable-quic"] });
}

/** Starts a browser for the tests around the call. Gives a function that opens a page and collects its console. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
    return () => browser.close();
  });
  return async (url) => {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
    onTestFinished(() => context.close());
    const page = await context.newPage();
    const log = [];
    page.on("console", (message) => message.type() !== "debug" && log.push(message.text()));
    page.on("pageerror", (error) => log.push(`${error}`));
    await page.goto(url);
    return { page, log };
  };
}
