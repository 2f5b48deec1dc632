import type { Value } from "../core/object.js";
import { abort } from "./abort.js";
import { keepContext } from "./contexts.js";
import { someCaller } from "./fiber-object.js";
import { currentFiber, type Paused, running } from "./state.js";
import { suspend, transferTo } from "./switching.js";

/** Ends a wait. With an error, the fiber aborts instead of going on. */
export type Resume = (value?: Value, error?: Value) => void;

export function canWait(): boolean {
  return !someCaller(running.fiber, (fiber) => fiber === running.urgentRoot);
}

export function abortForUrgentWait(): never {
  abort(
    "Cannot wait for the event loop in a synchronous call. " +
      "From JavaScript, await it through $async: `await object.$async.method()`.",
  );
}

/** Switches to the next scheduled fiber or, if there is none, leaves it to the event loop. */
export function runNextScheduled(): Paused {
  WITH_identitiesOf: keepContext(currentFiber());
  const next = running.realm.scheduled?.shift();
  return next === undefined ? suspend() : transferTo(next, undefined);
}

/** Whether another fiber could run while this one waits. If not, a blocking call is as good, and faster. */
export function hasOtherWork(): boolean {
  const { scheduled, task } = running.realm;
  return canWait() && ((scheduled?.length ?? 0) > 0 || (task?.pendingWaits ?? 0) > 0);
}

/** Parks the running fiber until `start` calls back, which it must do from the event loop. */
export function wait(start: (resume: Resume) => void): Paused {
  if (!canWait()) abortForUrgentWait();
  const fiber = currentFiber();
  const { realm } = running;
  const task = realm.currentTask();
  start((value, error) => {
    task.pendingWaits--;
    if (!fiber.isFinished) fiber.error ??= error;
    realm.resume(fiber, value, task);
  });
  task.pendingWaits++;
  return runNextScheduled();
}
