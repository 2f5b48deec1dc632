// The built-in modules that reach outside a VM are closed, unless its host opens them.
import { abort } from "../../../runtime/fibers/abort.js";
import { importError } from "../../../runtime/program/imports.js";
import type { Realm } from "../../../runtime/program/realm.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { importedName, type ModuleGraph, type ModuleReader } from "../../program/graph.js";
import { isJavaScript } from "../../program/module-names.js";
import { warnings } from "../../warnings/warning.js";
import type { VmOptions } from "./options.js";

/** Why a built-in module is closed, if it is. */
function refusalOf(name: string, options: VmOptions): string | undefined {
  const option = isJavaScript(name) ? "js" : name;
  if ((option !== "io" && option !== "os" && option !== "js") || options[option] === true) return undefined;
  const subject = option === "js" ? "JavaScript" : "it";
  return `${importError(name, "load")} The host allows ${subject} only with '${option}: true'.`;
}

/** Every import is found through the realm, that of evaluated code too. */
export function closeModules(realm: Realm, read: ModuleReader, options: VmOptions): void {
  const { loadModule } = realm;
  realm.refusesJs = realm.copiesPlainObjects = options.js !== true;
  realm.loadModule = (name) => {
    const refusal = refusalOf(name, options);
    return refusal === undefined || read(name) !== undefined ? loadModule?.(name) : abort(refusal);
  };
}

/** A script may probe for a module under `try`, so these are warnings. */
export function checkClosedImports(graph: ModuleGraph, options: VmOptions): Diagnostic[] {
  return [...graph.units.values()].flatMap(({ source, symbols, reporter }) =>
    (symbols?.imports ?? []).flatMap((node) => {
      const name = importedName(node, source.module);
      const refusal = graph.builtIns.has(name) ? refusalOf(name, options) : undefined;
      return refusal ? reporter.describe("warning", node.path, warnings.failingImport(refusal)) : [];
    }),
  );
}
