import { $module as io } from "../generated/io.js";
import { $module as meta } from "../generated/meta.js";
import { $module as random } from "../generated/random.js";
import { $module as scheduler } from "../generated/scheduler.js";
import { $module as timer } from "../generated/timer.js";
import { isNode } from "../host/node-builtins.js";
import type { ModuleDefinition } from "../program/module.js";
import { $module as os } from "./os.js";

/** For programs that are linked at run time. A built program imports just the modules that it uses. */
export function findBuiltInModule(name: string): ModuleDefinition | undefined {
  const modules = new Map<string, ModuleDefinition>(Object.entries({ meta, random, scheduler, timer }));
  IN_NODE: if (isNode()) modules.set("io", io).set("os", os);
  return modules.get(name);
}
