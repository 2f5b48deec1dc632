import * as runtime from "../../runtime/index.js";
import type { ModuleDefinition } from "../../runtime/program/module.js";
import type { Realm } from "../../runtime/program/realm.js";
import type { Script } from "../emit/script.js";

type Evaluated = (helpers: typeof runtime, foreign: object | undefined) => ModuleDefinition;

export function evaluateScript({ code, frameTable }: Script, realm: Realm, foreign?: object): ModuleDefinition {
  const url = `wren2js:${realm.frameTables.size}`;
  realm.frameTables.set(url, frameTable);
  // biome-ignore lint/security/noGlobalEval: running what was just compiled is this function's job
  const evaluated: Evaluated = globalThis.eval(`${code}//# sourceURL=${url}`);
  return evaluated(runtime, foreign);
}
