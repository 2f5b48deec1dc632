// Maps against a model, in both of their orders.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import "../../dist/runtime/index.js";
import { WrenMap } from "../../dist/runtime/core/map-object.js";
import { WrenRange } from "../../dist/runtime/core/range.js";
import { ExactMap } from "../../dist/runtime/exact/exact-map.js";
import { Choices } from "../generator/choices.js";

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 4, numRuns: 1000 });

const anyKey = fc.oneof(
  fc.nat(40),
  fc.nat(9).map((n) => n << 20),
  fc.nat(20).map((n) => n * 2 ** 30.5),
  fc.nat(20).map((n) => "ab".repeat(n)),
  fc.constantFrom("a", "1", 0.5, -1, 2 ** 40, Infinity, NaN, true, undefined),
);

/** With few keys, a map stays too small to have an index. */
function stepsOf(...actions) {
  return fc.array(anyKey, { minLength: 1, maxLength: 80, size: "max" }).chain((keys) => {
    const step = fc.tuple(fc.constantFrom(...actions), fc.constantFrom(...keys));
    return fc.array(step, { maxLength: 500, size: "max" });
  });
}

function apply(map, model, [action, key], value) {
  const found = action === "remove" ? map.remove_1(key) : map.$index_1(key);
  if (!Object.is(found, model.get(key))) expect(found).toBe(model.get(key));
  if (action === "remove") model.delete(key);
  if (action === "set") model.set(key, map.$index_1_set_1(key, value));
}

function keysOf(map) {
  const keys = [];
  for (let at = map.iterate_1(undefined); at !== false; at = map.iterate_1(at)) keys.push(map.keyIteratorValue__1(at));
  return keys;
}

describe.each([
  ["a map", WrenMap, (keys) => keys],
  ["a map in the interpreter's order", ExactMap, (keys) => keys.map((key) => `${typeof key} ${key}`).sort()],
])("%s", (_, Kind, ordered) => {
  function expectSame(map, model) {
    expect([map.$get_count(), ordered(keysOf(map))]).toEqual([model.size, ordered([...model.keys()])]);
    expect(map.$get_keys().$get_toList().items).toEqual(keysOf(map));
  }

  test("agrees with JavaScript's", () => {
    check(fc.array(anyKey, { maxLength: 12 }), stepsOf("set", "set", "remove", "remove", "get"), (literal, steps) => {
      const pairs = literal.map((key, place) => [key, `value ${place}`]);
      const [map, model] = [new Kind(), new Map(pairs)];
      map.putAll(pairs.flat());
      for (const [place, step] of steps.entries()) apply(map, model, step, place);
      expectSame(map, model);
    });
  });

  test("agrees when it is large, and its integers are dense, sparse or leaving", () => {
    const choices = new Choices(1);
    const [map, model] = [new Kind(), new Map()];
    const values = [0, 7, -1, -0, 0.5, 2 ** 31, "text", undefined];
    for (const removals of [1, 9, 2]) {
      for (let step = 0; step < 250_000; step++) {
        const number = choices.below(125_000);
        const key = choices.pick([number, number, number, number * 9973, -number - 1, number + 0.5, `${number}`]);
        apply(map, model, [choices.below(10) < removals ? "remove" : "set", key], choices.pick(values));
      }
      for (const key of model.keys()) apply(map, model, [removals > 5 && choices.below(5) > 0 ? "remove" : "get", key]);
      expectSame(map, model);
    }
  });
});

