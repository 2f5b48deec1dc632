import type { Value } from "../core/object.js";
import type { Realm } from "../program/realm.js";
import type { WrenFiber } from "./fiber-object.js";

/** What a call gives in place of a value when it cannot finish now. Wren's own null is `undefined`. */
export const PAUSED = null;
export type Paused = typeof PAUSED;
export type Result = Value | Paused;

/** The body of a module, or of a fiber that yields in a loop. It yields whenever a call that it makes is paused. */
export type Rest = Generator<undefined, Result, undefined>;

/** What is running now. Entering a realm sets it and leaving restores it, so realms share nothing here. */
export interface Running {
  realm: Realm;
  /** Nothing, while the program waits for the event loop. */
  fiber: WrenFiber | undefined;
  /** What the next frame to be resumed receives. */
  value: Value;
  /** The site at which that frame paused. */
  site: number;
  /** The words of the host's stack that Wren's calls may take, and whether that is more than a cautious guess. */
  budget: number;
  isMeasured: boolean;
  /** What is left of it. Each function that may pause takes its share while it runs. */
  room: number;
  /** What the innermost driver started its call with. */
  driverRoom: number;
  /** Set while the calls that are pausing do so because they have called `fiber`. */
  hasCalledFiber: boolean;
  /** Set while the calls that are giving up do so for an abort, whose error is `value`. */
  isAborting: boolean;
  /** The root fiber of a call from JavaScript that needs its result at once. */
  urgentRoot: WrenFiber | undefined;
  /** A callback that hands control on, as a host's scheduler does, owes JavaScript no result. */
  hasTransferred: boolean;
}

export const running: Running = {
  // No Wren code runs outside a realm.
  realm: undefined as unknown as Realm,
  fiber: undefined,
  value: undefined,
  site: 0,
  budget: 0,
  isMeasured: false,
  room: 2 ** 20,
  driverRoom: 0,
  hasCalledFiber: false,
  isAborting: false,
  urgentRoot: undefined,
  hasTransferred: false,
};

export function currentFiber(): WrenFiber {
  return running.fiber as WrenFiber;
}
