import type { Value } from "../core/object.js";
import type { Task } from "../program/task.js";
import { abort } from "./abort.js";
import { keepContext } from "./contexts.js";
import { someCaller } from "./fiber-object.js";
import { currentFiber, type Paused, running } from "./state.js";
import { suspend, transferTo } from "./switching.js";

/** A fiber that is parked. It is a third of the size of a closure, and a program may have very many. */
export class Waiter {
  private readonly fiber = currentFiber();
  private readonly realm = running.realm;

  constructor(private readonly task: Task) {}

  /** Ends the wait. With an error, the fiber aborts instead of going on. */
  resume(value?: Value, error?: Value): void {
    const { fiber, task } = this;
    task.pendingWaits--;
    if (!fiber.isFinished) fiber.error ??= error;
    this.realm.resume(fiber, value, task);
  }
}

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
  IN_NODE: WITH_identitiesOf: keepContext(currentFiber());
  const next = running.realm.scheduled?.shift();
  return next === undefined ? suspend() : transferTo(next, undefined);
}

/** Whether another fiber could run while this one waits. If not, a blocking call is as good, and faster. */
export function hasOtherWork(): boolean {
  const { scheduled, task } = running.realm;
  return canWait() && ((scheduled?.length ?? 0) > 0 || (task?.pendingWaits ?? 0) > 0);
}

/** Parks the running fiber until `start` has it resumed, which must be from the event loop. */
export function wait(start: (waiter: Waiter) => void): Paused {
  if (!canWait()) abortForUrgentWait();
  const task = running.realm.currentTask();
  start(new Waiter(task));
  task.pendingWaits++;
  return runNextScheduled();
}
