import { abort } from "../fibers/abort.js";
import { finishDirectly } from "../fibers/driver.js";
import type { Frame } from "../fibers/state.js";
import { defineBuiltIn } from "./classes.js";
import { type Value, type WrenClass, WrenObject } from "./object.js";
import { twinName } from "./signatures.js";

export const MAX_ARITY = 16;

export type Direct = (...values: Value[]) => Value;
export type Twin = (...values: Value[]) => Frame;

/**
 * A function holds its closure as its own `call_N`, so that a call is an ordinary send that V8 can inline.
 * The prototype handles every other number of arguments.
 */
export class WrenFn extends WrenObject {
  declare arity: number;
  declare twin: Twin | undefined;
  /** Whether a fiber must run the twin. If not, the twin only serves very deep chains of fibers. */
  declare canSuspend: boolean;
  declare call_0: () => Value;
  declare call_1: (first: Value) => Value;

  $get_arity(): number {
    return this.arity;
  }
  override $get_toString(): string {
    return "<fn>";
  }
}

for (let count = 0; count <= MAX_ARITY; count++) {
  Reflect.set(WrenFn.prototype, `call_${count}`, function (this: WrenFn, ...values: Value[]): Value {
    if (count < this.arity) abort("Function expects more arguments.");
    return Reflect.get(this, `call_${this.arity}`)(...values);
  });
  Object.defineProperty(WrenFn.prototype, twinName(`call_${count}`), {
    get(this: WrenFn): Twin | undefined {
      return count < this.arity ? undefined : this.twin;
    },
  });
}

export function expectFn(value: Value): WrenFn {
  return value instanceof WrenFn ? value : abort("Argument must be a function.");
}

export const Fn: WrenClass = defineBuiltIn(
  "Fn",
  WrenFn,
  class {
    new_1(body: Value): WrenFn {
      return expectFn(body);
    }
  },
);

// The common arities have a class each, so that making a function is one allocation with one field.
export class Fn0 {
  constructor(readonly call_0: Direct) {}
}
export class Fn1 {
  constructor(readonly call_1: Direct) {}
}
export class Fn2 {
  constructor(readonly call_2: Direct) {}
}
export class Fn3 {
  constructor(readonly call_3: Direct) {}
}

const FN_CLASSES = [Fn0, Fn1, Fn2, Fn3];
FN_CLASSES.forEach(({ prototype }, arity) => {
  Object.setPrototypeOf(prototype, WrenFn.prototype).arity = arity;
});

export function newFn(arity: number, direct: Direct): WrenFn {
  const FnClass = FN_CLASSES[arity];
  if (FnClass !== undefined) return new FnClass(direct) as object as WrenFn;
  return Object.assign(new WrenFn(), { arity, [`call_${arity}`]: direct });
}

/** A function with a generator twin. If it has no direct form, the twin serves as both. */
export function newTwinFn(arity: number, direct: Direct | undefined, twin: Twin, canSuspend: boolean): WrenFn {
  const fn = newFn(arity, direct ?? ((...values) => finishDirectly(twin(...values))));
  fn.twin = twin;
  fn.canSuspend = canSuspend;
  return fn;
}
