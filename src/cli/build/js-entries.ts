import { dirname } from "node:path";
import type { Plugin } from "esbuild";
import { emitExportsOf } from "../../emit/es-module.js";
import type { SourceFiles } from "../../integrations/source-files.js";
import type { ModuleGraph } from "../../program/graph.js";
import type { Unit } from "../../program/unit.js";

const NAMESPACE = "js";

/** For each import with `js:`, an entry point for esbuild that has just the exports which the importer names. */
export class JsEntries {
  private readonly entries = new Map<string, { contents: string; resolveDir: string }>();

  constructor(
    private readonly graph: ModuleGraph,
    private readonly sources: SourceFiles,
  ) {}

  entryFor(specifier: string, importer: Unit): string {
    const imports = this.graph.jsImports.filter((each) => each.importer === importer && each.specifier === specifier);
    const entry = `${NAMESPACE}:${specifier} in ${importer.source.module}`;
    this.entries.set(entry, {
      contents: emitExportsOf(specifier, [...new Set(imports.flatMap(({ names }) => names))]),
      resolveDir: dirname(this.sources.pathOf(importer.source)),
    });
    return entry;
  }

  readonly plugin: Plugin = {
    name: "wren2js:js",
    setup: (build) => {
      build.onResolve({ filter: /^js:/ }, ({ path }) => ({ path: path.slice("js:".length), namespace: NAMESPACE }));
      build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => this.entries.get(`${NAMESPACE}:${path}`));
    },
  };
}
