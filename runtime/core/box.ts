import { andThen } from "../fibers/capture.js";
import { done } from "../fibers/driver.js";
import type { Result } from "../fibers/state.js";
import { defineBuiltIn } from "./classes.js";
import { NumBox } from "./num.js";
import { formatNumber } from "./number-format.js";
import { type Value, type WrenClass, WrenObject } from "./object.js";
import { StringBox } from "./string.js";
import { notString } from "./validate.js";

/** The class of true and false. @wren Bool */
class BoolBox extends WrenObject {
  constructor(private readonly value: boolean | undefined) {
    super();
  }

  override $not(): boolean {
    return this.value !== true;
  }
  override $eq(other: Value): boolean {
    return this.value === other;
  }
  override $ne(other: Value): boolean {
    return this.value !== other;
  }
  override $get_toString(): string {
    return `${this.value ?? null}`;
  }
}

// Null behaves as a third Bool, though Wren does not see it as a subclass.
/** The class of null. @wren Null */
class NullBox extends BoolBox {}

export const Null: WrenClass = defineBuiltIn("Null", NullBox);
export const Bool: WrenClass = defineBuiltIn("Bool", BoolBox);

const TRUE = new BoolBox(true);
const FALSE = new BoolBox(false);
export const NULL: WrenObject = new NullBox(undefined);

/** An object to send a value's messages to. No built-in prototype is patched, so primitives need a box. */
export function box(value: Value): WrenObject {
  // It is short enough that V8 inlines it even into a function that has used up its budget.
  return typeof value === "object" ? value : boxPrimitive(value);
}

function boxPrimitive(value: Exclude<Value, WrenObject>): WrenObject {
  if (typeof value === "string") return new StringBox(value);
  if (typeof value === "number") return new NumBox(value);
  if (value === undefined) return NULL;
  return value ? TRUE : FALSE;
}

function expectText(text: Value): string {
  return typeof text === "string" ? text : notString();
}

/** The text that an interpolation inserts for a value. */
export function showOrPause(value: Value): Result {
  if (typeof value === "string") return value;
  return typeof value === "number" ? formatNumber(value) : andThen(box(value).$get_toString(), expectText);
}

/** For an interpolation with very many parts. */
export function showAll(parts: WrenObject): Result {
  return (parts as WrenObject & { join_0(): Result }).join_0();
}

/** Like `showOrPause`, where no `toString` can suspend. */
export function show(value: Value): Value {
  return done(showOrPause(value));
}
