// Node ties state to a chain of calls, as `AsyncLocalStorage` does. A fiber that is parked takes that context with it,
// since whatever wakes it, a timer that many share or another fiber, has a context of its own.
import { asyncHooks, isNode } from "../host/node-builtins.js";
import { drive } from "./driver.js";
import type { WrenFiber } from "./fiber-object.js";
import { running } from "./state.js";

/** Nothing can tell in a program that has never met JavaScript. */
export function keepContext(fiber: WrenFiber): void {
  if (running.realm.identities !== undefined && isNode()) fiber.context = new (asyncHooks().AsyncResource)("Wren");
}

/** A context is entered by a call. So every driver stops, and `driveWoken` starts one inside it. */
export function wakeInContext(fiber: WrenFiber): void {
  if (fiber.context === undefined) return;
  running.fiber = undefined;
  running.realm.waking = fiber;
}

/** Goes on from a driver that has stopped, and gives what the last one does. */
export function driveWoken(hasEnded: boolean): boolean {
  const { realm } = running;
  let outcome = hasEnded;
  for (let fiber = realm.waking; fiber?.context !== undefined; fiber = realm.waking) {
    const { context } = fiber;
    realm.waking = fiber.context = undefined;
    running.fiber = fiber;
    outcome = context.runInAsyncScope(() => drive(undefined));
  }
  return outcome;
}
