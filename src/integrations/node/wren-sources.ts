// A file is compiled with all that it imports, and the result is kept for later runs.
import { dirname } from "node:path";
import type { MessagePort } from "node:worker_threads";
import { DiskJournal, type JournalEntry } from "../disk-journal.js";
import { Bundle } from "../fast-start/bundles.js";
import { CacheFile } from "../fast-start/cache-folder.js";
import { PACKAGE_FOLDER } from "../installation.js";
import type { LoaderOptions } from "../options.js";
import type * as Compiler from "./compiler.js";

interface Kept {
  journal: JournalEntry[];
  graph: Compiler.CompiledGraph;
}

/** The JavaScript for each `.wren` file that Node asks for. */
export class WrenSources {
  private readonly bundle = new Bundle<typeof Compiler>("loader");
  private compiler: typeof Compiler | undefined;
  /** The definitions that Node is about to ask for, and those that it has, by path. */
  private readonly ready = new Map<string, string>();
  private readonly loaded = new Set<string>();
  /** A file that does not find a module from its own folder looks from its first entry's, as the interpreter does. */
  private readonly roots = new Map<string, string>();

  constructor(
    private readonly options: LoaderOptions,
    private readonly watcher: MessagePort | undefined,
  ) {}

  sourceOf(path: string, isDefinition: boolean): string {
    const source = (isDefinition ? this.ready.get(path) : undefined) ?? this.start(path, isDefinition);
    if (isDefinition) {
      this.ready.delete(path);
      this.loaded.add(path);
    }
    return source;
  }

  private start(path: string, isDefinition: boolean): string {
    const root = this.roots.get(path) ?? dirname(path);
    const isCovered = Boolean(process.env.NODE_V8_COVERAGE);
    const { source, definitions, rooted } = this.obtain({ path, isDefinition, root, isCovered });
    for (const [file, definition] of definitions) {
      // One that an import which failed has left behind may be out of date.
      if (definition === null) this.ready.delete(file);
      else this.ready.set(file, definition);
    }
    for (const file of rooted) if (!this.roots.has(file)) this.roots.set(file, root);
    return source;
  }

  private obtain(request: Compiler.FileRequest): Compiler.CompiledGraph {
    const file = CacheFile.for("loader", this.bundle.hash, PACKAGE_FOLDER, process.cwd(), this.options, request);
    const journal = new DiskJournal();
    const content = file?.read();
    const kept: Kept | undefined = content && JSON.parse(content.toString());
    if (kept !== undefined && journal.agreesWith(kept.journal)) return kept.graph;

    this.compiler ??= this.bundle.load();
    try {
      const graph = this.compiler.compileGraph(request, this.loaded, this.options, journal);
      file?.write(() => [Buffer.from(JSON.stringify({ journal: journal.entries, graph } satisfies Kept))]);
      return graph;
    } catch (error) {
      this.watchSources(journal);
      throw error;
    }
  }

  /** Node watches the files that it loads, and after an error it loads no more. For one that is missing, it needs the folder. */
  private watchSources({ entries }: DiskJournal): void {
    for (const [look, path, answer] of entries) {
      if (look === "content") this.watcher?.postMessage(typeof answer === "string" ? path : dirname(path));
    }
  }
}
