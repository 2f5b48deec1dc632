import type { Value } from "../core/object.js";
import { type CallSite, captureCallSites, MAX_CALL_SITES } from "../trace/call-sites.js";
import { Abort, abort, Halt, toAbort } from "./abort.js";
import type { WrenFiber } from "./fiber-object.js";
import { currentFiber, type Frame, running } from "./state.js";

/** How many fibers may hold the JavaScript stack before further ones run as generators. */
const MAX_BLOCKED = 64;
/** Frames are on the heap, so runaway recursion needs a limit of its own. */
const MAX_FRAMES = 4_000_000;

/** Sent into a suspended frame to make it tell where it is. */
const PROBE = {} as Value;

/** Each generator function has a prototype of its own, so looking `next` up on each frame would be slow. */
const { next: resume }: Frame = Object.getPrototypeOf(function* () {}).prototype;

/** Wraps every `yield` in a twin. */
export function resumed(value: Value): Value {
  if (value === PROBE) throw captureCallSites();
  return value;
}

/** The names of these methods survive minifying, and mark where a fiber's calls end in a JavaScript stack. */
export const boundary = {
  /** Runs fibers until control comes to `home`. */
  runFibers(home: WrenFiber | undefined): void {
    for (let fiber = running.fiber; fiber !== home; fiber = running.fiber) {
      if (fiber === undefined) throw new Halt();
      if (fiber.isBlocked) {
        running.fiber = home;
        abort("Cannot switch to a fiber that is waiting for a call into JavaScript.");
      }
      if (fiber.error !== undefined) abort(fiber.error);

      let { value } = running;
      let { frame } = fiber;
      if (frame === undefined) {
        const { direct, twin } = fiber;
        fiber.direct = fiber.twin = undefined;
        if (twin !== undefined && (direct === undefined || running.isDeep)) frame = fiber.frame = twin(value);
        else value = direct?.(value);
      }
      while (frame !== undefined) {
        const step = resume.call(frame, value);
        if (step.done) {
          value = step.value;
          frame = fiber.frame = fiber.outerFrames?.pop();
        } else if (step.value !== undefined) {
          fiber.outerFrames ??= [];
          if (fiber.outerFrames.push(frame) > MAX_FRAMES) abort("Stack overflow.");
          frame = fiber.frame = step.value;
        } else break;
      }
      if (frame === undefined) finish(fiber, value);
    }
  },

  /** A suspended generator does not say where it is, so each is resumed just far enough to capture a stack. */
  probeFrames({ frame, outerFrames = [] }: WrenFiber, callSites: CallSite[]): void {
    for (const suspended of [frame, ...outerFrames.slice(-MAX_CALL_SITES).reverse()]) {
      try {
        suspended?.next(PROBE);
      } catch (thrown) {
        if (Array.isArray(thrown)) callSites.push(...thrown);
      }
    }
  },

  runRoot<Result>(action: () => Result): Result {
    return action();
  },
};

function finish(fiber: WrenFiber, result: Value): void {
  fiber.isFinished = true;
  running.fiber = fiber.caller;
  running.value = result;
  fiber.caller = undefined;
}

/** Aborts the running fiber and its callers up to one that was tried. Rethrows if that takes in `home`. */
function unwind(thrown: unknown, home: WrenFiber | undefined): void {
  if (thrown instanceof Halt) throw thrown;
  const error = toAbort(thrown);
  if (error.isFatal) throw error;
  if (!error.isTraced && error.callSites !== undefined && running.fiber !== home) {
    boundary.probeFrames(currentFiber(), error.callSites);
  }
  error.isTraced = true;

  let { fiber } = running;
  while (fiber !== home && fiber !== undefined) {
    const { caller } = fiber;
    fiber.error = error.value;
    fiber.caller = fiber.frame = fiber.outerFrames = undefined;
    // A caller that is blocked, yet is not home, lost its JavaScript frames to a stack overflow in here.
    if (fiber.role === "tried" && caller !== undefined && (caller === home || !caller.isBlocked)) {
      running.fiber = caller;
      running.value = error.value;
      return;
    }
    fiber = caller;
  }
  running.fiber = fiber;
  error.isFatal = fiber === undefined;
  throw error;
}

/** Runs fibers until control comes to `home`, or with no home, until none is left to run. */
export function drive(home: WrenFiber | undefined): void {
  const { blocked, canSuspend, isDeep } = running;
  if (home !== undefined) running.blocked++;
  running.canSuspend = true;
  running.isDeep = blocked >= MAX_BLOCKED;
  try {
    while (running.fiber !== home) {
      try {
        boundary.runFibers(home);
      } catch (thrown) {
        unwind(thrown, home);
      }
    }
  } finally {
    running.blocked = blocked;
    running.canSuspend = canSuspend;
    running.isDeep = isDeep;
  }
}

/** Completes a switch that `home` made from direct code, and gives the value that it is resumed with. */
export function block(home: WrenFiber): Value {
  home.isBlocked = true;
  try {
    drive(home);
  } catch (thrown) {
    // Any other error is a stack overflow in the driver. `unwind` takes a fiber left blocked as lost to one.
    if (thrown instanceof Abort) home.isBlocked = false;
    throw thrown;
  }
  home.isBlocked = false;
  return home.error === undefined ? running.value : abort(home.error);
}

/** Runs a twin as if it were direct code. It then makes only direct calls, and so never yields. */
export function finishDirectly(frame: Frame): Value {
  const { canSuspend, isDeep } = running;
  running.canSuspend = running.isDeep = false;
  try {
    return frame.next().value as Value;
  } finally {
    running.canSuspend = canSuspend;
    running.isDeep = isDeep;
  }
}
