// The Wren calls in an error's `stack`, as JavaScript's tools read them: `at name (file:line:column)`.
import type { CallSite } from "./call-sites.js";
import { type FrameTables, guessFromName, locateFrames } from "./frames.js";

const WREN_FILE = /\.wren(\?|$)/;

/** A host that applies source maps does so in this hook. Elsewhere the position is left for a tool to resolve. */
function positionOf({ file, line, column, native }: CallSite): string {
  const shown = native && Error.prepareStackTrace?.(new Error(), [native]);
  return /^\s+at (?:.*? \()?(.+:\d+:\d+)\)?$/m.exec(`${shown}`)?.[1] ?? `${file}:${line}:${column + 1}`;
}

/** Where a bundler has moved the code, only files and names tell Wren's calls from the runtime's. */
function likelyWren(sites: CallSite[]): CallSite[] {
  const own = sites.filter(({ file, functionName }) => WREN_FILE.test(file) && functionName !== "sendToJs");
  const first = sites.findIndex((site) => site.functionName === "" || guessFromName(site));
  return own.length > 0 ? own : sites.slice(Math.max(first, 0));
}

export function stackLinesOf(sites: CallSite[], tables: FrameTables): string[] {
  const lineFor = (name: string, position: string): string => `    at ${name || "<anonymous>"} (${position})`;
  if (tables.size === 0) {
    return likelyWren(sites).map((site) => lineFor(guessFromName(site)?.name ?? site.functionName, positionOf(site)));
  }
  return locateFrames(sites, tables).map(({ site, module, line, column, name }) => {
    const file = WREN_FILE.test(site.file) ? site.file.replace(/\?.*/, "") : `${module}.wren`;
    // A bundle's table has no columns, but its source map has.
    const mapped = column === undefined ? positionOf(site) : "";
    return lineFor(name, /\.wren:\d+:\d+$/.test(mapped) ? mapped : `${file}:${line}:${column ?? 1}`);
  });
}
