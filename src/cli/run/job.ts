import type { Realm } from "../../../runtime/program/realm.js";
import type { Failure } from "../../../runtime/trace/failure.js";
import type { HostChoice } from "../../integrations/hosts/choose.js";
import type { ModuleGraph } from "../../program/graph.js";
import type { LanguageOptions } from "../../program/options.js";
import type { ScriptProgram } from "../../program/script-program.js";
import type { Unit } from "../../program/unit.js";

export interface RunJob {
  /** A path, or `-` for standard input, or the code itself. */
  input: { path: string } | { code: string };
  scriptArguments: string[];
  options: LanguageOptions;
  host?: HostChoice;
  stackSizeMb?: number | undefined;
  /** The `[host:]port` for a debugger, or "" for the usual one. */
  inspect?: { address: string; breaksAtStart: boolean } | undefined;
}

export interface Reports {
  ofErrors(unit: Unit, graph: ModuleGraph): string;
  /** It gives bytes. */
  ofAbort(failure: Failure, graph: ModuleGraph): string;
}

/** What a run needs from outside its bundle. */
export interface Services {
  /** The hash of that bundle. */
  version: string;
  /** A script that is loaded from bytecode cannot import. */
  importJs(url: string): Promise<object>;
  /** They are loaded only when there is something to report. */
  reports(): Reports;
  /** For a profiler: called just before the program runs. */
  onStart?: ((realm: Realm, program: ScriptProgram) => void) | undefined;
}
