import { WrenFn } from "../core/fn.js";
import { WrenList } from "../core/list.js";
import { newMap, WrenMap } from "../core/map.js";
import type { Value, WrenObject } from "../core/object.js";
import { decodeText, encodeText } from "../core/utf8.js";
import type { Realm } from "../program/realm.js";
import { identitiesOf } from "./identities.js";
import { adoptFunction, adoptObject } from "./js-values.js";
import { wrapFunction, wrapObject } from "./wrappers.js";

/** The copies made so far, which keep cycles and sharing. Filling them waits in a list, so depth is no limit. */
export class Copies<Original, Copy> {
  private readonly made = new Map<Original, Copy>();
  private readonly unfilled: (() => void)[] = [];

  of<Made extends Copy>(original: Original, empty: Made, fill: (copy: Made) => void): Copy {
    const known = this.made.get(original);
    if (known !== undefined) return known;
    this.made.set(original, empty);
    this.unfilled.push(() => fill(empty));
    return empty;
  }

  complete<Result>(result: Result): Result {
    for (const fill of this.unfilled) fill();
    return result;
  }
}

export type Convert = (value: Value) => unknown;
/** Converts some objects in a way of its own, and gives nothing for the rest. */
type Exception = (value: WrenObject, copies: Copies<WrenObject, unknown>, convert: Convert) => unknown;

function primitiveToJs(value: Exclude<Value, object>): unknown {
  return typeof value === "string" ? decodeText(value) : (value ?? null);
}

/**
 * What stands for an object that is not copied. An instance of a foreign class has two faces: foreign code
 * gets its own object back, and any other code gets a wrapper, which also has the methods written in Wren.
 */
function faceOf(value: WrenObject, realm: Realm, isForForeignCode: boolean): unknown {
  const { jsFaces, foreignObjects } = identitiesOf(realm);
  const known = (isForForeignCode ? foreignObjects.get(value) : undefined) ?? jsFaces.get(value);
  return known ?? (value instanceof WrenFn ? wrapFunction(value, realm) : wrapObject(value, realm));
}

/** Converts a Wren value for JavaScript. */
export function toJs(root: Value, realm: Realm, isForForeignCode = false, exception?: Exception): unknown {
  if (typeof root !== "object") return primitiveToJs(root);
  const copies = new Copies<WrenObject, unknown>();

  const convert = (value: Value): unknown => {
    if (typeof value !== "object") return primitiveToJs(value);
    WITH_useJs: {
      if ("jsValue" in value) return value.jsValue;
      const special = exception?.(value, copies, convert);
      if (special !== undefined) return special;
    }
    if (value instanceof WrenList) {
      return copies.of(value, [] as unknown[], (array) => {
        for (const item of value.items) array.push(convert(item));
      });
    }
    WITH_WrenMap: if (value instanceof WrenMap) {
      return copies.of(value, new Map(), (map) => {
        for (const [key, item] of value.entries()) map.set(convert(key), convert(item));
      });
    }
    WITH_faceOf: return faceOf(value, realm, isForForeignCode);
  };
  return copies.complete(convert(root));
}

/** Converts a JavaScript value for Wren. It may abort, so it must run inside the realm. */
export function toWren(root: unknown, realm: Realm): Value {
  if (typeof root === "number" || typeof root === "boolean") return root;
  const { wrenFaces } = identitiesOf(realm);
  const copies = new Copies<object, Value>();

  const convert = (value: unknown): Value => {
    if (value === null || value === undefined) return undefined;
    if (typeof value === "number" || typeof value === "boolean") return value;
    if (typeof value === "string") return encodeText(value);
    if (typeof value === "bigint") return Number(value);
    const known = wrenFaces.get(value);
    if (known !== undefined) return known;
    if (Array.isArray(value)) {
      return copies.of(value, new WrenList([]), (list) => {
        for (const item of value) list.add_1(convert(item));
      });
    }
    if (value instanceof Map) {
      return copies.of(value, newMap(), (map) => {
        for (const [key, item] of value) map.set(convert(key), convert(item));
      });
    }
    return typeof value === "function" ? adoptFunction(value, realm) : adoptObject(value, realm);
  };
  return copies.complete(convert(root));
}
