// The plugins beside a bundler's other features.
import { build, createServer } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import wren from "../../dist/src/integrations/vite.js";
import { BROWSER_PATH, useBrowser } from "../support/browser.js";
import { BUNDLERS } from "../support/bundlers.js";
import { Project, success } from "../support/command-line.js";

const WAIT = { timeout: 20_000 };
const configOf = (project, more) => ({ root: project.folder, logLevel: "silent", plugins: [wren()], ...more });

/** Each gives the exports of app.js, as Vite's server side makes them. */
const SERVER_SIDES = {
  async development(project, more) {
    const server = await createServer(configOf(project, { server: { middlewareMode: true, ws: false }, ...more }));
    onTestFinished(() => server.close());
    return JSON.stringify((await server.ssrLoadModule("/app.js")).answer);
  },
  async production(project, more) {
    const output = { entryFileNames: "app.mjs" };
    await build(configOf(project, { build: { ssr: "app.js", rolldownOptions: { output } }, ...more }));
    project.write({ "use.mjs": 'import { answer } from "./dist/app.mjs";\nconsole.log(JSON.stringify(answer));' });
    return project.node(["use.mjs"]).stdout.trim();
  },
};

describe.each(Object.entries(SERVER_SIDES))("in %s", (_, answerOf) => {
  test("an import in Wren follows resolve.alias, where that leads to Wren", async () => {
    const project = new Project({
      "app.js": 'export { answer } from "./main.wren";',
      "main.wren": 'import "@/one" for One\nimport "two" for Two\nimport "random"\nvar answer = [One, Two]',
      "src/one.wren": "var One = 1",
      "src/second.wren": "var Two = 2",
    });
    const alias = { "@": "/src", two: project.path("src/second.wren"), random: project.path("random.js") };
    expect(await answerOf(project, { resolve: { alias } })).toBe("[1,2]");
  });

  test("the server side loads a dependency whose JavaScript imports Wren", async () => {
    const manifest = (name, dependencies) => JSON.stringify({ name, type: "module", main: "index.js", dependencies });
    const project = new Project({
      "package.json": manifest("app", { outer: "*" }),
      "app.js": 'export { answer } from "outer";',
      "node_modules/outer/package.json": manifest("outer", { inner: "*" }),
      "node_modules/outer/index.js": 'export { answer } from "inner";',
      "node_modules/inner/package.json": manifest("inner"),
      "node_modules/inner/index.js": 'export { answer } from "./src/inner.wren";',
      "node_modules/inner/src/inner.wren": "var answer = 42",
    });
    expect(await answerOf(project)).toBe("42");
  });
});

test("Vitest says that a mock does not reach an import in Wren", () => {
  const project = new Project({
    "vitest.config.mjs": 'import wren from "wren2js/vite";\nexport default { plugins: [wren()] };',
    "dice.wren": "var roll = 4",
    "game.wren": 'import "./dice" for roll',
    "game.test.mjs": `import { expect, test, vi } from "vitest";\nimport { roll } from "./game.wren";
vi.${"mock"}("./dice.wren", () => ({ roll: 6 }));\ntest("rolls", () => expect(roll).toBe(4));`,
  }).link("vitest");
  const { status, stderr } = project.node(["node_modules/vitest/vitest.mjs", "run"]);
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining("mocks dice.wren, but game.wren still gets the real one"),
  ]);
});

test("webpack's ?raw gives the source, beside the module itself", async () => {
  const project = new Project({
    "app.mjs": 'import text from "./one.wren?raw";\nimport { one } from "./one.wren";\nconsole.log(text, one);',
    "one.wren": "var one = 1",
  });
  await BUNDLERS.webpack(project);
  expect(project.node(["out/app.mjs"])).toEqual(success("var one = 1 1\n"));
});

describe.runIf(BROWSER_PATH)("a script tag that names a .wren file", () => {
  const open = useBrowser();

  test("reloads on a change, and shows an error until it is mended", async () => {
    const titled = (text) => `import "js" for document\nimport "./part" for Part\ndocument.title = "${text}" + Part`;
    const project = new Project({
      "index.html": '<link rel="icon" href="data:,"><script type="module" src="/main.wren"></script>',
      "main.wren": titled("a"),
      "part.wren": 'var Part = "1"',
    });
    const server = await createServer(configOf(project, { server: { host: "127.0.0.1" } }));
    onTestFinished(() => server.close());
    const { page } = await open((await server.listen()).resolvedUrls.local[0]);
    const title = () => expect.poll(() => page.title().catch(String), WAIT);
    const overlays = () => expect.poll(() => page.locator("vite-error-overlay").count().catch(String), WAIT);

    await title().toBe("a1");
    project.write({ "main.wren": titled("b") });
    await title().toBe("b1");
    project.write({ "part.wren": "var Part =" });
    await overlays().toBe(1);
    project.write({ "part.wren": 'var Part = "2"' });
    await title().toBe("b2");
    project.write({ "main.wren": "var =" });
    await overlays().toBe(1);
    project.write({ "main.wren": titled("c") });
    await title().toBe("c2");
  });
});
