// What a JavaScript value answers, through the API. `js-imports.test.js` has the other ways to run.
import { describe, expect, test } from "vitest";
import { run } from "../../dist/src/index.js";

/** Runs a program in which `host` is a JavaScript object, and gives what it prints. */
async function printed(source, host = {}, options = {}) {
  let output = "";
  const head = 'import "js" for Js\nclass Host { foreign static value }\nvar host = Host.value\n';
  const foreign = { "./main": { Host: { value: host } } };
  await run(head + source, { js: true, foreign, write: (text) => (output += text), ...options });
  return output.trimEnd().split("\n");
}
const shown = async (expression, host) => (await printed(`System.print(${expression})`, host))[0];
const errorOf = (expression, host) => shown(`Fiber.new { ${expression} }.try()`, host);

class Point {
  constructor(x) {
    this.x = x;
  }
  plus(other) {
    return new Point(this.x + other.x);
  }
}
const HOST = {
  Point,
  text: "né",
  event: { type: "click" },
  bare: Object.create(null),
  items: [1, [2]],
  set: new Set(["a", "b"]),
  symbol: Symbol.iterator,
  show: (...args) => JSON.stringify(args),
  kind: (value) => Object.prototype.toString.call(value),
  same: (left, right) => left === right,
  echo: (value) => value,
  for(value) {
    return this.text + value;
  },
};

describe("sends", () => {
  test.each([
    ["[host.text, host.text.bytes.count, host.missing, host.items]", "[né, 3, null, [1, [2]]]"],
    ['[host["text"], host["for"]("e"), Js.send(host, "for", ["s"])]', "[né, née, nés]"],
    ["[host.event.type, host.bare.type, host.bare]", "[click, JavaScriptObject, [object Object]]"],
    ["host.Point.new(1).plus(host.Point.new(2)).x", "3"],
    ["[host.echo.call(1), host.echo.name, host.echo is Fn, [1, 2].map(host.echo).toList]", "[1, echo, true, [1, 2]]"],
    ["host.show(1, 2, 3, 4, 5, null, true)", "[1,2,3,4,5,null,true]"],
    ['host.show(1, from: "é", to: [2])', '[1,{"from":"é","to":[2]}]'],
    ["host.show(size: 1) { 2 }", '[{"size":1},null]'],
    ['host.show({"é": {"__proto__": 1}}, {})', '[{"é":{"__proto__":1}},{}]'],
    [
      '[host.kind({1: 2}), host.kind(Js.map({"a": 1})), host.kind(Js.undefined)]',
      "[[object Map], [object Map], [object Undefined]]",
    ],
    ["[host.event == host.event, host.event != host.bare, host.symbol == host.symbol]", "[true, true, true]"],
    ["[Object.same(host, host), [1, host].indexOf(host), {(host): 1}[host.echo(host)]]", "[true, 1, 1]"],
    [
      "[Js.typeof(host), Js.typeof(host.echo), Js.typeof(host.symbol), Js.typeof(1)]",
      "[object, function, symbol, number]",
    ],
    [
      '[Js.toMap(host.event), Js.toList(host.set), Js.has(host, "set"), Js.global("nothing")]',
      "[{type: click}, [a, b], true, null]",
    ],
    ["[].addAll(host.set) && host.set.size", "2"],
  ])("%s", async (expression, expected) => expect(await shown(expression, HOST)).toBe(expected));

  test("setters write, and give the value", async () => {
    const host = { old: 1 };
    const source = 'System.print([host.a = "é", host["b"] = [1]])\nhost.c = (x: 1)\nJs.delete(host, "old")';
    expect(await printed(source, host)).toEqual(["[é, [1]]"]);
    expect(host).toEqual({ a: "é", b: [1], c: { x: 1 } });
  });

  test("`is` is instanceof, for any left side", async () => {
    const source = `
      import "js" for Array, Object as Any
      var Point = host.Point
      System.print([Point.new(1) is Point, host is Point, null is Point, 1 is Any, [] is Array, host is List, Point is Any])`;
    expect(await printed(source, HOST)).toEqual(["[true, false, false, false, true, false, true]"]);
  });

  test("`for` is lazy, and nests", async () => {
    function* counting() {
      for (let next = 0; ; next++) yield next;
    }
    const source = `
      for (n in host.counting()) {
        if (n == 2) break
        for (letter in host.set) System.write("%(n)%(letter) ")
      }`;
    expect(await printed(source, { ...HOST, counting })).toEqual(["0a 0b 1a 1b"]);
  });

  test("typed arrays are shared", async () => {
    const host = { bytes: new Uint8Array(2), big: new BigInt64Array(1) };
    const source = `
      host.bytes[0] = 257
      host.big[0] = -5
      for (byte in host.bytes) System.write(byte)
      System.print([host.bytes[2], host.bytes["length"], host.big[0]])`;
    expect(await printed(source, host)).toEqual(["10[null, 2, -5]"]);
    expect([host.bytes[0], host.big[0]]).toEqual([1, -5n]);
  });

  test("an array or a Map stays live on request, and when Wren constructs it", async () => {
    const host = { items: [1], echo: HOST.echo };
    const source = `
      import "js" for Map as JsMap
      var copy = host.items
      copy.add(0)
      Js.live(host, "items").push(2)
      var map = JsMap.new()
      host.echo(map).set("a", 1)
      System.print([map.size, Js.toMap(map), Js.array([1, 2]).length, host.echo([1]).count])`;
    expect(await printed(source, host)).toEqual(["[1, {a: 1}, 2, 1]"]);
    expect(host.items).toEqual([1, 2]);
  });

  test("one name gives each kind of result in turn", async () => {
    const source = `
      class Own {}
      for (value in [host, host, Own, [1], "a", "é", "a", null, host.set, true]) System.write(host.echo(value).type == value.type)`;
    expect(await printed(source, HOST)).toEqual(["true".repeat(10)]);
  });

  test("evaluated code can test a class, and change an array", async () => {
    const source = `
      import "meta" for Meta
      Meta.eval("host.items.add(host.origin is host.Point)")`;
    const host = { Point, origin: new Point(0), items: [] };
    await printed(source, host);
    expect(host.items).toEqual([true]);
  });

  test("evaluated code sends names that no module has", async () => {
    const source = 'import "meta" for Meta\nMeta.eval("host.late = host.report(1, with: host.Maker.new(2).x)")';
    const host = { report: HOST.show, Maker: Point };
    await printed(source, host);
    expect(host.late).toBe('[1,{"with":2}]');
  });
});

