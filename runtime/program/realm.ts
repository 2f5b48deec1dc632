import "../core/library.js";
import type { WrenMap } from "../core/map-object.js";
import type { Value, WrenObject } from "../core/object.js";
import { abort, Halt, toAbort } from "../fibers/abort.js";
import { driveWoken, wakeInContext } from "../fibers/contexts.js";
import { drive } from "../fibers/driver.js";
import { newRootFiber, type WrenFiber } from "../fibers/fiber-object.js";
import { startCounting } from "../fibers/room.js";
import { type Result, running } from "../fibers/state.js";
import type { Host } from "../host/host.js";
import type { Queue } from "../modules/queue.js";
import { Failure } from "../trace/failure.js";
import type { FrameTables } from "../trace/frames.js";
import type { JsModules } from "./js-modules.js";
import type { ModuleDefinition, WrenModule } from "./module.js";
import { Task } from "./task.js";
import { toHostError, type WrenError } from "./wren-error.js";

/** `--stack-size` is in megabytes of a native stack, each of which would hold at most this many calls. */
const CALLS_PER_MB = 10_000;
const DEFAULT_STACK_SIZE_MB = 512;

/** What a realm does differently under `--exact`. Standard input also asks whether it is there. */
export interface Exactness {
  newMap(): WrenMap;
}

/** Everything that one running program owns. Two realms share only the core classes, which cannot change. */
export class Realm {
  readonly modules = new Map<ModuleDefinition, WrenModule>();
  readonly frameTables: FrameTables = new Map();
  /** The fibers that `Scheduler.add` queued. */
  declare scheduled?: Queue<WrenFiber>;
  /** There is none in a plain call from JavaScript. */
  task: Task | undefined;
  /** Paused calls are on the heap, so runaway recursion needs a limit. */
  maxCalls = DEFAULT_STACK_SIZE_MB * CALLS_PER_MB;
  /** Set by `--exact`. */
  exact: Exactness | undefined;
  /** Finds a module that was not linked when its importer was compiled. */
  loadModule: ((name: string) => ModuleDefinition | undefined) | undefined;
  /** The modules that a build holds for evaluated code, by name. */
  readonly heldModules = new Map<string, ModuleDefinition>();
  metaSender: { module: WrenModule; options: object } | undefined;
  /** A fiber that is about to run in a context of its own. */
  declare waking?: WrenFiber | undefined;
  /** Set once the program has JavaScript values that answer sends. It makes one. */
  declare wrapJs?: (value: NonNullable<unknown>) => WrenObject;
  /** Set by `Js.keepsBigInts`. */
  declare keepBigInt?: ((value: bigint) => WrenObject) | undefined;
  /** Set in a program that may send `Js.trace`. */
  declare tracesEveryAbort?: boolean;
  /** Set by a host that keeps Wren to what it binds. */
  declare refusesJs?: boolean;
  /** Set by a VM, whose scripts could do nothing with a JavaScript object. */
  declare copiesPlainObjects?: boolean;
  /** Set by a VM, whose host has work of its own while a script waits for input. */
  declare avoidsBlocking?: boolean;
  /** Set by the API, which adds advice. */
  declare explain?: (error: WrenError, failure: Failure) => void;
  declare jsModules?: JsModules;

  constructor(public host: Host) {}

  /** A smaller size than the default would save nothing, so it is ignored. */
  allowStack(megabytes: number): void {
    this.maxCalls = Math.max(this.maxCalls, megabytes * CALLS_PER_MB);
  }

  /**
   * Runs an action in a new root fiber, which cannot wait. Throws a `Failure` for an abort, and a `Halt` for
   * `Process.exit`. Gives nothing if the fiber was suspended, and null as its result if it handed control on.
   */
  call(action: () => Result): { result: Value } | undefined {
    const root = newRootFiber(action);
    return this.enter(root, undefined, undefined, () => {
      if (root.isFinished) return { result: running.value };
      WITH_transferTo: if (running.hasTransferred) return { result: undefined };
      return undefined;
    });
  }

  /** Like `call`, but in a root fiber that may wait for the event loop. It runs at once, up to its first wait. */
  startTask(action: () => Result): Promise<void> {
    const task = new Task();
    this.resume(newRootFiber(action), undefined, task);
    return task.ending;
  }

  resume(fiber: WrenFiber, value: Value, task: Task): void {
    if (task.hasFailed) return;
    try {
      if (!fiber.isFinished) this.enter(fiber, value, task, () => {});
      if (task.pendingWaits === 0) task.resolve();
    } catch (thrown) {
      task.hasFailed = true;
      task.reject(thrown);
    }
  }

  /** A fiber that a callback has resumed may wait too. */
  currentTask(): Task {
    if (this.task === undefined) {
      this.task = new Task();
      this.task.ending.catch((thrown) => this.failLate(toHostError(thrown, this)));
    }
    return this.task;
  }

  /** Nothing awaits the fiber that has aborted, so this is an uncaught error. */
  failLate(error: unknown): void {
    throw error;
  }

  protected enter<Outcome>(fiber: WrenFiber, value: Value, task: Task | undefined, outcome: () => Outcome): Outcome {
    const {
      realm,
      fiber: outerFiber,
      value: outerValue,
      urgentRoot,
      hasTransferred,
      budget,
      isMeasured,
      room,
    } = running;
    const outerTask = this.task;
    WITH_toWren: if (outerFiber !== undefined) outerFiber.isOnStack = true;
    this.task = task;
    running.realm = this;
    running.fiber = fiber;
    running.value = value;
    running.urgentRoot = task === undefined ? fiber : undefined;
    running.hasTransferred = false;
    startCounting();
    try {
      WITH_keepContext: wakeInContext(fiber);
      let hasEnded = drive(undefined);
      WITH_keepContext: hasEnded = driveWoken(hasEnded);
      WITH_toWren: if (!hasEnded) {
        running.fiber = undefined;
        abort("Cannot switch to a fiber that is waiting for a call into JavaScript.");
      }
      return outcome();
    } catch (thrown) {
      WITH_Halt: if (thrown instanceof Halt) throw thrown;
      throw new Failure(toAbort(thrown), this);
    } finally {
      WITH_toWren: if (outerFiber !== undefined) outerFiber.isOnStack = false;
      // One by one, since a copy of the whole took a quarter of the time of a callback.
      running.realm = realm;
      running.fiber = outerFiber;
      running.value = outerValue;
      running.urgentRoot = urgentRoot;
      running.hasTransferred = hasTransferred;
      running.budget = budget;
      running.isMeasured = isMeasured;
      running.room = room;
      this.task = outerTask;
      this.host.flush();
    }
  }
}
