// The one part of the runtime that imports the compiler.
import { renderDiagnostics } from "../../src/diagnostics/render.js";
import { SourceText } from "../../src/diagnostics/source-text.js";
import { evaluateSnippet } from "../../src/program/evaluate-snippet.js";
import type { SnippetOptions } from "../../src/program/snippet.js";
import { defineStatics } from "../core/classes.js";
import { WrenList } from "../core/list.js";
import { CORE_NAMES } from "../core/names.js";
import type { Value } from "../core/object.js";
import { decodeText, encodeText } from "../core/utf8.js";
import { expectString } from "../core/validate.js";
import { abort } from "../fibers/abort.js";
import { running } from "../fibers/state.js";
import type { WrenModule } from "../program/module.js";
import type { Realm } from "../program/realm.js";
import { findBuiltInModule } from "./built-in.js";

type MetaSender = NonNullable<Realm["metaSender"]>;

function compileFor(
  { module, options }: MetaSender,
  bytes: string,
  isExpression: boolean,
  showsErrors: boolean,
): Value {
  const { realm } = running;
  // Compiling takes far longer than the fuel that it burns.
  UNLINKED: realm.clock?.check();
  IMPORTING: realm.loadModule ??= findBuiltInModule;
  const { fn, diagnostics } = evaluateSnippet(
    { source: new SourceText(module.name, "<evaluated>", bytes) },
    { module, realm },
    Object.assign({ isExpression }, options as SnippetOptions),
  );
  if (fn === undefined && showsErrors) realm.host.writeError(encodeText(renderDiagnostics(diagnostics)));
  return fn;
}

function compile(source: Value, isExpression: boolean, showsErrors: boolean): Value {
  const bytes = expectString(source, "Source code");
  const sender = running.realm.metaSender;
  EVALUATING: if (sender !== undefined) return compileFor(sender, bytes, isExpression, showsErrors);
  return abort("Meta can only be called from Wren.");
}

class Compiler {
  statements__2(source: Value, showsErrors: boolean): Value {
    return compile(source, false, showsErrors);
  }
  expression__1(source: Value): Value {
    return compile(source, true, true);
  }
  variablesOf__1(name: Value): WrenList {
    const bytes = expectString(name, "Module name");
    const module = [...running.realm.modules.values()].find((loaded) => loaded.name === decodeText(bytes));
    if (module === undefined) abort(`Could not find a module named '${bytes}'.`);
    return new WrenList([...new Set([...CORE_NAMES, ...module.names])]);
  }
}

const variables = { Compiler: defineStatics("Compiler", Compiler) };

export function $module(module: WrenModule): undefined {
  module.defineAll(variables);
}
