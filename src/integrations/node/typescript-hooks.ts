import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ForeignTypeScript, stripTypes } from "../typescript.js";
import { moduleFrom, withSourceMap } from "./module-source.js";

const files = new ForeignTypeScript();

export const resolve: ResolveHook = (specifier, context, nextResolve) => {
  const { parentURL } = context;
  const path = parentURL?.startsWith("file:") ? files.resolve(specifier, fileURLToPath(parentURL)) : undefined;
  return nextResolve(path === undefined ? specifier : pathToFileURL(path).href, context);
};

export const load: LoadHook = (url, context, nextLoad) => {
  if (!url.startsWith("file:") || !files.has(fileURLToPath(url))) return nextLoad(url, context);
  const { code, map } = stripTypes(fileURLToPath(url), url);
  return moduleFrom(withSourceMap(code, map));
};
