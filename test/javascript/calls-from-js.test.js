// What JavaScript sees of a call into Wren: options objects, promises, errors and JSON.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { run } from "../../dist/src/index.js";
import { Project } from "../support/command-line.js";

const variablesOf = async (source) => (await run(source)).variables;

const MONEY = `
/// An amount, in cents. */
class Money {
  /// Makes one.
  /// It is in euros by default.
  construct new(cents: amount: Num, currency: code: String = "EUR") { _text = "%(amount) %(code)" }
  toString { _text }
  static of(value) { "positional" }
  static of(cents:) { "labelled" }
  static split(money, into:, block) { [money, into, block] }
  static round(places: count = 2) { count }
  static unit { "getter" }
  static unit(for_:) { "method" }
}`;

describe("an options object", () => {
  test("calls the method with just its labels, in any order", async () => {
    const { Money } = await variablesOf(MONEY);
    expect(`${Money.new({ currency: "£", cents: 5 })}`).toBe("5 £");
    expect(`${Money.new({ cents: 100, currency: undefined })}`).toBe("100 EUR");
    expect(Money.split(1, { into: [2] }, 3)).toEqual([1, [2], 3]);
    expect([Money.round({}), await Money.$async.round({ places: 0 })]).toEqual([2, 0]);
    expect(() => Money.new({ cent: 1 })).toThrow("does not implement 'new(_)'");
  });

  test("takes no name from a positional method or a getter", async () => {
    const { Money } = await variablesOf(MONEY);
    expect([Money.of({ cents: 1 }), Money.unit]).toEqual(["positional", "getter"]);
  });
});

test("declarations have doc comments, options objects and JavaScript subclasses", () => {
  const project = new Project({ "main.wren": `import "js" for EventTarget\n${MONEY}\nclass Bus is EventTarget {}` });
  project.wren2js(["build", "main.wren", "-o", "out", "--dts"]);
  const declarations = readFileSync(project.path("out/main.d.ts"), "utf8");
  expect(declarations).toContain("/** An amount, in cents. *\\/ */\ndeclare const Money$export");
  expect(declarations).toContain(
    '   * It is in euros by default.\n   */\n  "new"($options: { cents: number }): Money$;',
  );
  expect(declarations).toContain("split(money: any, $options: { into: any }, block: any): any;");
  expect(declarations).not.toMatch(/\b(of|unit)\(\$options/);
  expect(declarations).toContain("new (...args: any[]): any;");
});

test("$async settles when its call returns, though a fiber that it scheduled goes on", async () => {
  const { Job } = await variablesOf(`
    import "scheduler" for Scheduler
    import "timer" for Timer
    class Job {
      static start() {
        Scheduler.add {
          while (!__isStopped) Timer.sleep(1)
        }
        Timer.sleep(1)
        return "started"
      }
      static stop() { __isStopped = true }
      static hang() { Fiber.suspend() }
    }`);
  expect(await Job.$async.start()).toBe("started");
  Job.stop();
  await expect(Job.$async.hang()).rejects.toThrow("nothing is left to resume it");
});

test("Process.exit in a later call throws an Error with the code", async () => {
  const { quit } = await variablesOf('import "os" for Process\nvar quit = Fn.new { Process.exit(3) }');
  const error = await quit.$async().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Error);
  expect(error.exitCode).toBe(3);
  expect(quit).toThrow("The program called Process.exit(3).");
});

test("a WrenError for an object has its toString as the message", async () => {
  const source = 'class Fault {\n  construct new() {}\n  toString { "né" }\n}\nFiber.abort(Fault.new())';
  await expect(run(source)).rejects.toMatchObject({ message: "né", stack: expect.stringMatching(/^WrenError: né\n/) });
});

test("JSON.stringify writes a sequence, and what toJSON gives", async () => {
  const { values } = await variablesOf(`
    class Note {
      construct new() {}
      toJSON(key) { {"at": key, "tags": (1..2).map {|n| {n: n} }} }
    }
    var values = [Note.new(), "ab".bytes]`);
  expect(JSON.stringify(values)).toBe('[{"at":"0","tags":[{"1":1},{"2":2}]},[97,98]]');
});
