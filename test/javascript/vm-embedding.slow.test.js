import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { compile } from "../../dist/src/index.js";
import { BROWSER_PATH, useBrowser } from "../support/browser.js";
import { Project, ROOT, success } from "../support/command-line.js";

/** Only the advice has these words. */
const ADVICE = "Wren's name for";

const HOST = `import { createVm } from "wren2js";
const vm = createVm({ limits: { milliseconds: 50, depth: 1000 } });
const report = ({ limit, hint, wrenStack }) => console.log(limit ?? hint, wrenStack[0].line);
await vm.run("Fiber.new {\\n  (1..1e15).count\\n}.try()").catch(report);
await vm.run("[].push(1)").catch(report);`;
const REPORTS = ["milliseconds 2", "Wren's name for 'push' is 'add'. Write: [].add(1) 1"];

function bundle(project, options) {
  const common = { entryPoints: [project.path("main.mjs")], bundle: true, format: "esm", minify: true };
  return build({ ...common, logLevel: "silent", ...options });
}

test("Node loads the advice when a hint is first read", () => {
  const project = new Project({
    "main.mjs": `import { Session } from "node:inspector";
import { createVm } from "wren2js";
let isLoaded = false;
const session = new Session();
session.connect();
session.on("Debugger.scriptParsed", ({ params }) => (isLoaded ||= params.url.includes("/src/advice/")));
session.post("Debugger.enable");
const vm = createVm();
await vm.run("var fail = Fn.new { [].push(1) }");
try {
  vm.get("fail")();
} catch (error) {
  console.log(isLoaded, error.hint.includes("add"), isLoaded);
}`,
  });
  expect(project.link().node(["main.mjs"])).toEqual(success("false true true\n"));
});

test("a bundle has the advice in a chunk of its own", async () => {
  const project = new Project({ "main.mjs": HOST }).link();
  const outdir = project.path("out");
  await bundle(project, { outdir, splitting: true, outExtension: { ".js": ".mjs" } });
  const advising = readdirSync(outdir).filter((name) => readFileSync(join(outdir, name), "utf8").includes(ADVICE));
  expect(advising).toEqual([expect.stringMatching(/^advisor-/)]);
  expect(project.node(["out/main.mjs"])).toEqual(success(`${REPORTS.join("\n")}\n`));
});

test("a program without limits carries none of their checks", async () => {
  const { code } = compile('import "random"\nvar F = Fn.new { F.call() }\nwhile (true) (1..9).each(F)');
  const project = new Project({ "main.mjs": code }).link();
  const { outputFiles } = await bundle(project, { minify: false, write: false });
  expect(outputFiles[0].text).not.toMatch(/fuel|enterCall/);
});

test("VMs that have been disposed of leave nothing behind", () => {
  const { stdout } = new Project().node(["--expose-gc", join(ROOT, "benchmarks", "vm", "churn.js"), "2000"]);
  // One that was kept would take many kilobytes.
  expect(JSON.parse(stdout).bytes).toBeLessThan(500);
});

describe.runIf(BROWSER_PATH)("in Chromium", () => {
  const open = useBrowser();

  test("the limits hold in a page, with no worker", async () => {
    const { outputFiles } = await bundle(new Project({ "main.mjs": HOST }).link(), { write: false });
    const { page, log } = await open("about:blank");
    await page.addScriptTag({ type: "module", content: outputFiles[0].text });
    await expect.poll(() => log, { timeout: 30_000 }).toEqual(REPORTS);
  });
});
