import { abort } from "../fibers/abort.js";
import { defineBuiltIn } from "./classes.js";
import { expectRepeats } from "./counts.js";
import { Deque } from "./deque.js";
import { areSame } from "./equality.js";
import { FEW, hasMovedTooMuch, insertItem, removeItem } from "./list-moves.js";
import type { Value, WrenClass, WrenObject } from "./object.js";
import { expectRangeSubscript, type WrenRange } from "./range.js";
import { checkLength, expectIndex, expectInteger, nextIndex } from "./validate.js";

/** `new Array(length)` makes a slow dictionary above this length. */
const MAX_PREALLOCATED = 2 ** 25;
/** A longer list is made of copies of a piece of this length. */
const PIECE = 2 ** 20;
const SHORT = 64;
/** Spread arguments take room on the stack. */
const MAX_SPREAD = 4096;

export interface WrenList extends WrenObject {}

// The methods that call back into Wren are in `core.wren`.
/** Elements in order. A negative index counts from the end. @wren List is Sequence */
export class WrenList {
  /** Compiled code reads `store`, and sends to the list whenever that is not an array. */
  constructor(public store: Value[] | Deque) {}

  // The list's own array, which is good until the next insertion or removal.
  get items(): Value[] {
    WITH_Deque: if (this.store.length === undefined) this.store = this.store.toArray();
    return this.store as Value[];
  }

  // Not `count`, whose name would keep that of every class in a bundle.
  private get elementCount(): number {
    return this.store.length ?? this.store.count;
  }

  /** The element at an index, or a new list of those in a range. @listed INSPECTING @listed READING */
  $index_1(subscript: Value): Value {
    if (typeof subscript !== "number") return new WrenList(sliceItems(this.items, expectRangeSubscript(subscript)));
    const { store } = this;
    WITH_Deque: if (store.length === undefined) return store.at(subscript);
    return store[expectIndex(subscript, store.length, "Subscript")];
  }
  /** Replaces the element at an index. @listed READING */
  $index_1_set_1(subscript: Value, value: Value): Value {
    const { store } = this;
    WITH_Deque: if (store.length === undefined) return store.set(subscript, value);
    store[expectIndex(subscript, store.length, "Subscript")] = value;
    return value;
  }
  /** A new list with these elements `times` times over. */
  $mul(times: Value): WrenList {
    const length = expectRepeats(times) * this.items.length;
    if (this.items.length === 1) return filledList(length, this.items[0]);
    checkLength(length);
    const items: Value[] = [];
    while (items.length < length) for (const item of this.items) items.push(item);
    return new WrenList(items);
  }
  /** @listed READING */
  $get_count(): number {
    return this.elementCount;
  }
  /** @listed READING */
  $get_isEmpty(): boolean {
    return this.$get_count() === 0;
  }
  $get_toList(): WrenList {
    return new WrenList(this.items.slice());
  }
  /** Puts a value at the end, and gives it. @listed READING */
  add_1(value: Value): Value {
    const { store } = this;
    WITH_Deque: if (store.length === undefined) return store.insert(-1, value);
    checkLength(store.length + 1);
    store.push(value);
    return value;
  }
  addCore__1(value: Value): WrenList {
    this.add_1(value);
    return this;
  }
  /** Empties the list. */
  clear_0(): undefined {
    const { items } = this;
    // Setting the length is a call out of JavaScript, and gives up the room that the list will want again.
    if (items.length > FEW) items.length = 0;
    else while (items.length > 0) items.pop();
  }
  /** Where the value first is, or -1. */
  indexOf_1(value: Value): number {
    const { items } = this;
    if (typeof value === "object" ? value.identity !== undefined : Number.isNaN(value)) {
      return items.findIndex((item) => areSame(item, value));
    }
    let index = items.indexOf(value);
    // `indexOf` takes 0 and -0 for one another.
    while (value === 0 && index >= 0 && !Object.is(items[index], value)) index = items.indexOf(value, index + 1);
    return index;
  }
  /** Puts a value at an index, and moves the later ones up. */
  insert_2(index: Value, value: Value): Value {
    const { store } = this;
    if (store.length === undefined) return store.insert(index, value);
    const position = expectIndex(index, store.length + 1, "Index");
    checkLength(store.length + 1);
    insertItem(store, position, value);
    if (hasMovedTooMuch(store, position)) this.store = new Deque(this, store);
    return value;
  }
  iterate_1(iterator: Value): number | false {
    return nextIndex(iterator, this.elementCount);
  }
  iteratorValue_1(iterator: Value): Value {
    return this.items[expectIndex(iterator, this.items.length, "Iterator")];
  }
  /** Takes out the first element that equals the value, and gives it, or null. */
  remove_1(value: Value): Value {
    const index = this.indexOf_1(value);
    return index < 0 ? undefined : this.removeAt_1(index);
  }
  /** Takes out the element at an index, and gives it. */
  removeAt_1(index: Value): Value {
    const { store } = this;
    if (store.length === undefined) return store.removeAt(index);
    const position = expectIndex(index, store.length, "Index");
    if (position === store.length - 1) return store.pop();
    const removed = removeItem(store, position);
    if (hasMovedTooMuch(store, position)) this.store = new Deque(this, store);
    return removed;
  }
  /** Exchanges two elements. */
  swap_2(first: Value, second: Value): undefined {
    const { items } = this;
    const left = expectIndex(first, items.length, "Index 0");
    const right = expectIndex(second, items.length, "Index 1");
    const held = items[left];
    items[left] = items[right];
    items[right] = held;
  }

