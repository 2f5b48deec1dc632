import { WrenFn } from "../core/fn.js";
import { WrenList } from "../core/list.js";
import { emptyMap, WrenMap } from "../core/map.js";
import type { Value, WrenObject } from "../core/object.js";
import { decodeText, encodeText } from "../core/utf8.js";
import { running } from "../fibers/state.js";
import type { Realm } from "../program/realm.js";
import { identitiesOf } from "./identities.js";
import { adoptValue } from "./js-values.js";
import { wrapFunction, wrapObject } from "./wrappers.js";

/** The copies made so far, which keep cycles and sharing. Filling them waits in a list, so depth is no limit. */
class Copies<Original, Copy> {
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

/** How one kind of JavaScript code wants Wren's objects, where that is not as wrappers and Maps. */
export interface Dialect {
  standInFor?(value: WrenObject, realm: Realm): unknown;
  /** The object to copy a Map into. */
  emptyCopyOf?(map: WrenMap): object;
}

/** What stands for an object that is not copied. */
function faceOf(value: WrenObject, realm: Realm): unknown {
  const identities = identitiesOf(realm);
  let known = identities.jsFaces.get(value);
  WITH_baseClassFor: known ??= identities.subclassing?.faceOf(value, realm);
  return known ?? (value instanceof WrenFn ? wrapFunction(value, realm) : wrapObject(value, realm));
}

export function putEntry(copy: object, key: unknown, value: unknown): void {
  if (copy instanceof Map) copy.set(key, value);
  // An assignment to `__proto__` would set the prototype.
  else Object.defineProperty(copy, key as string, { value, writable: true, enumerable: true, configurable: true });
}

function copyToJs(root: Value, realm: Realm, dialect: Dialect | undefined): unknown {
  const copies = new Copies<WrenObject, unknown>();
  const convert = (value: Value): unknown => {
    if (value instanceof WrenList) {
      return copies.of(value, [] as unknown[], (array) => {
        for (const item of value.items) array.push(convert(item));
      });
    }
    WITH_WrenMap: if (value instanceof WrenMap) {
      return copies.of(value, dialect?.emptyCopyOf?.(value) ?? new Map(), (copy) => {
        for (const [key, item] of value.entries()) putEntry(copy, convert(key), convert(item));
      });
    }
    return toJs(value, realm, dialect);
  };
  return copies.complete(convert(root));
}

/** Converts a Wren value for JavaScript. */
export function toJs(value: Value, realm: Realm, dialect?: Dialect): unknown {
  if (typeof value !== "object") return typeof value === "string" ? decodeText(value) : (value ?? null);
  WITH_useJs: if ("jsValue" in value) return value.jsValue;
  if (value instanceof WrenList) return copyToJs(value, realm, dialect);
  WITH_WrenMap: if (value instanceof WrenMap) return copyToJs(value, realm, dialect);
  WITH_faceOf: return dialect?.standInFor?.(value, realm) ?? faceOf(value, realm);
}

function fillList(array: unknown[], realm: Realm, copies: Copies<object, Value>): Value {
  return copies.of(array, new WrenList([]), (list) => {
    for (const item of array) list.items.push(toWren(item, realm, copies));
  });
}

function entriesOf(original: object): Iterable<[unknown, unknown]> {
  UNLINKED: if (!(original instanceof Map)) return Object.entries(original);
  return original as Map<unknown, unknown>;
}

function isPlain(value: unknown): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

function fillMap(original: object, realm: Realm, copies: Copies<object, Value>): Value {
  return copies.of(original, emptyMap(), (map) => {
    // Two keys may become one, as `null` and `undefined` do.
    const entries = new Map(Array.from(entriesOf(original), ([key, item]) => [toWren(key, realm, copies), item]));
    for (const [key, item] of entries) map.addNew(key, toWren(item, realm, copies));
  });
}

/** Converts a JavaScript value for Wren. It may abort, so it must run inside the realm. */
export function toWren(value: unknown, realm: Realm, outer?: Copies<object, Value>): Value {
  if (typeof value === "number" || typeof value === "boolean") return value;
  if (value === null || value === undefined) return undefined;
  if (typeof value === "string") return encodeText(value);
  WITH_keepBigInt: if (typeof value === "bigint" && realm.keepBigInt) return realm.keepBigInt(value);
  if (typeof value === "bigint") return Number(value);
  const known = identitiesOf(realm).find(value);
  if (known !== undefined) return known;
  let isCopied = Array.isArray(value) || value instanceof Map;
  UNLINKED: isCopied ||= realm.copiesPlainObjects === true && isPlain(value);
  if (!isCopied) return adoptValue(value, realm);
  const copies = outer ?? new Copies();
  const copy = Array.isArray(value) ? fillList(value, realm, copies) : fillMap(value, realm, copies);
  return outer ? copy : copies.complete(copy);
}

/** Like `toWren`, in the running realm. It is short, so that V8 inlines it. */
export function fromJs(value: unknown): Value {
  return typeof value === "number" || value === undefined ? value : toWren(value, running.realm);
}
