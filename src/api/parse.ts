import { advisor } from "#advisor";
import { type Diagnostic, Reporter, TooManyErrors } from "../diagnostics/diagnostic.js";
import { ModuleGraph } from "../program/graph.js";
import type { Module } from "../syntax/ast.js";
import { parseModule } from "../syntax/parse.js";
import { type Source, type SourceOptions, sourceTextOf } from "./sources.js";

export type ParseOptions = Pick<SourceOptions, "name" | "extensions">;

export interface ParseResult {
  /** Spans are offsets in UTF-8 bytes. After errors, it holds the statements that did parse. */
  ast: Module;
  diagnostics: Diagnostic[];
}

/** Checks syntax only. It never throws for a bad program. */
export function parse(source: Source, { name, extensions = true }: ParseOptions = {}): ParseResult {
  const reporter = new Reporter(sourceTextOf(source, name));
  let ast: Module = { type: "Module", body: [], start: 0, end: reporter.source.bytes.length };
  try {
    ast = parseModule(reporter, { extensions }).tree;
  } catch (thrown) {
    if (!(thrown instanceof TooManyErrors)) throw thrown;
  }
  if (reporter.errorCount === 0) return { ast, diagnostics: [] };
  const graph = new ModuleGraph([], () => undefined, { extensions });
  return { ast, diagnostics: advisor().errorsOf({ source: reporter.source, reporter }, graph) };
}
