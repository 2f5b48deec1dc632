// Until V8 has warmed it up, the compiler takes longer over a program's libraries than many programs run.
// Stored code is used only if this build of the compiler made it, with the same options, from the same bytes.
import { readFileSync } from "node:fs";
import type { ModuleReader } from "../../program/graph.js";
import { type LanguageOptions, languageOptionsOf } from "../../program/options.js";
import type { FoundScript } from "../../program/scripts.js";
import type { ModuleSource } from "../../program/unit.js";
import { readCached, writeCached } from "./cache-folder.js";
import { fastStartPath } from "./cached-bundle.js";
import { compileProgram } from "./compiled-program.js";
import type { ProgramService, Start } from "./job.js";

/** A smaller program is compiled by the time that the worker has started. */
const MIN_SOURCE_BYTES = 8192;

interface StoredProgram {
  stamp: string;
  start: Start;
  /** Each module that was looked for. One that was not found has only its name. */
  modules: { name: string; file?: string; bytes?: string; script?: FoundScript }[];
}

function isCurrent({ modules }: StoredProgram, read: ModuleReader): boolean {
  return modules.every(({ name, file, bytes }) => {
    const { source, foreign } = read(name) ?? {};
    return foreign === undefined && source?.file === file && source?.bytes === bytes;
  });
}

/** What the code depends on in a foreign file is not stored, so a program that has one is left out. */
function isWorthStoring(sources: (ModuleSource | undefined)[]): boolean {
  const size = sources.reduce((total, found) => total + (found?.source.bytes.length ?? 0), 0);
  return size >= MIN_SOURCE_BYTES && sources.every((found) => found?.foreign === undefined);
}

function serveStored({ start, modules }: StoredProgram, compile: () => ProgramService): ProgramService {
  let compiled: ProgramService | undefined;
  const compileOnce = (): ProgramService => {
    compiled ??= compile();
    return compiled;
  };
  return {
    start: () => start,
    scriptOf(name): FoundScript {
      const stored = modules.find((module) => module.name === name);
      return stored === undefined ? compileOnce().scriptOf(name) : stored.script;
    },
    frameTableOf: (name) => compileOnce().frameTableOf(name),
  };
}

export function compileOrReuse(entry: ModuleSource, readFresh: ModuleReader, options: LanguageOptions): ProgramService {
  // Each module is read once, so that compiling later, for a trace, gives the code that is running.
  const byName = new Map<string, ModuleSource | undefined>([[entry.source.module, entry]]);
  const read: ModuleReader = (name) => {
    if (!byName.has(name)) byName.set(name, readFresh(name));
    return byName.get(name);
  };
  const compile = (): ProgramService => compileProgram(entry, read, options);
  const key = JSON.stringify([process.cwd(), entry.source.module, languageOptionsOf(options)]);
  const stamp = readFileSync(fastStartPath("compiler.hash"), "utf8") + key;

  const stored = readCached<StoredProgram | null>(key);
  if (stored?.stamp === stamp && isCurrent(stored, read)) return serveStored(stored, compile);

  const service = compile();
  const start = service.start();
  if ("entry" in start && isWorthStoring([...byName.values()])) {
    const modules = [...byName].map(([name, found]) => {
      const { file, bytes } = found?.source ?? {};
      return { name, file, bytes, script: found && service.scriptOf(name) };
    });
    writeCached(key, { stamp, start, modules } satisfies StoredProgram);
  }
  return service;
}
