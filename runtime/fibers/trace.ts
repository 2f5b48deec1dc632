// Puts a fiber's paused calls into a trace, which starts with only those on the host's stack.
import { type CallSite, MAX_CALL_SITES } from "../trace/call-sites.js";
import type { Abort } from "./abort.js";
import { probing, RESUMING } from "./capture.js";
import { Frame, TO_RETURN_IT } from "./frame.js";
import { currentFiber, running } from "./state.js";

/** Lies under the frames that are being finished for a caller which is still on the host's stack. */
export const SETTLING = (): undefined => undefined;

/** A frame does not say where it is, so it is resumed just far enough to capture a stack. */
function positionOf({ rest, self, site, a }: Frame): CallSite[] {
  if (site === 0) return [];
  const copy = new Frame(rest, self, site > TO_RETURN_IT ? site : (a as number), 0, 0, 0, {});
  currentFiber().paused = { first: copy, last: undefined, count: 1 };
  running.room = -RESUMING;
  let stack: unknown;
  try {
    stack = typeof rest === "function" ? rest.call(self) : rest.next();
  } catch (thrown) {
    stack = thrown;
  }
  return Array.isArray(stack) ? stack : [];
}

const boundary = {
  probeFrame(frame: Frame): CallSite[] {
    return untilBoundary(positionOf(frame));
  },
};

/** Takes the calls up to the next driver off a stack. */
function untilBoundary(stack: CallSite[]): CallSite[] {
  const end = stack.findIndex(({ functionName }) => functionName === "runFiber" || functionName === "probeFrame");
  return end < 0 ? stack.splice(0) : stack.splice(0, end + 1).slice(0, -1);
}

/** The fibers that called the one that aborted add nothing, so only the first call has an effect. */
export function completeTrace(error: Abort): void {
  const stack = error.callSites;
  if (error.isTraced || stack === undefined) return;
  error.isTraced = true;
  const sites = untilBoundary(stack);
  const { room } = running;
  let frame = running.fiber?.paused.first;
  probing.isOn = true;
  for (let count = sites.length; frame !== undefined && count < MAX_CALL_SITES; count++, frame = frame.next) {
    sites.push(...(frame.rest === SETTLING ? untilBoundary(stack) : boundary.probeFrame(frame)));
  }
  probing.isOn = false;
  running.room = room;
  error.callSites = sites;
}
