import { describe, expect, test } from "vitest";
import { createVm, WrenError } from "../../dist/src/index.js";
import { failureOf, openVm, TIMER } from "../support/vm.js";

const limits = { milliseconds: 30 };
const TOO_LONG = { message: "The script ran for more than 30 ms.", limit: "milliseconds" };

/** Each level calls the next twice, with no loop and no recursion. */
const doubling = Array.from({ length: 60 }, (_, level) => `  static m${level} { m${level + 1} + m${level + 1} }`);

const RUNAWAYS = {
  "a loop": "while (true) {}",
  "a loop that continues": "for (i in 1..1e15) continue",
  "a loop in a fiber that yields": "var f = Fiber.new {\n  while (true) Fiber.yield()\n}\nwhile (true) f.call()",
  recursion: "class A {\n  static f(n) { n < 2 ? n : f(n - 1) + f(n - 2) }\n}\nA.f(99)",
  "calls alone": `class A {\n${doubling.join("\n")}\n  static m60 { 1 }\n}\nA.m0`,
  transfers: "var F = Fn.new { Fiber.new(F).transfer() }\nF.call()",
  "Sequence.count": "(1..1e15).count",
  "Sequence.each": "(1..1e15).each {|n| n }",
  "a lazy sequence": "(1..1e15).where {|n| false }.isEmpty",
  "Sequence.skip": "(1..1e15).skip(1e14).isEmpty",
  "List.sort": "(1..1e5).toList.sort {|a, b| a < b }",
  "List.toString": "var l = []\nfor (i in 1..60) l = [l, l]\nl.toString",
  "Map.toString": "var m = {}\nfor (i in 1..60) m = { 1: m, 2: m }\nm.toString",
  "System.writeAll": 'System.writeAll((1..1e15).map {|n| "" })',
  "Random.shuffle":
    'import "random" for Random\nclass L {\n  static count { 1e15 }\n  static [i] { 0 }\n  static [i]=(v) {}\n}\n' +
    "Random.new(1).shuffle(L)",
  Scheduler: `${TIMER}import "scheduler" for Scheduler\nvar F = Fn.new { Scheduler.add(F) }\nF.call()\nTimer.sleep(0)`,
  "evaluated code": 'import "meta" for Meta\nMeta.eval("while (true) {}")',
  "code after a sleep": `${TIMER}Timer.sleep(1)\nwhile (true) {}`,
};

describe("limits.milliseconds", () => {
  test.each(Object.entries(RUNAWAYS))("stops %s, in the main module and in an import", async (_, source) => {
    const vm = openVm({ limits, modules: { "./mod": source } });
    for (const run of [source, 'import "./mod"']) expect(await failureOf(vm.run(run))).toMatchObject(TOO_LONG);
    expect(await vm.evaluate("[3, 1, 2].sort().join()")).toBe("123");
  });

  test("stops a call from JavaScript, with its trace", async () => {
    const vm = openVm({ limits });
    await vm.run("class Mod {\n  static spin() {\n    while (true) {}\n  }\n}\nvar update = Fn.new { Mod.spin() }");
    const error = await failureOf((async () => vm.get("update")())());
    expect(error).toBeInstanceOf(WrenError);
    expect(error.wrenStack).toMatchObject([{ name: "spin()", line: 3, column: 5 }, { line: 6 }]);
  });

  test.each([
    ["directly", "Fiber.new { Spin.call() }.try()"],
    ["at any depth", "Fiber.new { Fiber.new { Spin.call() }.try() }.try()"],
    ["through its host", "Fiber.new { Host.pass(Spin) }.try()"],
    ["through a host that swallows it", "Fiber.new { Host.swallow(Spin) }.try()\nSpin.call()"],
  ])("cannot be caught %s", async (_, source) => {
    const swallow = (spin) => void expect(spin).toThrow(TOO_LONG.message);
    const vm = openVm({ limits, foreign: { "./main": { Host: { pass: (spin) => spin(), swallow } } } });
    await vm.run("class Host {\n  foreign static pass(fn)\n  foreign static swallow(fn)\n}");
    await vm.run("var Spin = Fn.new {\n  while (true) {}\n}\nvar caught = false");
    expect(await failureOf(vm.run(`${source}\ncaught = true`))).toMatchObject(TOO_LONG);
    expect(vm.get("caught")).toBe(false);
  });

  test.each([
    ["of its host", "Host.slow()"],
    ["of the compiler", 'Meta.compile("var a%(turns) = 1\\n" + "turns.abs\\n" * 500)'],
    ["on a large list", "Large.indexOf(1)"],
    ["that makes a large list", "List.filled(4e6, 0)"],
  ])("is not outrun by slow calls %s, which follow fast ones", async (_, call) => {
    const slow = () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    const vm = openVm({ limits, foreign: { "./main": { Host: { slow } } } });
    await vm.run('import "meta" for Meta');
    await vm.run("class Host {\n  foreign static slow()\n}\nvar turns = 0\nvar Large").catch(() => {});
    await vm.run("Large = List.filled(4e6, 0)").catch(() => {});
    await failureOf(vm.run(`for (i in 1..2e4) {}\nwhile (true) {\n  ${call}\n  turns = turns + 1\n}`));
    expect(vm.get("turns")).toBeLessThan(100);
  });

  test("starts again after each wait, and leaves out the loading of modules", async () => {
    const modules = (name) => {
      if (name === "./slow") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
      return name === "./slow" ? "var Ready = (1..1e4).count" : undefined;
    };
    const vm = openVm({ limits: { milliseconds: 300 }, modules });
    await vm.run(`${TIMER}import "./slow" for Ready\nTimer.sleep(400)\nReady = Ready + (1..1e4).count`);
    expect(vm.get("Ready")).toBe(2e4);
  });

  test("lets the event loop turn, while a script waits only for settled promises", async () => {
    const vm = openVm({ limits: { milliseconds: 200 }, foreign: { "./main": { Host: { now: async () => 1 } } } });
    setTimeout(() => vm.dispose(), 1);
    const ending = vm.run("class Host {\n  foreign static now()\n}\nwhile (true) Host.now()");
    await expect(ending).rejects.toThrow("The VM has been disposed of.");
  });

  test("drops the fibers that the runaway had scheduled", async () => {
    const vm = openVm({ limits });
    await failureOf(
      vm.run(`${TIMER}import "scheduler" for Scheduler\nwhile (true) Scheduler.add { Fiber.abort("Left.") }`),
    );
    await expect(vm.run("Timer.sleep(0)")).resolves.toBeUndefined();
  });

  test("is a VM's own", async () => {
    const free = openVm();
    await free.run("var count = Fn.new { (1..1e5).count }");
    await failureOf(openVm({ limits }).run("while (true) {}"));
    expect(free.get("count")()).toBe(1e5);
  });
});

