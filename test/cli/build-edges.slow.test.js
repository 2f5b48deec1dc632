import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Project, success } from "../support/command-line.js";

describe.each([
  ["a folder", ["-o", "out"]],
  ["a bundle", ["--bundle", "-o", "out/main.js"]],
])("in %s", (_, flags) => {
  test("--include holds modules for evaluated code, which run only when it imports them", () => {
    const project = new Project({
      "package.json": '{ "type": "module" }',
      "app/main.wren": `import "meta" for Meta
for (name in ["./levels/one", "kit", "npm-kit"]) {
  System.print(name)
  Meta.eval("import \\"%(name)\\"")
}`,
      "app/levels/one.wren": 'import "./shared"',
      "app/levels/shared.wren": "System.print(1)",
      "wren_modules/kit/kit.wren": "System.print(2)",
      "node_modules/npm-kit/package.json": '{ "name": "npm-kit" }',
      "node_modules/npm-kit/npm-kit.wren": "System.print(3)",
    });
    const files = ["app/levels/one.wren", "wren_modules/kit/kit.wren", "node_modules/npm-kit/npm-kit.wren"];
    const included = files.flatMap((file) => ["--include", file]);
    expect(project.wren2js(["build", ...included, "app/main.wren", ...flags])).toEqual(success(""));
    expect(project.node(["out/main.js"])).toEqual(success("./levels/one\n1\nkit\n2\nnpm-kit\n3\n"));
  });

  test.each([
    ["none", ""],
    ["c,a", "a,c"],
  ])("--exports %s limits the exports and their declarations", (names, expected) => {
    const project = new Project({
      "package.json": '{ "type": "module" }',
      "main.wren": "var a = 1\nvar b = 2\nvar c = 3",
      "app.js": 'console.log(Object.keys(await import("./out/main.js")).join());',
    });
    expect(project.wren2js(["build", "main.wren", "--exports", names, "--dts", ...flags])).toEqual(success(""));
    expect(project.node(["app.js"])).toEqual(success(`${expected}\n`));
    const declared = readFileSync(project.path("out/main.d.ts"), "utf8").matchAll(/ as (\w+)/g);
    expect([...declared].map(([, name]) => name).join()).toBe(expected);
  });
});

test.each([
  [["--exports", "totl"], 64, "'totl', which is no top-level variable of main.wren. Did you mean 'total'?"],
  [["--exports", "total,"], 64, "--exports needs names"],
  [["--include", "gone.wren"], 66, 'Could not find file "gone.wren".'],
  [["--include", "broken.wren"], 65, "[./broken line 1] Error"],
])("%j is refused", (flags, status, message) => {
  const project = new Project({ "main.wren": "var total", "broken.wren": "var = 1" });
  expect(project.wren2js(["build", "main.wren", "-o", "out", ...flags])).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
});
