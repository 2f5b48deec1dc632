import { Abort } from "../fibers/abort.js";
import { someCaller, type WrenFiber } from "../fibers/fiber-object.js";
import { running } from "../fibers/state.js";
import type { Limit } from "../program/wren-error.js";
import { captureCallSites } from "../trace/call-sites.js";

export type { Limit };

export class LimitAbort extends Abort {
  declare limit: Limit;
}

export function abortAtLimit(limit: Limit, message: string): never {
  throw Object.assign(new LimitAbort(message, captureCallSites()), { limit });
}

function forgetTry(fiber: WrenFiber): boolean {
  if (fiber.role === "tried") fiber.role = "called";
  return false;
}

/** Lets no `try` catch the next abort. `outer` are the fibers that wait for JavaScript which has called back. */
export function forgetTries(outer: readonly (WrenFiber | undefined)[]): void {
  for (const fiber of [running.fiber, ...outer]) someCaller(fiber, forgetTry);
}
