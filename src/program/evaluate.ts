import * as runtime from "../../runtime/index.js";
import type { ModuleDefinition } from "../../runtime/program/module.js";
import type { Realm } from "../../runtime/program/realm.js";
import type { SourceText } from "../diagnostics/source-text.js";
import { frameTableOf, withSource } from "../emit/frame-table.js";
import { print, printWithMappings } from "../emit/print.js";
import { asScript } from "../emit/script.js";
import type { LoweredModule } from "../lower/module.js";

type Script = (helpers: typeof runtime, foreign: object | undefined) => ModuleDefinition;

/** Turns a lowered module into its definition. Its frame table is only made if a trace needs it. */
export function evaluateModule(
  lowered: LoweredModule,
  source: SourceText,
  realm: Realm,
  foreign?: object,
): ModuleDefinition {
  const script = asScript(lowered);
  const url = `wren2js:${realm.frameTables.size}`;
  realm.frameTables.set(url, () => frameTableOf(withSource(printWithMappings(script).mappings, source)));
  // biome-ignore lint/security/noGlobalEval: running what was just compiled is this function's job
  const evaluated: Script = globalThis.eval(`${print(script)}//# sourceURL=${url}`);
  return evaluated(runtime, foreign);
}
