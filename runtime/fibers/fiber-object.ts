import type { Value, WrenObject } from "../core/object.js";
import type { Frame } from "./state.js";

export type DirectBody = (value: Value) => Value;
export type TwinBody = (value: Value) => Frame;

export interface WrenFiber extends WrenObject {}

/** The state of a fiber. Its Wren methods are in `fiber.ts`, which a program with no `Fiber` leaves out. */
export class WrenFiber {
  /** The innermost call, if the fiber runs as generators. */
  frame: Frame | undefined = undefined;
  /** The calls around it. A stack resumes in constant time, where a chain of `yield*` does not. */
  outerFrames: Frame[] | undefined = undefined;
  caller: WrenFiber | undefined = undefined;
  error: Value = undefined;
  /** How it was last started or resumed. */
  role: "root" | "tried" | "called" = "called";
  /** Whether it waits in a direct call for another fiber, on the JavaScript stack. */
  isBlocked = false;
  isFinished = false;

  /** A body with both forms cannot suspend, and runs its twin only in a deep chain of fibers. */
  constructor(
    public direct: DirectBody | undefined,
    public twin: TwinBody | undefined,
  ) {}
}

export function newRootFiber(twin?: TwinBody): WrenFiber {
  const fiber = new WrenFiber(undefined, twin);
  fiber.role = "root";
  return fiber;
}
