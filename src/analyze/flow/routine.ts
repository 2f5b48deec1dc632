import { NONE, plus } from "../../syntax/short-lists.js";
import type { FunctionInfo } from "../symbols.js";
import { Flow } from "./flow.js";

/**
 * - "function": of the program.
 * - "library": a method of the runtime that is written in Wren, and may pause.
 * - "choice": all the methods, blocks or fibers that one kind of send may reach.
 * - "fiber": a call of a fiber, which a yield or an abort inside it does not pass.
 * - "yield", "transfer" and "wait": the native methods that suspend.
 * - "stranger": a method of another program in the realm. It may do anything but suspend its caller.
 * - "javascript": a member of a JavaScript value. The blocks that it calls run in fibers of their own.
 * - "outside": code that the analysis does not see.
 */
export type RoutineKind =
  "function" | "library" | "choice" | "fiber" | "yield" | "transfer" | "wait" | "stranger" | "javascript" | "outside";

/** A node of the call graph. */
export class Routine {
  parameters: readonly Flow[] = NONE;
  readonly result = new Flow();
  callees: readonly Routine[] = NONE;
  callers: readonly Routine[] = NONE;
  isReached = false;
  /** Whether it sends `Fiber.abort(_)` itself. */
  hasAbort = false;
  /** Whether it is the block of `Fiber.new { … }`, which runs at most once for each closure. */
  isFiberBody = false;
  /** Whether it sends `yield` or `transfer` itself, in a loop. */
  switchesInLoop = false;

  constructor(
    readonly kind: RoutineKind,
    readonly fn?: FunctionInfo,
  ) {}

  calls(callee: Routine): void {
    this.callees = plus(this.callees, callee);
    callee.callers = plus(callee.callers, this);
  }
}

/** One place in a routine that may run others. */
export class Call {
  callees: readonly Routine[] = NONE;

  constructor(readonly caller: Routine) {}

  mayRun(callee: Routine): void {
    this.callees = plus(this.callees, callee);
  }
}
