import { abort } from "../fibers/abort.js";
import { someCaller, type WrenFiber } from "../fibers/fiber-object.js";
import { running } from "../fibers/state.js";

function forgetTry(fiber: WrenFiber): boolean {
  if (fiber.role === "tried") fiber.role = "called";
  return false;
}

/** Aborts as if no fiber had been tried. `outer` are the fibers that wait for JavaScript which has called back. */
export function abortUncatchably(message: string, outer: readonly (WrenFiber | undefined)[]): never {
  for (const fiber of [running.fiber, ...outer]) someCaller(fiber, forgetTry);
  abort(message);
}
