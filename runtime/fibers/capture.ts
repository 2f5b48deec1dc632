// A pause climbs the host's stack, and each call that it passes leaves the rest of itself here.
import type { Value } from "../core/object.js";
import { WrenObject } from "../core/object.js";
import { captureCallSites } from "../trace/call-sites.js";
import { abort } from "./abort.js";
import type { WrenFiber } from "./fiber-object.js";
import { Frame, FUNCTION, GENERATOR, type Left, TO_RETURN_IT, TO_RETURN_NULL } from "./frame.js";
import { PAUSED, type Paused, type Rest, type Result, running, STACK_ROOM } from "./state.js";

/** The size, in words, of the calls that a realm's limit counts. Fewer of the larger ones fit. */
const TYPICAL_CALL = 32;

/** The words of stack that the calls which start a rest take. */
const REST_ROOM = 100;

/** Each generator function has a prototype of its own, so looking `next` up on each frame would be slow. */
export const { next: resume }: Rest = Object.getPrototypeOf(function* () {}).prototype;

/** Handed to a paused call to make it tell where it is. */
export const PROBE: Value = new WrenObject();

/** The calls that have paused, the outermost first. It is empty but for the moment in which a pause climbs. */
const climbing = { frames: undefined as Frame | undefined, hasOverflowed: false };

/** `room` is what the call had taken of the stack. */
function leave(left: Left, rest: Frame["rest"], room: number): Paused {
  climbing.frames = new Frame(left, rest, climbing.frames);
  running.room += room;
  return PAUSED;
}

export function capture(rest: Frame["rest"], room = 0): Paused {
  if (running.room < 0) climbing.hasOverflowed = true;
  return leave(typeof rest === "function" ? FUNCTION : GENERATOR, rest, room);
}

export function captureReturn(position: () => Result, room = 0): Paused {
  return leave(TO_RETURN_IT, position, room);
}

export function captureEnd(position: () => Result, room = 0): Paused {
  return leave(TO_RETURN_NULL, position, room);
}

/** Runs a rest here and now, and leaves it to the fiber only if it pauses or finds the stack full. `size` is in words. */
export function goOn(rest: Frame["rest"], size: number, room = 0): Result {
  if (running.room < 0) return capture(rest, room);
  running.room -= REST_ROOM + size;
  const step = typeof rest === "function" ? { done: true, value: rest() } : resume.call(rest);
  running.room += REST_ROOM + size;
  return step.done ? step.value : capture(rest, room);
}

/** What the call that paused has now returned. */
export function resumed(): Value {
  const { value } = running;
  if (typeof value === "object" && value === PROBE) throw captureCallSites();
  return value;
}

/** Moves the calls that have just paused to their fiber. */
export function takeCaptured(fiber: WrenFiber): void {
  let moving = climbing.frames;
  if (moving === undefined) return;
  let innermost = fiber.frame;
  let count = 0;
  for (; moving !== undefined; count++) {
    const inner: Frame | undefined = moving.next;
    moving.next = innermost;
    innermost = moving;
    moving = inner;
  }
  climbing.frames = undefined;
  fiber.frame = innermost;
  fiber.depth += count;
  if (climbing.hasOverflowed || fiber.depth > running.realm.maxCalls) checkDepth(fiber, count);
}

function checkDepth(fiber: WrenFiber, newCount: number): void {
  const { hasOverflowed } = climbing;
  climbing.hasOverflowed = false;
  const size = hasOverflowed && newCount > 100 ? Math.max(1, STACK_ROOM / newCount / TYPICAL_CALL) : 1;
  if (fiber.depth * size <= running.realm.maxCalls) return;
  // The call that found no room has not started, so it has no position to tell.
  if (hasOverflowed) fiber.pop(fiber.frame as Frame);
  running.fiber = fiber;
  abort("Stack overflow.");
}

export function dropCaptured(): void {
  climbing.frames = undefined;
  climbing.hasOverflowed = running.isAborting = false;
}

/** For native code that has more to do after a call of Wren code. */
export function andThen(result: Result, next: (value: Value) => Result): Result {
  return result === PAUSED ? capture(() => next(resumed())) : next(result);
}
