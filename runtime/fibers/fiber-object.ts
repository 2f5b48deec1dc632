import type { AsyncResource } from "node:async_hooks";
import type { Value, WrenObject } from "../core/object.js";
import { NO_CALLS, type PausedCalls } from "./frame.js";
import type { Result } from "./state.js";

export type FiberBody = (value: Value) => Result;

export interface WrenFiber extends WrenObject {}

/** The state of a fiber. Its Wren methods are in `fiber.ts`, which a program with no `Fiber` leaves out. */
export class WrenFiber {
  paused: PausedCalls = NO_CALLS;
  caller: WrenFiber | undefined = undefined;
  error: Value = undefined;
  /** How it was last started or resumed. */
  role: "root" | "tried" | "called" = "called";
  /** Whether it has calls on the host's stack, under those of the fiber that is running. */
  isOnStack = false;
  isFinished = false;
  /** Node's context, while the fiber is parked. */
  declare context?: AsyncResource | undefined;

  /** The body is dropped when it starts. */
  constructor(public body: FiberBody | undefined) {}
}

export function newRootFiber(body: FiberBody): WrenFiber {
  const fiber = new WrenFiber(body);
  fiber.role = "root";
  return fiber;
}

/** Whether a fiber, or one of those that called it, passes a test. */
export function someCaller(first: WrenFiber | undefined, passes: (fiber: WrenFiber) => boolean): boolean {
  // A fiber that was transferred to can call its own caller, so the chain may be a ring.
  let trailing = first;
  for (let fiber = first, steps = 0; fiber !== undefined; steps++) {
    if (passes(fiber)) return true;
    fiber = fiber.caller;
    if (steps % 2 === 1) trailing = trailing?.caller;
    if (fiber === trailing) break;
  }
  return false;
}
