// A pause climbs the host's stack, and each call that it passes leaves a frame here.
import type { Value } from "../core/object.js";
import { WrenObject } from "../core/object.js";
import { captureCallSites } from "../trace/call-sites.js";
import { abort } from "./abort.js";
import type { WrenFiber } from "./fiber-object.js";
import { Frame, GENERATOR, NATIVE } from "./frame.js";
import { currentFiber, PAUSED, type Paused, type Rest, type Result, running, STACK_ROOM } from "./state.js";

/** The size, in words, of the calls that a realm's limit counts. Fewer of the larger ones fit. */
const TYPICAL_CALL = 32;

/** The words of stack that the calls which start a generator take. */
const GENERATOR_ROOM = 100;

/** Taken off the room to tell a function that it is being entered again. No real lack of room comes near it. */
export const RESUMING = 2 ** 28;

/** Each generator function has a prototype of its own, so looking `next` up on each frame would be slow. */
export const { next: resume }: Rest = Object.getPrototypeOf(function* () {}).prototype;

/** Handed to a paused call to make it tell where it is. */
export const PROBE: Value = new WrenObject();

/** The calls that have paused. There are none but for the moment in which a pause climbs. */
const climbing = {
  innermost: undefined as Frame | undefined,
  outermost: undefined as Frame | undefined,
  count: 0,
  hasOverflowed: false,
};

/** `saved` holds the variables that the call still needs. */
export function pause(rest: Frame["rest"], self: unknown, site: number, saved: object | undefined): Paused {
  const frame = new Frame(rest, self, site, saved);
  if (climbing.count++ === 0) climbing.innermost = frame;
  else (climbing.outermost as Frame).next = frame;
  climbing.outermost = frame;
  return PAUSED;
}

export function capture(rest: Frame["rest"]): Paused {
  return pause(rest, undefined, typeof rest === "function" ? NATIVE : GENERATOR, undefined);
}

export function isResuming(): boolean {
  return running.room < -RESUMING / 2;
}

/** For a function that finds no room: gives its frame if it is being entered again, and else has it pause. */
export function enter(): Frame | Paused {
  if (!isResuming()) {
    climbing.hasOverflowed = true;
    return PAUSED;
  }
  const fiber = currentFiber();
  const frame = fiber.frame as Frame;
  fiber.pop(frame);
  running.room += RESUMING;
  running.site = frame.site;
  return frame;
}

/** Runs a generator here and now, and leaves it to the fiber only if it pauses or finds the stack full. */
export function goOn(steps: Rest, words = 0): Result {
  if (running.room < 0) {
    climbing.hasOverflowed = true;
    return capture(steps);
  }
  running.room -= GENERATOR_ROOM + words;
  const step = resume.call(steps);
  running.room += GENERATOR_ROOM + words;
  return step.done ? step.value : capture(steps);
}

/** What the call that paused has now returned. */
export function resumed(): Value {
  const { value } = running;
  running.value = undefined;
  if (typeof value === "object" && value === PROBE) throw captureCallSites();
  return value;
}

/** The same for a function that is entered again, which asks at each site that it skips. */
export function resumedAt(site: number): Value {
  return site === running.site ? resumed() : undefined;
}

/** Moves the calls that have just paused to their fiber. */
export function takeCaptured(fiber: WrenFiber): void {
  const { count, hasOverflowed } = climbing;
  if (count === 0) return;
  (climbing.outermost as Frame).next = fiber.frame;
  fiber.frame = climbing.innermost;
  fiber.depth += count;
  forgetCaptured();
  if (hasOverflowed || fiber.depth > running.realm.maxCalls) checkDepth(fiber, count, hasOverflowed);
}

function checkDepth(fiber: WrenFiber, newCount: number, hasOverflowed: boolean): void {
  const size = hasOverflowed && newCount > 100 ? Math.max(1, STACK_ROOM / newCount / TYPICAL_CALL) : 1;
  if (fiber.depth * size <= running.realm.maxCalls) return;
  // The call that found no room has not started, so it has no position to tell.
  if (hasOverflowed) fiber.pop(fiber.frame as Frame);
  running.fiber = fiber;
  abort("Stack overflow.");
}

function forgetCaptured(): void {
  climbing.innermost = climbing.outermost = undefined;
  climbing.count = 0;
  climbing.hasOverflowed = false;
}

export function dropCaptured(): void {
  forgetCaptured();
  running.isAborting = false;
}

/** For native code that has more to do after a call of Wren code. */
export function andThen(result: Result, next: (value: Value) => Result): Result {
  return result === PAUSED ? capture(() => next(resumed())) : next(result);
}

/** Goes on in the whole copy of a method, from its short one. That has paused, or has met an operand that is no number. */
export function handOver(
  rest: () => Result,
  self: unknown,
  site: number,
  saved: object,
  got: Result,
  words: number,
): Result {
  if (got === PAUSED) return pause(rest, self, site, saved);
  if (running.room < words) {
    climbing.hasOverflowed = true;
    return pause(rest, self, site, saved);
  }
  const fiber = currentFiber();
  const frame = new Frame(rest, self, site, saved);
  frame.next = fiber.frame;
  fiber.frame = frame;
  fiber.depth++;
  // The short copy is still on the stack.
  running.room -= RESUMING + 2 * words;
  const result = rest.call(self);
  running.room += 2 * words;
  return result;
}
