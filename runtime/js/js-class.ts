// `Js`, which has what no send can say.
import { defineStatics } from "../core/classes.js";
import { expectFn } from "../core/fn.js";
import { WrenList } from "../core/list.js";
import { newMap, WrenMap } from "../core/map.js";
import type { Value, WrenClass } from "../core/object.js";
import { encodeText } from "../core/utf8.js";
import { expectString } from "../core/validate.js";
import { abort } from "../fibers/abort.js";
import { WrenFiber } from "../fibers/fiber-object.js";
import { lastAbortOf } from "../fibers/last-abort.js";
import { type Result, running } from "../fibers/state.js";
import { fromBytes, toBytes } from "../interop/bytes.js";
import { attempt, awaitPromise } from "../interop/call-js.js";
import { fromJs } from "../interop/convert.js";
import { failures } from "../program/wren-error.js";
import { toWrenFrames } from "../trace/frames.js";
import { accessFor } from "./accesses.js";
import { keepBigInt, toBigInt } from "./big-ints.js";
import { methodFor } from "./callbacks.js";
import { keepLive, toArgument } from "./crossing.js";
import { closeIterator } from "./iteration.js";
import { isJsValue, JsObject } from "./objects.js";
import { argumentsOfTag } from "./templates.js";

function expectList(value: Value): Value[] {
  return value instanceof WrenList ? value.items : abort("Argument must be a list.");
}

function expectJsValue(value: Value): JsObject {
  return isJsValue(value) ? value : abort("Argument must be a JavaScript object.");
}

function expectFiber(value: Value): WrenFiber {
  return value instanceof WrenFiber ? value : abort("Argument must be a fiber.");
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

  /** A `Uint8Array` of a string's bytes. */
  bytes_1(text: Value): Value {
    return toBytes(expectString(text, "Argument"));
  }
  /** The string that has the bytes of an `ArrayBuffer`, a `Buffer` or a typed array. */
  fromBytes_1(bytes: Value): string {
    return fromBytes(bytes) ?? abort("Argument must be an ArrayBuffer, or a view of one.");
  }

  /** A BigInt, from an integer or from its digits in a string. */
  bigInt_1(value: Value): Value {
    return toBigInt(value);
  }
  /** Whether a BigInt from JavaScript stays one. At first it becomes a Num. */
  $get_keepsBigInts(): boolean {
    return running.realm.keepBigInt !== undefined;
  }
  /** Sets whether a BigInt from JavaScript stays one. */
  $set_keepsBigInts_1(keeps: Value): Value {
    if (typeof keeps !== "boolean") abort("Value must be a bool.");
    running.realm.keepBigInt = keeps ? keepBigInt : undefined;
    return keeps;
  }

  /** A function that calls the block with JavaScript's `this`, and then with its arguments. */
  withThis_1(block: Value): Value {
    return fromJs(methodFor(expectFn(block), running.realm));
  }
  /** Calls the tag of a template. In the list, texts and values take turns. */
  tag_2(tag: Value, parts: Value): Value {
    const [call, args] = [toArgument(expectFn(tag)), argumentsOfTag(expectList(parts))];
    running.realm.host.flush();
    return fromJs(attempt(() => call(...args)));
  }
  /** Closes the iterator of a loop that has ended early. It waits for an async one. @gives Null */
  close_1(iterable: Value): Result {
    return iterable instanceof WrenList ? undefined : closeIterator(expectJsValue(iterable));
  }

  /** What JavaScript threw to abort a fiber, or null. */
  thrown_1(fiber: Value): Value {
    let thrown = lastAbortOf(expectFiber(fiber))?.cause;
    // An abort may have passed through JavaScript, from a block that it called.
    while (failures.has(thrown as object)) thrown = (thrown as Error).cause;
    return fromJs(thrown);
  }
  /** The calls that were in progress when a fiber aborted, each with `module`, `line` and `name`, or null. @gives List | Null */
  trace_1(fiber: Value): Value {
    const sites = lastAbortOf(expectFiber(fiber))?.callSites;
    return fromJs(sites && toWrenFrames(sites, running.realm.frameTables));
  }
}

export const Js: WrenClass = defineStatics("Js", JsStatics);
