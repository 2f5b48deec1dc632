import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, preview } from "vite";
import { beforeAll, expect } from "vitest";
import { useBrowser } from "../support/browser.js";
import { ROOT } from "../support/command-line.js";

const WAIT = { timeout: 30_000 };

/** One tab, as a visitor uses it. */
class Tab {
  constructor({ page, log }) {
    this.page = page;
    this.log = log;
  }

  textOf(selector) {
    return expect.poll(() => this.page.textContent(selector), WAIT);
  }

  async source() {
    return (await this.page.locator("#wren .cm-line").allTextContents()).join("\n");
  }

  titles() {
    return this.page.locator("#programs option").allTextContents();
  }

  async selectAll() {
    await this.page.click("#wren .cm-content");
    await this.page.keyboard.press("ControlOrMeta+a");
  }

  async enter(source) {
    await this.selectAll();
    await this.page.keyboard.insertText(source);
  }

  /** Gives the output, once the program has ended. */
  async run(source) {
    if (source !== undefined) await this.enter(source);
    await this.page.click("#run");
    await this.textOf("#status").toMatch(/^(Finished|Failed|Stopped)/);
    return this.page.textContent("#output");
  }

  /** Another tab of the same browser. */
  async openAnother() {
    const page = await this.page.context().newPage();
    await page.goto(this.page.url());
    return new Tab({ page });
  }
}

/** Builds and serves the playground. Gives a function that opens it, with storage of its own. */
export function usePlayground() {
  const open = useBrowser();
  let server;
  beforeAll(async () => {
    const outDir = mkdtempSync(join(tmpdir(), "wren2js-playground-"));
    const config = { root: join(ROOT, "examples", "playground"), logLevel: "silent", build: { outDir } };
    await build(config);
    server = await preview({ ...config, preview: { host: "127.0.0.1" } });
    return async () => {
      await server.close();
      rmSync(outDir, { recursive: true });
    };
  });
  return async (hash = "") => new Tab(await open(server.resolvedUrls.local[0] + hash));
}
