import { Halt } from "../../runtime/fibers/abort.js";
import { defaultHost } from "../../runtime/host/default-host.js";
import type { Host } from "../../runtime/host/host.js";
import { textHost } from "../../runtime/host/text-host.js";
import { toJs } from "../../runtime/interop/convert.js";
import { Realm } from "../../runtime/program/realm.js";
import { toHostError } from "../../runtime/program/wren-error.js";
import { renderDiagnostics } from "../diagnostics/render.js";
import { errorsOf } from "../program/diagnose.js";
import { languageOptionsOf } from "../program/options.js";
import { ScriptLoader } from "../program/scripts.js";
import type { Unit } from "../program/unit.js";
import { WrenCompileError } from "./compile-error.js";
import { loadHostCode } from "./named-host.js";
import { type ByModule, HostSources, lookUp, type Source, type SourceOptions } from "./sources.js";

export interface RunOptions extends SourceOptions {
  /** Receives what the program prints. Default: standard output, or the console in a browser. */
  write?: (text: string) => void;
  /** Receives what it prints through `Stderr`, and the errors of imports that do not compile. */
  writeError?: (text: string) => void;
  /** For each module, an object with the classes that its `foreign` declarations bind to. */
  foreign?: ByModule<object>;
  /** Whether the program may import `js` and `js:…`, and so reach all that JavaScript can. Default: false. */
  js?: boolean;
  /** What `Process.arguments` gives. */
  args?: readonly string[];
}

export interface RunResult {
  /** The top-level variables of the main module, converted for JavaScript. */
  // biome-ignore lint/suspicious/noExplicitAny: their types are the Wren program's business
  variables: Record<string, any>;
  /** 0, or what the program passed to `Process.exit`. */
  exitCode: number;
}

/** It has no `exit`, so a program cannot end the process that it runs in. */
function hostFor({ write, writeError, args = [], name = "./main" }: RunOptions): Host {
  const allArguments = ["wren2js", name, ...args];
  const own = textHost(write ?? (() => {}), writeError ?? (() => {}), allArguments);
  const output = write ? own : defaultHost();
  const errors = writeError ? own : write ? defaultHost() : output;
  return {
    write: (bytes) => output.write(bytes),
    writeLine: (bytes) => output.writeLine(bytes),
    writeError: (bytes) => errors.writeError(bytes),
    flush: () => output.flush(),
    arguments: allArguments,
  };
}

/** Runs a program in a realm of its own. It rejects with a `WrenCompileError` or a `WrenError`. */
export async function run(source: Source, options: RunOptions = {}): Promise<RunResult> {
  const sources = new HostSources(options, options.foreign);
  const graph = sources.graphOf(source);
  const entry = graph.entries[0] as Unit;
  if (graph.brokenEntry !== undefined) throw new WrenCompileError(errorsOf(graph.brokenEntry, graph));
  const hostCode = options.host === undefined ? undefined : await loadHostCode(graph);

  const realm = new Realm(hostFor(options));
  realm.refusesJs = options.js !== true;
  const loader = new ScriptLoader(realm, sources.read, {
    ...languageOptionsOf(options),
    exportsVariables: true,
    reportErrors: (unit, around) => renderDiagnostics(errorsOf(unit, around)),
    foreignCodeOf: (name) => hostCode?.get(name) ?? lookUp(options.foreign, name),
  });
  loader.add(graph);
  let exitCode = 0;
  try {
    await loader.run(entry.source.module);
  } catch (thrown) {
    if (!(thrown instanceof Halt)) throw toHostError(thrown, realm, toJs);
    exitCode = thrown.exitCode;
  }
  const [main] = realm.modules.values();
  let variables: RunResult["variables"] | undefined;
  return {
    exitCode,
    // Lists and maps are copied, which a host that only wants the output should not pay for.
    get variables(): RunResult["variables"] {
      variables ??= main?.convertVariables((value) => toJs(value, realm)) ?? {};
      return variables;
    },
  };
}
