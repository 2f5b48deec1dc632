import { isNode } from "./node-builtins.js";

type Import = (specifier: string) => Promise<Record<string, unknown>>;

/** `import()` as it would be in the file at a path. Node has no other way to resolve from a file of one's choice. */
function importerAt(path: string): Import {
  const { Module } = process.getBuiltinModule("node:module");
  const absolute = process.getBuiltinModule("node:path").resolve(path);
  const module = new Module(absolute) as NodeJS.Module & { _compile(code: string, path: string): void };
  module._compile("module.exports = (specifier) => import(specifier);", absolute);
  return module.exports;
}

/** In a browser, a relative specifier starts from the path within the page's folder. */
export async function importJs(specifier: string, importerPath: string): ReturnType<Import> {
  if (isNode()) return importerAt(importerPath)(specifier);
  const page: string = Reflect.get(globalThis, "location").href;
  const url = /^\.{0,2}\//.test(specifier) ? new URL(specifier, new URL(importerPath, page)).href : specifier;
  return import(/* @vite-ignore */ /* webpackIgnore: true */ url);
}
