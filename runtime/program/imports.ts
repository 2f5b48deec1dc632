import { Fn0 } from "../core/fn.js";
import { MODULES_ON_STACK } from "../core/limits.js";
import { encodeText } from "../core/utf8.js";
import { abort } from "../fibers/abort.js";
import { andThen, capture, goOn } from "../fibers/capture.js";
import { PAUSED, type Rest, type Result, running } from "../fibers/state.js";
import { canWait, wait } from "../fibers/waiting.js";
import { type ModuleDefinition, WrenModule } from "./module.js";
import type { Task } from "./task.js";

export function importError(name: string, step: "load" | "compile"): string {
  return `Could not ${step} module '${encodeText(name)}'.`;
}

export function abortForImport(name: string, step: "load" | "compile"): never {
  abort(importError(name, step));
}

/** Makes a function of evaluated code that may pause. It may also call itself, to any depth. */
export function runAsFn(start: () => Rest, size: number): Fn0 {
  return new Fn0(() => goOn(start(), size));
}

function isWaitingFor(task: Task | undefined, other: Task): boolean {
  return task !== undefined && (task === other || isWaitingFor(task.awaited, other));
}

/** Two entries may load at once. A module that the other is running is no cyclic import, and is waited for. */
function awaitModule(module: WrenModule, owner: Task): Result {
  const { task } = running.realm;
  if (task === undefined || isWaitingFor(owner, task) || !canWait()) return module;
  task.awaited = owner;
  const paused = wait((waiter) => void owner.ending.catch(() => {}).then(() => waiter.resume()));
  return andThen(paused, () => {
    task.awaited = undefined;
    return module;
  });
}

function findDefinition(name: string): ModuleDefinition {
  const { modules, heldModules, loadModule } = running.realm;
  const found = heldModules.get(name) ?? loadModule?.(name);
  return found ?? [...modules].find(([, module]) => module.name === name)?.[0] ?? abortForImport(name, "load");
}

/** Runs a module the first time that it is reached, and gives it. Without a definition, it is found by name. */
export function importModule(name: string, define = findDefinition(name)): Result {
  const existing = running.realm.modules.get(define);
  WITH_Task: if (existing?.runningIn !== undefined) return awaitModule(existing, existing.runningIn);
  return existing ?? runModule(name, define);
}

/** For an import that can pause. Now and then it does, which moves the modules that are running to the heap. */
export function importOrPause(name: string, define?: ModuleDefinition): Result {
  if (running.realm.modules.size % MODULES_ON_STACK > 0) return importModule(name, define);
  return andThen(PAUSED, () => importModule(name, define));
}

export function runModule(name: string, define: ModuleDefinition): Result {
  const { modules, task } = running.realm;
  const module = new WrenModule(name);
  modules.set(define, module);
  const body = define(module);
  if (body === undefined) return module;
  module.runningIn = task;
  const step = body.next();
  return andThen(step.done ? step.value : capture(body), () => {
    module.runningIn = undefined;
    return module;
  });
}
