// Module names as wren_cli makes them. They always use `/`, and a name identifies a module.

export const BUILT_IN_MODULES = ["io", "meta", "os", "random", "scheduler", "timer"] as const;
export type BuiltInModule = (typeof BUILT_IN_MODULES)[number];

/** The parts of the core library that are written in Wren. */
export const CORE_MODULES = ["core", "core-maps"];

export function isBuiltIn(name: string): name is BuiltInModule {
  return BUILT_IN_MODULES.some((builtIn) => builtIn === name);
}

/** `js` has the globals, and `js:` goes before the specifier of an ES module. */
export function isJavaScript(name: string): boolean {
  return name === "js" || name.startsWith("js:");
}

export function needsNode(name: string): boolean {
  return name === "io" || name === "os";
}

/** Any other name is looked up in `wren_modules`, and then among the built-in modules. */
export function isPathName(name: string): boolean {
  return /^(\.{0,2}|[a-z]:)\//i.test(name);
}

function normalize(path: string): string {
  const segments: string[] = [];
  let levelsUp = 0;
  for (const segment of path.split("/")) {
    if (segment === "..") levelsUp += segments.pop() === undefined ? 1 : 0;
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  if (path.startsWith("/")) return `/${segments.join("/")}`;
  const start = levelsUp > 0 ? new Array<string>(levelsUp).fill("..") : path.startsWith("./") ? ["."] : [];
  return [...start, ...segments].join("/") || ".";
}

/** The name of the module that an import refers to. Like wren_cli, it takes `/x` as relative to the importer. */
export function resolveImport(importer: string, path: string): string {
  if (!isPathName(path)) return path;
  const folder = importer.slice(0, importer.lastIndexOf("/") + 1);
  // On Windows, two slashes start a network share.
  return (importer.startsWith("//") ? "/" : "") + normalize(folder + path);
}

/** The name that an import gives where a host starts them all from the entry's folder. */
export function nameFromEntry(path: string): string {
  return path.replace(/\/+/g, "/").replace(/^(\.\/)+/, "");
}

/** It starts the name of a module that a host keeps to itself. */
export const HOST_PREFIX = "host:";

/** The name of the module in a file that is named by a path with `/` separators. */
export function moduleNameOf(path: string): string {
  const name = path.replace(/(?<=[^/])\.[^./]*$/, "");
  return normalize(isPathName(name) ? name : `./${name}`);
}

export type RuntimePart = "index" | BuiltInModule;

/** The file of each part, within the runtime's folder. */
export function runtimeFileOf(part: RuntimePart): string {
  if (part === "index") return "index.js";
  return part === "os" ? "modules/os.js" : `generated/${part}.js`;
}
