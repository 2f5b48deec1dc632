import { hasMethod, sendOrPause } from "../core/methods.js";
import type { Value, WrenObject } from "../core/object.js";
import { WrenFiber } from "../fibers/fiber-object.js";
import type { Realm } from "../program/realm.js";
import { callWren, enterWren } from "./call-wren.js";
import { type Dialect, toJs } from "./convert.js";

export function isIterable(target: WrenObject): boolean {
  return target instanceof WrenFiber || (hasMethod(target, "iterate_1") && hasMethod(target, "iteratorValue_1"));
}

/** Gives what a fiber yields. As with a JavaScript generator, what it returns is no element. */
function* iterateFiber(fiber: WrenFiber, realm: Realm): Generator<unknown> {
  while (!fiber.isFinished) {
    const value = callWren(realm, fiber, "call_0", []);
    if (!fiber.isFinished) yield value;
  }
}

export function* iterateSequence(sequence: WrenObject, realm: Realm, dialect?: Dialect): Generator<unknown> {
  const ask = (name: string, cursor: Value): Value => enterWren(realm, () => sendOrPause(sequence, name, [cursor]));
  let cursor = ask("iterate_1", undefined);
  while (cursor !== false && cursor !== undefined) {
    yield toJs(ask("iteratorValue_1", cursor), realm, dialect);
    cursor = ask("iterate_1", cursor);
  }
}

export function iterate(target: WrenObject, realm: Realm): Generator<unknown> {
  return target instanceof WrenFiber ? iterateFiber(target, realm) : iterateSequence(target, realm);
}
