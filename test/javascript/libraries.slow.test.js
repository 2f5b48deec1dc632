// The programs in `libraries/` use JavaScript as its libraries expect, and print their `// expect:` comments.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BROWSER_PATH, useBrowser } from "../support/browser.js";
import { WAYS_TO_RUN } from "../support/bundlers.js";
import { Project, success } from "../support/command-line.js";
import { expectedLines } from "../support/run-wren.js";

const FOLDER = new URL("libraries/", import.meta.url);
const read = (name) => readFileSync(new URL(name, FOLDER), "utf8");
const MINIFY = ["build", "main.wren", "--bundle", "--minify", "--exports", "none"];

const WAYS = {
  run: WAYS_TO_RUN.run,
  loader: WAYS_TO_RUN.loader,
  "a minified bundle": (project) => project.wren2js([...MINIFY, "-o", "out.mjs"]) && project.node(["out.mjs"]),
};

const projectOf = (source, more) =>
  new Project({ "main.wren": source, "helpers.mjs": read("helpers.mjs"), "app.mjs": 'import "./main.wren";', ...more });

describe.each(Object.keys(WAYS))("under %s", (way) => {
  test.each(readdirSync(FOLDER).filter((name) => name.endsWith(".wren")))("%s", (name) => {
    const source = read(name);
    expect(WAYS[way](projectOf(source))).toEqual(success(`${expectedLines(source).join("\n")}\n`));
  });

  test("a handler for uncaughtException gets a late abort", () => {
    const source = `
      import "js" for process, setTimeout
      process.on("uncaughtException") {|error| System.print(error.message) }
      setTimeout.call(Fn.new { Fiber.abort("First.") }, 1)
      setTimeout.call(Fn.new { System.print("Second.") }, 2)`;
    expect(WAYS[way](projectOf(source))).toEqual(success("First.\nSecond.\n"));
  });

  test("a module that does not import js changes an array in place", () => {
    const source = `
      import "js:./helpers.mjs" for store
      import "./tools" for Tools
      System.print(Tools.grow(store.call()).items)`;
    const tools = "class Tools {\n  static grow(data) { data.items.add(4) && data }\n}";
    expect(WAYS[way](projectOf(source, { "tools.wren": tools }))).toEqual(success("[3, 1, 2, 4]\n"));
  });
});

test("a minified bundle takes options objects, and goes over an iterable, only if it needs to", () => {
  const bundleOf = (source) => {
    const project = projectOf(`import "js" for Set\n${source}`);
    project.wren2js(["build", "main.wren", "--bundle", "--minify", "-o", "out.mjs"]);
    return project;
  };
  const app = 'import { Money } from "./out.mjs";\nconsole.log(Money.of({ cents: 3 }));';
  const labelled = bundleOf("class Money {\n  static of(cents:) { cents }\n}");
  labelled.write({ "app.mjs": app });
  expect(labelled.node(["app.mjs"])).toEqual(success("3\n"));
  expect(bundleOf("System.printAll(Set.new([1, 2]))").node(["out.mjs"])).toEqual(success("12\n"));
  expect(readFileSync(bundleOf("System.print(Set.new().size)").path("out.mjs"), "utf8")).not.toContain("Iterator]");
});

test("an export that a waiting loop has not reached says so", () => {
  const source = `
    import "js:./helpers.mjs" for stream
    var early = 1
    for (item in stream) break
    var late = [2]`;
  const app = 'import { early, late } from "./main.wren";\nconsole.log(early);\nlate.length;';
  const { stdout, stderr } = WAYS.loader(projectOf(source, { "app.mjs": app }));
  expect(stdout).toBe("1\n");
  expect(stderr).toContain("is still in an async loop, so 'late' has no value");
});

describe.runIf(BROWSER_PATH)("in Chromium", () => {
  const open = useBrowser();

  test("a custom element is written in Wren alone", async () => {
    const project = new Project({
      "main.wren": `
        import "js" for HTMLElement, customElements, document as Document

        class Counter is HTMLElement {
          static observedAttributes { ["step"] }
          construct new() {
            super()
            _count = 0
            _step = 1
            _button = attachShadow(mode: "open").appendChild(Document.createElement("button"))
            _button.addEventListener("click") { count = _count + _step }
          }
          count { _count }
          count=(value) { _button.textContent = _count = value }
          connectedCallback() { count = _count }
          disconnectedCallback() { System.print("%(id) left at %(_count)") }
          attributeChangedCallback(name, old, value) { _step = Num.fromString(value) }
        }
        customElements.define("wren-counter", Counter)
        Document.body.appendChild(Counter.new()).id = "made"`,
    });
    project.wren2js([...MINIFY, "--target", "browser", "-o", "main.js"]);
    const { page, log } = await open("about:blank");
    await page.setContent('<wren-counter id="parsed" step="5"></wren-counter>');
    await page.addScriptTag({ type: "module", path: project.path("main.js") });

    await page.locator("#made button").click();
    await page.locator("#parsed button").click({ clickCount: 2 });
    expect(await page.locator("button").allTextContents()).toEqual(["10", "1"]);
    await page.evaluate(() => {
      const counter = document.body.appendChild(document.createElement("wren-counter"));
      Object.assign(counter, { id: "created", count: 7 }).remove();
    });
    await expect.poll(() => log).toEqual(["created left at 7"]);
  });
});
