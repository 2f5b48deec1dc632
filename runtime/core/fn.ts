import { abort } from "../fibers/abort.js";
import { type Result, running } from "../fibers/state.js";
import { defineBuiltIn } from "./classes.js";
import { type Value, type WrenClass, WrenObject } from "./object.js";

export const MAX_ARITY = 16;

export type Closure = (...values: Value[]) => Result;

// A function holds its closure as its own `call_N`, so that a call is an ordinary send that V8 can inline.
// The prototype handles every other number of arguments.
/** A function, made from a block. @wren Fn */
export class WrenFn extends WrenObject {
  declare arity: number;
  declare call_0: () => Result;
  /** Runs the function, and gives its result. Extra arguments are dropped. @arities 16 */
  declare call_1: (first: Value) => Result;

  /** How many arguments it needs. */
  $get_arity(): number {
    return this.arity;
  }
  override $get_toString(): string {
    return "<fn>";
  }
}

/** The words of stack that it takes to pass a call on with other arguments. */
const PASSING_ROOM = 60;

export function callWith(closure: Closure, values: Value[]): Result {
  running.room -= PASSING_ROOM;
  const result = closure(...values);
  running.room += PASSING_ROOM;
  return result;
}

const CALL_NAMES = Array.from({ length: MAX_ARITY + 1 }, (_, count) => `call_${count}` as "call_0");

function passCallsOn(prototype: WrenFn): void {
  CALL_NAMES.forEach((name, count) => {
    prototype[name] = function (this: WrenFn, ...values: Value[]): Result {
      if (count < this.arity) abort("Function expects more arguments.");
      return callWith(this[CALL_NAMES[this.arity] as "call_0"], values);
    };
  });
}
passCallsOn(WrenFn.prototype);

export function expectFn(value: Value): WrenFn {
  return value instanceof WrenFn ? value : abort("Argument must be a function.");
}

/** @wren static Fn */
class FnStatics {
  /** The block as a value, to keep and call later. */
  new_1(body: Value): WrenFn {
    return expectFn(body);
  }
}

export const Fn: WrenClass = defineBuiltIn("Fn", WrenFn, FnStatics);

// The common arities have a class each, so that making a function is one allocation with one field.
export class Fn0 {
  constructor(readonly call_0: Closure) {}
}
export class Fn1 {
  constructor(readonly call_1: Closure) {}
}
export class Fn2 {
  constructor(readonly call_2: Closure) {}
}
export class Fn3 {
  constructor(readonly call_3: Closure) {}
}

function setArity(prototype: object, arity: number): void {
  Object.setPrototypeOf(prototype, WrenFn.prototype).arity = arity;
}
setArity(Fn0.prototype, 0);
setArity(Fn1.prototype, 1);
setArity(Fn2.prototype, 2);
setArity(Fn3.prototype, 3);

const FN_CLASSES = [Fn0, Fn1, Fn2, Fn3];

export function newFn(arity: number, closure: Closure): WrenFn {
  const FnClass = FN_CLASSES[arity];
  if (FnClass !== undefined) return new FnClass(closure) as object as WrenFn;
  const fn = new WrenFn();
  fn.arity = arity;
  fn[CALL_NAMES[arity] as "call_0"] = closure;
  return fn;
}
