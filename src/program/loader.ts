import { encodeText } from "../../runtime/core/utf8.js";
import { findBuiltInModule } from "../../runtime/modules/built-in.js";
import { abortForImport, importModule, type ModuleDefinition } from "../../runtime/program/module.js";
import type { Realm } from "../../runtime/program/realm.js";
import { importModuleTwin } from "../../runtime/program/waiting-import.js";
import { evaluateScript } from "./evaluate.js";
import type { ScriptSource } from "./scripts.js";

type ForeignCodeOf = (name: string) => object | undefined;

/** Finds a realm's modules among scripts. Each is evaluated when an import first reaches it. */
export function loaderFor(realm: Realm, scripts: ScriptSource, foreignCodeOf?: ForeignCodeOf): Realm["loadModule"] {
  const definitions = new Map<string, ModuleDefinition | undefined>();
  function load(name: string): ModuleDefinition | undefined {
    const found = scripts.scriptOf(name);
    if (found === undefined) return findBuiltInModule(name);
    if ("errors" in found) {
      realm.host.writeError(encodeText(found.errors));
      abortForImport(name, "compile");
    }
    const script = { code: found.code, frameTable: () => scripts.frameTableOf(name) };
    return evaluateScript(script, realm, foreignCodeOf?.(name));
  }
  return (name) => definitions.get(name) ?? definitions.set(name, load(name)).get(name);
}

/** Runs a module that the realm can load. It rejects with what the realm throws. */
export async function runEntry(realm: Realm, name: string, isAsync: boolean): Promise<void> {
  // V8 throws twice as fast in a microtask, where it prepares no report for a debugger.
  await undefined;
  if (isAsync) await realm.start(() => importModuleTwin(name));
  else realm.call(() => importModule(name));
}