test("loops see each entry that stays once, whatever else is added and removed", () => {
  check(stepsOf("set", "set", "set", "remove", "remove", "first", "second"), (steps) => {
    const [map, model] = [new WrenMap(), new Map()];
    const loops = {};
    // Each insertion has a value of its own, which tells a key that was put back from one that stayed.
    const advance = (name) => {
      loops[name] ??= { at: undefined, due: new Set(model.values()), seen: [] };
      const loop = loops[name];
      loop.at = map.iterate_1(loop.at);
      if (loop.at !== false) return loop.seen.push(map.valueIteratorValue__1(loop.at));
      const stayed = [...model.values()].filter((value) => loop.due.has(value));
      expect(loop.seen.filter((value) => stayed.includes(value))).toEqual(stayed);
      expect(new Set(loop.seen).size).toBe(loop.seen.length);
      delete loops[name];
    };
    for (const [place, [action, key]] of steps.entries()) {
      if (action === "first" || action === "second") advance(action);
      else if (action === "remove" || !model.has(key)) apply(map, model, [action, key], place);
    }
    for (const name of ["first", "second"]) while (loops[name]) advance(name);
  });
});

test("a loop over a map that has been emptied does not walk its gaps", () => {
  const map = new WrenMap();
  for (let key = 0; key < 100_000; key++) map.put(key + 0.5, key);
  for (let key = 1; key < 99_998; key++) map.remove_1(key + 0.5);
  expect([keysOf(map), map.slots.length]).toEqual([[0.5, 99_998.5, 99_999.5], 6]);
});

test("a table of names that is asked very often agrees as names come and go", () => {
  const choices = new Choices(3);
  const [map, model] = [new WrenMap(), new Map()];
  for (let step = 0; step < 100_000; step++) {
    const name = choices.pick([
      "",
      true,
      `n${choices.below(60)}`,
      `${choices.below(9)}${"-".repeat(choices.below(9))}`,
    ]);
    apply(map, model, [step < 200 || step % 50 === 0 ? choices.pick(["set", "remove"]) : "get", name], step);
  }
  expect(keysOf(map)).toEqual([...model.keys()]);
});

test("keys that rise are found, whenever the first search comes and whatever is between them", () => {
  const choices = new Choices(2);
  const [map, model] = [new WrenMap(), new Map()];
  const keyOf = (step) => (step < 100_000 ? step : step * 1e6);
  for (let step = 1; step < 200_000; step++) {
    apply(map, model, ["set", keyOf(step)], step);
    if (choices.below(step % 50_000 < 5000 ? 3 : 9000) > 0) continue;
    const key = choices.pick([keyOf(step), keyOf(choices.below(step)), `${step}`, "a long key ".repeat(2) + step]);
    apply(map, model, [choices.pick(["get", "set", "remove"]), key], -step);
  }
  for (const key of model.keys()) apply(map, model, ["get", key]);
  expect(map.size).toBe(model.size);
});

test("a large map finds ranges by their content", () => {
  const map = new WrenMap();
  const rangeOf = (number) => new WrenRange(number % 50, Math.floor(number / 100), number % 100 < 50);
  const numbers = Array.from({ length: 3000 }, (_, number) => number);
  for (const number of numbers) map.put(rangeOf(number), number);
  for (const number of numbers) if (number % 3 === 0) map.remove_1(rangeOf(number));
  const expected = numbers.map((number) => (number % 3 === 0 ? undefined : number));
  expect(numbers.map((number) => map.$index_1(rangeOf(number)))).toEqual(expected);
});

test("a map has the interpreter's order whether it was laid out early or late", () => {
  check(stepsOf("set"), (steps) => {
    const [early, late] = [new ExactMap(), new ExactMap()];
    for (const [place, [, key]] of steps.entries()) {
      for (const map of [early, late]) map.put(key, place);
      early.iterate_1(undefined);
    }
    expect([...late.entries()]).toEqual([...early.entries()]);
  });
});

test.each([0, 3, 100])("a queue of %i beside an entry that stays does not grow", (length) => {
  const map = new WrenMap();
  map.put("stays", true);
  for (let key = 0; key < 50_000; key++) {
    map.put(key, key);
    map.remove_1(key - length);
  }
  expect(map.slots.length).toBeLessThan(8 * length + 100);
});
