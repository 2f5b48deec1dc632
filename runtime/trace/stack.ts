// The Wren calls in an error's `stack`, as JavaScript's tools read them: `at name (file:line:column)`.
import type { CallSite } from "./call-sites.js";
import { type FrameTables, guessFromName, locateFrames } from "./frames.js";

const WREN_FILE = /\.wren(\?|$)/;

/** A host that applies source maps does so in this hook. Elsewhere the position is left for a tool to resolve. */
function positionOf({ file, line, column, engineSite }: CallSite): string {
  const shown = engineSite && Error.prepareStackTrace?.(new Error(), [engineSite]);
  return /^\s+at (?:.*? \()?(.+:\d+:\d+)\)?$/m.exec(`${shown}`)?.[1] ?? `${file}:${line}:${column + 1}`;
}

/** Where a bundler has moved the code, only files and names tell Wren's calls from the runtime's. */
function likelyWren(sites: CallSite[]): CallSite[] {
  const own = sites.filter(({ file, functionName }) => WREN_FILE.test(file) && functionName !== "sendToJs");
  const first = sites.findIndex(
    (site) => /^(\$block)?$/.test(site.functionName) || guessFromName(site) || /\.wren:/.test(positionOf(site)),
  );
  return own.length > 0 ? own : sites.slice(Math.max(first, 0));
}

export function stackLinesOf(sites: CallSite[], tables: FrameTables): string[] {
  const lineFor = (name: string, position: string): string => `    at ${name || "<anonymous>"} (${position})`;
  UNBUNDLED: if (tables.size === 0) {
    return likelyWren(sites).map((site) => lineFor(guessFromName(site)?.name ?? site.functionName, positionOf(site)));
  }
  return locateFrames(sites, tables).map(({ site, module, line, column, name }) => {
    EVALUATING: if (column !== undefined) {
      const file = WREN_FILE.test(site.file) ? site.file.replace(/\?.*/, "") : `${module}.wren`;
      return lineFor(name, `${file}:${line}:${column}`);
    }
    // A bundle's table has no columns, but its source map has.
    const mapped = positionOf(site);
    return lineFor(name, /\.wren:\d+:\d+$/.test(mapped) ? mapped : `${module}.wren:${line}:1`);
  });
}
