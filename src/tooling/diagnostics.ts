import { decodeText } from "../../runtime/core/utf8.js";
import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.js";
import { linking } from "../diagnostics/messages.js";
import { warningsOf } from "../program/diagnose.js";
import { importedName, ModuleGraph } from "../program/graph.js";
import { checkProgram } from "../program/link-checks.js";
import type { Unit } from "../program/unit.js";
import { EditorFiles } from "./editor-files.js";
import type { OpenFiles } from "./open-files.js";

export interface Settings {
  extensions: boolean;
  /** Default: the one in package.json. */
  host?: string | undefined;
  /** Modules that an embedder supplies, and that so have no file. */
  hostModules: readonly string[];
}

/** What `check` would say of one file. */
export function diagnose(path: string, unsaved: OpenFiles, settings: Settings): Diagnostic[] {
  const files = EditorFiles.around(path, unsaved, settings.host);
  const graph = new ModuleGraph([files.readAt(path)], files.read, { extensions: settings.extensions });
  const { source, symbols, reporter } = graph.entries[0] as Unit;
  let found = [...checkProgram(graph, "node"), ...warningsOf(graph)].filter(({ file }) => file === source.file);

  for (const node of symbols?.imports ?? []) {
    const name = importedName(node, source.module);
    // The errors of another file are not shown here, so the import stands for them.
    const onPath = reporter.describe("error", node.path, linking.brokenModule(name));
    const isOnPath = ({ line, column }: Diagnostic): boolean => line === onPath.line && column === onPath.column;
    if (settings.hostModules.includes(decodeText(node.path.value))) found = found.filter((other) => !isOnPath(other));
    else if (hasErrors(graph.units.get(name)?.reporter.diagnostics ?? []) && !found.some(isOnPath)) found.push(onPath);
  }
  if (files.hostProblem === undefined) return found;
  return [reporter.describe("error", { start: 0, end: 0 }, linking.brokenHost(files.hostProblem)), ...found];
}
