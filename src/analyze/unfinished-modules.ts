import { mayReturn } from "./always-reached.js";
import { findCycles } from "./cycles.js";
import type { ProgramModule } from "./program-module.js";

function importsOf({ importTargets }: ProgramModule): ProgramModule[] {
  return [...importTargets.values()].filter((target) => target !== "built-in");
}

/**
 * Marks the modules whose variables an import may find undefined. Without a cycle, that takes an import
 * after an abort or a pause, which only a function, or JavaScript with another entry, can make.
 */
export function markUnfinishedModules(modules: readonly ProgramModule[], hasOtherImporters: boolean): void {
  const importsInFunction = ({ symbols, importTargets }: ProgramModule): boolean =>
    symbols.importsInFunctions.some((node) => typeof importTargets.get(node) === "object");
  const isAnyUnfinished = hasOtherImporters || modules.some(importsInFunction);
  const cycles = findCycles(modules, importsOf);
  for (const module of modules) {
    const { symbols } = module;
    module.mayBeUnfinished = isAnyUnfinished || cycles.has(module) || symbols.tree.body.some(mayReturn);
    if (!isAnyUnfinished) continue;
    for (const variable of symbols.moduleVariables.values()) variable.isUsedEarly ||= variable.isUsedAfterAbort;
  }
}
