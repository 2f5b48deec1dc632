// How values cross in a send to JavaScript.
import { WrenFn } from "../core/fn.js";
import type { Value } from "../core/object.js";
import { running } from "../fibers/state.js";
import { type Dialect, fromJs, toJs } from "../interop/convert.js";
import { type Backed, identitiesOf } from "../interop/identities.js";
import { emptyCopyForJson } from "../interop/json.js";
import { callbackFor } from "./callbacks.js";
import { type Anything, JsArray, JsObject } from "./objects.js";

/** As for foreign code, but a block may wait, and a Map whose keys are all strings becomes a plain object. */
export const SENT: Dialect = {
  standInFor(value: Backed, realm): unknown {
    WITH_faceOf: if (value instanceof WrenFn) return callbackFor(value, realm);
    return value.foreignObject;
  },
  emptyCopyOf: emptyCopyForJson,
};

function otherToJs(value: Value): unknown {
  return value instanceof JsObject ? value.jsValue : toJs(value, running.realm, SENT);
}

export function toArgument(value: Value): Anything {
  return typeof value === "number" ? value : otherToJs(value);
}

/** Keeps an array or a Map in JavaScript, where it would be copied, now and whenever it comes back. */
export function keepLive(value: unknown): Value {
  if (!Array.isArray(value) && !(value instanceof Map)) return fromJs(value);
  const identities = identitiesOf(running.realm);
  const Live = Array.isArray(value) ? JsArray : JsObject;
  if (identities.find(value) === undefined) identities.wrenFaces.set(value, new Live(value));
  return identities.find(value);
}
