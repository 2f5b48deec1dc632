// Each of these only chooses the next fiber. A twin then yields to the driver, and direct code calls `block`.
import type { Value } from "../core/object.js";
import { abort } from "./abort.js";
import type { WrenFiber } from "./fiber-object.js";
import { currentFiber, running } from "./state.js";

function switchTo(target: WrenFiber, value: Value, verb: string): undefined {
  if (target.isFinished) abort(`Cannot ${verb} a finished fiber.`);
  running.fiber = target;
  running.value = value;
}

export function callFiber(target: WrenFiber, value: Value, verb: string): undefined {
  if (target.error !== undefined) abort(`Cannot ${verb} an aborted fiber.`);
  if (target.caller !== undefined) abort("Fiber has already been called.");
  if (target.role === "root") abort("Cannot call root fiber.");
  target.caller = running.fiber;
  switchTo(target, value, verb);
}

export function tryFiber(target: WrenFiber, value: Value): undefined {
  callFiber(target, value, "try");
  target.role = "tried";
}

export function transferTo(target: WrenFiber, value: Value): undefined {
  if (target.error !== undefined) abort("Cannot transfer to an aborted fiber.");
  switchTo(target, value, "transfer to");
}

export function transferError(target: WrenFiber, error: Value): undefined {
  // The interpreter raises the error in the sender when the target is done.
  if (error !== undefined && (target.isFinished || target.error !== undefined)) abort(error);
  transferTo(target, undefined);
  target.error = error;
}

export function yieldToCaller(value: Value): undefined {
  const fiber = currentFiber();
  running.fiber = fiber.caller;
  running.value = value;
  fiber.caller = undefined;
  fiber.role = "called";
}

export function suspend(): undefined {
  running.fiber = undefined;
}
