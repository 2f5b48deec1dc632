// What `run` keeps of a program must never make a later run differ from one that starts with nothing.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  copyFileSync,
  cpSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { CachedProject } from "../support/cached-project.js";
import { BIN, ROOT, success } from "../support/command-line.js";

const says = (word) => `class Kit {\n  static word { "${word}" }\n}`;
const asks = (module) => `import "${module}" for Kit\nSystem.print(Kit.word)`;
const run = (project, ...args) => project.wren2js(["main.wren", ...args]);

/** Each way is a method that is compiled only if an argument asks for it. */
const WAYS = `import "os" for Process
class Ways {
  static a { "a" }
  static b { Fiber.new { deep(20000) }.call() }
  static c { [1].each {|n| n.flor } }
  static deep(n) { n == 0 ? Fiber.yield("b") : [deep(n - 1)] }
}
for (way in Process.arguments) System.print(way == "a" ? Ways.a : way == "b" ? Ways.b : Ways.c)`;

test("a second run compiles nothing, and one that goes further adds to what is kept", () => {
  const project = new CachedProject({ "main.wren": WAYS });
  expect(run(project, "a")).toEqual(success("a\n"));
  const first = project.state;
  expect(first).toHaveLength(1);
  expect(run(project, "a")).toEqual(success("a\n"));
  expect(project.state).toEqual(first);

  expect(run(project, "b")).toEqual(success("b\n"));
  const second = project.state;
  expect(second).not.toEqual(first);
  expect(run(project, "b", "a")).toEqual(success("b\na\n"));
  expect(project.state).toEqual(second);
});

test("a method that an earlier run kept gets its lines when it is first in a trace", () => {
  const source = `import "os" for Process
class Sums {
  static first(a, b) { a * b + a }
  static second(a, b) { a * b +
    a }
  static *(other) { Sums.second(Process.arguments.isEmpty ? 1 : "", 2) - other }
}
System.print(Sums.first(1, 2) + (Sums * 1))`;
  const project = new CachedProject({ "main.wren": source });
  run(project);
  const uncached = project.wren2js(["main.wren", "x"], { env: { ...project.env, WREN2JS_CACHE: "" } });
  expect(uncached.stderr).toMatch(/line 6\] in \*\(_\)\n.*line 8\] in \(script/);
  expect(run(project, "x")).toEqual(uncached);
  const { state } = project;
  expect(run(project, "x")).toEqual(uncached);
  expect(project.state).toEqual(state);
});

test.each([
  ["an abort", { "main.wren": WAYS }, /floor[\s\S]*line 5\] in each\(_\) block argument\n.*line 5\] in c\n/],
  ["a broken import", { "main.wren": 'import "./kit"', "kit.wren": "var a = 1;" }, /semicolon[\s\S]*Could not compile/],
  ["a broken entry", { "main.wren": "var a = 1;" }, /semicolon/],
  ["evaluated code", { "main.wren": 'import "meta" for Meta\nMeta.eval("\\n\\nnull.a")' }, /line 3\] in \(script\)/],
])("the report of %s is as good from a warm start", (_, files, report) => {
  const project = new CachedProject(files);
  const cold = run(project, "c");
  expect(cold.stderr).toMatch(report);
  expect(run(project, "c")).toEqual(cold);
});

