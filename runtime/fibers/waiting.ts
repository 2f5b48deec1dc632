import type { Value } from "../core/object.js";
import { abort } from "./abort.js";
import { currentFiber, running } from "./state.js";
import { suspend, transferTo } from "./switching.js";

/** Ends a wait. With an error, the fiber aborts instead of going on. */
export type Resume = (value?: Value, error?: Value) => void;

export function abortForDirectWait(): never {
  abort(
    "Cannot wait for the event loop in a synchronous call. " +
      "From JavaScript, await it through $async: `await object.$async.method()`.",
  );
}

/** Switches to the next scheduled fiber or, if there is none, leaves it to the event loop. */
export function runNextScheduled(): undefined {
  const next = running.realm.scheduled.shift();
  if (next === undefined) suspend();
  else transferTo(next, undefined);
}

/** Whether another fiber could run while this one waits. If not, a blocking call is as good, and faster. */
export function hasOtherWork(): boolean {
  const { realm, blocked } = running;
  return blocked === 0 && (realm.scheduled.length > 0 || realm.task.pendingWaits > 0);
}

/** For twins: parks the running fiber until `start` calls back, which it must do from the event loop. */
export function wait(start: (resume: Resume) => void): undefined {
  if (running.blocked > 0) abortForDirectWait();
  const fiber = currentFiber();
  const { realm } = running;
  const { task } = realm;
  start((value, error) => {
    task.pendingWaits--;
    if (!fiber.isFinished) fiber.error ??= error;
    realm.resume(fiber, value, task);
  });
  task.pendingWaits++;
  runNextScheduled();
}
