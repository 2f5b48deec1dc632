// What `run` loads: the compiler and the runtime.
import { dirname } from "node:path";
import { textHost } from "../../../runtime/host/text-host.js";
import { importModule } from "../../../runtime/program/imports.js";
import { Realm } from "../../../runtime/program/realm.js";
import { SourceFiles } from "../../integrations/source-files.js";
import { ModuleGraph } from "../../program/graph.js";
import { ScriptLoader } from "../../program/scripts.js";
import type { Unit } from "../../program/unit.js";
import { readInput } from "../inputs.js";

export { runProgram } from "../run/program.js";

export function warmUp(path: string): void {
  const ignore = (): string => "";
  const files = new SourceFiles(dirname(path));
  const graph = new ModuleGraph([readInput(files, path)], files.read, {});
  const realm = new Realm(textHost(ignore, ignore));
  new ScriptLoader(realm, files.read, { reportErrors: ignore }).add(graph);
  realm.call(() => importModule((graph.entries[0] as Unit).source.module));
}
