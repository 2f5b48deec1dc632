import type { Value } from "../core/object.js";
import type { Realm } from "../program/realm.js";
import type { WrenFiber } from "./fiber-object.js";

/** What a call gives in place of a value when it cannot finish now. Wren's own null is `undefined`. */
export const PAUSED = null;
export type Paused = typeof PAUSED;
export type Result = Value | Paused;

/** The body of a module, or of a fiber that yields in a loop. It yields whenever a call that it makes is paused. */
export type Rest = Generator<undefined, Result, undefined>;

/** The words of the host's stack that Wren calls may take. Node has about 125,000, and the compiler may need some. */
export const STACK_ROOM = 80_000;

/** What is running now. Entering a realm sets it and leaving restores it, so realms share nothing here. */
export interface Running {
  realm: Realm;
  /** Nothing, while the program waits for the event loop. */
  fiber: WrenFiber | undefined;
  /** What the next frame to be resumed receives. */
  value: Value;
  /** The site at which that frame paused. */
  site: number;
  /** What is left of `STACK_ROOM`. Each function that may pause takes its share while it runs. */
  room: number;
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
  room: STACK_ROOM,
  isAborting: false,
  urgentRoot: undefined,
  hasTransferred: false,
};

export function currentFiber(): WrenFiber {
  return running.fiber as WrenFiber;
}