describe("a run sees", () => {
  const FOREIGN = "class Kit {\n  foreign static word\n}";
  const exporting = (member) => `export class Kit { static ${member} }`;
  const manifest = (main) => JSON.stringify({ name: "kit", main });
  const PACKAGE = { "node_modules/kit/old.wren": says("old"), "node_modules/kit/new.wren": says("new") };
  const probes = `System.print(Fiber.new {\n  import "./kit"\n}.try() ? "old" : "new")`;

  test.each([
    ["an edit of an import", { "main.wren": asks("./kit"), "kit.wren": says("old") }, { "kit.wren": says("new") }],
    ["a module that was missing", { "main.wren": probes }, { "kit.wren": "" }],
    [
      "a file that replaces a built-in module",
      { "main.wren": 'import "timer" for Timer\nSystem.print(Timer is Class ? "old" : Timer)' },
      { "wren_modules/timer/timer.wren": 'var Timer = "new"' },
    ],
    [
      "a package that comes before another",
      { "main.wren": asks("kit"), "node_modules/kit/kit.wren": says("old") },
      { "wren_modules/kit/kit.wren": says("new") },
    ],
    [
      "a package's manifest",
      { "main.wren": asks("kit"), ...PACKAGE, "node_modules/kit/package.json": manifest("old.wren") },
      { "node_modules/kit/package.json": manifest("new.wren") },
    ],
    [
      "a foreign file that comes before another",
      { "main.wren": asks("./kit"), "kit.wren": FOREIGN, "kit.foreign.mjs": exporting('word = "old"') },
      { "kit.foreign.js": exporting('word = "new"'), "package.json": '{ "type": "module" }' },
    ],
    [
      "a foreign method that has become async",
      {
        "main.wren": 'class Kit {\n  foreign static word()\n  static ask { word() + "" }\n}\nSystem.print(Kit.ask)',
        "main.foreign.mjs": exporting('word() { return "old"; }'),
      },
      { "main.foreign.mjs": exporting('async word() { return "new"; }') },
    ],
    [
      "a host that the project now names",
      { "main.wren": asks("kit"), "wren_modules/kit/kit.wren": says("old"), "host/wren-host.json": '{"modules": "."}' },
      { "package.json": '{ "wren2js": { "host": "./host" } }', "host/kit.wren": says("new") },
    ],
    [
      "a module that its host has gained",
      {
        "main.wren": asks("kit"),
        "wren_modules/kit/kit.wren": says("old"),
        "host/wren-host.json": '{"modules": "."}',
        "package.json": '{ "wren2js": { "host": "./host" } }',
      },
      { "host/kit.wren": says("new") },
    ],
  ])("%s", (_, before, change) => {
    const project = new CachedProject(before);
    expect(run(project)).toEqual(success("old\n"));
    expect(project.stored).toHaveLength(1);
    project.write(change);
    expect(run(project)).toEqual(success("new\n"));
  });

  test("an edit that keeps a file's size and time", () => {
    const project = new CachedProject();
    for (const word of ["old", "new"]) {
      project.write({ "main.wren": `System.print("${word}")` });
      utimesSync(project.path("main.wren"), 1e9, 1e9);
      expect(run(project)).toEqual(success(`${word}\n`));
    }
  });

  test("an edit of foreign code in TypeScript", () => {
    const project = new CachedProject({ "main.wren": asks("./kit"), "kit.wren": FOREIGN });
    for (const word of ["old", "old", "new"]) {
      project.write({ "kit.foreign.ts": exporting(`word: string = "${word}"`) });
      expect(run(project)).toEqual(success(`${word}\n`));
    }
  });

  test("a link that leads elsewhere", () => {
    const files = { "main.wren": asks("kit"), "old/kit.wren": says("old"), "new/kit.wren": says("new") };
    const project = new CachedProject({ ...files, "node_modules/.keep": "" });
    for (const word of ["old", "new"]) {
      rmSync(project.path("node_modules/kit"), { force: true });
      symlinkSync(project.path(word), project.path("node_modules/kit"), "junction");
      expect(run(project)).toEqual(success(`${word}\n`));
    }
  });

  test("its own flags", () => {
    const project = new CachedProject({ "main.wren": "System.print({3: 0, 1: 0, 2: 0}.keys.toList)\nassert(false)" });
    const uncached = { env: { ...process.env, WREN2JS_CACHE: "" } };
    const results = [[], ["--exact"], ["--assert", "off"], ["--no-extensions"]].map((flags) => {
      const result = project.wren2js([...flags, "main.wren"]);
      expect(result).toEqual(project.wren2js([...flags, "main.wren"], uncached));
      return JSON.stringify(result);
    });
    expect(new Set(results).size).toBe(4);
  });

  test("another version of the compiler", () => {
    const project = new CachedProject({ "main.wren": "System.print(1)" });
    for (const folder of ["bin", "dist/fast-start"])
      cpSync(join(ROOT, folder), project.path(folder), { recursive: true });
    project.node(["bin/wren2js.js", "main.wren"]);
    const code = readFileSync(project.path("dist/fast-start/run.cjs"), "latin1");
    project.write({ "dist/fast-start/run.cjs": `${code.slice(0, -1)}x` });
    expect(project.node(["bin/wren2js.js", "main.wren"])).toEqual(success("1\n"));
    expect(project.stored).toHaveLength(2);
  });

  test.skipIf(process.platform === "win32")("all of an entry that is a pipe", () => {
    const project = new CachedProject();
    for (const word of ["old", "new"]) {
      const line = `echo 'System.print("${word}")' | "${process.execPath}" "${BIN}" /dev/stdin`;
      expect(project.exec("sh", ["-c", line])).toEqual(success(`${word}\n`));
    }
  });
});

describe("files that change as it runs", () => {
  const WRITE =
    'import "io" for File\nimport "os" for Process\nimport "meta" for Meta\nvar word = Process.arguments[0]';

  test("do not change a method that is compiled late", () => {
    const main = `${WRITE}
import "./kit" for Kit
if (word == "edit") {
  File.create("kit.wren") {|file| file.writeBytes("broken;") }
  System.print(Kit.word)
}`;
    const project = new CachedProject({ "main.wren": main, "kit.wren": says("old") });
    expect(run(project, "wait")).toEqual(success(""));
    expect(run(project, "edit")).toEqual(success("old\n"));
    expect(run(project, "wait").stderr).toContain("Could not compile module './kit'");
  });

  test("are read by evaluated code as they then are", () => {
    const main = `${WRITE}
File.create("made.wren") {|file| file.writeBytes("System.print(\\"%(word)\\")") }
Meta.eval("import \\"./made\\"")`;
    const project = new CachedProject({ "main.wren": main });
    expect(run(project, "old")).toEqual(success("old\n"));
    expect(run(project, "new")).toEqual(success("new\n"));
    const { state } = project;
    expect(run(project, "new")).toEqual(success("new\n"));
    expect(project.state).toEqual(state);
  });
});

