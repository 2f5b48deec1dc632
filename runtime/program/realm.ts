import "../core/library.js";
import type { Value } from "../core/object.js";
import type { Exactness } from "../exact/index.js";
import { Halt, toAbort } from "../fibers/abort.js";
import { boundary, drive } from "../fibers/driver.js";
import { newRootFiber, type WrenFiber } from "../fibers/fiber-object.js";
import { type Frame, running } from "../fibers/state.js";
import type { Host } from "../host/host.js";
import { Failure } from "../trace/failure.js";
import type { FrameTables } from "../trace/frames.js";
import type { ModuleDefinition, WrenModule } from "./module.js";

/** One entry into Wren that may wait for the event loop. It ends when none of its fibers waits. */
export interface Task {
  pendingWaits: number;
  hasFailed: boolean;
  /** The task that is running a module which this one waits to import. */
  awaited?: Task | undefined;
  /** Settles when the task ends. */
  ending?: Promise<void>;
  resolve(): void;
  reject(reason: unknown): void;
}

/** Stands for the task while there is none. Direct code cannot wait, so it is never used up. */
const NO_TASK: Task = { pendingWaits: 0, hasFailed: false, resolve() {}, reject() {} };

/** Everything that one running program owns. Two realms share only the core classes, which cannot change. */
export class Realm {
  readonly modules = new Map<ModuleDefinition, WrenModule>();
  readonly frameTables: FrameTables = new Map();
  /** The fibers that `Scheduler.add` queued. */
  readonly scheduled: WrenFiber[] = [];
  task = NO_TASK;
  /** Set by `--exact`. */
  exact: Exactness | undefined;
  /** Finds a module that was not linked when its importer was compiled. */
  loadModule: ((name: string) => ModuleDefinition | undefined) | undefined;
  metaSender: { module: WrenModule; options: object } | undefined;

  constructor(public host: Host) {}

  /**
   * Runs direct code in a new root fiber. It ends early if that fiber is suspended.
   * Throws a `Failure` for an abort, and a `Halt` for `Process.exit`.
   */
  call(action: () => void): void {
    this.enter(newRootFiber(), () => {
      running.blocked++;
      boundary.runRoot(action);
    });
  }

  /** Like `call`, but in a root fiber that may wait for the event loop. */
  start(body: () => Frame): Promise<void> {
    const task = { ...NO_TASK };
    task.ending = new Promise((resolve, reject) => Object.assign(task, { resolve, reject }));
    this.resume(newRootFiber(body), undefined, task);
    return task.ending;
  }

  resume(fiber: WrenFiber, value: Value, task: Task): void {
    if (task.hasFailed) return;
    const outerTask = this.task;
    this.task = task;
    try {
      this.enter(fiber, () => {
        running.blocked = 0;
        running.value = value;
        if (!fiber.isFinished) drive(undefined);
      });
      if (task.pendingWaits === 0) task.resolve();
    } catch (thrown) {
      task.hasFailed = true;
      task.reject(thrown);
    } finally {
      this.task = outerTask;
    }
  }

  private enter(fiber: WrenFiber, action: () => void): void {
    const outer = { ...running };
    running.realm = this;
    running.fiber = fiber;
    running.canSuspend = running.isDeep = false;
    try {
      action();
    } catch (thrown) {
      if (!(thrown instanceof Halt)) throw new Failure(toAbort(thrown), this.frameTables);
      if (thrown.exitCode !== undefined) throw thrown;
    } finally {
      Object.assign(running, outer);
      this.host.flush();
    }
  }
}
