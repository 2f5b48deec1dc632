import type { Value } from "../../../runtime/core/object.js";
import { abort } from "../../../runtime/fibers/abort.js";
import type { WrenFiber } from "../../../runtime/fibers/fiber-object.js";
import { running } from "../../../runtime/fibers/state.js";
import type { Host } from "../../../runtime/host/host.js";
import { fuel } from "../../../runtime/limits/clock.js";
import { forgetTries } from "../../../runtime/limits/stop.js";
import { cancelInput } from "../../../runtime/modules/standard-input.js";
import { timersOf } from "../../../runtime/modules/timer-queue.js";
import { Realm } from "../../../runtime/program/realm.js";
import type { Task } from "../../../runtime/program/task.js";

/** The fuel that a call of the host burns. It may take any time, so the clock must be read after a few. */
const HOST_CALL_FUEL = 256;

/** A realm that its host can time, and dispose of at any moment. */
export class VmRealm extends Realm {
  /** Set once it has been disposed of. */
  disposal: { reason: unknown } | undefined;
  /** For each entry that is in progress, the fiber of its own that was running before it, if any. */
  readonly interrupted: (WrenFiber | undefined)[] = [];
  private readonly tasks = new Set<Task>();
  /** How long its fibers have run after their waits, since it last gave way to the event loop. */
  private resumedMs = 0;
  private deferredCount = 0;

  /** `onLateError` hears of an abort that no call of the host's is waiting for. */
  constructor(
    host: Host,
    private readonly onLateError: (error: unknown) => void,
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

  override failLate(error: unknown): void {
    if (this.disposal === undefined) this.onLateError(error);
  }

  /** A script that waits only for settled promises would otherwise never let the event loop turn. */
  override resume(fiber: WrenFiber, value: Value, task: Task): void {
    const { clock } = this;
    if (clock === undefined || !this.tasks.has(task)) super.resume(fiber, value, task);
    else if (this.resumedMs > clock.limitMs || this.deferredCount > 0) this.defer(fiber, value, task);
    else {
      const started = performance.now();
      super.resume(fiber, value, task);
      this.resumedMs += performance.now() - started;
    }
  }

  private defer(fiber: WrenFiber, value: Value, task: Task): void {
    this.deferredCount++;
    task.pendingWaits++;
    setTimeout(() => {
      this.deferredCount--;
      task.pendingWaits--;
      this.resumedMs = 0;
      super.resume(fiber, value, task);
    });
  }

  protected override enter<Outcome>(
    fiber: WrenFiber,
    value: Value,
    task: Task | undefined,
    outcome: () => Outcome,
  ): Outcome {
    this.throwIfDisposed();
    if (task !== undefined && !this.tasks.has(task)) this.track(task);
    if (this.interrupted.push(running.realm === this ? running.fiber : undefined) === 1) this.clock?.start();
    try {
      return super.enter(fiber, value, task, outcome);
    } finally {
      this.interrupted.pop();
      // Another VM may have been waiting for this one all that time.
      if (running.realm !== this) fuel.left = 0;
      // A script that was running at its disposal may have gone to sleep since.
      if (this.disposal !== undefined) timersOf(this).clear();
      this.throwIfDisposed();
    }
  }

  /** A script that the host has disposed of from within a call gets no further than its next one. */
  private reachOut(): undefined {
    if (fuel.left > 0) fuel.left -= HOST_CALL_FUEL;
    if (this.disposal === undefined || running.realm !== this || running.fiber === this.interrupted.at(-1)) return;
    forgetTries(this.interrupted);
    abort("The VM has been disposed of.");
  }

  private track(task: Task): void {
    const forget = (): boolean => this.tasks.delete(task);
    this.tasks.add(task);
    task.ending.then(forget, forget);
  }
}
