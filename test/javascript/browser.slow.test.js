import { readFileSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { describe, expect, onTestFinished, test } from "vitest";
import { BROWSER_PATH, useBrowser } from "../support/browser.js";
import { Project } from "../support/command-line.js";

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
});
