import { advisor } from "#advisor";
import { Halt } from "../../runtime/fibers/abort.js";
import { toJs } from "../../runtime/interop/convert.js";
import { Realm } from "../../runtime/program/realm.js";
import { toHostError } from "../../runtime/program/wren-error.js";
import { renderDiagnostics } from "../diagnostics/render.js";
import { languageOptionsOf } from "../program/options.js";
import { ScriptLoader } from "../program/scripts.js";
import type { Unit } from "../program/unit.js";
import { WrenCompileError } from "./compile-error.js";
import { Explainer } from "./explain.js";
import { hostFor, type OutputOptions } from "./output.js";
import { type ByModule, HostSources, type Source, type SourceOptions } from "./sources.js";

export interface RunOptions extends SourceOptions, OutputOptions {
  /** For each module, an object with the classes that its `foreign` declarations bind to. */
  foreign?: ByModule<object>;
  /** Whether the program may import `js` and `js:…`, and so reach all that JavaScript can. Default: false. */
  js?: boolean;
}

export interface RunResult {
  /** The top-level variables of the main module, converted for JavaScript. */
  // biome-ignore lint/suspicious/noExplicitAny: their types are the Wren program's business
  variables: Record<string, any>;
  /** 0, or what the program passed to `Process.exit`. */
  exitCode: number;
}

/** Runs a program in a realm of its own. It rejects with a `WrenCompileError` or a `WrenError`. */
export async function run(source: Source, options: RunOptions = {}): Promise<RunResult> {
  const sources = new HostSources(options, options.foreign);
  const graph = sources.graphOf(source);
  const entry = graph.entries[0] as Unit;
  if (graph.brokenEntry !== undefined) throw new WrenCompileError(advisor().errorsOf(graph.brokenEntry, graph));
  if (options.host !== undefined) await sources.loadHostCode(graph);

  const realm = new Realm(hostFor(options, options.name ?? "./main"));
  realm.refusesJs = options.js !== true;
  const explainer = new Explainer();
  realm.explain = (error, failure) => explainer.explain(error, failure, () => graph);
  const loader = new ScriptLoader(realm, sources.read, {
    ...languageOptionsOf(options),
    exportsVariables: true,
    foreignCodeOf: sources.foreignCodeOf,
    reportErrors(unit, around) {
      explainer.noteBrokenImport(unit, around);
      return renderDiagnostics(advisor().errorsOf(unit, around));
    },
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