describe("limits.depth", () => {
  const DOWN = "class A {\n  static down(n) { n == 1 ? 1 : 1 + down(n - 1) }\n}";

  test.each([50, 20_000])("allows %i calls, and no more", async (depth) => {
    const vm = openVm({ limits: { depth } });
    await vm.run(DOWN);
    expect(await failureOf(vm.evaluate(`A.down(${depth + 1})`))).toMatchObject({ limit: "depth" });
    expect(await vm.evaluate(`A.down(${depth}) + A.down(${depth})`)).toBe(2 * depth);
    expect(await vm.evaluate("Fiber.new { A.down(0) }.try()")).toBe("Stack overflow.");
  });

  test.each([
    ["fibers", "var F = Fn.new { Fiber.new(F).call() }\nF.call()"],
    ["the core library", "var list = []\nlist.add(list)\nlist.toString"],
    ["evaluated code", 'import "meta" for Meta\nMeta.eval("var F = Fn.new { F.call() }\nF.call()")'],
  ])("bounds recursion through %s", async (_, source) => {
    await expect(openVm({ limits: { depth: 100 } }).run(source)).rejects.toThrow("Stack overflow.");
  });

  test("does not count a fiber's earlier callers", async () => {
    const vm = openVm({ limits: { depth: 20 } });
    await vm.run(`var Next
var Relay = Fn.new {
  Fiber.yield()
  Next = Fiber.new(Relay)
  Next.call()
}
Next = Fiber.new(Relay)
for (i in 1..100) Next.call()`);
    expect(await vm.evaluate("Next.isDone")).toBe(false);
  });
});

test.each(["List.filled(1e5, 0)", "Large.toList", "Large[0..-1]", '"ab" * 1e5'])(
  "limits.bulkMegabytes stops a loop over %s, in each stretch anew",
  async (making) => {
    const vm = openVm({ limits: { bulkMegabytes: 10 } });
    await vm.run("var Large = [0] * 1e5");
    expect(await failureOf(vm.run(`while (true) Fiber.new { ${making} }.try()`))).toMatchObject({
      limit: "bulkMegabytes",
    });
    await vm.run(`${TIMER}for (i in 1..60) {\n  ${making}\n  Timer.sleep(0)\n}`);
  },
);

test("a limit that is no number, or is misspelt, is an error", () => {
  expect(() => createVm({ limits: { milliseconds: "50" } })).toThrow("'limits.milliseconds' must be a number above 0.");
  expect(() => createVm({ limits: { ms: 50 } })).toThrow("There is no limit 'ms'.");
});
