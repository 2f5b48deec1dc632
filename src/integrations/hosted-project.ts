// What the loader and a plugin remember from one file to the next.
import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import type { HostChoice } from "./hosts/choose.js";
import { type Compiled, compileSingleModule, type IntegrationOptions, type Request } from "./single-module.js";
import { SourceFiles } from "./source-files.js";

export class HostedProject {
  /** The folder that modules are named from. Default: the working folder. */
  base: string | undefined;
  /** Every path that has been read or looked for. */
  readonly consulted = new Set<string>();
  /** For each file, the folder of the first entry that reached it and has a `wren_modules` or a host. */
  private readonly entryFolders = new Map<string, string>();

  constructor(private readonly host?: HostChoice) {}

  /** A file that does not find a module from its own folder looks from its entry's, as the interpreter does. */
  filesFor(path: string): SourceFiles {
    return new SourceFiles(this.rootOf(path), { base: this.base, isHosted: true, host: this.host });
  }

  compile(request: Omit<Request, "files">, options: IntegrationOptions): Compiled {
    const root = this.rootOf(request.path);
    const files = this.filesFor(request.path);
    const compiled = compileSingleModule({ ...request, files }, options);
    for (const path of compiled.watched) this.consulted.add(path);
    if (files.host === undefined && files.finder.wrenModulesAbove(root) === undefined) return compiled;
    // Some hosts follow links before they ask for a file.
    for (const path of [...files.paths.values()].flatMap((path) => [path, realpathSync(path)])) {
      if (!this.entryFolders.has(path)) this.entryFolders.set(path, root);
    }
    return compiled;
  }

  private rootOf(path: string): string {
    return this.entryFolders.get(path) ?? dirname(path);
  }
}
