import type { Value, WrenObject } from "../core/object.js";
import { type CallSite, callSitesOf, captureCallSites } from "../trace/call-sites.js";
import { running } from "./state.js";

/** The send behind a "does not implement" error. */
export interface MissingMethod {
  receiver: WrenObject;
  name: string;
}

/** What an abort throws. It is no `Error`, because capturing a stack makes `try` ten times slower. */
export class Abort {
  /** Set once the abort has left its fiber, so that the fibers that called it add nothing to the trace. */
  isTraced = false;
  /** Set once no fiber is left that could catch it. */
  isFatal = false;

  constructor(
    readonly value: Value,
    /** Only captured when nothing will catch the abort. */
    readonly callSites: CallSite[] | undefined,
    readonly missingMethod?: MissingMethod,
  ) {}
}

/** Thrown to unwind direct code when the program stops without an error. */
export class Halt {
  /** The code is set by `Process.exit`. Without one, there is just no fiber left to run. */
  constructor(readonly exitCode?: number) {}
}

function willBeCaught(): boolean {
  // A fiber that was transferred to can call its own caller, so the chain may be a ring.
  let trailing = running.fiber;
  for (let fiber = running.fiber, steps = 0; fiber !== undefined; steps++) {
    if (fiber.role === "tried") return true;
    fiber = fiber.caller;
    if (steps % 2 === 1) trailing = trailing?.caller;
    if (fiber === trailing) break;
  }
  return false;
}

export function abort(value: Value, missingMethod?: MissingMethod): never {
  throw new Abort(value, willBeCaught() ? undefined : captureCallSites(), missingMethod);
}

const ENGINE_LIMITS: [RegExp, string][] = [
  [/call stack|too much recursion/i, "Stack overflow."],
  [/string length|string longer|repeat count|count value|allocation size/i, "String is too large."],
  [/array length/i, "List is too large."],
  [/Map maximum size/i, "Map is too large."],
];

/** Turns an error of the JavaScript engine, such as running out of stack, into a Wren error. */
export function toAbort(thrown: unknown): Abort {
  if (thrown instanceof Abort) return thrown;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  const limit = ENGINE_LIMITS.find(([pattern]) => pattern.test(message));
  return new Abort(limit?.[1] ?? message, willBeCaught() ? undefined : callSitesOf(thrown));
}
