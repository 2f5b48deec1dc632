import { getEventListeners } from "node:events";
import { describe, expect, test } from "vitest";
import { createVm, run, WrenCompileError, WrenError } from "../../dist/src/index.js";
import { Project, success } from "../support/command-line.js";
import { failureOf, openVm, TIMER } from "../support/vm.js";

describe("a VM keeps its state", () => {
  test("from one run to the next, and a variable is read as it is now", async () => {
    const vm = openVm();
    await vm.run("var Score = 1\nvar update = Fn.new {|step| Score = Score + step }");
    vm.get("update")(2);
    await vm.run("update.call(10)");
    expect([vm.get("Score"), await vm.evaluate("Score * 2")]).toEqual([13, 26]);
  });

  test("in any module", async () => {
    const vm = openVm({ modules: { "./mod": "var calls = 0\nvar tick = Fn.new { calls = calls + 1 }" } });
    expect(() => vm.get("calls", "./mod")).toThrow("No module named './mod' has been imported.");
    await vm.run('import "./mod"');
    vm.get("tick", "./mod")();
    expect(vm.get("calls", "./mod")).toBe(1);
    expect(() => vm.get("calls")).toThrow("Could not find a variable named 'calls' in module './main'.");
  });

  test("and a later run may declare a variable again", async () => {
    const vm = openVm();
    await vm.run("class Rule {\n  static bonus { 1 }\n}\nvar score = Fn.new { Rule.bonus }");
    await vm.run("class Rule {\n  static bonus { 2 }\n}");
    expect(vm.get("score")()).toBe(2);
    await expect(vm.run("var score\nvar score")).rejects.toThrow("Module variable is already defined.");
  });

  test("and runs start in the order in which they were asked for", async () => {
    const vm = openVm();
    const results = await Promise.all([vm.run("var a = [1]"), vm.run("a.add(2)"), vm.evaluate("a")]);
    expect(results[2]).toEqual([1, 2]);
  });

  test("and an expression may wait", async () => {
    const vm = openVm({ foreign: { "./main": { Net: { load: async (key) => `${key}!` } } } });
    await vm.run("class Net {\n  foreign static load(key)\n}");
    expect(await vm.evaluate('Net.load("é")')).toBe("é!");
  });
});

describe("a VM is closed", () => {
  const ways = {
    directly: (name) => `import "${name}"`,
    "from Meta": (name) => `import "meta" for Meta\nMeta.eval("import \\"${name}\\"")`,
    "from a module": () => 'import "./mod"',
  };
  test.each(["io", "os", "js", "js:node:path"].flatMap((name) => Object.keys(ways).map((way) => [name, way])))(
    "to %s, %s",
    async (name, way) => {
      const option = name.slice(0, 2);
      const modules = { "./mod": `import "${name}"` };
      await expect(openVm({ modules }).run(ways[way](name))).rejects.toThrow(`only with '${option}: true'.`);
      await expect(openVm({ modules, [option]: true }).run(ways[way](name))).resolves.toBeUndefined();
    },
  );

  test("but its host may supply a module of such a name", async () => {
    const vm = openVm({ modules: { io: 'var File = "ours"' } });
    await vm.run('import "io" for File');
    expect(vm.get("File")).toBe("ours");
  });

  test("so plain objects arrive as Maps, and others stay opaque", async () => {
    const vm = openVm();
    await vm.run('var show = Fn.new {|event| [event["at"]["x"], event["self"] == event, event["when"].type.name] }');
    const event = { at: { x: 1 }, when: new Date() };
    event.self = event;
    expect(vm.get("show")(event)).toEqual([1, true, "JavaScriptObject"]);
  });
});

describe("dispose", () => {
  test("rejects what is pending, and any later use", async () => {
    const vm = openVm({ foreign: { "./main": { Net: { hang: async () => new Promise(() => {}) } } } });
    await vm.run(`${TIMER}class Net {\n  foreign static hang()\n}\nvar nap = Fn.new { Timer.sleep(1e6) }`);
    const nap = vm.get("nap");
    const pending = [vm.run("Net.hang()"), vm.evaluate("nap.call()"), nap.$async()];
    await vm.evaluate("0");
    pending.push(vm.run("1"));
    vm.dispose();
    const errors = await Promise.all([...pending, vm.run("1")].map(failureOf));
    expect(errors.map(({ name }) => name)).toEqual(Array(5).fill("AbortError"));
    for (const use of [nap, () => vm.get("nap")]) expect(use).toThrow("The VM has been disposed of.");
  });

  test("happens when a signal aborts, and leaves no listener", async () => {
    const controller = new AbortController();
    const { signal } = controller;
    createVm({ signal }).dispose();
    expect(getEventListeners(signal, "abort")).toEqual([]);
    const vm = openVm({ signal, write: () => controller.abort("Enough.") });
    await expect(vm.run(`${TIMER}System.print(1)\nTimer.sleep(1e6)`)).rejects.toBe("Enough.");
    await expect(createVm({ signal }).run("1")).rejects.toBe("Enough.");
  });

  test("from within a call lets the script reach its host no more", async () => {
    const calls = [];
    const Host = { quit: () => vm.dispose(), note: () => calls.push("note") };
    const vm = openVm({ foreign: { "./main": { Host } } });
    await vm.run("class Host {\n  foreign static quit()\n  foreign static note()\n}");
    const ending = vm.run("Host.quit()\nwhile (true) Fiber.new { Host.note() }.try()");
    await expect(ending).rejects.toThrow("The VM has been disposed of.");
    expect(calls).toEqual([]);
  });

  test("lets the process end, while a script sleeps and another waits for input", () => {
    const project = new Project({
      "main.mjs": `import { spawn } from "node:child_process";
spawn(process.execPath, ["host.mjs"], { stdio: ["pipe", "inherit", "inherit"] });`,
      "host.mjs": `import { createVm } from "wren2js";
const vm = createVm({ io: true });
const report = ({ name }) => console.log(name);
vm.run('import "timer" for Timer\\nTimer.sleep(1e7)').catch(report);
vm.run('import "io" for Stdin\\nStdin.readLine()').catch(report);
setTimeout(() => vm.dispose(), 20);`,
    });
    expect(project.link().node(["main.mjs"], { timeout: 30_000 })).toEqual(success("AbortError\nAbortError\n"));
  });
});