describe("errors", () => {
  const throwing = (thrown) => ({
    go() {
      throw thrown;
    },
  });
  test.each([
    ["host.shwo(1)", HOST, "JavaScript's Object has no method 'shwo(_)'."],
    ["host.set.size()", HOST, "JavaScript's Set has no method 'size()'."],
    ["host + 1", HOST, "JavaScriptObject does not implement '+(_)'."],
    ["[].addAll(host)", HOST, "JavaScript's Object has no method '[Symbol.iterator]()'."],
    ["host.go()", throwing(new TypeError("né")), "né"],
    ["host.go()", throwing(new RangeError("Invalid array length")), "Invalid array length"],
    ["host.go()", throwing([1]), "[1]"],
    ["host.fixed = 1", Object.freeze({}), "Cannot add property fixed, object is not extensible"],
  ])("%s", async (expression, host, expected) => expect(await errorOf(expression, host)).toBe(expected));

  test("a missing global", async () => {
    await expect(printed('import "js" for JSNO')).rejects.toThrow("Could not find a JavaScript global named 'JSNO'.");
  });
});

describe("waiting", () => {
  const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));

  test("Js.await suspends only its fiber", async () => {
    const source = `
      import "scheduler" for Scheduler
      Scheduler.add { System.print("meanwhile") }
      System.print([Js.await(host.later("é")), Js.await(3)])
      System.print(Fiber.new { Js.await(host.fail()) }.try())`;
    const fail = () => Promise.reject(new Error("no"));
    expect(await printed(source, { later, fail })).toEqual(["meanwhile", "[é, 3]", "no"]);
  });

  test("a block keeps its identity, and gives a promise only if it waits", async () => {
    const host = { ...HOST, later };
    const source = `
      var block = Fn.new {|waits, error = null|
        if (waits) Js.await(host.later())
        if (error) Fiber.abort(error)
        return {"waited": waits}
      }
      host.block = block
      System.print([host.same(block, block), host.echo(block) == block])`;
    expect(await printed(source, host)).toEqual(["[true, true]"]);
    expect(host.block(false)).toEqual({ waited: false });
    expect(host.block()).toEqual({ waited: null });
    expect(() => host.block(false, "now")).toThrow("now");
    await expect(host.block(true)).resolves.toEqual({ waited: true });
    await expect(host.block(true, "later")).rejects.toMatchObject({ name: "WrenError", value: "later" });
  });

  test("a block can wait while the fiber that passed it goes on", async () => {
    const source = `
      var promise = host.apply { Js.await(host.later(1)) + 1 }
      System.print("first")
      System.print(Js.await(promise))`;
    expect(await printed(source, { later, apply: (block) => block() })).toEqual(["first", "2"]);
  });
});

describe("opting in", () => {
  test.each(['import "js" for JSON', 'import "js:node:os"', 'import "meta" for Meta\nMeta.eval("import \\"js\\"")'])(
    "the API refuses %s",
    async (source) => {
      await expect(run(source)).rejects.toThrow("only with 'js: true'");
      await run(source, { js: true });
    },
  );

  test("a refused ES module is never loaded", async () => {
    await expect(run('import "js:data:text/javascript,globalThis.wasLoaded=1"')).rejects.toThrow("js: true");
    expect(globalThis.wasLoaded).toBeUndefined();
  });

  test.each([
    ["with no import", "", { js: true }],
    ["after a refusal", 'Fiber.new {\n  import "js"\n}.try()\n', {}],
  ])("values stay opaque %s", async (_, head, options) => {
    expect(await shown("host.text", HOST)).toBe("né");
    const source = `${head}class Host { foreign static value }\nHost.value.text`;
    const foreign = { "./main": { Host: { value: HOST } } };
    await expect(run(source, { ...options, foreign })).rejects.toThrow("JavaScriptObject does not implement 'text'.");
  });

  test("foreign code still gets a Map, and a block that cannot wait", async () => {
    const source = `
      import "js" for Js
      class Host { foreign static take(map, block) }
      Host.take({"a": 1}) { Js.await(1) }`;
    const take = (map, block) => map instanceof Map && block();
    await expect(run(source, { js: true, foreign: { "./main": { Host: { take } } } })).rejects.toThrow("Cannot wait");
  });

  test("a module of the program's own may be called js", async () => {
    const { variables } = await run('import "js" for Own', { modules: { js: "var Own = 1" } });
    expect(variables.Own).toBe(1);
  });
});
