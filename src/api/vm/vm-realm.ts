import type { Value } from "../../../runtime/core/object.js";
import type { WrenFiber } from "../../../runtime/fibers/fiber-object.js";
import { running } from "../../../runtime/fibers/state.js";
import type { Host } from "../../../runtime/host/host.js";
import { abortUncatchably } from "../../../runtime/limits/stop.js";
import { cancelInput } from "../../../runtime/modules/standard-input.js";
import { timersOf } from "../../../runtime/modules/timer-queue.js";
import { Realm } from "../../../runtime/program/realm.js";
import { Task } from "../../../runtime/program/task.js";

/** A realm that its host can dispose of at any moment. */
export class VmRealm extends Realm {
  /** Set once it has been disposed of. */
  disposal: { reason: unknown } | undefined;
  private readonly tasks = new Set<Task>();
  /** For each entry that is in progress, the fiber that was running before it. */
  private readonly interrupted: (WrenFiber | undefined)[] = [];

  /** `onLateError` hears of an abort that no call of the host's is waiting for. */
  constructor(
    host: Host,
    private readonly onLateError: (thrown: unknown) => void,
  ) {
    super(host);
    this.avoidsBlocking = true;
    // The runtime flushes before each call of JavaScript.
    this.host = {
      ...host,
      write: (bytes) => this.reachOut() ?? host.write(bytes),
      writeLine: (bytes) => this.reachOut() ?? host.writeLine(bytes),
      flush: () => this.reachOut() ?? host.flush(),
    };
  }

  dispose(reason: unknown): void {
    if (this.disposal !== undefined) return;
    this.disposal = { reason };
    timersOf(this).clear();
    cancelInput(this);
    for (const task of this.tasks) {
      task.hasFailed = true;
      task.reject(reason);
    }
  }

  throwIfDisposed(): void {
    if (this.disposal !== undefined) throw this.disposal.reason;
  }

  override currentTask(): Task {
    if (this.task === undefined) {
      this.task = this.track(new Task());
      this.task.ending.catch((thrown) => this.disposal ?? this.onLateError(thrown));
    }
    return this.task;
  }

  protected override enter<Outcome>(
    fiber: WrenFiber,
    value: Value,
    task: Task | undefined,
    outcome: () => Outcome,
  ): Outcome {
    this.throwIfDisposed();
    if (task !== undefined && !this.tasks.has(task)) this.track(task);
    this.interrupted.push(running.fiber);
    try {
      return super.enter(fiber, value, task, outcome);
    } finally {
      this.interrupted.pop();
      // A script that was running at its disposal may have gone to sleep since.
      if (this.disposal !== undefined) timersOf(this).clear();
      this.throwIfDisposed();
    }
  }

  /** A script that the host has disposed of from within a call gets no further than its next one. */
  private reachOut(): undefined {
    if (this.disposal === undefined || running.realm !== this || running.fiber === this.interrupted.at(-1)) return;
    abortUncatchably("The VM has been disposed of.", []);
  }

  private track(task: Task): Task {
    const forget = (): boolean => this.tasks.delete(task);
    this.tasks.add(task);
    task.ending.then(forget, forget);
    return task;
  }
}