describe("an error", () => {
  test("in the source has diagnostics with advice, and changes nothing", async () => {
    const vm = openVm();
    await vm.run("var total = 1");
    const error = await failureOf(vm.run("var fresh = 1\nSystem.print(totl)"));
    expect(error).toBeInstanceOf(WrenCompileError);
    expect(error.diagnostics).toMatchObject([{ line: 2, column: 14, hint: expect.stringContaining("total") }]);
    expect(() => vm.get("fresh")).toThrow(ReferenceError);
  });

  test("in an imported module has diagnostics, and the module can be mended", async () => {
    const modules = { "./mod": "var a = 1\nvar b = a +* 2" };
    const place = [{ module: "./mod", line: 2, column: 12 }];
    const vm = openVm({ modules });
    expect(await failureOf(vm.run('import "./mod"'))).toMatchObject({ name: "WrenCompileError", diagnostics: place });
    const once = run('import "./mod"', { modules, writeError() {} });
    expect(await failureOf(once)).toMatchObject({ name: "WrenError", diagnostics: place });
    modules["./mod"] = "var b = 2";
    await vm.run('import "./mod" for b');
    expect(vm.get("b")).toBe(2);
  });

  test("at run time has columns, and advice from the input that it happened in", async () => {
    const vm = openVm();
    await vm.run("var items = []\nvar keep = Fn.new {|item|\n  items.push(item)\n}");
    await vm.run("var other = 1\n\nother.abs");
    const error = await failureOf(vm.run("  keep.call(2)"));
    expect(error).toBeInstanceOf(WrenError);
    expect(error.hint).toContain("items.add(item)");
    expect(error.wrenStack.map(({ line, column }) => `${line}:${column}`)).toEqual(["3:9", "1:8"]);
  });

  test("in a call from JavaScript has advice too", async () => {
    const vm = openVm({ modules: { "./mod": "var size = Fn.new {|list| list.length }" } });
    await vm.run('import "./mod"');
    const error = await failureOf((async () => vm.get("size", "./mod")([]))());
    expect(error.hint).toContain("list.count");
  });

  test("that no call waits for goes to onError, or else to writeError", async () => {
    const source = `${TIMER}var late = Fiber.new {\n  Timer.sleep(1)\n  [].push(1)\n}\nvar go = Fn.new { late.transfer() }`;
    const heardBy = (option) =>
      new Promise((resolve) => {
        const vm = openVm({ [option]: resolve });
        vm.run(source).then(() => vm.get("go")());
      });
    expect(await heardBy("onError")).toBeInstanceOf(WrenError);
    expect(await heardBy("writeError")).toMatch(/^List does not implement 'push\(_\)'.\n.*add.*\n\[.\/main line 4\]/s);
  });
});

test("a fiber that outlives its call, and then aborts, does not bring the host down", async () => {
  const error = await new Promise((onError) => {
    const vm = openVm({ onError });
    vm.run(`${TIMER}import "scheduler" for Scheduler
var start = Fn.new {
  Scheduler.add {
    Timer.sleep(20)
    Fiber.abort("Late.")
  }
  Timer.sleep(0)
}`);
    vm.evaluate("start.call()");
  });
  expect(error.message).toBe("Late.");
});

test("Process.exit ends only the call", async () => {
  const vm = openVm({ os: true });
  const error = await failureOf(vm.run('import "os" for Process\nvar a = 1\nProcess.exit(3)'));
  expect([error.name, error.exitCode, await vm.evaluate("a")]).toEqual(["WrenExit", 3, 1]);
});

test("a named host supplies its modules, with their foreign code", async () => {
  const project = new Project({
    "wren-host.json": '{ "modules": "modules" }',
    "modules/dice.wren": "class Dice {\n  foreign static roll()\n}",
    "modules/dice.foreign.mjs": "export const Dice = { roll: () => 4 };",
  });
  const vm = openVm({ host: project.folder });
  const [, rolled] = await Promise.all([vm.run('import "dice" for Dice'), vm.evaluate("Dice.roll()")]);
  expect(rolled).toBe(4);
});

test("check gives errors and warnings, and runs nothing", async () => {
  const vm = openVm({ modules: { "./mod": '"a".toStrin' } });
  const found = await vm.check('import "./mod"\nimport "io"\nvar a = 1');
  expect(found.map(({ severity, module, line }) => `${severity} ${module} ${line}`).sort()).toEqual([
    "warning ./main 2",
    "warning ./mod 1",
  ]);
  expect(await vm.check("a")).toMatchObject([{ severity: "error" }]);
  await vm.run("var a = 1");
  expect(await vm.check("a")).toEqual([]);
});
