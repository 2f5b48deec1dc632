// Whether an entry needs top-level `await`. Not every bundler's format allows that, so it is used only where needed.
import type { ModuleGraph } from "./graph.js";
import { Program } from "./program.js";
import { SUMMARIES } from "./summaries.js";
import type { Unit } from "./unit.js";

function importsWaysToWait({ builtIns, units }: ModuleGraph): boolean {
  if (builtIns.has("js") && [...units.values()].some(({ symbols }) => symbols?.sent.has("await(_)"))) return true;
  const hasAsyncMethods = [...units.values()].some(({ asyncSignatures }) => asyncSignatures().length > 0);
  return builtIns.has("timer") || builtIns.has("scheduler") || hasAsyncMethods;
}

/** Evaluated code may import one itself, and its text is most often in the program. */
function namesWaysToWait({ units }: ModuleGraph): boolean {
  return [...units.values()].some(({ source }) => /import \\?"(timer|scheduler|js)\\?"/.test(source.bytes));
}

export function mayWaitAsItLoads(entry: Unit, program: Program, isApart: boolean): boolean {
  const { graph } = program;
  if (program.evaluatesCode) return importsWaysToWait(graph) || namesWaysToWait(graph);
  if (entry.symbols === undefined || !importsWaysToWait(graph)) return false;
  // No analysis follows a send to `Js`.
  if (graph.usesJavaScript) return true;
  const whole = isApart
    ? new Program(graph, SUMMARIES, { linkKind: () => "linked", mode: { kind: "whole", exports: "all" } })
    : program;
  const facts = whole.factsFor(entry);
  return facts.waits && facts.maySuspend(entry.symbols.root);
}
