// `run`, a bundle, the loader and a plugin compile a program in different ways, and must agree on what it does.
import { describe, expect, test } from "vitest";
import { Project, success } from "../support/command-line.js";

const BUILD_WITH_PLUGIN = `import { build } from "esbuild";
import wren from "wren2js/esbuild";
await build({ entryPoints: ["app.mjs"], bundle: true, format: "esm", platform: "node", outfile: "out.mjs", plugins: [wren()] });
await import("./out.mjs");`;

const WAYS = {
  run: (project) => project.wren2js(["main.wren"]),
  bundle(project) {
    expect(project.wren2js(["build", "main.wren", "--bundle", "-o", "out.mjs"]).status).toBe(0);
    return project.node(["out.mjs"]);
  },
  loader: (project) => project.node(["--import", "wren2js/register", "app.mjs"]),
  plugin: (project) => project.node(["build.mjs"]),
};

const PROGRAMS = {
  "a module's body yields, transfers and waits through a hook": [
    {
      "hooks.wren": "var Hooks = []",
      "user.wren": 'import "./hooks" for Hooks\nvar Answers = []\nfor (hook in Hooks) Answers.add(hook.call())',
      "main.wren": `import "timer" for Timer
import "./hooks" for Hooks
var loader = Fiber.new {
  import "./user" for Answers
  return Answers
}
Hooks.add(Fn.new { Fiber.yield("asked") })
Hooks.add(Fn.new { Fiber.new { loader.transfer("back") }.transfer() })
Hooks.add(Fn.new { Timer.sleep(1) || "awake" })
System.print(loader.call())
System.print(loader.call("told"))`,
    },
    "asked\n[told, back, awake]\n",
  ],
  "a variable that changes is imported from a module that is running, and from one that aborted": [
    {
      "peek.wren": 'class Peek {\n  static level {\n    import "./tank" for Level\n    return Level\n  }\n}',
      "tank.wren": `import "./peek" for Peek
var Level = 1
while (Level < 50) Level = Level * 4
System.print(Peek.level)
Level = Level + 1
class Gauge {
  static limit { Limit }
}
class Leak is Bool {}
var Limit = 9`,
      "main.wren": `System.print(Fiber.new {
  import "./tank"
}.try())
import "./tank" for Level, Gauge
System.print([Level, Gauge.limit])`,
    },
    "64\nClass 'Leak' cannot inherit from built-in class 'Bool'.\n[65, null]\n",
  ],
  "Meta evaluates where it is sent to, and can import what has not run": [
    {
      "runner.wren": 'var where = "runner"\nvar ask = Fn.new {|meta| meta.compileExpression("where").call() }',
      "extra.wren": 'var Extra = "extra"',
      "main.wren": `import "meta" for Meta
import "./runner" for ask
var where = "main"
var never = Fn.new {
  import "./extra"
}
System.print(ask.call(Meta))
Meta.eval("import \\"./extra\\" for Extra\\nimport \\"timer\\" for Timer\\nTimer.sleep(1)\\nSystem.print([where, Extra])")`,
    },
    "runner\n[main, extra]\n",
  ],
  "a variable may be named then, or be read before a new Fn has declared it": [
    {
      "main.wren": `import "timer" for Timer
var then = Fn.new { System.print("called") }
class Eager {
  static new(block) { Later }
}
Fn = Eager
var first = Fn.new {}
var Later = 1
Timer.sleep(1)
System.print(first)`,
    },
    "null\n",
  ],
  "recursion goes deep through methods, constructors, operators, blocks, toString and the core library": [
    {
      "main.wren": `class Link {
  construct new(n) { _next = n == 0 ? null : Link.new(n - 1) }
  +(step) { _next ? (_next + step) + step : 0 }
  toString { _next ? "%(_next)" : "end" }
  static count(n) { n == 0 ? 0 : count(n - 1) + 1 }
}
var spare
spare = Fn.new {|n, step = 1| n == 0 ? 0 : spare.call(n - 1) + step }
var reduce
reduce = Fn.new {|n| n == 0 ? 0 : [n].reduce(1) {|one, k| reduce.call(k - 1, "ignored") + one } }
var chain = Link.new(100000)
System.print([Link.count(1000000), chain + 2, chain, spare.call(100000), reduce.call(100000)])`,
    },
    "[1000000, 200000, end, 100000, 100000]\n",
  ],
};

describe.each(Object.entries(PROGRAMS))("%s", (_, [files, output]) => {
  test.each(Object.keys(WAYS))("%s", (way) => {
    const project = new Project({ ...files, "app.mjs": 'import "./main.wren";', "build.mjs": BUILD_WITH_PLUGIN });
    expect(WAYS[way](project.link("esbuild"))).toEqual(success(output));
  });
});
