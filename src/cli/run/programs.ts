// The programs of a run: its own, and one for each module that only evaluated code imports.
import { dirname } from "node:path";
import { withJournal } from "../../integrations/disk-journal.js";
import { ENGINE } from "../../integrations/fast-start/bundles.js";
import { CacheFile } from "../../integrations/fast-start/cache-folder.js";
import { SourceFiles } from "../../integrations/source-files.js";
import { reusing } from "../../integrations/unit-cache.js";
import { ModuleGraph, type ModuleReader } from "../../program/graph.js";
import { ScriptProgram, type ScriptProgramOptions } from "../../program/script-program.js";
import { compileUnit, type ModuleSource } from "../../program/unit.js";
import { readEntry } from "./entry-source.js";
import type { RunJob } from "./job.js";
import { KeptScripts } from "./kept-scripts.js";
import { OptimizerHold } from "./optimizer-hold.js";
import { inSpareTime } from "./spare-time.js";

function reading<Result>(store: KeptScripts | undefined, read: () => Result): Result {
  return store === undefined ? read() : withJournal(store.journal, read);
}

export class Programs {
  readonly files: SourceFiles;
  readonly options: ScriptProgramOptions;
  /** There is none if the cache is off, or for a debugger, or for code that is in no file. */
  readonly store: KeptScripts | undefined;
  readonly main: ScriptProgram;
  readonly optimizer = new OptimizerHold();
  /** With what the journal records of the disk, it is all that the main program's code depends on. */
  private readonly key: unknown[];
  /** A late module mostly imports what the others have. */
  private readonly compile = reusing(compileUnit);

  /** `version` is that of the compiler. */
  constructor(job: RunJob, version: string) {
    // Whatever else a job says may change the code.
    const { scriptArguments: _arguments, stackSizeMb: _size, ...settings } = job;
    const { input, options, host, inspect } = job;
    const isInFile = "path" in input && input.path !== "-";
    this.key = ["run", version, ENGINE, process.cwd(), settings];
    const file = isInFile && inspect === undefined ? CacheFile.for(this.key) : undefined;
    const store = file && new KeptScripts(file, "main");
    const files = reading(store, () => new SourceFiles("path" in input ? dirname(input.path) : ".", { host }));
    this.store = store;
    this.files = files;
    this.options = {
      ...options,
      debugging: inspect,
      aroundCompiling: this.optimizer.around,
      pathOf: (source) => files.pathOf(source),
    };
    const entry = reading(store, () => files.wrap(readEntry(job, files)));
    this.main = this.programOf(entry, files, this.options, store);
  }

  /** It has a journal of its own, since the program may have written the module since it started. */
  late(name: string): ScriptProgram | undefined {
    const file = this.store && CacheFile.for(this.key, process.cwd(), name);
    if (file === undefined) return undefined;
    const store = new KeptScripts(file, `late/${encodeURIComponent(name)}`);
    const files = reading(store, () => this.files.afresh());
    const entry = reading(store, () => files.read(name));
    const options = { ...this.options, isApart: true };
    return entry && this.programOf(entry, files, options, store);
  }

  private programOf(
    entry: ModuleSource,
    files: SourceFiles,
    options: ScriptProgramOptions,
    store: KeptScripts | undefined,
  ): ScriptProgram {
    const read: ModuleReader = (name) => this.optimizer.note(files.read(name));
    const makeGraph = (): ModuleGraph => {
      if (store !== undefined) inSpareTime(compileRest(store));
      return new ModuleGraph([this.optimizer.note(entry)], read, { ...options, trustsHost: true }, this.compile);
    };
    function* compileRest(kept: KeptScripts): Generator<void> {
      for (const _ of program.compileAll()) {
        if (!kept.hasRoom) return;
        yield;
      }
    }
    const program = new ScriptProgram(
      makeGraph,
      {
        ...options,
        pathOf: (source) => files.pathOf(source),
        aroundCompiling: (work) => this.optimizer.around(() => reading(store, work)),
      },
      store,
    );
    return program;
  }
}
