import type { WrenFn } from "../../runtime/core/fn.js";
import type { WrenModule } from "../../runtime/program/module.js";
import type { Realm } from "../../runtime/program/realm.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { evaluateScript } from "./evaluate.js";
import { compileSnippet, type SnippetOptions } from "./snippet.js";

export interface Snippet {
  /** Missing if there are errors. */
  fn: WrenFn | undefined;
  diagnostics: Diagnostic[];
}

/** Turns code into a function that runs in a module, and adds to the module the variables that it declares. */
export function evaluateSnippet(bytes: string, module: WrenModule, realm: Realm, options: SnippetOptions): Snippet {
  const { script, newVariables, diagnostics } = compileSnippet(
    bytes,
    module.name,
    Object.keys(module.variables),
    options,
  );
  if (script === undefined) return { fn: undefined, diagnostics };
  for (const name of newVariables) module.variables[name] = undefined;
  const makeFn = evaluateScript(script, realm) as (module: WrenModule) => unknown;
  return { fn: makeFn(module) as WrenFn, diagnostics };
}
