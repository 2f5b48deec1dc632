import type { WrenFn } from "../../runtime/core/fn.js";
import { running } from "../../runtime/fibers/state.js";
import type { WrenModule } from "../../runtime/program/module.js";
import type { Realm } from "../../runtime/program/realm.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { SourceText } from "../diagnostics/source-text.js";
import { type Evaluated, evaluateScript } from "./evaluate.js";
import { compileSnippet, type SnippetOptions } from "./snippet.js";
import { templateOf } from "./template.js";

export interface Snippet {
  /** Missing if there are errors. */
  fn: WrenFn | undefined;
  diagnostics: Diagnostic[];
}

const MAX_TEMPLATES = 1000;
/** By module, whose variables they use, and then by options and outline. */
const templates = new WeakMap<WrenModule, Map<string, Evaluated>>();

function remember(evaluated: Evaluated, module: WrenModule, key: string): void {
  const known = templates.get(module) ?? new Map<string, Evaluated>();
  if (known.size === MAX_TEMPLATES) known.clear();
  templates.set(module, known.set(key, evaluated));
}

function start(evaluated: Evaluated, module: WrenModule, realm: Realm, values: object | undefined): WrenFn {
  // The script tells the realm what it needs, and in the REPL that has not been entered yet.
  const outer = running.realm;
  running.realm = realm;
  try {
    return evaluated({ realm, module }, values) as WrenFn;
  } finally {
    running.realm = outer;
  }
}

/** Turns code into a function that runs in a module, and adds to the module the variables that it declares. */
export function evaluateSnippet(bytes: string, module: WrenModule, realm: Realm, options: SnippetOptions): Snippet {
  const source = new SourceText(module.name, "<evaluated>", bytes);
  const template = templateOf(source);
  const key = template && JSON.stringify(options) + template.outline;
  const known = key === undefined ? undefined : templates.get(module)?.get(key);
  if (known !== undefined) return { fn: start(known, module, realm, template?.values), diagnostics: [] };

  const { script, isTemplate, variables, diagnostics } = compileSnippet(
    source,
    module.names,
    options,
    template !== undefined,
  );
  if (script === undefined) return { fn: undefined, diagnostics };
  const evaluated = evaluateScript(script, realm);
  // Code that declares a variable is an error the second time.
  if (key !== undefined && isTemplate && variables.every((name) => module.names.has(name)))
    remember(evaluated, module, key);
  for (const name of variables) module.declare(name);
  return { fn: start(evaluated, module, realm, template?.values), diagnostics };
}
