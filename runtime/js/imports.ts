// `import "js"` and `import "js:…"`, and what they switch on in a realm.
import type { Value, WrenObject } from "../core/object.js";
import { encodeText } from "../core/utf8.js";
import { abort, abortWithNote } from "../fibers/abort.js";
import { type Result, running } from "../fibers/state.js";
import { abortForThrown, attempt, awaitPromise } from "../interop/call-js.js";
import { fromJs } from "../interop/convert.js";
import type { Loaded } from "../program/js-modules.js";
import { didYouMean } from "../trace/nearest-signatures.js";
import { nearSpellings } from "../trace/spelling.js";
import { defineCalls } from "./members.js";
import { JsBigIntArray, JsFunction, JsObject, JsTypedArray } from "./objects.js";
import { watchOutput } from "./output.js";

function wrap(value: NonNullable<unknown>): WrenObject {
  if (typeof value === "function") return new JsFunction(value);
  if (!ArrayBuffer.isView(value) || value instanceof DataView) return new JsObject(value);
  const isBig = value instanceof BigInt64Array || value instanceof BigUint64Array;
  return isBig ? new JsBigIntArray(value) : new JsTypedArray(value);
}

/**
 * Each module of a program with such an import starts with this, so that no value crosses too early to answer.
 * `parts` switch on what only some programs need, and so only those carry.
 */
export function useJs(...parts: (() => void)[]): void {
  const { realm } = running;
  if (realm.refusesJs) return;
  realm.host.share?.();
  WITH_usingMembers: if (realm.wrapJs === undefined) watchOutput(realm);
  realm.wrapJs = wrap;
  defineCalls();
  for (const usePart of parts) usePart();
}

export function checkJsImport(module: string): undefined {
  if (running.realm.refusesJs) {
    abort(`Could not load module '${encodeText(module)}'. The host allows JavaScript only with 'js: true'.`);
  }
}

export function importGlobal(name: string): Value {
  if (name in globalThis) return fromJs(attempt(() => Reflect.get(globalThis, name)));
  const message = `Could not find a JavaScript global named '${name}'.`;
  SUGGESTIONS: {
    const near = nearSpellings(name, Object.getOwnPropertyNames(globalThis)).slice(0, 3);
    if (near.length > 0) abortWithNote(message, didYouMean(near));
  }
  abort(message);
}

/** The compiled code reads the export itself, by name, so that a bundler can leave out the others. */
export function importExport(value: unknown, name: string, module: string): Value {
  if (value === undefined) abort(encodeText(`Could not find an export named '${name}' in module '${module}'.`));
  return fromJs(value);
}

/** Gives the module's exports, in `jsValue`. */
export function importJsModule(module: string, importer: string): Result {
  const problem = `Could not load module '${module}'`;
  const modules = running.realm.jsModules ?? abort(encodeText(`${problem}. Evaluated code in a build has only 'js'.`));
  const open = (loaded: Loaded): Value =>
    "exports" in loaded ? new JsObject(loaded.exports) : abortForThrown(loaded.error, `${problem}: `);
  const found = modules.find(module.slice("js:".length), importer);
  return found instanceof Promise ? awaitPromise(() => found, open) : open(found);
}
