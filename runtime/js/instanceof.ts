import { box } from "../core/box.js";
import { type Value, WrenObject } from "../core/object.js";
import { running } from "../fibers/state.js";
import { attempt } from "../interop/call-js.js";
import { toJs } from "../interop/convert.js";
import { FOREIGN } from "../interop/foreign-calls.js";
import { JsFunction } from "./objects.js";

let isInUse = false;

/** Any value may be tested against a JavaScript class. No other program can come by one, so none sees the change. */
export function useInstanceof(): void {
  if (isInUse) return;
  isInUse = true;
  const primitiveClasses = [0, "", true, undefined].map((value) => box(value).$class);
  const { $is } = WrenObject.prototype;
  WrenObject.prototype.$is = function (this: WrenObject, other: Value): boolean {
    if (!(other instanceof JsFunction)) return $is.call(this, other);
    if (primitiveClasses.includes(this.$class)) return false;
    const value = toJs(this, running.realm, FOREIGN);
    return attempt(() => value instanceof other.jsValue);
  };
}
