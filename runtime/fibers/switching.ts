// Each of these only chooses the next fiber. The pause that they give then climbs to a driver, which runs it.
import type { Value } from "../core/object.js";
import { abort } from "./abort.js";
import { wakeInContext } from "./contexts.js";
import type { WrenFiber } from "./fiber-object.js";
import { currentFiber, PAUSED, type Paused, running } from "./state.js";

function switchTo(target: WrenFiber | undefined, value: Value): Paused {
  running.fiber = target;
  running.value = value;
  return PAUSED;
}

export function callFiber(target: WrenFiber, value: Value, isTry: boolean): void {
  if (target.error !== undefined) abort(`Cannot ${isTry ? "try" : "call"} an aborted fiber.`);
  if (target.caller !== undefined) abort("Fiber has already been called.");
  if (target.role === "root") abort("Cannot call root fiber.");
  target.caller = running.fiber;
  if (target.isFinished) abort(`Cannot ${isTry ? "try" : "call"} a finished fiber.`);
  if (isTry) target.role = "tried";
  switchTo(target, value);
}

export function transferTo(target: WrenFiber, value: Value): Paused {
  if (target.error !== undefined) abort("Cannot transfer to an aborted fiber.");
  if (target.isFinished) abort("Cannot transfer to a finished fiber.");
  running.hasTransferred = true;
  switchTo(target, value);
  WITH_keepContext: wakeInContext(target);
  return PAUSED;
}

export function transferError(target: WrenFiber, error: Value): Paused {
  // The interpreter raises the error in the sender when the target is done.
  if (error !== undefined && (target.isFinished || target.error !== undefined)) abort(error);
  transferTo(target, undefined);
  target.error = error;
  return PAUSED;
}

export function yieldToCaller(value: Value): Paused {
  const fiber = currentFiber();
  const { caller } = fiber;
  fiber.caller = undefined;
  fiber.role = "called";
  return switchTo(caller, value);
}

export function suspend(): Paused {
  return switchTo(undefined, undefined);
}
