// What `JSON.stringify` makes of Wren's values, where it would make `{}`.
import type { WrenMap } from "../core/map.js";
import { WrenMapEntry } from "../core/map-entry.js";
import { hasMethod } from "../core/methods.js";
import type { WrenObject } from "../core/object.js";
import { WrenFiber } from "../fibers/fiber-object.js";
import type { Realm } from "../program/realm.js";
import { callWren } from "./call-wren.js";
import { type Dialect, putEntry } from "./convert.js";
import type { Backed } from "./identities.js";
import { isIterable, iterateSequence } from "./iteration.js";

function mapToJson(this: Map<unknown, unknown>): object {
  const object = {};
  for (const [key, value] of this) {
    if (Object.hasOwn(object, `${key}`)) throw new TypeError(`Two keys of a Map would both be "${key}" in JSON.`);
    putEntry(object, `${key}`, value);
  }
  return object;
}

/** A plain object if all the keys are strings, and otherwise a Map that JSON can write. */
export function emptyCopyForJson(map: WrenMap): object {
  for (const [key] of map.entries()) {
    if (typeof key !== "string") return Object.defineProperty(new Map(), "toJSON", { value: mapToJson });
  }
  return {};
}

const JSON_DIALECT: Dialect = { standInFor: (value: Backed) => value.foreignObject, emptyCopyOf: emptyCopyForJson };

/** The `toJSON` of the wrappers of a class, if they need one. */
export function jsonWriterFor(
  example: WrenObject,
  realm: Realm,
): ((target: WrenObject, key: unknown) => unknown) | undefined {
  const ask = (target: WrenObject, name: string, ...args: unknown[]) =>
    callWren(realm, target, name, args, JSON_DIALECT);
  if (hasMethod(example, "toJSON_1")) return (target, key) => ask(target, "toJSON_1", key);
  const own = ["toJSON_0", "$get_toJSON"].find((name) => hasMethod(example, name));
  if (own !== undefined) return (target) => ask(target, own);
  if (example instanceof WrenMapEntry)
    return (entry) => ({ key: ask(entry, "$get_key"), value: ask(entry, "$get_value") });
  // Writing out a fiber would use it up.
  if (!isIterable(example) || example instanceof WrenFiber) return undefined;
  return (sequence) => [...iterateSequence(sequence, realm, JSON_DIALECT)];
}
