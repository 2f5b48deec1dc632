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

/** The calls that have paused, the innermost first. It is empty but for the moment in which a pause climbs. */
const climbing = { frames: [undefined] as (Frame | undefined)[], count: 0, hasOverflowed: false };

/** `room` is what the call had taken of the stack. */
export function capture(frame: Frame, room = 0): Paused {
  climbing.frames[climbing.count++] = frame;
  running.room += room;
  return PAUSED;
}

/** For a call that finds the stack full as it starts. */
export function overflow(frame: Rest, room: number): Paused {
  climbing.hasOverflowed = true;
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
  const { frames, count } = climbing;
  if (count === 0) return;
  for (let index = count - 1; index >= 0; index--) {
    fiber.push(frames[index] as Frame);
    frames[index] = undefined;
  }
  climbing.count = 0;
  if (climbing.hasOverflowed || fiber.depth > running.realm.maxCalls) checkDepth(fiber, count);
}

function checkDepth(fiber: WrenFiber, newCount: number): void {
  const { hasOverflowed } = climbing;
  climbing.hasOverflowed = false;
  const size = hasOverflowed && newCount > 100 ? Math.max(1, STACK_ROOM / newCount / TYPICAL_CALL) : 1;
  if (fiber.depth * size <= running.realm.maxCalls) return;
  // The call that found no room has not started, so it has no position to tell.
  if (hasOverflowed) fiber.pop();
  running.fiber = fiber;
  abort("Stack overflow.");
}

export function dropCaptured(): void {
  while (climbing.count > 0) climbing.frames[--climbing.count] = undefined;
  climbing.hasOverflowed = running.isAborting = false;
}

/** For native code that has more to do after a call of Wren code. */
export function andThen(result: Result, next: (value: Value) => Result): Result {
  return result === PAUSED ? capture(() => next(resumed())) : next(result);
}