describe("evaluated code", () => {
  const EVALUATES = 'import "os" for Process\nimport "meta" for Meta\nfor (code in Process.arguments) Meta.eval(code)';

  test("is kept only for the variables that its module then had", () => {
    const project = new CachedProject({ "main.wren": EVALUATES });
    expect(run(project, "var a = 1", "System.print(a)")).toEqual(success("1\n"));
    expect(run(project, "var a = 2", "System.print(a)")).toEqual(success("2\n"));
    expect(run(project, "System.print(a)").stderr).toContain("Could not compile source code.");
    expect(run(project, "var a = 1", "var a = 1").stderr).toContain("Could not compile source code.");
  });

  test("is not kept without end", () => {
    const project = new CachedProject({ "main.wren": EVALUATES });
    run(project, ...Array.from({ length: 1000 }, (_, index) => `//${index}`));
    const { state } = project;
    expect(run(project, "System.print(7)")).toEqual(success("7\n"));
    expect(project.state).toEqual(state);
  });
});

describe("what is kept", () => {
  test.each([
    ["is cut short", (bytes) => bytes.subarray(0, -100)],
    ["is empty", () => ""],
    ["has a block of zeros", (bytes) => bytes.fill(0, bytes.length - 600, bytes.length - 100)],
  ])("is written again if it %s", (_, damage) => {
    const project = new CachedProject({ "main.wren": WAYS });
    run(project, "a");
    const [path] = project.stored;
    writeFileSync(path, damage(readFileSync(path)));
    const { state } = project;
    expect(run(project, "a")).toEqual(success("a\n"));
    expect(project.state).not.toEqual(state);
  });

  test("is not taken for another program's", () => {
    const project = new CachedProject({ "main.wren": "System.print(1)", "other.wren": "System.print(2)" });
    run(project);
    const [own] = project.stored;
    project.wren2js(["other.wren"]);
    copyFileSync(
      project.stored.find((path) => path !== own),
      own,
    );
    expect(run(project)).toEqual(success("1\n"));
  });

  test("gets new bytecode once, under other flags of V8's", () => {
    const project = new CachedProject({ "main.wren": WAYS });
    run(project, "a");
    const [path] = project.stored;
    const { ino } = statSync(path);
    const runFlagged = () => project.node(["--no-use-osr", BIN, "main.wren", "a"]);
    expect(runFlagged()).toEqual(success("a\n"));
    expect(statSync(path).ino).not.toBe(ino);
    const { state } = project;
    expect(runFlagged()).toEqual(success("a\n"));
    expect(project.state).toEqual(state);
  });

  test("survives runs at the same time", async () => {
    const project = new CachedProject({ "main.wren": WAYS });
    const options = { cwd: project.folder, env: project.env };
    const start = async (way) => (await promisify(execFile)(process.execPath, [BIN, "main.wren", way], options)).stdout;
    expect((await Promise.all([..."ababab"].map(start))).join("")).toBe("a\nb\n".repeat(3));
    expect(project.stored).toHaveLength(1);
    expect(run(project, "b", "a")).toEqual(success("b\na\n"));
  });

  // Root can write anywhere.
  test.skipIf(process.getuid?.() === 0)("serves from a folder that cannot be written", () => {
    const project = new CachedProject({ "main.wren": WAYS });
    run(project, "a");
    chmodSync(project.path("cache"), 0o500);
    const result = run(project, "a", "b");
    chmodSync(project.path("cache"), 0o700);
    expect(result).toEqual(success("a\nb\n"));
  });

  test("is all of a program that runs for long, though only a signal ends it", async () => {
    const main = `import "timer" for Timer\n${WAYS}\nif (Process.arguments.isEmpty) Timer.sleep(1e6)`;
    const project = new CachedProject({ "main.wren": main });
    const child = spawn(process.execPath, [BIN, "main.wren"], { cwd: project.folder, env: project.env });
    try {
      // Only the code of the last method has this name.
      await vi.waitFor(() => expect(readFileSync(project.stored[0], "latin1")).toContain("deep_1: "), 60_000);
    } finally {
      child.kill();
      await once(child, "exit");
    }
    expect(run(project, "b", "a")).toEqual(success("b\na\n"));
  });
});

test("V8's optimiser is held back only while a large program is compiled, and its bytecode stays good", () => {
  const project = new CachedProject({
    "main.wren": `class Host {\n  foreign static isOptimised\n}\nSystem.print(Host.isOptimised)\n//${"-".repeat(20_000)}`,
    "main.foreign.mjs": `const add = (a, b) => a + b;
const optimises = (0, eval)(\`(f) => {
  %PrepareFunctionForOptimization(f); f(1, 2); %OptimizeFunctionOnNextCall(f); f(1, 2);
  return %ActiveTierIsTurbofan(f);
}\`);
export class Host { static isOptimised = optimises(add); }`,
  });
  const start = () => project.node(["--allow-natives-syntax", BIN, "main.wren"]);
  expect(start()).toEqual(success("true\n"));
  const { state } = project;
  expect(start()).toEqual(success("true\n"));
  expect(project.state).toEqual(state);
});
