import { someCaller, type WrenFiber } from "../fibers/fiber-object.js";
import { running } from "../fibers/state.js";
import { abortAtLimit } from "./stop.js";

declare module "../program/realm.js" {
  interface Realm {
    maxDepth?: number;
  }
}

declare module "../fibers/fiber-object.js" {
  interface WrenFiber {
    /** The calls in progress in it and in its callers, and how many of those are its callers'. */
    calls?: number;
    callsBelow?: number;
  }
}

/** A fiber starts counting from its first caller's depth. It may have another caller by now, so this counts anew. */
export function checkDepth(fiber: WrenFiber): void {
  const own = ({ calls = 0, callsBelow = 0 }: WrenFiber): number => calls - callsBelow;
  let depth = 0;
  someCaller(fiber, (each) => {
    depth += own(each);
    return false;
  });
  if (depth > (running.realm.maxDepth as number)) abortAtLimit("depth", "Stack overflow.");
  fiber.callsBelow = depth - own(fiber);
  fiber.calls = depth;
}
