import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import type { MessagePort } from "node:worker_threads";
import type { LoaderOptions } from "../options.js";
import { DEFINITION_QUERY } from "../requests.js";
import { moduleFrom } from "./module-source.js";
import * as typeScript from "./typescript-hooks.js";
import { WrenSources } from "./wren-sources.js";

let options: LoaderOptions = {};
let watcher: MessagePort | undefined;
let sources: WrenSources | undefined;

function isWren(url: string): boolean {
  return /^file:[^?#]*\.wren([?#]|$)/.test(url);
}

export function initialize({ watcher: port, ...given }: LoaderOptions & { watcher?: MessagePort | undefined }): void {
  watcher = port;
  options = given;
  sources = undefined;
}

/** As in JavaScript, `x.wren?t=2` is a new module that shares its imports. So its definition gets the query too. */
export const resolve: ResolveHook = (specifier, context, nextResolve) => {
  const [, file, query = "", fragment = ""] = /^([^?#]*)\??([^#]*)(.*)$/.exec(context.parentURL ?? "") ?? [];
  if (specifier !== `${file}?${DEFINITION_QUERY}`) return typeScript.resolve(specifier, context, nextResolve);
  if (query.startsWith(DEFINITION_QUERY)) return nextResolve(`${file}?${query}${fragment}`, context);
  return nextResolve(specifier + (query && `&${query}`) + fragment, context);
};

export const load: LoadHook = (url, context, nextLoad) => {
  if (!isWren(url)) return typeScript.load(url, context, nextLoad);
  // Made late, since a process may inherit the loader and never need it.
  sources ??= new WrenSources(options, watcher);
  return moduleFrom(sources.sourceOf(fileURLToPath(url), new URL(url).searchParams.has(DEFINITION_QUERY)));
};
