import type { WrenFn } from "../../runtime/core/fn.js";
import { running } from "../../runtime/fibers/state.js";
import type { WrenModule } from "../../runtime/program/module.js";
import type { Realm } from "../../runtime/program/realm.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Script } from "../emit/script.js";
import { type Evaluated, evaluateScript } from "./evaluate.js";
import { compileSnippet, type SnippetOptions } from "./snippet.js";

export interface Snippet {
  /** Missing if there are errors. */
  fn: WrenFn | undefined;
  diagnostics: Diagnostic[];
}

const MAX_TEMPLATES = 1000;
/** By module, since a trace names that, and then by code. */
const templates = new WeakMap<WrenModule, Map<string, Evaluated>>();

function evaluateOnce(script: Script, module: WrenModule, realm: Realm): Evaluated {
  const known = templates.get(module) ?? new Map<string, Evaluated>();
  templates.set(module, known);
  if (known.size === MAX_TEMPLATES) known.clear();
  const evaluated = known.get(script.code) ?? evaluateScript(script, realm);
  known.set(script.code, evaluated);
  return evaluated;
}

/** Turns code into a function that runs in a module, and adds to the module the variables that it declares. */
export function evaluateSnippet(bytes: string, module: WrenModule, realm: Realm, options: SnippetOptions): Snippet {
  const { script, literals, variables, diagnostics } = compileSnippet(bytes, module.name, module.names, options);
  if (script === undefined) return { fn: undefined, diagnostics };
  for (const name of variables) module.declare(name);
  const evaluated = literals === undefined ? evaluateScript(script, realm) : evaluateOnce(script, module, realm);
  // The script tells the realm what it needs, and in the REPL that has not been entered yet.
  const outer = running.realm;
  running.realm = realm;
  try {
    return { fn: evaluated({ realm, module }, literals) as WrenFn, diagnostics };
  } finally {
    running.realm = outer;
  }
}
