import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { expect, test } from "vitest";
import { Project, ROOT, success } from "../support/command-line.js";

const NOT_SOURCES = /[\\/](node_modules|dist|generated|\.git)$/;
const INSTALL = ["install", "--prefer-offline", "--no-audit", "--no-fund"];
const APP = {
  "package.json": '{ "type": "module" }',
  "word.wren": 'var Word = "hello"\nSystem.print(Word)',
  "loader.js": 'import { Word } from "./word.wren";\nconsole.log(Word.length);',
  "api.js": 'import { run } from "wren2js";\nawait run("System.print(1.exp)");',
  "plugin.js": `import { build } from "esbuild";\nimport wren from "wren2js/esbuild";
await build({ entryPoints: ["loader.js"], bundle: true, format: "esm", outfile: "bundled.js", plugins: [wren()] });`,
  "typed.ts":
    'import { compile, run } from "wren2js";\nconst code: string | undefined = compile("").code;\nawait run(code ?? "", { assert: "off" });',
};

function mustRun(project, command, args) {
  const result = project.exec(command, args, { timeout: 280_000 });
  expect(result.status, result.stderr).toBe(0);
  return result.stdout;
}

/** A copy of the sources, since packing builds again, and the other tests are using dist/. */
function copyOfSources() {
  const copy = new Project();
  cpSync(ROOT, copy.folder, { recursive: true, filter: (path) => !NOT_SOURCES.test(path) });
  return copy;
}

function expectEverythingToWork(app) {
  expect(app.exec(app.path("node_modules/.bin/wren2js"), ["word.wren"])).toEqual(success("hello\n"));
  expect(app.exec(app.path("node_modules/.bin/wren2js"), ["build", "word.wren", "-o", "out"])).toEqual(success(""));
  expect(app.node(["out/word.js"])).toEqual(success("hello\n"));
  expect(app.node(["--import", "wren2js/register", "loader.js"])).toEqual(success("hello\n5\n"));
  expect(app.node(["api.js"])).toEqual(success("2.718281828459\n"));
  expect(app.node(["plugin.js"])).toEqual(success(""));
  expect(app.node(["bundled.js"])).toEqual(success("hello\n5\n"));
}

test("installed from npm pack", { timeout: 600_000 }, async () => {
  const sources = copyOfSources();
  mustRun(sources, "npm", ["ci", ...INSTALL.slice(1), "--ignore-scripts"]);
  mustRun(sources, "npm", ["pack"]);
  const app = new Project(APP);
  mustRun(app, "npm", [...INSTALL, sources.path(readdirSync(sources.folder).find((name) => name.endsWith(".tgz")))]);
  expectEverythingToWork(app);

  const installed = app.path("node_modules/wren2js");
  expect(readdirSync(installed).sort()).toEqual(["LICENSE", "README.md", "bin", "dist", "package.json"]);
  expect((await publint({ pkgDir: installed, pack: false })).messages).toEqual([]);
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  expect(app.node([tsc, "--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "typed.ts"])).toEqual(
    success(""),
  );
});

test("installed from a git URL", { timeout: 600_000 }, () => {
  const sources = copyOfSources();
  mustRun(sources, "git", ["init"]);
  mustRun(sources, "git", ["add", "."]);
  mustRun(sources, "git", [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "-m",
    "Snapshot",
  ]);
  const app = new Project(APP);
  mustRun(app, "npm", [...INSTALL, `git+${pathToFileURL(sources.folder)}`]);
  expectEverythingToWork(app);
});
