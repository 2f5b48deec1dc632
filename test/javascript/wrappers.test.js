import assert from "node:assert";
import { inspect } from "node:util";
import { beforeAll, expect, test } from "vitest";
import { run } from "../../dist/src/index.js";

const SOURCE = `import "random" for Random
class Point {
  construct new(x) { _x = x }
  x=(value) { _x = value }
  link() { _x = [this] }
}
class Twin {
  construct new(x) { _x = x }
}
class Point3 is Point {
  construct new(x, z) {
    super(x)
    _x = z
  }
}
class Make {
  static range(to) { 0..to }
  static entry(value) { MapEntry.new("key", value) }
  static random(seed) { Random.new(seed) }
  static local() {
    class Local is Point {
      construct new(y) { _y = y }
    }
    return Local
  }
}
class Odd {
  construct new() {}
  size_0 { "getter" }
  size() { "method" }
  size_0=(value) { value }
  area(a) { "area" }
  area_1() { "area_1" }
}`;

let wren;
beforeAll(async () => {
  wren = (await run(SOURCE)).variables;
});

const COMPARISONS = [(left, right) => expect(left).toEqual(right), assert.deepStrictEqual];

function expectEqual(left, right) {
  for (const compare of COMPARISONS) compare(left, right);
}

function expectDifferent(left, right) {
  for (const compare of COMPARISONS) expect(() => compare(left, right)).toThrow();
}

test("objects are equal when their classes and fields are", () => {
  const { Point, Point3, Make } = wren;
  const Local = Make.local();
  const makers = [
    (value) => Point.new(value),
    (value) => Point.new([new Map([["inner", Point.new(value)]])]),
    (value) => Point3.new(value, 0),
    (value) => Point3.new(0, value),
    (value) => Local.new(value),
    (value) => Make.range(value),
    (value) => Make.entry(value),
  ];
  for (const make of makers) {
    expectEqual(make(1), make(1));
    expectDifferent(make(1), make(2));
  }
  expectDifferent(Point.new(1), wren.Twin.new(1));
});

test("an object with state that Wren cannot see equals only itself", () => {
  expectDifferent(wren.Make.random(1), wren.Make.random(2));
  expectDifferent(wren.Make.local(), wren.Make.local());
});

test("a comparison sees the present state, and ends on a cycle", () => {
  const [left, right] = [wren.Point.new(1), wren.Point.new(1)];
  expectEqual(left, right);
  right.x = 2;
  expectDifferent(left, right);
  left.link();
  right.link();
  expectEqual(left, right);
});

test("console.log shows the fields, and JSON does not", () => {
  const { Point, Point3 } = wren;
  const cyclic = Point.new(0);
  cyclic.link();
  expect(
    [Point.new("é"), Point3.new(1, Point.new(null)), Point, cyclic].map((value) => inspect(value, { depth: null })),
  ).toEqual([
    "Point { _x: 'é' }",
    "Point3 { _x: 1, '_x$': Point { _x: null } }",
    "[class Point]",
    "<ref *1> Point { _x: [ [Circular *1] ] }",
  ]);
  expect(JSON.stringify([cyclic])).toBe("[{}]");
});

test("code that walks or copies an object by its keys finds none", () => {
  const point = wren.Point.new(() => {});
  expect([Object.keys(point), structuredClone(point)]).toEqual([[], {}]);
  expect(Object.assign(point, wren.Point.new(2))).toBe(point);
});

test("fields cannot be changed through the copy", () => {
  const point = wren.Point.new(1);
  point.$fields._x = 2;
  expect({ ...point.$fields }).toEqual({ _x: 1 });
});

test("a member may be named as another is mangled", () => {
  const odd = wren.Odd.new();
  expect([odd.size(), odd.size_0(), odd.$get_size_0(), odd.$set_size_0_1(3)]).toEqual([
    "method",
    "method",
    "getter",
    3,
  ]);
  expect([odd.area_1(), odd.area_1(0)]).toEqual(["area_1", "area"]);
});
