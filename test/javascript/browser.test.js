import { readFileSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { join } from "node:path";
import { createServer } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { BROWSER_PATH, useBrowser } from "../support/browser.js";
import { Project, ROOT } from "../support/command-line.js";

const WAIT = { timeout: 60_000 };

describe.runIf(BROWSER_PATH)("in Chromium", () => {
  const open = useBrowser();

  test("a bundle runs under a policy that forbids eval", async () => {
    const project = new Project({
      "index.html": '<link rel="icon" href="data:,"><script type="module" src="main.js"></script>',
      "main.wren": `import "timer" for Timer\nimport "random" for Random
System.print(["é", Fiber.new { Fiber.yield(Random.new(1).int(1)) }.call()])\nTimer.sleep(5)\nFiber.abort("Done.")`,
    });
    project.wren2js(["build", "main.wren", "--bundle", "--minify", "--target", "browser", "-o", "main.js"]);
    const server = createHttpServer(({ url }, response) => {
      const [name, type] = url === "/main.js" ? ["main.js", "text/javascript"] : ["index.html", "text/html"];
      response.writeHead(200, { "content-type": type, "content-security-policy": "script-src 'self'" });
      response.end(readFileSync(project.path(name)));
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => server.close());
    const { log } = await open(`http://127.0.0.1:${server.address().port}/`);
    await expect.poll(() => log, WAIT).toEqual(["[é, 0]", expect.stringContaining("Done.")]);
  });

  describe("the playground", () => {
    let server;
    beforeAll(async () => {
      server = await createServer({
        root: join(ROOT, "examples", "playground"),
        logLevel: "silent",
        server: { host: "127.0.0.1" },
      });
      await server.listen();
    });
    afterAll(() => server.close());

    async function openPlayground() {
      const { page, log } = await open(server.resolvedUrls.local[0]);
      const textOf = (selector) => expect.poll(() => page.textContent(selector), WAIT);
      await textOf("#output").toContain("one of 92 solutions");
      const enter = async (source) => {
        await page.click("#wren .cm-content");
        await page.keyboard.press("ControlOrMeta+a");
        await page.keyboard.insertText(source);
      };
      return { page, log, textOf, enter };
    }

    test("each example runs, beside its JavaScript", async () => {
      const { page, log, textOf } = await openPlayground();
      await textOf("#javascript").toContain("Board$instance");
      for (const [label, printed] of [
        ["Extensions", "$21.59"],
        ["Mandelbrot", "####"],
        ["Race", "Tortoise finishes!"],
      ]) {
        await page.selectOption("#examples", { label });
        await textOf("#output").toContain(printed);
      }
      expect(log).toEqual([]);
    });

    test("errors are marked in place", async () => {
      const { page, textOf, enter } = await openPlayground();
      await enter('System.print("é" + missing)');
      await textOf(".cm-lintRange-error").toBe("missing");
      await enter("1\nnull.boom");
      await page.keyboard.press("ControlOrMeta+Enter");
      await textOf("#output").toBe("Null does not implement 'boom'.\n[./main line 2] in (script)\n");
      expect((await page.locator(".cm-lintRange-error").allTextContents()).join("")).toBe("null.boom");
    });

    test("the output of a program that has since been edited is marked", async () => {
      const { page, textOf, enter } = await openPlayground();
      const marks = async () => [await page.isVisible("#stale-note"), await page.locator("#output.stale").count()];
      expect(await marks()).toEqual([false, 0]);
      await enter("System.print(1)");
      expect(await marks()).toEqual([true, 1]);
      await page.click("#run");
      await textOf("#output").toBe("1\n");
      expect(await marks()).toEqual([false, 0]);
    });

    test("Stop ends an endless loop", async () => {
      const { page, textOf, enter } = await openPlayground();
      await enter('while (true) System.print("again")');
      await page.click("#run");
      await textOf("#output").toContain("The rest of the output is not shown.");
      await page.click("#stop");
      await textOf("#status").toBe("Stopped");
      await expect.poll(() => page.workers(), WAIT).toEqual([]);
    });

    test("a link from version 0.1.0 still opens", async () => {
      const link = "#code=EQOwl4vBuAB7wAQD4D5YGUCeBnALgUwLYB0ADgE4CWIWAFAPoCUQA";
      const { page } = await open(server.resolvedUrls.local[0] + link);
      await page.click("#run");
      await expect.poll(() => page.textContent("#output"), WAIT).toBe("né😀\n");
    });

    test("a shared link carries the program, and text stays text", async () => {
      const { page, enter } = await openPlayground();
      const markup = "</script><img src=x onerror=console.log(1)> é";
      await enter(`System.print("${markup}")`);
      await page.click("#share");
      const shared = await open(page.url());
      await shared.page.click("#run");
      await expect.poll(() => shared.page.textContent("#output"), WAIT).toBe(`${markup}\n`);
      expect([await shared.page.locator("#output img").count(), shared.log]).toEqual([0, []]);
    });
  });
});
