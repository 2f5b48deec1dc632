// How values cross in a send to JavaScript. The common cases come first, in functions small enough for V8 to inline.
import { WrenFn } from "../core/fn.js";
import { WrenMap } from "../core/map.js";
import type { Value, WrenObject } from "../core/object.js";
import { decodeText, encodeText } from "../core/utf8.js";
import { running } from "../fibers/state.js";
import { abortForThrown, boundary } from "../interop/call-js.js";
import { type Convert, type Copies, toJs, toWren } from "../interop/convert.js";
import { identitiesOf } from "../interop/identities.js";
import type { Realm } from "../program/realm.js";
import { callbackFor } from "./callbacks.js";
import { type Anything, JsObject } from "./objects.js";

/** Below this length, a loop finds a character that is not ASCII sooner than a regular expression does. */
const SHORT = 24;

function isShortAscii(text: string): boolean {
  if (text.length > SHORT) return false;
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) > 0x7f) return false;
  return true;
}

function copyMap(map: WrenMap, copies: Copies<WrenObject, unknown>, convert: Convert): unknown {
  const entries = [...map.entries()];
  if (!entries.every(([key]) => typeof key === "string")) return undefined;
  return copies.of(map, {}, (object) => {
    for (const [key, item] of entries) {
      // An assignment to `__proto__` would set the prototype.
      const property = { value: convert(item), writable: true, enumerable: true, configurable: true };
      Object.defineProperty(object, decodeText(key as string), property);
    }
  });
}

/** As for foreign code, but a block may wait, and a Map whose keys are all strings becomes a plain object. */
export function toJsDeeply(root: Value, realm: Realm): unknown {
  return toJs(root, realm, true, (value, copies, convert) => {
    if (value instanceof WrenMap) return copyMap(value, copies, convert);
    return value instanceof WrenFn ? callbackFor(value, realm) : undefined;
  });
}

function otherToJs(value: Value): unknown {
  if (typeof value === "object") return value instanceof JsObject ? value.jsValue : toJsDeeply(value, running.realm);
  if (typeof value === "string") return isShortAscii(value) ? value : decodeText(value);
  return value ?? null;
}

export function toArgument(value: Value): Anything {
  return typeof value === "number" ? value : otherToJs(value);
}

function otherFromJs(value: unknown): Value {
  if (typeof value === "string") return isShortAscii(value) ? value : encodeText(value);
  return value === undefined || value === null ? undefined : toWren(value, running.realm);
}

export function fromJs(value: unknown): Value {
  return typeof value === "number" || typeof value === "boolean" ? value : otherFromJs(value);
}

/** Runs JavaScript. What it throws aborts the fiber. */
export function attempt<Outcome>(action: () => Outcome): Outcome {
  try {
    return boundary.callIntoJs(action, []) as Outcome;
  } catch (thrown) {
    abortForThrown(thrown);
  }
}

/** Keeps an array or a Map in JavaScript, where it would be copied, now and whenever it comes back. */
export function keepLive(value: unknown): Value {
  if (!Array.isArray(value) && !(value instanceof Map)) return fromJs(value);
  const { wrenFaces } = identitiesOf(running.realm);
  if (!wrenFaces.has(value)) wrenFaces.set(value, new JsObject(value));
  return wrenFaces.get(value);
}
