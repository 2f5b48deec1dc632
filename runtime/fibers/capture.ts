// A pause climbs the host's stack, and each call that it passes leaves a frame here.
import type { Value } from "../core/object.js";
import { captureCallSites } from "../trace/call-sites.js";
import { abort } from "./abort.js";
import type { WrenFiber } from "./fiber-object.js";
import { Frame, GENERATOR, NATIVE, type PausedCalls, popFrame, TO_RETURN_IT, TO_RETURN_NULL } from "./frame.js";
import { callsThatFitHeap, measureStack } from "./room.js";
import { currentFiber, PAUSED, type Paused, type Rest, type Result, running } from "./state.js";

/** The size, in words, of the calls that a realm's limit counts. Fewer of the larger ones fit. */
const TYPICAL_CALL = 32;
/** Asking for the size of the heap takes time. */
const CALLS_THAT_FIT_ANY_HEAP = 30_000;

/** The words of stack that the calls which start a generator take. */
const GENERATOR_ROOM = 100;

/** Taken off the room to tell a function that it is being entered again. No real lack of room comes near it. */
export const RESUMING = 2 ** 28;

/** Each generator function has a prototype of its own, so looking `next` up on each frame would be slow. */
export const { next: resume }: Rest = Object.getPrototypeOf(function* () {}).prototype;

/** Set while paused calls are resumed only to tell where they are. */
export const probing = { isOn: false };

/** The calls that have paused. There are none but for the moment in which a pause climbs. */
const climbing = {
  calls: undefined as PausedCalls | undefined,
  hasOverflowed: false,
};

export function pause(
  rest: Frame["rest"],
  self: unknown,
  site: number,
  a?: unknown,
  b?: unknown,
  c?: unknown,
  more?: object,
): Paused {
  const frame = new Frame(rest, self, site, a, b, c, more);
  const { calls } = climbing;
  if (calls === undefined) climbing.calls = { first: frame, last: frame, count: 1 };
  else {
    (calls.last as Frame).next = frame;
    calls.last = frame;
    calls.count++;
  }
  return PAUSED;
}

/** For a call that has nothing left to do but return what it waits for, or null. It is entered again only for a trace. */
export function pauseAtEnd(rest: () => Result, site: number, words: number, givesNull?: true): Paused {
  running.room += words;
  return pause(rest, undefined, givesNull ? TO_RETURN_NULL : TO_RETURN_IT, site);
}

export function capture(rest: Frame["rest"]): Paused {
  return pause(rest, undefined, typeof rest === "function" ? NATIVE : GENERATOR);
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
  running.room += RESUMING;
  const frame = popFrame(currentFiber().paused);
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
  if (probing.isOn) throw captureCallSites();
  return value;
}

/** The same for a function that is entered again, which asks at each site that it skips. */
export function resumedAt(site: number): Value {
  return site === running.site ? resumed() : undefined;
}

/** Moves the calls that have just paused to their fiber. */
export function takeCaptured(fiber: WrenFiber): void {
  const { calls, hasOverflowed } = climbing;
  if (calls === undefined) return;
  const { count } = calls;
  (calls.last as Frame).next = fiber.paused.first;
  calls.last = undefined;
  calls.count += fiber.paused.count;
  fiber.paused = calls;
  forgetCaptured();
  if (hasOverflowed || calls.count > running.realm.maxCalls) checkDepth(fiber, count, hasOverflowed);
}

function checkDepth(fiber: WrenFiber, newCount: number, hasOverflowed: boolean): void {
  const size = hasOverflowed && newCount > 20 ? Math.max(1, running.budget / newCount / TYPICAL_CALL) : 1;
  const calls = fiber.paused.count * size;
  if (hasOverflowed) measureStack();
  if (calls <= running.realm.maxCalls && (calls < CALLS_THAT_FIT_ANY_HEAP || calls <= callsThatFitHeap())) return;
  // The call that found no room has not started, so it has no position to tell.
  if (hasOverflowed) popFrame(fiber.paused);
  running.fiber = fiber;
  abort("Stack overflow.");
}

function forgetCaptured(): void {
  climbing.calls = undefined;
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

/** Goes on in the whole copy of a method, once its short one has paused. That may only have met what is no number. */
export function handOver(got: Result, words: number, _paused: Paused): Result {
  if (got === PAUSED) return PAUSED;
  climbing.hasOverflowed = running.room < words;
  if (climbing.hasOverflowed) return PAUSED;
  const { rest, self } = (climbing.calls as PausedCalls).first as Frame;
  takeCaptured(currentFiber());
  // The short copy is still on the stack.
  running.room -= RESUMING + 2 * words;
  const result = (rest as () => Result).call(self);
  running.room += 2 * words;
  return result;
}
