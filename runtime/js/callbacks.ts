// A block as JavaScript sees it: a function that gives its result, or a promise of that if the block has to wait.
import { MAX_ARITY, type WrenFn } from "../core/fn.js";
import { sendOrPause } from "../core/methods.js";
import type { Value } from "../core/object.js";
import { andThen } from "../fibers/capture.js";
import { newRootFiber } from "../fibers/fiber-object.js";
import type { Result } from "../fibers/state.js";
import { fromJs, toJs } from "../interop/convert.js";
import { identitiesOf } from "../interop/identities.js";
import type { Realm } from "../program/realm.js";
import { Task } from "../program/task.js";
import { toHostError } from "../program/wren-error.js";
import { SENT } from "./crossing.js";

const CALLS = Array.from({ length: MAX_ARITY + 1 }, (_, count) => `call_${count}`);

/** A block is handed null for what its caller leaves out. It is spared a copy of what it has no parameter for. */
function callBlock(fn: WrenFn, args: unknown[]): Result {
  const { arity } = fn;
  // The closure of a block with defaults takes any number of values, and so has no length.
  const mayTakeMore = Reflect.get(fn, CALLS[arity] as string).length === 0;
  const count = mayTakeMore ? Math.max(arity, Math.min(args.length, MAX_ARITY)) : arity;
  const values: Value[] = [];
  for (let index = 0; index < count; index++) values.push(fromJs(args[index]));
  return sendOrPause(fn, CALLS[count] as string, values);
}

/** Gives the result of an action, or a promise of it if the action waits. */
export function callBack(realm: Realm, action: () => Result): unknown {
  let state = "running" as "running" | "finished" | "failed";
  let outcome: unknown;
  let promised: { resolve(result: unknown): void; reject(error: unknown): void } | undefined;
  let hasReturned = false;

  const finish = (result: Value): undefined => {
    outcome = toJs(result, realm, SENT);
    state = "finished";
    promised?.resolve(outcome);
  };
  const task = new Task();
  task.reject = (thrown) => {
    outcome = toHostError(thrown, realm, toJs);
    if (promised !== undefined && state === "running") promised.reject(outcome);
    // A fiber that the block started has outlived it, and nothing awaits that.
    else if (hasReturned) void Promise.reject(outcome);
    state = "failed";
  };
  realm.resume(
    newRootFiber(() => andThen(action(), finish)),
    undefined,
    task,
  );
  hasReturned = true;
  if (state === "failed") throw outcome;
  if (state === "finished") return outcome;
  return new Promise((resolve, reject) => {
    promised = { resolve, reject };
  });
}

/** A block belongs to one realm. Foreign code has another function for it, which cannot wait. */
const callbacks = new WeakMap<WrenFn, object>();

export function callbackFor(fn: WrenFn, realm: Realm): unknown {
  const known = callbacks.get(fn);
  if (known !== undefined) return known;
  const call = (...args: unknown[]): unknown => callBack(realm, () => callBlock(fn, args));
  const callback = Object.defineProperty(call, "length", { value: fn.arity });
  callbacks.set(fn, callback);
  identitiesOf(realm).wrenFaces.set(callback, fn);
  return callback;
}

/** The block gets JavaScript's `this` before the arguments. */
export function methodFor(fn: WrenFn, realm: Realm): object {
  function method(this: unknown, ...args: unknown[]): unknown {
    return callBack(realm, () => callBlock(fn, [this, ...args]));
  }
  return Object.defineProperty(method, "length", { value: Math.max(fn.arity - 1, 0) });
}
