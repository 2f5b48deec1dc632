import type { WrenFn } from "../../runtime/core/fn.js";
import type { WrenModule } from "../../runtime/program/module.js";
import type { Realm } from "../../runtime/program/realm.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { runScript } from "./evaluate.js";
import { compileSnippet, type SnippetOptions } from "./snippet.js";

export interface Snippet {
  /** Missing if there are errors. */
  fn: WrenFn | undefined;
  diagnostics: Diagnostic[];
}

/** Turns code into a function that runs in a module, and adds to the module the variables that it declares. */
export function evaluateSnippet(bytes: string, module: WrenModule, realm: Realm, options: SnippetOptions): Snippet {
  const { script, variables, diagnostics } = compileSnippet(bytes, module.name, module.names, options);
  if (script === undefined) return { fn: undefined, diagnostics };
  for (const name of variables) module.declare(name);
  return { fn: runScript(script, { realm, module }) as WrenFn, diagnostics };
}
