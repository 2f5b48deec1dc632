import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { expect, test } from "vitest";
import { Project, ROOT, success } from "../support/command-line.js";

const NOT_SOURCES = /[\\/](node_modules|dist|generated|\.git)$/;
const INSTALL = ["install", "--prefer-offline", "--no-audit", "--no-fund"];
const COMMAND = "node_modules/.bin/wren2js";
const APP = {
  "package.json": '{ "type": "module" }',
  "word.wren": 'var Word = "hello"\nSystem.print(Word)',
  "loader.js": 'import { Word } from "./word.wren";\nconsole.log(Word.length);',
  "api.js": 'import { run } from "wren2js";\nawait run("System.print(1.exp)");',
  "plugin.js": `import { build } from "esbuild";\nimport wren from "wren2js/esbuild";
await build({ entryPoints: ["loader.js"], bundle: true, format: "esm", outfile: "bundled.js", plugins: [wren()] });`,
  "typed.ts": `import { defineConfig } from "vite";
import { compile, run } from "wren2js";
import forEsbuild from "wren2js/esbuild";
import { register } from "wren2js/loader";
import forVite from "wren2js/vite";
const code: string | undefined = compile("").code;
await run(code ?? "", { assert: "off" });
register({ exact: true });
defineConfig({ plugins: [forVite({ dts: true, exact: true })] });
// @ts-expect-error
forEsbuild({ target: "moon" });`,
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
  expect(app.exec(app.path(COMMAND), ["word.wren"])).toEqual(success("hello\n"));
  expect(app.exec(app.path(COMMAND), ["build", "word.wren", "-o", "out"])).toEqual(success(""));
  expect(app.node(["out/word.js"])).toEqual(success("hello\n"));
  expect(app.node(["--import", "wren2js/register", "loader.js"])).toEqual(success("hello\n5\n"));
  expect(app.node(["api.js"])).toEqual(success("2.718281828459\n"));
  expect(app.node(["plugin.js"])).toEqual(success(""));
  expect(app.node(["bundled.js"])).toEqual(success("hello\n5\n"));
}

function expectTypesToCheck(app) {
  symlinkSync(join(ROOT, "node_modules/vite"), app.path("node_modules/vite"), "junction");
  const tsc = [join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--noEmit", "--module", "nodenext"];
  const types = ["--target", "esnext", "--typeRoots", join(ROOT, "node_modules/@types"), "--types", "node"];
  expect(app.node([...tsc, ...types, "typed.ts"])).toEqual(success(""));
}

test("installed from the path of a fresh clone, and from its tarball by npm and pnpm", {
  timeout: 600_000,
}, async () => {
  const sources = copyOfSources();
  const linked = new Project(APP);
  mustRun(linked, "npm", [...INSTALL, sources.folder]);
  expect(linked.exec(linked.path(COMMAND), ["word.wren"])).toEqual(success("hello\n"));

  mustRun(sources, "npm", ["pack", "--ignore-scripts"]);
  const tarball = sources.path(readdirSync(sources.folder).find((name) => name.endsWith(".tgz")));
  const app = new Project(APP);
  mustRun(app, "npm", [...INSTALL, tarball]);
  expectEverythingToWork(app);
  const installed = app.path("node_modules/wren2js");
  expect(readdirSync(installed).sort()).toEqual(["LICENSE", "README.md", "bin", "dist", "package.json"]);
  expect((await publint({ pkgDir: installed, pack: false })).messages).toEqual([]);
  expectTypesToCheck(app);

  const strict = new Project(APP);
  const pnpm = ["exec", "--yes", "--prefer-offline", "--", "pnpm@10"];
  mustRun(strict, "npm", [...pnpm, "add", "--prefer-offline", "--allow-build=esbuild", tarball, "esbuild"]);
  expectEverythingToWork(strict);

  const bundleIn = (project) => {
    mustRun(project, project.path(COMMAND), ["build", "word.wren", "--bundle", "-o", "word.mjs"]);
    return readFileSync(project.path("word.mjs"), "utf8");
  };
  expect([bundleIn(strict), bundleIn(linked)]).toEqual([bundleIn(app), bundleIn(app)]);
});

test("installed from a git URL, in a project and globally", { timeout: 600_000 }, () => {
  const sources = copyOfSources();
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Snapshot"]]) mustRun(sources, "git", args);
  const url = `git+${pathToFileURL(sources.folder)}`;
  const app = new Project(APP);
  mustRun(app, "npm", [...INSTALL, url]);
  expectEverythingToWork(app);

  const globally = [...INSTALL, "--global", "--prefix", app.path("global"), url];
  expect(app.exec("npm", globally).stderr).toContain("npm install --global --install-links URL");
  mustRun(app, "npm", [...globally, "--install-links"]);
  expect(app.exec(app.path("global/bin/wren2js"), ["word.wren"])).toEqual(success("hello\n"));
});

test("engines admits no version of Node that lacks what the package uses", () => {
  const { engines } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const { packages } = JSON.parse(readFileSync(join(ROOT, "package-lock.json"), "utf8"));
  // Of the dependencies it asks for the most, and each version that it admits has `process.getBuiltinModule`.
  expect(engines).toEqual(packages["node_modules/unplugin"].engines);
});
