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

export type Evaluated = (around: Surroundings, argument?: object) => unknown;

/** `comment` goes after the code, for a source map. */
export function evaluateScript({ code, helpers, frameTable }: Script, realm: Realm, comment = ""): Evaluated {
  const url = `wren2js:${realm.frameTables.size}`;
  realm.frameTables.set(url, frameTable);
  // biome-ignore lint/security/noGlobalEval: running what was just compiled is this function's job
  const run: (...values: unknown[]) => unknown = globalThis.eval(`${code}//# sourceURL=${url}\n${comment}`);
  const values = helpers.map((name) => helpersByName[name]);
  return ({ module, foreign, lazyCode }, argument) => run(module, foreign, lazyCode, argument, ...values);
}

export function runScript(script: Script, around: Surroundings, owner?: object, comment?: string): unknown {
  return evaluateScript(script, around.realm, comment)(around, owner);
}
