import * as runtime from "../../runtime/index.js";
import type { WrenModule } from "../../runtime/program/module.js";
import type { Realm } from "../../runtime/program/realm.js";
import type { FrameTable } from "../../runtime/trace/frames.js";
import type { BareScript, ScriptCode } from "../emit/script.js";
import type { Stored } from "./script-store.js";

/** What a script is run in. */
export interface Surroundings {
  realm: Realm;
  module: WrenModule;
  foreign?: object | undefined;
  lazyCode?: object | undefined;
}

const helpersByName: Record<string, unknown> = { ...runtime };

/** For the checks of a VM's limits, which no other program carries. */
export function addHelpers(helpers: object): void {
  Object.assign(helpersByName, helpers);
}

/** A module's body, or a lazy part of one. */
export interface ModuleScript extends ScriptCode, Stored {
  frameTable(): FrameTable;
}

export type Evaluated = (around: Surroundings, argument?: object) => unknown;

/** Evaluated code has its frame table in the rest of its URL, so that the table is freed with the code. */
const EVALUATED_URL = "wren2js:evaluated";

const tableInUrl = (url: string): string => decodeURIComponent(url.slice(EVALUATED_URL.length + 1));

function evaluateAt(url: string, { code, helpers, stored }: ScriptCode & Stored, comment = ""): Evaluated {
  // biome-ignore lint/security/noGlobalEval: running what was just compiled is this function's job
  const value = stored?.evaluate() ?? globalThis.eval(`${code}//# sourceURL=${url}\n${comment}`);
  const run: (...values: unknown[]) => unknown = value;
  const values = helpers.map((name) => helpersByName[name]);
  return ({ module, foreign, lazyCode }, argument) => run(module, foreign, lazyCode, argument, ...values);
}

/** Gives the URL of a script that lasts as long as its realm. */
function register({ stored }: Stored, frameTable: () => FrameTable, { frameTables }: Realm): string {
  const url = stored?.url ?? `wren2js:${frameTables.size}`;
  frameTables.set(url, frameTable);
  return url;
}

function urlWithTable({ frameTable }: BareScript, { frameTables }: Realm): string {
  frameTables.set(EVALUATED_URL, tableInUrl);
  // A quote or a space would void the URL, and brackets would confuse those who parse a stack.
  const table = encodeURIComponent(frameTable).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `${EVALUATED_URL}#${table}`;
}

/** For code that may be dropped while its realm lives on. */
export function evaluateScript(script: BareScript & Stored, realm: Realm): Evaluated & { url: string } {
  const url = script.stored ? register(script, () => script.frameTable, realm) : urlWithTable(script, realm);
  return Object.assign(evaluateAt(url, script), { url });
}

/** `comment` goes after the code, for a source map. */
export function runScript(script: ModuleScript, around: Surroundings, owner?: object, comment?: string): unknown {
  return evaluateAt(register(script, script.frameTable, around.realm), script, comment)(around, owner);
}
