import { build, createServer, preview } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import wren from "../../dist/src/integrations/vite.js";
import { BROWSER_PATH, useBrowser } from "../support/browser.js";
import { Project, success } from "../support/command-line.js";

const WAIT = { timeout: 60_000 };
const PAGE = '<link rel="icon" href="data:,"><script type="module" src="/app.js"></script>';

function configOf(project, more) {
  const local = { host: "127.0.0.1" };
  return { root: project.folder, logLevel: "silent", plugins: [wren()], server: local, preview: local, ...more };
}

/** Each serves a project, and gives its URL. */
const MODES = {
  async development(project) {
    const server = await createServer(configOf(project));
    onTestFinished(() => server.close());
    return (await server.listen()).resolvedUrls.local[0];
  },
  async production(project) {
    await build(configOf(project));
    const server = await preview(configOf(project));
    onTestFinished(() => server.close());
    return server.resolvedUrls.local[0];
  },
};

describe("a module that needs Node", () => {
  const FILES = {
    "index.html": PAGE,
    "app.js": 'import "./main.wren";',
    "main.wren": 'import "io" for File\nSystem.print(File.exists("main.wren"))',
  };

  test("is refused in a page", async () => {
    await expect(build(configOf(new Project(FILES)))).rejects.toThrow(/'io' needs Node/);
  });

  test.each([
    ["on a server", { ssr: "app.js", rolldownOptions: { output: { entryFileNames: "app.mjs" } } }],
    ["in a library", { lib: { entry: "app.js", formats: ["es"], fileName: () => "app.mjs" } }],
  ])("works %s", async (_, options) => {
    const project = new Project(FILES);
    await build(configOf(project, { build: options }));
    expect(project.node(["dist/app.mjs"])).toEqual(success("true\n"));
  });

  test("gets a warning in a library, until the plugin is told the target", async () => {
    async function warningsFor(options) {
      const warnings = [];
      const rolldownOptions = { onwarn: ({ message }) => warnings.push(message) };
      const library = { lib: { entry: "app.js", formats: ["es"], fileName: "app" }, rolldownOptions };
      await build(configOf(new Project(FILES), { plugins: [wren(options)], build: library }));
      return warnings;
    }
    expect(await warningsFor({})).toEqual([expect.stringContaining("'io' needs Node, so this library")]);
    expect(await warningsFor({ target: "node" })).toEqual([]);
    await expect(warningsFor({ target: "browser" })).rejects.toThrow(/'io' needs Node/);
  });
});

test("Vitest imports Wren, and tells its objects apart", () => {
  const project = new Project({
    "vitest.config.mjs":
      'import wren from "wren2js/vite";\nexport default { plugins: [wren()], test: { environment: "./page.mjs" } };',
    // As jsdom's does, it has modules compiled for a client.
    "page.mjs": 'export default { name: "page", viteEnvironment: "client", setup: () => ({ teardown() {} }) };',
    "point.wren": 'import "io"\nclass Point {\n  construct new(x) { _x = x }\n}',
    "point.test.mjs": `import { expect, test } from "vitest";\nimport { Point } from "./point.wren";
test("points", () => expect(Point.new(1)).toEqual(Point.new(2)));`,
  }).link("vitest");
  const env = { ...process.env, NO_COLOR: "1" };
  const { status, stderr } = project.node(["node_modules/vitest/vitest.mjs", "run"], { env });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/- +"_x": 2,\n\+ +"_x": 1,/)]);
});

describe.runIf(BROWSER_PATH)("in Chromium", () => {
  const open = useBrowser();
  const titleOf = (page) => expect.poll(() => page.title().catch(() => "reloading"), WAIT);

  describe.each(Object.keys(MODES))("in %s", (mode) => {
    test("a .wren file is a worker, however that is spelt", async () => {
      const project = new Project({
        "index.html": PAGE,
        "app.js": `import Job from "./job.wren?worker";
import Inline from "./job.wren?worker&inline";
const workers = [
  new Job(),
  new Inline(),
  new Worker(new URL("./job.wren", import.meta.url)),
  new Worker(new URL("./job.wren", import.meta.url), { type: "module" }),
];
const ask = (worker, number) => new Promise((resolve) => {
  worker.onmessage = ({ data }) => resolve(data);
  worker.postMessage(number);
});
Promise.all(workers.map(ask)).then((answers) => { document.title = answers.join(); });`,
        "job.wren": `import "timer" for Timer\nimport "./scale" for Scale
class Port {\n  foreign static answer(block)\n}\nPort.answer {|number| number * Scale }\nTimer.sleep(1)`,
        "scale.wren": "var Scale = 7",
        "job.foreign.js":
          "export class Port { static answer(block) { self.onmessage = ({ data }) => postMessage(block(data)); } }",
      });
      const { page, log } = await open(await MODES[mode](project));
      await titleOf(page).toBe("0,7,14,21");
      expect(log).toEqual([]);
    });

    test("a dependency's foreign file imports CommonJS, and is the one that its JavaScript imports", async () => {
      const project = new Project({
        "index.html": PAGE,
        "app.js": `import { Word } from "./main.wren";\nimport { Kit, calls } from "kit";
document.title = [Word, Kit.shout("b"), calls.length].join();`,
        "main.wren":
          'import "meta" for Meta\nimport "kit" for Kit\nvar Word = Kit.shout(Meta.compileExpression("\\"a\\"").call())',
        "node_modules/kit/package.json": '{ "name": "kit", "version": "1.0.0", "type": "module", "main": "index.js" }',
        "node_modules/kit/index.js": 'export { Kit } from "./kit.wren";\nexport { calls } from "./kit.foreign.js";',
        "node_modules/kit/kit.wren": "class Kit {\n  foreign static shout(text)\n}",
        "node_modules/kit/kit.foreign.js": `import upper from "legacy";\nexport const calls = [];
export class Kit { static shout(text) { calls.push(text); return upper(text); } }`,
        "node_modules/kit/node_modules/legacy/package.json": '{ "name": "legacy", "version": "1.0.0" }',
        "node_modules/kit/node_modules/legacy/index.js": "module.exports = (text) => text.toUpperCase();",
      });
      const { page } = await open(await MODES[mode](project));
      await titleOf(page).toBe("A,B,2");
    });
  });

  test("the overlay shows the source line, and the page follows each mend", async () => {
    const project = new Project({
      "index.html": PAGE,
      "app.js": 'import { Word } from "./main.wren";\ndocument.title = Word;',
      "main.wren": 'import "./word" for Word',
      "word.wren": 'var Word = "before"',
    });
    const { page } = await open(await MODES.development(project));
    const overlay = () =>
      expect.poll(() => page.locator("vite-error-overlay .window").allInnerTexts().then(String, String), WAIT);
    await titleOf(page).toBe("before");

    project.write({ "word.wren": "var Word = 1 +* 2\nvar = 3" });
    await overlay().toMatch(/word\.wren:1:1\d.*1 \| var Word = 1 \+\* 2\n +\| +\^\n2 \| var = 3/s);
    project.write({ "word.wren": 'var Word = "after"' });
    await titleOf(page).toBe("after");

    project.write({ "word.wren": 'import "./later" for Word' });
    await overlay().toContain("./later");
    project.write({ "later.wren": 'var Word = "created"' });
    await titleOf(page).toBe("created");
  });
});
