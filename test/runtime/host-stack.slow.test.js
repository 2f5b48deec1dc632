// Recursion must keep its depth whatever the host's stack, and stop within the host's heap.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BROWSER_PATH, useBrowser } from "../support/browser.js";
import { BIN, Project, success } from "../support/command-line.js";
import { FIREFOX_PATH, runInFirefox } from "../support/firefox.js";

const DEPTH = 200_000;
const WELL = `class Well {
  static down(n) { n == 0 ? 0 : 1 + down(n - 1) }
}
`;
const DESCENT = `${WELL}System.print(Well.down(${DEPTH}))`;
const times = (count, lineFor) => Array.from({ length: count }, (_, index) => lineFor(index)).join("\n");

function bundled(source, ...flags) {
  const project = new Project({ "main.wren": source });
  expect(project.wren2js(["build", "main.wren", "--bundle", "-o", "main.mjs", ...flags])).toEqual(success(""));
  return project;
}

test.each([600, 250])("under node --stack-size=%i", (kilobytes) => {
  const project = bundled(DESCENT);
  const flag = `--stack-size=${kilobytes}`;
  expect(project.node([flag, BIN, "main.wren"])).toEqual(success(`${DEPTH}\n`));
  expect(project.node([flag, "main.mjs"])).toEqual(success(`${DEPTH}\n`));
});

test("called from deep in JavaScript, after a call from the top", () => {
  const project = bundled(WELL);
  project.write({
    "host.mjs": `import { Well } from "./main.mjs";
const from = (frames) => (frames === 0 ? Well.down(${DEPTH}) : 0 + from(frames - 1));
console.log(from(0), from(7000), from(0));`,
  });
  expect(project.node(["host.mjs"])).toEqual(success(`${DEPTH} ${DEPTH} ${DEPTH}\n`));
});

test("in a Node worker with a small stack", () => {
  const project = bundled(DESCENT);
  project.write({
    "host.mjs": `import { Worker } from "node:worker_threads";
new Worker("./main.mjs", { resourceLimits: { stackSizeMb: 0.5 } });`,
  });
  expect(project.node(["host.mjs"])).toEqual(success(`${DEPTH}\n`));
});

test("a long chain of distinct methods", () => {
  const length = 4000;
  const locals = times(20, (index) => `var v${index} = n + ${index}`);
  const step = (index) => `static step${index}(n) {\n${locals}\nreturn step${index + 1}(v1) + v19 - v19\n}`;
  const source = `class Chain {\n${times(length, step)}\nstatic step${length}(n) { n }\n}\nSystem.print(Chain.step0(0))`;
  expect(new Project({ "main.wren": source }).wren2js(["main.wren"])).toEqual(success(`${length}\n`));
});

test("a method with many numbers, once V8 has optimised it", () => {
  const source = `class Wide {
  static down(n) {
    if (n == 0) return 0
    ${times(100, (index) => `var v${index} = n + ${index}`)}
    var sum = down(n - 1)
    ${times(100, (index) => `sum = sum + v${index} - n`)}
    return sum
  }
}
for (turn in 1..2000) Wide.down(50)
System.print(Wide.down(20000))`;
  expect(bundled(source).node(["--no-concurrent-recompilation", "main.mjs"])).toEqual(success("99000000\n"));
});

test("a long chain of distinct recursions", () => {
  const length = 300;
  const step = (index) => `static step${index}(n) { 1 + (n == 0 ? step${index + 1}(40) : step${index}(n - 1)) }`;
  const source = `class Chain {\n${times(length, step)}\nstatic step${length}(n) { 0 }\n}\nSystem.print(Chain.step0(40))`;
  expect(new Project({ "main.wren": source }).wren2js(["main.wren"])).toEqual(success(`${41 * length}\n`));
});

test.each([64, 300])("runaway recursion aborts within a heap of %i MB", (megabytes) => {
  const project = new Project({ "main.wren": `${WELL}System.print(Fiber.new { Well.down(-1) }.try())` });
  expect(project.node([`--max-old-space-size=${megabytes}`, BIN, "main.wren"])).toEqual(success("Stack overflow.\n"));
});

describe("in a browser", () => {
  const forBrowser = () => readFileSync(bundled(WELL, "--target", "browser").path("main.mjs"), "utf8");

  /** Runs in the page, and gives the depth reached there and in a worker. */
  async function descend(code, depth) {
    const urlOf = (text) => URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
    const url = urlOf(code);
    const worker = new Worker(urlOf(`import { Well } from "${url}"; postMessage(Well.down(${depth}));`), {
      type: "module",
    });
    const inWorker = new Promise((resolve) => {
      worker.onmessage = worker.onerror = (event) => resolve(event.data ?? event.message);
    });
    const { Well } = await new Function("url", "return import(url)")(url);
    return [Well.down(depth), await inWorker];
  }
  const call = () => `(${descend})(${JSON.stringify(forBrowser())}, ${DEPTH})`;

  describe.skipIf(!BROWSER_PATH)("Chromium", () => {
    const open = useBrowser();

    test("on the page and in a worker", async () => {
      const { page } = await open("about:blank");
      await page.route("**/*", (route) => route.fulfill({ contentType: "text/html", body: "" }));
      await page.goto("http://localhost/");
      expect(await page.evaluate(call())).toEqual([DEPTH, DEPTH]);
    });
  });

  test.skipIf(!FIREFOX_PATH)("Firefox, on the page and in a worker", async () => {
    expect(await runInFirefox({ "main.js": `export default await ${call()};` })).toEqual([DEPTH, DEPTH]);
  });
});
