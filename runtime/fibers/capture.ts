// A pause climbs the host's stack, and each call that it passes leaves the rest of itself here.
import type { Value } from "../core/object.js";
import { WrenObject } from "../core/object.js";
import { captureCallSites } from "../trace/call-sites.js";
import { abort } from "./abort.js";
import type { WrenFiber } from "./fiber-object.js";
import { type Frame, PAUSED, type Paused, type Rest, type Result, running, STACK_ROOM } from "./state.js";

/** The size, in words, of the calls that a realm's limit counts. Fewer of the larger ones fit. */
const TYPICAL_CALL = 24;

/** Handed to a paused call to make it tell where it is. */
export const PROBE: Value = new WrenObject();

/** The innermost first. It is empty but for the moment in which a pause climbs. */
const captured: Frame[] = [];
let hasOverflowed = false;

/** `room` is what the call had taken of the stack. */
export function capture(frame: Frame, room = 0): Paused {
  captured.push(frame);
  running.room += room;
  return PAUSED;
}

/** For a call that finds the stack full as it starts. */
export function overflow(frame: Rest, room: number): Paused {
  hasOverflowed = true;
  return capture(frame, room);
}

/** What the call that paused has now returned. */
export function resumed(): Value {
  const { value } = running;
  if (value === PROBE) throw captureCallSites();
  return value;
}

/** Moves the calls that have just paused to their fiber. */
export function takeCaptured(fiber: WrenFiber): void {
  const count = captured.length;
  if (count === 0) return;
  fiber.frames ??= [];
  const { frames } = fiber;
  for (let left = count; left > 0; left--) frames.push(captured.pop() as Frame);

  const size = hasOverflowed && count > 100 ? Math.max(1, STACK_ROOM / count / TYPICAL_CALL) : 1;
  if (frames.length * size > running.realm.maxCalls) {
    // The call that found no room has not started, so it has no position to tell.
    if (hasOverflowed) frames.pop();
    running.fiber = fiber;
    abort("Stack overflow.");
  }
  hasOverflowed = false;
}

export function dropCaptured(): void {
  while (captured.length > 0) captured.pop();
  hasOverflowed = running.isAborting = false;
}

// biome-ignore lint/correctness/useYield: a frame is a generator, even one that never pauses again
function* continuation(next: (value: Value) => Result): Rest {
  return next(resumed());
}

/** For native code that has more to do after a call of Wren code. */
export function andThen(result: Result, next: (value: Value) => Result): Result {
  return result === PAUSED ? capture(continuation(next)) : next(result);
}

/** Pauses the running fiber only to get off the host's stack, and then goes on with `action`. */
export function later(action: () => Result): Paused {
  return capture(continuation(action));
}
