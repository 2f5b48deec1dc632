import { defineBuiltIn, include } from "../core/classes.js";
import { expectFn } from "../core/fn.js";
import type { Value, WrenClass } from "../core/object.js";
import { abort } from "./abort.js";
import { block } from "./driver.js";
import { type DirectBody, type TwinBody, WrenFiber } from "./fiber-object.js";
import { currentFiber } from "./state.js";
import { callFiber, suspend, transferError, transferTo, tryFiber, yieldToCaller } from "./switching.js";

/** The fibers that are started with an explicit null, which a default argument must not replace. */
const givenNull = new WeakSet<WrenFiber>();

function given(fiber: WrenFiber, value: Value): Value {
  if (value === undefined && fiber.frame === undefined) givenNull.add(fiber);
  return value;
}

/** The twins switch fibers, and each direct method is its twin and then a wait. */
class FiberMethods extends WrenFiber {
  $get_error(): Value {
    return this.error;
  }
  $get_isDone(): boolean {
    return this.isFinished || this.error !== undefined;
  }

  $$call_0(): undefined {
    callFiber(this, undefined, "call");
  }
  $$call_1(value: Value): undefined {
    callFiber(this, given(this, value), "call");
  }
  $$try_0(): undefined {
    tryFiber(this, undefined);
  }
  $$try_1(value: Value): undefined {
    tryFiber(this, given(this, value));
  }
  $$transfer_0(): undefined {
    transferTo(this, undefined);
  }
  $$transfer_1(value: Value): undefined {
    transferTo(this, given(this, value));
  }
  $$transferError_1(error: Value): undefined {
    transferError(this, error);
  }
}

class FiberStatics {
  new_1(body: Value): WrenFiber {
    const fn = expectFn(body);
    if (fn.arity > 1) abort("Function cannot take more than one parameter.");
    // No value is passed as no argument, so that a default applies.
    const argumentsFor = (value: Value): Value[] =>
      value === undefined && fn.arity === 0 && !givenNull.has(currentFiber()) ? [] : [value];
    const direct: DirectBody = (value) => (argumentsFor(value).length === 0 ? fn.call_0() : fn.call_1(value));
    const { twin } = fn;
    return new WrenFiber(fn.canSuspend ? undefined : direct, twin && ((value) => twin(...argumentsFor(value))));
  }
  abort_1(error: Value): FiberStatics {
    return error === undefined ? this : abort(error);
  }
  $get_current(): WrenFiber {
    return currentFiber();
  }

  $$yield_0(): undefined {
    yieldToCaller(undefined);
  }
  $$yield_1(value: Value): undefined {
    yieldToCaller(value);
  }
  $$suspend_0(): undefined {
    suspend();
  }
}

function deriveDirectMethods(prototype: object): void {
  for (const name of Object.getOwnPropertyNames(prototype).filter((name) => name.startsWith("$$"))) {
    const twin: (value: Value) => undefined = Reflect.get(prototype, name);
    Reflect.set(prototype, name.slice(2), function (this: Value, value: Value): Value {
      const home = currentFiber();
      twin.call(this, value);
      return block(home);
    });
  }
}

deriveDirectMethods(FiberMethods.prototype);
deriveDirectMethods(FiberStatics.prototype);
include(WrenFiber.prototype, FiberMethods);

export const Fiber: WrenClass = defineBuiltIn("Fiber", WrenFiber, FiberStatics);

/** `Fiber.new` with its block written in place, which needs no Fn. */
export function newFiber(direct: DirectBody | undefined, twin?: TwinBody): WrenFiber {
  return new WrenFiber(direct, twin);
}
