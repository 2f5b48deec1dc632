// `Js`, which has what no send can say.
import { defineStatics } from "../core/classes.js";
import { WrenList } from "../core/list.js";
import { newMap, WrenMap } from "../core/map.js";
import type { Value, WrenClass } from "../core/object.js";
import { encodeText } from "../core/utf8.js";
import { abort } from "../fibers/abort.js";
import { type Result, running } from "../fibers/state.js";
import { attempt, awaitPromise } from "../interop/call-js.js";
import { fromJs } from "../interop/convert.js";
import { accessFor } from "./accesses.js";
import { keepLive, toArgument } from "./crossing.js";
import { isJsValue, JsObject } from "./objects.js";

function expectList(value: Value): Value[] {
  return value instanceof WrenList ? value.items : abort("Argument must be a list.");
}

function expectJsValue(value: Value): JsObject {
  return isJsValue(value) ? value : abort("Argument must be a JavaScript object.");
}

/** What no send to a JavaScript value can say. @wren static Js @module js */
class JsStatics {
  /** Suspends the fiber until the promise settles, and gives its value. A rejection aborts. */
  await_1(value: Value): Result {
    return awaitPromise(() => (isJsValue(value) ? value.jsValue : undefined), isJsValue(value) ? fromJs : () => value);
  }

  /** What JavaScript's `typeof` gives for a value. */
  typeof_1(value: Value): string {
    return typeof toArgument(value);
  }
  /** Goes out as `undefined`, where null goes out as `null`. */
  $get_undefined(): Value {
    return new JsObject(undefined);
  }

  /** A global, or null if there is none. */
  global_1(name: Value): Value {
    return fromJs(attempt(() => Reflect.get(globalThis, toArgument(name))));
  }
  /** Whether an object has a property, as JavaScript's `in` tells. */
  has_2(object: Value, key: Value): boolean {
    const { jsValue } = expectJsValue(object);
    return attempt(() => toArgument(key) in jsValue);
  }
  /** Removes a property, as JavaScript's `delete` does. */
  delete_2(object: Value, key: Value): boolean {
    const { jsValue } = expectJsValue(object);
    return attempt(() => Reflect.deleteProperty(jsValue, toArgument(key)));
  }
  /** Calls a method by its name, with a list of arguments. */
  send_3(object: Value, name: Value, args: Value): Value {
    const { jsValue } = expectJsValue(object);
    running.realm.host.flush();
    const values = [name, ...expectList(args)].map(toArgument);
    return fromJs(attempt(() => accessFor("[_]()", false)?.(jsValue, values)));
  }

  /** A property, with no copy made if it is an array or a Map. */
  live_2(object: Value, key: Value): Value {
    const { jsValue } = expectJsValue(object);
    return keepLive(attempt(() => jsValue[toArgument(key)]));
  }
  /** A JavaScript `Array` of a list's elements, which stays in JavaScript. */
  array_1(list: Value): Value {
    return keepLive(expectList(list).map(toArgument));
  }
  /** A JavaScript `Map` of a map's entries, which stays in JavaScript. */
  map_1(map: Value): Value {
    if (!(map instanceof WrenMap)) abort("Argument must be a map.");
    return keepLive(new Map([...map.entries()].map(([key, item]) => [toArgument(key), toArgument(item)])));
  }

  /** An object's own properties, as a map. @gives Map */
  toMap_1(object: Value): Value {
    if (object instanceof WrenMap) return object;
    const { jsValue } = expectJsValue(object);
    if (jsValue instanceof Map) return fromJs(new Map(jsValue));
    return newMap(attempt(() => Object.entries(jsValue)).flatMap(([key, item]) => [encodeText(key), fromJs(item)]));
  }
  /** The elements of anything iterable, as a list. @gives List */
  toList_1(iterable: Value): Value {
    if (iterable instanceof WrenList) return iterable;
    const { jsValue } = expectJsValue(iterable);
    return fromJs(attempt(() => Array.from(jsValue)));
  }
}

export const Js: WrenClass = defineStatics("Js", JsStatics);
