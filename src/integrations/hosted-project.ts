// What a plugin remembers from one file to the next.
import { dirname, resolve } from "node:path";
import { importedName } from "../program/graph.js";
import type { Target } from "../program/link-checks.js";
import type { HostChoice } from "./hosts/choose.js";
import type { FinderOptions } from "./module-finder.js";
import {
  type Compiled,
  type Context,
  compileSingleModule,
  compileWithin,
  type IntegrationOptions,
  pathsRootedAt,
  type Request,
} from "./single-module.js";
import { SourceFiles } from "./source-files.js";

export class HostedProject {
  /** The folder that modules are named from. Default: the working folder. */
  base: string | undefined;
  aliasesOf: FinderOptions["aliasesOf"];
  coverage: Request["coverage"];
  /** Every path that has been read or looked for. */
  readonly consulted = new Set<string>();
  /** The files that JavaScript has imported. */
  readonly entries = new Set<string>();
  onEntry: ((path: string) => void) | undefined;
  /** For each file, the folder of the first entry that reached it and has a `wren_modules` or a host. */
  private readonly entryFolders = new Map<string, string>();
  /** For each file and target, the latest graph that holds it. */
  private readonly contexts = new Map<string, Required<Context>>();

  constructor(private readonly host?: HostChoice) {}

  /** A file that does not find a module from its own folder looks from its entry's, as the interpreter does. */
  filesFor(path: string, target?: Target): SourceFiles {
    const { base, host, aliasesOf } = this;
    return new SourceFiles(this.rootOf(path), { base, isHosted: true, host, target, aliasesOf });
  }

  /** The Wren files that one imports, as it was last compiled for Node. */
  importsOf(path: string): string[] {
    const known = this.contexts.get(`node ${resolve(path)}`);
    if (known === undefined) return [];
    const { graph, files } = known;
    const own = [...graph.units.values()].find(({ source }) => files.pathOf(source) === resolve(path));
    const imported = own?.symbols?.imports.flatMap(
      (node) => graph.units.get(importedName(node, own.source.module)) ?? [],
    );
    return imported?.map(({ source }) => files.pathOf(source)) ?? [];
  }

  /** It is the same for two entries if a bare import in one means what it does in the other. */
  searchPlacesOf(path: string): string {
    const { host, finder } = this.filesFor(path);
    return JSON.stringify([finder.wrenModulesAbove(this.rootOf(path)), host && this.rootOf(path)]);
  }

  compile(given: Omit<Request, "files">, options: IntegrationOptions): Compiled {
    // Vite and Rollup write a path on Windows with slashes.
    const path = resolve(given.path);
    if (!given.isDefinition) {
      this.entries.add(path);
      this.onEntry?.(path);
    }
    const request = (): Request => ({
      ...given,
      path,
      coverage: this.coverage,
      files: this.filesFor(path, options.target),
    });
    const known = given.isDefinition ? this.contexts.get(`${options.target} ${path}`) : undefined;
    let compiled = known && compileWithin(known, request(), options);
    if (compiled === undefined) {
      compiled = compileSingleModule(request(), options);
      this.remember(compiled, this.rootOf(path), options);
    }
    for (const watched of compiled.watched) this.consulted.add(watched);
    return compiled;
  }

  private remember({ graph, files, program }: Context, root: string, { target }: IntegrationOptions): void {
    for (const { source } of graph.units.values()) {
      if (program) this.contexts.set(`${target} ${files.pathOf(source)}`, { graph, files, program });
    }
    for (const path of pathsRootedAt(root, { graph, files })) {
      if (!this.entryFolders.has(path)) this.entryFolders.set(path, root);
    }
  }

  private rootOf(path: string): string {
    return this.entryFolders.get(resolve(path)) ?? dirname(resolve(path));
  }
}
