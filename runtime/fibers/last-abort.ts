// What `Js.thrown` and `Js.trace` need of an abort that a fiber has caught.
import type { Abort } from "./abort.js";
import { someCaller, type WrenFiber } from "./fiber-object.js";
import { running } from "./state.js";

const aborts = new WeakMap<WrenFiber, Abort>();

/** For each fiber that it is about to end. Most aborts hold no more than their value. */
export function noteAbort(error: Abort): void {
  if (error.callSites === undefined && !("cause" in error)) return;
  someCaller(running.fiber, (fiber) => aborts.set(fiber, error) && fiber.role === "tried");
}

export function lastAbortOf(fiber: WrenFiber): Abort | undefined {
  return aborts.get(fiber);
}

/** A trace makes `try` ten times slower, so only a program that may ask for one gets it. */
export function traceEveryAbort(): void {
  running.realm.tracesEveryAbort = true;
}
