import type { ModuleSymbols, Site } from "./symbols.js";

const META_SIGNATURES = ["eval(_)", "compile(_)", "compileExpression(_)"];

/** Whether a site may be a call of `Meta` that compiles code in the site's module. */
export function mayEvaluateCode(site: Site): boolean {
  return site.type === "Send" && META_SIGNATURES.includes(site.signature.text);
}

export function hasEvaluatingSite({ sent }: ModuleSymbols): boolean {
  return META_SIGNATURES.some((text) => sent.has(text));
}

/** Code that `Meta` compiles in a module can do anything with its variables, so nothing is known of them. */
export function allowEvaluatedCode(symbols: ModuleSymbols): void {
  const ownCoreVariables = [...symbols.coreVariables.values()].filter(({ isReassigned }) => isReassigned);
  for (const variable of [...ownCoreVariables, ...symbols.moduleVariables.values()]) {
    variable.isReassigned = variable.isCaptured = variable.isOpenToEvaluation = true;
    // Evaluated code may read one before its declaration has run.
    variable.isUsedEarly = true;
    variable.addSource("unknown");
  }
}
