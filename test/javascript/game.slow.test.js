import { join } from "node:path";
import { build, createServer, preview } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { BROWSER_PATH, useBrowser } from "../support/browser.js";
import { Project, ROOT } from "../support/command-line.js";

/** It is built in place, where this package's `sideEffects` applies to it. */
const GAME = join(ROOT, "examples/game");
const local = { host: "127.0.0.1" };
const SERVERS = {
  async development(project) {
    return (await createServer({ root: GAME, cacheDir: project.folder, logLevel: "silent", server: local })).listen();
  },
  async production(project) {
    const config = { root: GAME, logLevel: "silent", build: { outDir: project.folder } };
    await build(config);
    return preview({ ...config, preview: { ...local, headers: NO_EVAL } });
  },
};
const NO_EVAL = { "Content-Security-Policy": "script-src 'self'" };

/** Runs in the page, before the game. It takes over the clock, and notes the captions of each frame. */
function takeControl() {
  let next;
  let now = 0;
  let captions = [];
  window.requestAnimationFrame = (callback) => {
    next = callback;
    window.isReady = true;
  };
  CanvasRenderingContext2D.prototype.fillText = (text) => captions.push(text.trim());
  window.play = (seconds) => {
    for (let frame = 0; frame < seconds * 10; frame++) {
      captions = [];
      now += 100;
      document.querySelector("canvas").getContext("2d").reset();
      next(now);
    }
    return captions;
  };
}

describe.skipIf(!BROWSER_PATH)("the game in examples/", () => {
  const open = useBrowser();

  test.each(Object.keys(SERVERS))("can be played, lost and restarted in %s", async (mode) => {
    const server = await SERVERS[mode](new Project());
    onTestFinished(() => server.close());
    const { page, log } = await open("about:blank");
    await page.addInitScript(takeControl);
    await page.goto(server.resolvedUrls.local[0]);
    await expect.poll(() => page.evaluate(() => window.isReady), { timeout: 60_000 }).toBe(true);
    const play = (seconds) => page.evaluate((count) => window.play(count), seconds);

    expect(await play(0.2)).toEqual(["0", "♥ ♥ ♥", "Fly with the arrow keys or the pointer"]);
    await page.keyboard.down("ArrowUp");
    await play(0.4);
    await page.keyboard.up("ArrowUp");
    expect(Number((await play(5))[0])).toBeGreaterThan(0);
    await expect.poll(() => play(10), { timeout: 60_000, interval: 1 }).toContain("The moths have the night");
    await page.keyboard.press("Space");
    expect((await play(0.2)).slice(0, 2)).toEqual(["0", "♥ ♥ ♥"]);
    expect(log).toEqual([]);
  });
});
