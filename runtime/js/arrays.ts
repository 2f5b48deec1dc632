// JavaScript's arrays and Maps as Wren's own, with no copy made: one that is used at once, and one that is live.
import { WrenList } from "../core/list.js";
import { expectKey } from "../core/map-keys.js";
import { hasMethod, listMethods, type Method, sendOrPause } from "../core/methods.js";
import { type Value, WrenObject } from "../core/object.js";
import { expectIndex } from "../core/validate.js";
import { abort } from "../fibers/abort.js";
import { andThen } from "../fibers/capture.js";
import { type Result, running } from "../fibers/state.js";
import { attempt } from "../interop/call-js.js";
import { fromJs } from "../interop/convert.js";
import { identitiesOf } from "../interop/identities.js";
import { toArgument } from "./crossing.js";
import { Link } from "./link.js";
import { install } from "./members.js";
import { JsArray, JsObject } from "./objects.js";

/** It has the methods that need no copy, or that make a change. A copy answers the rest. */
class ArrayInPlace extends WrenObject {
  constructor(private readonly array: unknown[]) {
    super();
  }

  answerMissing(name: string, values: Value[]): Result {
    return sendOrPause(this.copy(), name, values);
  }

  $get_count(): number {
    return this.array.length;
  }
  $get_isEmpty(): boolean {
    return this.array.length === 0;
  }
  $index_1(subscript: Value, isUsedAtOnce: Value): Value {
    // A List only moves the elements into its slice, so they can be converted afterwards.
    if (typeof subscript !== "number")
      return fromJs((new WrenList(this.array as Value[]).$index_1(subscript) as WrenList).items);
    const element = this.array[this.position(subscript, "Subscript")];
    return isUsedAtOnce ? leaveInPlace(element) : fromJs(element);
  }

  $index_1_set_1(subscript: Value, value: Value): Value {
    const position = this.position(subscript, "Subscript");
    attempt(() => (this.array[position] = toArgument(value)));
    return value;
  }
  add_1(value: Value): Value {
    attempt(() => this.resizable().push(toArgument(value)));
    return value;
  }
  addAll_1(more: Value): Result {
    const added = new WrenList([]);
    return andThen(sendOrPause(added, "addAll_1", [more]), () => {
      for (const item of added.items) this.add_1(item);
      return more;
    });
  }
  insert_2(index: Value, value: Value): Value {
    this.splice(expectIndex(index, this.array.length + 1, "Index"), 0, toArgument(value));
    return value;
  }
  removeAt_1(index: Value): Value {
    return fromJs(this.splice(this.position(index, "Index"), 1)[0]);
  }
  remove_1(value: Value): Value {
    const index = this.copy().indexOf_1(value);
    return index < 0 ? undefined : this.removeAt_1(index);
  }
  clear_0(): undefined {
    this.splice(0, Infinity);
  }
  swap_2(first: Value, second: Value): undefined {
    const { array } = this;
    const [left, right] = [this.position(first, "Index 0"), this.position(second, "Index 1")];
    attempt(() => ([array[left], array[right]] = [array[right], array[left]]));
  }
  sort_0(): Result {
    return this.sortCopy("sort_0", []);
  }
  sort_1(precedes: Value): Result {
    return this.sortCopy("sort_1", [precedes]);
  }

  private copy(): WrenList {
    return fromJs([...this.array]) as WrenList;
  }

  private position(index: Value, what: string): number {
    return expectIndex(index, this.array.length, what);
  }

  private resizable(): unknown[] {
    return Array.isArray(this.array) ? this.array : abort("A typed array cannot change its length.");
  }

  private splice(start: number, count: number, ...added: unknown[]): unknown[] {
    return attempt(() => this.resizable().splice(start, count, ...added));
  }

  /** The array gets its own elements back, and not copies of their copies. */
  private sortCopy(name: string, values: Value[]): Result {
    const { array } = this;
    const list = this.copy();
    const originals = new Map(list.items.map((item, index) => [item, array[index]]));
    return andThen(sendOrPause(list, name, values), () => {
      for (const [index, item] of list.items.entries()) attempt(() => (array[index] = originals.get(item)));
      return list;
    });
  }
}

class MapInPlace extends WrenObject {
  constructor(private readonly map: Map<unknown, unknown>) {
    super();
  }

  answerMissing(name: string, values: Value[]): Result {
    return sendOrPause(fromJs(this.map) as WrenObject, name, values);
  }

  $get_count(): number {
    return this.map.size;
  }
  $get_isEmpty(): boolean {
    return this.map.size === 0;
  }
  containsKey_1(key: Value): boolean {
    return this.map.has(this.keyFor(key));
  }
  $index_1(key: Value, isUsedAtOnce: Value): Value {
    return (isUsedAtOnce ? leaveInPlace : fromJs)(this.map.get(this.keyFor(key)));
  }

  $index_1_set_1(key: Value, value: Value): Value {
    attempt(() => this.map.set(this.keyFor(key), toArgument(value)));
    return value;
  }
  remove_1(key: Value): undefined {
    attempt(() => this.map.delete(this.keyFor(key)));
  }
  clear_0(): undefined {
    attempt(() => this.map.clear());
  }

  /** A copy has null for `undefined`, and a Num for a BigInt. */
  private keyFor(key: Value): unknown {
    expectKey(key);
    const other = Number.isInteger(key) ? BigInt(key as number) : key;
    return typeof other !== "object" && typeof other !== "string" && this.map.has(other) ? other : toArgument(key);
  }
}

function leaveInPlace(result: unknown): Value {
  if (!Array.isArray(result) && !(result instanceof Map)) return fromJs(result);
  const known = identitiesOf(running.realm).find(result);
  return known ?? (Array.isArray(result) ? new ArrayInPlace(result) : new MapInPlace(result));
}

/** A live array, or a typed one, answers each of List's methods whose name is none of its properties. */
function answerAsList(name: string, key: string): Method {
  return function (this: WrenObject, ...values) {
    const { jsValue } = this as JsArray;
    if (key in jsValue) return Reflect.get(JsObject.prototype, name).apply(this, values);
    const view = new ArrayInPlace(jsValue);
    return Reflect.get(view, name).apply(view, values);
  };
}

export function useArrays(): void {
  if (Link.leaveInPlace !== undefined) return;
  Link.leaveInPlace = leaveInPlace;
  for (const [name, signature] of listMethods(new WrenList([]))) {
    if (hasMethod(WrenObject.prototype, name) || /^(\[|iterat|count$)/.test(signature)) continue;
    install(JsArray.prototype, name, answerAsList(name, signature.replace(/\(.*/, "")));
  }
}
