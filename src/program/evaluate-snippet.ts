import { newFn, type WrenFn } from "../../runtime/core/fn.js";
import { running } from "../../runtime/fibers/state.js";
import type { WrenModule } from "../../runtime/program/module.js";
import type { Realm } from "../../runtime/program/realm.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { evaluateScript, type Surroundings } from "./evaluate.js";
import { type CompiledSnippet, compileSnippet, type SnippetOptions } from "./snippet.js";
import { templateOf } from "./template.js";
import type { ModuleSource } from "./unit.js";

type Evaluated = ReturnType<typeof evaluateScript>;

export interface Snippet {
  /** Missing if there are errors. */
  fn: WrenFn | undefined;
  /** What a stack calls its code. */
  url?: string;
  diagnostics: Diagnostic[];
}

/** Gives what it has kept of a snippet, or else what `compile` makes. */
type SnippetStore = (
  bytes: string,
  module: WrenModule,
  options: object,
  compile: () => CompiledSnippet,
) => CompiledSnippet;

const stores = new WeakMap<Realm, SnippetStore>();

export function storeSnippets(realm: Realm, store: SnippetStore): void {
  stores.set(realm, store);
}

const MAX_TEMPLATES = 1000;
/** By module, whose variables they use, and then by options and outline. */
const templates = new WeakMap<WrenModule, Map<string, Evaluated>>();

function remember(evaluated: Evaluated, module: WrenModule, key: string): void {
  const known = templates.get(module) ?? new Map<string, Evaluated>();
  if (known.size === MAX_TEMPLATES) known.clear();
  templates.set(module, known.set(key, evaluated));
}

function start(evaluated: Evaluated, around: Surroundings, values: object | undefined): Snippet {
  // The script tells the realm what it needs, and in the REPL that has not been entered yet.
  const outer = running.realm;
  running.realm = around.realm;
  try {
    return { fn: evaluated(around, values) as WrenFn, url: evaluated.url, diagnostics: [] };
  } finally {
    running.realm = outer;
  }
}

/** Turns code into a function that runs in a module, and adds to the module the variables that it declares. */
export function evaluateSnippet(found: ModuleSource, around: Surroundings, options: SnippetOptions): Snippet {
  const { module, realm } = around;
  const { bytes } = found.source;
  // It is the only way to read a variable by its name, so a program may do that with hundreds as it starts.
  if (options.isExpression && module.names.has(bytes))
    return { fn: newFn(0, () => module.read(bytes)), diagnostics: [] };
  const template = templateOf(found.source);
  const key = template && JSON.stringify(options) + template.outline;
  const known = key === undefined ? undefined : templates.get(module)?.get(key);
  if (known !== undefined) return start(known, around, template?.values);

  const compile = (): CompiledSnippet => compileSnippet(found, module.names, options, template !== undefined);
  const compiled = stores.get(realm)?.(bytes, module, options, compile) ?? compile();
  const { script, isTemplate, variables, diagnostics } = compiled;
  if (script === undefined) return { fn: undefined, diagnostics };
  const evaluated = evaluateScript(script, realm);
  // Code that declares a variable is an error the second time.
  if (key !== undefined && isTemplate && variables.every((name) => module.names.has(name)))
    remember(evaluated, module, key);
  for (const name of variables) module.declare(name);
  return start(evaluated, around, template?.values);
}
