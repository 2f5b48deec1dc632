import type { ModuleSymbols, Site } from "./symbols.js";

const META_SIGNATURES = new Set(["eval(_)", "compile(_)", "compileExpression(_)"]);

/** Whether a site may be a call of `Meta` that compiles code in the site's module. */
export function mayEvaluateCode(site: Site): boolean {
  return site.type === "Send" && META_SIGNATURES.has(site.signature.text);
}

/** Code that `Meta` compiles in a module can do anything with its variables, so nothing is known of them. */
export function allowEvaluatedCode(symbols: ModuleSymbols): void {
  if (![symbols.root, ...symbols.functions.values()].some(({ sites }) => sites.some(mayEvaluateCode))) return;
  for (const variable of symbols.moduleVariables.values()) {
    variable.isReassigned = variable.isCaptured = variable.escapes = true;
    // Evaluated code may read one before its declaration has run.
    variable.isUsedEarly = true;
    variable.sources.push("unknown");
  }
}
