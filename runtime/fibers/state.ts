import type { Value } from "../core/object.js";
import type { Realm } from "../program/realm.js";
import type { WrenFiber } from "./fiber-object.js";

/**
 * A call in progress in a generator twin. It yields the frame of a call that it makes,
 * or nothing once it has chosen another fiber to run.
 */
export type Frame = Generator<Frame | undefined, Value, Value>;

/** What is running now. Entering a realm sets it and leaving restores it, so realms share nothing here. */
export interface Running {
  realm: Realm;
  /** Nothing, while the program waits for the event loop. */
  fiber: WrenFiber | undefined;
  /** What the fiber receives when it resumes. */
  value: Value;
  /** How many fibers are in the middle of a direct call, and so hold part of the JavaScript stack. */
  blocked: number;
  /** False while a twin stands in for a direct function, and so must not yield. */
  canSuspend: boolean;
  /** Whether fibers that only call one another must run as twins too, to spare the JavaScript stack. */
  isDeep: boolean;
}

export const running: Running = {
  // No Wren code runs outside a realm.
  realm: undefined as unknown as Realm,
  fiber: undefined,
  value: undefined,
  blocked: 0,
  canSuspend: false,
  isDeep: false,
};

export function currentFiber(): WrenFiber {
  return running.fiber as WrenFiber;
}