  // Unlike `removeAt(-1)`, it brings no deque into a bundle.
  removeLast__0(): Value {
    return this.items.pop();
  }

  // Adds the elements at once if they are those of another list, whose iteration no program can see.
  addList__1(more: Value): boolean {
    WITH_Deque: if (this.store.length === undefined) return false;
    if (!(more instanceof WrenList) || more === this || more.items.length > MAX_SPREAD) return false;
    checkLength(this.items.length + more.items.length);
    this.items.push(...more.items);
    return true;
  }

  // Sorts natively if no program could tell: plain numbers have one ascending order, but nan and -0 do not.
  sortNumbers__0(): boolean {
    const { items } = this;
    if (items.length < 16 || !items.every(isOrderedNumber)) return false;
    const sorted = new Float64Array(items).sort();
    for (let index = 0; index < sorted.length; index++) items[index] = sorted[index] as number;
    return true;
  }
}

function isOrderedNumber(value: Value): value is number {
  return typeof value === "number" && !Number.isNaN(value) && !Object.is(value, -0);
}

function sliceItems(items: Value[], range: WrenRange): Value[] {
  const { start, count, step } = range.sliceOf(items.length);
  // `slice` is slow to start, but only it keeps numbers unboxed. Interpreters cut up short lists at each step.
  if (count === 2 && typeof items.at(start) === "object") return [items.at(start), items.at(start + step)];
  if (count === 1 && typeof items.at(start) === "object") return [items.at(start)];
  return step > 0 ? items.slice(start, start + count) : items.slice(start - count + 1, start + 1).reverse();
}

/** Checks the size given to `List.filled`, and says how much of it to allocate at once. */
export function initialLength(size: Value): number {
  const length = expectInteger(size, "Size");
  if (length < 0) abort("Size cannot be negative.");
  checkLength(length);
  return length > MAX_PREALLOCATED ? PIECE : length;
}

/** `concat` allocates once, where pushing would copy a huge array several times. */
function repeatTo(items: Value[], length: number): Value[] {
  const copies = new Array<Value[]>(Math.floor(length / items.length) - 1).fill(items);
  return items.concat(...copies, items.slice(0, length % items.length));
}

/** Completes `List.filled` in an array that the call site made. */
export function fillList(items: Value[], length: number, value: Value): WrenList {
  // `fill` is a call out of JavaScript, which only pays for a long list.
  if (length > SHORT) items.fill(value);
  else for (let index = 0; index < length; index++) items[index] = value;
  return new WrenList(items.length < length ? repeatTo(items, length) : items);
}

function filledList(size: Value, value: Value): WrenList {
  // Not `new Array`, whose one site would learn from every list here and then box the numbers of all.
  return fillList(Reflect.construct(Array<Value>, [initialLength(size)]), Number(size), value);
}

/** @wren static List */
class ListStatics {
  /** An empty list. */
  new_0(): WrenList {
    return new WrenList([]);
  }
  /** A list that has the same value `size` times. */
  filled_2(size: Value, value: Value): WrenList {
    return filledList(size, value);
  }
}

export const List: WrenClass = defineBuiltIn("List", WrenList, ListStatics);
