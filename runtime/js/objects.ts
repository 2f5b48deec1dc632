// JavaScript values that answer sends. These classes have what every such value does alike, and `members.ts` the rest.
import { defineBuiltIn, include } from "../core/classes.js";
import { WrenFn } from "../core/fn.js";
import type { Value, WrenObject } from "../core/object.js";
import { encodeText } from "../core/utf8.js";
import { abort, abortWithNote } from "../fibers/abort.js";
import type { Result } from "../fibers/state.js";
import { attempt } from "../interop/call-js.js";
import { fromJs } from "../interop/convert.js";
import { didYouMean } from "../trace/nearest-signatures.js";
import { nearSpellings } from "../trace/spelling.js";
import { toArgument } from "./crossing.js";
import { type Cursor, nextCursor } from "./iteration.js";
import { defineOnDemand } from "./members.js";

// biome-ignore lint/suspicious/noExplicitAny: a program may do anything to a JavaScript value
export type Anything = any;

const serials = new WeakMap<object, number>();
const symbolSerials = new Map<symbol, number>();
let lastSerial = 0;

export interface JsObject extends WrenObject {}

/** It is made anew each time that its value crosses, which costs far less than looking it up, and so has no identity. */
export class JsObject {
  constructor(readonly jsValue: Anything) {}

  /** A stub calls this for a name that no module has declared for JavaScript. */
  answerMissing(name: string, values: Value[]): Result {
    return defineOnDemand(this, name).apply(this, values);
  }

  identity(): number {
    const known: WeakMap<Anything, number> = Object(this.jsValue) === this.jsValue ? serials : symbolSerials;
    if (!known.has(this.jsValue)) known.set(this.jsValue, ++lastSerial);
    return known.get(this.jsValue) as number;
  }

  $eq(other: Value): boolean {
    return isJsValue(other) && other.jsValue === this.jsValue;
  }
  $ne(other: Value): boolean {
    return !this.$eq(other);
  }

  $get_type(): Value {
    const type = attempt(() => this.jsValue?.type);
    return type === undefined && !("type" in Object(this.jsValue)) ? this.$class : fromJs(type);
  }
  /** Every object inherits a function of this name, where Wren needs the text. */
  $get_toString(): Value {
    const { jsValue } = this;
    return attempt(() => {
      const own = jsValue?.toString;
      if (own !== undefined && typeof own !== "function") return fromJs(own);
      return encodeText(own === undefined && jsValue ? Object.prototype.toString.call(jsValue) : String(jsValue));
    });
  }

  iterate_1(cursor: Value, mayWait?: Value): Result {
    ITERATING: return nextCursor(this, cursor, mayWait);
  }
  iteratorValue_1(cursor: Value): Value {
    return (cursor as Cursor | undefined)?.element;
  }
}

export interface JsFunction extends JsObject {}

/** A Fn too, so that it can stand wherever a block does. */
export class JsFunction {
  constructor(readonly jsValue: Anything) {}

  $get_arity(): Value {
    return fromJs(this.jsValue.arity ?? 0);
  }
}

/** An array that stays in JavaScript. `arrays.ts` gives it the rest of List's methods. */
export class JsArray extends JsObject {
  $get_count(): Value {
    return "count" in this.jsValue ? readSlowly(this, "count") : this.jsValue.length;
  }
}

/** Its own class, so that V8 sees only typed arrays in its subscripts. */
export class JsTypedArray extends JsArray {
  $index_1(key: Value): Value {
    const element = typeof key === "number" ? this.jsValue[key] : undefined;
    return typeof element === "number" ? element : readSlowly(this, key);
  }
  $index_1_set_1(key: Value, value: Value): Value {
    if (typeof key === "number" && typeof value === "number") this.jsValue[key] = value;
    else writeSlowly(this, key, value);
    return value;
  }

  override iterate_1(cursor: Value): Value {
    const index = typeof cursor === "number" ? cursor + 1 : 0;
    return index < this.jsValue.length && index;
  }
  override iteratorValue_1(cursor: Value): Value {
    return fromJs(this.jsValue[cursor as number]);
  }
}

/** Its elements cannot be stored from a Num as it is. */
export class JsBigIntArray extends JsTypedArray {
  override $index_1_set_1(key: Value, value: Value): Value {
    writeSlowly(this, key, Number.isInteger(value) ? new JsObject(BigInt(value as number)) : value);
    return value;
  }
}

function readSlowly({ jsValue }: JsObject, key: Value): Value {
  return fromJs(attempt(() => jsValue[toArgument(key)]));
}

function writeSlowly({ jsValue }: JsObject, key: Value, value: Value): void {
  attempt(() => (jsValue[toArgument(key)] = toArgument(value)));
}

defineBuiltIn("JavaScriptObject", JsObject);
include(JsFunction.prototype, JsObject);
Object.setPrototypeOf(JsFunction.prototype, WrenFn.prototype).arity = 0;

export function isJsValue(value: Value): value is JsObject {
  return value instanceof JsObject || value instanceof JsFunction;
}

function describe(value: Anything): string {
  const tag = Object.prototype.toString.call(value).slice("[object ".length, -1);
  const name = typeof value === "function" ? value.name : tag === "Object" ? value.constructor?.name : tag;
  return `JavaScript's ${typeof name === "string" && name !== "" ? name : tag}`;
}

function namesIn(value: Anything): string[] {
  return value === null || value === undefined
    ? []
    : [...Object.getOwnPropertyNames(value), ...namesIn(Object.getPrototypeOf(value))];
}

const AWAIT_IT = "Js.await(promise) waits for a promise, and gives its result.";

function adviceFor(jsValue: Anything, name: string): string | undefined {
  const names = namesIn(jsValue);
  if (names.includes(name)) return `'${name}' is a property that holds no function.`;
  const near = nearSpellings(name, names).slice(0, 3);
  return near[0] ? didYouMean(near) : jsValue instanceof Promise ? AWAIT_IT : undefined;
}

export function abortForMissingMember({ jsValue }: JsObject, signature: string): never {
  const message = encodeText(`${describe(jsValue)} has no method '${signature}'.`);
  SUGGESTIONS: {
    const advice = adviceFor(jsValue, signature.replace(/\W.*/, ""));
    if (advice !== undefined) abortWithNote(message, advice);
  }
  abort(message);
}
