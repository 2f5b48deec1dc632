// Starts fibers and resumes their paused calls. A driver may run inside a call that another driver made.
import type { Value } from "../core/object.js";
import { Abort, abort, Halt, toAbort } from "./abort.js";
import { capture, dropCaptured, RESUMING, resume, takeCaptured } from "./capture.js";
import type { WrenFiber } from "./fiber-object.js";
import { type Frame, GENERATOR, NO_CALLS, type PausedCalls, popFrame, TO_RETURN_IT, TO_RETURN_NULL } from "./frame.js";
import { noteAbort } from "./last-abort.js";
import { currentFiber, PAUSED, type Rest, type Result, running } from "./state.js";
import { completeTrace, SETTLING } from "./trace.js";

/** The words of stack that a driver takes, with the calls around it. */
const DRIVER_ROOM = 160;
/** What a driver gives its calls even if the stack is full. Few such drivers can be inside one another. */
const RESERVE = 1500;

/** The name of this method survives minifying, and marks where a driver's calls end in a JavaScript stack. */
const boundary = {
  /**
   * Runs one call of a fiber. Gives true instead if the next call to go on is one that is still on the stack.
   * It is apart from the driver's loop, since V8 folds no constants in a function that it optimises in mid-loop.
   */
  runFiber(fiber: WrenFiber, home: WrenFiber | undefined, used: number): boolean {
    if (fiber.error !== undefined) abort(fiber.error);
    const room = running.budget - used;
    running.room = running.driverRoom = room > RESERVE ? room : RESERVE;
    running.hasCalledFiber = false;

    const frame = passReturns(fiber.paused);
    let result: Result = PAUSED;
    if (frame === undefined) {
      const { body } = fiber;
      fiber.body = undefined;
      result = body === undefined ? running.value : body(running.value);
    } else if (frame.site >= 0) {
      running.room -= RESUMING;
      // Unlike with `call`, V8 learns which function this is.
      result = (frame.rest as () => Result).apply(frame.self);
    } else if (frame.site === GENERATOR) {
      const step = resume.call(frame.rest as Rest);
      if (step.done) {
        popFrame(fiber.paused);
        result = step.value;
      }
    } else {
      const rest = frame.rest as () => Result;
      popFrame(fiber.paused);
      if (rest === SETTLING) return true;
      result = rest();
    }

    if (result !== PAUSED) {
      running.value = result;
      if (frame === undefined) finish(fiber);
    } else if (!running.isAborting) takeCaptured(fiber);
    else WITH_abortByReturning: if (!abortFibers(running.value, home)) throw new Abort(running.value, undefined);
    return false;
  },
};

/** Ends the innermost calls that have nothing left to do but return, and gives the first that has more. */
function passReturns(calls: PausedCalls): Frame | undefined {
  let frame = calls.first;
  WITH_pauseAtEnd: for (; frame !== undefined && frame.site <= TO_RETURN_IT; frame = frame.next) {
    if (frame.site === TO_RETURN_NULL) running.value = undefined;
    popFrame(calls);
  }
  return frame;
}

function finish(fiber: WrenFiber): void {
  fiber.isFinished = true;
  running.fiber = fiber.caller;
  fiber.caller = undefined;
}

/** Aborts the running fiber and its callers, up to one that was tried. Gives false if it comes to `home` first. */
function abortFibers(error: Value, home: WrenFiber | undefined): boolean {
  dropCaptured();
  running.value = error;
  for (let { fiber } = running; fiber !== home && fiber !== undefined; fiber = running.fiber) {
    fiber.error = error;
    running.fiber = fiber.caller;
    fiber.caller = undefined;
    fiber.paused = NO_CALLS;
    if (fiber.role === "tried" && running.fiber !== undefined) return true;
  }
  return false;
}

/** Runs fibers until control comes to `home`. Gives false if it leaves for one that this driver cannot run. */
export function drive(home: WrenFiber | undefined): boolean {
  const used = running.budget - running.room;
  for (;;) {
    try {
      let { fiber } = running;
      while (fiber !== undefined && !fiber.isOnStack && !boundary.runFiber(fiber, home, used + DRIVER_ROOM)) {
        fiber = running.fiber;
      }
      running.room = running.budget - used;
      return fiber === home;
    } catch (thrown) {
      WITH_Halt: if (thrown instanceof Halt) throw thrown;
      const error = toAbort(thrown);
      completeTrace(error);
      WITH_lastAbortOf: noteAbort(error);
      if (!abortFibers(error.value, home)) throw error;
    }
  }
}

/** Completes a call of another fiber, without leaving the stack if control comes straight back. */
export function driveFrom(home: WrenFiber): Result {
  let isHome: boolean;
  home.isOnStack = true;
  try {
    isHome = drive(home);
  } finally {
    home.isOnStack = false;
  }
  if (!isHome) return PAUSED;
  return home.error === undefined ? running.value : abort(home.error);
}

function settle(): Value {
  WITH_abortByReturning: if (running.isAborting) {
    dropCaptured();
    throw new Abort(running.value, undefined);
  }
  const fiber = (running.hasCalledFiber && currentFiber().caller) || currentFiber();
  capture(SETTLING);
  takeCaptured(fiber);
  const isHome = drive(fiber);
  WITH_switchTo: if (!isHome) {
    running.fiber = fiber;
    abort("Cannot suspend a fiber here.");
  }
  return running.value;
}

/** For a caller that cannot pause, of a call that may pause for depth but not to suspend. */
export function done(result: Result): Value {
  return result === PAUSED ? settle() : result;
}

/** Like `done`, for a caller that passes an abort on by returning. */
export function doneOrAborted(result: Result): Result {
  return result === PAUSED && !running.isAborting ? settle() : result;
}
