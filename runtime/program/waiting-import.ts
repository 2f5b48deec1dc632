import type { Value } from "../core/object.js";
import { resumed } from "../fibers/driver.js";
import { type Frame, running } from "../fibers/state.js";
import { wait } from "../fibers/waiting.js";
import { enterModule, type ModuleDefinition, type WrenModule } from "./module.js";
import type { Task } from "./realm.js";

/** The task that is running each module whose body has not ended. */
const unfinished = new WeakMap<WrenModule, Task>();

function isWaitingFor(task: Task | undefined, other: Task): boolean {
  return task !== undefined && (task === other || isWaitingFor(task.awaited, other));
}

/** Two entries may load at once. A module that the other is running is no cyclic import, and is waited for. */
function* awaitModule(module: WrenModule): Frame {
  const { task } = running.realm;
  const owner = unfinished.get(module);
  if (owner?.ending === undefined || isWaitingFor(owner, task) || running.blocked > 0) return;
  const { ending } = owner;
  task.awaited = owner;
  resumed(yield wait((resume) => void ending.catch(() => {}).then(() => resume())));
  task.awaited = undefined;
}

/** The twin of `importModule`. */
export function* importModuleTwin(name: string, define?: ModuleDefinition): Generator<Frame, WrenModule, Value> {
  const [module, body] = enterModule(name, define);
  if (body !== undefined) unfinished.set(module, running.realm.task);
  resumed(yield body ?? awaitModule(module));
  if (body !== undefined) unfinished.delete(module);
  return module;
}
