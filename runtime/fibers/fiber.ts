import { defineBuiltIn, include } from "../core/classes.js";
import { expectFn } from "../core/fn.js";
import type { Value, WrenClass } from "../core/object.js";
import { abort } from "./abort.js";
import { keepContext } from "./contexts.js";
import { driveFrom } from "./driver.js";
import { WrenFiber } from "./fiber-object.js";
import { GENERATOR } from "./frame.js";
import { currentFiber, PAUSED, type Paused, type Result, running } from "./state.js";
import { callFiber, suspend, transferError, transferTo, yieldToCaller } from "./switching.js";

/** With less room on the stack than this, a fiber pauses to call another, so that a chain can be any length. */
const NESTING_ROOM = 3000;

/** The fibers that are started with an explicit null, which a default argument must not replace. */
const givenNull = new WeakSet<WrenFiber>();

function given(fiber: WrenFiber, value: Value): Value {
  if (value === undefined && fiber.body !== undefined) givenNull.add(fiber);
  return value;
}

/** A fiber most often runs on top of its caller. One that has only its generator on the stack pauses for less. */
function call(target: WrenFiber, value: Value, isTry: boolean): Result {
  const home = currentFiber();
  callFiber(target, value, isTry);
  const { room } = running;
  const isBare = room === running.driverRoom && home.paused.first?.site === GENERATOR && home.caller !== undefined;
  if (!isBare && room >= NESTING_ROOM && target !== home) return driveFrom(home);
  running.hasCalledFiber = true;
  return PAUSED;
}

/** A call stack that can pause, and that an error ends. @wren Fiber */
class FiberMethods extends WrenFiber {
  /** What the fiber aborted with, or null. */
  $get_error(): Value {
    return this.error;
  }
  /** Whether it has ended, well or not. */
  $get_isDone(): boolean {
    return this.isFinished || this.error !== undefined;
  }
  /** Runs the fiber until it yields or ends, and gives what it yields or returns. */
  call_0(): Result {
    return call(this, undefined, false);
  }
  /** Runs the fiber, and hands it a value as its argument or as the result of its yield. */
  call_1(value: Value): Result {
    return call(this, given(this, value), false);
  }
  /** Like `call()`, but if the fiber aborts, gives the error and goes on. */
  try_0(): Result {
    return call(this, undefined, true);
  }
  /** Like `call(value)`, but if the fiber aborts, gives the error and goes on. */
  try_1(value: Value): Result {
    return call(this, given(this, value), true);
  }
  /** Switches to the fiber, which will not come back here by itself. */
  transfer_0(): Paused {
    return transferTo(this, undefined);
  }
  /** Switches to the fiber, and hands it a value. */
  transfer_1(value: Value): Paused {
    return transferTo(this, given(this, value));
  }
  /** Switches to the fiber, and aborts it with the error. */
  transferError_1(error: Value): Paused {
    return transferError(this, error);
  }
}

/** @wren static Fiber */
class FiberStatics {
  /** A fiber that will run the block when it is first called. */
  new_1(body: Value): WrenFiber {
    const fn = expectFn(body);
    if (fn.arity > 1) abort("Function cannot take more than one parameter.");
    // No value is passed as no argument, so that a default applies.
    return new WrenFiber((value) =>
      value === undefined && fn.arity === 0 && !givenNull.has(currentFiber()) ? fn.call_0() : fn.call_1(value),
    );
  }
  /** Ends the running fiber with an error, unless that is null. */
  abort_1(error: Value): FiberStatics {
    return error === undefined ? this : abort(error);
  }
  /** The fiber that is running. */
  $get_current(): WrenFiber {
    return currentFiber();
  }
  /** Pauses the running fiber, and goes back to the one that called it. */
  yield_0(): Paused {
    return yieldToCaller(undefined);
  }
  /** Pauses the running fiber, and gives its caller a value. */
  yield_1(value: Value): Paused {
    return yieldToCaller(value);
  }
  /** Pauses the running fiber, and runs no other in its place. */
  suspend_0(): Paused {
    IN_NODE: WITH_identitiesOf: keepContext(currentFiber());
    return suspend();
  }
}

include(WrenFiber.prototype, FiberMethods);

export const Fiber: WrenClass = defineBuiltIn("Fiber", WrenFiber, FiberStatics);
/** For `Fiber.new` with its block written in place, which needs no Fn. Using it from here brings in the methods. */
export const FiberWithMethods: typeof WrenFiber = WrenFiber;
