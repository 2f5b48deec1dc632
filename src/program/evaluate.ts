import * as runtime from "../../runtime/index.js";
import type { WrenModule } from "../../runtime/program/module.js";
import type { Realm } from "../../runtime/program/realm.js";
import type { Script } from "../emit/script.js";

/** What a script is run in. */
export interface Surroundings {
  realm: Realm;
  module: WrenModule;
  foreign?: object | undefined;
  lazyCode?: object | undefined;
}

const helpersByName: Record<string, unknown> = { ...runtime };

/** `comment` goes after the code, for a source map. */
export function runScript(script: Script, around: Surroundings, owner?: object, comment = ""): unknown {
  const { realm, module, foreign, lazyCode } = around;
  const url = `wren2js:${realm.frameTables.size}`;
  realm.frameTables.set(url, script.frameTable);
  // biome-ignore lint/security/noGlobalEval: running what was just compiled is this function's job
  const run: (...values: unknown[]) => unknown = globalThis.eval(`${script.code}//# sourceURL=${url}\n${comment}`);
  return run(module, foreign, lazyCode, owner, ...script.helpers.map((name) => helpersByName[name]));
}
