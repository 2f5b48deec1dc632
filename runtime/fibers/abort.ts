import type { Value, WrenObject } from "../core/object.js";
import { type CallSite, callSitesOf, captureCallSites } from "../trace/call-sites.js";
import { someCaller, type WrenFiber } from "./fiber-object.js";
import { PAUSED, type Paused, running } from "./state.js";

/** The send behind a "does not implement" error. */
export interface MissingMethod {
  receiver: WrenObject;
  name: string;
}

/** What an abort throws. It is no `Error`, because capturing a stack makes `try` ten times slower. */
export class Abort {
  /** Set once `callSites` holds just the calls of the fiber that aborted. */
  isTraced = false;
  /** A line for the report, if nothing catches the abort. */
  declare note?: string;
  /** What JavaScript threw, if it did. */
  declare cause?: unknown;

  constructor(
    readonly value: Value,
    /** Only captured when nothing will catch the abort. */
    public callSites: CallSite[] | undefined,
    readonly missingMethod?: MissingMethod,
  ) {}
}

/** What `Process.exit` throws. JavaScript catches it if the host lets no program end the process. */
export class Halt extends Error {
  override readonly name = "WrenExit";

  constructor(readonly exitCode: number) {
    super(`The program called Process.exit(${exitCode}).`);
  }
}

const isTried = (fiber: WrenFiber): boolean => fiber.role === "tried";

/** Whether an abort needs no trace. */
function willBeCaught(): boolean {
  WITH_traceEveryAbort: if (running.fiber !== undefined && running.realm.tracesEveryAbort) return false;
  WITH_callFiber: if (running.fiber?.role === "tried" || someCaller(running.fiber, isTried)) return true;
  return false;
}

/** It is apart from the `throw`, since V8 never optimises a function that never returns. */
export function newAbort(value: Value, missingMethod?: MissingMethod): Abort {
  return new Abort(value, willBeCaught() ? undefined : captureCallSites(), missingMethod);
}

export function abort(value: Value): never {
  throw newAbort(value);
}

/** For callers that can pass an abort on as they do a pause, which is many times faster than throwing. */
export function abortByReturning(value: Value): Paused {
  if (!willBeCaught()) abort(value);
  running.value = value;
  running.isAborting = true;
  return PAUSED;
}

export function abortWithNote(value: Value, note: string): never {
  throw Object.assign(newAbort(value), { note });
}

const ENGINE_LIMITS: [RegExp, string][] = [
  [/call stack|too much recursion/i, "Stack overflow."],
  [/string length|string longer|repeat count|count value|allocation size|^out of memory$/i, "String is too large."],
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
