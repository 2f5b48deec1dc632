import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Project, ROOT, success } from "../support/command-line.js";

const DEEP =
  "class A {\n  static down(n) { n == 0 ? 0 : down(n - 1) + 1 }\n}\nSystem.print(Fiber.new { A.down(1000000) }.try())";

test("everything after the file belongs to the script", () => {
  const project = new Project({ "main.wren": 'import "os" for Process\nSystem.print(Process.arguments)' });
  expect(project.wren2js(["main.wren", "--help", "é"])).toEqual(success("[--help, é]\n"));
  expect(project.wren2js(["run", "--assert", "off", "main.wren", "-e"])).toEqual(success("[-e]\n"));
});

test("a program can come from an argument or from standard input", () => {
  const project = new Project({ "lib.wren": "var Answer = 42" });
  const code = 'import "./lib" for Answer\nSystem.print(Answer)';
  expect(project.wren2js(["run", "-e", code])).toEqual(success("42\n"));
  expect(project.wren2js(["run", "-"], { input: code })).toEqual(success("42\n"));
});

test("--version and --help", () => {
  const { version } = JSON.parse(readFileSync(`${ROOT}/package.json`));
  expect(new Project().wren2js(["--version"])).toEqual(success(`${version}\n`));
  expect(new Project().wren2js(["--help"]).stdout).toMatch(/build.*Examples:/s);
});

test.each([
  [["broken.wren"], 65, /^\[\.\/broken line 1\] Error at '=':.*\n {2}broken\.wren:1:5\n/],
  [["run", "--no-extensions", "-e", "1 |> Num"], 65, /pipe operator is a language extension/],
  [["aborts.wren"], 70, /^Stop\.\n\[\.\/aborts line 1\] in \(script\)\n$/],
  [["imports.wren"], 70, /Error at '='.*Could not compile module '\.\/broken'\.\n\[\.\/imports line 1\]/s],
  [["gone.wren"], 66, /Could not find file "gone.wren"/],
  [["check", "aborts.wren", "imports.wren"], 65, /broken\.wren:1:5/],
  [["run"], 64, /Name a file/],
  [["run", "--assert", "maybe", "aborts.wren"], 64, /assert/],
  [["run", "--stack-size", "0", "aborts.wren"], 64, /whole number/],
  [["build", "aborts.wren"], 64, /output/],
  [["--frobnicate"], 64, /frobnicate/],
])("%j exits with %i", (words, status, message) => {
  const files = {
    "broken.wren": "var = 1",
    "aborts.wren": 'Fiber.abort("Stop.")',
    "imports.wren": 'import "./broken"',
  };
  expect(new Project(files).wren2js(words)).toEqual({ status, stdout: "", stderr: expect.stringMatching(message) });
});

test("check runs nothing", () => {
  expect(new Project({ "main.wren": "System.print(1)" }).wren2js(["check", "main.wren"])).toEqual(success(""));
});

test("a million calls nest, with any --stack-size", () => {
  const project = new Project({ "deep.wren": DEEP });
  expect(project.wren2js(["deep.wren"])).toEqual(success("1000000\n"));
  expect(project.wren2js(["run", "--stack-size", "4", "deep.wren"])).toEqual(success("1000000\n"));
});

test("uncaught runaway recursion shows only Wren frames", () => {
  const project = new Project({ "main.wren": "var f\nf = Fn.new { f.call() + 1 }\nf.call()" });
  const { status, stderr } = project.wren2js(["run", "--stack-size", "16", "main.wren"]);
  expect(status).toBe(70);
  expect(stderr).toMatch(/^Stack overflow\.\n([^[].*\n)*(\[\.\/main line 2\] in new\(_\) block argument\n)+$/);
});

test("abandoned fibers are collected", () => {
  const source =
    "for (n in 1..400000) Fiber.new {|items| Fiber.yield() || items }.call(List.filled(200, n))\nSystem.print(1)";
  const project = new Project({ "main.wren": source });
  project.wren2js(["build", "main.wren", "--bundle", "-o", "main.mjs"]);
  expect(project.node(["--max-old-space-size=64", "main.mjs"])).toEqual(success("1\n"));
});

test("imports resolve from the importer, and then in the nearest wren_modules", () => {
  const project = new Project({
    "app/main.wren": 'import "kit" for Kit\nimport "kit/extra"\nimport "../top"\nSystem.print(Kit)',
    "top.wren": 'System.print("top")',
    "wren_modules/kit/kit.wren": 'var Kit = "kit"',
    "wren_modules/kit/extra.wren": 'System.print("extra")',
  });
  expect(project.wren2js(["app/main.wren"])).toEqual(success("extra\ntop\nkit\n"));
});

test("Meta can import a module that nothing else does", () => {
  const project = new Project({
    "main.wren": 'import "meta" for Meta\nMeta.eval("import \\"./late\\"")',
    "late.wren": "null.boom",
  });
  expect(project.wren2js(["main.wren"]).stderr).toMatch(/^Null does not implement 'boom'\.\n\[\.\/late line 1\]/);
});

describe("files as people save them", () => {
  const clean = 'var text = "é\nü"\nSystem.print(text.bytes.toList) // ñ\nSystem.print("""\n  raw\n  """)\n';
  const utf16 = Buffer.from(`\ufeff${clean}`, "utf16le");
  const printed = "[195, 169, 10, 195, 188]\n  raw\n";
  test.each([
    ["a byte-order mark", "main.wren", `\ufeff${clean}`],
    ["CRLF", "main.wren", clean.replaceAll("\n", "\r\n")],
    ["CR", "main.wren", clean.replaceAll("\n", "\r")],
    ["UTF-16LE", "main.wren", utf16],
    ["UTF-16BE", "main.wren", Buffer.from(utf16).swap16()],
    ["no final newline", "main.wren", clean.trimEnd()],
    ["a shebang", "script", `#!/usr/bin/env wren2js\n${clean}`],
    ["an awkward path", "my 'best' #1 100% é?/a b.spec.wren", clean],
  ])("%s", (_, name, content) => {
    const project = new Project({ [name]: content });
    expect(project.wren2js([name])).toEqual(success(printed));
    expect(project.wren2js(["build", name, "--bundle", "-o", "out #%é/main.mjs"])).toEqual(success(""));
    expect(project.node(["out #%é/main.mjs"])).toEqual(success(printed));
  });

  test("an empty file", () => {
    expect(new Project({ "main.wren": "" }).wren2js(["main.wren"])).toEqual(success(""));
  });

  test("bytes that are not UTF-8 pass through", () => {
    const project = new Project({ "main.wren": Buffer.from('// \xe9\nSystem.write("\xff\xe9\\0!")', "latin1") });
    expect(project.wren2js(["main.wren"], { encoding: "latin1" })).toEqual(success("\xff\xe9\0!"));
  });
});

test("a large program leaves V8's flags as it found them", () => {
  // The tag is a hash of the flags.
  const code = 'import "js:node:v8" for cachedDataVersionTag\nSystem.print(cachedDataVersionTag.call())\n';
  const project = new Project({ "small.wren": code, "large.wren": code + "// Nothing to see.\n".repeat(2000) });
  const small = project.wren2js(["small.wren"]);
  expect(small.stdout).toMatch(/^\d+\n$/);
  expect(project.wren2js(["large.wren"])).toEqual(small);
});
