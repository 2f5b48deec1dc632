import { expect, test } from "vitest";
import * as api from "../../dist/src/index.js";
import { Project, success } from "../support/command-line.js";

const { compile, parse, run, WrenCompileError } = api;

test("the API is these names", () => {
  expect(Object.keys(api).sort()).toEqual([
    "WrenCompileError",
    "WrenError",
    "compile",
    "createVm",
    "formatDiagnostic",
    "parse",
    "run",
  ]);
});

test("parse gives a tree with spans, and what it could of a bad program", () => {
  const { ast, diagnostics } = parse("var a = 1 |> f\nvar = 2");
  expect(ast.body).toMatchObject([{ type: "Var", value: { type: "Pipe", start: 8, end: 14 } }]);
  expect(diagnostics).toMatchObject([{ line: 2, column: 5 }]);
});

test("what compile gives runs against the installed runtime", () => {
  const modules = { "./lib/word": 'var Word = "hi"' };
  const { files } = compile('import "./lib/word" for Word\nimport "os"\nimport "random"\nSystem.print(Word)', {
    modules,
  });
  const project = new Project({
    "package.json": '{ "type": "module" }',
    ...Object.fromEntries(files.map(({ path, code }) => [path, code])),
  });
  expect(project.link().node(["main.js"])).toEqual(success("hi\n"));
});

test("run uses the host's output, modules and arguments", async () => {
  const written = { out: "", errors: "" };
  const source =
    'import "kit" for Kit\nimport "io" for Stderr\nimport "os" for Process\nSystem.print(Kit)\nStderr.write(Process.arguments)\nProcess.exit(3)';
  const { exitCode } = await run(source, {
    modules: (name) => (name === "kit" ? 'var Kit = "é"' : null),
    args: ["a"],
    write: (text) => {
      written.out += text;
    },
    writeError: (text) => {
      written.errors += text;
    },
  });
  expect([exitCode, written]).toEqual([3, { out: "é\n", errors: "[a]" }]);
});

test("runs share no state, even while they take turns", async () => {
  const modules = { "./state": "class State {\n  static next { __n = (__n || 0) + 1 }\n}" };
  const source =
    'import "./state" for State\nimport "timer" for Timer\nvar seen = [State.next, Timer.sleep(2), State.next]\nList = null';
  const results = await Promise.all([run(source, { modules }), run(source, { modules })]);
  expect(results.map(({ variables }) => variables.seen)).toEqual([
    [1, null, 2],
    [1, null, 2],
  ]);
  expect((await run("var name = List.name")).variables.name).toBe("List");
});

test("bad input gets a clear error", async () => {
  await expect(run("var = 1")).rejects.toBeInstanceOf(WrenCompileError);
  await expect(run(42)).rejects.toThrow(/must be a string or a Uint8Array/);
  expect(() => compile("", { assert: "maybe" })).toThrow(/on, evaluate, off/);
});

test("loading and running changes no global and no built-in prototype", () => {
  const project = new Project({
    "main.mjs": `const holders = [globalThis, Error, Math, ...[Object, Function, Array, String, Number, Boolean, Map, Error].map((type) => type.prototype),
  Object.getPrototypeOf(function* () {}).prototype];
const snapshot = () => holders.flatMap((holder) => Reflect.ownKeys(holder).flatMap((key) => [key, Object.getOwnPropertyDescriptor(holder, key).value]));
// Node makes some of its own globals on first use.
void [performance, TextDecoder, TextEncoder];
const before = snapshot();
const { run } = await import("wren2js");
await run('import "meta"\\nimport "io"\\nSystem.write(1.sin && Fiber.new { Fiber.yield("") }.call())\\n1.nope').catch(() => {});
const after = snapshot();
console.log(after.length === before.length && after.every((value, index) => Object.is(value, before[index])));`,
  });
  expect(project.link().node(["main.mjs"])).toEqual(success("true\n"));
});
