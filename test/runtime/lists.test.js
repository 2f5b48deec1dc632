// A list against an array, through its changes to a deque and back.
import { expect, test } from "vitest";
import "../../dist/runtime/index.js";
import { WrenList } from "../../dist/runtime/core/list.js";
import { Choices } from "../generator/choices.js";

/** Each acts on both, and gives what each gave. */
const STEPS = {
  insert: (list, model, at, value) => [list.insert_2(at, value), model.splice(at, 0, value)[0] ?? value],
  add: (list, model, _, value) => [list.add_1(value), model.push(value) && value],
  removeAt: (list, model, at) => [list.removeAt_1(at), model.splice(at, 1)[0]],
  get: (list, model, at) => [list.$index_1(at - model.length), model[at]],
  set: (list, model, at, value) => [list.$index_1_set_1(at, value), model.fill(value, at, at + 1)[at]],
};

test.each([
  ["strings", 100, (number) => `${number}`],
  ["numbers", 2500, (number) => number / 2],
])("a list of %s agrees with an array as it grows, is read and shrinks", (_, length, valueFor) => {
  const choices = new Choices(1);
  const [list, model] = [new WrenList([]), []];
  const stores = new Set();
  const phases = [["insert", "insert", "add", "removeAt"], ["insert", "removeAt"], ["get", "set"], ["removeAt"]];
  for (const names of [...phases, ...phases]) {
    for (let step = 0; step < 4 * length; step++) {
      const name = model.length === 0 ? "add" : choices.pick(names);
      const at = choices.pick([0, model.length - 1, choices.below(model.length)]);
      const [ours, theirs] = STEPS[name](list, model, at, valueFor(step));
      if (ours !== theirs || list.$get_count() !== model.length) expect.fail(`${name} differs at ${at}.`);
      stores.add(Array.isArray(list.store) ? "array" : list.store);
    }
    expect(list.items).toEqual(model);
  }
  expect(stores.size).toBeGreaterThan(4);
});

test("a queue that keeps its length stays a deque, and keeps its size", () => {
  const list = new WrenList(Array.from({ length: 100 }, String));
  for (let turn = 0; turn < 100_000; turn++) list.addAll_1(new WrenList([list.removeAt_1(0)]));
  expect(list.store.places.length).toBe(100);
  expect(list.store.order.length).toBeLessThan(1000);
});
