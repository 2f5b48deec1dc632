// Strings that cross as their bytes, where they would be decoded as text.
import type { Method } from "../core/methods.js";
import type { Value } from "../core/object.js";
import { bytesFromArray, bytesToArray } from "../core/utf8.js";
import { andThen } from "../fibers/capture.js";
import { running } from "../fibers/state.js";
import { fromJs, toJs } from "./convert.js";

export function toBytes(value: Value): Value {
  return typeof value === "string" ? fromJs(bytesToArray(value)) : value;
}

/** The String with the bytes of an ArrayBuffer, or of any view of one. Gives nothing for another value. */
export function fromBytes(value: Value): string | undefined {
  const data = typeof value === "object" ? toJs(value, running.realm) : undefined;
  if (ArrayBuffer.isView(data)) return bytesFromArray(new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
  return data instanceof ArrayBuffer ? bytesFromArray(new Uint8Array(data)) : undefined;
}

/** For a foreign method with `#bytes`. `positions` are those of the parameters that it names. */
export function withBytes(positions: number[], givesBytes: boolean): (method: Method) => Method {
  return (method) =>
    function (...values) {
      const passed = values.map((value, index) => (positions.includes(index) ? toBytes(value) : value));
      const result = method.apply(this, passed);
      return givesBytes ? andThen(result, (value) => fromBytes(value) ?? value) : result;
    };
}
