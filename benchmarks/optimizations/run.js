// Runs a program as `run` compiles it, but for one optimisation: node run.js FILE [--apart] [--without NAME]
import { dirname, resolve } from "node:path";
import { parseArgs } from "node:util";
import { defaultHost } from "../../dist/runtime/host/default-host.js";
import { Realm } from "../../dist/runtime/program/realm.js";
import { SourceFiles } from "../../dist/src/integrations/source-files.js";
import { ModuleGraph } from "../../dist/src/program/graph.js";
import { ScriptLoader } from "../../dist/src/program/scripts.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { without: { type: "string", multiple: true }, apart: { type: "boolean" } },
});
const path = resolve(positionals[0]);
const files = new SourceFiles(dirname(path));
const graph = new ModuleGraph([files.readAt(path)], files.read, {});
const loader = new ScriptLoader(new Realm(defaultHost()), files.read, {
  without: values.without,
  isApart: values.apart,
  reportErrors: () => "",
});
loader.add(graph);
await loader.run(graph.entries[0].source.module);
